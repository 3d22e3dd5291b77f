"""The tables in one or more CSV files, and a first guess at what each column is."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ..quantities import UnknownUnit, read_unit
from ..rows import Row, as_number
from .cells import read_lines, split_heading
from .headings import BARS, JOINTS, LOADS, SUPPORTS, kind_in_title, kind_of, meaning_of

Meanings = dict[int, tuple[str, list[str]]]  # by the number of a table: its kind, and the meaning of each column
TABLE_ENDINGS = (".csv", ".tsv")
FILE_WORDS = (
    "joints?|nodes?|bars?|members?|elements?|supports?|loads?|sections?|materials?"
    "|restraints?|constraints?|boundar(?:y|ies)|(?<![a-z])bcs?(?![a-z])"
)


@dataclass
class Block:
    title: str
    heading: Row | None
    kind: str = ""
    units: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    meanings: list[str] = field(default_factory=list)

    @property
    def width(self) -> int:
        return max(
            (at + 1 for row in [*self.rows, self.heading] if row for at, cell in enumerate(row.cells) if cell),
            default=0,
        )

    def name(self, column: int) -> str:
        return self.heading.cells[column] if self.heading and column < len(self.heading.cells) else ""

    def unit(self, column: int) -> str:
        return (
            split_heading(f"x [{self.units[column].strip('[]() ')}]")[1]
            if column < len(self.units) and self.units[column].strip("[]()- ")
            else split_heading(self.name(column))[1]
        )


class Survey(NamedTuple):
    blocks: list[Block]
    read: list[Path]
    passed_over: list[Path]  # files beside it that may belong to it


def survey(path: Path) -> Survey:
    """Of the file, and of those beside it whose names differ by a word such as 'joints'.

    If the file has both joints and bars, other files of those are not read: they may be exported results.
    """
    found, own = Survey(_blocks(path, set()), [path], []), _family_name(path)
    kinds = {block.kind for block in found.blocks}
    is_whole = {JOINTS, BARS} <= kinds
    for other in sorted(path.parent.iterdir()):
        if other.name == path.name or other.suffix.lower() not in TABLE_ENDINGS or not other.is_file():
            continue
        kind = kind_in_title(" ".join(re.findall(FILE_WORDS, other.stem.lower())))
        if _family_name(other) == own and not (is_whole and kind in (JOINTS, BARS, "")):
            blocks = _blocks(other, kinds)
            kinds |= {block.kind for block in blocks}
            found.blocks.extend(blocks)
            found.read.append(other)
        elif _family_name(other).startswith(own) or not _family_name(other):
            found.passed_over.append(other)
    return found


def _family_name(path: Path) -> str:
    """
    >>> {_family_name(Path(name)) for name in ("Roof joints.csv", "roof_loads.csv", "roof.csv")}
    {'roof'}
    """
    return re.sub(rf"{FILE_WORDS}|[\W_]", "", path.stem.lower())


def _has_numbers(row: Row) -> bool:
    return any(as_number(cell, row.decimal_mark) is not None for cell in row.cells)


def _is_unit(cell: str) -> bool:
    try:
        return not cell.strip("[]()- ") or bool(read_unit(cell.strip("[]() ")))
    except UnknownUnit:
        return False


def _blocks(path: Path, earlier_kinds: set[str]) -> list[Block]:
    blocks: list[Block] = []
    title, last = "", -1
    for row in read_lines(path):
        filled, is_apart, last = [cell for cell in row.cells if cell], row.line > last + 1, row.line
        block, is_worded = blocks[-1] if blocks else None, not _has_numbers(row)
        is_fresh = is_apart or bool(title) or block is None
        kind = kind_of(row.cells, title or path.stem) if is_worded else ""
        if len(filled) == 1 and is_worded and (is_fresh or kind_in_title(filled[0])):
            title = filled[0]
        elif (
            block
            and block.heading
            and not block.rows
            and not block.units
            and is_worded
            and all(map(_is_unit, row.cells))
        ):
            block.units = row.cells
        elif (is_worded and is_fresh and (kind or block is None)) or (
            kind in (JOINTS, BARS) and all(meaning_of(cell, kind) for cell in filled)
        ):
            blocks.append(Block(title, row, kind))
            title = ""
        elif block is None or title or (is_apart and block.heading is None):
            blocks.append(Block(title, None, kind_in_title(title or path.stem), rows=[row]))
            title = ""
        elif not re.match(r"(total|sum|summe)\b|Σ", filled[0], re.IGNORECASE):
            block.rows.append(row)
    kinds = set(earlier_kinds)
    for block in blocks:
        if block.heading:
            block.meanings = [
                meaning_of(block.name(column), block.kind) if block.kind else "" for column in range(block.width)
            ]
        else:
            _guess(block, kinds)
        kinds.add(block.kind)
    return blocks


def _guess(block: Block, kinds_before: set[str]) -> None:
    """With no headings, joints come first and bars next. A first column that counts the rows is their number."""
    block.kind = block.kind or next((kind for kind in (JOINTS, BARS) if kind not in kinds_before), "")
    columns = [[as_number(row.text(at), row.decimal_mark) for row in block.rows] for at in range(block.width)]
    first = columns[0]
    is_numbered = None in first or any(first == list(range(start, start + len(first))) for start in (0, 1))
    if block.kind == JOINTS:
        meanings = ["id"] * (is_numbered and block.width > 2) + ["x", "y", "z"]
    elif block.kind == BARS:
        meanings = ["id"] * (is_numbered and block.width % 2) + ["from", "to"]
        if len(rest := columns[len(meanings) :]) == 2:
            meanings += ["E", "A"] if (rest[0][0] or 0) > (rest[1][0] or 0) else ["A", "E"]
    else:
        meanings = {LOADS: ["id", "Fx", "Fy", "Fz"], SUPPORTS: ["id", "fix x", "fix y", "fix z"]}.get(block.kind, [])
    block.meanings = (meanings + [""] * block.width)[: block.width]
