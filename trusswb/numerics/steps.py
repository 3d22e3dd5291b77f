"""Polynomials that switch on part of the way along a row, as Macaulay's brackets do."""

from __future__ import annotations

from collections.abc import Sequence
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

    def __init__(self, row: Array, start: Array, polynomial: Array, is_sorted: bool = False) -> None:
        order = slice(None) if is_sorted else np.lexsort((start, row))
        self.row, self.start, self.polynomial = row[order], start[order], polynomial[order]

    @classmethod
    def stacked(cls, parts: Sequence[Steps], rows: int) -> Steps:
        """Of parts with that many rows each, one after the other."""
        present = {at: each for at, each in enumerate(parts) if len(each)}
        if len(parts) == 1 or not present:
            return parts[0]
        row = np.concatenate([at * rows + each.row for at, each in present.items()])
        start = np.concatenate([each.start for each in present.values()])
        return cls(row, start, poly.stacked([each.polynomial for each in present.values()]), True)

    def __len__(self) -> int:
        return len(self.row)

    def _with(self, polynomial: Array) -> Steps:
        return Steps(self.row, self.start, polynomial, True)

    def without_zeros(self) -> Steps:
        is_kept = self.polynomial.any(axis=1)
        return Steps(self.row[is_kept], self.start[is_kept], self.polynomial[is_kept], True)

    def scaled(self, by_row: Array) -> Steps:
        return self._with(self.polynomial * by_row[self.row, None]) if len(self) else self

    def integral(self) -> Steps:
        if self is NO_STEPS:
            return self
        integrals = poly.integral(self.polynomial)
        integrals[:, :1] = -poly.evaluate(integrals, self.start[:, None])
        return self._with(integrals)

    def derivative(self) -> Steps:
        return self._with(poly.derivative(self.polynomial)) if len(self) else NO_STEPS

    def of(self, rows: Array) -> tuple[Array, Array]:
        """Pairs of a place in `rows` and a step in that row."""
        first, last = np.searchsorted(self.row, rows), np.searchsorted(self.row, rows, "right")
        return np.arange(len(rows)).repeat(last - first), expand_ranges(first, last - first)

    def values(self, rows: Array, at: Array) -> Array:
        place, step = self.of(rows)
        at = at[place] if at.ndim > 1 and len(at) > 1 else at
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


class Piecewise(NamedTuple):
    """A polynomial on each row, with its steps."""

    base: Array
    steps: Steps

    @classmethod
    def stacked(cls, parts: Sequence[Piecewise]) -> Piecewise:
        """The rows of one after those of the other."""
        if len(parts) == 1:
            return parts[0]
        steps = Steps.stacked([each.steps for each in parts], len(parts[0].base))
        return cls(poly.stacked([each.base for each in parts]), steps)

    def values(self, rows: Array, at: Array) -> Array:
        values = poly.evaluate(self.base[rows], at)
        return values + self.steps.values(rows, at) if len(self.steps) else values

    def at_end(self) -> Array:
        values, steps = self.base.sum(axis=1), self.steps
        if len(steps):
            values += np.bincount(steps.row, steps.polynomial.sum(axis=1) * (steps.start < 1), len(values))
        return values

    def scaled(self, by_row: Array) -> Piecewise:
        return Piecewise(self.base * by_row[:, None], self.steps.scaled(by_row))

    def derivative(self) -> Piecewise:
        return Piecewise(poly.derivative(self.base), self.steps.derivative())

    def integral(self) -> Piecewise:
        return Piecewise(poly.integral(self.base), self.steps.integral())

    def plus_line(self, ends: Array) -> Piecewise:
        return Piecewise(poly.add(self.base, poly.linear(ends)), self.steps)

    def closed(self) -> Piecewise:
        """Less the straight line through its two ends."""
        base = poly.add(self.base, np.zeros((1, 2)))
        base[:, 1] -= self.at_end() - base[:, 0]
        base[:, 0] = 0
        return Piecewise(base, self.steps)

    def pieces(self) -> Pieces:
        if len(self.steps):
            return self.steps.pieces(self.base)
        return Pieces(np.arange(len(self.base)), np.zeros(len(self.base)), np.ones(len(self.base)), self.base)


class Peak(NamedTuple):
    value: Array
    at: Array


def largest_resultant(parts: list[Piecewise]) -> Peak:
    """Of the vector with these parts, on each row. Their steps start at the same places."""
    cut = [part.pieces() for part in parts]
    pieces, present = cut[0], [each.polynomial for each in cut if each.polynomial.any()] or [cut[0].polynomial]
    size = present[0] if len(present) == 1 else poly.add(*(poly.multiply(each, each) for each in present))
    at = pieces.within(poly.root_candidates(poly.derivative(size)))
    values = np.sqrt(sum(poly.evaluate(each, at) ** 2 for each in present))
    if len(values) == len(parts[0].base):
        best = np.arange(len(values)), values.argmax(axis=1)
        return Peak(values[best], at[best])
    _, greatest, _, greatest_at = pieces.extremes(values, at)
    return Peak(greatest, greatest_at)


def product_integral(first: Piecewise, second: Piecewise) -> Array:
    """From 0 to 1, on each row. Their steps start at the same places."""
    rows, low, high, polynomial = first.pieces()
    ends = poly.evaluate(
        poly.integral(poly.multiply(polynomial, second.pieces().polynomial)), np.column_stack([low, high])
    )
    return np.bincount(rows, ends[:, 1] - ends[:, 0], len(first.base))
