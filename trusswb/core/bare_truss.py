"""A truss without its loads, as arrays: n joints, m bars and the supports."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import measures
from ..numerics.arrays import Array, unit
from ..text import listed, marked, tr

BEHAVIOURS = {"both": 0, "tension": 1, "compression": -1}


@dataclass(frozen=True)
class Restraints:
    """Rows of a joint, a unit direction and a value: a spring's stiffness or a stop's clearance."""

    node: Array
    direction: Array
    value: Array

    @classmethod
    def of(cls, node: Array, direction: Array, value: Array) -> Restraints:
        """From directions of any length."""
        return cls(node, unit(direction / np.abs(direction).max(axis=1, keepdims=True)), value)

    def __len__(self) -> int:
        return len(self.node)


NO_RESTRAINTS = Restraints(np.zeros(0, int), np.zeros((0, 3)), np.zeros(0))
MOST_DIVISIONS = 1000
JOINT_KINDS = (marked("Pinned"), marked("Continuous chords"), marked("Rigid"))
AS_THE_TRUSS, PINNED, CONTINUOUS, RIGID = -1, 0, 1, 2


UNKNOWN_DOWN = np.array([0.0, -1, 0])


class Profiles(NamedTuple):
    """What stability needs to know of each bar's section. Pairs are upright and sideways, from the centroid."""

    product: Array  # (m,) ∫y·z dA, which is zero unless it bends askew
    warping: Array  # (m,)
    shear_centre: Array  # (m, 2)
    wagner: Array  # (m, 2) ∫σ·ρ² dA about the shear centre, for a unit moment in each plane
    reach: Array  # (m, 2, 2) to its faces: against each axis, and along it
    tips: Array  # (m, 2) whether bending in that plane can buckle it sideways
    is_open: Array  # (m,)

    @classmethod
    def plain(cls, count: int) -> Profiles:
        shapes = (count,), (count,), (count, 2), (count, 2), (count, 2, 2)
        return cls._make([*map(np.zeros, shapes), np.zeros((count, 2), bool), np.zeros(count, bool)])


@dataclass(frozen=True)
class Framing:
    """How the bars are joined against turning, and what they resist it with. Zero is not known."""

    joints: int  # an index into JOINT_KINDS
    own_ends: Array  # (m, 2) the same for each end, or AS_THE_TRUSS
    inertia: Array  # (m, 2) for bending in the bar's upright plane, and sideways
    torsion: Array  # (m,)
    shear_modulus: Array  # (m,)
    upright: Array  # (m, 3) a direction in the upright plane of a bar; zero is the usual one
    clamps: Restraints = NO_RESTRAINTS  # axes about which supports hold joints: in N·mm per radian, or infinite
    profiles: Profiles | None = None

    @classmethod
    def pinned(cls, count: int) -> Framing:
        ends = np.full((count, 2), AS_THE_TRUSS)
        return cls(PINNED, ends, np.zeros((count, 2)), np.zeros(count), np.zeros(count), np.zeros((count, 3)))

    @property
    def ends(self) -> Array:
        return np.where(self.own_ends == AS_THE_TRUSS, self.joints, self.own_ends)

    @property
    def skew(self) -> Array:
        """Radians from upright towards sideways, to the nearest principal axis."""
        if self.profiles is None or not self.profiles.product.any():
            return np.zeros(len(self.torsion))
        difference = self.inertia[:, 0] - self.inertia[:, 1]
        return np.arctan2(2 * self.profiles.product * np.where(difference < 0, -1, 1), np.abs(difference)) / 2

    @property
    def principal_inertia(self) -> Array:
        if self.profiles is None or not self.profiles.product.any():
            return self.inertia
        return self.inertia + (self.profiles.product * np.tan(self.skew))[:, None] * [1, -1]


class Sideways(NamedTuple):
    """Where purlins, bracing or a deck hold the truss."""

    joints: Array = np.zeros(0, int)
    stiffness: Array = np.zeros(0)  # N/mm at each of them, or infinite
    twist: Array = np.zeros(0)  # N·mm per radian about the chord, from zero to infinite
    spacing: float = 0.0  # of further restraints on the chords
    direction: Array | None = None  # (k, 3) in which each joint is held; zero is sideways
    flange: Array | None = None  # (k,) 1 if it holds the top of the section, −1 the bottom, and 0 its middle
    bars: Array = np.zeros(0, int)  # whose top a roof or deck holds all along
    lengths: Array | None = None  # (m,) between the restraints of each bar, where its bar set gives that

    @property
    def is_given(self) -> bool:
        return bool(len(self.joints) or self.spacing or len(self.bars))

    @property
    def directions(self) -> Array:
        return np.zeros((len(self.joints), 3)) if self.direction is None else self.direction

    @property
    def flanges(self) -> Array:
        return np.zeros(len(self.joints), int) if self.flange is None else self.flange


