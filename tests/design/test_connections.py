"""Connections against published values and hand calculations from the clauses."""

import itertools
from dataclasses import replace
from math import pi

import numpy as np
import pytest
from designs import EN, US, checked, chs, designed, factored, layout, rhs, round_bar, steel, timber
from formulas import check_formulas
from models import X, Y, Z, bar, held, load, triangle
from pytest import approx

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.design.codes.joints.aisc import Aisc
from trusswb.design.codes.joints.code import Plate, Spacing
from trusswb.design.codes.joints.en1993_1_8 import Eurocode
from trusswb.design.connections import connection as kinds
from trusswb.design.connections import timber_plates
from trusswb.design.connections import tube_modes as modes
from trusswb.design.connections.connection import BOLT_GRADES, BOLT_SIZES, INCH, KSI, Connection
from trusswb.design.connections.gusset import whitmore_width
from trusswb.design.connections.tube import Tube
from trusswb.design.fabrication.kit import Kit
from trusswb.design.sections import section as sections
from trusswb.design.sections.catalogue import lightest_first, table_rows
from trusswb.design.sections.section import Section
from trusswb.design.sizing.coupled import Group
from trusswb.design.sizing.discrete import pick_sections
from trusswb.design.verdict.connections import all_joined

EUROCODE, AMERICAN = Eurocode(), Aisc()
KIP, ONE = KSI * INCH**2, np.ones(1)


def joint(chord, braces, angles, forces, rule=EN, thrust=0.0, gap=None, is_loaded=False):
    """A chord through joint 1, whose braces are pulled by those forces. Its left side has that thrust."""
    ways = [np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle)), 0]) for angle in angles]
    nodes = [[-500, 0, 0], [0, 0, 0], [500, 0, 0], *((1500 * way).tolist() for way in ways)]
    supports = [held(0, Y, Z), held(2, X, Y, Z)] + [held(1, Y)] * is_loaded
    supports += [held(3 + at, np.cross(way, Z).tolist()) for at, way in enumerate(ways)]
    loads = [
        load(0, x=thrust),
        *(load(3 + at, *(force * way)) for at, (force, way) in enumerate(zip(forces, ways, strict=True))),
    ]
    data = {
        "nodes": nodes,
        "bars": [bar(0, 1), bar(1, 2), *(bar(1, 3 + at) for at in range(len(ways)))],
        "supports": supports,
        "loads": loads,
    }
    connection = Connection(kinds.WELDED_TUBES, np.array([1]), gap)
    return checked(
        data | {"joints": "continuous"}, [chord, braces], [0, 0, *[1] * len(ways)], rule, connections=(connection,)
    )


def resistance(checks, force=1000.0):
    assert check_formulas(checks.joint_working(1)) > 2
    return force / checks.joint_utilisation[1] / 1000


CORUS = chs(219.1, 10, 275), chs(114.3, 5, 275)


@pytest.mark.parametrize("rule, kilonewtons", [(EN, 492.9), (US, 492.8)])
def test_the_round_k_joint_of_corus(rule, kilonewtons):
    checks = joint(*CORUS, (55, 125), (1000, -1000), rule, thrust=-1e5)
    assert resistance(checks) == approx(kilonewtons, rel=1e-3) and checks.joined[0].detail(1).startswith("K, gap 14 mm")


@pytest.mark.parametrize(
    "rule, is_x, kilonewtons", [(EN, False, 279.9), (EN, True, 234.3), (US, False, 277.6), (US, True, 231.1)]
)
def test_round_y_and_x_joints(rule, is_x, kilonewtons):
    thrust = 0.5 * 275 * CORUS[0].section.figures.area
    assert resistance(joint(*CORUS, (55,), (0.1,), rule, thrust, is_loaded=is_x), 0.1) == approx(kilonewtons, rel=1e-3)


def test_punching_and_moments_of_the_corus_joint():
    chord, brace, s = Tube.of(CORUS[:1]), Tube.of(CORUS[1:]), np.sin(np.radians([55]))
    assert modes.round_punching(EUROCODE, chord, brace, s).resistance == approx(772.8e3, rel=1e-3)
    moments = [each.value.item() for each in modes.round_moments(EUROCODE, chord, brace, s, ONE)]
    assert moments == approx([26.7e6, 17.9e6], rel=3e-3)  # punching, and the face

    class Unpunched(Eurocode):
        tubes = Eurocode.tubes._replace(shear=9)

    assert modes.round_moments(Unpunched(), chord, brace, s, ONE)[0].value == approx(32.1e6, rel=3e-3)


