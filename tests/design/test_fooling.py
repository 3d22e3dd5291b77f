"""Designs that would fall down do not pass, and their sound twins do. Each truth is worked by hand."""

import re
from dataclasses import replace
from math import pi

import numpy as np
import pytest
from designs import EN, GRAVITY, US, checked, chs, factored, joints_at, layout, rhs, round_bar, steel, timber
from frames import clamp
from models import X, Y, Z, bar, held, load, rod, triangle
from pytest import approx

from trusswb.design.code_combinations import code_combinations
from trusswb.design.codes import member as rules
from trusswb.design.codes.member import Ends, Member, Rule
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section

SPAN = [held(0, X, Y, Z), held(1, Y)]
ALUMINIUM = Member(Section(sections.ROUND_TUBE, 50, thickness=3), 70e3, 250, 290, density=2700)
IPE_200 = steel(Section(sections.I_SECTION, 0, 200, 100, 5.6, 8.5, name="IPE200", root_radius=12))


def beam(length, per_length, pull=0.0):
    return rod(length, SPAN, [{"bar": 0, "line": [0, -per_length, 0]}, load(1, x=pull)])


@pytest.mark.parametrize(
    "member, rule, kilonewtons",
    [(chs(88.9, 4), EN, 139.2), (chs(88.9, 4), US, 102.3), (timber(47, 100), EN, 5.17), (ALUMINIUM, EN, 34.9)],
)
def test_shear_resistances(member, rule, kilonewtons):
    data = rod(2000, SPAN, [{"bar": 0, "force": [0, -1000, 0], "at": 0.001}])
    checks = checked(data, member, rule=rule, durations={"Main": "Medium"})
    assert checks.mode[0] == "Shear" and 0.999 / checks.utilisation[0] == approx(kilonewtons, rel=0.003)


def test_high_shear_weakens_bending_only_where_they_act_together():
    tube, shear = chs(88.9, 4), 0.9 * 139.2e3
    plastic = 355 * tube.section.figures.plastic_along
    arm = 0.5 * plastic / shear
    point = checked(rod(2000, SPAN, [{"bar": 0, "force": [0, -shear / (1 - arm / 2000), 0], "at": arm / 2000}]), tube)
    assert point.utilisation[0] == approx(0.5 / (1 - 0.8**2), rel=0.01)
    length = 4 * 0.8 * plastic / (0.7 * 139.2e3)
    assert checked(beam(length, 1.4 * 139.2e3 / length), tube).utilisation[0] == approx(0.8, rel=0.01)


def test_wheels_bend_the_chord_that_they_run_on():
    data, _ = layout("Warren", 12000, 1500, 4, 0)
    traffic = {"lane": joints_at(data, 0), "direction": [0, -1, 0], "axles": [20e3]}
    through_a_deck, on_bars = (
        checked(data | {"traffic": traffic | {"on_bars": on}}, chs(76.1, 4)) for on in (False, True)
    )
    assert through_a_deck.passed and on_bars.failed and on_bars.moment.max() == approx(20e3 * 3000 / 4)


@pytest.mark.parametrize("cuts", [(), (1000, 2500)])
def test_sag_between_joints_is_deflection(cuts):
    places = [0, *cuts, 4000]
    data = {
        "nodes": [[x, 0] for x in places],
        "bars": [bar(at + 1, at) if at % 2 else bar(at, at + 1) for at in range(len(cuts) + 1)],
    }
    data |= {
        "supports": [held(0, X, Y), held(len(cuts) + 1, Y)],
        "loads": [{"bar": at, "line": [0, -1, 0]} for at in range(len(cuts) + 1)],
    }
    checks = checked(data, chs(76.1, 4), rule=replace(EN, deflection_limit=16))
    assert (
        checks.deflection == approx(5 * 4000**4 / (384 * 210e3 * chs(76.1, 4).section.figures.along)) and checks.failed
    )


def test_timber_creeps_under_part_of_its_variable_load():
    data = rod(4000, SPAN, [{"bar": 0, "line": [0, -0.5, 0], "case": case} for case in "GQ"]) | {
        "combinations": {"All": {"G": 1, "Q": 1}}
    }
    each = 5 * 0.5 * 4000**4 / (384 * 11000 * 47 * 200**3 / 12)
    for kind, lasting in (("Imposed", 0.3), ("Storage", 0.8), ("Wind", 0)):
        assert checked(data, timber(47, 200), kinds={"G": "Permanent", "Q": kind}).deflection == approx(
            each * (2 + 0.6 * (1 + lasting))
        )


