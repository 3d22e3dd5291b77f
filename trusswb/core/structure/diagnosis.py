"""Saying in the user's words what is loose."""

import numpy as np

from ... import measures
from ...numerics.arrays import Array, connected_labels, dot, end_differences, extent, largest, norm, sum_by, unit
from ...text import tr
from ..bare_truss import BareTruss, name_direction
from ..errors import UnstableError
from .axes import NEARLY_STRAIGHT, STRAIGHT
from .unknowns import Structure


def explain_mechanism(structure: Structure, model: BareTruss, unknowns: Array) -> UnstableError:
    motion = structure.motion(unknowns)
    pieces = connected_labels(len(model.nodes), model.bars)
    joints = np.flatnonzero(pieces == pieces[norm(motion).argmax()])
    whole = len(joints) == len(np.unique(model.bars))
    subject = tr("it") if whole else tr("the separate part with {joints}").format(joints=model.name_joints(joints))
    if not np.isin(joints, model.supported_joints).any():
        cause = tr("{subject} has no support. Add a support or connect it.")
        motion = np.zeros_like(motion)
        motion[joints] = structure.axes.span[0]
    elif rigid := _rigid_motion(structure, model, joints):
        cause, motion = rigid
    else:
        joints = _hinges(model, structure.directions, motion)
        cause = tr("the panel between {joints} can fold. Add a diagonal or a support there.")
        if len(joints) < 3:
            cause = tr("it can fold at {joints}. Add a bar or a support.")
    words = cause.format(subject=subject, joints=model.name_joints(joints))
    if len(structure.drawn_span) == 2 and len(structure.span) == 3:
        words += " " + tr("A load acts out of the plane of the truss, so it must stand in space.")
    return UnstableError(tr("The truss is a mechanism: {cause}").format(cause=words), joints, motion / largest(motion))


def unheld_loads(structure: Structure, model: BareTruss, joint_loads: Array) -> tuple[Array, Array]:
    """The joints with a load along a direction that is only held without being asked, and that part of each."""
    axes = structure.axes
    joints = axes.loose if axes.normals is None else joint_loads.any(axis=1).nonzero()[0]
    if not len(joints):
        return joints, np.zeros((0, 3))
    loads = joint_loads[joints]
    lost = np.einsum("nij,nj->ni", axes.unasked[joints], loads)
    if not lost.any():
        return joints[:0], lost[:0]
    askew = min(2 * model.tolerance / extent(model.nodes), NEARLY_STRAIGHT[0]) if model.tolerance else 0  # by rounding
    refused = norm(lost) > 4 * max(STRAIGHT, askew) * norm(loads) + 1e-12 * largest(joint_loads)
    return joints[refused], lost[refused]


def check_loads_are_carried(structure: Structure, model: BareTruss, joint_loads: Array) -> None:
    axes, (joints, lost) = structure.axes, unheld_loads(structure, model, joint_loads)
    if not len(joints):
        return
    motion, direction = np.zeros_like(joint_loads), lost[0]
    motion[joints] = lost / largest(lost)
    if axes.normals is not None and abs(unit(direction) @ axes.normals[joints[0]]) > 0.5:
        cause = tr(
            "the load on {joints} acts along {direction}, out of the plane of the truss, and nothing holds it there."
        )
    else:
        cause = tr("the load on {joints} acts along {direction}, across the bars there, and nothing holds it that way.")
        if structure.runs and structure.runs.beam_count[joints].all():
            cause += " " + tr(
                "Add a bar there; or, if the member is to carry it in bending, put the force on the line instead."
            )
    words = cause.format(joints=model.name_joints(joints), direction=name_direction(direction))
    raise UnstableError(tr("The truss is a mechanism: {cause}").format(cause=words), joints, motion)


def check_moments_are_carried(structure: Structure, model: BareTruss, moments: Array | None) -> None:
    """A moment needs a joint with one rotation, and bars that resist turning that way."""
    if moments is None:
        return
    frame, is_carried = structure.frame, np.zeros(len(moments), bool)
    if frame:
        own = moments[frame.joint_of_group]
        is_carried[frame.joint_of_group] = norm(np.einsum("gij,gj->gi", frame.unasked, own)) <= 1e-2 * norm(own)
        is_carried &= np.bincount(frame.joint_of_group, minlength=len(moments)) == 1
    if len(joints := np.flatnonzero(moments.any(axis=1) & ~is_carried)):
        message = tr(
            "The truss is a mechanism: nothing takes the moment on {joints}. "
            "It needs a rigid joint or one continuous chord there, which cannot spin about that axis."
        )
        raise UnstableError(message.format(joints=model.name_joints(joints)), joints)


