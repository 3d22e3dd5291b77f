"""Solving Bᵀ·N = f with N = k·(B·u + offset), to round-off where that is possible."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...numerics.arrays import Array
from ...numerics.cholesky import Factor, factorise
from .mechanisms import Probe
from .unknowns import Structure

ROUND_OFF = 1e-15  # out-of-balance force against the largest force, for each unknown
MOST_MIXED_UNKNOWNS = 60_000


class Equations:
    """A structure with a stiffness for each member, factorised once."""

    def __init__(self, structure: Structure, stiffness: Array, loads: Array | None = None) -> None:
        """`loads` are those to be solved first. They share one pass over the factor with the test for mechanisms."""
        self.structure, self.stiffness, self.is_clearly_stiff = structure, stiffness, False
        self._ahead: tuple[Array, Array] | None = None  # those loads, and their motion
        self.traced: dict[int, Array] = {}  # the sizes of the bar forces from a unit force along a bar, at one end
        self.released: tuple[Array, Equations, bool] | None = None  # as the contact solve last had them
        self.factor: Factor | None
        try:
            self.factor = factorise(structure.assemble(stiffness), structure.ordering)
        except np.linalg.LinAlgError:
            self.factor = None
            return
        probe = Probe(structure, stiffness)
        motions = self.factor.solve(np.column_stack([probe.load] if loads is None else [probe.load, loads]))
        self.is_clearly_stiff = probe.shows_stiffness(motions[:, 0])
        self._ahead = None if loads is None else (loads, motions[:, 1:])

    def solve(self, loads: Array, offsets: Array | None = None) -> tuple[Array, Array]:
        """Unknowns and member forces, a column for each case. NaN if the equations cannot be solved at all.

        Corrections are added to the forces, which are never recomputed from the displacements:
        in a stiff bar that moves far, that difference would lose its digits.
        """
        structure, stiffness = self.structure, self.stiffness[:, None]
        step = self._ahead[1] if self._ahead and self._ahead[0] is loads and offsets is None else None
        self._ahead = None
        loads, unknowns = np.ascontiguousarray(loads), np.zeros(loads.shape)
        forces = np.broadcast_to(0.0, (len(stiffness), loads.shape[1])) if offsets is None else stiffness * offsets
        residual = loads if offsets is None else loads - structure.gather @ forces
        floor = np.maximum(_column_size(loads), 0 if offsets is None else 1e-6 * _column_size(forces)) + 1e-300
        error, balanced = np.inf, ROUND_OFF * max(structure.size, 100)
        for turn in range(12 if self.factor else 0):
            assert self.factor is not None
            step = self.factor.solve(residual) if turn or step is None else step
            unknowns += step
            change = structure.stretch @ step
            change *= stiffness
            forces = np.add(change, forces, out=change)
            residual = loads - structure.gather @ forces
            previous, error = error, (_column_size(residual) / np.maximum(floor, _column_size(forces))).max()
            settled = self.is_clearly_stiff or (_column_size(step) <= 1e-9 * _column_size(unknowns)).all()
            if error < balanced and settled:
                return unknowns, forces
            if error > max(previous, balanced):
                break
        if self._mixed is None:
            return (unknowns, forces) if self.is_clearly_stiff else (unknowns * np.nan, forces * np.nan)
        return self._solve_mixed(loads, np.zeros_like(forces) if offsets is None else offsets)

    def rough_forces(self, loads: Array) -> Array:
        """Without corrections, where a few digits are enough."""
        if self.factor is None or not self.is_clearly_stiff:
            return self.solve(loads)[1]
        return self.stiffness[:, None] * (self.structure.stretch @ self.factor.solve(loads))

    @cached_property
    def _mixed(self) -> tuple[sparse.csc_matrix, Factor] | None:
        """Forces and displacements as unknowns side by side: slower, but stiffnesses are never added up."""
        present = self.stiffness > 0
        if self.structure.size > MOST_MIXED_UNKNOWNS:
            return None
        stretch = self.structure.stretch[present]
        flexibility = self._softest / self.stiffness[present]
        matrix = sparse.bmat([[sparse.diags(-flexibility), stretch], [stretch.T, None]], format="csc")
        try:
            return matrix, splu(matrix)
        except RuntimeError:
            return None

    @property
    def _softest(self) -> float:
        return 1e-3 * float(self.stiffness[self.stiffness > 0].min())

    def _solve_mixed(self, loads: Array, offsets: Array) -> tuple[Array, Array]:
        assert self._mixed is not None
        matrix, factor = self._mixed
        present = self.stiffness > 0
        known = np.vstack([-self._softest * offsets[present], loads])
        found = factor.solve(known)
        for _ in range(3):
            found += factor.solve(known - matrix @ found)
        forces = np.zeros_like(offsets)
        forces[present] = found[: present.sum()]
        return found[present.sum() :] / self._softest, forces


def _column_size(values: Array) -> Array:
    return np.maximum(values.max(axis=0, initial=0.0), -values.min(axis=0, initial=0.0))
