"""A combination's terms are the properties Case1, Factor1, Case2, Factor2 and so on, so expressions can drive them."""

from collections.abc import Mapping
from itertools import count, takewhile
from math import isfinite

from ...core import ModelError
from ...design.code_combinations import KINDS_OF_CASE, checked_kinds
from ...design.materials import DURATIONS
from ...text import marked as _
from ...text import tr
from ..host import schemas
from ..host.properties import Property
from ..host.schemas import declare
from ..host.types import CombinationObject
from .build import Build

ANY_PURPOSE, STRENGTH, DEFLECTION = _("Both"), _("Strength"), _("Deflection")

COMBINATION = declare(
    "Combination",
    {
        "Combination": [
            Property("Title", "String", "", _("Its name in the results. Empty means its label")),
            Property(
                "Purpose", "Enumeration", (ANY_PURPOSE, STRENGTH, DEFLECTION), _("Which checks use this combination")
            ),
            Property("Duration", "Enumeration", DURATIONS, _("For timber: how long its shortest load lasts")),
        ],
    },
)


def add_combinations(build: Build) -> tuple[tuple[str, ...], tuple[str, ...], dict[str, str]]:
    """Returns the names of those for strength only, of those for deflection only, and the duration of each."""
    combinations, model = schemas.items_of(build.truss, "Combination"), build.model
    for combination in combinations:
        with build.item(combination):
            factors = read_factors(combination)
            if not factors:
                raise ModelError(tr("it has no load case yet."))
            if unknown := [case for case in factors if case not in model.cases]:
                raise ModelError(tr('no load is in the case "{case}".').format(case=unknown[0]))
            if name_of(combination) in model.combinations:
                raise ModelError(tr("another combination has the same name."))
            model.combinations[name_of(combination)] = factors
            build.statuses[combination] = " + ".join(f"{factor:g} × {case}" for case, factor in factors.items())
    strength, deflection = (
        tuple(name_of(each) for each in combinations if each.Purpose == purpose) for purpose in (STRENGTH, DEFLECTION)
    )
    return strength, deflection, {name_of(each): _duration(build, each) for each in combinations}


def _duration(build: Build, combination: CombinationObject) -> str:
    """Once its short load is taken out, a combination lasts as long as what is left."""
    kinds = checked_kinds(build.truss.CaseKinds)
    cases = build.model.combinations.get(name_of(combination), {})
    if not cases or not all(case in kinds for case in cases):
        return combination.Duration
    shortest = max(KINDS_OF_CASE[kinds[case]].duration for case in cases)
    return combination.Duration if shortest > 1 else DURATIONS[min(DURATIONS.index(combination.Duration), shortest)]


def name_of(combination: CombinationObject) -> str:
    return combination.Title.strip() or combination.Label


def term_numbers(combination: CombinationObject) -> list[int]:
    return list(
        takewhile(
            lambda number: hasattr(combination, f"Case{number}") and hasattr(combination, f"Factor{number}"), count(1)
        )
    )


def read_factors(combination: CombinationObject) -> dict[str, float]:
    factors: dict[str, float] = {}
    for number in term_numbers(combination):
        case, factor = getattr(combination, f"Case{number}").strip(), getattr(combination, f"Factor{number}")
        if not isfinite(factor):
            raise ModelError(tr("{name} is not a finite number").format(name=f"Factor{number}"))
        if case and factor:
            factors[case] = factors.get(case, 0.0) + factor
    return factors


def add_term(combination: CombinationObject, case: str, factor: float) -> int:
    number = len(term_numbers(combination)) + 1
    combination.addProperty("App::PropertyString", f"Case{number}", "Combination", tr("A load case"))
    combination.addProperty("App::PropertyFloat", f"Factor{number}", "Combination", tr("Its factor; 0 leaves it out"))
    setattr(combination, f"Case{number}", case)
    setattr(combination, f"Factor{number}", factor)
    return number


def add_terms(combination: CombinationObject, factors: Mapping[str, float]) -> None:
    for case, factor in factors.items():
        add_term(combination, case, factor)
