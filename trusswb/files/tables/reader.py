"""A truss from tables of its joints and bars, and perhaps of its supports, loads and sections."""

import re
from pathlib import Path

from ...core.errors import ModelError
from ...design.materials import STEEL, family_of
from ...design.rules.member import BY_MATERIAL
from ...design.sections.catalogue import section_called
from ...design.sections.section import VALUES, Section
from ...text import Json, listed, tr
from ..json.design import written
from ..rows import Row
from ..unit_systems import UnitSystem
from .blocks import Block, Meanings, survey
from .cells import AREAS, DENSITIES, FORCES, LENGTHS, STRESSES
from .headings import BARS, JOINTS, LOADS, SECTIONS, SUPPORTS, UNUSED

UNITS = {
    "E": STRESSES,
    "fy": STRESSES,
    "A": AREAS,
    "density": DENSITIES,
    **dict.fromkeys("xyz", LENGTHS),
    **dict.fromkeys(("Fx", "Fy", "Fz"), FORCES),
}
NEEDED = {JOINTS: ("x",), BARS: ("from", "to"), SUPPORTS: ("id",), LOADS: ("id",), SECTIONS: ("id",)}
HOLDS = {
    "pin": "xyz",
    "pinned": "xyz",
    "fixed": "xyz",
    "hinge": "xyz",
    "hinged": "xyz",
    "free": "",
    "none": "",
    "-": "",
}
YES, NO = ("1", "yes", "true", "x", "fixed", "held", "y"), ("0", "no", "false", "free", "-", "n")
STAND_IN = {"E": 210e3, "A": 453.4}
Record = tuple[Row, dict[str, Json]]


def read_tables(path: Path, units: UnitSystem, warnings: list[str], meanings: Meanings) -> dict[str, Json]:
    records: dict[str, list[Record]] = {kind: [] for kind in NEEDED}
    for number, block in enumerate(survey(path)):
        block.kind, block.meanings = meanings.get(number, (block.kind, block.meanings))
        if block.kind != UNUSED:
            _check_columns(block)
            records[block.kind] += _records(block, units)
        if block.heading is None and number not in meanings:
            warning = tr("{place}: a table has no headings, and was read as {columns}.")
            warnings.append(warning.format(place=block.rows[0].place, columns=", ".join(block.meanings)))
    if not (records[JOINTS] and records[BARS]):
        message = tr("{name} needs a table of joints with columns X and Y, and one of bars with From and To.")
        raise ModelError(message.format(name=path.name))
    index = _joint_numbers(records)
    nodes = [[record.get(axis, 0.0) for axis in "xyz"] for _, record in records[JOINTS]]
    content: dict[str, Json] = {"nodes": nodes, "supports": [], "loads": []}
    up = "z" if any(point[2] for point in nodes) else "y"
    at_joints = [(at, *each) for at, each in enumerate(records[JOINTS])]
    at_joints += [
        (_joint(row, record.get("id", ""), index), row, record) for row, record in records[SUPPORTS] + records[LOADS]
    ]
    for at, row, record in at_joints:
        if held := _held_axes(row, record, up):
            content["supports"].append({"node": at, "fixed": [[int(axis == each) for each in "xyz"] for axis in held]})
        if any(force := [record.get(f"F{axis}", 0.0) for axis in "xyz"]):
            content["loads"].append(
                {"node": at, "force": force} | ({"case": record["case"]} if "case" in record else {})
            )
    return content | _bars(records, index, warnings)


def _check_columns(block: Block) -> None:
    line = block.heading or block.rows[0]
    for column, meaning in enumerate(block.meanings):
        if not meaning and (block.name(column) or any(row.text(column) for row in block.rows)):
            name = block.name(column) or tr("number {number}").format(number=column + 1)
            raise line.error(
                tr('the column "{name:.40}" is not known. It could change the answer, so rename or remove it.').format(
                    name=name
                )
            )
        if meaning not in ("", UNUSED) and block.meanings.index(meaning) != column:
            names = block.name(block.meanings.index(meaning)), block.name(column)
            raise line.error(tr('the columns "{0:.40}" and "{1:.40}" mean the same.').format(*names))
    if missing := [meaning for meaning in NEEDED.get(block.kind, ("x",)) if meaning not in block.meanings]:
        raise line.error(tr("{name} is missing.").format(name=missing[0].capitalize()))


def _size_of_unit(block: Block, column: int, units: UnitSystem) -> float:
    meaning, unit = block.meanings[column], block.unit(column)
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


