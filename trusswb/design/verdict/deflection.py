"""The largest deflection of any point against its limit. Sag between joints counts, and so does the creep of timber."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import pi
from typing import NamedTuple

import numpy as np

from ...core.geometry.members import members_of
from ...core.loads import LoadCase
from ...core.model import Model
from ...core.placed import Placed
from ...core.results.bending import BarBending, Sag
from ...core.results.fields import ROUGH, BarFields, farthest, fields_of
from ...core.results.results import Results
from ...core.results.state import batches
from ...numerics.arrays import Array, dot, norm, stacked, unit
from ...text import marked, tr
from ..code_combinations import KINDS_OF_CASE
from ..connections.connection import TIMBER_PLATES
from ..materials import DURATIONS
from .basis import Basis
from .connections import slips
from .finding import Finding, Remedy

DEFLECTION = marked("Deflection")
LASTING = (1.0, 1.0, 0.3, 0.0, 0.0)  # ψ2 by duration, for a case whose kind is not known
SOFTEST = 0.05  # of its rigidity. A strut that is nearer to buckling fails its own check


class Deflection(NamedTuple):
    value: float
    place: Array
    results: Results  # with its traffic in place


def findings(basis: Basis) -> Iterator[Finding]:
    if basis.rule.deflection_limit:
        value, _, results = basis.once(largest_deflection)
        used, remedy = value / basis.rule.deflection_limit, Remedy(tr("Find sections that pass"), "size")
        yield Finding(
            DEFLECTION, tr("Fails the deflection limit."), utilisation=used, combination=results.name, remedy=remedy
        )


def largest_deflection(basis: Basis) -> Deflection:
    situations = basis.service or basis.strength
    if len(situations) > 1 and not basis.creep and not any(each.is_second_order for each in basis.stabilities):
        return _farthest([state for each in _likely(basis, situations) for state in _states(each)])
    return max((_with_creep(basis, each) for each in situations), key=lambda each: each.value)


def _likely(basis: Basis, situations: list[Results]) -> list[Results]:
    """A linear frame moves no more with traffic than without, plus what the traffic does alone."""
    model, solved = basis.model, basis.solution.solved
    is_plain_frame = model.is_linear and not basis.solution.is_large and basis.solution.structure.frame
    is_known = all(traffic.case in solved and not model.cases[traffic.case].has() for traffic in model.traffic)
    if not (model.traffic and is_plain_frame and is_known):
        return situations
    alone = {traffic: deflection_of(solved[traffic.case]).value for traffic in model.traffic}
    lanes = [each.moving.lanes if each.moving else {} for each in situations]
    moved = np.array([sum(abs(factor) * alone[traffic] for traffic, factor in own.items()) for own in lanes])
    parts = (fields_of(BarBending(*(situations[at] for at in batch))) for batch in batches(situations))
    most = np.concatenate([each.rough_peaks for each in parts]) / ROUGH + moved
    least = situations[most.argmax()].deflected.fields.rough_peaks[0]
    return [each for each, own in zip(situations, most, strict=True) if own >= least]


def _states(results: Results) -> list[Results]:
    """With traffic: where it sags most, and where it pushes hardest on the pinned strut that it bows most."""
    if results.moving is None:
        return [results]
    states, rigidity = results.moving.sagging(), results.elements.rigidity.min(axis=1)
    is_strut = (results.model.behaviour != 1) & (rigidity > 0) & (results.moving.force[0] < 0)
    if results.structure.frame or not results.bending.is_bent or not is_strut.any():
        return states
    length = members_of(results.solution.given, results.structure.directions).bar_length[is_strut]
    thrust = -(results.axial_force + results.moving.force[0])[is_strut]
    left = np.maximum(rigidity[is_strut] - thrust * length**2 / pi**2, SOFTEST * rigidity[is_strut])
    bow = results.moment[is_strut] * length**2 / 10 * (1 / left - 1 / rigidity[is_strut])
    if bow.max() < 0.01 * norm(states[0].displacement).max():
        return states
    return [*states, results.moving.solve(results.moving.worst_for_bar(is_strut.nonzero()[0][bow.argmax()], -1))]


def _farthest(states: list[Results]) -> Deflection:
    found = states[farthest(states, partial(_sagged, states[0].solution.given))]
    return Deflection(*sagged(found).peak_displacement, found)


def sagged(results: Results) -> BarFields:
    """Its fields with the bars bent."""
    return _sagged(results.solution.given, results.bending)


def _sagged(model: Model, bending: BarBending) -> BarFields:
    """A pinned member is as if it were stiffer by N·L²/π², or softer under thrust."""
    is_pinned = model.behaviour == 1 if bending.structure.frame else np.ones(len(model.bars), bool)
    if not (bending.is_bent and is_pinned.any()):
        return fields_of(bending)
    length = members_of(model, bending.structure.directions).bar_length
    taut = stacked([is_pinned * each.axial_force * length**2 / pi**2 for each in bending.states])[:, None]
    rigidity = bending.each_state(bending.elements.rigidity)
    rigidity = np.where(rigidity > 0, np.maximum(rigidity + taut, SOFTEST * rigidity), 0)
    return BarFields(bending.states, Sag(bending, rigidity))


def deflection_of(results: Results, basis: Basis | None = None) -> Deflection:
    """With a `basis`, second order counts where it matters."""
    found = _farthest(_states(results))
    if basis and basis.stands and any(each.is_second_order for each in basis.stabilities):
        return Deflection(*sagged(basis.footing.in_service(found.results)).peak_displacement, found.results)
    return found


def _with_creep(basis: Basis, results: Results) -> Deflection:
    """EN 1995-1-1 2.2.3: timber creeps by kdef under its permanent loads, and under ψ2 of the others."""
    found = deflection_of(results, basis)
    if not basis.creep:
        return found
    slip = _slip(basis, found)
    factors, solved = basis.model.combinations.get(results.name, {}), basis.solution.solved
    shares = {case: _lasting_share(basis, case) for case in factors}
    creeping = found.value
    if any(share < 1 for share in shares.values()) and all(case in solved for case in factors):
        parts = {
            case: abs(factors[case]) if share == 1 else min(share, abs(factors[case])) for case, share in shares.items()
        }
        creeping = sum(part * deflection_of(solved[case]).value for case, part in parts.items() if part)
    creep = basis.creep * creeping
    return found._replace(
        value=found.value + creep + slip * (1 + 2 * creep / (found.value or 1))
    )  # joints creep double


def _slip(basis: Basis, deflection: Deflection) -> float:
    """What the slip of its fasteners adds, by virtual work."""
    if all(each.kind != TIMBER_PLATES for each in basis.design.connections) or not (
        virtual := unit_response(deflection)
    ):
        return 0.0
    return max(float(virtual.axial_force @ slips(basis, deflection.results.axial_force)), 0)


def unit_response(deflection: Deflection) -> Results | None:
    """To 1 N where the deflection is and along it. None with large displacements, or if nothing moves."""
    from ...core.statics.solver import solve_linear_case, tangent_equations  # which need scipy

    results, solution = deflection.results, deflection.results.solution
    start, along = results.nodes[results.bars[:, 0]], results.elements.direction
    at = np.clip(dot(deflection.place - start, along) / results.length, 0, 1)
    bar = norm(start + (at * results.length)[:, None] * along - deflection.place).argmin(keepdims=True)
    moved = sagged(results).displacement(bar, at[bar])[0, 0]
    if solution.equations is None or not moved.any():
        return None
    probe = replace(LoadCase.empty(results.model), placed=Placed.forces(bar, at[bar], unit(moved)))
    acting = replace(solution, equations=tangent_equations(results, solution.equations))
    return solve_linear_case(acting, results.name, probe, as_linear=True)


def _lasting_share(basis: Basis, case: str) -> float:
    """A case of unknown kind lasts as long as the longest combination that has it."""
    if case in basis.design.kinds:
        return KINDS_OF_CASE[basis.design.kinds[case]].lasting
    durations = {
        name: DURATIONS.index(basis.design.durations.get(name, DURATIONS[0])) for name in basis.solution.design
    }
    if min(durations.values()) > 1:  # none says what is permanent
        return 1.0
    return LASTING[min(duration for name, duration in durations.items() if case in basis.model.combinations[name])]
