"""Result tables as columns of arrays. Text is made cell by cell, so a table of any size is ready at once."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..numerics.arrays import Array, norm
from ..text import tr
from .study import Study, View
from .units import Scale, UnitSystem

TEXT, COUNT = "text", "count"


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

    def __len__(self) -> int:
        return len(self.columns[0].values)

    def row(self, at: int) -> list[Any]:
        return [column.values[at] for column in self.columns]

    def texts(self, row: list[Any]) -> list[str]:
        return [column.text(value) for column, value in zip(self.columns, row, strict=True)]


def make_table(title: str, units: UnitSystem, columns: list[tuple[str, str, Any]], totals: Any = ()) -> Table:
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
    columns = [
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


def joint_table(study: Study, view: View, units: UnitSystem) -> Table:
    nodes, (moved, worst) = study.results.nodes, view.joint_displacement
    columns = [(tr("Joint"), COUNT, np.arange(len(nodes)) + 1)]
    columns += [(axis, "length", values) for axis, values in zip("XYZ", nodes.T, strict=True)]
    columns += [(f"u{axis}", "displacement", values) for axis, values in zip("xyz", moved.T, strict=True)]
    columns.append((tr("Displacement"), "displacement", norm(moved)))
    if view.is_envelope:
        columns.append((tr("Governing"), TEXT, np.array(view.envelope.names, dtype=object)[worst]))
    return make_table(tr("Joints"), units, columns)


def reaction_table(study: Study, view: View, units: UnitSystem) -> Table:
    """Reactions of different combinations never act together, so an envelope lists each with its own totals."""
    joints = study.results.model.supported_joints
    forces = np.vstack([each.reaction[joints] for each in view.members])
    forces[np.abs(forces) <= view.force_noise] = 0
    columns = [(tr("Joint"), COUNT, np.tile(joints + 1, len(view.members)))]
    columns += [(f"R{axis}", "force", values) for axis, values in zip("xyz", forces.T, strict=True)]
    columns.append((tr("Resultant"), "force", norm(forces)))
    if len(study.results.gap_nodes):
        states = [
            ", ".join(tr("closed") if closed else tr("open") for closed in each.gap_closed[each.gap_nodes == joint])
            for each in view.members
            for joint in joints
        ]
        columns.append((tr("Gap"), TEXT, np.array(states)))
    padding = [""] * (len(columns) - 5)
    if view.is_envelope:
        columns.append((tr("Combination"), TEXT, np.repeat(view.envelope.names, len(joints))))
    totals = []
    for each in view.members:
        held, applied = each.reaction.sum(axis=0), each.applied_load.sum(axis=0)
        for name, total in ((tr("Total"), held), (tr("Applied load"), applied), (tr("Balance"), held + applied)):
            total = np.where(np.abs(total) <= view.force_noise, 0, total)
            totals.append([name, *total.tolist(), float(norm(total)), *padding, *[each.name] * view.is_envelope])
    return make_table(tr("Reactions"), units, columns, totals)


def cut_list(study: Study, view: View, units: UnitSystem) -> Table:
    """Lengths are from joint centre to joint centre."""
    results = study.results
    stock = list(dict.fromkeys(bar_set[1:] for bar_set in study.bar_sets))
    kind = np.array([stock.index(bar_set[1:]) for bar_set in study.bar_sets])[study.design.member_of_bar]
    step = 10.0 ** (np.floor(np.log10(results.length.max())) - 4)
    _, first, row, count = np.unique(
        kind * 10**7 + np.round(results.length / step).astype(int),
        return_index=True,
        return_inverse=True,
        return_counts=True,
    )
    names = np.array(stock, dtype=object)[kind[first]]
    columns = [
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


TABLES = {"bars": bar_table, "joints": joint_table, "reactions": reaction_table, "cut list": cut_list}
