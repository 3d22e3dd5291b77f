"""A load per length along the lines."""

from collections.abc import Iterator

from .....core.loads import LoadCase
from .....core.model import Model
from .....numerics.arrays import Array, alike
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property, only
from ....host.types import LoadObject
from ...build import Build
from ..kind import REVERSED, VARYING, Applied, LoadKind, Options, along_lines, applied_along

PROPERTIES = [
    Property("AxialLoad", "N/mm", 0, _("Along each line, from its start towards its end"), label=_("Load")),
    VARYING,
    *only(
        lambda load: load.Varying,
        Property("EndAxialLoad", "N/mm", 0, _("At the end of the line"), label=_("At the end")),
    ),
    REVERSED,
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    bars, span, sign = along_lines(build, load)
    start = schemas.read(load, "AxialLoad")
    end = schemas.read(load, "EndAxialLoad") if load.Varying else start
    case.add("axial", sign[:, None] * (start + (end - start) * span), bars)
    return applied_along(build, bars, sign, max(start, end, key=abs), load.Varying)


def _found_in(model: Model, case: LoadCase) -> Iterator[tuple[Array, Options]]:
    # A bar set cannot hold every perimeter that a file can, so traction comes in as the axial load that it gives.
    for bars, (start, end) in alike(case.axial + case.traction[:, None] * model.perimeter):
        yield bars, {"axial_load": start if start == end else (start, end)}


KIND = LoadKind(_("Axial load"), 3, PROPERTIES, "line load", _apply, _found_in)
