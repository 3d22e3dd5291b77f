"""The rows of a report table as filtered and sorted. Both work on whole arrays."""

import operator
import re
from typing import Any

import numpy as np

from ...numerics.arrays import Array
from ...report.tables.table import COUNT, TEXT, Table

COMPARISONS = {"<=": operator.le, ">=": operator.ge, "<": operator.lt, ">": operator.gt, "=": operator.eq}


class Rows:
    """`order` lists the table's rows that are shown. Its totals follow them."""

    def __init__(self, table: Table, wanted: str, sorted_by: int, descending: bool) -> None:
        self.table, self.order = table, _matching(table, wanted)
        if (sorted_by, descending) != (0, False) and 0 <= sorted_by < len(table.columns):
            keys = table.columns[sorted_by].values[self.order]
            if table.columns[sorted_by].kind == TEXT:
                ranks = {word: rank for rank, word in enumerate(sorted(set(keys)))}
                keys = np.fromiter(map(ranks.__getitem__, keys), int, len(keys))
            keys = np.where(np.isnan(keys), np.inf, keys)  # what is not checked counts as the worst
            self.order = self.order[np.argsort(-keys if descending else keys, kind="stable")]

    def __len__(self) -> int:
        return len(self.order) + len(self.table.totals)

    def values(self, column: int, start: int, stop: int) -> list[Any]:
        """Of one column, in the shown rows from start to stop."""
        totals = self.table.totals[max(start - len(self.order), 0) : max(stop - len(self.order), 0)]
        return [*self.table.columns[column].values[self.order[start:stop]].tolist(), *(row[column] for row in totals)]


def _matching(table: Table, text: str) -> Array:
    """Rows that hold the text, have that number, or meet a comparison such as 'force < -20' in the column's unit."""
    if not (text := text.strip().lower()):
        return np.arange(len(table))
    if match := re.fullmatch(r"(.+?)\s*(<=|>=|<|>|=)\s*(-?\d*[.,]?\d+)", text):
        named = [column for column in table.columns if column.kind != TEXT and match[1] in column.name.lower()]
        named = [column for column in named if column.name.lower() == match[1]] or named
        limit = float(match[3].replace(",", "."))
        tests = [
            COMPARISONS[match[2]](np.round(column.values / (column.scale.size if column.scale else 1), 9), limit)
            for column in named
        ]
        if tests:
            return np.flatnonzero(np.any(tests, axis=0))
    found = np.zeros(len(table), bool)
    for column in table.columns:
        if column.kind == TEXT:
            words = {word for word in set(column.values) if text in word.lower()}
            found |= np.fromiter(map(words.__contains__, column.values), bool, len(found)) if words else False
        elif column.kind == COUNT and text.isdecimal():
            found |= column.values == int(text)
    return np.flatnonzero(found)
