"""Sizing a truss in its document: propose first, and change nothing until the proposal is applied."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core import ModelError
from ...core.model import Limits
from ...core.progress import Progress
from ...design.codes.member import Member
from ...design.sections import section as sections
from ...design.sections.catalogue import lightest_first, named, section_called
from ...design.sections.section import Section
from ...drawing.chains import chains_over_crossings
from ...numerics.arrays import Array
from ...text import listed, tr
from .. import analysis
from ..assembly import Assembly
from ..creation import assign, checked, new_item
from ..host import schemas, units
from ..host.transactions import undo_step
from ..host.types import Amount, BarsObject, TrussObject, Value
from ..items.bar_set import libraries
from ..items.bar_set.properties import BARS
from ..items.bar_set.section import end_section, section_of, section_values
from ..references.joint_picks import picks_of_joints
from ..references.picks import Pick, make_picks
from ..references.scope import BETWEEN, PICKED
from ..references.sources import Sources

FAMILY_OF_SHAPE = {
    sections.RECTANGULAR_TUBE: "RHS",
    sections.I_SECTION: "HEA",
    sections.CHANNEL: "UPE",
    sections.ANGLE: "Angle",
    sections.TEE: "WT",
}
THREADED_RODS = (6, 8, 10, 12, 16, 20, 24, 27, 30, 36, 42, 48, 56, 64, 72, 80, 90, 100)
KEPT_GROUPS = ("Material", "Member", "Ends")


class Change(NamedTuple):
    name: str
    before: str
    after: str
    utilisation_before: float
    utilisation_after: float


@dataclass
class Sizing:
    """A proposal. `changes` has a row for each bar set or bar."""

    changes: list[Change]
    mass_before: float
    mass_after: float
    _truss: TrussObject
    _assembly: Assembly
    _chosen: list[tuple[int, Array, Section]]  # index of the bar set, bars, section
    _each_bar: bool
    conditions: dict[str, str]  # of the verdict that the new sections have

    def apply(self) -> None:
        """Give the bars their new sections, as one undo step."""
        truss, assembly = self._truss, self._assembly
        if analysis.current(truss).assembly is not assembly:
            raise ModelError(tr("The truss has changed since it was sized. Size it again."))
        alike: dict[tuple[int, Section], list[int]] = {}
        for index, bars, section in self._chosen:
            alike.setdefault((index, section), []).extend(bars.tolist())
        sources = Sources(truss)
        picks = {
            key: _picks_of(assembly, bars, sources)
            for key, bars in alike.items()
            if self._each_bar and not _tapers(assembly.bar_sets[key[0]])
        }
        with undo_step(truss.Document, tr("Size {label}").format(label=truss.Label)):
            for index, section in alike:
                bar_set, values = assembly.bar_sets[index], checked("Bars", section_values(section))
                if bar_set and _tapers(bar_set):
                    values = checked("Bars", _tapered_values(bar_set, assembly.design.members[index].section, section))
                values |= _kept_together(assembly.design.members[index], section)
                if (index, section) in picks:
                    _new_set(truss, bar_set, section, values, picks[index, section])
                elif bar_set is None:
                    made = new_item(truss, "Bars", None, values, make_picks(truss.Sources))
                    truss.Items = [made, *truss.Items[:-1]]
                else:
                    for name in values:
                        bar_set.setExpression(name, None)
                    assign(bar_set, values)
            truss.Document.recompute()
            if self._each_bar:
                _remove_overridden(truss)


def size_sections(
    truss: TrussObject,
    families: Sequence[str] | str | None = None,
    each_bar: bool = False,
    apply: bool = True,
    progress: Progress | None = None,
    most_sections: int = 0,
    profiles: Sequence[str] | str | None = None,
    target: float = 1,
) -> Sizing:
    """Pick the lightest catalogue sections that pass every check; by default from the family that each set is in.

    `profiles` names the only sections that may be used, and no utilisation ends above the `target`.
    """
    from ...design.sizing.coupled import Group
    from ...design.sizing.discrete import pick_sections_for

    assembly, parts = _parts(truss, each_bar)
    design, families = assembly.design, [families] if isinstance(families, str) else families
    offers = {
        index: _tapered_candidates(design.members[index].section)
        if _is_scaled(assembly, index)
        else _candidates(design.members[index], families, profiles)
        for index in {index for index, _ in parts}
    }
    groups = [Group(bars, design.members[index], offers[index], index) for index, bars in parts]
    best = pick_sections_for(target, assembly.model, design, groups, progress, most_sections)
    chosen = [(index, bars, offers[index][choice]) for (index, bars), choice in zip(parts, best.choice, strict=True)]
    return _proposal(
        truss, assembly, chosen, each_bar, best.mass, best.checks.utilisation, apply, best.checks.conditions
    )


def size_areas(
    truss: TrussObject,
    stress: Amount | None = None,
    displacement: Amount | None = None,
    min_area: Amount = 0,
    each_bar: bool = False,
    apply: bool = True,
    progress: Progress | None = None,
) -> Sizing:
    """Find the lightest plain areas under limits on stress and on each displacement component. Buckling is ignored."""
    from ...design.sizing.continuous import size_model

    assembly, parts = _parts(truss, each_bar)
    model, count = assembly.model, len(assembly.model.bars)
    allowed, reach = (
        np.inf if value is None else units.to_number(value, unit, name)
        for value, unit, name in ((stress, "MPa", "stress"), (displacement, "mm", "displacement"))
    )
    least = units.to_number(min_area, "mm^2", "min_area")
    if min(allowed, reach) <= 0 or least < 0:
        raise ModelError(tr("The limits must be greater than zero."))
    groups: list[str | None] = [None] * count
    shape, members = np.ones((count, 2)), assembly.design.members
    for at, (index, bars) in enumerate(parts):
        shape[bars] = model.area[bars] / members[index].section.properties[0]
        for bar in bars:
            groups[bar] = str(at)
    sized = size_model(
        replace(model, groups=groups, limits=Limits(np.full(count, allowed), np.full(count, allowed), reach, least)),
        progress,
        shape,
    )
    chosen = [
        (
            index,
            bars,
            members[index].section.with_area(float(sized.areas[bars[0]]))
            if _is_scaled(assembly, index)
            else Section(
                sections.VALUES, area=float(sized.areas[bars[0]]), perimeter=float(model.perimeter[bars[0], 0])
            ),
        )
        for index, bars in parts
    ]
    return _proposal(truss, assembly, chosen, each_bar, sized.mass, np.full(count, np.nan), apply)


def _parts(truss: TrussObject, each_bar: bool) -> tuple[Assembly, list[tuple[int, Array]]]:
    study, assembly = analysis.require_study(truss), analysis.current(truss).assembly
    assert assembly is not None
    if not study.is_loaded:
        raise ModelError(tr("Add a load before sizing."))
    owner = assembly.design.member_of_bar
    whole = [int(index) for index in np.unique(owner) if not each_bar or _tapers(assembly.bar_sets[index])]
    parts = [(index, np.flatnonzero(owner == index)) for index in whole]
    for chain in chains_over_crossings(assembly.wireframe) if each_bar else []:
        if len(sets := np.unique(owner[chain.bars])) > 1:
            raise ModelError(
                tr("{bars} lie on one line but in several bar sets. Size by bar set.").format(
                    bars=assembly.model.name_bars(chain.bars)
                )
            )
        parts += [(int(sets[0]), chain.bars)] * (sets[0] not in whole)
    return assembly, parts


def _kept_together(member: Member, section: Section) -> dict[str, Value]:
    """What was given for the old section, as it must be for the new."""
    resized = member.with_section(section)
    values: dict[str, Value] = {"NetArea": resized.ends.net_area} if member.ends.net_area else {}
    return checked("Bars", values | ({"BucklingCurve": schemas.AUTOMATIC} if resized.curve != member.curve else {}))


def _tapers(bar_set: BarsObject | None) -> bool:
    """Such a set is always sized as one, and keeps the proportions of its ends."""
    return bool(bar_set and (bar_set.TaperSection or bar_set.TaperModulus))


def _tapered_values(bar_set: BarsObject, smaller: Section, wanted: Section) -> dict[str, Value]:
    if not bar_set.TaperSection:
        return section_values(wanted)
    start, growth = section_of(bar_set, [], Sources()), wanted.properties[0] / smaller.properties[0]
    start, end = (each.with_area(growth * each.properties[0]) for each in (start, end_section(bar_set, start)))
    return section_values(start) | ({"EndDiameter": end.diameter} if end.diameter else {"EndArea": end.area})


def _tapered_candidates(section: Section) -> list[Section]:
    """No catalogue has them. The smaller end goes in whole millimetres, or in steps of 5% of its area."""
    if section.shape == sections.ROUND_BAR:
        return [Section(sections.ROUND_BAR, diameter=float(size)) for size in range(2, 301)]
    return [section.with_area(float(f"{area:.3g}")) for area in 1.05 ** np.arange(240)]


def _is_scaled(assembly: Assembly, index: int) -> bool:
    return bool((bar_set := assembly.bar_sets[index]) and bar_set.TaperSection)


def _candidates(
    member: Member, families: Sequence[str] | None, profiles: Sequence[str] | str | None = None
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
    known = libraries.profiles()
    found = [(None if named(known, name) else section_called(name)) or libraries.find_profile(name) for name in names]
    return lightest_first([each for each in found if each.shape == member.section.shape] or found)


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


def _proposal(
    truss: TrussObject,
    assembly: Assembly,
    chosen: list[tuple[int, Array, Section]],
    each_bar: bool,
    mass: float,
    after: Array,
    apply: bool,
    conditions: dict[str, str] | None = None,
) -> Sizing:
    study, changes = analysis.require_study(truss), []
    for index, bars, section in chosen:
        name = tr("Bar {number}").format(number=bars[0] + 1) if each_bar else assembly.names[index].label
        changes.append(
            Change(
                name,
                assembly.names[index].section,
                section.label,
                float(study.checks.utilisation[bars].max()),
                float(after[bars].max()),
            )
        )
    sizing = Sizing(changes, float(study.results.mass.sum()), mass, truss, assembly, chosen, each_bar, conditions or {})
    if apply:
        sizing.apply()
    return sizing


def _picks_of(assembly: Assembly, bars: list[int], sources: Sources) -> list[Pick]:
    """A bar may be only a part of a line, so it is picked by its two joints."""
    frame, objects = assembly.wireframe, list(assembly.wireframe.line_range)
    if schemas.type_of(objects[0]) == "Network":
        return make_picks([(objects[0], f"Edge{bar + 1}") for bar in bars])
    joints = [joint for chain in chains_over_crossings(frame, bars) for joint in (chain.start, chain.end)]
    picks = [pick for pick in picks_of_joints(frame, joints, sources) if pick]
    if len(picks) < len(joints):
        raise ModelError(
            tr("A bar ends inside a line that it does not meet at an end. Size by bar set, or split the lines.")
        )
    return picks


def _new_set(
    truss: TrussObject, parent: BarsObject | None, section: Section, values: dict[str, Value], picks: list[Pick]
) -> None:
    kept = [name for name, group in BARS.group.items() if group in KEPT_GROUPS] if parent else []
    rule = BETWEEN if picks[0].is_tracked else PICKED
    made = new_item(
        truss, "Bars", section.label, {name: getattr(parent, name) for name in kept} | values | {"Rule": rule}, picks
    )
    for name, expression in parent.ExpressionEngine if parent else []:
        if name in kept:
            made.setExpression(name, expression)


def _remove_overridden(truss: TrussObject) -> None:
    """Sets that an earlier sizing bar by bar left behind."""
    assembly = analysis.current(truss).assembly
    used = {assembly.bar_sets[index] for index in np.unique(assembly.design.member_of_bar)} if assembly else None
    for bar_set in schemas.items_of(truss, "Bars") if used else []:
        if used and bar_set not in used and bar_set.Rule == BETWEEN and set(bar_set.InList) == {truss}:
            truss.Document.removeObject(bar_set.Name)
    truss.Document.recompute()
