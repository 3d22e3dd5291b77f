"""The simpler panels, and which panel edits which object."""

from functools import partial

import FreeCAD
import numpy as np

from ...design.assumptions import CONFIRMED
from ...document import analysis, make
from ...document.creation import assign, checked
from ...document.host import schemas
from ...document.host.types import DocumentObject
from ...document.host.units import display_units
from ...document.items import combinations
from ...document.items.connections import CONNECTION, usual_options
from ...document.items.loads.load import KIND_PROPERTIES
from ...document.items.traffic import PRESETS, preset_of, preset_values
from ...document.items.truss import case_names
from ...drawing import layouts
from ...report.joint_sketch import joint_sketch
from ...report.tables.checks import joint_working_table
from ...text import tr
from ..qt import QtWidgets, decimal_point, plain_label
from ..sheet_view import SheetView
from .amount_box import AmountBox
from .bars import BarsEditor
from .editor import Editor
from .fields import TextField
from .picking import ReferenceList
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
        self._kind = self.obj.Kind

    def follow_changes(self) -> None:
        _name_after_kind(self.obj, self._kind)
        self._kind = self.obj.Kind


def _name_after_kind(obj: DocumentObject, before: str) -> None:
    """Unless the user has named it."""
    if obj.Kind != before and obj.Label.rstrip("0123456789") == tr(before):
        obj.Label = tr(obj.Kind)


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
        self.add_all({"Kind": tr("Pattern"), "Span": tr("Span"), "Depth": tr("Depth")})
        self.add_all({"Pitch": tr("Pitch (0: by depth)"), "Overhang": tr("Overhang"), "Bays": tr("Bays")})
        self.add_all({"Width": tr("Width"), "BaysAcross": tr("Bays across")})
        self._kind, self._joints = self.obj.Kind, self._joints_needed()

    def _joints_needed(self) -> str:
        return layouts.joints_needed(self.obj.Kind, self.obj.Overhang.Value)

    def _keep_upright(self) -> None:
        """A plane pattern is made with Y up, and one in space with Z up."""
        axis, angle = FreeCAD.Vector(1, 0, 0), 90 * (self._kind in layouts.IN_SPACE)
        if self.obj.Placement.Rotation.isSame(FreeCAD.Rotation(axis, angle), 1e-9):
            self.obj.Placement = FreeCAD.Placement(self.obj.Placement.Base, FreeCAD.Rotation(axis, 90 - angle))

    def follow_changes(self) -> None:
        before, self._kind = self._kind, self.obj.Kind
        if (before in layouts.IN_SPACE) != (self._kind in layouts.IN_SPACE):
            self._keep_upright()
        joints, self._joints = self._joints, self._joints_needed()
        for truss in schemas.trusses_of(self.obj):
            if before != self._kind and layouts.GRID in (before, self._kind):
                make.support_layout(truss, self.obj)
            if truss.Joints == joints != self._joints:
                truss.Joints = self._joints


class TrussEditor(Editor):
    def build(self) -> None:
        self.section(tr("Truss"))
        self.add_all({"Label": tr("Name"), "Joints": tr("Joints"), "LargeDisplacements": tr("Large displacements")})
        self.section(tr("Checks"))
        self.add_all(
            {"DesignRule": tr("Rule"), "SafetyFactor": tr("Safety factor"), "GammaM0": "γM0", "GammaM1": "γM1"}
        )
        self.add_all({"GammaM2": "γM2", "ServiceClass": tr("Service class"), "DeflectionLimit": tr("Deflection limit")})
        self._take_ratios(self.fields["DeflectionLimit"].widget)
        self.add("LoadPatterns", tr("Loads on one part too"))
        self.add("SidewaysSpacing", tr("Held sideways every"))
        self.confirmed = {kind: QtWidgets.QCheckBox(tr(kind)) for kind in CONFIRMED}
        for kind, box in self.confirmed.items():
            box.setChecked(kind in self.obj.Confirmed)
            box.toggled.connect(lambda *_: self._confirm())
            self.add_row(tr("Confirmed"), box, partial(lambda shown, used: shown, box.isChecked()))
        self.section(tr("Drawing"))
        self.add_all({"Down": tr("Down"), "JoinTolerance": tr("Join ends within")})
        self.add_all({"JoinCrossings": tr("Join crossings"), "IgnoreCurves": tr("Ignore curves")})
        self.add_all({"CurvesAsChords": tr("Curves as chords"), "DrawingUnit": tr("Drawn in")})
        self.section(tr("Workshop"))
        self.add_all({"StockLength": tr("Stock length"), "Kerf": tr("Saw kerf")})
        self.section(tr("Vibration"))
        self.add("MassMatrix", tr("Mass"))
        self.add(
            "MassCase",
            tr("Case that is mass"),
            TextField(self.obj, "MassCase", self.changed, ["", *case_names(self.obj)]),
        )
        self.add("VibrationUnder", tr("Under the forces of"))

    def _take_ratios(self, box: AmountBox) -> None:
        """The limit may be typed as L/240."""
        box.ratio = self.obj.DeflectionRatio if not self.obj.DeflectionLimit.Value else 0.0
        box.show_value(box.value, box.formula)
        box.ratio_entered.connect(
            lambda ratio: self.set_values({"DeflectionRatio": ratio} | ({"DeflectionLimit": 0} if ratio else {}))
        )

    def _confirm(self) -> None:
        kinds = [kind for kind, box in self.confirmed.items() if box.isChecked()]
        forces = {kind: force for kind, force in self.obj.ConfirmedUpTo.items() if kind in kinds}
        self.set_values({"Confirmed": kinds, "ConfirmedUpTo": forces})


