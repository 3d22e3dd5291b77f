"""The joints of a connection with plates, from the checks of the ends that meet there."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, largest_of_each
from ...text import marked, tr
from ..rules.member import Line, Member, Rule
from ..sections.section import TUBES
from . import gusset
from .actions import Actions
from .bar_ends import BarEnds
from .connection import BOLTS, GUSSET, Checked, Connection, Fastening
from .timber_plates import CLEARANCE, TimberEnds, modification_factors

TAKES_NO_MOMENT = marked(
    "not checked: a plate is checked as a pin, but a bar is held against turning here. Pin its ends"
)
HELD, SWAYING = 0.65, 1.2  # the plate's effective length over its free length


class Group(NamedTuple):
    """Ends of one section, each with its check."""

    ends: BarEnds
    utilisation: Array
    mode: Array
    state: Array
    gap: Array
    fastenings: list[Fastening]
    weakened: list[Member]  # the bar with its holes
    describe: Callable[[int], str]
    working: Callable[[int, str], list[Line]]
    slip_stiffness: Array | float = np.inf
    clearance: float = 0.0


class PlatedJoints:
    def __init__(self, rule: Rule, connection: Connection, ends: BarEnds, length: Array, actions: Actions) -> None:
        self.rule, self.connection, self.ends, self.length, self.actions = rule, connection, ends, length, actions
        self.is_held = np.isin(ends.joints, ends.joints[ends.partner >= 0])  # by a chord that passes

    def groups(self, member: Member, chosen: Array, deepest: float) -> list[Group]:
        """Of the chosen ends, with that section. The plate is free over the depth of the deepest bar."""
        if self.connection.kind != GUSSET:
            return [self._of_timber(member, self.ends.some(chosen))]
        parts = ((chosen & self.is_held, HELD), (chosen & ~self.is_held, SWAYING))
        return [self._on_gusset(member, self.ends.some(own), factor * deepest) for own, factor in parts if own.any()]

    def _on_gusset(self, member: Member, ends: BarEnds, free_length: float) -> Group:
        connection = self.connection
        table = gusset.end_table(self.rule, connection, member, free_length)
        found = gusset.check_ends(table, ends)
        sizes = found.size.tolist()
        is_whole = (ends.partner >= 0) & (member.section.shape in TUBES)  # the plate is welded on, with no slot
        return Group(
            ends,
            *found[1:],
            gap=np.where(ends.is_bent, TAKES_NO_MOMENT, table.gap).astype(object),
            fastenings=[table.fastenings[size] for size in sizes],
            weakened=[
                member if whole else table.members[size] for size, whole in zip(sizes, is_whole.tolist(), strict=True)
            ],
            describe=lambda end: (
                tr("plate welded on")
                if is_whole[end]
                else gusset.describe_end(connection, table.fastenings[sizes[end]])
            ),
            working=lambda end, title: gusset.end_working(
                connection, table, sizes[end], ends.some(np.array([end])), title
            ),
        )

    def _of_timber(self, member: Member, ends: BarEnds) -> Group:
        timber = TimberEnds(
            self.connection,
            member,
            ends,
            self.length,
            modification_factors(self.rule.service_class, self.actions.duration),
        )
        ratios, index = np.array([timber.chosen(each) for each in timber.ratios.values()]), np.arange(len(ends.ends))
        worst = ratios.max(axis=1).argmax(axis=0)
        fastenings = [timber.fastenings[size] for size in timber.size]
        areas = timber.chosen(timber.net_area)[0] if fastenings[0].number else np.zeros(len(index))
        holed = {
            area: replace(member, ends=replace(member.ends, net_area=min(area, member.net_area())))
            for area in set(areas.tolist())
        }
        return Group(
            ends,
            ratios.max(axis=(0, 1)),
            np.array(list(timber.ratios), dtype=object)[worst],
            ratios[worst, :, index].argmax(axis=1),
            np.where(ends.is_bent, TAKES_NO_MOMENT, timber.gap),
            fastenings,
            [holed[area] if area else member for area in areas.tolist()],
            timber.describe,
            timber.working,
            timber.slip_stiffness(),
            CLEARANCE * (self.connection.fastener == BOLTS) * bool(fastenings[0].number),
        )


def checked_joints(connection: Connection, groups: list[Group], combinations: Array, first_number: int) -> Checked:
    """`combinations` has a name for each state."""
    at, used, mode, state, gap = (
        np.concatenate(parts) for parts in zip(*((each.ends.joints, *each[1:5]) for each in groups), strict=True)
    )
    joints = np.unique(at)
    worst, unchecked = largest_of_each(joints, at, used), largest_of_each(joints, at, gap != "")
    fastenings = {
        end: fastening
        for each in groups
        for end, fastening in zip(each.ends.ends.tolist(), each.fastenings, strict=True)
    }
    detail, working = partial(_detail, groups, first_number), partial(_working, groups, first_number)
    return Checked(
        connection,
        joints,
        used[worst],
        mode[worst],
        combinations[state[worst]],
        gap[unchecked],
        detail,
        working,
        fastenings=fastenings,
    )


def _ends_at(groups: list[Group], first_number: int, joint: int) -> list[tuple[str, Group, int]]:
    found = [
        (each.ends.ends[end] // 2, each, int(end))
        for each in groups
        for end in np.flatnonzero(each.ends.joints == joint)
    ]
    return [
        (
            (tr("bar {numbers}") if group.ends.partner[end] < 0 else tr("chord {numbers}")).format(
                numbers=bar + first_number
            ),
            group,
            end,
        )
        for bar, group, end in sorted(found, key=lambda each: each[0])
    ]


def _detail(groups: list[Group], first_number: int, joint: int) -> str:
    return "; ".join(f"{title}: {group.describe(end)}" for title, group, end in _ends_at(groups, first_number, joint))


def _working(groups: list[Group], first_number: int, joint: int) -> list[Line]:
    return [
        line
        for title, group, end in _ends_at(groups, first_number, joint)
        for line in group.working(end, title.capitalize())
    ]
