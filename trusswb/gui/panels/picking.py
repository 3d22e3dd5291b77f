"""The list of what an object refers to, edited by picking in the 3D view."""

from collections.abc import Callable

import FreeCAD
import FreeCADGui
import numpy as np

from ...core import ModelError
from ...document.host import schemas
from ...document.host.types import DocumentObject, Reference
from ...document.items.connections import ALL_JOINTS
from ...document.references.picks import LINE, MAIN, Pick, make_picks
from ...document.references.scope import BETWEEN, PICKED
from ...document.references.sources import Sources
from ...document.references.storage import describe, load_picks, replace_picks
from ...drawing.layouts import JOINT_PARTS, LINE_PARTS
from ...text import tr
from .. import selection, stage
from ..qt import QtCore, QtGui, QtWidgets, button, icon_path, plain_label, row

MOST_ROWS = 300


class ReferenceList(QtWidgets.QWidget):
    """While the panel is open, picking something adds it, and picking it again takes it out."""

    def __init__(self, obj: DocumentObject, changed: Callable[[], None], complain: Callable[[str], None]) -> None:
        super().__init__()
        self.obj, self.changed, self.complain = obj, changed, complain
        self.next_role = MAIN  # a slope or a section takes the next pick only
        self.list = QtWidgets.QListWidget()
        self.list.setSelectionMode(QtWidgets.QAbstractItemView.ExtendedSelection)
        self.parts = QtWidgets.QComboBox()
        self.parts.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.parts.activated.connect(lambda *_: self._part_chosen())
        self.remove = button(tr("Remove"), self._remove_selected)
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label(tr("Click in the view to add, and again to take out.")))
        layout.addWidget(self.list)
        layout.addWidget(self.parts)
        self._offer_parts()
        layout.addWidget(row(self.remove, button(tr("Remove all"), lambda: self._store([]))))
        self.is_open = True
        FreeCADGui.Selection.addObserver(self, 0)

    def _offer_parts(self) -> None:
        """Of a generated truss. They are found again when its pattern changes."""
        self.parts.addItem(tr("Or add a part by its name…"))
        names = LINE_PARTS if self.obj.TrussType == "Bars" else LINE_PARTS | JOINT_PARTS
        sources = [each for truss in schemas.trusses_of(self.obj) for each in truss.Sources]
        for source in (
            each
            for each in sources
            if self.obj.TrussType != "AddedBar" and schemas.type_of(each) == "Layout" and not each.Status
        ):
            layout = Sources()[source].drawing.layout
            for name in (each for each in names if layout and each in layout.line_parts | layout.joint_parts):
                self.parts.addItem(tr(names[name]), f"{source.Name}.{name}")
        self.parts.setVisible(self.parts.count() > 1)

    def _part_chosen(self) -> None:
        source, _, name = (self.parts.currentData() or "").partition(".")
        self.parts.setCurrentIndex(0)
        if name:
            self._picked((self.obj.Document.getObject(source), name))

    def close_down(self) -> None:
        self.is_open = False
        FreeCADGui.Selection.removeObserver(self)
        self._mark([], Sources())

    def picks(self, sources: Sources, role: str = MAIN) -> list[Pick]:
        try:
            return [pick for pick in load_picks(self.obj, sources) if pick.role == role]
        except ModelError:
            return []

    def load(self) -> None:
        sources = Sources()
        picks = self.picks(sources)
        self.list.clear()
        self.list.setFixedHeight((2 if len(picks) < 3 else 4) * self.fontMetrics().height() + 12)
        for pick in picks[:MOST_ROWS]:
            self.list.addItem(
                QtWidgets.QListWidgetItem(
                    QtGui.QIcon(icon_path("Problem") if pick.is_lost else ""), describe(pick, sources)
                )
            )
        self._mark([pick for pick in picks[:MOST_ROWS] if pick.is_tracked and not pick.is_lost], sources)

    def _mark(self, picks: list[Pick], sources: Sources) -> None:
        points, lines = (
            [pick.points(sources) for pick in picks if (pick.kind == LINE) == wanted] for wanted in (False, True)
        )
        for overlay in stage.active_overlays():
            overlay.mark_selected(np.reshape(points, (-1, 3)), np.vstack([np.zeros((0, 3)), *lines]).reshape(-1, 2, 3))

    def addSelection(self, document: str, name: str, path: str, *_: object) -> None:
        top = FreeCAD.getDocument(document).getObject(name)
        reference = selection.resolve(top, stage.pointer.meant_path(top, path))
        if (
            document == self.obj.Document.Name
            and reference[0] is not self.obj
            and schemas.type_of(reference[0]) not in ("Truss", *schemas.ITEM_TYPES)
        ):
            # The selection cannot be changed from inside its own signal.
            QtCore.QTimer.singleShot(0, lambda: self._picked(reference))

    def _picked(self, reference: Reference) -> None:
        if not self.is_open:
            return
        FreeCADGui.Selection.clearSelection()
        role, self.next_role, sources = self.next_role, MAIN, Sources()
        try:
            (new,) = make_picks([reference], role)
        except ModelError as error:
            self.complain(str(error))
            return
        old = self.picks(sources) if role == MAIN else []
        others = [pick for pick in old if pick.is_lost or describe(pick, sources) != describe(new, sources)]
        if len(others) == len(old) or self.obj.Rule == BETWEEN:
            # Picking a part of an object that is listed whole narrows it to that part.
            others = [pick for pick in old if pick.name or pick.source is not new.source or pick.is_tracked] + [new]
        if self.obj.Rule == ALL_JOINTS:
            self.obj.Rule = PICKED
        self._store(others, role)

    def _remove_selected(self) -> None:
        rows = {index.row() for index in self.list.selectedIndexes()}
        self._store([pick for at, pick in enumerate(self.picks(Sources())) if at not in rows])

    def _store(self, picks: list[Pick], role: str = MAIN) -> None:
        replace_picks(self.obj, role, picks)
        self.changed()
