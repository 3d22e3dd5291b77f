"""The tables of bars, joints and reactions. Spreadsheets refer to their cells, so a new column goes last."""

from __future__ import annotations

from math import isfinite

import numpy as np

from ...core.results.results import Results
from ...core.traffic.lane import Placement
from ...numerics.arrays import norm
from ...text import tr
from ..study import Study, View
from ..units import UnitSystem
from .table import COUNT, TEXT, Columns, Table, make_table, translated

MOST_POSITIONS = 2500  # bars; beyond, the position is found for the picked bar only


def bar_table(study: Study, view: View, units: UnitSystem) -> Table:
    results, checks, force = view.members[0], study.checks, view.envelope.force
    sets = np.array(study.bar_sets, dtype=object)[study.design.member_of_bar]
    loaded = ~view.unloaded
    columns: Columns = [
        (tr("Bar"), COUNT, np.arange(len(sets)) + 1),
        (tr("From"), COUNT, results.bars[:, 0] + 1),
        (tr("To"), COUNT, results.bars[:, 1] + 1),
        (tr("Length"), "length", results.length),
    ]
    if view.is_envelope or (force.least != force.greatest).any():
        columns += [
            (tr("Least force"), "force", force.least * loaded),
            (tr("Greatest force"), "force", force.greatest * loaded),
        ]
    else:
        columns.append((tr("Force"), "force", force.greatest * loaded))
    if view.is_envelope:
        columns.append((tr("Governing"), TEXT, np.where(loaded, force.governing_in, "")))
    if view.has_traffic and len(sets) <= MOST_POSITIONS:
        columns.append((tr("Traffic"), TEXT, _worst_positions(view, units)))
    if (moment := view.bending("moment")).any():
        columns.append((tr("Moment"), "moment", moment))
    columns += [
        (tr("Stress"), "stress", view.envelope.stress.governing * loaded),
        (tr("Utilisation"), "percent", checks.utilisation),
        (tr("Mode"), TEXT, translated(checks.mode)),
    ]
    if len(results.solution.design) > 1:
        columns.append((tr("Checked under"), TEXT, checks.combination))
    columns += [
        (tr("Check"), TEXT, translated(checks.verdict)),
        (tr("Strain"), "strain", view.envelope.strain.governing * loaded),
    ]
    if not view.is_envelope:
        columns += [
            (tr("Elongation"), "displacement", results.elongation),
            (tr("Energy"), "energy", view.strain_energy),
        ]
    if results.model.behaviour.any():
        columns.append((tr("State"), TEXT, np.where(view.slack, tr("slack"), "")))
    if results.stiffness_error.any():
        columns.append((tr("Too stiff by"), "percent", results.stiffness_error))
    columns += [(tr("Bar set"), TEXT, sets[:, 0]), (tr("Section"), TEXT, sets[:, 1])]
    if moment.any():
        columns.append((tr("Shear"), "force", view.bending("shear")))
    if (torque := np.max([np.abs(each.torque) for each in view.members], axis=0)).max() > 1e-6 * moment.max():
        columns.append((tr("Torque"), "moment", torque))
    if moment.any() and results.structure.frame and not view.is_envelope:
        columns += _at_the_ends(view)
    return make_table(tr("Bars"), units, columns)


def _at_the_ends(view: View) -> Columns:
    """Signed. Of the values that second order leaves open, the one that is largest in size."""
    results = view.members[0]
    columns: Columns = []
    for quantity, kind, names in (("moment", "moment", ("My", "Mz")), ("shear", "force", ("Vz", "Vy"))):
        one, other = view.signed(quantity, np.arange(len(results.bars)), np.array([0.0, 1.0]))
        values = np.where(np.abs(one) > np.abs(other), one, other)
        values[np.abs(values) <= 1e-6 * np.abs(values).max()] = 0
        for plane in (plane for plane in (0, 1) if values[:, plane].any()):
            titles = tr("{name} at From"), tr("{name} at To")
            columns += [
                (title.format(name=names[plane]), kind, values[:, plane, end]) for end, title in enumerate(titles)
            ]
    return columns


