"""Two tubes that are welded end to end, with no brace: a splice, or a mitred knee."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..codes.worked import Worked
from .actions import Actions
from .braced_faces import BOUND_SHARE
from .connection import Connection
from .tube import ROUNDING, Tube
from .tube_limits import NOT_TUBES, STEPPED
from .tube_modes import knee_factor, square_knee_factor

KNEE = marked("Knee")
NEEDS_PLATE = marked("not checked: this knee needs a plate between its tubes. Set KneePlates")
SPLICE = np.pi - 0.06  # from this angle on, the tubes simply go on


class Knees(NamedTuple):
    """Arrays are (designs, states, knees), but for `gap`, which has no states."""

    factor: Array  # κ
    axial: Array  # N / Npl
    bent: Array  # M / Mpl
    gap: Array
    working: Worked

    @property
    def utilisation(self) -> Array:
        return (self.axial + self.bent) / self.factor


def check_knees(
    connection: Connection, ends: Array, angle: Array, tubes: Tube, choices: Array, actions: Actions
) -> Knees:
    """`ends` (k, 2) meet at `angle`. Butt welds are as strong as the tubes."""
    tube = tubes.at(choices[:, None, ends // 2])
    axial = (np.abs(actions.axial[None, :, ends]) / (tube.area * tube.fy)).max(axis=-1)
    moments = actions.moment[None, :, ends]
    bent = ((moments[..., 0] / tube.plastic + moments[..., 1] / tube.plastic_across) / tube.fy).max(axis=-1)
    is_whole = (angle >= SPLICE) | connection.has_knee_plates
    factor = np.where(is_whole, 1, knee_factor(tube, angle[:, None]).min(axis=-1))
    is_mitre = (~tube.is_round & tube.is_of_class(1)).all(axis=-1) & (axial <= 0.2 * ROUNDING).all(
        axis=1, keepdims=True
    )
    is_stepped = np.abs(np.diff(tube.b)) + np.abs(np.diff(tube.h)) + np.abs(np.diff(tube.roundness)) > 0.5
    bounded = BOUND_SHARE * np.minimum(factor, 0.5)  # few knees that the rule covers are weaker than half the tube
    is_light = ((axial + bent) <= bounded).all(axis=1, keepdims=True) & (tube.slenderness <= 50).all(axis=-1)
    factor = np.where(is_whole | is_mitre | ~is_light, factor, bounded)
    gap = np.where(is_whole | is_mitre | is_light, "", NEEDS_PLATE).astype(object)
    gap[np.broadcast_to(is_stepped[..., 0], gap.shape) & (not connection.has_knee_plates)] = STEPPED
    gap[~tube.is_steel_tube.all(axis=-1)] = NOT_TUBES
    squash, force = (tube.area * tube.fy).min(axis=-1), np.abs(actions.axial[None, :, ends]).max(axis=-1)
    working = Worked("1-8 table 7.16").given("N", N=force, Npl=squash).then("n", axial, "")
    working = working.given("N·mm", Mip=moments[..., 0].max(axis=-1), Mop=moments[..., 1].max(axis=-1))
    working = working.given("N·mm", Mpl=(tube.plastic * tube.fy).min(axis=-1)).then("m", bent, "")
    working = working.given("mm", b=tube.b[..., 0], h=tube.h[..., 0], t=tube.t.min(axis=-1))
    of_square = square_knee_factor(tube._replace(t=tube.t.min(axis=-1, keepdims=True)))[..., 0]
    working = working.then("κ90 = min(3·√(b / h) / (b / t)^0.8 + 1 / (1 + 2·b / h); 1)", of_square, "")
    return Knees(factor, axial, bent, gap[:, 0], working.then("κ", factor, ""))
