"""What Import asks about a deck or a table: its units, and what each column is."""

from pathlib import Path

import FreeCADGui

from ...core.errors import TrussError
from ...document.host.units import display_units
from ...files.formats import read_file
from ...files.tables.blocks import TABLE_ENDINGS, Block, Meanings, survey
from ...files.tables.headings import NAMES, UNUSED, meaning_of
from ...files.unit_systems import USUAL, likely_units
from ...numerics.arrays import extent
from ...text import tr
from ..qt import QtWidgets, decimal_point, plain_label, row

MOST_ROWS = 4


class ImportDialog(QtWidgets.QDialog):
    """It reads the file again at each change, and says what it finds."""

    def __init__(self, path: Path) -> None:
        super().__init__(FreeCADGui.getMainWindow())
        self.setWindowTitle(tr("Import {name}").format(name=path.name))
        self.path, self.units, self.status, self._is_chosen = path, QtWidgets.QComboBox(), plain_label(), False
        blocks = survey(path).blocks if path.suffix.lower() in TABLE_ENDINGS else []
        self.tables = [TablePreview(block) for block in blocks]
        self.units.addItems(list(USUAL))
        self.buttons = QtWidgets.QDialogButtonBox(QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        layout, holder, scroller = QtWidgets.QVBoxLayout(self), QtWidgets.QWidget(), QtWidgets.QScrollArea()
        inner = QtWidgets.QVBoxLayout(holder)
        for table in self.tables:
            inner.addWidget(table)
            table.changed = self.read
        scroller.setWidget(holder)
        scroller.setWidgetResizable(True)
        question = tr("Units, where a column names none") if self.tables else tr("The deck is in")
        for widget in (
            *[scroller] * bool(self.tables),
            row(plain_label(question), self.units),
            self.status,
            self.buttons,
        ):
            layout.addWidget(widget, widget is scroller)
        self.resize(*((720, 580) if self.tables else (420, 120)))
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.units.activated.connect(lambda *_: self._choose())
        self.read()

    @property
    def meanings(self) -> Meanings:
        return {number: table.meanings for number, table in enumerate(self.tables)}

    def _choose(self) -> None:
        self._is_chosen = True
        self.read()

    def read(self) -> None:
        shown, is_read = display_units(decimal_point()), True
        try:
            if not self._is_chosen:
                self.units.setCurrentText(likely_units(read_file(self.path, USUAL[0], self.meanings)))
            model = read_file(self.path, self.units.currentText(), self.meanings)
            words = tr("That gives {bars} bars and {joints} joints, {size} across, with a modulus of {modulus}.")
            size, modulus = shown.brief("length", extent(model.nodes)), shown.brief("stress", model.modulus.max())
            words = words.format(bars=len(model.bars), joints=len(model.nodes), size=size, modulus=modulus)
            self.status.setText("\n".join([words, *model.notes, *model.warnings]))
        except TrussError as error:
            is_read = False
            self.status.setText(str(error))
        self.buttons.button(QtWidgets.QDialogButtonBox.Ok).setEnabled(is_read)


class TablePreview(QtWidgets.QWidget):
    """The first rows of one table, under a choice of meaning for each column."""

    def __init__(self, block: Block) -> None:
        super().__init__()
        self.block, self.changed, self.kind = block, lambda: None, QtWidgets.QComboBox()
        for kind in (*NAMES, UNUSED):
            self.kind.addItem(tr("Leave out") if kind == UNUSED else tr(kind), kind)
        self.kind.setCurrentIndex(self.kind.findData(block.kind or UNUSED))
        rows, self.columns = block.rows[:MOST_ROWS], [QtWidgets.QComboBox() for _ in range(block.width)]
        grid = QtWidgets.QTableWidget(len(rows) + 1, block.width)
        grid.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        grid.verticalHeader().hide()
        grid.horizontalHeader().setDefaultSectionSize(125)
        grid.setHorizontalHeaderLabels([block.name(at) or str(at + 1) for at in range(block.width)])
        for at, box in enumerate(self.columns):
            grid.setCellWidget(0, at, box)
            box.activated.connect(lambda *_: self.changed())
        for number, line in enumerate(rows, 1):
            for at, cell in enumerate(line.cells[: block.width]):
                grid.setItem(number, at, QtWidgets.QTableWidgetItem(cell))
        grid.setMinimumHeight(grid.rowHeight(0) * (len(rows) + 2) + 8)
        layout, first = QtWidgets.QVBoxLayout(self), block.heading or block.rows[0]
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(row(plain_label(first.place), self.kind))
        layout.addWidget(grid)
        self._offer(block.meanings)
        self.kind.activated.connect(lambda *_: self._change_kind())

    @property
    def meanings(self) -> tuple[str, list[str]]:
        return self.kind.currentData(), [box.currentData() for box in self.columns]

    def _offer(self, chosen: list[str]) -> None:
        for box, meaning in zip(self.columns, chosen, strict=True):
            box.clear()
            box.addItem("?", "")
            for name in dict.fromkeys([*NAMES.get(self.kind.currentData(), ()), UNUSED]):
                box.addItem(tr("Leave out") if name == UNUSED else name, name)
            box.setCurrentIndex(max(box.findData(meaning), 0))

    def _change_kind(self) -> None:
        kind = self.kind.currentData()
        self._offer([meaning_of(self.block.name(at), kind) if kind in NAMES else "" for at in range(len(self.columns))])
        self.changed()
