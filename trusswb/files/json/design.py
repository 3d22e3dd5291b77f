"""The design in a model file: sections, materials, the rule and the connections."""

from collections.abc import Mapping, Sequence
from dataclasses import MISSING, fields, replace
from typing import Any, NamedTuple

import numpy as np

from ...core.errors import BadValue, ModelError
from ...core.model import Model
from ...design.assumptions import CONFIRMED
from ...design.code_combinations import KINDS_OF_CASE
from ...design.codes import member as rules
from ...design.codes.grades import TIMBER_CLASSES, is_of_another_material
from ...design.codes.member import Ends, Member, Rule
from ...design.connections import connection as connections
from ...design.connections.connection import Connection
from ...design.design import BarSet, Design
from ...design.materials import DURATIONS, is_called_stainless
from ...design.sections.section import DIMENSIONS, FINISHES, Section
from ...text import Json, tr
from .entries import Column, Entries, items, members

KEYS = (
    "rule",
    "sets",
    "strength_only",
    "deflection_only",
    "durations",
    "kinds",
    "confirmed",
    "confirmed_up_to",
    "connections",
)
CHOICES: dict[tuple[type, str], Sequence[str]] = {
    (Section, "shape"): list(DIMENSIONS),
    (Section, "finish"): FINISHES,
    (Member, "curve"): ["", *rules.IMPERFECTIONS],
    (Member, "timber"): ["", *TIMBER_CLASSES],
    (Ends, "connection"): rules.CONNECTIONS,
    (Rule, "name"): rules.RULES,
    (Connection, "kind"): connections.KINDS,
    (Connection, "fastener"): connections.FASTENERS,
    (Connection, "bolt_size"): list(connections.BOLT_SIZES),
    (Connection, "bolt_grade"): list(connections.BOLT_GRADES),
}


class Stored(NamedTuple):
    design: Design
    names: list[BarSet]
    warnings: list[str]


def written(record: Any, left_out: Sequence[str] = ()) -> dict[str, Json]:
    """The fields that differ from their defaults."""
    found: dict[str, Json] = {}
    for field in (field for field in fields(record) if field.name not in left_out):
        value = getattr(record, field.name)
        if isinstance(value, (Section, Ends)):
            found |= {field.name: inner} if (inner := written(value)) else {}
        elif isinstance(value, (np.ndarray, np.generic)) or value != field.default:
            found[field.name] = value.tolist() if isinstance(value, (np.ndarray, np.generic)) else value
    return found


def write_design(design: Design, names: list[BarSet]) -> dict[str, Json]:
    sets = [
        {"label": names[index].label, "material": names[index].material}
        | written(design.members[index], ("modulus", "density"))
        | {"bars": np.flatnonzero(design.member_of_bar == index).tolist()}
        for index in np.unique(design.member_of_bar)
    ]
    lists = {key: list(getattr(design, key)) for key in ("strength_only", "deflection_only", "confirmed")}
    others = {
        "durations": dict(design.durations),
        "kinds": dict(design.kinds),
        "confirmed_up_to": dict(design.confirmed_up_to),
        "connections": list(map(written, design.connections)),
    }
    return {"rule": {"name": design.rule.name} | written(design.rule), "sets": sets} | {
        key: value for key, value in (lists | others).items() if value
    }


def _read(kind: Any, data: Json, place: str, other_keys: Sequence[str] = (), **given: Any) -> Any:
    own = [field for field in fields(kind) if field.name not in given]
    entry = Entries(Column.single(data, place), [*(field.name for field in own), *other_keys])
    for field in (field for field in own if field.name in data or field.default is MISSING):
        column = entry.required(field.name)
        if field.name in ("section", "ends"):
            given[field.name] = _read(
                Section if field.name == "section" else Ends, data[field.name], f"{place}.{field.name}"
            )
        elif (kind, field.name) in CHOICES:
            given[field.name] = _chosen(column, CHOICES[kind, field.name])[0]
        elif isinstance(field.default, (bool, str)):
            given[field.name] = column.of_type(
                type(field.default), "true or false" if field.default in (True, False) else tr("a name in quotes")
            )[0]
        elif isinstance(field.default, int):
            given[field.name] = int(column.indices(1000)[0])
        else:
            given[field.name] = float(
                (column.numbers() if kind is Connection and field.name == "gap" else column.not_negative())[0]
            )
    try:
        return kind(**given)
    except BadValue as error:
        raise ModelError(error.words.format(name=f"{place}.{error.key}")) from None
    except ModelError as error:
        raise ModelError(f"{place}: {error}") from None


