"""Two bars in line, of areas 2A and A, held at both ends and loaded at the step."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Known, bars_in_line

TITLE, SOURCE = marked("Stepped bar"), "u = PL/3EA, σ = ±P/3A"
LENGTH, AREA, MODULUS, FORCE = 1000, 100, 200e3, 30e3


def build(document: FreeCAD.Document) -> TrussObject:
    drawn = bars_in_line(document, LENGTH, 2)
    truss = make_truss([drawn.sketch], "Stepped bar")
    make_bars(truss, drawn.line(LENGTH / 2), area=2 * AREA, youngs_modulus=MODULUS, label="Thick")
    make_bars(truss, drawn.line(3 * LENGTH / 2), area=AREA, youngs_modulus=MODULUS, label="Thin")
    make_support(truss, [drawn.joint(0), drawn.joint(2 * LENGTH)], label="Ends")
    make_load(truss, drawn.joint(LENGTH), force=(FORCE, 0, 0))
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known("Displacement of the step, mm", FORCE * LENGTH / (3 * MODULUS * AREA), results.displacement[1, 0]),
        Known("Stress in the thick bar, MPa", FORCE / (3 * AREA), results.stress[0]),
        Known("Stress in the thin bar, MPa", -FORCE / (3 * AREA), results.stress[1]),
    ]