def explain_collapse(structure: Structure, model: BareTruss, unknowns: Array) -> UnstableError:
    """For a load that finds no equilibrium once one-way bars go slack and gaps open."""
    motion = structure.motion(unknowns)
    joints = np.flatnonzero(norm(motion) > 1e-3 * largest(motion))
    moved = np.abs(structure.stretch @ unknowns) > 1e-6 * largest(motion)
    bars, stops = np.flatnonzero(moved[: len(model.bars)]), np.unique(model.stops.node[moved[structure.first_stop :]])
    causes = [tr("slack in {bars}").format(bars=model.name_bars(bars))] if len(bars) else []
    causes += [tr("lift-off at {joints}").format(joints=model.name_joints(stops))] if len(stops) else []
    message = tr(
        "The truss becomes a mechanism under this load, so there is no solution: with {causes}, nothing holds {joints}."
    )
    words = message.format(causes=tr(" and ").join(causes), joints=model.name_joints(joints))
    error = UnstableError(words, joints, motion / largest(motion))
    error.is_collapse = True
    return error


def _rigid_motion(structure: Structure, model: BareTruss, joints: Array) -> tuple[str, Array] | None:
    """A way in which the supports let this connected part move as one body."""
    span = structure.axes.span
    restraints = (model.holds, model.springs, model.stops)
    at = np.concatenate([rows.node for rows in restraints])
    directions = np.vstack([rows.direction for rows in restraints])[np.isin(at, joints)]
    at = at[np.isin(at, joints)]
    motion = np.zeros_like(model.nodes)

    slides = _null_rows(directions @ span.T) @ span
    if len(slides):
        nearest_axis = norm(slides.T).argmax()
        motion[joints] = slide = unit(slides[:, nearest_axis] @ slides)
        cause = tr("{subject} can slide along {direction}. Hold a joint in that direction.")
        return cause.format(subject="{subject}", direction=name_direction(slide)), motion
    if len(span) == 1:
        return None

    turning = np.eye(3) if structure.axes.normal is None else structure.axes.normal[None]
    centre, size = model.nodes[joints].mean(axis=0), extent(model.nodes[joints])
    arms = (model.nodes - centre) / size
    held = np.hstack([directions @ span.T, np.cross(arms[at], directions) @ turning.T])
    if structure.frame and model.framing:
        clamps = model.framing.clamps.direction[structure.frame.clamp] @ turning.T
        held = np.vstack([held, np.pad(clamps, ((0, 0), (len(span), 0)))])
    for mix in _null_rows(held):
        shift, spin = mix[: len(span)] @ span, mix[len(span) :] @ turning
        motion[joints] = shift + np.cross(spin, arms[joints])
        if largest(structure.project @ motion.ravel()) < 1e-6:
            continue
        still = joints[norm(motion[joints]) < 1e-6]
        pivot = measures.place(centre + size * np.cross(spin, shift) / (spin @ spin))
        cause = tr("{subject} can turn about an axis along {direction} through {pivot}. Add a support away from it.")
        pivot = model.name_joints(still) if len(still) else pivot
        return cause.format(subject="{subject}", direction=name_direction(spin), pivot=pivot), motion
    return None


def _null_rows(matrix: Array) -> Array:
    values, vectors = np.linalg.eigh(matrix.T @ matrix)
    return vectors.T[values < 1e-14 * max(values[-1], 1)]


def _hinges(model: BareTruss, directions: Array, motion: Array) -> Array:
    """The joints at which the bars do not turn together, or else those that move."""
    count, ends = len(model.nodes), model.bars
    length = norm(end_differences(model.nodes, ends))
    turn = np.repeat(end_differences(motion, ends) / length[:, None], 2, axis=0)
    along, joint = np.repeat(directions, 2, axis=0), ends.ravel()
    inertia = sum_by(joint, np.eye(3) - along[:, :, None] * along[:, None, :], count) + 1e-12 * np.eye(3)
    spin = np.linalg.solve(inertia, sum_by(joint, np.cross(along, turn), count)[:, :, None])[:, :, 0]
    misfit = turn - np.cross(spin[joint], along)
    folding = np.sqrt(np.bincount(joint, dot(misfit, misfit), count))
    hinges = np.flatnonzero(folding > 1e-4 * largest(turn))
    return hinges if len(hinges) else np.flatnonzero(norm(motion) > 1e-3 * largest(motion))
