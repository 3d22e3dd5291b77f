"""From a model to its results with large displacements, and to its limit factor."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, dot, largest, norm, sum_by
from ...text import tr
from ..bars import Elements
from ..capacity import check_size
from ..errors import LimitError, ModelError, TrussError, UnstableError
from ..loads import LoadCase, Loading
from ..model import Model
from ..progress import Progress
from ..results.kept import Kept
from ..results.remarks import model_remarks
from ..results.results import Results, Solution
from ..results.wires import cable_joints
from ..statics.solver import situations_of, tolerate
from ..structure.diagnosis import check_moments_are_carried, explain_mechanism, unheld_loads
from ..structure.mechanisms import find_mechanism
from ..structure.tangent import tangent_of
from ..structure.unknowns import Structure
from .balance import Balance
from .frames import FramePath, check_stands
from .path import LoadPath

PLOTTED_STEPS = 24


@dataclass(frozen=True)
class Limit:
    """`factor` is infinite if there is none. The curve is of the joint that moves most, from the pretensioned state."""

    name: str
    factor: float
    joint: int
    factors: Array
    displacements: Array
    shape: Array


class LargeSolver:
    def __init__(self) -> None:
        self.structure: Structure | None = None
        self.kept = Kept()

    def solve(self, model: Model, progress: Progress | None = None) -> Results:
        situations, solution = self._prepare(model)
        for name, case in situations.items():
            try:
                solution.solved[name] = solve_large_case(solution, name, case, progress)
            except TrussError as error:
                tolerate(error, name, solution, name not in solution.design)
        return solution.solved[solution.design[0]]

    def limit(
        self,
        model: Model,
        name: str | None = None,
        progress: Progress | None = None,
        plotted: bool = False,
        placed: Mapping[str, LoadCase] | None = None,
    ) -> Limit:
        """Of one case or combination, or the least of the combinations. `placed` has them with their traffic in
        place.
        """
        situations, solution = self._prepare(model)
        if name is not None and name not in situations:
            raise ModelError(tr('There is no case or combination "{name}".').format(name=name))
        names = solution.design if name is None else [name]
        situations |= placed or {}
        paths = {each: _path(solution, situations[each], progress).follow(np.inf) for each in names}
        name, path = min(paths.items(), key=lambda each: each[1].reached if each[1].is_limited else np.inf)
        _check_held(path)
        factor, factors, shapes = path.reached if path.is_limited else np.inf, path.factors(), path.displacements()
        if plotted and factor > 0:
            top = factor if path.is_limited else 2.0
            even = _path(solution, situations[name], progress).follow(top * (1 - 1e-3), top / PLOTTED_STEPS)
            (last,) = ((factors > even.reached) & (factors <= top)).nonzero()
            factors, shapes = (
                np.append(even.factors(), factors[last]),
                even.displacements() + [shapes[at] for at in last],
            )
        joint = int(norm(shapes[-1] - shapes[0]).argmax())
        moved = np.array([norm(shape[joint] - shapes[0][joint]) for shape in shapes])
        return Limit(name, factor, joint, factors, moved, path.failure_shape())

    def _prepare(self, model: Model) -> tuple[dict[str, LoadCase], Solution]:
        check_size(len(model.bars))
        (situations, design), elements = situations_of(model), Elements(model)
        if self.structure is None or not self.structure.fits(model):
            self.structure, self.kept = Structure(model, elements.direction), Kept()
        if not len(model.supported_joints):
            raise UnstableError(tr("The truss is a mechanism: it has no support."))
        if model.is_framed:
            check_stands(model, elements)
        lanes = [LoadCase.empty(model) for _ in model.traffic]
        for case, traffic in zip(lanes, model.traffic, strict=True):
            case.add("force", traffic.direction, traffic.lane)
        hinged = tangent_of(self.structure, model, hinges_of(self.structure, elements, [*situations.values(), *lanes]))
        solution = Solution(model, elements, hinged.structure, design, kept=self.kept)
        hinged.structure.axes.kinked = hinged.structure.axes.kinked[:0]  # a cable's joints are meant as hinges
        solution.notes, solution.warnings = model_remarks(model, elements, hinged.structure)
        return situations, solution


def hinges_of(structure: Structure, elements: Elements, cases: Iterable[LoadCase]) -> Array:
    """Joints that only their bars' forces can hold across: those of cables, and those that a load pushes that way."""
    model, axes = elements.model, structure.axes
    hinges = [structure.exposed, cable_joints(model, model.behaviour == 1)]
    if len(axes.span) == 3 and structure.runs is None and axes.normals is None:
        return hinges[0]
    for case in cases:
        loads = Loading(elements, case, structure.runs.carry if structure.runs else None).joint_loads
        pushed, lost = unheld_loads(structure, model, loads)
        if axes.normals is not None and (np.abs(dot(lost, axes.normals[pushed])) > 1e-3 * norm(lost)).any():
            return np.unique(model.bars)  # a flat net
        hinges.append(pushed)
    return np.unique(np.concatenate(hinges))


