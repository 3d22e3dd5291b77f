"""FreeCAD's progress bar, for work that may take over a second."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import FreeCAD

MANY_BARS = 5000
BARS_IN_A_STEP = 2000


@contextmanager
def progress_bar(title: str, steps: int, wanted: bool) -> Iterator[Callable[[], None]]:
    """Gives the function to call after each step."""
    if not wanted:
        yield lambda: None
        return
    bar = FreeCAD.Base.ProgressIndicator()
    bar.start(title, steps)
    try:
        yield bar.next
    finally:
        bar.stop()


def with_progress(title: str, lines: Sequence[Any]) -> Iterator[Any]:
    """Each of the lines, with a progress bar if they are many."""
    starts = range(0, len(lines), BARS_IN_A_STEP)
    with progress_bar(title, len(starts), len(lines) > MANY_BARS) as step:
        for start in starts:
            yield from lines[start : start + BARS_IN_A_STEP]
            step()
