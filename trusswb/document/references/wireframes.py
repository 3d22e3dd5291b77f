"""The joints and bars of a truss, from all its sources in their true position."""

from dataclasses import dataclass, fields
from functools import cached_property
from math import log10

import numpy as np
from numpy.typing import ArrayLike

from ...core import ModelError
from ...core.capacity import check_size
from ...core.geometry.planes import spanned_axes
from ...drawing.chords import chords_of
from ...drawing.page import page_axes
from ...drawing.wireframe import Wireframe, as_given, join_lines
from ...numerics.arrays import Array, end_differences, norm
from ...numerics.proximity import cluster, default_tolerance
from ...text import listed, tr
from ..host import schemas
from ..host.types import DocumentObject, TrussObject
from .drawing_remarks import drawing_remarks
from .drawings import Drawing, read_network
from .sources import DRAWING_UNITS, Source, Sources, leaves, left_out


class PlacedError(ModelError):
    """Bad input at points in the world that are not joints."""

    def __init__(self, message: str, points: ArrayLike) -> None:
        super().__init__(message)
        self.points = np.reshape(points, (-1, 3))


@dataclass(eq=False, kw_only=True)
class SourcedWireframe(Wireframe):
    """A wireframe that knows which source each line came from."""

    lines: Array  # of all sources, one after the other
    line_range: dict[DocumentObject, range]  # of each source
    chords: dict[tuple[DocumentObject, int], range]  # among the lines, of each curve of a source
    scale: float  # mm for each unit of the drawings
    inputs: list[tuple[Drawing, Array]]
    settings: tuple[object, ...]
    drawn_upright: bool  # every sketch stands on a vertical plane
    notes: list[str]
    warnings: list[str]

    @cached_property
    def span(self) -> Array:
        return spanned_axes(self.nodes[np.bincount(self.bars.ravel()).nonzero()])

    def down(self, choice: str) -> Array:
        """People draw elevations on the XY plane with Y up, and everything else with Z up."""
        if choice == schemas.AUTOMATIC:
            level = np.abs(self.span[:, 2]).max() < 1e-6
            choice = "-Y" if level and not (len(self.span) == 1 and self.drawn_upright) else "-Z"
        return np.eye(3)["XYZ".index(choice[1])] * (1 if choice[0] == "+" else -1) + 0.0

    def right_and_up(self, down: Array) -> tuple[Array, Array]:
        """In the plane of the truss; in space, X and up."""
        right, up = page_axes(self.span if len(self.span) < 3 else self.span[:0], down)
        return right, up


def find_wireframe(
    truss: TrussObject, sources: Sources, known: SourcedWireframe | None, more: Array | None = None
) -> SourcedWireframe:
    """`known` is returned if nothing that it was made from has changed. `more` lines take the place of the curves."""
    objects, others = leaves(truss.Sources), [obj.Label for obj in left_out(truss.Sources)]
    for obj in (each for each in objects if schemas.type_of(each) == "AddedBar" and each.Status):
        raise ModelError(f"{obj.Label}: {obj.Status}")
    inputs = [(sources[obj].drawing, sources[obj].matrix) for obj in objects]
    given = schemas.read(truss, "JoinTolerance")
    settings = (given, truss.JoinCrossings, truss.IgnoreCurves, truss.CurvesAsChords, sources.scale, objects, others)
    if (
        known
        and known.settings == settings
        and all(a[0] is b[0] and (a[1] == b[1]).all() for a, b in zip(known.inputs, inputs, strict=True))
    ):
        return known
    parts = [sources[obj].to_world(sources[obj].drawing.lines) for obj in objects]
    lines = np.concatenate([np.zeros((0, 2, 3)), *parts])
    check_size(len(lines))
    tolerance = given or default_tolerance(lines)
    notes = [tr("Left out, since they have no edges: {labels}.").format(labels=listed(others))] if others else []
    chords = _chords(truss, [sources[obj] for obj in objects], lines, tolerance, notes) if more is None else {}
    stops = np.cumsum([0, *map(len, parts), *map(len, chords.values())]).tolist()
    ranges = list(map(range, stops, stops[1:]))
    lines = np.concatenate([lines, *(chords.values() if more is None else [more])])
    frame = _frame(objects, sources, lines, tolerance, truss.JoinCrossings and more is None)
    more_notes, warnings = drawing_remarks(frame, [sources[obj] for obj in objects])
    return SourcedWireframe(
        **{each.name: getattr(frame, each.name) for each in fields(frame)},
        lines=lines,
        line_range=dict(zip(objects, ranges, strict=False)),
        chords=dict(zip(chords, ranges[len(objects) :], strict=True)),
        scale=sources.scale,
        inputs=inputs,
        settings=settings,
        drawn_upright=all(sources[obj].is_sketch and abs(sources[obj].matrix[2, 2]) < 1e-6 for obj in objects),
        notes=notes + more_notes,
        warnings=warnings,
    )


def _chords(
    truss: TrussObject, sources: list[Source], lines: Array, tolerance: float, notes: list[str]
) -> dict[tuple[DocumentObject, int], Array]:
    curves = [(source, at, curve) for source in sources for at, curve in enumerate(source.drawing.curves)]
    if not curves:
        return {}
    names = listed([tr("{name} of {label}").format(name=curve.name, label=each.obj.Label) for each, _, curve in curves])
    if truss.CurvesAsChords:
        notes.append(tr("Curves were taken as straight bars between their joints: {edges}.").format(edges=names))
        ends = lines.reshape(-1, 3)
        joints = ends[cluster(ends, tolerance)[1]]
        return {
            (source.obj, at): chords_of(
                source.to_world(curve.path(tolerance / source.scale / 5)), joints, 1.2 * tolerance
            )
            for source, at, curve in curves
        }
    if not truss.IgnoreCurves:
        message = tr(
            "Bars are straight, but {edges} is curved. Set CurvesAsChords for straight bars between its joints, "
            "or IgnoreCurves to leave it out."
        )
        raise PlacedError(message.format(edges=names), [source.to_world(curve.middle) for source, _, curve in curves])
    notes.append(tr("Curved edges were left out: {edges}.").format(edges=names))
    return {}


def _frame(
    objects: list[DocumentObject], sources: Sources, lines: Array, tolerance: float, crossings: bool
) -> Wireframe:
    networks = [obj for obj in objects if schemas.type_of(obj) == "Network"]
    if networks and len(objects) > 1:
        message = tr("{label} has its own connections, so it must be the only source of its truss.")
        raise ModelError(message.format(label=networks[0].Label))
    if networks:
        points, bars = read_network(networks[0])
        frame = as_given(sources[networks[0]].to_world(points), bars, tolerance)
    else:
        frame = join_lines(lines, tolerance, crossings)
    if not len(frame.bars):
        raise ModelError(tr("There are no lines yet. Draw some in a sketch, and add it to the truss's Sources."))
    return frame


def likely_units(wireframe: SourcedWireframe) -> list[str]:
    """Units other than mm, those first that would give its bars a usual length."""
    drawn = np.median(norm(end_differences(wireframe.nodes, wireframe.bars))) / wireframe.scale
    others = sorted(list(DRAWING_UNITS)[1:], key=lambda name: abs(log10(drawn * DRAWING_UNITS[name] / 2000)))
    return sorted(others, key=lambda name: not (name == "m" and drawn <= 15))
