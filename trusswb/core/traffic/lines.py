"""The ranges of a lane's effects, which every combination shares."""

from __future__ import annotations

from collections.abc import Callable
from copy import copy
from functools import cached_property
from typing import Any

import numpy as np

from ...numerics.arrays import Array, end_differences, norm
from ..results.bending_range import SECTIONS, BendingRange, along_sections
from ..results.kept import Kept
from .influence import BLOCK, Influence, Passage
from .lane import Position, Traffic
from .stations import SIMPLE_SPAN

MOST_JOINTS = 40  # that are looked at closely, for the farthest one


class Lines(Influence):
    """Ranges are (2, …): the least and the greatest."""

    @cached_property
    def force_range(self) -> Array:
        return self.extremes(self.force, np.arange(len(self.model.bars)))

    @cached_property
    def reaction_range(self) -> Array:
        return self._of_joints(self.reaction, self.model.supported_joints[:, None] * 3 + np.arange(3))

    @cached_property
    def reaction_moment_range(self) -> Array:
        frame, first = self.structure.frame, self.structure.first_bending
        if frame is None:
            return np.zeros((2, *self.model.nodes.shape))
        rows = np.diff(frame.clamp_moments.indptr).nonzero()[0]
        return self._of_joints(lambda some: self.of_members(frame.clamp_moments[some], first), rows)

    @cached_property
    def displacement_range(self) -> Array:
        return self._of_joints(self.displacement, np.diff(self.structure.moving.indptr).nonzero()[0])

    def together(self, leaders: Array, others: Array) -> Array:
        """(2, pairs): the force in each other bar while that in its leader is least, and greatest."""
        if (key := leaders.tobytes() + others.tobytes()) not in self._known:
            found, widths = np.zeros((2, len(leaders))), np.convolve(np.diff(self.places), [0.5, 0.5])
            order = np.argsort(leaders, kind="stable")
            for pairs in np.array_split(order, len(order) * len(self.places) // BLOCK + 1):
                bars, leader = np.unique(leaders[pairs], return_inverse=True)
                own, follower = np.unique(others[pairs], return_inverse=True)
                effects = self._vehicle @ (lines := self.force(bars)).T
                vehicles = [self._vehicle[best].toarray() for best in (effects.argmin(axis=0), effects.argmax(axis=0))]
                loads = np.array(vehicles) + self.traffic.uniform * widths * np.array([lines < 0, lines > 0])
                found[:, pairs] = (loads @ self.force(own).T)[:, leader, follower]
            self._known[key] = found
        return self._known[key]

    def of_joint(self, joint: int) -> Array:
        """(3, places): the lines of its displacement."""
        return self._joints.get("lines", joint, lambda: self.displacement(3 * joint + np.arange(3)), MOST_JOINTS)

    @cached_property
    def _joints(self) -> Kept:
        return Kept()

    def bending_times(self, factor: float) -> BendingRange | None:
        """Many combinations have the same factor."""
        if factor not in self._known:
            self._known[factor] = self.bending_range and self.bending_range.times(factor)
        found: BendingRange | None = self._known[factor]
        return found

    def again(self, traffic: Traffic, step: Callable[[], None]) -> Lines:
        """For a like traffic on the same equations, with all that is worked out so far."""
        other = copy(self)
        other.traffic, other.step = traffic, step
        vars(other).pop("over_stations", None)
        return other

    def _of_joints(self, lines_of: Callable[[Array], Array], rows: Array) -> Array:
        found = np.zeros((2, self.model.nodes.size))
        found[:, rows.ravel()] = self.extremes(lines_of, rows.ravel())
        return found.reshape(2, -1, 3)

    @cached_property
    def over_stations(self) -> Passage:
        """For the lines of bending."""
        if self.stations is None or self.structure.frame:
            return self
        return Passage(self.traffic, self.stations.places, self.step)

    def end_moments(self, spans: Array) -> Array:
        """(spans, 2 ends, places). Span 2·b + p is plane p of bar b."""
        frame, rows = self.structure.frame, (2 * spans[:, None] + np.arange(2)).ravel()
        lines = self.stations.run_moments[rows].toarray() if self.stations else 0
        if frame:
            lines = lines + self.of_members(frame.end_moments[rows], self.structure.first_bending)
        return np.reshape(lines, (len(spans), 2, -1))

    def moment_lines(self, span: int, plane: int) -> Array:
        """(sections, stations), in that bar of the lane."""
        assert self.stations is not None
        (ends,) = self.end_moments(np.array([2 * self.stations.bars[span] + plane]))
        return along_sections(ends.T).T + self.stations.span_moments(span, plane)

    def bending_most(self, span: int, section: int) -> Position:
        """Where the wheels hog an end of that bar of the lane the most, or sag a section inside it."""
        if (span, section) not in self._known:
            assert self.stations is not None
            across, sign = self.stations.across[span], -1 if section in (0, len(SECTIONS) - 1) else 1
            moments = self.moment_lines(span, plane := int(np.abs(across).argmax())) * across[plane]
            self._known[span, section] = self.over_stations.worst(sign * moments[section])
        found: Position = self._known[span, section]
        return found

    def sagging_most(self, span: int) -> Position:
        """Where the wheels move the middle of that bar of the lane the most: by its joints, and by its own sag."""
        if (span, "sag") not in self._known:
            assert self.stations is not None
            stations, bar, middle = self.stations, self.stations.bars[span], len(SECTIONS) // 2
            line = np.mean([self.traffic.direction @ self.of_joint(joint) for joint in self.model.bars[bar]], axis=0)
            line = line if self.structure.frame else stations.shares.T @ line
            for plane, flexibility in enumerate(stations.flexibility[bar] @ self.traffic.direction):
                moments = SIMPLE_SPAN[middle] @ self.moment_lines(span, plane) / (len(SECTIONS) - 1)
                line = line + moments * flexibility * stations.length[span] ** 2
            self._known[span, "sag"] = self.over_stations.worst(line)
        found: Position = self._known[span, "sag"]
        return found

    @cached_property
    def _known(self) -> dict[object, Any]:
        return {}

    @cached_property
    def bending_range(self) -> BendingRange | None:
        structure, frame, stations = self.structure, self.structure.frame, self.stations
        if frame is None and stations is None:
            return None
        length, extremes = (
            norm(end_differences(self.model.nodes, self.model.bars)),
            self.over_stations.extremes,
        )
        bent = [2 * frame.bar + frame.plane] if frame else []
        bent += [np.diff(stations.run_moments.indptr).nonzero()[0] // 2] if stations else []
        spans, moment, shear = np.unique(np.concatenate(bent)), *np.zeros((2, 2, 2 * len(length), 2))
        for end in (0, 1):
            moment[:, spans, end] = extremes(lambda some, end=end: self.end_moments(some)[:, end], spans)  # type: ignore[misc]
        shear[:, spans] = (
            extremes(lambda some: np.diff(self.end_moments(some), axis=1)[:, 0], spans) / length[spans // 2]
        )[:, :, None]
        moment, shear = (along_sections(each).reshape(2, len(length), 2, -1) for each in (moment, shear))

        for span, plane in np.argwhere(np.abs(stations.across) > 1e-9) if stations else []:
            assert stations is not None
            bar, lines = stations.bars[span], self.moment_lines(span, plane)
            shears = (lines[-1] - lines[0]) / length[bar] + stations.span_shears(span, plane)
            found = extremes(np.vstack([lines, shears]).__getitem__, np.arange(len(SECTIONS) + 2))
            moment[:, bar, plane], shear[:, bar, plane] = found[:, :-2], along_sections(found[:, -2:])

        torque = np.zeros((2, len(length)))
        if frame:
            torque[:, frame.twisted] = self.extremes(
                lambda some: self.of_members(frame.torques[some], structure.first_bending), frame.twisted
            )
        return BendingRange(moment, shear, torque)
