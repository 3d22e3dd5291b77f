"""What is cut away from a piece: all that lies behind a plane, or inside a prism."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...numerics.arrays import Array, dot

PARALLEL = 1e-9


@dataclass(frozen=True, eq=False)
class Plane:
    point: Array
    normal: Array  # towards what is kept

    def seen_from(self, origin: Array, axes: Array) -> Plane:
        return Plane(axes @ (self.point - origin), axes @ self.normal)

    def exits(self, starts: Array, way: Array) -> Array:
        """How far along each ray it has left what is cut away."""
        return (self.point - starts) @ self.normal / (way @ self.normal)


@dataclass(frozen=True, eq=False)
class Prism:
    """A box or a cylinder along the third of its axes."""

    origin: Array
    axes: Array
    half: tuple[float, float]
    is_round: bool
    low: float = -np.inf
    high: float = np.inf

    def seen_from(self, origin: Array, axes: Array) -> Prism:
        return replace(self, origin=axes @ (self.origin - origin), axes=self.axes @ axes.T)

    def exits(self, starts: Array, way: Array) -> Array:
        """As a plane's, and −∞ for a ray that misses."""
        entries, exits = self.crossings(starts, way)
        return np.where(entries < exits, exits, -np.inf)

    def crossings(self, starts: Array, way: Array) -> tuple[Array, Array]:
        starts, way = (starts - self.origin) @ self.axes.T, self.axes @ way
        stretches = [_between(starts[:, 2], way[2], self.low, self.high)]
        if self.is_round:
            stretches.append(_inside_circle(starts[:, :2], way[:2], self.half[0]))
        else:
            stretches += [_between(starts[:, at], way[at], -half, half) for at, half in enumerate(self.half)]
        return np.max([each[0] for each in stretches], axis=0), np.min([each[1] for each in stretches], axis=0)

    def side_met(self, way: Array) -> Plane:
        """Of a box: the side through which a ray from its axis leaves it."""
        rates = self.axes[:2] @ way / self.half
        at = int(np.abs(rates).argmax())
        normal = np.sign(rates[at]) * self.axes[at]
        return Plane(self.origin + self.half[at] * normal, normal)


Cutter = Plane | Prism


def _always(is_inside: Array) -> tuple[Array, Array]:
    return np.where(is_inside, -np.inf, np.inf), np.where(is_inside, np.inf, -np.inf)


def _between(starts: Array, rate: float, low: float, high: float) -> tuple[Array, Array]:
    if abs(rate) < PARALLEL:
        return _always((starts > low) & (starts < high))
    first, second = (low - starts) / rate, (high - starts) / rate
    return (first, second) if rate > 0 else (second, first)


def _inside_circle(starts: Array, way: Array, radius: float) -> tuple[Array, Array]:
    speed, outside = way @ way, dot(starts, starts) - radius**2
    if speed < PARALLEL**2:
        return _always(outside < 0)
    nearest = -(starts @ way) / speed
    reach = np.sqrt(np.maximum(nearest**2 - outside / speed, 0))
    return nearest - reach, nearest + reach


def setbacks(cutters: tuple[Cutter, ...], rim: Array, sense: int) -> Array:
    """From an end's working point to the cut, along the piece, at each point of its section."""
    starts, way = np.column_stack([rim, np.zeros(len(rim))]), np.array([0.0, 0.0, sense])
    return np.max([cutter.exits(starts, way) for cutter in cutters], axis=0)