def _records(block: Block, units: UnitSystem) -> list[Record]:
    sizes = {at: _size_of_unit(block, at, units) for at, meaning in enumerate(block.meanings) if meaning in UNITS}
    records: list[Record] = []
    for row in block.rows:
        record: dict[str, Json] = {}
        for at, meaning in enumerate(block.meanings):
            if row.text(at) or meaning in ("x", "y"):
                record[meaning] = sizes[at] * row.number(at, heading=block.name(at)) if at in sizes else row.cells[at]
        records.append((row, record))
    return records


def _name(text: str) -> str:
    return re.sub(r"[.,]0+$", "", text).lower()


def _joint_numbers(records: dict[str, list[Record]]) -> dict[str, int]:
    """Joints with no names count from 1, or from 0 if a bar names that."""
    first = int(all(_name(record.get(end, "")) != "0" for _, record in records[BARS] for end in ("from", "to")))
    index: dict[str, int] = {}
    for at, (row, record) in enumerate(records[JOINTS]):
        if index.setdefault(name := _name(record.get("id", str(at + first))), at) != at:
            raise row.error(tr('the joint "{name:.40}" stands twice.').format(name=name))
    return index


def _joint(row: Row, name: str, index: dict[str, int]) -> int:
    if _name(name) not in index:
        raise row.error(tr('there is no joint "{name:.40}".').format(name=name))
    return index[_name(name)]


def _held_axes(row: Row, record: dict[str, Json], up: str) -> list[str]:
    word = record.get("fixed", "").lower()
    held = (HOLDS | {"roller": up}).get(word, re.sub(r"[\s,+]", "", word))
    if not set(held) <= set("xyz"):
        raise row.error(
            tr('a support is "pin", "roller" or the held axes, such as "xy", not "{text:.40}".').format(text=word)
        )
    for axis in "xyz":
        if (flag := _name(record.get(f"fix {axis}", "0"))) not in YES + NO:
            raise row.error(
                tr('a direction is held by 1 or "yes", and free by 0 or "no", not by "{text:.40}".').format(text=flag)
            )
        held += axis * (flag in YES)
    return sorted(set(held))


def _bars(records: dict[str, list[Record]], index: dict[str, int], warnings: list[str]) -> dict[str, Json]:
    """With a design, if any has a section from the catalogue or a strength."""
    bars, sets, missing = [], dict[tuple[Section, float, str], list[int]](), set[str]()
    for at, (row, own) in enumerate(records[BARS]):
        record, section = _with_properties(row, own, records[SECTIONS])
        missing |= STAND_IN.keys() - record.keys()
        values = {key: record.get(key, usual) for key, usual in STAND_IN.items()}
        if min(values.values()) <= 0:
            raise row.error(tr("{name} must be greater than zero.").format(name=min(values, key=values.__getitem__)))
        ends = [_joint(row, record.get(end, ""), index) for end in ("from", "to")]
        bars.append({"nodes": ends, "density": record.get("density", 0.0), **values})
        strength = record.get("fy", 235.0 if section and family_of(values["E"], 0) == STEEL else 0.0)
        sets.setdefault(
            (section or Section(VALUES, area=values["A"]), strength, record.get("material", "")), []
        ).append(at)
    if missing:
        warning = tr("The tables give no {names} for some bars, so a steel tube of 48.3 × 3.2 mm stands in.")
        warnings.append(warning.format(names=listed(sorted(missing))))
    if not any(strength for _, strength, _ in sets):
        return {"bars": bars}
    listed_sets = [
        {
            "label": section.name,
            "material": material,
            "section": written(section),
            "yield_strength": strength,
            "bars": rows,
        }
        for (section, strength, material), rows in sets.items()
    ]
    return {"bars": bars, "design": {"rule": {"name": BY_MATERIAL}, "sets": listed_sets}}


def _with_properties(row: Row, record: dict[str, Json], tables: list[Record]) -> tuple[dict[str, Json], Section | None]:
    """From the rows that its section and material name, or else from the catalogue."""
    for key, value in (("material", "E"), ("section", "A")):
        named = [other for _, other in tables if key in record and _name(other.get("id", "")) == _name(record[key])]
        record = next((other for other in named if value in other), named[0] if named else {}) | record
    if grade := re.fullmatch(r"S ?(235|275|355|420|460)\w*", record.get("material", "")):
        record = {"E": 210e3, "density": 7850.0, "fy": float(grade[1])} | record
    section = section_called(record.get("section", ""))
    if section and abs(record.get("A", section.figures.area) / section.figures.area - 1) < 0.02:
        steel = (
            {"E": 210e3, "density": 7850.0}
            if "E" not in record and not record.get("material", "steel").lower().replace("steel", "")
            else {}
        )
        return steel | record | {"A": section.figures.area}, section
    if "section" in record and "A" not in record:
        raise row.error(
            tr('the section "{name:.40}" is neither in a table nor in the catalogue.').format(name=record["section"])
        )
    return record, None
