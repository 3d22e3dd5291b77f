"""Stainless steel by EN 1993-1-4, which is EN 1993-1-1 with other factors and lower curves."""

from dataclasses import replace

from ..sections.section import TUBES
from . import en1993
from .member import EN_STAINLESS, Demand, Member, Ratios, Rule, Working

GAMMA = 1.1  # γM0 and γM1, 5.1 (2)


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    """Amendment A2 lowered table 5.3. Curve c for tubes and d for all else lie below it as it is quoted."""
    rule = replace(rule, gamma_m0=max(rule.gamma_m0, GAMMA), gamma_m1=max(rule.gamma_m1, GAMMA))
    say("1-4 5.1", "γM0", rule.gamma_m0)
    say("1-4 5.1", "γM1", rule.gamma_m1)
    curve = "c" if member.section.shape in TUBES and member.curve != "d" else "d"
    return en1993.check(rule, replace(member, curve=curve), demand, say)


CODE = replace(en1993.CODE, name=EN_STAINLESS, check=check)
