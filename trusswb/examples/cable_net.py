"""A flat, pretensioned net. Linear theory calls it a mechanism: only its sag carries the load."""

import FreeCAD

from ..core.results.results import Results
from ..design.codes.member import BY_MATERIAL
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_truss
from ..text import marked
from .sketching import Drawn, Known

TITLE, SOURCE = marked("Cable net"), "Statics"
MESH, CABLES, LOAD = 1500, 4, 400


def build(document: FreeCAD.Document) -> TrussObject:
    side, places = MESH * (CABLES + 1), [MESH * at for at in range(1, CABLES + 1)]
    drawn = Drawn(
        document, [((at, 0), (at, side)) for at in places] + [((0, at), (side, at)) for at in places], is_upright=False
    )
    truss = make_truss(
        [drawn.sketch], "Cable net", large_displacements=True, join_crossings=True, down="-Z", design_rule=BY_MATERIAL
    )
    make_bars(truss, diameter=10, behaviour="tension", label="Cables")
    make_support(
        truss, [drawn.joint(*end) for at in places for end in ((at, 0), (at, side), (0, at), (side, at))], label="Edge"
    )
    make_load(truss, [drawn.sketch], pretension="3 kN")
    make_load(truss, force=(0, 0, -LOAD), box=((1, 1, 0), (side - 1, side - 1, 0)), label="Cladding")
    return truss


def known(results: Results) -> list[Known]:
    return [Known("Sum of reactions, N", CABLES**2 * LOAD, results.reaction[:, 2].sum())]
