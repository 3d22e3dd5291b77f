"""One thread for the work that the window need not wait for. A job touches neither FreeCAD nor Qt."""

import gc
import sys
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from threading import Condition, Thread
from time import monotonic as clock
from typing import Any

from ..core.errors import Cancelled
from ..core.progress import watched

DELAY = 0.04  # s that a job waits, so that one which the next step of a drag replaces has cost nothing
SWITCH = 2e-4  # s after which the window gets the interpreter back. Python's own 5 ms would make it crawl


@dataclass(eq=False)
class _Job:
    work: Callable[[], Any]
    done: Callable[[Any], None]
    is_urgent: bool
    asked_at: float
    answer: Any = None
    error: BaseException | None = None
    is_finished: bool = False


class Worker:
    """Of the jobs with one key, the newest wins. All methods are for the window's thread."""

    def __init__(self) -> None:
        self._jobs: dict[Hashable, _Job] = {}
        self._changed, self._thread = Condition(), Thread(target=self._serve, name="Truss verdicts", daemon=True)
        self._running: _Job | None = None
        self._settings: tuple[bool, float] | None = None  # of the interpreter, from before the jobs

    def submit(
        self, key: Hashable, work: Callable[[], Any], done: Callable[[Any], None], is_urgent: bool = True
    ) -> None:
        """`deliver` gives the answer to `done`. A job that is not urgent makes way for those that are."""
        if self._settings is None:
            # A collection in the worker could destroy a widget there, so `deliver` collects instead.
            self._settings = gc.isenabled(), sys.getswitchinterval()
            gc.disable()
            sys.setswitchinterval(SWITCH)
        with self._changed:
            self._jobs[key] = _Job(work, done, is_urgent, clock())
            self._changed.notify_all()
        if self._thread.ident is None:
            self._thread.start()

    def cancel(self, key: Hashable) -> None:
        with self._changed:
            self._jobs.pop(key, None)

    def waited(self, key: Hashable) -> float:
        """In s, or 0 if there is no such job."""
        return clock() - self._jobs[key].asked_at if key in self._jobs else 0.0

    @property
    def is_idle(self) -> bool:
        return self._settings is None

    def deliver(self) -> None:
        with self._changed:
            finished = [self._jobs.pop(key) for key, job in list(self._jobs.items()) if job.is_finished]
            is_idle = not self._jobs and self._running is None
        if self._settings and is_idle:
            (was_collecting, interval), self._settings = self._settings, None
            sys.setswitchinterval(interval)
            if was_collecting:
                gc.enable()
        elif self._settings and self._settings[0]:
            gc.collect(1)
        for job in finished:
            if job.error:
                raise job.error
            job.done(job.answer)

    def finish(self) -> None:
        """Wait for all jobs, and deliver them."""
        with self._changed:
            for job in self._jobs.values():
                job.asked_at -= DELAY
            self._changed.notify_all()
            self._changed.wait_for(lambda: self._next() is None and self._running is None)
        self.deliver()

    def _next(self) -> _Job | None:
        waiting = (job for job in list(self._jobs.values()) if not job.is_finished)
        return min(waiting, key=lambda job: (not job.is_urgent, job.asked_at), default=None)

    def _serve(self) -> None:
        while True:
            with self._changed:
                self._running = None
                self._changed.notify_all()
                while (job := self._next()) is None or (early := job.asked_at + DELAY * job.is_urgent - clock()) > 0:
                    self._changed.wait(None if job is None else early)
                self._running = job
            self._run(job)
            del job  # it holds a whole study

    def _run(self, job: _Job) -> None:
        try:
            with watched(lambda done: self._next() is job):
                job.answer = job.work()
        except Cancelled:
            return
        except BaseException as error:  # the window's thread raises it, so that it is seen
            job.error = error
        job.is_finished = True
