"""How each bar's section stands. The solver, the checks, the solids and the exports all read it here."""

import numpy as np

from ...numerics.arrays import Array, cross, dot, norm, unit
from ..bare_truss import BareTruss, Skeleton
from .planes import drawn_span, pieces_of

PLUMB = 1 / 200  # radians within which a post counts as plumb: the lean of EN 1993-1-1 5.3.2
LEVEL = 0.7  # a plane whose normal has more than this along the vertical is a floor or a roof, and no wall or truss
TOWARDS = np.array([-0.31, 0.83, -0.46])  # the side to which flanges point. No usual direction is square to it


def usual_upright(model: BareTruss | Skeleton, along: Array) -> Array:
    """Square to each bar and upwards: in the plane of a plane truss, and else in the bar's own vertical plane."""
    down, normal = model.vertical, pieces_of(model).normal[model.bars[:, 0]]
    if not normal.any(axis=1).all() and len(span := drawn_span(model)) == 2:
        normal[:] = cross(*span)
    is_in_plane = normal.any(axis=1) & ((np.abs(normal @ down) < LEVEL) | (model.down is None))
    level_axis = np.eye(3)[np.abs(down).argmin()]
    across = np.cross(along, down)
    across = np.where(norm(across)[:, None] > PLUMB, across, np.cross(along, level_axis))
    upright = unit(np.cross(along, np.where(is_in_plane[:, None], normal, across)))
    rise = -(upright @ down)
    sense = np.where(np.abs(rise) > PLUMB, rise, upright @ (level_axis + [0.03, 0.02, 0.01]))
    return upright * np.where(sense < 0, -1, 1)[:, None]


def section_axes(skeleton: Skeleton, along: Array) -> Array:
    """(m, 2, 3): upright, and sideways. With the bar's direction before them, they are right-handed."""
    upright = usual_upright(skeleton, along)
    if skeleton.upright is not None and (own := skeleton.upright.any(axis=1)).any():
        upright[own] = unit(np.cross(along[own], np.cross(skeleton.upright[own], along[own])))
    return np.stack([upright, np.cross(along, upright)], axis=1)


def hands(model: BareTruss, along: Array) -> Array:
    """1 where an outline's width runs along upright × bar, and −1 against it, whichever way the line was drawn."""
    return np.where(dot(np.cross(usual_upright(model, along), along), TOWARDS) < 0, -1, 1)


def principal_axes(model: BareTruss, axes: Array) -> Array:
    """Those axes, turned to the nearest about which each section bends without swerving."""
    if model.framing is None or not (skew := model.framing.skew).any():
        return axes
    cos, sin = np.cos(skew)[:, None], np.sin(skew)[:, None]
    return np.stack([cos * axes[:, 0] + sin * axes[:, 1], cos * axes[:, 1] - sin * axes[:, 0]], axis=1)


def leaning_posts(model: BareTruss, along: Array) -> Array:
    """Bars that are only just out of plumb, and stand otherwise than plumb ones would."""
    if model.framing is None:
        return np.zeros(0, int)
    lean, level_axis = norm(np.cross(along, model.vertical)), np.eye(3)[np.abs(model.vertical).argmin()]
    matters = (np.ptp(model.framing.inertia, axis=1) > 0) & ~model.framing.upright.any(axis=1)
    if not (is_near := matters & (lean > PLUMB) & (lean < 7 * PLUMB)).any():
        return np.zeros(0, int)
    return np.flatnonzero(is_near & (np.abs(usual_upright(model, along) @ level_axis) < 0.9))