def braced_column(force):
    nodes = [[0, 0, 0], [0, 3000, 0], [0, 6000, 0], [3000, 3000, 0]]
    supports = [held(0, X, Y, Z), held(2, X, Z), held(3, X, Y, Z)]
    return {
        "nodes": nodes,
        "bars": [bar(0, 1), bar(1, 2), bar(1, 3)],
        "supports": supports,
        "loads": [load(2, y=-force)],
    }


def test_a_brace_needs_strength_for_one_percent():
    thin, stout = (
        checked(braced_column(785e3), [chs(168.3, 8), brace], [0, 0, 1]) for brace in (chs(21.3, 2.3), chs(42.4, 3.2))
    )
    euler = pi**2 * 210e3 * chs(21.3, 2.3).section.figures.least / 3000**2
    assert thin.mode[2] == "Bracing" and 1 < thin.utilisation[2] * euler / 7850 < 1.06 and stout.passed
    assert stout.restraint_forces[1] == approx(7850)


def test_a_weak_bar_behind_a_brace_is_found():
    data = braced_column(785e3)
    data["nodes"] += [[6000, 1000, 0], [6000, 5000, 0]]
    data |= {
        "bars": [*data["bars"], bar(3, 4), bar(3, 5)],
        "supports": [*data["supports"][:2], held(4, X, Y, Z), held(5, X, Y, Z)],
    }
    assert checked(data, [chs(168.3, 8), chs(60.3, 4), chs(21.3, 2.3)], [0, 0, 1, 2, 2]).fails.tolist() == [
        0,
        0,
        0,
        1,
        1,
    ]


def underslung(rise):
    nodes = [[0, 0, 0], [3000, rise, 0], [6000, 0, 0], [3000, -600, 0]]
    bars = [bar(0, 1), bar(1, 2), bar(1, 3), bar(0, 3), bar(3, 2)]
    return {
        "nodes": nodes,
        "bars": bars,
        "supports": [held(0, X, Y, Z), held(2, Y)],
        "loads": [load(1, y=-5000)],
        "sideways": [{"node": 1}],
    }


@pytest.mark.parametrize("joints", ["pinned", "continuous", "rigid"])
def test_a_post_under_a_straight_beam_swings_out(joints):
    def verdict(data):
        return checked(data | {"joints": joints}, [rhs(100, 100, 5), round_bar(16)], [0, 0, 0, 1, 1])

    assert re.search("Fails as a whole.*sideways.*joint 3", verdict(underslung(0)).summary)
    assert verdict(underslung(0) | {"sideways": [{"node": 1}, {"node": 3}]}).passed
    assert verdict(underslung(0) | {"loads": [load(3, y=-5000)]}).passed
    assert verdict(underslung(0) | {"sideways": [{"node": 1, "twist": True}]}).passed == (joints == "rigid")
    assert verdict(underslung(200)).passed


def test_a_spacing_holds_no_joint_inside_the_web():
    nodes = [[0, 0], [0, 4000], [2000, 0], [2000, 4000], [0, 2000]]
    nodes += [[4000, 0], [4000, 4000], [2000, 2000]]
    pairs = [(0, 4), (4, 1), (2, 7), (7, 3), (5, 6), (0, 2), (2, 5), (1, 3), (3, 6), (4, 2), (4, 3), (7, 5), (7, 6)]
    data = {
        "nodes": nodes,
        "bars": [bar(*each) for each in pairs],
        "supports": [held(0, X, Y), held(5, Y)],
        "loads": [load(3, y=-1e4)],
    }
    tube = chs(60.3, 4)
    over_its_height = pi**2 * 210e3 * tube.section.figures.least / 4000**2

    def passes(thrust):
        """The post 2–7–3 takes half of the load or more, and the diagonals that end on joint 7 hold it a little."""
        return checked(data | {"sideways_spacing": 1000, "loads": [load(3, y=-thrust)]}, tube).passed

    held_at_7 = data | {"sideways": [{"node": at} for at in range(8)], "loads": [load(3, y=-3 * over_its_height)]}
    assert passes(over_its_height / 2) and not passes(3 * over_its_height) and checked(held_at_7, tube).passed


def half_through(joints, **restraint):
    data, of_bar = layout("Pratt", 16000, 1600, 8, 45e3, "BottomChord")
    return data | {"joints": joints, "sideways": [{"node": at, **restraint} for at in joints_at(data, 0)]}, of_bar


