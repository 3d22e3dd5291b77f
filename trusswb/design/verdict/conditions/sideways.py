"""A pass that needs restraints which nobody gave: the fewest places that will do, and what they must take."""

from collections.abc import Callable, Iterator
from itertools import chain

import numpy as np

from .... import measures
from ....core.geometry.planes import pieces_of, spanned_axes
from ....numerics.arrays import Array, box_size, largest
from ....text import tr
from ..basis import Basis
from ..braces import restraint_forces
from ..finding import Effect, Finding, Remedy
from .trial import Verdict

SIDEWAYS = "sideways"
RESERVES = (1.0, 1.4, 2.5, 6.0)  # on the proof, in turn, until second order is satisfied too


def as_asked(basis: Basis, judge: Callable[[Basis], Verdict]) -> Basis:
    """With the restraints that the user is asked for, or has vouched for. `basis` has all the assumed ones."""
    return basis if basis.design.vouches_for(SIDEWAYS, np.inf) else _fewest(basis, judge)


def findings(held: Basis) -> Iterator[Finding]:
    if held.design.vouches_for(SIDEWAYS, np.inf):
        return
    assert held.footing.assumed is not None
    springs = held.footing.restraints.assumed.springs.only(held.footing.assumed)
    across, twisted = (np.unique(springs.joint[springs.holds_twist == kind]) for kind in (False, True))
    parts, force = [], float(np.nanmax(restraint_forces(held)[across], initial=0))
    if held.design.vouches_for(SIDEWAYS, force):
        return
    if len(across):
        words = tr("it is held sideways at {joints}, against {force}")
        parts.append(words.format(joints=held.model.name_joints(across), force=measures.force(force)))
    if len(twisted):
        words = tr("against twisting at {joints}") if parts else tr("it is held sideways against twisting at {joints}")
        parts.append(words.format(joints=held.model.name_joints(twisted)))
    joints = np.union1d(across, twisted)
    remedy = Remedy(tr("Say what holds it"), "twist" if len(twisted) else "sideways", joints, force)
    yield Finding(SIDEWAYS, tr(", and ").join(parts), Effect.CONDITIONS, joints=joints, remedy=remedy)


def rolling(basis: Basis) -> Iterator[Finding]:
    """A restraint holds a shallow frame upright by its lever about the supports. The frame may flatten that away."""
    model, structure = basis.model, basis.solution.structure
    if SIDEWAYS in basis.design.confirmed or not (frame := structure.frame):
        return
    pieces, forks = pieces_of(model), model.sideways.joints[model.sideways.twist > 0]
    plane = frame.joint_of_group[pieces.dimensions[frame.joint_of_group] == 2]
    free = np.setdiff1d(pieces.label[plane], pieces.label[np.concatenate([frame.joint_of_group[frame.clamped], forks])])
    flattened = [piece for piece in free if _is_flattened(basis, np.flatnonzero(pieces.label == piece))]
    if flattened:
        held = model.supported_joints[np.isin(pieces.label[model.supported_joints], flattened)]
        words = tr("it is held sideways against twisting at {joints}").format(joints=model.name_joints(held))
        remedy = Remedy(tr("Say what holds it"), "twist", held)
        yield Finding(SIDEWAYS, words, Effect.CONDITIONS, joints=held, remedy=remedy)


def _is_flattened(basis: Basis, joints: Array) -> bool:
    """Whether a plane piece moves by half its depth."""
    points = basis.model.nodes[joints]
    across = spanned_axes(points)[1]
    moved = max(largest(each.deflected.displacement[joints] @ across) for each in basis.strength)
    return bool(moved > np.ptp(points @ across) / 2)


def _fewest(basis: Basis, judge: Callable[[Basis], Verdict]) -> Basis:
    springs, order, tried = basis.footing.restraints.assumed.springs, _order(basis), set[bytes]()
    choices = (basis.footing.assessment.needed_springs(springs, order, reserve) for reserve in RESERVES)
    for chosen in chain(choices, [~springs.holds_twist]):
        if chosen.any() and not chosen.all() and chosen.tobytes() not in tried:
            tried.add(chosen.tobytes())
            if (fewer := basis.assuming(chosen)).stands and judge(fewer).passed:
                return fewer
    return basis


def _order(basis: Basis) -> Array:
    """In which they are given up: forks first, then joints with little thrust, and then along the chords."""
    model, springs = basis.model, basis.footing.restraints.assumed.springs
    thrust, chords = basis.demand.thrust.reshape(-1, len(model.bars)).max(axis=0), basis.footing.restraints.built.chords
    is_pushed = thrust[chords.end[springs.joint] // 2] > 1e-3 * thrust.max()
    is_supported = np.isin(springs.joint, model.supported_joints)
    along = model.nodes[springs.joint, box_size(model.nodes).argmax()]
    return np.lexsort((along, is_pushed, np.where(is_supported, 2, ~springs.holds_twist)))
