"""The sections that a bar set may take, the lightest first. It stays in its own kind."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...core import ModelError
from ...design.codes.member import Member
from ...design.sections import section as sections
from ...design.sections.catalogue import lightest_first, named, section_called
from ...design.sections.section import Section
from ...text import listed, tr
from .. import analysis
from ..creation import assign, checked
from ..host.types import BarsObject, TrussObject
from ..items.bar_set import libraries
from ..items.bar_set.section import section_of, section_values
from ..references.sources import Sources
from .parameters import Parameter

FAMILY_OF_SHAPE = {
    sections.RECTANGULAR_TUBE: "RHS",
    sections.I_SECTION: "HEA",
    sections.CHANNEL: "UPE",
    sections.ANGLE: "Angle",
    sections.TEE: "WT",
}
THREADED_RODS = (6, 8, 10, 12, 16, 20, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100)
THINNEST_TIMBER = 35.0  # mm: thinner sizes are boards
SECTION, NEIGHBOURS = "Section", 10


def sections_for(
    member: Member, families: Sequence[str] | None = None, profiles: Sequence[str] | str | None = None
) -> list[Section]:
    """A cold-formed tube stays one: hot finishing would give it a better buckling curve than was ordered."""
    catalogue, section = libraries.profiles(), member.section
    if profiles:
        return _own_choice(member, [profiles] if isinstance(profiles, str) else profiles)
    if member.ends.is_threaded and section.shape == sections.ROUND_BAR and not families:  # a tube takes no such thread
        return [Section(sections.ROUND_BAR, diameter=float(size)) for size in THREADED_RODS]
    usual = "Eurocode timber" if member.timber else FAMILY_OF_SHAPE.get(section.single.shape, "CHS")
    is_cold = section.finish != sections.HOT_FINISHED and section.shape in sections.TUBES
    usual = "Cold-formed RHS" if is_cold and usual == "RHS" else usual
    own = [family for family, members in catalogue.items() if any(each.name == section.name for each in members)]
    if section.shape in (sections.ROUND_BAR, sections.FLAT_BAR) and not (families or own or member.timber):
        return _like_sticks(section)
    families = families or own[:1] or [usual]
    if unknown := [family for family in families if family not in catalogue]:
        raise ModelError(
            tr('This FreeCAD has no profile family "{name}". It has {known}.').format(
                name=unknown[0], known=listed(list(catalogue), 30)
            )
        )
    offered = [each for family in families for each in catalogue[family]]
    if member.timber and min(section.height, section.width) >= THINNEST_TIMBER:  # a joist does not become a board
        offered = [each for each in offered if not 0 < min(each.height, each.width) < THINNEST_TIMBER]
    if section.shape in sections.SINGLE:
        offered = [
            replace(each, shape=section.shape, gap=section.gap) if each.shape == section.single.shape else each
            for each in offered
        ]
    return lightest_first(
        replace(each, finish=sections.COLD_FORMED)
        if is_cold and (each.shape, each.finish) == (sections.ROUND_TUBE, sections.HOT_FINISHED)
        else each
        for each in offered
    )


def _own_choice(member: Member, names: Sequence[str]) -> list[Section]:
    """Those of its own shape, if there are any."""
    found = [section_named(name) for name in names]
    return lightest_first([each for each in found if each.shape == member.section.shape] or found)


def section_named(name: str) -> Section:
    """From the catalogue, where 2x4 is lumber. Else a tube by its sizes, or a solid bar as 5x5 or Ø6, in mm."""
    known = libraries.profiles()
    if found := named(known, name) or named(known, f"{name}in"):
        return libraries.find_profile(name) if named(known, name) else found[0][1]
    if sizes := re.fullmatch(r"(?:[Øø⌀]|([\d.]+)[x×])([\d.]+)(?:mm)?", name.replace(" ", "").replace(",", ".")):
        if not sizes[1]:
            return Section(sections.ROUND_BAR, diameter=float(sizes[2]))
        width, height = sorted(map(float, sizes.groups()))
        return Section(sections.FLAT_BAR, 0, height, width)
    return section_called(name) or libraries.find_profile(name)


def _like_sticks(section: Section) -> list[Section]:
    """A solid bar stays one, with its proportions."""
    sizes = np.concatenate([np.arange(1, 10, 0.5), np.arange(10, 40), np.arange(40, 301, 5)]).tolist()
    if section.shape == sections.ROUND_BAR:
        return [Section(sections.ROUND_BAR, diameter=size) for size in sizes]
    thin = min(section.height, section.width)
    return [
        Section(sections.FLAT_BAR, 0, round(size * section.height / thin, 1), round(size * section.width / thin, 1))
        for size in sizes
    ]


@dataclass(frozen=True)
class SectionParameter(Parameter):
    """Its value counts through the bar set's family."""

    choices: tuple[Section, ...] = field(default=(), compare=False)

    @classmethod
    def of(cls, truss: TrussObject, bars: BarsObject) -> "SectionParameter":
        assembly = analysis.current(truss).assembly
        if assembly is None or bars not in assembly.bar_sets or bars.TaperSection or bars.Section in sections.PLAIN:
            raise ModelError(tr("{label} has no family of sections to step through.").format(label=bars.Label))
        member = assembly.design.members[assembly.bar_sets.index(bars)]
        others = [each for each in sections_for(member) if replace(each, name="") != replace(member.section, name="")]
        return cls(bars, SECTION, tuple(lightest_first([member.section, *others])))

    def _raw(self) -> int:
        """The nearest, if the bar set has left its family."""
        own = section_of(self.obj, [], Sources())
        return min(
            range(len(self.choices)),
            key=lambda at: (self.choices[at] != own, abs(self.choices[at].properties[0] - own.properties[0])),
        )

    @property
    def is_in_family(self) -> bool:
        return self.obj.Section not in sections.PLAIN and section_of(self.obj, [], Sources()) in self.choices

    @property
    def label(self) -> str:
        return f"{self.obj.Label}: {tr(SECTION)}"

    def usual_range(self) -> tuple[float, float]:
        return max(self.value - NEIGHBOURS, 0), min(self.value + NEIGHBOURS, len(self.choices) - 1)

    def text(self, value: float) -> str:
        return self.choices[round(value)].label

    def set(self, value: float) -> None:
        values = checked("Bars", section_values(self.choices[round(value)]))
        if driven := [name for name, _ in self.obj.ExpressionEngine if name in values]:
            raise ModelError(
                tr("an expression now sets {name} of {label}").format(name=driven[0], label=self.obj.Label)
            )
        assign(self.obj, values)
