"""Where a truss passes along the range of one input. The values are tried on a hidden copy, one at a time."""

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from itertools import pairwise

import numpy as np

from ...core.errors import ModelError, TrussError
from ...core.model import Model
from ...design.checks import Checks
from ...design.design import Design
from ...report.paper.blocks import CAUTION, FAILS, PASSES
from .. import analysis, preview
from ..host.types import TrussObject
from .forms import check_form
from .hidden_copy import hidden_copy
from .parameters import Parameter

STEPS, FINEST = 10, 1 / 100  # of the range: at first, and where the verdict changes
MOST_WHOLE = 60
UNKNOWN = ""


class Band:
    """`tones` are PASSES, CAUTION for a pass under conditions, FAILS for anything else, and UNKNOWN."""

    def __init__(self, start: float, low: float, high: float, is_whole: bool) -> None:
        self.low, self.high, self.is_whole, self.tones = low, high, is_whole, dict[float, str]()
        values = np.arange(np.ceil(low), high + 0.5) if is_whole else np.linspace(low, high, STEPS + 1)
        values = np.sort(values[np.abs(values - start).argsort(kind="stable")[:MOST_WHOLE]])
        # Outwards from where it stands, as a hand would move it: a sketch may flip in a leap.
        self._first: list[float] = [*values[values >= start].tolist(), *values[values < start][::-1].tolist()]

    def next_value(self) -> float | None:
        for value in (each for each in self._first if each not in self.tones):
            return value
        for low, high in () if self.is_whole else pairwise(sorted(self.tones)):
            if self.tones[low] != self.tones[high] and high - low > FINEST * (self.high - self.low):
                return (low + high) / 2
        return None

    def stretches(self) -> list[tuple[float, float, str]]:
        """From, to and the tone. Between two values that differ, nothing is said."""
        if self.is_whole:
            return [(value - 0.5, value + 0.5, tone) for value, tone in self.tones.items()]
        pairs = pairwise(sorted(self.tones))
        return [(low, high, self.tones[low]) for low, high in pairs if self.tones[low] == self.tones[high]]


class Trials:
    """The hidden copy lasts until `close`."""

    def __init__(self, truss: TrussObject, parameter: Parameter) -> None:
        self._stack, self._before = ExitStack(), analysis.require_study(truss).results.model
        self._copy, owner = self._stack.enter_context(hidden_copy(truss, [parameter.obj], is_solved=False))
        self._parameter = parameter.on(owner)

    def close(self) -> None:
        self._stack.close()

    def at(self, value: float) -> Callable[[], str]:
        """The job that finds the tone there. Any thread may run it."""
        try:
            self._parameter.set(value)
            preview.update(self._parameter.obj)
            assembly = analysis.current(self._copy).assembly
            if assembly is None or assembly.faults:
                return lambda: UNKNOWN
            if not self._parameter.is_whole:
                check_form(self._before, assembly.model)
        except (ModelError, ValueError, RuntimeError):
            return lambda: UNKNOWN
        return partial(tone_of, assembly.model, assembly.design)


def tone_of(model: Model, design: Design) -> str:
    from ...core.analysis import Analysis  # which needs scipy

    try:
        checks = Checks(Analysis().solve(model, design.is_large), design)
        return FAILS if not checks.passed else CAUTION if checks.conditions else PASSES
    except TrussError:
        return FAILS
