"""What acts in one step of a deck. Whatever a step does not change goes on from the one before."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...numerics.arrays import Array, norm, unit
from ...text import tr
from ..rows import Row
from .keywords import Keyword
from .mesh import BEAM, Mesh

NAMED_BOUNDARIES = {
    "ENCASTRE": (1, 2, 3, 4, 5, 6),
    "PINNED": (1, 2, 3),
    "XSYMM": (1, 5, 6),
    "YSYMM": (2, 4, 6),
    "ZSYMM": (3, 4, 5),
    "XASYMM": (2, 3, 4),
    "YASYMM": (1, 3, 5),
    "ZASYMM": (1, 2, 6),
}


@dataclass
class Step:
    """Where Abaqus and CalculiX differ, this follows CalculiX."""

    name: str = ""
    line: Row = field(default_factory=lambda: Row("", []))
    held: dict[tuple[int, int], float] = field(default_factory=dict)  # by node and direction
    forces: dict[tuple[int, int], float] = field(default_factory=dict)
    temperatures: dict[int, float] = field(default_factory=dict)
    spread: dict[tuple[str, str, tuple[float, ...]], float] = field(default_factory=dict)  # by set, label and direction
    is_static: bool = True
    _given: set[object] = field(default_factory=set)  # in this step, so that a second load adds to the first

    def followed_by(self, name: str, line: Row) -> Step:
        return Step(name, line, dict(self.held), dict(self.forces), dict(self.temperatures), dict(self.spread))

    def _is_fresh(self, key: object) -> bool:
        is_fresh = key not in self._given
        self._given.add(key)
        return is_fresh

    def _restarts(self, keyword: Keyword) -> bool:
        """OP=NEW counts on the first card of its kind in a step, and on no other."""
        return self._is_fresh(keyword.name) and keyword.options.get("OP") == "NEW"

    def hold(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.held.clear()
        for row in keyword.rows:
            directions = NAMED_BOUNDARIES.get(row.text(1))
            if directions is None:
                first, last = row.whole(1), row.whole(2, row.whole(1))
                if not 1 <= first <= (last or first) <= 6:
                    raise row.error(tr("a boundary holds directions from 1 to 6."))
                directions = tuple(range(first, (last or first) + 1))
            if row.number(3, 0.0) and max(directions) > 3 and BEAM in mesh.kinds.values():
                raise row.error(tr("a rotation may be held, but not imposed."))
            for node in mesh.named("NSET", row.text(0), row):
                self.held |= {(node, direction): row.number(3, 0.0) for direction in directions}

    def load(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.forces.clear()
        for row in keyword.rows:
            if not 1 <= row.whole(1) <= 6:
                raise row.error(tr("a joint takes forces in directions 1 to 3, and moments in 4 to 6."))
            if row.whole(1) > 3 and BEAM not in mesh.kinds.values():
                raise row.error(tr("a joint takes forces in directions 1 to 3, and no moment."))
            for node in mesh.named("NSET", row.text(0), row):
                key = node, row.whole(1)
                self.forces[key] = row.number(2) + (0 if self._is_fresh(key) else self.forces[key])

    def distribute(self, keyword: Keyword, mesh: Mesh) -> None:
        """A load replaces an earlier step's only on the same set and in the same direction. Any other adds to it."""
        if self._restarts(keyword):
            self.spread.clear()
        for row in keyword.rows:
            label = row.text(1)
            direction = np.array(
                [row.number(at, 0.0) for at in (3, 4, 5)]
                if label == "GRAV"
                else [label == f"P{axis}" for axis in "XYZ"],
                float,
            )
            if not norm(direction):
                raise row.error(
                    tr("of distributed loads only GRAV, with a size and a direction, and PX, PY and PZ are read.")
                )
            if row.text(0):
                mesh.named("ELSET", row.text(0), row)
            key = row.text(0), label, tuple(unit(direction).round(10).tolist())
            self.spread[key] = row.number(2) + (0 if self._is_fresh(key) else self.spread[key])

    def on_elements(self, mesh: Mesh, is_gravity: bool) -> dict[int, Array]:
        found: dict[int, Array] = {}
        for (name, label, direction), size in self.spread.items():
            if (label == "GRAV") == is_gravity:
                for element in mesh.named("ELSET", name, self.line) if name else mesh.elements:
                    found[element] = found.get(element, 0) + size * np.array(direction)
        return found

    def heat(self, keyword: Keyword, mesh: Mesh) -> None:
        if self._restarts(keyword):
            self.temperatures.clear()
        for row in keyword.rows:
            self.temperatures |= dict.fromkeys(mesh.named("NSET", row.text(0), row), row.number(1, 0.0))
