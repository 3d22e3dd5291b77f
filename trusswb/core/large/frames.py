"""Large displacements of a truss with beams in it. It is the built truss, joined and held as it is drawn."""

from dataclasses import replace

import numpy as np

from ...numerics.arrays import Array, dot, largest, norm, sum_by
from ...text import tr
from ..bare_truss import Restraints
from ..bars import Elements
from ..built.balance import Balance, Level
from ..built.built import Built, Standing
from ..built.path import Path, Stable
from ..built.springs import Springs, joined
from ..elements.warping_beam import MOVES, TURNS
from ..errors import ModelError
from ..loads import LoadCase, Loading
from ..model import Model
from ..progress import Progress, endless
from ..results.results import Results, Solution
from ..results.wires import cable_joints, sag_constants
from ..statics.solver import Solver
from ..structure.diagnosis import check_moments_are_carried
from ..structure.mechanisms import random_load

MOST_TURN = 0.25  # radians. The moments of a beam that turns so far are out by 1%
TURN_IN_A_STEP = 0.02
JUMP = 1.4  # times its first estimate: a step that goes farther is taken again in halves
PRECISION = 1e-4  # of the limit factor


def check_stands(model: Model, elements: Elements) -> None:
    """A mechanism is refused as in linear theory, though its cables may hang loose."""
    joints = cable_joints(model, model.behaviour == 1)
    steadying = (
        joints.repeat(3),
        np.tile(np.eye(3), (len(joints), 1)),
        np.full(3 * len(joints), elements.stiffness.max()),
    )
    springs = Restraints(*map(np.concatenate, zip(vars(model.springs).values(), steadying, strict=True)))
    steadied = replace(model, springs=springs)
    Solver().stable_equations(steadied, Elements(steadied))


