"""A truss in a document of its own, in which values can be tried without changing the user's."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD

from ..host.containers import containers_of
from ..host.types import DocumentObject, TrussObject
from ..references.storage import refresh_records


@contextmanager
def hidden_copy(truss: TrussObject, owners: list[DocumentObject]) -> Iterator[list[DocumentObject]]:
    active = FreeCAD.ActiveDocument
    refresh_records(truss.Document)
    containers = [each for obj in truss.OutListRecursive for each in containers_of(obj)]
    wanted = list(dict.fromkeys([truss, *owners, *containers]))
    document = FreeCAD.newDocument("TrussSweep", hidden=True, temp=True)
    try:
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)
        copies = document.copyObject(wanted, True)
        document.recompute()
        yield [copies[wanted.index(obj)] for obj in (truss, *owners)]
    finally:
        FreeCAD.closeDocument(document.Name)
        if active is not None:
            FreeCAD.setActiveDocument(active.Name)
