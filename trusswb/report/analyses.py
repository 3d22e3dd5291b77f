"""Buckling shapes, frequencies and the limit load of one solved truss, each computed when it is first wanted."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from math import pi
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..core.capacity import check_count
from ..core.progress import Progress
from ..core.results.results import Results
from ..design.checks import Checks
from ..numerics.arrays import Array
from ..text import listed, tr

if TYPE_CHECKING:
    from ..core.buckling import Buckling
    from ..core.large.solver import Limit
    from ..core.vibration import Modes


class Vibration(NamedTuple):
    mass: str = "consistent"
    mass_case: str = ""
    under: str = ""


class Analyses:
    def __init__(self, results: Results, checks: Checks, vibration: Vibration) -> None:
        self.results, self.checks, self.vibration = results, checks, vibration
        self.known: dict[tuple[object, ...], Any] = {}

    def buckling(self, name: str | None = None, count: int = 6, progress: Progress | None = None) -> Buckling:
        from ..core.least_buckling import least_buckling

        check_count(count)
        if ("buckling", name, count) not in self.known:
            results = self.results.solution.named(name or self.checks.buckling.name)
            self.known["buckling", name, count] = least_buckling([results], count, progress)
        return self.known["buckling", name, count]

    def limit(self, name: str | None = None, progress: Progress | None = None) -> Limit:
        from ..core.large.solver import LargeSolver

        if ("limit", name) not in self.known:
            placed = {key: each.deflected.loading.case for key, each in self.results.solution.solved.items()}
            self.known["limit", name] = LargeSolver().limit(self.results.model, name, progress, True, placed)
        return self.known["limit", name]

    @property
    def under(self) -> Results | None:
        """The state that vibrates. With large displacements it is always a loaded one, since a cable has no other."""
        name, solution = self.vibration.under.strip(), self.results.solution
        return solution.named(name) if name else self.results if solution.is_large else None

    def modes(self, count: int = 6, progress: Progress | None = None) -> Modes:
        from ..core.vibration import find_modes

        check_count(count)
        if ("modes", count) not in self.known:
            mass, mass_case, _ = self.vibration
            found, own = (
                find_modes(self.results.model, count, mass, self.under, mass_case.strip(), progress),
                self.bar_frequencies,
            )
            notes = [tr("Under the forces of {name}.").format(name=self.under.name)] if self.under else []
            if not self.results.structure.frame and len(
                slow := np.flatnonzero(own < found.frequencies[0] * (1 - 1e-6))
            ):
                warning = tr(
                    "Warning: between its joints, {bars} vibrates from {hertz:.3g} Hz, below the truss's first mode."
                )
                notes.insert(
                    0,
                    warning.format(
                        bars=self.results.model.name_bars(slow[np.argsort(own[slow])]), hertz=own[slow].min()
                    ),
                )
            if not mass_case.strip() and (cases := self._weights()):
                words = tr(
                    "Warning: the loads of {cases} count as no mass. If they are weights, set the truss's MassCase."
                )
                notes.insert(0, words.format(cases=listed(cases)))
            self.known["modes", count] = replace(found, notes=notes + found.notes, bar_frequencies=own)
        return self.known["modes", count]

    def _weights(self) -> list[str]:
        """The cases that press down, but for self weight and those known to be no permanent load."""
        model, kinds = self.results.model, self.checks.design.kinds
        return [
            name
            for name, case in model.cases.items()
            if kinds.get(name, "Permanent") in ("Permanent", "Storage")
            and any((each @ model.vertical > 0).any() for each in (case.force, case.line, case.placed.load))
        ]

    @cached_property
    def bar_frequencies(self) -> Array:
        """Of each member as a pinned beam: ω²·m = (π/L)⁴·EI + (π/L)²·N. NaN where that is not known."""
        results, design, under = self.results, self.checks.design, self.under
        rigidity = np.array([member.modulus * member.section.figures.least for member in design.members])[
            design.member_of_bar
        ]
        wave, per_length = (
            pi / self.checks.basis.footing.members.bar_length,
            1e-3 * results.mass / results.length,
        )
        restoring = wave**4 * rigidity + wave**2 * (under.axial_force if under else 0)
        known = (per_length > 0) & ((rigidity > 0) | (restoring > 0))
        return np.where(known, np.sqrt(np.maximum(restoring, 0) / np.where(known, per_length, 1)) / (2 * pi), np.nan)
