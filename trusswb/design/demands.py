"""What one combination asks of each bar: its forces, with the moments that go with them, and its lengths."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..core.results.bending import bending_moments
from ..core.results.results import Results
from ..numerics.arrays import Array, norm, unit
from .design import Design
from .lengths import member_spans, sideways_lengths
from .materials import DURATIONS
from .rules.member import Demand
from .sections.section import ROUND

if TYPE_CHECKING:
    from .stability import Stability

NOISE = 1e-9  # of the largest force
SLIGHT = 1e-7  # of the largest force times the bar's length: a moment below it comes from rounding


class Demanded(NamedTuple):
    demand: Demand
    moment: Array  # each bar's own largest
    unheld: Array  # the joints that nothing holds sideways


def section_axes(results: Results) -> tuple[Array, Array]:
    """Square to each bar: in the plane of the truss, or in space in its upright plane; and sideways."""
    along, axes, down = results.elements.direction, results.structure.axes, results.model.down
    upright = upright_axes(along, axes.normal, np.array([0.0, -1, 0]) if down is None else down)
    return upright, np.cross(along, upright)


def upright_axes(along: Array, normal: Array | None, down: Array) -> Array:
    across = np.cross(along, down) if normal is None else np.broadcast_to(normal, along.shape)
    across = np.where(norm(across)[:, None] > 1e-3, across, np.cross(along, np.eye(3)[np.abs(down).argmin()]))
    return unit(np.cross(along, across))


def demand_of(stability: Stability, design: Design) -> Demanded:
    results, model, members, count = (
        stability.results,
        stability.results.model,
        design.members,
        len(stability.results.bars),
    )

    def each_bar(values: list[float] | list[bool]) -> Array:
        return np.array(values)[design.member_of_bar]

    force, stress, smallest = results.extremes("force"), results.extremes("stress"), model.area.min(axis=1)
    noise, pushes = NOISE * results.largest_force, model.behaviour != 1
    tension = stress.greatest * smallest + stability.greatest_change
    thrust = -(force.least + stability.least_change)
    compression = np.where(
        (thrust > noise) & pushes, np.maximum(-stress.least * smallest - stability.least_change, 0), 0
    )
    spans = member_spans(stability.structure, results.length)
    sideways, unheld = sideways_lengths(stability.structure, spans, results.length, design.sideways)
    given = each_bar([member.sideways_length for member in members])
    factor = each_bar([member.length_factor for member in members])
    lengths = [factor * spans.length, np.where(given > 0, given, factor * sideways)]
    moments, is_uniform = [np.zeros(count), np.zeros(count)], ~spans.overhangs
    if results.loading.end_loads:
        moments = [bending_moments(results, axis, ~pushes) for axis in section_axes(results)]
        is_cable = ~pushes & results.solution.is_large
        moments = [
            np.where((each > SLIGHT * results.force_scale * results.length) & ~is_cable, each, 0) for each in moments
        ]
        is_uniform &= ~np.isin(spans.member, spans.member[results.loading.case.placed.bar])
    own = np.hypot(*moments)

    def most(values: Array) -> Array:
        """Anywhere in its member, so that the check does not depend on where the member was cut."""
        if stability.structure.runs is None:
            return values
        found = np.zeros(count)
        np.maximum.at(found, spans.member, values)
        return found[spans.member]

    is_round, is_flat = (
        each_bar([each.section.shape in ROUND for each in members]),
        each_bar([each.lies_flat for each in members]),
    )
    moments = [np.where(is_round, own, moments[0]), np.where(is_round, 0, moments[1])]
    (along, across), (length_along, length_across) = (
        (np.where(is_flat, second, first), np.where(is_flat, first, second))
        for first, second in (list(map(most, moments)), lengths)
    )
    duration = np.full(count, DURATIONS.index(design.durations.get(results.name, DURATIONS[0])))
    forces = np.where(tension > noise, tension, 0), compression, most(np.where(compression > 0, thrust, 0)) * pushes
    return Demanded(Demand(*forces, along, across, length_along, length_across, is_uniform, duration), own, unheld)
