"""A table as columns of arrays. Text is made cell by cell, so a table of any size is ready at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...numerics.arrays import Array
from ...text import tr
from ..paper.blocks import Block, grid
from ..units import Scale, UnitSystem

TEXT, COUNT = "text", "count"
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

    def leading_with(self, names: Sequence[str], only: bool = False) -> Table:
        """The columns of those names first, as far as it has them."""
        present = [column.name for column in self.columns]
        order = [present.index(name) for name in names if name in present]
        order += [] if only else [at for at in range(len(present)) if at not in order]
        totals = [[row[at] for at in order] for row in self.totals]
        return replace(self, columns=[self.columns[at] for at in order], totals=totals)

    def without(self, names: Sequence[str]) -> Table:
        return self.leading_with([column.name for column in self.columns if column.name not in names], only=True)

    def blocks(self, rows: Array | None = None) -> list[Block]:
        return grid(
            [column.heading for column in self.columns],
            (self.texts(self.row(at)) for at in (range(len(self)) if rows is None else rows)),
            (at for at, column in enumerate(self.columns) if column.kind == TEXT),
            map(self.texts, self.totals),
        )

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


def translated(words: Array) -> Array:
    meanings = {word: tr(word) if word else "" for word in set(words)}
    return (
        words
        if all(word == meaning for word, meaning in meanings.items())
        else np.array([meanings[w] for w in words], object)
    )
