"""The controls for what a truss's overlay shows. They only set its view properties."""

from ...document.host.types import Value
from ...report.baseline import Baseline
from ...text import marked, tr
from .. import display
from ..overlay.overlay import Overlay
from ..qt import QtWidgets

LABELLED = {
    display.AS_COLOURED: marked("Label with the value"),
    display.SECTION: marked("Label with the section"),
    display.UTILISATION: marked("Label with the utilisation"),
}


class DisplayControls(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.overlay: Overlay | None = None
        self.case, self.quantity = QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.case.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToContents)
        self.case.setMaximumWidth(240)
        for name in display.QUANTITIES:
            self.quantity.addItem(tr(name), name)
        self.case.activated.connect(lambda *_: self._set("Case", self.case.currentData()))
        self.quantity.activated.connect(lambda *_: self._set("ColourBy", self.quantity.currentData()))
        menu, show = QtWidgets.QMenu(self), QtWidgets.QPushButton(tr("Show"))
        show.setMenu(menu)
        self.switches = {name: menu.addAction(tr(title)) for name, (_, title, _) in display.SWITCHES.items()}
        for name, action in self.switches.items():
            action.setCheckable(True)
            action.triggered.connect(lambda *_, name=name: self._set(name, self.switches[name].isChecked()))
        menu.addSeparator()
        self.labels = {name: menu.addAction(tr(LABELLED[name])) for name in display.LABELS}
        for name, action in self.labels.items():
            action.setCheckable(True)
            action.triggered.connect(lambda *_, name=name: self._set("Labels", name))
        layout = QtWidgets.QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (QtWidgets.QLabel(tr("Case")), self.case, QtWidgets.QLabel(tr("Colour by")), self.quantity, show):
            layout.addWidget(widget)
        self._names: list[str] = []

    def _set(self, name: str, value: Value) -> None:
        if self.overlay and self.overlay.is_alive:
            if value == display.CHANGE and self.overlay.baseline is None and self.overlay.outcome.study:
                self.overlay.baseline = Baseline(self.overlay.outcome.study)
            setattr(self.overlay.view, name, value)
            self.follow(self.overlay)

    def follow(self, overlay: Overlay | None) -> None:
        self.overlay = overlay
        study = overlay.outcome.study if overlay else None
        if overlay is None or study is None:
            return
        if study.view_names != self._names:
            self._names = study.view_names
            self.case.clear()
            for name in self._names:
                self.case.addItem(tr(name), name)
        self.case.setCurrentIndex(self._names.index(study.view(overlay.view.Case).name))
        is_bent = study.results.bending.is_bent or any(
            case.line.any() or case.gravity.any() for case in study.results.model.cases.values()
        )
        unused = [display.UTILISATION] * (not study.shows_verdict) + [display.BAR_SET] * (len(study.bar_sets) < 3)
        unused += [display.MOMENT, display.SHEAR] * (not (is_bent or study.results.model.traffic))
        for at, name in enumerate(display.QUANTITIES):
            self.quantity.view().setRowHidden(at, name in unused and name != overlay.view.ColourBy)
        self.quantity.setCurrentIndex(display.QUANTITIES.index(overlay.view.ColourBy))
        for name, action in self.switches.items():
            action.setChecked(getattr(overlay.view, name))
        for name, action in self.labels.items():
            action.setChecked(name == overlay.view.Labels)
