"""The resistance of a brace that is welded to a hollow chord, mode by mode: EN 1993-1-8 chapter 7, and AISC 360 K3.

Index 0 is the chord, and s is the sine of the angle between them. A mode that does not apply has infinite resistance.
"""

from math import pi
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..rules.elastic import reduction
from .tube import Tube

FACE, PUNCHING, BRACE = marked("Chord face"), marked("Punching shear"), marked("Brace wall")
SIDE_WALL, CHORD_SHEAR, OVERLAP = marked("Chord side wall"), marked("Chord shear"), marked("Overlap")


class Code(NamedTuple):
    """The coefficients of AISC 360 include its resistance factors."""

    round_y: tuple[float, float]
    round_x: float
    round_k: tuple[float, float]
    box_k: float
    shear: float  # of the yield strength
    wall: float  # on the strength of a brace
    clauses: tuple[str, str, str]  # of round chords, of rectangular ones, and of moments
    is_aisc: bool


EN = Code((2.8, 14.2), 5.2, (1.8, 10.2), 8.9, 3**-0.5, 1.0, ("1-8 table 7.2", "1-8 7.5.2", "1-8 7.4.2, 7.5.2"), False)
AISC = Code(
    (0.9 * 3.1, 0.9 * 15.6),
    0.9 * 5.7,
    (0.9 * 2.0, 0.9 * 11.33),
    0.9 * 9.8,
    0.95 * 0.6,
    0.95,
    ("K3.1", "K3.2", "K4"),
    True,
)


class Mode(NamedTuple):
    name: str
    formula: str
    resistance: Array


def _only(applies: Array, resistance: Array) -> Array:
    return np.where(applies, resistance, np.inf)


def _face_strength(chord: Tube) -> Array:
    return chord.fy * chord.t**2


def _gamma(chord: Tube) -> Array:
    return chord.b / (2 * chord.t)


def grade_factor(code: Code, chord: Tube, brace: Tube) -> Array:
    """7.1.1 (4)."""
    return np.where((np.maximum(chord.fy, brace.fy) > 355.5) & (not code.is_aisc), 0.9, 1.0)


def round_stress_factor(stress: Array) -> Array:
    """kp, from the compression over the yield strength on the less compressed side."""
    n = np.clip(stress, 0, 1.3)
    return 1 - 0.3 * n * (1 + n)


def box_stress_factor(stress: Array, beta: Array) -> Array:
    """kn, from that on the more compressed side."""
    return np.clip(1.3 - 0.4 * stress / beta, 0.05, 1)


def round_y(code: Code, chord: Tube, brace: Tube, s: Array, kp: Array) -> Mode:
    first, second = code.round_y
    resistance = kp * _face_strength(chord) * _gamma(chord) ** 0.2 * (first + second * (brace.b / chord.b) ** 2) / s
    return Mode(FACE, f"kp·fy0·t0²·γ^0.2·({first:.4g} + {second:.4g}·β²) / s", resistance)


def round_x(code: Code, chord: Tube, brace: Tube, s: Array, kp: Array) -> Mode:
    resistance = code.round_x * kp * _face_strength(chord) / ((1 - 0.81 * np.minimum(brace.b / chord.b, 1)) * s)
    return Mode(FACE, f"{code.round_x:.4g}·kp·fy0·t0² / ((1 − 0.81·β)·s)", resistance)


def gap_factor(chord: Tube, gap: Array) -> Array:
    """kg. An overlap is a negative gap."""
    gamma = _gamma(chord)
    return gamma**0.2 * (1 + 0.024 * gamma**1.2 / (1 + np.exp(np.minimum(0.5 * gap / chord.t - 1.33, 50))))


def round_k(code: Code, chord: Tube, beta: Array, s: Array, kp: Array, kg: Array) -> Mode:
    """`beta` is that of the compressed brace, or the mean of three."""
    first, second = code.round_k
    resistance = kg * kp * _face_strength(chord) * (first + second * beta) / s
    return Mode(FACE, f"kg·kp·fy0·t0²·({first:.4g} + {second:.5g}·βk) / s", resistance)


