"""Natural frequencies: (K − ω²·M)·φ = 0. With N and mm, mass is in tonnes."""

from dataclasses import dataclass, replace
from math import pi
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array, end_differences, norm, unit
from ..numerics.eigen import largest_roots
from ..text import tr
from .bars import Elements
from .buckling import CLOSED_STOP, acting_stiffness
from .errors import ModelError, UnstableError
from .frame.bowed import BowedTangent, bowed
from .frame.ends import check_beams
from .large.solver import cable_joints
from .loads import Loading
from .model import Model
from .progress import Progress, endless
from .results.results import Results
from .statics.contact import stop_stiffness
from .structure.diagnosis import explain_mechanism
from .structure.mechanisms import find_mechanism
from .structure.tangent import Tangent, tangent_of
from .structure.unknowns import Structure

CONSISTENT, LUMPED = "consistent", "lumped"


@dataclass(frozen=True)
class Modes:
    """`frequencies` ascend, in Hz. `shapes` is (modes, n, 3), and `mass_shares` (modes, 3) is of the whole mass."""

    frequencies: Array
    shapes: Array
    mass_shares: Array
    mass: float  # kg
    notes: list[str]
    bar_frequencies: Array | None = None  # each bar's own first, where its section is known
    bows: Array | None = None  # (modes, m, points, 3): how the bars of a frame leave the lines between the joints

    @property
    def periods(self) -> Array:
        return 1 / self.frequencies


def mass_matrix(elements: Elements, lumped: bool, on_joints: Array) -> sparse.csr_matrix:
    """(3n, 3n). A uniform bar has (m/6)·[[2, 1], [1, 2]] in each direction; a tapered one the integrals behind that."""
    model, powers = elements.model, np.arange(3)
    moments = [1e-12 * model.density * elements.length * (elements.area @ (1 / (powers + k + 1))) for k in range(3)]
    between = (moments[1] - moments[2]) * (not lumped)
    at_ends = [moments[0] - moments[1] - between, moments[1] - between]
    (i, j), joints = model.bars.T, np.arange(len(model.nodes))
    places = np.concatenate([i, j, i, j, joints]), np.concatenate([i, j, j, i, joints])
    values = np.concatenate([*at_ends, between, between, 1e-3 * on_joints])
    return sparse.kron(sparse.csr_matrix((values, places)), sparse.identity(3), format="csr")


def masses_of(model: Model, structure: Structure, elements: Elements, case_name: str | None) -> Array:
    """In kg on each joint. The self weight in a case is left out, since the bars' mass counts anyway."""
    masses = np.zeros(len(model.nodes)) if model.masses is None else model.masses
    if not case_name:
        return masses
    if case_name not in model.cases and case_name not in model.combinations:
        raise ModelError(tr('There is no case or combination "{name}" to count as mass.').format(name=case_name))
    case = model.combined(model.combinations.get(case_name, {case_name: 1.0}))
    loads = Loading(elements, replace(case, gravity=np.zeros(3))).joint_loads
    return masses + (norm(loads) if model.down is None else np.maximum(loads @ model.down, 0)) / 9.80665


class _Stiffness(NamedTuple):
    """What `Tangent.assemble` takes."""

    tangent: Tangent
    directions: Array
    of_members: Array
    sideways: Array | float


def _unloaded(model: Model, elements: Elements) -> _Stiffness:
    """One-way bars act, and so do stops without a clearance."""
    tangent = tangent_of(Structure(model, elements.direction), model)
    if tangent.structure.frame:
        check_beams(model, tangent.structure.frame.groups)
    stiffness = tangent.structure.elastic_stiffness(elements)
    stops = CLOSED_STOP * stop_stiffness(tangent.structure, model, stiffness) * (model.stops.value == 0)
    return _Stiffness(tangent, elements.direction, np.concatenate([stiffness, stops]), 0.0)


