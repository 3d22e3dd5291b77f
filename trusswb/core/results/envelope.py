"""The extremes over several combinations, and which combination gives each."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from ...numerics.arrays import Array
from .fields import Extremes, farthest


class _Solved(Protocol):
    name: str

    @property
    def max_displacement(self) -> float: ...

    @property
    def deflected(self) -> Any: ...

    def extremes(self, quantity: str) -> Extremes: ...


Solved = TypeVar("Solved", bound=_Solved)


class Range(NamedTuple):
    """For each bar, over its whole length. The `*_in` arrays hold names of combinations."""

    least: Array
    greatest: Array
    governing: Array  # the one of larger magnitude, with its sign
    least_in: Array
    greatest_in: Array
    governing_in: Array


class Envelope(Generic[Solved]):
    def __init__(self, members: list[Solved]) -> None:
        self.members = members
        self.names = [results.name for results in members]

    @cached_property
    def force(self) -> Range:
        return self._range("force")

    @cached_property
    def stress(self) -> Range:
        return self._range("stress")

    @cached_property
    def strain(self) -> Range:
        return self._range("strain")

    @property
    def max_displacement(self) -> float:
        return self.leading.max_displacement

    @cached_property
    def leading(self) -> Solved:
        """The member that moves most."""
        return self.members[farthest([each.deflected for each in self.members])]

    def _range(self, quantity: str) -> Range:
        extremes = [results.extremes(quantity) for results in self.members]
        names = np.array(self.names, dtype=object)
        if len(extremes) == 1:
            (only,), names = extremes, names.repeat(len(extremes[0].least))
            return Range(only.least, only.greatest, only.governing, names, names, names)
        low, high = np.array([each.least for each in extremes]), np.array([each.greatest for each in extremes])
        least, greatest = low.min(axis=0), high.max(axis=0)
        least_in, greatest_in = names[low.argmin(axis=0)], names[high.argmax(axis=0)]
        pulls = greatest >= -least
        return Range(
            least,
            greatest,
            np.where(pulls, greatest, least),
            least_in,
            greatest_in,
            np.where(pulls, greatest_in, least_in),
        )
