"""Filling in the sliders' bands while the user is idle."""

from __future__ import annotations

from functools import partial
from time import monotonic as clock

import FreeCADGui

from ...document import analysis
from ...document.host.transactions import open_step
from ...document.tools.bands import Band, Trials
from ..qt import Qt, QtWidgets
from ..verdicts import worker
from .slider import Slider
from .sliders import Sliders

IDLE = 0.4  # s since the last edit


class Banding:
    def __init__(self, sliders: Sliders) -> None:
        self.sliders, self._edited_at = sliders, 0.0
        self._current: tuple[Band, Trials] | None = None
        self._is_asked = False

    def stop(self) -> None:
        current, self._current, self._is_asked, self._edited_at = self._current, None, False, clock()
        worker.cancel(id(self))
        if current:
            current[1].close()

    def tick(self) -> None:
        """One small step, so that the window stays awake."""
        truss, sliders = self.sliders.truss, self.sliders
        study = analysis.current(truss).finished.study if truss else None
        is_busy = FreeCADGui.Control.activeDialog() or (
            truss and (open_step(truss.Document) or truss.Document.RecomputesFrozen)
        )
        if truss is None or study is None or is_busy or not (study.is_loaded and study.shows_verdict):
            self.stop()
            return
        if self._current and not any(each.track.band is self._current[0] for each in sliders.rows.values()):
            self.stop()
        if self._is_asked or clock() < self._edited_at + IDLE or QtWidgets.QApplication.mouseButtons() != Qt.NoButton:
            return
        if self._current is None:
            if slider := self.unfinished():
                self._begin(slider)
            return
        band, trials = self._current
        if (value := band.next_value()) is None:
            self._current = None
            trials.close()
            return
        self._is_asked = True
        worker.submit(id(self), trials.at(value), partial(self._take, band, value), is_urgent=False)

    def unfinished(self) -> Slider | None:
        rows = self.sliders.rows.values()
        return next((each for each in rows if not each.track.band or each.track.band.next_value() is not None), None)

    def _begin(self, slider: Slider) -> None:
        track, parameter = slider.track, slider.parameter
        assert self.sliders.truss is not None
        trials = Trials(self.sliders.truss, parameter)
        track.band = track.band or Band(parameter.value, track.low, track.high, parameter.is_whole)
        self.sliders.stamp(slider)
        self._current = track.band, trials

    def _take(self, band: Band, value: float, tone: str) -> None:
        band.tones[value], self._is_asked = tone, False
        self.sliders.update()
