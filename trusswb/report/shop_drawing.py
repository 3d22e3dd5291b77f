"""The four parts of a drawing on an A3 page, in millimetres."""

from __future__ import annotations

from collections.abc import Mapping
from datetime import date

import numpy as np

from ..design.assumptions import asked_of_others
from ..numerics.arrays import Array
from ..text import marked, tr
from .elevation import MOST_DRAWN, elevation
from .paper.blocks import FAILS, Block, bullets, element, grid
from .paper.pages import stacked
from .paper.sheet import Sheet
from .study import Study
from .tables.cutting import cut_list, piece_table
from .tables.table import TEXT, Columns, make_table
from .units import UnitSystem

PAGE = (420.0, 297.0)
ELEVATION, CUT_LIST, REACTIONS, TITLES = (
    marked("Elevation"),
    marked("Cut list"),
    marked("Reactions"),
    marked("Title block"),
)
# Left, top, width and height.
PLACES = {
    ELEVATION: (24.0, 14.0, 382.0, 150.0),
    CUT_LIST: (24.0, 166.0, 215.0, 117.0),
    REACTIONS: (246.0, 166.0, 160.0, 62.0),
    TITLES: (246.0, 230.0, 160.0, 53.0),
}
MOST_SUPPORTS = 8


def drawing_parts(
    study: Study | None, title: str, status: str, credits: Mapping[str, str], units: UnitSystem
) -> dict[str, Sheet]:
    """With no result they are blank, and the title block says why."""
    parts = {name: Sheet(*place[2:]) for name, place in PLACES.items()}
    rows = [(tr("Truss"), title, tr("Date"), str(date.today())), (tr("Project"), credits["project"], tr("Scale"), "–")]
    rows.append((tr("Made by"), credits["author"], tr("Reviewed by"), " " * 20))
    verdict = element("p", tr("Not for building. {status}").format(status=status), FAILS)
    if study is not None:
        parts[ELEVATION], scale = elevation(study, *PLACES[ELEVATION][2:], units)
        rows[1] = (*rows[1][:3], f"1 : {scale:g} (A3)")
        _fill(parts[CUT_LIST], _cut_list(study, units))
        _fill(parts[REACTIONS], _reactions(study, units))
        words = [study.checks.summary if study.is_loaded else tr("No load acts on the truss."), *study.warnings]
        verdict = element("p", " ".join(words), study.tone)
    _fill(parts[TITLES], verdict + grid([], rows, range(4), style="titles"), from_bottom=True)
    return parts


def _fill(sheet: Sheet, blocks: list[Block], from_bottom: bool = False) -> None:
    """As large as they fit."""
    for scale in 1.15 * 0.9 ** np.arange(20):
        if scale * (content := stacked(blocks, sheet.width / scale)).height <= sheet.height:
            break
    sheet.place(content, 0, (sheet.height - scale * content.height) * from_bottom, scale)


def _cut_list(study: Study, units: UnitSystem) -> list[Block]:
    table = (piece_table if len(study.results.bars) <= MOST_DRAWN else cut_list)(study.parts, units)
    note = tr(
        "Lengths are overall, and angles are from a square cut. Twist lies between the long sides of the two ends."
    )
    return element("h3", tr(CUT_LIST)) + table.blocks() + element("p", note, "faint") + bullets(table.notes)


def _reactions(study: Study, units: UnitSystem) -> list[Block]:
    """Of each case without factors, and the extremes of the combinations."""
    model, solved, names = study.results.model, study.results.solution.solved, list[str]()
    joints = model.supported_joints
    combined = np.array([reaction[joints] for _, reaction in study.view().reactions])
    joints = joints[order := np.sort(np.argsort(-np.abs(combined).max(axis=(0, 2)), kind="stable")[:MOST_SUPPORTS])]
    rows: list[Array] = []
    for name in (name for name in model.cases if name in solved and len(solved) > 1 and not solved[name].moving):
        names, rows = [*names, name], [*rows, solved[name].reaction[joints]]
    if len(combined) > 1:
        names, rows = (
            [*names, tr("Greatest, combined"), tr("Least, combined")],
            [*rows, combined.max(axis=0)[order], combined.min(axis=0)[order]],
        )
    else:
        names, rows = [*names, study.view().name], [*rows, combined[0, order]]
    values = np.array(rows)
    values[np.abs(values) <= study.view().force_noise] = 0
    columns: Columns = [("", TEXT, names)]
    for at, axis in np.argwhere(np.abs(values).max(axis=0) > 0).tolist():
        columns.append((f"J{joints[at] + 1} R{'xyz'[axis]}", "force", values[:, at, axis]))
    notes = [tr("They act on the truss, along the global axes. The cases have no factors.")]
    notes += asked_of_others(study.checks.basis, lambda force: units.text("force", force))
    if len(joints) < len(model.supported_joints) or np.any(study.view().reaction_moments):
        notes.append(tr("The report has all reactions, with their moments."))
    return (
        element("h3", tr(REACTIONS)) + make_table("", units, columns).blocks() + element("p", " ".join(notes), "faint")
    )
