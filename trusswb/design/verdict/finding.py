"""What a check has found: what it is, where, in which combination, how much, its working and its remedy."""

from collections.abc import Callable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..codes.member import Line, Member


class Effect(Enum):
    """On the verdict."""

    RATES = auto()  # it fails wherever its utilisation is above 1
    OBJECTS = auto()  # there is no pass, though nothing is known to fail
    EXPLAINS = auto()  # it is told only if something else fails
    CONDITIONS = auto()  # it passes only if the sentence is true
    NOTES = auto()  # an assumption that does not decide


class Remedy(NamedTuple):
    """`action` names what the window can do about it with one click, at `joints`."""

    text: str
    action: str = ""
    joints: Array = np.zeros(0, int)
    force: float = 0.0  # that a confirmation would vouch for


def nowhere() -> Array:
    return np.zeros(0, int)


@dataclass(eq=False)
class Finding:
    """It is about `bars`, or else about `joints`, or else about the truss as a whole.

    `utilisation`, `mode`, `combination` and `gap` each hold one value, or one for each of those places.
    """

    what: str
    sentence: str = ""  # for the summary. Without one, the places that fail are counted
    effect: Effect = Effect.RATES
    bars: Array = field(default_factory=nowhere)
    joints: Array = field(default_factory=nowhere)
    utilisation: Array | float = 0.0
    mode: Array | str = ""
    combination: Array | str = ""
    gap: Array | str = ""  # why a place is not fully checked
    working: Callable[[int], list[Line]] = lambda place: []
    remedy: Remedy | None = None
    admits: Callable[[Member, Array], Array] | None = None  # for sizing: whether those bars would pass as that member
    weak: Array | None = None  # the bars that sizing must make larger, if not those that fail

    @property
    def fails(self) -> bool:
        return self.effect is Effect.RATES and bool(np.max(self.utilisation, initial=0) > 1)

    def weak_bars(self, ends: Array) -> Array:
        """`ends` are the joints of all bars."""
        if self.weak is not None:
            return self.weak
        places = self.bars if len(self.bars) else self.joints
        failing = places[np.broadcast_to(self.utilisation, places.shape) > 1]
        return failing if len(self.bars) else np.flatnonzero(np.isin(ends, failing).any(axis=1))