class AddedBarEditor(Editor):
    icon = "AddBar"

    def build(self) -> None:
        self.section(tr("Add a bar"))
        self.add("Label", tr("Name"))
        self.references = ReferenceList(self.obj, self.changed, self.status.setText)
        self.add_row("", self.references)
        self.add("End", tr("Or end at"), when=lambda: len(self.obj.References) < 2)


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
        self.add_all({"Stiffness": tr("Stiffness (0: rigid)"), "HoldsTwist": tr("Holds twist")})
        self.add("TwistStiffness", tr("Per radian (0: rigid)"))
        self.add_all({"Direction": tr("Direction"), "Flange": tr("Holds the section's")})
        hint = tr(
            "Rigid is for purlins or struts that end on bracing. Where only posts hold a chord, as in a half-through "
            "bridge, give the stiffness of the U-frame."
        )
        self.add_row("", plain_label(hint))


class ConnectionEditor(Editor):
    icon = "Connection"

    def build(self) -> None:
        self.section(tr("Connection"))
        self.sketch, self.result = SheetView(), plain_label()
        self.sketch.setFixedHeight(170)
        self.add("Kind", tr("Kind"))
        self.add_row("", self.sketch)
        self.add_row("", self.result)
        for name, prop in CONNECTION.properties.items():
            if prop.label and name != "Kind":
                self.add(name, tr(prop.label))
        self.section(tr("Joints"))
        self.add("Label", tr("Name"))
        self.add_references()
        self._kind = self.obj.Kind

    def follow_changes(self) -> None:
        if self._kind != self.obj.Kind:
            _name_after_kind(self.obj, self._kind)
            self._kind = self.obj.Kind
            assign(self.obj, checked("Connection", usual_options(self._kind)))

    def show_results(self) -> None:
        """The picture is of its worst joint."""
        super().show_results()
        self.sketch.show_sheet(None)
        self.result.clear()
        for outcome in map(analysis.current, schemas.trusses_of(self.obj)):
            if (
                outcome.finished.study
                and outcome.study
                and outcome.assembly
                and self.obj in outcome.assembly.connections
            ):
                study, items = outcome.study, list(outcome.assembly.connections)
                own, *later = (outcome.assembly.connections[each].joints for each in items[items.index(self.obj) :])
                joints, ratings = np.setdiff1d(own, np.concatenate([own[:0], *later])), study.checks.of_joints
                if not len(joints):
                    continue
                joint = joints[(np.nan_to_num(ratings.utilisation) + ratings.unchecked)[joints].argmax()]
                table = joint_working_table(study, joint, display_units(decimal_point()))
                self.sketch.show_sheet(joint_sketch(study, joint))
                self.result.setText(f"{table.title}\n{table.notes[0]}" * bool(ratings.verdict[joint]))


class TrafficEditor(Editor):
    icon = "Traffic"

    def build(self) -> None:
        self.section(tr("Lane"))
        self.add("Label", tr("Name"))
        self.add_references()
        self.add("RunsOn", tr("Runs on"))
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
    "AddedBar": AddedBarEditor,
    "Mass": MassEditor,
    "Sideways": SidewaysEditor,
    "Traffic": TrafficEditor,
    "Connection": ConnectionEditor,
}
