"""What is spared with many combinations changes no answer: each is held against the combinations one by one."""

from dataclasses import replace

import numpy as np
import pytest
from designs import EN, GRAVITY, chs, designed, layout
from models import Y, held, load
from pytest import approx

from trusswb import core
from trusswb.core.least_buckling import least_buckling
from trusswb.core.results import state
from trusswb.core.results.energy import strain_energies
from trusswb.design.checks import Checks
from trusswb.design.code_combinations import code_combinations
from trusswb.design.sizing import discrete
from trusswb.design.sizing.coupled import Group
from trusswb.design.verdict.conditions import holding_down

KINDS = {"G": "Permanent", "Q": "Imposed", "S": "Snow", "W": "Wind", "V": "Wind"}


def girder(seed, uplift=900, bays=6, has_traffic=True):
    random = np.random.default_rng(seed)
    data, of_bar = layout("Warren", 2000 * bays, 1500, bays, 0)
    lane, top = ([at for at, point in enumerate(data["nodes"]) if point[1] == y] for y in (0, 1500))
    sizes = {"S": -9000, "W": uplift, "V": -4000} | ({} if has_traffic else {"Q": -5000})
    loads = [load(at, y=size * random.uniform(0.3, 1)) | {"case": case} for case, size in sizes.items() for at in top]
    made = code_combinations("EN 1990", KINDS)
    data |= {
        "version": 3,
        "joints": "rigid",
        "loads": [*loads, {"gravity": GRAVITY, "case": "G"}],
        "supports": [*data["supports"], held(lane[bays // 2 + 1], Y)],
        "sideways": [{"node": at} for at in top + lane],
        "combinations": {each.name: each.factors for each in made},
    }
    if has_traffic:
        data["traffic"] = {"lane": lane, "direction": [0, -1, 0], "axles": [9e3], "case": "Q", "on_bars": seed % 2 == 1}
    purposes = [tuple(each.name for each in made if each.is_strength == wanted) for wanted in (True, False)]
    members, rule = [chs(114.3, 5), chs(114.3, 5), chs(60.3, 4)], replace(EN, deflection_limit=30)
    return designed(data, members, of_bar, rule, strength_only=purposes[0], deflection_only=purposes[1], kinds=KINDS)


@pytest.mark.parametrize("seed", range(3))
def test_buckling_and_deflection_are_the_worst_of_each_combination_alone(seed):
    model, design = girder(seed)
    checks = Checks(results := core.solve(model), design)
    alone = [least_buckling([each]).first for each in checks.basis.strength]
    assert len(alone) > 20 and checks.buckling.first == approx(min(alone), rel=1e-3)
    states = [own for each in checks.basis.service for own in (each.moving.sagging() if each.moving else [each])]
    assert checks.deflection == approx(max(each.max_displacement for each in states))
    assert results.envelope.max_displacement == approx(max(each.max_displacement for each in results.envelope.members))


@pytest.mark.parametrize("seed", range(2))
def test_batches_of_combinations_give_what_each_gives_alone(seed, monkeypatch):
    def found():
        model, design = girder(seed)
        checks = Checks(results := core.solve(model), design)
        demand, *others = checks.basis.demanded
        energies = strain_energies(results.envelope.members)
        return [*demand, *others, *energies, results.envelope.stress.least, checks.utilisation, checks.deflection]

    monkeypatch.setattr(state, "BATCH", 200)
    together = found()
    monkeypatch.setattr(state, "BATCH", 1)
    for ours, alone in zip(together, found(), strict=True):
        assert 1.0 * ours == approx(1.0 * alone, rel=1e-7, abs=1e-9 * np.abs(1.0 * alone).max())


@pytest.mark.parametrize("uplift, is_asked", [(100, False), (4000, True)])
def test_lifting_is_tried_where_it_happens_as_in_all_combinations(uplift, is_asked):
    model, design = girder(0, uplift, has_traffic=False)
    model.cases["V"].add("force", [0, -3e4, 0], np.array([5]))
    checks = Checks(core.solve(model), design)
    lifted, its_design = holding_down.assumption(checks.basis).otherwise(model, design)
    try:
        passes = Checks(core.solve(lifted), its_design).passed
    except core.UnstableError:
        passes = False
    assert checks.passed and ("holding down" in checks.conditions) == (not passes) == is_asked


def test_sizing_for_the_governing_combinations_finds_what_sizing_for_all_does(monkeypatch):
    model, design = girder(0, has_traffic=False)
    offers = [chs(size, 3.2).section for size in (26.9, 33.7, 42.4, 48.3, 60.3, 76.1, 88.9)]
    groups = [Group(np.flatnonzero(design.member_of_bar == at), design.members[at], offers, at) for at in range(3)]
    found = discrete.pick_sections(model, design, groups)
    monkeypatch.setattr(discrete, "FEW_COMBINATIONS", 1000)
    assert found.checks.passed and len(found.results.combinations) == len(model.combinations)
    assert found.mass == approx(discrete.pick_sections(model, design, groups).mass)
