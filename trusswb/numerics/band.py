"""K = L·Lᵀ in LAPACK's band storage. Where the band is wide, each step only reaches as far as its rows do."""

import numpy as np
from scipy.linalg.lapack import dpbtrf, dpbtrs

from .arrays import Array
from .blas_threads import one_thread
from .blocks import Block, eliminate

WIDE = 100
STEP = 40  # unknowns at a time


class Band:
    def __init__(self, rows: Array, columns: Array, values: Array, size: int, bandwidth: int) -> None:
        self.band: Array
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
        for start, stop, end in zip(starts.tolist(), stops.tolist(), reached.tolist(), strict=True):
            blocks = whole.at(start, start), whole.at(stop, start), whole.at(stop, stop)
            eliminate(stop - start, end - stop, *blocks, adds=True)

    def solve(self, loads: Array) -> Array:
        return dpbtrs(self.band, loads, lower=1)[0] if len(loads) else loads.copy()
