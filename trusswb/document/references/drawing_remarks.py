"""What the user should know of how the lines became joints and bars."""

from math import floor, log10

import numpy as np

from ... import measures
from ...drawing.wireframe import Wireframe, wide_gaps
from ...numerics.arrays import Array
from ...numerics.proximity import along_segment
from ...text import listed, tr
from .drawings import external_lines
from .sources import Source


def drawing_remarks(frame: Wireframe, sources: list[Source]) -> tuple[list[str], list[str]]:
    """Notes and warnings."""
    notes, warnings = [], []
    if len(repeated := frame.repeated_bars):
        notes.append(tr("Repeated or overlapping lines were taken as one bar: {bars}.").format(bars=_numbers(repeated)))
    if frame.flattened:
        notes.append(tr("The drawing is flat within its tolerance, and was straightened into one plane."))
    if len(frame.straightened) and frame.moved > 1e-4 * frame.tolerance:
        note = tr("Bars that are in line or in one plane within the tolerance were straightened, at joints {joints}.")
        notes.append(note.format(joints=_numbers(frame.straightened)))
    if frame.moved > 1e-2 * min(frame.tolerance, 0.1):
        notes.append(
            tr("The farthest joint moved {distance} from where it was drawn.").format(
                distance=measures.length(frame.moved)
            )
        )
    if len(frame.near_misses):
        warning = tr("A line end misses another line by {distance} near {places}, and is not joined to it.")
        places = listed([measures.place(point) for point in frame.nodes[frame.near_misses[:4]]], 3)
        warnings.append(warning.format(distance=measures.length(frame.miss_distance), places=places))
    if solids := [source.obj.Label for source in sources if source.drawing.has_solids]:
        warning = tr(
            "{labels} is solid, and each of its edges became a bar. For modelled members, draw their centre lines."
        )
        warnings.append(warning.format(labels=listed(solids)))
    for source in (each for each in sources if each.is_sketch):
        for name, ends in external_lines(source.drawn_in):
            if not _has_bars_along(frame, *source.to_world(ends)):
                between_joints = (frame.index.nearest(source.to_world(ends), 2 * frame.slack) >= 0).all()
                remark = tr(
                    "The external edge {edge} is only a reference in {label}, and no bar. "
                    "Draw a line on it if it is one."
                )
                (warnings if between_joints else notes).append(remark.format(edge=name, label=source.obj.Label))
    return notes, warnings


def gap_warning(frame: Wireframe, among: Array) -> tuple[list[str], Array, float]:
    """For a truss that does not hold together: a warning if ends nearly meet, their joints, and what joins them."""
    joints, widest = wide_gaps(frame, among)
    if not len(joints):
        return [], joints, 0.0
    step = 10.0 ** (floor(log10(widest)) - 1)
    warning = tr(
        "{count} ends nearly meet others, up to {widest} away. A JoinTolerance of {tolerance} would join them."
    )
    count, tolerance = np.isin(frame.line_ends, joints).sum(), step * (floor(widest / step * (1 + 1e-9)) + 1)
    return (
        [warning.format(count=count, widest=measures.length(widest), tolerance=measures.length(tolerance))],
        joints,
        tolerance,
    )


def _numbers(rows: Array) -> str:
    return listed((rows + 1).tolist())


def _has_bars_along(frame: Wireframe, start: Array, end: Array) -> bool:
    at, offset = along_segment(frame.nodes, start, end)
    on_it = np.clip(at[frame.bars[(offset[frame.bars] <= frame.slack).all(axis=1)]], 0, 1)
    return bool(np.ptp(on_it, axis=1).sum() > 0.999)
