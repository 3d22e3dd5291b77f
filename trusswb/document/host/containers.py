"""The Parts and bodies around an object. `getGlobalPlacement` is not used, since FreeCAD 27.2 removes it."""

import FreeCAD

from .types import DocumentObject


def containers_of(obj: DocumentObject) -> list[DocumentObject]:
    parent = obj.getParentGeoFeatureGroup()
    return [parent, *containers_of(parent)] if parent is not None else []


def container_placement(obj: DocumentObject) -> FreeCAD.Placement:
    placement = FreeCAD.Placement()
    for container in containers_of(obj):
        placement = container.Placement.multiply(placement)
    return placement
