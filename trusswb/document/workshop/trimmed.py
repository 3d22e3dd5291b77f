"""The pieces and plates of a kit as solids. Pieces that are alike are cut once."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import NamedTuple

import FreeCAD
import numpy as np
import Part

from ...core.errors import Cancelled
from ...core.progress import Progress
from ...design.fabrication.kit import Kit
from ...design.fabrication.pieces import Piece, group_alike
from ...design.joints.cutters import Cutter, Plane, Prism
from ...design.joints.plates import Plate
from ...files.whole_file import replacing
from ...numerics.arrays import Array, norm, unit
from ...text import tr
from ..host.scratch import scratch_document
from ..outcome import Outcome
from .whole_bars import WholeBars, placed

SAME = 0.005  # mm within which one solid serves for another piece
SPARE = 2.0  # mm by which a blank is longer than its piece, so that no cut grazes its end


class NamedPart(NamedTuple):
    name: str  # such as "M3-2": its mark, and which of those it is
    about: str
    row: int  # in the cut list
    shape: Part.Shape


def kit_of(outcome: Outcome) -> Kit:
    """A truss that cannot be solved yet has its pieces all the same."""
    assert outcome.assembly is not None
    return outcome.study.kit if outcome.study else Kit(outcome.assembly.model, outcome.assembly.design)


def trimmed_parts(outcome: Outcome, progress: Progress | None = None) -> tuple[list[NamedPart], list[str]]:
    """Also what could not be trimmed."""
    assert outcome.assembly is not None
    kit, whole, parts, counts = kit_of(outcome), WholeBars(outcome.assembly), [], Counter[str]()
    alike, made, failed = group_alike(kit.pieces, SAME), dict[int, "Part.Shape | None"](), list[int]()
    distinct = len({first for first, _ in alike})
    for piece, mark, (first, rotation) in zip(kit.pieces, kit.marks, alike, strict=True):
        original, blank = kit.pieces[first], piece.blank
        if first not in made:
            if progress and progress(len(made) / distinct) is False:
                raise Cancelled
            made[first] = _cut(original, whole)
        shape = made[first]
        if shape is None:
            failed += blank.bars.tolist()
            shape = _blank(original, whole, original.ends[0].setback.max(), original.edge(1, np.zeros((1, 2)))[0])
        origin = blank.start + (piece.middle - rotation @ original.middle) @ blank.axes
        about = f"{kit.model.name_bars(blank.bars)}, {outcome.assembly.names[blank.index].section}"
        counts[mark] += 1
        parts.append(
            NamedPart(f"{mark}-{counts[mark]}", about, int(mark[1:]), placed(shape, rotation.T @ blank.axes, origin))
        )
    rows, plates = len(counts), dict[Plate, Part.Shape]()
    for mark, joint, plate in kit.plates:
        if plate not in plates:
            plates[plate] = _plate(plate)
        counts[mark] += 1
        about, shape = (
            tr("joint {number}").format(number=joint + 1),
            placed(plates[plate], np.eye(3), kit.model.nodes[joint]),
        )
        parts.append(NamedPart(f"{mark}-{counts[mark]}", about, rows + int(mark[1:]), shape))
    words = tr("Not trimmed: FreeCAD could not cut {bars}.")
    return parts, kit.troubles + [words.format(bars=kit.model.name_bars(np.array(failed)))] * bool(failed)


def _blank(piece: Piece, whole: WholeBars, start: float, end: float) -> Part.Shape:
    return placed(whole.solid(piece.blank.bars[0], round(float(end - start), 7)), np.eye(3), np.array([0, 0, start]))


def _cut(piece: Piece, whole: WholeBars) -> Part.Shape | None:
    """In its own coordinates. None if the kernel fails."""
    tools, extent, size = [], list(piece.extent), piece.blank.outline.size
    for side, end in enumerate(piece.ends):
        if np.ptp(end.setback) > 1e-6:
            extent[side] += SPARE if side else -SPARE
            middle = np.array([0, 0, (1 - 2 * side) * (end.setback.min() + end.setback.max()) / 2])
            shift, reach = np.array([0, 0, side * piece.blank.length]), size + np.ptp(end.setback) + 2 * SPARE
            tools += [placed(_tool(cutter, middle, reach), np.eye(3), shift) for cutter in end.cutters]
    tools += [_tool(each, each.origin, np.inf) for each in piece.openings]
    blank = _blank(piece, whole, *extent)
    if not tools:
        return blank
    for play in (0, 1e-3):
        try:
            solids = sorted(blank.cut(tools, play).Solids, key=lambda solid: -solid.Volume)[: len(blank.Solids)]
        except Part.OCCError:
            continue
        is_cut = 0 < sum(each.Volume for each in solids) < (1 - 1e-9) * blank.Volume
        if is_cut and all(solid.isValid() for solid in solids):
            return Part.makeCompound(solids)  # without the crumbs that a notch may leave beyond a thin brace
    return None


def _tool(cutter: Cutter, near: Array, reach: float) -> Part.Shape:
    """As much of it as lies within reach of that point."""
    if isinstance(cutter, Plane):
        across = unit(np.cross(cutter.normal, np.eye(3)[np.abs(cutter.normal).argmin()]))
        foot = near - ((near - cutter.point) @ cutter.normal) * cutter.normal
        axes = np.array([across, np.cross(cutter.normal, across), cutter.normal])
        cutter = Prism(foot, axes, (reach, reach), False, -reach - float(norm(foot - near)), 0)
        reach = np.inf
    level = (near - cutter.origin) @ cutter.axes[2]
    low, high, (x, y) = max(cutter.low, level - reach), min(cutter.high, level + reach), cutter.half
    if cutter.is_round:  # with its seam on the side away from that point
        away = cutter.origin + level * cutter.axes[2] - near
        away = unit(away) if norm(away) > 1e-6 else cutter.axes[0]
        axes = np.array([away, np.cross(cutter.axes[2], away), cutter.axes[2]])
        return placed(Part.makeCylinder(x, high - low), axes, cutter.origin + low * cutter.axes[2])
    box = Part.makeBox(2 * x, 2 * y, high - low, FreeCAD.Vector(-x, -y, low))
    return placed(box, cutter.axes, cutter.origin)


def _plate(plate: Plate) -> Part.Shape:
    """From its joint's centre."""
    corners = [FreeCAD.Vector(x, y, -plate.thickness / 2) for x, y in plate.corners.tolist()]
    shape = Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(FreeCAD.Vector(0, 0, plate.thickness))
    holes = [
        Part.makeCylinder(plate.hole_diameter / 2, 2 * plate.thickness, FreeCAD.Vector(x, y, -plate.thickness))
        for x, y in plate.holes.tolist()
    ]
    shape, reach = placed(shape.cut(holes) if holes else shape, plate.axes, plate.origin), 2 * norm(plate.corners).max()
    tools = [_tool(cutter, plate.corners.mean(axis=0) @ plate.axes[:2], reach) for cutter in plate.cutters]
    return shape.cut(tools) if tools else shape


def write_step(outcome: Outcome, path: Path, progress: Progress | None = None) -> None:
    """One named part for each piece. They stand for a moment in a document of their own."""
    import Import

    parts = trimmed_parts(outcome, progress)[0]
    with scratch_document("TrussParts") as document:
        for part in parts:
            feature = document.addObject("Part::Feature", "Piece")
            feature.Label, feature.Shape = part.name, part.shape.copy()
        with replacing(path) as draft:
            Import.export(document.Objects, str(draft))
            if not draft.read_bytes().rstrip().endswith(b"END-ISO-10303-21;"):
                raise OSError(tr("it was cut short, perhaps because the disk is full"))
