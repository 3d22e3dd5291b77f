"""What every rule is given, and how it writes down its working."""

from dataclasses import dataclass, replace
from math import pi
from typing import NamedTuple

import numpy as np

from ...core.errors import BadValue, ModelError
from ...numerics.arrays import Array
from ...text import marked, tr
from ..guards import require_not_negative, require_positive
from ..materials import STAND_IN_MATERIAL, STEEL, TIMBER, family_of
from ..sections.section import ANGLE, ROUND_BAR, Section

EULER, EUROCODE, AISC = marked("Yield and Euler"), "EN 1993-1-1", "AISC 360 LRFD"
BY_MATERIAL, EN_TIMBER, EN_ALUMINIUM = marked("By material"), "EN 1995-1-1", "EN 1999-1-1"
EN_ROPE = "EN 1993-1-11"  # takes over from EN 1993-1-1 for steel that is too strong for it
EN_STAINLESS = "EN 1993-1-4"  # and this for stainless steel
NDS, FORCES_ONLY = "NDS LRFD", marked("Forces only")
RULES = (EULER, EUROCODE, AISC, BY_MATERIAL, EN_TIMBER, EN_ALUMINIUM, NDS, FORCES_ONLY)
IMPERFECTIONS = {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}
LONG_LEG, SHORT_LEG, ONE_BOLT, CENTRIC = CONNECTIONS = (
    marked("Long leg"),
    marked("Short leg"),
    marked("One bolt"),
    marked("Centric"),
)
TENSION, COMPRESSION, BUCKLING = marked("Tension"), marked("Compression"), marked("Buckling")
BENDING, BENDING_AND_BUCKLING = marked("Bending"), marked("Bending and buckling")
SHEAR = marked("Shear")
MODES = (TENSION, COMPRESSION, BUCKLING, BENDING, BENDING_AND_BUCKLING, SHEAR)
# Pitches of coarse metric threads, by diameter.
PITCHES = {
    3: 0.5,
    4: 0.7,
    5: 0.8,
    6: 1,
    8: 1.25,
    10: 1.5,
    12: 1.75,
    16: 2,
    22: 2.5,
    27: 3,
    33: 3.5,
    39: 4,
    45: 4.5,
    52: 5,
    60: 5.5,
}

GIVEN, HEADING = marked("Given"), "Heading"  # each stands for a clause
Y, Z = AXES = ("y", "z")  # bending about y is along the height of the section, and about z across it
Ratios = dict[str, Array]  # demand over resistance, by mode


@dataclass(frozen=True)
class Rule:
    name: str = EULER
    safety_factor: float = 1.5
    gamma_m0: float = 1.0
    gamma_m1: float = 1.0
    deflection_limit: float = 0.0  # mm; 0 is none
    gamma_m2: float = 1.25
    service_class: int = 1
    in_space: bool = False  # AISC 360 treats the angles of a space truss apart

    def __post_init__(self) -> None:
        require_positive(self, safety_factor="SafetyFactor", gamma_m0="GammaM0", gamma_m1="GammaM1", gamma_m2="GammaM2")
        require_not_negative(self, deflection_limit="DeflectionLimit")
        if self.name not in RULES:
            message = tr("{name} must be one of {choices}, not {value!r}")
            raise ModelError(message.format(name="DesignRule", choices=list(RULES), value=self.name))
        if self.service_class not in (1, 2, 3):
            raise BadValue(tr("{name} must be 1, 2 or 3."), "ServiceClass", "service_class")


@dataclass(frozen=True)
class Ends:
    """What weakens a bar where it is joined. Zero means none, or not known."""

    connection: str = LONG_LEG  # of a single angle
    net_area: float = 0.0
    holes: int = 0  # in one cross-section
    hole_diameter: float = 0.0
    bolts: int = 2  # one behind the other
    pitch: float = 0.0
    is_threaded: bool = False
    is_welded: bool = False  # matters for aluminium

    def __post_init__(self) -> None:
        require_not_negative(self, holes="Holes", hole_diameter="HoleDiameter", net_area="NetArea", pitch="BoltPitch")
        if bool(self.holes) != bool(self.hole_diameter):
            raise ModelError(tr("give both Holes and HoleDiameter, or neither."))
        if self.bolts < 2 and self.connection != CENTRIC:
            object.__setattr__(self, "connection", ONE_BOLT)


