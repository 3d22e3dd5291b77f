"""The part of a bar's section that works where a plate takes hold of only some of it."""

from dataclasses import replace
from math import pi

from ..joints.sizes import slot_width
from ..rules import aisc
from ..rules.member import Member
from ..sections.section import ANGLE, CHANNEL, FLAT_BAR, ROUND_TUBE, TEE
from .connection import Connection
from .fasteners import SteelCode


def _with_net_area(member: Member, area: float) -> Member:
    return replace(member, ends=replace(member.ends, net_area=max(min(area, member.net_area()), 1e-9)))


def slotted(code: SteelCode, member: Member, connection: Connection, weld_length: float) -> Member:
    """AISC 360 table D3.1, cases 5 and 6. The Eurocode has no rule, and takes that of round tubes for all."""
    section = member.section
    if section.shape == ROUND_TUBE or not code.is_aisc:
        offset = 0.0 if weld_length >= 1.3 * section.depth else section.depth / pi
    else:
        along, across = (section.width, section.height) if member.lies_flat else (section.height, section.width)
        offset = (across**2 + 2 * across * along) / (4 * (across + along))
    left = section.figures.area - 2 * section.wall * slot_width(section, connection)
    return _with_net_area(member, max(1 - offset / weld_length, 0.1) * left)


def _offset(member: Member) -> float:
    """x̄, from the face that is joined to the centroid. A tee is joined by its stem."""
    section = member.section.single
    if section.shape == ANGLE:
        return aisc.angle_offset(member)
    if section.shape == FLAT_BAR:
        return min(section.height, section.width) / 2
    if section.shape == TEE:
        return section.width * section.flange_thickness / section.figures.area * section.width / 4
    return section.figures.centroid[0]


def side_welded(code: SteelCode, member: Member, width: float, length: float) -> Member:
    """Case 4, for an open section or a flat with welds along two sides that are `width` apart."""
    if not code.is_aisc or member.section.single.shape not in (ANGLE, FLAT_BAR, CHANNEL, TEE):
        return member
    lag = 3 * length**2 / (3 * length**2 + width**2) * max(1 - _offset(member) / length, 0.1)
    return _with_net_area(member, member.section.figures.area * lag / aisc.shear_lag(member))


def bolted(code: SteelCode, member: Member, joined_area: float, length: float) -> Member:
    """Case 2, for a channel or a tee that has its holes. The part that is joined always works."""
    if not code.is_aisc or member.section.single.shape not in (CHANNEL, TEE):
        return member
    lag = max(1 - _offset(member) / length if length else 0, joined_area / member.section.figures.area)
    return _with_net_area(member, lag * member.net_area(aisc.HOLE_DAMAGE))
