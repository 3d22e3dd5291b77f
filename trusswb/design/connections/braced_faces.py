"""The braces on the faces of hollow chords: their gaps, the class of each by its forces, and its utilisation.

Arrays are (designs, states, faces, braces), or broadcast to that. Sizing tries many designs at once.
"""

from functools import cached_property

import numpy as np

from ...numerics.arrays import Array, dot
from ...text import marked
from ..codes.joints.code import JointCode, round_stress_factor
from ..codes.worked import Worked
from ..joints.shapes import Faces, is_overlap_swapped
from . import tube_modes as modes
from .actions import Actions
from .connection import Connection
from .tube import Tube
from .tube_modes import Mode

BALANCED = 0.8  # a brace is a K brace outright if the others on its face take this much of its force
BOUND_SHARE = 0.5  # our own margin, for what tests within the rules' range did not show
BOUND = marked("Safe bound")
GAP_FORCE, BRACE_MOMENT = marked("Chord in the gap"), marked("Brace moment")
LEFT, RIGHT, ALL = slice(None, -1), slice(1, None), Ellipsis


def face_sum(values: Array) -> Array:
    return values.sum(axis=-1, keepdims=True)


def of_pairs(on_left: Array, on_right: Array, absent: float) -> Array:
    """For each brace, the least of what the pairs that it is in give it: as their left brace and as their right."""
    padding = [(0, 0)] * (on_left.ndim - 1)
    return np.minimum(
        np.pad(on_left, [*padding, (0, 1)], constant_values=absent),
        np.pad(on_right, [*padding, (1, 0)], constant_values=absent),
    )


