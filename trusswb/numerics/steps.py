"""Polynomials that switch on part of the way along a row, as Macaulay's brackets do."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import polynomials as poly
from .arrays import Array, expand_ranges, sum_by


class Pieces(NamedTuple):
    """Each row cut into stretches of ξ with one polynomial each, in order."""

    row: Array
    low: Array
    high: Array
    polynomial: Array

    def extremes(self, values: Array, at: Array) -> tuple[Array, Array, Array, Array]:
        """From some values in each piece: the least and greatest of each row, and where they are."""
        rows = self.row.repeat(values.shape[1])
        order = np.lexsort((values.ravel(), rows))
        first = np.flatnonzero(np.diff(rows, prepend=-1))
        low, high = order[first], order[np.append(first[1:], len(rows)) - 1]
        return values.ravel()[low], values.ravel()[high], at.ravel()[low], at.ravel()[high]

    def within(self, at: Array) -> Array:
        return np.clip(at, self.low[:, None], self.high[:, None])


class Steps:
    """In each of `row`, `polynomial` is added where ξ > `start`.

    >>> steps = Steps(np.array([0]), np.array([0.5]), np.array([[1.0, 2.0]]))
    >>> steps.values(np.array([0]), np.array([0.25, 1])).tolist()
    [[0.0, 3.0]]
    """

    def __init__(self, row: Array, start: Array, polynomial: Array) -> None:
        order = np.lexsort((start, row))
        self.row, self.start, self.polynomial = row[order], start[order], polynomial[order]

    def __len__(self) -> int:
        return len(self.row)

    def scaled(self, by_row: Array) -> Steps:
        return Steps(self.row, self.start, self.polynomial * by_row[self.row, None])

    def integral(self) -> Steps:
        integrals = poly.integral(self.polynomial)
        integrals[:, :1] = -poly.evaluate(integrals, self.start[:, None])
        return Steps(self.row, self.start, integrals)

    def of(self, rows: Array) -> tuple[Array, Array]:
        """Pairs of a place in `rows` and a step in that row."""
        first, last = np.searchsorted(self.row, rows), np.searchsorted(self.row, rows, "right")
        return np.arange(len(rows)).repeat(last - first), expand_ranges(first, last - first)

    def values(self, rows: Array, at: Array) -> Array:
        place, step = self.of(rows)
        at = np.broadcast_to(at, (len(rows), at.shape[-1]))[place]
        return sum_by(place, poly.evaluate(self.polynomial[step], at) * (at > self.start[step, None]), len(rows))

    def pieces(self, base: Array) -> Pieces:
        """With `base`, one polynomial for each row, added throughout."""
        count = len(base)
        row, low = np.concatenate([np.arange(count), self.row]), np.concatenate([np.zeros(count), self.start])
        total = np.zeros((len(row), max(base.shape[1], self.polynomial.shape[1])))
        total[:count, : base.shape[1]], total[count:, : self.polynomial.shape[1]] = base, self.polynomial
        order = np.argsort(row, kind="stable")
        row, low, total = row[order], low[order], total[order]
        rank = np.arange(len(row)) - np.searchsorted(row, row)
        for level in range(1, rank.max() + 1):
            (at,) = (rank == level).nonzero()
            total[at] += total[at - 1]
        high = np.where(np.append(rank[1:], 0) > 0, np.append(low[1:], 1), 1.0)
        real = high > low
        return Pieces(row[real], low[real], high[real], total[real])


NO_STEPS = Steps(np.zeros(0, int), np.zeros(0), np.zeros((0, 1)))
