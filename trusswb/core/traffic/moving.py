"""What traffic adds to a combination: exactly in a linear truss, and position by position in any other."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...numerics.arrays import Array, norm
from ..loads import LoadCase
from ..progress import Progress, report
from ..results.results import Results
from .influence import Influence
from .lane import EMPTY, Placement, Traffic, lane_loads

MOST_STEPS, MOST_AIMED = 120, 240
SolveCase = Callable[[str, LoadCase], Results]


class MovingLoads:
    """Ranges are (2, …): the least and greatest change from the combination with empty lanes."""

    force: Array
    reaction: Array
    displacement: Array

    def __init__(self, results: Results, lanes: dict[Traffic, float], solve_case: SolveCase) -> None:
        self.results, self.lanes, self.solve_case = results, lanes, solve_case
        self.places = {traffic: traffic.places(results.nodes) for traffic in lanes}

    def loads(self, placement: Placement) -> Array:
        forces = np.zeros_like(self.results.nodes)
        for traffic, position in placement.items():
            on_lane = self.lanes[traffic] * lane_loads(traffic, self.places[traffic], position)
            forces[traffic.lane] += on_lane[:, None] * traffic.direction
        return forces

    def solve(self, placement: Placement) -> Results:
        case = self.results.loading.case
        return self.solve_case(self.results.name, replace(case, force=case.force + self.loads(placement)))

    def driven(self, part: float, heading: int = 1) -> Placement:
        """With each vehicle that part of its way, from entering to having left."""
        ways = {traffic: part * (places[-1] + traffic.spacing.sum()) for traffic, places in self.places.items()}
        return {
            traffic: EMPTY._replace(front=way if heading > 0 else self.places[traffic][-1] - way, heading=heading)
            for traffic, way in ways.items()
        }

    def part_driven(self, placement: Placement) -> tuple[float, int]:
        """What `driven` takes to put the first vehicle there; the start if none is on its lane."""
        for traffic, (front, heading, _) in placement.items():
            if not np.isnan(front):
                length = self.places[traffic][-1]
                return float((front if heading > 0 else length - front) / (length + traffic.spacing.sum())), heading
        return 0.0, 1

    def worst_for_bar(self, bar: int, sense: int) -> Placement:
        return self.worst(sense * (np.arange(len(self.results.bars)) == bar))

    def worst(self, weights: Array) -> Placement:
        """Where the weighted sum of the bars' forces is greatest."""
        raise NotImplementedError

    def envelopes(self) -> list[tuple[Results, Array]]:
        """For each set of bars and stops that act: one state, and each bar's most compressive force over all such."""
        raise NotImplementedError

    def pushing_over(self, state: Results, weights: Array) -> Results:
        """The real state behind one of `envelopes` that has the least weighted sum of forces."""
        return state

    @property
    def deflected(self) -> Results:
        """With the traffic where it moves the truss most."""
        raise NotImplementedError


class Superposed(MovingLoads):
    def __init__(
        self, results: Results, lanes: dict[Traffic, float], solve_case: SolveCase, influences: "dict[Traffic, Lines]"
    ) -> None:
        super().__init__(results, lanes, solve_case)
        self.lines = {traffic: influences[traffic] for traffic in lanes}
        self.force = self._summed(lambda lines: lines.force_range)

    def _summed(self, range_of: "Callable[[Lines], Array]") -> Array:
        return np.sum(
            [np.sort(self.lanes[traffic] * range_of(lines), axis=0) for traffic, lines in self.lines.items()], axis=0
        )

    @cached_property
    def reaction(self) -> Array:  # type: ignore[override]
        return self._summed(lambda lines: lines.reaction_range)

    @cached_property
    def displacement(self) -> Array:  # type: ignore[override]
        return self._summed(lambda lines: lines.displacement_range)

    def _placed(self, line_of: "Callable[[Lines], Array]") -> Placement:
        return {traffic: lines.worst(self.lanes[traffic] * line_of(lines)) for traffic, lines in self.lines.items()}

    def worst(self, weights: Array) -> Placement:
        return self._placed(lambda lines: lines.weighted_force(weights))

    def envelopes(self) -> list[tuple[Results, Array]]:
        return [(self.results, self.results.member_force[: len(self.results.bars)] + self.force[0])]

    def pushing_over(self, state: Results, weights: Array) -> Results:
        return self.solve(self.worst(-weights))

    @cached_property
    def deflected(self) -> Results:
        """The extremes of its three parts bound a joint's displacement, so few joints need a closer look."""
        reach = self.results.displacement + self.displacement
        corners = np.take_along_axis(reach, np.abs(reach).argmax(axis=0)[None], axis=0)[0]
        best, farthest = dict.fromkeys(self.lanes, EMPTY), float(norm(self.results.displacement).max())
        for joint in np.argsort(-norm(corners))[:40]:
            if norm(corners[joint]) <= farthest:
                break
            moved, rows = (
                corners[joint],
                {traffic: lines.displacement(3 * joint + np.arange(3)) for traffic, lines in self.lines.items()},
            )
            for _ in range(4):
                placement = {
                    traffic: self.lines[traffic].worst(self.lanes[traffic] * moved @ own)
                    for traffic, own in rows.items()
                }
                moved = self.results.displacement[joint] + sum(
                    self.lanes[traffic] * own @ lane_loads(traffic, self.places[traffic], placement[traffic])
                    for traffic, own in rows.items()
                )
            if norm(moved) > farthest:
                best, farthest = placement, float(norm(moved))
        return self.solve(best)


