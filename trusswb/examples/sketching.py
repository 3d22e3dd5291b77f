"""What the examples share: constrained sketches from a script, and sections."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import FreeCAD
import Part
from Sketcher import Constraint

from ..document.creation import assign, checked
from ..document.host import schemas
from ..document.host.sketcher import add_sketch, stand_upright
from ..document.host.types import Reference, TrussObject
from ..document.make import named_values

Place = tuple[float, float]


class Known(NamedTuple):
    """A value known from the example's source, beside ours."""

    quantity: str
    expected: float
    found: float


class Drawn:
    """A sketch whose lines are joined where they meet, with its first point on the origin."""

    def __init__(
        self, document: FreeCAD.Document, lines: Sequence[tuple[Place, Place]], is_upright: bool = True
    ) -> None:
        self.sketch = add_sketch(document)
        if is_upright:
            stand_upright(self.sketch)
        self.sketch.addGeometry([Part.LineSegment(FreeCAD.Vector(*a), FreeCAD.Vector(*b)) for a, b in lines])
        first: dict[Place, tuple[int, int]] = {(0, 0): (-1, 1)}
        joins = []
        for index, line in enumerate(lines):
            for side, place in enumerate(line, 1):
                if first.setdefault(place, (index, side)) != (index, side):
                    joins.append(Constraint("Coincident", *first[place], index, side))
        self.sketch.addConstraint(joins)
        self.sketch.recompute()

    def constrain(self, kind: str, lines: Sequence[int], equal: bool = False) -> None:
        self.sketch.addConstraint([Constraint(kind, line) for line in lines])
        if equal:
            self.sketch.addConstraint([Constraint("Equal", lines[0], line) for line in lines[1:]])

    def dimension(self, name: str, line: int) -> None:
        constraint = Constraint("Distance", line, self.sketch.Geometry[line].length())
        self.sketch.renameConstraint(self.sketch.addConstraint(constraint), name)

    def _in_world(self, x: float, y: float) -> FreeCAD.Vector:
        return self.sketch.Placement.multVec(FreeCAD.Vector(x, y))

    def joint(self, x: float, y: float = 0) -> Reference:
        away = [(vertex.Point - self._in_world(x, y)).Length for vertex in self.sketch.Shape.Vertexes]
        return self.sketch, f"Vertex{away.index(min(away)) + 1}"

    def line(self, x: float, y: float = 0) -> Reference:
        """The line whose middle is there."""
        away = [(edge.CenterOfMass - self._in_world(x, y)).Length for edge in self.sketch.Shape.Edges]
        return self.sketch, f"Edge{away.index(min(away)) + 1}"


def bars_in_line(document: FreeCAD.Document, length: float, count: int) -> Drawn:
    drawn = Drawn(document, [((at * length, 0), ((at + 1) * length, 0)) for at in range(count)])
    drawn.constrain("Horizontal", range(count), equal=True)
    drawn.dimension("Length", 0)
    return drawn


def give_sections(truss: TrussObject, material: str, *profiles: str) -> None:
    """To the bar sets of a generated truss, in their order."""
    for bar_set, profile in zip(schemas.items_of(truss, "Bars"), profiles, strict=True):
        assign(bar_set, checked("Bars", named_values(profile, material)))
