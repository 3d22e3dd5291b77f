"""The least of a costly function in the unit box. It may jump, and is infinite where there is no answer."""

from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize

from ...core.progress import Progress, report
from ...numerics.arrays import Array


def search_box(cost: Callable[[Array], float], start: Array, is_smooth: bool, progress: Progress | None) -> None:
    """A spread of trials, then Nelder and Mead's simplex from the best. `cost` keeps what it learns."""
    count = len(start)
    steps = np.linspace(0, 1, max(9, 4 * count))
    spread = np.random.default_rng(0).permuted(np.tile(steps, (count, 1)), axis=1).T  # a Latin hypercube
    budget, known = (60 if is_smooth else 18) * count, dict[bytes, float]()

    def remembered(point: Array) -> float:
        if point.tobytes() not in known:
            report(progress, min(len(known) / (budget + len(spread) + 1), 1))
            known[point.tobytes()] = min(cost(point), 1e100)
        return known[point.tobytes()]

    best = min([start, *spread], key=remembered)
    if remembered(best) < 1e100:
        simplex = np.vstack([best, best + np.diag(np.where(best > 0.5, -0.15, 0.15))])
        options = {"initial_simplex": simplex, "maxfev": budget, "xatol": 2e-4 if is_smooth else 4e-3, "fatol": np.inf}
        # Mirrored at the bounds: a simplex that is clipped to them collapses there.
        minimize(lambda point: remembered(np.abs((point + 1) % 2 - 1)), best, method="Nelder-Mead", options=options)
