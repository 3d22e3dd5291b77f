"""Putting numbers into the formulas of a worked check."""

import re
from collections.abc import Callable, Sequence

from ..design.codes.member import Line

SYMBOL = re.compile(r"(?<![\w.])(?:(?![²³π])[^\W\d])(?:(?![²³])\w|,(?=\w))*")


def split(formula: str) -> tuple[str, str]:
    """Its symbol and its expression. Either may be empty, and both are for a line in words.

    >>> split("λ = √(A·fy / Ncr)"), split("χy"), split("N / Nb,Rd"), split("Weld throat")
    (('λ', '√(A·fy / Ncr)'), ('χy', ''), ('', 'N / Nb,Rd'), ('', ''))
    """
    symbol, equals, expression = formula.partition(" = ")
    if equals or SYMBOL.fullmatch(formula):
        return symbol, expression
    return "", formula if re.search(r"[+·^(]| / ", formula) else ""


def substituted(lines: Sequence[Line], shown: Callable[[float, str], str]) -> list[str]:
    """For each line, its expression with the values of the lines before it; '' if it has none."""
    known: dict[str, str] = {}
    texts = []
    for line in lines:
        symbol, expression = split(line.formula)

        def value(match: re.Match[str]) -> str:
            text = known.get(match[0], match[0])
            return f"({text})" if " " in text and match.string[match.end() :][:1] in ("²", "^") else text

        texts.append(SYMBOL.sub(value, expression))
        known[symbol] = shown(line.value, line.unit)
    return texts
