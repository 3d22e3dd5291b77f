"""A force per volume along the lines."""

from .....core.loads import LoadCase
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build
from ..kind import REVERSED, Applied, LoadKind, alike_as, along_lines, applied_along

PROPERTIES = [
    Property("BodyForce", "N/mm^3", 0, _("Force per volume along each line"), label=_("Per volume")),
    REVERSED,
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    (bars, _span, sign), value = along_lines(build, load), schemas.read(load, "BodyForce")
    case.add("body", sign * value, bars)
    return applied_along(build, bars, sign, value)


KIND = LoadKind(
    _("Body force"), 4, PROPERTIES, "body force", _apply, lambda model, case: alike_as("body_force", case.body)
)
