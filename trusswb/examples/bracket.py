"""A bracket that was found, not drawn. Its outline is still there, hidden: select that truss and press Find layout."""

import FreeCAD
import Part

from ..core import Results
from ..design.codes.member import EUROCODE
from ..document.host.types import TrussObject
from ..document.make import make_code_combinations, make_load, make_self_weight, make_sideways, make_support, make_truss
from ..document.tools.layout_search import find_layout
from ..text import marked
from .sketching import Drawn, Known

TITLE, SOURCE = marked("Layout found round a duct"), "Statics"
REACH, HEIGHT, LOAD = 6000, 3000, 120e3


def outline(document: FreeCAD.Document) -> TrussObject:
    corners = [(0, 0), (REACH, 0), (REACH, HEIGHT), (0, HEIGHT)]
    drawn = Drawn(document, list(zip(corners, corners[1:] + corners[:1], strict=True)))
    drawn.sketch.addGeometry(Part.Circle(FreeCAD.Vector(2250, 1500), FreeCAD.Vector(0, 0, 1), 600))
    drawn.sketch.recompute()
    truss = make_truss([drawn.sketch], "Bracket", design_rule=EUROCODE, ignore_curves=True)
    make_support(truss, [drawn.joint(0, 0), drawn.joint(0, HEIGHT)], label="Wall")
    make_self_weight(truss, case="Dead")
    make_load(truss, drawn.joint(REACH, 0), force=(0, 0, -LOAD), case="Hoist", label="Hoist")
    make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Hoist": "Imposed"})
    document.recompute()
    return truss


def build(document: FreeCAD.Document) -> TrussObject:
    truss = find_layout(outline(document), 12).apply()
    make_sideways(truss, box=((1, -1, -1), (REACH + 1, 1, HEIGHT + 1)), label="Bracing to the next bracket")
    return truss


def known(results: Results) -> list[Known]:
    return [
        Known(
            "Pull on the wall under the hoist, N", LOAD * REACH / HEIGHT, -results.cases["Hoist"].reaction[:, 0].min()
        )
    ]
