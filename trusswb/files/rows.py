"""One line of a deck or a table: its cells, its place in the file, and the numbers in it."""

from __future__ import annotations

import re
from dataclasses import dataclass
from math import isfinite
from numbers import Integral
from pathlib import Path

from ..core.errors import ModelError
from ..text import tr

LARGEST_NUMBER = 1e30  # products of a few such numbers still fit a float


def place_in(path: Path, line: int) -> str:
    return tr("{name}, line {line}").format(name=path.name, line=line)


@dataclass
class Row:
    """A table has a `decimal_mark`, and may group its thousands. A deck has none: its numbers are Fortran's."""

    place: str
    cells: list[str]
    decimal_mark: str = ""
    line: int = 0

    def error(self, cause: str) -> ModelError:
        return ModelError(f"{self.place}: {cause}")

    def text(self, at: int) -> str:
        return self.cells[at].upper() if at < len(self.cells) else ""

    def number(self, at: int, default: float | None = None, heading: str = "") -> float:
        if not self.text(at) and default is not None:
            return default
        text = self.cells[at] if at < len(self.cells) else ""
        value = as_number(text, self.decimal_mark)
        if value is None:
            name = heading or tr("entry {number}").format(number=at + 1)
            raise self.error(tr('{name} must be a number, not "{text:.40}".').format(name=name, text=text))
        return value

    def whole(self, at: int, default: int | None = None) -> int:
        if not (value := float(self.number(at, default))).is_integer():
            raise self.error(
                tr('entry {number} must be a whole number, not "{text:.40}".').format(number=at + 1, text=self.text(at))
            )
        return int(value)


def as_number(text: str, decimal_mark: str = "") -> float | None:
    """
    >>> as_number("1.5D3"), as_number("1.200,5", ","), as_number("1,5", ".")
    (1500.0, 1200.5, None)
    """
    plain = _ungrouped(text, decimal_mark) if decimal_mark else text.upper().replace("D", "E")
    try:
        value = float(plain)
    except ValueError:
        return None
    return value if isfinite(value) and abs(value) <= LARGEST_NUMBER and "_" not in plain else None


def _ungrouped(text: str, point: str) -> str:
    plain, group = re.sub(r"[\s'’]", "", text).replace("−", "-"), "." if point == "," else ","
    if re.fullmatch(rf"[-+]?[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{point}\d*)?", plain):
        plain = plain.replace(group, "")
    return "" if group in plain else plain.replace(point, ".")


def deck_row(*values: float) -> str:
    """CalculiX reads 20 characters of a number, and tells a real one by its point."""
    return ", ".join(str(value) if isinstance(value, Integral) else f"{value + 0.0:.12e}" for value in values)
