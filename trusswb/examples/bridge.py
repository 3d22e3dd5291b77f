"""A Pratt bridge in a constrained sketch: change Bay or Depth there."""

from __future__ import annotations

from itertools import pairwise

import FreeCAD

from ..core import Results
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_support, make_traffic, make_truss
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

    truss = make_truss([drawn.sketch], "Bridge")
    make_bars(truss, profile="CHS139.7x5", label="Tubes")
    make_support(truss, drawn.joint(*deck[0]), label="Pin")
    make_support(truss, drawn.joint(*deck[6]), roller=0, label="Roller")
    make_load(truss, [drawn.joint(*place) for place in deck[1:6]], force=(0, "-40 kN", 0), label="Deck")
    make_traffic(
        truss,
        [drawn.joint(*place) for place in deck],
        axles=["30 kN", "50 kN"],
        spacing=["4 m"],
        case="Truck",
        label="Truck",
    )
    return truss


def known(results: Results) -> list[Known]:
    reaction = 5 * 40e3 / 2
    return [
        Known("Reaction, N", reaction, results.reaction[:, 1].max()),
        Known("Top chord at mid-span, N", -(reaction * 3 - 40e3 * (1 + 2)) * BAY / DEPTH, results.axial_force.min()),
    ]
