"""Progress of long jobs, and the way to cancel them."""

from collections.abc import Callable

from .errors import Cancelled

Progress = Callable[[float], object]  # gets the fraction done; returning False cancels


def report(progress: Progress | None, done: float) -> None:
    if progress is not None and progress(min(done, 1.0)) is False:
        raise Cancelled
