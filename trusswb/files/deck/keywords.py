"""An Abaqus or CalculiX deck as keywords with their options and rows, includes resolved."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ...text import tr
from ..rows import Row, place_in
from ..text_file import read_text

MOST_INCLUDES = 50


@dataclass
class Keyword:
    line: Row
    name: str  # in capitals, without spaces, as are the options
    options: dict[str, str]
    comment: str  # the last one before it
    rows: list[Row] = field(default_factory=list)
    is_in_part: bool = False  # whose sets are not those of the assembly

    def option(self, name: str) -> str:
        if not self.options.get(name):
            raise self.line.error(tr("{keyword} needs {option}.").format(keyword=self.line.cells[0], option=name))
        return self.options[name]

    @property
    def first(self) -> Row:
        return self.rows[0] if self.rows else Row(self.line.place, [])


def read_keywords(path: Path) -> list[Keyword]:
    keywords: list[Keyword] = []
    comment, parameters = "", dict[str, str]()
    for row, text in _lines(path, path.resolve().parent, []):
        if text.startswith("**"):
            comment = text[2:].strip() or comment
        elif text.startswith("*"):
            keywords.append(_keyword(row, comment))
            comment = ""
        elif not keywords:
            raise row.error(tr("a deck begins with a keyword, such as *NODE."))
        elif keywords[-1].name == "PARAMETER":
            name, _, value = text.partition("=")
            parameters[f"<{name.strip()}>"] = repr(Row(row.place, [value.strip()]).number(0))
        elif keywords[-1].line.cells[-1] == "" and not keywords[-1].rows and "=" in text:
            last = keywords.pop()
            keywords.append(_keyword(Row(last.line.place, last.line.cells + row.cells), last.comment))
        else:
            keywords[-1].rows.append(Row(row.place, [parameters.get(cell, cell) for cell in row.cells]))
    return _of_the_instance(keywords)


def _of_the_instance(keywords: list[Keyword]) -> list[Keyword]:
    """Without the parts that are defined but not used."""
    used = {each.options.get("PART") for each in keywords if each.name == "INSTANCE"}
    kept, is_inside, is_used = [], False, True
    for keyword in keywords:
        if keyword.name in ("PART", "INSTANCE"):
            is_inside, is_used = True, keyword.name == "INSTANCE" or not used or keyword.options.get("NAME") in used
        elif keyword.name in ("ENDPART", "ENDINSTANCE"):
            is_inside, is_used = False, True
        keyword.is_in_part = is_inside
        kept += [keyword] * is_used
    return kept


def _keyword(row: Row, comment: str) -> Keyword:
    name, *options = ("".join(cell.split()).upper().replace('"', "") for cell in row.cells)
    return Keyword(row, name[1:], {each.partition("=")[0]: each.partition("=")[2] for each in options if each}, comment)


def _lines(path: Path, folder: Path, included: list[Path]) -> Iterator[tuple[Row, str]]:
    for number, text in enumerate(map(str.strip, read_text(path, "cp1252").splitlines()), 1):
        row = Row(place_in(path, number), [cell.strip() for cell in text.split(",")])
        if row.text(0).replace(" ", "") == "*INCLUDE":
            yield from _lines(_included(row, folder, included), folder, included)
        elif text:
            yield row, text


def _included(row: Row, folder: Path, included: list[Path]) -> Path:
    name = "".join(row.cells[1:2]).partition("=")[2].strip(' "').replace("\\", "/")
    try:
        path = (folder / name).resolve()
        is_there = folder in path.parents and path.is_file()
    except (OSError, ValueError, RuntimeError):
        is_there = False
    if not is_there:
        raise row.error(
            tr('*INCLUDE needs a file within the deck\'s folder, and "{name:.80}" is none.').format(name=name)
        )
    included.append(path)
    if len(included) > MOST_INCLUDES:
        raise row.error(tr("there are over {most} includes. Does a file include itself?").format(most=MOST_INCLUDES))
    return path
