"""Keeping OpenBLAS on one thread for small blocks.

Its threads gain nothing there, and when another program needs a core they wait on each other for milliseconds in
every call. After each use they spin for a tenth of a second, on a core that our own threads need.
Where the switch cannot be found, as with another BLAS, nothing is changed.
"""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from threading import Lock
from typing import Any, NamedTuple


@lru_cache
def _switch() -> tuple[Any, Any] | None:
    try:
        from scipy.linalg import _fblas

        library = ctypes.CDLL(_fblas.__file__)
        prefix = "scipy_openblas" if hasattr(library, "scipy_openblas_get_num_threads") else "openblas"
        return getattr(library, f"{prefix}_get_num_threads"), getattr(library, f"{prefix}_set_num_threads")
    except (ImportError, OSError, AttributeError):
        return None


class Threads(NamedTuple):
    usual: int  # how many it had; 1 if that is not known
    release: Callable[[], None]  # lets them work again


_before: list[int] = []  # the count outside each of the calls that are open, in any thread
_lock = Lock()


@contextmanager
def one_thread() -> Iterator[Threads]:
    get_count, set_count = _switch() or (lambda: 1, lambda count: None)
    with _lock:
        _before.append(get_count())
        usual = _before[0]
        set_count(1)
    try:
        yield Threads(usual, lambda: set_count(usual))
    finally:
        with _lock:
            set_count(_before.pop())
