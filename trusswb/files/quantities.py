"""Numbers with units, as people type them.

>>> [round(convert(*read_quantity(text), "N"), 2) for text in ("-1,5 kN", "2 kip", "100 kg")]
[-1500.0, 8896.44, 980.66]
"""

import re
from functools import lru_cache
from math import nan, pi

from ..text import tr

INCH, POUND, GRAVITY = 25.4, 0.45359237, 9806.65
Dimension = tuple[int, ...]  # powers of kg, mm, s, K and degrees
NO_DIMENSION = (0, 0, 0, 0, 0)
_MASS, _LENGTH, _TIME, _TEMPERATURE, _ANGLE = (tuple(int(at == axis) for at in range(5)) for axis in range(5))
_FORCE, _STRESS, _LINE = (1, 1, -2, 0, 0), (1, -1, -2, 0, 0), (1, 0, -2, 0, 0)
_LBF = POUND * GRAVITY
_PREFIXES = {"n": 1e-9, "µ": 1e-6, "μ": 1e-6, "u": 1e-6, "m": 1e-3, "": 1, "k": 1e3, "M": 1e6, "G": 1e9}
_METRIC = {
    "m": (1e3, _LENGTH),
    "g": (1e-3, _MASS),
    "N": (1e3, _FORCE),
    "Pa": (1e-3, _STRESS),
    "J": (1e6, (1, 2, -2, 0, 0)),
}
UNITS: dict[str, tuple[float, Dimension]] = {
    prefix + name: (factor * size, dimension)
    for name, (size, dimension) in _METRIC.items()
    for prefix, factor in _PREFIXES.items()
}
for _names, _size, _dimension in (
    ("cm", 10, _LENGTH),
    ("dm", 100, _LENGTH),
    ('in inch inches "', INCH, _LENGTH),
    ("ft foot feet '", 12 * INCH, _LENGTH),
    ("yd", 36 * INCH, _LENGTH),
    ("t tonne tonnes", 1e3, _MASS),
    ("lb lbs lbm", POUND, _MASS),
    ("oz", POUND / 16, _MASS),
    ("daN", 1e4, _FORCE),
    ("lbf", _LBF, _FORCE),
    ("kip kips", 1e3 * _LBF, _FORCE),
    ("kgf kp", GRAVITY, _FORCE),
    ("tf", 1e3 * GRAVITY, _FORCE),
    ("plf", _LBF / (12 * INCH), _LINE),
    ("klf", 1e3 * _LBF / (12 * INCH), _LINE),
    ("psi", _LBF / INCH**2, _STRESS),
    ("ksi", 1e3 * _LBF / INCH**2, _STRESS),
    ("psf", _LBF / (12 * INCH) ** 2, _STRESS),
    ("ksf", 1e3 * _LBF / (12 * INCH) ** 2, _STRESS),
    ("bar", 100, _STRESS),
    ("pcf", POUND / (12 * INCH) ** 3, (1, -3, 0, 0, 0)),
    ("s", 1, _TIME),
    ("K °C degC", 1, _TEMPERATURE),
    ("°F degF", 5 / 9, _TEMPERATURE),  # always a difference
    ("° deg", 1, _ANGLE),
    ("rad", 180 / pi, _ANGLE),
    ("%", 0.01, NO_DIMENSION),
):
    UNITS |= dict.fromkeys(_names.split(), (_size, _dimension))
