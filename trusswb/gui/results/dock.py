"""The docked tables, with the details of what is picked."""

from contextlib import suppress

import FreeCADGui
import numpy as np

from ...core.errors import Cancelled, TrussError
from ...document.host.progress_bar import long_job
from ...report.study import Study, View
from ...report.tables import for_reading, table_or_reason
from ...report.tables.modes import buckling_name
from ...report.tables.table import Table
from ...text import marked, tr
from .. import display, selection, stage
from ..overlay.exhibit import Exhibit, shape_exhibit
from ..overlay.overlay import Overlay
from ..overlay.spots import Spot
from ..qt import Qt, QtCore, QtWidgets, button, plain_label, row, tool_button
from .details import Details
from .display_controls import DisplayControls
from .table_view import TableView
from .traffic_controls import TrafficControls

TITLES = {
    "bars": marked("Bars"),
    "joints": marked("Joints"),
    "reactions": marked("Reactions"),
    "connections": marked("Connections"),
    "bar sets": marked("Bar sets"),
    "pieces": marked("Cut list"),
    "stock": marked("Stock"),
    "buckling": marked("Buckling"),
    "frequencies": marked("Frequencies"),
    "bar frequencies": marked("Bars' own frequencies"),
}
NOTES, SHAPED = "notes", ("buckling", "frequencies")
SPOTS = {"bars": "bar", "bar frequencies": "bar", "joints": "joint", "reactions": "joint", "connections": "joint"}
SHARE, LEAST_HEIGHT = 0.27, 200  # of the window's height, and pixels
ROOM_FOR_A_PANEL = 600  # pixels of height, below which the dock makes way for a task panel


