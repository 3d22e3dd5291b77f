"""Names for the objects and values that FreeCAD hands around. Properties are added at run time, by schemas."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Protocol, Union

import FreeCAD

Amount = Union[float, str, "FreeCAD.Units.Quantity"]  # a number in our units, a text with a unit, or a quantity
Value = Any  # of a property: its schema says of which type


class DocumentObject(Protocol):
    Name: str
    Label: str
    Document: FreeCAD.Document

    def __getattr__(self, name: str) -> Value: ...

    def __setattr__(self, name: str, value: Value) -> None: ...


class ViewObject(Protocol):
    Object: DocumentObject

    def __getattr__(self, name: str) -> Value: ...

    def __setattr__(self, name: str, value: Value) -> None: ...


class SketchObject(DocumentObject, Protocol):
    """A `Sketcher::SketchObject`."""


class SheetObject(DocumentObject, Protocol):
    """A `Spreadsheet::Sheet`."""


class TrussObject(DocumentObject, Protocol):
    """With the properties of `items.truss`."""


class BarsObject(DocumentObject, Protocol):
    """With the properties of `items.bar_set`."""


class SupportObject(DocumentObject, Protocol):
    """With the properties of `items.supports`."""


class LoadObject(DocumentObject, Protocol):
    """With the properties of `items.loads`."""


class CombinationObject(DocumentObject, Protocol):
    """With the properties of `items.combinations`."""


class LayoutObject(DocumentObject, Protocol):
    """With the layout properties of `items.generated`."""


Reference = tuple[DocumentObject, str]  # an object and the name of an element, or "" for all of it
References = DocumentObject | Reference | Iterable["References"] | None


Incline = Amount | Iterable[float] | References  # an angle, a vector or an edge
