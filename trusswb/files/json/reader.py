"""From a parsed model file to a `Model`. The format is described in docs/model-file.md."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.bare_truss import BEHAVIOURS, MOST_DIVISIONS, NO_RESTRAINTS, Restraints
from ...core.capacity import check_size
from ...core.errors import ModelError
from ...core.model import DEFAULT_CASE, Limits, Model
from ...core.traffic.lane import TRAFFIC_CASE, Traffic
from ...numerics.arrays import Array, end_differences, extent, norm, unit
from ...text import Json, tr
from . import framing
from .entries import SEQUENCES, Column, Entries, items, members
from .loads import by_case, read_bar_loads, read_loads

FORMAT_VERSION = 3
MODEL_KEYS = (
    "version",
    "nodes",
    "bars",
    "supports",
    "loads",
    "gravity",
    "combinations",
    "groups",
    "limits",
    "masses",
    "traffic",
    "large",
    "design",
    *framing.MODEL_KEYS,
)
BAR_KEYS = (
    *("nodes", "E", "A", "q", "density", "alpha", "dT", "misfit", "behaviour"),
    *("taper", "divisions", "perimeter", "group", "pretension"),
    *framing.BAR_KEYS,
)
SUPPORT_KEYS = ("node", "fixed", "displacement", "springs", "gap", "case", *framing.SUPPORT_KEYS)

VECTOR_KEYS = ("gravity", "fixed", "displacement", "springs", "direction", "force", "line", "line_end", "down")


def read_model(data: Mapping[str, Json]) -> Model:
    _check_version(data)
    top = Entries(Column.single(data, tr("The model")), MODEL_KEYS)
    listed_bars = items(top.required("bars").values[0], "bars")
    listed_nodes = items(top.required("nodes").values[0], "nodes")
    check_size(len(listed_bars.values))
    for column, name in ((listed_nodes, "nodes"), (listed_bars, "bars")):
        if not len(column.values):
            raise ModelError(tr("{place} is empty").format(place=name))
    first = listed_nodes.values[0]
    nodes = listed_nodes.numbers(2 if isinstance(first, SEQUENCES) and len(first) == 2 else 3)
    nodes = nodes if nodes.shape[1] == 3 else np.column_stack([nodes, np.zeros(len(nodes))])
    if (nodes[:, 2] == nodes[0, 2]).all():
        data = {
            key: value if key in ("nodes", "bars", "combinations", "groups", "design") else _with_z(key, value)
            for key, value in data.items()
        }
    bars = Entries(listed_bars, BAR_KEYS)
    supports = Entries(items(data.get("supports", []), "supports"), SUPPORT_KEYS)
    holds, owners, springs, stops = _restraints(supports, len(nodes))
    model = Model(
        nodes=nodes,
        bars=_connections(bars.required("nodes"), nodes),
        modulus=_positive_pairs(bars.required("E")),
        area=_positive_pairs(bars.required("A")),
        perimeter=bars.filled("perimeter", _positive_pairs),
        round_taper=bars.filled("taper", lambda column: column.choices({"area": 0, "diameter": 1})).astype(bool),
        divisions=bars.filled("divisions", lambda column: column.indices(MOST_DIVISIONS + 1)),
        density=bars.filled("density", Column.not_negative),
        expansion=bars.filled("alpha", Column.numbers),
        behaviour=bars.filled("behaviour", lambda column: column.choices(BEHAVIOURS)),
        groups=_groups(bars),
        holds=holds,
        springs=springs,
        stops=stops,
    )
    framing.read_framing(data, model, bars, supports)
    if bars.keys & {"q", "dT", "misfit", "pretension"}:
        read_bar_loads(model, model.case(DEFAULT_CASE), bars, np.arange(len(bars)), np.arange(len(bars)))
    if "masses" in data:
        masses = Entries(items(data["masses"], "masses"), ("node", "mass"))
        model.masses = np.bincount(
            masses.required("node").indices(len(nodes)), masses.required("mass").not_negative(), len(nodes)
        )
    if "gravity" in data:
        model.case(DEFAULT_CASE).add("gravity", Column.single(data["gravity"], "gravity").numbers(3)[0])
    _add_movements(model, supports, owners)
    read_loads(model, items(data.get("loads", []), "loads"))
    if "traffic" in data:
        _add_traffic(model, data["traffic"])
    if not model.cases:
        model.case(DEFAULT_CASE)
    model.combinations = _combinations(data.get("combinations", {}), model)
    model.limits = _limits(data, model)
    model.is_large = Column.single(data.get("large", False), "large").of_type(bool, "true or false")[0]
    model.design = data.get("design")
    return model if model.design is None else _with_sections(model, "G" in bars.keys)


def _with_sections(model: Model, gives_shear_modulus: bool) -> Model:
    """Every analysis takes the design's sections."""
    from .design import read_design

    stored = read_design(model)
    model.warnings += stored.warnings
    framed = stored.design.framed(model)
    if gives_shear_modulus and model.framing and framed.framing:
        framed.framing = replace(framed.framing, shear_modulus=model.framing.shear_modulus)
    return framed


def _check_version(data: Json) -> None:
    if isinstance(data, dict) and "version" in data:
        column = Column.single(data["version"], "version")
        version = column.of_type(int, tr("a whole number"))[0]
        if version > FORMAT_VERSION:
            raise ModelError(
                tr(
                    "The file has format version {found}, but this release reads up to version {known}. Update it."
                ).format(found=version, known=FORMAT_VERSION)
            )
        column.require(np.array([version >= 1]), tr("1 or more"))


