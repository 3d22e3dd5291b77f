"""The loads of a model file, read and written."""

from collections.abc import Iterator
from itertools import repeat

import numpy as np

from ..core.loads import LoadCase, per_true_length
from ..core.model import DEFAULT_CASE, Model
from ..numerics.arrays import Array, sum_by
from ..text import Json, tr
from .entries import Column, Entries

LOAD_KEYS = {
    "node": ("node", "force", "case"),
    "bar": ("bar", "q", "body_force", "traction", "line", "projected", "dT", "misfit", "case"),
    "gravity": ("gravity", "case"),
}


SCALAR_BAR_LOADS = {"body_force": "body", "traction": "traction", "dT": "temperature", "misfit": "misfit"}


def by_case(model: Model, entries: Entries) -> Iterator[tuple[LoadCase, Array]]:
    if "case" not in entries.keys:
        if len(entries):
            yield model.case(DEFAULT_CASE), np.arange(len(entries))
        return
    given = map(dict.get, entries.rows, repeat("case"), repeat(DEFAULT_CASE))
    names = Column(list(given), lambda at: f"{entries.place(at)}.case").names()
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
    node, force = loads.required("node").indices(len(model.nodes)), loads.required("force").numbers(3)
    for case, rows in by_case(model, loads):
        case.add("force", sum_by(node[rows], force.take(rows, axis=0), len(model.nodes)))


def read_bar_loads(model: Model, case: LoadCase, entries: Entries, rows: Array, bars: Array) -> None:
    count = len(model.bars)
    case.add("axial", sum_by(bars, entries.filled("q", Column.pairs)[rows], count))
    for key, part in SCALAR_BAR_LOADS.items():
        case.add(part, np.bincount(bars, entries.filled(key, Column.numbers)[rows], count))
    if "line" in entries.keys:
        line = entries.filled("line", lambda column: column.numbers(3))[rows]
        projected = entries.filled("projected", lambda column: np.array(column.of_type(bool, "true or false"), bool))[
            rows
        ]
        line[projected] = per_true_length(line[projected], model.nodes[model.bars[bars[projected]]])
        case.add("line", sum_by(bars, line, count))


def in_case(entry: dict[str, Json], case: str) -> dict[str, Json]:
    return entry if case == DEFAULT_CASE else entry | {"case": case}


def load_entries(name: str, case: LoadCase) -> list[dict[str, Json]]:
    loads: list[dict[str, Json]] = [
        {"node": int(joint), "force": case.force[joint].tolist()} for joint in np.flatnonzero(case.force.any(axis=1))
    ]
    on_bars = {"q": case.axial, "line": case.line} | {
        key: getattr(case, part) for key, part in SCALAR_BAR_LOADS.items()
    }
    for bar in np.flatnonzero(np.column_stack(list(on_bars.values())).any(axis=1)).tolist():
        loads.append({"bar": bar} | {key: values[bar].tolist() for key, values in on_bars.items() if values[bar].any()})
    if case.gravity.any():
        loads.append({"gravity": case.gravity.tolist()})
    if not loads and not case.imposed.any() and name != DEFAULT_CASE:
        loads.append({"node": 0, "force": [0, 0, 0]})  # a combination may still name this empty case
    return [in_case(load, name) for load in loads]
