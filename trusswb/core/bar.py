"""One bar, as a textbook has it. `bars.py` does the same for all bars at once, and adds the taper.

On −1 ≤ ξ ≤ 1 the displacement along the bar is u = N₁·u₁ + N₂·u₂. The strain is B·u with B = [−1, 1]/L, and
∫Bᵀ·EA·B dx gives the stiffness k·[[1, −1], [−1, 1]]. T turns it into global axes.

The diagonal of the three-bar truss runs from (0, 0) to (10, 10) with EA = 400·√2:

>>> length = 10 * 2**0.5
>>> k = axial_stiffness(modulus=400 * 2**0.5, area=1, length=length)
>>> global_stiffness(k, direction=np.array([10, 10]) / length).round(9)
array([[ 20.,  20., -20., -20.],
       [ 20.,  20., -20., -20.],
       [-20., -20.,  20.,  20.],
       [-20., -20.,  20.,  20.]])
"""

from typing import TypeVar

import numpy as np

from ..numerics.arrays import Array

Values = TypeVar("Values", float, Array)


def shape_functions(xi: Values) -> tuple[Values, Values]:
    """N₁ = (1 − ξ)/2 and N₂ = (1 + ξ)/2.

    >>> shape_functions(-1), shape_functions(0.5)
    ((1.0, 0.0), (0.25, 0.75))
    """
    return (1 - xi) / 2, (1 + xi) / 2


def axial_stiffness(modulus: Values, area: Values, length: Values) -> Values:
    """k = EA/L."""
    return modulus * area / length


def local_stiffness(k: float) -> Array:
    return k * np.array([[1, -1], [-1, 1]])


def transformation(direction: Array) -> Array:
    """T = [[cᵀ, 0], [0, cᵀ]], with c the unit vector along the bar, in one, two or three dimensions."""
    zero = np.zeros_like(direction)
    return np.block([[direction, zero], [zero, direction]])


def global_stiffness(k: float, direction: Array) -> Array:
    """Tᵀ·k·T."""
    t = transformation(direction)
    return t.T @ local_stiffness(k) @ t
