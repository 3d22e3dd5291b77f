"""What the user has selected, as references and as the truss that is meant."""

from itertools import zip_longest

import FreeCAD
import FreeCADGui
import numpy as np
import Part

from ..core import ModelError
from ..document.host import schemas
from ..document.host.types import DocumentObject, Reference, TrussObject
from ..document.references.sources import leaves
from ..numerics.arrays import Array
from ..text import tr


def resolve(top: DocumentObject, path: str) -> Reference:
    """The object and element at the end of a selection path. A link on the way stands for what lies inside it."""
    *steps, element = path.split(".")
    steps = [step for step in steps if not step.startswith(";")]  # 1.0's mapped element name
    obj = top
    while steps and not (obj.isDerivedFrom("App::Link") or steps[0].isdigit()):
        obj = obj.getSubObject(steps.pop(0) + ".", 1)
    return obj, ".".join([*steps, element]) if element else ""


def selected() -> list[Reference]:
    return [
        resolve(each.Object, path)
        for each in FreeCADGui.Selection.getSelectionEx("", 0)
        for path in each.SubElementNames or [""]
    ]


def selected_geometry() -> list[Reference]:
    return [
        (obj, name) for obj, name in selected() if schemas.type_of(obj) not in ("Truss", "Solids", *schemas.ITEM_TYPES)
    ]


def candidates() -> list[TrussObject]:
    """The trusses that the selection may mean: those selected, else those it belongs to, else the visible ones."""
    trusses, objects = schemas.trusses_in(FreeCAD.ActiveDocument), {obj for obj, _ in selected()}
    found = [truss for truss in trusses if truss in objects]
    found = found or [truss for truss in trusses if objects & {*truss.Items, *leaves(truss.Sources)}] or trusses
    return [truss for truss in found if truss.Visibility] or found


def meant_truss() -> TrussObject:
    found = candidates()
    if len(found) != 1:
        raise ModelError(
            tr("There are several trusses. Select the one you mean in the tree as well.")
            if found
            else tr("Select a sketch and press New truss first.")
        )
    return found[0]


def picked_on_lines() -> Array:
    """Where each selected line was clicked, or else its middle."""
    points = []
    for each in FreeCADGui.Selection.getSelectionEx("", 0):
        clicks = list(each.PickedPoints) if len(each.PickedPoints) == len(each.SubElementNames) else []
        for path, click in zip_longest(each.SubElementNames, clicks):
            if "Edge" in path.rpartition(".")[2]:
                edge = Part.getShape(each.Object, path, needSubElement=True)
                points.append(tuple(click if click is not None and click.Length else edge.CenterOfMass))
    return np.reshape(points, (-1, 3))
