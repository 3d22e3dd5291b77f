"""Influence lines, and the exact extremes of a moving load on them."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, largest
from ..bare_truss import BareTruss
from ..capacity import check_memory
from ..structure.equations import Equations
from .lane import EMPTY, Position, Traffic, axle_shares, telling_positions, uniform_loads
from .stations import Stations

BLOCK = 400_000  # numbers worked on at once: few enough for the cache, and to keep memory bounded


class Passage:
    """The traffic passing over places between which every influence line is straight."""

    def __init__(self, traffic: Traffic, places: Array, step: Callable[[], None]) -> None:
        self.traffic, self.places, self.step = traffic, places, step
        self.fronts, self.headings = telling_positions(traffic, places)
        joints, shares = axle_shares(places, self.fronts[:, None] - self.headings[:, None] * traffic.behind)
        starts = 2 * len(traffic.axles) * np.arange(len(self.fronts) + 1)
        self._vehicle = sparse.csr_matrix(
            ((shares * traffic.axles[:, None]).ravel(), joints.ravel(), starts), (len(self.fronts), len(places))
        )
        self._vehicle.sum_duplicates()
        self._vehicle.eliminate_zeros()

    def extremes(self, lines_of: Callable[[Array], Array], rows: Array) -> Array:
        """(2, rows): the least and the greatest. The lane may be empty, so least ≤ 0 ≤ greatest."""
        found, height = np.zeros((2, len(rows))), max(BLOCK // len(self.fronts), 16)
        for start in range(0, len(rows), 16 * height):
            self.step()
            many = lines_of(rows[start : start + 16 * height])
            for first in range(0, len(many), height):
                lines = np.ascontiguousarray(many[first : first + height].T)
                effects, block = self._vehicle @ lines, found[:, start + first :][:, : lines.shape[1]]
                block[:] = effects.min(axis=0), effects.max(axis=0)
                if self.traffic.uniform:
                    block += self.traffic.uniform * self._areas(lines)
        return found

    def _areas(self, lines: Array) -> Array:
        """Below and above zero, each span cut where the line crosses."""
        above, size, widths = np.maximum(lines, 0), np.abs(lines), np.diff(self.places) / 2
        positive = widths @ ((above[:-1] + above[1:]) ** 2 / np.maximum(size[:-1] + size[1:], 1e-300))
        return np.array([np.minimum(widths @ (lines[:-1] + lines[1:]) - positive, 0), positive])

    def worst(self, line: Array) -> Position:
        """Where the traffic makes that effect greatest."""
        return self.worst_with_loads(line)[0]

    def worst_with_loads(self, line: Array) -> tuple[Position, Array]:
        """And what it then puts on each of the places."""
        line = np.where(np.abs(line) > 1e-11 * largest(line), line, 0)
        effects, vehicle = self._vehicle @ line, self._vehicle
        best = int((effects >= effects.max() * (1 - 1e-12)).argmax())
        position = EMPTY._replace(front=float(self.fronts[best]), heading=int(self.headings[best]))
        loads, own = np.zeros(len(line)), slice(*vehicle.indptr[best : best + 2])
        loads[vehicle.indices[own]] = vehicle.data[own]
        if not self.traffic.uniform:
            return position, loads
        start, end, low, high = line[:-1], line[1:], self.places[:-1], self.places[1:]
        zero = low + (high - low) * start / np.where(start == end, 1, start - end)
        covered = np.column_stack([np.where(start < 0, zero, low), np.where(end < 0, zero, high)])
        covered = covered[np.maximum(start, end) > 0]
        return position._replace(covered=covered), loads + uniform_loads(self.traffic, self.places, covered)


class Influence(Passage):
    """The effects of 1 N at each place of a lane, from one factorisation. Each is (rows, places).

    The places are the joints of the lane. Under wheels on a frame the lines are curved, so there they are `stations`.
    """

    def __init__(self, traffic: Traffic, equations: Equations, model: BareTruss, step: Callable[[], None]) -> None:
        structure, count = equations.structure, len(traffic.lane)
        self.model, self.structure, self.stiffness = model, structure, equations.stiffness
        self.stations = None if traffic.bars is None else Stations(traffic, structure, model)
        rows = (3 * traffic.lane[:, None] + np.arange(3)).ravel()
        self._loads = sparse.csc_matrix(
            (np.tile(traffic.direction, count), rows, 3 * np.arange(count + 1)), (self.model.nodes.size, count)
        )
        if self.stations and structure.runs:
            carried = [structure.runs.carry(each.toarray().reshape(-1, 3))[0].ravel() for each in self._loads.T]
            self._loads = sparse.csc_matrix(np.array(carried).T)
        loads = structure.project @ self._loads

        # The solved loads are 1 N on each joint, and a unit stretch of each mode of bending that a wheel acts on.
        self._stretch, self._spread = None, None
        if self.stations and structure.frame:
            self._stretch = self.stations.stretch_of_frame()
            members = np.flatnonzero(np.diff(self._stretch.indptr))
            loads = sparse.hstack([loads, -structure.gather[:, members] @ sparse.diags(self.stiffness[members])])
            self._spread = sparse.vstack([self.stations.shares, self._stretch[members]], "csr")
            self._loads = self._loads @ self.stations.shares
        is_curved = self.stations and structure.frame
        super().__init__(
            traffic,
            self.stations.places if self.stations and is_curved else traffic.places(self.model.nodes),
            step,
        )
        check_memory(8.0 * structure.size * loads.shape[1])
        self._unknowns, loads = np.empty(loads.shape), loads.tocsc()
        for start in range(0, loads.shape[1], width := max(BLOCK // max(len(self.stiffness), 1), 25)):
            step()
            self._unknowns[:, start : start + width] = equations.solve(loads[:, start : start + width].toarray())[0]

    @cached_property
    def _forces(self) -> sparse.csr_matrix:
        return (sparse.diags(self.stiffness) @ self.structure.stretch).tocsr()

    def _of_unknowns(self, rows: sparse.spmatrix) -> Array:
        lines = rows @ self._unknowns
        return lines if self._spread is None else lines @ self._spread

    def response(self, loads: Array) -> tuple[Array, Array, Array]:
        """To loads (places, k): the unknowns, the forces of all members, and the shares of the joints."""
        unknowns = self._unknowns @ (loads if self._spread is None else self._spread @ loads)
        forces = self._forces @ unknowns
        if self._stretch is not None:
            forces += self.stiffness[:, None] * (self._stretch @ loads)
        return unknowns, forces, self._loads @ loads

    def of_members(self, weights: sparse.spmatrix, first: int = 0) -> Array:
        """Of sums of the forces of the members from `first` on, with a row of weights for each sum."""
        own = slice(first, first + weights.shape[1])
        lines = self._of_unknowns(weights @ self._forces[own])
        if self._stretch is not None:
            lines += (weights @ sparse.diags(self.stiffness[own]) @ self._stretch[own]).toarray()
        return lines

    def force(self, bars: Array | None = None) -> Array:
        return self._of_unknowns(self._forces[slice(len(self.model.bars)) if bars is None else bars])

    def weighted_force(self, weights: Array) -> Array:
        return self._of_unknowns((self._forces.T @ np.pad(weights, (0, len(self.stiffness) - len(weights))))[None])[0]

    def displacement(self, rows: Array | slice = slice(None)) -> Array:
        """Rows run x₁ y₁ z₁ x₂ …"""
        return self._of_unknowns(self.structure.moving[rows])

    def reaction(self, rows: Array | slice) -> Array:
        of_members = self.structure.equilibrium.tocsr()[rows] @ sparse.diags(1.0 * self.structure.is_inner)
        return self.of_members(of_members) - self._loads.tocsr()[rows].toarray()