class ResultsDock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Truss results"), FreeCADGui.getMainWindow())
        self.sized_for = 0  # the window's height. The user's own size holds until that changes
        self.setObjectName("TrussResults")
        self.overlay: Overlay | None = None
        self.trusses, self.controls, self.tabs = QtWidgets.QComboBox(), DisplayControls(), QtWidgets.QTabWidget()
        self.filter, self.notes, self.details = QtWidgets.QLineEdit(), QtWidgets.QPlainTextEdit(), Details()
        self.chart, self.traffic, self.remark = self.details.chart, TrafficControls(), plain_label()
        self.limit_button, self.worst_first = (
            button(tr("Snap-through"), self.find_limit),
            QtWidgets.QCheckBox(tr("Worst first")),
        )
        self.more, self._asked_for = tool_button(tr("More"), tr("More tables and columns")), set[str]()
        self.views = {name: TableView() for name in TITLES}
        self._lay_out()
        self._offered: list[Overlay] = []
        self._shown: tuple[object, ...] = ()
        self._mode = -1  # the picked row of a table of modes
        self._has_task = self._made_way = False
        self.trusses.activated.connect(lambda *_: self.follow(self._offered[self.trusses.currentIndex()]))
        self.tabs.currentChanged.connect(lambda *_: self._table_changed())
        self.filter.textChanged.connect(self._filter)
        self.worst_first.toggled.connect(lambda *_: self._sort())
        self.visibilityChanged.connect(lambda *_: self.refresh())
        stage.listeners.append(self.refresh)
        stage.tickers.append(self._make_way)
        stage.pointer.listeners.append(self._spot_picked)

    def _lay_out(self) -> None:
        """The controls stand in the title bar, since a laptop's screen has no row to spare."""
        self.trusses.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.trusses.setMaximumWidth(160)
        self.filter.setPlaceholderText(tr("Filter: a word, a number, or force < -20"))
        self.filter.setClearButtonEnabled(True)
        self.notes.setReadOnly(True)
        for name, view in self.views.items():
            self.tabs.addTab(view, tr(TITLES[name]))
            view.row_picked.connect(self._row_picked)
        self.tabs.addTab(self.notes, tr("Notes"))
        menu = QtWidgets.QMenu(self.more)
        self.more_tables = {name: menu.addAction(tr(title)) for name, title in TITLES.items()}
        for name, action in self.more_tables.items():
            action.triggered.connect(lambda *_, name=name: self.show_table(name))
        menu.addSeparator()
        self.all_columns = menu.addAction(tr("All columns"))
        self.all_columns.setCheckable(True)
        self.all_columns.toggled.connect(lambda *_: self.refresh())
        self.more.setMenu(menu)
        self.more.setPopupMode(QtWidgets.QToolButton.InstantPopup)
        self.tabs.setCornerWidget(self.more)
        copy, close = button(tr("Copy table"), self._copy), tool_button("✕", tr("Close the results"))
        close.clicked.connect(lambda *_: self.close())
        title = row(self.trusses, self.controls, self.filter, self.worst_first, self.limit_button, copy, close)
        title.layout().setContentsMargins(6, 1, 2, 1)
        self.setTitleBarWidget(title)
        self.splitter, body = QtWidgets.QSplitter(), QtWidgets.QWidget()
        for widget in (self.tabs, self.details):
            widget.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Ignored)
            self.splitter.addWidget(widget)
        self.splitter.setSizes([5200, 4800])
        self.splitter.setMinimumHeight(90)
        layout = QtWidgets.QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.setSpacing(1)
        layout.addWidget(self.traffic)
        layout.addWidget(self.splitter, 1)
        layout.addWidget(self.remark)
        self.setWidget(body)

    def _make_way(self) -> None:
        """On a small screen the dock hides while a task panel is open."""
        has_task, window = bool(FreeCADGui.Control.activeDialog()), FreeCADGui.getMainWindow
        if has_task and not self._has_task:
            is_below = self.isVisible() and not self.isFloating() and self.width() > self.height()
            self._made_way = is_below and window().centralWidget().height() < ROOM_FOR_A_PANEL
        if has_task != self._has_task and self._made_way:
            self._return_focus()
            self.setVisible(not has_task)
        self._has_task = has_task

    def closeEvent(self, event: QtCore.QEvent) -> None:
        self._made_way = False
        self._return_focus()
        super().closeEvent(event)

    def _return_focus(self) -> None:
        """Qt would pass it to the next widget that takes it, which may be the page of another document."""
        focused = QtWidgets.QApplication.focusWidget()
        if focused is not None and self.isAncestorOf(focused):
            focused.clearFocus()

    @property
    def table_name(self) -> str:
        return [*TITLES, NOTES][self.tabs.currentIndex()]

    def follow(self, overlay: Overlay | None) -> None:
        self.overlay = overlay
        self.refresh()

    def show_table(self, name: str, picked: int = -1) -> None:
        self._asked_for.add(name)
        self.tabs.setTabVisible(at := [*TITLES, NOTES].index(name), True)
        self.tabs.setCurrentIndex(at)
        if picked >= 0:
            self.views[name].selectRow(picked)

    def show_check(self, overlay: Overlay, spot: Spot) -> None:
        self._spot_picked((overlay, spot))
        self.details.show_check()

    def refresh(self) -> None:
        if not self.isVisible():
            if self.overlay and self.overlay.is_alive:
                self.overlay.show_exhibit(None)
            self._shown = ()
            return
        overlay = self._choose_overlay()
        study = overlay.outcome.study if overlay else None
        study = None if study is None or study.is_pending else study
        view = overlay.case_view if overlay and study else None
        self.controls.follow(overlay)
        shown = (
            view,
            self.table_name,
            self._has_all_columns,
            overlay and (overlay.units, overlay.baseline, overlay.outcome.status),
        )
        if shown == self._shown:
            return
        self._shown, name = shown, self.table_name
        table = self._table(study, view, overlay) if study and view and overlay and name != NOTES else None
        if name == NOTES:
            self._write_notes(study)
        else:
            self.views[name].show_table(table)
        if study:
            self._offer_tables(study)
        status = overlay.outcome.status if overlay else tr("There is no truss in this document.")
        status = tr("Preview while editing.") if overlay and overlay.is_preview else "" if study else status
        self.remark.setText(" ".join([status, *(table.notes if table else ())]).strip())
        self.remark.setVisible(bool(self.remark.text()))
        self.limit_button.setVisible(name == "buckling")
        self.worst_first.setVisible(
            name in ("bars", "connections", "bar sets")
            and bool(overlay and overlay.outcome.study and overlay.outcome.study.shows_verdict)
        )
        self._show_mode()
        self._plot()

    @property
    def _has_all_columns(self) -> bool:
        is_coloured_so = (
            self.overlay is not None
            and self.overlay.is_alive
            and self.overlay.view.ColourBy in (display.STRAIN, display.ENERGY)
        )
        return bool(self.all_columns.isChecked() or is_coloured_so)

    def _offer_tables(self, study: Study) -> None:
        """Those that mean something for this truss have a tab, and the others wait under More."""
        usual = {"bars": True, "joints": True, "reactions": True, "pieces": study.has_sections}
        usual |= {"connections": bool(study.design.connections), "bar sets": len(study.bar_sets) > 2}
        for at, (name, action) in enumerate(self.more_tables.items()):
            is_shown = usual.get(name, False) or name in self._asked_for or name == self.table_name
            if is_shown != self.tabs.isTabVisible(at):
                self.tabs.setTabVisible(at, is_shown)
            action.setVisible(not is_shown and name != "connections")

    def _choose_overlay(self) -> Overlay | None:
        offered = stage.active_overlays()
        if self.overlay not in offered:
            self.overlay = next(iter(offered), None)
        if self.overlay is not self.controls.overlay:
            self._asked_for.clear()
            for table_view in self.views.values():
                table_view.forget_pick()
                table_view.scrollToTop()
        labels = [each.truss.Label for each in offered]
        if labels != [self.trusses.itemText(at) for at in range(self.trusses.count())]:
            self.trusses.clear()
            self.trusses.addItems(labels)
        self._offered = offered
        self.trusses.setVisible(len(offered) > 1)
        self.trusses.setCurrentIndex(offered.index(self.overlay) if self.overlay else -1)
        return self.overlay

    def _write_notes(self, study: Study | None) -> None:
        lines = [*study.warnings, *study.notes] if study else []
        if study and study.shows_verdict:
            lines = [study.checks.summary, *lines, *study.checks.assumptions]
        if (text := "\n".join(lines)) != self.notes.toPlainText():  # which keeps the scroll position
            self.notes.setPlainText(text)

    def _copy(self) -> None:
        if self.table_name == NOTES:
            QtWidgets.QApplication.clipboard().setText(self.notes.toPlainText())
        else:
            self.views[self.table_name].copy(True)

    def _sort(self) -> None:
        for view in self.views.values():
            view.sort_by(tr("Utilisation") * self.worst_first.isChecked())

    def _table(self, study: Study, view: View, overlay: Overlay) -> Table | None:
        try:
            with long_job(tr(TITLES[self.table_name])) as progress, suppress(TrussError):  # the table gives the reason
                if self.table_name == "buckling":
                    study.analyses.buckling(buckling_name(study, view), progress=progress)
                elif self.table_name == "frequencies":
                    study.analyses.modes(progress=progress)
        except Cancelled:
            return None
        table = for_reading(
            self.table_name, study, table_or_reason(self.table_name, study, view, overlay.units), self._has_all_columns
        )
        return overlay.baseline.with_changes(self.table_name, table, study, view) if overlay.baseline else table

    def _table_changed(self) -> None:
        self._mode = -1
        for name in SHAPED:
            self.views[name].forget_pick()
        self.refresh()

    def _show_mode(self) -> None:
        overlay, mode, exhibit = self.overlay, self._mode, None
        table = self.views[self.table_name].table if self.table_name in SHAPED else None
        if overlay is None:
            return
        study, view = overlay.outcome.study, overlay.case_view
        if study and view and table and 0 <= mode < len(table.columns[0].values):
            if self.table_name == "buckling":
                found = study.analyses.buckling(buckling_name(study, view))
                caption = tr("Buckling mode {number}: factor {factor:.4g} on {name}").format(
                    number=mode + 1, factor=found.factors[mode], name=found.name
                )
                exhibit = shape_exhibit(
                    study, caption, found.shapes[mode], None if found.bows is None else found.bows[mode]
                )
            else:
                modes = study.analyses.modes()
                caption = tr("Vibration mode {number}: {hertz:.4g} Hz").format(
                    number=mode + 1, hertz=modes.frequencies[mode]
                )
                exhibit = shape_exhibit(
                    study, caption, modes.shapes[mode], None if modes.bows is None else modes.bows[mode]
                )
        overlay.show_exhibit(exhibit)

    def find_limit(self) -> None:
        overlay = self.overlay
        if not (overlay and (study := overlay.outcome.study) and (view := overlay.case_view)):
            return
        try:
            with long_job(tr("Snap-through")) as progress:
                limit = study.analyses.limit(buckling_name(study, view), progress)
        except (TrussError, Cancelled) as error:
            self.remark.setText(str(error))
            self.remark.show()
            return
        self.details.plot_limit(limit, overlay.units)
        if np.isfinite(limit.factor):
            caption = tr(
                "With bars that never fail, it would snap through at {factor:.4g} times {name}. "
                "This is not what it can carry."
            ).format(factor=limit.factor, name=limit.name)
            overlay.show_exhibit(shape_exhibit(study, caption, limit.shape))
        else:
            overlay.show_exhibit(Exhibit(study, tr("The truss does not snap through.")))

    def _filter(self, text: str) -> None:
        for view in self.views.values():
            view.set_filter(text)

    def _row_picked(self, table_row: int) -> None:
        table = self.views[self.table_name].table
        if self.table_name in SHAPED:
            self._mode = table_row
            self._show_mode()
        elif self.overlay and table and self.table_name in SPOTS:
            self.overlay.choose(Spot(SPOTS[self.table_name], int(table.columns[0].values[table_row]) - 1))
            self._plot()

    def _spot_picked(self, found: tuple[Overlay, Spot] | None) -> None:
        if found and self.isVisible():
            overlay, spot = found
            connections = overlay.outcome.study.design.connections if overlay.outcome.study else ()
            is_joined = any(spot.row in each.joints for each in connections)
            self.show_table(name := "bars" if spot.kind == "bar" else "connections" if is_joined else "joints")
            self.follow(overlay)
            table = self.views[name].table
            for at in np.flatnonzero(table.columns[0].values == spot.row + 1) if table else ():
                if not self.views[name].find(at):
                    self.filter.clear()
                    self.views[name].find(at)
        elif self.table_name in SPOTS:
            self.views[self.table_name].forget_pick()
        if self.isVisible():
            self._plot()

    def _plot(self) -> None:
        self.details.follow(self.overlay if self.table_name in SPOTS else None)
        self.traffic.follow(self.overlay)


_docks: list[ResultsDock] = []


def show(overlay: Overlay | None = None) -> ResultsDock:
    window = FreeCADGui.getMainWindow()
    if not _docks:
        _docks.append(ResultsDock())
        window.addDockWidget(Qt.BottomDockWidgetArea, _docks[0])
    _docks[0].show()
    if _docks[0].sized_for != window.height():
        _docks[0].sized_for = window.height()
        window.resizeDocks(_docks, [max(round(SHARE * window.height()), LEAST_HEIGHT)], Qt.Vertical)
    _docks[0].raise_()
    _docks[0].follow(overlay or next(map(stage.overlay_of, selection.candidates()), None))
    return _docks[0]


def shown_table() -> str:
    return _docks[0].table_name if _docks and _docks[0].isVisible() and _docks[0].table_name != NOTES else "bars"
