"""The kinds of load in a case, and what each does to the bars and joints."""

from __future__ import annotations

from collections.abc import Callable, Collection
from copy import copy
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..numerics import polynomials as poly
from ..numerics.arrays import Array, dot, norm, sum_by, unit
from ..numerics.steps import NO_STEPS
from ..text import tr
from .bare_truss import BareTruss
from .bars import Elements
from .placed import NOT_PLACED, Placed

Found = TypeVar("Found")
NEWTON_PER_WEIGHT_UNIT = 1e-12  # kg/m³ · mm³ · mm/s² in N
ON_BARS = ("axial", "body", "traction", "line", "temperature", "misfit", "gravity")


@dataclass
class LoadCase:
    """A part that nothing was added to is a read-only zero that takes no memory: most cases load only joints."""

    force: Array  # (n, 3) N
    imposed: Array  # mm along each held direction
    axial: Array  # (m, 2) N/mm at each end, from i towards j
    body: Array  # (m,) N/mm³ along the bar
    traction: Array  # (m,) N/mm² along the bar
    line: Array  # (m, 3) N per mm of true length, in global axes
    temperature: Array  # (m,) K
    misfit: Array  # (m,) mm too long
    gravity: Array  # (3,) mm/s²
    moment: Array  # (n, 3) N·mm about the global axes
    placed: Placed = NOT_PLACED

    @classmethod
    def empty(cls, model: BareTruss) -> LoadCase:
        n, m = len(model.nodes), len(model.bars)
        shapes = {"imposed": (len(model.holds),), "axial": (m, 2), "line": (m, 3), "gravity": (3,), "moment": (n, 3)}
        shapes |= dict.fromkeys(("body", "traction", "temperature", "misfit"), (m,))
        return cls(np.zeros((n, 3)), placed=NOT_PLACED, **{part: _zeros(shape) for part, shape in shapes.items()})

    def add(self, part: str, values: ArrayLike, rows: Array | slice = slice(None)) -> None:
        if not getattr(self, part).flags.writeable:
            setattr(self, part, getattr(self, part).copy())
        getattr(self, part)[rows] += values

    def include(self, other: LoadCase, factor: float) -> None:
        for part, values in vars(other).items():
            if part != "placed" and _is_given(values):
                self.add(part, factor * values)
        if len(other.placed):
            self.placed += factor * other.placed

    def on_bars(self) -> bytes:
        """The same for cases that differ only in what acts on their joints."""
        parts = [part for part in ON_BARS if _is_given(getattr(self, part))]
        arrays = [getattr(self, part) for part in parts] + [self.placed.bar, self.placed.stretch, self.placed.load]
        return " ".join(parts).encode() + b"|".join(each.tobytes() for each in arrays)

    def has(self, *parts: str) -> bool:
        """Whether any of these parts is not zero; with none named, any at all."""
        for part in parts or vars(self):
            if _is_given(self.placed.load if part == "placed" else getattr(self, part)):
                return True
        return False


@lru_cache
def _zeros(shape: tuple[int, ...]) -> Array:
    return np.broadcast_to(0.0, shape)


def _is_given(values: Array) -> bool:
    return values is not _zeros(values.shape) and np.count_nonzero(values) > 0


def per_true_length(load: Array, ends: Array) -> Array:
    """Turn loads per length projected across their direction, as snow is given, into loads per true length."""
    across = norm(np.cross(unit(ends[:, 1] - ends[:, 0]), load))
    size = norm(load)
    return load * (across / np.where(size > 0, size, 1))[:, None]


