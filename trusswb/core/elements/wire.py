"""A wire under loads across it. It hangs in the shape of their moment diagram, over its pull N.

That takes up ∫½·(V/N)² dx = C/N² of its length, where V is the shear of a simple span. So N/k − C/N² is its stretch.
"""

import numpy as np

from ...numerics.arrays import Array


def sagging_pull(stiffness: Array, stretch: Array, sag: Array) -> tuple[Array, Array]:
    """N, and its rise with the stretch. `sag` is C, which is w²·L³/24 under an even load, and above zero.

    >>> pull, _ = sagging_pull(np.array([1000.0]), np.zeros(1), np.array([8.0]))
    >>> round(float(pull[0]), 9)
    20.0
    """
    pull = np.maximum(stiffness * stretch, 0) + np.cbrt(stiffness * sag)
    pull = np.where(stretch < 0, np.minimum(pull, np.sqrt(sag / np.maximum(-stretch, 1e-30))), pull)
    for _ in range(12):  # Newton's method on the cubic, from above
        pull = pull - (pull**3 / stiffness - stretch * pull**2 - sag) / (3 * pull**2 / stiffness - 2 * stretch * pull)
    return pull, 1 / (1 / stiffness + 2 * sag / pull**3)
