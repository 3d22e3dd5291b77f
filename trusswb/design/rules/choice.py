"""Which rule checks a member, and when none can."""

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..materials import ALUMINIUM, STEEL
from ..sections.section import FLAT_BAR, PLAIN, ROUND_BAR, ROUND_TUBE
from . import aisc, en1993, en1995, en1999, euler, ropes
from .classes import is_too_thin
from .elastic import flattened
from .member import (
    AISC,
    EN_ALUMINIUM,
    EN_ROPE,
    EN_TIMBER,
    EULER,
    EUROCODE,
    MODES,
    SILENT,
    Demand,
    Member,
    Rule,
    Working,
)

NO_STRENGTH = marked("not checked: no yield strength")
NO_INERTIA = marked("not checked: no second moment of area")
NOT_STEEL = marked("not checked: the rule is for steel")
THIN_WALLED = marked("not checked: thin-walled section")


TOO_STRONG = marked("not checked: the material is stronger than any that the rule covers")
ONLY_A_TIE = marked("not checked: steel above S700 is covered in tension only")
NOT_SOLID = marked("not checked: the rule is for solid timber")
CHECKS = {
    EN_ROPE: ropes.check,
    EULER: euler.check,
    EUROCODE: en1993.check,
    AISC: aisc.check,
    EN_TIMBER: en1995.check,
    EN_ALUMINIUM: en1999.check,
}


def rule_for(rule: Rule, member: Member) -> str:
    """A timber class is always checked as timber. The Eurocodes for other materials than steel follow each bar."""
    if member.timber:
        return EN_TIMBER
    name = rule.name
    if name not in (EULER, EUROCODE, AISC):
        name = {STEEL: EUROCODE, ALUMINIUM: EN_ALUMINIUM}.get(member.family, EULER)
    return EN_ROPE if name == EUROCODE and member.family == STEEL and ropes.is_rope(member) else name


def stiffness_share(rule: Rule, member: Member) -> float:
    """That second-order theory may count on: by AISC 360 C2.3, and for timber Emean/γM by EN 1995-1-1 2.2.2."""
    return {AISC: 0.8, EN_TIMBER: 1 / 1.3}.get(rule_for(rule, member), 1.0)


def outside_scope(name: str, member: Member) -> str:
    """Why that rule says nothing of the member; '' if it does."""
    if not (member.timber or member.yield_strength):
        return NO_STRENGTH
    if name in (EUROCODE, AISC) and member.family != STEEL:
        return NOT_STEEL
    if member.yield_strength > {AISC: aisc.STRONGEST, EN_ALUMINIUM: en1999.STRONGEST}.get(name, np.inf):
        return TOO_STRONG
    return NOT_SOLID if member.timber and member.section.shape not in (FLAT_BAR, ROUND_BAR, *PLAIN) else ""


def _gaps(name: str, member: Member, demand: Demand) -> Array:
    """Why a row is not fully checked, though the rule covers its material."""
    section, gaps = member.section, np.full(len(demand.thrust), member.doubt, dtype=object)
    is_shell = name in (EULER, EUROCODE) and is_too_thin(member)
    if name == AISC and section.shape == ROUND_TUBE:
        is_shell = section.diameter / section.wall >= 0.45 * member.modulus / member.yield_strength
    if name == EN_ROPE:
        gaps[demand.thrust > 0] = member.doubt or ONLY_A_TIE
    elif is_shell or not section.figures.least:
        gaps[(demand.thrust > 0) | demand.is_bent] = member.doubt or (THIN_WALLED if is_shell else NO_INERTIA)
    return gaps


def ratios_of(rule: Rule, member: Member, demand: Demand, say: Working = SILENT) -> tuple[Array, Array]:
    """Demand over resistance for each of MODES and each row, and why a row is not fully checked ('' if it is)."""
    name, found = rule_for(rule, member), np.zeros((len(MODES), len(demand.thrust)))
    reason = outside_scope(name, member)
    if name == EULER or not reason:
        for mode, ratios in CHECKS[name](rule, member, flattened(member, demand, say), say).items():
            found[MODES.index(mode)] = np.where(np.isnan(ratios), 0, ratios)
    return found, np.full(len(demand.thrust), member.doubt or reason, dtype=object) if reason else _gaps(
        name, member, demand
    )
