"""Result tables as columns of arrays. Text is made cell by cell, so a table of any size is ready at once."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isfinite
from typing import Any

import numpy as np

from ..core.errors import TrussError
from ..core.results.results import Results
from ..core.traffic.lane import Placement
from ..design.design import BarSet
from ..design.rules.choice import rule_for
from ..numerics.arrays import Array, norm
from ..text import tr
from .study import Study, View
from .units import Scale, UnitSystem

TEXT, COUNT = "text", "count"

MOST_POSITIONS = 2500  # bars; beyond, the position is found for the picked bar only

Columns = list[tuple[str, str, Any]]  # name, kind and values of each


@dataclass
class Column:
    name: str
    kind: str  # TEXT, COUNT or a kind of unit
    values: Array
    scale: Scale | None = None

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.scale.symbol}]" if self.scale and self.scale.symbol else self.name

    def text(self, value: Any) -> str:
        return value if isinstance(value, str) else self.scale.number(value) if self.scale else str(value)


@dataclass
class Table:
    title: str
    columns: list[Column]
    totals: list[list[Any]] = field(default_factory=list)  # rows that stay below the others
    notes: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def row(self, at: int) -> list[Any]:
        return [column.values[at] for column in self.columns]

    def texts(self, row: list[Any]) -> list[str]:
        return [column.text(value) for column, value in zip(self.columns, row, strict=True)]


def make_table(title: str, units: UnitSystem, columns: Sequence[tuple[str, str, Any]], totals: Any = ()) -> Table:
    """Columns of one kind share their unit and digits."""
    made = [
        Column(name, kind, np.asarray(values, dtype=object if kind == TEXT else None)) for name, kind, values in columns
    ]
    for kind in {column.kind for column in made} - {TEXT, COUNT}:
        alike = [column for column in made if column.kind == kind]
        scale = units.scale(kind, np.concatenate([column.values for column in alike]))
        for column in alike:
            column.scale = scale
    return Table(title, made, list(totals))


def _translated(words: Array) -> Array:
    meanings = {word: tr(word) if word else "" for word in set(words)}
    return (
        words
        if all(word == meaning for word, meaning in meanings.items())
        else np.array([meanings[w] for w in words], object)
    )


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
        columns += [(tr("Moment"), "moment", moment), (tr("Shear"), "force", view.bending("shear"))]
    if (torque := np.max([np.abs(each.torque) for each in view.members], axis=0)).max() > 1e-6 * moment.max():
        columns.append((tr("Torque"), "moment", torque))
    columns += [
        (tr("Stress"), "stress", view.envelope.stress.governing * loaded),
        (tr("Utilisation"), "percent", checks.utilisation),
        (tr("Mode"), TEXT, _translated(checks.mode)),
    ]
    if len(results.solution.design) > 1:
        columns.append((tr("Checked under"), TEXT, checks.combination))
    columns += [
        (tr("Check"), TEXT, _translated(checks.verdict)),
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
    return make_table(tr("Bars"), units, columns)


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


def cut_rows(length: Array, bar_sets: list[BarSet], set_of_bar: Array) -> tuple[list[tuple[str, str]], Array, Array]:
    """The kinds of stock, and for each bar its kind and its row in the cut list."""
    stock = list(dict.fromkeys(bar_set[1:] for bar_set in bar_sets))
    kind = np.array([stock.index(bar_set[1:]) for bar_set in bar_sets])[set_of_bar]
    step = 10.0 ** (np.floor(np.log10(length.max())) - 4)
    return stock, kind, np.unique(kind * 10**7 + np.round(length / step).astype(int), return_inverse=True)[1]


def cut_list(study: Study, view: View, units: UnitSystem) -> Table:
    """Lengths are from joint centre to joint centre."""
    results = study.results
    stock, kind, row = cut_rows(results.length, study.bar_sets, study.design.member_of_bar)
    _, first, count = np.unique(row, return_index=True, return_counts=True)
    names = np.array(stock, dtype=object)[kind[first]]
    columns: Columns = [
        (tr("Section"), TEXT, names[:, 0]),
        (tr("Material"), TEXT, names[:, 1]),
        (tr("Length"), "length", results.length[first]),
        (tr("Pieces"), COUNT, count),
        (tr("Total length"), "length", np.bincount(row, results.length)),
        (tr("Mass"), "mass", np.bincount(row, results.mass)),
    ]
    parts = [(*stock[at], kind == at) for at in np.unique(kind)] + [(tr("Total"), "", kind >= 0)]
    totals = [
        [*name, "", int(bars.sum()), results.length[bars].sum(), results.mass[bars].sum()] for *name, bars in parts
    ]
    table = make_table(tr("Cut list"), units, columns, totals)
    table.columns[2].scale = units.scale("length", results.length)
    return table


def buckling_table(study: Study, view: View, units: UnitSystem) -> Table:
    found = study.analyses.buckling(buckling_name(study, view))
    columns: Columns = [(tr("Mode"), COUNT, np.arange(len(found.factors)) + 1), (tr("Factor"), "", found.factors)]
    columns += [
        (tr("Under"), TEXT, [found.name] * len(found.factors)),
        (tr("Most at joint"), COUNT, norm(found.shapes).argmax(axis=1) + 1),
    ]
    if found.bows is not None and found.is_sideways is not None:
        bowing = norm(found.bows).max(axis=2)
        places = [
            tr("bar {numbers}").format(numbers=bars.argmax() + 1)
            if bars.max() > joints.max()
            else tr("joint {numbers}").format(numbers=joints.argmax() + 1)
            for bars, joints in zip(bowing, norm(found.shapes), strict=True)
        ]
        columns[-1] = (tr("Most at"), TEXT, places)
        if len(study.results.structure.span) == 2:
            columns.append((tr("Way"), TEXT, np.where(found.is_sideways, tr("sideways"), tr("in the plane"))))
    table = make_table(tr("Buckling"), units, columns)
    table.notes = [] if len(found.factors) else [tr("The truss cannot buckle as a whole under this load.")]
    return table


def buckling_name(study: Study, view: View) -> str | None:
    return view.name if view.name in study.results.solution.solved else None


def frequency_table(study: Study, view: View, units: UnitSystem) -> Table:
    found = study.analyses.modes()
    columns: Columns = [
        (tr("Mode"), COUNT, np.arange(len(found.frequencies)) + 1),
        (tr("Frequency"), "frequency", found.frequencies),
        (tr("Period"), "time", found.periods),
    ]
    columns += [
        (tr("Mass in {axis}").format(axis=axis), "percent", shares)
        for axis, shares in zip("XYZ", found.mass_shares.T, strict=True)
    ]
    table = make_table(tr("Frequencies"), units, columns)
    table.notes = found.notes
    return table


def bar_frequency_table(study: Study, view: View, units: UnitSystem) -> Table:
    own = study.analyses.bar_frequencies
    return make_table(
        tr("Bars' own frequencies"),
        units,
        [(tr("Bar"), COUNT, np.arange(len(own)) + 1), (tr("Frequency"), "frequency", own)],
    )


def working_table(study: Study, bar: int, units: UnitSystem) -> Table:
    """In the units of the formulas, whatever the user's are."""
    checks, lines = study.checks, study.checks.working(bar)
    values = [f"{line.value:.6g}".replace(".", units.point) + f" {line.unit}".rstrip() for line in lines]
    columns: Columns = [
        (tr("Clause"), TEXT, [tr(line.clause) for line in lines]),
        (tr("Formula"), TEXT, [line.formula for line in lines]),
        (tr("Value"), TEXT, values),
    ]
    index = study.design.member_of_bar[bar]
    _, section, material = study.bar_sets[index]
    parts = (
        section,
        material,
        tr(rule_for(checks.rule, study.design.members[index])),
        checks.of_bars.checked_under[bar],
    )
    return make_table(
        tr("Bar {number}").format(number=bar + 1) + ": " + ", ".join([*parts, tr(checks.verdict[bar])]), units, columns
    )


def table_or_reason(name: str, study: Study, view: View, units: UnitSystem) -> Table:
    """A truss with no mass has no frequencies. The table is then empty, and its note says why."""
    try:
        return TABLES[name](study, view, units)
    except TrussError as error:
        return Table("", [Column(tr("Mode"), COUNT, np.zeros(0, int))], notes=[str(error)])


TABLES = {
    "bars": bar_table,
    "joints": joint_table,
    "reactions": reaction_table,
    "cut list": cut_list,
    "buckling": buckling_table,
    "frequencies": frequency_table,
    "bar frequencies": bar_frequency_table,
}
