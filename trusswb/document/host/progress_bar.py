"""Progress of work that may take over a second. FreeCAD's own bar ignores all but the recompute that runs the work."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import TypeVar

from ...core.progress import Progress

MANY_BARS = 5000
SLOW_AT_ONCE = 30_000  # bars, at which a single step may take a second
BARS_IN_A_STEP = 2000
Step = Callable[[], None]

Item = TypeVar("Item")

displays: list[Callable[[str, int, bool], AbstractContextManager[Step]]] = []  # the GUI adds one


@contextmanager
def progress_bar(title: str, steps: int, bar_count: int) -> Iterator[Step]:
    """Gives the function to call after each step."""
    if bar_count <= MANY_BARS or not displays:
        yield lambda: None
        return
    with displays[0](title, steps, bar_count > SLOW_AT_ONCE) as step:
        yield step


def with_progress(title: str, items: Sequence[Item]) -> Iterator[Item]:
    """Each of the lines or cells, with a progress bar if they are many."""
    starts = range(0, len(items), BARS_IN_A_STEP)
    with progress_bar(title, len(starts), len(items)) as step:
        for start in starts:
            yield from items[start : start + BARS_IN_A_STEP]
            step()


job_displays: list[Callable[[str], AbstractContextManager[Progress]]] = []  # the GUI adds one


def long_job(title: str) -> AbstractContextManager[Progress | None]:
    """For work whose time cannot be told from its size. The user can cancel it."""
    return job_displays[0](title) if job_displays else nullcontext()


@contextmanager
def without_dialogs() -> Iterator[None]:
    """While the user types, a dialog would take the keys."""
    kept, job_displays[:] = job_displays[:], []
    try:
        yield
    finally:
        job_displays[:] = kept
