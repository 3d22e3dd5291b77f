"""The resistance of a brace that is welded to a hollow chord, mode by mode: EN 1993-1-8 chapter 7, and AISC 360 K3.

Index 0 is the chord, and s is the sine of the angle between them. A mode that does not apply has infinite resistance.
"""

from math import pi
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..codes.elastic import reduction
from ..codes.joints.code import JointCode
from ..codes.worked import Step, Worked
from .tube import Tube

FACE, PUNCHING, BRACE = marked("Chord face"), marked("Punching shear"), marked("Brace wall")
SIDE_WALL, CHORD_SHEAR, OVERLAP = marked("Chord side wall"), marked("Chord shear"), marked("Overlap")


class Mode(NamedTuple):
    name: str
    formula: str
    resistance: Array
    steps: tuple[Step, ...] = ()  # that lead to it


def _only(applies: Array, resistance: Array) -> Array:
    return np.where(applies, resistance, np.inf)


def _face_strength(chord: Tube) -> Array:
    return chord.fy * chord.t**2


def _gamma(chord: Tube) -> Array:
    return chord.b / (2 * chord.t)


def grade_factor(code: JointCode, chord: Tube, brace: Tube) -> Array:
    return np.where(np.maximum(chord.fy, brace.fy) > code.tubes.full_up_to, 0.9, 1.0)


def box_stress_factor(stress: Array, beta: Array) -> Array:
    """kn, from that on the more compressed side."""
    return np.clip(1.3 - 0.4 * stress / beta, 0.05, 1)


def round_y(code: JointCode, chord: Tube, brace: Tube, s: Array, kp: Array) -> Mode:
    first, second = code.tubes.round_y
    resistance = kp * _face_strength(chord) * _gamma(chord) ** 0.2 * (first + second * (brace.b / chord.b) ** 2) / s
    return Mode(FACE, f"kp·fy0·t0²·γ^0.2·({first:.4g} + {second:.4g}·β²) / s", resistance)


def round_x(code: JointCode, chord: Tube, brace: Tube, s: Array, kp: Array) -> Mode:
    resistance = code.tubes.round_x * kp * _face_strength(chord) / ((1 - 0.81 * np.minimum(brace.b / chord.b, 1)) * s)
    return Mode(FACE, f"{code.tubes.round_x:.4g}·kp·fy0·t0² / ((1 − 0.81·β)·s)", resistance)


def gap_factor(chord: Tube, gap: Array) -> Array:
    """kg. An overlap is a negative gap."""
    gamma = _gamma(chord)
    return gamma**0.2 * (1 + 0.024 * gamma**1.2 / (1 + np.exp(np.minimum(0.5 * gap / chord.t - 1.33, 50))))


def round_k(code: JointCode, chord: Tube, beta: Array, s: Array, kp: Array, kg: Array) -> Mode:
    """`beta` is that of the compressed brace, or the mean of three."""
    first, second = code.tubes.round_k
    resistance = kg * kp * _face_strength(chord) * (first + second * beta) / s
    return Mode(FACE, f"kg·kp·fy0·t0²·({first:.4g} + {second:.5g}·βk) / s", resistance)


def round_punching(code: JointCode, chord: Tube, brace: Tube, s: Array) -> Mode:
    resistance = code.tubes.shear * chord.fy * chord.t * pi * brace.b * (1 + s) / (2 * s**2)
    return Mode(PUNCHING, "τ·t0·π·b·(1 + s) / (2·s²)", _only(brace.b <= chord.b - 2 * chord.t, resistance))


