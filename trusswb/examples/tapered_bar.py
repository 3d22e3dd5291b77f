"""A bar whose area halves along it. Set Divisions on its bar set to see the classic element's error."""

from __future__ import annotations

from math import log

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Known, bars_in_line

TITLE, SOURCE = marked("Tapered bar"), "u = P∫dx/EA"


def build(document: FreeCAD.Document) -> TrussObject:
    drawn = bars_in_line(document, 1000, 1)
    truss = make_truss([drawn.sketch], "Tapered bar")
    make_bars(truss, area=(200, 100), youngs_modulus="200 GPa", label="Taper")
    make_support(truss, drawn.joint(0))
    make_load(truss, drawn.joint(1000), force=("20 kN", 0, 0))
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known("Stretch, mm", log(2), results.elongation[0]),
        Known("Greatest stress, MPa", 200, results.extremes("stress").greatest[0]),
    ]
