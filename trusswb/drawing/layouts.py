"""The lines of standard trusses. Plane ones lie in XY with Y up; the roof grid has Z up."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from ..core import ModelError
from ..core.capacity import check_size
from ..numerics.arrays import Array
from ..text import marked, tr

PRATT, HOWE, WARREN, FINK, GRID = KINDS = ("Pratt", "Howe", "Warren", "Fink", marked("Roof grid"))
LINE_PARTS = ("TopChord", "BottomChord", "Webs")
JOINT_PARTS = ("LeftEnd", "RightEnd", "Perimeter")
Point = tuple[float, float, float]


@dataclass(frozen=True)
class Layout:
    lines: Array  # (k, 2, 3)
    line_parts: dict[str, Array]  # indices into `lines`
    joint_parts: dict[str, Array]  # points


def generate(kind: str, span: float, depth: float, bays: int, width: float = 0.0, bays_across: int = 0) -> Layout:
    if not (span > 0 and depth > 0):
        raise ModelError(tr("Span and depth must be greater than zero."))
    if bays < 2 or (kind == FINK and (bays < 4 or bays % 2)):
        raise ModelError(
            tr("A Fink truss needs 4, 6, 8 … bays.") if kind == FINK else tr("There must be at least 2 bays.")
        )
    check_size(bays * (8 * (bays_across or bays) if kind == GRID else 4))
    if kind == GRID:
        return _grid(span, width or span, depth, bays, bays_across or bays)

    def row(count: int, height: float) -> list[Point]:
        return [(span * at / count, height, 0.0) for at in range(count + 1)]

    bottom, top = row(bays, 0.0), row(bays, depth)
    if kind == WARREN:
        top = row(2 * bays, depth)[1::2]
        webs = [(bottom[at + side], top[at]) for at in range(bays) for side in (0, 1)]
    elif kind == FINK:
        bottom = row(bays - 1, 0.0)
        top = [(x, depth * (1 - abs(2 * at / bays - 1)), 0.0) for at, (x, _, _) in enumerate(top)]
        webs = [(bottom[at], top[at + side]) for at in range(1, bays - 1) for side in (0, 1)]
    else:
        webs = [(bottom[0], top[1]), (bottom[-1], top[-2]), *zip(bottom[1:-1], top[1:-1], strict=True)]
        for at in range(1, bays - 1):
            falls = (2 * at < bays) == (kind == PRATT)
            webs.append((top[at], bottom[at + 1]) if falls else (bottom[at], top[at + 1]))
        top = top[1:-1]
    ends = [bottom[0], bottom[-1]]
    return _layout((pairwise(top), pairwise(bottom), webs), (ends[:1], ends[1:], ends))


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
    return Layout(
        np.concatenate(parts),
        dict(zip(LINE_PARTS, indices, strict=True)),
        dict(zip(JOINT_PARTS, map(np.array, joints), strict=True)),
    )
