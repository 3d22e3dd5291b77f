"""The panel that sweeps one parameter, plots the results and applies a point on a click."""

from typing import Any

import numpy as np

from ...document.host import schemas, units
from ...document.host.types import TrussObject
from ...document.tools.parameters import parameters_of
from ...document.tools.sweeps import Sweep, sweep
from ...report.tables import TEXT, make_table
from ...text import tr
from ..chart import Chart, Plot
from ..qt import QtWidgets, row
from .fields import quantity_box
from .job import JobPanel


class SweepPanel(JobPanel):
    def __init__(self, truss: TrussObject) -> None:
        super().__init__(truss, tr("Sweep {label}").format(label=truss.Label), "Sweep")
        self.sweep: Sweep | None = None
        self.parameters, self.choice = parameters_of(truss), QtWidgets.QComboBox()
        self.choice.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.choice.addItems([parameter.label for parameter in self.parameters])
        self.ends, self.count, self.chart = [quantity_box(), quantity_box()], QtWidgets.QSpinBox(), Chart(stacked=True)
        self.count.setRange(2, 500)
        self.count.setValue(11)
        self.layout.addRow(tr("Vary"), self.choice)
        self.layout.addRow(tr("From, to"), row(*self.ends))
        self.layout.addRow(tr("Points"), self.count)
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
            box.setProperty("value", units.to_internal(value, parameter.unit))

    def start(self) -> None:
        parameter = self.parameters[self.choice.currentIndex()]
        low, high = (box.property("rawValue") / units.one(parameter.unit).Value for box in self.ends)
        values = np.linspace(low, high, self.count.value())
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
