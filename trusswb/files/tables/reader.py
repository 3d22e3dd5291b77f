"""A truss from tables of its joints and bars, and perhaps of its supports, loads and sections."""

import re
from pathlib import Path

from ...core.errors import ModelError
from ...text import Json, listed, tr
from ..rows import Row
from ..unit_systems import UnitSystem
from .bar_properties import bars_and_design
from .blocks import Meanings, Survey, survey
from .headings import BARS, JOINTS, LOADS, SECTIONS, SUPPORTS, UNUSED
from .records import NEEDED, Record, plain_name, records_of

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


def read_tables(
    path: Path, units: UnitSystem, warnings: list[str], notes: list[str], meanings: Meanings
) -> dict[str, Json]:
    found = survey(path)
    records: dict[str, list[Record]] = {kind: [] for kind in NEEDED}
    for number, block in enumerate(found.blocks):
        block.kind, block.meanings = meanings.get(number, (block.kind, block.meanings))
        if block.kind != UNUSED:
            own = records_of(block, units)
            records[block.kind] += [(row, record | {"table": number}) for row, record in own]
        if block.heading is None and number not in meanings:
            warning = tr("{place}: a table has no headings, and was read as {columns}.")
            warnings.append(warning.format(place=block.rows[0].place, columns=", ".join(block.meanings)))
    if not (records[JOINTS] and records[BARS]):
        message = tr("{name} needs a table of joints with columns X and Y, and one of bars with From and To.")
        raise ModelError(" ".join([message.format(name=path.name), *_which_files(found)]))
    notes += _which_files(found)
    index = _joint_numbers(records)
    content = _at_joints(records, index) | bars_and_design(records[BARS], records[SECTIONS], warnings)
    for entry, ends in zip(content["bars"], _ends_of_bars(records[BARS], index, warnings), strict=True):
        entry["nodes"] = ends
    return content


def _which_files(found: Survey) -> list[str]:
    """Nothing, if it is the only one."""
    if len(found.read) == 1 and not found.passed_over:
        return []
    said = [tr("Read: {names}.").format(names=listed([each.name for each in found.read], 20))]
    if found.passed_over:
        said.append(tr("Not read: {names}.").format(names=listed([each.name for each in found.passed_over])))
    return said


def _at_joints(records: dict[str, list[Record]], index: dict[str, int]) -> dict[str, Json]:
    nodes = [[record.get(axis, 0.0) for axis in "xyz"] for _, record in records[JOINTS]]
    up = "z" if any(point[2] for point in nodes) else "y"
    at_joints = [(at, *each) for at, each in enumerate(records[JOINTS])]
    at_joints += [
        (_joint(row, record.get("id", ""), index), row, record) for row, record in records[SUPPORTS] + records[LOADS]
    ]
    supports, loads, seen = [], [], dict[object, Record]()
    for at, row, record in at_joints:
        if held := _held_axes(row, record, up):
            support = {"node": at, "fixed": [[int(axis == each) for each in "xyz"] for axis in held]}
            movement = [record.get(f"move {axis}", 0.0) for axis in "xyz"]
            supports.append(support | ({"displacement": movement} if any(movement) else {}))
        if any(force := [record.get(f"F{axis}", 0.0) for axis in "xyz"]):
            first_row, first = seen.setdefault((at, *force, record.get("case")), (row, record))
            if first["table"] != record["table"]:
                message = tr("this load also stands in another table, at {place}. Remove one, or add them up.")
                raise row.error(message.format(place=first_row.place))
            loads.append({"node": at, "force": force} | ({"case": record["case"]} if "case" in record else {}))
    return {"nodes": nodes, "supports": supports, "loads": loads}


def _ends_of_bars(bars: list[Record], index: dict[str, int], warnings: list[str]) -> list[list[int]]:
    """A bar that is read twice would make the truss twice as strong."""
    found, seen, twice = [], dict[frozenset[int], Record](), []
    for row, record in bars:
        found.append([_joint(row, record.get(end, ""), index) for end in ("from", "to")])
        first_row, first = seen.setdefault(frozenset(found[-1]), (row, record))
        if first["table"] != record["table"]:
            message = tr("this bar also stands in another table of bars, at {place}. Remove or rename one table.")
            raise row.error(message.format(place=first_row.place))
        twice += [row.place] * (first_row is not row)
    if twice:
        warning = tr("{places}: an earlier bar joins the same joints. Both were read, and share the force.")
        warnings.append(warning.format(places=listed(twice, 3)))
    return found


def _joint_numbers(records: dict[str, list[Record]]) -> dict[str, int]:
    """Joints with no names count from 1, or from 0 if a bar names that."""
    first = int(all(plain_name(record.get(end, "")) != "0" for _, record in records[BARS] for end in ("from", "to")))
    index: dict[str, int] = {}
    for at, (row, record) in enumerate(records[JOINTS]):
        if index.setdefault(name := plain_name(record.get("id", str(at + first))), at) != at:
            raise row.error(tr('the joint "{name:.40}" stands twice.').format(name=name))
    return index


def _joint(row: Row, name: str, index: dict[str, int]) -> int:
    if plain_name(name) not in index:
        raise row.error(tr('there is no joint "{name:.40}".').format(name=name))
    return index[plain_name(name)]


def _held_axes(row: Row, record: dict[str, Json], up: str) -> list[str]:
    word = record.get("fixed", "").lower()
    held = (HOLDS | {"roller": up}).get(word, re.sub(r"[\s,+]", "", word))
    if not set(held) <= set("xyz"):
        raise row.error(
            tr('a support is "pin", "roller" or the held axes, such as "xy", not "{text:.40}".').format(text=word)
        )
    for axis in "xyz":
        if (flag := plain_name(record.get(f"fix {axis}", "0"))) not in YES + NO:
            raise row.error(
                tr('a direction is held by 1 or "yes", and free by 0 or "no", not by "{text:.40}".').format(text=flag)
            )
        held += axis * (flag in YES)
    return sorted(set(held))
