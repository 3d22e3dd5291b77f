"""Beside the tables: the check of what is picked, line by line, and its plots. With nothing to show it hides."""

from html import escape

import numpy as np

from ...core.large.solver import Limit
from ...report.influence_lines import influence_lines
from ...report.joint_sketch import joint_sketch
from ...report.study import Study, View
from ...report.tables.checks import joint_working_table, working_table
from ...report.units import UnitSystem
from ...text import marked, tr
from ..overlay.overlay import Overlay
from ..overlay.spots import Spot
from ..qt import QtWidgets, plain_label
from ..sheet_view import SheetView
from .chart import Chart, Plot
from .table_view import TableView

PLOTTED = ((marked("Force"), "force"), (marked("Stress"), "stress"), (marked("Displacement"), "displacement"))
BENDING = (
    (marked("Moment, sagging positive"), marked("Moment sideways"), "moment", "moment"),
    (marked("Shear"), marked("Shear sideways"), "shear", "force"),
)


class Details(QtWidgets.QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.influence, self.working = Chart(), Chart(), TableView(sortable=False)
        self.heading, self.sketch, self.check = plain_label(wrap=False), SheetView(), QtWidgets.QWidget()
        self.heading.setStyleSheet("font-weight: bold;")
        self.heading.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.working.horizontalHeader().hide()
        layout = QtWidgets.QGridLayout(self.check)
        layout.setContentsMargins(2, 1, 2, 0)
        layout.setSpacing(1)
        layout.addWidget(self.sketch, 0, 0, 2, 1)
        layout.addWidget(self.heading, 0, 1)
        layout.addWidget(self.working, 1, 1)
        self.sketch.setFixedWidth(200)
        for widget, title in (
            (self.check, tr("Check")),
            (self.chart, tr("Plot")),
            (self.influence, tr("Influence line")),
        ):
            self.addTab(widget, title)
        self._wanted = self.check  # what the user last chose
        self.tabBarClicked.connect(lambda at: setattr(self, "_wanted", self.widget(at)))

    def show_check(self) -> None:
        self._wanted = self.check
        self._offer()

    def follow(self, overlay: Overlay | None) -> None:
        study, view, spot = (
            (overlay.outcome.study, overlay.case_view, overlay.chosen) if overlay else (None, None, None)
        )
        self.influence.clear()
        self.chart.clear()
        self.working.show_table(None)
        self.heading.clear()
        self.sketch.show_sheet(None)
        if overlay and study and view and spot and not study.is_pending:
            self._plot_influence(study, spot, overlay.units)
            self._write_check(study, spot, overlay.units)
            if spot.kind == "bar":
                self._plot_bar(view, spot.row, overlay.units)
        if study or not spot:  # an edit takes the results away for a moment, and the layout must not jump
            self._offer()

    def _offer(self) -> None:
        filled = [bool(self.heading.text()), bool(self.chart.plots), bool(self.influence.plots)]
        for at, is_filled in enumerate(filled):
            self.setTabVisible(at, is_filled)
        if any(filled):
            self.setCurrentIndex(at if filled[at := self.indexOf(self._wanted)] else filled.index(True))
        self.setVisible(any(filled))

    def _write_check(self, study: Study, spot: Spot, units: UnitSystem) -> None:
        is_joined = spot.kind == "joint" and any(spot.row in each.joints for each in study.checks.joined)
        if is_joined or (spot.kind == "bar" and study.shows_verdict):
            table = (joint_working_table if is_joined else working_table)(study, spot.row, units)
            self.heading.setText(table.title)
            self.heading.setToolTip(f"<p>{escape(table.title)}</p><p>{escape(table.notes[0])}</p>")
            self.working.show_table(table)
            self.working.fit_columns((110, 130 if is_joined else 200))
        self.sketch.show_sheet(joint_sketch(study, spot.row) if is_joined else None)

    def _plot_bar(self, view: View, bar: int, units: UnitSystem) -> None:
        at, plots, bars = np.linspace(0, 1, 41), [], np.array([bar])
        for title, kind in PLOTTED:
            curves = np.vstack(view.curves(kind, bars, at))
            curves *= kind == "displacement" or not view.unloaded[bar]
            plots.append(Plot(tr(title), units.scale(kind, curves), curves))
        if view.bending("moment")[bar]:
            plots[1:] = []
            for title, sideways, quantity, kind in BENDING:
                both = view.signed(quantity, bars, at)[:, 0]
                for plane, words in enumerate((title, sideways)):
                    if np.abs(curves := both[:, plane]).max() >= 1e-6 * np.abs(both).max():
                        plots.append(Plot(tr(words), units.scale(kind, curves), curves))
        start, end = (tr("joint {number}").format(number=joint + 1) for joint in view.members[0].bars[bar])
        self.chart.show_plots(at, (start, end), [plot for plot in plots if plot.curves.any()])

    def _plot_influence(self, study: Study, spot: Spot, units: UnitSystem) -> None:
        if not (lines := influence_lines(study.results, spot.row, spot.kind == "bar")):
            return
        at, plots = np.unique(np.concatenate([line.places for line in lines])), []
        title = (
            tr("Force in bar {number}, per unit load")
            if spot.kind == "bar"
            else tr("Reaction at joint {number}, per unit load")
        )
        for _, places, values in lines:
            curve = np.interp(at, places, values.round(12) + 0.0, right=np.nan)[None]
            plots.append(Plot(title.format(number=spot.row + 1), units.scale("", values), curve))
        self.influence.show_plots(at, ("0", units.text("length", at[-1])), plots, np.zeros(len(at), bool))

    def plot_limit(self, limit: Limit, units: UnitSystem) -> None:
        title = tr("Load factor against the displacement of joint {number}").format(number=limit.joint + 1)
        plot = Plot(
            title,
            units.scale("", limit.factors),
            limit.factors[None],
            limit.factor if np.isfinite(limit.factor) else np.nan,
        )
        ends = (units.text("displacement", value) for value in (limit.displacements.min(), limit.displacements.max()))
        self.chart.show_plots(limit.displacements, (next(ends), next(ends)), [plot])
        self._offer()
