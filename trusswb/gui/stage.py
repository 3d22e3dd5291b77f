"""Keeps every overlay in step with its truss and its camera, and tells the tables what is shown."""

from __future__ import annotations

from collections.abc import Callable
from weakref import WeakKeyDictionary

import FreeCAD
import FreeCADGui

from ..document import analysis
from ..document.host import progress_bar, schemas, units
from ..document.host.transactions import open_step
from ..document.host.types import DocumentObject, TrussObject, ViewObject
from ..document.outcome import Outcome
from ..document.references.sources import ObjectKey, key_of
from ..document.tools import spreadsheet
from . import room
from .overlay.camera import ZoomWatch, view_of
from .overlay.framing import Box, Covered
from .overlay.overlay import Overlay
from .pointer import Pointer
from .qt import QtCore, QtWidgets
from .sketch_preview import SketchPreview
from .status_progress import job_progress, status_progress
from .verdicts import Verdicts, worker

TICK, IDLE_TICK, SHEET_DELAY = 20, 100, 150  # ms

listeners: list[Callable[[], None]] = []
tickers: list[Callable[[], None]] = []
_overlays: dict[ObjectKey, Overlay] = {}
_rooms: WeakKeyDictionary[Overlay, tuple[Box, Covered, bool]] = WeakKeyDictionary()  # as they were last followed
_at_fault: set[ObjectKey] = set()
_due: set[ObjectKey] = set()
_timer = QtCore.QTimer()
_sheet_timer = QtCore.QTimer(FreeCADGui.getMainWindow())
_preview, _panels = SketchPreview(), room.Panels()


def add(overlay: Overlay) -> None:
    if not overlay.truss.Document.Temporary:
        _overlays[key_of(overlay.truss)] = overlay
        _due.add(key_of(overlay.truss))
        _timer.start(TICK)


def overlay_of(truss: TrussObject) -> Overlay | None:
    return _overlays.get(key_of(truss))


def active_overlays() -> list[Overlay]:
    document = FreeCAD.ActiveDocument
    return [overlay for key, overlay in _overlays.items() if document and key[0] == document.Name and overlay.is_alive]


def is_at_fault(obj: DocumentObject) -> bool:
    return key_of(obj) in _at_fault


def redraw(overlay: Overlay | None) -> None:
    if overlay is not None and overlay.is_alive and not overlay.truss.Document.Restoring:
        overlay.draw()
        notify()


def notify() -> None:
    for listener in listeners:
        listener()


def _published(truss: TrussObject, outcome: Outcome) -> None:
    overlay = overlay_of(truss)
    if overlay is None:
        return
    overlay.outcome, overlay.is_preview = outcome, False
    _preview.forget(overlay)
    verdicts.follow(overlay)
    if analysis.live_of(truss).is_stale or truss.Document.Restoring:
        # The colours go at once. The words can wait a tick, since a recompute usually follows.
        overlay.blank()
        _due.add(key_of(truss))
        _timer.start(TICK)
        notify()
    else:
        _due.discard(key_of(truss))
        _mark_faults(truss, outcome)
        redraw(overlay)
        if outcome.is_pending and _timer.interval() != TICK:
            _timer.start(TICK)


def _solving(truss: TrussObject) -> None:
    """A verdict on the old inputs would only take the interpreter from the new ones."""
    if overlay := overlay_of(truss):
        verdicts.withdraw(overlay)


def _mark_faults(truss: TrussObject, outcome: Outcome) -> None:
    faults = outcome.assembly.faults if outcome.assembly else {}
    for obj in (truss, *filter(schemas.type_of, truss.Items)):
        faulty = obj in faults or (obj is truss and outcome.study is None and outcome.is_fault)
        if faulty != is_at_fault(obj):
            _at_fault.symmetric_difference_update({key_of(obj)})
            obj.ViewObject.signalChangeIcon()


