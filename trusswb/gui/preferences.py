"""The workbench's page among FreeCAD's preferences."""

from functools import partial

from ..core.errors import ModelError
from ..design.codes.member import RULES
from ..document.items.bar_set import libraries
from ..document.items.bar_set.properties import STAND_IN_MATERIAL
from ..text import tr
from . import settings
from .panels.buying import profiles_problem
from .qt import QtGui, QtWidgets, button, plain_label


class PreferencePage:
    def __init__(self, parent: object = None) -> None:
        self.form, self.rule, self.material = QtWidgets.QWidget(), QtWidgets.QComboBox(), QtWidgets.QComboBox()
        self.form.setWindowTitle(tr("Defaults"))
        self.profile, self.problem = QtWidgets.QLineEdit(), plain_label()
        self.profile.setPlaceholderText(tr("None, or a name such as RHS100x50x5"))
        self.profile.textChanged.connect(lambda *_: self.problem.setText(self._profile_problem()))
        self.profiles = QtWidgets.QLineEdit()
        self.profiles.setPlaceholderText(tr("Any, or such as SHS40x3; 2x4"))
        self.profiles.textChanged.connect(lambda text: self.problem.setText(profiles_problem(text)))
        for rule in RULES:
            self.rule.addItem(tr(rule), rule)
        self.material.addItems([name for names in libraries.grouped_materials().values() for name in names])
        self.colours = dict(settings.COLOURS)
        self.buttons = {name: button("", partial(self._ask_colour, name)) for name in self.colours}
        layout = QtWidgets.QFormLayout(self.form)
        layout.addRow(plain_label(tr("A new truss or bar set starts with this code, material and section.")))
        for label, widget in (
            (tr("Design code"), self.rule),
            (tr("Material"), self.material),
            (tr("Section"), self.profile),
            (tr("I can buy"), self.profiles),
            ("", self.problem),
            (tr("Tension"), self.buttons["TensionColour"]),
            (tr("Compression"), self.buttons["CompressionColour"]),
        ):
            layout.addRow(label, widget)

    def _profile_problem(self) -> str:
        try:
            if name := self.profile.text().strip():
                libraries.find_profile(name)
        except ModelError as error:
            return f"{error} {tr('The old value stays.')}"
        return ""

    def _ask_colour(self, name: str) -> None:
        chosen = QtWidgets.QColorDialog.getColor(QtGui.QColor(self.colours[name]), self.form)
        if chosen.isValid():
            self.show_colour(name, chosen.rgb() & 0xFFFFFF)

    def show_colour(self, name: str, code: int) -> None:
        self.colours[name] = code
        self.buttons[name].setStyleSheet(f"background: #{code:06x}; max-width: 80px;")

    def loadSettings(self) -> None:
        self.rule.setCurrentIndex(self.rule.findData(settings.design_rule()))
        self.material.setCurrentText(settings.bar_options().get("material", STAND_IN_MATERIAL))
        self.profile.setText(settings.bar_options().get("profile", ""))
        self.profiles.setText(settings.own_profiles())
        for name in self.colours:
            self.show_colour(name, settings.colour(name))

    def saveSettings(self) -> None:
        settings.STORE.SetString("DesignRule", self.rule.currentData())
        settings.STORE.SetString("Material", self.material.currentText())
        if not self._profile_problem():
            settings.STORE.SetString("Profile", self.profile.text().strip())
        if not profiles_problem(self.profiles.text()):
            settings.STORE.SetString("Profiles", self.profiles.text().strip())
        for name, code in self.colours.items():
            settings.STORE.SetUnsigned(name, code << 8 | 255)
