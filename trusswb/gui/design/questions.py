"""The longer questions about a truss: a plot over one slider, the lightest design, and what it can carry."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from ...core.errors import TrussError
from ...core.progress import Progress
from ...document import analysis
from ...document.host import schemas
from ...document.host.types import Value
from ...document.tools.analyses import get_capacity
from ...document.tools.optimising import Optimum, Trial, optimise
from ...document.tools.parameters import Parameter
from ...document.tools.sweeps import Sweep, sweep_of
from ...report.capacity import capacity_in_words
from ...text import tr
from ..overlay.exhibit import Exhibit
from ..overlay.overlay import Overlay
from ..panels.job import Runner, conditions_in_words
from ..qt import QtWidgets, button, row
from ..results.chart import Chart, Plot
from .slider import Slider

Answer = TypeVar("Answer")
POINTS, MOST_POINTS = 11, 25


class Questions(Runner):
    """Its answer is shown only while the truss is the one that was asked about."""

    def __init__(self, before: Callable[[], None]) -> None:
        super().__init__()
        self.before, self.widget, self.chart = before, QtWidgets.QWidget(), Chart(stacked=True)
        self.controls, self.apply_button = row(self.bar, self.stop_button), button(tr("Apply"), self.apply_optimum)
        self.sweep: Sweep | None = None
        self.optimum: Optimum | None = None
        self._asked_of: object = None  # that assembly
        self._overlay: Overlay | None = None
        self._masses: list[float] = []
        layout = QtWidgets.QVBoxLayout(self.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.controls, self.status, self.apply_button, self.chart):
            layout.addWidget(widget)
        self.chart.picked.connect(self.apply_point)
        self.controls.hide()
        self.clear()

    def clear(self) -> None:
        self.sweep = self.optimum = self._asked_of = None
        self.status.clear()
        self.chart.hide()
        self.apply_button.hide()

    def follow(self, overlay: Overlay | None) -> None:
        self.is_orphaned = self.is_running and overlay is not self._overlay
        assembly = analysis.current(overlay.truss).assembly if overlay else None
        if self._asked_of is not None and assembly is not self._asked_of and not self.is_running:
            self.clear()

    def _ask(self, overlay: Overlay, job: Callable[[Progress], Answer]) -> Answer | None:
        if self.is_running:
            return None
        self.before()
        self.clear()
        self._overlay, self._asked_of = overlay, analysis.current(overlay.truss).assembly
        self.controls.show()
        answer = self.run(job)
        self.controls.hide()
        if not self.is_orphaned and analysis.current(overlay.truss).assembly is self._asked_of:
            return answer
        self.clear()
        return None

    def plot(self, overlay: Overlay, slider: Slider) -> None:
        parameter, low, high = slider.parameter, slider.track.low, slider.track.high
        values = np.linspace(low, high, min(round(high - low) + 1, MOST_POINTS) if parameter.is_whole else POINTS)
        self.sweep = done = self._ask(
            overlay, lambda progress: sweep_of(overlay.truss, parameter, values.tolist(), progress)
        )
        if done is None:
            return
        x, solved, mass, deflection, utilisation, passed, _ = map(np.array, zip(*done.points, strict=True))
        series = [
            (tr("Mass"), "mass", mass, np.nan),
            (tr("Deflection"), "displacement", deflection, schemas.read(overlay.truss, "DeflectionLimit")),
            (tr("Utilisation"), "percent", utilisation, 1.0),
        ]
        plots = [Plot(title, overlay.units.scale(kind, each), each[None], limit) for title, kind, each, limit in series]
        self._show(x, (parameter.text(x.min()), parameter.text(x.max())), plots, ~solved)
        words = tr("{passed} of {all} points pass. Click one to apply it.").format(passed=passed.sum(), all=len(x))
        self.status.setText(f"{parameter.label}: {words}")

    def _show(self, x: np.ndarray, ends: tuple[str, str], plots: list[Plot], failed: np.ndarray) -> None:
        self.chart.current = -1
        self.chart.setMinimumHeight(30 + 80 * len(plots))
        self.chart.show_plots(x, ends, plots, failed)
        self.chart.show()

    def apply_point(self, index: int) -> None:
        """The plot stays, since it does not depend on its own input."""
        if self.sweep is None or self._overlay is None or self.is_running:
            return
        self._asked_of = None
        try:
            self.sweep.apply(index)
            self.status.setText(self.sweep.points[index].status)
        except (TrussError, ValueError, RuntimeError) as error:
            self.status.setText(str(error))
        self._asked_of, self.chart.current = analysis.current(self._overlay.truss).assembly, index
        self.chart.update()

    def optimise(self, overlay: Overlay, sliders: list[Slider], options: dict[str, Value]) -> None:
        bounds = {(each.parameter.obj, each.parameter.name): (each.track.low, each.track.high) for each in sliders}
        if not bounds:
            self.status.setText(tr("Tick the sliders that it may vary."))
            return
        self._masses = []
        self.optimum = found = self._ask(
            overlay,
            lambda progress: optimise(overlay.truss, bounds, progress=progress, on_trial=self._plot_mass, **options),
        )
        if found is None:
            return
        mass = overlay.units.text("mass", found.mass)
        lines = [tr("Lightest of {count} trials: {mass}.").format(count=len(found.trials), mass=mass)]
        lines += [f"{each[1]} = {Parameter(*each).text(value)}" for each, value in found.values.items()]
        lines += [
            f"{each.name}: {each.after}, {overlay.units.text('percent', each.utilisation_after)}"
            for each in found.changes
        ]
        self.status.setText("\n".join(lines) + conditions_in_words(found.conditions))
        self.apply_button.show()

    def _plot_mass(self, trial: Trial) -> None:
        assert self._overlay is not None
        self._masses.append(trial.mass)
        masses, count = np.array(self._masses), len(self._masses)
        least = np.fmin.accumulate(masses)[None]
        plot = Plot(tr("Least mass so far"), self._overlay.units.scale("mass", masses), least, shows_zero=False)
        self._show(np.arange(count), ("1", tr("trial {number}").format(number=count)), [plot], np.isnan(masses))

    def apply_optimum(self) -> None:
        try:
            if self.optimum:
                self.optimum.apply()
        except TrussError as error:
            self.status.setText(str(error))

    def capacity(self, overlay: Overlay, case: str | None) -> None:
        found = self._ask(overlay, lambda progress: get_capacity(overlay.truss, case, progress))
        outcome = analysis.current(overlay.truss) if found else None
        if found is None or outcome is None or outcome.assembly is None:
            return
        assembly = outcome.assembly
        lines = capacity_in_words(found, assembly.model, assembly.design.rule.safety_factor, overlay.units)
        self.status.setText("\n".join(lines))
        if outcome.study:
            overlay.show_exhibit(Exhibit(outcome.study, lines[0], weakest=(found.bars, found.joints)))