def test_the_gap_joint_of_ssab_and_its_eccentricity():
    chord, brace = (rhs(size, size, wall, 420, sections.COLD_FORMED) for size, wall in ((200, 8), (150, 6)))
    thrust = 0.548 * 420 * chord.section.figures.area
    checks = joint(chord, brace, (45, 135), (1000, -1000), thrust=thrust - 1414, gap=28)
    braced = checks.basis.once(all_joined)[0].welded.braced
    found = {mode.name: 0.9 * mode.resistance.min() / 1000 for mode in braced.k_modes}
    assert [found[name] for name in (modes.FACE, modes.CHORD_SHEAR, modes.BRACE, modes.PUNCHING)] == approx(
        [807.4, 1106, 1148, 1566], rel=2e-3
    )
    assert braced.eccentricity.item() == approx(20.1, abs=0.05)
    loaded = joint(chord, brace, (45, 135), (600e3, -600e3), gap=28)
    assert loaded.joint_utilisation[1] == approx(600 / 807.4, rel=2e-3) and loaded.mode[1] == "Eccentric joint"
    assert next(line.value for line in loaded.working(1) if line.formula == "My") == approx(17.0e6 / 2, rel=0.01)


def test_rectangular_joints_by_hand():
    chord, brace = rhs(150, 150, 8), rhs(90, 90, 5)
    thrust = 0.6 * 355 * chord.section.figures.area
    assert resistance(joint(chord, brace, (45,), (0.1,), thrust=thrust), 0.1) == approx(305.6, rel=1e-3)
    assert resistance(joint(chord, chord, (90,), (-0.1,)), 0.1) == approx(883.4, rel=1e-3)
    for rule, overlapped in ((EN, 381.3), (US, 375.7)):
        assert resistance(joint(chord, brace, (45, 135), (1000, -1000), rule, gap=-0.3 * 90 * 2**0.5)) == approx(
            overlapped, rel=1e-3
        )
    assert resistance(joint(chord, brace, (45, 135), (1000, -1000), US, thrust - 1414, 35)) == approx(468.6, rel=1e-3)
    assert modes.knee_factor(Tube.of([chord]), ONE * pi / 2) == approx(0.621, abs=1e-3)
    assert [
        EUROCODE.tube_weld(Tube.of([rhs(90, 90, 10, fy, fu=fu)])).value[0] / 10 for fy, fu in ((235, 360), (355, 490))
    ] == approx([0.92, 1.15], abs=0.005)


def test_an_unbalanced_brace_is_part_k_and_part_x():
    checks = joint(*CORUS, (55, 125), (2000, -1000), thrust=-1e5, is_loaded=True)
    assert checks.joint_utilisation[1] == approx(1 / 492.9 + 1 / (234.3 / 0.775), rel=2e-3) and checks.joined[0].detail(
        1
    ).startswith("K + X")


@pytest.mark.parametrize(
    "chord, brace, angles, gap, words",
    [
        (chs(88.9, 5), chs(114.3, 4), (90,), None, "wider than its chord"),
        (chs(219.1, 4), chs(60.3, 4), (90,), None, "too thin"),
        (chs(114.3, 5), chs(60.3, 4), (25,), None, "less than 30°"),
        (chs(114.3, 5), chs(60.3, 4), (45, 135), 3, "no room to weld"),
        (rhs(150, 150, 8), rhs(90, 90, 5), (45, 135), 15, "0.5·(1 − β)"),
        (rhs(150, 150, 8), rhs(90, 90, 5), (45, 135), -100, "overlap"),
        (chs(114.3, 5), rhs(60, 60, 4), (90,), None, "this shape"),
        (chs(114.3, 5), round_bar(30), (90,), None, "steel tubes"),
        (chs(114.3, 5, 550, fu=600), chs(60.3, 4), (90,), None, "stronger"),
    ],
)
def test_outside_the_range_only_a_light_load_passes(chord, brace, angles, gap, words):
    light = joint(chord, brace, angles, (100, -100)[: len(angles)], gap=gap)
    has_bound = words in ("less than 30°", "no room to weld", "0.5·(1 − β)", "overlap")
    assert light.passed == has_bound and (not has_bound or light.of_joints.mode[1] == "Safe bound")
    checks = joint(chord, brace, angles, (90e3, -90e3)[: len(angles)], gap=gap)
    assert not checks.passed and words in checks.joined[0].gap[0]


