"""The loads of a model file, read and written."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np

from ...core.bars import Elements
from ...core.errors import ModelError
from ...core.loads import LoadCase, per_true_length
from ...core.model import DEFAULT_CASE, Model
from ...core.placed import Placed
from ...numerics.arrays import Array, sum_by
from ...text import Json, tr
from .entries import Column, Entries

LOAD_KEYS = {
    "node": ("node", "force", "moment", "case"),
    "bar": (
        "bar",
        "q",
        "body_force",
        "traction",
        "line",
        "projected",
        "dT",
        "misfit",
        "pretension",
        "case",
        "force",
        "at",
        "line_end",
        "from",
        "to",
    ),
    "gravity": ("gravity", "case"),
}


SCALAR_BAR_LOADS = {"body_force": "body", "traction": "traction", "dT": "temperature", "misfit": "misfit"}

PARTIAL_KEYS = ("line_end", "from", "to")


def by_case(model: Model, entries: Entries) -> Iterator[tuple[LoadCase, Array]]:
    if "case" not in entries.keys:
        if len(entries):
            yield model.case(DEFAULT_CASE), np.arange(len(entries))
        return
    given = map(dict.get, entries.rows, repeat("case"), repeat(DEFAULT_CASE))
    names = Column(list(given), lambda at: f"{entries.place(at)}.case").case_names()
    numbers = {name: number for number, name in enumerate(dict.fromkeys(names))}
    codes = np.fromiter(map(numbers.__getitem__, names), int, len(names))
    for name, rows in zip(numbers, np.split(codes.argsort(kind="stable"), np.bincount(codes).cumsum()), strict=False):
        yield model.case(name), rows


def read_loads(model: Model, column: Column) -> None:
    loads = Entries(column, list(dict.fromkeys(key for keys in LOAD_KEYS.values() for key in keys)))
    if loads.keys <= set(LOAD_KEYS["node"]):
        _read_joint_loads(model, loads)
        return
    column.require(
        np.array([not row.keys().isdisjoint(LOAD_KEYS) for row in loads.rows]),
        tr('a load with "node", "bar" or "gravity"'),
    )
    _read_joint_loads(model, loads.having("node", LOAD_KEYS["node"]))
    on_bars = loads.having("bar", LOAD_KEYS["bar"])
    bars = on_bars.required("bar").indices(len(model.bars))
    for case, rows in by_case(model, on_bars):
        read_bar_loads(model, case, on_bars, rows, bars[rows])
    weights = loads.having("gravity", LOAD_KEYS["gravity"])
    gravity = weights.required("gravity").numbers(3)
    for case, rows in by_case(model, weights):
        case.add("gravity", gravity[rows].sum(axis=0))


def _read_joint_loads(model: Model, loads: Entries) -> None:
    node = loads.required("node").indices(len(model.nodes))
    if "moment" not in loads.keys:
        parts = {"force": loads.required("force").numbers(3)}
    else:
        given = np.union1d(loads.optional("force")[0], loads.optional("moment")[0])
        if len(bare := np.setdiff1d(np.arange(len(loads)), given)):
            raise ModelError(tr('{place} lacks the key "{key}"').format(place=loads.place(bare[0]), key="force"))
        parts = {key: loads.filled(key, lambda column: column.numbers(3)) for key in ("force", "moment")}
    for case, rows in by_case(model, loads):
        for key, values in parts.items():
            case.add(key, sum_by(node[rows], values.take(rows, axis=0), len(model.nodes)))


def read_bar_loads(model: Model, case: LoadCase, entries: Entries, rows: Array, bars: Array) -> None:
    count = len(model.bars)
    case.add("axial", sum_by(bars, entries.filled("q", Column.pairs)[rows], count))
    for key, part in SCALAR_BAR_LOADS.items():
        case.add(part, np.bincount(bars, entries.filled(key, Column.numbers)[rows], count))
    if "pretension" in entries.keys:
        case.add(
            "misfit",
            -np.bincount(bars, entries.filled("pretension", Column.numbers)[rows], count) / Elements(model).stiffness,
        )
    if entries.keys & {"line", *PARTIAL_KEYS}:
        _read_line_loads(model, case, entries, rows, bars)
    if entries.keys & {"force", "at"}:
        _require_with(
            entries, "force", "at", tr('{place} has the unknown key "force". A force on a bar needs "at" too.')
        )
        _require_with(entries, "at", "force")
        own = np.isin(rows, entries.optional("at")[0])
        at, force = (
            entries.filled("at", _fractions)[rows],
            entries.filled("force", lambda column: column.numbers(3))[rows],
        )
        case.placed += Placed.forces(bars[own], at[own], force[own])


def _read_line_loads(model: Model, case: LoadCase, entries: Entries, rows: Array, bars: Array) -> None:
    for key in PARTIAL_KEYS:
        _require_with(entries, key, "line")
    start, end = (entries.filled(key, lambda column: column.numbers(3))[rows] for key in ("line", "line_end"))
    varies, starts, ends = (np.isin(rows, entries.optional(key)[0]) for key in PARTIAL_KEYS)
    loads = np.stack([start, np.where(varies[:, None], end, start)], axis=1)
    projected = entries.filled("projected", lambda column: np.array(column.of_type(bool, "true or false"), bool))[rows]
    for side in (0, 1):
        loads[projected, side] = per_true_length(loads[projected, side], model.nodes[model.bars[bars[projected]]])
    low, high = entries.filled("from", _fractions)[rows], np.where(ends, entries.filled("to", _fractions)[rows], 1)
    if (low >= high).any():
        raise ModelError(
            tr('{place}: "from" must be less than "to"').format(place=entries.place(rows[(low >= high).argmax()]))
        )
    partial = varies | starts | ends
    case.add("line", sum_by(bars[~partial], loads[~partial, 0], len(model.bars)))
    case.placed += Placed(bars[partial], np.column_stack([low, high])[partial], loads[partial])


def _fractions(column: Column) -> Array:
    values = column.numbers()
    column.require((values >= 0) & (values <= 1), tr("a fraction from 0 to 1"))
    return values


def _require_with(entries: Entries, key: str, other: str, message: str = "") -> None:
    if len(alone := np.setdiff1d(entries.optional(key)[0], entries.optional(other)[0])):
        message = message or tr('{place} lacks the key "{key}"')
        raise ModelError(message.format(place=entries.place(alone[0]), key=other))


def in_case(entry: dict[str, Json], case: str) -> dict[str, Json]:
    return entry if case == DEFAULT_CASE else entry | {"case": case}


def load_entries(name: str, case: LoadCase) -> list[dict[str, Json]]:
    loads: list[dict[str, Json]] = [
        {"node": int(joint), "force": case.force[joint].tolist()} for joint in np.flatnonzero(case.force.any(axis=1))
    ]
    loads += [
        {"node": int(joint), "moment": case.moment[joint].tolist()} for joint in np.flatnonzero(case.moment.any(axis=1))
    ]
    on_bars = {"q": case.axial, "line": case.line} | {
        key: getattr(case, part) for key, part in SCALAR_BAR_LOADS.items()
    }
    for bar in np.flatnonzero(np.column_stack(list(on_bars.values())).any(axis=1)).tolist():
        loads.append({"bar": bar} | {key: values[bar].tolist() for key, values in on_bars.items() if values[bar].any()})
    for bar, (low, high), (start, end) in zip(*(part.tolist() for part in vars(case.placed).values()), strict=True):
        place = (
            {"force": start, "at": low} if low == high else {"line": start, "line_end": end, "from": low, "to": high}
        )
        loads.append({"bar": bar} | place)
    if case.gravity.any():
        loads.append({"gravity": case.gravity.tolist()})
    if not loads and not case.imposed.any() and name != DEFAULT_CASE:
        loads.append({"node": 0, "force": [0, 0, 0]})  # a combination may still name this empty case
    return [in_case(load, name) for load in loads]
