"""Evaluating the formulas of a worked check, as a reader with a calculator would."""

import math
import re

from pytest import approx

from trusswb.report.formulas import substituted


def check_formulas(lines):
    """Returns how many it checked."""
    count = 0
    for line, text in zip(lines, substituted(lines, lambda value, unit: f"({value!r})"), strict=True):
        if text and line.clause != "Heading" and "inf" not in text and "nan" not in text:
            for old, new in (("·", "*"), ("−", "-"), ("²", "**2"), ("^", "**"), (";", ","), ("√", "sqrt"), ("π", "pi")):
                text = text.replace(old, new)
            assert not re.search(r"[^\W\d]", re.sub(r"sqrt|exp|pi|min|max|e[-+]\d", "", text)), (line, text)
            assert eval(text, vars(math) | {"min": min, "max": max}) == approx(line.value, rel=2e-3, abs=1e-12), (
                line,
                text,
            )
            count += 1
    return count
