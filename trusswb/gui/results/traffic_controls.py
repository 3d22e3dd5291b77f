"""Driving the traffic across the truss that the results show."""

from ...core.errors import TrussError
from ...core.results.results import Results
from ...core.traffic.lane import Placement
from ...report.tables.results import worst_placement
from ...text import tr
from ..overlay.exhibit import Exhibit, traffic_exhibit
from ..overlay.overlay import Overlay
from ..qt import Qt, QtCore, QtWidgets, button

STOPS = 200
PACE = 40  # ms from one stop to the next


class TrafficControls(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.overlay: Overlay | None = None
        self._followed: Overlay | None = None
        self._heading = 1
        self.slider, self._timer = QtWidgets.QSlider(Qt.Horizontal), QtCore.QTimer(self)
        self.slider.setRange(0, STOPS)
        self.slider.valueChanged.connect(lambda *_: self.drive())
        self._timer.timeout.connect(lambda: self.slider.setValue((self.slider.value() + 1) % (STOPS + 1)))
        self.play = button(tr("Play"), lambda: self._set_playing(not self._timer.isActive()))
        self.worst, self.all = (
            button(tr("Worst for this bar"), self.place_worst),
            button(tr("All positions"), self.leave),
        )
        layout = QtWidgets.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (QtWidgets.QLabel(tr("Traffic")), self.play, self.slider, self.worst, self.all):
            layout.addWidget(widget)

    def follow(self, overlay: Overlay | None) -> None:
        view = overlay.case_view if overlay else None
        if overlay is not self._followed:
            self._followed, self.overlay, self._heading = overlay, None, 1
            self.slider.setValue(0)
        self.overlay = overlay if view and view.has_traffic else None
        self.setVisible(bool(self.overlay and overlay and (overlay.chosen or (view and len(view.members) == 1))))
        self.worst.setEnabled(bool(overlay and overlay.chosen and overlay.chosen.kind == "bar"))

    def hideEvent(self, event: QtCore.QEvent) -> None:
        self._set_playing(False)

    def _set_playing(self, playing: bool) -> None:
        self._timer.start(PACE) if playing else self._timer.stop()
        self.play.setText(tr("Pause") if playing else tr("Play"))

    def drive(self) -> None:
        view = self.overlay.case_view if self.overlay else None
        for results in view.members if view else []:
            if results.moving:
                self._show(results, results.moving.driven(self.slider.value() / STOPS, self._heading))
                return

    def place_worst(self) -> None:
        self._set_playing(False)
        if self.overlay and (view := self.overlay.case_view) and self.overlay.chosen:
            results, placement = worst_placement(view, self.overlay.chosen.row)
            part, self._heading = results.moving.part_driven(placement) if results.moving else (0.0, 1)
            self.slider.blockSignals(True)  # or the nearest stop would be solved and drawn first
            self.slider.setValue(round(part * STOPS))
            self.slider.blockSignals(False)
            self._show(results, placement)

    def _show(self, results: Results, placement: Placement) -> None:
        overlay = self.overlay
        if overlay is None or overlay.outcome.study is None:
            return
        study = overlay.outcome.study
        try:
            exhibit = (
                traffic_exhibit(study, results, placement, overlay.units)
                if results.moving
                else Exhibit(study, tr("Worst without traffic."), view=study.view(results.name))
            )
        except TrussError as error:
            exhibit = Exhibit(study, str(error))
        overlay.show_exhibit(exhibit)

    def leave(self) -> None:
        self._set_playing(False)
        self._heading = 1
        if self.overlay:
            self.overlay.show_exhibit(None)
