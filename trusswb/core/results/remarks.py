"""Notes, which say what was assumed, and warnings, which say that the numbers may mislead."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...numerics.arrays import dot, end_differences, extent, largest, norm, sum_by
from ...text import listed, tr
from ..bare_truss import BareTruss
from ..bars import Elements
from ..geometry.section_axes import leaning_posts
from ..loads import idle_loads
from ..model import Model
from ..structure.axes import JointAxes
from .state import State

if TYPE_CHECKING:
    from ..structure.unknowns import Structure

LARGE_TURN = 0.05  # movement of one end of a bar against the other, per length
LARGE_DISPLACEMENT = 0.02  # of the size of the truss
LARGE_SECOND_ORDER = 0.1  # of the total load
INACCURATE = 1e-6


def model_remarks(model: Model, elements: Elements, structure: Structure) -> tuple[list[str], list[str]]:
    axes, runs = structure.axes, structure.runs
    notes: list[str] = []
    warnings = list(model.warnings)
    if runs and len(axes.span) > 1:
        if runs.beams:
            note = tr("Nothing braces {joints} sideways, so the bars in line there count as one member.")
            notes.append(note.format(joints=model.name_joints(runs.beam_count.nonzero()[0])))
        if len(runs.exposed):
            note = tr("Nothing holds {joints} across the bars there, so that direction was held without being asked.")
            notes.append(note.format(joints=model.name_joints(runs.exposed)))
    warnings += kink_warnings(model, axes)
    if len(structure.drawn_span) == 2 and len(structure.span) == 3:
        notes.append(tr("A load or a skew section takes the truss out of its plane, so it was solved in space."))
    if model.keeps_plane:
        notes.append(tr("Alone it would not stand in space, so it was solved as held in its plane at every joint."))
    if model.framing is not None and len(posts := leaning_posts(model, elements.direction)):
        note = tr("The section of {bars} was turned to face the way that it leans. Roll turns it back.")
        notes.append(note.format(bars=model.name_bars(posts)))
    if model.framing is not None and len(model.framing.clamps):
        acting = structure.frame.joint_of_group if structure.frame else np.zeros(0, int)
        if len(idle := np.setdiff1d(model.framing.clamps.node, acting)):
            warning = tr("The support of {joints} holds nothing against turning, since the bars are pinned there.")
            warnings.append(warning.format(joints=model.name_joints(idle)))
    if len(axes.leaning):
        warning = tr("The support of {joints} leans out of the plane of the truss. Only its part in the plane acts.")
        warnings.append(warning.format(joints=model.name_joints(axes.leaning)))
    if len(elements.tapered) and elements.stiffness_error.any():
        note = tr("Classic linear elements make tapered bars up to {percent:.3g}% stiffer than they are.")
        notes.append(note.format(percent=100 * elements.stiffness_error.max()))
    used = {case for factors in model.combinations.values() for case in factors}
    if model.combinations and (unused := [name for name in model.cases if name not in used]):
        warnings.append(tr("No combination includes the load case {cases}.").format(cases=listed(unused)))
    warnings += idle_loads(model, model.cases.values())
    return notes, warnings


def load_notes(results: State) -> list[str]:
    notes = []
    if results.loading.bends_bars and not results.structure.frame:
        notes.append(tr("Loads across bars were taken to their joints, and bend the bars between them."))
    if len(results.loose_joints):
        note = tr(
            "Slack bars or open gaps leave {joints} loose. The forces are unique, but these displacements are not."
        )
        notes.append(note.format(joints=results.model.name_joints(results.loose_joints)))
    return notes


def load_warnings(results: State, large: bool) -> list[str]:
    warnings = []
    if results.force_error > INACCURATE:
        warning = tr("The solve lost accuracy: forces may be off by {percent:.1g}% of the largest.")
        warnings.append(warning.format(percent=100 * results.force_error))
    if not large and _beyond_linear_theory(results):
        joint = np.array([norm(results.displacement).argmax()])
        warning = tr(
            "Displacements are too large for linear theory, most of all at {joint}. "
            "Do not rely on the forces: switch on large displacements."
        )
        warnings.append(warning.format(joint=results.model.name_joints(joint)))
    return warnings


def _beyond_linear_theory(results: State) -> bool:
    model, elements, moved = results.model, results.elements, results.displacement
    if norm(moved).max() > LARGE_DISPLACEMENT * extent(model.nodes):
        return True
    relative = end_differences(moved, model.bars) / elements.length[:, None]
    if norm(relative).max() > LARGE_TURN:
        return True
    total = norm(results.loading.joint_loads).sum() + elements.stiffness @ np.abs(results.loading.free_stretch)
    if not total:
        return False
    # In a shallow truss even a small turn of the bars changes what their forces carry.
    turned = results.axial_force[:, None] * (relative - dot(relative, elements.direction)[:, None] * elements.direction)
    unbalanced = sum_by(model.bars[:, 0], turned, len(moved)) - sum_by(model.bars[:, 1], turned, len(moved))
    return bool(largest(results.structure.project @ unbalanced.ravel()) > LARGE_SECOND_ORDER * total)


def kink_warnings(model: BareTruss, axes: JointAxes) -> list[str]:
    warning = tr(
        "The bars at {joints} are nearly in line or in one plane, but not quite. "
        "That is a hinge, and changes the forces. If it is meant to be straight, "
        "correct the coordinates or raise JoinTolerance."
    )
    return [warning.format(joints=model.name_joints(axes.kinked))] if len(axes.kinked) else []
