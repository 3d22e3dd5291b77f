"""A load per length, in a global direction."""

from collections.abc import Iterator

import numpy as np

from .....core.errors import ModelError
from .....core.loads import LoadCase, per_true_length
from .....core.model import Model
from .....core.placed import Placed
from .....numerics.arrays import Array, norm
from .....text import marked as _
from .....text import tr
from ....host import schemas
from ....host.properties import Property, only, since, xyz
from ....host.types import LoadObject
from ...build import Build
from ..kind import HOLDS_BARS, REVERSED, Applied, LoadKind, Options, alike_as

PROJECTED = Property(
    "Projected", "Bool", False, _("Per length projected across the load, as snow is given"), label=_("Projected length")
)
PROPERTIES = [
    *xyz(Property("Line", "N/mm", 0, _("Load per length along this global axis"), label=_("Along {axis}"))),
    PROJECTED,
    *since(
        2,
        Property("LineVaries", "Bool", False, _("The load runs linearly along each line"), label=_("Varying")),
        *only(
            lambda load: load.LineVaries,
            *xyz(Property("EndLine", "N/mm", 0, _("Where the load ends"), label=_("End, along {axis}"))),
        ),
        Property("StartAt", "Float", 0.0, _("Where the load starts, as a fraction of each line"), label=_("From")),
        Property("StopAt", "Float", 1.0, _("Where the load ends, as a fraction of each line"), label=_("To")),
    ),
    HOLDS_BARS,
    REVERSED,
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    (bars, span, _line), start = build.targets(load).bars(), np.array(schemas.read_xyz(load, "Line"))
    end = np.array(schemas.read_xyz(load, "EndLine")) if load.LineVaries else start
    low, high = schemas.read(load, "StartAt"), schemas.read(load, "StopAt")
    if not 0 <= low < high <= 1:
        raise ModelError(tr("StartAt and StopAt are fractions of the line from 0 to 1, and StartAt is the lesser."))

    def true(bars: Array, loads: Array) -> Array:
        return per_true_length(loads, build.model.nodes[build.model.bars[bars]]) if load.Projected else loads

    if (low, high) == (0, 1) and (start == end).all():
        case.add("line", true(bars, np.tile(start, (len(bars), 1))), bars)
        return Applied(bars, start, float(norm(start)))
    covered = np.clip(span, low, high)
    some = np.abs(covered[:, 1] - covered[:, 0]) > 1e-12
    bars, span, covered = bars[some], span[some], covered[some]
    stretch = np.clip((covered - span[:, :1]) / (span[:, 1:] - span[:, :1]), 0, 1)
    loads = start + (end - start) * ((covered - low) / (high - low))[:, :, None]
    case.placed += Placed(bars, stretch, np.stack([true(bars, loads[:, side]) for side in (0, 1)], axis=1))
    peak = max(start, end, key=norm)
    return Applied(bars, peak, float(norm(peak)), load.LineVaries, stretch, loads @ peak / (peak @ peak or 1))


def _found_in(model: Model, case: LoadCase) -> Iterator[tuple[Array, Options]]:
    yield from alike_as("line_load", case.line)
    placed = case.placed
    for row in np.flatnonzero(~placed.is_force):
        low, high = placed.stretch[row].tolist()
        yield placed.bar[[row]], {"line_load": placed.load[row].tolist(), "start_at": low, "stop_at": high}


KIND = LoadKind(_("Line load"), 1, PROPERTIES, "line load", _apply, _found_in)
