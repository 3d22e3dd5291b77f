"""Member resistances against published examples and hand calculations from the clauses.

DE is the AISC Design Examples, and SB is Steel Buildings in Europe, Single-Storey, Part 5.
"""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from trusswb.design.code_combinations import code_combinations
from trusswb.design.codes import member as rules
from trusswb.design.codes.choice import ratios_of
from trusswb.design.codes.classes import effective_area
from trusswb.design.codes.elastic import critical_moment
from trusswb.design.codes.member import Demand, Ends, Member, Rule, Working
from trusswb.design.sections import section as sections
from trusswb.design.sections.catalogue import table_rows
from trusswb.design.sections.section import Section

INCH, KIP = 25.4, 4448.2216
KSI = KIP / INCH**2
EN, US = Rule(rules.EUROCODE), Rule(rules.AISC)
TABLE = {section.name: section for _, _, section in table_rows()}


def used(rule, member, force, length, across=None, moment=0.0, duration=0, time_effect=0.6):
    pull, push = max(force, 0), max(-force, 0)
    values = pull, push, push, moment, 0.0, length, across or length, True, duration
    found, gap = ratios_of(
        rule, member, Demand(*(np.array([value]) for value in values), time_effect=np.array([time_effect]))
    )
    assert gap[0] == ""
    return found.max()


def american(name, strength=50, ultimate=65, **ends):
    return Member(TABLE[name], 29000 * KSI, strength * KSI, ultimate * KSI, ends=Ends(**ends))


@pytest.mark.parametrize(
    "example, member, lengths, kips",
    [
        ("E.1D", american("W14x90"), (360, 180), 927),
        ("E.1E", american("W16x31"), (60, 60), 313),
        ("E.1E", american("W16x31"), (120, 120), 190),
        ("E.1E", american("W16x31"), (180, 180), 87.1),
        ("E.7", american("WT7x34"), (240, 240), 128),
        ("E.9", american("HSS12x10x3/8"), (192, 192), 556),
        ("E.10", american("HSS12x8x3/16"), (288, 288), 151),
        ("E.14A", american("L5x3x1/2"), (60, 60), 52.8),
        ("E.14A, centric", american("L5x3x1/2", connection=rules.CENTRIC), (60, 60), 89.1),
    ],
)
def test_aisc_design_examples_in_compression(example, member, lengths, kips):
    assert 1 / used(US, member, -KIP, *(INCH * each for each in lengths)) == approx(kips, rel=0.015)


def test_aisc_design_example_d2_an_angle_with_holes():
    member = american("L4x4x1/2", holes=1, hole_diameter=13 / 16 * INCH, bolts=4, pitch=3 * INCH)
    assert 1 / used(US, member, KIP, 1000) == approx(140, rel=0.01)


def test_sb_4_1_1_and_4_2_1_an_ipe_330_with_a_slender_web_and_with_holes():
    member = Member(TABLE["IPE330"], 210e3, 355, 510, ends=Ends(net_area=4661))
    assert effective_area(member, (235 / 355) ** 0.5)[0] == approx(6095, rel=0.002)
    assert 1 / used(EN, member, -1e3, 1936) == approx(1690, rel=0.005) and 1 / used(EN, member, 1e3, 1936) == approx(
        1711, rel=0.001
    )


def test_eccs_119_example_5_critical_moment():
    figures = TABLE["IPE500"].figures._replace(least=2142e4, torsion=88.57e4, warping=1236e9)
    thin = SimpleNamespace(
        figures=figures, height=0, thickest=0, shape=sections.I_SECTION
    )  # loaded at its shear centre
    demand = Demand(*np.zeros((5, 1)), np.array([3750.0]), np.array([3750.0]), np.array([False]), np.zeros(1))
    assert critical_moment(Member(thin, 210e3, 235), demand, "y", Working(), "")[0] == approx(895e6, rel=0.002)


@pytest.mark.parametrize("rule, ratio", [(EN, 0.869), (US, 0.994)])
def test_a_tube_in_compression_and_bending_by_hand(rule, ratio):
    tube = Section(sections.ROUND_TUBE, 88.9, thickness=4, finish=sections.HOT_FINISHED)
    assert used(rule, Member(tube, 210e3, 355), -1e5, 3000, moment=2.25e6) == approx(ratio, abs=0.001)


@pytest.mark.parametrize(
    "force, ends, kilonewtons",
    [(-1, Ends(), 98.3), (-1, Ends(rules.CENTRIC), 106.3), (1, Ends(holes=1, hole_diameter=18, pitch=45), 67.2)],
)
def test_an_angle_by_hand(force, ends, kilonewtons):
    assert 1 / used(EN, Member(TABLE["L60x60x6"], 210e3, 235, 360, ends=ends), 1e3 * force, 1000) == approx(
        kilonewtons, rel=0.003
    )


