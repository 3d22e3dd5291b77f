"""Which rule checks a member, and when none can."""

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..materials import ALUMINIUM, STEEL
from ..sections.section import ROUND_TUBE
from . import aisc, en1993, en1995, en1999, euler
from .classes import is_thin_round_tube
from .member import AISC, EN_ALUMINIUM, EN_TIMBER, EULER, EUROCODE, MODES, SILENT, Demand, Member, Rule, Working

NO_STRENGTH = marked("not checked: no yield strength")
NO_INERTIA = marked("not checked: no second moment of area")
NOT_STEEL = marked("not checked: the rule is for steel")
THIN_WALLED = marked("not checked: thin-walled section")


CHECKS = {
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
    if rule.name in (EULER, EUROCODE, AISC):
        return rule.name
    return {STEEL: EUROCODE, ALUMINIUM: EN_ALUMINIUM}.get(member.family, EULER)


def ratios_of(rule: Rule, member: Member, demand: Demand, say: Working = SILENT) -> tuple[Array, Array]:
    """Demand over resistance for each of MODES and each row, and why a row is not fully checked ('' if it is)."""
    name, section = rule_for(rule, member), member.section
    found, gap = np.zeros((len(MODES), len(demand.thrust))), np.full(len(demand.thrust), "", dtype=object)
    pressed = (demand.thrust > 0) | demand.is_bent
    has_strength, is_covered = (
        member.timber or member.yield_strength,
        name not in (EUROCODE, AISC) or member.family == STEEL,
    )
    if member.doubt or not has_strength or not is_covered:
        gap[:] = member.doubt or (NOT_STEEL if has_strength else NO_STRENGTH)
    elif not section.figures.least:
        gap[pressed] = NO_INERTIA
    elif (
        name in (EULER, EUROCODE)
        and is_thin_round_tube(member)
        or name == AISC
        and section.shape == ROUND_TUBE
        and section.diameter / section.wall >= 0.45 * member.modulus / member.yield_strength
    ):
        gap[pressed] = THIN_WALLED
    if name == EULER or (has_strength and is_covered):
        for mode, ratios in CHECKS[name](rule, member, demand, say).items():
            found[MODES.index(mode)] = np.where(np.isnan(ratios), 0, ratios)
    return found, gap
