"""The plane in which a frame is solved, and the way in which each bar's section is turned."""

import numpy as np

from ...numerics.arrays import Array, cross, extent, norm, unit
from ..bare_truss import NO_RESTRAINTS, BareTruss

UNKNOWN_DOWN = np.array([0.0, -1, 0])


def frame_span(model: BareTruss, span: Array) -> Array:
    """From the directions that the joints span. Beams carry loads across themselves, so their loads widen that."""
    if len(span) == 3:
        return span
    loads = unit(model.load_vectors())
    askew = 4 * max(1e-6, min(2 * model.tolerance / extent(model.nodes), 2e-3))  # by rounding
    while len(span) < 3 and len(loads):
        beyond: Array = loads - loads @ span.T @ span
        if norm(beyond).max() <= askew:
            break
        span = np.vstack([span, unit(beyond[norm(beyond).argmax()])])
    return _span_of_line(model, span) if len(span) == 1 else span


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


def upright_axes(along: Array, normal: Array | None, down: Array) -> Array:
    """Square to each bar: in the plane of the truss, or in space in the bar's own upright plane."""
    across = np.cross(along, down) if normal is None else np.broadcast_to(normal, along.shape)
    across = np.where(norm(across)[:, None] > 1e-3, across, np.cross(along, np.eye(3)[np.abs(down).argmin()]))
    return unit(np.cross(along, across))


def section_axes(model: BareTruss, along: Array, drawn_span: Array, normal: Array | None) -> Array:
    """(m, 2, 3): upright, and sideways. `normal` is that of the plane in which the truss is solved."""
    down = UNKNOWN_DOWN if model.down is None else model.down
    is_in_space = normal is None
    if is_in_space and len(drawn_span) == 2 and abs(cross(*drawn_span) @ down) < 0.7:  # a wall that is loaded across
        normal = cross(*drawn_span)
    upright = upright_axes(along, normal, down)
    if is_in_space and model.framing is not None and (own := model.framing.upright.any(axis=1)).any():
        upright[own] = unit(np.cross(along[own], np.cross(model.framing.upright[own], along[own])))
    return np.stack([upright, np.cross(along, upright)], axis=1)
