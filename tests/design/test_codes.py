"""Each code by its own clauses, and the conditions of supports and loads."""

from dataclasses import replace

import numpy as np
import pytest
from designs import EN, GRAVITY, US, checked, chs, designed, layout, rhs, round_bar, timber
from formulas import check_formulas
from models import X, Y, bar, held, load, rod, triangle
from pytest import approx
from test_published_members import INCH, KIP, american, used

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.design.code_combinations import code_combinations
from trusswb.design.codes import nds
from trusswb.design.codes.aisc_angles import principal_of
from trusswb.design.codes.member import NDS, Ends, Member, Rule
from trusswb.design.load_patterns import with_patterns
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section

FOOT, POUND = 12 * INCH, KIP / 1000
FORKS = [{"node": 0, "twist": True}, {"node": 1, "twist": True}]


def strength(member, feet, sense=-1, **more):
    """φMn in kip-ft, of a simple span under a slight even load."""
    data = rod(feet * FOOT, [held(0, X, Y), held(1, Y)], [{"bar": 0, "line": [0, sense * 0.01, 0]}])
    checks = checked(data | {"sideways": FORKS} | more, member, rule=US)
    assert check_formulas(checks.working(0)) > 0
    return 0.01 * (feet * FOOT) ** 2 / 8 / checks.basis.ratios[0][3].max() / (KIP * FOOT)


def test_aisc_design_examples_in_bending():
    assert strength(american("HSS8x8x3/16"), 21) == approx(45.3, rel=0.01)  # F.8B
    assert strength(american("WT5x6"), 6, sideways_bars=[0]) == approx(7.32, rel=0.02)  # F.10
    assert strength(american("WT7x11"), 6, 1, sideways_bars=[0]) == approx(8.63, rel=0.02)  # by hand, stem pushed
    assert strength(american("L4x4x1/4"), 6) == approx(3.69, rel=0.02)  # F.11A


def test_cb_of_a_beam_that_is_braced_at_its_middle():
    """Design Example F.1-3B: 288 kip-ft."""
    data = {"nodes": [[17.5 * FOOT * at, 0] for at in range(3)], "bars": [bar(0, 1), bar(1, 2)], "joints": "continuous"}
    data |= {"supports": [held(0, X, Y), held(2, Y)], "sideways": [{"node": at, "twist": True} for at in range(3)]}
    data["loads"] = [{"bar": at, "line": [0, -10, 0]} for at in (0, 1)]
    checks = checked(data, american("W18x50"), rule=US)
    assert 10 * (35 * FOOT) ** 2 / 8 / checks.max_utilisation / (KIP * FOOT) == approx(288, rel=0.02)


@pytest.mark.parametrize("per_length, expected", [(35, 0.72), (57, 1.18)])
def test_an_angle_by_f10(per_length, expected):
    data = rod(1200, [held(0, X, Y), held(1, Y)], [{"bar": 0, "line": [0, -1.6 * per_length, 0]}])
    checks = checked(data, replace(american("L5x5x1/2"), yield_strength=250), rule=US)
    assert checks.max_utilisation == approx(expected, abs=0.02)


def test_stainless_steel_has_its_own_code():
    """By hand, 288.5 kN."""
    tube = Member(Section(sections.ROUND_TUBE, 159, thickness=4), 200e3, 220, 520, is_stainless=True)
    assert 1 / used(EN, tube, -1e3, 3500) == approx(288.5, rel=2e-3)
    assert (
        checked(triangle(), tube).summary.endswith("(EN 1993-1-4).") and not checked(triangle(), tube, rule=US).passed
    )


def lumber(depth, grade="Spruce-pine-fir No. 1/No. 2"):
    return timber(1.5 * INCH, depth * INCH, grade)


def test_a_two_by_four_by_the_nds():
    """By hand: 3013 lb in compression and 6124 lb in tension."""
    assert 1 / used(EN, lumber(3.5), -POUND, 4 * FOOT, time_effect=0.8) == approx(3013, rel=1e-3)
    assert 1 / used(EN, lumber(3.5), POUND, 4 * FOOT, time_effect=0.8) == approx(6124, rel=1e-3)
    assert used(EN, lumber(3.5), -1, 6.5 * FOOT) == approx(52 / 50)


def test_a_stud_under_wind_by_the_nds():
    """The stud of example E1.7, in southern pine No. 2 and with strength-level loads, worked here by 3.9.2."""
    fc, fb, critical = 2240 / 8.25, 160 * 81 / 8 * 12 / 7.5625, 0.822 * 510e3 * 1.76 * 0.85 / (108 / 5.5) ** 2
    half = (1 + critical / (1400 * 2.16)) / 1.6
    column = half - (half**2 - critical / (1400 * 2.16) / 0.8) ** 0.5
    expected = (fc / (column * 1400 * 2.16)) ** 2 + fb / (1000 * 2.54 * 0.85 * (1 - fc / critical))
    stud, moment = lumber(5.5, "Southern pine No. 2"), 160 * 81 / 8 * POUND * FOOT
    assert used(EN, stud, -2240 * POUND, 9 * FOOT, 10, moment, time_effect=1.0) == approx(expected, rel=2e-3)


