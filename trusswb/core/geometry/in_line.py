"""Which bars go straight on from each other. End 2·b is that of bar b at its joint i, and 2·b + 1 the other."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, end_differences, expand_ranges, grouped, norm
from ..bare_truss import BareTruss

STRAIGHT_ON = 2e-3  # radians, if the drawing's tolerance allows no more
CHORD_KINK = 0.45  # radians, up to which a chord is taken to go on through a joint, though not as a beam in its plane


def allowed_kink(model: BareTruss, length: Array, first: Array, second: Array) -> Array:
    """Between those bars, for them to count as in line."""
    return np.clip(model.tolerance * (1 / length[first] + 1 / length[second]), STRAIGHT_ON, 0.1)


def pairs_at_joints(joints: Array, count: int) -> tuple[Array, Array]:
    """All ordered pairs of different items that have the same joint."""
    order, starts = grouped(joints, count)
    partners = np.diff(starts)[joints]
    first, second = np.arange(len(joints)).repeat(partners), order[expand_ranges(starts[joints], partners)]
    return first[first != second], second[first != second]


def straight_pairs(model: BareTruss, directions: Array, kink: float = 0.0, among: Array | None = None) -> Array:
    """(k, 2): ends whose bars go straight on from each other, or each other's best within `kink`."""
    ends = np.arange(model.bars.size) if among is None else np.flatnonzero(among)
    first, second = (ends[each] for each in pairs_at_joints(model.bars.ravel()[ends], len(model.nodes)))
    outward = outward_ways(directions)
    near = dot(outward.take(first, axis=0), outward.take(second, axis=0)) < -0.85
    first, second = first[near], second[near]
    kinks, length = norm(outward[first] + outward[second]), norm(end_differences(model.nodes, model.bars))
    fits = np.flatnonzero(kinks <= np.maximum(allowed_kink(model, length, first // 2, second // 2), kink))
    fits = fits[np.argsort(-kinks[fits], kind="stable")]
    best = np.full(model.bars.size, -1)
    best[first[fits]] = second[fits]  # the straightest is written last
    (chosen,) = ((best > np.arange(len(best))) & (best[best] == np.arange(len(best)))).nonzero()
    return np.column_stack([chosen, best[chosen]])


def outward_ways(directions: Array) -> Array:
    """For each end, the way in which its bar leaves the joint."""
    return (directions[:, None] * [[1], [-1]]).reshape(-1, 3)


class Line(NamedTuple):
    """Bars in line, in their order, and their joints."""

    joints: Array
    bars: Array
    places: Array  # of the joints, in mm along it


def lines_through(model: BareTruss, directions: Array, joints: Array, kink: float = 0.0) -> list[Line]:
    """The lines of bars that reach these joints, each followed to both its ends."""
    ends, length = model.bars.ravel(), norm(end_differences(model.nodes, model.bars))
    pairs, partner, taken = straight_pairs(model, directions, kink), np.full(len(ends), -1), np.zeros(len(length), bool)
    partner[pairs] = pairs[:, ::-1]

    def onward(end: int) -> list[int]:
        """The far ends of the bars that go on beyond this end of a bar."""
        found: list[int] = []
        while partner[end] >= 0 and not taken[partner[end] // 2]:
            taken[partner[end] // 2], end = True, partner[end] ^ 1
            found.append(end)
        return found

    lines = []
    order, starts = grouped(ends, len(model.nodes))
    for end in order[expand_ranges(starts[joints], starts[joints + 1] - starts[joints])].tolist():
        if not taken[end // 2]:
            taken[end // 2] = True
            passed = np.array([*reversed(onward(end)), end, end ^ 1, *onward(end ^ 1)])
            bars = passed[np.diff(passed // 2, prepend=-1) != 0] // 2
            lines.append(Line(ends[passed], bars, np.concatenate([[0], length[bars].cumsum()])))
    return lines
