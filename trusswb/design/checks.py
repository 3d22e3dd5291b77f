"""Utilisation of every bar over all combinations, and the deflection check."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core import ModelError, Results
from ..core.results.envelope import Envelope
from ..core.results.results import Solution
from ..numerics.arrays import Array, connected_labels, dot
from ..text import marked, tr
from .rules import Member, Rule, covers_material, is_thin_walled, resistance

MODES = (marked("Tension"), marked("Compression"), marked("Buckling"))
NO_STRENGTH = marked("not checked: no yield strength")
NO_INERTIA = marked("not checked: no second moment of area")
NOT_STEEL = marked("not checked: the rule is for steel")
THIN_WALLED = marked("not checked: thin-walled section")

OUT_OF_SCALE = marked("not checked: shorter than the section is deep")
PASSES, FAILS = marked("passes"), marked("fails")
NOISE = 1e-9  # of the largest force


@dataclass(frozen=True)
class Design:
    """What the checks need beside the results."""

    rule: Rule
    members: list[Member]
    member_of_bar: Array
    strength_only: tuple[str, ...] = ()  # names of combinations
    deflection_only: tuple[str, ...] = ()


class Demand(NamedTuple):
    """For each bar, as magnitudes."""

    tension: Array  # MPa
    compression: Array  # MPa
    thrust: Array  # N
    length: Array  # between the joints that brace it


def buckling_lengths(solution: Solution) -> Array:
    """A joint that is only held without being asked braces nothing, so bars in line through it count as one."""
    length, direction = solution.elements.length, solution.elements.direction
    ends, loose = solution.model.bars.ravel(), solution.structure.axes.loose
    if not len(loose):
        return length
    at = np.flatnonzero(np.isin(ends, loose))
    at = at[np.argsort(ends[at], kind="stable")]
    outward = direction[at // 2] * np.where(at % 2, -1, 1)[:, None]
    pairs = [np.zeros((0, 2), int)]
    for step in range(1, int(np.bincount(ends[at], minlength=1).max())):
        in_line = (ends[at[step:]] == ends[at[:-step]]) & (dot(outward[step:], outward[:-step]) < -1 + 1e-9)
        pairs.append(np.column_stack([at[step:], at[:-step]])[in_line] // 2)
    chain = connected_labels(len(length), np.vstack(pairs))
    return np.bincount(chain, length)[chain]


def ratios(rule: Rule, member: Member, demand: Demand) -> tuple[Array, Array]:
    """Demand over resistance for each of MODES and each bar, and why a bar is not fully checked ('' if it is)."""
    limits = resistance(rule, member, demand.length)
    pushed = demand.thrust > 0
    found = np.array(
        [
            demand.tension / limits.tension,
            demand.compression / limits.compression,
            np.where(pushed, demand.thrust / limits.buckling, 0),
        ]
    )
    gap = np.full(len(pushed), "", dtype=object)
    if not member.yield_strength:
        gap[:] = NO_STRENGTH
    elif not covers_material(rule, member):
        gap[:] = NOT_STEEL
    elif not member.section.properties[1]:
        gap[pushed] = NO_INERTIA
    elif is_thin_walled(rule, member):
        gap[pushed] = THIN_WALLED
    return np.where(np.isnan(found), 0, found), gap


class Checks:
    """`utilisation` is NaN for a bar that is not fully checked, unless it fails in what could be checked."""

    def __init__(self, results: Results, design: Design) -> None:
        solution, rule = results.solution, design.rule
        self.design = design
        strength = [solution.solved[name] for name in solution.design if name not in design.deflection_only]
        service = [solution.solved[name] for name in solution.design if name not in design.strength_only]
        if rule.deflection_limit and not service:
            raise ModelError(tr("There is a deflection limit, but no combination has deflection as its purpose."))
        if not strength:
            raise ModelError(tr("No combination has strength as its purpose. Add one, or change a purpose."))
        envelope = solution.envelope if not design.deflection_only else Envelope(strength)
        force, stress = envelope.force, envelope.stress
        noise = NOISE * max(each.force_scale for each in strength)
        pushed = (force.least < -noise) & (solution.model.behaviour != 1)
        self.demand = Demand(
            np.where(force.greatest > noise, stress.greatest, 0),
            np.where(pushed, -stress.least, 0),
            np.where(pushed, -force.least, 0),
            buckling_lengths(solution),
        )
        count = len(results.bars)
        found, gap = np.zeros((len(MODES), count)), np.empty(count, dtype=object)
        for index in np.bincount(design.member_of_bar).nonzero()[0]:
            bars = design.member_of_bar == index
            found[:, bars], gap[bars] = ratios(rule, design.members[index], self.demand_of(bars))
        worst, mode = found.max(axis=0), found.argmax(axis=0)
        depths = np.array([member.section.depth for member in design.members])[design.member_of_bar]
        self.is_out_of_scale = 2 * np.count_nonzero(self.demand.length < depths) >= count
        if self.is_out_of_scale:
            gap[:] = OUT_OF_SCALE
        self.fails, self.unchecked = worst > 1, (gap != "") & (worst <= 1)
        self.utilisation = np.where(self.unchecked, np.nan, worst)
        self.verdict = np.where(self.fails, FAILS, np.where(self.unchecked, gap, PASSES))
        governs = (worst > 0) & ~self.unchecked
        self.mode = np.where(governs, np.array(MODES, dtype=object)[mode], "")
        self.combination = np.where(governs, np.choose(mode, [stress.greatest_in, stress.least_in, force.least_in]), "")

        self.deflected = max(service or strength, key=lambda each: each.max_displacement)
        self.deflection = self.deflected.max_displacement
        self.deflection_utilisation = self.deflection / rule.deflection_limit if rule.deflection_limit else 0.0

    def demand_of(self, bars: Array) -> Demand:
        return Demand(*(values[bars] for values in self.demand))

    @property
    def failed(self) -> bool:
        return bool(self.fails.any() or self.deflection_utilisation > 1)

    @property
    def passed(self) -> bool:
        return not (self.failed or self.unchecked.any())

    @property
    def max_utilisation(self) -> float:
        """Of the bars: NaN if some are not checked and none fails."""
        return float(np.nanmax(self.utilisation) if self.fails.any() else self.utilisation.max())

    @property
    def summary(self) -> str:
        count, parts = len(self.fails), []
        if self.fails.any():
            parts.append(tr("Fails in {count} of {all} bars.").format(count=self.fails.sum(), all=count))
        if self.deflection_utilisation > 1:
            parts.append(tr("Fails the deflection limit."))
        if self.unchecked.any():
            reasons = "; ".join(tr(reason) for reason in dict.fromkeys(self.verdict[self.unchecked]))
            parts.append(
                tr("{count} of {all} bars {reasons}.").format(count=self.unchecked.sum(), all=count, reasons=reasons)
            )
        return " ".join(parts) or tr("Passes ({rule}).").format(rule=tr(self.design.rule.name))