def test_the_time_effect_follows_the_load_that_leads():
    kinds = {"D": "Permanent", "S": "Snow", "W": "Wind", "L": "Storage"}
    rows = {"D": 1.4}, {"D": 1.2, "S": 1.6, "W": 0.5}, {"D": 1.2, "W": 1, "S": 0.5}, {"D": 1.2, "L": 1.6, "S": 0.5}
    assert [nds.time_effect(each, kinds, 3) for each in rows] == [0.6, 0.8, 1.0, 0.7]


def combined(data, kinds, code="EN 1990"):
    made = code_combinations(code, kinds)
    data = data | {"loads": [*data["loads"], {"gravity": GRAVITY, "case": "G"}]}
    purposes = {
        "strength_only": tuple(each.name for each in made if each.is_strength),
        "deflection_only": tuple(each.name for each in made if not each.is_strength),
        "durations": {each.name: each.duration for each in made},
        "kinds": kinds,
    }
    return data | {"combinations": {each.name: each.factors for each in made}}, purposes


def test_no_code_stands_in_for_another_in_silence():
    with pytest.raises(core.ModelError, match="DesignRule must be one of"):
        Rule("EN 1993")
    brass = Member(chs(60.3, 4).section, 100e3, 200, density=8500)
    assert "Yield and Euler stands in" in checked(triangle(loads=[load(2, y=-100)]), brass).summary
    data, purposes = combined(triangle(loads=[load(2, y=-500, case="S")]), {"G": "Permanent", "S": "Snow"}, "ASCE 7-16")
    assert "ASCE 7, but EN 1995-1-1" in checked(data, timber(120, 120), **purposes).summary
    checks = checked(data, timber(3.5 * INCH, 5.5 * INCH, "Hem-fir No. 2"), rule=Rule(NDS), **purposes)
    assert "mixed" not in checks.summary and check_formulas(checks.working(0)) > 5


def test_a_welded_aluminium_box_truss():
    """With all of it softened, OpenSees gives 0.79 of its capacity; under 1.5 times that load it must fail."""
    ring = [(0, 0), (240, 0), (240, 240), (0, 240)]
    nodes = [[8000 * at / 24, y, z] for at in range(25) for y, z in ring]
    chords = [bar(at, at + 4) for at in range(96)]
    rings = [bar(4 * at + side, 4 * at + (side + 1) % 4) for at in range(25) for side in range(4)]
    laces = [
        bar(4 * at + (side + at % 2) % 4, 4 * at + 4 + (side + 1 - at % 2) % 4) for at in range(24) for side in range(4)
    ]
    tubes = [
        Member(Section(sections.ROUND_TUBE, size, thickness=2), 70e3, 250, 290, density=2700, ends=Ends(is_welded=True))
        for size in (50, 20)
    ]

    def checks(force):
        data = {"joints": "rigid", "nodes": nodes, "bars": chords + rings + laces, "down": [0, 0, -1]}
        data["supports"] = [held(0, X, Y, [0, 0, 1]), *(held(at, Y, [0, 0, 1]) for at in (1, 96, 97))]
        data["loads"] = [
            {"gravity": [0, 0, -1.35 * 9810]},
            *(load(4 * at + side, z=-1.5 * force) for at in range(1, 24) for side in (0, 1)),
        ]
        return checked(data, tubes, [0] * 96 + [1] * 196)

    assert checks(165).passed and checks(1.5 * 165).failed


def scissors(*right):
    nodes = [[0, 0], [2500, 1300], [5000, 2600], [7500, 1300], [10000, 0], [5000, 1700]]
    pairs = [(0, 1), (1, 2), (2, 3), (3, 4), (1, 5), (3, 5), (2, 5), (0, 5), (5, 4)]
    data = {
        "joints": "continuous",
        "nodes": nodes,
        "bars": [bar(*each) for each in pairs],
        "sideways": [{"node": at} for at in range(6)],
    }
    data |= {"supports": [held(0, X, Y), held(4, *right)], "loads": [load(at, y=-9e3, case="S") for at in (1, 2, 3)]}
    return combined(data, {"G": "Permanent", "S": "Snow"})