def test_a_welded_half_through_girder_stands_on_its_u_frames():
    tubes = [rhs(120, 120, 6), rhs(120, 120, 6), rhs(80, 80, 5)]
    assert checked(*half_through("rigid", twist=True)[:1], tubes, half_through("rigid")[1]).passed
    for joints, restraint in (("rigid", {}), ("pinned", {"twist": True})):
        data, of_bar = half_through(joints, **restraint)
        assert checked(data, tubes, of_bar).failed
    flats = [*tubes[:2], steel(Section(sections.FLAT_BAR, 0, 150, 15))]
    assert checked(*half_through("rigid", twist=True)[:1], flats, of_bar).failed


def test_a_chord_on_springs_buckles_as_on_an_elastic_bed():
    """Ncr = 2·√(k·EI/L), by Engesser."""
    count, chord = 16, chs(114.3, 5)
    data = {
        "nodes": [[1000 * at, 0] for at in range(count + 1)] + [[0, 1000]],
        "bars": [bar(at, at + 1) for at in range(count)] + [bar(0, count + 1)],
    }
    data |= {
        "supports": [
            held(0, X, Y),
            held(count + 1, X, Y),
            held(count, Y),
            *(held(at, springs=[0, 1e5, 0]) for at in range(1, count)),
        ]
    }
    data |= {"loads": [load(count, x=-100e3)], "sideways": [{"node": at, "stiffness": 100} for at in range(1, count)]}
    critical = 2 * (0.1 * 210e3 * chord.section.figures.least) ** 0.5
    for joints in ("pinned", "continuous"):
        checks = checked(data | {"joints": joints}, chord)
        assert checks.buckling.first * 100e3 == approx(critical, rel=0.03)
        squash = 355 * chord.section.figures.area
        phi = (1 + 0.21 * ((squash / critical) ** 0.5 - 0.2) + squash / critical) / 2
        resistance = squash / (phi + (phi**2 - squash / critical) ** 0.5)  # EN 1993-1-1 (6.49), curve a
        assert checks.utilisation[8] == approx(100e3 / resistance, rel=0.03)


def test_an_open_section_has_no_tube_s_torsion():
    data = {"joints": "rigid", "nodes": [[0, 0, 0], [2000, 0, 0], [2000, 0, 500]], "bars": [bar(0, 1), bar(1, 2)]}
    data |= {"supports": [clamp(0)], "loads": [load(2, y=-100)]}
    twist = 100 * 500**2 * 2000 / (81e3 * (2 * 100 * 8.5**3 + 183 * 5.6**3) / 3)
    twist += 100 * 2000**3 / (3 * 210e3 * 1.42e6)  # it stands in the plane that it is drawn in
    assert (
        checked(data, IPE_200).deflection == approx(twist, rel=0.01)
        and checked(data, rhs(200, 100, 5)).deflection < 0.35
    )


@pytest.mark.parametrize("pieces", [1, 3])
def test_a_flagpole_is_checked_on_its_second_order_moment(pieces):
    tube, thrust = chs(114.3, 5), 40e3
    data = {
        "joints": "rigid",
        "nodes": [[0, 4000 * at / pieces] for at in range(pieces + 1)],
        "bars": [bar(at, at + 1) for at in range(pieces)],
    }
    data |= {"supports": [clamp(0)], "loads": [load(pieces, 1000, -thrust)]}
    k = (thrust / (210e3 * tube.section.figures.least)) ** 0.5
    assert checked(data, tube).moment.max() == approx((1000 + thrust * pi / 500) * np.tan(k * 4000) / k, rel=0.005)
    assert "as a whole" in checked(data | {"loads": [load(pieces, y=-90e3)]}, tube).summary


def test_a_bearing_that_can_lift_must_hold_with_nine_tenths_of_the_weight():
    def roof(wind):
        data = triangle(
            loads=[load(2, y=-1000, case="G"), load(2, y=wind, case="W")],
            combinations={"A": {"G": 1.35}, "B": {"G": 1, "W": 1.5}},
        )
        return checked(
            data | {"supports": [held(0, X, Y), held(1, gap={"direction": [0, -1, 0], "clearance": 0})]}, chs(60.3, 4)
        )

    assert "Fails in equilibrium" in roof(630).summary and roof(590).passed
    names = [each.name for each in code_combinations("EN 1990", {"G": "Permanent", "W": "Wind"}, may_lift=True)]
    assert "EQU 0.9 G + 1.5 W" in names


