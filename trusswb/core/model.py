"""A truss as arrays: n joints, m bars, supports, load cases and combinations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..text import listed, tr
from .arrays import Array, unit

DEFAULT_CASE = "Main"
ALL_LOADS = "All loads"
BEHAVIOURS = {"both": 0, "tension": 1, "compression": -1}


@dataclass(frozen=True)
class Restraints:
    """Rows of a joint, a unit direction and a value: a spring's stiffness or a stop's clearance."""

    node: Array
    direction: Array
    value: Array

    @classmethod
    def of(cls, node: Array, direction: Array, value: Array) -> Restraints:
        """From directions of any length."""
        return cls(node, unit(direction / np.abs(direction).max(axis=1, keepdims=True)), value)

    def __len__(self) -> int:
        return len(self.node)


@dataclass
class LoadCase:
    """A part that nothing was added to is a read-only zero that takes no memory: most cases load only joints."""

    force: Array  # (n, 3) N
    imposed: Array  # mm along each held direction
    axial: Array  # (m, 2) N/mm at each end, from i towards j
    body: Array  # (m,) N/mm³ along the bar
    traction: Array  # (m,) N/mm² along the bar
    line: Array  # (m, 3) N per mm of true length, in global axes
    temperature: Array  # (m,) K
    misfit: Array  # (m,) mm too long
    gravity: Array  # (3,) mm/s²

    @classmethod
    def empty(cls, model: Model) -> LoadCase:
        n, m = len(model.nodes), len(model.bars)
        return cls(np.zeros((n, 3)), *map(_zeros, [(len(model.holds),), (m, 2), (m,), (m,), (m, 3), (m,), (m,), (3,)]))

    def add(self, part: str, values: Any, rows: Any = ...) -> None:
        if not getattr(self, part).flags.writeable:
            setattr(self, part, getattr(self, part).copy())
        getattr(self, part)[rows] += values

    def has(self, *parts: str) -> bool:
        """Whether any of these parts is not zero; with none named, any at all."""
        arrays = (getattr(self, part) for part in parts or vars(self))
        return any(values is not _zeros(values.shape) and values.any() for values in arrays)


@lru_cache
def _zeros(shape: tuple[int, ...]) -> Array:
    return np.broadcast_to(0.0, shape)


@dataclass(frozen=True)
class Limits:
    """What continuous sizing must keep to. Stresses are magnitudes, one for each bar."""

    tension: Array
    compression: Array
    displacement: float
    min_area: float


@dataclass
class Model:
    """Build one with `from_dict` or `from_file`."""

    nodes: Array  # (n, 3)
    bars: Array  # (m, 2)
    modulus: Array  # (m, 2), at each end
    area: Array  # (m, 2)
    perimeter: Array  # (m, 2)
    round_taper: Array  # (m,) the diameter runs linearly, not the area
    divisions: Array  # (m,) linear elements in the bar; 0 is exact
    density: Array  # (m,)
    expansion: Array  # (m,) 1/K
    behaviour: Array  # (m,) a value of BEHAVIOURS
    groups: list[str | None]  # bars of one group share an area in sizing
    holds: Restraints
    springs: Restraints
    stops: Restraints
    cases: dict[str, LoadCase] = field(default_factory=dict)
    combinations: dict[str, dict[str, float]] = field(default_factory=dict)
    limits: Limits | None = None
    first_number: int = 0  # messages count from 0 for files and from 1 in FreeCAD

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Model:
        """Read a parsed model file. `ModelError` names the entry that is wrong."""
        from .model_reader import read_model

        return read_model(data)

    @classmethod
    def from_file(cls, path: str | Path) -> Model:
        from .json_file import load_json

        return cls.from_dict(load_json(path))

    def to_dict(self) -> dict[str, Any]:
        """The content of a model file that gives the same results."""
        from .model_writer import write_model

        return write_model(self)

    def case(self, name: str) -> LoadCase:
        """The load case of that name, made empty if it is new."""
        if name not in self.cases:
            self.cases[name] = LoadCase.empty(self)
        return self.cases[name]

    def combined(self, factors: Mapping[str, float]) -> LoadCase:
        total = LoadCase.empty(self)
        for name, factor in factors.items():
            for part, values in vars(self.cases[name]).items():
                if self.cases[name].has(part):
                    total.add(part, factor * values)
        return total

    @property
    def is_linear(self) -> bool:
        return not len(self.stops) and not self.behaviour.any()

    @property
    def supported_joints(self) -> Array:
        return np.bincount(np.concatenate([self.holds.node, self.springs.node, self.stops.node])).nonzero()[0]

    def name_joints(self, joints: Array) -> str:
        """Words for a message, such as 'joint 3 at (0, 500, 0) mm' or 'joints 1, 2 and 4'."""
        if len(joints) == 1:
            return tr("joint {number} at {place}").format(
                number=joints[0] + self.first_number, place=name_place(self.nodes[joints[0]])
            )
        return tr("joints {numbers}").format(numbers=listed((joints + self.first_number).tolist()))

    def name_bars(self, bars: Array) -> str:
        words = tr("bar {numbers}") if len(bars) == 1 else tr("bars {numbers}")
        return words.format(numbers=listed((bars + self.first_number).tolist()))


def name_place(point: Array) -> str:
    return "({:.10g}, {:.10g}, {:.10g}) mm".format(*(round(part, 3) + 0.0 for part in map(float, point)))


def name_direction(direction: Array) -> str:
    """'X', 'Y' or 'Z' for an axis, otherwise the components."""
    direction = unit(direction)
    axis = int(np.abs(direction).argmax())
    if abs(direction[axis]) > 1 - 1e-9:
        return "XYZ"[axis]
    return "({:g}, {:g}, {:g})".format(*(np.round(direction * np.sign(direction[axis]), 3) + 0.0))
