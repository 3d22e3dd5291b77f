"""The joints and bars of a truss, from all its sources in their true position."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...core import ModelError
from ...core.bare_truss import name_place
from ...core.capacity import check_size
from ...core.structure.axes import spanned_axes
from ...drawing.page import page_axes
from ...drawing.wireframe import Wireframe, as_given, join_lines
from ...numerics.arrays import Array
from ...numerics.proximity import default_tolerance
from ...text import listed, tr
from ..host import schemas
from ..host.types import DocumentObject, TrussObject
from .drawings import Drawing, read_network
from .sources import Sources, leaves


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


def find_wireframe(truss: TrussObject, sources: Sources, known: SourcedWireframe | None) -> SourcedWireframe:
    """`known` is returned if nothing that it was made from has changed."""
    objects = leaves(truss.Sources)
    inputs = [(sources[obj].drawing, sources[obj].matrix) for obj in objects]
    settings = (schemas.read(truss, "JoinTolerance"), truss.JoinCrossings, truss.IgnoreCurves, objects)
    if (
        known
        and known.settings == settings
        and all(a[0] is b[0] and (a[1] == b[1]).all() for a, b in zip(known.inputs, inputs, strict=True))
    ):
        return known

    notes, warnings = [], []
    curves = [
        (f"{name} of {obj.Label}", sources[obj].to_world(point))
        for obj in objects
        for name, point in sources[obj].drawing.curves
    ]
    names = listed([name for name, _ in curves])
    if curves and not truss.IgnoreCurves:
        message = tr(
            "Bars are straight, but {edges} is curved. Make it construction geometry, delete it, or set IgnoreCurves."
        )
        raise PlacedError(message.format(edges=names), [point for _, point in curves])
    if curves:
        notes.append(tr("Curved edges were left out: {edges}.").format(edges=names))

    parts = [sources[obj].to_world(sources[obj].drawing.lines) for obj in objects]
    lines = np.concatenate([np.zeros((0, 2, 3)), *parts])
    check_size(len(lines))
    tolerance = settings[0] or default_tolerance(lines)
    networks = [obj for obj in objects if schemas.type_of(obj) == "Network"]
    if networks and len(objects) > 1:
        raise ModelError(
            tr("{label} has its own connections, so it must be the only source of its truss.").format(
                label=networks[0].Label
            )
        )
    if networks:
        points, bars = read_network(networks[0])
        frame = as_given(sources[networks[0]].to_world(points), bars, tolerance)
    else:
        frame = join_lines(lines, tolerance, truss.JoinCrossings)
    if not len(frame.bars):
        raise ModelError(tr("There are no lines yet. Draw some in a sketch, and add it to the truss's Sources."))

    if len(repeated := frame.repeated_bars):
        notes.append(
            tr("Repeated or overlapping lines were taken as one bar: {bars}.").format(
                bars=listed((repeated + 1).tolist())
            )
        )
    if len(frame.near_misses):
        warning = tr("A line end misses another line by {distance:.3g} mm near {places}, and is not joined to it.")
        warnings.append(
            warning.format(
                distance=frame.miss_distance,
                places=listed([name_place(point) for point in frame.nodes[frame.near_misses[:4]]], 3),
            )
        )
    stops = np.cumsum([len(part) for part in parts]).tolist()
    ranges = {obj: range(stop - len(part), stop) for obj, part, stop in zip(objects, parts, stops, strict=True)}
    upright = all(sources[obj].is_sketch and abs(sources[obj].matrix[2, 2]) < 1e-6 for obj in objects)
    return SourcedWireframe(
        **vars(frame),
        lines=lines,
        line_range=ranges,
        inputs=inputs,
        settings=settings,
        drawn_upright=upright,
        notes=notes,
        warnings=warnings,
    )
