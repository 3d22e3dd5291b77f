"""The extremes over several combinations, and which combination gives each."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from ...numerics.arrays import Array
from ..bare_truss import BareTruss
from .bending import BarBending
from .fields import BarFields, farthest, fields_of
from .state import State, batches

Solved = TypeVar("Solved", bound=State)


def per_force(model: BareTruss, quantity: str) -> Array | float:
    """What a change of each bar's force is divided by, to give the most that its stress or strain changes."""
    if quantity == "force":
        return 1.0
    return model.area.min(axis=1) * (model.modulus.min(axis=1) if quantity == "strain" else 1)


def extremes_of(members: Sequence[State], quantity: str) -> Array:
    """(2, members, m): the least and the greatest "force", "stress" or "strain" in each, with its traffic."""
    return _with_traffic(members, quantity, _with_empty_lanes(members, quantity))


def _with_empty_lanes(members: Sequence[State], quantity: str) -> Array:
    found = np.empty((2, len(members), len(members[0].bars)))
    for batch in batches(members):
        extremes = BarFields([members[at] for at in batch]).extremes(quantity)
        found[:, batch.start : batch.stop] = np.reshape(extremes[:2], (2, len(batch), -1))
    return found


def _with_traffic(members: Sequence[State], quantity: str, extremes: Array) -> Array:
    found, divisor = extremes.copy(), per_force(members[0].model, quantity)
    for at, each in enumerate(members):
        if (changes := each.force_changes) is not None:
            found[:, at] += changes / divisor
    return found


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
        self._still: dict[str, Array] = {}

    @cached_property
    def force(self) -> Range:
        return self._range("force")

    @cached_property
    def stress(self) -> Range:
        return self._range("stress")

    @cached_property
    def strain(self) -> Range:
        return self._range("strain")

    @cached_property
    def max_displacement(self) -> float:
        return fields_of(BarBending(self.leading.deflected)).peak_displacement[0]

    @cached_property
    def leading(self) -> Solved:
        """The member that moves most."""
        return self.members[farthest([each.deflected for each in self.members])]

    def spread(self, quantity: str) -> Array:
        """The most by which it varies along each bar, in any one member."""
        least, greatest = self._with_empty_lanes(quantity)
        return (greatest - least).max(axis=0)

    def _with_empty_lanes(self, quantity: str) -> Array:
        if quantity not in self._still:
            self._still[quantity] = _with_empty_lanes(self.members, quantity)
        return self._still[quantity]

    def _range(self, quantity: str) -> Range:
        low, high = _with_traffic(self.members, quantity, self._with_empty_lanes(quantity))
        names = np.array(self.names, dtype=object)
        least, greatest = low.min(axis=0), high.max(axis=0)
        if len(names) == 1:
            names = names.repeat(len(least))
            return Range(least, greatest, np.where(greatest >= -least, greatest, least), names, names, names)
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
