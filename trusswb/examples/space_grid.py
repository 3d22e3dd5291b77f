"""A double-layer roof grid: change its number of bays, and supports and load still apply."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..design.codes.member import EUROCODE
from ..document.host.types import TrussObject
from ..document.make import (
    make_code_combinations,
    make_layout,
    make_load,
    make_self_weight,
)
from ..text import marked
from .sketching import Known, give_sections

TITLE, SOURCE = marked("Double-layer roof grid"), "Statics"


def build(document: FreeCAD.Document) -> TrussObject:
    truss = make_layout("Roof grid", document=document, label="Grid", span="16 m", depth="1.4 m", bays=8)
    truss.DesignRule, truss.DeflectionLimit, top = EUROCODE, 16000 / 300, (truss.Sources[0], "TopChord")
    give_sections(truss, "Steel S355", "CHS60.3x3.2", "CHS48.3x3.2")
    truss.Confirmed = ["connections"]  # its nodes are bought, with their maker's approval
    make_self_weight(truss, case="Dead")
    make_load(truss, top, force=(0, 0, "-1.6 kN"), case="Dead", label="Roofing")
    make_load(truss, top, force=(0, 0, "-4 kN"), case="Snow", label="Snow")
    make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Snow": "Snow"})
    return truss


def known(results: Results) -> list[Known]:
    return [Known("Sum of reactions under snow, N", 9 * 9 * 4000, results.cases["Snow"].reaction[:, 2].sum())]
