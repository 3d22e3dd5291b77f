"""Strands, ropes and bars above S700, by EN 1993-1-11. They are ties: nothing covers them in compression."""

import numpy as np

from ...text import marked
from .code import EUROPEAN, Code
from .member import BENDING, EN_ROPE, SHEAR, TENSION, Demand, Member, Ratios, Rule, Working
from .shear import shear_ratio, web_area


def is_rope(member: Member) -> bool:
    return member.yield_strength > 700 or member.tensile_strength > 1000


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    section, breaking = member.section, max(member.tensile_strength, member.yield_strength)
    resistance = member.net_area() * min(breaking / 1.5, member.yield_strength)
    pulled = demand.tension / resistance
    say("6.2", "Am", member.net_area(), "mm²")
    say("6.2", "fu", breaking, "MPa")
    say("6.2", "FRd = Am·min(fu / 1.5; fy)", resistance, "N")
    say("6.2", "n = Nt / FRd", pulled)
    if not (demand.is_bent.any() and section.figures.least):
        return {TENSION: pulled}
    stress = demand.moment_along / section.figures.elastic_along + demand.moment_across / section.figures.elastic_across
    bent = pulled + stress / member.yield_strength
    say("6.2", "n + (My / Wel,y + Mz / Wel,z) / fy", bent)
    sheared = shear_ratio(
        section, demand, lambda axis: web_area(section, axis), member.yield_strength / 3**0.5, say, "6.2"
    )
    return {TENSION: pulled, BENDING: np.where(demand.is_bent, bent, 0), SHEAR: sheared}


ONLY_A_TIE = marked("not checked: steel above S700 is covered in tension only")
CODE = Code(EN_ROPE, check, EUROPEAN, only_a_tie=lambda member: ONLY_A_TIE)
