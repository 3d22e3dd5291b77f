"""A bar held at both ends under an axial load that rises from 2 to 8 N/mm."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Known, bars_in_line

TITLE, SOURCE = marked("Linearly varying axial load"), "(L/6)·[[2, 1], [1, 2]]·q"


def build(document: FreeCAD.Document) -> TrussObject:
    drawn = bars_in_line(document, 3000, 1)
    truss = make_truss([drawn.sketch], "Distributed load")
    make_bars(truss, area=100, youngs_modulus="200 GPa")
    make_support(truss, [drawn.sketch], label="Ends")
    make_load(truss, [drawn.sketch], axial_load=(2, 8))
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known("Left reaction, N", -6000, results.reaction[0, 0]),
        Known("Right reaction, N", -9000, results.reaction[1, 0]),
        Known("Force at mid-length, N", 750, results.axial_force[0]),
    ]
