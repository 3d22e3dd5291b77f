"""Engineering symbols in pixels. Each has its joint at (0, 0), and its second axis points away from the joint."""

from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ...numerics.arrays import Array

Path = list[tuple[float, float]]


class Glyph(NamedTuple):
    """Corners as complex numbers, to be multiplied by a heading."""

    lines: Array  # two for each
    solid: Array  # three for each triangle in the symbol's colour
    hollow: Array  # and in the paper's colour


def glyph(paths: list[Path], solid: list[Path] | None = None, hollow: list[Path] | None = None) -> Glyph:
    def corners(shapes: list[Any]) -> Array:
        return np.array([complex(y, -x) for shape in shapes for x, y in shape], complex)

    def fans(outlines: list[Path] | None) -> Array:
        return corners([(each[0], a, b) for each in outlines or [] for a, b in pairwise(each[1:])])

    closed = [[*outline, outline[0]] for outline in hollow or []]
    return Glyph(corners([pair for path in paths + closed for pair in pairwise(path)]), fans(solid), fans(hollow))


def circle(x: float, y: float, radius: float, corners: int = 12) -> Path:
    angles = np.linspace(0, 2 * np.pi, corners, endpoint=False)
    return list(zip(x + radius * np.cos(angles), y + radius * np.sin(angles), strict=True))


def ring(radius: float) -> Glyph:
    path = circle(0, 0, radius, 24)
    return glyph([[*path, path[0]]])


def ground(y: float, half: int = 15, side: int = 1) -> list[Path]:
    hatching: list[Path] = [[(x, y), (x + 5, y + 6 * side)] for x in range(-half, half - 3, 6)]
    return [[(-half, y), (half, y)], *hatching]


def arrow(tail: float, tip: float, head: float = 11) -> Glyph:
    neck = tip - np.sign(tip - tail) * head
    return glyph([[(0, tail), (0, neck)]], [[(0, tip), (-0.42 * head, neck), (0.42 * head, neck)]])


ARROW = 48
PIN = glyph(ground(21), hollow=[[(0, 3), (-11, 21), (11, 21)]])
ROLLER = glyph(
    ground(24), hollow=[[(0, 3), (-10, 17), (10, 17)], circle(-5.5, 20.5, 3.3, 8), circle(5.5, 20.5, 3.3, 8)]
)
GUIDE = glyph(
    [*ground(11, 18), *ground(-11, 18, -1)], hollow=[circle(x, y, 3.3, 8) for x in (-8, 8) for y in (-7.5, 7.5)]
)
SMALL_SUPPORT = glyph([], hollow=[[(0, 1), (-4.5, 9), (4.5, 9)]])
SPRING = glyph(
    [[(0, 3), (0, 10), *((7 * (-1) ** turn, 12 + 4 * turn) for turn in range(6)), (0, 34), (0, 40)], *ground(40, 12)]
)
OPEN_GAP = glyph([[(0, 3), (0, 12)], [(-8, 12), (8, 12)], *ground(21)])
CLOSED_GAP = glyph([[(0, 3), (0, 19)], *ground(21)], solid=[[(-8, 16), (8, 16), (8, 21), (-8, 21)]])
SETTLEMENT = glyph([[(24, 2), (24, 16)], [(19, 2), (29, 2)]], hollow=[[(24, 27), (19, 16), (29, 16)]])
PUSH, PULL = arrow(6 + ARROW, 6), arrow(6, 6 + ARROW)
SMALL_PUSH, SMALL_PULL = arrow(20, 3, 6), arrow(3, 20, 6)
REACTION_IN, REACTION_OUT = arrow(32 + ARROW, 32, 13), arrow(32, 32 + ARROW, 13)
JOINT = glyph([], hollow=[circle(0, 0, 3.6, 8)])
RING, WIDE_RING = ring(9), ring(14)
DOT = glyph([], [circle(0, 0, 6)])
HELD_JOINT = glyph([], [[(-4.5, -4.5), (4.5, -4.5), (4.5, 4.5), (-4.5, 4.5)]])
PINNED_END = glyph([], hollow=[circle(0, 12, 3.6, 8)])
CLAMP = glyph(ground(10, 18), [[(-9, -5), (9, -5), (9, 10), (-9, 10)]])
JOINT_DISC, JOINT_RIM = glyph([], [circle(0, 0, 7, 14)]), ring(7)
FAILS = glyph([[(0, 6), (0, -1)], [(0, -3), (0, -5)]], hollow=[[(0, 11), (-10, -7), (10, -7)]])
CUT = glyph([[(-14, 0), (14, 0)]])
SMALL_DOT = glyph([], [circle(0, 0, 3.5, 8)])


def leader(length: float) -> Glyph:
    return SMALL_DOT._replace(lines=np.array([0, length], complex))


@lru_cache
def pointer(reach: float) -> Glyph:
    """From a label to its place."""
    return glyph([[(0, 11), (0, reach)]], [[(0, 3), (-4, 11), (4, 11)]])
