"""What traffic adds to a combination: exactly in a linear truss, and position by position in any other."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from ...numerics.arrays import Array, norm
from ..loads import LoadCase
from ..placed import Placed
from ..results.bending_range import SECTIONS, BendingRange
from ..results.results import Results
from .lane import EMPTY, Placement, Position, Traffic, lane_loads, wheel_loads
from .lines import MOST_JOINTS, Lines

MOST_KEPT = 240  # positions whose loads wait for the next combination
MOST_SAGGING = 3  # bars of a lane under which the farthest point is sought
SolveCase = Callable[[str, LoadCase], Results]


class MovingLoads:
    """Ranges are (2, …): the least and greatest change from the combination with empty lanes."""

    force: Array
    reaction: Array
    reaction_moment: Array
    displacement: Array
    bending: BendingRange | None

    def __init__(self, results: Results, lanes: dict[Traffic, float], solve_case: SolveCase) -> None:
        self.results, self.lanes, self.solve_case = results, lanes, solve_case
        self.places = {traffic: traffic.places(results.nodes) for traffic in lanes}

    def loads(self, placement: Placement) -> Array:
        forces = np.zeros_like(self.results.nodes)
        for traffic, position in placement.items():
            on_lane = self.lanes[traffic] * lane_loads(traffic, self.places[traffic], position)
            forces[traffic.lane] += on_lane[:, None] * traffic.direction
        return forces

    def case(self, placement: Placement) -> LoadCase:
        """The combination, with its traffic standing there."""
        case = self.results.loading.case
        on_decks = {traffic: position for traffic, position in placement.items() if traffic.bars is None}
        case = replace(case, force=case.force + self.loads(on_decks) if on_decks else case.force)
        for traffic in (traffic for traffic in placement if traffic.bars is not None):
            case.placed += self.lanes[traffic] * self._wheels(traffic, placement[traffic])
        return case

    def _wheels(self, traffic: Traffic, position: Position) -> Placed:
        """Many combinations have them in the same place."""
        key = traffic, position.front, position.heading, position.covered.tobytes()
        find = partial(wheel_loads, traffic, self.places[traffic], position, self.results.bars)
        return self.results.solution.loadings.get("wheels", key, find, MOST_KEPT)

    def solve(self, placement: Placement) -> Results:
        return self.solve_case(self.results.name, self.case(placement))

    def together(self, leaders: Array, others: Array) -> Array:
        """(2, pairs): the change of force in each other bar while that in its leader is least, and greatest."""
        raise NotImplementedError

    def sagging(self) -> list[Results]:
        """With the traffic at each place where it may give the largest deflection, sag between joints included."""
        raise NotImplementedError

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
        self, results: Results, lanes: dict[Traffic, float], solve_case: SolveCase, influences: dict[Traffic, Lines]
    ) -> None:
        super().__init__(results, lanes, solve_case)
        self.lines = {traffic: influences[traffic] for traffic in lanes}
        self.force = self._summed(lambda lines: lines.force_range)

    def _summed(self, range_of: Callable[[Lines], Array]) -> Array:
        return np.sum(
            [np.sort(self.lanes[traffic] * range_of(lines), axis=0) for traffic, lines in self.lines.items()], axis=0
        )

    @cached_property
    def reaction(self) -> Array:  # type: ignore[override]
        return self._summed(lambda lines: lines.reaction_range)

    @cached_property
    def displacement(self) -> Array:  # type: ignore[override]
        return self._summed(lambda lines: lines.displacement_range)

    @cached_property
    def reaction_moment(self) -> Array:  # type: ignore[override]
        return self._summed(lambda lines: lines.reaction_moment_range)

    @cached_property
    def bending(self) -> BendingRange | None:  # type: ignore[override]
        total = None
        for traffic, lines in self.lines.items():
            total = own.plus(total) if (own := lines.bending_times(self.lanes[traffic])) else total
        return total

    def together(self, leaders: Array, others: Array) -> Array:
        parts = [
            factor * self.lines[traffic].together(leaders, others)[:: 1 if factor > 0 else -1]
            for traffic, factor in self.lanes.items()
        ]
        return np.where(leaders == others, self.force[:, others], np.sum(parts, axis=0))

    def bending_bars(self, sections: tuple[int, ...]) -> list[Placement]:
        """Where the wheels bend those sections of the bars that they run on the most, one way and the other."""
        found = []
        for traffic, lines in self.lines.items():
            for span in range(len(lines.stations.bars)) if lines.stations else ():
                found += [{traffic: lines.bending_most(span, section)} for section in sections]
        return found

    def sagging(self) -> list[Results]:
        return self._sagging

    @cached_property
    def _sagging(self) -> list[Results]:
        if self.bending is None or all(traffic.bars is None for traffic in self.lanes):
            return [self.deflected]
        results, middle = self.results, len(SECTIONS) // 2
        rigidity = np.where(results.elements.rigidity > 0, results.elements.rigidity, np.inf)
        sag = (np.abs(self.bending.moment[..., middle]).max(axis=0) / rigidity).max(axis=1) * results.length**2 / 10
        reach = sag + norm(np.abs(results.displacement + self.displacement).max(axis=0))[results.bars].mean(axis=1)
        lane = np.concatenate([traffic.bars for traffic in self.lanes if traffic.bars is not None])
        chosen, likely = lane[np.argsort(-reach[lane], kind="stable")[:MOST_SAGGING]], dict[object, Placement]()
        for traffic, lines in self.lines.items():
            for span in np.flatnonzero(np.isin(traffic.bars, chosen)).tolist() if traffic.bars is not None else ():
                position = lines.sagging_most(span)
                if self.results.structure.runs:  # its whole member sags
                    likely[traffic, span] = {traffic: lines.bending_most(span, middle)}
                likely[traffic, position[:2], position.covered.tobytes()] = {traffic: position}
        return [self.deflected, *map(self.solve, likely.values())]

    def _placed(self, line_of: Callable[[Lines], Array]) -> Placement:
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
        bounds = norm(corners)
        for joint in np.argsort(-bounds)[:MOST_JOINTS].tolist():
            if bounds[joint] <= farthest:
                break
            placement, moved = self._moving_most(joint, corners[joint])
            if moved > farthest:
                best, farthest = placement, moved
        return self.solve(best)

    def _moving_most(self, joint: int, way: Array) -> tuple[Placement, float]:
        """The traffic is placed for the way that the joint moves, and then again, as that way turns with it."""
        placement = {}
        for _ in range(4):
            moved = self.results.displacement[joint]
            for traffic, lines in self.lines.items():
                own = self.lanes[traffic] * lines.of_joint(joint)
                placement[traffic], loads = lines.worst_with_loads(way @ own)
                moved = moved + own @ loads
            if (moved == way).all():
                break
            way = moved
        return placement, float(norm(moved))
