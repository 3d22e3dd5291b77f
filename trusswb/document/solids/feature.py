"""The Part feature that shows a truss's bars with their sections."""

from __future__ import annotations

from functools import cache

import FreeCAD
import numpy as np
import Part

from ...core.frame.plane import upright_axes
from ...design.sections import section as sections
from ...drawing.chains import Chain, straight_chains
from ...numerics.arrays import end_differences, norm, unit
from ...report.tables import cut_rows
from ...text import listed, tr
from ...text import marked as _
from .. import analysis
from ..assembly import Assembly
from ..host import schemas
from ..host.properties import RESULT, Property
from ..host.schemas import declare
from ..host.types import DocumentObject, TrussObject
from ..items.bar_set.section import picked_face
from ..outcome import Outcome
from ..references.picks import SECTION
from . import profiles

SOLIDS = declare(
    "Solids",
    {
        "Solids": [
            Property("Truss", "LinkGlobal", None, _("The truss whose bars these are")),
            Property("JoinRuns", "Bool", False, _("Make one piece of the bars of a set that go straight on")),
            Property(
                "CutListRows",
                "IntegerList",
                None,
                _("For each solid, the row of its first bar in the cut list"),
                RESULT,
            ),
            Property(
                "Pieces",
                "StringList",
                None,
                _("For each solid: its bars, its section and its rows in the cut list"),
                RESULT,
            ),
        ]
    },
    since=2,
)


def build_solids(obj: DocumentObject) -> None:
    outcome = analysis.current(obj.Truss) if schemas.type_of(obj.Truss) == "Truss" else None
    assembly = outcome.assembly if outcome else None
    if assembly is None or any(each.TrussType == "Bars" for each in assembly.faults):
        _empty(obj, outcome.status if outcome else tr("It has no truss."))
        return
    model, set_of_bar = assembly.model, assembly.design.member_of_bar
    tapered = model.area[:, 0] != model.area[:, 1]
    kinds = np.where(tapered, -1 - np.arange(len(tapered)), set_of_bar)
    chains = straight_chains(model.nodes, model.bars, kinds, np.full(len(model.nodes), obj.JoinRuns))
    rows = cut_rows(norm(end_differences(model.nodes, model.bars)), assembly.names, set_of_bar)[2] + 1
    words = tr("Solid{number}: {bars}, {section}, cut list row {rows}")
    pieces = [
        words.format(
            number=number,
            bars=model.name_bars(bars),
            section=assembly.names[set_of_bar[bars[0]]].section,
            rows=listed(np.unique(rows[bars]).tolist()),
        )
        for number, (bars, *ends) in enumerate(chains, 1)
    ]
    is_plain = any(assembly.design.members[index].section.shape == sections.VALUES for index in np.unique(set_of_bar))
    status = tr("Bars that have only an area are shown as round bars of that area.") if is_plain else ""
    obj.Shape = Part.makeCompound(_solids(assembly, chains))
    SOLIDS.publish(
        obj, {"Status": status, "Pieces": pieces, "CutListRows": [int(rows[each.bars[0]]) for each in chains]}
    )


def _solids(assembly: Assembly, chains: list[Chain]) -> list[Part.Shape]:
    model, design, span = assembly.model, assembly.design, assembly.wireframe.span

    @cache
    def face_of(index: int) -> Part.Shape:
        section, bar_set = design.members[index].section, assembly.bar_sets[index]
        if bar_set is None or section.shape != sections.FACE:
            return profiles.section_face(section)
        (pick,) = (each for each in assembly.picks(bar_set) if each.role == SECTION)
        return profiles.centred(picked_face(pick, Part.getShape(pick.source)))

    @cache
    def shared(index: int, length: float, start_area: float, end_area: float, is_cone: bool) -> Part.Shape:
        if start_area == end_area:
            return profiles.prism(face_of(index), length)
        return profiles.taper(start_area, end_area, length, is_cone)

    starts, ends = model.nodes[np.array([(each.start, each.end) for each in chains]).T]
    along, lengths, solids = unit(ends - starts), norm(ends - starts).round(7).tolist(), []
    upright = upright_axes(along, np.cross(*span) if len(span) == 2 else None, assembly.down)
    upright *= np.where(upright @ assembly.down > 0, -1, 1)[:, None]
    for chain, start, z, y, x, length in zip(
        chains, starts, along, upright, np.cross(upright, along), lengths, strict=True
    ):
        bar = chain.bars[0]
        index = int(design.member_of_bar[bar])
        x, y = (y, -x) if design.members[index].lies_flat else (x, y)
        solid = shared(index, length, *model.area[bar].tolist(), bool(model.round_taper[bar]))
        solid = solid.Solids[0] if len(solid.Solids) == 1 else Part.makeCompound(solid.Solids)
        frame = FreeCAD.Matrix(*np.column_stack([x, y, z, start]).ravel().tolist(), 0, 0, 0, 1)
        solid.Placement = FreeCAD.Placement(frame).multiply(solid.Placement)
        solids.append(solid)
    return solids


def _empty(obj: DocumentObject, reason: str) -> None:
    if obj.Shape.isNull() or obj.Shape.childShapes():
        obj.Shape = Part.makeCompound([])
    SOLIDS.publish(obj, {"Status": reason, "Pieces": [], "CutListRows": []})


def _follow(truss: TrussObject, outcome: Outcome) -> None:
    """FreeCAD skips whatever depends on an object that failed, which would leave the earlier bars standing."""
    if analysis.live_of(truss).is_stale and not truss.Document.Restoring:
        for obj in set(truss.InList):
            if schemas.type_of(obj) == "Solids" and not schemas.is_newer(obj):
                _empty(obj, outcome.status)
                obj.touch()


analysis.listeners.append(_follow)
