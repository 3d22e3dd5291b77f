"""A hidden document that lasts for one job."""

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD


@contextmanager
def scratch_document(name: str) -> Iterator[FreeCAD.Document]:
    """The user's document stays the active one. Either may be closed while the job runs."""
    active = FreeCAD.ActiveDocument.Name if FreeCAD.ActiveDocument else ""
    document = FreeCAD.newDocument(name, hidden=True, temp=True)
    name = document.Name
    try:
        _activate(active)
        yield document
    finally:
        active = FreeCAD.ActiveDocument.Name if FreeCAD.ActiveDocument else ""
        if name in FreeCAD.listDocuments():
            FreeCAD.closeDocument(name)
        _activate(active)


def _activate(name: str) -> None:
    if name in FreeCAD.listDocuments():
        FreeCAD.setActiveDocument(name)
