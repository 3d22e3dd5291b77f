"""The docked tables, with the details of what is picked."""

from contextlib import suppress

import FreeCADGui
import numpy as np

from ...core.errors import Cancelled, TrussError
from ...document.host.progress_bar import long_job
from ...report.study import Study, View
from ...report.tables import TABLES, Table, buckling_name, table_or_reason
from ...report.units import UnitSystem
from ...text import marked, tr
from .. import selection, stage
from ..overlay.exhibit import Exhibit, shape_exhibit
from ..overlay.overlay import Overlay
from ..overlay.spots import Spot
from ..qt import Qt, QtWidgets, button, plain_label, row
from .details import Details
from .display_controls import DisplayControls
from .table_view import TableView
from .traffic_controls import TrafficControls

TITLES = {
    "bars": marked("Bars"),
    "joints": marked("Joints"),
    "reactions": marked("Reactions"),
    "cut list": marked("Cut list"),
    "buckling": marked("Buckling"),
    "frequencies": marked("Frequencies"),
    "bar frequencies": marked("Bars' own frequencies"),
}
SHAPED = ("buckling", "frequencies")


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Truss results"), FreeCADGui.getMainWindow())
        self.setObjectName("TrussResults")
        self.overlay: Overlay | None = None
        self.trusses, self.controls, self.tabs = QtWidgets.QComboBox(), DisplayControls(), QtWidgets.QTabWidget()
        self.filter, self.status, self.details = QtWidgets.QLineEdit(), plain_label(wrap=False), Details()
        self.chart, self.traffic, self.remark = self.details.chart, TrafficControls(), plain_label()
        self.limit_button = button(tr("Limit load"), self.find_limit)
        self.trusses.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.trusses.setMaximumWidth(220)
        self.filter.setPlaceholderText(tr("Filter: a word, a number, or force < -20"))
        self.filter.setClearButtonEnabled(True)
        self.status.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.views = {name: TableView() for name in TABLES}
        for name, view in self.views.items():
            self.tabs.addTab(view, tr(TITLES[name]))
            view.row_picked.connect(self._row_picked)
        splitter, body = QtWidgets.QSplitter(), QtWidgets.QWidget()
        splitter.addWidget(self.tabs)
        splitter.addWidget(self.details)
        splitter.setSizes([800, 480])
        layout = QtWidgets.QVBoxLayout(body)
        layout.setContentsMargins(4, 4, 4, 2)
        layout.addWidget(
            row(
                self.trusses,
                self.controls,
                self.filter,
                self.limit_button,
                button(tr("Copy table"), lambda: self.views[self.table_name].copy(True)),
            )
        )
        layout.addWidget(self.traffic)
        layout.addWidget(splitter, 1)
        layout.addWidget(self.remark)
        layout.addWidget(self.status)
        self.setWidget(body)
        self._offered: list[Overlay] = []
        self._shown: tuple[object, ...] = ()
        self._mode = -1  # the picked row of a table of modes

        self.trusses.activated.connect(lambda *_: self.follow(self._offered[self.trusses.currentIndex()]))
        self.tabs.currentChanged.connect(lambda *_: self._table_changed())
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
            if self.overlay and self.overlay.is_alive:
                self.overlay.show_exhibit(None)
            self._shown = ()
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

        view = overlay.case_view if overlay else None
        shown = (view, self.table_name, overlay.units if overlay else None)
        if shown != self._shown:
            self._shown, study = shown, overlay.outcome.study if overlay else None
            table = self._table(study, view, overlay.units) if study and view and overlay else None
            self.views[self.table_name].show_table(table)
            self.remark.setText("" if table is None else " ".join(table.notes))
            self.remark.setVisible(bool(self.remark.text()))
            self.limit_button.setVisible(self.table_name == "buckling")
            self._show_mode()
            self._plot()

    def _table(self, study: Study, view: View, units: UnitSystem) -> Table | None:
        try:
            with long_job(tr(TITLES[self.table_name])) as progress, suppress(TrussError):  # the table gives the reason
                if self.table_name == "buckling":
                    study.analyses.buckling(buckling_name(study, view), progress=progress)
                elif self.table_name == "frequencies":
                    study.analyses.modes(progress=progress)
        except Cancelled:
            return None
        return table_or_reason(self.table_name, study, view, units)

    def _table_changed(self) -> None:
        self._mode = -1
        for name in SHAPED:
            self.views[name].forget_pick()
        self.refresh()

    def _show_mode(self) -> None:
        overlay, table, mode, exhibit = self.overlay, self.views[self.table_name].table, self._mode, None
        if overlay is None:
            return
        study, view = overlay.outcome.study, overlay.case_view
        if study and view and table and self.table_name in SHAPED and 0 <= mode < len(table.columns[0].values):
            if self.table_name == "buckling":
                found = study.analyses.buckling(buckling_name(study, view))
                caption = tr("Buckling mode {number}: factor {factor:.4g} on {name}").format(
                    number=mode + 1, factor=found.factors[mode], name=found.name
                )
                exhibit = shape_exhibit(study, caption, found.shapes[mode])
            else:
                modes = study.analyses.modes()
                caption = tr("Vibration mode {number}: {hertz:.4g} Hz").format(
                    number=mode + 1, hertz=modes.frequencies[mode]
                )
                exhibit = shape_exhibit(study, caption, modes.shapes[mode])
        overlay.show_exhibit(exhibit)

    def find_limit(self) -> None:
        overlay = self.overlay
        if not (overlay and (study := overlay.outcome.study) and (view := overlay.case_view)):
            return
        try:
            with long_job(tr("Limit load")) as progress:
                limit = study.analyses.limit(buckling_name(study, view), progress)
        except (TrussError, Cancelled) as error:
            self.chart.clear(str(error))
            return
        self.details.plot_limit(limit, overlay.units)
        if np.isfinite(limit.factor):
            caption = tr("Limit load: factor {factor:.4g} on {name}, if no bar failed first").format(
                factor=limit.factor, name=limit.name
            )
            overlay.show_exhibit(shape_exhibit(study, caption, limit.shape))
        else:
            overlay.show_exhibit(Exhibit(study, tr("The truss has no limit load.")))

    def _filter(self, text: str) -> None:
        for view in self.views.values():
            view.set_filter(text)

    def _row_picked(self, table_row: int) -> None:
        table = self.views[self.table_name].table
        if self.table_name in SHAPED:
            self._mode = table_row
            self._show_mode()
        elif self.overlay and table and self.table_name != "cut list":
            self.overlay.choose(
                Spot(
                    "bar" if self.table_name.startswith("bar") else "joint", int(table.columns[0].values[table_row]) - 1
                )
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
        self.details.follow(self.overlay)
        self.traffic.follow(self.overlay)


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