def round_moments(code: JointCode, chord: Tube, brace: Tube, s: Array, kp: Array) -> tuple[Worked, Worked]:
    """In the plane and out of it: the lesser of the chord face and punching."""
    beta, face = np.minimum(brace.b / chord.b, 1), kp * _face_strength(chord) * brace.b / s
    shear = code.tubes.shear * chord.fy * chord.t * brace.b**2 / (4 * s**2)
    punching = _only(brace.b <= chord.b - 2 * chord.t, shear)
    both = Worked(code.tubes.clauses[2]).then("Mf = kp·fy0·t0²·b / s", face, "N·mm")
    in_plane = np.minimum(4.85 * face * beta * np.sqrt(_gamma(chord)), punching * (1 + 3 * s))
    out_of_plane = np.minimum(2.7 * face / (1 - 0.81 * beta), punching * (3 + s))
    both = both.then("Mτ = τ·t0·b² / (4·s²)", punching, "N·mm")
    return (
        both.then("Mip,R = min(4.85·Mf·β·√(γ); Mτ·(1 + 3·s))", in_plane, "N·mm"),
        Worked(both.clause).then("Mop,R = min(2.7·Mf / (1 − 0.81·β); Mτ·(3 + s))", out_of_plane, "N·mm"),
    )


def effective_width(under: Tube, brace: Tube) -> Array:
    """be, of the brace's cross wall on the face of a chord or of another brace."""
    return np.minimum(10 * under.t / under.b * under.fy * under.t / (brace.fy * brace.t), 1) * brace.b


def punching_width(chord: Tube, brace: Tube) -> Array:
    """bp."""
    return np.minimum(10 * chord.t / chord.b, 1) * brace.b


def round_on_box(brace: Tube) -> Array:
    """kc."""
    return np.where(brace.is_round, pi / 4, 1)


def _box_face(chord: Tube, brace: Tube, s: Array, kn: Array, beta: Array) -> Array:
    return kn * _face_strength(chord) * (2 * brace.h / (chord.b * s) + 4 * np.sqrt(1 - beta)) / ((1 - beta) * s)


def _side_wall(code: JointCode, chord: Tube, brace: Tube, s: Array, kn: Array, pushes: Array, is_x: Array) -> Worked:
    """Under a brace as wide as the chord. A pushed wall buckles on the curve of its finish, and in an X sooner."""
    slenderness = 3.46 * (chord.h / chord.t - 2) / (pi * np.sqrt(s * chord.modulus / chord.fy))
    buckling = np.where(chord.hotness, reduction(slenderness, 0.21), reduction(slenderness, 0.49))
    buckling, factor = np.where(pushes, buckling * np.where(is_x, 0.8 * s, 1), 1), code.tubes.side_wall
    found = Worked("").given("MPa", E=chord.modulus).then("λ = 3.46·(h0 / t0 − 2) / (π·√(s·E / fy0))", slenderness, "")
    resistance = factor * kn * buckling * chord.fy * chord.t * (2 * brace.h / s + 10 * chord.t) / s
    return found.then("χ", buckling, "").then(f"N100 = {factor:g}·kn·χ·fy0·t0·(2·h / s + 10·t0) / s", resistance)


def box_y_or_x(
    code: JointCode, chord: Tube, brace: Tube, s: Array, stress: Array, pushes: Array, is_x: Array
) -> list[Mode]:
    beta, kc, shear = np.minimum(brace.b / chord.b, 1), round_on_box(brace), code.tubes.shear * chord.fy
    is_wide, kn = beta > 0.85, box_stress_factor(stress, beta)
    face = _box_face(chord, brace, s, kn, np.minimum(beta, 0.85))
    sides = _side_wall(code, chord, brace, s, kn, pushes, is_x)
    wall = face + (sides.value - face) * (beta - 0.85) / 0.15
    sides = sides.then("N85 = kn·fy0·t0²·(2·h / (b0·s) + 4·√(0.15)) / (0.15·s)", face)
    own = code.tubes.wall * brace.fy * brace.t * (2 * brace.h - 4 * brace.t + 2 * effective_width(chord, brace))
    punching = shear * chord.t * (2 * brace.h / s + 2 * punching_width(chord, brace)) / s
    is_sheared = is_x & (np.sqrt(np.maximum(1 - s**2, 0)) > brace.h / chord.h)
    return [
        Mode(FACE, "kc·kn·fy0·t0²·(2·h / (b0·s) + 4·√(1 − β)) / ((1 − β)·s)", _only(~is_wide, kc * face)),
        Mode(SIDE_WALL, "kc·(N85 + (N100 − N85)·(min(β; 1) − 0.85) / 0.15)", _only(is_wide, kc * wall), sides.steps),
        Mode(BRACE, f"{code.tubes.wall:g}·kc·fy·t·(2·h − 4·t + 2·be)", _only(beta >= 0.85, kc * own)),
        Mode(
            PUNCHING,
            "kc·τ·t0·(2·h / s + 2·bp) / s",
            _only((beta >= 0.85) & (beta <= 1 - 1 / _gamma(chord)), kc * punching),
        ),
        Mode(CHORD_SHEAR, "2·τ·h0·t0 / s", _only(is_sheared, 2 * shear * chord.h * chord.t / s)),
    ]


