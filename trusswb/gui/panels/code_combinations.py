"""The panel that makes the combinations of a design code from the kind of each load case."""

from ...core.errors import ModelError
from ...design.code_combinations import CODES, KINDS_OF_CASE, PERMANENT
from ...document import make
from ...document.host.transactions import undo_step
from ...document.host.types import TrussObject
from ...document.items.truss import case_names
from ...text import listed, tr
from ..qt import QtGui, QtWidgets, close_panel, icon_path, plain_label

GUESSES = {"dead": PERMANENT, "weight": PERMANENT, "live": "Imposed"} | {kind.lower(): kind for kind in KINDS_OF_CASE}


class CodeCombinationsPanel:
    def __init__(self, truss: TrussObject) -> None:
        self.truss, self.form, self.code, self.status = truss, QtWidgets.QWidget(), QtWidgets.QComboBox(), plain_label()
        self.form.setWindowTitle(tr("Code combinations"))
        self.form.setWindowIcon(QtGui.QIcon(icon_path("CodeCombinations")))
        layout = QtWidgets.QFormLayout(self.form)
        self.code.addItems(list(CODES))
        layout.addRow(tr("Code"), self.code)
        self.kinds = {case: QtWidgets.QComboBox() for case in case_names(truss)}
        for case, box in self.kinds.items():
            for kind in KINDS_OF_CASE:
                box.addItem(tr(kind), kind)
            box.setCurrentIndex(box.findData(truss.CaseKinds.get(case) or GUESSES.get(case.lower(), "")))
            layout.addRow(plain_label(case, wrap=False), box)
        self.together = QtWidgets.QCheckBox(tr("Cases of one kind are parts of one action"))
        self.together.setToolTip(
            tr("Such as the snow on each slope: they then act together and apart, with one factor")
        )
        layout.addRow(self.together)
        layout.addRow(self.status)

    def _parts(self, kinds: dict[str, str]) -> list[list[str]]:
        variable = set(kinds.values()) - {PERMANENT} if self.together.isChecked() else set()
        return [[case for case in kinds if kinds[case] == kind] for kind in sorted(variable)]

    def accept(self) -> bool:
        kinds = {case: box.currentData() for case, box in self.kinds.items()}
        try:
            if unset := [case for case, kind in kinds.items() if not kind]:
                raise ModelError(tr("Choose the kind of {cases}.").format(cases=listed(unset)))
            with undo_step(self.truss.Document, tr("Code combinations")):
                make.make_code_combinations(self.truss, self.code.currentText(), kinds, self._parts(kinds))
                self.truss.Document.recompute()
        except ModelError as error:
            self.status.setText(str(error))
            return False
        return self.reject()

    def reject(self) -> bool:
        close_panel(self.truss.Document)
        return True
