"""The simpler panels, and which panel edits which object."""

from ...document import make
from ...document.creation import checked
from ...document.host import schemas
from ...document.items import combinations
from ...document.items.loads.load import KIND_PROPERTIES
from ...document.items.traffic import PRESETS, preset_of, preset_values
from ...document.items.truss import case_names
from ...drawing import layouts
from ...text import tr
from ..qt import QtWidgets, plain_label
from .bars import BarsEditor
from .editor import Editor
from .fields import TextField
from .supports import SupportEditor


class LoadEditor(Editor):
    icon = "Load"

    def build(self) -> None:
        self.section(tr("Load"))
        self.add("Label", tr("Name"))
        self.add_references()
        self.section(tr("Values"))
        self.add("Kind", tr("Kind"))
        self.add("Case", tr("Load case"), TextField(self.obj, "Case", self.changed, self.known_cases()))
        for prop in KIND_PROPERTIES:
            self.add(prop.name, tr(prop.label).format(axis=prop.name[-1]))


class CombinationEditor(Editor):
    icon = "Combination"

    def build(self) -> None:
        obj = self.obj
        self.section(tr("Combination"))
        self.add_all({"Title" if obj.Title else "Label": tr("Name"), "Purpose": tr("Used for")})
        self.add("Duration", tr("Duration, for timber"))
        self.section(tr("Factors"))
        present = [getattr(obj, f"Case{number}") for number in combinations.term_numbers(obj)]
        combinations.add_terms(obj, {case: 0.0 for case in self.known_cases() if case not in present})
        for number in combinations.term_numbers(obj):
            self.add(f"Factor{number}", getattr(obj, f"Case{number}"))


class LayoutEditor(Editor):
    icon = "Layout"

    def build(self) -> None:
        self.section(tr("Generated truss"))
        self.add_all({"Kind": tr("Pattern"), "Span": tr("Span"), "Depth": tr("Depth"), "Bays": tr("Bays")})
        self.add_all({"Width": tr("Width"), "BaysAcross": tr("Bays across")})
        self._is_grid = self.obj.Kind == layouts.GRID

    def preview(self) -> None:
        if self._is_grid != (self.obj.Kind == layouts.GRID):
            self._is_grid = not self._is_grid
            for truss in schemas.trusses_of(self.obj):
                make.support_layout(truss, self.obj)
        super().preview()


class TrussEditor(Editor):
    def build(self) -> None:
        self.section(tr("Truss"))
        self.add_all({"Label": tr("Name"), "Down": tr("Down"), "JoinTolerance": tr("Join ends within")})
        self.add_all({"JoinCrossings": tr("Join crossings"), "IgnoreCurves": tr("Ignore curves")})
        self.add_all({"CurvesAsChords": tr("Curves as chords"), "DrawingUnit": tr("Drawn in")})
        self.add("LargeDisplacements", tr("Large displacements"))
        self.section(tr("Checks"))
        self.add_all(
            {"DesignRule": tr("Rule"), "SafetyFactor": tr("Safety factor"), "GammaM0": "γM0", "GammaM1": "γM1"}
        )
        self.add_all({"GammaM2": "γM2", "ServiceClass": tr("Service class"), "DeflectionLimit": tr("Deflection limit")})
        self.add("SidewaysSpacing", tr("Held sideways every"))
        self.section(tr("Vibration"))
        self.add("MassMatrix", tr("Mass"))
        self.add(
            "MassCase",
            tr("Case that is mass"),
            TextField(self.obj, "MassCase", self.changed, ["", *case_names(self.obj)]),
        )
        self.add("VibrationUnder", tr("Under the forces of"))


class MassEditor(Editor):
    icon = "Mass"

    def build(self) -> None:
        self.section(tr("Mass"))
        self.add_all({"Label": tr("Name"), "Mass": tr("On each joint")})
        self.add_references()


class SidewaysEditor(Editor):
    icon = "Sideways"

    def build(self) -> None:
        self.section(tr("Sideways restraint"))
        self.add("Label", tr("Name"))
        self.add_references()


class TrafficEditor(Editor):
    icon = "Traffic"

    def build(self) -> None:
        self.section(tr("Lane"))
        self.add("Label", tr("Name"))
        self.add_references()
        self.section(tr("Vehicle"))
        self.presets, self.left_out = QtWidgets.QComboBox(), plain_label()
        self.presets.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        for name in ("", *PRESETS):
            self.presets.addItem(tr(name) if name else tr("Custom"), name)
        self.presets.activated.connect(lambda *_: self._use_preset(self.presets.currentData()))
        self.add_row(tr("Preset"), self.presets)
        self.add_row("", self.left_out)
        self.add_all({"Axles": tr("Axles"), "Spacing": tr("Spacings"), "Uniform": tr("Uniform load")})
        self.add_all(
            {"DynamicFactor": tr("Dynamic factor"), "Share": tr("Share on this truss"), "Direction": tr("Direction")}
        )
        self.add("Case", tr("Load case"), TextField(self.obj, "Case", self.changed, self.known_cases()))

    def _use_preset(self, name: str) -> None:
        if name:
            self.set_values(checked("Traffic", preset_values(name)))

    def load(self) -> None:
        super().load()
        name = preset_of(self.obj)
        self.presets.setCurrentIndex(self.presets.findData(name))
        self.left_out.setText(tr(PRESETS[name].leaves_out) if name else "")


EDITORS: dict[str, type[Editor]] = {
    "Truss": TrussEditor,
    "Bars": BarsEditor,
    "Support": SupportEditor,
    "Load": LoadEditor,
    "Combination": CombinationEditor,
    "Layout": LayoutEditor,
    "Mass": MassEditor,
    "Sideways": SidewaysEditor,
    "Traffic": TrafficEditor,
}
