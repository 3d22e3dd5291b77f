"""A truss as a table of joints and a table of bars: in one CSV file, or in two whose names differ by that word."""

import re
from pathlib import Path

from ...core.errors import ModelError
from ...text import Json, listed, tr
from ..rows import Row
from .cells import AREAS, DENSITIES, FORCES, LENGTHS, STRESSES, read_lines, split_heading

NAMES = {
    "id": "id # no nr number name joint node bar member element jointid nodeid barid memberid elementid",
    "from": "from i start node1 nodei joint1 jointi startnode startjoint fromnode fromjoint",
    "to": "to j end node2 nodej joint2 jointj endnode endjoint tonode tojoint",
    "E": "e modulus youngsmodulus",
    "A": "a area",
    "density": "density rho",
    "fixed": "fixed fix held support restraint",
    "unused": "note notes comment comments remark remarks description length section material",
    **{axis: f"{axis} {axis}coord {axis}coordinate" for axis in "xyz"},
    **{f"F{axis}": f"f{axis} p{axis} load{axis} force{axis}" for axis in "xyz"},
}
COLUMN_OF = {name: column for column, names in NAMES.items() for name in names.split()}
UNITS = {
    "E": STRESSES,
    "A": AREAS,
    "density": DENSITIES,
    **dict.fromkeys("xyz", LENGTHS),
    **dict.fromkeys(("Fx", "Fy", "Fz"), FORCES),
}
OF_JOINTS, OF_BARS = (
    {"id", "x", "y", "z", "fixed", "Fx", "Fy", "Fz", "unused"},
    {"id", "from", "to", "E", "A", "density", "unused"},
)
HOLDS = {"pin": "xyz", "pinned": "xyz", "fixed": "xyz", "free": "", "-": ""}
TABLE_WORDS = ("joints", "nodes", "bars", "members", "elements")
Record = tuple[Row, dict[str, Json]]


def read_tables(path: Path) -> dict[str, Json]:
    records = _records(read_lines(path))
    if len({"from" in record for _, record in records}) < 2:
        records += [record for other in _companions(path) for record in _records(read_lines(other))]
    joints, bars = ([each for each in records if ("from" in each[1]) == is_bar] for is_bar in (False, True))
    if not (joints and bars):
        raise ModelError(
            tr("{name} needs a table of joints with columns X and Y, and one of bars with From, To, E and A.").format(
                name=path.name
            )
        )
    index: dict[str, int] = {}
    content: dict[str, Json] = {"nodes": [], "bars": [], "supports": [], "loads": []}
    for at, (line, record) in enumerate(joints):
        if index.setdefault(name := _name(record.get("id", str(at + 1))), at) != at:
            raise line.error(tr('the joint "{name:.40}" stands twice.').format(name=name))
        content["nodes"].append([_needed(line, record, "x"), _needed(line, record, "y"), record.get("z", 0.0)])
        held = record.get("fixed", "").lower()
        if not set(held := HOLDS.get(held, re.sub(r"[\s,+]", "", held))) <= set("xyz"):
            raise line.error(
                tr('a support is "pin" or the held axes, such as "xy", not "{text:.40}".').format(text=held)
            )
        if held:
            content["supports"].append(
                {"node": at, "fixed": [[int(axis == each) for each in "xyz"] for axis in sorted(set(held))]}
            )
        if any(force := [record.get(f"F{axis}", 0.0) for axis in "xyz"]):
            content["loads"].append({"node": at, "force": force})
    for line, record in bars:
        ends = [_name(record[end]) for end in ("from", "to")]
        if missing := [end for end in ends if end not in index]:
            raise line.error(tr('there is no joint "{name:.40}".').format(name=missing[0]))
        entry = {key: _needed(line, record, key) for key in ("E", "A")}
        if min(entry.values()) <= 0:
            raise line.error(tr("{name} must be greater than zero.").format(name=min(entry, key=entry.__getitem__)))
        content["bars"].append({"nodes": [index[end] for end in ends], "density": record.get("density", 0.0), **entry})
    return content


def _name(text: str) -> str:
    return re.sub(r"[.,]0+$", "", text).lower()


def _needed(line: Row, record: dict[str, Json], column: str) -> float:
    if column not in record:
        raise line.error(tr("{name} is missing.").format(name=column.upper()))
    return float(record[column])


def _companions(path: Path) -> list[Path]:
    def pattern(each: Path) -> str:
        return re.sub("|".join(TABLE_WORDS), "*", each.name.lower())

    return [each for each in sorted(path.parent.iterdir()) if each != path and pattern(each) == pattern(path)]


def _records(lines: list[Row]) -> list[Record]:
    records: list[Record] = []
    columns: list[tuple[str, str, float]] = []
    for line in lines:
        named = {COLUMN_OF.get(split_heading(cell)[0]) for cell in line.cells}
        if {"x", "y"} <= named or (
            {"from", "to"} <= named and not any(re.fullmatch(r"[\d.,]+", cell) for cell in line.cells)
        ):
            columns = [_column(line, cell, OF_JOINTS if "x" in named else OF_BARS) for cell in line.cells]
            used = [column for column, _, _ in columns if column not in ("", "unused")]
            if len(set(used)) < len(used):
                raise line.error(tr("two columns mean the same."))
            continue
        filled = [cell for cell in line.cells if cell]
        if (
            len(filled) == 1
            and not filled[0][0].isdigit()
            and (not columns or split_heading(filled[0])[0] in TABLE_WORDS)
        ):
            continue  # a title
        record: dict[str, Json] = {column: "" for column, _, _ in columns if column in ("from", "to")}
        for at, cell in enumerate(line.cells):
            column, heading, size = columns[at] if at < len(columns) else ("", "", 1.0)
            if cell and not column:
                raise line.error(tr('"{text:.40}" stands under no heading that is known.').format(text=cell))
            if cell:
                record[column] = size * line.number(at, heading=heading) if column in UNITS else cell
        records.append((line, record))
    return records


def _column(line: Row, heading: str, allowed: set[str]) -> tuple[str, str, float]:
    name, unit = split_heading(heading)
    column = COLUMN_OF.get(name, "")
    if heading and column not in allowed:
        raise line.error(
            tr('the column "{name:.40}" is not known. It could change the answer, so rename or remove it.').format(
                name=heading
            )
        )
    sizes = {name.lower(): size for name, size in UNITS.get(column, {}).items()}
    if unit and sizes and (unit.lower() not in sizes or unit.startswith(("mN", "Mm"))):
        raise line.error(
            tr('the unit of "{name:.40}" is not known. Use one of {units}.').format(
                name=heading, units=listed(list(UNITS[column]))
            )
        )
    return column, heading, sizes.get(unit.lower(), 1.0)