def test_supports_that_must_take_a_thrust():
    (data, purposes), tubes, of_bar = scissors(X, Y), [chs(60.3, 3.2), chs(88.9, 3.2)], [0] * 7 + [1] * 2
    checks = checked(data, tubes, of_bar, confirmed=("connections",), **purposes)
    thrust = max(each.reaction[0, 0] for each in checks.basis.strength)
    assert list(checks.conditions) == ["thrust"] and f"{thrust / 1000:.3g} kN" in checks.summary
    assert checked(scissors(Y)[0], tubes, of_bar, **purposes).failed
    for figure, is_asked in ((None, False), (thrust / 1.04, False), (thrust / 1.06, True)):
        vouched = {"confirmed": ("connections", "thrust"), "confirmed_up_to": {"thrust": figure} if figure else {}}
        again = checked(data, tubes, of_bar, **vouched, **purposes)
        assert bool(again.conditions) == is_asked and any(
            "thrust of up to" in each and "1.5 S" in each for each in again.assumptions
        )


@pytest.mark.parametrize("tie, is_doubted", [(rhs(100, 100, 5), True), (rhs(300, 200, 8), False)])
def test_a_bowstring_with_the_crowd_on_half_its_span(tie, is_doubted):
    """OpenSees gives 1.54 and 0.32 of the capacity."""
    nodes = [[3000 * at, 0] for at in range(9)] + [[3000 * at, 3600 * at * (8 - at) / 16] for at in range(1, 8)]
    top = [0, *range(9, 16), 8]
    bars = (
        [bar(at, at + 1) for at in range(8)]
        + [bar(*top[at : at + 2]) for at in range(8)]
        + [bar(at, at + 8, behaviour="tension") for at in range(1, 8)]
    )
    data = {
        "joints": "rigid",
        "nodes": nodes,
        "bars": bars,
        "supports": [held(0, X, Y), held(8, Y)],
        "sideways": [{"node": at} for at in range(16)],
    }
    data["loads"] = [load(at, y=-force, case=case) for at in range(1, 8) for force, case in ((3e3, "G"), (18e3, "Q"))]
    data, purposes = combined(data, {"G": "Permanent", "Q": "Imposed"})
    model, design = designed(
        data,
        [tie, rhs(120, 120, 5), round_bar(24)],
        [0] * 8 + [1] * 8 + [2] * 7,
        confirmed=("connections", "joints"),
        **purposes,
    )
    assert list(Checks(core.solve(model), design).conditions) == ["load pattern"] * is_doubted
    model, design = with_patterns(model, design)
    checks = Checks(core.solve(model), design)
    assert checks.failed == is_doubted and not checks.conditions


def test_a_counterweight_need_not_be_as_heavy_as_what_it_balances():
    """The post takes 1.35 − 1.0 times 10 kN over 3 m, which is twice what it holds."""
    data = {
        "joints": "rigid",
        "nodes": [[0, 0], [0, 1000], [-3000, 1000], [3000, 1000]],
        "bars": [bar(0, 1), bar(1, 2), bar(1, 3)],
    }
    data |= {
        "supports": [held(0, X, Y) | {"fixed_rotation": np.eye(3).tolist()}],
        "loads": [load(at, y=-1e4, case="G") for at in (2, 3)],
    }
    data, purposes = combined(data, {"G": "Permanent"})
    checks = checked(
        data, [chs(76.1, 3), rhs(200, 100, 6)], [0, 1, 1], confirmed=("connections", "joints", "sideways"), **purposes
    )
    assert list(checks.conditions) == ["load pattern"]


def test_an_ordinary_roof_meets_neither():
    data, of_bar = layout("Fink", 9000, 2250, 4, 8e3)
    data["loads"] = [each | {"case": "S"} for each in data["loads"]]
    data, purposes = combined(data, {"G": "Permanent", "S": "Snow"})
    checks = checked(data, [chs(60.3, 3.2), chs(42.4, 2.6), chs(26.9, 2.6)], of_bar, **purposes)
    assert checks.passed and checks.max_utilisation > 0.4 and not {"thrust", "load pattern"} & set(checks.conditions)


def test_an_angle_about_its_principal_axes():
    """Design Example F.11C: L4×4×¼ of A36 over 6 ft, with Cb 1.14. Mn is 79.4 kip-in about w, and 42.0 about z."""
    data = rod(6 * FOOT, [held(0, X, Y), held(1, Y)], [{"bar": 0, "line": [0, -0.01, 0]}, load(1, -1, 0)])
    lines = checked(data | {"sideways": FORKS}, american("L4x4x1/4", 36, 58), rule=US).working(0)
    found = {line.formula: line.value / (KIP * INCH) for line in lines}
    assert check_formulas(lines) and 0.95 < found["Mn,w"] / 79.4 < 1.02 and 0.95 < found["Mn,z"] / 42.0 < 1.02


def test_the_asymmetry_of_unequal_angles_is_that_of_the_commentary():
    """Table C-F10.1, in inches."""
    found = [principal_of(american(name).section).asymmetry / INCH for name in ("L6x4x1/2", "L5x3x3/8", "L4x4x1/4")]
    assert found == approx([3.14, 2.99, 0], abs=0.06)
