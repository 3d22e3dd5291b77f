"""A pressure on a roof or wall, over the spacing of the trusses."""

import numpy as np

from .....core.errors import ModelError
from .....core.loads import LoadCase, per_true_length
from .....numerics.arrays import Array, dot, norm, unit
from .....text import marked as _
from .....text import tr
from ....host import schemas
from ....host.properties import Property, since
from ....host.types import LoadObject
from ...build import Build
from ..kind import HOLDS_BARS, Applied, LoadKind

TRUE, PROJECTED_LENGTH, SQUARE = _("True length"), _("Projected length"), _("Square to line")
PROPERTIES = since(
    2,
    Property(
        "Pressure",
        "Pressure",
        0,
        _("Downwards, or onto the outside. Suction is negative"),
        shown_as="pressure",
        label=_("Pressure"),
    ),
    Property("Spacing", "Length", 0, _("The width that this truss carries"), label=_("Truss spacing")),
    Property(
        "PressureOn",
        "Enumeration",
        (TRUE, PROJECTED_LENGTH, SQUARE),
        _("As roofing, snow and wind are given"),
        label=_("Acts on"),
    ),
)


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    bars, pressure, spacing = (
        build.targets(load).bars().bars,
        schemas.read(load, "Pressure"),
        schemas.read(load, "Spacing"),
    )
    if spacing <= 0:
        raise ModelError(tr("give its Spacing: the width of roof or wall that this truss carries."))
    ends, towards = build.model.nodes[build.model.bars[bars]], np.tile(build.down, (len(bars), 1))
    if load.PressureOn == SQUARE:
        towards = _inwards(ends, build.down, build.model.nodes)
    line = pressure * spacing * towards
    case.add("line", per_true_length(line, ends) if load.PressureOn == PROJECTED_LENGTH else line, bars)
    return Applied(bars, line, abs(pressure))


def _inwards(ends: Array, down: Array, nodes: Array) -> Array:
    """Square to each line, from its upper side; on a wall, towards the middle of the truss."""
    along = unit(ends[:, 1] - ends[:, 0])
    across = down - (along @ down)[:, None] * along
    inside = (nodes.min(axis=0) + nodes.max(axis=0)) / 2 - ends[:, 0]
    across = np.where(norm(across)[:, None] > 1e-3, across, inside - dot(inside, along)[:, None] * along)
    if (norm(across) < 1e-6).any():
        raise ModelError(tr("an upright line in the middle of the truss has no outside. Use a line load there."))
    return unit(across)


KIND = LoadKind(_("Area load"), 9, [*PROPERTIES, HOLDS_BARS], "pressure", _apply)
