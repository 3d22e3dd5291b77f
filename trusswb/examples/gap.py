"""A bar that is pushed until its free end meets a wall. Halve the load, and the gap stays open."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Known, bars_in_line

TITLE, SOURCE = marked("Bar with a gap"), "Stiffness method by hand"


def build(document: FreeCAD.Document) -> TrussObject:
    drawn = bars_in_line(document, 150, 2)
    truss = make_truss([drawn.sketch], "Gap")
    make_bars(truss, area=250, youngs_modulus=20000)
    make_support(truss, drawn.joint(0), label="Held end")
    make_support(truss, drawn.joint(300), gap=1.2, gap_direction=(1, 0, 0), label="Wall")
    make_load(truss, drawn.joint(150), force=("60 kN", 0, 0))
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known("Middle joint, mm", 1.5, results.displacement[1, 0]),
        Known("Free end, mm", 1.2, results.displacement[2, 0]),
        Known("Held end's reaction, N", -50000, results.reaction[0, 0]),
        Known("Wall's reaction, N", -10000, results.reaction[2, 0]),
    ]
