"""The part of a bar's section that works where a plate takes hold of only some of it."""

from dataclasses import replace

from ..codes.joints.code import JointCode
from ..codes.member import Member
from ..joints.sizes import slot_width
from .connection import Connection


def _with_net_area(member: Member, area: float) -> Member:
    return replace(member, ends=replace(member.ends, net_area=max(min(area, member.net_area()), 1e-9)))


def slotted(code: JointCode, member: Member, connection: Connection, weld_length: float) -> Member:
    section = member.section
    left = section.figures.area - 2 * section.wall * slot_width(section, connection)
    return _with_net_area(member, max(1 - code.slot_offset(member, weld_length) / weld_length, 0.1) * left)


def side_welded(code: JointCode, member: Member, width: float, length: float) -> Member:
    """An open section or a flat, with welds along two sides that are `width` apart."""
    lag = code.lag_of_side_welds(member, width, length)
    return member if lag is None else _with_net_area(member, member.section.figures.area * lag)


def bolted(code: JointCode, member: Member, joined_area: float, length: float) -> Member:
    """An open section that has its holes."""
    area = code.lagged_by_bolts(member, joined_area, length)
    return member if area is None else _with_net_area(member, area)
