"""The panel of a bar set."""

from collections.abc import Callable

from ...design.codes.member import FORCES_ONLY
from ...design.materials import OTHER, STAND_IN_MATERIAL, STEEL, family_of
from ...design.sections import catalogue
from ...design.sections import section as sections
from ...design.sections.section import Section
from ...document.creation import checked
from ...document.host import schemas
from ...document.host.types import Value
from ...document.host.units import display_units
from ...document.items.bar_set import libraries
from ...document.items.bar_set.properties import BARS, CUSTOM_MATERIAL, NOT_TIMBER
from ...document.items.bar_set.section import section_values
from ...document.references.picks import SECTION
from ...text import tr
from ..qt import QtWidgets, button, decimal_point, plain_label
from .editor import Editor
from .fields import Field

MOST_FOUND = 200
FOR_CHECKS = (
    "YieldStrength",
    "TensileStrength",
    "CompressiveStrength",
    "BucklingLengthFactor",
    "SidewaysLength",
    "BucklingCurve",
)
US_LUMBER = "Spruce-pine-fir No. 1/No. 2"  # the weakest of the usual grades


class BarsEditor(Editor):
    icon = "Bars"

    def build(self) -> None:
        self.section(tr("Bars"))
        self.add("Label", tr("Name"))
        self.add_references()

        self.section(tr("Section"))
        self.search, self.found = QtWidgets.QLineEdit(), QtWidgets.QListWidget()
        self.search.setPlaceholderText(tr("Search, such as SHS 80, IPE or 2x4"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self._search)
        self.found.setFixedHeight(6 * self.found.fontMetrics().height())
        self.found.currentRowChanged.connect(self._use_profile)
        self._matches: list[tuple[str, Section]] = []
        self.add_row(tr("Catalogue"), self.search)
        self.add_row("", self.found, lambda used: bool(self.search.text()))
        self.add_all({"Section": tr("Shape"), "Diameter": tr("Diameter"), "Height": tr("Height"), "Width": tr("Width")})
        self.add_all({"Thickness": tr("Thickness"), "FlangeThickness": tr("Flange"), "FlangeSlope": tr("Flange slope")})
        self.add_all({"RootRadius": tr("Root radius"), "ToeRadius": tr("Toe radius"), "Orientation": tr("Orientation")})
        self.add_all(
            {"Finish": tr("Finish"), "Area": tr("Area"), "Inertia": tr("Least inertia"), "Perimeter": tr("Perimeter")}
        )
        self.add_all({"UprightInertia": tr("Upright inertia"), "TorsionConstant": tr("Torsion constant")})
        self.add_all({"Gap": tr("Gap between the backs"), "Roll": tr("Roll"), "Mirrored": tr("Mirrored")})
        self.add_row(
            tr("Face"), button(tr("Pick a face"), self._pick_face), lambda used: self.obj.Section == sections.FACE
        )
        self.figures = plain_label()
        self.add_row("", self.figures)

        self.section(tr("Material"))
        self.cards = QtWidgets.QComboBox()
        self.cards.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self._list_materials()
        self.cards.activated.connect(lambda *_: self._use_card(self.cards.currentText()))
        self.add_row(tr("Card"), self.cards)
        self.add_all({"YoungsModulus": tr("Modulus"), "Density": tr("Density"), "YieldStrength": tr("Yield strength")})
        self.add("CompressiveStrength", tr("In compression"), when=self._has_two_strengths)
        self.add_all({"TensileStrength": tr("Tensile strength"), "ThermalExpansion": tr("Expansion")})
        self.add("TimberClass", tr("Timber class"))

        self.section(tr("Ends"))
        self.add_all({"Joints": tr("Joints"), "Hinge": tr("Hinge at")})
        self.add_all({"Connection": tr("Joined by"), "Holes": tr("Holes across"), "HoleDiameter": tr("Hole diameter")})
        self.add_all({"Bolts": tr("Bolts in line"), "BoltPitch": tr("Bolt pitch"), "Threaded": tr("Threaded")})
        self.add_all({"NetArea": tr("Net area"), "Welded": tr("Welded")})

        self.section(tr("Behaviour and taper"))
        self.add_all(
            {
                "Behaviour": tr("Carries"),
                "BucklingLengthFactor": tr("Buckling length ×"),
                "SidewaysLength": tr("Sideways length"),
                "BucklingCurve": tr("Buckling curve"),
            }
        )
        self.add_all(
            {"TaperSection": tr("Tapered section"), "EndArea": tr("End area"), "EndDiameter": tr("End diameter")}
        )
        self.add_all({"TaperModulus": tr("Varying modulus"), "EndYoungsModulus": tr("End modulus")})
        self.add_all({"Divisions": tr("Linear elements"), "Reversed": tr("Reversed")})

    def add(self, name: str, label: str, field: Field | None = None, when: Callable[[], bool] = lambda: True) -> None:
        is_judged = any(truss.DesignRule != FORCES_ONLY for truss in schemas.trusses_of(self.obj))
        is_for_checks = name in FOR_CHECKS or (name in BARS.group and BARS.group[name] == "Ends")
        super().add(name, label, field, lambda: when() and (is_judged or not is_for_checks))

    def _list_materials(self) -> None:
        for title, names in libraries.grouped_materials().items():
            self.cards.addItem(tr(title))
            heading = self.cards.model().item(self.cards.count() - 1)
            font = heading.font()
            font.setBold(True)
            heading.setFont(font)
            heading.setEnabled(False)
            self.cards.addItems(names)
        self.cards.addItem(tr(CUSTOM_MATERIAL))
        self.cards.setMaxVisibleItems(24)

    def _has_two_strengths(self) -> bool:
        """Metals have one."""
        family = family_of(schemas.read(self.obj, "YoungsModulus"), schemas.read(self.obj, "Density"))
        return family == OTHER or bool(self.obj.CompressiveStrength.Value)

    def follow_changes(self) -> None:
        card = libraries.materials().get(self.obj.MaterialName)
        if card and any(_differs(schemas.read(self.obj, name), value) for name, value in card.items()):
            self.obj.MaterialName = CUSTOM_MATERIAL

    def load(self) -> None:
        obj, units = self.obj, display_units(decimal_point())
        super().load()
        self.cards.setCurrentText(
            obj.MaterialName if obj.MaterialName in libraries.materials() else tr(CUSTOM_MATERIAL)
        )
        area, radius = units.text("area", obj.SectionArea.Value), units.text("length", obj.RadiusOfGyration.Value)
        self.figures.setText(f"{obj.Profile}   A = {area}   i = {radius}".strip())

    def _search(self, text: str) -> None:
        self._matches = catalogue.search(libraries.profiles(), text)[:MOST_FOUND]
        self.found.clear()
        self.found.addItems([f"{section.name}   ({family})" for family, section in self._matches])
        self.load()

    def _use_profile(self, at: int) -> None:
        if at >= 0:
            family, section = self._matches[at]
            self.set_values(checked("Bars", section_values(section)))
            usual = US_LUMBER if family == catalogue.TIMBER_FAMILIES[1] else libraries.usual_material(section.name)
            is_steel = family_of(*(schemas.read(self.obj, name) for name in ("YoungsModulus", "Density"))) == STEEL
            if usual and is_steel:
                self._use_card(usual)  # a timber size is not of steel
            elif not usual and self.obj.TimberClass != NOT_TIMBER and section.shape != sections.FLAT_BAR:
                self._use_card(STAND_IN_MATERIAL)  # nor a tube of timber

    def _use_card(self, name: str) -> None:
        card = libraries.materials().get(name)
        self.set_values(checked("Bars", {"MaterialName": name if card else CUSTOM_MATERIAL, **(card or {})}))

    def _pick_face(self) -> None:
        assert self.references is not None
        self.references.next_role = SECTION
        self.status.setText(tr("Click the face, or a closed sketch in the tree."))


def _differs(found: Value, wanted: Value) -> bool:
    return bool(found != wanted if isinstance(wanted, str) else abs(found - wanted) > 1e-9 * wanted)
