"""The panel that sweeps one parameter, plots the results and applies a point on a click."""

from typing import Any

import numpy as np

from ...document.host import schemas, units
from ...document.host.types import TrussObject
from ...document.tools.parameters import parameters_of
from ...document.tools.sweeps import Sweep, sweep
from ...report.tables.table import TEXT, make_table
from ...text import tr
from ..qt import QtWidgets
from ..results.chart import Chart, Plot
from .amount_box import AmountBox, with_refusals
from .job import JobPanel


class SweepPanel(JobPanel):
    def __init__(self, truss: TrussObject) -> None:
        super().__init__(truss, tr("Sweep {label}").format(label=truss.Label), "Sweep")
        self.sweep: Sweep | None = None
        self.parameters, self.choice = parameters_of(truss), QtWidgets.QComboBox()
        self.choice.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.choice.addItems([parameter.label for parameter in self.parameters])
        self.ends, self.count, self.chart = (
            [AmountBox(), AmountBox()],
            AmountBox(value=11, is_whole=True),
            Chart(stacked=True),
        )
        self.count.least = 2
        self.layout.addRow(tr("Vary"), self.choice)
        self.layout.addRow(tr("From, to"), with_refusals(*self.ends))
        self.layout.addRow(tr("Points"), with_refusals(self.count))
        for widget in (self.controls, self.chart, self.status, self.table):
            self.layout.addRow(widget)
        self.chart.clear(tr("Choose what to vary, and press Start."))
        self.choice.currentIndexChanged.connect(lambda *_: self._suggest_range())
        self.chart.picked.connect(self.apply)
        self.table.row_picked.connect(self.apply)
        self._suggest_range()

    def getStandardButtons(self) -> Any:
        close = QtWidgets.QDialogButtonBox.Close
        return close if hasattr(close, "value") else int(close)  # PySide6 has Python enums

    def _suggest_range(self) -> None:
        parameter = self.parameters[self.choice.currentIndex()]
        for box, value in zip(self.ends, sorted((0.5 * parameter.value, 1.5 * parameter.value or 1)), strict=True):
            box.use_unit(parameter.unit, value)

    def start(self) -> None:
        parameter = self.parameters[self.choice.currentIndex()]
        values = np.linspace(self.ends[0].value, self.ends[1].value, min(round(self.count.value), 500))
        self.sweep = done = self.run(
            lambda progress: sweep(self.truss, (parameter.obj, parameter.name), values.tolist(), progress)
        )
        if done is None:
            self.table.show_table(None)
            self.chart.clear()
            return
        x, solved, mass, deflection, utilisation, passed, status = map(np.array, zip(*done.points, strict=True))
        labels = [units.to_internal(value, done.unit).UserString for value in x.tolist()]
        series = [
            (tr("Mass"), "mass", mass, np.nan),
            (tr("Deflection"), "displacement", deflection, schemas.read(self.truss, "DeflectionLimit")),
            (tr("Utilisation"), "percent", utilisation, 1.0),
        ]
        plots = [
            Plot(title, self.units.scale(kind, values), values[None], limit) for title, kind, values, limit in series
        ]
        self.chart.current = -1
        self.chart.show_plots(x, (labels[x.argmin()], labels[x.argmax()]), plots, ~solved)
        columns = [(parameter.name, TEXT, labels), *(each[:3] for each in series), (tr("Result"), TEXT, status)]
        self.table.show_table(make_table("", self.units, columns))
        self.status.setText(
            tr("{passed} of {all} points pass. Click one to apply it.").format(passed=passed.sum(), all=len(x))
        )

    def apply(self, index: int) -> None:
        if self.sweep is None or self.is_running:
            return
        try:
            self.sweep.apply(index)
            self.status.setText(self.sweep.points[index].status)
        except (ValueError, RuntimeError) as error:
            self.status.setText(str(error))
        self.chart.current = index
        self.chart.update()
        self.table.find(index)