def round_punching(code: Code, chord: Tube, brace: Tube, s: Array) -> Mode:
    resistance = code.shear * chord.fy * chord.t * pi * brace.b * (1 + s) / (2 * s**2)
    return Mode(PUNCHING, "τ·t0·π·b·(1 + s) / (2·s²)", _only(brace.b <= chord.b - 2 * chord.t, resistance))


def round_moments(code: Code, chord: Tube, brace: Tube, s: Array, kp: Array) -> tuple[Array, Array]:
    """In the plane and out of it: the lesser of the chord face and punching."""
    beta, face = np.minimum(brace.b / chord.b, 1), kp * _face_strength(chord) * brace.b / s
    punching = _only(brace.b <= chord.b - 2 * chord.t, code.shear * chord.fy * chord.t * brace.b**2 / (4 * s**2))
    in_plane = np.minimum(4.85 * face * beta * np.sqrt(_gamma(chord)), punching * (1 + 3 * s))
    return in_plane, np.minimum(2.7 * face / (1 - 0.81 * beta), punching * (3 + s))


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


def _side_wall(code: Code, chord: Tube, brace: Tube, s: Array, kn: Array, pushes: Array, is_x: Array) -> Array:
    slenderness = 3.46 * (chord.h / chord.t - 2) / (pi * np.sqrt(s * chord.modulus / chord.fy))
    buckling = np.where(chord.hotness, reduction(slenderness, 0.21), reduction(slenderness, 0.49)) * np.where(
        is_x, 0.8 * s, 1
    )
    strength = chord.fy * np.where(pushes, buckling, 1) * (0.9 if code.is_aisc else 1)
    return kn * strength * chord.t * (2 * brace.h / s + 10 * chord.t) / s


