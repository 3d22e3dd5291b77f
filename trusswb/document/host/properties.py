"""Properties declared in tables, and read and written in our units."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose, isfinite, isnan

import FreeCAD

from ...core import ModelError
from ...text import tr
from . import units
from .types import DocumentObject, Value, ViewObject

READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
# Only types that both 0.20 and 1.0 have. A plain Quantity forgets its unit, so `ensure` sets it on every opening.
UNIT_OF_TYPE = {
    "Length": "mm",
    "Distance": "mm",
    "Area": "mm^2",
    "Angle": "deg",
    "Force": "N",
    "Pressure": "MPa",
    "Acceleration": "mm/s^2",
}

RESULT = READ_ONLY | OUTPUT


@dataclass(frozen=True)
class Property:
    name: str
    kind: str  # a FreeCAD property type without 'App::Property', or a unit for a plain Quantity
    default: Value  # for an Enumeration its choices, the default first
    tip: str
    flags: int = 0
    since: int = 1  # the format that brought it
    old_choices: tuple[int, ...] = ()  # how many of its choices format 1 had, and format 2, if not all
    shown_as: str = ""  # the kind of unit in a panel, if not the usual one of its unit
    item_unit: str = ""  # of the numbers in a list
    label: str = ""  # in a panel
    when: Callable[[DocumentObject], object] | None = None  # whether it is used, if it is not always

    @cached_property
    def type_name(self) -> str:
        return self.kind if self.kind[0].isupper() and self.kind.isalpha() and len(self.kind) > 1 else "Quantity"

    @cached_property
    def unit(self) -> str:
        return self.kind if self.type_name == "Quantity" else UNIT_OF_TYPE.get(self.kind, "")


class Schema:
    """The properties of one kind of object, by group."""

    def __init__(self, groups: dict[str, Iterable[Property]], since: int = 1) -> None:
        self.since = since
        self.group = {prop.name: group for group, props in groups.items() for prop in props}
        self.properties = {prop.name: prop for props in groups.values() for prop in props}
        self.newer = {name: prop for name, prop in self.properties.items() if prop.since > 1 or prop.old_choices}

    def ensure(self, obj: DocumentObject | ViewObject) -> None:
        """Add whatever is missing, so that older files gain new properties."""
        present = set(obj.PropertiesList)
        for name, prop in self.properties.items():
            if name not in present:
                obj.addProperty(f"App::Property{prop.type_name}", name, self.group[name], prop.tip, prop.flags)
            if prop.type_name == "Quantity":
                setattr(obj, name, units.one(prop.unit).Unit)
            if prop.old_choices and name in present and obj.getEnumerationsOfProperty(name) != list(prop.default):
                chosen = getattr(obj, name)
                setattr(obj, name, list(prop.default))
                setattr(obj, name, chosen)
            if name in present or prop.default is None:
                continue
            value = units.to_internal(prop.default, prop.unit) if prop.unit else prop.default
            setattr(obj, name, list(value) if prop.kind == "Enumeration" else value)

    def format_needed(self, obj: DocumentObject) -> int:
        """The oldest format that holds all that the object uses. An older release refuses a newer one."""

        def needed(prop: Property) -> int:
            value: Value = getattr(obj, prop.name)
            if prop.kind == "Enumeration":
                index = prop.default.index(value)
                return max(prop.since if index else 1, 1 + sum(index >= count for count in prop.old_choices))
            value = units.from_internal(value, prop.unit) if prop.unit else value
            if prop.default is None:
                return prop.since if any(value) else 1
            usual = isclose(value, prop.default) if isinstance(value, float) else value == prop.default
            return 1 if usual else prop.since

        return max([self.since, *map(needed, self.newer.values())])

    def relevance(self, obj: DocumentObject) -> dict[str, bool]:
        """For each property that is not always used, whether it is now. Editor, panels and report show only those."""
        return {name: bool(prop.when(obj)) for name, prop in self.properties.items() if prop.when}

    def show_relevant(self, obj: DocumentObject) -> None:
        for name, used in self.relevance(obj).items():
            if ("Hidden" in obj.getEditorMode(name)) == used:
                obj.setPropertyStatus(name, "-Hidden" if used else "Hidden")

    def is_switch(self, name: str) -> bool:
        """Whether a change of it may make other properties relevant."""
        prop = self.properties.get(name)
        return (
            prop is not None and (prop.kind in ("Bool", "Enumeration") or name == "Pitch") and not prop.flags & OUTPUT
        )

    def read(self, obj: DocumentObject, name: str) -> Value:
        prop, value = self.properties[name], getattr(obj, name)
        if prop.unit:
            value = units.from_internal(value, prop.unit)
        if prop.flags & OUTPUT or not isinstance(value, (float, FreeCAD.Vector)):
            return value
        if not isfinite(value if isinstance(value, float) else value.Length):
            raise ModelError(tr("{name} is not a finite number").format(name=name))
        return value

    def convert(self, name: str, value: Value, called: str) -> Value:
        """A script's value, checked and ready to assign; `called` is what the script calls it."""
        prop = self.properties[name]
        if prop.unit or prop.kind == "Float":
            number = units.to_number(value, prop.unit, called)
            return units.to_internal(number, prop.unit) if prop.unit else number
        if prop.kind in ("Vector", "VectorDistance"):
            return FreeCAD.Vector(*(units.to_number(part, "mm", called) for part in three(value, called)))
        if prop.kind == "FloatList":
            parts = list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]
            return [units.to_number(part, prop.item_unit, called) for part in parts]
        if prop.kind == "Enumeration":
            words = str(value).lower().replace("_", " ")
            matches = [choice for choice in prop.default if choice.lower() == words]
            matches = matches or [choice for choice in prop.default if choice.lower().startswith(f"{words} ")]
            if len(matches) != 1:
                raise ModelError(
                    tr("{name} must be one of {choices}, not {value!r}").format(
                        name=called, choices=list(prop.default), value=value
                    )
                )
            return matches[0]
        if prop.kind == "StringList":
            value = [value] if isinstance(value, str) else list(value)
        wanted = {"Integer": int, "String": str, "Bool": bool, "Map": dict}.get(prop.kind, object)
        if not isinstance(value, wanted):
            raise ModelError(
                tr("{name} must be {wanted}, not {value!r}").format(name=called, wanted=wanted.__name__, value=value)
            )
        return value

    def publish(self, obj: DocumentObject, values: dict[str, Value]) -> None:
        """Write outputs, leaving alone those that already hold the value: each write costs a redraw of the tree."""
        for name, value in values.items():
            if not hasattr(obj, name):
                continue
            old, unit = self.read(obj, name), self.properties[name].unit
            if isinstance(value, float) and (isclose(old, value, rel_tol=1e-11) or (isnan(old) and isnan(value))):
                continue
            if old != value:
                setattr(obj, name, units.to_internal(value, unit).Value if unit else value)


def three(value: Value, called: str) -> list[DocumentObject]:
    parts = list(value) if isinstance(value, (Iterable, FreeCAD.Vector)) and not isinstance(value, str) else []
    if len(parts) != 3:
        raise ModelError(tr("{name} must have three parts, X, Y and Z, not {value!r}").format(name=called, value=value))
    return parts


def xyz(prop: Property) -> list[Property]:
    """One property for each global axis."""
    return [replace(prop, name=prop.name + axis) for axis in "XYZ"]


def only(when: Callable[[DocumentObject], object], *properties: Property) -> list[Property]:
    """The properties, used only under that condition as well as their own."""

    def both(own: Callable[[DocumentObject], object] | None) -> Callable[[DocumentObject], object]:
        return when if own is None else lambda obj: when(obj) and own(obj)

    return [replace(prop, when=both(prop.when)) for prop in properties]


def since(version: int, *properties: Property) -> list[Property]:
    return [replace(prop, since=version) for prop in properties]
