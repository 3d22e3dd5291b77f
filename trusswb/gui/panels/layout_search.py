"""The panel that finds a layout, and shows it in the view as it improves."""

import numpy as np
from pivy import coin

from ...document.host.types import Reference, TrussObject
from ...document.tools.layout_search import FoundLayout, find_layout, usual_divisions, usual_stresses
from ...numerics.arrays import Array, largest
from ...text import tr
from .. import selection, stage
from ..overlay.camera import view_of
from ..overlay.nodes import Shapes, group, node, pack
from ..overlay.theme import current_theme
from ..qt import Qt, QtWidgets, button, plain_label, row, tell
from .amount_box import AmountBox, with_refusals
from .job import JobPanel

WIDTHS = (1.2, 2.5, 4, 6.5)  # pixels, from the lightest bars to the heaviest


class LayoutSearchPanel(JobPanel):
    def __init__(self, truss: TrussObject) -> None:
        super().__init__(truss, tr("Find layout"), "FindLayout")
        self.found: FoundLayout | None = None
        self.kept: list[Reference] = []
        self.slider, self.symmetric = (
            QtWidgets.QSlider(Qt.Horizontal),
            QtWidgets.QCheckBox(tr("The same left and right")),
        )
        self.slider.setRange(0, 10)
        self.slider.setValue(3)
        self.slider.setTracking(False)
        self.divisions, self.kept_count = AmountBox(value=usual_divisions(truss), is_whole=True), plain_label()
        self.stresses = [AmountBox("MPa", stress) for stress in usual_stresses(truss)]
        ends = [plain_label(word, wrap=False) for word in (tr("Lightest"), tr("Simplest"))]
        self.layout.addRow(row(ends[0], self.slider, ends[1]))
        self.layout.addRow(tr("Grid divisions"), with_refusals(self.divisions))
        self.layout.addRow(tr("Tension up to"), with_refusals(self.stresses[0]))
        self.layout.addRow(tr("Compression up to"), with_refusals(self.stresses[1]))
        keeping = button(tr("Keep the selected lines"), self.keep_selected)
        for widget in (self.symmetric, keeping, self.kept_count, self.controls, self.status):
            self.layout.addRow(widget)
        self.status.setText(tr("Start finds the bars. OK makes a sketch and a truss of them."))
        self.slider.valueChanged.connect(lambda *_: self.start() if self.found and not self.is_running else None)
        self.keep_selected()
        self.shapes = [Shapes("TrussProposal", 2, width) for width in WIDTHS]
        unlit = (
            node(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR),
            node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
        )
        self._node, self._overlay = group(*unlit, *(each.root for each in self.shapes)), stage.overlay_of(truss)
        self._scene = view_of(truss.ViewObject.Document).getSceneGraph()
        self._scene.addChild(self._node)
        self._quieten(True)

    def _quieten(self, is_quiet: bool) -> None:
        """An outline is a mechanism, which is no news here."""
        if self._overlay and self._overlay.is_alive:
            self._overlay.is_quiet = is_quiet
            stage.redraw(self._overlay)

    def keep_selected(self) -> None:
        self.kept = [(obj, name) for obj, name in selection.selected_geometry() if "Edge" in name]
        words = tr("Selected lines that stay: {count}. So do loaded lines, and lines inside the outline.")
        self.kept_count.setText(words.format(count=len(self.kept)))

    def start(self) -> None:
        self.found = found = self.run(
            lambda progress: find_layout(
                self.truss,
                round(self.divisions.value),
                self.slider.value() / self.slider.maximum(),
                tension=self.stresses[0].value,
                compression=self.stresses[1].value,
                symmetric=self.symmetric.isChecked(),
                keep=self.kept,
                progress=progress,
                on_layout=self._show,
            )
        )
        if found:
            self.bar.setValue(self.bar.value() if found.was_stopped else 100)
            self.status.setText(self.status.text() + " " + tr("OK makes a truss of it, and sizes that."))

    def _show(self, lines: Array, forces: Array, mass: float, lightest: float) -> None:
        theme, shares = current_theme(), np.abs(forces) / (largest(forces) or 1)
        colours = np.where(
            shares < 0.004, pack(theme.faint), np.where(forces > 0, pack(theme.signed[-1]), pack(theme.signed[0]))
        )
        weights = np.minimum((np.sqrt(shares) * len(WIDTHS)).astype(int), len(WIDTHS) - 1)
        scale, ratio = (self._overlay.scale, self._overlay.look.ratio) if self._overlay else (1, 1)
        for weight, shapes in enumerate(self.shapes):
            shapes.set(lines[weights == weight] / scale, colours[weights == weight].repeat(2))
            shapes.style(ratio)
        words = tr("{count} bars with an ideal mass of {mass}, which is {more:.0%} above the lightest.")
        more = mass / lightest - 1 if lightest else 0
        self.status.setText(words.format(count=len(lines), mass=self.units.text("mass", mass), more=more))

    def accept(self) -> bool:
        if self.is_running:
            return False
        if self.found is None:
            self.start()
            return False
        truss = self.run(self.found.apply)
        if truss is None:
            return False
        self.reject()
        tell(truss.Label2)
        return True

    def reject(self) -> bool:
        if not self.is_running and self._document is not None and self._overlay and self._overlay.is_alive:
            self._scene.removeChild(self._node)
            self._quieten(False)
        return super().reject()
