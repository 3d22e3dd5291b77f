"""What our objects have in common, and telling them apart. Property names, types and choices are the file format."""

from __future__ import annotations

from collections.abc import Iterable

import FreeCAD

from ...text import marked as _
from .properties import HIDDEN, READ_ONLY, RESULT, Property, Schema
from .types import DocumentObject, TrussObject, Value

FORMAT_VERSION = 4
AUTOMATIC = _("Automatic")


def _common(type_name: str) -> list[Property]:
    return [
        Property(
            "TrussType", "String", type_name, _("What the Truss workbench takes this object for"), HIDDEN | READ_ONLY
        ),
        Property("FormatVersion", "Integer", 1, _("The oldest format that holds this object"), HIDDEN | READ_ONLY),
        Property("Status", "String", "", _("The state of this object, or what is wrong with it"), RESULT),
    ]


ITEM_TYPES = ("Bars", "Support", "Load", "Combination", "Mass", "Traffic", "Sideways", "Connection")
SHAPED_TYPES = ("Layout", "Network", "AddedBar", "Solids")
SCHEMAS: dict[str, Schema] = {}  # filled by the modules in `items`


def declare(type_name: str, groups: dict[str, Iterable[Property]], since: int = 1) -> Schema:
    SCHEMAS[type_name] = Schema(groups | {"Truss": [*_common(type_name), *groups.get("Truss", [])]}, since)
    return SCHEMAS[type_name]


def relevance(obj: DocumentObject) -> dict[str, bool]:
    return SCHEMAS[obj.TrussType].relevance(obj)


def type_of(obj: DocumentObject) -> str:
    """A key of SCHEMAS, or '' for an object that is not ours."""
    kind = getattr(obj, "TrussType", "") if obj is not None and obj.TypeId.endswith("::FeaturePython") else ""
    return kind if kind in SCHEMAS else ""


def read(obj: DocumentObject, name: str) -> Value:
    return SCHEMAS[obj.TrussType].read(obj, name)


def read_xyz(obj: DocumentObject, name: str) -> list[Value]:
    return [read(obj, name + axis) for axis in "XYZ"]


def items_of(truss: TrussObject, type_name: str) -> list[DocumentObject]:
    return [item for item in dict.fromkeys(truss.Items) if type_of(item) == type_name]


def trusses_in(document: FreeCAD.Document) -> list[DocumentObject]:
    return [obj for obj in document.findObjects("App::FeaturePython") if type_of(obj) == "Truss"] if document else []


def trusses_of(obj: DocumentObject) -> list[DocumentObject]:
    """The trusses that have the object as an item or a source."""
    return [
        other for other in dict.fromkeys(obj.InList) if type_of(other) == "Truss" and obj in other.Items + other.Sources
    ]


def is_newer(obj: DocumentObject) -> bool:
    return hasattr(obj, "TrussType") and getattr(obj, "FormatVersion", 0) > FORMAT_VERSION


def joints_of(obj: DocumentObject) -> str:
    """Of a truss or a bar set. While an old document opens, it may not have that property yet."""
    return str(getattr(obj, "Joints", "Pinned"))
