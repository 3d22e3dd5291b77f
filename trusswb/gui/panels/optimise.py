"""The panel that looks for the lightest truss over some dimensions, and plots the mass as it falls."""

import numpy as np

from ...core.errors import TrussError
from ...document.host import units
from ...document.host.types import TrussObject
from ...document.tools.optimising import Optimum, Trial, optimise
from ...document.tools.parameters import Parameter, parameters_of
from ...text import tr
from ..qt import QtWidgets, button, plain_label, row
from ..results.chart import Chart, Plot
from .amount_box import AmountBox, with_refusals
from .job import JobPanel, conditions_in_words


class OptimisePanel(JobPanel):
    def __init__(self, truss: TrussObject) -> None:
        super().__init__(truss, tr("Optimise {label}").format(label=truss.Label), "Optimise")
        self.parameters, self.choice, self.chart = parameters_of(truss), QtWidgets.QComboBox(), Chart()
        self.bounds: dict[Parameter, tuple[AmountBox, AmountBox]] = {}
        self.optimum: Optimum | None = None
        self._masses: list[float] = []
        self.choice.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.choice.addItems([tr("Add a dimension…"), *(parameter.label for parameter in self.parameters)])
        self.choice.activated.connect(lambda *_: self.add(self.choice.currentIndex() - 1))
        self.varied, self.method, self.stress = QtWidgets.QVBoxLayout(), QtWidgets.QComboBox(), AmountBox("MPa", 160)
        self.method.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.method.addItems([tr("Sections that pass"), tr("Plain areas, no buckling")])
        self.method.currentIndexChanged.connect(lambda *_: self.stress.setEnabled(bool(self.method.currentIndex())))
        self.stress.setEnabled(False)
        self.chart.setMinimumHeight(170)
        self.layout.addRow(tr("Vary"), self.choice)
        self.layout.addRow(self.varied)
        self.layout.addRow(tr("Size with"), self.method)
        self.layout.addRow(tr("Stress limit"), with_refusals(self.stress))
        for widget in (self.controls, self.chart, self.status):
            self.layout.addRow(widget)
        self.chart.clear(tr("Choose what to vary, and press Start."))

    def add(self, at: int) -> None:
        self.choice.setCurrentIndex(0)
        if at < 0 or (parameter := self.parameters[at]) in self.bounds:
            return
        low, high = sorted((0.5 * parameter.value, 1.5 * parameter.value or 1))
        self.bounds[parameter] = boxes = AmountBox(parameter.unit, low), AmountBox(parameter.unit, high)

        def remove() -> None:
            del self.bounds[parameter]
            for widget in widgets:
                widget.deleteLater()

        widgets: list[QtWidgets.QWidget] = [
            row(plain_label(parameter.label), button(tr("Remove"), remove)),
            with_refusals(*boxes),
        ]
        for widget in widgets:
            self.varied.addWidget(widget)

    def start(self) -> None:
        bounds = {(each.obj, each.name): (low.value, high.value) for each, (low, high) in self.bounds.items()}
        stress, self._masses = self.stress.value if self.method.currentIndex() else None, []
        self.optimum = found = self.run(
            lambda progress: optimise(self.truss, bounds, stress, progress=progress, on_trial=self._plot)
        )
        if found:
            self.bar.setValue(self.bar.value() if found.was_stopped else 100)
            lines = [
                tr("Lightest of {count} trials: {mass}. OK applies it.").format(
                    count=len(found.trials), mass=self.units.text("mass", found.mass)
                )
            ]
            for reference, value in found.values.items():
                parameter = Parameter(*reference)
                lines.append(f"{parameter.label} = {units.to_internal(value, parameter.unit).UserString}")
            self.status.setText("\n".join(lines) + conditions_in_words(found.conditions))

    def _plot(self, trial: Trial) -> None:
        self._masses.append(trial.mass)
        masses, count = np.array(self._masses), len(self._masses)
        plot = Plot(
            tr("Least mass so far"),
            self.units.scale("mass", masses),
            np.fmin.accumulate(masses)[None],
            shows_zero=False,
        )
        self.chart.show_plots(
            np.arange(count), ("1", tr("trial {number}").format(number=count)), [plot], np.isnan(masses)
        )

    def accept(self) -> bool:
        if self.is_running:
            return False
        try:
            if self.optimum:
                self.optimum.apply()
        except TrussError as error:
            self.status.setText(str(error))
            return False
        return self.reject()
