"""Diagrams of moment and shear on the bars. A moment is drawn on the side that it stretches."""

import numpy as np

from ...numerics.arrays import Array, extent, largest
from .colouring import BENDING, DENSE, Colouring

HEIGHT = 0.28  # of the median bar's length, for the largest value
AT = np.clip(np.linspace(0, 1, 17), 1e-9, 1 - 1e-9)


def diagram_lines(colouring: Colouring, nodes: Array) -> Array:
    """(k, 2, 3): the outline and the hatching. An envelope has one outline for the least, and one for the greatest."""
    results = colouring.study.results
    bars = np.flatnonzero(colouring.ranked > 0.01 * colouring.limit)
    bars = bars[np.argsort(-colouring.ranked[bars])[: DENSE // 4]]
    if colouring.quantity not in BENDING or not len(bars):
        return np.zeros((0, 2, 3))
    values = colouring.view.diagrams(BENDING[colouring.quantity], bars, AT)[not colouring.view.is_envelope :]
    height = min(HEIGHT * float(np.median(results.length)), 0.08 * extent(nodes)) / (largest(values) or 1)
    starts, ends = nodes[results.bars[bars].T]
    feet = starts[:, None] + AT[:, None] * (ends - starts)[:, None]
    side, bar, plane = (np.abs(values).max(axis=3) > 0.01 * colouring.limit).nonzero()
    ways = results.structure.section_axes[bars[bar], plane]
    tips = feet[bar] + height * values[side, bar, plane][:, :, None] * ways[:, None]
    lines = np.stack([tips[:, :-1], tips[:, 1:]], axis=2), np.stack([feet[bar], tips], axis=2)[:, ::2]
    return np.concatenate([each.reshape(-1, 2, 3) for each in lines])
