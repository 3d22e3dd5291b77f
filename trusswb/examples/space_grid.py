"""A double-layer roof grid: change its number of bays, and supports and load still apply."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_layout, make_load
from ..text import marked
from .sketching import Known

TITLE, SOURCE = marked("Double-layer roof grid"), "Statics"


def build(document: FreeCAD.Document) -> TrussObject:
    truss = make_layout("Roof grid", document=document, label="Grid", span="16 m", depth="1.4 m", bays=8)
    make_load(truss, (truss.Sources[0], "TopChord"), force=(0, 0, "-4 kN"), label="Roofing")
    return truss


def known(results: Results) -> list[Known]:
    return [Known("Sum of reactions, N", 9 * 9 * 4000, results.reaction[:, 2].sum())]