def box_y_or_x(code: Code, chord: Tube, brace: Tube, s: Array, stress: Array, pushes: Array, is_x: Array) -> list[Mode]:
    beta, kc, shear = np.minimum(brace.b / chord.b, 1), round_on_box(brace), code.shear * chord.fy
    is_wide, kn = beta > 0.85, box_stress_factor(stress, beta)
    face = _box_face(chord, brace, s, kn, np.minimum(beta, 0.85))
    wall = face + (_side_wall(code, chord, brace, s, kn, pushes, is_x) - face) * (beta - 0.85) / 0.15
    own = code.wall * brace.fy * brace.t * (2 * brace.h - 4 * brace.t + 2 * effective_width(chord, brace))
    punching = shear * chord.t * (2 * brace.h / s + 2 * punching_width(chord, brace)) / s
    is_sheared = is_x & (np.sqrt(np.maximum(1 - s**2, 0)) > brace.h / chord.h)
    return [
        Mode(FACE, "kc·kn·fy0·t0²·(2·h / (b0·s) + 4·√(1 − β)) / ((1 − β)·s)", _only(~is_wide, kc * face)),
        Mode(SIDE_WALL, "", _only(is_wide, kc * wall)),
        Mode(BRACE, f"{code.wall:g}·kc·fy·t·(2·h − 4·t + 2·be)", _only(beta >= 0.85, kc * own)),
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


def box_gap(code: Code, chord: Tube, brace: Tube, s: Array, beta: Array, stress: Array, gap: Array) -> list[Mode]:
    """`beta` is the mean of the braces' widths and heights over the chord's width."""
    kc, shear, gamma = round_on_box(brace), code.shear * chord.fy, _gamma(chord)
    face = code.box_k * box_stress_factor(stress, beta) * _face_strength(chord) * beta * np.sqrt(gamma) / s
    own = code.wall * brace.fy * brace.t * (2 * brace.h - 4 * brace.t + brace.b + effective_width(chord, brace))
    punching = shear * chord.t * (2 * brace.h / s + brace.b + punching_width(chord, brace)) / s
    is_spared = code.is_aisc & (brace.b == brace.h)
    web = (
        0.9 * 0.6 * chord.fy * 2 * (chord.h - 3 * chord.t) * chord.t
        if code.is_aisc
        else shear * gap_shear_area(chord, brace, gap)
    )
    return [
        Mode(FACE, f"{code.box_k:.4g}·kc·knk·fy0·t0²·βk·√(γ) / s", kc * face),
        Mode(
            BRACE,
            f"{code.wall:g}·kc·fy·t·(2·h − 4·t + b + be)",
            _only(~(is_spared | (code.is_aisc & (gamma >= 7.5))), kc * own),
        ),
        Mode(PUNCHING, "kc·τ·t0·(2·h / s + b + bp) / s", _only(~is_spared & (beta <= 1 - 1 / gamma), kc * punching)),
        Mode(CHORD_SHEAR, "" if code.is_aisc else "τ·Av / s", _only(~(code.is_aisc & (chord.b == chord.h)), web / s)),
    ]


def gap_axial_resistance(chord: Tube, shear_area: Array, shear: Array) -> Array:
    """Of the chord in the gap, where it also carries that shear."""
    used = np.minimum(shear / (chord.fy / 3**0.5 * shear_area), 1)
    return chord.fy * (chord.area - shear_area * (1 - np.sqrt(1 - used**2)))


def box_overlap(code: Code, chord: Tube, upper: Tube, lower: Tube, overlap: Array) -> Array:
    """Of the brace that lies on the other. `overlap` is λ, as a fraction."""
    part = np.clip(overlap / 0.5, 0.5, 1)
    sides = part * (2 * upper.h - 4 * upper.t) if code.is_aisc else part * 2 * upper.h - 4 * upper.t
    on_chord = np.where(overlap >= 0.8, upper.b, effective_width(chord, upper))
    return code.wall * round_on_box(upper) * upper.fy * upper.t * (on_chord + effective_width(lower, upper) + sides)


def box_moments(chord: Tube, brace: Tube, stress: Array) -> tuple[Array, Array]:
    """In the plane and out of it, by table 7.14 for a square joint. An X joint's 0.8 is taken for all side walls."""
    beta = np.minimum(brace.b / chord.b, 1)
    narrow, eta, lost = np.minimum(beta, 0.85), brace.h / chord.b, 1 - effective_width(chord, brace) / brace.b
    face, wall = (
        box_stress_factor(stress, beta) * _face_strength(chord),
        0.8 * chord.fy * chord.t * (brace.h + 5 * chord.t),
    )
    in_plane = np.where(
        beta <= 0.85,
        face * brace.h * (1 / (2 * eta) + 2 / np.sqrt(1 - narrow) + eta / (1 - narrow)),
        np.minimum(
            wall * (brace.h + 5 * chord.t) / 2,
            brace.fy * (brace.plastic - lost * brace.b * (brace.h - brace.t) * brace.t),
        ),
    )
    ratio = (1 + narrow) / (1 - narrow)
    out_of_plane = np.where(
        beta <= 0.85,
        face * (brace.h * ratio / 2 + np.sqrt(2 * chord.b * brace.b * ratio)),
        np.minimum(wall * (chord.b - chord.t), brace.fy * (brace.plastic_across - lost**2 * brace.b**2 * brace.t / 2)),
    )
    distortion = (
        2 * chord.fy * chord.t * (brace.h * chord.t + np.sqrt(chord.b * chord.h * chord.t * (chord.b + chord.h)))
    )
    return round_on_box(brace) * in_plane, round_on_box(brace) * np.minimum(out_of_plane, distortion)


def knee_factor(tube: Tube, angle: Array) -> Array:
    """κ of table 7.16, for a mitre without a plate. `angle` is between the two members, from π/2 to π."""
    square = np.minimum(3 * np.sqrt(tube.b / tube.h) / (tube.b / tube.t) ** 0.8 + 1 / (1 + 2 * tube.b / tube.h), 1)
    return 1 - 2**0.5 * np.cos(np.maximum(angle, pi / 2) / 2) * (1 - square)


def weld_throat(code: Code, brace: Tube) -> Array:
    """Of a fillet weld that is as strong as the wall (7.3.1). For AISC 360, by J2.4 with a 70 ksi electrode."""
    if code.is_aisc:
        return 0.9 * brace.fy * brace.t / (0.75 * 0.6 * 483)
    return np.maximum(2**0.5 * correlation_factor(brace.fy) * 1.25 * brace.t * brace.fy / brace.fu, 3)


def correlation_factor(fy: Array | float) -> Array:
    """βw of table 4.1."""
    return np.array([0.8, 0.85, 0.9, 1.0])[np.searchsorted([236, 276, 356], fy)]
