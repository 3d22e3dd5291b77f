"""A timber roof with a room in it. With pins it would be a mechanism: its rafters and its tie must run through."""

import FreeCAD

from ..core import Results
from ..design.codes.member import EN_TIMBER
from ..document.creation import assign, checked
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
from .sketching import Known

TITLE, SOURCE = marked("Timber attic roof"), "Statics"
SPAN, SPACING, SNOW = 8000, 600, 0.7e-3


def build(document: FreeCAD.Document) -> TrussObject:
    truss = make_layout("Attic", document=document, label="Attic", span=SPAN, depth="3.6 m")
    layout, (chords, webs) = truss.Sources[0], truss.Items[:2]
    truss.DesignRule, truss.DeflectionLimit = EN_TIMBER, SPAN / 250
    stand_upright(layout)
    for bar_set, height in ((chords, 245), (webs, 145)):
        assign(bar_set, checked("Bars", {"timber_class": "C24", "section": "Flat bar", "height": height, "width": 72}))
    rafters, floor = (layout, "TopChord"), (layout, "BottomChord")
    make_sideways(truss, [(layout, "LeftEnd"), (layout, "RightEnd")], holds_twist=True, label="Blocking at the eaves")
    make_connection(truss, kind="Timber with steel plates", fastener="Dowels")
    make_self_weight(truss, case="Dead")
    make_load(truss, rafters, pressure="0.7 kPa", spacing=SPACING, case="Dead", holds_bars=True, label="Tiles")
    make_load(truss, floor, pressure="0.4 kPa", spacing=SPACING, case="Dead", holds_bars=True, label="Floor")
    make_load(truss, floor, pressure="1.5 kPa", spacing=SPACING, case="Room", label="Room")
    make_load(truss, rafters, pressure=SNOW, spacing=SPACING, pressure_on="Projected", case="Snow", label="Snow")
    make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Room": "Imposed", "Snow": "Snow"})
    return truss


def known(results: Results) -> list[Known]:
    return [Known("Reaction under snow, N", SNOW * SPACING * SPAN / 2, results.cases["Snow"].reaction[:, 2].max())]
