"""Which code checks a member, and when none can."""

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..materials import ALUMINIUM, STEEL
from . import aisc, en1993, en1995, en1999, euler, nds, ropes, stainless
from .code import Code
from .elastic import flattened
from .member import AISC, EULER, EUROCODE, MODES, NDS, SILENT, Demand, Member, Rule, Working

NO_STRENGTH = marked("not checked: no yield strength")
NO_INERTIA = marked("not checked: no second moment of area")
TWO_STRENGTHS = marked("not checked: only Yield and Euler takes a lower strength in compression")
CODES = {each.CODE.name: each.CODE for each in (euler, en1993, ropes, stainless, aisc, en1995, en1999, nds)}


def code_for(rule: Rule, member: Member) -> Code:
    """Timber is always checked by the code that graded it. A rule that is not for steel follows each bar."""
    if member.timber:
        return next(code for code in CODES.values() if member.timber in code.grades)
    if rule.name in (EULER, AISC) or (rule.name == NDS and member.family == STEEL):
        return euler.CODE if rule.name == EULER else aisc.CODE
    if member.family == STEEL:
        return ropes.CODE if ropes.is_rope(member) else stainless.CODE if member.is_stainless else en1993.CODE
    return en1993.CODE if rule.name == EUROCODE else en1999.CODE if member.family == ALUMINIUM else euler.CODE


def rule_for(rule: Rule, member: Member) -> str:
    return code_for(rule, member).name


def stiffness_share(rule: Rule, member: Member) -> float:
    return code_for(rule, member).stiffness_share(member)


def outside_scope(name: str, member: Member) -> str:
    """Why that code says nothing of the member; '' if it does."""
    return CODES[name].outside_scope(member) if member.timber or member.yield_strength else NO_STRENGTH


def _gaps(code: Code, member: Member, demand: Demand) -> Array:
    """Why a row is not fully checked, though the code covers its material."""
    gaps = np.full(len(demand.thrust), member.doubt, dtype=object)
    if code is ropes.CODE:  # which sags, and does not bend
        gaps[demand.thrust > 0] = member.doubt or code.only_a_tie(member)
    elif reason := code.only_a_tie(member) or NO_INERTIA * (not member.section.figures.least):
        gaps[(demand.thrust > 0) | demand.is_bent] = member.doubt or reason
    return gaps


def ratios_of(rule: Rule, member: Member, demand: Demand, say: Working = SILENT) -> tuple[Array, Array]:
    """Demand over resistance for each of MODES and each row, and why a row is not fully checked ('' if it is)."""
    code, found = code_for(rule, member), np.zeros((len(MODES), len(demand.thrust)))
    reason = outside_scope(code.name, member)
    if code is not euler.CODE and 0 < member.compressive_strength < member.yield_strength:
        reason = reason or TWO_STRENGTHS
    if code is euler.CODE or not reason:  # Euler's load needs no strength
        for mode, ratios in code.check(rule, member, flattened(member, demand, say), say).items():
            found[MODES.index(mode)] = np.where(np.isnan(ratios), 0, ratios)
    if reason:
        return found, np.full(len(demand.thrust), member.doubt or reason, dtype=object)
    return found, _gaps(code, member, demand)
