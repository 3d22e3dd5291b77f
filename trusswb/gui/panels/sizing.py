"""The panel that sizes a truss, and shows before and after."""

from __future__ import annotations

from ...core import TrussError
from ...core.progress import Progress
from ...document.host import schemas
from ...document.host.types import TrussObject, Value
from ...document.items.bar_set import libraries
from ...document.tools.sizing import Sizing, size_areas, size_sections
from ...report.tables.table import TEXT, make_table
from ...text import tr
from ..qt import QtWidgets
from .amount_box import AmountBox, with_refusals
from .buying import Buying
from .job import JobPanel, conditions_in_words


class SizingPanel(JobPanel):
    def __init__(self, truss: TrussObject) -> None:
        super().__init__(truss, tr("Size {label}").format(label=truss.Label), "Size")
        self.sizing: Sizing | None = None
        self.family, self.each_bar = (
            QtWidgets.QComboBox(),
            QtWidgets.QCheckBox(tr("A section for each bar, not each bar set")),
        )
        self.family.addItems([tr("Each set's own family"), *libraries.profiles(), tr("Plain areas, by stress")])
        self.layout.addRow(tr("Sections"), self.family)
        self.buying = Buying(self.layout)
        self.limits = QtWidgets.QWidget()
        limits = QtWidgets.QFormLayout(self.limits)
        limits.setContentsMargins(0, 0, 0, 0)
        self.boxes = {}
        for name, label, unit, value in (
            ("stress", tr("Stress limit"), "MPa", 160),
            ("displacement", tr("Displacement (0: any)"), "mm", schemas.read(truss, "DeflectionLimit")),
            ("min_area", tr("Least area"), "mm^2", 10),
        ):
            self.boxes[name] = AmountBox(unit, value)
            limits.addRow(label, with_refusals(self.boxes[name]))
        self.most = AmountBox(value=0, is_whole=True)
        self.most.least = 0
        self.layout.addRow(tr("Most sections (0: any)"), with_refusals(self.most))
        for widget in (self.limits, self.each_bar, self.controls, self.status, self.table):
            self.layout.addRow(widget)
        self.limits.hide()
        self.family.currentIndexChanged.connect(lambda *_: self.limits.setVisible(self._is_continuous))
        self.status.setText(tr("Start finds the lightest sections that pass. OK applies them."))

    @property
    def _is_continuous(self) -> bool:
        return bool(self.family.currentIndex() == self.family.count() - 1)

    def _propose(self, progress: Progress) -> Sizing:
        options: dict[str, Value] = {"each_bar": self.each_bar.isChecked(), "apply": False, "progress": progress}
        if self._is_continuous:
            values: dict[str, Value] = {name: box.value for name, box in self.boxes.items() if box.value}
            return size_areas(self.truss, **values, **options)
        family = self.family.currentText() if self.family.currentIndex() else None
        return size_sections(self.truss, family, most_sections=round(self.most.value), **self.buying.options, **options)

    def start(self) -> None:
        self.sizing = sizing = self.run(self._propose)
        if sizing is None:
            self.table.show_table(None)
            return
        rows = []
        for change in sizing.changes:
            rows += [
                (change.name, change.before, change.utilisation_before),
                ("", f"→ {change.after}", change.utilisation_after),
            ]
        columns = zip(("", tr("Section"), tr("Used")), (TEXT, TEXT, "percent"), zip(*rows, strict=True), strict=True)
        self.table.show_table(make_table("", self.units, list(columns)))
        text = tr("Mass: {before} before, {after} after. OK applies it.")
        self.status.setText(
            text.format(
                before=self.units.text("mass", sizing.mass_before), after=self.units.text("mass", sizing.mass_after)
            )
            + conditions_in_words(sizing.conditions)
        )

    def accept(self) -> bool:
        if self.is_running:
            return False
        if self.sizing is None:
            self.start()
            return False
        try:
            self.sizing.apply()
        except TrussError as error:
            self.status.setText(str(error))
            self.sizing = None
            return False
        return self.reject()
