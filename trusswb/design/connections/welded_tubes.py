"""Joints of welded tubes, round and rectangular."""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np

from ...core.bare_truss import BareTruss
from ...core.progress import checkpoint
from ...numerics.arrays import Array, dot, grouped, largest_of_each
from ...text import tr
from ..codes.joints.code import JointCode
from ..codes.member import Line, Member
from ..joints.shapes import Chords, Faces
from .actions import Actions
from .braced_faces import BOUND, BracedFaces
from .connection import Checked, Connection
from .knees import KNEE, Knees, check_knees
from .tube import Tube
from .tube_limits import STEPPED, first_broken
from .tube_working import bound_working, describe_face, face_working, knee_working

MOST_AT_ONCE = 100_000  # designs times states times joints, to bound the memory


class WeldedJoints:
    """The shapes and forces of one connection's joints, for any sections."""

    def __init__(
        self,
        code: JointCode,
        connection: Connection,
        model: BareTruss,
        shapes: tuple[Chords, Faces],
        upright: Array,
        length: Array,
        actions: Actions,
    ) -> None:
        self.code, self.connection, self.model, self.upright, self.length, self.actions = (
            code,
            connection,
            model,
            upright,
            length,
            actions,
        )
        chords, faces = shapes
        order, starts = grouped(model.bars.ravel(), len(model.nodes))
        joints = connection.joints[np.diff(starts)[connection.joints] == 2]
        ends = order[starts[joints, None] + np.arange(2)]
        angle = np.arccos(np.clip(dot(chords.outward[ends[:, 0]], chords.outward[ends[:, 1]]), -1, 1))
        is_knee = angle > np.radians(89.5)
        self.knee_joints, self.knee_ends, self.knee_angles = joints[is_knee], ends[is_knee], angle[is_knee]
        self.faces = faces.only(connection.joints)

    def only(self, joints: Array) -> WeldedJoints:
        some, kept = copy(self), np.isin(self.knee_joints, joints)
        some.faces = self.faces.only(joints)
        some.knee_joints, some.knee_ends, some.knee_angles = (
            self.knee_joints[kept],
            self.knee_ends[kept],
            self.knee_angles[kept],
        )
        return some

    def braced(self, tubes: Tube, choices: Array) -> BracedFaces:
        return BracedFaces(
            self.code, self.connection, self.faces, tubes, choices, self.upright, self.length, self.actions
        )

    def knees(self, tubes: Tube, choices: Array) -> Knees:
        return check_knees(self.connection, self.knee_ends, self.knee_angles, tubes, choices, self.actions)

    def passing(self, tubes: Tube, choices: Array) -> Array:
        """For each of several designs, whether all the joints pass."""
        size = len(choices) * len(self.actions.axial) * (len(self.faces.joint) + len(self.knee_joints))
        parts = np.array_split(choices, min(size // MOST_AT_ONCE + 1, len(choices)))
        return np.concatenate([self._passing(tubes, each) for each in parts])

    def _passing(self, tubes: Tube, choices: Array) -> Array:
        checkpoint()
        failing = np.zeros((len(choices), len(self.model.nodes)), bool)
        if len(self.faces.joint):
            braced = self.braced(tubes, choices)
            broken, _, limits = first_broken(braced)
            design, face = ((braced.utilisation.max(axis=(1, 3)) > 1) | (broken < len(limits))).nonzero()
            failing[design, self.faces.joint[face]] = True
        knees, is_alone = self.knees(tubes, choices), ~np.isin(self.knee_joints, self.faces.joint)
        failing[:, self.knee_joints] = np.where(
            (knees.gap == "") | is_alone,
            (knees.gap != "") | (knees.utilisation.max(axis=1) > 1),
            failing[:, self.knee_joints],
        )
        return ~failing.any(axis=1)


class WeldedCheck:
    """With the sections that the truss has. A knee that no rule for knees covers is checked as a brace on a chord."""

    def __init__(self, joints: WeldedJoints, members: list[Member], member_of_bar: Array) -> None:
        self.joints, self.tubes, self.choices = joints, Tube.of(members), member_of_bar[None]
        self.knees = joints.knees(self.tubes, self.choices)
        self.is_knee = (self.knees.gap[0] == "") | ~np.isin(joints.knee_joints, joints.faces.joint)
        self.is_bounded = np.zeros(0, bool)  # of each face, once it is checked
        self.as_braced = joints.only(np.setdiff1d(joints.faces.joint, joints.knee_joints[self.is_knee]))

    @cached_property
    def braced(self) -> BracedFaces | None:
        return self.as_braced.braced(self.tubes, self.choices) if len(self.as_braced.faces.joint) else None

    def checked(self, names: Array) -> Checked:
        """`names` are those of the strength combinations."""
        knees, is_knee, braced, count = self.knees, self.is_knee, self.braced, len(self.joints.model.nodes)
        used, state, unbuildable, offset = (
            np.full(count, -1.0),
            np.zeros(count, int),
            np.zeros(count, bool),
            np.zeros((count, 3)),
        )
        mode, gap = np.full(count, KNEE, dtype=object), np.full(count, "", dtype=object)
        at, of_knees = self.joints.knee_joints[is_knee], knees.utilisation[0][:, is_knee]
        used[at], state[at], gap[at] = of_knees.max(axis=0), of_knees.argmax(axis=0), knees.gap[0, is_knee]
        unbuildable[at] = gap[at] == STEPPED
        if braced is not None:
            faces, (broken, is_bounded, limits) = braced.faces, first_broken(braced)
            values, self.is_bounded = braced.utilisation[0], is_bounded[0]
            values = np.where(self.is_bounded[:, None], braced.bound[0], values) if is_bounded.any() else values
            at = np.unique(faces.joint)
            face = largest_of_each(at, faces.joint, values.max(axis=(0, 2)))
            state[at] = values[:, face].max(axis=2).argmax(axis=0)
            slot = values[state[at], face].argmax(axis=1)
            used[at], mode[at] = values[state[at], face, slot], braced.mode_at((0 * face, state[at], face, slot))
            mode[at[self.is_bounded[face]]] = BOUND
            gravest = broken[0, largest_of_each(at, faces.joint, -broken[0])]
            gap[at] = np.array([*(limit.reason for limit in limits), ""], dtype=object)[gravest]
            unbuildable[at] = np.array([*(limit.stops_building for limit in limits), False])[gravest]
            widest = largest_of_each(at, faces.joint, np.abs(braced.eccentricity[0, 0, :, 0]))
            offset[at] = -(braced.eccentricity[0, 0] * faces.towards)[widest]
        self.state, at = state, np.flatnonzero(used >= 0)
        combination = names[self.joints.actions.combination[state[at]]]
        return Checked(
            self.joints.connection,
            at,
            used[at],
            mode[at],
            combination,
            gap[at],
            self.detail,
            self.working,
            unbuildable[at],
            offset[at],
        )

    def _faces_at(self, joint: int) -> list[int]:
        return np.flatnonzero(self.as_braced.faces.joint == joint).tolist()

    def detail(self, joint: int) -> str:
        if self.braced is None or not self._faces_at(joint):
            return tr("Butt welded, on a plate") if self.joints.connection.has_knee_plates else tr("Butt welded")
        return "; ".join(describe_face(self.braced, self.state[joint], face) for face in self._faces_at(joint))

    def working(self, joint: int) -> list[Line]:
        if self.braced is None or not self._faces_at(joint):
            return knee_working(self.knees, self.state[joint], int(np.flatnonzero(self.joints.knee_joints == joint)[0]))
        first, lines = self.joints.model.first_number, []
        for face in self._faces_at(joint):
            lines += (bound_working if self.is_bounded[face] else face_working)(
                self.braced, self.state[joint], face, first
            )
        return lines
