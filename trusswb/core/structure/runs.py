"""Runs: bars in line through joints that nothing braces sideways. Each is one member, and its joints are no hinges.

Across the line such a joint moves with the two joints that hold it, as a point of a rigid beam does: u = G·u for
those directions, so u = (I − G)⁻¹·u₀. By virtual work, the transpose takes loads to the holding joints.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, alike, largest
from ..bare_truss import BareTruss
from ..geometry.in_line import Line, lines_through
from .axes import JointAxes


class Beam(NamedTuple):
    """Two holding joints, and the unbraced ones that they carry, all as places in a line."""

    line: Line
    holders: tuple[int, int]
    carried: Array

    @property
    def is_overhang(self) -> bool:
        return not self.holders[0] < self.carried[0] < self.holders[1]


class Runs:
    def __init__(self, model: BareTruss, directions: Array, axes: JointAxes) -> None:
        count = len(model.nodes)
        self.across = np.zeros((count, 3, 3))
        self.across[axes.loose] = axes.across
        self.lines = lines_through(model, directions, axes.loose)
        beams = [beam for line in self.lines for beam in self._beams(line)]
        spanned = np.zeros(count, bool)
        for beam in beams:
            spanned[beam.line.joints[beam.carried]] |= not beam.is_overhang
        beams = [
            beam._replace(carried=beam.carried[~spanned[beam.line.joints[beam.carried]]]) if beam.is_overhang else beam
            for beam in beams
        ]
        self.beams = [beam for beam in beams if len(beam.carried)]
        carried = np.concatenate([np.zeros(0, int), *(beam.line.joints[beam.carried] for beam in self.beams)])
        self.beam_count = np.bincount(carried, minlength=count)  # where runs cross, each takes an equal share
        follow = self._follow(carried)
        if follow is None:  # overhangs that hold only each other
            self.beams, self.beam_count, follow = [], 0 * self.beam_count, sparse.identity(3 * count, format="csr")
        self.follow: sparse.csr_matrix = follow
        self.exposed = axes.loose[self.beam_count[axes.loose] == 0]  # nothing at all holds these

    def _beams(self, line: Line) -> Iterator[Beam]:
        across = self.across[line.joints].reshape(-1, 9)
        for rows, _ in alike(across.round(3)):
            own = across[rows[0]]
            (holding,) = (across @ own < own @ own - 1e-4).nonzero()
            if len(holding) < 2:
                continue
            sides = np.searchsorted(holding, rows)
            for side in np.unique(sides):
                second = min(max(side, 1), len(holding) - 1)
                yield Beam(line, (holding[second - 1], holding[second]), rows[sides == side])

    def _follow(self, carried: Array) -> sparse.csr_matrix | None:
        size = 3 * len(self.across)
        follow = sparse.identity(size, format="csr")
        if not len(carried):
            return follow
        holders, weights = [], []
        for line, (first, second), rows in self.beams:
            at = (line.places[rows] - line.places[first]) / (line.places[second] - line.places[first])
            holders.append(np.tile(line.joints[[first, second]], (len(rows), 1)))
            weights.append(np.column_stack([1 - at, at]))
        blocks = (np.vstack(weights) / self.beam_count[carried, None])[:, :, None, None] * self.across[carried, None]
        places = (
            3 * carried[:, None, None, None] + np.arange(3)[:, None],
            3 * np.vstack(holders)[:, :, None, None] + np.arange(3),
        )
        power = sparse.csr_matrix(
            (blocks.ravel(), [np.broadcast_to(each, blocks.shape).ravel() for each in places]), (size, size)
        )
        for _ in range(20):  # (I + G)(I + G²)(I + G⁴)…, which ends at once unless runs carry runs
            power.data[np.abs(power.data) < 1e-14] = 0
            power.eliminate_zeros()
            if not power.nnz or largest(power.data) > 1e9:
                break
            follow, power = follow + follow @ power, power @ power
        return None if power.nnz else follow

    def carry(self, loads: Array) -> tuple[Array, Array]:
        """Loads on joints with the part across runs taken to the holding joints; and what each joint passed on."""
        gathered = (self.follow.T @ loads.ravel()).reshape(-1, 3)
        passing = np.einsum("nij,nj->ni", self.across, gathered) * (self.beam_count > 0)[:, None]
        return gathered - passing, passing

    def couplings(self, bars: Array) -> Array:
        """Pairs of joints that a bar or a joint's mass couples once unbraced joints follow their holders."""
        count, entries = len(self.across), self.follow.tocoo()
        needs = sparse.csr_matrix((np.ones(entries.nnz), (entries.row // 3, entries.col // 3)), (count, count))
        near = bars[(self.beam_count[bars] > 0).any(axis=1)]
        reached = needs[near[:, 0]] + needs[near[:, 1]]
        pairs = sparse.triu(reached.T @ reached, 1).tocoo()
        return np.column_stack([pairs.row, pairs.col])
