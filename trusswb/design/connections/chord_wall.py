"""The wall of a hollow chord under a gusset that is welded along it: EN 1993-1-8 tables 7.3 and 7.13, AISC 360 K2."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, expand_ranges, sum_by
from ...text import marked, tr
from ..rules.member import GIVEN, HEADING, Line, Working
from .actions import Actions
from .fasteners import SteelCode
from .tube import Tube
from .tube_modes import round_stress_factor

CHORD_WALL = marked("Chord wall")


class Footings(NamedTuple):
    """One row for each side of a chord on which a plate stands, as its joint's layout has it."""

    joint: Array
    chord: Array  # (k, 2) ends
    along: Array  # (k, 3)
    towards: Array  # (k, 3), from the chord's axis to the plate
    length: Array  # h1
    middle: Array  # of that length, from the joint
    is_turned: Array  # the plate stands on a side of the section, not on its top or bottom


def face_resistance(
    code: SteelCode, chord: Tube, length: Array, thickness: float, stress: Array
) -> tuple[Array, Array]:
    """N1,Rd and Mip,Rd. `stress` is n, with compression positive."""
    strength, n = chord.fy * chord.t**2, np.clip(stress, 0, 1)
    beta = np.minimum(thickness / chord.b, 0.9)
    on_round = (
        round_stress_factor(stress) * strength * (1 + 0.25 * length / chord.b) * (0.9 * 5.5 if code.is_aisc else 5)
    )
    hinges = 4 * np.sqrt(1 - beta) * (np.sqrt(1 - n**2) if code.is_aisc else 1)
    on_box = (
        strength
        * (2 * length / chord.b + hinges)
        / (1 - beta)
        * (1 if code.is_aisc else np.clip(1.3 * (1 - n), 0.01, 1))
    )
    force = np.where(chord.is_round, on_round, on_box)
    return force, force * length * np.where(chord.is_round, 0.8 if code.is_aisc else 1, 0.5)


class ChordWalls:
    """Arrays are (states, footings). `outward` and `joints` are of each end of a bar."""

    def __init__(
        self,
        code: SteelCode,
        footings: Footings,
        chords: Tube,
        thickness: float,
        actions: Actions,
        outward: Array,
        joints: Array,
    ) -> None:
        self.code, self.footings, self.thickness = code, footings, thickness
        self.chord = chord = chords.turned(footings.is_turned)
        brought = self._brought(actions, outward, joints)
        self.force, lengthwise = dot(brought, footings.towards), dot(brought, footings.along)
        self.moment = np.abs(
            lengthwise * chord.h / 2 - self.force * footings.middle
        )  # the webs aim at the chord's axis

        bent = actions.moment[:, footings.chord] / np.stack([chords.elastic, chords.elastic_across], axis=-1)[:, None]
        sides = (-actions.axial[:, footings.chord] / chord.area[:, None] + bent.sum(axis=-1)) / chord.fy[:, None]
        self.stress = np.where(chord.is_round, sides.min(axis=-1), sides.max(axis=-1))
        self.resistances = face_resistance(code, chord, footings.length, thickness, self.stress)
        self.on_face = np.abs(self.force) / self.resistances[0] + self.moment / self.resistances[1]
        per_length = np.abs(self.force) / footings.length + 6 * self.moment / footings.length**2
        self.punching = per_length / (2 * chord.t * chord.fy / 3**0.5)
        self.utilisation = np.maximum(self.on_face, self.punching)

    def _brought(self, actions: Actions, outward: Array, joints: Array) -> Array:
        """(states, footings, 3): by the webs on each one's side."""
        footings, order = self.footings, np.argsort(joints, kind="stable")
        low, high = (np.searchsorted(joints[order], footings.joint, side) for side in ("left", "right"))
        footing, ends = np.arange(len(low)).repeat(high - low), order[expand_ranges(low, high - low)]
        is_web = (dot(outward[ends], footings.towards[footing]) > 0) & (ends[:, None] != footings.chord[footing]).all(
            axis=1
        )
        pulls = (actions.axial[:, ends] * is_web).T[:, :, None] * outward[ends, None]
        return sum_by(footing, pulls, len(low)).transpose(1, 0, 2)

    def working(self, at: int) -> list[Line]:
        lines, state = [Line(HEADING, tr(CHORD_WALL), np.nan, "")], self.utilisation[:, at].argmax()
        chord, is_aisc = self.chord, self.code.is_aisc
        clause = "K2" if is_aisc else "1-8 table 7.3" if chord.is_round[at] else "1-8 table 7.13"

        def say(clause: str, formula: str, values: Array | float, unit: str = "") -> None:
            Working(lines)(clause, formula, float(np.broadcast_to(values, self.force.shape)[state, at]), unit)

        say(GIVEN, "t1", self.thickness, "mm")
        for symbol, size in {"h1": self.footings.length, "b0": chord.b, "t0": chord.t}.items():
            say(GIVEN, symbol, size, "mm")
        say(GIVEN, "fy0", chord.fy, "MPa")
        say(GIVEN, "n", np.clip(self.stress, 0, None))
        say(GIVEN, "N1", np.abs(self.force), "N")
        say(GIVEN, "Mip", self.moment, "N·mm")
        say(clause, "N1,Rd", self.resistances[0], "N")
        say(clause, "Mip,Rd", self.resistances[1], "N·mm")
        say(clause, "N1 / N1,Rd + Mip / Mip,Rd", self.on_face)
        say(clause, "(N1 / h1 + 6·Mip / h1²) / (2·t0·fy0 / √(3))", self.punching)
        return lines