@dataclass(frozen=True)
class Member:
    """What a check needs to know of a bar. A tapered bar gives its smallest section and modulus."""

    section: Section
    modulus: float
    yield_strength: float  # 0 is unknown
    tensile_strength: float = 0.0
    length_factor: float = 1.0
    curve: str = ""  # empty: by the shape
    density: float = 0.0
    timber: str = ""  # its class
    lies_flat: bool = False  # its width, not its height, lies in the plane of the truss
    sideways_length: float = 0.0  # 0: as the truss is held
    ends: Ends = Ends()
    doubt: str = ""  # why its material cannot be trusted
    is_mirrored: bool = False  # in its upright plane
    is_stainless: bool = False
    compressive_strength: float = 0.0  # 0: as the yield strength

    def __post_init__(self) -> None:
        require_positive(self, modulus="YoungsModulus", length_factor="BucklingLengthFactor")
        require_not_negative(
            self,
            density="Density",
            yield_strength="YieldStrength",
            tensile_strength="TensileStrength",
            compressive_strength="CompressiveStrength",
        )
        if self.net_area() <= 0:
            raise ModelError(tr("the holes leave nothing of the section."))
        if self.ends.net_area > self.section.figures.area * (1 + 1e-9):
            object.__setattr__(self, "doubt", marked("not checked: NetArea is larger than the whole section"))

    def with_sound_strengths(self, label: str, material: str) -> tuple["Member", str]:
        """No material yields above its tensile strength. Returns what to say of that too."""
        if self.timber or not 0 < self.tensile_strength < self.yield_strength:
            return self, ""
        text = tr("{label}: the yield strength of {material} is above its tensile strength.")
        text = text.format(label=label, material=material)
        if material.startswith(STAND_IN_MATERIAL):  # only the yield strength was given
            return self, text + " " + tr("Give both.")
        return replace(self, yield_strength=self.tensile_strength), text + " " + tr("The lower one is used for both.")

    @property
    def family(self) -> str:
        if self.is_stainless and 170e3 <= self.modulus <= 220e3:
            return STEEL
        return TIMBER if self.timber else family_of(self.modulus, self.density)

    @property
    def is_eccentric(self) -> bool:
        return self.section.shape == ANGLE and self.ends.connection != CENTRIC

    @property
    def is_joined_by_a_leg(self) -> bool:
        return self.section.single.shape == ANGLE and self.ends.connection != CENTRIC

    def with_section(self, section: Section) -> "Member":
        """What was given for the old section does not carry over as it is: its net area and its buckling curve."""
        old, ends = self.section, self.ends
        if ends.net_area:
            lost, area = max(old.figures.area - ends.net_area, 0), section.figures.area
            ends = replace(ends, net_area=max(area - lost * max(area / old.figures.area, 1), 1e-9))
        elif _net_area(section, ends) <= 0:  # it is too small for its holes, and fails by that
            ends = replace(ends, net_area=1e-9)
        is_alike = (section.shape, section.finish) == (old.shape, old.finish)
        return replace(self, section=section, ends=ends, curve=self.curve if is_alike else "")

    def net_area(self, clearance: float = 0.0) -> float:
        return _net_area(self.section, self.ends, clearance)


def _net_area(section: Section, ends: Ends, clearance: float = 0.0) -> float:
    if ends.net_area:
        return min(ends.net_area, section.figures.area)
    if ends.is_threaded and section.shape == ROUND_BAR:
        pitch = next((pitch for size, pitch in PITCHES.items() if section.diameter <= size + 1e-6), 6.0)
        return pi / 4 * max(section.diameter - 0.9382 * pitch, 0) ** 2
    return section.figures.area - ends.holes * (ends.hole_diameter + clearance) * section.thickest


class Demand(NamedTuple):
    """One row for each bar in each combination, as magnitudes in N and mm. Directions are those of the section."""

    tension: Array
    compression: Array  # on the section that is checked
    thrust: Array  # the most anywhere in its member
    moment_along: Array
    moment_across: Array
    length_along: Array
    length_across: Array
    is_uniform: Array  # its moment is that of an even load on one span
    duration: Array  # an index into DURATIONS
    shear_along: Array = np.zeros(1)
    shear_across: Array = np.zeros(1)
    torque: Array = np.zeros(1)
    uniformity_along: Array = np.ones(1)  # Cm, by the shape of its moment diagram
    uniformity_across: Array = np.ones(1)
    tautness: Array = np.zeros(1)  # N·L² of a simple span under an even load, with its least tension
    gradient: Array = np.ones(1)  # C1 of bending along its height, between the points that hold it across that
    leverage: Array = np.full(1, 0.454)  # C2, likewise
    aisc_gradient: Array = np.ones(1)  # Cb, likewise
    top_pushed: Array = np.ones(1)  # the largest moment along its height that does so, over `moment_along`
    bottom_pushed: Array = np.ones(1)
    time_effect: Array = np.full(1, 0.6)  # λ of the NDS
    has_joint_inside: Array = np.zeros(1, bool)  # it buckles one way over a longer length than the other way

    @classmethod
    def joined(cls, parts: "list[Demand]") -> "Demand":
        return cls(*map(np.concatenate, zip(*parts, strict=True)))

    def rows(self, chosen: Array) -> "Demand":
        return Demand(*(values[chosen] for values in self))

    def shear(self, axis: str) -> Array:
        """That goes with bending about the axis."""
        return self.shear_along if axis == Y else self.shear_across

    def moment(self, axis: str) -> Array:
        return self.moment_along if axis == Y else self.moment_across

    @property
    def is_bent(self) -> Array:
        return (self.moment_along > 0) | (self.moment_across > 0)

    def where_bent(self, ratios: Array) -> Array:
        return np.where(self.is_bent, ratios, 0)

    @property
    def is_only_pulled(self) -> bool:
        return not (self.thrust.any() or self.is_bent.any() or self.torque.any())


class Line(NamedTuple):
    """`formula` is "symbol = expression", or either alone. The expression uses the symbols of earlier lines."""

    clause: str
    formula: str
    value: float
    unit: str


class Working:
    """A rule tells this each value that it finds. Given a list, it keeps them, so what is shown is what was used."""

    def __init__(self, lines: list[Line] | None = None) -> None:
        self.lines = lines

    def __call__(self, clause: str, formula: str, value: float | Array, unit: str = "") -> None:
        if self.lines is not None:
            self.lines.append(Line(clause, formula, float(np.ravel(value)[0]), unit))


SILENT = Working()
