"""A panel with two tension-only braces: the sway load stretches one and leaves the other slack."""

from __future__ import annotations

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
    make_truss,
)
from ..text import marked
from .sketching import Drawn, Known

TITLE, SOURCE = marked("Frame with tension-only bracing"), "Statics"


def build(document: FreeCAD.Document) -> TrussObject:
    a, b, c, d = (0, 0), (4000, 0), (4000, 3000), (0, 3000)
    drawn = Drawn(document, [(a, d), (b, c), (d, c), (a, c), (b, d)])
    drawn.constrain("Vertical", (0, 1), equal=True)
    drawn.constrain("Horizontal", (2,))
    drawn.dimension("Height", 0)
    drawn.dimension("Width", 2)

    truss = make_truss([drawn.sketch], "Braced frame", design_rule=EUROCODE, confirmed=["holding down"])
    make_bars(truss, diameter=20, behaviour="tension", label="Braces")
    make_bars(
        truss, [drawn.line(0, 1500), drawn.line(4000, 1500), drawn.line(2000, 3000)], profile="CHS76.1x4", label="Frame"
    )
    make_support(truss, [drawn.joint(*a), drawn.joint(*b)], label="Anchored pins")
    make_sideways(truss, [drawn.joint(*c), drawn.joint(*d)], label="Roof")
    make_connection(truss, kind="Gusset plate")
    make_self_weight(truss, case="Dead")
    make_load(truss, drawn.joint(*d), force=("20 kN", 0, 0), case="Wind", label="Sway")
    make_code_combinations(truss, "EN 1990", {"Dead": "Permanent", "Wind": "Wind"})
    return truss


def known(results: Results) -> list[Known]:
    forces = results.cases["Wind"].axial_force
    return [Known("Taut brace under wind, N", 20e3 * 5 / 4, forces[3]), Known("Slack brace, N", 0, forces[4])]
