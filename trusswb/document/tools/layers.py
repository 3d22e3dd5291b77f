"""A bar set for each layer or group of a drawing, since those usually stand for sections."""

from ...text import tr
from ..host.types import DocumentObject, TrussObject
from ..make import make_bars
from ..references.sources import is_container, leaves


def layers_of(truss: TrussObject) -> dict[str, list[DocumentObject]]:
    """By name, if there are several. FreeCAD's DXF import may also give each layer as one compound."""
    found: dict[DocumentObject | None, list[DocumentObject]] = {}
    for obj in leaves(truss.Sources):
        groups = [each for each in obj.InList if is_container(each) and obj in each.Group]
        is_compound = obj.TypeId == "Part::Feature" and not obj.Shape.isNull() and obj.Shape.ShapeType == "Compound"
        found.setdefault(groups[-1] if groups else obj if is_compound else None, []).append(obj)
    chosen = set(leaves(truss.Sources))
    layers = {
        owner.Label: [owner] if set(leaves([owner])) <= chosen else members for owner, members in found.items() if owner
    }
    return layers if len(found) > 1 else {}


def add_layer_sets(truss: TrussObject) -> None:
    for name, objects in layers_of(truss).items():
        make_bars(truss, objects, label=tr("{layer} bars").format(layer=name))