class Skeleton(NamedTuple):
    """What the drawing alone says, which no change of loads or sections touches."""

    nodes: Array
    bars: Array
    down: Array | None
    upright: Array | None  # as in `Framing`

    @property
    def vertical(self) -> Array:
        """Down, as it is known or else taken."""
        return UNKNOWN_DOWN if self.down is None else self.down


@dataclass
class BareTruss:
    nodes: Array  # (n, 3)
    bars: Array  # (m, 2)
    modulus: Array  # (m, 2), at each end
    area: Array  # (m, 2)
    perimeter: Array  # (m, 2)
    round_taper: Array  # (m,) the diameter runs linearly, not the area
    divisions: Array  # (m,) linear elements in the bar; 0 is exact
    density: Array  # (m,)
    expansion: Array  # (m,) 1/K
    behaviour: Array  # (m,) a value of BEHAVIOURS
    groups: list[str | None]  # bars of one group share an area in sizing
    holds: Restraints
    springs: Restraints
    stops: Restraints
    tolerance: float = 0.0  # mm, within which its drawing was joined and straightened
    down: Array | None = None  # if it is known
    masses: Array | None = None  # (n,) kg on the joints
    first_number: int = 0  # messages count from 0 for files and from 1 in FreeCAD
    framing: Framing | None = None
    sideways: Sideways = Sideways()
    keeps_plane: bool = False  # a frame is solved in its plane, though its loads or sections would take it out

    @property
    def skeleton(self) -> Skeleton:
        return Skeleton(self.nodes, self.bars, self.down, None if self.framing is None else self.framing.upright)

    @property
    def vertical(self) -> Array:
        return self.skeleton.vertical

    @property
    def is_framed(self) -> bool:
        """Whether any joint is more than a pin."""
        return self.framing is not None and max(self.framing.joints, self.framing.own_ends.max()) > PINNED

    def rigidity(self) -> Array:
        """(m, 2): EI about the principal axes."""
        if self.framing is None:
            return np.zeros((len(self.bars), 2))
        return self.modulus.min(axis=1)[:, None] * self.framing.principal_inertia

    def load_vectors(self) -> tuple[Array, Array]:
        """The ways in which loads act on the bars, (k, 3); and a joint at which each does."""
        return np.zeros((0, 3)), np.zeros(0, int)

    def moment_vectors(self) -> tuple[Array, Array]:
        return np.zeros((0, 3)), np.zeros(0, int)

    def turned_joints(self) -> Array:
        """Those with a moment as a load."""
        return np.unique(self.moment_vectors()[1])

    @property
    def is_linear(self) -> bool:
        return not len(self.stops) and not self.behaviour.any()

    @property
    def supported_joints(self) -> Array:
        rows = (self.holds, self.springs, self.stops, self.framing.clamps if self.framing else NO_RESTRAINTS)
        return np.bincount(np.concatenate([each.node for each in rows])).nonzero()[0]

    def name_joints(self, joints: Array) -> str:
        """Words for a message, such as 'joint 3 at (0, 500, 0) mm' or 'joints 1, 2 and 4'."""
        if len(joints) == 1:
            return tr("joint {number} at {place}").format(
                number=joints[0] + self.first_number, place=measures.place(self.nodes[joints[0]])
            )
        return tr("joints {numbers}").format(numbers=listed((joints + self.first_number).tolist()))

    def name_bars(self, bars: Array) -> str:
        words = tr("bar {numbers}") if len(bars) == 1 else tr("bars {numbers}")
        return words.format(numbers=listed((bars + self.first_number).tolist()))


def name_direction(direction: Array) -> str:
    """'X', 'Y' or 'Z' for an axis, otherwise the components."""
    direction = unit(direction)
    axis = int(np.abs(direction).argmax())
    if abs(direction[axis]) > 1 - 1e-9:
        return "XYZ"[axis]
    return "({:g}, {:g}, {:g})".format(*(np.round(direction * np.sign(direction[axis]), 3) + 0.0))
