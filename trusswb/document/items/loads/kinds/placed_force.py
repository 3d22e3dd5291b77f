"""A force at a fraction of each line."""

from collections.abc import Iterator

import numpy as np

from .....core.errors import ModelError
from .....core.loads import LoadCase
from .....core.model import Model
from .....core.placed import Placed
from .....numerics.arrays import Array, norm
from .....text import marked as _
from .....text import tr
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build
from ..kind import REVERSED, Applied, LoadKind, Options
from . import force

PLACED_FORCE = _("Force on line")
AT = Property(
    "At", "Float", 0.5, _("Where the force acts, as a fraction of each line from its start"), since=2, label=_("At")
)


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    (bars, span, line), at = build.targets(load).bars(), schemas.read(load, "At")
    if not 0 <= at <= 1:
        raise ModelError(tr("At is a fraction of the line from 0 to 1, not {value:g}.").format(value=at))
    outside = np.maximum(span.min(axis=1) - at, at - span.max(axis=1))
    order = np.lexsort((outside, line))
    rows = order[np.diff(line[order], prepend=-1) != 0]  # one bar of each line, also where two meet at the force
    places, vector = (
        np.clip((at - span[rows, 0]) / (span[rows, 1] - span[rows, 0]), 0, 1),
        np.array(schemas.read_xyz(load, "Force")),
    )
    placed = Placed.forces(bars[rows], places, vector)
    case.placed += placed
    return Applied(placed.bar, vector, float(norm(vector)), stretch=placed.stretch)


def _found_in(model: Model, case: LoadCase) -> Iterator[tuple[Array, Options]]:
    placed = case.placed
    for row in np.flatnonzero(placed.is_force):
        yield placed.bar[[row]], {"force": placed.load[row, 0].tolist(), "at": float(placed.stretch[row, 0])}


KIND = LoadKind(PLACED_FORCE, 8, [*force.PROPERTIES, AT, REVERSED], "force", _apply, _found_in)