class Lines(Influence):
    """With the ranges that every combination shares."""

    @cached_property
    def force_range(self) -> Array:
        return self.extremes(self.force, np.arange(len(self.structure.model.bars)))

    @cached_property
    def reaction_range(self) -> Array:
        return self._of_joints(self.reaction, self.structure.model.supported_joints[:, None] * 3 + np.arange(3))

    @cached_property
    def displacement_range(self) -> Array:
        return self._of_joints(self.displacement, np.diff(self.structure.moving.indptr).nonzero()[0])

    def _of_joints(self, lines_of: Callable[[Array], Array], rows: Array) -> Array:
        found = np.zeros((2, self.structure.model.nodes.size))
        found[:, rows.ravel()] = self.extremes(lines_of, rows.ravel())
        return found.reshape(2, -1, 3)


class Stepped(MovingLoads):
    """`aimed` are placements that would be worst for some bar if every member acted. They bring the partial
    loadings.
    """

    def __init__(
        self,
        results: Results,
        lanes: dict[Traffic, float],
        solve_case: SolveCase,
        aimed: list[Placement],
        progress: Progress | None,
    ) -> None:
        super().__init__(results, lanes, solve_case)
        ways = max(places[-1] + traffic.spacing.sum() for traffic, places in self.places.items())
        count = min(MOST_STEPS, 4 * max(map(len, self.places.values())))
        self.step_length, steps = (
            float(ways / count),
            [self.driven(at / count, heading) for heading in (1, -1) for at in range(count + 1)],
        )
        if any(traffic.uniform for traffic in lanes):
            whole = {traffic: places[None, [0, -1]] for traffic, places in self.places.items()}
            steps += [
                {traffic: each._replace(covered=whole[traffic]) for traffic, each in step.items()} for step in steps
            ]
        every = [dict.fromkeys(lanes, EMPTY), *steps, *aimed]
        self.placements = list({self.loads(each).round(6).tobytes(): each for each in every}.values())
        self.force, self.reaction, self.displacement = (np.zeros((2, *each.shape)) for each in self._parts(results))
        self._changes = np.zeros((len(self.placements), len(results.bars)), np.float32)
        self._deflected, self._states = results, dict[bytes, tuple[Results, Array]]()
        for at, placement in enumerate(self.placements):
            report(progress, at / len(self.placements))
            self._take(at, self.solve(placement))

    @staticmethod
    def _parts(results: Results) -> tuple[Array, Array, Array]:
        return results.member_force[: len(results.bars)], results.reaction, results.displacement

    def _take(self, at: int, state: Results) -> None:
        for found, now, empty in zip(
            (self.force, self.reaction, self.displacement), self._parts(state), self._parts(self.results), strict=True
        ):
            found[:] = np.minimum(found[0], now - empty), np.maximum(found[1], now - empty)
        forces, key = self._parts(state)[0], state.released.tobytes()
        self._changes[at] = forces - self._parts(self.results)[0]
        self._deflected = max(self._deflected, state, key=lambda each: each.max_displacement)
        before, least = self._states.get(key, (state, forces))
        self._states[key] = min(before, state, key=_pushing), np.minimum(least, forces)

    def worst(self, weights: Array) -> Placement:
        return self.placements[int((self._changes @ weights).argmax())]

    def envelopes(self) -> list[tuple[Results, Array]]:
        return list(self._states.values())

    @property
    def deflected(self) -> Results:
        return self._deflected


def _pushing(state: Results) -> float:
    return float(np.minimum(state.axial_force, 0) @ (1 / state.length))
