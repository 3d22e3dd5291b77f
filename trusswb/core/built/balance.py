"""The forces in the built truss once it has moved.

A bar's stretch is the exact change of its chord, plus ½∫(v′² + w′²) of its bending. Rotations of beams must be small.
"""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, dot, end_differences, norm
from ...numerics.element_matrix import ElementMatrix
from ..bars import Elements
from ..elements.warping_beam import MOVES, POINTS, TURNS, Stresses, V, W, gauss
from ..elements.wire import sagging_pull
from ..loads import LoadCase, Loading
from ..results.bending import span_moments
from .built import Standing

BETWEEN_ENDS = np.array([[1.0, -1.0], [-1.0, 1.0]])


class Level(NamedTuple):
    """How much acts: of the misfit, of the loads, and of the imperfection."""

    misfit: float = 1.0
    load: float = 1.0
    crookedness: float = 0.0


class Shape(NamedTuple):
    """A trial of the unknowns, and what follows from it."""

    unknowns: Array
    level: Level
    spans: Array
    gradient: Array  # (m, slots): of each bar's stretch
    forces: Array  # of the bars, and then the stops
    stiffness: Array  # of those, where they act
    acting: Array
    on_slots: Array  # (m, slots): what each bar needs there, less its own loads
    residual: Array