def _connections(column: Column, nodes: Array) -> Array:
    ends = column.indices(len(nodes), width=2)
    lengths = norm(end_differences(nodes, ends))
    column.require(lengths > 1e-12 * extent(nodes), tr("two joints in different places (this bar has zero length)"))
    return ends


def _positive_pairs(column: Column) -> Array:
    values = column.pairs()
    column.require(values > 1e-30, tr("greater than zero"))
    return values


def _groups(bars: Entries) -> list[str | None]:
    groups: list[str | None] = [None] * len(bars)
    rows, column = bars.optional("group")
    for row, name in zip(rows, column.names(), strict=True):
        groups[row] = name
    return groups


def _restraints(supports: Entries, node_count: int) -> tuple[Restraints, Array, Restraints, Restraints]:
    """Held directions and the support that each comes from, springs, and stops."""
    node = supports.required("node").indices(node_count)
    owners, directions = supports.direction_lists("fixed")
    holds = Restraints.of(node[owners], directions, np.zeros(len(owners)))

    if not supports.keys & {"springs", "gap"}:
        return holds, owners, NO_RESTRAINTS, NO_RESTRAINTS

    stiffness = supports.filled("springs", lambda column: column.not_negative(3))
    rows, axes = np.nonzero(stiffness)
    springs = Restraints.of(node[rows], np.eye(3)[axes], stiffness[rows, axes])

    rows, column = supports.optional("gap")
    gaps = Entries(column, ("direction", "clearance"))
    towards, clearance = gaps.required("direction").directions(), gaps.required("clearance").not_negative()
    return holds, owners, springs, Restraints.of(node[rows], towards, clearance)


def _add_movements(model: Model, supports: Entries, owners: Array) -> None:
    supports.optional("case")[1].case_names()
    if "displacement" not in supports.keys:
        return
    movement = supports.filled("displacement", lambda column: column.numbers(3))
    imposed = (movement[owners] * model.holds.direction).sum(axis=1)
    moved, _ = supports.optional("displacement")
    for case, rows in by_case(model, supports.having("displacement", SUPPORT_KEYS)):
        case.add("imposed", imposed * np.isin(owners, moved[rows]))


def _combinations(data: Json, model: Model) -> dict[str, dict[str, float]]:
    column = members(data, "combinations")
    Column(list(data), lambda at: tr("The name of a combination")).case_names()
    combinations = {}
    for at, (name, factors) in enumerate(data.items()):
        values = members(factors, column.place(at)).numbers()
        combinations[name] = dict(zip(factors, values.tolist(), strict=True))
    return combinations


def _limits(data: Mapping[str, Json], model: Model) -> Limits | None:
    if "limits" not in data and "groups" not in data:
        return None
    groups = Entries(members(data.get("groups", {}), "groups"), ("tension", "compression"))
    limits = Entries(Column.single(data.get("limits", {}), "limits"), ("stress", "displacement", "min_area"))
    stress = np.full((2, len(model.bars)), limits.filled("stress", Column.positive)[0] or np.inf)
    own = np.array([groups.filled(key, Column.positive) for key in ("tension", "compression")])
    bars_of_group: dict[str | None, list[int]] = {}
    for bar, name in enumerate(model.groups):
        bars_of_group.setdefault(name, []).append(bar)
    for at, name in enumerate(data.get("groups", {})):
        if name not in bars_of_group:
            raise ModelError(tr("{place}: no bar is in this group").format(place=groups.place(at)))
        bars = bars_of_group[name]
        stress[:, bars] = np.where(own[:, at, None] > 0, own[:, at, None], stress[:, bars])
    displacement = limits.filled("displacement", Column.positive)[0] or np.inf
    return Limits(stress[0], stress[1], float(displacement), float(limits.filled("min_area", Column.not_negative)[0]))


def _with_z(key: str, value: Json, depth: int = 5) -> Json:
    """A plane model may give its vectors as [x, y]."""
    if isinstance(value, dict) and depth:
        return {name: _with_z(name, each, depth - 1) for name, each in value.items()}
    if not (isinstance(value, (list, tuple)) and value and depth):
        return value
    if isinstance(value[0], (dict, list, tuple)):
        return [_with_z(key, each, depth - 1) for each in value]
    return [*value, 0] if key in VECTOR_KEYS and len(value) == 2 else value


def _add_traffic(model: Model, data: Json) -> None:
    column = items(data, "traffic") if isinstance(data, list) else Column.single(data, "traffic")
    entries = Entries(column, ("lane", "direction", "axles", "spacing", "uniform", "case", "on_bars"))
    directions, uniform = (
        unit(entries.required("direction").directions()),
        entries.filled("uniform", Column.not_negative),
    )
    entries.optional("case")[1].case_names()
    entries.optional("on_bars")[1].of_type(bool, "true or false")
    for at, (row, lane) in enumerate(zip(entries.rows, entries.required("lane").values, strict=True)):
        place = entries.place(at)
        joints = items(lane, f"{place}.lane").indices(len(model.nodes))
        axles, spacing = (items(row.get(key, []), f"{place}.{key}").not_negative() for key in ("axles", "spacing"))
        try:
            bars, case = model.bars_between(joints) if row.get("on_bars") else None, row.get("case", TRAFFIC_CASE)
            model.add_traffic(Traffic(joints, directions[at], axles, spacing, float(uniform[at]), case, bars))
        except ModelError as error:
            raise ModelError(f"{place}: {error}", error.joints) from None
