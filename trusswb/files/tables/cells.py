"""The cells of a CSV file, and the numbers and units in them, as spreadsheets in any country save them."""

import csv
import io
import re
from itertools import product
from pathlib import Path
from unicodedata import normalize

from ...core.errors import ModelError
from ...text import tr
from ..quantities import convert, read_unit
from ..rows import Row, place_in
from ..text_file import read_text


def _sizes(ours: str, names: list[str]) -> dict[str, float]:
    return {name: convert(*read_unit(name), ours) for name in names}


LENGTHS = _sizes("mm", ["mm", "cm", "dm", "m", "in", "inch", "ft"])
FORCES = _sizes("N", ["N", "daN", "kN", "MN", "lbf", "lb", "kip", "kips"])
AREAS = _sizes("mm2", [f"{length}2" for length in LENGTHS])
STRESSES = _sizes("MPa", ["MPa", "Pa", "kPa", "GPa", "psi", "ksi", *map("/".join, product(FORCES, AREAS))])
DENSITIES = _sizes("kg/m3", ["kg/m3", "g/cm3", "t/m3", "lb/in3", "lb/ft3"])


def _separator(lines: list[str]) -> str:
    """The commonest mark in the headings. Among numbers alone a comma may be a decimal mark, so it comes last."""
    headings = [line for line in lines if re.search(r"[;\t,|]", line) and not re.search(r"\d[.,]\d", line)]
    if headings:
        return max(";\t,|", key=lambda mark: max(line.count(mark) for line in headings))
    return next((mark for mark in ";\t|" if any(mark in line for line in lines)), ",")


def read_lines(path: Path) -> list[Row]:
    """Those that are not blank. The decimal mark is the one that the file's numbers leave no doubt of."""
    text = read_text(path, "cp1252").replace("\0", "")
    declared = re.match(r'"?sep=(.)"?\s*\n', text.replace("\r", "\n"))
    separator = declared[1] if declared else _separator(text.splitlines())
    try:
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader][bool(declared) :]
    except (csv.Error, ValueError, TypeError) as error:
        raise ModelError(f"{path.name}: {error}") from None
    rows = [(number, cells) for number, cells in rows if any(cells) and not cells[0].startswith(("# ", "```"))]
    marks = [
        (number, cell)
        for number, cells in rows
        for cell in cells
        if re.fullmatch(r"[-+−]?[\d\s'’]*[.,][\d.,]*([eE][-+]?\d+)?", cell)
    ]
    sure = [cell for _, cell in marks if not re.fullmatch(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*", cell)]
    if marks and not sure and separator != ",":
        message = tr(
            '{name}, line {line}: "{text}" may have a decimal mark or a thousands mark. '
            "Save it with another number of decimals."
        )
        raise ModelError(message.format(name=path.name, line=marks[0][0], text=marks[0][1]))
    has_comma = bool(sure) and sure[0].rfind(",") > sure[0].rfind(".")
    return [Row(place_in(path, number), cells, "," if has_comma else ".", number) for number, cells in rows]


def split_heading(heading: str) -> tuple[str, str]:
    """
    >>> split_heading("Young's modulus (kN/cm²)"), split_heading("X in m")
    (('youngsmodulus', 'kN/cm2'), ('x', 'm'))
    """
    found = re.fullmatch(
        r"(.+?)\s*(?:[\[(](.*)[\])]|(?: in |/|_(?=(?:mm|m|kN|N|GPa|MPa|Pa|mm2|m2|cm2)$))(.+))",
        normalize("NFKC", heading[:200]),
    )
    name, unit = (found[1], found[2] or found[3] or "") if found else (heading, "")
    return re.sub(r"[^a-z0-9#]", "", name.lower()), re.sub(r"[\s^]", "", unit)
