"""Joints by EN 1993-1-8:2005. Plates are checked by EN 1993-1-1."""

from math import pi

import numpy as np

from ....numerics.arrays import Array
from ...connections.connection import Bolt, Grade
from ...connections.tube import Tube
from ..elastic import reduction
from ..member import IMPERFECTIONS, Member
from ..worked import Worked
from .code import (
    Face,
    JointCode,
    Pin,
    Plate,
    Spacing,
    TubeFactors,
    TubeRange,
    of_chord,
    of_plate,
    of_strut,
    round_stress_factor,
)


def correlation_factor(fy: Array | float) -> Array:
    """βw of table 4.1."""
    return np.array([0.8, 0.85, 0.9, 1.0])[np.searchsorted([236, 276, 356], fy)]


class Eurocode(JointCode):
    tubes = TubeFactors(
        round_y=(2.8, 14.2),
        round_x=5.2,
        round_k=(1.8, 10.2),
        box_k=8.9,
        shear=3**-0.5,
        wall=1.0,
        side_wall=1.0,
        full_up_to=355.5,  # 7.1.1 (4)
        clauses=("1-8 table 7.2", "1-8 7.5.2", "1-8 7.4.2, 7.5.2"),
        checks_chord_in_gap=True,
    )
    tube_range = TubeRange(  # 7.1, and tables 7.1 and 7.8
        strongest=460,
        walls=(2.5, 25),
        overlap=(0.6, 0.8),
        box_when_overlapped=35,
        stockiest_round=10,
        narrowest_in_gap=0.2,
        smaller_brace=0,
        takes_round_on_box=True,
        takes_flat_overlaps=False,
        takes_thicker_on_top=True,
        takes_any_eccentricity=True,
    )
    net_section_clause, bending_factor = "6.2.3", 1.0

    def least_pitch(self, bolt: Bolt) -> float:
        """Table 3.3."""
        return 2.2 * bolt.hole

    def bolt_shear(self, bolt: Bolt, grade: Grade, joint_length: Array) -> Worked:
        d, fub = bolt.diameter, grade.tensile_strength
        found = Worked("1-8 table 3.4, 3.8").given("mm", d=d, Lj=joint_length).given("mm²", As=bolt.stress_area)
        found = found.given("MPa", fub=fub).given(αv=grade.shear_factor, γM2=self.gamma_m2)
        long_joint = np.clip(1 - (joint_length - 15 * d) / (200 * d), 0.75, 1)
        found = found.then("βLf = min(max(1 − (Lj − 15·d) / (200·d); 0.75); 1)", long_joint, "")
        resistance = long_joint * grade.shear_factor * fub * bolt.stress_area / self.gamma_m2
        return found.then("Fv,Rd = βLf·αv·fub·As / γM2", resistance)

    def bearing(self, bolt: Bolt, grade: Grade, plate: Plate, spacing: Spacing, count: Array, is_lap: bool) -> Worked:
        d, hole, fub = bolt.diameter, bolt.hole, grade.tensile_strength
        found = of_plate("1-8 table 3.4", plate).given("MPa", fub=fub).given(γM2=self.gamma_m2)
        found = found.given("mm", d=d, d0=hole, e1=spacing.end, e2=spacing.edge, p1=spacing.pitch)
        inner = np.where(count > 1, spacing.pitch / (3 * hole) - 0.25, 1)
        along = np.minimum(inner, min(spacing.end / (3 * hole), fub / plate.fu, 1))
        across = min(2.8 * spacing.edge / hole - 1.7, 2.5)
        most = np.where(is_lap & (count == 1), 1.5, 2.5)  # 3.6.1 (10), for a lap with one bolt
        found = found.given(n=count).then("αd = 1 − min(n − 1; 1)·(1.25 − p1 / (3·d0))", inner, "")
        found = found.then("αb = min(αd; e1 / (3·d0); fub / fu; 1)", along, "")
        found = found.then("k1 = min(2.8·e2 / d0 − 1.7; 2.5)", across, "").given(kmax=most)
        resistance = np.minimum(across * along, most) * plate.fu * d * plate.t / self.gamma_m2
        return found.then("Fb,Rd = min(k1·αb; kmax)·fu·d·t / γM2", resistance)

    def block_tearing(self, bolt: Bolt, plate: Plate, spacing: Spacing, count: Array, is_eccentric: bool) -> Worked:
        found = of_plate("1-8 3.10.2", plate).given("mm", d0=bolt.hole, e1=spacing.end, e2=spacing.edge)
        found = found.given("mm", p1=spacing.pitch).given(n=count, γM2=self.gamma_m2)
        in_shear = (spacing.end + (count - 1) * spacing.pitch - (count - 0.5) * bolt.hole) * plate.t
        in_tension, share = (spacing.edge - bolt.hole / 2) * plate.t, 0.5 if is_eccentric else 1
        found = found.then("Anv = (e1 + (n − 1)·p1 − (n − 0.5)·d0)·t", in_shear, "mm²")
        found = found.then("Ant = (e2 − d0 / 2)·t", in_tension, "mm²")
        resistance = share * plate.fu * in_tension / self.gamma_m2 + plate.fy * in_shear / 3**0.5
        return found.then(f"FRd = {share:g}·fu·Ant / γM2 + fy·Anv / √(3)", resistance)

    def fillet_weld(self, throat: float, plate: Plate) -> Worked:
        correlation = float(correlation_factor(plate.fy))
        found = Worked("1-8 4.5.3.3").given("mm", a=throat).given("MPa", fu=plate.fu)
        found = found.given(βw=correlation, γM2=self.gamma_m2)
        return found.then(
            "Fw,Rd = a·fu / (√(3)·βw·γM2)", throat * plate.fu / (3**0.5 * correlation * self.gamma_m2), "N/mm"
        )

    def shear_yield(self, plate: Plate) -> Worked:
        return of_plate("6.2.6", plate).then("vRd = t·fy / √(3)", plate.t * plate.fy / 3**0.5, "N/mm")

    def plate_tension(self, plate: Plate, width: Array | float, holes: Array | float) -> Worked:
        found = of_plate("6.2.3", plate).given("mm", bw=width, dh=holes).given(γM2=self.gamma_m2)
        gross, net = width * plate.t * plate.fy, 0.9 * (width - holes) * plate.t * plate.fu / self.gamma_m2
        return found.then("Nt,Rd = min(bw·t·fy; 0.9·(bw − dh)·t·fu / γM2)", np.minimum(gross, net))

    def plate_buckling(self, plate: Plate, width: Array | float, length: Array) -> Worked:
        found, imperfection = of_strut("6.3.1, curve c", plate, width, length), IMPERFECTIONS["c"]
        slenderness = found.value
        factor = reduction(slenderness, imperfection)
        phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
        found = found.then(f"Φ = (1 + {imperfection}·(λ − 0.2) + λ²) / 2", phi, "")
        found = found.then("χ = min(1 / (Φ + √(Φ² − λ²)); 1)", factor, "")
        return found.then("Nb,Rd = χ·bw·t·fy", factor * width * plate.t * plate.fy)

    def pin(self, bolt: Bolt, grade: Grade, plate: Plate, clear: float) -> Pin:
        d, fyp, fup = bolt.diameter, grade.yield_strength, grade.tensile_strength
        given = of_plate("1-8 tables 3.9, 3.10", plate).given("mm", d=d, d0=bolt.hole, a=clear)
        given = given.given("MPa", fyp=fyp, fup=fup).given(γM2=self.gamma_m2)
        return Pin(
            given.then("Fv,Rd = 0.6·π·d² / 4·fup / γM2", 0.6 * pi / 4 * d**2 * fup / self.gamma_m2),
            given.then("FRd = 1.5·t·d·min(fy; fyp)", 1.5 * plate.t * d * min(plate.fy, fyp)),
            given.then("MRd = 1.5·π·d^3 / 32·fyp", 1.5 * pi / 32 * d**3 * fyp, "N·mm"),
            given.then("FRd = 2·t·fy·(a − 2·d0 / 3)", 2 * plate.t * plate.fy * (clear - 2 * bolt.hole / 3)),
        )

    def slot_offset(self, member: Member, weld_length: float) -> float:
        """The Eurocode has no rule, so all tubes take that of AISC 360 for round ones."""
        depth = member.section.depth
        return 0.0 if weld_length >= 1.3 * depth else depth / pi

    def lag_of_side_welds(self, member: Member, width: float, length: float) -> None:
        """4.13 takes the whole of an equal angle, and the bar's own check has the rest."""

    def lagged_by_bolts(self, member: Member, joined_area: float, length: float) -> None:
        """3.10.3 is in the bar's own check."""

    def chord_face(self, chord: Tube, length: Array, thickness: float, stress: Array, is_round: bool) -> Face:
        strength = chord.fy * chord.t**2
        if is_round:
            found = of_chord("1-8 table 7.3", chord, length, thickness, stress)
            found = found.then("kp = 1 − 0.3·n·(1 + n)", kp := round_stress_factor(stress), "")
            force = 5 * kp * strength * (1 + 0.25 * length / chord.b)
            return Face(found.then("N1,Rd = 5·kp·fy0·t0²·(1 + 0.25·h1 / b0)", force), 1.0)
        beta, km = np.minimum(thickness / chord.b, 0.9), np.clip(1.3 * (1 - stress), 0.01, 1)
        found = of_chord("1-8 table 7.13", chord, length, thickness, stress).then("β = min(t1 / b0; 0.9)", beta, "")
        found = found.then("km = min(max(1.3·(1 − n); 0.01); 1)", km, "")
        force = km * strength * (2 * length / chord.b + 4 * np.sqrt(1 - beta)) / (1 - beta)
        return Face(found.then("N1,Rd = km·fy0·t0²·(2·h1 / b0 + 4·√(1 − β)) / (1 − β)", force), 0.5)

    def gap_modes_apply(self, chord: Tube, brace: Tube) -> tuple[Array, Array, Array]:
        """Table 7.12."""
        always = np.ones(1, bool)
        return always, always, always

    def gap_shear(self, chord: Tube, shear_area: Array) -> tuple[str, Array]:
        return "τ·Av", self.tubes.shear * chord.fy * shear_area

    def overlap_sides(self, upper: Tube, part: Array) -> tuple[str, Array]:
        """Table 7.10, as corrected in 2009."""
        return "2·kov·hi − 4·ti", part * 2 * upper.h - 4 * upper.t

    def tube_weld(self, brace: Tube) -> Worked:
        correlation = correlation_factor(brace.fy)
        found = Worked("1-8 7.3.1").given("MPa", fu=brace.fu).given(βw=correlation, γM2=self.gamma_m2)
        throat = np.maximum(2**0.5 * correlation * self.gamma_m2 * brace.t * brace.fy / brace.fu, 3)
        return found.then("a = max(√(2)·βw·γM2·t·fy / fu; 3)", throat, "mm")

    def is_chord_compact(self, chord: Tube, is_pushed: Array) -> Array:
        """Tables 7.1 and 7.8."""
        return chord.is_of_class(2) | (chord.is_round & ~is_pushed)

    def is_brace_compact(self, chord: Tube, brace: Tube, is_overlapped: Array) -> Array:
        return np.where(~chord.is_round & (brace.is_round | is_overlapped), brace.is_of_class(1), brace.is_of_class(2))