def everywhere(data, kind=kinds.WELDED_TUBES, **more):
    return (Connection(kind, np.arange(len(data["nodes"])), **more),)


def test_a_warren_girder_by_hand():
    """Braces at 45°, 50 kN on each top joint. Both chords are 139.7 × 5, and the webs 76.1 × 4."""
    data, of_bar = layout("Warren", 12000, 1500, 4, 50e3)
    checks = checked(data, [chs(139.7, 5), chs(139.7, 5), chs(76.1, 4)], of_bar, connections=everywhere(data))
    s, beta, gamma, face = 0.5**0.5, 76.1 / 139.7, 13.97, 355 * 25
    kg = gamma**0.2 * (1 + 0.024 * gamma**1.2 / (1 + np.exp(0.5 * (139.7 - 76.1 / s) / 5 - 1.33)))
    as_k, as_x = kg * face * (1.8 + 10.2 * beta), 5.2 * face / (1 - 0.81 * beta)
    n = 150e3 / (355 * pi * 134.7 * 5)
    kp = 1 - 0.3 * n * (1 + n)
    assert checks.joint_utilisation[:5] == approx(
        [100e3 / as_x, 50e3 / as_k + 50e3 / as_x, 50e3 / as_k, 50e3 / (kp * as_x), 0], abs=1e-9
    )


def test_a_truss_of_tubes_is_tried_as_welded():
    data, of_bar = layout("Warren", 12000, 1500, 4, 60e3)
    for members, words in (
        ([chs(168.3, 4)] * 2 + [chs(76.1, 4)], "%"),
        ([chs(88.9, 8)] * 2 + [chs(114.3, 3)], "wider"),
    ):
        checks = checked(factored(data), members, of_bar)
        assert checks.passed and words in checks.conditions["connections"] and np.isnan(checks.joint_utilisation).all()
        assert not checked(factored(data), members, of_bar, connections=everywhere(data)).passed


def test_traffic_is_placed_for_each_brace():
    data, of_bar = layout("Warren", 12000, 1500, 4, 0)
    tubes, lane = [chs(139.7, 5), chs(139.7, 5), chs(76.1, 4)], [0, 2, 4, 6, 8]
    moving = checked(
        data | {"traffic": {"lane": lane, "direction": [0, -1, 0], "axles": [80e3]}},
        tubes,
        of_bar,
        connections=everywhere(data),
    )
    standing = [
        checked(data | {"loads": [load(at, y=-80e3)]}, tubes, of_bar, connections=everywhere(data)).joint_utilisation
        for at in lane
    ]
    assert moving.joint_utilisation[1::2] == approx(np.max(standing, axis=0)[1::2])


def test_bolts_welds_and_pins_by_hand():
    bolt, grade, plate, spacing, three = (
        BOLT_SIZES["M20"],
        BOLT_GRADES["8.8"],
        Plate(10, 275, 430),
        Spacing(40, 35, 60),
        np.array([3]),
    )
    assert EUROCODE.bolt_shear(bolt, grade, 120 * ONE).value == approx(94.1e3, rel=1e-3)
    assert EUROCODE.bearing(bolt, grade, plate, spacing, three, True).value == approx(104.2e3, rel=1e-3)
    assert EUROCODE.block_tearing(bolt, plate, spacing, three, True).value == approx(208.0e3, rel=1e-3)
    assert EUROCODE.fillet_weld(5, plate).value == approx(1168, rel=1e-3)
    steel = grade._replace(yield_strength=355, tensile_strength=490)
    pin = EUROCODE.pin(BOLT_SIZES["M30"], steel, Plate(20, 355, 490), 50)
    assert [each.value for each in pin[:3]] == approx([166.3e3, 319.5e3, 1.41e6], rel=2e-3)
    bolt, grade, plate, spacing = (
        BOLT_SIZES["3/4 in"],
        BOLT_GRADES["A325"],
        Plate(0.375 * INCH, 36 * KSI, 58 * KSI),
        Spacing(1.25 * INCH, 1.5 * INCH, 3 * INCH),
    )
    found = (
        AMERICAN.bolt_shear(bolt, grade, ONE).value,
        AMERICAN.bearing(bolt, grade, plate, spacing, three, True).value,
        AMERICAN.block_tearing(bolt, plate, spacing, three, True).value,
    )
    assert np.ravel(found) / KIP == approx([17.9, 16.5, 61.4], rel=2e-3)
    assert AMERICAN.fillet_weld(0.707 * 0.25 * INCH, plate).value * INCH / KIP == approx(5.57, rel=1e-3)
    assert whitmore_width(3, 18 * ONE) == approx(23.8, abs=0.02)


