"""K = L·Lᵀ in LAPACK's band storage. Where the band is wide, each step only reaches as far as its rows do."""

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs

from .arrays import Array
from .blas_threads import one_thread
from .blocks import Block, eliminate, substitute

WIDE = 100
FEW_CASES = 4
STEP = 40  # unknowns at a time


class Band:
    def __init__(self, rows: Array, columns: Array, values: Array, size: int, bandwidth: int) -> None:
        self.band: Array
        self._steps: list[tuple[int, int, int]] = []  # where each starts, stops and reaches
        with one_thread():
            if bandwidth > WIDE:
                self._in_steps(rows, columns, values, size)
                return
            self._fill(rows, columns, values, size, bandwidth + 1)
            self.band, failed = dpbtrf(self.band, lower=1, overwrite_ab=1) if size else (self.band, 0)
        if failed:
            raise np.linalg.LinAlgError

    def _fill(self, rows: Array, columns: Array, values: Array, size: int, height: int) -> None:
        flat = np.full(size * height, 0.0)
        flat[rows * (height - 1) + columns] = values
        self.band = flat.reshape(size, height).T

    def _in_steps(self, rows: Array, columns: Array, values: Array, size: int) -> None:
        starts = np.arange(0, size, STEP)
        stops = np.minimum(starts + STEP, size)
        reached = np.maximum.accumulate(np.concatenate([[0], columns + 1]))[np.searchsorted(rows, stops)]
        reached = np.maximum(reached, stops)
        height = int((reached - starts).max()) + 1
        self._fill(rows, columns, values, size, height)
        whole = Block(self.band.ctypes.data, height - 1)  # with this stride, a band reads as a full matrix
        self._steps = list(zip(starts.tolist(), stops.tolist(), reached.tolist(), strict=True))
        for start, stop, end in self._steps:
            blocks = whole.at(start, start), whole.at(stop, start), whole.at(stop, stop)
            eliminate(stop - start, end - stop, *blocks, adds=True)

    def solve(self, loads: Array) -> Array:
        if self._steps and loads.shape[1] > FEW_CASES:
            return self._solve_many(loads)
        return dpbtrs(self.band, loads, lower=1)[0] if len(loads) else loads.copy()

    def _solve_many(self, loads: Array) -> Array:
        """LAPACK would read the whole factor again for each case."""
        solved, cases = np.array(loads, float, order="C"), loads.shape[1]
        known, whole = Block(solved.ctypes.data, cases), Block(self.band.ctypes.data, len(self.band) - 1)
        with one_thread():
            for forward, steps in ((True, self._steps), (False, self._steps[::-1])):
                for start, stop, end in steps:
                    blocks = known.at(0, start), whole.at(start, start), whole.at(stop, start)
                    substitute(cases, stop - start, end - stop, *blocks, forward)
        return solved
