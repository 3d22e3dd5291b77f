"""Amounts in sentences: metric, or in US units where the host says that the user has chosen those."""

from collections.abc import Callable, Iterable
from math import floor, log10

INCH, POUND, POUND_FORCE = 25.4, 0.45359237, 4.4482216152605

_is_us: Callable[[], bool] = bool


def install_choice(is_us: Callable[[], bool]) -> None:
    global _is_us
    _is_us = is_us


def _rounded(value: float, digits: int) -> str:
    """
    >>> _rounded(2345.678, 3), _rounded(0.0123456, 3), _rounded(-0.0, 3)
    ('2350', '0.0123', '0')
    """
    return (
        f"{round(value, digits - 1 - floor(log10(abs(value)))) + 0.0:.10g}"
        if 0 < abs(value) < 1e300
        else f"{value + 0.0:g}"
    )


def length(mm: float, digits: int = 3) -> str:
    return f"{_rounded(mm / INCH, min(digits, 4))} in" if _is_us() else f"{_rounded(mm, digits)} mm"


def sizes(values: Iterable[float]) -> str:
    """Such as '60 × 40 × 3.2 mm'."""
    parts = [length(each, 5).split() for each in values]
    return f"{' × '.join(number for number, _ in parts)} {parts[0][1]}"


def area(mm2: float) -> str:
    return f"{_rounded(mm2 / INCH**2, 4)} in²" if _is_us() else f"{mm2:.5g} mm²"


def place(point: Iterable[float]) -> str:
    size, decimals, symbol = (INCH, 2, "in") if _is_us() else (1.0, 3, "mm")
    return f"({', '.join(f'{round(float(part) / size, decimals) + 0.0:.10g}' for part in point)}) {symbol}"


def force(newtons: float) -> str:
    """
    >>> force(12345), force(2345678)
    ('12.3 kN', '2350 kN')
    """
    if not _is_us():
        return f"{_rounded(newtons / 1000, 3)} kN"
    pounds = newtons / POUND_FORCE
    return f"{_rounded(pounds, 3)} lbf" if abs(pounds) < 1000 else f"{_rounded(pounds / 1000, 3)} kip"


def mass(kg: float) -> str:
    return f"{_rounded(kg / POUND, 3)} lb" if _is_us() else f"{_rounded(kg, 3)} kg"


def stiffness(per_mm: float) -> str:
    return f"{per_mm * INCH / POUND_FORCE:.3g} lbf/in" if _is_us() else f"{per_mm:.3g} N/mm"
