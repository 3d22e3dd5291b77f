"""The bar or joint under the pointer: finding it and making it glow."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from . import glyphs
from .camera import UP, Camera
from .canvas import Canvas, Place
from .theme import GLOW, SELECTED

REACH = 7  # pixels from the pointer


class Spot(NamedTuple):
    kind: str  # "bar" or "joint"
    row: int
    at: float = 0.5


def find_spot(camera: Camera, nodes: Array, bars: Array, device_pixel: tuple[int, int]) -> Spot | None:
    pixels = camera.project(nodes) - complex(*device_pixel) / camera.ratio
    away, (starts, ends) = np.abs(pixels), pixels[bars.T]
    spans = ends - starts
    at = np.clip(-(starts * spans.conj()).real / np.maximum(np.abs(spans) ** 2, 1e-300), 0, 1)
    off = np.abs(starts + at * spans)
    bar = int(off.argmin())
    if away.min() <= min(REACH, 0.25 * abs(spans[bar])):
        return Spot("joint", int(away.argmin()))
    return Spot("bar", bar, round(float(at[bar]), 2)) if off[bar] <= REACH else None


def place_of(canvas: Canvas, nodes: Array, bars: Array, spot: Spot) -> Place:
    if spot.kind == "joint":
        return canvas.place(nodes[spot.row])
    start, end = nodes[bars[spot.row]]
    return canvas.place(start + spot.at * (end - start))


def draw_spot(canvas: Canvas, nodes: Array, bars: Array, spot: Spot) -> None:
    if spot.kind == "joint":
        canvas.stamp(glyphs.RING, canvas.place(nodes[spot.row]), UP, GLOW)
        return
    ends = nodes[bars[spot.row]]
    for side in (5j, -5j):
        canvas.connect(ends.tolist(), side * canvas.camera.heading(ends[1] - ends[0]), GLOW)


def draw_selected(canvas: Canvas, points: Array, lines: Array) -> None:
    canvas.stamp_all(glyphs.DOT, canvas.places(points), SELECTED)
    for ends in lines.tolist():
        canvas.connect(ends, 0j, SELECTED)