class Loading:
    """With Q(ξ) the axial load between joint i and ξ, a bar's force is k·(Δ − free_stretch) + Q̄ − Q(ξ).

    Q̄ is the mean of Q weighted by 1/EA; it goes to joint i, and Q(1) − Q̄ to joint j.
    """

    def __init__(
        self, elements: Elements, case: LoadCase, carry: Callable[[Array], tuple[Array, Array]] | None = None
    ) -> None:
        model = elements.model
        self.case = case
        self.moments = case.moment if case.has("moment") else None
        self.free_stretch = case.misfit
        self.is_strained = case.has("misfit", "temperature")
        if case.has("temperature"):
            self.free_stretch = case.misfit + model.expansion * case.temperature * elements.length
        self.joint_loads = case.force  # (n, 3), with the shares of the loads on bars
        self.held_force: Array | None = None  # (m, 4), the force along each bar with both ends held
        self.free_stretch_work = np.zeros(len(model.bars))
        self.end_loads: list[Array] = []  # (m, 3) that each bar passes to joint i, and to joint j
        self.held_steps = NO_STEPS  # what placed loads add to `held_force`
        self.passing: Array | None = None  # (n, 3), what unbraced joints pass on along their runs
        self.bends_bars = False
        self._shares: Array | None = None
        self._known: dict[str, Any] = {}  # shared with those that have the same loads on bars
        if case.has("gravity", "axial", "body", "traction", "line", "placed"):
            self._distribute(elements)
            if len(case.placed):
                self._place(elements)
            shares = sum_by(model.bars.T.ravel(), np.vstack(self.end_loads), len(model.nodes))
            if model.masses is not None:
                shares += 1e-3 * model.masses[:, None] * case.gravity
            if carry is not None:
                shares, self.passing = carry(shares)
            self.joint_loads, self._shares = case.force + shares, shares

    def of_case(self, case: LoadCase) -> Loading:
        """For a case with the same loads on its bars."""
        other = copy(self)
        other.case, other.moments = case, case.moment if case.has("moment") else None
        other.joint_loads = case.force if self._shares is None else case.force + self._shares
        return other

    def once(self, name: str, find: Callable[[], Found]) -> Found:
        """What follows from the loads on bars alone."""
        if name not in self._known:
            self._known[name] = find()
        return self._known[name]

    def _distribute(self, elements: Elements) -> None:
        model, case = elements.model, self.case
        length, direction = elements.length[:, None], elements.direction
        weight = NEWTON_PER_WEIGHT_UNIT * model.density[:, None] * case.gravity
        weight_along, line_along = dot(weight, direction)[:, None], dot(case.line, direction)[:, None]
        along = poly.add(
            poly.linear(case.axial + case.traction[:, None] * model.perimeter + line_along),
            (case.body[:, None] + weight_along) * elements.area,
        )
        carried = length * poly.integral(along)
        total, at_start = carried.sum(axis=1), elements.flexible_mean(carried)
        self.held_force = poly.add(at_start[:, None], -carried)
        span_share_at_start = carried @ [1, 1 / 2, 1 / 3, 1 / 4]
        self.free_stretch_work = self.free_stretch * (at_start - span_share_at_start)

        weight_across, line_across = weight - weight_along * direction, case.line - line_along * direction
        self.bends_bars = bool((norm(line_across) > 1e-9 * norm(case.line)).any())
        volume_at_end = elements.length * (elements.area @ [1 / 2, 1 / 3, 1 / 4])
        shares = ((at_start, elements.volume - volume_at_end), (total - at_start, volume_at_end))
        self.end_loads = [
            axial[:, None] * direction + volume[:, None] * weight_across + length / 2 * line_across
            for axial, volume in shares
        ]

    def _place(self, elements: Elements) -> None:
        placed, direction, count = self.case.placed, elements.direction, len(elements.length)
        assert self.held_force is not None
        carried, at_start = placed.carried(elements.length, direction).without_zeros(), np.zeros(count)
        if len(carried):
            beyond = elements.flexible_share(carried.row, carried.polynomial, carried.start, np.ones(len(carried)))
            at_start += np.bincount(carried.row, beyond, count)
            self.held_force[:, 0] += at_start
            self.held_steps = carried.scaled(np.full(count, -1.0))
        start, end = placed.end_shares(elements.length)
        shift = at_start - dot(start, direction)  # a taper shares the axial part otherwise than a span does
        self.free_stretch_work = self.free_stretch_work + self.free_stretch * shift
        self.end_loads[0] += start + shift[:, None] * direction
        self.end_loads[1] += end - shift[:, None] * direction
        along = direction[placed.bar, None]
        across = placed.load - dot(placed.load, along)[:, :, None] * along
        self.bends_bars |= bool((norm(across) > 1e-9 * norm(placed.load)).any())


def idle_loads(model: BareTruss, cases: Collection[LoadCase]) -> list[str]:
    """Warnings for loads on bars that lack the property through which they act."""
    warnings = []
    idle = (
        ("gravity", model.density, tr("Self weight does not act on {bars}: the density is zero.")),
        ("temperature", model.expansion, tr("Temperature does not act on {bars}: the expansion coefficient is zero.")),
        ("traction", model.perimeter[:, 0], tr("Traction does not act on {bars}: the perimeter is zero.")),
    )
    for part, needed, warning in idle:
        acting = [getattr(case, part) for case in cases if case.has(part)]
        loaded = bool(acting) if part == "gravity" else np.any(acting, axis=0)
        if acting and len(bars := np.flatnonzero(loaded & (needed == 0))):
            warnings.append(warning.format(bars=model.name_bars(bars)))
    return warnings
