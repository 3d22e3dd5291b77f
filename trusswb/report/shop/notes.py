"""The drawing's tables and notes: what to cut, what it was checked for, and what others must provide."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ... import measures
from ...design.assumptions import asked_of_others, restraints_to_provide
from ...numerics.arrays import Array
from ...text import tr
from ..paper.blocks import Block, element, grid
from ..study import Study
from ..tables.cutting import cut_list, piece_table
from ..tables.table import TEXT, Columns, make_table
from ..units import UnitSystem
from .pen import measured
from .views import ELEVATION, END_VIEW, MOST_DRAWN, view_axes

MOST_SUPPORTS, MOST_COLUMNS, MOST_COMBINATIONS = 24, 6, 40


def cutting(study: Study, units: UnitSystem) -> list[Block]:
    """The ends are on the sketch of each piece."""
    table = (piece_table if len(study.results.bars) <= MOST_DRAWN else cut_list)(study.parts, units)
    empty = [column.name for column in table.columns if column.kind == TEXT and not any(column.values)]
    table = table.without([tr("First end"), tr("Second end"), tr("Twist"), *empty])
    note = tr(
        "Lengths are overall. The mass is that of the cut pieces and the plates. "
        "The card's {mass} is that of the bars alone, from joint centre to joint centre."
    ).format(mass=units.brief("mass", study.results.mass.sum()))
    return (
        element("h3", tr("Cut list"))
        + table.blocks()
        + element("small", note, "faint")
        + element("small", " ".join(table.notes))
    )


def reactions(study: Study, units: UnitSystem) -> list[Block]:
    """Of each case without factors, and the extremes of the combinations."""
    model, solved, names = study.results.model, study.results.solution.solved, list[str]()
    joints = model.supported_joints
    combined = np.array([reaction[joints] for _, reaction in study.view().reactions])
    joints = joints[order := np.sort(np.argsort(-np.abs(combined).max(axis=(0, 2)), kind="stable")[:MOST_SUPPORTS])]
    rows: list[Array] = []
    if len(combined) > 1:
        names = [tr("Greatest, combined"), tr("Least, combined")]
        rows = [combined.max(axis=0)[order], combined.min(axis=0)[order]]
    else:
        names, rows = [study.view().name], [combined[0, order]]
    for name in (name for name in model.cases if name in solved and len(solved) > 1 and not solved[name].moving):
        names, rows = [*names, name], [*rows, solved[name].reaction[joints]]
    values = np.array(rows)
    values[np.abs(values) <= study.view().force_noise] = 0
    columns: Columns = [
        (f"J{joints[at] + 1} R{'xyz'[axis]}", "force", values[:, at, axis])
        for at, axis in np.argwhere(np.abs(values).max(axis=0) > 0).tolist()
    ]
    blocks, units = element("h3", tr("Reactions")), units.with_one_unit("force", np.abs(values).max())
    for first in range(0, len(columns), MOST_COLUMNS):
        blocks += make_table("", units, [("", TEXT, names), *columns[first : first + MOST_COLUMNS]]).blocks()
    notes = [tr("They act on the truss, along the global axes. The cases have no factors.")]
    if len(joints) < len(model.supported_joints) or np.any(study.view().reaction_moments):
        notes.append(tr("The report has all reactions, with their moments."))
    return blocks + element("small", " ".join(notes), "faint")


def by_others(study: Study) -> list[Block]:
    if not (study.is_checked and study.is_loaded):
        return []
    basis = study.checks.held_as_asked
    lines = restraints_to_provide(basis) + asked_of_others(basis, measures.force)
    return element("h3", tr("Others must provide")) + element("small", " ".join(lines)) if lines else []


def checked_for(study: Study, inputs: Sequence[Sequence[str]]) -> list[Block]:
    """`inputs` has a row of name, place and values for each support, load and connection."""
    combinations = [
        (name, " + ".join(f"{factor:g} × {case}" for case, factor in factors.items()))
        for name, factors in study.results.model.combinations.items()
    ]
    blocks = element("h3", tr("Checked for these supports and loads"))
    blocks += grid([tr("Name"), tr("Acts on"), tr("Values")], inputs, [0, 1, 2])
    if combinations:
        blocks += grid([tr("Combination"), tr("Factors")], combinations[:MOST_COMBINATIONS], [0, 1])
    if len(combinations) > MOST_COMBINATIONS:
        blocks += element(
            "small", tr("The report has all {count} combinations.").format(count=len(combinations)), "faint"
        )
    return blocks


def setting_out(study: Study, details: list[list[int]], units: UnitSystem) -> list[Block]:
    """Two joints to a row."""
    views, joints = view_axes(study), study.kit.joints
    right, down = views[ELEVATION]
    ways = {tr("Along"): right} | ({tr("Back"): views[END_VIEW][0]} if END_VIEW in views else {}) | {tr("Up"): -down}
    places = study.results.nodes[joints] @ np.array(list(ways.values())).T
    numbers = {joint: str(number) for number, own in enumerate(details, 1) for joint in own}
    rows = [
        [f"J{joint + 1}", *(measured(each, units) for each in place), numbers.get(joint, "–")]
        for joint, place in zip(joints, (places - places.min(axis=0)).tolist(), strict=True)
    ]
    half, headings = (len(rows) + 1) // 2, [tr("Joint"), *ways, tr("Detail")]
    pairs = [one + other for one, other in zip(rows[:half], [*rows[half:], [""] * len(headings)], strict=False)]
    note = tr("The centres of the joints, from the left, the front and the lowest level of the elevation.")
    return element("h3", tr("Setting out")) + grid(headings * 2, pairs) + element("small", note, "faint")
