"""What the shape of a moment diagram does to tipping, between two points that hold the member sideways."""

from math import pi
from typing import NamedTuple

import numpy as np

from ..core.geometry.members import Members
from ..core.results.bending_range import ChangedBending
from ..numerics.arrays import Array, dot

QUARTERS = np.linspace(0, 1, 5)
EVEN_LOAD = (1.127, 0.454)  # C1 and C2 of a simple span (NCCI SN003)


class MomentShape(NamedTuple):
    gradient: Array  # C1
    leverage: Array  # C2
    aisc_gradient: Array  # Cb

    @classmethod
    def unknown(cls, count: int) -> "MomentShape":
        return cls(np.ones(count), np.full(count, EVEN_LOAD[1]), np.ones(count))


def moment_shape(bent: ChangedBending, spans: Members, largest: Array, has_traffic: bool) -> MomentShape:
    """Of upright bending. `largest` is each bar's moment, with the changes."""
    (start, end), axes = spans.places.T, bent.bending.each_state(bent.bending.structure.section_axes[:, 0])
    at = (QUARTERS - start[:, None]) / (end - start)[:, None]
    is_here, at = np.abs(at - 0.5) <= 0.5 + 1e-9, at.clip(0, 1)
    moments = bent.values("moment", bent.bars, at)[:, :, 0]
    sense = np.sign(dot(axes, axes[spans.ends[spans.of_bar, 0] // 2]))[:, None]

    def along_span(values: Array) -> Array:
        return np.array([spans.most(each) for each in np.where(is_here, values, -np.inf).T])

    first, *inner, last = along_span(sense * moments.mean(axis=0))
    a, b, c = along_span(np.abs(moments).max(axis=0))[1:-1]
    peak = np.maximum(spans.most(largest), 1e-300)
    a, b, c = (np.minimum(each, peak) / peak for each in (a, b, c))
    gradient = np.minimum(np.sqrt(35 / (1 + 9 * a**2 + 16 * b**2 + 9 * c**2)), 2.5)  # Serna and others, 2006

    # The loads across it give the part of the moment that is not straight, and tip it by their height.
    places = QUARTERS[1:-1, None]
    of_loads = (np.abs(inner - first - places * (last - first)) / (4 * places * (1 - places))).max(axis=0)
    of_loads = np.minimum(of_loads, 2 * peak) / peak
    leverage = 4 / pi**2 * gradient * (np.maximum(of_loads, 1) if has_traffic else of_loads)
    return MomentShape(gradient, leverage, np.minimum(12.5 / (2.5 + 3 * a + 4 * b + 3 * c), 3))  # AISC 360 F1
