"""The lines of standard trusses. Plane ones lie in XY with Y up; those in space have Z up."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from ..core import ModelError
from ..core.bare_truss import CONTINUOUS, JOINT_KINDS, RIGID
from ..core.capacity import check_size
from ..numerics.arrays import Array
from ..text import marked, tr

PRATT, HOWE, WARREN, FINK, GRID = "Pratt", "Howe", "Warren", "Fink", marked("Roof grid")
KING_POST, QUEEN_POST, ATTIC = FIXED_PATTERNS = (marked("King post"), marked("Queen post"), marked("Attic"))
SCISSOR, MONO_PITCH, VIERENDEEL, THREE_CHORD = (
    marked("Scissor"),
    marked("Mono-pitch"),
    "Vierendeel",
    marked("Three-chord girder"),
)
KINDS = (PRATT, HOWE, WARREN, FINK, GRID, *FIXED_PATTERNS, SCISSOR, MONO_PITCH, VIERENDEEL, THREE_CHORD)
IN_SPACE = (GRID, THREE_CHORD)
JOINTS_NEEDED = {QUEEN_POST: JOINT_KINDS[CONTINUOUS], ATTIC: JOINT_KINDS[CONTINUOUS], VIERENDEEL: JOINT_KINDS[RIGID]}
THREE_CHORD_WIDTH = 1.2  # depths. The rules for welded joints want at least 60° between its two planes of webs
ROOFS = (FINK, *FIXED_PATTERNS, SCISSOR, MONO_PITCH)
LINE_PARTS = {
    "TopChord": marked("The top chord"),
    "BottomChord": marked("The bottom chord"),
    "Webs": marked("The webs"),
    "LeftRafter": marked("The left rafter"),
    "RightRafter": marked("The right rafter"),
}
JOINT_PARTS = {
    "LeftEnd": marked("The left end"),
    "RightEnd": marked("The right end"),
    "Perimeter": marked("All bearings"),
    "TopJoints": marked("The top joints between the bearings"),
    "BottomJoints": marked("The bottom joints between the bearings"),
    "Ridge": marked("The ridge"),
}
BEARINGS = ("LeftEnd", "RightEnd", "Perimeter")
Point = tuple[float, float, float]


@dataclass(frozen=True)
class Layout:
    lines: Array  # (k, 2, 3)
    line_parts: dict[str, Array]  # indices into `lines`
    joint_parts: dict[str, Array]  # points


class Plane(NamedTuple):
    top: list[Point]
    bottom: list[Point]
    webs: list[tuple[Point, Point]]


def generate(
    kind: str, span: float, depth: float, bays: int, width: float = 0.0, bays_across: int = 0, overhang: float = 0.0
) -> Layout:
    if not (span > 0 and depth > 0):
        raise ModelError(tr("Span and depth must be greater than zero."))
    if kind in (FINK, SCISSOR) and (bays < 4 or bays % 2):
        raise ModelError(tr("A {kind} truss needs 4, 6, 8 … bays.").format(kind=tr(kind)))
    if bays < 2 and kind not in FIXED_PATTERNS:
        raise ModelError(tr("There must be at least 2 bays."))
    check_size(bays * (8 * (bays_across or bays) if kind == GRID else 9 if kind == THREE_CHORD else 4))
    if kind == GRID:
        return _grid(span, width or span, depth, bays, bays_across or bays)
    if kind == THREE_CHORD:
        return _three_chords(span, width or THREE_CHORD_WIDTH * depth, depth, bays)
    pattern = _timber_roof if kind in FIXED_PATTERNS else _pitched if kind in (FINK, SCISSOR, MONO_PITCH) else _girder
    top, bottom, webs = pattern(kind, span, depth, bays)
    ends = [bottom[0], bottom[-1]]
    found = _layout((pairwise(top), pairwise(bottom), webs), (ends[:1], ends[1:], ends))
    return _as_a_roof(found, np.array(top), overhang) if kind in ROOFS else found


def depth_for_pitch(kind: str, span: float, degrees: float) -> float:
    if not 0 < degrees < 80:
        raise ModelError(tr("The pitch must be between 0° and 80°."))
    return float(np.tan(np.radians(degrees)) * span / (1 if kind == MONO_PITCH else 2))


def joints_needed(kind: str, overhang: float) -> str:
    """An overhang is held by the rafter that runs on."""
    return JOINTS_NEEDED.get(kind, JOINT_KINDS[CONTINUOUS if overhang and kind in ROOFS else 0])


def _as_a_roof(layout: Layout, top: Array, overhang: float) -> Layout:
    """With its rafters named, and run on beyond the bearings by that level distance."""
    lines, parts, ridge = layout.lines, dict(layout.line_parts), top[top[:, 1].argmax()]
    if overhang:
        left, right = (end + overhang * (end - inner) / abs(end - inner)[0] for end, inner in (top[:2], top[:-3:-1]))
        parts["TopChord"] = np.append(parts["TopChord"], len(lines) + np.arange(2))
        lines = np.concatenate([lines, [[left, top[0]], [top[-1], right]]])
    if ridge[0] < top[-1, 0]:
        is_left = lines[parts["TopChord"], :, 0].mean(axis=1) < ridge[0]
        parts |= {"LeftRafter": parts["TopChord"][is_left], "RightRafter": parts["TopChord"][~is_left]}
    return Layout(lines, parts, layout.joint_parts | {"Ridge": ridge[None]})


def _row(span: float, count: int, height: float = 0.0) -> list[Point]:
    return [(span * at / count, height, 0.0) for at in range(count + 1)]


def _girder(kind: str, span: float, depth: float, bays: int) -> Plane:
    bottom, top = _row(span, bays), _row(span, bays, depth)
    if kind == VIERENDEEL:
        return Plane(top, bottom, list(zip(bottom, top, strict=True)))
    if kind == WARREN:
        top = _row(span, 2 * bays, depth)[1::2]
        return Plane(top, bottom, [(bottom[at + side], top[at]) for at in range(bays) for side in (0, 1)])
    webs = [(bottom[0], top[1]), (bottom[-1], top[-2]), *zip(bottom[1:-1], top[1:-1], strict=True)]
    for at in range(1, bays - 1):
        falls = (2 * at < bays) == (kind == PRATT)
        webs.append((top[at], bottom[at + 1]) if falls else (bottom[at], top[at + 1]))
    return Plane(top[1:-1], bottom, webs)


def _pitched(kind: str, span: float, depth: float, bays: int) -> Plane:
    bottom = _row(span, bays)
    rises = [at / bays if kind == MONO_PITCH else 1 - abs(2 * at / bays - 1) for at in range(bays + 1)]
    top = [(x, depth * rise, 0.0) for (x, _, _), rise in zip(bottom, rises, strict=True)]
    if kind == FINK:
        bottom = _row(span, bays - 1)
        return Plane(top, bottom, [(bottom[at], top[at + side]) for at in range(1, bays - 1) for side in (0, 1)])
    if kind == MONO_PITCH:
        posts = list(zip(bottom[1:], top[1:], strict=True))
        return Plane(top, bottom, posts + [(top[at], bottom[at + 1]) for at in range(1, bays)])
    bottom = [(x, y / 2, 0.0) for x, y, _ in top]
    struts = [(top[at], bottom[at + (1 if 2 * at < bays else -1)]) for at in range(1, bays) if 2 * at != bays]
    return Plane(top, bottom, [*zip(bottom[1:-1], top[1:-1], strict=True), *struts])


def _timber_roof(kind: str, span: float, depth: float, bays: int) -> Plane:
    def on_rafters(*parts: float) -> list[Point]:
        return [(span * part, depth * (1 - abs(2 * part - 1)), 0.0) for part in parts]

    def on_tie(*parts: float) -> list[Point]:
        return [(span * part, 0.0, 0.0) for part in parts]

    if kind == KING_POST:
        top, bottom = on_rafters(0, 0.25, 0.5, 0.75, 1), on_tie(0, 0.5, 1)
        return Plane(top, bottom, [(bottom[1], joint) for joint in top[1:-1]])
    if kind == QUEEN_POST:
        top, bottom = on_rafters(0, 1 / 3, 0.5, 2 / 3, 1), on_tie(0, 1 / 3, 2 / 3, 1)
        return Plane(top, bottom, [(bottom[1], top[1]), (bottom[2], top[3]), (top[1], top[3])])
    top, bottom = on_rafters(0, 0.2, 0.35, 0.5, 0.65, 0.8, 1), on_tie(0, 0.2, 0.8, 1)
    return Plane(top, bottom, [(bottom[1], top[1]), (bottom[2], top[5]), (top[2], top[4])])


def _three_chords(span: float, width: float, depth: float, bays: int) -> Layout:
    """Two chords above and one below, as a row of pyramids on their points."""
    near, far = ([(x, y, depth) for x, _, _ in _row(span, bays)] for y in (0.0, width))
    low = [(x, width / 2, 0.0) for x, _, _ in _row(span, 2 * bays)[1::2]]
    webs = [(low[at], side[at + end]) for at in range(bays) for side in (near, far) for end in (0, 1)]
    webs += [*zip(near, far, strict=True), *((near[at + at % 2], far[at + 1 - at % 2]) for at in range(bays))]
    left, right = [near[0], far[0]], [near[-1], far[-1]]
    return _layout(([*pairwise(near), *pairwise(far)], pairwise(low), webs), (left, right, left + right))


def _grid(span: float, width: float, depth: float, along: int, across: int) -> Layout:
    """Square on square, offset by half a bay."""
    top = {
        (i, j): (span * i / along, width * j / across, depth) for i, j in product(range(along + 1), range(across + 1))
    }
    low = {
        (i, j): (span * (i + 0.5) / along, width * (j + 0.5) / across, 0.0)
        for i, j in product(range(along), range(across))
    }
    chords = [
        [(layer[i, j], layer[other]) for i, j in layer for other in ((i + 1, j), (i, j + 1)) if other in layer]
        for layer in (top, low)
    ]
    webs = [(low[i, j], top[i + a, j + b]) for i, j in low for a in (0, 1) for b in (0, 1)]
    left, right = ([point for (i, _), point in top.items() if i == end] for end in (0, along))
    perimeter = [point for (i, j), point in top.items() if i in (0, along) or j in (0, across)]
    return _layout((*chords, webs), (left, right, perimeter))


def _layout(lines: Iterable[Iterable[tuple[Point, Point]]], joints: Iterable[list[Point]]) -> Layout:
    parts = [np.array(list(part), dtype=float).reshape(-1, 2, 3) for part in lines]
    indices = np.split(np.arange(sum(map(len, parts))), np.cumsum([len(part) for part in parts])[:-1])
    points = dict(zip(BEARINGS, map(np.array, joints), strict=True))
    for name, chord in (("TopJoints", parts[0]), ("BottomJoints", parts[1])):
        own = np.unique(chord.reshape(-1, 3), axis=0)
        if len(between := own[~(own[:, None] == points["Perimeter"]).all(axis=2).any(axis=1)]):
            points[name] = between
    return Layout(np.concatenate(parts), dict(zip(LINE_PARTS, indices, strict=False)), points)
