"""Refusing what this computer cannot solve, before the memory is taken."""

import sys
from math import inf
from numbers import Integral
from pathlib import Path

from ..text import tr
from .errors import ModelError

MOST_BARS = 2_000_000

MOST_MODES = 500
BYTES_PER_MEMBER, BYTES_AT_LEAST = 1500, 60e6  # beside the factor: matrices and results; the buffers of BLAS
ALWAYS_FITS = 200e6  # bytes; not worth asking the system about


def check_size(bar_count: int) -> None:
    if bar_count > MOST_BARS:
        raise ModelError(
            tr("The truss has {count:,} bars; the limit is {most:,}.").format(count=bar_count, most=MOST_BARS)
        )


def check_memory(needed: float) -> None:
    if needed > ALWAYS_FITS and needed > (free := available_memory()):
        raise ModelError(
            tr("Solving this truss needs about {needed:.1f} GB of memory, but {free:.1f} GB is free.").format(
                needed=needed / 1e9, free=free / 1e9
            )
        )


def available_memory() -> float:
    """Infinite where it cannot be known. macOS and Windows compress and swap, so little free memory means nothing."""
    if not sys.platform.startswith("linux"):
        return inf
    free = inf
    for line in _read("/proc/meminfo").splitlines():
        if line.startswith("MemAvailable:"):
            free = float(line.split()[1]) * 1024
    container = _read("/sys/fs/cgroup/memory.max").strip()
    return min(free, float(container)) if container.isdigit() else free


def _read(path: str) -> str:
    try:
        return Path(path).read_text()
    except OSError:
        return ""


def check_count(count: int) -> None:
    if not (isinstance(count, Integral) and 1 <= count <= MOST_MODES):
        raise ModelError(
            tr("count must be a whole number from 1 to {most}, not {value!r}").format(most=MOST_MODES, value=count)
        )
