"""The one place that converts between FreeCAD's internal units and mm, N, MPa, kg/m³ and K."""

from __future__ import annotations

import re
from functools import lru_cache
from math import isclose, isfinite, nan
from numbers import Real

import FreeCAD

from ... import measures
from ...core import ModelError
from ...files.quantities import (
    NUMBER,
    UNITS,
    AmbiguousNumber,
    UnknownUnit,
    convert,
    read_feet_and_inches,
    read_number,
    read_quantity,
    read_unit,
    refuse_two_values,
    tidied,
)
from ...report import units as display
from ...text import tr
from .types import Amount

Quantity = FreeCAD.Units.Quantity

# By schema number, which is the same from 0.20 to 1.1; the others are in mm.
SCHEMAS = {
    1: display.METRES,
    2: display.INCHES,
    3: display.INCHES,
    4: display.CENTIMETRES,
    5: display.FEET,
    7: display.FEET,
    9: display.METRES,
}


@lru_cache
def one(unit: str) -> FreeCAD.Units.Quantity:
    """One of our units as a quantity: 1 N is 1000 inside FreeCAD."""
    return Quantity(f"1 {unit}")


# The kind of unit in which a property of each of our units is shown.
SHOWN_AS = {
    "N": "force",
    "mm": "length",
    "mm^2": "area",
    "mm^4": "inertia",
    "MPa": "stress",
    "N/mm": "line load",
    "N/mm^3": "body force",
    "K": "temperature",
    "mm/s^2": "acceleration",
    "kg/m^3": "density",
    "kg": "mass",
    "N*mm": "moment",
}
HOST_WORDS = {
    "pi",
    "e",
    "sqrt",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "abs",
    "exp",
    "log",
    "thou",
    "mil",
    "mi",
    "lbf",
    "psi",
    "ksi",
    "in",
    "ft",
    "yd",
    "deg",
    "rad",
    "gon",
    "Torr",
}


def to_number(value: Amount, unit: str, name: str, point: str = ".") -> float:
    """A number in `unit`, from such a number, a string with a unit, or a Quantity."""
    found, cause = nan, ""
    if isinstance(value, Real) and not isinstance(value, bool):
        found = float(value)
    elif isinstance(value, Quantity):
        found = _from_quantity(value, unit)
    elif isinstance(value, str):
        try:
            found = _from_text(value, unit, point)
        except AmbiguousNumber as error:
            raise ModelError(f"{name}: {error}.") from None
        except (ValueError, RuntimeError, ArithmeticError) as error:
            cause = f": {error}" if isinstance(error, UnknownUnit) else ""
    if not isfinite(found):
        wanted = tr("a number in {unit} or a quantity of that kind").format(unit=unit) if unit else tr("a plain number")
        raise ModelError(
            tr("{name} must be {wanted}, not {value!r}").format(name=name, wanted=wanted, value=value) + cause
        )
    return found


def _from_quantity(quantity: FreeCAD.Units.Quantity, unit: str) -> float:
    if quantity.Unit == FreeCAD.Units.Unit():
        return quantity.Value
    if unit and quantity.Unit == one(unit).Unit:
        return quantity.Value / one(unit).Value
    length, mass, *others = quantity.Unit.Signature
    return nan if any(others) or mass != 1 else convert(quantity.Value, (mass, length, 0, 0, 0), unit)


def _from_text(text: str, unit: str, point: str) -> float:
    try:
        return convert(*read_quantity(text, point), unit)
    except UnknownUnit:
        if (length := read_feet_and_inches(text, point)) is not None:
            return convert(length, read_unit("mm")[1], unit)
        refuse_two_values(text)
        # Sums and fractions, such as 1 m + 5 cm or 3/8 in, are for FreeCAD. It skips letters that it does not know,
        # so it gets only words that it reads as we do.
        plain = re.sub(NUMBER, lambda match: _plain_number(match[0], point), tidied(text))
        words = set(re.findall(r"[^\W\d_]+", plain)) - HOST_WORDS
        if not plain or re.search(r"[^\w\s.+\-*/^()'\"°]", plain) or not all(map(_is_shared_unit, words)):
            raise
        return _from_quantity(Quantity(plain), unit)


def _plain_number(text: str, point: str) -> str:
    return text if text.isdigit() else repr(read_number(text, point))


def _is_shared_unit(word: str) -> bool:
    return word in UNITS and isclose(Quantity(f"1 {word}").Value, UNITS[word][0], rel_tol=1e-5)


def from_internal(quantity: FreeCAD.Units.Quantity, unit: str) -> float:
    return quantity.Value / one(unit).Value


def to_internal(number: float, unit: str) -> FreeCAD.Units.Quantity:
    return Quantity(number * one(unit).Value, one(unit).Unit)


def display_units(point: str = ".") -> display.UnitSystem:
    return display.UnitSystem(SCHEMAS.get(FreeCAD.Units.getSchema(), display.MILLIMETRES), point)


def is_us() -> bool:
    return SCHEMAS.get(FreeCAD.Units.getSchema()) in (display.INCHES, display.FEET)


measures.install_choice(is_us)


def shown(value: float, unit: str) -> str:
    """An input, in the user's units."""
    if unit in SHOWN_AS or not unit:
        return display_units().brief(SHOWN_AS.get(unit, ""), value)
    return str(to_internal(value, unit).UserString)


def span_ratio(value: object) -> float:
    """240 from "L/240", and 0 from anything else."""
    found = re.fullmatch(r"\s*(?:L|span)\s*/\s*(\d+)\s*", value, re.IGNORECASE) if isinstance(value, str) else None
    return float(found[1]) if found else 0.0
