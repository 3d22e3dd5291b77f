"""A force per surface area along the lines."""

from .....core.errors import ModelError
from .....core.loads import LoadCase
from .....text import marked as _
from .....text import tr
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build
from ..kind import REVERSED, Applied, LoadKind, along_lines, applied_along

PROPERTIES = [
    Property("Traction", "Pressure", 0, _("Force per surface area along each line"), label=_("Per surface")),
    REVERSED,
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    (bars, _span, sign), value = along_lines(build, load), schemas.read(load, "Traction")
    if not build.model.perimeter[bars].all():
        raise ModelError(tr("traction needs a perimeter. Give the bar set one."))
    case.add("traction", sign * value, bars)
    return applied_along(build, bars, sign, value)


KIND = LoadKind(_("Traction"), 5, PROPERTIES, "stress", _apply)
