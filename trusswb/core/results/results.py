"""The answer for one load case or combination, and the way to the others."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from ...numerics.arrays import Array, dot, end_differences, extent, largest, norm
from ...text import listed, tr
from ..bars import Elements
from ..errors import ModelError
from ..loads import LoadCase
from ..model import Model
from ..traffic.lane import Placement, Traffic
from .bending import BarBending
from .bending_range import BendingRange, ChangedBending
from .energy import held_work, strain_energies
from .envelope import Envelope, per_force
from .fields import AlongWithBending, BarFields, Extremes, fields_of
from .kept import Kept
from .remarks import load_notes, load_warnings
from .rotations import joint_rotations
from .state import State
from .wires import sag_constants

if TYPE_CHECKING:
    from ..structure.equations import Equations
    from ..structure.unknowns import Structure
    from .matrices import Matrices


class Moving(Protocol):
    """What the traffic of a combination adds. `traffic.moving` describes each part."""

    lanes: dict[Traffic, float]

    @property
    def force(self) -> Array: ...
    @property
    def reaction(self) -> Array: ...
    @property
    def displacement(self) -> Array: ...
    @property
    def deflected(self) -> Results: ...
    @property
    def bending(self) -> BendingRange | None: ...
    @property
    def reaction_moment(self) -> Array: ...
    def case(self, placement: Placement) -> LoadCase: ...
    def together(self, leaders: Array, others: Array) -> Array: ...
    def sagging(self) -> list[Results]: ...
    def loads(self, placement: Placement) -> Array: ...
    def solve(self, placement: Placement) -> Results: ...
    def driven(self, part: float, heading: int = 1) -> Placement: ...
    def part_driven(self, placement: Placement) -> tuple[float, int]: ...
    def worst_for_bar(self, bar: int, sense: int) -> Placement: ...
    def envelopes(self) -> list[tuple[Results, Array]]: ...
    def pushing_over(self, state: Results, weights: Array) -> Results: ...


@dataclass(eq=False, repr=False)
class Solution:
    """What the results of one solve share."""

    model: Model
    elements: Elements
    structure: Structure
    design: list[str]  # the combinations; without any, the one case or the sum of all
    equations: Equations | None = None  # of linear statics; None with large displacements
    kept: Kept = field(default_factory=Kept)
    influences: dict[Traffic, Any] = field(default_factory=dict)  # each an `Influence`
    solved: dict[str, Results] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    loadings: Kept = field(default_factory=Kept)  # of these elements alone
    given: Model = field(init=False)  # before its sideways restraints became supports

    def __post_init__(self) -> None:
        self.given = self.model

    @property
    def indeterminacy(self) -> int:
        members, unknowns = self.structure.stretch.shape
        return int(members - unknowns)

    @property
    def is_large(self) -> bool:
        return self.equations is None

    @cached_property
    def envelope(self) -> Envelope[Results]:
        return Envelope([self.solved[name] for name in self.design])

    def named(self, name: str) -> Results:
        if name not in self.solved:
            raise ModelError(
                tr('There is no result for "{name}". There are {names}.').format(
                    name=name, names=listed(list(self.solved))
                )
            )
        return self.solved[name]

    def remarks(self, with_traffic: bool = True) -> tuple[list[str], list[str]]:
        """Notes and warnings of the model and of every combination, each once. Those under traffic take longer."""
        designed = [self.solved[name] for name in self.design]
        notes = [note for results in designed for note in results.notes]
        warnings = [warning for each in designed if with_traffic or not each.moving for warning in each.warnings]
        return list(dict.fromkeys(notes)), list(dict.fromkeys(self.warnings + warnings))


@dataclass(eq=False, repr=False)
class Results(State):
    """Arrays in global axes, in mm, N and MPa, tension positive. docs/scripting.md lists the public ones."""

    solution: Solution
    moving: Moving | None = None  # the arrays are with empty lanes; extremes and the envelope are with the traffic
    unknowns: Array | None = None  # of linear statics

    def __repr__(self) -> str:
        return f"<Results {self.name!r}: {len(self.nodes)} joints, {len(self.bars)} bars>"

    @property
    def cases(self) -> dict[str, Results]:
        return {name: results for name, results in self.solution.solved.items() if name in self.model.cases}

    @property
    def combinations(self) -> dict[str, Results]:
        return {name: results for name, results in self.solution.solved.items() if name not in self.model.cases}

    @property
    def envelope(self) -> Envelope[Results]:
        return self.solution.envelope

    @property
    def indeterminacy(self) -> int:
        return self.solution.indeterminacy

    @property
    def length(self) -> Array:
        return self.elements.length

    @property
    def stiffness_error(self) -> Array:
        return self.elements.stiffness_error

    @property
    def mass(self) -> Array:
        return 1e-9 * self.model.density * self.elements.volume

    @cached_property
    def elongation(self) -> Array:
        if self.solution.is_large:
            return norm(end_differences(self.nodes + self.displacement, self.bars)) - self.length
        return dot(end_differences(self.displacement, self.bars), self.elements.direction)

    @cached_property
    def stress(self) -> Array:
        return self.axial_force / self.elements.area_at(np.arange(len(self.bars)), np.array([0.5]))[:, 0]

    @cached_property
    def strain(self) -> Array:
        return self.stress / self.model.modulus.mean(axis=1)

    @cached_property
    def fields(self) -> BarFields:
        return fields_of(self.bending)

    @cached_property
    def bending(self) -> BarBending:
        return BarBending(self)

    @cached_property
    def wire_sag(self) -> Array:
        """Above zero for the bars that hang as wires."""
        return sag_constants(self.structure, self.elements, self.loading, self.solution.is_large)

    @cached_property
    def moment(self) -> Array:
        """The largest resultant anywhere along each bar."""
        return self.bending.peak("moment").value

    @cached_property
    def shear(self) -> Array:
        return self.bending.peak("shear").value

    @property
    def torque(self) -> Array:
        return self.bending.torque

    @cached_property
    def reaction_moment(self) -> Array:
        frame = self.structure.frame
        if frame is None:
            return np.zeros_like(self.reaction)
        moments = (frame.clamp_moments @ self.member_force[self.structure.of_frame]).reshape(-1, 3)
        clamped = frame.joint_of_group[frame.clamped]
        moments[clamped] -= self.loading.case.moment[clamped]
        return moments

    @cached_property
    def rotation(self) -> Array:
        """(n, 3) in radians about the global axes. NaN where a joint has no one rotation."""
        return joint_rotations(self, self.unknowns, self.fields.sag)

    def largest_bending(self, quantity: str) -> Array:
        """As `moment` or `shear`, wherever the traffic stands."""
        return ChangedBending(self.bending, [self.changes()]).largest(quantity)

    def changes(self, further: BendingRange | None = None) -> BendingRange | None:
        """Of its bending, by its traffic and with those `further` ones."""
        return self.moving.bending.plus(further) if self.moving and self.moving.bending else further

    def along(self, bar: int, at: ArrayLike) -> AlongWithBending:
        """Values in one bar at fractions of its length from joint i."""
        points = np.atleast_1d(np.asarray(at, dtype=float))
        if not ((points >= 0) & (points <= 1)).all():
            raise ValueError(f"Places along a bar are fractions from 0 to 1, not {at!r}")
        found = AlongWithBending(*(values[0] for values in self.fields.sample(np.array([bar]), points)))
        found.moment_y, found.moment_z, found.shear_z, found.shear_y = (
            self.bending.signed(quantity, np.array([bar]), points)[0, plane]
            for quantity in ("moment", "shear")
            for plane in (0, 1)
        )
        return found

    def extremes(self, quantity: str) -> Extremes:
        """The least and greatest "force", "stress", "strain" or "displacement" in each bar, and where they lie."""
        found = self.fields.extremes(quantity)
        if self.moving is None:
            return found
        if quantity == "displacement":
            return found._replace(
                greatest=np.maximum(found.greatest, self.moving.deflected.extremes(quantity).greatest)
            )
        change = self.moving.force / per_force(self.model, quantity)
        return found._replace(least=found.least + change[0], greatest=found.greatest + change[1])

    @property
    def max_displacement(self) -> float:
        return self.deflected.fields.peak_displacement[0]

    @property
    def deflected(self) -> Results:
        """Itself, or with its traffic where it moves the truss most."""
        return self if self.moving is None else self.moving.deflected

    @property
    def force_changes(self) -> Array | None:
        return None if self.moving is None else self.moving.force

    @property
    def largest_force(self) -> float:
        return max(self.force_scale, largest(self.moving.force) if self.moving else 0)

    @property
    def is_loaded(self) -> bool:
        return bool(self.largest_force or self.displacement.any())

    @cached_property
    def strain_energy(self) -> Array:
        return strain_energies([self])[0][0]

    @property
    def total_strain_energy(self) -> float:
        """Of bars and springs."""
        return float(strain_energies([self])[1][0])

    @property
    def external_work(self) -> float:
        """Loads times their displacements, in full: twice the strain energy under forces alone."""
        within_bars = held_work(self) + self.loading.free_stretch_work * ~self.slack
        if self.structure.frame:
            within_bars += self.bending.energy(with_loads=True)
        turning = 0.0 if self.loading.moments is None else np.nansum(self.loading.moments * self.rotation)
        return float((self.loading.joint_loads * self.displacement).sum() + within_bars.sum() + turning)

    @property
    def potential_energy(self) -> float:
        return self.total_strain_energy - self.external_work

    @property
    def applied_load(self) -> Array:
        """(n, 3): the joint forces, and each joint's share of the loads on bars."""
        return self.loading.joint_loads

    @cached_property
    def resultant_error(self) -> float:
        """How far loads and reactions are from zero force and moment in sum, against the sum of their sizes."""
        net = self.applied_load + self.reaction
        arms = (self.nodes + self.displacement * self.solution.is_large - self.nodes.mean(axis=0)) / extent(self.nodes)
        turning = np.cross(arms, net) + (self.reaction_moment + self.loading.case.moment) / extent(self.nodes)
        total = np.abs(self.applied_load).sum() + np.abs(self.reaction).sum()
        return max(largest(net.sum(axis=0)), largest(turning.sum(axis=0))) / (max(total, self.force_scale) or 1)

    @cached_property
    def notes(self) -> list[str]:
        return self.solution.notes + load_notes(self)

    @cached_property
    def warnings(self) -> list[str]:
        return self.solution.warnings + load_warnings(self.deflected, self.solution.is_large)

    @cached_property
    def matrices(self) -> Matrices:
        from .matrices import Matrices

        return Matrices(self)
