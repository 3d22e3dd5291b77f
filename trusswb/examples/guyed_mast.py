"""A pinned mast, held by three pretensioned guys against wind at its top."""

from math import cos, radians, sin

import FreeCAD
import Part

from ..core.results.results import Results
from ..design.codes.member import BY_MATERIAL
from ..document.host.types import TrussObject
from ..document.make import make_bars, make_load, make_mass, make_support, make_truss
from ..text import marked
from .sketching import Known

TITLE, SOURCE = marked("Guyed mast"), "Statics"
HEIGHT, RADIUS = 8000, 6000


def build(document: FreeCAD.Document) -> TrussObject:
    anchors = [(RADIUS * cos(radians(angle)), RADIUS * sin(radians(angle)), 0) for angle in (180, 60, -60)]
    mast, guys = (document.addObject("Part::Feature", name) for name in ("Mast", "Guys"))
    mast.Shape = Part.makeLine((0, 0, 0), (0, 0, HEIGHT))
    guys.Shape = Part.makeCompound([Part.makeLine(anchor, (0, 0, HEIGHT)) for anchor in anchors])
    truss = make_truss(
        [mast, guys], "Guyed mast", large_displacements=True, design_rule=BY_MATERIAL, confirmed=["holding down"]
    )
    make_bars(truss, [mast], profile="CHS114.3x5", label="Tube")
    make_bars(truss, [guys], diameter=12, behaviour="tension", threaded=True, label="Rods")
    make_support(truss, box=((-RADIUS, -RADIUS, 0), (RADIUS, RADIUS, 0)), label="Ground")
    make_load(truss, [guys], pretension="5 kN")
    make_load(truss, (mast, "Vertex2"), force=("4 kN", 0, 0), label="Wind")
    make_mass(truss, (mast, "Vertex2"), "40 kg", label="Aerial")
    return truss


def known(results: Results) -> list[Known]:
    return [Known("Sum of reactions along the wind, N", -4000, results.reaction[:, 0].sum())]