class BracedFaces:
    def __init__(
        self,
        code: JointCode,
        connection: Connection,
        faces: Faces,
        tubes: Tube,
        choices: Array,
        upright: Array,
        length: Array,
        actions: Actions,
    ) -> None:
        """`choices` (designs, bars) index `tubes`. `upright` and `length` are of each bar."""
        self.code, self.connection, self.faces, self.actions, self.length = code, connection, faces, actions, length
        self.present, self.has_side = faces.braces >= 0, faces.chord >= 0
        self.ends = np.where(self.present, faces.braces, faces.braces[:, :1])
        self.chord_ends = np.where(self.has_side, faces.chord, faces.chord[:, :1])
        self.tilt, self.chord_tilt = (
            np.abs(dot(upright[ends // 2], faces.normal[:, None])) for ends in (self.ends, self.chord_ends)
        )
        self.brace = tubes.at(choices[:, None, self.ends // 2]).turned(self.tilt > 0.7)
        self.sides = tubes.at(choices[:, None, self.chord_ends // 2]).turned(self.chord_tilt > 0.7)
        first, second = self.sides.at(ALL, LEFT), self.sides.at(ALL, RIGHT)
        self.chord = first.where(first.fy * first.t**2 <= second.fy * second.t**2, second)  # the weaker side
        self.s, self.count = np.maximum(np.sin(faces.angle), 0.05), face_sum(self.present)
        self.force = actions.axial[None, :, self.ends] * self.present
        self.chord_force = actions.axial[None, :, self.chord_ends] * self.has_side
        self._find_gaps()
        self._classify()

    def _find_gaps(self) -> None:
        """Between neighbouring braces: g = (e + h0/2)·sin(θ1 + θ2)/(s1·s2) − h1/2s1 − h2/2s2."""
        self.is_pair = self.present[:, RIGHT]
        spread = np.maximum(-np.diff(np.cos(self.faces.angle) / self.s), 1e-3)
        footprint = self.brace.h / (2 * self.s)
        reach = footprint[ALL, LEFT] + footprint[ALL, RIGHT]
        self.eccentricity = np.zeros(self.chord.h.shape)
        if self.connection.gap is not None:
            needed = np.where(self.is_pair, (self.connection.gap + reach) / spread - self.chord.h / 2, -np.inf)
            self.eccentricity = np.where(self.count > 1, needed.max(axis=-1, keepdims=True), 0)
        self.is_far_off = (self.eccentricity < -0.555 * self.chord.h) | (self.eccentricity > 0.2525 * self.chord.h)
        self.gaps = (self.eccentricity + self.chord.h / 2) * spread - reach
        self.gap = np.where(self.count > 1, np.where(self.is_pair, self.gaps, -np.inf).max(axis=-1, keepdims=True), 0)
        self.overlaps = self.is_pair & (self.gaps < 0)
        self.is_overlapped = of_pairs(~self.overlaps, ~self.overlaps, True) == 0

        # The narrower lies on the other, or else the thinner; of two alike, the steeper if that is allowed.
        left, right = self.brace.at(ALL, LEFT), self.brace.at(ALL, RIGHT)
        of_left, of_right = -self.gaps / (2 * footprint[ALL, LEFT]), -self.gaps / (2 * footprint[ALL, RIGHT])
        self.most_overlap = self.code.tube_range.overlap[self.connection.is_toe_welded]
        is_alike = (left.b == right.b) & (left.t * left.fy == right.t * right.fy)
        by_size = np.where(left.b == right.b, left.t * left.fy < right.t * right.fy, left.b < right.b)
        is_swapped = is_overlap_swapped(np.maximum(of_left, of_right), self.most_overlap, self.count)
        self.is_left_upper = np.where(is_alike, (of_left >= of_right) != is_swapped, by_size)
        self.overlap = np.where(self.is_left_upper, of_left, of_right)
        self.upper, self.lower = left.where(self.is_left_upper, right), right.where(self.is_left_upper, left)

    def _classify(self) -> None:
        """The part of each brace's force that others on its face balance is K. The rest is X or Y."""
        across, faces = self.force * self.s, self.faces
        self.pulled, self.pushed = face_sum(np.maximum(across, 0)), face_sum(np.maximum(-across, 0))
        self.alike = np.where(across > 0, self.pulled, self.pushed)  # ΣN·s of the braces that act as this one does
        share = np.minimum(self.pulled, self.pushed) / np.maximum(self.alike, 1e-30)
        self.k_share = np.where(share >= BALANCED, 1, share)
        self.net = self.pulled - self.pushed
        self.passes_through = (faces.opposite >= 0)[:, None] & (self.net * self.net[:, :, faces.opposite] > 0)
        self.is_x = self.passes_through | self.actions.is_loaded[None, :, faces.joint, None]

    @cached_property
    def mean_beta(self) -> Array:
        return face_sum((self.brace.b + self.brace.h) * self.present) / (2 * self.count * self.chord.b)

    @cached_property
    def k_beta(self) -> Array:
        """On a round chord with two braces, that of the compressed one."""
        pushes = self.force < 0
        compressed = face_sum(self.brace.b * pushes) / (np.maximum(face_sum(pushes), 1) * self.chord.b)
        return np.where(self.chord.is_round & (self.count == 2) & (face_sum(pushes) == 1), compressed, self.mean_beta)

    @cached_property
    def eccentric_moments(self) -> tuple[Array, Array]:
        """In the chord's two sides and in the braces. A small eccentricity bends only a compressed chord."""
        total = np.abs(self.eccentricity * face_sum(self.force * np.cos(self.faces.angle)))
        of_sides = self.sides.inertia / self.length[self.chord_ends // 2] * self.has_side
        of_braces = self.brace.inertia / self.length[self.ends // 2] * self.present * self.is_far_off
        total = total * (self.is_far_off | (self.chord_force.min(axis=-1, keepdims=True) < 0))
        share = total / (face_sum(of_sides) + face_sum(of_braces))
        return share * of_sides, share * of_braces

    def _moments(self, ends: Array, tilt: Array) -> tuple[Array, Array]:
        """In the plane of the joint, and out of it."""
        upright, sideways = self.actions.moment[None, :, ends, 0], self.actions.moment[None, :, ends, 1]
        level = np.sqrt(np.maximum(1 - tilt**2, 0))
        return level * upright + tilt * sideways, tilt * upright + level * sideways

    @cached_property
    def stress(self) -> Array:
        """n: on the less compressed side of a round chord, and on the more compressed side of a rectangular one."""
        in_plane, out_of_plane = self._moments(self.chord_ends, self.chord_tilt)
        sides, moment = self.sides, in_plane + self.eccentric_moments[0] * self.is_far_off
        both = (
            (-self.chord_force / sides.area + moment / sides.elastic + out_of_plane / sides.elastic_across)
            / sides.fy
            * self.has_side
        )
        return np.where(self.chord.is_round, both.min(axis=-1, keepdims=True), both.max(axis=-1, keepdims=True))

    @cached_property
    def is_two_ys(self) -> Array:
        """On a rectangular chord, braces that far apart do not help each other."""
        return ~self.chord.is_round & (self.gap > 1.5 * (1 - self.mean_beta) * self.chord.b * 1.005) & (self.gap > 0)

    def _by_shape(self, on_round: list[Mode], on_box: list[Mode]) -> list[Mode]:
        if not (on_round and on_box):
            return on_round + on_box
        parts = ((on_round, self.chord.is_round), (on_box, ~self.chord.is_round))
        return [
            mode._replace(resistance=np.where(applies, mode.resistance, np.inf))
            for own, applies in parts
            for mode in own
        ]

    @cached_property
    def alone_modes(self) -> list[Mode]:
        """As an X or a Y."""
        code, chord, brace, s, on_round, on_box = self.code, self.chord, self.brace, self.s, [], []
        if chord.is_round.any():
            kp = round_stress_factor(self.stress)
            for mode, applies in (
                (modes.round_x(code, chord, brace, s, kp), self.is_x),
                (modes.round_y(code, chord, brace, s, kp), ~self.is_x),
            ):
                on_round.append(mode._replace(resistance=np.where(applies, mode.resistance, np.inf)))
            on_round.append(modes.round_punching(code, chord, brace, s))
        if not chord.is_round.all():
            on_box = modes.box_y_or_x(code, chord, brace, s, self.stress, self.force < 0, self.is_x)
        return self._by_shape(on_round, on_box)

    @cached_property
    def k_modes(self) -> list[Mode]:
        code, chord, brace, s, on_round, on_box = self.code, self.chord, self.brace, self.s, [], []

        def only(applies: Array, mode: Mode) -> Mode:
            return mode._replace(resistance=np.where(applies, mode.resistance, np.inf))

        if chord.is_round.any():
            kp, kg = round_stress_factor(self.stress), modes.gap_factor(chord, self.gap)
            on_round = [
                modes.round_k(code, chord, self.k_beta, s, kp, kg),
                only(~self.is_overlapped, modes.round_punching(code, chord, brace, s)),
            ]
        if not chord.is_round.all():
            has_gap = of_pairs(~self.is_pair | self.overlaps, ~self.is_pair | self.overlaps, True) == 0
            gapped = modes.box_gap(code, chord, brace, s, self.mean_beta, self.stress, np.maximum(self.gap, 0))
            on_box = [only(has_gap & (~self.is_two_ys | (mode.name == modes.CHORD_SHEAR)), mode) for mode in gapped]
            if self.is_two_ys.any():
                apart = modes.box_y_or_x(code, chord, brace, s, self.stress, self.force < 0, np.zeros(1, bool))
                on_box += [only(self.is_two_ys, mode) for mode in apart]
            on_box.append(Mode(modes.OVERLAP, "kj·Ni", self._overlap_resistance()))
        return self._by_shape(on_round, on_box)

    @cached_property
    def of_upper(self) -> Worked:
        """For each pair, the resistance of the brace that lies on the other."""
        return modes.box_overlap(self.code, self.chord, self.upper, self.lower, self.overlap)

    def _overlap_resistance(self) -> Array:
        """The brace beneath is as efficient as the one that lies on it."""
        upper = np.where(self.overlaps, self.of_upper.value, np.inf)
        lower = upper * self.lower.area * self.lower.fy / (self.upper.area * self.upper.fy)
        return of_pairs(np.where(self.is_left_upper, upper, lower), np.where(self.is_left_upper, lower, upper), np.inf)

    @cached_property
    def factors(self) -> tuple[Array, Array]:
        """On the resistance as a K, and as an X or Y: for the grade, and for braces in a second plane."""
        grade, is_double = modes.grade_factor(self.code, self.chord, self.brace), (self.faces.beside >= 0)[:, None]
        other = self.net[:, :, self.faces.beside]
        squeeze = np.minimum(self.net * other / np.maximum(np.maximum(self.net**2, other**2), 1e-30), 0)
        alone = np.where(self.is_x, 1 + 0.33 * squeeze, 1) * np.where(self.chord.is_round, 1, 0.9)
        return grade * np.where(is_double, 0.9, 1), grade * np.where(is_double, alone, 1)

    @cached_property
    def parts(self) -> tuple[list[Array], list[Array]]:
        """The utilisation in each mode, of the K part and of the rest. Braces that act alike load the face together."""
        own, together = np.abs(self.force), self.alike / self.s * (self.force != 0)
        as_k = [
            self.k_share
            * np.where((mode.name in (modes.FACE, modes.CHORD_SHEAR)) & ~self.is_two_ys, together, own)
            / (self.factors[0] * mode.resistance)
            for mode in self.k_modes
        ]
        alone = [
            (1 - self.k_share)
            * np.where((mode.name == modes.FACE) & self.passes_through, together, own)
            / (self.factors[1] * mode.resistance)
            for mode in self.alone_modes
        ]
        return as_k, alone

    @cached_property
    def moment_workings(self) -> tuple[Array, dict[int, tuple[Worked, Worked]]]:
        """The kind of each brace: 0 on a round chord, and else 1 if narrow and 2 if wide. Then each kind's formulas."""
        code, chord, brace = self.code, self.chord, self.brace
        kinds = np.where(chord.is_round, 0, 1 + (brace.b / chord.b > 0.85))
        return kinds, {
            kind: modes.box_moments(code, chord, brace, self.stress, kind == 2)
            if kind
            else modes.round_moments(code, chord, brace, self.s, round_stress_factor(self.stress))
            for kind in np.unique(kinds).tolist()
        }

    @cached_property
    def moment_resistances(self) -> tuple[Array, Array]:
        kinds, workings = self.moment_workings
        in_plane, out_of_plane = (
            self.factors[1]
            * np.select([kinds == each for each in workings], [each[at].value for each in workings.values()])
            for at in (0, 1)
        )
        return in_plane, out_of_plane

    @cached_property
    def brace_moments(self) -> tuple[Array, Array]:
        in_plane, out_of_plane = self._moments(self.ends, self.tilt)
        return (in_plane + self.eccentric_moments[1]) * self.present, out_of_plane * self.present

    @cached_property
    def bent(self) -> Array:
        """What the brace's moments add."""
        in_plane, out_of_plane = self.brace_moments
        if not (in_plane.any() or out_of_plane.any()):
            return np.zeros(1)
        ratio = in_plane / self.moment_resistances[0]
        return np.where(self.chord.is_round, ratio**2, ratio) + out_of_plane / self.moment_resistances[1]

    @cached_property
    def in_gap(self) -> Array:
        """The chord between the braces, under its force and their shear; with that of a second plane too."""
        chord, is_double = self.chord, (self.faces.beside >= 0)[:, None]
        shear = np.minimum(self.pulled, self.pushed) * (self.gap > 0)
        force = np.abs(self.chord_force[ALL, :1] + (self.force * np.cos(self.faces.angle))[ALL, :1]) * (shear > 0)
        area = np.where(
            chord.is_round,
            2 * chord.area / np.pi,
            modes.gap_shear_area(chord, self.brace.at(ALL, slice(1)), self.gap),
        )
        single = (
            force
            / (self.factors[0][ALL, :1] * modes.gap_axial_resistance(chord, area, shear))
            * ~chord.is_round
            * self.code.tubes.checks_chord_in_gap
        )
        both = np.hypot(shear, shear[:, :, self.faces.beside]) * (1 + np.abs(np.cos(self.faces.apart)))[:, None] ** 0.5
        return np.where(is_double, np.hypot(force / (chord.area * chord.fy), both / (area * chord.fy / 3**0.5)), single)

    @cached_property
    def utilisation(self) -> Array:
        as_k, alone = self.parts
        return np.maximum(np.max(as_k, axis=0) + np.max(alone, axis=0) + self.bent, self.in_gap) * self.present

    @cached_property
    def bound_resistance(self) -> Array:
        """Of a brace that stands square on the chord, alone and with a load opposite. No joint class is weaker."""
        code, chord, brace, square = self.code, self.chord, self.brace, np.ones(1)
        on_round = modes.round_x(code, chord, brace, square, round_stress_factor(self.stress)).resistance
        on_box = modes.box_y_or_x(code, chord, brace, square, self.stress, self.force < 0, square > 0)
        face = np.where(
            chord.is_round, on_round, np.min(np.broadcast_arrays(*(each.resistance for each in on_box)), axis=0)
        )
        width = np.where(chord.is_round, brace.b, modes.effective_width(chord, brace))
        walls = modes.round_on_box(brace) * 2 * (brace.h + width - 2 * brace.t)
        return self.factors[1] * np.minimum(
            face, walls * np.minimum(code.tubes.shear * chord.fy * chord.t, brace.fy * brace.t)
        )

    @cached_property
    def bound(self) -> Array:
        """Outside the rules' range: all braces of a face together, with their whole forces, on half of that."""
        in_plane, out_of_plane = (
            each / own for each, own in zip(self.brace_moments, self.moment_resistances, strict=True)
        )
        together = face_sum(np.abs(self.force) / self.bound_resistance + in_plane + out_of_plane) / BOUND_SHARE
        return np.maximum(together * self.present, self.utilisation)

    def mode_at(self, place: tuple[Array, ...]) -> Array:
        """The name of what governs, at those indices."""
        as_k, alone = self.parts
        names = [mode.name for mode in (*self.k_modes, *self.alone_modes)] + [BRACE_MOMENT, GAP_FORCE]
        shape = self.utilisation.shape
        gap_governs = np.where((self.in_gap >= self.utilisation) & (self.in_gap > 0), np.inf, 0)
        values = [np.broadcast_to(each, shape)[place] for each in (*as_k, *alone, self.bent, gap_governs)]
        return np.array(names, dtype=object)[np.argmax(values, axis=0)]