def _check_held(path: LoadPath | FramePath) -> None:
    """A mechanism that no force in it stiffens is refused, as in linear theory. Cables may hang slack."""
    if isinstance(path, FramePath) or not path.starts_loose:
        return
    balance, shape, structure = path.balance, path.last.shape, path.balance.tangent.structure
    model, everything = balance.elements.model, np.ones(len(balance.stiffness), bool)
    linear = Structure(model, structure.directions)
    floppy = np.union1d(cable_joints(model, model.behaviour == 1), linear.axes.loose)
    matrix = balance.matrix(shape, everything) + sparse.diags(
        1e-6 * balance.scale * np.isin(structure.joint_of_unknown, floppy)
    )
    factor = balance.tangent.factorise(matrix.tocsr())
    if factor is None or not balance.tangent.is_firm(matrix, factor, balance.scale):
        mode = find_mechanism(linear, balance.stiffness > 0)
        if mode is not None:
            raise explain_mechanism(linear, model, mode)


def _check(path: LoadPath | FramePath, model: Model) -> None:
    if not (path.is_limited and path.reached > 0):
        _check_held(path)
    if path.is_limited:
        shape = path.failure_shape()
        joints = np.array([norm(shape).argmax()])
        message = (
            tr("The truss is unstable: it snaps through, buckles or falls at {factor:.4g} times this load, at {joint}.")
            if not path.falls_unloaded
            else tr("The truss is unstable under its misfit alone, at {joint}. The limit factor is 0.")
        )
        place = model.name_joints(joints)
        raise LimitError(message.format(factor=path.reached, joint=place), path.reached, joints, shape)


def results_of(name: str, solution: Solution, path: LoadPath) -> Results:
    balance, shape, structure, model = path.balance, path.last.shape, path.balance.tangent.structure, solution.model
    displacement, pulls = balance.displacement(shape), shape.forces[: balance.count, None] * shape.directions
    if (
        through := dot(displacement[model.stops.node], model.stops.direction) - model.stops.value
        > 1e-6 * largest(displacement)
    ).any():
        message = tr("The imposed displacement pushes {joints} through its stop.")
        raise ModelError(message.format(joints=model.name_joints(model.stops.node[through])), model.stops.node[through])
    needed = sum_by(model.bars.T.ravel(), np.vstack([-pulls, pulls]), len(model.nodes)) - balance.loading.joint_loads
    needed = structure.runs.carry(needed)[0] if structure.runs else needed
    joints, reaction = model.supported_joints, np.zeros_like(needed)
    reaction[joints] = (needed + structure.motion(shape.residual))[joints]
    reaction[joints] -= np.einsum("nij,nj->ni", structure.axes.unasked[joints], reaction[joints])
    scale = max(balance.force_scale(shape), largest(balance.loading.joint_loads))
    error, released = largest(shape.residual) / (scale or 1), ~shape.acting | (balance.stiffness == 0)
    loose = np.setdiff1d(np.setdiff1d(model.bars, model.bars[shape.acting[: balance.count]]), joints)
    state = balance.loading, displacement, reaction, shape.forces, released, loose, scale, error, error
    return Results(name, model, solution.elements, structure, *state, solution)


def _path(solution: Solution, case: LoadCase, progress: Progress | None) -> LoadPath | FramePath:
    structure, model = solution.structure, solution.model
    if structure.frame:
        return FramePath(solution, case, progress)
    loading = Loading(solution.elements, case, structure.runs.carry if structure.runs else None)
    check_moments_are_carried(structure, model, loading.moments)
    return LoadPath(Balance(tangent_of(structure, model), solution.elements, loading), progress)


def solve_large_case(solution: Solution, name: str, case: LoadCase, progress: Progress | None = None) -> Results:
    path = _path(solution, case, progress).follow(1.0)
    _check(path, solution.model)
    return path.results(name) if isinstance(path, FramePath) else results_of(name, solution, path)
