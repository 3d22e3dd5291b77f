"""A figure with the steps that lead to it, so that the report shows what was used."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from .member import GIVEN, Line


class Step(NamedTuple):
    formula: str  # as in a `Line`
    value: Array | float
    unit: str
    is_given: bool = False


class Worked(NamedTuple):
    """The last step is the figure. Values are arrays that broadcast against each other."""

    clause: str
    steps: tuple[Step, ...] = ()

    @property
    def value(self) -> Array:
        return np.asarray(self.steps[-1].value)

    @property
    def symbol(self) -> str:
        return self.steps[-1].formula.partition(" = ")[0]

    def given(self, unit: str = "", **values: Array | float) -> Worked:
        return self._replace(steps=(*self.steps, *(Step(*each, unit, True) for each in values.items())))

    def then(self, formula: str, value: Array | float, unit: str = "N") -> Worked:
        return self._replace(steps=(*self.steps, Step(formula, value, unit)))

    def after(self, other: Worked) -> Worked:
        """With the steps of the other before its own."""
        return self._replace(steps=other.steps + self.steps)

    def times(self, unit: str = "", **factors: Array | float) -> Worked:
        """The resistance of that many, or of that length."""
        product = self.value
        for factor in factors.values():
            product = product * factor
        return self.given(unit, **factors).then(f"FRd = {'·'.join(factors)}·{self.symbol}", product)

    def write(self, lines: list[Line], title: str, pick: Callable[[Array | float], float]) -> None:
        """Adds its steps with the values that `pick` takes. What is given and known already is not said again."""
        known = {line.formula.partition(" = ")[0]: line.value for line in lines}
        clause = ", ".join(filter(None, (self.clause, title)))
        for formula, values, unit, is_given in self.steps:
            value = pick(values)
            if not is_given or known.get(formula) != value:
                lines.append(Line(GIVEN if is_given else clause, formula, value, unit))
            known[formula.partition(" = ")[0]] = value
