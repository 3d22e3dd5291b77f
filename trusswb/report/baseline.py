"""A state of a truss that is kept, to see what later edits do."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics.arrays import Array
from ..numerics.proximity import PointIndex
from ..text import tr
from .headlines import Headline, key_figures
from .study import Study, View
from .tables import table_or_reason
from .tables.table import Column, Table
from .units import METRIC, UnitSystem

# For each table: the column that names its rows, unless they are bars or joints.
COMPARED = {"bars": None, "joints": None, "connections": None, "bar sets": 0}


class Baseline:
    def __init__(self, study: Study, label: str = "") -> None:
        """`label` is that of the variant that it is."""
        self.study, self.label = study, label

    def _view(self, view: View) -> View | None:
        return self.study.view(view.name) if view.name in self.study.view_names else None

    def _rows(self, study: Study, of_bars: bool) -> Array:
        """For each bar or joint of the study, the one that it was, or −1. They are told by their joining or place."""
        old, new = self.study.results, study.results
        if np.array_equal(old.bars, new.bars) and len(old.nodes) == len(new.nodes):
            return np.arange(len(new.bars if of_bars else new.nodes))
        joints = PointIndex(old.nodes).nearest(new.nodes, 0.01 * new.length.min())
        if not of_bars:
            return joints
        numbers = {frozenset(pair): bar for bar, pair in enumerate(old.bars.tolist())}
        return np.array([numbers.get(frozenset(pair), -1) for pair in joints[new.bars].tolist()])

    def force_change(self, study: Study, view: View) -> Array:
        """Of each bar's governing force. NaN for a bar or a case that is new."""
        old = self._view(view)
        if old is None:
            return np.full(len(study.results.bars), np.nan)
        before = np.append(old.envelope.force.governing, np.nan)[self._rows(study, True)]
        change = view.envelope.force.governing - before
        return np.where(np.abs(change) <= view.force_noise, 0, change)

    def changes(self, view: View, figures: list[Headline], units: UnitSystem) -> list[str]:
        """In words, for each of the key figures."""
        old = self._view(view)
        before = (
            {line.key: line.value for line in key_figures(self.study, old, self.study.shows_verdict)} if old else {}
        )
        return [_in_words(line, line.value - before.get(line.key, np.nan), units) for line in figures]

    def with_changes(self, name: str, table: Table, study: Study, view: View) -> Table:
        """Each column of force, displacement, utilisation or mass is followed by its change."""
        if name not in COMPARED or (old_view := self._view(view)) is None:
            return table
        old = table_or_reason(name, self.study, old_view, METRIC)
        keys = table.columns[0].values
        if COMPARED[name] is None:
            keys = self._rows(study, name == "bars")[keys - 1] + 1
        places = {key: at for at, key in enumerate(old.columns[0].values.tolist())}
        rows = np.array([places.get(key, -1) for key in keys.tolist()], int)
        before = {column.name: column.values for column in old.columns}
        wanted = (
            tr("Force"),
            tr("Least force"),
            tr("Greatest force"),
            tr("Displacement"),
            tr("Utilisation"),
            tr("Mass"),
        )
        columns, totals = [], [list[object]() for _ in table.totals]
        for at, column in enumerate(table.columns):
            added = [column]
            if column.name in wanted and column.name in before:
                change = column.values - np.append(before[column.name], np.nan)[rows]
                added.append(Column("Δ", column.kind, change, column.scale))
            columns += added
            for total, own in zip(totals, table.totals, strict=True):
                total += [own[at], ""][: len(added)]
        return replace(table, columns=columns, totals=totals)


def _in_words(line: Headline, change: float, units: UnitSystem) -> str:
    number = units.scale(line.kind, float(line.value or change)).number(abs(change))
    if np.isnan(change) or not number.strip("0.,"):
        return "–" if np.isnan(change) else "="
    return ("+" if change > 0 else "−") + number
