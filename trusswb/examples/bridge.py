"""A Pratt bridge in a constrained sketch: change Bay or Depth there."""

from __future__ import annotations

from itertools import pairwise

import FreeCAD

from ..core import Results
from ..design.codes.member import EUROCODE
from ..document.host.types import TrussObject
from ..document.make import (
    make_bars,
    make_code_combinations,
    make_connection,
    make_load,
    make_self_weight,
    make_sideways,
    make_support,
    make_traffic,
    make_truss,
)
from ..text import marked
from .sketching import Drawn, Known

TITLE, SOURCE = marked("Pratt bridge"), "Statics, by sections"
BAY, DEPTH = 3000, 3000


def build(document: FreeCAD.Document) -> TrussObject:
    deck, top = [(BAY * at, 0) for at in range(7)], [(BAY * at, DEPTH) for at in range(7)]
    posts = list(zip(deck[1:6], top[1:6], strict=True))
    diagonals = [
        (deck[0], top[1]),
        (top[1], deck[2]),
        (top[2], deck[3]),
        (deck[3], top[4]),
        (deck[4], top[5]),
        (top[5], deck[6]),
    ]
    drawn = Drawn(document, [*pairwise(deck), *posts, *pairwise(top[1:6]), *diagonals])
    drawn.constrain("Horizontal", range(6), equal=True)
    drawn.constrain("Vertical", range(6, 11), equal=True)
    drawn.dimension("Bay", 0)
    drawn.dimension("Depth", 6)

    truss = make_truss([drawn.sketch], "Bridge", design_rule=EUROCODE, deflection_limit=6 * BAY / 500)
    on_deck = [drawn.joint(*place) for place in deck]
    chords = [drawn.line(x + BAY / 2, y) for x, y in (*deck[:6], *top[1:5])]
    chords += [drawn.line(x, DEPTH / 2) for x in (BAY / 2, 5.5 * BAY)]  # the end posts
    make_bars(truss, profile="CHS88.9x4", material="Steel S355", label="Webs")
    make_bars(truss, chords, profile="CHS139.7x6.3", material="Steel S355", label="Chords")
    make_support(truss, on_deck[0], label="Pin")
    make_support(truss, on_deck[6], roller=0, label="Roller")
    make_sideways(truss, on_deck + [drawn.joint(*place) for place in top[1:6]], label="Cross beams and bracing")
    make_connection(truss)
    make_connection(
        truss,
        [drawn.joint(*top[1]), drawn.joint(*top[5])],
        "Gusset plate",
        fastener="Welds",
        weld_throat=5,
        plate_thickness=15,
    )
    make_load(truss, on_deck[1:6], force=(0, 0, "-40 kN"), case="Deck", label="Deck")
    make_self_weight(truss, case="Steel")
    make_traffic(truss, on_deck, axles=["30 kN", "50 kN"], spacing=["4 m"], case="Truck", label="Truck")
    make_code_combinations(truss, "EN 1990", {"Steel": "Permanent", "Deck": "Permanent", "Truck": "Imposed"})
    return truss


def known(results: Results) -> list[Known]:
    reaction, deck = 5 * 40e3 / 2, results.cases["Deck"]
    return [
        Known("Reaction under the deck, N", reaction, deck.reaction[:, 2].max()),
        Known("Top chord at mid-span, N", -(reaction * 3 - 40e3 * (1 + 2)) * BAY / DEPTH, deck.axial_force.min()),
    ]
