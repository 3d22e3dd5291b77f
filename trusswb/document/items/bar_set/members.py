"""What the bar sets add to the model, and what the checks need to know of them."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....core import Model, ModelError
from ....core.bare_truss import MOST_DIVISIONS, PINNED
from ....core.geometry.section_axes import usual_upright
from ....design.codes.grades import TIMBER_CLASSES, is_of_another_material
from ....design.codes.member import Ends, Member
from ....design.design import BarSet
from ....design.materials import is_called_stainless
from ....design.sections import section as sections
from ....design.sections.section import Section
from ....numerics.arrays import Array, end_differences, unit
from ....text import marked as _
from ....text import tr
from ...host import schemas
from ...host.types import BarsObject
from ...references.picks import Pick
from ...references.targets import BarTargets
from ..build import Build, acts_on
from . import libraries
from .material import material_name
from .properties import BARS, CARRIES, FLAT, HINGES, STAND_IN_MATERIAL, positive, value_of
from .section import end_section, section_label, section_of


class BarSets(NamedTuple):
    """The first of each list is the stand-in for bars without a set."""

    objects: list[BarsObject | None]
    names: list[BarSet]
    members: list[Member]
    of_bar: Array


def add_bar_sets(build: Build) -> BarSets:
    count = len(build.model.bars)
    sets = BarSets([], [], [], np.zeros(count, int))

    def add(bars: BarsObject | None, picks: list[Pick], targets: BarTargets) -> None:
        section = section_of(bars, picks, build.sources)
        sets.members.append(_trusted(build, bars, _apply(build.model, bars, section, targets)))
        sets.of_bar[targets.bars] = len(sets.objects)
        sets.objects.append(bars)
        label = bars.Label if bars else tr("Stand-in")
        sets.names.append(BarSet(label, section_label(bars, section), material_name(bars)))

    add(None, [], BarTargets(np.arange(count), np.zeros((1, 2)), np.arange(count)))
    for bars in schemas.items_of(build.truss, "Bars"):
        with build.item(bars):
            picks = build.picks(bars)
            add(bars, picks, build.targets(bars, picks).bars())
    used = np.bincount(sets.of_bar, minlength=len(sets.objects))
    for obj, own in zip(sets.objects, used, strict=True):
        if obj is not None:
            build.statuses[obj] = acts_on(own, joints=False) if own else tr("Later bar sets override all its bars.")
    if used[0]:
        note = tr("{count} of {all} bars have no bar set, so {section} in {material} stands in.")
        _, section, material = sets.names[0]
        build.notes.append(note.format(count=used[0], all=count, section=section, material=material))
    return sets


def _apply(model: Model, bars: BarsObject | None, section: Section, targets: BarTargets) -> Member:
    rows, span, _ = targets

    def along(start: float, end: float) -> Array | float:
        return start if end == start else start + (end - start) * span

    end = end_section(bars, section)
    modulus, density = positive(bars, "YoungsModulus"), positive(bars, "Density", or_zero=True)
    timber = TIMBER_CLASSES.get(value_of(bars, "TimberClass"))
    if timber and is_of_another_material(modulus, timber):  # as a document of an earlier release may have it
        modulus, density = timber.modulus, timber.density
    end_modulus = positive(bars, "EndYoungsModulus") if value_of(bars, "TaperModulus") else modulus
    is_round = section.shape == sections.ROUND_BAR and end != section
    areas = section.properties[0], end.properties[0]
    if not 0 <= value_of(bars, "Divisions") <= MOST_DIVISIONS:
        raise ModelError(tr("Divisions must be from 0 to {most}.").format(most=MOST_DIVISIONS))
    model.area[rows] = along(*np.sqrt(areas)) ** 2 if is_round else along(*areas)
    model.perimeter[rows] = along(section.properties[2], end.properties[2])
    model.modulus[rows] = along(modulus, end_modulus)
    model.round_taper[rows] = is_round
    model.divisions[rows] = value_of(bars, "Divisions")
    model.density[rows] = density
    model.expansion[rows] = value_of(bars, "ThermalExpansion")
    model.behaviour[rows] = CARRIES[value_of(bars, "Behaviour")]
    assert model.framing is not None
    model.framing.own_ends[rows] = BARS.properties["Joints"].default.index(value_of(bars, "Joints")) - 1
    if value_of(bars, "Hinge") != HINGES[0]:
        at, side = (np.abs(span - HINGES.index(value_of(bars, "Hinge")) + 1) < 1e-6).nonzero()
        model.framing.own_ends[rows[at], side] = PINNED
    model.framing.upright[rows] = 0
    if roll := np.radians(value_of(bars, "Roll")):
        ways = unit(end_differences(model.nodes, model.bars))
        upright, ways = usual_upright(model, ways)[rows], ways[rows]
        model.framing.upright[rows] = np.cos(roll) * upright + np.sin(roll) * np.cross(ways, upright)
    curve = value_of(bars, "BucklingCurve")
    return Member(
        section if areas[0] <= areas[1] else end,
        min(modulus, end_modulus),
        value_of(bars, "YieldStrength"),
        value_of(bars, "TensileStrength"),
        value_of(bars, "BucklingLengthFactor"),
        "" if curve == schemas.AUTOMATIC else curve,
        density,
        value_of(bars, "TimberClass") if timber else "",
        value_of(bars, "Orientation") == FLAT,
        value_of(bars, "SidewaysLength"),
        _ends(bars),
        is_mirrored=value_of(bars, "Mirrored"),
        compressive_strength=0.0 if timber else value_of(bars, "CompressiveStrength"),
        is_stainless=is_called_stainless(value_of(bars, "MaterialName")),
    )


def _ends(bars: BarsObject | None) -> Ends:
    names = ("Connection", "NetArea", "Holes", "HoleDiameter", "Bolts", "BoltPitch", "Threaded", "Welded")
    return Ends(*(value_of(bars, name) for name in names))


def _trusted(build: Build, bars: BarsObject | None, member: Member) -> Member:
    """The member, less what cannot be right about its material."""
    if bars is None:
        return member
    is_stand_in = bars.MaterialName == STAND_IN_MATERIAL
    if is_stand_in and not member.timber and libraries.usual_material(bars.Profile) in TIMBER_CLASSES:
        return replace(member, doubt=_("not checked: a timber profile needs a timber class"))
    member, remark = member.with_sound_strengths(bars.Label, bars.MaterialName)
    if remark:
        (build.notes if is_stand_in else build.warnings).append(remark)
    return member
