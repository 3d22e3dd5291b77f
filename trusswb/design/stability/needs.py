"""The factor α on its forces that each bar must be able to bear without buckling elastically, for its rule to pass it.

It is that of the longest pin-ended member of the section which the rule would pass. So each code brings its own curve.
This is the idea of EN 1993-1-1 6.3.4, taken bar by bar, which is our own extension of it.
"""

from collections.abc import Callable

import numpy as np

from ...numerics.arrays import Array
from ..codes.choice import ratios_of
from ..codes.elastic import can_tip, critical_loads, critical_moment, torsional_load
from ..codes.member import AXES, SILENT, Demand, Member, Rule, Y, Z
from ..sections.profile import LOPSIDED
from .state import FULL_STRENGTH

WITHIN = 0.995  # of a member's own critical factor. Buckling between its ends is for its own check, not for the proof
TRIED, ROUNDS = 7, 3  # lengths at a time, and how often the range is narrowed


def criticality(member: Member, demand: Demand) -> Array:
    """(2, rows): 1 over the factor at which the pin-ended member buckles, along its height and across it."""
    loads, thrust = critical_loads(member, demand, SILENT, ""), demand.thrust
    twisting = thrust / torsional_load(member, demand, SILENT, "")
    found = {Y: thrust / loads[Y], Z: np.maximum(thrust / loads[Z], twisting)}
    for bent, across in ((Y, Z), (Z, Y)):
        if can_tip(member.section, bent) and demand.moment(bent).any():
            # The least root of (α·M/Mcr)² = (1 − α·N/Ncr)·(1 − α·N/Ncr,T).
            moment, strut = (
                demand.moment(bent) / critical_moment(member, demand, bent, SILENT, ""),
                thrust / loads[across],
            )
            both = (strut + twisting + np.sqrt((strut - twisting) ** 2 + 4 * moment**2)) / 2
            found[across] = np.maximum(found[across], both)
    return np.nan_to_num([found[Y], found[Z]])


def at_most(member: Member, demand: Demand) -> Array:
    """(2, rows): a member that passes needs no more than it has."""
    own = criticality(member, demand)
    if member.section.shape in LOPSIDED:  # it buckles in both planes at once
        own = own.max(axis=0, keepdims=True).repeat(2, axis=0)
    return WITHIN / np.maximum(own, WITHIN / FULL_STRENGTH)


def needed(rule: Rule, member: Member, demand: Demand, least: float) -> Array:
    """(2, rows). A member that fails by itself is asked for the `least` alone."""
    found, own = np.full((2, len(demand.thrust)), least), criticality(member, demand)
    passes = ratios_of(rule, member, demand)[0].max(axis=0) <= 1
    axis, rows = ((own > 0) & passes).nonzero()
    if len(rows):

        def excess(trial: Demand, axes: Array) -> Array:
            return ratios_of(rule, member, trial)[0].max(axis=0) - 1

        longest = _longest(demand.rows(rows), axis, excess, np.maximum(1 / own[axis, rows], 1.001))
        found[axis, rows] = np.maximum(1 / criticality(member, longest)[axis, np.arange(len(rows))], least)
    if member.section.shape in LOPSIDED:
        found[:] = found.max(axis=0)
    return np.minimum(found, at_most(member, demand))


def with_critical(member: Member, demand: Demand, factors: Array) -> Demand:
    """With the lengths at which it buckles at those factors, (2, rows). None is shorter than it was."""
    for axis in range(len(AXES)):
        axes = np.full(len(demand.thrust), axis)
        wanted = 1 / factors[axis]
        ratio = wanted / np.maximum(criticality(member, demand)[axis], 1e-12)

        def excess(trial: Demand, axes: Array, wanted: Array = wanted) -> Array:
            return criticality(member, trial)[axes[0]] - np.tile(wanted, len(axes) // len(wanted))

        if (ratio > 1).any():
            demand = _longest(demand, axes, excess, np.clip(2 * ratio, 1.001, 1e4) ** (ratio > 1))
    return demand


def _longest(demand: Demand, axis: Array, excess: Callable[[Demand, Array], Array], most: Array) -> Demand:
    """Each row with the length along its axis stretched, at most `most` times, until the excess passes zero."""
    count, steps = len(axis), np.linspace(0, 1, TRIED + 1)[:, None]
    rows, low, high = np.tile(np.arange(count), len(steps)), np.zeros(count), np.log(most)
    tiled, columns = demand.rows(rows), np.arange(count)
    for _ in range(ROUNDS):
        tried = low + steps * (high - low)
        found = excess(_stretched(tiled, axis[rows], np.exp(tried).ravel()), axis[rows]).reshape(tried.shape)
        first = np.where((found[1:] > 0).any(axis=0), (found[1:] > 0).argmax(axis=0), TRIED - 1)
        low, high, below, above = (each[first + step, columns] for each in (tried, found) for step in (0, 1))
    part = np.where(above > 0, np.clip(-below / np.maximum(above - below, 1e-12), 0, 1), 1)
    return _stretched(demand, axis, np.exp(low + part * (high - low)))


def _stretched(demand: Demand, axis: Array, factor: Array) -> Demand:
    return demand._replace(
        length_along=demand.length_along * np.where(axis == 0, factor, 1),
        length_across=demand.length_across * np.where(axis == 1, factor, 1),
    )
