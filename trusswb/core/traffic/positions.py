"""The placements at which traffic is tried on a truss that is not linear."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, sum_by
from ..results.bending_range import SECTIONS
from ..results.kept import Kept
from .lane import EMPTY, Placement, Position, Traffic, axle_shares, uniform_loads
from .moving import MovingLoads, Superposed
from .stations import Stations

MOST_STEPS, MOST_AIMED = 120, 240


class Positions:
    """Even steps both ways, and what would be worst for some bar if every member acted, as `linear` has it.

    The latter bring the partial loadings.
    """

    def __init__(self, moving: MovingLoads, linear: Superposed | None) -> None:
        results, places = moving.results, moving.places
        on_bars = [traffic for traffic in places if traffic.bars is not None]
        self.stations = {traffic: Stations(traffic, results.structure, results.model) for traffic in on_bars}
        count = min(MOST_STEPS, (16 if on_bars else 4) * max(map(len, places.values())))
        self.step_length = float(max(own[-1] + traffic.spacing.sum() for traffic, own in places.items()) / count)
        steps = [moving.driven(at / count, heading) for heading in (1, -1) for at in range(count + 1)]
        if any(traffic.uniform for traffic in places):
            whole = {traffic: own[None, [0, -1]] for traffic, own in places.items()}
            steps += [
                {traffic: each._replace(covered=whole[traffic]) for traffic, each in step.items()} for step in steps
            ]
        distinct: dict[tuple[bytes, ...], Placement] = {}
        for each in (dict.fromkeys(places, EMPTY), *steps, *(_aimed(linear) if linear else ())):
            each = dict.fromkeys(places, EMPTY) | each
            distinct.setdefault(tuple(_key(traffic, each[traffic]) for traffic in places), each)
        self.placements, self._kept = list(distinct.values()), Kept()

    def loads(self, traffic: Traffic, places: Array, numbers: range) -> Array:
        """(placements, places): what that traffic puts on each, as if simple spans lay between them."""

        def find() -> Array:
            positions = [self.placements[at][traffic] for at in numbers]
            fronts, headings = np.array([each[:2] for each in positions]).T[:, :, None]
            spots, shares = axle_shares(places, fronts - headings * traffic.behind)
            spots += len(places) * np.arange(len(numbers))[:, None, None]
            loads = sum_by(spots.ravel(), (shares * traffic.axles[:, None]).ravel(), len(numbers) * len(places))
            loads = loads.reshape(len(numbers), -1)
            for own, each in zip(loads, positions, strict=True):
                if len(each.covered):
                    own += uniform_loads(traffic, places, each.covered)
            return loads

        return self._kept.get("loads", (traffic, len(places), numbers), find, 8)


def _key(traffic: Traffic, position: Position) -> bytes:
    """The same for positions with the same loads."""
    spots = position.axle_places(traffic).round(6) + 0.0
    order = np.argsort(spots)
    return spots[order].tobytes() + traffic.axles[order].tobytes() + position.covered.tobytes() * bool(traffic.uniform)


def _aimed(linear: Superposed) -> list[Placement]:
    sides, bars = np.divmod(np.argsort(-np.abs(linear.force).ravel())[:MOST_AIMED], linear.force.shape[1])
    aimed = [linear.worst_for_bar(bar, 2 * side - 1) for side, bar in zip(sides, bars, strict=True)]
    return aimed + linear.bending_bars((0, *range(len(SECTIONS) // 2 - 2, len(SECTIONS) // 2 + 3)))
