"""The steps of the search through the catalogue. Each trial is solved and checked whole."""

from dataclasses import dataclass, replace
from itertools import permutations, product

import numpy as np

from ... import measures
from ...core import Model, Results
from ...core.analysis import Analysis
from ...core.errors import LimitError
from ...core.progress import Progress, report
from ...numerics.arrays import Array, end_differences, norm
from ...text import tr
from ..checks import Checks
from ..codes.choice import NO_STRENGTH, ratios_of
from ..codes.code import NOT_STEEL
from ..codes.member import Member
from ..connections.connection import WELDED_TUBES
from ..design import Design
from ..errors import SizingError
from ..sections.section import Section
from ..verdict.connections import welded_joints
from ..verdict.deflection import largest_deflection
from .coupled import Group, Problem, lightest_choice
from .sensitivity import deflection_shares

FREE_ROUNDS = 8  # after these, sections only grow, which ends any cycle
MOST_TRIALS, MOST_ROUNDS = 400, 30
SWAP_STEPS, MOST_SWAPPED = 4, 4  # how far a swap goes in the catalogue, and up to how many groups it is tried


@dataclass
class Trial:
    choice: Array  # an index into each group's candidates
    results: Results
    checks: Checks
    shares: Array  # (groups, 2): of its stretch and of its bending in the deflection

    @property
    def mass(self) -> float:
        return float(self.results.mass.sum())


