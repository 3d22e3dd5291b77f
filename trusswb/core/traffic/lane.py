"""A vehicle and a uniform load on a lane. They run on its bars, or on a deck that spans simply between its joints."""

from dataclasses import dataclass
from math import nan
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm
from ...text import tr
from ..errors import ModelError
from ..placed import Placed

TRAFFIC_CASE = "Traffic"


@dataclass(frozen=True, eq=False)
class Traffic:
    lane: Array  # joints, in order
    direction: Array
    axles: Array  # N, the front one first
    spacing: Array  # mm, one fewer
    uniform: float = 0.0  # N/mm
    case: str = TRAFFIC_CASE
    bars: Array | None = None  # from each joint of the lane to the next, if the wheels run on them

    def __post_init__(self) -> None:
        if len(self.lane) < 2:
            raise ModelError(tr("a lane needs at least two joints."), self.lane)
        if len(self.spacing) != max(len(self.axles) - 1, 0):
            message = tr("{axles} axles need {needed} spacings, not {given}.")
            raise ModelError(
                message.format(axles=len(self.axles), needed=max(len(self.axles) - 1, 0), given=len(self.spacing))
            )
        values = np.concatenate([self.axles, self.spacing, [self.uniform]])
        if not (np.isfinite(values).all() and (values >= 0).all()):
            raise ModelError(tr("axles, spacings and the uniform load are sizes, and cannot be negative."))

    def places(self, nodes: Array) -> Array:
        """Of the lane's joints, in mm along it."""
        return np.concatenate([[0], norm(np.diff(nodes[self.lane], axis=0)).cumsum()])

    @property
    def behind(self) -> Array:
        """How far each axle is behind the first."""
        return np.concatenate([[0], self.spacing.cumsum()])[: len(self.axles)]


class Position(NamedTuple):
    """Of the traffic on one lane."""

    front: float  # mm along the lane; NaN with no vehicle on it
    heading: int  # 1 towards the end of the lane, −1 back
    covered: Array  # (k, 2): the stretches under the uniform load

    def axle_places(self, traffic: Traffic) -> Array:
        return self.front - self.heading * traffic.behind


EMPTY = Position(nan, 1, np.zeros((0, 2)))
Placement = dict[Traffic, Position]


def axle_shares(places: Array, at: Array) -> tuple[Array, Array]:
    """For loads at those places: the two lane joints (…, 2) that carry each, and their shares, none if it is off."""
    span = np.clip(np.searchsorted(places, at) - 1, 0, len(places) - 2)
    part = np.clip((np.nan_to_num(at) - places[span]) / np.diff(places)[span], 0, 1)
    is_on = (at >= -1e-13 * places[-1]) & (at <= (1 + 1e-13) * places[-1])
    return np.stack([span, span + 1], axis=-1), np.stack([1 - part, part], axis=-1) * is_on[..., None]


def lane_loads(traffic: Traffic, places: Array, position: Position) -> Array:
    """In N on each joint of the lane."""
    joints, shares = axle_shares(places, position.axle_places(traffic))
    loads = np.bincount(joints.ravel(), (shares * traffic.axles[:, None]).ravel(), len(places)).astype(float)
    return loads + uniform_loads(traffic, places, position.covered)


def uniform_loads(traffic: Traffic, places: Array, covered: Array) -> Array:
    loads = np.zeros(len(places))
    low, high = (np.clip(ends[:, None], places[:-1], places[1:]) for ends in covered.T)
    total = traffic.uniform * (high - low)
    onward = (total * ((low + high) / 2 - places[:-1]) / np.diff(places)).sum(axis=0)
    loads[:-1] += total.sum(axis=0) - onward
    loads[1:] += onward
    return loads


def telling_positions(traffic: Traffic, places: Array) -> tuple[Array, Array]:
    """Fronts and headings with an axle on a joint or just off an end, and the empty lane first."""
    spots = np.concatenate([places, np.array([-1e-11, 1 + 1e-11]) * places[-1]])
    fronts = [np.unique(spots[:, None] + heading * traffic.behind) for heading in (1, -1)]
    return np.concatenate([[nan], *fronts]), np.repeat([1, 1, -1], [1, *map(len, fronts)])


def wheel_loads(traffic: Traffic, places: Array, position: Position, ends: Array) -> Placed:
    """On the bars of the lane. `ends` are the joints of all bars."""
    assert traffic.bars is not None
    joints, shares = axle_shares(places, position.axle_places(traffic))
    is_on = shares.any(axis=1)
    low, high = (
        (np.clip(each[:, None], places[:-1], places[1:]) - places[:-1]) / np.diff(places) for each in position.covered.T
    )
    is_covered = high > low
    span = np.concatenate([joints[is_on, 0], is_covered.nonzero()[1]])
    stretch = np.vstack([shares[is_on, 1:].repeat(2, axis=1), np.column_stack([low[is_covered], high[is_covered]])])
    sizes = np.concatenate([traffic.axles[is_on], np.full(is_covered.sum(), traffic.uniform)])
    is_backwards = ends[traffic.bars[span], 0] != traffic.lane[span]
    stretch[is_backwards] = 1 - stretch[is_backwards, ::-1]
    return Placed(traffic.bars[span], stretch, sizes[:, None, None] * np.tile(traffic.direction, (2, 1)))
