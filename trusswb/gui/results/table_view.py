"""A report table in a widget.

Qt asks a model for seven roles of every visible cell, which is slow in Python. So the model is Qt's own, and holds
only the cells in sight. They are brought up to date before each paint.
"""

from __future__ import annotations

from html import escape

import numpy as np

from ...report.csv_file import as_text
from ...report.tables.table import TEXT, Column, Table
from ..qt import Qt, QtCore, QtGui, QtWidgets
from .table_rows import Rows

LEFT, RIGHT = Qt.AlignLeft | Qt.AlignVCenter, Qt.AlignRight | Qt.AlignVCenter
WIDEST, LONG_TEXT = 330, 40  # pixels, and letters
BLANK = Column("", TEXT, np.zeros(0))


class TableView(QtWidgets.QTableView):
    row_picked = QtCore.Signal(int)  # a row of the table, however it is sorted

    def __init__(self, sortable: bool = True) -> None:
        super().__init__()
        self.rows: Rows | None = None
        self._model, self._filter, self._sorting = QtGui.QStandardItemModel(self), "", (0, False)
        self._names: list[str] = []
        self._headings: list[str] = []
        self._cells: list[_Cells] = []  # a column each
        self._layout: tuple[object, ...] = ()  # what the cells were made for
        self._written: Rows | None = None
        self._picked, self._leading = -1, ""  # a row of the table, and the column that is sorted largest first
        self.setModel(self._model)
        self.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setAlternatingRowColors(True)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 3)
        header = self.horizontalHeader()
        header.setHighlightSections(False)  # which would look at every selected row
        header.setSortIndicator(0, Qt.AscendingOrder)
        header.setSortIndicatorShown(sortable)
        header.setSectionsClickable(sortable)
        header.sortIndicatorChanged.connect(self._sort)

    @property
    def table(self) -> Table | None:
        return None if self.rows is None else self.rows.table

    def show_table(self, table: Table | None) -> None:
        """With None the cells are blank, but the scroll position and the selection wait for the next table."""
        self.rows = None if table is None else Rows(table, self._filter, *self._sorting)
        self.viewport().update()
        if table is None or self.rows is None:
            return
        headings = [column.heading for column in table.columns]
        if (len(self.rows), len(headings)) != (self._model.rowCount(), len(self._headings)):
            self._cells, self._layout = [], ()
            self.forget_pick()
            self._model.setRowCount(0)
            self._model.setColumnCount(len(headings))
            self._model.setRowCount(len(self.rows))
        if headings != self._headings:
            self._headings = headings
            self._model.setHorizontalHeaderLabels(headings)
        if (names := [column.name for column in table.columns]) != self._names:
            self._names = names
            self.fit_columns()
            if self._leading:
                self.sort_by(self._leading)
        if self._picked >= 0 and not self._select(self._picked):
            self.forget_pick()

    def fit_columns(self, widest: tuple[int, ...] = ()) -> None:
        """`widest` has a limit of their own for the first columns."""
        table = self.table
        assert table is not None
        samples = [*map(table.row, range(0, len(table), len(table) // 60 + 1)), *table.totals[:3]]
        margin = 18 if self.horizontalHeader().isSortIndicatorShown() else 12
        for at, texts in enumerate(zip(self._headings, *map(table.texts, samples), strict=True)):
            self.setColumnWidth(
                at, min(max(map(self.fontMetrics().horizontalAdvance, texts)) + margin, (*widest[at:], WIDEST)[0])
            )

    def paintEvent(self, event: QtCore.QEvent) -> None:
        self.write_cells()
        super().paintEvent(event)

    def write_cells(self) -> None:
        rows, start = self.rows, max(self.rowAt(0), 0)
        sight = range(start, self.rowAt(self.viewport().height()) + 1 or self._model.rowCount())
        layout = self._layout if rows is None else (sight, len(rows.order), self._names)
        if layout == self._layout and rows is self._written:
            return
        self._model.blockSignals(True)  # each would ask for another paint
        if rows is not None and layout != self._layout:
            for cells in self._cells:
                cells.remove()
            self._cells = [_Cells(self._model, rows, at, sight) for at in range(len(self._names))]
        for cells in self._cells:
            cells.write(rows)
        self._model.blockSignals(False)
        self._layout, self._written = layout, rows

    def _sort(self, column: int, order: Qt.SortOrder) -> None:
        self._sorting = column, order == Qt.DescendingOrder
        self.show_table(self.table)

    def sort_by(self, name: str) -> None:
        """The largest of that column first, also in later tables. With no name, the table's own order."""
        self._leading, has_it = name, name in self._names
        column, order = (self._names.index(name), Qt.DescendingOrder) if has_it else (0, Qt.AscendingOrder)
        self.horizontalHeader().setSortIndicator(column, order)

    def set_filter(self, text: str) -> None:
        self._filter = text
        self.show_table(self.table)

    def find(self, row: int) -> bool:
        """Select a row of the table and scroll to it; False if the filter hides it."""
        before, found = self.currentIndex().row(), self._select(row)
        if self.currentIndex().row() != before:
            self.scrollTo(self.currentIndex(), QtWidgets.QAbstractItemView.PositionAtCenter)
        return found

    def _select(self, row: int) -> bool:
        places = [] if self.rows is None else np.flatnonzero(self.rows.order == row).tolist()
        if places and self.currentIndex().row() != places[0]:
            self._picked = row
            self.setAutoScroll(False)
            self.selectRow(places[0])
            self.setAutoScroll(True)
        return bool(places)

    def forget_pick(self) -> None:
        self._picked = -1
        self.selectionModel().clear()

    def currentChanged(self, current: QtCore.QModelIndex, previous: QtCore.QModelIndex) -> None:
        super().currentChanged(current, previous)
        order = np.zeros(0) if self.rows is None else self.rows.order
        row = int(order[current.row()]) if 0 <= current.row() < len(order) else -1
        is_new, self._picked = row not in (-1, self._picked), row
        if is_new:
            self.row_picked.emit(row)

    def event(self, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.ShortcutOverride and event.matches(QtGui.QKeySequence.Copy):
            event.accept()  # or FreeCAD's own Copy takes it
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QtCore.QEvent) -> None:
        if event.matches(QtGui.QKeySequence.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def copy(self, everything: bool = False) -> None:
        """Put the selected rows, or all that the filter leaves, on the clipboard with their headings."""
        rows = self.rows
        if rows is None:
            return
        chosen = {row for part in self.selectionModel().selection() for row in range(part.top(), part.bottom() + 1)}
        lines = [self._headings]
        for row, values in enumerate(
            zip(*(rows.values(at, 0, len(rows)) for at in range(len(self._names))), strict=True)
        ):
            if everything or not chosen or row in chosen:
                safe = [as_text(" ".join(value.split())) if isinstance(value, str) else value for value in values]
                lines.append(rows.table.texts(safe))
        QtWidgets.QApplication.clipboard().setText("".join("\t".join(line) + "\n" for line in lines))


class _Cells:
    """The items of one column that are in sight."""

    def __init__(self, model: QtGui.QStandardItemModel, rows: Rows, column: int, sight: range) -> None:
        self.model, self.column, self.sight = model, column, sight
        self.items = [QtGui.QStandardItem() for _ in sight]
        self.shown: tuple[object, ...] = ()
        bold = QtGui.QFont()
        bold.setBold(True)
        for row, item in zip(sight, self.items, strict=True):
            item.setTextAlignment(LEFT if rows.table.columns[column].kind == TEXT else RIGHT)
            if row >= len(rows.order):
                item.setFont(bold)
            model.setItem(row, column, item)

    def write(self, rows: Rows | None) -> None:
        column = BLANK if rows is None else rows.table.columns[self.column]
        values = [""] * len(self.sight) if rows is None else rows.values(self.column, self.sight.start, self.sight.stop)
        if (values, column.scale) != self.shown:
            self.shown = values, column.scale
            for item, value in zip(self.items, values, strict=True):
                item.setText(text := column.text(value))
                if column.kind == TEXT:
                    item.setToolTip(f"<p>{escape(text)}</p>" * (len(text) > LONG_TEXT))

    def remove(self) -> None:
        for row in self.sight:
            self.model.takeItem(row, self.column)
