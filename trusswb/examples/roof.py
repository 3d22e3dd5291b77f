"""A Fink roof driven by a spreadsheet, under dead load, snow and wind."""

from __future__ import annotations

import FreeCAD

from ..core import Results
from ..design.codes.member import EUROCODE
from ..document.host.sketcher import stand_upright
from ..document.host.types import TrussObject
from ..document.make import (
    make_code_combinations,
    make_connection,
    make_layout,
    make_load,
    make_self_weight,
    make_sideways,
)
from ..text import marked
from .sketching import Known, give_sections

TITLE, SOURCE = marked("Roof under dead load, snow and wind"), "Statics"
INPUTS = {
    "Span": "12 m",
    "Rise": "2.5 m",
    "Spacing": "4 m",
    "Roofing": "0.4 kPa",
    "Snow": "0.8 kPa",
    "Suction": "0.7 kPa",
}


def build(document: FreeCAD.Document) -> TrussObject:
    sheet = document.addObject("Spreadsheet::Sheet", "Inputs")
    for row, (name, value) in enumerate(INPUTS.items(), 1):
        sheet.set(f"A{row}", name)
        sheet.set(f"B{row}", f"={value}")
        sheet.setAlias(f"B{row}", name)

    truss = make_layout("Fink", document=document, label="Roof", bays=6)
    layout = truss.Sources[0]
    layout.setExpression("Span", "Inputs.Span")
    layout.setExpression("Depth", "Inputs.Rise")
    truss.DesignRule = EUROCODE
    stand_upright(layout)
    give_sections(truss, "Steel S355", "CHS101.6x5", "CHS48.3x3.2")
    make_sideways(truss, [(layout, "TopChord"), (layout, "BottomChord")], label="Purlins and ties")
    make_connection(truss, kind="Gusset plate", fastener="Welds")
    truss.Confirmed = ["holding down"]  # its feet are bolted to the walls
    truss.setExpression("DeflectionLimit", "Inputs.Span / 300")

    make_self_weight(truss, case="Dead")
    for label, case, pressure in (
        ("Roofing", "Dead", "-Inputs.Roofing"),
        ("Snow", "Snow", "-Inputs.Snow"),
        ("Wind", "Wind", "Inputs.Suction"),
    ):
        load = make_load(
            truss, (layout, "TopChord"), kind="Line load", projected=case != "Dead", case=case, label=label
        )
        load.setExpression("LineZ", f"{pressure} * Inputs.Spacing")
    make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Snow": "Snow", "Wind": "Wind"})
    return truss


def known(results: Results) -> list[Known]:
    snow, total = results.cases["Snow"], 0.8e-3 * 4000 * 12000
    return [
        Known("Reaction under snow, N", total / 2, snow.reaction[:, 2].max()),
        Known("Tie at the eaves under snow, N", (total / 2 - total / 12) * 6000 / 2500, snow.axial_force.max()),
    ]