def test_a_gusset_finds_its_bolts_and_gives_the_bar_its_holes():
    angle, data = steel(Section(sections.ANGLE, 0, 100, 100, 10), 275, 430), triangle(loads=[load(2, y=15e4)])
    data["nodes"] = (np.array(data["nodes"]) / 4).tolist()

    def gusset(scale, **more):
        return checked(
            data | {"loads": [load(2, y=scale)]},
            angle,
            connections=everywhere(data, kinds.GUSSET, plate_thickness=15, **more),
        )

    checks = gusset(300e3)  # 250 kN in each rafter, over 94.08 kN for a bolt
    assert "3 × M20" in checks.joined[0].detail(2) and checks.joint_utilisation[2] == approx(
        250 / (0.5 * 0.43 * 340 / 1.25 + 0.275 * 1300 / 3**0.5), rel=1e-3
    )
    share = 0.5 + 0.2 * (70 / 22 - 2.5) / 2.5
    assert checks.utilisation[1] == approx(250e3 * 1.25 / (share * (1900 - 220) * 430)) and check_formulas(
        checks.joint_working(2)
    )
    assert gusset(300e3, count=2).failed and "too near" in gusset(1e3, bolt_size="M30", end_distance=30).summary
    assert (
        "long" in gusset(300e3, fastener=kinds.WELDS).joined[0].detail(2)
        and gusset(300e3, fastener=kinds.WELDS, weld_length=100).failed
    )


def test_timber_fasteners_as_published():
    embedment = timber_plates.embedment_strength(400, 12, 0 * ONE)
    assert timber_plates.on_central_plate(embedment, timber_plates.yield_moment(400, 12), 12, 40).value == approx(
        8.29e3, rel=1e-3
    )
    assert timber_plates.effective_number(5 * ONE, 60, 12) == approx(3.35, abs=0.005)
    embedment, moment = timber_plates.embedment_strength(390, 16, ONE), timber_plates.yield_moment(800, 16)
    assert [
        timber_plates.between_outer_plates(embedment, moment, 16, 190, plate).value[0] for plate in (8, 16)
    ] == approx([15.2e3, 21.5e3], rel=3e-3)
    assert timber_plates.slip_modulus(420, 12) == approx(8982, rel=1e-4)


def test_timber_plates_must_fit_and_their_slip_is_deflection():
    data = triangle()

    def joined(member=None, **more):
        options = {"bolt_size": "M12", "bolt_grade": "4.6", "fastener": kinds.DOWELS, "plate_thickness": 6} | more
        return checked(data, member or timber(120, 160), connections=everywhere(data, kinds.TIMBER_PLATES, **options))

    bare, checks = checked(data, timber(120, 160)), joined(count=2)
    slip = 2 * (2 * 1e4**2 + 8e3**2) / 12e3 / (2 * 2 * 8982)
    assert (
        checks.passed
        and checks.deflection - bare.deflection == approx(slip * (1 + 2 * 0.6), rel=0.06)
        and is_worked(checks.joint_working(2))
        and is_worked(joined(has_outer_plates=True).joint_working(2))
    )
    assert "do not fit" in joined(timber(300, 60)).summary and "maker" in joined(fastener=kinds.NAIL_PLATES).summary
    assert "-10 kN to -10 kN" in joined(fastener=kinds.NAIL_PLATES).joined[0].detail(2)


CHS = [chs(d, t).section for d in (48.3, 60.3, 76.1, 88.9, 114.3, 139.7, 168.3, 219.1) for t in (3.2, 4, 5, 6.3, 8, 10)]
RHS = [section for row, _, section in table_rows() if row["shape"] == "cold"]


def sized(kind, span, offers, most_sections=0, rule=EN):
    data, of_bar = layout(kind, span, span / 12, 6 if kind == "Warren" else 10, span * 2)
    offers = lightest_first(offers)
    model, design = designed(data, [steel(offers[-1])] * 3, of_bar, rule, connections=everywhere(data))
    groups = [Group(np.flatnonzero(of_bar == at), design.members[at], offers, at) for at in range(3)]
    return pick_sections(model, design, groups, most_sections=most_sections), data, of_bar, offers