@pytest.mark.parametrize("rule, kilonewtons", [(EN, 63.5), (US, 63.6)])
def test_a_threaded_rod_by_hand(rule, kilonewtons):
    member = Member(Section(sections.ROUND_BAR, 20), 210e3, 235, 360, ends=Ends(is_threaded=True))
    assert 1 / used(rule, member, 1e3, 1000) == approx(kilonewtons, abs=0.1)


def test_timber_and_aluminium_by_hand():
    timber, rule = Member(Section(sections.FLAT_BAR, 0, 100, 47), 11e3, 0, timber="C24"), Rule(rules.BY_MATERIAL)
    assert [1 / used(rule, timber, force, 1000, duration=2) for force in (1e3, -1e3)] == approx([41.9, 31.1], abs=0.06)
    assert used(rule, timber, -2e4, 1000, moment=2.5e5, duration=2) == approx(0.794, abs=0.001)
    tube = Member(Section(sections.ROUND_TUBE, 50, thickness=3), 70e3, 250)
    assert 1 / used(rule, tube, -1e3, 1500) == approx(29.7, abs=0.06)
    assert used(rule, replace(tube, ends=Ends(is_welded=True)), 1e3, 1500) == approx(
        1e3 / (tube.section.figures.area * 0.48 * 250 / 1.25)
    )


@pytest.mark.parametrize("rule", [EN, US, Rule()])
def test_a_long_beam_tips_over_before_it_yields(rule):
    beam = Member(TABLE["IPE300"], 210e3, 235)
    assert used(rule, beam, 0, 10000, moment=5e7) > 1 > 0.7 > used(rule, beam, 0, 10000, 1000, moment=5e7)


def test_yield_falls_with_thickness():
    assert 1 / used(EN, Member(Section(sections.FLAT_BAR, 0, 100, 50), 210e3, 355), 5000, 1000) == approx(335)


def test_every_row_of_the_tables_agrees_with_its_dimensions():
    """With the published figures, which are rounded; a row without them, with a count of the points inside it."""
    for row, size, section in table_rows():
        figures = section.figures
        if row["area"]:
            published = [float(row["area"]) * size**2, float(row["major"]) * size**4, float(row["minor"]) * size**4]
            allowed = 0.002 if size == 1 else 0.07 if section.shape in (sections.ANGLE, sections.CHANNEL) else 0.03
            assert [figures.area, figures.along, figures.across] == approx(published, rel=allowed), row
        else:
            assert [figures.area, figures.along] == approx(by_strips(section), rel=0.04), row


def by_strips(section):
    """Area and second moment of the bare walls, in thin level strips."""
    h, b, t, flange = section.height, section.width, section.thickness, section.flange_thickness
    y = (np.arange(4000) + 0.5) * h / 4000
    edge, corner = np.minimum(y, h - y), (1 - np.pi / 4) * (section.root_radius**2 - 2 * section.toe_radius**2)
    if section.shape == sections.RECTANGULAR_TUBE:
        outer, inner = section.corner_radii()

        def chord(width, radius, inside):
            return (
                width - 2 * radius + 2 * np.sqrt(np.maximum(radius**2 - np.maximum(radius - inside, 0) ** 2, 0))
            ) * (inside > 0)

        width = chord(b, outer, edge) - chord(b - 2 * t, inner, edge - t)
    elif section.shape == sections.ANGLE:
        width = np.where(y < t, b + corner / t, t)
    else:
        width = np.where(
            edge < flange,
            b + (1 - np.pi / 4) * section.root_radius**2 / flange * (section.shape == sections.I_SECTION) * 2,
            t,
        )
    return [width.mean() * h, (width * (y - np.average(y, weights=width)) ** 2).mean() * h]


@pytest.mark.parametrize(
    "code, strength, service",
    [("EN 1990", (25.5, -8), (18, -2)), ("ASCE 7-16", (24.8, -3), None), ("ASCE 7-22", (20, -3), None)],
)
def test_code_combinations_by_hand(code, strength, service):
    values = {"G": 10, "S": 8, "W": -12}
    made = code_combinations(code, {"G": "Permanent", "S": "Snow", "W": "Wind"})
    for is_strength, expected in ((True, strength), (False, service)):
        totals = [
            sum(values[case] * factor for case, factor in each.factors.items())
            for each in made
            if each.is_strength == is_strength
        ]
        assert expected is None or (max(totals), min(totals)) == approx(expected)