def test_no_rule_is_used_outside_its_scope():
    strand, pull = round_bar(15, 1600, 1860), rod(5000, SPAN, [load(1, x=250e3)])
    checks = checked(pull, strand)
    assert checks.rules == ["EN 1993-1-11"] and checks.utilisation[0] == approx(250e3 * 1.5 / (1860 * pi / 4 * 225))
    aircraft, hollow = (
        replace(ALUMINIUM, yield_strength=500, tensile_strength=570),
        replace(timber(47, 100), section=rhs(100, 50, 5).section),
    )
    for member, rule, force in ((strand, US, 1e3), (strand, EN, -10), (aircraft, EN, 1e3), (hollow, EN, 1e3)):
        assert checked(rod(1000, SPAN, [load(1, x=force)]), member, rule=rule).unchecked.all()


def test_parts_of_one_action_take_one_factor_together_and_apart():
    def variable(kinds, *parts):
        found = code_combinations("EN 1990", {"G": "Permanent"} | kinds, parts)
        return {tuple(each.factors.get(case, 0) for case in "AB") for each in found if each.is_strength}

    together = {(0, 0), (1.5, 0), (0, 1.5), (1.5, 1.5)}
    assert variable({"A": "Imposed", "B": "Imposed"}) == variable({"A": "Snow", "B": "Snow"}, ("A", "B")) == together
    assert variable({"A": "Snow", "B": "Snow"}) == together - {(1.5, 1.5)}


@pytest.mark.parametrize("rule", [EN, US, Rule()])
def test_tension_flattens_a_long_rod(rule):
    area, weight = pi / 4 * 20**2, 7850e-12 * 9806.65 * pi / 4 * 20**2
    pull = 0.6 * 355 * area
    checks = checked(rod(12000, SPAN, [load(1, x=pull)]) | {"gravity": GRAVITY}, round_bar(20), rule=rule)
    stress = weight * 210e3 * pi / 64 * 20**4 / pull / (pi / 32 * 20**3)
    assert checks.passed and (rule != Rule() or checks.utilisation[0] == approx(1.5 * (0.6 + stress / 355), rel=1e-3))


def test_a_class_4_tube_a_welded_aluminium_tie_and_a_pair_of_angles():
    thin = checked(rod(600, SPAN, [load(1, x=-500e3)]), chs(323.9, 3))
    assert thin.utilisation[0] == approx(500e3 / (355 * pi * 320.9 * 3 * (90 * 235 / 355 * 3 / 323.9) ** 0.5), rel=1e-3)
    tie = checked(
        rod(2000, SPAN, [load(1, x=60e3)]) | {"gravity": GRAVITY}, replace(ALUMINIUM, ends=Ends(is_welded=True))
    )
    assert tie.utilisation[0] == approx(60e3 * 1.25 / (185 * pi * 47 * 3))
    pair = Section(sections.DOUBLE_ANGLE, 0, 60, 60, 6, root_radius=8, toe_radius=4, gap=10)
    assert (pair.figures.area, pair.figures.along, pair.figures.across) == approx(
        (1382, 45.6e4, 45.6e4 + 1382 * 21.9**2), rel=0.005
    )
    slenderness = 2000 / 18.2 / 93.9
    phi = (1 + 0.34 * (slenderness - 0.2) + slenderness**2) / 2
    expected = 100e3 * (phi + (phi**2 - slenderness**2) ** 0.5) / (1382 * 235)
    assert checked(rod(2000, SPAN, [load(1, x=-100e3)]), steel(pair, 235, 360)).utilisation[0] == approx(
        expected, rel=0.01
    )


def test_a_given_net_area_keeps_its_loss_when_the_section_changes():
    holed = replace(chs(88.9, 4), ends=Ends(net_area=chs(88.9, 4).section.figures.area - 150), curve="a0")
    smaller = holed.with_section(rhs(50, 50, 3).section)
    assert smaller.net_area() == approx(smaller.section.figures.area - 150) and smaller.curve == ""


