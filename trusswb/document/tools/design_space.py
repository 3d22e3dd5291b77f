"""A truss read as a task: its lines outline a region, and its supports and loads stand on a grid in that."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import Part

from ...core.errors import ModelError
from ...core.geometry.planes import spanned_axes
from ...design.topology.ground import check_divisions, grid_points
from ...design.topology.region import Region, outline_lines
from ...drawing.page import page_axes
from ...drawing.wireframe import join_lines
from ...numerics.arrays import Array, extent, norm
from ...numerics.proximity import PointIndex, cluster, default_tolerance
from ...text import tr
from ..assembly import Assembly
from ..host import schemas
from ..host.types import DocumentObject, References, TrussObject
from ..items.combinations import DEFLECTION
from ..items.loads.kinds.force import FORCE
from ..references.picks import JOINT, LINE, make_picks
from ..references.sources import Source, Sources, leaves
from ..references.storage import load_picks
from ..references.wireframes import find_wireframe

SMOOTHNESS = 3e-4  # of the region's size: how far the lines that stand for a curve may leave it


@dataclass
class DesignSpace:
    region: Region
    assembly: Assembly  # on the joints of the grid
    kept: Array  # (k, 2, 3): the lines that must stay
    is_drawn: Array  # for each joint, whether the user drew or picked it

    def lines_under(self, load: DocumentObject) -> Array:
        return _lines_under(self.assembly, load)


def read_design_space(truss: TrussObject, divisions: int, is_symmetric: bool, keep: References) -> DesignSpace:
    sources = Sources(truss)
    parts = [sources[obj] for obj in leaves(truss.Sources)]
    if any(schemas.type_of(part.obj) == "Network" for part in parts):
        raise ModelError(tr("An imported truss outlines no region. Convert it to a sketch first."))
    lines = np.concatenate([np.zeros((0, 2, 3)), *(part.to_world(part.drawing.lines) for part in parts)])
    region, inner, edges = _region(truss, parts, lines)
    strong = [each for each in schemas.items_of(truss, "Combination") if each.Purpose != DEFLECTION]
    check_divisions(region, divisions, max(len(strong), 1))
    given = np.vstack([lines.reshape(-1, 3), *_picked_points(truss, sources)])
    points = grid_points(region, divisions, given, edges, is_symmetric)
    if len(points) < 3:
        raise ModelError(tr("The region is too narrow for that grid. Use more divisions."))
    frame = find_wireframe(truss, sources, None, _links(points))
    assembly = Assembly(truss, frame, sources, None)
    for item, error in assembly.faults.items():
        raise ModelError(f"{item.Label}: {error}")
    is_drawn = PointIndex(given).nearest(frame.nodes, 2 * frame.slack) >= 0
    _keep_to_drawn_joints(assembly, is_drawn)
    loaded = [_lines_under(assembly, load) for load, each in assembly.loads.items() if each.kind.acts_on == "bars"]
    picked = [pick.points(sources).reshape(-1, 2, 3) for pick in make_picks(keep) if pick.kind == LINE]
    kept = np.concatenate([inner, *loaded, *picked])
    return DesignSpace(region, assembly, kept[cluster(kept.mean(axis=1), frame.tolerance)[1]], is_drawn)


def _region(truss: TrussObject, parts: list[Source], lines: Array) -> tuple[Region, Array, Array]:
    """Also the lines that were drawn inside it, and all along which joints may lie."""
    lines = lines[norm(lines[:, 1] - lines[:, 0]) > 0]
    if solids := [part for part in parts if part.drawing.has_solids]:
        others = [part.to_world(part.drawing.lines) for part in parts if part not in solids]
        inner = np.concatenate([lines[:0], *others])
        return _solid_region(solids), inner[norm(inner[:, 1] - inner[:, 0]) > 0], lines
    size = max(extent(lines), *(curve.edge.Length * part.scale for part in parts for curve in part.drawing.curves), 0)
    paths = [
        part.to_world(curve.path(SMOOTHNESS * size / part.scale)) for part in parts for curve in part.drawing.curves
    ]
    everything = np.concatenate([lines, *(np.stack([path[:-1], path[1:]], axis=1) for path in paths)])
    if not len(everything):
        raise ModelError(tr("The lines enclose no region. Draw a closed outline that the truss may fill."))
    frame = join_lines(everything, schemas.read(truss, "JoinTolerance") or default_tolerance(everything))
    if len(span := spanned_axes(frame.nodes)) == 3:
        from scipy.spatial import ConvexHull

        return Region(frame.nodes, ConvexHull(frame.nodes).simplices, np.eye(3)), lines[:0], lines
    axes = page_axes(span, np.array(tuple(truss.DownDirection)) if truss.DownDirection.Length else _usual_down(span))
    bounds = outline_lines(frame.nodes @ axes.T, frame.bars)
    is_inner = np.bincount(frame.piece_line, bounds[frame.piece_bar], len(everything))[: len(lines)] == 0
    return Region(frame.nodes, frame.bars[bounds], axes), lines[is_inner], everything


def _usual_down(span: Array) -> Array:
    return np.array([0, -1.0, 0] if np.abs(span[:, 2]).max() < 1e-6 else [0, 0, -1.0])


def _solid_region(solids: list[Source]) -> Region:
    corners = []
    for part in solids:
        shape = Part.makeCompound(part.drawing.shape.Solids).copy()
        points, triangles = shape.tessellate(10 * SMOOTHNESS * shape.BoundBox.DiagonalLength)
        corners.append(part.to_world(np.array([tuple(point) for point in points]))[np.array(triangles)])
    flat = np.concatenate(corners).reshape(-1, 3)
    labels, first = cluster(flat, 1e-7 * extent(flat))
    facets = labels.reshape(-1, 3)
    return Region(flat[first], facets[(np.diff(np.sort(facets)) > 0).all(axis=1)], np.eye(3))


def _picked_points(truss: TrussObject, sources: Sources) -> list[Array]:
    picks = [pick for item in truss.Items if hasattr(item, "Anchors") for pick in load_picks(item, sources)]
    return [pick.points(sources) for pick in picks if pick.kind == JOINT and not pick.is_lost]


def _links(points: Array) -> Array:
    """A line from each point to its nearest, which makes a joint of it."""
    from scipy.spatial import cKDTree

    return np.stack([points, points[cKDTree(points).query(points, 2)[1][:, 1]]], axis=1)


def _keep_to_drawn_joints(assembly: Assembly, is_drawn: Array) -> None:
    """A force or a mass on each joint of a line must not grow with the number of the grid's joints."""
    model = assembly.model
    for kind, case, applied in assembly.loads.values():
        if kind.name == FORCE:
            model.cases[case].force[applied.rows[~is_drawn[applied.rows]]] = 0
    if model.masses is not None:
        model.masses *= is_drawn


def _lines_under(assembly: Assembly, load: DocumentObject) -> Array:
    frame, bars = assembly.wireframe, assembly.loads[load].applied.rows
    lines = np.unique(frame.piece_line[np.isin(frame.piece_bar, bars)])
    return frame.lines[lines[lines < max(own.stop for own in frame.line_range.values())]]
