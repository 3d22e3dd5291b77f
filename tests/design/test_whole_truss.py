"""Designs that would fall down do not pass, and their sound twins do."""

import numpy as np
import pytest
from models import X, Y, Z, arch, bar, girder, held, load, portal, rod, triangle
from pytest import approx

from trusswb import core
from trusswb.core.bare_truss import Sideways
from trusswb.core.model import Model
from trusswb.design.checks import Checks
from trusswb.design.codes import member as rules
from trusswb.design.codes.member import Member, Rule
from trusswb.design.design import Design
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section

TUBE = Section(sections.ROUND_TUBE, 48.3, thickness=3.2)
RULES = [Rule(), Rule(rules.EUROCODE), Rule(rules.AISC)]


def check(data, rule=RULES[0], section=TUBE, large=False, held_at=(), spacing=0.0, **design):
    data = data | {"bars": [each | {"E": 210e3, "A": section.properties[0]} for each in data["bars"]]}
    design = Design(rule, [Member(section, 210e3, 235, 360)], np.zeros(len(data["bars"]), int), **design)
    model = Model.from_dict(data)
    model.sideways = Sideways(np.array(held_at, int), np.full(len(held_at), np.inf), np.zeros(len(held_at)), spacing)
    return Checks(core.solve(design.framed(model), large), design)


def mast(force):
    """12 m by 0.4 m in 24 bays."""
    nodes = [[x, 500 * level, 0] for level in range(25) for x in (0, 400)]
    bars = [bar(2 * bay + a, 2 * bay + b) for bay in range(24) for a, b in ((0, 2), (1, 3), (0, 3), (2, 3))]
    return {
        "nodes": nodes,
        "bars": bars,
        "supports": [held(0, X, Y), held(1, X, Y)],
        "loads": [load(at, y=-force / 2) for at in (48, 49)],
    }


def braced_post(force, *braces, ties=()):
    nodes = [[0, 0, 0], [0, 2000, 0], [0, 4000, 0], *([x, 2000, 0] for x in ties)]
    bars = [bar(0, 1), bar(1, 2), *(bar(1, 3 + at, behaviour="tension") for at in range(len(ties)))]
    supports = [held(0, X, Y, Z), held(2, X, Z), *braces, *(held(3 + at, X, Y, Z) for at in range(len(ties)))]
    return {"nodes": nodes, "bars": bars, "supports": supports, "loads": [load(2, y=-force)]}


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("large", [False, True])
def test_a_mast_that_buckles_whole(rule, large):
    light = check(mast(40e3), rule, large=large)
    assert light.passed and light.stabilities[0].is_second_order and "second-order" in " ".join(light.assumptions)
    heavy = check(mast(140e3), rule)
    assert not heavy.passed and heavy.max_utilisation > 1 and heavy.buckling.first * 140 == approx(130, rel=0.01)


def test_second_order_chord_forces_follow_the_formula_for_a_built_up_column():
    """EN 1993-1-1 6.4 for a cantilever: N/2 + N·e0/(h0·(1 − N/Ncr)), with e0 = 2L/500."""
    checks = check(mast(60e3), RULES[1])
    assert checks.demand.thrust.max() == approx(30e3 + 60e3 * 48 / 400 / (1 - 60 / 130), rel=0.04)


@pytest.mark.parametrize("rule", RULES)
def test_an_arch_that_snaps_through(rule):
    tube = Section(sections.ROUND_TUBE, 76.1, thickness=4)
    assert "snaps through" in check(arch(4000), rule, tube).summary and check(arch(900), rule, tube).passed


WEAK = [
    {"braces": [held(1, Z, springs=[1, 0, 0])]},
    {"braces": [held(1, springs=[1, 0, 0])]},
    {"braces": [held(1, Z, gap={"direction": X, "clearance": 5})]},
    {"braces": [held(1, Z, gap={"direction": X, "clearance": 0})]},
    {"ties": [2000]},
]


@pytest.mark.parametrize("how", WEAK)
def test_a_weak_brace_does_not_shorten_the_buckling_length(how):
    heavy, light = (
        check(braced_post(force, *how.get("braces", ()), ties=how.get("ties", ()))) for force in (33e3, 8e3)
    )
    # Euler's load over 4 m gives 3.30. A spring of 1 N/mm adds 2·k·L/π² = 0.81 kN to its 15 kN.
    expected = 3.30 / 1.054 if any("springs" in each for each in how.get("braces", ())) else 3.30
    assert heavy.max_utilisation == approx(expected, abs=0.01) and "as a whole" in heavy.summary and light.passed


