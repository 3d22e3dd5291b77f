"""Sections, design rules and continuous sizing against published figures."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest
from designs import checked
from models import X, bar, held, load, random_truss, rod, roof, ten_bars, triangle, twenty_five_bars
from pytest import approx
from scipy.optimize import linprog

from trusswb.core import Model, ModelError
from trusswb.design.checks import Checks
from trusswb.design.codes import member as rules
from trusswb.design.codes.member import Member, Rule
from trusswb.design.design import Design
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section
from trusswb.design.sizing import continuous

KSI, POUND = 6.894757293168, 0.45359237
TUBE = Section(sections.ROUND_TUBE, diameter=60, thickness=4, finish=sections.HOT_FINISHED)


@pytest.mark.parametrize(
    "section, area, inertia, perimeter",
    [
        (Section(sections.ROUND_BAR, diameter=20), 100 * pi, 2500 * pi, 20 * pi),
        (TUBE, pi * 4 * 56, pi / 64 * (60**4 - 52**4), 60 * pi),
        (
            Section(sections.RECTANGULAR_TUBE, 0, 60, 40, 5, finish=sections.SHARP),
            900,
            (60 * 40**3 - 50 * 30**3) / 12,
            200,
        ),
        (Section(sections.I_SECTION, 0, 200, 100, 6, 10), 3080, (20 * 100**3 + 180 * 6**3) / 12, 788),
        (Section(sections.CHANNEL, 0, 100, 50, 10, 10), 1800, (20 * 50**3 + 80 * 10**3) / 3 - 29000**2 / 1800, 380),
        # Ix = Iy = 196,389 and Ixy = 111,111 about the centroid, from its two rectangles.
        (Section(sections.ANGLE, 0, 50, 50, 10), 900, 1767500 / 9 - 1e6 / 9, 200),
    ],
)
def test_section_properties(section, area, inertia, perimeter):
    assert section.properties == approx((area, inertia, perimeter))


@pytest.mark.parametrize(
    "sizes, area, inertia", [((40, 20, 2), 2.14, 1.34), ((50, 30, 4), 5.35, 6.69), ((60, 40, 3), 5.41, 13.44)]
)
def test_cold_formed_tubes_match_the_en_10219_table(sizes, area, inertia):
    found = Section(sections.RECTANGULAR_TUBE, 0, *sizes).properties
    assert (found[0] / 1e2, found[1] / 1e4) == approx((area, inertia), abs=0.006)


def test_sloping_flanges_lower_the_weak_axis():
    flat, sloped = (Section(sections.I_SECTION, 0, 200, 90, 0.01, 11.3, slope).properties[1] for slope in (0, 0.14))
    assert flat - sloped == approx(0.14 * 90**4 / 48)


def test_impossible_sections_are_refused():
    with pytest.raises(ModelError, match="too thick"):
        Section(sections.ROUND_TUBE, diameter=20, thickness=11)


def strut(solve, rule, member, length, force=-1000.0, **more):
    results = solve(rod(length, loads=[load(1, force)], E=member.modulus, A=member.section.properties[0], **more))
    return Checks(results, Design(rule, [member], np.zeros(1, int)))


@pytest.mark.parametrize("curve, factor", [("a", 0.6656), ("b", 0.5970), ("c", 0.5399), ("", 0.6656)])
def test_eurocode_buckling_at_slenderness_one(solve, curve, factor):
    length = pi * sqrt(210e3 / 235) * TUBE.radius_of_gyration
    checks = strut(solve, Rule(rules.EUROCODE, gamma_m1=1.1), Member(TUBE, 210e3, 235, 0, 2, curve), length / 2)
    assert 1.1 * 1000 / checks.utilisation[0] / (235 * TUBE.properties[0]) == approx(factor, abs=5e-5)
    assert (checks.mode[0], checks.combination[0]) == ("Buckling", "Main")


@pytest.mark.parametrize("slenderness, stress", [(100, 21.7), (200, 0.9 * 0.877 * pi**2 * 29000 / 200**2)])
def test_aisc_design_stress_in_compression(solve, slenderness, stress):
    checks = strut(solve, Rule(rules.AISC), Member(TUBE, 29000 * KSI, 50 * KSI), slenderness * TUBE.radius_of_gyration)
    assert 1000 / checks.utilisation[0] / TUBE.properties[0] / KSI == approx(stress, abs=0.05)


@pytest.mark.parametrize(
    "rule, strength, limit",
    [
        (Rule(), 0, 355 / 1.5),
        (Rule(rules.EUROCODE), 0, 355),
        (Rule(rules.AISC), 0, 319.5),
        (Rule(rules.AISC), 400, 300),
    ],
)
def test_tension(solve, rule, strength, limit):
    checks = strut(solve, rule, Member(TUBE, 200e3, 355, strength), 1000, 300e3)
    assert (
        checks.utilisation[0] == approx(300e3 / TUBE.properties[0] / limit)
        and checks.summary == "Fails in 1 of 1 bars."
    )


@pytest.mark.parametrize(
    "rule, member, words",
    [
        (Rule(), Member(TUBE, 210e3, 0), "no yield strength"),
        (Rule(), Member(Section(sections.VALUES, area=500), 210e3, 235), "no second moment"),
        (Rule(rules.EUROCODE), Member(TUBE, 70e3, 235), "for steel"),
        (Rule(rules.EUROCODE), Member(replace(TUBE, thickness=0.2), 210e3, 235), "thin-walled"),
    ],
)
def test_what_cannot_be_checked_never_passes(solve, rule, member, words):
    checks = strut(solve, rule, member, 500)
    assert not checks.passed and np.isnan(checks.max_utilisation) and words in checks.summary


def test_a_joint_that_nothing_braces_does_not_shorten_the_buckling_length():
    data = {
        "nodes": [[at, 0, 0] for at in (0, 1000, 3000)],
        "bars": [bar(0, 1, A=700), bar(2, 1, A=700)],
        "supports": [held(0, X)],
        "loads": [load(2, -1e4)],
    }
    checks = checked(data, Member(TUBE, 210e3, 235), rule=Rule())
    assert checks.utilisation == approx([1.5e4 / (pi**2 * 210e3 * TUBE.properties[1] / 3000**2)] * 2)


def test_strength_and_deflection_use_their_own_combinations(solve):
    results = solve(triangle(combinations={"ULS": {"Main": 2}, "SLS": {"Main": 1}}))
    design = Design(
        Rule(deflection_limit=5), [Member(TUBE, 200e3, 355, length_factor=0.1)], np.zeros(3, int), ("ULS",), ("SLS",)
    )
    checks = Checks(results, design)
    assert checks.deflection == approx(np.hypot(6.3, 1.6)) and set(checks.combination) == {"ULS"}
    assert checks.summary == "Fails the deflection limit."


@pytest.mark.parametrize(
    "data, pounds", [(ten_bars(displacement=2), 5060.85), (ten_bars(), 1593.2), (twenty_five_bars(), 545.16)]
)
def test_the_classic_sizing_benchmarks(solve, data, pounds):
    model = Model.from_dict(data)
    sized = continuous.size_model(model)
    assert sized.mass / POUND == approx(pounds, rel=1e-4)
    envelope = solve(
        data | {"bars": [each | {"A": area} for each, area in zip(data["bars"], sized.areas, strict=True)]}
    ).envelope
    assert (envelope.stress.greatest <= 1.00001 * model.limits.tension).all()
    assert (-envelope.stress.least <= 1.00001 * model.limits.compression).all()
    assert max(np.abs(each.displacement).max() for each in envelope.members) <= 1.00001 * model.limits.displacement


@pytest.mark.parametrize("seed", range(5))
def test_sensitivities_match_differences(seed):
    problem = continuous._Problem(
        Model.from_dict(random_truss(seed) | {"limits": {"stress": 100, "displacement": 5}}), None
    )
    random = np.random.default_rng(seed)
    areas, way = random.uniform(100, 900, problem.count), random.normal(size=problem.count)
    difference = (problem.ratios(areas * np.exp(1e-6 * way)) - problem.ratios(areas * np.exp(-1e-6 * way))) / 2e-6
    np.testing.assert_allclose(problem.rates(areas) @ way, difference, atol=1e-5 * np.abs(difference).max())


def test_many_separate_areas_reach_the_least_volume_of_plastic_design(solve):
    """Under one load and a stress limit, the lightest elastic truss is the answer of a linear programme."""
    data = roof(4) | {"limits": {"stress": 1, "min_area": 0.01}}
    sized = continuous.size_model(Model.from_dict(data))
    results = solve(data | {"bars": [each | {"A": area} for each, area in zip(data["bars"], sized.areas, strict=True)]})
    balance = np.zeros((*results.nodes.shape, len(results.bars)))
    for at, (i, j) in enumerate(results.bars):
        balance[j, :, at] = (results.nodes[j] - results.nodes[i]) / results.length[at]
        balance[i, :, at] = -balance[j, :, at]
    free = np.setdiff1d(range(len(balance)), [support["node"] for support in data["supports"]])
    rows = balance[free].reshape(-1, len(results.bars))
    least = linprog(np.tile(results.length, 2), A_eq=np.hstack([rows, -rows]), b_eq=results.applied_load[free].ravel())
    assert np.abs(results.stress).max() < 1.0001 and sized.volume == approx(least.fun, rel=0.005)
