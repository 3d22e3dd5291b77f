"""Finding room on the screen: for the truss among the cards, and for a card beside its bar."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array

MARGIN = 8  # pixels between things
NAVIGATION_CUBE, AXIS_CROSS = 150, 75  # pixels in the two right corners


class Box(NamedTuple):
    """From the bottom left of the view."""

    left: float
    bottom: float
    right: float
    top: float

    def holds(self, pixels: Array | complex, margin: float = 0) -> Array:
        x, y = np.asarray(pixels).real, np.asarray(pixels).imag
        return (
            (x > self.left - margin) & (x < self.right + margin) & (y > self.bottom - margin) & (y < self.top + margin)
        )

    def overlap(self, other: "Box") -> float:
        width = min(self.right, other.right) - max(self.left, other.left) + MARGIN
        return max(width, 0) * max(min(self.top, other.top) - max(self.bottom, other.bottom) + MARGIN, 0)

    def nearest(self, pixel: complex) -> complex:
        return complex(min(max(pixel.real, self.left), self.right), min(max(pixel.imag, self.bottom), self.top))


def box_at(corner: complex, size: tuple[float, float]) -> Box:
    return Box(corner.real, corner.imag, corner.real + size[0], corner.imag + size[1])


class Covered(NamedTuple):
    """Pixels of the view that FreeCAD's panels take."""

    left: float = 0.0
    right: float = 0.0
    title: tuple[float, float, float] | None = (
        None  # of an empty panel on the right: width, and top and bottom from above
    )


def hosts_boxes(free: Box, covered: Covered) -> list[Box]:
    """What FreeCAD draws in the view."""
    width, top, bottom = covered.title or (0, 0, 0)
    return [
        Box(free.right - width, free.top - bottom, free.right, free.top - top),
        Box(free.right - NAVIGATION_CUBE, free.top - NAVIGATION_CUBE, free.right, free.top),
        Box(free.right - AXIS_CROSS, free.bottom, free.right, free.bottom + AXIS_CROSS),
    ]


def largest_fit(places: Array, shifts: Array, free: Box, taken: list[Box]) -> tuple[float, complex]:
    """The zoom and the origin at which every `zoom·place + shift + origin` is in the free box and in no other."""
    room = np.array([free.right - free.left, free.top - free.bottom]) - 2 * MARGIN
    sizes = np.maximum([np.ptp(places.real), np.ptp(places.imag)], 1e-12)
    shares = np.linspace(0, 1, 9)
    across, up = (each.ravel() for each in np.meshgrid(shares, shares))
    order = np.argsort(np.hypot(across - 0.5, up - 0.5), kind="stable")
    zooms, fallback = (np.maximum(room, 20) / sizes).min() * 0.97 ** np.arange(50), None
    for zoom in zooms:
        pixels = zoom * places + shifts
        spare = room - [np.ptp(pixels.real), np.ptp(pixels.imag)]
        corner = complex(free.left + MARGIN - pixels.real.min(), free.bottom + MARGIN - pixels.imag.min())
        origins = corner + spare[0] * across[order] + 1j * spare[1] * up[order]
        if spare.min() < 0 and zoom > zooms[-1]:
            continue
        fallback = fallback or (float(zoom), complex(origins[0]))
        is_clear = np.ones(len(origins), bool)
        for box in taken:
            is_clear[is_clear] = ~box.holds(pixels + origins[is_clear, None], MARGIN).any(axis=1)
        if is_clear.any():
            return float(zoom), complex(origins[is_clear.argmax()])
    assert fallback is not None
    return largest_fit(places, 0 * shifts, free, taken) if shifts.any() else fallback  # then at least the bars


def box_beside(pixel: complex, size: tuple[float, float], free: Box, taken: list[Box], avoided: Array) -> Box:
    """For a card: near that pixel, on no other card, and over as few of the `avoided` pixels as can be."""
    best, half = (np.inf, free), complex(*size) / 2
    corners = Box(free.left + MARGIN, free.bottom + MARGIN, free.right - MARGIN - size[0], free.top - MARGIN - size[1])
    for reach in (24, 70, 130, 200, 280, 380, 500):
        for way in (1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j, 1j, -1j, 1 + 0j, -1 + 0j):
            middle = pixel + complex(way.real * (reach + half.real), way.imag * (reach + half.imag))
            box = box_at(corners.nearest(middle - half), size)
            hidden = 9000 * box.holds(avoided).sum() / max(len(avoided), 1) + 500 * box.holds(pixel, MARGIN)
            cost = sum(map(box.overlap, taken)) + hidden + abs(box.nearest(pixel) - pixel) / 4
            best = min(best, (float(cost), box))
    return best[1]