def gap_shear_area(chord: Tube, brace: Tube, gap: Array) -> Array:
    """Av."""
    flange = np.where(brace.is_round, 0, 1 / np.sqrt(1 + 4 * gap**2 / (3 * chord.t**2)))
    return (2 * chord.h + flange * chord.b) * chord.t


def box_gap(code: JointCode, chord: Tube, brace: Tube, s: Array, beta: Array, stress: Array, gap: Array) -> list[Mode]:
    """`beta` is the mean of the braces' widths and heights over the chord's width."""
    kc, shear, gamma = round_on_box(brace), code.tubes.shear * chord.fy, _gamma(chord)
    face = code.tubes.box_k * box_stress_factor(stress, beta) * _face_strength(chord) * beta * np.sqrt(gamma) / s
    own = code.tubes.wall * brace.fy * brace.t * (2 * brace.h - 4 * brace.t + brace.b + effective_width(chord, brace))
    punching = shear * chord.t * (2 * brace.h / s + brace.b + punching_width(chord, brace)) / s
    of_brace, of_punching, of_shear = code.gap_modes_apply(chord, brace)
    of_web, web = code.gap_shear(chord, gap_shear_area(chord, brace, gap))
    return [
        Mode(FACE, f"{code.tubes.box_k:.4g}·kc·knk·fy0·t0²·βk·√(γ) / s", kc * face),
        Mode(BRACE, f"{code.tubes.wall:g}·kc·fy·t·(2·h − 4·t + b + be)", _only(of_brace, kc * own)),
        Mode(PUNCHING, "kc·τ·t0·(2·h / s + b + bp) / s", _only(of_punching & (beta <= 1 - 1 / gamma), kc * punching)),
        Mode(CHORD_SHEAR, f"{of_web} / s", _only(of_shear, web / s)),
    ]


def gap_axial_resistance(chord: Tube, shear_area: Array, shear: Array) -> Array:
    """Of the chord in the gap, where it also carries that shear."""
    used = np.minimum(shear / (chord.fy / 3**0.5 * shear_area), 1)
    return chord.fy * (chord.area - shear_area * (1 - np.sqrt(1 - used**2)))


def box_overlap(code: JointCode, chord: Tube, upper: Tube, lower: Tube, overlap: Array) -> Worked:
    """Of the brace i that lies on the other, j. `overlap` is λov, as a fraction."""
    part, on_lower, factor = np.clip(overlap / 0.5, 0.5, 1), effective_width(lower, upper), code.tubes.wall
    on_chord = np.where(overlap >= 0.8, upper.b, effective_width(chord, upper))
    of_sides, sides = code.overlap_sides(upper, part)
    found = Worked("").given(λov=overlap, kci=round_on_box(upper)).given("MPa", fyi=upper.fy, fyj=lower.fy)
    found = found.given("mm", bi=upper.b, hi=upper.h, ti=upper.t, bj=lower.b, tj=lower.t, bei=on_chord)
    found = found.then("kov = min(max(λov / 0.5; 0.5); 1)", part, "")
    found = found.then("bej = min(10·fyj·tj² / (bj·fyi·ti); 1)·bi", on_lower, "mm")
    resistance = factor * round_on_box(upper) * upper.fy * upper.t * (on_chord + on_lower + sides)
    return found.then(f"Ni = {factor:g}·kci·fyi·ti·(bei + bej + {of_sides})", resistance)


