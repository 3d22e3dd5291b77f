"""One input with its value, its range and its track."""

from __future__ import annotations

from ...document.host import units
from ...document.tools.offered_sections import SectionParameter
from ...document.tools.parameters import Parameter
from ...text import tr
from ..panels.amount_box import AmountBox
from ..qt import Qt, QtCore, QtGui, QtWidgets, icon_path, plain_label, row, tool_button
from .track import Track, round_step


class Slider(QtWidgets.QWidget):
    moved = QtCore.Signal(object, float)
    released = QtCore.Signal(object)
    range_changed = QtCore.Signal(object)

    def __init__(self, parameter: Parameter, name: str, ends: tuple[float, float]) -> None:
        super().__init__()
        self.parameter, self.track, self.tick = parameter, Track(), QtWidgets.QCheckBox(name.replace("&", "&&"))
        self.is_section, unit, is_whole = isinstance(parameter, SectionParameter), parameter.unit, parameter.is_whole
        self.tick.setToolTip(tr("Tick it to let Optimise vary it"))
        self.box, self.ends = (
            AmountBox(unit, is_whole=is_whole),
            [AmountBox(unit, each, is_whole=is_whole) for each in ends],
        )
        self.section = plain_label(wrap=False)
        self.plot = tool_button("", tr("Plot mass, deflection and utilisation over this range"))
        self.plot.setIcon(QtGui.QIcon(icon_path("Sweep")))
        self.remove = tool_button("✕", tr("Remove this slider"))
        self._lay_out(name)
        self.track.moved.connect(lambda value: self.moved.emit(self, value))
        self.track.released.connect(lambda: self.released.emit(self))
        self.box.editingFinished.connect(self._typed)
        for end in self.ends:
            end.editingFinished.connect(self._ends_typed)
        self._set_range(*ends)

    def _lay_out(self, name: str) -> None:
        title = plain_label(name, wrap=False) if self.is_section else self.tick
        title.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        for box, width in zip((self.box, *self.ends), (92, 76, 76), strict=True):
            box.setFixedWidth(width)
            box.setSizePolicy(QtWidgets.QSizePolicy.Fixed, QtWidgets.QSizePolicy.Fixed)
            box.setButtonSymbols(QtWidgets.QAbstractSpinBox.NoButtons)
            box.setAlignment(Qt.AlignCenter)
        for box, tip in zip(self.ends, (tr("From"), tr("To")), strict=True):
            box.setToolTip(tip)
            box.setFrame(False)
        above = row(title, self.section if self.is_section else self.box, self.plot, self.remove)
        above.layout().setStretch(0, 1)
        below = self.track if self.is_section else row(self.ends[0], self.track, self.ends[1])
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 4)
        layout.setSpacing(1)
        for widget in (above, below, *(box.refusal for box in (self.box, *self.ends))):
            layout.addWidget(widget)

    def load(self) -> None:
        """The range grows if the input has left it."""
        value, track = self.parameter.value, self.track
        self.section.setText(self.parameter.text(value) * self.is_section)
        self.box.show_value(value)
        if not track.is_held:
            track.value = value
            self._set_range(min(track.low, value), max(track.high, value))
        track.update()

    def _set_range(self, low: float, high: float) -> None:
        track, box = self.track, self.box
        size = units.display_units().scale(box.kind, high).size if box.kind else 1.0
        if (low, high) != (track.low, track.high):
            track.low, track.high, track.band = low, high, None
        track.step = 1.0 if box.is_whole else size * round_step((high - low) / size)
        for end, value in zip(self.ends, (low, high), strict=True):
            end.show_value(value)

    def _typed(self) -> None:
        if self.box.value != self.track.value:
            self.track.value = self.box.value
            self.moved.emit(self, self.box.value)
            self.released.emit(self)

    def _ends_typed(self) -> None:
        low, high = (end.value for end in self.ends)
        if low >= high:
            self.ends[1].refuse(tr("{name} needs a lower bound and a higher one.").format(name=self.parameter.name))
        elif (low, high) != (self.track.low, self.track.high):
            self._set_range(low, high)
            self.range_changed.emit(self)
        self.load()
