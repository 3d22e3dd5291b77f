"""What runs when FreeCAD starts. It imports nothing heavy until a document with a truss turns up."""

from __future__ import annotations

from collections.abc import Callable

import FreeCAD

from .host.types import DocumentObject

view_attachers: list[Callable[[DocumentObject], None]] = []  # the GUI adds one


def attach_view(obj: DocumentObject) -> None:
    for attach in view_attachers:
        attach(obj)


class Reviver:
    """A file saved without the workbench has lost its proxies, and one saved without a GUI has no views."""

    def slotActivateDocument(self, document: FreeCAD.Document) -> None:
        if document.Restoring:
            return
        candidates = document.findObjects("App::FeaturePython") + document.findObjects("Part::FeaturePython")
        ours = [obj for obj in candidates if hasattr(obj, "TrussType")]
        orphans = [obj for obj in ours if obj.Proxy is None]
        if orphans:
            from .objects import PROXIES

            for obj in sorted(orphans, key=lambda each: each.TrussType == "Truss"):
                if obj.TrussType in PROXIES:
                    if obj.TrussType == "Truss":
                        obj.UpToDate = False  # its drawing may have been edited meanwhile
                    obj.Proxy = PROXIES[obj.TrussType]()
                    obj.Proxy.onDocumentRestored(obj)
                    obj.touch()
        for obj in ours:
            attach_view(obj)
        if ours:
            from .analysis import finish_opening

            finish_opening(document)


FreeCAD.addDocumentObserver(Reviver())
