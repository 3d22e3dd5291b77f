"""The Part feature that shows a truss's bars with their sections."""

from __future__ import annotations

import FreeCAD
import numpy as np
import Part

from ...core.errors import Cancelled
from ...core.geometry.section_axes import section_axes
from ...design.sections import section as sections
from ...design.sections.profile import LOPSIDED
from ...drawing.chains import Chain, straight_chains
from ...numerics.arrays import dot, end_differences, norm, unit
from ...report.tables.cutting import cut_rows
from ...text import listed, tr
from ...text import marked as _
from .. import analysis
from ..assembly import Assembly
from ..host import schemas
from ..host.progress_bar import long_job
from ..host.properties import RESULT, Property
from ..host.schemas import declare
from ..host.types import DocumentObject, TrussObject
from ..host.version import is_before_1_1
from ..outcome import Outcome
from .trimmed import trimmed_parts
from .whole_bars import WholeBars, placed

SOLIDS = declare(
    "Solids",
    {
        "Solids": [
            Property("Truss", "LinkGlobal", None, _("The truss whose bars these are")),
            Property(
                "JoinRuns",
                "Bool",
                False,
                _("Make one piece of the bars of a set that go straight on"),
                when=lambda obj: not obj.Trimmed,
            ),
            Property("Trimmed", "Bool", False, _("Cut the pieces to fit, and add plates and holes"), since=3),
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
    if outcome is None or assembly is None or any(each.TrussType == "Bars" for each in assembly.faults):
        _empty(obj, outcome.status if outcome else tr("It has no truss."))
        return
    if obj.Trimmed:
        _build_trimmed(obj, outcome)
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


def _build_trimmed(obj: DocumentObject, outcome: Outcome) -> None:
    if not obj.Visibility:
        _empty(obj, tr("Its pieces are cut when it is shown."))
        return
    try:
        with long_job(tr("Trimming {label}").format(label=obj.Truss.Label)) as progress:
            parts, troubles = trimmed_parts(outcome, progress)
    except Cancelled:
        _empty(obj, tr("Stopped. Hide it and show it again to cut its pieces."))
        return
    obj.Shape = Part.makeCompound([part.shape for part in parts])
    pieces = [f"Solid{number}: {part.name}, {part.about}" for number, part in enumerate(parts, 1)]
    SOLIDS.publish(obj, {"Status": " ".join(troubles), "Pieces": pieces, "CutListRows": [part.row for part in parts]})


def _solids(assembly: Assembly, chains: list[Chain]) -> list[Part.Shape]:
    model, design, whole = assembly.model, assembly.design, WholeBars(assembly)
    directions, first = unit(end_differences(model.nodes, model.bars)), np.array([each.bars[0] for each in chains])
    starts, ends = model.nodes[np.array([(each.start, each.end) for each in chains]).T]
    is_turned = design.each_bar([each.section.shape in LOPSIDED for each in design.members])[first, None]
    is_turned = is_turned & (dot(ends - starts, directions[first]) * design.hands(model)[first] < 0)[:, None]
    starts, ends = np.where(is_turned, ends, starts), np.where(is_turned, starts, ends)  # which mirrors the section
    along, lengths, solids = unit(ends - starts), norm(ends - starts).round(7).tolist(), []
    upright = unit(np.cross(along, np.cross(section_axes(model.skeleton, directions)[first, 0], along)))
    for chain, start, z, y, x, length in zip(
        chains, starts, along, upright, np.cross(upright, along), lengths, strict=True
    ):
        bar = chain.bars[0]
        index = int(design.member_of_bar[bar])
        x, y = (y, -x) if design.members[index].lies_flat else (x, y)
        solids.append(placed(whole.solid(bar, length), np.array([x, y, z]), start))
    return solids


def _empty(obj: DocumentObject, reason: str) -> None:
    if obj.Shape.isNull() or obj.Shape.Solids:
        # Up to 1.0 the window reports an error for a shape with nothing at all in it.
        needs_a_point = FreeCAD.GuiUp and is_before_1_1()
        obj.Shape = Part.makeCompound([Part.Vertex(FreeCAD.Vector())] * needs_a_point)
    SOLIDS.publish(obj, {"Status": reason, "Pieces": [], "CutListRows": []})


def _follow(truss: TrussObject, outcome: Outcome) -> None:
    """FreeCAD skips whatever depends on an object that failed, which would leave the earlier bars standing."""
    if analysis.live_of(truss).is_stale and not truss.Document.Restoring:
        for obj in set(truss.InList):
            if schemas.type_of(obj) == "Solids" and not schemas.is_newer(obj):
                _empty(obj, outcome.status)
                obj.touch()


analysis.listeners.append(_follow)
