"""The combinations of EN 1990 and ASCE 7, from the kind of each load case."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from ..core.errors import ModelError
from ..text import marked, tr
from .materials import DURATIONS

PERMANENT = marked("Permanent")


class Kind(NamedTuple):
    accompanying: float  # ψ0 of EN 1990
    lasting: float  # ψ2
    duration: int  # of EN 1995-1-1
    letter: str  # of ASCE 7


KINDS_OF_CASE = {
    PERMANENT: Kind(1.0, 1.0, 0, "D"),
    marked("Imposed"): Kind(0.7, 0.3, 2, "L"),
    marked("Storage"): Kind(1.0, 0.8, 1, "L"),
    marked("Roof access"): Kind(0.0, 0.0, 3, "X"),
    marked("Snow"): Kind(0.5, 0.0, 2, "S"),
    marked("Heavy snow"): Kind(0.7, 0.2, 2, "S"),
    marked("Wind"): Kind(0.6, 0.0, 3, "W"),
    marked("Temperature"): Kind(0.6, 0.0, 3, "T"),
}
EN_1990, ASCE_16, ASCE_22 = CODES = ("EN 1990", "ASCE 7-16", "ASCE 7-22")
ALTERNATIVES = ("W", "S", "X")  # several actions of one such letter are directions or patterns, and never act together
MOST_VARIABLE = 8


Row = tuple[float, dict[str, float], bool]  # the factor on permanent loads, those on actions, and whether for strength


class CodeCombination(NamedTuple):
    factors: dict[str, float]
    is_strength: bool
    duration: str
    is_equilibrium: bool = False

    @property
    def name(self) -> str:
        return name_of("EQU" if self.is_equilibrium else "ULS" if self.is_strength else "SLS", self.factors)


def name_of(purpose: str, factors: Mapping[str, float]) -> str:
    return f"{purpose} " + " + ".join(f"{factor:g} {case}" for case, factor in factors.items())


def checked_kinds(kinds: Mapping[str, str]) -> dict[str, str]:
    """As the keys of KINDS_OF_CASE."""
    names = {name.lower(): name for name in KINDS_OF_CASE} | {"dead": PERMANENT, "live": "Imposed"}
    for case, kind in kinds.items():
        if str(kind).lower() not in names:
            raise _not_one_of(case, list(KINDS_OF_CASE), kind)
    return {case: names[kind.lower()] for case, kind in kinds.items()}


def _not_one_of(name: str, choices: list[str], value: object) -> ModelError:
    return ModelError(
        tr("{name} must be one of {choices}, not {value!r}").format(name=name, choices=choices, value=value)
    )


def code_combinations(
    code: str, kinds: Mapping[str, str], parts: Iterable[Sequence[str]] = (), may_lift: bool = False
) -> list[CodeCombination]:
    """Every variable load may be absent, and the permanent ones are taken both high and low.

    The cases in each of `parts` are one action, and so are all imposed loads of one kind. Bearings that `may_lift`
    add the combinations for equilibrium.

    >>> [each.name for each in code_combinations("EN 1990", {"G": "Permanent", "W": "Wind"}) if each.is_strength]
    ['ULS 1.35 G', 'ULS 1.35 G + 1.5 W', 'ULS 1 G + 1.5 W']
    """
    code, kinds = {"ASCE 7": ASCE_16}.get(code, code), checked_kinds(kinds)
    if code not in CODES:
        raise _not_one_of("code", list(CODES), code)
    permanent = [case for case, kind in kinds.items() if kind == PERMANENT]
    action_of = _actions({case: kind for case, kind in kinds.items() if kind != PERMANENT}, parts)
    if len(action_of) > MOST_VARIABLE:
        raise ModelError(
            tr("There are {count} variable cases; the limit is {most}.").format(
                count=len(action_of), most=MOST_VARIABLE
            )
        )
    found: dict[str, CodeCombination] = {}
    for acting in (each for size in range(len(action_of) + 1) for each in combinations(action_of, size)):
        for dead, live, is_strength in _rows(code, {action_of[case]: KINDS_OF_CASE[kinds[case]] for case in acting}):
            factors = dict.fromkeys(permanent, dead)
            factors |= {case: round(live[action_of[case]], 6) for case in acting if live[action_of[case]]}
            if not factors:
                continue
            duration = DURATIONS[max(KINDS_OF_CASE[kinds[case]].duration for case in factors)]
            made = [CodeCombination(factors, is_strength, duration)]
            if may_lift and is_strength and code == EN_1990:
                made += [
                    CodeCombination(each, True, duration, True) for each in equilibrium_factors(factors, permanent)
                ]
            found |= {each.name: each for each in made if each.name not in found}
    return sorted(found.values(), key=lambda each: (not each.is_strength, each.is_equilibrium))


def equilibrium_factors(factors: dict[str, float], permanent: list[str]) -> list[dict[str, float]]:
    """Permanent loads help with 0.9. Where there are several, each in turn may do harm with 1.1."""
    helping = factors | dict.fromkeys(permanent, 0.9)
    rows = [helping] if permanent and len(permanent) < len(factors) else []
    return rows + [helping | {case: 1.1} for case in permanent if len(permanent) > 1]


def _actions(kinds: dict[str, str], parts: Iterable[Sequence[str]]) -> dict[str, str]:
    """For each variable case, a name for the action that it is part of."""
    action_of = {
        case: f"kind {kind}" if KINDS_OF_CASE[kind].letter == "L" else f"case {case}" for case, kind in kinds.items()
    }
    for number, cases in enumerate(parts):
        if isinstance(cases, str) or len({kinds.get(case) for case in cases}) != 1 or cases[0] not in kinds:
            raise ModelError(
                tr("The parts of an action are variable cases of one kind, and {cases} are not.").format(cases=cases)
            )
        action_of |= dict.fromkeys(cases, f"parts {number}")
    return action_of


def _rows(code: str, acting: dict[str, Kind]) -> Iterable[Row]:
    letters = [kind.letter for kind in acting.values()]
    if any(letters.count(letter) > 1 for letter in ALTERNATIVES) or {"S", "X"} <= set(letters):
        return []
    if code == EN_1990:
        return _eurocode({action: kind.accompanying for action, kind in acting.items()})
    return _asce(dict(zip(acting, letters, strict=True)), code)


def _eurocode(acting: dict[str, float]) -> Iterator[Row]:
    """6.10 and 6.14b."""
    if not acting:
        yield from ((1.35, {}, True), (1.0, {}, False))
    for leading in acting:
        shares = acting | {leading: 1.0}
        for dead in (1.35, 1.0):
            yield dead, {action: 1.5 * share for action, share in shares.items()}, True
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
