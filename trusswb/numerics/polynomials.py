"""One polynomial in ξ for each row of an array, lowest power first."""

from collections.abc import Sequence

import numpy as np

from . import arrays
from .arrays import Array


def linear(ends: Array) -> Array:
    """The polynomials that run from ends[:, 0] at ξ = 0 to ends[:, 1] at ξ = 1."""
    rows = ends.astype(float)
    rows[:, 1] -= rows[:, 0]
    return rows


def add(*terms: Array) -> Array:
    total = np.zeros((len(terms[0]), max(term.shape[1] for term in terms)))
    for term in terms:
        total[:, : term.shape[1]] += term
    return total


def multiply(a: Array, b: Array) -> Array:
    product = np.zeros((len(a), a.shape[1] + b.shape[1] - 1))
    for power in range(a.shape[1]):
        product[:, power : power + b.shape[1]] += a[:, power, None] * b
    return product


def derivative(rows: Array) -> Array:
    return rows[:, 1:] * np.arange(1, rows.shape[1])


def integral(rows: Array) -> Array:
    """The integrals from 0 to ξ."""
    found = np.zeros((len(rows), rows.shape[1] + 1))
    found[:, 1:] = rows / np.arange(1, rows.shape[1] + 1)
    return found


def evaluate(rows: Array, at: Array) -> Array:
    """Values at `at`, which is (points,) or (rows, points)."""
    columns = rows.T[::-1, :, None]
    values = (columns[0] if len(columns) else np.zeros((len(rows), 1))) + 0.0 * at
    for coefficient in columns[1:]:
        values *= at
        values += coefficient
    return values


def root_candidates(rows: Array) -> Array:
    """Points in [0, 1], ascending from 0 to 1, among which is every place where a polynomial changes sign.

    Between the roots of its derivative a polynomial is monotonic, so bisection cannot miss.

    >>> root_candidates(np.array([[0.14, -0.9, 1.0]])).round(9).tolist()
    [[0.0, 0.2, 0.7, 1.0]]
    """
    while rows.shape[1] > 1 and not rows[:, -1].any():
        rows = rows[:, :-1]
    if rows.shape[1] < 2:
        roots = np.empty((len(rows), 0))
    elif rows.shape[1] == 2:
        roots = np.clip(-rows[:, :1] / np.where(rows[:, 1:] == 0, np.inf, rows[:, 1:]), 0, 1)
    else:
        bounds = root_candidates(derivative(rows))
        low, high = bounds[:, :-1], bounds[:, 1:]
        sign = np.sign(evaluate(rows, low))
        for _ in range(40):
            roots = (low + high) / 2
            beyond = np.sign(evaluate(rows, roots)) == sign
            low, high = np.where(beyond, roots, low), np.where(beyond, high, roots)
    return np.column_stack([np.zeros(len(rows)), roots, np.ones(len(rows))])


def stacked(parts: Sequence[Array]) -> Array:
    """The rows of one after those of the other, whatever their degrees."""
    width = max(part.shape[1] for part in parts)
    return arrays.stacked([each if each.shape[1] == width else add(each, np.zeros((1, width))) for each in parts])
