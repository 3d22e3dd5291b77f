"""What holds a compressed member in line. It needs strength as well as stiffness.

No member is straight, so each of its ends pushes sideways with 1/200 of its thrust: 1% where a chord passes a joint
(EN 1993-1-1 5.3.3, AISC 360 appendix 6). The other bars at the joint must carry that, in either direction.
"""

from collections.abc import Iterator

import numpy as np

from ...core.geometry.in_line import pairs_at_joints, straight_pairs
from ...numerics.arrays import Array, dot, sum_by
from ...text import marked
from ..codes.member import Demand
from .basis import Basis
from .finding import Finding
from .members import further_check

BRACES, BRACING = marked("Braces"), marked("Bracing")
LEAN = 1 / 200
TOGETHER = 0.8  # of a bar's own force, taken to act with the bracing force. A main member hardly notices it, then
MOST_TRACED = 100  # braces whose force is followed through the whole truss


def findings(basis: Basis) -> Iterator[Finding]:
    bars, demand = bracing_demand(basis)
    name = basis.names[basis.demand.thrust.reshape(len(basis.strength), -1).max(axis=1).argmax()]
    yield from further_check(basis, BRACES, BRACING, bars, np.full(len(bars), name, dtype=object), demand)


def restraint_forces(basis: Basis) -> Array:
    """For each joint: what a sideways restraint there must take, in N. NaN where there is none."""
    model, forces = basis.model, np.full(len(basis.model.nodes), np.nan)
    if basis.footing.is_plain_grid:
        return forces
    springs, profiles = basis.footing.holding.springs, basis.footing.restraints.built.profiles
    joints, demand, pushed = np.unique(springs.joint[~springs.holds_twist]), basis.demand, np.zeros(len(forces))
    depth = np.where(profiles.tips, profiles.reach.sum(axis=2), 0).max(axis=1)
    in_flange = _largest(basis, np.maximum(demand.moment_along, demand.moment_across)) / np.where(depth, depth, np.inf)
    np.maximum.at(pushed, model.bars.ravel(), 2 * LEAN * (_largest(basis, demand.thrust) + in_flange).repeat(2))
    for stability in basis.stabilities:
        pushed = np.maximum(pushed, stability.restraint_forces)
    forces[joints] = pushed[joints]
    return forces


def _largest(basis: Basis, values: Array) -> Array:
    return values.reshape(len(basis.strength), -1).max(axis=0)


def bracing_demand(basis: Basis) -> tuple[Array, Demand]:
    """The bars for which bracing is more than their own force covers, and what is then asked of them."""
    demand, model = basis.demand, basis.model
    thrust, tension = _largest(basis, demand.thrust), _largest(basis, demand.tension)
    own = np.where(model.behaviour == 1, tension, thrust)
    spare = np.maximum(
        (1 - TOGETHER) * own, TOGETHER * demand.tension.reshape(-1, len(own)).min(axis=0) * (model.behaviour == 0)
    )
    forces = _bracing_forces(basis, thrust, spare)
    bars = np.flatnonzero(forces > spare)
    rows = np.maximum(demand.thrust, demand.tension).reshape(-1, len(own))[:, bars].argmax(axis=0) * len(own) + bars
    least_tension = demand.tension.reshape(-1, len(own))[:, bars].min(axis=0)
    pushed = np.maximum(TOGETHER * (thrust[bars] - least_tension) + forces[bars], 0) * (model.behaviour[bars] != 1)
    pulled = (TOGETHER * tension[bars] + forces[bars]) * (model.behaviour[bars] != -1)
    return bars, demand.rows(rows)._replace(
        tension=pulled, compression=pushed, thrust=pushed, tautness=np.zeros(len(bars))
    )