class FramePath:
    """As `LoadPath`: the stable equilibria so far, of which the last is at the target, or at the limit."""

    def __init__(self, solution: Solution, case: LoadCase, progress: Progress | None = None) -> None:
        structure, elements = solution.structure, solution.elements
        self.solution, self.built = solution, (built := Built(solution.model, structure, as_drawn=True))
        self.loading = Loading(elements, case, structure.runs.carry if structure.runs else None)
        check_moments_are_carried(structure, solution.model, self.loading.moments)
        self.is_beam = built.joining.is_welded.reshape(-1, 2).any(axis=1)
        sag = sag_constants(structure, elements, self.loading, is_large=True)
        self.balance = Balance(Standing(built, self._unasked()), elements, case, sag, bowing=1.0 * self.is_beam)
        self.path = Path(self.balance, 4 * MOST_TURN, PRECISION, endless(progress), JUMP)
        start = self.path.unloaded()
        self.is_limited, self.falls_unloaded = start is None, start is None
        self.points: list[Stable] = [start] if start else []

    def _unasked(self) -> Springs:
        """What keeps a plane truss in its plane, and a straight bar from spinning."""
        structure, built = self.solution.structure, self.built
        held = structure.axes.unasked.copy()
        for line, _, carried in structure.runs.beams if structure.runs else ():
            assert structure.runs is not None
            held[line.joints[carried]] -= structure.runs.across[line.joints[carried]]
        springs = [built.along(*_directions_in(held * built.is_used[:, None, None]))]
        (pinned,) = (~self.is_beam).nonzero()
        springs.append(built.about(2 * pinned, built.directions[pinned]))
        if frame := structure.frame:
            groups, axes = _directions_in(frame.unasked)
            springs.append(built.about(self._an_end_of_each_group()[groups], axes))
        return joined(*springs)

    def _an_end_of_each_group(self) -> Array:
        (ends,) = self.built.joining.is_welded.nonzero()
        return ends[np.unique(self.built.joining.group[ends], return_index=True)[1]]

    @property
    def reached(self) -> float:
        return self.points[-1].shape.level.load if self.points else 0.0

    def factors(self) -> Array:
        return np.array([each.shape.level.load for each in self.points] or [0.0])

    def displacements(self) -> list[Array]:
        return [self.built.motion(each.shape.unknowns) for each in self.points] or [0 * self.solution.model.nodes]

    def _turns(self, unknowns: Array) -> Array:
        """Of each beam: that of its chord or of an end."""
        slots = unknowns[self.built.pattern.index]
        of_ends = np.maximum(norm(slots[:, TURNS[0]]), norm(slots[:, TURNS[1]]))
        return np.maximum(self.balance.turn(unknowns), of_ends) * self.is_beam

    def follow(self, target: float, longest_step: float = np.inf) -> "FramePath":
        if self.is_limited:
            return self
        first, linear = self.points[-1].shape, self.balance.linear(np.ones(len(self.points[-1].shape.forces), bool))
        assert linear is not None
        stretches = np.abs(linear.forces - first.forces)[: self.balance.count] / (self.built.axial * self.built.length)
        rate = min(max(largest(self._turns(linear.unknowns - first.unknowns)), largest(stretches)), 1.0 / PRECISION)
        if rate == 0 and target == np.inf:
            return self
        step = 0.1 * TURN_IN_A_STEP / rate if rate else target
        while self.reached < target and not self.is_limited:
            before = self.points[-1]
            found, part = self.path.follow(before, Level(1, min(self.reached + min(step, longest_step), target)))
            self.points.append(found)
            self.is_limited = part < 1
            self._check_turns(found)
            turned = largest(self._turns(found.shape.unknowns - before.shape.unknowns))
            step *= min(2, TURN_IN_A_STEP / max(turned, 1e-300))
            if target == np.inf and self.reached * rate > 1e3:  # it is pulled straight, and has no limit
                break
        return self

    def _check_turns(self, found: Stable) -> None:
        if len(bars := np.flatnonzero(self._turns(found.shape.unknowns) > MOST_TURN)):
            message = tr(
                "Beams are followed until they turn by {most} rad. That happens at {factor:.3g} times this load, "
                "in {bars}, and nothing snaps or buckles before it."
            )
            model = self.solution.model
            words = message.format(most=MOST_TURN, factor=self.reached, bars=model.name_bars(bars))
            raise ModelError(words, np.unique(model.bars[bars]))

    def failure_shape(self) -> Array:
        """(n, 3): the softest mode of the last equilibrium."""
        built, mode = self.built, random_load(self.built.pattern.size)
        if not self.points:
            return 0 * self.solution.model.nodes
        for _ in range(4):
            mode = self.points[-1].factor.solve((built.pattern.gather @ built.scale.ravel() * mode)[:, None])[:, 0]
            mode /= largest(mode)
        shape = built.shape(mode)[0]
        return shape if (shape * self.displacements()[-1]).sum() >= 0 else -shape

    def results(self, name: str) -> Results:
        solution, built, balance, (shape, factor) = self.solution, self.built, self.balance, self.points[-1]
        structure, model, count = solution.structure, solution.model, balance.count
        for _ in range(3):  # the path's own tolerance serves a verdict, but not a table
            shape = balance.at(shape.unknowns + factor.solve(shape.residual[:, None])[:, 0], shape.level)
        slots, displacement = shape.unknowns[built.pattern.index], built.motion(shape.unknowns)

        on_ends = shape.on_slots + (built.bending @ slots[:, :, None])[:, :, 0] - balance.on_bars
        needed = sum_by(model.bars.T.ravel(), np.vstack([on_ends[:, each] for each in MOVES]), len(model.nodes))
        joints, reaction = model.supported_joints, np.zeros_like(needed)
        reaction[joints] = (needed - Loading(solution.elements, self.loading.case).joint_loads)[joints]
        reaction[joints] -= np.einsum("nij,nj->ni", structure.axes.unasked[joints], reaction[joints])

        of_springs = model.springs.value * dot(displacement[model.springs.node], model.springs.direction)
        unknowns, of_frame = structure.project @ displacement.ravel(), np.zeros(0)
        if frame := structure.frame:
            turns = frame.arm * slots[:, 6:12].reshape(-1, 3)[self._an_end_of_each_group()].ravel()
            unknowns += structure.project_turns @ turns
            of_frame = frame.stiffness(model) * (frame.by_turns @ turns)  # that is right for the springs of clamps
            acting = zip((frame.end_moments, frame.torques), balance.end_moments(shape), strict=True)
            for rows, found in acting:  # their columns are square to each other
                sizes = np.asarray(rows.multiply(rows).sum(axis=0)).ravel()
                of_frame[sizes > 0] = (rows.T @ found.ravel())[sizes > 0] / sizes[sizes > 0]
        forces = np.concatenate([shape.forces[:count], of_springs, of_frame, shape.forces[count:]])
        released = np.zeros(len(forces), bool)
        released[:count], released[structure.first_stop :] = ~shape.acting[:count], ~shape.acting[count:]

        scale = max(largest(forces), largest(self.loading.joint_loads))
        error = largest(structure.project @ built.motion(shape.residual).ravel()) / (scale or 1)
        loose = np.setdiff1d(np.setdiff1d(model.bars, model.bars[shape.acting[:count]]), joints)
        state = self.loading, displacement, reaction, forces, released, loose, scale, error, error
        return Results(name, model, solution.elements, structure, *state, solution, unknowns=unknowns)


def _directions_in(projections: Array) -> tuple[Array, Array]:
    """Of (k, 3, 3): the directions that each holds, and whose each is."""
    values, vectors = np.linalg.eigh(projections)
    owner, column = (values > 0.5).nonzero()
    return owner, vectors[owner, :, column]
