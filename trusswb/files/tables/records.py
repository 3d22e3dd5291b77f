"""The rows of one table as records: by the meaning of each column, and in our units."""

import re

from ...text import Json, listed, tr
from ..rows import Row
from ..unit_systems import UnitSystem
from .blocks import Block
from .cells import AREAS, DENSITIES, FORCES, LENGTHS, STRESSES
from .headings import BARS, JOINTS, LOADS, SECTIONS, SUPPORTS, UNUSED, kind_in_title

UNITS = {
    "E": STRESSES,
    "fy": STRESSES,
    "A": AREAS,
    "density": DENSITIES,
    **dict.fromkeys("xyz", LENGTHS),
    **dict.fromkeys(("Fx", "Fy", "Fz"), FORCES),
}
NEEDED = {JOINTS: ("x",), BARS: ("from", "to"), SUPPORTS: ("id",), LOADS: ("id",), SECTIONS: ("id",)}
Record = tuple[Row, dict[str, Json]]


def plain_name(text: str) -> str:
    return re.sub(r"[.,]0+$", "", text).lower()


def records_of(block: Block, units: UnitSystem) -> list[Record]:
    _check_columns(block)
    sizes = {
        at: _size_of_unit(block, at, meaning, units) for at, meaning in enumerate(block.meanings) if meaning in UNITS
    }
    records: list[Record] = []
    for row in block.rows:
        record: dict[str, Json] = {}
        for at, meaning in enumerate(block.meanings):
            if row.text(at) or meaning in ("x", "y"):
                record[meaning] = sizes[at] * row.number(at, heading=block.name(at)) if at in sizes else row.cells[at]
        if record.keys() & {"component", "value"}:
            record |= _component(block, row, record.get("component", ""), units)
        records.append((row, record))
    return records


def _component(block: Block, row: Row, word: str, units: UnitSystem) -> dict[str, Json]:
    """A row for one direction: UX holds a joint and FX loads it. A bare X does what the table's title says."""
    match = re.fullmatch(r"(?:([udt])|([fp]))?_?([xyz])", word.lower())
    titled = kind_in_title(block.title) or kind_in_title(row.place)
    if match is None or not (match[1] or match[2] or titled in (SUPPORTS, LOADS)):
        message = tr('a component is UX, UY or UZ for a support, or FX, FY or FZ for a load, not "{text:.40}".')
        raise row.error(message.format(text=word))
    axis, is_load = match[3], bool(match[2]) or (not match[1] and titled == LOADS)
    if "value" not in block.meanings:
        if is_load:
            raise row.error(tr("{name} is missing.").format(name="Value"))
        return {f"fix {axis}": "1"}
    at = block.meanings.index("value")
    value = row.number(at, None if is_load else 0.0, block.name(at))
    if is_load:
        return {f"F{axis}": value * _size_of_unit(block, at, "Fx", units)}
    if value and not match[1]:  # 1 could be "held", or a movement
        raise row.error(tr("for a support that moves, write its component as UX, UY or UZ. One that stays has 0."))
    return {f"fix {axis}": "1", f"move {axis}": value and value * _size_of_unit(block, at, "x", units)}


def _check_columns(block: Block) -> None:
    line, first = block.heading or block.rows[0], dict[str, int]()
    for column, meaning in enumerate(block.meanings):
        if not meaning and (block.name(column) or any(row.text(column) for row in block.rows)):
            name = block.name(column) or tr("number {number}").format(number=column + 1)
            message = tr('the column "{name:.40}" is not known. It could change the answer, so rename or remove it.')
            raise line.error(message.format(name=name))
        if meaning not in ("", UNUSED) and first.setdefault(meaning, column) != column:
            names = block.name(first[meaning]), block.name(column)
            raise line.error(tr('the columns "{0:.40}" and "{1:.40}" mean the same.').format(*names))
    if missing := [meaning for meaning in NEEDED.get(block.kind, ("x",)) if meaning not in block.meanings]:
        raise line.error(tr("{name} is missing.").format(name=missing[0].capitalize()))


def _size_of_unit(block: Block, column: int, meaning: str, units: UnitSystem) -> float:
    unit = block.unit(column)
    if not unit:
        return {"E": units.stress, "fy": units.stress, "A": units.length**2, "density": 1}.get(
            meaning, units.force if meaning[0] == "F" else units.length
        )
    sizes = {name.lower(): size for name, size in UNITS[meaning].items()}
    if unit.lower() not in sizes or unit.startswith(("mN", "Mm")):
        message = tr('the unit of "{name:.40}" is not known. Use one of {units}.')
        raise (block.heading or block.rows[0]).error(
            message.format(name=block.name(column), units=listed(list(UNITS[meaning])))
        )
    return sizes[unit.lower()]