class Balance:
    """`factor` multiplies the forces of the case, and `strains` its temperatures and settlements.

    `bowing` is the share of each bar's bowing that counts, `sag` the C of wires, and `stresses` give the moments
    that act on its twist. `offset` (n, 3) is the imperfection.
    """

    def __init__(
        self,
        standing: Standing,
        elements: Elements,
        case: LoadCase,
        sag: Array,
        stresses: Stresses | None = None,
        bowing: Array | float = 1.0,
        factor: float = 1.0,
        strains: float = 1.0,
    ) -> None:
        self.standing, self.built, self.count = standing, (built := standing.built), len(elements.length)
        model, beams, loading = built.model, built.beams, Loading(elements, case)
        self.drawn, self.offset = end_differences(model.nodes, model.bars), np.zeros((self.count, 3))
        self.misfit, self.expansion = case.misfit, strains * (loading.free_stretch - case.misfit)
        self.sag, self.wires = factor**2 * sag[sag > 0], sag.nonzero()[0]

        ones = np.ones((self.count, len(POINTS)))
        self.bowing = beams.of_axial_force(ones, ones, ones * built.polar[:, None])
        self.bowing[:, :6, :6] -= _across(built.directions, 1 / built.length)
        self.bowing *= (bowing * built.bends)[:, None, None]
        self.twisting = beams.zeros()
        if stresses is not None and stresses.is_bent:
            self.twisting = beams.of_moments(stresses, factor * ones[:, 0], factor * ones[:, :2])

        self.on_bars = factor * self._loads_on_bars(elements, case)
        on_slots, holds = self.on_bars.copy(), built.holds
        settled = strains * holds.stiffness * case.imposed[: len(holds.bar)]
        np.add.at(on_slots, holds.bar, settled[:, None] * holds.row)
        if loading.moments is not None:
            self._add_moments(on_slots, factor * loading.moments)
        self.loads = built.pattern.gather @ on_slots.ravel()
        self.loads[built.of_joints[built.is_used]] += factor * loading.joint_loads[built.is_used]

    def _loads_on_bars(self, elements: Elements, case: LoadCase) -> Array:
        """Beyond their shares on the joints. They work on the curvature through the moment of a simple span."""
        built, bars = self.built, np.arange(self.count)
        found, (at, weights) = np.zeros((self.count, built.beams.slots)), gauss(61 if len(case.placed) else 9)
        for field in (V, W) if case.has("gravity", "line", "placed") else ():
            moments = span_moments(elements, case, built.axes[:, field]).values(bars, at)
            found -= built.beams.work(field, 2, at, moments * weights * built.length[:, None])
        return found

    def _add_moments(self, on_slots: Array, moments: Array) -> None:
        built, (ends,) = self.built, self.built.joining.is_welded.nonzero()
        ends = ends[np.unique(built.model.bars.ravel()[ends], return_index=True)[1]]
        turned = built.about(ends, moments[built.model.bars.ravel()[ends]])
        np.add.at(on_slots, turned.bar, turned.row)

    def at(self, unknowns: Array, level: Level) -> Shape:
        built, count, slots = self.built, self.count, unknowns[self.built.pattern.index]
        unloaded, moved = self.drawn + level.crookedness * self.offset, slots[:, MOVES[1]] - slots[:, MOVES[0]]
        spans = unloaded + moved
        lengths, gradient = norm(spans), (self.bowing @ slots[:, :, None])[:, :, 0]
        stretch = dot(moved, spans + unloaded) / (lengths + norm(unloaded)) + dot(slots, gradient) / 2
        stretch -= level.misfit * self.misfit + level.load * self.expansion
        gradient[:, MOVES[0]] -= spans / lengths[:, None]
        gradient[:, MOVES[1]] += spans / lengths[:, None]

        stiffness = np.concatenate([built.axial, built.stops.stiffness])
        forces = stiffness * np.concatenate([stretch, built.stops.stretch(slots) - built.model.stops.value])
        if len(self.wires) and level.load:
            wires = self.wires
            forces[wires], stiffness[wires] = sagging_pull(stiffness[wires], stretch[wires], level.load**2 * self.sag)
        acting = self.standing.senses * forces >= 0
        forces *= acting
        on_slots = forces[:count, None] * gradient + level.load * (self.twisting @ slots[:, :, None])[:, :, 0]
        needed = on_slots + (self.standing.passive @ slots[:, :, None])[:, :, 0]
        np.add.at(needed, built.stops.bar, forces[count:, None] * built.stops.row)
        residual = level.load * self.loads - built.pattern.gather @ needed.ravel()
        return Shape(unknowns, level, spans, gradient, forces, stiffness, acting, on_slots, residual)

    def tangent(self, shape: Shape, forces: Array, slack: float = 0.0) -> ElementMatrix:
        """With these forces in the bars. What is slack or open acts with the share `slack` of its stiffness."""
        count, lengths, shares = self.count, norm(shape.spans), np.where(shape.acting, 1, slack)
        stiff = shape.gradient * (shares * shape.stiffness)[:count, None]
        blocks = self.standing.passive + stiff[:, :, None] * shape.gradient[:, None]
        blocks += forces[:count, None, None] * self.bowing + shape.level.load * self.twisting
        blocks[:, :6, :6] += _across(shape.spans / lengths[:, None], forces[:count] / lengths)
        self.built.stops.add_to(blocks, shares[count:])
        return self.built.matrix(blocks)

    def linear(self, acting: Array) -> Shape | None:
        """By first-order theory, with these bars and stops acting."""
        built, count, shares = self.built, self.count, np.where(acting, 1, 1e-9)
        stiffness = np.concatenate([built.axial, built.stops.stiffness]) * shares
        free = np.concatenate([self.misfit + self.expansion, built.model.stops.value])
        locked = (stiffness * free)[:count, None] * built.stretch
        np.add.at(locked, built.stops.bar, (stiffness * free)[count:, None] * built.stops.row)
        if (factor := self.standing.elastic(shares).factorised()) is None:
            return None
        unknowns = factor.solve((self.loads + built.pattern.gather @ locked.ravel())[:, None])[:, 0]
        slots = unknowns[built.pattern.index]
        forces = stiffness * (np.concatenate([dot(built.stretch, slots), built.stops.stretch(slots)]) - free)
        on_slots = forces[:count, None] * built.stretch
        return Shape(unknowns, Level(), self.drawn, built.stretch, forces, stiffness, acting, on_slots, 0 * unknowns)

    def end_moments(self, shape: Shape) -> tuple[Array, Array]:
        """(m, 2 planes, 2 ends), with the signs of `BarBending`; and the torques."""
        built, slots = self.built, shape.unknowns[self.built.pattern.index]
        needed = shape.on_slots + (built.bending @ slots[:, :, None])[:, :, 0] - shape.level.load * self.on_bars
        on_faces = np.stack([-needed[:, TURNS[0]], needed[:, TURNS[1]]], axis=1)
        about_x, about_y, about_z = np.einsum("bes,besi,bai->abe", on_faces, built.beams.turning_axes, built.beams.axes)
        return np.stack([-about_z, about_y], axis=1), about_x.mean(axis=1)

    def turn(self, change: Array) -> Array:
        """Of each bar's chord, for a change of the unknowns."""
        return norm(end_differences(self.built.motion(change), self.built.model.bars)) / self.built.length


def _across(directions: Array, stiffness: Array) -> Array:
    """(m, 6, 6): (I − c·cᵀ) between the two joints of each bar."""
    one = stiffness[:, None, None] * (np.eye(3) - directions[:, :, None] * directions[:, None])
    return (one[:, None, :, None] * BETWEEN_ENDS[:, None, :, None]).reshape(-1, 6, 6)
