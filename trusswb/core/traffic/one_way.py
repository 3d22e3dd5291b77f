"""Traffic on a truss with one-way bars or stops, by superposition.

While the same members are slack or open, the truss is linear. Its answer is that with every member acting, plus that
to a misfit in each one-way member: one that takes all force out of it, or that keeps a closed stop exactly closed.
The answer holds if no acting member is then loaded the wrong way, and no released one is tight. It is unique.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, largest
from ..results.results import Results, Solution
from ..statics.solver import offsets_of
from .changes import Changes
from .lane import Traffic
from .positions import Positions

MOST_ONE_WAY = 150  # members. With more, nearly every placement releases others
MOST_TRIED = 8  # sets of released members that are remembered from other combinations
LOOSE = 1e-11  # of a member's own stiffness: what the truss has left against it, when its release makes a mechanism
NOISE = 1e-9  # of the largest force


class OneWay:
    """What all combinations share. A misfit is measured by the force that it gives its member between rigid ends."""

    def __init__(self, solution: Solution, members: Array) -> None:
        assert solution.equations is not None
        structure, self.members = solution.structure, members
        self.stiffness = solution.equations.stiffness[members]
        self.senses, self.is_stop = structure.senses(solution.model)[members], members >= structure.first_stop
        misfits = np.zeros((len(solution.equations.stiffness), len(members)))
        misfits[members, np.arange(len(members))] = 1 / self.stiffness
        self.unknowns, self.forces = solution.equations.solve(np.zeros((structure.size, len(members))), misfits)
        self.known: dict[bytes, tuple[Array, Array | None]] = {}

    @classmethod
    def of(cls, solution: Solution) -> OneWay | None:
        """None if the traffic must be solved at every placement."""
        if solution.equations is None or not solution.equations.is_clearly_stiff:
            return None
        (members,) = ((solution.structure.senses(solution.model) != 0) & (solution.equations.stiffness > 0)).nonzero()
        return cls(solution, members) if 0 < len(members) <= MOST_ONE_WAY else None

    def inverse(self, released: Array) -> Array | None:
        """Of the equations for the misfits. None if the truss is then loose."""
        if (key := released.tobytes()) not in self.known:
            own, roots = np.eye(len(self.members)), np.sqrt(self.stiffness)
            of_acting = np.where(self.is_stop[:, None], self.forces[self.members] - own, own)
            matrix = np.where(released[self.members, None], self.forces[self.members], of_acting)
            is_firm = np.linalg.svd(matrix * roots / roots[:, None], compute_uv=False)[-1] > LOOSE
            self.known[key] = released, np.linalg.inv(matrix) if is_firm else None
        return self.known[key][1]


class Passing:
    """Some placements of the traffic of one combination. Arrays have a column for each."""

    def __init__(
        self, one_way: OneWay, empty: Results, lanes: dict[Traffic, float], positions: Positions, numbers: range
    ) -> None:
        self.one_way, self.empty, self.numbers = one_way, empty, np.array(numbers)
        structure, members, parts = empty.structure, one_way.members, []
        self.run_moments: Array | float = 0.0
        for traffic, factor in lanes.items():
            lines, stations = empty.solution.influences[traffic], positions.stations.get(traffic)
            parts.append(lines.response(factor * positions.loads(traffic, lines.places, numbers).T))
            if stations and structure.runs:
                self.run_moments += factor * (
                    stations.run_moments @ positions.loads(traffic, stations.places, numbers).T
                )
        self.unknowns, self.forces, self.joint_loads = (np.sum(each, axis=0) for each in zip(*parts, strict=True))
        self.noise = NOISE * max(empty.force_scale, largest(self.forces))

        # Its trial force is what a member would have if it acted. That of a closed stop is zero.
        imposed = structure.axes.imposed_displacement(empty.model, empty.loading.case.imposed)
        stretch = structure.stretch @ empty.unknowns + offsets_of(structure, empty.elements, empty.loading, imposed)
        self.own_force = empty.member_force[members, None] + self.forces[members]
        self.trial_force = (one_way.stiffness * stretch[members])[:, None] + self.forces[members]
        self.is_open = np.ones(len(numbers), bool)  # still to be settled
        self.misfits, self._parts = np.zeros(self.own_force.shape), list[tuple[Array, Array]]()

    def try_known(self) -> None:
        self.settle(self.empty.released)
        for released, _ in list(self.one_way.known.values())[-MOST_TRIED:]:
            self.settle(released)

    def settle(self, released: Array) -> None:
        """Those of the open placements under which just these members are released."""
        one_way, (left,) = self.one_way, self.is_open.nonzero()
        if not len(left) or (inverse := one_way.inverse(released)) is None:
            return
        is_released, force, trial = released[one_way.members, None], self.own_force[:, left], self.trial_force[:, left]
        misfits = -inverse @ np.where(is_released, force, np.where(one_way.is_stop[:, None], trial, force - trial))
        added = one_way.forces[one_way.members] @ misfits
        margins = one_way.senses[:, None] * np.where(is_released, misfits - trial - added, force + added)
        holds = (margins >= -self.noise).all(axis=0)
        self.misfits[:, left[holds]], self.is_open[left[holds]] = misfits[:, holds], False
        self._parts.append((left[holds], released))

    def changes(self) -> Changes:
        """Of the placements that were settled."""
        one_way, empty, structure, frame = self.one_way, self.empty, self.empty.structure, self.empty.structure.frame
        released, is_settled = np.zeros((len(self.numbers), len(self.forces)), bool), np.zeros(len(self.numbers), bool)
        for columns, own in self._parts:
            released[columns], is_settled[columns] = own, True
        forces = self.forces + one_way.forces @ self.misfits
        displacement = structure.moving @ (self.unknowns + one_way.unknowns @ self.misfits)
        in_bars, count = forces * structure.is_inner[:, None], len(empty.bars)
        is_supported = np.isin(np.arange(empty.nodes.size) // 3, empty.model.supported_joints)
        reaction = (structure.equilibrium @ in_bars - self.joint_loads) * is_supported[:, None]
        if frame:
            effects = frame.clamp_moments, frame.end_moments, frame.torques
            clamps, moments, torque = (each @ forces[structure.of_frame] for each in effects)
        else:
            clamps, moments, torque = (
                np.zeros((rows, len(self.numbers))) for rows in (len(reaction), 4 * count, count)
            )
        reaction, clamps, displacement = (
            each.T.reshape(len(self.numbers), -1, 3) for each in (reaction, clamps, displacement)
        )
        moments = (moments + self.run_moments).T.reshape(-1, count, 2, 2)
        found = Changes(self.numbers, released, forces[:count].T, reaction, clamps, displacement, moments, torque.T)
        return found if is_settled.all() else Changes(*(each[is_settled] for each in found))
