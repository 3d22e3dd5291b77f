"""What a kind of load consists of, and what several kinds share."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ....core.loads import LoadCase
from ....core.model import Model
from ....numerics.arrays import Array, alike, end_differences
from ....text import marked as _
from ...host.properties import Property
from ...host.types import LoadObject, Value
from ..build import Build

Options = dict[str, Value]  # of `make_load`
REVERSED = Property("Reversed", "Bool", False, _("Swap the start and end of the lines"), label=_("Reversed"))

VARYING = Property("Varying", "Bool", False, _("The load runs linearly along each line"), label=_("Varying"))
HOLDS_BARS = Property(
    "HoldsBars",
    "Bool",
    False,
    _("The roof or deck that brings this load is fixed to these bars, and is braced, so that it holds them sideways"),
    since=4,
    label=_("Its roof or deck holds these bars"),
)


@dataclass(frozen=True)
class Applied:
    """Where a load went, for drawing it."""

    rows: Array  # joints or bars
    vectors: Array  # (3,) or (rows, 3): its direction; zero where it has none
    value: float  # to be written beside it
    varies: bool = False  # `value` is the largest
    stretch: Array | None = None  # (rows, 2): the part of each bar that it covers, if not all
    sizes: Array | None = None  # (rows, 2): at the ends of that part, as signed fractions of `value`
    moment: Array | None = None  # (3,) on each joint

    def vector(self, row: int) -> Array:
        return self.vectors[row] if self.vectors.ndim > 1 else self.vectors


@dataclass(frozen=True)
class LoadKind:
    name: str
    rank: int  # among the choices of `Kind`
    properties: list[Property]
    shown_as: str  # the kind of unit of its value
    apply: Callable[[Build, LoadObject, LoadCase], Applied]
    # For import: the rows and options of the loads that give its part of a case.
    found_in: Callable[[Model, LoadCase], Iterable[tuple[Array, Options]]] = lambda model, case: ()
    acts_on: str = "bars"  # or "joints", or "all"


def along_lines(build: Build, load: LoadObject) -> tuple[Array, Array, Array]:
    """The bars, where their ends lie along the picked lines, and whether each runs the same way, as ±1."""
    bars, span, _line = build.targets(load).bars()
    return bars, span, np.sign(span[:, 1] - span[:, 0])


def applied_along(build: Build, bars: Array, sign: Array, value: float, varies: bool = False) -> Applied:
    spans = end_differences(build.model.nodes, build.model.bars[bars])
    return Applied(bars, spans * (sign * value)[:, None], value, varies)


def alike_as(option: str, values: Array) -> Iterator[tuple[Array, Options]]:
    for rows, value in alike(values):
        yield rows, {option: value if values.ndim > 1 else value[0]}