class TestConditions:
    ROOF = layout("Warren", 12000, 1500, 4, 30e3)[0]

    def test_a_sound_truss_has_none(self):
        assert list(checked(factored(self.ROOF), chs(88.9, 4)).conditions) == ["sideways"]
        checks = checked(factored(self.ROOF) | {"sideways": [{"node": at} for at in (1, 3, 5, 7)]}, chs(88.9, 4))
        assert checks.conditions == {} and checks.summary == "Passes (EN 1993-1-1)."

    def test_loads_without_factors(self):
        data, tie = rod(2000, SPAN, [load(1, x=80e3)]), round_bar(20)
        checks = checked(data, tie)
        assert checks.passed and checks.summary.startswith("Passes if") and "108%" in checks.conditions["load factors"]
        assert (
            not checked(data, tie, confirmed=("load factors",)).conditions
            and not checked(data, round_bar(24)).conditions
        )
        assert not checked(data, round_bar(22), rule=Rule()).conditions

    def test_no_self_weight(self):
        data = factored(beam(9000, 0.55)) | {"gravity": [0, 0, 0]}
        assert (
            list(checked(data, chs(76.1, 3.2)).conditions) == ["self weight"]
            and not checked(data, chs(88.9, 4)).conditions
        )

    @pytest.mark.parametrize("typed", [{}, {"sideways_spacing": 3000}])
    def test_a_chord_that_no_load_suggests_is_held(self, typed):
        data, _ = layout("Warren", 12000, 1500, 4, 30e3, "BottomChord")
        assert list(checked(factored(data) | typed, chs(88.9, 4)).conditions) == ["sideways"]
        assert not checked(factored(data) | {"sideways": [{"node": at} for at in range(9)]}, chs(88.9, 4)).conditions

    @pytest.mark.parametrize("pieces", [1, 2])
    @pytest.mark.parametrize("thrust, expected", [(70e3, ["sideways"]), (15e3, [])])
    def test_a_load_on_a_mast_does_not_hold_it(self, pieces, thrust, expected):
        """About its weak axis it buckles at π²·210000·1.42e6/8000² = 46 kN."""
        data = {
            "nodes": [[0, 4000 * at / pieces, 0] for at in range(pieces + 1)],
            "bars": [bar(at, at + 1) for at in range(pieces)],
            "joints": "rigid",
            "supports": [clamp(0)],
            "loads": [load(pieces, x=500, y=-thrust), load(1, x=500)],
        }
        checks = checked(factored(data), IPE_200)
        assert checks.passed and list(checks.conditions) == expected

    def test_a_support_that_must_hold_down(self):
        checks = checked(factored(triangle(loads=[load(2, x=16e3)])) | {"sideways": [{"node": 2}]}, chs(88.9, 4))
        assert (
            list(checks.conditions) == ["holding down"]
            and "joint 0" in checks.summary
            and "lifts off" in checks.summary
        )
        weight = 7850e-9 * 9.80665 * pi * 84.9 * 4 * 9000
        assert f"{(6000 - 1.5 * weight) / 1000:.3g} kN" in checks.summary

    def test_aluminium_that_may_be_welded(self):
        assert list(checked(factored(rod(2000, SPAN, [load(1, x=80e3)])), ALUMINIUM).conditions) == ["welds"]
        assert not checked(factored(rod(2000, SPAN, [load(1, x=50e3)])), ALUMINIUM).conditions

    def test_pins_between_stocky_members(self):
        data, _ = layout("Warren", 3200, 600, 4, 280e3)
        flat = steel(Section(sections.FLAT_BAR, 0, 200, 30), 235, 360)
        assert (
            0.8 < checked(factored(data), flat).max_utilisation < 1
            and "joints" in checked(factored(data), flat).conditions
        )

    def test_two_doubts_that_decide_only_together(self):
        checks = checked(beam(9000, 0.35), chs(76.1, 3.2))
        assert set(checks.conditions) == {"load factors", "self weight"}


def test_every_formula_of_the_working_gives_its_value():
    from formulas import check_formulas

    shapes = [
        IPE_200,
        chs(88.9, 4),
        rhs(200, 100, 4),
        steel(Section(sections.ANGLE, 0, 100, 65, 7), ends=Ends(holes=1, hole_diameter=18)),
    ]
    members = [(each, rule) for each in shapes for rule in (EN, US, Rule(rules.EULER))] + [
        (timber(75, 200), EN),
        (ALUMINIUM, EN),
        (round_bar(30, 900, 1100), EN),
    ]
    counts = [
        check_formulas(checked(beam(2000, 1, pull), member, rule=rule).working(0))
        for member, rule in members
        for pull in (-8e3, 20e3)
    ]
    assert min(counts) >= 3