# Letter case is forgiven where it cannot change the meaning: not in mN and MN.
_ANY_CASE = {
    name.lower(): name
    for name in [
        "kN",
        "N",
        "kPa",
        "MPa",
        "GPa",
        "kg",
        "kip",
        "kips",
        "klf",
        "plf",
        "psi",
        "ksi",
        "psf",
        "lbf",
        "lb",
        "ft",
        "in",
        "cm",
    ]
}
_POWERS = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4", "·": "*", "×": "*", "−": "-", "–": "-", "′": "'", "″": '"'})
_FACTOR = re.compile(r"\s*([*/]?)\s*(?:\(([^()]+)\)|(°[CF]?|[^\W\d_]+|['\"%]))(?:\^(-?\d)|([234]))?\s*")
NUMBER = r"(?:\d+(?:[.,]\d+|[ \u00a0\u202f]\d{3}(?![\d/]))*[.,]?|[.,]\d+)(?:[eE][-+]?\d+)?"
_POWER = re.compile(r"(?<=[^\W\d_])(?<!\d[eE])(?:\^-?\d|[234](?![\d.,]))|\^-?\d")
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[-+]?) ?(?:(?P<feet>\d+(?:[.,]\d+)?) ?(?:'|ft|foot|feet)(?:-| ?))?"
    r"(?P<whole>\d+(?:[.,]\d+)?(?![\d/]))?(?:(?(whole)[ +-])(?P<above>\d+)/(?P<below>[1-9]\d*))?"
    r" ?(?P<mark>\"|in|inch|inches)?"
)


class UnknownUnit(ValueError):
    pass


class AmbiguousNumber(ValueError):
    pass


def tidied(text: str) -> str:
    return text.translate(_POWERS).strip()


@lru_cache(256)
def read_unit(text: str) -> tuple[float, Dimension]:
    """Its size in kg, mm, s, K and degrees, and its dimension."""
    dimension: Dimension
    size, dimension, rest = 1.0, NO_DIMENSION, re.sub(r"^\*?\s*1(?=\s*/)", "", tidied(text))
    while rest:
        match = _FACTOR.match(rest)
        name = match[3] if match and match[3] in UNITS else _ANY_CASE.get((match[3] or "").lower()) if match else None
        if match is None or not (match[2] or name):
            raise UnknownUnit(tr('"{unit}" is not a unit').format(unit=text.strip()))
        own, own_dimension = UNITS[name] if name else read_unit(match[2])
        power = int(match[4] or match[5] or 1) * (-1 if match[1] == "/" else 1)
        size, dimension = size * own**power, tuple(a + power * b for a, b in zip(dimension, own_dimension, strict=True))
        rest = rest[match.end() :]
    return size, dimension


def read_number(text: str, point: str = ".") -> float:
    """A point or a comma may mark the decimals. `point` is the one that the writer usually takes."""
    digits, exponent = re.match(r"([^eE]*)(.*)", re.sub(r"\s", "", text)).groups()  # type: ignore[union-attr]
    marks = re.findall(r"[.,]", digits)
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", digits) and not exponent and "," in (marks[0], point):
        message = tr('"{text}" could be {small} or {large}. Type {small} or {large}')
        small = f"{float(digits.replace(',', '.')):g}"
        small = small.replace(".", point) + "0" * (point == "," and bool(re.search(r"\.\d{3}$", small)))
        raise AmbiguousNumber(message.format(text=text.strip(), small=small, large=re.sub(r"[.,]", "", digits)))
    if len(marks) > 1:
        grouped = re.fullmatch(r"([-+]?\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?", digits)
        if grouped is None:
            raise AmbiguousNumber(tr('"{text}" is not a number').format(text=text.strip()))
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    return float(digits.replace(",", ".") + exponent)


def read_quantity(text: str, point: str = ".") -> tuple[float, Dimension | None]:
    """One number and perhaps a unit. The dimension is None for a bare number."""
    match = re.fullmatch(rf"([-+]?\s*{NUMBER})(.*)", tidied(text), re.DOTALL)
    if match is None:
        raise UnknownUnit(tr('"{text}" is not a number').format(text=text.strip()))
    number, (size, dimension) = read_number(match[1], point), read_unit(match[2])
    return number * size, dimension if match[2].strip() else None


def read_feet_and_inches(text: str, point: str = ".") -> float | None:
    """In mm, as builders write them; None if the text is something else.

    >>> [round(read_feet_and_inches(text) / INCH, 6) for text in ("5'-6\\"", "-5 ft 6 1/2 in", "1-1/2 in", "5' 6")]
    [66.0, -66.5, 1.5, 66.0]
    """
    match = _FEET_AND_INCHES.fullmatch(" ".join(tidied(text).split()))
    if match is None or not (match["feet"] or (match["whole"] and match["above"] and match["mark"])):
        return None
    if not (match["whole"] or match["above"]):
        return None
    feet, inches = (read_number(match[name] or "0", point) for name in ("feet", "whole"))
    inches += int(match["above"] or 0) / int(match["below"] or 1)
    if match["feet"] and inches >= 12:
        return None
    return (-1 if match["sign"] == "-" else 1) * (12 * feet + inches) * INCH


def refuse_two_values(text: str) -> None:
    """Typing beside the old value gives "3 m0 mm" or "5-12 kN", which FreeCAD would add up."""
    shape = re.sub(NUMBER, "0", _POWER.sub("", tidied(text)))
    outside_brackets = re.sub(r"\([^()]*\)", "()", shape)
    if re.search(r"[\w'\"°%]\s*0", shape) or re.search(r"[\w'\"°%)]\s*-0", outside_brackets):
        message = tr('"{text}" looks like two values run together. Type one, or a sum such as 5 kN - 2 kN')
        raise AmbiguousNumber(message.format(text=text.strip()))


def convert(value: float, dimension: Dimension | None, unit: str) -> float:
    """Into `unit`; NaN if it is of another kind. Where a force is wanted, a mass stands for its weight."""
    size, wanted = read_unit(unit)
    if dimension is None or dimension == wanted:
        return value if dimension is None else value / size
    weight = (dimension[0], dimension[1] + 1, dimension[2] - 2, *dimension[3:])
    return value * GRAVITY / size if dimension[0] == 1 and weight == wanted else nan
