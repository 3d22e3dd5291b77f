"""The joints of a connection with plates, from the checks of the ends that meet there."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, end_differences, largest_of_each, norm
from ...text import marked, tr
from ..codes.joints.choice import joint_code
from ..codes.member import Line, Member, Rule
from ..joints import sizes
from ..joints.layout import Layouts
from ..joints.seating import NOT_FLAT, TOO_NARROW
from ..sections.section import TUBES
from . import gusset
from .actions import Actions
from .bar_ends import BarEnds
from .chord_wall import CHORD_WALL, ChordWalls, Footings
from .connection import BOLTS, GUSSET, Checked, Connection, Fastening
from .timber_plates import CLEARANCE, TimberEnds, modification_factors
from .tube import Tube

TAKES_NO_MOMENT = marked(
    "not checked: a plate is checked as a pin, but a bar is held against turning here. Pin its ends"
)
CANNOT_BE_BUILT = {
    NOT_FLAT: marked(
        "not checked: the bars do not lie in one plane, so no plate can join them. Use another connection"
    ),
    TOO_NARROW: marked(
        "not checked: a bar is too narrow for the slot of its plate. Use a thinner plate or a wider bar"
    ),
}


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
    """What it measures, it takes from the `layouts`."""

    def __init__(self, rule: Rule, connection: Connection, ends: BarEnds, layouts: Layouts, actions: Actions) -> None:
        self.rule, self.connection, self.ends, self.layouts, self.actions = rule, connection, ends, layouts, actions
        self.code, model = joint_code(rule), layouts.model
        self.length = norm(end_differences(model.nodes, model.bars))
        self.is_held = np.isin(ends.joints, ends.joints[ends.partner >= 0])  # by a chord that passes
        free, troubles = np.zeros(model.bars.size), np.full(len(model.nodes), "", dtype=object)
        for joint in np.unique(ends.joints).tolist():
            if seating := layouts.seating(joint):
                free[layouts.meetings(joint)[0]] = seating.free_lengths
                troubles[joint] = CANNOT_BE_BUILT.get(seating.trouble, "")
        self.free, self.trouble = free[ends.ends], troubles[ends.joints]

    def groups(self, member: Member, chosen: Array) -> list[Group]:
        """Of the chosen ends, with that section."""
        if self.connection.kind != GUSSET:
            return [self._of_timber(member, chosen)]
        is_welded_on = (self.ends.partner >= 0) & sizes.is_welded_on(member.section, self.connection)
        parts = ((chosen & is_welded_on, True), (chosen & ~is_welded_on, False))
        return [self._on_gusset(member, own, kind) for own, kind in parts if own.any()]

    def _gaps(self, chosen: Array, own: Array | str) -> Array:
        gaps = np.where(self.ends.is_bent[chosen], TAKES_NO_MOMENT, own).astype(object)
        return np.where(gaps == "", self.trouble[chosen], gaps)

    def _on_gusset(self, member: Member, chosen: Array, is_welded_on: bool) -> Group:
        connection, ends = self.connection, self.ends.some(chosen)
        table = gusset.end_table(self.rule, connection, member, is_welded_on)
        table = gusset.with_buckling(table, self.code, connection, member, self.free[chosen], self.is_held[chosen])
        found = gusset.check_ends(table, ends)
        chosen_sizes = found.size.tolist()
        return Group(
            ends,
            *found[1:],
            gap=self._gaps(chosen, table.gap),
            fastenings=[table.fastenings[size] for size in chosen_sizes],
            weakened=[table.members[size] for size in chosen_sizes],
            describe=lambda end: (
                tr("plate welded on")
                if is_welded_on
                else gusset.describe_end(connection, table.fastenings[chosen_sizes[end]])
            ),
            working=lambda end, title: gusset.end_working(connection, table, chosen_sizes[end], ends, end, title),
        )

    def footings(self, fastenings: dict[int, Fastening]) -> Footings | None:
        """Where its plates stand on hollow chords."""
        rows, blanks = [], self.layouts.blanks
        for joint in np.unique(self.ends.joints[self.is_held]).tolist() if self.connection.kind == GUSSET else ():
            meetings = self.layouts.meetings(joint)[1]
            if not meetings or meetings[0].sense or meetings[0].member.section.shape not in TUBES:
                continue
            for plate in self.layouts.layout(joint, fastenings).plates[:1]:
                chord, (along, across, _) = blanks.chords.ends[joint], plate.axes
                is_turned = abs(blanks.upright[chord[0] // 2] @ across) < 0.7
                for side in {np.sign(each.outward @ across) for each in meetings[1:]} - {0}:
                    low, high = plate.foot(side * np.ptp(meetings[0].rim @ across) / 2)
                    rows.append((joint, chord, along, side * across, high - low, (low + high) / 2, is_turned))
        return Footings(*map(np.array, zip(*rows, strict=True))) if rows else None

    def chord_walls(self, footings: Footings, members: list[Member], member_of_bar: Array) -> ChordWalls:
        chords, blanks = Tube.of(members).at(member_of_bar[footings.chord[:, 0] // 2]), self.layouts.blanks
        thickness = self.connection.plate_thickness
        return ChordWalls(self.code, footings, chords, thickness, self.actions, blanks.chords.outward, blanks.joints)

    def _of_timber(self, member: Member, chosen: Array) -> Group:
        ends, lasting = self.ends.some(chosen), modification_factors(self.rule.service_class, self.actions.duration)
        timber = TimberEnds(self.connection, member, ends, self.length, lasting, self.rule.gamma_m2, self.free[chosen])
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
            self._gaps(chosen, timber.gap),
            fastenings,
            [holed[area] if area else member for area in areas.tolist()],
            timber.describe,
            timber.working,
            timber.slip_stiffness(),
            CLEARANCE * (self.connection.fastener == BOLTS) * bool(fastenings[0].number),
        )


def fastenings_of(groups: Sequence[Group]) -> dict[int, Fastening]:
    """By the end of a bar."""
    return {end: own for each in groups for end, own in zip(each.ends.ends.tolist(), each.fastenings, strict=True)}


def checked_joints(
    connection: Connection, groups: list[Group], walls: ChordWalls | None, combinations: Array, first_number: int
) -> Checked:
    """`combinations` has a name for each state."""
    rows = [(each.ends.joints, *each[1:5]) for each in groups]
    if walls is not None:
        at, used = walls.footings.joint, walls.utilisation
        modes, gaps = (np.full(len(at), words, dtype=object) for words in (CHORD_WALL, ""))
        rows.append((at, used.max(axis=0), modes, used.argmax(axis=0), gaps))
    at, used, mode, state, gap = (np.concatenate(parts) for parts in zip(*rows, strict=True))
    joints = np.unique(at)
    worst, unchecked = largest_of_each(joints, at, used), largest_of_each(joints, at, gap != "")
    detail, working = partial(_detail, groups, first_number), partial(_working, groups, walls, first_number)
    found = used[worst], mode[worst], combinations[state[worst]], gap[unchecked]
    return Checked(connection, joints, *found, detail, working, fastenings=fastenings_of(groups))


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


def _working(groups: list[Group], walls: ChordWalls | None, first_number: int, joint: int) -> list[Line]:
    ends = _ends_at(groups, first_number, joint)
    lines = [line for title, group, end in ends for line in group.working(end, title.capitalize())]
    for footing in np.flatnonzero(walls.footings.joint == joint).tolist() if walls else ():
        assert walls is not None
        lines += walls.working(footing)
    return lines
