"""Beside the tables: plots of what is picked, its check line by line, and what the verdict assumes."""

import numpy as np

from ...core.large.solver import Limit
from ...report.influence_lines import influence_lines
from ...report.study import Study, View
from ...report.tables import working_table
from ...report.units import UnitSystem
from ...text import marked, tr
from ..overlay.overlay import Overlay
from ..overlay.spots import Spot
from ..qt import QtWidgets, plain_label
from .chart import Chart, Plot
from .table_view import TableView

PLOTTED = ((marked("Force"), "force"), (marked("Stress"), "stress"), (marked("Displacement"), "displacement"))


class Details(QtWidgets.QTabWidget):
    def __init__(self) -> None:
        super().__init__()
        self.chart, self.influence, self.working = Chart(), Chart(), TableView(sortable=False)
        self.notes, self.heading, check = QtWidgets.QPlainTextEdit(), plain_label(), QtWidgets.QWidget()
        self.notes.setReadOnly(True)
        layout = QtWidgets.QVBoxLayout(check)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.addWidget(self.heading)
        layout.addWidget(self.working, 1)
        for widget, title in (
            (self.chart, tr("Plot")),
            (check, tr("Check")),
            (self.influence, tr("Influence line")),
            (self.notes, tr("Notes")),
        ):
            self.addTab(widget, title)
        self._study: Study | None = None
        self.currentChanged.connect(lambda *_: self._write_notes())

    def follow(self, overlay: Overlay | None) -> None:
        study, view, spot = (
            (overlay.outcome.study, overlay.case_view, overlay.chosen) if overlay else (None, None, None)
        )
        self.setTabVisible(2, bool(study and study.results.model.traffic))
        self._study = study
        self._write_notes()
        self.influence.clear(
            tr("Pick a bar or a support. With gaps, one-way bars or large displacements there are no influence lines.")
        )
        if overlay and study and spot:
            self._plot_influence(study, spot, overlay.units)
        if not (overlay and study and view and spot and spot.kind == "bar"):
            self.chart.clear(
                tr("Pick a bar to plot its force, stress and displacement along its length.") if view else ""
            )
            self.heading.setText(tr("Pick a bar to see its check, line by line."))
            self.working.show_table(None)
            return
        self._plot_bar(view, spot.row, overlay.units)
        table = working_table(study, spot.row, overlay.units)
        self.heading.setText(table.title)
        self.working.show_table(table)

    def _write_notes(self) -> None:
        study = self._study if self.currentWidget() is self.notes else None
        lines = [study.checks.summary, *study.warnings, *study.checks.assumptions, *study.notes] if study else []
        if (text := "\n".join(lines)) != self.notes.toPlainText():  # which keeps the scroll position
            self.notes.setPlainText(text)

    def _plot_bar(self, view: View, bar: int, units: UnitSystem) -> None:
        at, plots = np.linspace(0, 1, 41), []
        for title, kind in PLOTTED:
            curves = np.vstack(view.curves(kind, np.array([bar]), at))
            curves *= kind == "displacement" or not view.unloaded[bar]
            plots.append(Plot(tr(title), units.scale(kind, curves), curves))
        start, end = (tr("joint {number}").format(number=joint + 1) for joint in view.members[0].bars[bar])
        self.chart.show_plots(at, (start, end), plots)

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
        self.setCurrentWidget(self.chart)
        title = tr("Load factor against the displacement of joint {number}").format(number=limit.joint + 1)
        plot = Plot(
            title,
            units.scale("", limit.factors),
            limit.factors[None],
            limit.factor if np.isfinite(limit.factor) else np.nan,
        )
        ends = (units.text("displacement", value) for value in (limit.displacements.min(), limit.displacements.max()))
        self.chart.show_plots(limit.displacements, (next(ends), next(ends)), [plot])
