"""What the checks need beside the results."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..core.bare_truss import Framing
from ..core.model import Model
from ..numerics.arrays import Array
from .connections.connection import Connection
from .materials import STEEL, TIMBER
from .rules.member import Member, Rule
from .sections.section import ANGLE


class BarSet(NamedTuple):
    """What a member is called."""

    label: str
    section: str
    material: str


@dataclass(frozen=True)
class Design:
    rule: Rule
    members: list[Member]
    member_of_bar: Array
    strength_only: tuple[str, ...] = ()  # names of combinations
    deflection_only: tuple[str, ...] = ()
    durations: Mapping[str, str] = field(default_factory=dict)  # of combinations; Permanent if not given
    is_large: bool = False
    kinds: Mapping[str, str] = field(default_factory=dict)  # of load cases, where they are known
    confirmed: tuple[str, ...] = ()  # kinds of condition that the user has vouched for
    connections: tuple[Connection, ...] = ()

    def each_bar(self, values: list[float] | list[bool] | list[tuple[float, float]]) -> Array:
        """From a value for each member."""
        return np.array(values)[self.member_of_bar]

    def kinds_of_stock(self) -> Array:
        """A number for each bar, the same for those that one piece could run through."""
        stock = [(each.section, each.lies_flat, each.timber, each.yield_strength) for each in self.members]
        return np.array([stock.index(each) for each in stock])[self.member_of_bar]

    def framed(self, model: Model) -> Model:
        """The model, with what these sections give against bending and twisting."""
        own = model.framing or Framing.pinned(len(model.bars))
        inertia = self.each_bar(list(map(_inertias, self.members)))
        torsion = self.each_bar([member.section.figures.torsion for member in self.members])
        framing = replace(
            own,
            inertia=np.where(inertia > 0, inertia, own.inertia),  # a file may give what a plain section lacks
            torsion=np.where(torsion > 0, torsion, own.torsion),
            shear_modulus=self.each_bar(list(map(_shear_modulus, self.members))),
        )
        is_vouched = self.each_bar([member.sideways_length > 0 for member in self.members])
        vouched = np.flatnonzero(np.bincount(model.bars[is_vouched].ravel()) > 1)
        return replace(model, framing=framing, sideways=model.sideways._replace(vouched=vouched))


def _inertias(member: Member) -> tuple[float, float]:
    """In its upright plane and sideways. An angle that is free to do so bends about its weakest axis."""
    figures = member.section.figures
    upright, sideways = (figures.across, figures.along) if member.lies_flat else (figures.along, figures.across)
    return upright, figures.least if member.section.shape == ANGLE else sideways


def _shear_modulus(member: Member) -> float:
    return {STEEL: 81e3, TIMBER: member.modulus / 16}.get(member.family, member.modulus * 81 / 210)
