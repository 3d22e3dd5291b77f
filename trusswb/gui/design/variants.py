"""The variants of a truss in one table. A click on a row goes back to it."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from ...core.errors import TrussError
from ...document.tools.exports import export_csv
from ...document.tools.variants import get_variants, keep_variant, variant_table
from ...report.baseline import Baseline
from ...report.tables.table import TEXT
from ...text import tr
from .. import stage
from ..file_actions import ask_save_path
from ..overlay.overlay import Overlay
from ..qt import Qt, QtWidgets, button, plain_label, row

BASELINE, DELETE = 1, 2  # columns
WIDEST = 150  # pixels


class Variants(QtWidgets.QWidget):
    def __init__(self, before: Callable[[], None]) -> None:
        super().__init__()
        self.before, self.name, self.table, self.status = (
            before,
            QtWidgets.QLineEdit(),
            QtWidgets.QTableWidget(),
            plain_label(),
        )
        self.overlay: Overlay | None = None
        self._shown: tuple[object, ...] = ()
        self.keep, self.export = (
            button(tr("Keep"), lambda: self._try(self._keep)),
            button(tr("Export CSV"), lambda: self._try(self._export)),
        )
        self.name.returnPressed.connect(self.keep.click)
        self.table.setEditTriggers(QtWidgets.QAbstractItemView.NoEditTriggers)
        self.table.setSelectionMode(QtWidgets.QAbstractItemView.NoSelection)
        self.table.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.table.setWordWrap(False)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setMinimumSectionSize(20)
        self.table.cellClicked.connect(lambda at, column: self._try(lambda overlay: self._clicked(overlay, at, column)))
        hint = plain_label(tr("Click a variant to go back to it, or its ○ to make it the baseline."))
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        for widget in (row(self.name, self.keep), hint, self.table, self.status, self.export):
            layout.addWidget(widget)

    def follow(self, overlay: Overlay | None) -> None:
        self.overlay, baseline = overlay, overlay.baseline.label if overlay and overlay.baseline else None
        shown = (overlay, overlay.truss.Variants, overlay.units, baseline) if overlay else ()
        if shown == self._shown:
            return
        self._shown, table = shown, variant_table(overlay.truss, overlay.units) if overlay else None
        self.table.setRowCount(len(table) if table else 0)
        self.export.setEnabled(bool(table))
        self.name.setPlaceholderText(self._usual_name())
        if not table:
            self.table.setColumnCount(0)
            return
        headings = [
            each.name + f"\n{each.scale.symbol}" if each.scale else each.name.replace(": ", "\n")
            for each in table.columns
        ]
        self.table.setColumnCount(len(headings) + 2)
        self.table.setHorizontalHeaderLabels([headings[0], "", "", *headings[1:]])
        kinds = [TEXT, "", "", *(each.kind for each in table.columns[1:])]
        for at in range(len(table)):
            label, *texts = table.texts(table.row(at))
            tips = [label, tr("Make it the baseline"), tr("Delete it"), *texts]
            for column, text in enumerate([label, "◉" if label == baseline else "○", "✕", *texts]):
                self.table.setItem(at, column, item := QtWidgets.QTableWidgetItem(text))
                item.setToolTip(f"<p>{escape(tips[column])}</p>")
                item.setTextAlignment((Qt.AlignLeft if kinds[column] == TEXT else Qt.AlignHCenter) | Qt.AlignVCenter)
        self.table.resizeColumnsToContents()
        for column in range(len(kinds)):
            self.table.setColumnWidth(
                column, 22 if column in (BASELINE, DELETE) else min(self.table.columnWidth(column), WIDEST)
            )

    def _usual_name(self) -> str:
        taken = {each.label for each in get_variants(self.overlay.truss)} if self.overlay else set()
        names = (tr("Variant {number}").format(number=number) for number in range(1, len(taken) + 2))
        return next(name for name in names if name not in taken)

    def _try(self, action: Callable[[Overlay], None]) -> None:
        self.status.clear()
        self.before()
        try:
            if self.overlay:
                action(self.overlay)
        except (TrussError, OSError) as error:
            self.status.setText(str(error))

    def _keep(self, overlay: Overlay) -> None:
        keep_variant(overlay.truss, self.name.text().strip() or self._usual_name())
        self.name.clear()

    def _clicked(self, overlay: Overlay, at: int, column: int) -> None:
        variant = get_variants(overlay.truss)[at]
        if column == BASELINE:
            overlay.baseline = Baseline(variant.study(), variant.label)
            stage.redraw(overlay)
        elif column == DELETE:
            variant.delete()
        else:
            variant.apply()

    def _export(self, overlay: Overlay) -> None:
        if path := ask_save_path(tr("Export CSV"), overlay.truss.Label, [(tr("Variants"), ".csv")])[0]:
            export_csv(overlay.truss, path, "variants")
