"""The verdict: every bar in every combination, the truss as a whole, and its deflection."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..core.errors import ModelError
from ..core.results.results import Results
from ..numerics.arrays import Array, norm
from ..text import listed, marked, tr
from .assumptions import assumptions_of
from .demands import demand_of
from .design import Design
from .lengths import member_spans
from .materials import DURATIONS
from .rules.choice import ratios_of, rule_for
from .rules.en1995 import CREEP
from .rules.member import EN_TIMBER, EULER, EUROCODE, MODES, Demand, Line, Working

if TYPE_CHECKING:
    from ..core.buckling import Buckling
    from .stability import Stability

OUT_OF_SCALE = marked("not checked: shorter than the section is deep")
PASSES, FAILS, WHOLE_TRUSS = marked("passes"), marked("fails"), marked("Whole truss")
HOPELESS = 100.0  # the utilisation of a bar that falls under any load


class Checks:
    """`utilisation` is NaN for a bar that is not fully checked, unless it fails in what could be checked."""

    def __init__(self, results: Results, design: Design, with_factor: bool = False) -> None:
        """`with_factor` finds the buckling factor at once, which then spares the test of each combination."""
        from .stability import FIRST_ORDER, assess  # which needs scipy

        solution = results.solution
        self.design, self.model = design, solution.model
        self.rule = rule = replace(design.rule, in_space=len(results.structure.axes.span) == 3)
        self.strength = [solution.solved[name] for name in solution.design if name not in design.deflection_only]
        service = [solution.solved[name] for name in solution.design if name not in design.strength_only]
        if rule.deflection_limit and not service:
            raise ModelError(tr("There is a deflection limit, but no combination has deflection as its purpose."))
        if not self.strength:
            raise ModelError(tr("No combination has strength as its purpose. Add one, or change a purpose."))
        self.used = [design.members[index] for index in np.bincount(design.member_of_bar).nonzero()[0]]
        self.rules = list(dict.fromkeys(rule_for(rule, member) for member in self.used))
        self.margin = max(rule.safety_factor, 1) if EULER in self.rules else 1.0
        is_proven = with_factor and self.buckling.first >= max(FIRST_ORDER, 2 * self.margin)
        self.stabilities = [assess(each, self.margin, is_proven) for each in self.strength]
        demands, moments, unheld = zip(*(demand_of(each, design) for each in self.stabilities), strict=True)
        self.demand = Demand(*map(np.concatenate, zip(*demands, strict=True)))  # one combination after the other
        self.moment: Array = np.max(moments, axis=0)
        self._check_bars()
        self.deflected = max(service or self.strength, key=self._deflection)
        self.deflection = self._deflection(self.deflected)
        self.deflection_utilisation = self.deflection / rule.deflection_limit if rule.deflection_limit else 0.0
        self.objections = list(self._objections(unheld[0]))

    @cached_property
    def buckling(self) -> Buckling:
        """The first mode of the strength combination that buckles first."""
        from ..core.buckling import least_buckling

        return least_buckling(self.strength)

    def rows_of(self, bars: Array) -> Array:
        """In `demand`, for each combination in turn."""
        return (np.arange(len(self.strength))[:, None] * len(self.model.bars) + bars).ravel()

    def _check_bars(self) -> None:
        design, count = self.design, len(self.model.bars)
        found, gaps = np.zeros((len(MODES), len(self.demand.thrust))), np.empty(len(self.demand.thrust), dtype=object)
        for index in np.bincount(design.member_of_bar).nonzero()[0]:
            rows = self.rows_of((design.member_of_bar == index).nonzero()[0])
            found[:, rows], gaps[rows] = ratios_of(self.rule, design.members[index], self.demand.rows(rows))
        worst, mode, gaps = (
            found.max(axis=0).reshape(-1, count),
            found.argmax(axis=0).reshape(-1, count),
            gaps.reshape(-1, count),
        )
        for row, stability in enumerate(self.stabilities):
            if stability.shape is not None:
                lost, bars = self.margin / max(stability.limit, self.margin / HOPELESS), stability.pushing
                mode[row, bars[worst[row, bars] < lost]] = len(MODES)
                worst[row, bars] = np.maximum(worst[row, bars], lost)
        self.governing, bars = worst.argmax(axis=0), np.arange(count)
        worst, mode, gap = (
            worst[self.governing, bars],
            mode[self.governing, bars],
            gaps[(gaps != "").argmax(axis=0), bars],
        )
        depths = np.array([member.section.depth for member in design.members])[design.member_of_bar]
        self.is_out_of_scale = (
            2 * np.count_nonzero(member_spans(self.strength[0].structure, self.strength[0].length).length < depths)
            >= count
        )
        if self.is_out_of_scale:
            gap[:] = OUT_OF_SCALE
        self.fails, self.unchecked = worst > 1, (gap != "") & (worst <= 1)
        self.utilisation = np.where(self.unchecked, np.nan, worst)
        self.verdict = np.where(self.fails, FAILS, np.where(self.unchecked, gap, PASSES))
        governs = (worst > 0) & ~self.unchecked
        self.mode = np.where(governs, np.array([*MODES, WHOLE_TRUSS], dtype=object)[mode], "")
        self.combination = np.where(
            governs, np.array([each.name for each in self.strength], dtype=object)[self.governing], ""
        )

    def _deflection(self, results: Results) -> float:
        """Timber creeps under the cases that some combination takes as permanent."""
        if EN_TIMBER not in self.rules:
            return results.max_displacement
        combinations, solved = self.model.combinations, results.solution.solved
        lasting = [
            name for name in results.solution.design if self.design.durations.get(name, DURATIONS[0]) in DURATIONS[:2]
        ]
        creeping = results.max_displacement
        if lasting and results.name not in lasting:
            cases = {case for name in lasting for case in combinations[name]}
            creeping = sum(
                abs(factor) * solved.get(case, results).max_displacement
                for case, factor in combinations[results.name].items()
                if case in cases
            )
        return results.max_displacement + CREEP[self.rule.service_class] * creeping

    def _objections(self, unheld: Array) -> Iterator[str]:
        """What rules out a pass, whatever the bars' own checks say."""
        model, rule = self.model, self.rule
        used = {
            case for each in self.strength for case, factor in model.combinations.get(each.name, {}).items() if factor
        }
        left_out = [name for name in model.cases if name not in used and model.is_loaded(name)]
        if model.combinations and left_out:
            yield tr("No strength combination includes the load case {cases}.").format(cases=listed(left_out))
        factors = {"SafetyFactor": rule.safety_factor} if EULER in self.rules else {}
        factors |= (
            {"GammaM0": rule.gamma_m0, "GammaM1": rule.gamma_m1, "GammaM2": rule.gamma_m2}
            if EUROCODE in self.rules
            else {}
        )
        for name, factor in factors.items():
            if factor < 1:
                yield tr("{name} is {value:g}, and below 1 nothing passes.").format(name=name, value=factor)
        pushed = model.bars[self.demand.thrust.reshape(-1, len(model.bars)).any(axis=0)]
        if len(unheld) and len(joints := np.intersect1d(unheld, pushed)):
            yield tr("Nothing holds {joints} sideways.").format(joints=model.name_joints(joints))

    @property
    def unstable(self) -> Stability | None:
        """The combination under which the whole truss fails first, if it does."""
        return min(
            (each for each in self.stabilities if each.shape is not None), key=lambda each: each.limit, default=None
        )

    @property
    def failed(self) -> bool:
        return bool(self.fails.any() or self.deflection_utilisation > 1)

    @property
    def passed(self) -> bool:
        return not (self.failed or self.unchecked.any() or self.objections)

    @property
    def max_utilisation(self) -> float:
        """Of the bars: NaN if some are not checked and none fails."""
        return float(np.nanmax(self.utilisation) if self.fails.any() else self.utilisation.max())

    @property
    def summary(self) -> str:
        count, parts, alone = len(self.fails), [], self.fails & (self.mode != WHOLE_TRUSS)
        if unstable := self.unstable:
            assert unstable.shape is not None
            words = (
                tr(
                    "Fails as a whole: it buckles or snaps through at {factor:.3g} times {name}, most of all at "
                    "{joint}."
                )
                if unstable.limit > self.margin / HOPELESS
                else tr("Fails as a whole: under {name} it falls over, since nothing holds {joint}.")
            )
            joint = self.model.name_joints(np.array([norm(unstable.shape).argmax()]))
            parts.append(words.format(factor=unstable.limit, name=unstable.results.name, joint=joint))
        if alone.any():
            parts.append(tr("Fails in {count} of {all} bars.").format(count=alone.sum(), all=count))
            if len(weak := np.unique(np.concatenate([each.weakly_braced for each in self.stabilities]))):
                parts.append(
                    tr("The brace at {joints} is too weak to shorten the buckling length.").format(
                        joints=self.model.name_joints(weak)
                    )
                )
        if self.deflection_utilisation > 1:
            parts.append(tr("Fails the deflection limit."))
        if self.unchecked.any():
            reasons = "; ".join(tr(reason) for reason in dict.fromkeys(self.verdict[self.unchecked]))
            parts.append(
                tr("{count} of {all} bars {reasons}.").format(count=self.unchecked.sum(), all=count, reasons=reasons)
            )
        parts += [tr("No pass: {cause}").format(cause=cause) for cause in self.objections]
        return " ".join(parts) or tr("Passes ({rule}).").format(rule=", ".join(map(tr, self.rules)))

    def working(self, bar: int) -> list[Line]:
        """One bar's check in its governing combination, line by line."""
        member, lines = self.design.members[self.design.member_of_bar[bar]], list[Line]()
        demand, say, figures = (
            self.demand.rows(self.rows_of(np.array([bar]))[[self.governing[bar]]]),
            Working(lines),
            member.section.figures,
        )
        given = [
            ("A", figures.area, "mm²"),
            ("Iy", figures.along, "mm⁴"),
            ("Iz", figures.across, "mm⁴"),
            ("E", member.modulus, "MPa"),
        ]
        given += [("fy", member.yield_strength, "MPa"), ("fu", member.tensile_strength, "MPa")]
        given += [("Ly", demand.length_along[0], "mm"), ("Lz", demand.length_across[0], "mm")]
        given += [(tr("N, tension"), demand.tension[0], "N"), (tr("N, compression"), demand.thrust[0], "N")]
        given += [("My", demand.moment_along[0], "N·mm"), ("Mz", demand.moment_across[0], "N·mm")]
        given += [("Wel,y", figures.elastic_along, "mm³"), ("Wpl,y", figures.plastic_along, "mm³")] * bool(
            demand.moment_along[0]
        )
        given += [("Wel,z", figures.elastic_across, "mm³"), ("Wpl,z", figures.plastic_across, "mm³")] * bool(
            demand.moment_across[0]
        )
        for name, value, unit in given:
            if value:
                say(tr("Given"), name, value, unit)
        ratios_of(self.rule, member, demand, say)
        if self.mode[bar] == WHOLE_TRUSS:
            say(
                tr("Whole truss"), tr("Limit factor, with an imperfection"), self.stabilities[self.governing[bar]].limit
            )
        say(tr("Result"), tr("Utilisation"), float(self.utilisation[bar]))
        return [line for line in lines if not np.isnan(line.value) and (line.value or line is lines[-1])]

    @cached_property
    def assumptions(self) -> list[str]:
        return assumptions_of(self.design, self.rules, self.used, self.stabilities, bool(self.moment.any()))
