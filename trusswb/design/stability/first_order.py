"""What the textbook's forces ask of the members over their plain lengths, and the α that each therefore needs."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...core.results.results import Results
from ...numerics.arrays import Array
from ..codes.member import Demand, Member, Rule
from ..demands import Demanded, Lengths, demanded_in, ratios_of_all, rows_in
from ..design import Design
from ..sections.section import ROUND
from . import needs
from .state import Stability


class FirstOrder:
    """α is (m, 2) for each combination: for buckling upright and sideways."""

    def __init__(self, rule: Rule, design: Design, strength: list[Results], lengths: Lengths, margin: float) -> None:
        self.rule, self.design, self.strength, self.lengths, self.margin = rule, design, strength, lengths, margin
        self.demanded = demanded_in([Stability(each) for each in strength], design, lengths)
        self.thrusts = self.demanded.demand.thrust.reshape(len(strength), -1)
        self.fixity = np.minimum(design.each_bar([each.length_factor for each in design.members]), 1) ** 2
        self._exact: dict[int, Array] = {}

    @cached_property
    def ratios(self) -> tuple[Array, Array]:
        return ratios_of_all(self.rule, self.design, self.demanded.demand)

    @cached_property
    def at_most(self) -> Array:
        return self._by_bar(self.demanded, needs.at_most)

    def exact(self, combination: int) -> Array:
        if combination not in self._exact:
            own = self.demanded.rows(rows_in([combination], len(self.fixity)))
            self._exact[combination] = self._by_bar(
                own, lambda member, demand: needs.needed(self.rule, member, demand, self.margin)
            )[0]
        return self._exact[combination]

    def _by_bar(self, demanded: Demanded, find: Callable[[Member, Demand], Array]) -> Array:
        design, demand, count = self.design, demanded.demand, len(self.fixity)
        found, sets = np.zeros((2, len(demand.thrust))), np.tile(design.member_of_bar, len(demand.thrust) // count)
        for index in np.unique(design.member_of_bar):
            member, (rows,) = design.members[index], (sets == index).nonzero()
            own = find(member, demand.rows(rows))
            if member.section.shape in ROUND and own.any():  # its rule takes the whole moment along its height
                sideways = demanded.sideways_share[rows]
                swapped = find(member, _swapped(demand.rows(rows)))[::-1] if sideways.max() > 1e-3 else own
                own = own + sideways * (swapped - own)
            found[:, rows] = own[::-1] if member.lies_flat else own
        return found.T.reshape(-1, count, 2)


def _swapped(demand: Demand) -> Demand:
    return demand._replace(length_along=demand.length_across, length_across=demand.length_along)
