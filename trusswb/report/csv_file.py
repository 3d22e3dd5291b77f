"""Tables as CSV, with full digits and a decimal point."""

import csv
from pathlib import Path
from typing import Any

import numpy as np

from ..files.whole_file import replacing
from .tables.table import Column, Table


def as_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula, number or date.

    >>> [as_text(text) for text in ("Top chord", "=1+1", "1/2")]
    ['Top chord', "'=1+1", "'1/2"]
    """
    start = text.lstrip()[:1]
    coerced = (
        start.isdigit()
        or (start and start in "=+-@.,('#$")
        or text[:1] in ("\t", "\r")
        or text.lower() in ("true", "false")
    )
    return f"'{text}" if coerced else text


def _cell(column: Column, value: Any) -> str:
    if isinstance(value, str):
        return as_text(value)
    return "" if np.isnan(value) else f"{value / (column.scale.size if column.scale else 1) + 0.0:.12g}"


def write_csv(table: Table, path: str | Path) -> None:
    # The byte-order mark tells Excel that the file is UTF-8.
    with replacing(path) as draft, open(draft, "w", newline="", encoding="utf-8-sig") as file:
        writer = csv.writer(file)
        writer.writerow(as_text(column.heading) for column in table.columns)
        for row in [*map(table.row, range(len(table))), *table.totals]:
            writer.writerow(_cell(column, value) for column, value in zip(table.columns, row, strict=True))
