"""The largest deflection against its limit."""

from collections.abc import Iterator
from typing import NamedTuple

from ...core.results.results import Results
from ...text import marked, tr
from ..materials import DURATIONS
from ..rules.en1995 import CREEP
from ..rules.member import EN_TIMBER
from .basis import Basis
from .finding import Finding, Remedy

DEFLECTION = marked("Deflection")


class Deflection(NamedTuple):
    value: float
    results: Results


def findings(basis: Basis) -> Iterator[Finding]:
    if basis.rule.deflection_limit:
        value, results = basis.once(largest_deflection)
        used = value / basis.rule.deflection_limit
        remedy = Remedy(tr("Find sections that pass"), "size")
        sentence = tr("Fails the deflection limit.")
        yield Finding(DEFLECTION, sentence, utilisation=used, combination=results.name, remedy=remedy)


def largest_deflection(basis: Basis) -> Deflection:
    found = [Deflection(_with_creep(basis, each), each) for each in basis.service or basis.strength]
    return max(found, key=lambda each: each.value)


def _with_creep(basis: Basis, results: Results) -> float:
    """Timber creeps under the cases that some combination takes as permanent."""
    if EN_TIMBER not in basis.rules:
        return results.max_displacement
    combinations, solved, durations = basis.model.combinations, basis.solution.solved, basis.design.durations
    lasting = [name for name in basis.solution.design if durations.get(name, DURATIONS[0]) in DURATIONS[:2]]
    creeping = results.max_displacement
    if lasting and results.name not in lasting:
        cases = {case for name in lasting for case in combinations[name]}
        terms = [(case, factor) for case, factor in combinations[results.name].items() if case in cases]
        creeping = sum(abs(factor) * solved.get(case, results).max_displacement for case, factor in terms)
    return results.max_displacement + CREEP[basis.rule.service_class] * creeping
