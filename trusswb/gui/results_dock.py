"""The docked tables, with a plot along the picked bar."""

import FreeCADGui
import numpy as np

from ..report.tables import TABLES
from ..text import marked, tr
from . import selection, stage
from .chart import Chart, Plot
from .display_controls import DisplayControls
from .overlay.overlay import Overlay
from .overlay.spots import Spot
from .qt import Qt, QtWidgets, button, plain_label, row
from .table_view import TableView

TITLES = {
    "bars": marked("Bars"),
    "joints": marked("Joints"),
    "reactions": marked("Reactions"),
    "cut list": marked("Cut list"),
}
PLOTTED = ((marked("Force"), "force"), (marked("Stress"), "stress"), (marked("Displacement"), "displacement"))


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Truss results"), FreeCADGui.getMainWindow())
        self.setObjectName("TrussResults")
        self.overlay: Overlay | None = None
        self.trusses, self.controls, self.tabs = QtWidgets.QComboBox(), DisplayControls(), QtWidgets.QTabWidget()
        self.filter, self.status, self.chart = QtWidgets.QLineEdit(), plain_label(wrap=False), Chart()
        self.filter.setPlaceholderText(tr("Filter: a word, a number, or force < -20"))
        self.filter.setClearButtonEnabled(True)
        self.status.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.views = {name: TableView() for name in TABLES}
        for name, view in self.views.items():
            self.tabs.addTab(view, tr(TITLES[name]))
            view.row_picked.connect(self._row_picked)
        splitter, body = QtWidgets.QSplitter(), QtWidgets.QWidget()
        splitter.addWidget(self.tabs)
        splitter.addWidget(self.chart)
        splitter.setSizes([800, 480])
        layout = QtWidgets.QVBoxLayout(body)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.addWidget(
            row(
                self.trusses,
                self.controls,
                self.filter,
                button(tr("Copy table"), lambda: self.views[self.table_name].copy(True)),
            )
        )
        layout.addWidget(splitter, 1)
        layout.addWidget(self.status)
        self.setWidget(body)
        self._offered: list[Overlay] = []
        self._shown: tuple[object, ...] = ()

        self.trusses.activated.connect(lambda *_: self.follow(self._offered[self.trusses.currentIndex()]))
        self.tabs.currentChanged.connect(lambda *_: self.refresh())
        self.filter.textChanged.connect(self._filter)
        self.visibilityChanged.connect(lambda *_: self.refresh())
        stage.listeners.append(self.refresh)
        stage.pointer.listeners.append(self._spot_picked)

    @property
    def table_name(self) -> str:
        return list(TABLES)[self.tabs.currentIndex()]

    def follow(self, overlay: Overlay | None) -> None:
        self.overlay = overlay
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        offered = stage.active_overlays()
        if self.overlay not in offered:
            self.overlay = next(iter(offered), None)
        if self.overlay is not self.controls.overlay:
            for table_view in self.views.values():
                table_view.forget_pick()
        overlay, labels = self.overlay, [each.truss.Label for each in offered]
        if labels != [self.trusses.itemText(at) for at in range(self.trusses.count())]:
            self.trusses.clear()
            self.trusses.addItems(labels)
        self._offered = offered
        self.trusses.setCurrentIndex(offered.index(overlay) if overlay else -1)
        self.controls.follow(overlay)
        status = overlay.outcome.status if overlay else tr("There is no truss in this document.")
        self.status.setText(tr("Preview while editing.") + " " + status if overlay and overlay.is_preview else status)

        view = overlay.shown_view if overlay else None
        shown = (view, self.table_name, overlay.units if overlay else None)
        if shown != self._shown:
            self._shown, study = shown, overlay.outcome.study if overlay else None
            table = TABLES[self.table_name](study, view, overlay.units) if study and view and overlay else None
            self.views[self.table_name].show_table(table)
            self._plot()

    def _filter(self, text: str) -> None:
        for view in self.views.values():
            view.set_filter(text)

    def _row_picked(self, table_row: int) -> None:
        table = self.views[self.table_name].table
        if self.overlay and table and self.table_name != "cut list":
            self.overlay.choose(
                Spot("bar" if self.table_name == "bars" else "joint", int(table.columns[0].values[table_row]) - 1)
            )
            self._plot()

    def _spot_picked(self, overlay: Overlay, spot: Spot) -> None:
        if not self.isVisible():
            return
        self.tabs.setCurrentIndex(0 if spot.kind == "bar" else 1)
        self.follow(overlay)
        if not self.views[self.table_name].find(spot.row):
            self.filter.clear()
            self.views[self.table_name].find(spot.row)
        self._plot()

    def _plot(self) -> None:
        overlay = self.overlay
        view, spot = (overlay.shown_view, overlay.chosen) if overlay else (None, None)
        if overlay is None or view is None or spot is None or spot.kind != "bar":
            self.chart.clear(
                tr("Pick a bar to plot its force, stress and displacement along its length.") if view else ""
            )
            return
        at, bar, plots = np.linspace(0, 1, 41), np.array([spot.row]), []
        for title, kind in PLOTTED:
            curves = np.vstack([each.fields.values(kind, bar, at) for each in view.members])
            curves *= kind == "displacement" or not view.unloaded[spot.row]
            plots.append(Plot(tr(title), overlay.units.scale(kind, curves), curves))
        start, end = (tr("joint {number}").format(number=joint + 1) for joint in view.members[0].bars[spot.row])
        self.chart.show_plots(at, (start, end), plots)


_docks: list[ResultsDock] = []


def show() -> None:
    if not _docks:
        _docks.append(ResultsDock())
        FreeCADGui.getMainWindow().addDockWidget(Qt.BottomDockWidgetArea, _docks[0])
    _docks[0].show()
    _docks[0].raise_()
    _docks[0].follow(next(map(stage.overlay_of, selection.candidates()), None))


def shown_table() -> str:
    return _docks[0].table_name if _docks and _docks[0].isVisible() else "bars"