def _bracing_forces(basis: Basis, thrust: Array, spare: Array) -> Array:
    """In each bar, if the bars at a joint share its push by their stiffness."""
    model, structure, solution = basis.model, basis.solution.structure, basis.solution
    joints, count = model.bars.ravel(), len(model.nodes)
    pushes = LEAN * np.bincount(joints, thrust.repeat(2), count)
    is_doubtful = np.bincount(joints, (3 * pushes[joints] > spare.repeat(2)) & (pushes[joints] > 0), count) > 0
    (ends,) = (is_doubtful[joints] & structure.axes.free.any(axis=1)[joints]).nonzero()
    if not len(ends):
        return 0 * thrust
    at, ways, stiffness = joints[ends], structure.directions[ends // 2], solution.elements.stiffness[ends // 2]
    held = sum_by(at, stiffness[:, None, None] * ways[:, :, None] * ways[:, None], count)
    springs = model.springs
    held += sum_by(
        springs.node, springs.value[:, None, None] * springs.direction[:, :, None] * springs.direction[:, None], count
    )
    if structure.frame:  # beams hold a joint by bending too
        bending = (
            3
            * solution.elements.rigidity.min(axis=1)
            / solution.elements.length**3
            * structure.frame.is_held.any(axis=1)
        )
        held += np.bincount(joints, bending.repeat(2), count)[:, None, None] * np.eye(3)
    doubtful = np.unique(at)
    free = structure.axes.axes[doubtful] * structure.axes.free[doubtful, :, None]
    trace = 1e-6 * held[doubtful].trace(axis1=1, axis2=2)[:, None, None] * np.eye(3)
    flexibility = free.transpose(0, 2, 1) @ np.linalg.solve(
        free @ held[doubtful] @ free.transpose(0, 2, 1) + trace, free
    )
    shares = stiffness[:, None] * np.einsum("eij,ej->ei", flexibility[np.searchsorted(doubtful, at)], ways)

    brace, strut = pairs_at_joints(at, count)
    across = np.sqrt(np.maximum(dot(shares[brace], shares[brace]) - dot(shares[brace], ways[strut]) ** 2, 0))
    at_ends = np.bincount(brace, LEAN * thrust[ends[strut] // 2] * across, len(ends))
    at_ends[np.isin(ends, _ends_in_line(basis, ends, thrust))] = 0
    forces = 0 * thrust
    np.maximum.at(forces, ends // 2, at_ends)
    return np.maximum(forces, _traced(basis, ends[at_ends > spare[ends // 2]], at_ends[at_ends > spare[ends // 2]]))


def _ends_in_line(basis: Basis, ends: Array, thrust: Array) -> Array:
    """Those that go straight on into a compressed bar: they are part of what is braced."""
    pairs = straight_pairs(
        basis.model, basis.solution.structure.directions, among=np.isin(np.arange(2 * len(thrust)), ends)
    )
    return pairs[(thrust[pairs // 2] > 0).all(axis=1)].ravel()


def _traced(basis: Basis, ends: Array, forces: Array) -> Array:
    """What the largest of those forces give in all bars, one at a time."""
    equations, model = basis.solution.equations, basis.model
    if equations is None or not model.is_linear or not len(ends):
        return np.zeros(len(model.bars))
    chosen = np.argsort(-forces)[:MOST_TRACED]
    ends, forces, structure = ends[chosen], forces[chosen], equations.structure
    known = equations.traced  # from earlier loads
    equations.traced = {end: known[end] for end in [*list(known)[-MOST_TRACED:], *ends.tolist()] if end in known}
    if len(new := ends[[end not in known for end in ends.tolist()]]):
        rows = (3 * model.bars.ravel()[new, None] + np.arange(3)).ravel()
        pushes = structure.moving[rows].multiply(structure.directions[new // 2].reshape(-1, 1)).tocsr()
        loads = (pushes[0::3] + pushes[1::3] + pushes[2::3]).T.toarray()
        found = np.abs(equations.rough_forces(loads)[: len(model.bars)].T, order="C", dtype=np.float32)
        equations.traced.update(zip(new.tolist(), found, strict=True))
    traced = np.zeros(len(model.bars))
    for end, force in zip(ends.tolist(), forces.tolist(), strict=True):
        np.maximum(traced, force * equations.traced[end], out=traced)
    return traced
