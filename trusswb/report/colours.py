"""Colour scales that stay apart for readers with any common form of colour blindness."""

import numpy as np

from ..numerics.arrays import Array


def _rgb(*codes: str) -> Array:
    return np.array([list(bytes.fromhex(code)) for code in codes]) / 255


# Blue against red differs in the channel that red-green deficiency keeps, and both pale towards zero.
DIVERGING = _rgb("1146e0", "2a6df0", "4b92f5", "8abcf7", "e2e2e2", "f8a384", "f4704e", "ea4330", "d60f1b")
# From blue to bright yellow, so that high values stand out on any background.
SEQUENTIAL = _rgb("2a4fc4", "3f8fe0", "9ccfdc", "efe98a", "ffc400")
# The palette of Okabe and Ito.
CATEGORIES = _rgb("e69f00", "56b4e9", "009e73", "f0e442", "0072b2", "d55e00", "cc79a7")
COMPRESSION, TENSION = DIVERGING[0], DIVERGING[-1]
NEUTRAL, FAILING = _rgb("9a9a9a", "d60f1b")


def shade(scale: Array, fractions: Array) -> Array:
    """Colours at fractions from 0 to 1 of a scale."""
    stops, colours = np.arange(len(scale)) / (len(scale) - 1), np.empty((*np.shape(fractions), 3))
    for channel in range(3):
        colours[..., channel] = np.interp(fractions, stops, scale[:, channel])
    return colours


def signed(values: Array, limit: float) -> Array:
    return shade(DIVERGING, 0.5 + 0.5 * values / (limit or 1))


def utilised(values: Array) -> Array:
    return np.where(values[..., None] > 1, FAILING, shade(SEQUENTIAL, values))


def hex_code(colour: Array) -> str:
    return "#" + bytes(np.round(255 * np.asarray(colour)).astype(np.uint8)).hex()
