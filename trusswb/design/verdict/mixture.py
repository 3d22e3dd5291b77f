"""Where one code stands in for another, or meets loads that were factored for another, the verdict says so."""

from collections.abc import Iterator

import numpy as np

from ...text import listed, tr
from ..code_combinations import PERMANENT
from ..codes.choice import CODES, rule_for
from ..codes.code import AMERICAN, EUROPEAN
from ..codes.member import EULER
from .basis import Basis

ON_PERMANENT = {1.35: (EUROPEAN, "EN 1990"), 1.2: (AMERICAN, "ASCE 7"), 1.4: (AMERICAN, "ASCE 7")}


def mixtures(basis: Basis) -> Iterator[str]:
    design, origins = basis.design, {name: CODES[name].origin for name in basis.rules}
    if EULER in origins and basis.rule.name != EULER:
        bars = np.flatnonzero(design.each_bar([rule_for(basis.rule, each) == EULER for each in design.members]))
        words = tr("No code here covers the material of {bars}, so Yield and Euler stands in.")
        yield words.format(bars=basis.model.name_bars(bars))
    combinations = [basis.model.combinations.get(name, {}) for name in basis.names]
    factors = {factor for each in combinations for case, factor in each.items() if design.kinds.get(case) == PERMANENT}
    loads = {ON_PERMANENT[factor] for factor in factors if factor in ON_PERMANENT}
    for origin, code in sorted(loads):
        if foreign := [name for name, own in origins.items() if own not in ("", origin)]:
            yield tr("Codes are mixed: the loads are by {loads}, but {rules} checks them.").format(
                loads=code, rules=listed(foreign)
            )
            return
    if {EUROPEAN, AMERICAN} <= set(origins.values()):
        yield tr("Codes are mixed: {rules} need different factors on the loads.").format(rules=listed(list(origins)))
