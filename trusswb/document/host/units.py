"""The one place that converts between FreeCAD's internal units and mm, N, MPa, kg/m³ and K."""

from __future__ import annotations

from functools import lru_cache
from math import isfinite
from numbers import Real

import FreeCAD

from ...core import ModelError
from ...report import units as display
from ...text import tr
from .types import Value

Quantity = FreeCAD.Units.Quantity

# By schema number, which is the same in 0.20 and 1.0; the others are in mm.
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


def to_number(value: Value, unit: str, name: str) -> float:
    """A number in `unit`, from such a number, a string with a unit, or a Quantity."""
    found = None
    if isinstance(value, Real) and not isinstance(value, bool):
        found = float(value)
    elif isinstance(value, (str, Quantity)) and str(value).strip():
        try:
            quantity = Quantity(value)
        except (ValueError, RuntimeError):
            quantity = None
        if quantity is not None and quantity.Unit == FreeCAD.Units.Unit():
            found = quantity.Value
        elif quantity is not None and unit and quantity.Unit == one(unit).Unit:
            found = quantity.Value / one(unit).Value
    if found is None or not isfinite(found):
        wanted = tr("a number in {unit} or a quantity of that kind").format(unit=unit) if unit else tr("a plain number")
        raise ModelError(tr("{name} must be {wanted}, not {value!r}").format(name=name, wanted=wanted, value=value))
    return found


def from_internal(quantity: FreeCAD.Units.Quantity, unit: str) -> float:
    return quantity.Value / one(unit).Value


def to_internal(number: float, unit: str) -> FreeCAD.Units.Quantity:
    return Quantity(number * one(unit).Value, one(unit).Unit)


def display_units(point: str = ".") -> display.UnitSystem:
    return display.UnitSystem(SCHEMAS.get(FreeCAD.Units.getSchema(), display.MILLIMETRES), point)
