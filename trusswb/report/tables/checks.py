"""The tables of bar sets and connections, and a check worked line by line."""

from __future__ import annotations

from math import isfinite

import numpy as np

from ...design.codes.choice import rule_for
from ...design.codes.member import GIVEN, HEADING, Line
from ...design.verdict.ratings import Ratings
from ...numerics.arrays import Array, largest_of_each
from ...text import tr
from ..formulas import substituted
from ..study import Study, View
from ..units import UnitSystem
from .table import COUNT, TEXT, Columns, Table, make_table, translated

MOST_DETAILS = 300  # joints; beyond, the detail is found for the picked joint only
KINDS = {
    "N": "force",
    "N·mm": "moment",
    "mm": "length",
    "mm²": "area",
    "mm³": "modulus",
    "mm⁴": "inertia",
    "mm⁶": "warping",
    "MPa": "stress",
    "N/mm": "stiffness",
}


def most_used_bars(study: Study) -> Array:
    """Of each bar set that has bars. One that is not checked counts as the most used."""
    sets = study.design.member_of_bar
    first_of_equals = np.nan_to_num(study.checks.utilisation, nan=1) - 1e-9 * np.linspace(0, 1, len(sets))
    return largest_of_each(np.unique(sets), sets, first_of_equals)


def bar_set_table(study: Study, view: View, units: UnitSystem) -> Table:
    results, sets, worst = study.results, study.design.member_of_bar, most_used_bars(study)
    used, names = sets[worst], np.array(study.bar_sets, dtype=object)[sets[worst]]
    columns: Columns = [
        (tr("Bar set"), TEXT, names[:, 0]),
        (tr("Section"), TEXT, names[:, 1]),
        (tr("Length"), "total length", np.bincount(sets, results.length)[used]),
        (tr("Mass"), "mass", np.bincount(sets, results.mass)[used]),
        (tr("Utilisation"), "percent", study.checks.utilisation[worst]),
        (tr("Mode"), TEXT, translated(study.checks.mode[worst])),
        (tr("Bar"), COUNT, worst + 1),
        (tr("Material"), TEXT, names[:, 2]),
    ]
    total = [tr("Total"), "", results.length.sum(), results.mass.sum(), "", "", "", ""]
    return make_table(tr("Bar sets"), units, columns, [total])


def connection_table(study: Study, view: View, units: UnitSystem) -> Table:
    ratings = study.checks.of_joints
    joined = {joint: each for each in study.checks.joined for joint in each.joints.tolist()}
    joints = np.array(sorted(joined), int)
    is_worded = len(joints) <= MOST_DETAILS
    columns: Columns = [
        (tr("Joint"), COUNT, joints + 1),
        (tr("Utilisation"), "percent", ratings.utilisation[joints]),
        (tr("Mode"), TEXT, translated(ratings.mode[joints])),
        (tr("Detail"), TEXT, [joined[joint].detail(joint) if is_worded else "" for joint in joints.tolist()]),
        (tr("Check"), TEXT, translated(ratings.verdict[joints])),
        (tr("Checked under"), TEXT, ratings.checked_under[joints]),
        (tr("Kind"), TEXT, [tr(joined[joint].connection.kind) for joint in joints.tolist()]),
    ]
    return make_table(tr("Connections"), units, columns)


def working_table(study: Study, bar: int, units: UnitSystem) -> Table:
    index = study.design.member_of_bar[bar]
    _, section, material = study.bar_sets[index]
    rule = tr(rule_for(study.checks.rule, study.design.members[index]))
    return _worked(
        tr("Bar {number}").format(number=bar + 1), study.checks.of_bars, bar, [section, material, rule], units
    )


def joint_working_table(study: Study, joint: int, units: UnitSystem) -> Table:
    details = [each.detail(joint) for each in study.checks.joined if joint in each.joints]
    return _worked(tr("Joint {number}").format(number=joint + 1), study.checks.of_joints, joint, details, units)


def _worked(name: str, ratings: Ratings, place: int, about: list[str], units: UnitSystem) -> Table:
    """Its title is the result, and its first row the line that governs. Given values stand in the formulas."""

    def shown(value: float, unit: str) -> str:
        return units.brief(KINDS[unit], value) if unit in KINDS else f"{units.brief('', value)} {unit}".strip()

    lines, used = ratings.working(place), ratings.utilisation[place]
    rows = [
        (tr(line.clause), line.formula, shown(line.value, line.unit), numbers)
        if line.clause != HEADING
        else ("", line.formula, "", "")
        for line, numbers in zip(lines, substituted(lines, shown), strict=True)
    ]
    governing = [at for at, line in enumerate(lines) if not line.unit and used > 0 and abs(line.value - used) < 1e-9]
    first = next((at for at in governing if rows[at][3]), governing[0] if governing else None)
    kept = [row for row, line in zip(rows, lines, strict=True) if _is_telling(line)]
    result = [tr(ratings.verdict[place])]
    if isfinite(used):
        result = [f"{units.text('percent', used)}, {result[0]}", tr(ratings.mode[place])]
    if first is not None:
        kept = [rows[first], ("", tr("Step by step:"), "", ""), *kept]
        result[-1] = rows[first][0] if result[-1] in rows[first][0] else f"{result[-1]}, {rows[first][0]}"
    headings = tr("Clause"), tr("Formula"), tr("Value"), tr("With numbers")
    title = f"{name}: " + ". ".join(filter(None, result))
    table = make_table(
        title, units, [(heading, TEXT, [row[at] for row in kept]) for at, heading in enumerate(headings)]
    )
    table.notes = [", ".join(filter(None, [*about, ratings.checked_under[place]]))]
    return table


def _is_telling(line: Line) -> bool:
    return line.clause == HEADING or (line.clause != GIVEN and isfinite(line.value) and line.value != 0)
