"""What the textbook's forces ask of the members over their plain lengths, and the α that each therefore needs."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...numerics.arrays import Array
from ..codes.member import Demand, Member, Rule
from ..demands import Demanded, ratios_of_all
from ..design import Design
from ..sections.section import ROUND
from . import needs


class FirstOrder:
    """α is (m, 2) for each combination: for buckling upright and sideways."""

    def __init__(self, rule: Rule, design: Design, demanded: list[Demanded], margin: float) -> None:
        self.rule, self.design, self.demanded, self.margin = rule, design, demanded, margin
        self.fixity = np.minimum(design.each_bar([each.length_factor for each in design.members]), 1) ** 2
        self._exact: dict[int, Array] = {}

    @cached_property
    def ratios(self) -> tuple[Array, Array]:
        return ratios_of_all(self.rule, self.design, Demand.joined([each.demand for each in self.demanded]))

    @cached_property
    def at_most(self) -> Array:
        return self._by_bar(self.demanded, needs.at_most)

    def exact(self, combination: int) -> Array:
        if combination not in self._exact:
            own = self.demanded[combination : combination + 1]
            self._exact[combination] = self._by_bar(
                own, lambda member, demand: needs.needed(self.rule, member, demand, self.margin)
            )[0]
        return self._exact[combination]

    def _by_bar(self, demanded: list[Demanded], find: Callable[[Member, Demand], Array]) -> Array:
        design, demand = self.design, Demand.joined([each.demand for each in demanded])
        found, sets = np.zeros((2, len(demand.thrust))), np.tile(design.member_of_bar, len(demanded))
        for index in np.unique(design.member_of_bar):
            member, (rows,) = design.members[index], (sets == index).nonzero()
            own = find(member, demand.rows(rows))
            if member.section.shape in ROUND and own.any():  # its rule takes the whole moment along its height
                sideways = np.concatenate([each.sideways_share for each in demanded])[rows]
                swapped = find(member, _swapped(demand.rows(rows)))[::-1] if sideways.max() > 1e-3 else own
                own = own + sideways * (swapped - own)
            found[:, rows] = own[::-1] if member.lies_flat else own
        return found.T.reshape(len(demanded), -1, 2)


def _swapped(demand: Demand) -> Demand:
    return demand._replace(length_along=demand.length_across, length_across=demand.length_along)
