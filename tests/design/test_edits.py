"""What is kept from one edit to the next must not change the verdict."""

import numpy as np
import pytest
from designs import checked, chs, designed
from models import load, roof

from trusswb.core.analysis import Analysis
from trusswb.design.checks import Checks


@pytest.mark.parametrize("seed", range(3))
def test_a_truss_edited_step_by_step_is_judged_as_one_built_afresh(seed):
    random, analysis, data = np.random.default_rng(seed), Analysis(), roof(5)
    factorised = set()
    for _ in range(5):
        data["loads"] = [load(each["node"], z=-random.uniform(-500, 4000)) for each in data["loads"]]
        model, design = designed(data, [chs(60.3, 3.2)])
        kept, fresh = Checks(analysis.solve(model), design, with_factor=True), checked(data, [chs(60.3, 3.2)])
        assert kept.passed and kept.summary == fresh.summary and kept.assumptions == fresh.assumptions
        assert kept.utilisation == pytest.approx(fresh.utilisation, rel=1e-5)
        factorised.add(analysis.linear.equations)
    assert len(factorised) == 1