def _loaded(results: Results) -> _Stiffness:
    """A taut string is no run: its joints are hinges, and its force is all that holds them."""
    model, structure, forces = results.model, results.structure, results.member_force[: len(results.bars)]
    strung = (model.behaviour == 1) | (results.loading.case.misfit < 0) | (len(structure.axes.span) == 1)
    taut = forces > 1e-9 * results.force_scale
    strings = cable_joints(model, strung & taut)
    if structure.runs and len(structure.axes.span) == 1:  # an end that rolls stays in the line
        strings = np.intersect1d(strings, structure.runs.beam_count.nonzero()[0])
    bearing = model.bars[np.abs(forces) > 1e-9 * results.force_scale]
    tangent = tangent_of(structure, model, np.union1d(strings, np.intersect1d(structure.exposed, bearing)))
    spans = end_differences(model.nodes + results.displacement * results.solution.is_large, model.bars)
    return _Stiffness(tangent, unit(spans), acting_stiffness(results), forces / norm(spans))


def find_modes(
    model: Model,
    count: int,
    mass: str = CONSISTENT,
    under: Results | None = None,
    mass_case: str | None = None,
    progress: Progress | None = None,
) -> Modes:
    if mass not in (CONSISTENT, LUMPED):
        raise ModelError(tr('mass must be "consistent" or "lumped", not {value!r}').format(value=mass))
    elements = Elements(model)
    tangent, directions, of_members, sideways = _unloaded(model, elements) if under is None else _loaded(under)
    tangent = bowed(tangent, model, count)
    if isinstance(tangent, BowedTangent):
        of_members = np.concatenate([of_members, tangent.inner_stiffness()])
    stiffness = tangent.assemble(directions, of_members, sideways)
    structure, factor = tangent.structure, tangent.factorise(stiffness)
    whole = mass_matrix(elements, mass == LUMPED, masses_of(model, structure, elements, mass_case))
    inertia = (structure.moving.T @ whole @ structure.moving).tocsr()
    shifts = whole @ np.tile(np.eye(3), (len(model.nodes), 1))
    total, shifts = shifts[:, 0].sum(), structure.moving.T @ shifts
    if isinstance(tangent, BowedTangent):
        bar_mass = 1e-12 * model.density * elements.volume * (mass != LUMPED)
        inertia = (tangent.widened(inertia) + tangent.bowing_mass(bar_mass)).tocsr()
        shifts = np.pad(shifts, ((0, tangent.size - structure.size), (0, 0))) + tangent.bowing_shifts(bar_mass)
    if not whole.data.any():
        raise ModelError(tr("The truss has no mass. Give its bars a density, or put masses on its joints."))
    if not inertia.data.any():
        raise ModelError(tr("All mass is on held joints, so nothing can vibrate."))
    if factor is None or not tangent.is_firm(stiffness, factor, tangent.scale(elements.stiffness)):
        _refuse(structure, model, under, factor is None)
    assert factor is not None
    roots = largest_roots(inertia, stiffness, factor, count, 300, step=endless(progress, 8))
    real = np.cumprod(roots.converged & (roots.values > 1e-13 * roots.values[0])) > 0
    values, vectors = roots.values[real], roots.vectors[:, real]
    shares = (vectors.T @ shifts) ** 2 / values[:, None] / total
    notes = (
        [tr("A plane truss vibrates in its plane only.")]
        if len(structure.axes.span) == 2 and structure.axes.unasked.any()
        else []
    )
    if len(structure.exposed):
        notes.append(
            tr("Nothing holds {joints} sideways; that motion is left out.").format(
                joints=model.name_joints(structure.exposed)
            )
        )
    frequencies = 1 / (2 * pi * np.sqrt(values))
    return Modes(frequencies, tangent.shapes(vectors), shares, 1e3 * total, notes, bows=tangent.bows(vectors))


def _refuse(structure: Structure, model: Model, under: Results | None, is_indefinite: bool) -> None:
    """Returns if the truss is merely slender."""
    present = np.concatenate([np.ones(structure.first_stop, bool), model.stops.value == 0])
    if under is None and (mode := find_mechanism(structure, present)) is not None:
        raise explain_mechanism(structure, model, mode)
    if under is not None or is_indefinite:
        message = tr("The truss is unstable or loose under this load, so it has no frequencies.")
        raise UnstableError(
            message if under is not None else tr("The truss is too close to a mechanism to have frequencies.")
        )