def describe_placement(placement: Placement, units: UnitSystem) -> str:
    return "; ".join(
        tr("front axle at {place} {way}").format(
            place=units.text("length", round(each.front, 3)), way="→" if each.heading > 0 else "←"
        )
        if isfinite(each.front)
        else tr("no vehicle")
        for each in placement.values()
    )


def worst_placement(view: View, bar: int) -> tuple[Results, Placement]:
    """The member that gives the bar its largest force, and where its traffic then stands."""
    force = view.envelope.force
    results = view.members[view.envelope.names.index(force.governing_in[bar])]
    return results, results.moving.worst_for_bar(bar, 1 if force.governing[bar] >= 0 else -1) if results.moving else {}


def _worst_positions(view: View, units: UnitSystem) -> list[str]:
    return [
        "" if idle else describe_placement(worst_placement(view, bar)[1], units)
        for bar, idle in enumerate(view.unloaded)
    ]


def joint_table(study: Study, view: View, units: UnitSystem) -> Table:
    nodes, (moved, worst) = study.results.nodes, view.joint_displacement
    columns: Columns = [(tr("Joint"), COUNT, np.arange(len(nodes)) + 1)]
    columns += [(axis, "length", values) for axis, values in zip("XYZ", nodes.T, strict=True)]
    columns += [(f"u{axis}", "displacement", values) for axis, values in zip("xyz", moved.T, strict=True)]
    columns.append((tr("Displacement"), "displacement", norm(moved)))
    if view.is_envelope:
        columns.append((tr("Governing"), TEXT, np.array(view.envelope.names, dtype=object)[worst]))
    if np.nan_to_num(study.checks.restraint_forces).any():
        columns.append((tr("Sideways restraint"), "force", study.checks.restraint_forces))
    if study.results.structure.frame and not view.is_envelope:
        turns = zip("xyz", view.members[0].rotation.T, strict=True)
        columns += [(f"θ{axis}", "rotation", values) for axis, values in turns if np.nan_to_num(values).round(12).any()]
    return make_table(tr("Joints"), units, columns)


def reaction_table(study: Study, view: View, units: UnitSystem) -> Table:
    """Reactions of different combinations never act together, so an envelope lists each with its own totals."""
    joints = study.results.model.supported_joints
    forces = np.vstack([reaction[joints] for _, reaction in view.reactions])
    forces[np.abs(forces) <= view.force_noise] = 0
    columns: Columns = [(tr("Joint"), COUNT, np.tile(joints + 1, len(view.reactions)))]
    columns += [(f"R{axis}", "force", values) for axis, values in zip("xyz", forces.T, strict=True)]
    columns.append((tr("Resultant"), "force", norm(forces)))
    if study.results.structure.frame and len(study.results.structure.frame.clamp):
        moments = np.vstack([each[joints] for each in view.reaction_moments])
        moments[np.abs(moments) <= view.force_noise * study.results.length.max()] = 0
        columns += [(f"M{axis}", "moment", values) for axis, values in zip("xyz", moments.T, strict=True)]
    if len(study.results.gap_nodes) and not view.has_traffic:
        states = [
            ", ".join(tr("closed") if closed else tr("open") for closed in each.gap_closed[each.gap_nodes == joint])
            for each in view.members
            for joint in joints
        ]
        columns.append((tr("Gap"), TEXT, np.array(states)))
    padding = [""] * (len(columns) - 5)
    if view.is_envelope:
        columns.append((tr("Combination"), TEXT, np.repeat([name for name, _ in view.reactions], len(joints))))
    totals = []
    for each in (each for each in view.members if each.moving is None):
        held, applied = each.reaction.sum(axis=0), each.applied_load.sum(axis=0)
        for name, total in ((tr("Total"), held), (tr("Applied load"), applied), (tr("Balance"), held + applied)):
            total = np.where(np.abs(total) <= view.force_noise, 0, total)
            totals.append([name, *total.tolist(), float(norm(total)), *padding, *[each.name] * view.is_envelope])
    return make_table(tr("Reactions"), units, columns, totals)
