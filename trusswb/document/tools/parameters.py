"""One number in a document that can be varied: a sketch dimension, a spreadsheet cell or a property."""

import re
from dataclasses import dataclass, replace

import FreeCAD

from ...core import ModelError
from ...text import tr
from ..host import schemas, units
from ..host.types import DocumentObject, TrussObject, Value
from ..references.sources import is_sketch

DIMENSIONS = ("Distance", "DistanceX", "DistanceY", "Radius", "Diameter", "Angle")
OUR_UNITS = ("mm", "mm^2", "mm^4", "N", "MPa", "N/mm", "kg/m^3", "deg", "K", "kg")
FROM_ZERO = {"mm": 1000.0, "N": 10e3, "deg": 45.0, "K": 40.0}  # how far an input of 0 is varied


@dataclass(frozen=True)
class Parameter:
    obj: DocumentObject
    name: str

    @property
    def label(self) -> str:
        return f"{self.obj.Label}: {self.name}"

    def _constraint(self) -> int | None:
        for at, constraint in enumerate(self.obj.Constraints if is_sketch(self.obj) else []):
            if constraint.Type in DIMENSIONS and self.name in (constraint.Name, f"Constraint{at + 1}"):
                return at
        return None

    def _raw(self) -> Value:
        at = self._constraint()
        value = getattr(self.obj, self.name, None) if at is None else self.obj.getDatum(at)
        if isinstance(value, bool) or not isinstance(value, (int, float, units.Quantity)):
            raise ModelError(tr("{name} is not a dimension, cell or property with a number.").format(name=self.label))
        return value

    @property
    def is_whole(self) -> bool:
        """A cell is whole if a count is set from it."""
        if self.obj.TypeId != "Spreadsheet::Sheet":
            return isinstance(self._raw(), int)
        return isinstance(self._raw(), int) and any(
            re.search(rf"\.{re.escape(self.name)}\b", expression)
            and isinstance(getattr(reader, path.lstrip("."), None), int)
            for reader in self.obj.InList
            for path, expression in reader.ExpressionEngine
        )

    @property
    def is_named(self) -> bool:
        """By the user, or as a measure of a generated truss."""
        if self.obj.TypeId == "Spreadsheet::Sheet":
            return bool(self.obj.getCellFromAlias(self.name))
        if is_sketch(self.obj):
            return not re.fullmatch(r"Constraint\d+", self.name)
        return self.obj.TypeId == "App::VarSet" or (schemas.type_of(self.obj) == "Layout" and bool(self.value))

    def on(self, obj: DocumentObject) -> "Parameter":
        """The same, of a copy of its object."""
        return replace(self, obj=obj)

    def usual_range(self) -> tuple[float, float]:
        value = self.value
        if self.is_whole:
            return min(value, max(value - 4, 2)), value + 4
        low, high = sorted((0.5 * value, 1.5 * value or FROM_ZERO.get(self.unit, 1.0)))
        return low, high

    def text(self, value: float) -> str:
        return units.shown(value, self.unit)

    @property
    def unit(self) -> str:
        raw = self._raw()
        if not isinstance(raw, units.Quantity) or raw.Unit == FreeCAD.Units.Unit():
            return ""
        return next((unit for unit in OUR_UNITS if units.one(unit).Unit == raw.Unit), raw.getUserPreferred()[2])

    @property
    def value(self) -> float:
        return units.to_number(self._raw(), self.unit, self.label)

    @property
    def driver(self) -> str:
        """The expression that sets it, or ''."""
        if self.obj.TypeId == "Spreadsheet::Sheet":
            content = self.obj.getContents(self._address())
            return (
                ""
                if re.fullmatch(r"=?\s*[-+]?[\d.]+(e[-+]?\d+)?\s*[A-Za-z°\"'/*^\d() ]*", content)
                and not re.search(r"[A-Z]+\d", content)
                else content
            )
        at = self._constraint()
        paths = (self.name,) if at is None else (f"Constraints[{at}]", f"Constraints.{self.obj.Constraints[at].Name}")
        return next((expression for path, expression in self.obj.ExpressionEngine if path.lstrip(".") in paths), "")

    def check_for(self, truss: TrussObject) -> None:
        if self.driver:
            raise ModelError(
                tr("{name} is set by the expression {text}. Sweep what that refers to.").format(
                    name=self.label, text=self.driver
                )
            )
        if self.obj is not truss and self.obj not in truss.OutListRecursive:
            raise ModelError(tr("{label} does not depend on {name}.").format(label=truss.Label, name=self.label))

    def _address(self) -> str:
        return self.obj.getCellFromAlias(self.name) or self.name

    def set(self, value: float) -> None:
        at, unit = self._constraint(), self.unit
        if at is not None:
            self.obj.setDatum(at, units.to_internal(value, unit))
        elif self.obj.TypeId == "Spreadsheet::Sheet":
            self.obj.set(
                self._address(), f"={value!r} {unit}" if unit else repr(round(value) if self.is_whole else value)
            )
        else:
            setattr(
                self.obj,
                self.name,
                units.to_internal(value, unit) if unit else round(value) if self.is_whole else value,
            )


def parameters_of(truss: TrussObject) -> list[Parameter]:
    """Whatever the truss depends on that is a number of its own: cells first, then dimensions, then properties."""
    cells, dimensions, properties = [], [], []
    for obj in dict.fromkeys([*truss.OutListRecursive, truss]):
        if obj.TypeId == "Spreadsheet::Sheet":
            cells += [
                Parameter(obj, obj.getAlias(name) or name)
                for name in obj.PropertiesList
                if re.fullmatch(r"[A-Z]{1,2}\d+", name)
            ]
        elif is_sketch(obj):
            named = [
                (each.Name or f"Constraint{at + 1}")
                for at, each in enumerate(obj.Constraints)
                if each.Type in DIMENSIONS and obj.getDriving(at)
            ]
            dimensions += [Parameter(obj, name) for name in named]
        else:
            used = schemas.relevance(obj) if schemas.type_of(obj) else {}
            locked = {"Hidden", "ReadOnly", "Output"}
            names = [
                name
                for name in obj.PropertiesList
                if not locked & {*obj.getEditorMode(name), *obj.getTypeOfProperty(name)}
            ]
            properties += [Parameter(obj, name) for name in names if used.get(name, True)]
    return [parameter for parameter in cells + dimensions + properties if _is_free(parameter)]


def _is_free(parameter: Parameter) -> bool:
    try:
        return parameter.value is not None and not parameter.driver
    except ModelError:
        return False
