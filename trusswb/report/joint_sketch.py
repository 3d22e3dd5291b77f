"""One joint to scale: its pieces as they are cut, with its plate and its bolts."""

import numpy as np

from ..design.joints.plates import convex_hull
from ..design.joints.trimming import End, Meeting
from ..numerics.arrays import Array, norm, unit
from .paper.sheet import INK, MIDDLE, WHITE, Sheet, Words
from .study import Study

WIDTH, HEIGHT, TEXT = 360, 270, 12
CHORD, BRACE, TIMBER, PLATE, AXIS = "#b9c4d2", "#dde4ec", "#ecd9b0", "#f3d27a", "#7b8591"


def joint_sketch(study: Study, joint: int) -> Sheet:
    bar_ends, meetings, layout = study.kit.joint(joint)
    sheet = Sheet(WIDTH, HEIGHT)
    if not meetings:
        return sheet
    axes, size = facing_axes(meetings, study.down), max(each.outline.size for each in meetings)
    reach = max([2.2 * size, *(end.setback.max() + size for end in layout.ends if end)])
    reach = max([reach, *(1.15 * norm(plate.corners).max() for plate in layout.plates)])
    shapes = [convex_hull(_corners(each, end, reach) @ axes.T) for each, end in zip(meetings, layout.ends, strict=True)]
    plates = [(plate.origin + plate.corners @ plate.axes[:2]) @ axes.T for plate in layout.plates]
    everything = np.vstack([*shapes, *plates])
    zoom = min(np.array([WIDTH - 70, HEIGHT - 50]) / np.ptp(everything, axis=0))
    centre = np.array([WIDTH, HEIGHT]) / 2 - zoom * (everything.min(axis=0) + everything.max(axis=0)) / 2
    for corners in plates:
        sheet.shape(centre + zoom * corners, PLATE)
    for at in reversed(range(len(meetings))):
        sheet.shape(centre + zoom * shapes[at], TIMBER if meetings[at].member.timber else BRACE if at else CHORD)
    for corners in plates[:1]:
        sheet.line(centre + zoom * np.vstack([corners, corners[:1]]), INK, 0.7, is_dashed=True)
    for meeting, end in zip(meetings, bar_ends, strict=True):
        start, way = centre + zoom * axes @ meeting.point, axes @ meeting.outward
        sheet.line([start - zoom * reach * way * (not meeting.sense), start + zoom * reach * way], AXIS, 0.7, True)
        x, y = start + (zoom * reach + 15) * (axes @ study.kit.blanks.chords.outward[end])
        sheet.write(Words(x, y + 4, f"#{end // 2 + 1}", TEXT, MIDDLE))
    for plate in layout.plates[:1]:
        for place in (plate.holes @ plate.axes[:2]) @ axes.T:
            sheet.disc(centre + zoom * place, zoom * plate.hole_diameter / 2, WHITE)
    return sheet


def facing_axes(meetings: list[Meeting], down: Array) -> Array:
    """Right and down: square to the chord and to the brace that is most nearly square to that."""
    chord = meetings[0]
    normals = np.cross(chord.outward, [each.outward for each in meetings])
    normal = unit(normals[norm(normals).argmax()]) if norm(normals).max() > 1e-3 else chord.axes[0]
    below = down - (down @ normal) * normal
    below = unit(below) if norm(below) > 0.1 else np.cross(normal, chord.outward)
    right = np.cross(below, normal)
    return np.array([right * np.sign(right[np.abs(right).argmax()]), below])


def _corners(meeting: Meeting, end: End | None, reach: float) -> Array:
    near = np.full(len(meeting.rim), -reach) if end is None else end.setback
    return np.vstack([meeting.rim + near[:, None] * meeting.outward, meeting.rim + reach * meeting.outward])
