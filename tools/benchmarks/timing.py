"""Timing on a machine whose speed drifts."""

import gc
import resource
import time


def timed(job):
    start = time.perf_counter()
    answer = job()
    return time.perf_counter() - start, answer


def race(jobs, rounds):
    """The best time and last answer of each job. They take turns, so a slow spell hits all alike."""
    times, answers = {name: [] for name in jobs}, {}
    for _ in range(rounds):
        for name, job in jobs.items():
            answers.pop(name, None)
            gc.collect()
            seconds, answers[name] = timed(job)
            times[name].append(seconds)
    return {name: min(each) for name, each in times.items()}, answers


def peak_gigabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9


def row(*cells):
    print(
        "| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True
    )


def heading(*cells):
    print()
    row(*cells)
    row(*["---"] * len(cells))
