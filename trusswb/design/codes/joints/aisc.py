"""Joints by chapters D, J and K of AISC 360-16, LRFD. Each formula includes its resistance factor."""

from math import pi

import numpy as np

from ....numerics.arrays import Array
from ...connections.connection import KSI, Bolt, Grade
from ...connections.tube import Tube
from ...sections.section import ANGLE, CHANNEL, FLAT_BAR, ROUND_TUBE, TEE
from ..aisc import HOLE_DAMAGE, angle_offset, shear_lag
from ..member import Member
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

ELECTRODE = 70 * KSI  # FEXX
LONG_JOINT = 965  # mm: the 38 in of table J3.2


class Aisc(JointCode):
    tubes = TubeFactors(
        round_y=(0.9 * 3.1, 0.9 * 15.6),
        round_x=0.9 * 5.7,
        round_k=(0.9 * 2.0, 0.9 * 11.33),
        box_k=0.9 * 9.8,
        shear=0.95 * 0.6,
        wall=0.95,
        side_wall=0.9,
        full_up_to=np.inf,
        clauses=("K3.1", "K3.2", "K4"),
        checks_chord_in_gap=False,
    )
    tube_range = TubeRange(  # tables K3.1A and K3.2A
        strongest=360,
        walls=(0, np.inf),
        overlap=(1.0, 1.0),
        box_when_overlapped=30,
        stockiest_round=0,
        narrowest_in_gap=0.4,
        smaller_brace=0.63,
        takes_round_on_box=False,
        takes_flat_overlaps=True,
        takes_thicker_on_top=False,
        takes_any_eccentricity=False,
    )
    net_section_clause, bending_factor = "D2", 0.9

    def least_pitch(self, bolt: Bolt) -> float:
        """J3.3."""
        return 8 / 3 * bolt.diameter

    def bolt_shear(self, bolt: Bolt, grade: Grade, joint_length: Array) -> Worked:
        stress = grade.nominal_shear * np.where(joint_length > LONG_JOINT, 0.833, 1)
        found = Worked("J3.6").given("mm", d=bolt.diameter).given("MPa", Fnv=stress)
        return found.then("Fv,Rd = 0.75·Fnv·π·d² / 4", 0.75 * stress * pi / 4 * bolt.diameter**2)

    def bearing(self, bolt: Bolt, grade: Grade, plate: Plate, spacing: Spacing, count: Array, is_lap: bool) -> Worked:
        clear = np.minimum(spacing.end - bolt.hole / 2, np.where(count > 1, spacing.pitch - bolt.hole, np.inf))
        found = of_plate("J3.10", plate).given("mm", d=bolt.diameter, lc=clear)
        resistance = 0.75 * np.minimum(1.2 * clear, 2.4 * bolt.diameter) * plate.t * plate.fu
        return found.then("Fb,Rd = 0.75·min(1.2·lc; 2.4·d)·t·fu", resistance)

    def block_tearing(self, bolt: Bolt, plate: Plate, spacing: Spacing, count: Array, is_eccentric: bool) -> Worked:
        hole = bolt.hole + HOLE_DAMAGE
        found = of_plate("J4.3", plate).given("mm", dh=hole, e1=spacing.end, e2=spacing.edge, p1=spacing.pitch)
        gross = (spacing.end + (count - 1) * spacing.pitch) * plate.t
        in_shear, in_tension = gross - (count - 0.5) * hole * plate.t, (spacing.edge - hole / 2) * plate.t
        found = found.given(n=count).then("Agv = (e1 + (n − 1)·p1)·t", gross, "mm²")
        found = found.then("Anv = Agv − (n − 0.5)·dh·t", in_shear, "mm²")
        found = found.then("Ant = (e2 − dh / 2)·t", in_tension, "mm²")
        resistance = 0.75 * (0.6 * np.minimum(plate.fu * in_shear, plate.fy * gross) + plate.fu * in_tension)
        return found.then("FRd = 0.75·(0.6·min(fu·Anv; fy·Agv) + fu·Ant)", resistance)

    def fillet_weld(self, throat: float, plate: Plate) -> Worked:
        found = Worked("J2.4").given("mm", a=throat).given("MPa", FEXX=ELECTRODE)
        return found.then("Fw,Rd = 0.75·0.6·FEXX·a", 0.75 * 0.6 * ELECTRODE * throat, "N/mm")

    def shear_yield(self, plate: Plate) -> Worked:
        strength = 0.6 * plate.t * min(plate.fy, 0.75 * plate.fu)
        return of_plate("J4.2", plate).then("vRd = 0.6·t·min(fy; 0.75·fu)", strength, "N/mm")

    def plate_tension(self, plate: Plate, width: Array | float, holes: Array | float) -> Worked:
        gross, net = 0.9 * width * plate.t * plate.fy, 0.75 * (width - holes) * plate.t * plate.fu
        found = of_plate("J4.1", plate).given("mm", bw=width, dh=holes)
        return found.then("Nt,Rd = min(0.9·bw·t·fy; 0.75·(bw − dh)·t·fu)", np.minimum(gross, net))

    def plate_buckling(self, plate: Plate, width: Array | float, length: Array) -> Worked:
        found = of_strut("J4.4, E3", plate, width, length)
        slenderness = found.value
        factor = np.where(slenderness > 1.5, 0.877 / np.maximum(slenderness, 1.5) ** 2, 0.658 ** (slenderness**2))
        found = found.then("Fcr = min(0.658^(min(λ; 1.5)²); 0.877 / λ²)·fy", factor * plate.fy, "MPa")
        return found.then("Nb,Rd = 0.9·Fcr·bw·t", 0.9 * factor * plate.fy * width * plate.t)

    def pin(self, bolt: Bolt, grade: Grade, plate: Plate, clear: float) -> Pin:
        d, fyp, stress = bolt.diameter, grade.yield_strength, 1.25 * grade.nominal_shear  # with no thread in the plane
        given = of_plate("D5, J3, J7, F11", plate).given("mm", d=d, a=clear).given("MPa", fyp=fyp, Fnv=stress)
        eye = 0.75 * plate.t * plate.fu * min(2 * min(2 * plate.t + 16, clear), 1.2 * (clear + d / 2))
        return Pin(
            given.then("Fv,Rd = 0.75·Fnv·π·d² / 4", 0.75 * stress * pi / 4 * d**2),
            given.then("FRd = 0.75·1.8·min(fy; fyp)·d·t", 0.75 * 1.8 * min(plate.fy, fyp) * d * plate.t),
            given.then("MRd = 0.9·1.6·π·d^3 / 32·fyp", 0.9 * 1.6 * pi / 32 * d**3 * fyp, "N·mm"),
            given.then("FRd = 0.75·t·fu·min(2·min(2·t + 16; a); 1.2·(a + d / 2))", eye),
        )

    def slot_offset(self, member: Member, weld_length: float) -> float:
        """Table D3.1, cases 5 and 6."""
        section = member.section
        if section.shape == ROUND_TUBE:
            return 0.0 if weld_length >= 1.3 * section.depth else section.depth / pi
        along, across = (section.width, section.height) if member.lies_flat else (section.height, section.width)
        return (across**2 + 2 * across * along) / (4 * (across + along))

    def lag_of_side_welds(self, member: Member, width: float, length: float) -> float | None:
        """Case 4, less what the bar's own check takes off."""
        if member.section.single.shape not in (ANGLE, FLAT_BAR, CHANNEL, TEE):
            return None
        lag = 3 * length**2 / (3 * length**2 + width**2) * max(1 - _offset(member) / length, 0.1)
        return lag / shear_lag(member)

    def lagged_by_bolts(self, member: Member, joined_area: float, length: float) -> float | None:
        """Case 2, for a channel or a tee. The part that is joined always works."""
        if member.section.single.shape not in (CHANNEL, TEE):
            return None
        lag = max(1 - _offset(member) / length if length else 0, joined_area / member.section.figures.area)
        return lag * member.net_area(HOLE_DAMAGE)

    def chord_face(self, chord: Tube, length: Array, thickness: float, stress: Array, is_round: bool) -> Face:
        found, strength = of_chord("K2", chord, length, thickness, stress), chord.fy * chord.t**2
        if is_round:
            found = found.then("Qf = 1 − 0.3·n·(1 + n)", factor := round_stress_factor(stress), "")
            force = 0.9 * 5.5 * factor * strength * (1 + 0.25 * length / chord.b)
            return Face(found.then("N1,Rd = 0.9·5.5·Qf·fy0·t0²·(1 + 0.25·h1 / b0)", force), 0.8)
        beta, factor = np.minimum(thickness / chord.b, 0.9), np.sqrt(1 - np.clip(stress, 0, 1) ** 2)
        found = found.then("β = min(t1 / b0; 0.9)", beta, "").then("Qf = √(1 − min(n; 1)²)", factor, "")
        force = strength * (2 * length / chord.b + 4 * np.sqrt(1 - beta) * factor) / (1 - beta)
        return Face(found.then("N1,Rd = fy0·t0²·(2·h1 / b0 + 4·√(1 − β)·Qf) / (1 − β)", force), 0.5)

    def gap_modes_apply(self, chord: Tube, brace: Tube) -> tuple[Array, Array, Array]:
        """Table K3.2 spares square braces and square chords."""
        is_oblong = brace.b != brace.h
        return is_oblong & (chord.b / chord.t < 15), is_oblong, chord.b != chord.h

    def gap_shear(self, chord: Tube, shear_area: Array) -> tuple[str, Array]:
        """G4."""
        return "0.9·0.6·fy0·2·(h0 − 3·t0)·t0", 0.9 * 0.6 * chord.fy * 2 * (chord.h - 3 * chord.t) * chord.t

    def overlap_sides(self, upper: Tube, part: Array) -> tuple[str, Array]:
        return "kov·(2·hi − 4·ti)", part * (2 * upper.h - 4 * upper.t)

    def tube_weld(self, brace: Tube) -> Worked:
        found = Worked("J2.4").given("MPa", FEXX=ELECTRODE)
        return found.then("a = 0.9·fy·t / (0.75·0.6·FEXX)", 0.9 * brace.fy * brace.t / (0.75 * 0.6 * ELECTRODE), "mm")

    def is_chord_compact(self, chord: Tube, is_pushed: Array) -> Array:
        """Its limits of slenderness are all that it asks."""
        return np.ones(1, bool)

    def is_brace_compact(self, chord: Tube, brace: Tube, is_overlapped: Array) -> Array:
        ratio = brace.modulus / brace.fy
        most = np.where(brace.is_round, 0.05 * ratio, np.where(is_overlapped, 1.1, 1.25) * np.sqrt(ratio))
        return brace.slenderness <= most


def _offset(member: Member) -> float:
    """x̄, from the face that is joined to the centroid. A tee is joined by its stem."""
    section = member.section.single
    if section.shape == ANGLE:
        return angle_offset(member)
    if section.shape == FLAT_BAR:
        return min(section.height, section.width) / 2
    if section.shape == TEE:
        return section.width * section.flange_thickness / section.figures.area * section.width / 4
    return section.figures.centroid[0]
