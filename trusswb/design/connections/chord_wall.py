"""The wall of a hollow chord under a gusset that is welded along it: EN 1993-1-8 tables 7.3 and 7.13, AISC 360 K2."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, expand_ranges, sum_by
from ...text import marked, tr
from ..codes.joints.code import JointCode
from ..codes.member import HEADING, Line
from .actions import Actions
from .tube import Tube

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


class ChordWalls:
    """Arrays are (states, footings). `outward` and `joints` are of each end of a bar."""

    def __init__(
        self,
        code: JointCode,
        footings: Footings,
        chords: Tube,
        thickness: float,
        actions: Actions,
        outward: Array,
        joints: Array,
    ) -> None:
        self.footings = footings
        self.chord = chord = chords.turned(footings.is_turned)
        brought = self._brought(actions, outward, joints)
        self.force, lengthwise = dot(brought, footings.towards), dot(brought, footings.along)
        self.moment = np.abs(
            lengthwise * chord.h / 2 - self.force * footings.middle
        )  # the webs aim at the chord's axis

        bent = actions.moment[:, footings.chord] / np.stack([chords.elastic, chords.elastic_across], axis=-1)[:, None]
        sides = (-actions.axial[:, footings.chord] / chord.area[:, None] + bent.sum(axis=-1)) / chord.fy[:, None]
        self.stress = np.where(chord.is_round, sides.min(axis=-1), sides.max(axis=-1))
        self.faces = [code.chord_face(chord, footings.length, thickness, self.stress, each) for each in (False, True)]
        on_box, on_round = self.faces
        force = np.where(chord.is_round, on_round.force.value, on_box.force.value)
        self.resistances = force, force * footings.length * np.where(chord.is_round, on_round.lever, on_box.lever)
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
        face = self.faces[int(self.chord.is_round[at])]
        worked = face.force.then(f"Mip,Rd = {face.lever:g}·h1·N1,Rd", self.resistances[1], "N·mm")
        worked = worked.given("N", N1=np.abs(self.force)).given("N·mm", Mip=self.moment)
        worked = worked.then("N1 / N1,Rd + Mip / Mip,Rd", self.on_face, "")
        worked = worked.then("(N1 / h1 + 6·Mip / h1²) / (2·t0·fy0 / √(3))", self.punching, "")
        worked.write(lines, "", lambda values: float(np.broadcast_to(values, self.force.shape)[state, at]))
        return lines