def box_moments(code: JointCode, chord: Tube, brace: Tube, stress: Array, is_wide: bool) -> tuple[Worked, Worked]:
    """In the plane and out of it, by table 7.14 for a square joint. A brace `is_wide` above 0.85 of the chord."""
    start, kc = Worked(code.tubes.clauses[2]), round_on_box(brace)
    if is_wide:  # an X joint's 0.8 is taken for all side walls
        lost, wall = 1 - effective_width(chord, brace) / brace.b, 0.8 * chord.fy * chord.t * (brace.h + 5 * chord.t)
        first = start.given("mm³", Wpl=brace.plastic, Wpl2=brace.plastic_across)
        first = first.then("Nw = 0.8·fy0·t0·(h + 5·t0)", wall)
        of_brace = brace.fy * (brace.plastic - lost * brace.b * (brace.h - brace.t) * brace.t)
        in_plane = (
            "min(Nw·(h + 5·t0) / 2; fy·(Wpl − (b − be)·(h − t)·t))",
            np.minimum(wall * (brace.h + 5 * chord.t) / 2, of_brace),
        )
        of_brace = brace.fy * (brace.plastic_across - lost**2 * brace.b**2 * brace.t / 2)
        across = "min(Nw·(b0 − t0); fy·(Wpl2 − (b − be)²·t / 2))", np.minimum(wall * (chord.b - chord.t), of_brace)
    else:
        beta, eta = np.minimum(brace.b / chord.b, 0.85), brace.h / chord.b
        face, ratio = box_stress_factor(stress, beta) * _face_strength(chord), (1 + beta) / (1 - beta)
        first = start.then("η = h / b0", eta, "").then("ρ = (1 + β) / (1 − β)", ratio, "")
        lines = 1 / (2 * eta) + 2 / np.sqrt(1 - beta) + eta / (1 - beta)
        in_plane = "kn·fy0·t0²·h·(1 / (2·η) + 2 / √(1 − β) + η / (1 − β))", face * brace.h * lines
        lines = brace.h * ratio / 2 + np.sqrt(2 * chord.b * brace.b * ratio)
        across = "kn·fy0·t0²·(h·ρ / 2 + √(2·b0·b·ρ))", face * lines
    distortion = (
        2 * chord.fy * chord.t * (brace.h * chord.t + np.sqrt(chord.b * chord.h * chord.t * (chord.b + chord.h)))
    )
    second = start.then("Md = 2·fy0·t0·(h·t0 + √(b0·h0·t0·(b0 + h0)))", distortion, "N·mm")
    return (
        first.then(f"Mip,R = kc·{in_plane[0]}", kc * in_plane[1], "N·mm"),
        second.then(f"Mop,R = kc·min({across[0]}; Md)", kc * np.minimum(across[1], distortion), "N·mm"),
    )


def square_knee_factor(tube: Tube) -> Array:
    """κ of table 7.16, for a square mitre without a plate."""
    return np.minimum(3 * np.sqrt(tube.b / tube.h) / (tube.b / tube.t) ** 0.8 + 1 / (1 + 2 * tube.b / tube.h), 1)


def knee_factor(tube: Tube, angle: Array) -> Array:
    """`angle` is between the two members, from π/2 to π."""
    return 1 - 2**0.5 * np.cos(np.maximum(angle, pi / 2) / 2) * (1 - square_knee_factor(tube))
