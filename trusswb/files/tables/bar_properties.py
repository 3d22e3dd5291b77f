"""The sections and materials of the bars in a table: from its columns, from other tables, or by their names."""

from functools import lru_cache
from typing import NamedTuple

from ...design.codes.grades import Material, material_called
from ...design.codes.member import BY_MATERIAL
from ...design.materials import STEEL, family_of
from ...design.sections.catalogue import is_timber_size, section_called
from ...design.sections.section import VALUES, Section
from ...text import Json, listed, tr
from ..json.design import written
from ..rows import Row
from .records import Record, plain_name

STAND_IN = {"E": 210e3, "A": 453.4}
WEAKEST_STEEL = 235.0
_section_called = lru_cache(256)(section_called)


class _Kind(NamedTuple):
    """What the bars of one set share."""

    section: Section
    name: str
    material: Material


def bars_and_design(bars: list[Record], tables: list[Record], warnings: list[str]) -> dict[str, Json]:
    """The entries of the bars, without their joints. With a design, if any has a known section or material."""
    rows_by_name: dict[str, list[dict[str, Json]]] = {}
    for _, record in tables:
        rows_by_name.setdefault(plain_name(record.get("id", "")), []).append(record)
    entries, sets, missing, has_design = [], dict[_Kind, list[int]](), set[str](), False
    for at, (row, own) in enumerate(bars):
        record = _with_named_rows(own, rows_by_name)
        section = _section_of(row, record)
        material = _material_of(row, record, section is not None, missing)
        missing |= {"A"} - record.keys() if section is None else set()
        values = {"E": material.modulus, "A": section.figures.area if section else record.get("A", STAND_IN["A"])}
        if min(values.values()) <= 0:
            raise row.error(tr("{name} must be greater than zero.").format(name=min(values, key=values.__getitem__)))
        entries.append({"density": material.density, **values})
        has_design |= bool(section or material.yield_strength or material.timber or "material" in record)
        kind = _Kind(section or Section(VALUES, area=values["A"]), record.get("material", ""), material)
        sets.setdefault(kind, []).append(at)
    if names := sorted(missing & STAND_IN.keys()):
        warning = tr("The tables give no {names} for some bars, so a steel tube of 48.3 × 3.2 mm stands in.")
        warnings.append(warning.format(names=listed(names)))
    if "fy" in missing:
        warnings.append(tr("The tables give no grade for some steel bars, so S235 stands in."))
    if names := sorted(
        {each.name for each in sets if not (each.material.yield_strength or each.material.timber)} - {""}
    ):
        warning = tr("The strength of {names} is not known. Give fy, or a grade such as S355, 6082 T6 or C24.")
        warnings.append(warning.format(names=listed([f'"{name:.40}"' for name in names])))
    if not has_design:
        return {"bars": entries}
    listed_sets = [_set_entry(kind) | {"bars": rows} for kind, rows in sets.items()]
    return {"bars": entries, "design": {"rule": {"name": BY_MATERIAL}, "sets": listed_sets}}


def _set_entry(kind: _Kind) -> dict[str, Json]:
    return {
        "label": kind.section.name,
        "material": kind.name,
        "section": written(kind.section),
        "yield_strength": kind.material.yield_strength,
        "tensile_strength": kind.material.tensile_strength,
        "timber": kind.material.timber,
    }


def _with_named_rows(record: dict[str, Json], rows_by_name: dict[str, list[dict[str, Json]]]) -> dict[str, Json]:
    """With the rows that its material and section name."""
    for key, value in (("material", "E"), ("section", "A")):
        named = rows_by_name.get(plain_name(record[key]), []) if key in record else []
        record = next((other for other in named if value in other), named[0] if named else {}) | record
    return record


def _section_of(row: Row, record: dict[str, Json]) -> Section | None:
    section = _section_called(record.get("section", ""))
    if section and abs(record.get("A", section.figures.area) / section.figures.area - 1) < 0.02:
        return section
    if "section" in record and "A" not in record:
        message = tr('the section "{name:.40}" is neither in a table nor in the catalogue.')
        raise row.error(message.format(name=record["section"]))
    return None


def _material_of(row: Row, record: dict[str, Json], has_section: bool, missing: set[str]) -> Material:
    """What the columns give, and the rest by its name. Only plain steel has a strength that can stand in."""
    name = record.get("material", "")
    known = material_called(name or "steel") if name or (has_section and "E" not in record) else None
    if known is None and "E" not in record:
        if name:
            message = tr('the material "{name:.40}" is not known. Give its E and fy, or a grade such as S355 or C24.')
            raise row.error(message.format(name=name))
        missing.add("E")
    usual = known or Material(STAND_IN["E"], 0.0)
    found = usual._replace(modulus=record.get("E", usual.modulus), density=record.get("density", usual.density))
    if "fy" in record:
        return found._replace(yield_strength=record["fy"], tensile_strength=0.0)
    is_plain_steel = name.lower() in ("", "steel") and family_of(found.modulus, 0) == STEEL
    if is_plain_steel and has_section and not is_timber_size(record["section"]):
        missing.add("fy")
        return found._replace(yield_strength=WEAKEST_STEEL)
    return found
