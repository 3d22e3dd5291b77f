"""The connections: at their joints, and in the bars that their holes weaken and their eccentricities bend."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked, tr
from ..codes.joints.choice import joint_code
from ..codes.member import Member
from ..connections.actions import Actions, actions_of
from ..connections.bar_ends import bar_ends
from ..connections.chord_wall import Footings
from ..connections.connection import GUSSET, WELDED_TUBES, Checked, Connection
from ..connections.plated import CANNOT_BE_BUILT, Group, PlatedJoints, checked_joints, fastenings_of
from ..connections.welded_tubes import WeldedCheck, WeldedJoints
from ..joints.layout import Layouts
from ..joints.seating import TOO_NARROW, is_too_narrow
from ..joints.shapes import Chords, Faces, find_chords, find_faces
from ..moment_shape import MomentShape
from ..sections.section import CHANNEL, TUBES
from ..stability.state import Stability
from .basis import Basis
from .finding import Finding, Remedy
from .members import further_check

CONNECTIONS, ECCENTRICITY, AT_HOLES = marked("Connections"), marked("Eccentric joint"), marked("At its connection")


class Joined(NamedTuple):
    """One connection, checked."""

    checked: Checked
    welded: WeldedCheck | None = None
    plated: PlatedJoints | None = None
    groups: tuple[Group, ...] = ()
    footings: Footings | None = None


def findings(basis: Basis) -> Iterator[Finding]:
    for joined in basis.once(all_joined):
        checked, welded, plated, groups, _ = joined
        yield Finding(
            CONNECTIONS,
            joints=checked.joints,
            utilisation=checked.utilisation,
            mode=checked.mode,
            combination=checked.combination,
            gap=checked.gap,
            working=checked.working,
            remedy=Remedy(tr("Find sections that pass"), "size"),
            admits=partial(_admits, joined) if plated else None,
            weak=np.zeros(0, int),  # sizing tries the sections in the joints themselves
        )
        if welded and checked.connection.gap is not None:
            yield from _eccentricities(basis, welded)
        yield from at_their_ends(basis, groups)


def at_their_ends(basis: Basis, groups: tuple[Group, ...]) -> Iterator[Finding]:
    """What its plates do to the bars themselves."""
    yield from _holes(basis, groups)
    if groups:
        yield from _on_one_face(basis, groups)


def all_joined(basis: Basis) -> list[Joined]:
    """A later connection overrides an earlier one."""
    found, taken = [], np.zeros(0, int)
    for connection in reversed(basis.design.connections):
        own, taken = np.setdiff1d(connection.joints, taken), np.union1d(taken, connection.joints)
        found += check_connection(basis, replace(connection, joints=own))
    return found[::-1]


def check_connection(basis: Basis, connection: Connection) -> list[Joined]:
    """None if it has nothing to join."""
    design, model, actions = basis.design, basis.model, basis.once(joint_actions)
    if connection.kind == WELDED_TUBES:
        welded = WeldedCheck(welded_joints(basis, connection), design.members, design.member_of_bar)
        checked = welded.checked(basis.names)
        return [Joined(checked, welded)] if len(checked.joints) else []
    ends = bar_ends(model, basis.solution.structure.directions, connection.joints, design.kinds_of_stock(), actions)
    plated = PlatedJoints(basis.rule, connection, ends, _layouts(basis, connection), actions)
    members = design.member_of_bar[ends.ends // 2]
    groups = [group for index in np.unique(members) for group in plated.groups(design.members[index], members == index)]
    if not groups:
        return []
    footings = plated.footings(fastenings_of(groups))
    walls = plated.chord_walls(footings, design.members, design.member_of_bar) if footings else None
    checked = checked_joints(connection, groups, walls, basis.names[actions.combination], model.first_number)
    return [Joined(checked, None, plated, tuple(groups), footings)]


def _layouts(basis: Basis, connection: Connection) -> Layouts:
    """With that connection too, if it is only tried. They are kept for the next loads."""
    design = replace(basis.design, connections=(*basis.design.connections, connection))
    values = [(*vars(each).values(),)[2:] + (each.kind, each.joints.tobytes()) for each in design.connections]
    key = tuple(design.members), design.member_of_bar.tobytes(), basis.model.area.tobytes(), *values
    return basis.solution.kept.get("joint layouts", key, lambda: Layouts(basis.model, design), 4)


def joint_actions(basis: Basis) -> Actions:
    unassessed = map(Stability, basis.strength[len(basis.stabilities) :])  # after one that it does not stand
    assessed = [each if each.stands else Stability(each.results) for each in basis.stabilities]
    return actions_of([*assessed, *unassessed], basis.demanded, basis.margin)


def welded_joints(basis: Basis, connection: Connection, by_width: bool = True) -> WeldedJoints:
    """Sizing must not let the present sections say which bar is the chord."""
    structure, code = basis.solution.structure, joint_code(basis.rule)
    upright, length = structure.section_axes[:, 0], basis.solution.elements.length
    return WeldedJoints(
        code, connection, basis.model, joint_shapes(basis, by_width), upright, length, basis.once(joint_actions)
    )


def joint_shapes(basis: Basis, by_width: bool = True) -> tuple[Chords, Faces]:
    design = basis.design
    widths = design.each_bar(
        [
            each.section.diameter or (each.section.height if each.lies_flat else each.section.width)
            for each in design.members
        ]
    )

    def find() -> tuple[Chords, Faces]:
        chords = find_chords(basis.model, widths if by_width else None)
        return chords, find_faces(basis.model, chords)

    return basis.solution.kept.get("joint shapes", widths.tobytes() * by_width, find, 3)


def _eccentricities(basis: Basis, welded: WeldedCheck) -> Iterator[Finding]:
    if (braced := welded.braced) is None:
        return
    added, count = np.zeros((len(basis.strength), len(basis.model.bars))), len(basis.model.bars)
    for moments, ends in zip(braced.eccentric_moments, (braced.chord_ends, braced.ends), strict=True):
        np.maximum.at(added, (braced.actions.combination[:, None, None], ends[None] // 2), moments[0] / basis.margin)
    rows = np.flatnonzero(added)
    demand, extra = basis.demand.rows(rows), added.ravel()[rows]
    is_across = basis.design.each_bar([each.lies_flat and not each.section.diameter for each in basis.design.members])[
        rows % count
    ]
    demand = demand._replace(
        moment_along=demand.moment_along + extra * ~is_across,
        moment_across=demand.moment_across + extra * is_across,
        is_uniform=np.zeros(len(rows), bool),
        uniformity_along=np.ones(len(rows)),
        tautness=np.zeros(len(rows)),
        top_pushed=np.ones(len(rows)),
        bottom_pushed=np.ones(len(rows)),
        **MomentShape.unknown(len(rows))._asdict(),
    )
    yield from further_check(basis, CONNECTIONS, ECCENTRICITY, rows % count, basis.names[rows // count], demand)


def _holes(basis: Basis, groups: tuple[Group, ...]) -> Iterator[Finding]:
    """A bar's own check again, with the holes that its connection gives it."""
    bars_of: dict[int, tuple[Member, list[int]]] = {}
    for group in groups:
        for end, partner, member in zip(
            group.ends.ends.tolist(), group.ends.partner.tolist(), group.weakened, strict=True
        ):
            bars_of.setdefault(id(member), (member, []))[1].extend([end // 2] + [partner // 2] * (partner >= 0))
    alike: dict[Member, list[int]] = {}
    for member, listed_bars in bars_of.values():
        alike.setdefault(member, []).extend(listed_bars)
    for member, listed_bars in alike.items():
        if member not in basis.design.members and member.net_area() > 0:
            rows, count = basis.rows_of(np.unique(listed_bars)), len(basis.model.bars)
            yield from further_check(
                basis, CONNECTIONS, AT_HOLES, rows % count, basis.names[rows // count], basis.demand.rows(rows), member
            )


def _on_one_face(basis: Basis, groups: tuple[Group, ...]) -> Iterator[Finding]:
    """A channel that is pushed through its web bends about its weak axis. A pull would draw it into line."""
    design, count = basis.design, len(basis.model.bars)
    offsets = design.each_bar(
        [each.section.figures.centroid[0] * (each.section.shape == CHANNEL) for each in design.members]
    )
    ends = np.concatenate([each.ends.ends[each.ends.partner < 0] for each in groups])
    rows = basis.rows_of(np.intersect1d(ends // 2, offsets.nonzero()[0]))
    rows = rows[basis.demand.thrust[rows] > 0]
    demand = basis.demand.rows(rows)
    moment = demand.moment_across + demand.thrust * offsets[rows % count]
    demand = demand._replace(moment_across=moment, uniformity_across=np.ones(len(rows)), is_uniform=rows < 0)
    yield from further_check(basis, CONNECTIONS, ECCENTRICITY, rows % count, basis.names[rows // count], demand)


def _admits(joined: Joined, member: Member, bars: Array) -> Array:
    """Whether the ends of each of the bars would pass with that section, in the layouts as they are."""
    plated, footings = joined.plated, joined.footings
    assert plated is not None
    chosen, failing = np.isin(plated.ends.ends // 2, bars) | np.isin(plated.ends.partner // 2, bars), [np.zeros(0, int)]
    for group in plated.groups(member, chosen) if chosen.any() else ():
        is_bad = (group.utilisation > 1) | ((group.gap != "") & (group.gap != CANNOT_BE_BUILT[TOO_NARROW]))
        if is_too_narrow(member, plated.connection):
            is_bad |= (group.ends.partner < 0) | (plated.connection.kind != GUSSET)
        failing += [group.ends.ends[is_bad] // 2, group.ends.partner[is_bad] // 2]
    if footings is not None and member.section.shape in TUBES:
        walls = plated.chord_walls(footings, [member], np.zeros(len(plated.length), int))
        failing.append(footings.chord[walls.utilisation.max(axis=0) > 1].ravel() // 2)
    return ~np.isin(bars, np.concatenate(failing))


def slips(basis: Basis, forces: Array) -> Array:
    """How far the fasteners of timber let each bar lengthen under those forces, with their clearance."""
    found = np.zeros(len(forces))
    for group in (group for joined in basis.once(all_joined) for group in joined.groups):
        bars, others = group.ends.ends // 2, group.ends.partner // 2
        carried = forces[bars] - forces[others] * (others >= 0)
        slip = (carried / group.slip_stiffness + np.sign(carried) * group.clearance) * (
            np.abs(carried) > 1e-9 * np.abs(forces).max()
        )
        np.add.at(found, bars, slip)
        np.add.at(found, others[others >= 0], -slip[others >= 0])
    return found