@pytest.mark.parametrize("offers", [CHS, RHS], ids=["round", "rectangular"])
@pytest.mark.parametrize("span", [12000, 30000])
@pytest.mark.parametrize("kind", ["Warren", "Pratt"])
def test_sized_girders_pass_with_their_joints(kind, span, offers):
    best = sized(kind, span, offers)[0]
    assert best.checks.passed and (best.checks.joint_utilisation <= 1).all()


@pytest.mark.parametrize(
    "kind, most_sections, limit", [("Warren", 0, 0), ("Pratt", 0, 0), ("Warren", 2, 0), ("Pratt", 0, 35)]
)
def test_sizing_lands_on_the_lightest_of_all_combinations(kind, most_sections, limit):
    rule = replace(EN, deflection_limit=limit)
    best, data, of_bar, offers = sized(kind, 12000, CHS[6:30:3] + CHS[8:30:6], most_sections, rule)
    length = np.bincount(of_bar, best.results.length)
    for choice in sorted(
        itertools.product(offers, repeat=3), key=lambda choice: length @ [each.figures.area for each in choice]
    ):
        if len(set(choice)) <= (most_sections or 3):
            model, design = designed(data, list(map(steel, choice)), of_bar, rule, connections=everywhere(data))
            results = core.solve(model)
            if results.max_displacement <= (limit or np.inf) and Checks(results, design).passed:
                break
    assert best.mass == approx(results.mass.sum())


def is_worked(lines):
    """Each resistance has a formula whose numbers give it. That of the net section is in the bar's own working."""
    bare = [each for each in lines if each.unit in ("N", "N·mm", "N/mm") and each.clause != "Given"]
    bare = [each for each in bare if " = " not in each.formula and "Net section" not in each.clause]
    return check_formulas(lines) > 2 and not bare


@pytest.mark.parametrize("rule", [EN, US])
@pytest.mark.parametrize(
    "chord, brace, gap",
    [
        (rhs(150, 150, 8), rhs(90, 90, 5), 35),
        (rhs(200, 150, 8), rhs(100, 80, 5), -50),
        (rhs(150, 150, 8), rhs(140, 140, 6), 20),
        (*CORUS, 40),
    ],
)
def test_every_resistance_of_welded_tubes_is_worked(rule, chord, brace, gap):
    for angles, forces in (((45, 135), (9e4, -3e4)), ((60,), (-5e4,))):
        assert is_worked(joint(chord, brace, angles, forces, rule, 2e5, gap).joint_working(1))


@pytest.mark.parametrize("rule", [EN, US])
@pytest.mark.parametrize("fastener", [kinds.BOLTS, kinds.WELDS])
def test_every_resistance_of_a_gusset_is_worked(rule, fastener):
    data, of_bar = layout("Pratt", 8000, 1000, 4, 2e4)
    flat, angle = (
        steel(Section(shape, 0, 100, wide, 10)) for shape, wide in ((sections.FLAT_BAR, 20), (sections.ANGLE, 100))
    )
    for web in (flat, angle, chs(60.3, 4), round_bar(30)):
        connections = everywhere(data, kinds.GUSSET, fastener=fastener)
        checks = checked(data, [rhs(120, 120, 8), chs(114.3, 8), web], of_bar, rule, connections=connections)
        assert all(is_worked(checks.joint_working(joint)) for joint in range(len(data["nodes"])))


@pytest.mark.parametrize("depth, is_post_on_top", [(100, False), (150, True)])
def test_the_brace_that_is_checked_on_top_is_cut_so(depth, is_post_on_top):
    """The feet share 45 + 45·√2 − depth/2 mm. Of the post's 90 mm, 60% may overlap."""
    checks = joint(rhs(depth, 100, 8), rhs(90, 90, 5), (45, 90), (1000, -707))
    braced = checks.basis.once(all_joined)[0].welded.braced
    shared = 45 + 45 * 2**0.5 - depth / 2
    assert braced.overlap.flat[0] == approx(shared / (90 if is_post_on_top else 90 * 2**0.5))
    _, meetings, cut = Kit(checks.model, checks.design).joint(1)
    assert (abs(meetings[-1].outward[0]) < 1e-6) == is_post_on_top and len(cut.ends[-1].cutters) == 2
