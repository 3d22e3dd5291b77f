"""What the checks of connections ask of a code. Resistances are design values, in N and mm."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from math import pi
from typing import ClassVar, NamedTuple

import numpy as np

from ....numerics.arrays import Array
from ...connections.connection import Bolt, Grade
from ...connections.tube import Tube
from ..member import Member
from ..worked import Worked

STEEL_MODULUS = 210e3  # of plates, in MPa


class Plate(NamedTuple):
    t: float
    fy: float
    fu: float


class Spacing(NamedTuple):
    end: float  # e1
    edge: float  # e2
    pitch: float  # p1


class Pin(NamedTuple):
    shear: Worked  # for each of its two planes
    bearing: Worked
    moment: Worked
    eye: Worked  # the plate beyond the hole


class Face(NamedTuple):
    force: Worked
    lever: float  # the moment that it takes is this share of the plate's length times that force


class TubeFactors(NamedTuple):
    """Both codes have the formulas of CIDECT for welded tubes, each with its own coefficients."""

    round_y: tuple[float, float]
    round_x: float
    round_k: tuple[float, float]
    box_k: float
    shear: float  # of the yield strength
    wall: float  # on the strength of a brace
    side_wall: float  # on that of the chord's sides
    full_up_to: float  # the yield strength above which resistances are 0.9 of the formulas'
    clauses: tuple[str, str, str]  # of round chords, of rectangular ones, and of moments
    checks_chord_in_gap: bool


class TubeRange(NamedTuple):
    """Within which those formulas hold."""

    strongest: float  # MPa
    walls: tuple[float, float]  # mm
    overlap: tuple[float, float]  # at most: with the hidden toe unwelded, and welded
    box_when_overlapped: float  # the chord's width over its wall, at most
    stockiest_round: float  # the chord's diameter over its wall, at least
    narrowest_in_gap: float  # β on a round chord, at least
    smaller_brace: float  # of two square ones with a gap, over the larger, at least
    takes_round_on_box: bool
    takes_flat_overlaps: bool  # of braces that are wider than deep
    takes_thicker_on_top: bool
    takes_any_eccentricity: bool


@dataclass(frozen=True)
class JointCode(ABC):
    gamma_m2: float = 1.25  # the truss's own

    tubes: ClassVar[TubeFactors]
    tube_range: ClassVar[TubeRange]
    net_section_clause: ClassVar[str]
    bending_factor: ClassVar[float]  # on the plastic moment of a plate

    @abstractmethod
    def least_pitch(self, bolt: Bolt) -> float: ...

    @abstractmethod
    def bolt_shear(self, bolt: Bolt, grade: Grade, joint_length: Array) -> Worked:
        """For each shear plane, with the thread in it. In a long joint the end bolts take more than their share."""

    @abstractmethod
    def bearing(self, bolt: Bolt, grade: Grade, plate: Plate, spacing: Spacing, count: Array, is_lap: bool) -> Worked:
        """Of the weakest of that many bolts in a row."""

    @abstractmethod
    def block_tearing(self, bolt: Bolt, plate: Plate, spacing: Spacing, count: Array, is_eccentric: bool) -> Worked:
        """Along the row of bolts, and across to the edge."""

    @abstractmethod
    def fillet_weld(self, throat: float, plate: Plate) -> Worked:
        """For each mm of its length, on that part."""

    @abstractmethod
    def shear_yield(self, plate: Plate) -> Worked:
        """For each mm along a weld."""

    @abstractmethod
    def plate_tension(self, plate: Plate, width: Array | float, holes: Array | float) -> Worked: ...

    @abstractmethod
    def plate_buckling(self, plate: Plate, width: Array | float, length: Array) -> Worked:
        """As a strut of that effective length."""

    @abstractmethod
    def pin(self, bolt: Bolt, grade: Grade, plate: Plate, clear: float) -> Pin:
        """`clear` is from the edge of the hole to that of the plate."""

    @abstractmethod
    def slot_offset(self, member: Member, weld_length: float) -> float:
        """x̄ of a slotted tube, of which the share 1 − x̄/l works."""

    @abstractmethod
    def lag_of_side_welds(self, member: Member, width: float, length: float) -> float | None:
        """The share of an open section that works between two welds. None if the bar's own check has it all."""

    @abstractmethod
    def lagged_by_bolts(self, member: Member, joined_area: float, length: float) -> float | None:
        """The area that works of an open section with its holes. None likewise."""

    @abstractmethod
    def chord_face(self, chord: Tube, length: Array, thickness: float, stress: Array, is_round: bool) -> Face:
        """Under a plate along a hollow chord. `stress` is n, with compression positive."""

    @abstractmethod
    def gap_modes_apply(self, chord: Tube, brace: Tube) -> tuple[Array, Array, Array]:
        """For braces with a gap on a rectangular chord: whether their walls, punching and its shear are checked."""

    @abstractmethod
    def gap_shear(self, chord: Tube, shear_area: Array) -> tuple[str, Array]:
        """What the chord carries across the gap, and its formula."""

    @abstractmethod
    def overlap_sides(self, upper: Tube, part: Array) -> tuple[str, Array]:
        """The length of the side walls that works, and its formula."""

    @abstractmethod
    def tube_weld(self, brace: Tube) -> Worked:
        """The throat of a fillet weld that is as strong as the wall."""

    @abstractmethod
    def is_chord_compact(self, chord: Tube, is_pushed: Array) -> Array: ...

    @abstractmethod
    def is_brace_compact(self, chord: Tube, brace: Tube, is_overlapped: Array) -> Array: ...

    def lapped_buckling(self, plate: Plate, width: Array | float, length: Array, offset: float) -> Worked:
        """One of two plates that lap with that offset, and so sway. Each takes N with N·e/2."""
        strut, factor = self.plate_buckling(plate, width, length), self.bending_factor
        moment = factor * width * plate.t**2 * plate.fy / 4
        found = Worked("ASI TN003", strut.steps).given("mm", e=offset)
        found = found.then(f"Mpl = {factor:g}·bw·t²·fy / 4", moment, "N·mm")
        return found.then(f"FRd = 1 / (1 / {strut.symbol} + e / (2·Mpl))", 1 / (1 / strut.value + offset / 2 / moment))


def of_plate(clause: str, plate: Plate) -> Worked:
    return Worked(clause).given("mm", t=plate.t).given("MPa", fy=plate.fy, fu=plate.fu)


def of_strut(clause: str, plate: Plate, width: Array | float, length: Array) -> Worked:
    """Up to its relative slenderness."""
    found = of_plate(clause, plate).given("mm", bw=width, Lcr=length).given("MPa", E=STEEL_MODULUS)
    slenderness = length * 12**0.5 / plate.t / (pi * np.sqrt(STEEL_MODULUS / plate.fy))
    return found.then("λ = Lcr·√(12) / (t·π·√(E / fy))", slenderness, "")


def of_chord(clause: str, chord: Tube, length: Array, thickness: float, stress: Array) -> Worked:
    found = Worked(clause).given("mm", t1=thickness, h1=length, b0=chord.b, t0=chord.t)
    return found.given("MPa", fy0=chord.fy).given(n=np.clip(stress, 0, None))


def round_stress_factor(stress: Array) -> Array:
    """kp, from the compression over the yield strength on the less compressed side."""
    n = np.clip(stress, 0, 1.3)
    return 1 - 0.3 * n * (1 + n)