@pytest.mark.parametrize("stiffness", [200, 1e4])
def test_a_stiff_brace_does(stiffness):
    assert check(braced_post(33e3, held(1, Z, springs=[stiffness, 0, 0]))).max_utilisation == approx(0.825, abs=0.003)


def test_rods_on_both_sides_brace_and_crossed_rods_hold_a_frame():
    assert check(braced_post(33e3, ties=[2000, -2000])).passed and check(portal()).passed
    assert "falls over" in check(portal() | {"bars": portal()["bars"][:4]}).summary


@pytest.mark.parametrize("pieces", [1, 2])
def test_a_post_with_a_free_top_falls_over(pieces):
    post = {
        "nodes": [[0, 1000 * at, 0] for at in range(pieces + 1)],
        "bars": [bar(at, at + 1) for at in range(pieces)],
        "supports": [held(0, X, Y, Z)],
    }
    assert "falls over" in check(post | {"loads": [load(pieces, y=-100)]}).summary
    assert check(post | {"loads": [load(pieces, y=100)]}).passed


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("cuts", [(), (1000, 4500)])
def test_a_tie_under_a_line_load_fails_in_bending_however_it_is_cut(rule, cuts):
    def tie(per_length):
        places = [0, *cuts, 6000]
        bars = [bar(*[at, at + 1][:: 1 - 2 * (at % 2)]) for at in range(len(places) - 1)]
        loads = [{"bar": at, "line": [0, -per_length, 0]} for at in range(len(bars))]
        return {
            "nodes": [[x, 0] for x in places],
            "bars": bars,
            "supports": [held(0, X, Y), held(len(bars), Y)],
            "loads": loads,
        }

    heavy = check(tie(10), rule)
    assert heavy.moment.max() == approx(45e6) and heavy.mode[0] == "Bending" and check(tie(0.1), rule).passed


def test_moments_of_placed_loads_and_of_an_eave():
    ends = [held(0, X, Y), held(1, Y)]
    assert check(rod(6000, ends, [{"bar": 0, "force": [0, -5000, 0], "at": 0.25}])).moment == approx(3750 * 1500)
    assert check(rod(6000, ends, [{"bar": 0, "line": [0, 0, 0], "line_end": [0, -1, 0]}])).moment == approx(
        36e6 / (9 * 3**0.5)
    )
    data = triangle(loads=[{"bar": 3, "force": [0, -1000, 0], "at": 1}])
    eave = check(data | {"nodes": [*data["nodes"], [-800, -600, 0]], "bars": [*data["bars"], bar(0, 3)]})
    assert eave.moment == approx([0, 8e5, 0, 8e5])


def test_a_case_in_no_strength_combination_and_a_factor_below_one_block_the_pass():
    data = triangle(
        loads=[load(2, y=-10, case="Dead"), load(2, y=-1e5, case="Snow")],
        combinations={"ULS": {"Dead": 1.35}, "SLS": {"Snow": 1}},
    )
    blocked = check(data, deflection_only=("SLS",))
    assert not blocked.passed and "load case Snow" in blocked.summary
    light = triangle(loads=[load(2, y=-10)])
    assert check(light).passed and "below 1" in check(light, Rule(safety_factor=0.4)).summary


def test_sideways_lengths_run_between_the_real_restraints():
    data = girder(6) | {"loads": [load(7, y=-1000)]}
    top = np.arange(1, 24, 4)

    def lengths(**sideways):
        checks = check(data, **sideways)
        return checks.demand.length_across[top].tolist(), checks.passed

    assert lengths() == ([1000] * 6, True) and lengths(spacing=2500) == ([2500] * 6, True)
    heavy = data | {"loads": [load(7, y=-25e3)]}  # 37.5 kN in the chord, which holds 160 over 1 m and 10 over 4 m
    assert (
        check(heavy, held_at=range(1, 14, 2)).passed and "buckles sideways" in check(heavy, held_at=[1, 5, 13]).summary
    )
    assert "Nothing holds joint 2" in check(triangle(loads=[load(2, y=-10)]), held_at=[0]).summary
