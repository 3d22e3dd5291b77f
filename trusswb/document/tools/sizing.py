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
from ...design.sections.section import Section
from ...drawing.chains import chains_over_crossings
from ...numerics.arrays import Array
from ...text import tr
from .. import analysis
from ..assembly import Assembly
from ..creation import assign, checked, new_item
from ..host import schemas, units
from ..host.transactions import undo_step
from ..host.types import Amount, BarsObject, TrussObject, Value
from ..items.bar_set.properties import BARS
from ..items.bar_set.section import end_section, section_of, section_values
from ..references.joint_picks import picks_of_joints
from ..references.picks import Pick, make_picks
from ..references.scope import BETWEEN, PICKED
from ..references.sources import Sources
from .offered_sections import sections_for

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
    """Give the `truss` the lightest sections that pass every check.

    They come from the catalogue's `families`, by default the one that each bar set is in, or only from the names in
    `profiles`. No utilisation ends above `target`.
    `each_bar` sizes each bar by itself. `most_sections` limits how many different ones are used, unless it is 0.
    Unless it may `apply` them, nothing changes until the answer's own apply() is called.
    `progress` is called with the fraction done, and cancels by returning False.
    """
    from ...design.sizing.coupled import Group
    from ...design.sizing.discrete import pick_sections_for

    assembly, parts = _parts(truss, each_bar)
    design, families = assembly.design, [families] if isinstance(families, str) else families
    offers = {
        index: _tapered_candidates(design.members[index].section)
        if _is_scaled(assembly, index)
        else sections_for(design.members[index], families, profiles)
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
    """Give the `truss` the lightest plain areas. Buckling is ignored.

    `stress` and `displacement` are the limits, the second on each component. No area ends below `min_area`.
    `each_bar` sizes each bar by itself. Unless it may `apply` them, nothing changes until the answer's own apply() is
    called.
    `progress` is called with the fraction done, and cancels by returning False.
    """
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