def _chosen(column: Column, choices: Sequence[str]) -> list[str]:
    return [choices[index] for index in column.choices({word: index for index, word in enumerate(choices)})]


def read_design(model: Model) -> Stored:
    data, count = model.design, len(model.bars)
    if data is None:
        raise ModelError(tr('The model has no "design", so there are no sections or strengths to check.'))
    listed_sets = items(Entries(Column.single(data, "design"), KEYS).required("sets").values[0], "design.sets")
    own, names, warnings, of_bar = [], [], [], np.full(count, -1)
    for index, entry in enumerate(listed_sets.of_type(dict, tr("an object in braces"))):
        place = listed_sets.place(index)
        bars = items(entry.get("bars"), f"{place}.bars").indices(count)
        label, material = (
            Column.single(entry.get(key, ""), f"{place}.{key}").names()[0] for key in ("label", "material")
        )
        member, warning = _member(model, entry, bars, place).with_sound_strengths(place, material or tr("its material"))
        own.append(replace(member, is_stainless=True) if is_called_stainless(material) else member)
        warnings += [warning] * bool(warning)
        names.append(BarSet(label, member.section.label, material))
        of_bar[bars] = index
    if (of_bar < 0).any():
        raise ModelError(
            tr("No set of the design has {bars}.").format(bars=model.name_bars(np.flatnonzero(of_bar < 0)))
        )

    def mapping(key: str, choices: Sequence[str]) -> Mapping[str, str]:
        return dict(zip(data.get(key, {}), _chosen(members(data.get(key, {}), f"design.{key}"), choices), strict=True))

    def words(key: str, choices: Sequence[str]) -> tuple[str, ...]:
        return tuple(_chosen(items(data.get(key, []), f"design.{key}"), choices))

    forces = data.get("confirmed_up_to", {})
    rule = _read(Rule, data.get("rule", {}), "design.rule")
    purposes = words("strength_only", list(model.combinations)), words("deflection_only", list(model.combinations))
    kinds, confirmed = mapping("kinds", list(KINDS_OF_CASE)), words("confirmed", list(CONFIRMED))
    return Stored(
        Design(
            rule,
            own,
            of_bar,
            *purposes,
            mapping("durations", DURATIONS),
            model.is_large,
            kinds,
            confirmed,
            _connections(model),
            dict(zip(forces, members(forces, "design.confirmed_up_to").not_negative().tolist(), strict=True)),
        ),
        names,
        warnings,
    )


def _member(model: Model, entry: Json, bars: Any, place: str) -> Member:
    """Its modulus and density are those of its bars, whose area must be that of its section."""
    if not len(bars):
        raise ModelError(tr("{place} is empty").format(place=f"{place}.bars"))
    material = {"modulus": float(model.modulus[bars].min()), "density": float(model.density[bars].max())}
    member: Member = _read(Member, {"yield_strength": 0} | entry, place, ("label", "material", "bars"), **material)
    if member.timber and is_of_another_material(member.modulus, TIMBER_CLASSES[member.timber]):
        message = tr("{place}: {timber} has a modulus of {modulus:g} MPa, but its bars have {found:g}.")
        modulus = TIMBER_CLASSES[member.timber].modulus
        raise ModelError(message.format(place=place, timber=member.timber, modulus=modulus, found=member.modulus))
    area, is_tapered = member.section.figures.area, np.ptp(model.area[bars], axis=1).any()
    if len(
        wrong := bars[
            (model.area[bars].min(axis=1) < 0.98 * area) | ((model.area[bars, 0] > 1.02 * area) & ~is_tapered)
        ]
    ):
        message = tr("{place}: its section has an area of {area:.5g} mm², but {bars} has another.")
        raise ModelError(message.format(place=place, area=area, bars=model.name_bars(wrong[:1])))
    return member


def _connections(model: Model) -> tuple[Connection, ...]:
    column, found = items(model.design.get("connections", []), "design.connections"), []
    for index, entry in enumerate(column.of_type(dict, tr("an object in braces"))):
        joints = items(entry.get("joints", np.unique(model.bars).tolist()), f"{column.place(index)}.joints").indices(
            len(model.nodes)
        )
        found.append(_read(Connection, entry, column.place(index), ("joints",), joints=np.unique(joints)))
    return tuple(found)