class Search:
    def __init__(self, model: Model, design: Design, groups: list[Group], progress: Progress | None) -> None:
        self.model, self.design, self.groups, self.progress = model, design, groups, progress
        self.solver, self.solves = Analysis(), 0
        self.areas = [np.array([section.properties[0] for section in group.candidates]) for group in groups]
        self.inertias = [
            np.array(
                [
                    (each.figures.across if group.member.lies_flat else each.figures.along) or 1
                    for each in group.candidates
                ]
            )
            for group in groups
        ]
        length = norm(end_differences(model.nodes, model.bars))
        self.masses = [
            areas * (length * np.maximum(model.density, 1))[group.bars].sum()
            for areas, group in zip(self.areas, groups, strict=True)
        ]
        self.stiff_enough = np.zeros(len(groups), int)  # the least choices with which the truss stands as a whole
        self.may_swap = bool(design.connections) and len(groups) <= MOST_SWAPPED
        self.wants_all = bool(design.rule.deflection_limit) or self.may_swap  # not just the lightest that passes
        self._passing: tuple[Trial | None, list[Array]] = (None, [])

    def solve(self, choice: Array) -> Trial:
        self.solves += 1
        report(self.progress, self.solves / (self.solves + 20))
        model = replace(self.model, area=self.model.area.copy(), perimeter=self.model.perimeter.copy())
        listed, member_of_bar = self.design.members, self.design.member_of_bar.copy()
        members: dict[Member, int] = {}
        for group, index in zip(self.groups, choice, strict=True):
            member = group.member.with_section(group.candidates[index])
            (area, _, perimeter), (old_area, _, old_perimeter) = (
                member.section.properties,
                group.member.section.properties,
            )
            model.area[group.bars] *= area / old_area  # which keeps a taper
            model.perimeter[group.bars] = (
                model.perimeter[group.bars] * perimeter / old_perimeter if old_perimeter else perimeter
            )
            member_of_bar[group.bars] = members.setdefault(member, len(listed) + len(members))
        design = replace(self.design, members=[*listed, *members], member_of_bar=member_of_bar)
        try:
            results = self.solver.solve(design.framed(model), self.design.is_large)
        except LimitError:  # with large displacements, sections that are too light give no result at all
            heavier = np.minimum(choice + np.maximum(choice // 3, 2), [len(areas) - 1 for areas in self.areas])
            if np.array_equal(heavier, choice):
                raise
            return self.solve(heavier)
        checks = Checks(results, design, assumes=True, may_shorten=False)
        shares = np.zeros((2, len(model.bars)))
        if self.design.rule.deflection_limit:
            shares = deflection_shares(checks.basis.once(largest_deflection))
        return Trial(choice, results, checks, np.array([shares[:, group.bars].sum(axis=1) for group in self.groups]))

    def passing(self, trial: Trial) -> list[Array]:
        """For each group, the candidates that would pass if the forces stayed as in the trial."""
        if self._passing[0] is not trial:
            found: dict[tuple[Member, int], list[int]] = {}
            for at, group in enumerate(self.groups):
                found.setdefault((group.member, id(group.candidates)), []).append(at)
            passing = [np.zeros(0, int)] * len(self.groups)
            for alike in found.values():
                sizes = [len(self.groups[at].bars) for at in alike]
                bars = np.concatenate([self.groups[at].bars for at in alike])
                table = self._table(trial, alike, bars, np.cumsum([0, *sizes[:-1]]))
                for at, block in zip(alike, np.split(table, np.cumsum(sizes)[:-1], axis=1), strict=True):
                    passing[at] = np.flatnonzero(block.all(axis=1))
            self._passing = trial, passing
        return self._passing[1]

    def _table(self, trial: Trial, alike: list[int], bars: Array, starts: Array) -> Array:
        """Which candidates pass in which bars. Mostly there is no use for any after the first that will do."""
        group, rows = self.groups[alike[0]], []
        floor, is_served = np.maximum(trial.choice, self.stiff_enough)[alike], np.zeros(len(alike), bool)
        for at, section in enumerate(group.candidates):
            rows.append(self._passes(trial, group.member, section, bars))
            is_served |= np.logical_and.reduceat(rows[-1], starts) & (at >= floor)
            if is_served.all() and not self.wants_all:
                break
        return np.array(rows)

    def _passes(self, trial: Trial, member: Member, section: Section, bars: Array) -> Array:
        checks, member = trial.checks, member.with_section(section)
        if member.net_area() <= 1e-6:
            return np.zeros(len(bars), bool)
        found, gap = ratios_of(checks.rule, member, checks.demand.rows(checks.basis.rows_of(bars)))
        passes = ((found.max(axis=0) <= 1) & (gap == "")).reshape(-1, len(bars)).all(axis=0)
        for finding in checks.findings:
            if finding.admits and passes.any():
                passes &= finding.admits(member, bars)
        return passes

    def present(self) -> Array:
        """The choice that is nearest to the sections as they are."""
        starts = [
            np.searchsorted(areas, self.model.area[group.bars].min())
            for areas, group in zip(self.areas, self.groups, strict=True)
        ]
        return np.minimum(starts, [len(areas) - 1 for areas in self.areas])

    def first_passing(self) -> Trial:
        trial = self.solve(self.present())
        if np.isin(trial.checks.verdict, (NO_STRENGTH, NOT_STEEL)).any() or trial.checks.objections:
            raise self._refusal(trial)
        best = None
        for round_number in range(MOST_TRIALS):
            if trial.checks.passed and (best is None or trial.mass < best.mass):
                best = trial
            if best is not None and round_number >= FREE_ROUNDS:
                break
            self.stiff_enough = np.maximum(self.stiff_enough, self._stiffened(trial))
            floor = np.maximum(trial.choice * (round_number >= FREE_ROUNDS), self.stiff_enough)
            options = [
                passing[passing >= low] if (passing >= low).any() else np.array([len(areas) - 1])
                for passing, low, areas in zip(self.passing(trial), floor, self.areas, strict=True)
            ]
            choice = self._stiff_enough(trial, options)
            if np.array_equal(choice, trial.choice):
                break
            trial = self.solve(choice)
        if best is None:
            raise self._refusal(trial)
        return best

    def _stiffened(self, trial: Trial) -> Array:
        """The least choice for the groups that some check finds too weak."""
        choice = np.zeros_like(trial.choice)
        for finding in (each for each in trial.checks.findings if each.fails):
            growth, weak = np.clip(np.max(finding.utilisation), 1.1, 2), finding.weak_bars(self.model.bars)
            for at, (group, areas) in enumerate(zip(self.groups, self.areas, strict=True)):
                if np.isin(group.bars, weak).any():
                    larger = np.searchsorted(areas, growth * areas[trial.choice[at]])
                    choice[at] = max(choice[at], min(larger, len(areas) - 1))
        return choice

    def _deflection_changes(self, trial: Trial, at: int, options: Array) -> Array:
        now, (stretch, bending) = trial.choice[at], trial.shares[at]
        change = stretch * (self.areas[at][now] / self.areas[at][options] - 1)
        return change + bending * (self.inertias[at][now] / self.inertias[at][options] - 1)

    def _stiff_enough(self, trial: Trial, options: list[Array]) -> Array:
        """The choice of least mass + price × deflection, at the lowest price that keeps the limit."""
        allowed = (self.design.rule.deflection_limit or np.inf) - trial.checks.deflection
        changes = [self._deflection_changes(trial, at, each) for at, each in enumerate(options)]

        def choose(price: float) -> tuple[Array, float]:
            picks = [(self.masses[at][each] + price * changes[at]).argmin() for at, each in enumerate(options)]
            choice = np.array([each[pick] for each, pick in zip(options, picks, strict=True)])
            return choice, sum(change[pick] for change, pick in zip(changes, picks, strict=True))

        if choose(0)[1] <= allowed:
            return choose(0)[0]
        low, high = 0.0, 25.0
        for _ in range(25):
            middle = (low + high) / 2
            low, high = (low, middle) if choose(10**middle)[1] <= allowed else (middle, high)
        return choose(10**high)[0]

    def coupled(self, trial: Trial, most_sections: int) -> Trial:
        """Where the choice for one group limits that for another. Each round chooses for the forces of the last."""
        best, tried = None, set[bytes]()
        for round_number in range(MOST_ROUNDS):
            self.stiff_enough = np.maximum(self.stiff_enough * (round_number > 0), self._stiffened(trial))
            options = [each[each >= low] for each, low in zip(self.passing(trial), self.stiff_enough, strict=True)]
            changes = [
                self._deflection_changes(trial, at, np.arange(len(areas))) for at, areas in enumerate(self.areas)
            ]
            allowed = (self.design.rule.deflection_limit or np.inf) - trial.checks.deflection
            joints = [
                welded_joints(trial.checks.basis, each.connection, by_width=False)
                for each in trial.checks.joined
                if each.connection.kind == WELDED_TUBES
            ]
            problem = Problem(self.groups, options, self.masses, changes, allowed, joints, most_sections, tried)
            choice = lightest_choice(
                problem, best.choice if best else None, lambda: report(self.progress, self.solves / (self.solves + 20))
            )
            if choice is None:
                break
            tried.add(choice.tobytes())
            trial = self.solve(choice)
            best = trial if trial.checks.passed else best
        if best is None:
            raise self._refusal(trial, most_sections)
        return best

    def lighten(self, best: Trial) -> Trial:
        tried: set[bytes] = set()
        while self.solves < MOST_TRIALS + 2 * len(self.groups):
            moves = [*self._moves(best), *self._swaps(best)]
            choice = next((move for move in moves if move.tobytes() not in tried), None)
            if choice is None:
                break
            tried.add(choice.tobytes())
            trial = self.solve(choice)
            if trial.checks.passed and trial.mass < best.mass:
                best = trial
        return best

    def _swaps(self, trial: Trial) -> list[Array]:
        """One group down and another up: a wider web needs a longer plate, which spares a thinner chord's wall."""
        if not self.may_swap:
            return []
        passing, now, swaps = self.passing(trial), trial.choice, []
        for one, other in permutations(range(len(self.groups)), 2):
            lighter = range(max(now[one] - SWAP_STEPS, 0), now[one])  # which need not pass with the present plates
            heavier = passing[other][passing[other] > now[other]][:SWAP_STEPS]
            for down, up in product(lighter, heavier):
                choice = now.copy()
                choice[[one, other]] = down, up
                swaps.append(choice)
        return sorted((each for each in swaps if self._mass(each) < self._mass(now)), key=self._mass)

    def _mass(self, choice: Array) -> float:
        return float(sum(masses[index] for masses, index in zip(self.masses, choice, strict=True)))

    def _moves(self, trial: Trial) -> list[Array]:
        """Lighter choices that promise to pass, most saving first: one group down, perhaps with another up."""
        allowed = (self.design.rule.deflection_limit or np.inf) * 1.002 - trial.checks.deflection
        rows = [np.array([[0, trial.choice[0], 0, 0]], float)]  # group, candidate, mass change, deflection change
        for at, passing in enumerate(self.passing(trial)):
            now = trial.choice[at]
            # A lighter bar also weighs less and attracts less force, so the next one down gets a try anyway.
            options = np.union1d(passing, [max(now - 1, 0)]) if len(self.groups) <= 30 else passing
            options = options[np.argsort(np.abs(options - now))[: max(3, 600 // len(self.groups))]]
            saved = self.masses[at][options] - self.masses[at][now]
            rows.append(
                np.column_stack(
                    [np.full(len(options), at), options, saved, self._deflection_changes(trial, at, options)]
                )
            )
        table = np.vstack(rows)
        down, up = table[table[:, 2] < 0], table[:1]
        if self.design.rule.deflection_limit and len(self.groups) <= 200:
            up = np.vstack([up, table[table[:, 2] > 0]])
        saving = down[:, None, 2] + up[:, 2]
        good = (
            (saving < 0) & (down[:, None, 3] + up[:, 3] <= allowed) & ((down[:, None, 0] != up[:, 0]) | (up[:, 2] == 0))
        )
        good[:, 1:] &= ~good[:, :1]
        moves = []
        for a, b in np.argwhere(good)[np.argsort(saving[good])[:60]]:
            choice = trial.choice.copy()
            for at, index, _, _ in (up[b], down[a]):
                choice[int(at)] = index
            moves.append(choice)
        return moves

    def _refusal(self, trial: Trial, most_sections: int = 0) -> SizingError:
        checks, model = trial.checks, self.model
        if checks.passed:
            return SizingError(
                tr("No choice of {count} different sections passes. Allow more.").format(count=most_sections)
            )
        bad = np.flatnonzero(checks.fails | checks.unchecked)
        if checks.objections or checks.unstable or not (len(bad) or checks.deflection_utilisation > 1):
            return SizingError(tr("No sections pass. {cause}").format(cause=checks.summary))
        if not len(bad):
            message = tr("No sections keep the deflection limit of {limit}: the best give {found} under {name}.")
            return SizingError(
                message.format(
                    limit=measures.length(self.design.rule.deflection_limit, 4),
                    found=measures.length(checks.deflection, 4),
                    name=checks.deflected.name,
                )
            )
        bar = bad[np.nan_to_num(checks.utilisation[bad], nan=np.inf).argmax()]
        section = checks.design.members[checks.design.member_of_bar[bar]].section
        why = tr(checks.verdict[bar])
        if checks.fails[bar]:
            why = tr("at {percent:.0f}% ({mode}, {name})").format(
                percent=100 * checks.utilisation[bar], mode=tr(checks.mode[bar]), name=checks.combination[bar]
            )
        message = tr("No section passes for {bar}: with {section} it is {why}.")
        return SizingError(
            message.format(bar=model.name_bars(np.array([bar])), section=section.label, why=why), bars=[bar]
        )
