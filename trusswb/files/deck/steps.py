"""What acts in one step of a deck. Whatever a step does not change goes on from the one before."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ...text import tr
from ..rows import Row
from .keywords import Keyword
from .mesh import Mesh

NAMED_BOUNDARIES = {
    "ENCASTRE": (1, 2, 3),
    "PINNED": (1, 2, 3),
    "XSYMM": (1,),
    "YSYMM": (2,),
    "ZSYMM": (3,),
    "XASYMM": (2, 3),
    "YASYMM": (1, 3),
    "ZASYMM": (1, 2),
}


@dataclass
class Step:
    name: str = ""
    line: Row = field(default_factory=lambda: Row("", []))
    held: dict[tuple[int, int], float] = field(default_factory=dict)  # by node and direction
    forces: dict[tuple[int, int], float] = field(default_factory=dict)
    temperatures: dict[int, float] = field(default_factory=dict)
    gravity: dict[int, Array] = field(default_factory=dict)  # by element
    _given: set[object] = field(default_factory=set)  # in this step, so that a second load adds to the first

    def followed_by(self, name: str, line: Row) -> Step:
        return Step(name, line, dict(self.held), dict(self.forces), dict(self.temperatures), dict(self.gravity))

    def _is_fresh(self, key: object) -> bool:
        is_fresh = key not in self._given
        self._given.add(key)
        return is_fresh

    def _restarts(self, keyword: Keyword) -> bool:
        return keyword.options.get("OP") == "NEW" and self._is_fresh(keyword.name)

    def hold(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.held.clear()
        for row in keyword.rows:
            directions = NAMED_BOUNDARIES.get(row.text(1))
            if directions is None:
                first, last = row.whole(1), row.whole(2, row.whole(1))
                if not 1 <= first <= (last or first) <= 6:
                    raise row.error(tr("a boundary holds directions from 1 to 6."))
                directions = tuple(range(first, min(last or first, 3) + 1))  # a pin has no rotations to hold
            for node in mesh.named("NSET", row.text(0), row):
                self.held |= {(node, direction): row.number(3, 0.0) for direction in directions}

    def load(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.forces = {key: force for key, force in self.forces.items() if key in self._given}
        for row in keyword.rows:
            if row.whole(1) not in (1, 2, 3):
                raise row.error(tr("a pin takes forces in directions 1 to 3, and no moment."))
            for node in mesh.named("NSET", row.text(0), row):
                key = node, row.whole(1)
                self.forces[key] = row.number(2) + (0 if self._is_fresh(key) else self.forces[key])

    def weigh(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.gravity = {key: each for key, each in self.gravity.items() if key in self._given}
        for row in keyword.rows:
            direction = np.array([row.number(at, 0.0) for at in (3, 4, 5)]) if row.text(1) == "GRAV" else np.zeros(3)
            if not norm(direction):
                raise row.error(tr("of distributed loads only GRAV, with a size and a direction, is read."))
            for element in mesh.named("ELSET", row.text(0), row) if row.text(0) else mesh.elements:
                self.gravity[element] = row.number(2) * unit(direction) + (
                    0 if self._is_fresh(element) else self.gravity[element]
                )

    def heat(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.temperatures.clear()
        for row in keyword.rows:
            self.temperatures |= dict.fromkeys(mesh.named("NSET", row.text(0), row), row.number(1, 0.0))
