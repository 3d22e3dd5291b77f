"""What traffic adds to a combination of a truss that is not linear: position by position."""

from functools import cached_property

import numpy as np

from ...numerics.arrays import Array, norm
from ..progress import Progress, checkpoint, report
from ..results.bending_range import SECTIONS, BendingRange, along_sections, sampled
from ..results.fields import farthest
from ..results.results import Results
from .changes import Changes
from .lane import Placement, Traffic
from .moving import MovingLoads, SolveCase, Superposed
from .one_way import OneWay, Passing
from .positions import Positions
from .stations import SIMPLE_SPAN

AT_ONCE = 40_000  # placements times bars
MOST_SEARCHED = 3  # placements that move a frame most, among which the farthest point is sought
QUARTERS = [4, 8, 12]  # among SECTIONS


def _spread(changes: Array) -> Array:
    return np.array([changes.min(axis=0, initial=0), changes.max(axis=0, initial=0)])


class Stepped(MovingLoads):
    """`linear` is what the traffic would do if every member acted."""

    def __init__(
        self,
        results: Results,
        lanes: dict[Traffic, float],
        solve_case: SolveCase,
        linear: Superposed | None,
        progress: Progress | None,
    ) -> None:
        super().__init__(results, lanes, solve_case)
        kept, largest = results.solution.loadings, max(map(abs, lanes.values()))
        shares = tuple((traffic, round(factor / largest, 9)) for traffic, factor in lanes.items())
        self.positions = kept.get("positions", shares, lambda: Positions(self, linear), 4)
        self.placements, self.step_length = self.positions.placements, self.positions.step_length
        self._one_way = kept.get("one way", None, lambda: OneWay.of(results.solution), 1)

        count, size = len(self.placements), max(AT_ONCE // len(results.bars), 8)
        self.force, self.bending = np.zeros((2, len(results.bars))), None
        self.reaction, self.reaction_moment, self.displacement = np.zeros((3, 2, *results.nodes.shape))
        self._changes = np.zeros((count, len(results.bars)), np.float32)
        # For each placement: the most that a joint moves, and a point of the lane; its sag; and its thrusts.
        self._motion, self._reach, self._bent, self._pushing = np.zeros((4, count))
        self._sets: dict[bytes, tuple[int, Array]] = {}  # by what is released: the most pushing, and the least forces
        self._solved: dict[int, Results] = {}
        for first in range(0, count, size):
            numbers = range(first, min(first + size, count))
            self._take(numbers, self._changes_at(numbers, progress))
            report(progress, numbers.stop / count)

    def _changes_at(self, numbers: range, progress: Progress | None) -> Changes:
        """Each placement that is solved shows a set of released members, which mostly settles many others."""
        passing = self._one_way and Passing(self._one_way, self.results, self.lanes, self.positions, numbers)
        is_open, parts = passing.is_open if passing else np.ones(len(numbers), bool), []
        if passing:
            checkpoint()
            passing.try_known()
        while is_open.any():
            report(progress, (number := numbers[is_open.argmax()]) / len(self.placements))
            checkpoint()
            state = self.solve(self.placements[number])
            parts.append(Changes.between(number, self.results, state))
            is_open[number - numbers.start] = False
            if passing:
                passing.settle(state.released)
        return Changes.joined([*parts, passing.changes()] if passing else parts)

    def _take(self, numbers: range, changes: Changes) -> None:
        results, rows = self.results, slice(numbers.start, numbers.stop)
        for name in ("force", "reaction", "reaction_moment", "displacement"):
            found = getattr(self, name)
            found[:] = _spread(np.concatenate([found, _spread(getattr(changes, name))]))
        moved = results.displacement + changes.displacement
        self._changes[rows], self._motion[rows] = changes.force, norm(moved).max(axis=1)
        self._pushing[rows] = np.minimum(results.axial_force + changes.force, 0) @ (1 / results.length)
        self._take_sets(changes)
        if self.positions.stations or results.structure.frame:
            self._take_bending(numbers, changes, moved)

    def _take_sets(self, changes: Changes) -> None:
        alike: dict[bytes, list[int]] = {}
        for row, released in enumerate(np.packbits(changes.released, axis=1)):
            alike.setdefault(released.tobytes(), []).append(row)
        for key, rows in alike.items():
            numbers, least = changes.number[rows], changes.force[rows].min(axis=0)
            if key in self._sets:
                numbers, least = np.append(self._sets[key][0], numbers), np.minimum(self._sets[key][1], least)
            self._sets[key] = int(numbers[self._pushing[numbers].argmin()]), least

    def _take_bending(self, numbers: range, changes: Changes, moved: Array) -> None:
        """A span is one plane of one bar. It has the moments at its ends, and those of its own wheels."""
        results, count = self.results, len(self.results.bars)
        ends = changes.end_moments.reshape(len(numbers), 2 * count, 2)
        is_bent, is_lane = ends.any(axis=(0, 2)), np.zeros((count, 2), bool)
        for stations in self.positions.stations.values():
            is_lane[stations.bars] |= (np.abs(stations.across) > 1e-9) | self._empty_moments[stations.bars].any(axis=2)
        (spans,) = (is_bent | is_lane.ravel()).nonzero()
        moments = along_sections(ends[:, spans])
        shears = (np.diff(ends[:, spans]) / results.length[spans // 2, None]).repeat(2, axis=2)
        for traffic, stations in self.positions.stations.items():
            loads = self.lanes[traffic] * self.positions.loads(traffic, stations.places, numbers)
            own, of_moments, of_shears = stations.on_spans(loads)
            moments[:, np.searchsorted(spans, own)] += of_moments
            shears[:, np.searchsorted(spans, own)] += of_shears
        ranges = np.zeros((2, 2, 2 * count, len(SECTIONS)))
        ranges[0][:, spans], ranges[1][:, spans] = _spread(moments), along_sections(_spread(shears))
        moment, shear = ranges.reshape(2, 2, count, 2, -1)
        self.bending = BendingRange(moment, shear, _spread(changes.torque)).union(self.bending)
        if is_lane.any():
            self._take_sag(numbers, spans[is_lane.ravel()[spans]], moments[:, is_lane.ravel()[spans]], moved)

    def _take_sag(self, numbers: range, spans: Array, changes: Array, moved: Array) -> None:
        """Roughly, to tell which placements are worth a closer look."""
        results, (bars, planes), rows = self.results, np.divmod(spans, 2), slice(numbers.start, numbers.stop)
        moments = (self._empty_moments[bars, planes] + changes) * results.length[bars, None] ** 2
        flexibility = next(iter(self.positions.stations.values())).flexibility[bars, planes, None]
        sag = (moments @ SIMPLE_SPAN[:, QUARTERS] / (len(SECTIONS) - 1))[..., None] * flexibility
        lane, firsts = np.unique(bars, return_index=True)
        start, end = (moved[:, results.bars[lane, side], None] for side in (0, 1))
        points = start + SECTIONS[QUARTERS, None] * (end - start)
        points += np.add.reduceat(sag, firsts, axis=1)
        self._bent[rows] = np.abs(moments).max(axis=(1, 2))
        self._reach[rows] = norm(points).max(axis=(1, 2))

    @cached_property
    def _empty_moments(self) -> Array:
        return sampled(self.results.bending, "moment")

    def _state(self, number: int) -> Results:
        if number not in self._solved:
            self._solved[number] = self.solve(self.placements[number])
        return self._solved[number]

    def worst(self, weights: Array) -> Placement:
        return self.placements[int((self._changes @ weights).argmax())]

    def together(self, leaders: Array, others: Array) -> Array:
        return self._changes[np.array([self._changes.argmin(axis=0), self._changes.argmax(axis=0)])[:, leaders], others]

    def sagging(self) -> list[Results]:
        likely = dict.fromkeys(int(each.argmax()) for each in (self._reach, self._bent) if each.any())
        return [self.deflected, *(state for state in map(self._state, likely) if state is not self.deflected)]

    def envelopes(self) -> list[tuple[Results, Array]]:
        forces = self.results.member_force[: len(self.results.bars)]
        return [(self._state(number), forces + least) for number, least in self._sets.values()]

    @cached_property
    def deflected(self) -> Results:
        """Only a frame's bars count between their joints."""
        likely = self._motion.argmax(keepdims=True)
        if self.results.structure.frame:
            likely = np.argsort(-np.maximum(self._motion, self._reach), kind="stable")[:MOST_SEARCHED]
        states = [self._state(number) for number in likely.tolist()]
        return states[farthest(states)]
