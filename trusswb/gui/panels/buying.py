"""What Size and Optimise may choose: the user's own sections, and how fully they may be used."""

import re

from ...core.errors import ModelError
from ...document.host.types import Value
from ...document.tools.offered_sections import section_named
from ...text import tr
from .. import settings
from ..qt import QtWidgets, button, row
from .amount_box import AmountBox, with_refusals


def profile_names(text: str) -> list[str]:
    """A comma with no space after it is a decimal one."""
    return [name.strip() for name in re.split(r";|,\s|,(?=[A-Za-zØ])", text) if name.strip()]


def profiles_problem(text: str) -> str:
    try:
        for name in profile_names(text):
            section_named(name)
    except ModelError as error:
        return str(error)
    return ""


class Buying:
    def __init__(self, form: QtWidgets.QFormLayout) -> None:
        self.profiles, self.target = QtWidgets.QLineEdit(settings.own_profiles()), AmountBox(value=100, is_whole=True)
        self.profiles.setPlaceholderText(tr("Any, or such as SHS40x3; 2x4"))
        self.profiles.setClearButtonEnabled(True)
        self.keep = button(tr("Keep"), self._keep)
        self.keep.setToolTip(tr("Keep this list in the preferences"))
        self.profiles.textChanged.connect(lambda *_: self._offer_keeping())
        self.target.least = 1
        form.addRow(tr("I can buy"), row(self.profiles, self.keep))
        form.addRow(tr("Use up to, %"), with_refusals(self.target))
        self._offer_keeping()

    @property
    def options(self) -> dict[str, Value]:
        return {"profiles": profile_names(self.profiles.text()) or None, "target": self.target.value / 100}

    def _offer_keeping(self) -> None:
        text = self.profiles.text().strip()
        self.keep.setEnabled(text != settings.own_profiles() and not profiles_problem(text))

    def _keep(self) -> None:
        settings.STORE.SetString("Profiles", self.profiles.text().strip())
        self._offer_keeping()
