"""Drawing constrained sketches from a script."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import FreeCAD
import Part
from Sketcher import Constraint

from ..document.host.sketcher import add_sketch
from ..document.host.types import Reference

Place = tuple[float, float]


class Known(NamedTuple):
    """A value known from the example's source, beside ours."""

    quantity: str
    expected: float
    found: float


class Drawn:
    """A sketch whose lines are joined where they meet, with its first point on the origin."""

    def __init__(self, document: FreeCAD.Document, lines: Sequence[tuple[Place, Place]]) -> None:
        self.sketch = add_sketch(document)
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

    def joint(self, x: float, y: float = 0) -> Reference:
        away = [(vertex.Point - FreeCAD.Vector(x, y)).Length for vertex in self.sketch.Shape.Vertexes]
        return self.sketch, f"Vertex{away.index(min(away)) + 1}"

    def line(self, x: float, y: float = 0) -> Reference:
        """The line whose middle is there."""
        away = [(edge.CenterOfMass - FreeCAD.Vector(x, y)).Length for edge in self.sketch.Shape.Edges]
        return self.sketch, f"Edge{away.index(min(away)) + 1}"


def bars_in_line(document: FreeCAD.Document, length: float, count: int) -> Drawn:
    drawn = Drawn(document, [((at * length, 0), ((at + 1) * length, 0)) for at in range(count)])
    drawn.constrain("Horizontal", range(count), equal=True)
    drawn.dimension("Length", 0)
    return drawn
