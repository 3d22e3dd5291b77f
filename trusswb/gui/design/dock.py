"""The dock itself, beside the view."""

from __future__ import annotations

import FreeCADGui

from ...document import analysis
from ...document.items.truss import case_names
from ...report.paper.blocks import CAUTION, FAILS, PASSES
from ...text import tr
from .. import selection, stage
from ..overlay.overlay import Overlay
from ..panels.buying import Buying
from ..panels.sizing import SizingPanel
from ..qt import Qt, QtCore, QtWidgets, button, row
from .banding import Banding
from .questions import Questions
from .slider import Slider
from .sliders import Sliders
from .track import COLOURS
from .variants import Variants

WIDTH = 360  # pixels


class DesignDock(QtWidgets.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("Design loop"), FreeCADGui.getMainWindow())
        self.setObjectName("TrussDesign")
        self.overlay: Overlay | None = None
        self.questions = Questions(self._make_way)
        self.sliders, self.variants = Sliders(self.questions.status.setText), Variants(self._make_way)
        self.banding, self.tabs, self.case = Banding(self.sliders), QtWidgets.QTabWidget(), QtWidgets.QComboBox()
        self.optimise = button(tr("Optimise the ticked"), self._optimise)
        self.size_button = button(tr("Size"), self._size)
        self.carry = button(tr("What can it carry?"), self.find_capacity)
        self._is_due = True
        self._lay_out()
        self.sliders.plot_wanted.connect(self._plot)
        self.visibilityChanged.connect(lambda *_: self.refresh())
        stage.listeners.append(self.refresh)
        stage.tickers.append(self.tick)

    def _lay_out(self) -> None:
        page, options, self.scroller = QtWidgets.QWidget(), QtWidgets.QFormLayout(), QtWidgets.QScrollArea()
        options.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
        self.buying = Buying(options)
        words = {PASSES: tr("passes"), CAUTION: tr("passes if …"), FAILS: tr("no pass")}
        self.key = QtWidgets.QLabel(
            "&nbsp; ".join(f'<span style="color:{COLOURS[tone]}">■</span> {each}' for tone, each in words.items())
        )
        layout = QtWidgets.QVBoxLayout(page)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addWidget(self.sliders)
        layout.addWidget(row(self.sliders.add_button, self.key))
        layout.addLayout(options)
        for widget in (row(self.size_button, self.optimise), row(self.carry, self.case), self.questions.widget):
            layout.addWidget(widget)
        layout.addStretch(1)
        self.case.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.scroller.setWidget(page)
        self.scroller.setWidgetResizable(True)
        self.scroller.setFrameShape(QtWidgets.QFrame.NoFrame)
        self.scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.tabs.addTab(self.scroller, tr("Sliders"))
        self.tabs.addTab(self.variants, tr("Variants"))
        self.tabs.setMinimumWidth(WIDTH - 30)
        self.setWidget(self.tabs)

    def follow(self, overlay: Overlay | None) -> None:
        self.overlay = overlay
        self.refresh()
        self._load()

    def refresh(self) -> None:
        """What is out of date goes at once. The rest waits for a tick, since an edit is announced several times."""
        offered = stage.active_overlays() if self.isVisible() else []
        if self.overlay not in offered:
            self.overlay = next(iter(offered), None)
        if self.overlay is None or self.overlay.truss is not self.sliders.truss:
            QtCore.QTimer.singleShot(0, self.banding.stop)  # a document may be closing
            self.sliders.follow(None)
            self.variants.follow(None)
        self.sliders.drop_stale_bands()
        self.questions.follow(self.overlay)
        self._is_due = True

    def _load(self) -> None:
        overlay, self._is_due = self.overlay, False
        self.sliders.follow(overlay.truss if overlay else None)
        self.variants.follow(overlay)
        self.setWindowTitle(f"{tr('Design loop')}: {overlay.truss.Label}" if overlay else tr("Design loop"))
        cases = [tr("All loads"), *case_names(overlay.truss)] if overlay else []
        if cases != [self.case.itemText(at) for at in range(self.case.count())]:
            self.case.clear()
            self.case.addItems(cases)
        self.case.setVisible(len(cases) > 2)
        study = analysis.current(overlay.truss).study if overlay else None
        if study:
            self.key.setVisible(study.shows_verdict)

    def tick(self) -> None:
        if self.overlay is None or not self.overlay.is_alive or self.questions.is_running:
            return
        if self._is_due:
            self._load()
        is_free = not FreeCADGui.Control.activeDialog()
        self.tabs.setEnabled(is_free)
        if is_free and self.sliders.recompute_when_judged():
            self.banding.tick()
        else:
            self.banding.stop()

    def _make_way(self) -> None:
        """Before anything that works on the whole document."""
        self.banding.stop()
        stage.worker.finish()
        self.sliders.recompute_when_judged()

    def _show_answer(self) -> None:
        QtCore.QTimer.singleShot(0, lambda: self.scroller.ensureWidgetVisible(self.questions.widget, 0, 0))

    def _plot(self, slider: Slider) -> None:
        if self.overlay:
            self.questions.plot(self.overlay, slider)
            self._show_answer()

    def _optimise(self) -> None:
        if self.overlay:
            ticked = [each for each in self.sliders.rows.values() if each.tick.isChecked()]
            self.questions.optimise(self.overlay, ticked, self.buying.options)
            self._show_answer()

    def _size(self) -> None:
        if self.overlay:
            self._make_way()
            FreeCADGui.Control.showDialog(panel := SizingPanel(self.overlay.truss))
            panel.buying.profiles.setText(self.buying.profiles.text())
            panel.buying.target.show_value(self.buying.target.value)

    def find_capacity(self) -> None:
        if self.overlay:
            self.tabs.setCurrentIndex(0)
            self.questions.capacity(self.overlay, self.case.currentText() if self.case.currentIndex() > 0 else None)
            self._show_answer()


_docks: list[DesignDock] = []


def show(overlay: Overlay | None = None) -> DesignDock:
    window, overlay = FreeCADGui.getMainWindow(), overlay or stage.overlay_of(selection.meant_truss())
    if not _docks:
        _docks.append(DesignDock())
        window.addDockWidget(Qt.RightDockWidgetArea, _docks[0])
        window.resizeDocks(_docks, [WIDTH], Qt.Horizontal)
    _docks[0].show()
    _docks[0].raise_()
    _docks[0].follow(overlay)
    return _docks[0]


def show_with_hint(hint: str) -> None:
    dock = show()
    dock.tabs.setCurrentIndex(0)
    dock.questions.status.setText(tr(hint))
