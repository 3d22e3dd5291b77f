"""The sliders of one truss: which there are, and what moving one does."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from ...core.errors import ModelError
from ...document import analysis, preview
from ...document.host import schemas
from ...document.host.transactions import begin_lasting_step, end_step
from ...document.host.types import TrussObject
from ...document.tools.offered_sections import SECTION, SectionParameter
from ...document.tools.parameters import Parameter, parameters_of
from ...text import tr
from ..qt import QtCore, QtWidgets, plain_label
from .slider import Slider

Key = tuple[str, str]  # the names of an object and of its input
Ends = tuple[float, float]


def _key(parameter: Parameter) -> Key:
    return parameter.obj.Name, parameter.name


class Sliders(QtWidgets.QWidget):
    plot_wanted = QtCore.Signal(object)

    def __init__(self, say: Callable[[str], None]) -> None:
        super().__init__()
        self.say, self.rows = say, dict[Key, Slider]()
        self.truss: TrussObject | None = None
        self.moving: Slider | None = None  # its undo step is open
        self._wanted: float | None = None
        self._uncomputed: Slider | None = None  # it was released, and the document has not been recomputed since
        self._stamps: dict[Slider, object] = {}  # the assembly for which each band holds
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._apply)
        self.add_button, self.menu = QtWidgets.QPushButton(tr("Add a slider")), QtWidgets.QMenu(self)
        self.add_button.setMenu(self.menu)
        self.menu.aboutToShow.connect(self.fill_menu)
        self.hint = plain_label(
            tr("Name a dimension in the sketch, and it gets a slider here. Or add one for any input.")
        )
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.hint)

    def follow(self, truss: TrussObject | None) -> None:
        if truss is not self.truss:
            self.truss, self.moving, self._uncomputed, self._wanted = truss, None, None, None
            self._show({})
        if truss is None or self.moving:
            return
        self._show(self._listed(truss))
        for slider in self.rows.values():
            slider.load()

    def _stored(self) -> dict[Key, Ends | None]:
        """None for a slider that the user took away."""
        assert self.truss is not None
        return {(obj, name): ends and tuple(ends) for obj, name, ends in map(json.loads, self.truss.ViewObject.Sliders)}

    def _store(self, parameter: Parameter, ends: Ends | None) -> None:
        assert self.truss is not None
        stored = self._stored() | {_key(parameter): ends}
        self.truss.ViewObject.Sliders = [json.dumps([*key, each]) for key, each in stored.items()]
        self.follow(self.truss)

    def _inputs(self, truss: TrussObject, wanted: Callable[[Key], bool]) -> list[Parameter]:
        found: list[Parameter] = []
        for bars in (each for each in schemas.items_of(truss, "Bars") if wanted((each.Name, SECTION))):
            with suppress(ModelError):
                known = row.parameter if (row := self.rows.get((bars.Name, SECTION))) else None
                is_kept = isinstance(known, SectionParameter) and known.obj is bars and known.is_in_family
                found.append(known if known and is_kept else SectionParameter.of(truss, bars))
        return found + parameters_of(truss)

    def _listed(self, truss: TrussObject) -> dict[Key, tuple[Parameter, Ends | None]]:
        stored = self._stored()
        inputs = {_key(each): each for each in self._inputs(truss, lambda key: bool(stored.get(key)))}
        keys = [key for key, each in inputs.items() if each.is_named] + list(stored)
        return {key: (inputs[key], stored.get(key)) for key in keys if key in inputs and stored.get(key, True)}

    def _show(self, listed: dict[Key, tuple[Parameter, Ends | None]]) -> None:
        for key, slider in list(self.rows.items()):
            is_same = key in listed and listed[key][0].obj is slider.parameter.obj
            if not is_same or (slider.is_section and listed[key][0] is not slider.parameter):
                self._stamps.pop(self.rows.pop(key), None)
                slider.hide()
                slider.deleteLater()
        names = Counter(name for _, name in listed)
        for key, (parameter, ends) in ((key, each) for key, each in listed.items() if key not in self.rows):
            name = parameter.name if parameter.is_named and names[parameter.name] == 1 else parameter.label
            ends = parameter.usual_range() if ends is None or isinstance(parameter, SectionParameter) else ends
            self.rows[key] = slider = Slider(parameter, name, ends)
            slider.moved.connect(self._moved)
            slider.released.connect(self._released)
            slider.range_changed.connect(lambda each: self._store(each.parameter, (each.track.low, each.track.high)))
            slider.plot.clicked.connect(lambda *_, slider=slider: self.plot_wanted.emit(slider))
            slider.remove.clicked.connect(lambda *_, parameter=parameter: self._store(parameter, None))
            self.layout().addWidget(slider)
        self.hint.setVisible(not self.rows)

    def fill_menu(self) -> None:
        """By object. Inputs that are 0 are mostly not in use, and stand apart."""
        self.menu.clear()
        for old in self.menu.findChildren(QtWidgets.QMenu):
            old.deleteLater()
        by_object: dict[str, list[Parameter]] = {}
        for parameter in self._inputs(self.truss, lambda key: True) if self.truss else ():
            if _key(parameter) not in self.rows:
                by_object.setdefault(parameter.obj.Label, []).append(parameter)
        for label, parameters in by_object.items():
            menu = self.menu.addMenu(label.replace("&", "&&"))
            unused = [each for each in parameters if not each.value and each.name != SECTION]
            self._offer(menu, [each for each in parameters if each not in unused])
            if unused:
                self._offer(menu.addMenu(tr("Those that are 0")), unused)

    def _offer(self, menu: QtWidgets.QMenu, parameters: list[Parameter]) -> None:
        for each in parameters:
            action = menu.addAction(f"{each.name}\t{each.text(each.value)}")
            action.triggered.connect(partial(lambda parameter, *_: self.add(parameter), each))

    def add(self, parameter: Parameter) -> None:
        self._store(parameter, parameter.usual_range())

    def _moved(self, slider: Slider, value: float) -> None:
        """Of the moves that come while the truss is solved, only the last is made."""
        if self.moving is None:
            begin_lasting_step(tr("Edit {label}").format(label=slider.parameter.label))
        self.moving, self._wanted = slider, value
        self._timer.start(0)

    def _apply(self) -> None:
        slider, value, self._wanted = self.moving, self._wanted, None
        if slider is None or value is None:
            return
        self.say("")
        with self._own_edit(slider), preview.editing(slider.parameter.obj):
            try:
                slider.parameter.set(value)
            except (ModelError, ValueError, RuntimeError) as error:
                self.say(f"{slider.parameter.label}: {error}")
        slider.load()

    def _released(self, slider: Slider) -> None:
        if self.moving is not None and self.truss is not None:
            self._apply()
            end_step(self.truss.Document)
            self.moving, self._uncomputed = None, slider
            slider.load()

    def recompute_when_judged(self) -> bool:
        """What else depends on the input follows once the verdict is there. Returns whether all is at rest."""
        if self.truss is None or self.moving or analysis.current(self.truss).is_pending:
            return False
        if slider := self._uncomputed:
            self._uncomputed = None
            with self._own_edit(slider):
                self.truss.Document.recompute()
        return True

    def has_band(self, slider: Slider) -> bool:
        assembly = analysis.current(self.truss).assembly if self.truss else None
        return slider in self._stamps and slider.track.band is not None and self._stamps[slider] is assembly

    def stamp(self, slider: Slider) -> None:
        assert self.truss is not None
        self._stamps[slider] = analysis.current(self.truss).assembly

    @contextmanager
    def _own_edit(self, slider: Slider) -> Iterator[None]:
        """A band does not depend on where its own slider stands."""
        band = slider.track.band if self.has_band(slider) else None
        yield
        self.stamp(slider)
        self.drop_stale_bands()
        slider.track.band = band

    def drop_stale_bands(self) -> None:
        for slider in self.rows.values():
            if slider.track.band and not self.has_band(slider):
                slider.track.band = None
                slider.track.update()
