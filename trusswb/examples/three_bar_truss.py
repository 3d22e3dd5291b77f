"""Three bars small enough to check by hand; the report can show the working."""

from __future__ import annotations

from math import sqrt

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Drawn, Known

TITLE, SOURCE = marked("Three-bar truss"), "Stiffness method by hand"


def build(document: FreeCAD.Document) -> TrussObject:
    drawn = Drawn(document, [((0, 0), (10, 0)), ((10, 0), (10, 10)), ((0, 0), (10, 10))])
    drawn.constrain("Horizontal", (0,))
    drawn.constrain("Vertical", (1,))
    drawn.dimension("Base", 0)
    drawn.dimension("Height", 1)

    truss = make_truss([drawn.sketch], "Three-bar truss")
    for label, middle, rigidity in (("Base", (5, 0), 100), ("Post", (10, 5), 50), ("Diagonal", (5, 5), 400 * sqrt(2))):
        make_bars(truss, drawn.line(*middle), area=1, youngs_modulus=rigidity, label=label)
    make_support(truss, drawn.joint(0, 0), fixed="xz", label="Pin")
    make_support(truss, drawn.joint(10, 0), fixed="z", label="Roller")
    make_load(truss, drawn.joint(10, 10), force=(2, 0, 1))
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known("Top joint along X, mm", 0.3, results.displacement[2, 0]),
        Known("Top joint along Z, mm", -0.2, results.displacement[2, 2]),
        Known("Post, N", -1, results.axial_force[1]),
        Known("Diagonal, N", 2 * sqrt(2), results.axial_force[2]),
    ]
