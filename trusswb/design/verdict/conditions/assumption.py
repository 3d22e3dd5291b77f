"""One thing that the model cannot know, and the unfavourable alternative to it."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....core.model import Model
from ....numerics.arrays import Array
from ...design import Design
from ..basis import Basis
from ..finding import Remedy

Case = tuple[Model, Design]


class Failure(NamedTuple):
    """Of the alternative."""

    figure: str  # such as "116%"
    bars: Array = np.zeros(0, int)
    joints: Array = np.zeros(0, int)


class Asked(NamedTuple):
    """Of what others must provide."""

    force: float
    combination: str


class Condition(NamedTuple):
    sentence: str  # what follows "Passes if"
    remedy: Remedy


class Assumption(NamedTuple):
    kind: str
    otherwise: Callable[[Model, Design], Case]
    condition: Callable[[Failure], Condition]
    note: str  # for the report, if it passes either way
    growth: float = np.inf  # a bound on how much the alternative multiplies every force, if one is known
    force: float = 0.0  # that a confirmation of it vouches for
    only_adds: bool = False  # combinations for strength, and leaves all others as they are
    narrowed: Callable[[Basis], Case] | None = None  # to the combinations in which it changes anything
