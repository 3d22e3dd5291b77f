"""Progress of long jobs, and the way to cancel them."""

import itertools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .errors import Cancelled

Progress = Callable[[float], object]  # gets the fraction done; returning False cancels


_watcher: ContextVar[Callable[[], None] | None] = ContextVar("watcher", default=None)


def report(progress: Progress | None, done: float) -> None:
    if progress is None:
        checkpoint()
    elif progress(min(done, 1.0)) is False:
        raise Cancelled


def checkpoint() -> None:
    """A place at which work that has no `progress` of its own may be cancelled."""
    if step := _watcher.get():
        step()


@contextmanager
def watched(progress: Progress | None) -> Iterator[None]:
    """Inside, each checkpoint of this thread reports to `progress`."""
    token = _watcher.set(endless(progress, 200) if progress else _watcher.get())
    try:
        yield
    finally:
        _watcher.reset(token)


def endless(progress: Progress | None, usual: int = 20) -> Callable[[], None]:
    """The function to call after each step of a job whose number of steps is not known."""
    steps = itertools.count(1)

    def step() -> None:
        done = next(steps)
        report(progress, done / (done + usual))

    return step
