"""The lightest truss over some of its dimensions, sized at each trial. Trials run on a hidden copy."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from math import inf, isfinite, nan
from typing import NamedTuple

import numpy as np

from ...core.errors import Cancelled, ModelError, TrussError
from ...core.progress import Progress
from ...design.errors import SizingError
from ...numerics.arrays import Array
from ...text import tr
from .. import analysis
from ..assembly import Assembly
from ..host import units
from ..host.transactions import undo_step
from ..host.types import Amount, DocumentObject, Reference, TrussObject
from .forms import check_form
from .hidden_copy import hidden_copy
from .parameters import Parameter
from .sizing import Change, Sizing, size_areas, size_sections

APPLY_STEPS = 8  # a sketch that is changed in one leap may flip


class Trial(NamedTuple):
    """`mass` is in kg. It is NaN for a trial that was skipped, and `status` says why."""

    values: tuple[float, ...]
    mass: float
    status: str


@dataclass
class Optimum:
    """The best of the `trials`. Nothing in the document changes until it is applied."""

    _truss: TrussObject
    _parameters: list[Parameter]
    _size: Callable[[TrussObject, bool], Sizing]
    _assembly: Assembly | None
    trials: list[Trial] = field(default_factory=list)
    was_stopped: bool = False
    _sized: dict[tuple[float, ...], tuple[dict[str, str], list[Change]]] = field(default_factory=dict)

    @property
    def conditions(self) -> dict[str, str]:
        """Of the verdict of the best trial."""
        return self._sized[self._best.values][0]

    @property
    def changes(self) -> list[Change]:
        """The sections of the best trial."""
        return self._sized[self._best.values][1]

    @property
    def _best(self) -> Trial:
        return min((each for each in self.trials if isfinite(each.mass)), key=lambda each: each.mass)

    @property
    def mass(self) -> float:
        return self._best.mass

    @property
    def values(self) -> dict[Reference, float]:
        return {(each.obj, each.name): value for each, value in zip(self._parameters, self._best.values, strict=True)}

    def apply(self) -> None:
        """Set the dimensions and the sections, as one undo step."""
        truss, parameters = self._truss, self._parameters
        if analysis.current(truss).assembly is not self._assembly:
            raise ModelError(tr("The truss has changed since it was optimised. Optimise it again."))
        with undo_step(truss.Document, tr("Optimise {label}").format(label=truss.Label)):
            for values in np.linspace([each.value for each in parameters], self._best.values, APPLY_STEPS + 1)[1:]:
                _move(truss, parameters, values.tolist())
            _check_form(truss, self._assembly, parameters)
            self._size(truss, True)


def optimise(
    truss: TrussObject,
    bounds: Mapping[Reference, tuple[Amount, Amount]],
    stress: Amount | None = None,
    *,
    displacement: Amount | None = None,
    min_area: Amount = 0,
    families: Sequence[str] | str | None = None,
    each_bar: bool | None = None,
    progress: Progress | None = None,
    on_trial: Callable[[Trial], None] | None = None,
    profiles: Sequence[str] | str | None = None,
    target: float = 1,
) -> Optimum:
    """Find the dimensions and sections that make the `truss` lightest. Nothing changes until apply() is called.

    `bounds` maps each input, as `sweep` names it, to its least and greatest value.
    Each trial is sized as by `size_sections`, with `families`, `profiles`, `target` and `each_bar`. With `stress` or
    `displacement` it is sized as by `size_areas`, with `min_area`.
    `on_trial` is called with each trial. `progress` is called with the fraction done, and cancels by returning False.

        optimise(truss, {(sketch, "Depth"): ("1 m", "3 m")}).apply()
    """
    from ...design.sizing.shape_search import search_box

    is_plain = stress is not None or displacement is not None
    parameters = [Parameter(*reference) for reference in bounds]
    low, high = _limits(truss, parameters, list(bounds.values()))

    def size(sized: TrussObject, apply: bool) -> Sizing:
        if is_plain:
            return size_areas(sized, stress, displacement, min_area, each_bar is not False, apply)
        return size_sections(sized, families, bool(each_bar), apply, profiles=profiles, target=target)

    analysis.require_study(truss)
    optimum = Optimum(truss, parameters, size, analysis.current(truss).assembly)
    with ExitStack() as stack:
        bench = _Bench(optimum, stack)

        def cost(point: Array) -> float:
            values = zip(parameters, (low + point * (high - low)).tolist(), strict=True)
            optimum.trials.append(
                trial := bench.run([round(value) if each.is_whole else value for each, value in values])
            )
            if on_trial:
                on_trial(trial)
            return trial.mass if isfinite(trial.mass) else inf

        try:
            search_box(
                cost, np.clip(([each.value for each in parameters] - low) / (high - low), 0, 1), is_plain, progress
            )
        except Cancelled:
            optimum.was_stopped = True
    if not any(isfinite(each.mass) for each in optimum.trials):
        if optimum.was_stopped:
            raise Cancelled
        raise SizingError(
            tr("None of {count} trials passes. The first: {cause}").format(
                count=len(optimum.trials), cause=optimum.trials[0].status
            )
        )
    return optimum


def _limits(truss: TrussObject, parameters: list[Parameter], bounds: list[tuple[Amount, Amount]]) -> Array:
    if not parameters:
        raise ModelError(tr("Choose at least one dimension to vary."))
    limits = []
    for parameter, ends in zip(parameters, bounds, strict=True):
        parameter.check_for(truss)
        limits.append([units.to_number(end, parameter.unit, parameter.label) for end in ends])
        if len(ends) != 2 or not limits[-1][0] < limits[-1][1]:
            raise ModelError(tr("{name} needs a lower bound and a higher one.").format(name=parameter.label))
    return np.array(limits).T


class _Bench:
    """A sketch that has failed or flipped stays so, and therefore the next trial gets a new copy."""

    def __init__(self, optimum: Optimum, stack: ExitStack) -> None:
        self.optimum, self.stack, self.copies = optimum, stack, list[DocumentObject]()

    def run(self, values: list[float]) -> Trial:
        optimum = self.optimum
        if not self.copies:
            self.stack.close()
            self.copies = self.stack.enter_context(
                hidden_copy(optimum._truss, [each.obj for each in optimum._parameters])
            )
        truss, *owners = self.copies
        parameters = [Parameter(owner, each.name) for owner, each in zip(owners, optimum._parameters, strict=True)]
        try:
            _move(truss, parameters, values)
            _check_form(truss, optimum._assembly, parameters)
            sizing = optimum._size(truss, False)
            optimum._sized[tuple(values)] = sizing.conditions, sizing.changes
            return Trial(tuple(values), sizing.mass_after, "")
        except SizingError as error:
            return Trial(tuple(values), nan, str(error))
        except TrussError as error:
            self.copies = []
            return Trial(tuple(values), nan, str(error))


def _move(truss: TrussObject, parameters: list[Parameter], values: list[float]) -> None:
    for parameter, value in zip(parameters, values, strict=True):
        try:
            parameter.set(value)
        except (ValueError, RuntimeError) as error:
            raise ModelError(f"{parameter.label}: {error}") from None
    truss.Document.recompute()


def _check_form(truss: TrussObject, before: Assembly | None, parameters: list[Parameter]) -> None:
    now = analysis.require_study(truss).results.model
    if before is not None and not any(each.is_whole for each in parameters):  # a count of bays gives other bars
        check_form(before.model, now)
