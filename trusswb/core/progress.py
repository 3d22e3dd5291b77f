"""Progress of long jobs, and the way to cancel them."""

import itertools
from collections.abc import Callable

from .errors import Cancelled

Progress = Callable[[float], object]  # gets the fraction done; returning False cancels


def report(progress: Progress | None, done: float) -> None:
    if progress is not None and progress(min(done, 1.0)) is False:
        raise Cancelled


def endless(progress: Progress | None, usual: int = 20) -> Callable[[], None]:
    """The function to call after each step of a job whose number of steps is not known."""
    steps = itertools.count(1)

    def step() -> None:
        done = next(steps)
        report(progress, done / (done + usual))

    return step