def tick() -> None:
    overlays = active_overlays()
    document = FreeCAD.ActiveDocument
    if document is not None and (document.Recomputing or document.Restoring):
        return
    if isinstance(QtWidgets.QApplication.activeModalWidget(), QtWidgets.QProgressDialog):
        return  # a long job is handling events, perhaps from inside an earlier tick
    verdicts.tick()
    if not _overlays and worker.is_idle:
        _timer.stop()
    if not overlays:
        return
    if (view := view_of(overlays[0].view.Document)) is not None:
        _zoom.watch(view)
    left, cameras, covered = 0.0, [overlay.camera for overlay in overlays], _panels.covered()
    shown = [(each, each.camera, _rooms.get(each, each.board.room)) for each in overlays if each.view.Visibility]
    for overlay in overlays:
        _follow_units(overlay.truss)
        if key_of(overlay.truss) in _due:
            _catch_up(overlay)
        if _preview.update(overlay) | overlay.follow_preferences():
            verdicts.follow(overlay)
            redraw(overlay)
        left = overlay.tick(left, covered)
    for overlay, camera, before in shown[: len(shown) == 1]:
        if camera is not None and not overlay.is_blank:
            room.follow_room(overlay, camera, before)
            _rooms[overlay] = overlay.board.room
    for follow in tickers:
        follow()
    pointer.tick()
    moving = cameras != [overlay.camera for overlay in overlays] or any(overlay.is_moving for overlay in overlays)
    interval = TICK if moving or pointer.is_in_view or _due or _preview.edits or not worker.is_idle else IDLE_TICK
    if interval != _timer.interval():
        _timer.setInterval(interval)


def _follow_units(truss: TrussObject) -> None:
    """Its messages have their units written in."""
    live = analysis.live_of(truss)
    if not live.is_stale and live.evaluator.is_us != units.is_us():
        analysis.evaluate(truss, trusted=True)


def _zoomed() -> None:
    """Only for a script: what the hand does comes as events, and the timer keeps up with those."""
    if not pointer.is_in_view and FreeCAD.ActiveDocument and not FreeCAD.ActiveDocument.Recomputing:
        left = 0.0
        for overlay in active_overlays():
            left = overlay.tick(left, overlay.covered)


def _catch_up(overlay: Overlay) -> None:
    """FreeCAD does not recompute after undo, a rename or a moved container. Here there is no Run button, so we do."""
    truss, document = overlay.truss, overlay.truss.Document
    outcome = analysis.current(truss)
    busy = FreeCADGui.Control.activeDialog() or open_step(document) or document.RecomputesFrozen
    if analysis.live_of(truss).is_stale and not outcome.is_fault and not busy:
        document.recompute([truss, *truss.InList])
    waiting = analysis.live_of(truss).is_stale and busy
    if not waiting:
        _due.discard(key_of(truss))
    outcome = analysis.current(truss)
    if (overlay.is_blank or overlay.outcome is not outcome) and not overlay.is_preview:
        overlay.outcome = outcome
        _mark_faults(truss, outcome)
        redraw(overlay)


class _Documents:
    def slotStartSaveDocument(self, document: FreeCAD.Document, path: str) -> None:
        for key, overlay in _overlays.items():
            if key[0] == document.Name and overlay.is_alive and overlay.view.PinnedCards != overlay.pins.lines():
                overlay.view.PinnedCards = overlay.pins.lines()

    def slotActivateDocument(self, document: FreeCAD.Document) -> None:
        QtCore.QTimer.singleShot(0, notify)

    def slotDeletedDocument(self, document: FreeCAD.Document) -> None:
        for key in [key for key in _overlays if key[0] == document.Name]:
            _overlays.pop(key).is_closed = True
        pointer.leave()
        _at_fault.difference_update([key for key in _at_fault if key[0] == document.Name])
        notify()

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if key_of(obj) in _overlays:
            _overlays[key_of(obj)].outcome = Outcome("")
            QtCore.QTimer.singleShot(0, notify)


class _Editing:
    def slotInEdit(self, view: ViewObject) -> None:
        """The Sketcher hides whatever depends on the sketch, but the forces are what the user is there to see."""
        from Show.SceneDetails.VProperty import VProperty

        hidden_by = getattr(view, "TempoVis", None)
        for overlay in active_overlays():
            for obj in (overlay.truss, *overlay.truss.Items):
                if hidden_by and hidden_by.has(VProperty(obj, "Visibility")):
                    obj.ViewObject.Visibility = hidden_by.stored_val(VProperty(obj, "Visibility"))


verdicts = Verdicts(redraw)
pointer, _zoom = Pointer(active_overlays), ZoomWatch(_zoomed)
_timer.timeout.connect(tick)
_sheet_timer.setSingleShot(True)
_sheet_timer.timeout.connect(spreadsheet.catch_up)
spreadsheet.postponers.append(lambda: _sheet_timer.isActive() or _sheet_timer.start(SHEET_DELAY))
analysis.listeners.append(_published)
analysis.before_solving.append(_solving)
progress_bar.displays.append(status_progress)
progress_bar.job_displays.append(job_progress)
FreeCAD.addDocumentObserver(_Documents())
FreeCADGui.addDocumentObserver(_Editing())
