"""The combinations of EN 1990 and ASCE 7, from the kind of each load case."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from ..core.errors import ModelError
from ..text import marked, tr
from .materials import DURATIONS

PERMANENT = marked("Permanent")
# ψ0 of EN 1990, the duration of EN 1995-1-1, and the letter of ASCE 7.
KINDS_OF_CASE = {
    PERMANENT: (1.0, 0, "D"),
    marked("Imposed"): (0.7, 2, "L"),
    marked("Storage"): (1.0, 1, "L"),
    marked("Roof access"): (0.0, 3, "X"),
    marked("Snow"): (0.5, 2, "S"),
    marked("Heavy snow"): (0.7, 2, "S"),
    marked("Wind"): (0.6, 3, "W"),
    marked("Temperature"): (0.6, 3, "T"),
}
EN_1990, ASCE_16, ASCE_22 = CODES = ("EN 1990", "ASCE 7-16", "ASCE 7-22")
ALTERNATIVES = ("W", "S", "X")  # several cases of one such letter are directions or patterns, and never act together
MOST_VARIABLE = 8


class CodeCombination(NamedTuple):
    factors: dict[str, float]
    is_strength: bool
    duration: str

    @property
    def name(self) -> str:
        terms = " + ".join(f"{factor:g} {case}" for case, factor in self.factors.items())
        return f"{'ULS' if self.is_strength else 'SLS'} {terms}"


def code_combinations(code: str, kinds: Mapping[str, str]) -> list[CodeCombination]:
    """Every variable load may be absent, and the permanent ones are taken both high and low.

    >>> [each.name for each in code_combinations("EN 1990", {"G": "Permanent", "W": "Wind"}) if each.is_strength]
    ['ULS 1.35 G', 'ULS 1.35 G + 1.5 W', 'ULS 1 G + 1.5 W']
    """
    code = {"ASCE 7": ASCE_16}.get(code, code)
    if code not in CODES:
        raise ModelError(
            tr("{name} must be one of {choices}, not {value!r}").format(name="code", choices=list(CODES), value=code)
        )
    names = {name.lower(): name for name in KINDS_OF_CASE} | {"dead": PERMANENT, "live": "Imposed"}
    for case, kind in kinds.items():
        if str(kind).lower() not in names:
            raise ModelError(
                tr("{name} must be one of {choices}, not {value!r}").format(
                    name=case, choices=list(KINDS_OF_CASE), value=kind
                )
            )
    facts = {case: KINDS_OF_CASE[names[kind.lower()]] for case, kind in kinds.items()}
    variable = [case for case, (_, _, letter) in facts.items() if letter != "D"]
    if len(variable) > MOST_VARIABLE:
        raise ModelError(
            tr("There are {count} variable cases; the limit is {most}.").format(count=len(variable), most=MOST_VARIABLE)
        )
    found: dict[str, CodeCombination] = {}
    for acting in (each for size in range(len(variable) + 1) for each in combinations(variable, size)):
        letters = [facts[case][2] for case in acting]
        if any(letters.count(letter) > 1 for letter in ALTERNATIVES) or {"S", "X"} <= set(letters):
            continue
        rows = (
            _eurocode({case: facts[case][0] for case in acting})
            if code == EN_1990
            else _asce(dict(zip(acting, letters, strict=True)), code)
        )
        for dead, live, is_strength in rows:
            factors = {case: dead for case in facts if case not in variable} | {
                case: round(factor, 6) for case, factor in live.items() if factor
            }
            if factors:
                made = CodeCombination(factors, is_strength, DURATIONS[max(facts[case][1] for case in factors)])
                found.setdefault(made.name, made)
    return sorted(found.values(), key=lambda each: not each.is_strength)


Row = tuple[
    float, dict[str, float], bool
]  # the factor on permanent loads, those on the others, and whether for strength


def _eurocode(acting: dict[str, float]) -> Iterator[Row]:
    """6.10 and 6.14b."""
    if not acting:
        yield from ((1.35, {}, True), (1.0, {}, False))
    for leading in acting:
        shares = acting | {leading: 1.0}
        for dead in (1.35, 1.0):
            yield dead, {case: 1.5 * share for case, share in shares.items()}, True
        yield 1.0, shares, False


def _asce(acting: dict[str, str], code: str) -> Iterator[Row]:
    """2.3.1, with temperature as in 2.3.4, and the allowable-stress rows of 2.4.1 for deflection."""
    snow, some_snow, service_snow = (1.6, 0.5, 1.0) if code == ASCE_16 else (1.0, 0.3, 0.7)
    rows: list[tuple[float, str, dict[str, float], bool]] = [
        (1.4, "", {}, True),
        (1.2, "L", {"L": 1.6, "X": 0.5, "S": some_snow, "T": 1.0}, True),
        (1.2, "SX", {"X": 1.6, "S": snow, "L": 1.0, "T": 1.0}, True),
        (1.2, "SX", {"X": 1.6, "S": snow, "W": 0.5}, True),
        (1.2, "W", {"W": 1.0, "L": 1.0, "X": 0.5, "S": some_snow}, True),
        (1.2, "T", {"T": 1.2, "L": 0.5}, True),
        (0.9, "W", {"W": 1.0}, True),
        *(
            (1.0, letter, {letter: factor}, False)
            for letter, factor in (("L", 1.0), ("X", 1.0), ("S", service_snow), ("W", 0.6), ("T", 1.0))
        ),
        (1.0, "L", {"L": 0.75, "X": 0.75, "S": 0.75 * service_snow, "W": 0.45}, False),
        (1.0, "", {}, False),
    ]
    present = set(acting.values())
    for dead, leading, factors, is_strength in rows:
        if present <= set(factors) and (present & set(leading) or not leading):
            yield dead, {case: factors[letter] for case, letter in acting.items()}, is_strength
