"""Checking options, and putting a new object into a document."""

from __future__ import annotations

import re
from collections.abc import Mapping

import FreeCAD

from ..core.errors import ModelError
from ..text import tr
from .host import schemas
from .host.properties import OUTPUT, three
from .host.types import DocumentObject, TrussObject, Value
from .host.units import span_ratio
from .objects import PROXIES
from .references.picks import Pick
from .references.scope import IN_BOX
from .references.sources import Sources
from .references.storage import store_picks
from .startup import attach_view

NOT_OPTIONS = ("TrussType", "FormatVersion", "Objects", "Sources", "Items")


AXIS_OPTIONS = {
    "force": "Force",
    "moment": "Moment",
    "line_load": "Line",
    "end_line_load": "EndLine",
    "displacement": "Displacement",
    "springs": "Spring",
    "rotation_springs": "RotationSpring",
}


def boxed(options: dict[str, Value]) -> dict[str, Value]:
    if "box" in options:
        corners = options.pop("box")
        if not isinstance(corners, (tuple, list)) or len(corners) != 2:
            raise ModelError(tr("box must be two opposite corners."))
        options |= {"rule": IN_BOX, "box_from": corners[0], "box_to": corners[1]}
    return options


def checked(type_name: str, options: Mapping[str, Value]) -> dict[str, Value]:
    """Values ready to assign, from options that are property names, or those names in snake case."""
    schema, values = schemas.SCHEMAS[type_name], {}
    inputs = [name for name, prop in schema.properties.items() if not prop.flags & OUTPUT and name not in NOT_OPTIONS]
    names = {re.sub(r"(?<!^)(?=[A-Z])", "_", name).lower(): name for name in inputs}
    for option, value in options.items():
        if names.get(option, option) == "DeflectionLimit" and (ratio := span_ratio(value)):
            values["DeflectionRatio"] = ratio
        elif AXIS_OPTIONS.get(option, "") + "X" in inputs:
            for axis, part in zip("XYZ", three(value, option), strict=True):
                values[AXIS_OPTIONS[option] + axis] = schema.convert(AXIS_OPTIONS[option] + axis, part, option)
        elif (name := names.get(option, option)) in inputs:
            values[name] = schema.convert(name, value, option)
        else:
            raise TypeError(f"{type_name} has no option {option!r}. Its options are {', '.join(names)}.")
    return values


def assign(obj: DocumentObject, values: Mapping[str, Value]) -> None:
    """A timber class comes first, since it brings values that the others may override."""
    for name in sorted(values, key=lambda name: name != "TimberClass"):
        setattr(obj, name, values[name])


def new_object(
    document: FreeCAD.Document, type_name: str, label: str | None, values: Mapping[str, Value]
) -> DocumentObject:
    obj = document.addObject(
        "Part::FeaturePython" if type_name in schemas.SHAPED_TYPES else "App::FeaturePython", type_name
    )
    obj.Proxy = PROXIES[type_name]()
    obj.Proxy.set_up(obj)
    assign(obj, values)
    if label:
        obj.Label = label
    attach_view(obj)
    return obj


def require_truss(truss: TrussObject) -> TrussObject:
    if not hasattr(truss, "TypeId") or schemas.type_of(truss) != "Truss":
        raise TypeError(f"The first argument is a truss from make_truss, not {truss!r}")
    return truss


def new_item(
    truss: TrussObject, type_name: str, label: str | None, values: Mapping[str, Value], picks: list[Pick] | None = None
) -> DocumentObject:
    document = require_truss(truss).Document
    if any(pick.source.Document is not document for pick in picks or []):
        raise ModelError(tr("References must be in the same document as the truss."))
    item = new_object(document, type_name, label, values)
    if picks:
        store_picks(item, picks, Sources())
    truss.Items = [*truss.Items, item]
    return item
