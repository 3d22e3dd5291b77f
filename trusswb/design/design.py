"""What the checks need beside the results."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..core.bare_truss import Framing, Profiles
from ..core.geometry.section_axes import hands
from ..core.model import Model
from ..numerics.arrays import Array, end_differences, unit
from .codes.elastic import can_tip
from .codes.member import Member, Rule, Y, Z
from .connections.connection import Connection
from .materials import STEEL, TIMBER
from .sections.profile import LOPSIDED, OPEN, profile_of

ASKED_AGAIN = 1.05  # times the force that was confirmed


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
    confirmed_up_to: Mapping[str, float] = field(default_factory=dict)  # the force in N, for those that have one
    is_partial: bool = False  # it has only some combinations of a design that has passed

    def vouches_for(self, kind: str, force: float = 0.0) -> bool:
        """A confirmation by name alone holds for any force."""
        return kind in self.confirmed and force <= ASKED_AGAIN * self.confirmed_up_to.get(kind, np.inf)

    def each_bar(self, values: Sequence[float] | Sequence[tuple[float, float]]) -> Array:
        """From a value for each member."""
        return np.array(values)[self.member_of_bar]

    def kinds_of_stock(self) -> Array:
        """A number for each bar, the same for those that one piece could run through."""
        stock = [
            (each.section, each.lies_flat, each.is_mirrored, each.timber, each.yield_strength) for each in self.members
        ]
        numbers: dict[object, int] = {}
        return np.array([numbers.setdefault(each, at) for at, each in enumerate(stock)])[self.member_of_bar]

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
            profiles=self._profiles(model),
        )
        lengths = self.each_bar([member.sideways_length for member in self.members])
        return replace(model, framing=framing, sideways=model.sideways._replace(lengths=lengths))

    def hands(self, model: Model) -> Array:
        """For each bar, 1 where the width of its outline runs along upright × bar, and −1 against that."""
        is_handed = self.each_bar([member.section.shape in LOPSIDED for member in self.members])
        if not is_handed.any():
            return np.ones(len(is_handed), int)
        mirrors = self.each_bar([-1 if member.is_mirrored else 1 for member in self.members])
        return np.where(is_handed, mirrors * hands(model, unit(end_differences(model.nodes, model.bars))), 1)

    def _profiles(self, model: Model) -> Profiles:
        parts = [np.array(each)[self.member_of_bar] for each in zip(*map(_profile, self.members), strict=True)]
        profiles, is_mirrored = Profiles(*parts), self.hands(model) < 0
        for values in (profiles.product, profiles.shear_centre[:, 1], profiles.wagner[:, 1]):
            values[is_mirrored] *= -1
        profiles.reach[is_mirrored, 1] = profiles.reach[is_mirrored, 1, ::-1]
        return profiles


def _inertias(member: Member) -> tuple[float, float]:
    """In its upright plane and sideways."""
    figures = member.section.figures
    return (figures.across, figures.along) if member.lies_flat else (figures.along, figures.across)


def _profile(member: Member) -> tuple[object, ...]:
    """The parts of `Profiles`. Upright, its width runs against the sideways axis; flat, its height runs along it."""
    section, own = member.section, profile_of(member.section)
    order, signs = ([0, 1], np.array([1, 1])) if member.lies_flat else ([1, 0], np.array([1, -1]))
    reach = np.where(signs[:, None] > 0, own.reach[order], own.reach[order, ::-1])
    tips = np.array([can_tip(section, Z), can_tip(section, Y)])[order]
    vectors = own.shear_centre[order] * signs, own.wagner[order] * signs
    return own.product * signs[1], section.figures.warping, *vectors, reach, tips, section.shape in OPEN


def _shear_modulus(member: Member) -> float:
    return {STEEL: 81e3, TIMBER: member.modulus / 16}.get(member.family, member.modulus * 81 / 210)
