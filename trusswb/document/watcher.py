"""The document observer that takes results away the moment that something they depend on changes."""

from __future__ import annotations

import FreeCAD

from ..text import tr
from . import analysis
from .host import schemas
from .host.properties import OUTPUT
from .host.types import DocumentObject
from .items.truss import TRUSS
from .outcome import Outcome
from .references import sources
from .references.storage import refresh_records
from .tools import spreadsheet
from .workshop import drawing

SILENT = ("Status", "Anchors", "References", "Visibility", "Label2")
RESULTS = {name for name, prop in TRUSS.properties.items() if prop.flags & OUTPUT}


class Watcher:
    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        # This runs for each property of any object, and for each cell of a sheet, so it reads as little as it can.
        if obj in spreadsheet.being_filled or name in SILENT or (name in RESULTS and schemas.type_of(obj) == "Truss"):
            return
        if type(obj).__name__ == "Sheet" and not any(obj in live.upstream.values() for live in analysis.lives.values()):
            return
        document = obj.Document if obj.Name is not None else None
        if document is None or document.Restoring:
            return
        key = document.Name, obj.ID
        sources.note_change(key, obj, name)
        for live in list(analysis.lives.values()):
            if name == "cells" and key in live.upstream and not (document.Recomputing or document.Transacting):
                _touch_readers(obj, live)
            if not live.is_stale and _matters(live, key, obj, name):
                self._outdate(live)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        key = sources.key_of(obj)
        if analysis.lives.pop(key, None) and not obj.Document.Transacting:
            spreadsheet.update_sheets(obj, Outcome(tr("The truss was deleted.")), may_wait=False)
            drawing.update_drawings(obj, Outcome(tr("The truss was deleted.")))
        for live in list(analysis.lives.values()):
            if key in live.upstream or key in live.containers:
                live.upstream.pop(key, None)
                self._outdate(live)

    def slotChangedDocument(self, document: FreeCAD.Document, name: str) -> None:
        if name in ("Label", "CreatedBy", "Company") and not document.Restoring:  # they stand in title blocks
            for live in [live for key, live in analysis.lives.items() if key[0] == document.Name]:
                drawing.update_drawings(live.truss, live.outcome)

    def slotDeletedDocument(self, document: FreeCAD.Document) -> None:
        sources.forget_document(document.Name)
        for key in list(analysis.lives):
            if key[0] == document.Name:
                del analysis.lives[key]
        for live in list(analysis.lives.values()):
            if any(name == document.Name for name, _ in live.upstream):
                self._outdate(live)

    def slotRecomputedDocument(self, document: FreeCAD.Document) -> None:
        for live in map(analysis.live_of, schemas.trusses_in(document)):
            if live.is_stale:  # it may have been skipped for a source that it has only just got
                analysis.watch_upstream(live)
            live.is_published &= not live.is_stale  # the reason may be another one now
            analysis.current(live.truss)

    def slotUndoDocument(self, document: FreeCAD.Document) -> None:
        """Undo also puts back old values of the result properties, and may bring back a deleted truss."""
        for truss in schemas.trusses_in(document):
            live = analysis.live_of(truss)
            if live.is_stale:
                truss.touch()
            analysis.publish(live)

    slotRedoDocument = slotAbortTransaction = slotUndoDocument

    def slotStartSaveDocument(self, document: FreeCAD.Document, path: str) -> None:
        refresh_records(document)
        spreadsheet.catch_up()

    @staticmethod
    def _outdate(live: analysis.Live) -> None:
        analysis.mark_stale(live)
        document = live.truss.Document
        if document.Transacting:
            return
        live.truss.touch()
        if not (document.Recomputing or live.is_edited):
            analysis.publish(live)


def _touch_readers(sheet: DocumentObject, live: analysis.Live) -> None:
    """After 1.1, FreeCAD does not always recompute what reads a changed cell by its alias."""
    for obj in sheet.InList:
        if obj.ExpressionEngine and sources.key_of(obj) in live.upstream:
            obj.touch()


def _matters(live: analysis.Live, key: sources.ObjectKey, obj: DocumentObject, name: str) -> bool:
    if name == "Group" and hasattr(obj, "Placement"):  # a source may just have been put into this container
        return key in live.containers or any(
            sources.key_of(member) in live.upstream or sources.key_of(member) in live.containers for member in obj.Group
        )
    if key not in live.upstream:
        return key in live.containers and name == "Placement"
    if name == "Label":
        return bool(schemas.type_of(obj))
    if kind := schemas.type_of(obj):
        prop = schemas.SCHEMAS[kind].properties.get(name)
        return prop is None or not prop.flags & OUTPUT
    return name == "Shape" or "Touched" in obj.State


WATCHER = Watcher()
FreeCAD.addDocumentObserver(WATCHER)
