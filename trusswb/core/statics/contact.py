"""One-way bars and gaps.

The potential energy stays convex, so its least value is the one true solution. Newton steps with an exact line
search lower it every time and cannot cycle. A stop is a stiff one-way spring whose preload is corrected until the
joint rests exactly on it (the method of multipliers), so no penalty error remains.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array, largest
from ...text import tr
from ..bare_truss import BareTruss
from ..errors import ModelError, UnstableError
from ..structure.diagnosis import explain_collapse
from ..structure.equations import Equations
from ..structure.mechanisms import find_mechanism
from ..structure.unknowns import Structure

STOP_STIFFNESS = 100  # times the stiffness that meets at its joint
TOLERANCE = 1e-12


@dataclass
class Contact:
    unknowns: Array
    forces: Array
    released: Array  # members that are slack or open
    loose_joints: Array  # joints that the released members leave free to move


def stop_stiffness(structure: Structure, model: BareTruss, stiffness: Array) -> Array:
    """A stiffness for each stop, from that of the bars and springs; zero where supports already hold its direction."""
    stops = model.stops
    if not len(stops):
        return np.zeros(0)
    at_joint = structure.joint_stiffness(np.concatenate([stiffness, np.zeros(len(stops))]))[stops.node]
    reach = np.asarray(structure.stretch[structure.first_stop :].power(2).sum(axis=1)).ravel()
    return (
        STOP_STIFFNESS * np.where(at_joint > 0, at_joint, stiffness.max()) * (reach > 1e-12) / np.maximum(reach, 1e-12)
    )


class ContactSolver:
    def __init__(self, engaged: Equations, model: BareTruss, step: Callable[[], None]) -> None:
        """`engaged` has every bar active and every stop closed, and is known to be stable."""
        self.engaged, self.structure, self.stiffness = engaged, engaged.structure, engaged.stiffness
        self.model, self.sign = model, self.structure.senses(model)
        self.report_step = step
        self.stops = slice(self.structure.first_stop, None)
        real = self.stiffness[self.stiffness > 0]
        self.trace = np.minimum(max(1e-8 * real.min(), 1e-13 * real.max()), 1e-4 * self.stiffness)

    def solve(self, loads: Array, offsets: Array, stiffened: float = 1) -> Contact:
        structure, stiffness, stops = self.structure, self.stiffness, self.stops
        self._check_stops_can_be_met(offsets)
        unknowns, preload = np.zeros(structure.size), np.zeros(len(stiffness))
        trial: Array = stiffness * offsets  # the force that each member would have if it were engaged
        floor = max(largest(loads), 1e-4 * largest(trial[: structure.first_stop]), 1e-4 * trial[stops].max(initial=0))
        corrections = 0
        for _ in range(200 + 4 * np.count_nonzero(self.sign)):
            forces = self._forces(trial)
            scale = max(floor, largest(forces))
            residual = loads - structure.gather @ forces
            if largest(residual) > TOLERANCE * scale:
                self.report_step()
                step, change = self._step(trial, residual, scale)
                unknowns += step
                trial += change
                continue
            correction = (forces - preload)[stops]
            if largest(correction) <= 10 * TOLERANCE * scale * stiffened:
                return self._finish(unknowns, trial, scale)
            corrections += 1
            if corrections > 12 and stiffened < 1e4:  # stops in a narrow wedge settle slowly unless they are stiffer
                stiffer = np.concatenate([stiffness[: structure.first_stop], 300 * stiffness[stops]])
                return ContactSolver(Equations(structure, stiffer), self.model, self.report_step).solve(
                    loads, offsets, 300 * stiffened
                )
            preload[stops] += correction
            trial[stops] += correction
        raise UnstableError(
            tr("No solution was found for the one-way bars and gaps: the truss is at or near a mechanism.")
        )

    def _forces(self, trial: Array) -> Array:
        return np.where(self.sign * trial < 0, 0.0, trial)

    def _check_stops_can_be_met(self, offsets: Array) -> None:
        model = self.model
        passed = (self.stiffness[self.stops] == 0) & (offsets[self.stops] > 1e-9 * largest(offsets))
        if passed.any():
            joints = np.unique(model.stops.node[passed])
            message = tr("The imposed displacement pushes {joints} through its stop.")
            raise ModelError(message.format(joints=model.name_joints(joints)), joints)

    def _equations(self, active: Array) -> tuple[Equations, bool]:
        """The equations of the active members, and whether the others had to keep a trace of stiffness."""
        if active.all():
            return self.engaged, False
        if self.engaged.released is None or not np.array_equal(active, self.engaged.released[0]):
            self.engaged.released = None  # which frees its factor
            equations = Equations(self.structure, self.stiffness * active)
            loose = not equations.is_clearly_stiff and (
                self.engaged.is_clearly_stiff or find_mechanism(self.structure, active) is not None
            )
            if loose:
                equations = Equations(self.structure, np.where(active, self.stiffness, self.trace))
            self.engaged.released = (active, equations, loose)
        return self.engaged.released[1:]

    def _step(self, trial: Array, residual: Array, scale: float) -> tuple[Array, Array]:
        """How far the unknowns and the trial forces change in one Newton step."""
        active = self.sign * trial >= -1e-3 * TOLERANCE * scale
        equations, loose = self._equations(active)
        step, forces = (column[:, 0] for column in equations.solve(residual[:, None]))
        change = np.where(active, forces, self.stiffness * (self.structure.stretch @ step))
        longest = 1.0
        if loose and (drift := self._drift(equations, active, step, residual, scale)) is not None:
            # The load moves a loose shape: follow it until something takes hold.
            stretch = self.structure.stretch @ drift
            noise = np.abs(stretch) < 1e-8 * largest(drift)
            if noise[active].all():
                stretch[noise] = 0
                if not (self.sign * stretch * self.stiffness > 0).any():
                    raise explain_collapse(self.structure, self.model, drift)
            step, change, longest = drift, self.stiffness * stretch, np.inf
        length = min(self._line_search(trial, change, float(residual @ step)), longest)
        return length * step, length * change

    def _drift(self, equations: Equations, active: Array, step: Array, residual: Array, scale: float) -> Array | None:
        """The part of a step that hardly stretches the active members, if the load does work on it."""
        structure, drift = self.structure, step
        for _ in range(3):
            pull = structure.gather @ (self.trace * ~active * (structure.stretch @ drift))
            drift = equations.solve(pull[:, None])[0][:, 0]
        driven = residual @ drift > 0.1 * TOLERANCE * scale * np.abs(drift).sum()
        return drift if driven and largest(drift) > 1e-3 * largest(step) else None

    def _line_search(self, trial: Array, change: Array, descent: float) -> float:
        """The step length of least energy. The energy's slope is piecewise linear and rises from −descent."""
        stretch = change / np.where(self.stiffness > 0, self.stiffness, 1)
        start = self._forces(trial)

        def slope(length: float) -> float:
            return float((self._forces(trial + length * change) - start) @ stretch) - descent

        switching = (self.sign != 0) & (trial * change < 0)
        kinks = np.concatenate([[0], np.sort(-trial[switching] / change[switching])])
        low, high = 0, len(kinks)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if slope(kinks[middle]) < 0 else (low, middle)
        inside = (kinks[low] + kinks[high]) / 2 if high < len(kinks) else 2 * kinks[low] + 1
        curvature = (change * stretch)[self.sign * (trial + inside * change) >= 0].sum()
        return float(kinks[low] - slope(kinks[low]) / curvature) if curvature > 0 else kinks[low] + 1

    def _finish(self, unknowns: Array, trial: Array, scale: float) -> Contact:
        structure = self.structure
        noise = 100 * TOLERANCE * scale
        released = (self.sign * trial < -noise) | (self.stiffness == 0)
        bearing = (self.sign == 0) | (self.sign * trial > noise)
        loose = np.zeros(0, dtype=int)
        if released.any() and (self._equations(bearing)[1]):
            mode = find_mechanism(structure, bearing)
            if mode is not None and largest((structure.stretch @ mode)[released]) > 1e-6 * largest(mode):
                loose = np.flatnonzero(np.abs(structure.motion(mode)).max(axis=1) > 1e-3 * largest(mode))
        return Contact(unknowns, self._forces(trial), released, loose)
