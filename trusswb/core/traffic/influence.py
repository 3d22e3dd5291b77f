"""Influence lines, and the exact extremes of a moving load on them."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, largest
from ..capacity import check_memory
from ..structure.equations import Equations
from .lane import Position, Traffic, axle_shares, telling_positions

BLOCK = 400_000  # numbers worked on at once: few enough for the cache, and to keep memory bounded


class Influence:
    """The effects of 1 N on each joint of a lane, from one factorisation. Each is (rows, lane joints)."""

    def __init__(self, traffic: Traffic, equations: Equations, step: Callable[[], None]) -> None:
        structure, count = equations.structure, len(traffic.lane)
        self.traffic, self.structure, self.stiffness, self.step = traffic, structure, equations.stiffness, step
        self.places = traffic.places(structure.model.nodes)
        check_memory(8.0 * structure.size * count)
        rows = (3 * traffic.lane[:, None] + np.arange(3)).ravel()
        self._loads = sparse.csc_matrix(
            (np.tile(traffic.direction, count), rows, 3 * np.arange(count + 1)), (structure.model.nodes.size, count)
        )
        self._unknowns, loads = np.empty((structure.size, count)), (structure.project @ self._loads).tocsc()
        for start in range(0, count, width := max(BLOCK // max(len(self.stiffness), 1), 25)):
            step()
            self._unknowns[:, start : start + width] = equations.solve(loads[:, start : start + width].toarray())[0]
        self.fronts, self.headings = telling_positions(traffic, self.places)
        joints, shares = axle_shares(self.places, self.fronts[:, None] - self.headings[:, None] * traffic.behind)
        starts = 2 * len(traffic.axles) * np.arange(len(self.fronts) + 1)
        self._vehicle = sparse.csr_matrix(
            ((shares * traffic.axles[:, None]).ravel(), joints.ravel(), starts), (len(self.fronts), count)
        )
        self._vehicle.sum_duplicates()
        self._vehicle.eliminate_zeros()

    @cached_property
    def _forces(self) -> sparse.csr_matrix:
        count = len(self.structure.model.bars)
        return (sparse.diags(self.stiffness[:count]) @ self.structure.stretch[:count]).tocsr()

    def force(self, bars: Array | slice = slice(None)) -> Array:
        return self._forces[bars] @ self._unknowns

    def weighted_force(self, weights: Array) -> Array:
        return (self._forces.T @ weights) @ self._unknowns

    def displacement(self, rows: Array | slice = slice(None)) -> Array:
        """Rows run x₁ y₁ z₁ x₂ …"""
        return self.structure.moving[rows] @ self._unknowns

    def reaction(self, rows: Array | slice) -> Array:
        in_bars = self.structure.equilibrium.tocsr()[rows][:, : self._forces.shape[0]] @ self._forces
        return in_bars @ self._unknowns - self._loads.tocsr()[rows].toarray()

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
        line = np.where(np.abs(line) > 1e-11 * largest(line), line, 0)
        effects = self._vehicle @ line
        best = int((effects >= effects.max() * (1 - 1e-12)).argmax())
        start, end, low, high = line[:-1], line[1:], self.places[:-1], self.places[1:]
        zero = low + (high - low) * start / np.where(start == end, 1, start - end)
        covered = np.column_stack([np.where(start < 0, zero, low), np.where(end < 0, zero, high)])
        return Position(
            float(self.fronts[best]),
            int(self.headings[best]),
            covered[(np.maximum(start, end) > 0) & (self.traffic.uniform > 0)],
        )
