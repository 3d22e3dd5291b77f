"""The plane in which a frame is solved. That only saves work: sections stand as they do whatever the loads are."""

import numpy as np

from ...numerics.arrays import Array, cross, dot, extent, norm, unit
from ..bare_truss import NO_RESTRAINTS, BareTruss
from ..geometry.planes import pieces_of


def frame_span(model: BareTruss, span: Array, principal: Array) -> Array:
    """From the directions that the joints span. Beams carry loads across themselves, so their loads widen that."""
    if len(span) == 3 or (len(span) == 2 and model.keeps_plane):
        return span
    loads, moments, askew = unit(model.load_vectors()[0]), unit(model.moment_vectors()[0]), _rounding(model)
    if len(span) == 1:
        bending = np.cross(moments, span[0])
        loads = np.vstack([loads, bending])
        beyond: Array = loads - loads @ span.T @ span
        is_loaded = len(loads) and norm(beyond).max() > askew
        span = np.vstack([span, unit(beyond[norm(beyond).argmax()])]) if is_loaded else _span_of_line(model, span)
    if len(span) == 2 and not model.keeps_plane:
        normal = cross(*span)
        is_twisted = (norm(np.cross(moments, normal)) > askew).any()
        if is_twisted or (np.abs(loads @ normal) > askew).any() or swerves(model, principal, normal).any():
            return np.eye(3)
    return span if len(span) > 1 or not len(moments) else np.eye(3)


def _rounding(model: BareTruss) -> float:
    return 4 * max(1e-6, min(2 * model.tolerance / extent(model.nodes), 2e-3))


def swerves(model: BareTruss, principal: Array, normal: Array) -> Array:
    """Which beams would leave the plane as they bend in it, since no principal axis of theirs is square to it."""
    assert model.framing is not None
    rigidity = model.rigidity()
    coupling = np.abs(dot(principal[:, 0], normal) * dot(principal[:, 1], normal)) * np.ptp(rigidity, axis=1)
    return (coupling > 1e-4 * rigidity.max(axis=1)) & model.framing.ends.any(axis=1) & (model.behaviour == 0)


def flat_pieces(model: BareTruss, principal: Array | None) -> Array:
    """(n, 3): in space, the normal of each separate piece that stays in a plane of its own."""
    pieces = pieces_of(model)
    if pieces.label.max() == 0 or not pieces.normal.any():
        return 0 * pieces.normal
    if principal is None or model.keeps_plane:
        return pieces.normal
    (loads, loaded), (moments, turned), first = model.load_vectors(), model.moment_vectors(), model.bars[:, 0]
    leaving = [
        loaded[np.abs(dot(unit(loads), pieces.normal[loaded])) > _rounding(model)],
        turned[norm(np.cross(unit(moments), pieces.normal[turned])) > _rounding(model)],
        first[swerves(model, principal, pieces.normal[first])],
    ]
    return pieces.normal * ~np.isin(pieces.label, pieces.label[np.concatenate(leaving)])[:, None]


def _span_of_line(model: BareTruss, span: Array) -> Array:
    """With no load across it, a line lies in the plane in which its supports hold it best."""
    clamps = model.framing.clamps if model.framing else NO_RESTRAINTS
    joints = np.concatenate([model.holds.node, model.springs.node])
    held = np.vstack([model.holds.direction, model.springs.direction])
    ways = np.vstack([held, np.cross(clamps.direction, span[0])])
    square = np.linalg.svd(span)[2][1:]
    counts, mixes = np.linalg.eigh(square @ ways.T @ ways @ square.T)
    worst, best = mixes.T @ square

    def stands(across: Array) -> bool:
        holders = len(np.unique(joints[np.abs(held @ across) > 1e-3]))
        return holders + bool((np.abs(clamps.direction @ cross(span[0], across)) > 1e-3).any()) > 1

    if stands(worst) and counts[1] - counts[0] < 1e-6:
        return np.eye(3)
    return np.vstack([span, best]) if stands(best) else span
