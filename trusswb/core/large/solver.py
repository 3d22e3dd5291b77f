"""From a model to its results with large displacements, and to its limit factor."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, dot, largest, norm, sum_by
from ...text import tr
from ..bare_truss import BareTruss
from ..bars import Elements
from ..capacity import check_size
from ..errors import LimitError, ModelError, TrussError, UnstableError
from ..loads import LoadCase, Loading
from ..model import Model
from ..progress import Progress
from ..results.remarks import model_remarks
from ..results.results import Results, Solution
from ..statics.solver import situations_of, tolerate
from ..structure.axes import Released
from ..structure.diagnosis import explain_mechanism, unheld_loads
from ..structure.mechanisms import find_mechanism
from ..structure.tangent import tangent_of
from ..structure.unknowns import Structure
from .balance import Balance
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
        paths = {each: LoadPath(_balance(solution, situations[each]), progress).follow(np.inf) for each in names}
        name, path = min(paths.items(), key=lambda each: each[1].reached if each[1].is_limited else np.inf)
        _check_held(path)
        factor, points = path.reached if path.is_limited else np.inf, path.points
        if plotted and factor > 0:
            top = factor if path.is_limited else 2.0
            even = LoadPath(path.balance, progress).follow(top * (1 - 1e-3), top / PLOTTED_STEPS).points
            points = even + [shape for shape in points if even[-1].level.load < shape.level.load <= top]
        rest = path.balance.displacement(points[0])
        joint = int(norm(path.balance.displacement(points[-1]) - rest).argmax())
        moved = np.array([norm(path.balance.displacement(shape)[joint] - rest[joint]) for shape in points])
        return Limit(name, factor, joint, np.array([shape.level.load for shape in points]), moved, path.failure_shape())

    def _prepare(self, model: Model) -> tuple[dict[str, LoadCase], Solution]:
        check_size(len(model.bars))
        if model.is_framed:
            raise ModelError(
                tr(
                    "Large displacements and the limit load need pinned joints. With continuous chords or rigid "
                    "joints, second-order forces are found wherever they matter, so switch LargeDisplacements off."
                )
            )
        (situations, design), elements = situations_of(model), Elements(model)
        if self.structure is None or not self.structure.fits(model):
            self.structure = Structure(model, elements.direction)
        self.structure.model = self.structure.axes.model = model
        if not len(model.supported_joints):
            raise UnstableError(tr("The truss is a mechanism: it has no support."))
        lanes = [LoadCase.empty(model) for _ in model.traffic]
        for case, traffic in zip(lanes, model.traffic, strict=True):
            case.add("force", traffic.direction, traffic.lane)
        hinged = tangent_of(
            self.structure, Released(hinges_of(self.structure, elements, [*situations.values(), *lanes]))
        )
        solution = Solution(model, elements, hinged.structure, design)
        hinged.structure.axes.kinked = hinged.structure.axes.kinked[:0]  # a cable's joints are meant as hinges
        solution.notes, solution.warnings = model_remarks(model, elements, hinged.structure)
        return situations, solution


def cable_joints(model: BareTruss, cables: Array) -> Array:
    """Where only these bars meet."""
    return np.setdiff1d(model.bars[cables], model.bars[~cables])


def hinges_of(structure: Structure, elements: Elements, cases: Iterable[LoadCase]) -> Array:
    """Joints that only their bars' forces can hold across: those of cables, and those that a load pushes that way."""
    model, axes = structure.model, structure.axes
    hinges = [structure.exposed, cable_joints(model, model.behaviour == 1)]
    if len(axes.span) == 3 and structure.runs is None:
        return hinges[0]
    for case in cases:
        loads = Loading(elements, case, structure.runs.carry if structure.runs else None).joint_loads
        pushed, lost = unheld_loads(structure, loads)
        if axes.normal is not None and (np.abs(lost @ axes.normal) > 1e-3 * norm(lost)).any():
            return np.unique(model.bars)  # a flat net
        hinges.append(pushed)
    return np.unique(np.concatenate(hinges))


def _check_held(path: LoadPath) -> None:
    """A mechanism that no force in it stiffens is refused, as in linear theory. Cables may hang slack."""
    if not path.starts_loose:
        return
    balance, shape, structure = path.balance, path.last.shape, path.balance.tangent.structure
    model, everything = structure.model, np.ones(len(balance.stiffness), bool)
    linear = Structure(model, structure.directions)
    floppy = np.union1d(cable_joints(model, model.behaviour == 1), linear.axes.loose)
    matrix = balance.matrix(shape, everything) + sparse.diags(
        1e-6 * balance.scale * np.isin(structure.joint_of_unknown, floppy)
    )
    factor = balance.tangent.factorise(matrix.tocsr())
    if factor is None or not balance.tangent.is_firm(matrix, factor, balance.scale):
        mode = find_mechanism(linear, balance.stiffness > 0)
        if mode is not None:
            raise explain_mechanism(linear, mode)


def _check(path: LoadPath) -> None:
    if not (path.is_limited and path.reached > 0):
        _check_held(path)
    if path.is_limited:
        shape = path.failure_shape()
        joints = np.array([norm(shape).argmax()])
        message = (
            tr("The truss is unstable: it snaps through, buckles or falls at {factor:.4g} times this load, at {joint}.")
            if path.last.shape.level.misfit == 1 or not path.balance.misfit.any()
            else tr("The truss is unstable under its misfit alone, at {joint}. The limit factor is 0.")
        )
        place = path.balance.elements.model.name_joints(joints)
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


def _balance(solution: Solution, case: LoadCase) -> Balance:
    structure = solution.structure
    loading = Loading(solution.elements, case, structure.runs.carry if structure.runs else None)
    return Balance(tangent_of(structure), solution.elements, loading)


def solve_large_case(solution: Solution, name: str, case: LoadCase, progress: Progress | None = None) -> Results:
    path = LoadPath(_balance(solution, case), progress).follow(1.0)
    _check(path)
    return results_of(name, solution, path)
