"""Timber by EN 1995-1-1. The size factor, which would help, is left out."""

import numpy as np

from ..materials import TIMBER_CLASSES
from ..sections.section import FLAT_BAR
from .elastic import critical_loads, reduction
from .member import BENDING, BENDING_AND_BUCKLING, BUCKLING, COMPRESSION, TENSION, Demand, Member, Ratios, Rule, Working

DURATION_FACTORS = {1: (0.6, 0.7, 0.8, 0.9, 1.1), 2: (0.6, 0.7, 0.8, 0.9, 1.1), 3: (0.5, 0.55, 0.65, 0.7, 0.9)}
CREEP = {1: 0.6, 2: 0.8, 3: 2.0}


def check(rule: Rule, member: Member, demand: Demand, say: Working) -> Ratios:
    timber, section, figures = TIMBER_CLASSES[member.timber], member.section, member.section.figures
    duration = say("Table 3.1", "kmod", np.array(DURATION_FACTORS[rule.service_class])[demand.duration])
    design = duration / say("Table 2.3", "γM", 1.25 if timber.is_glulam else 1.3)
    pulled = demand.tension / member.net_area() / say("2.4.1", "ft,d = kmod·ft,k / γM", design * timber.tension, "MPa")
    crushing = figures.area * say("2.4.1", "fc,d = kmod·fc,k / γM", design * timber.compression, "MPa")
    ratios = {
        TENSION: say("6.1.2", "σt / ft,d", pulled),
        COMPRESSION: say("6.1.4", "σc / fc,d", demand.compression / crushing),
    }
    shares = []
    for axis, load in zip("yz", critical_loads(member, demand, say, "6.3.2", timber.least_modulus), strict=True):
        slenderness = say("6.3.2", f"λrel,{axis}", np.sqrt(figures.area * timber.compression / load))
        factor = say("6.3.2", f"kc,{axis}", reduction(slenderness, 0.1 if timber.is_glulam else 0.2, 0.3))
        shares.append(demand.thrust / (factor * crushing))
    ratios[BUCKLING] = say("6.3.2", "σc / (kc·fc,d)", np.maximum(*shares))
    if not demand.is_bent.any():
        return ratios
    strength = say("2.4.1", "fm,d = kmod·fm,k / γM", design * timber.bending, "MPa")
    along = say("6.1.6", "my = σm,y / fm,d", demand.moment_along / (figures.elastic_along or np.nan) / strength)
    across = say("6.1.6", "mz = σm,z / fm,d", demand.moment_across / (figures.elastic_across or np.nan) / strength)
    other = 0.7 if section.shape == FLAT_BAR else 1.0
    about_y, about_z = along + other * across, other * along + across
    ratios[BENDING] = say("6.2.3", "σt/ft,d + my + km·mz", pulled + np.maximum(about_y, about_z)) * demand.is_bent
    both = say("6.3.2", "σc/(kc·fc,d) + my + km·mz", np.maximum(shares[0] + about_y, shares[1] + about_z))
    if section.shape == FLAT_BAR and section.height != section.width:
        is_deep, (thin, deep) = section.height > section.width, sorted((section.height, section.width))
        length = (demand.length_across if is_deep else demand.length_along) + 2 * deep
        slenderness = say(
            "6.3.3", "λrel,m", np.sqrt(timber.bending * deep * length / (0.78 * thin**2 * timber.least_modulus))
        )
        tipping = say(
            "6.3.3", "kcrit", np.where(slenderness <= 1.4, np.minimum(1.56 - 0.75 * slenderness, 1), 1 / slenderness**2)
        )
        tipped = (along if is_deep else across) / tipping
        both = np.maximum(
            both, say("6.3.3", "(σm/(kcrit·fm,d))² + σc/(kc·fc,d)", np.maximum(tipped**2 + shares[is_deep], tipped))
        )
    return ratios | {BENDING_AND_BUCKLING: both * demand.is_bent}
