"""What is checked is what is laid out. Each truth is worked by hand from its clause."""

from dataclasses import replace

import numpy as np
import pytest
from designs import EN, US, checked, chs, designed, factored, layout, rhs, round_bar, steel, timber
from frames import clamp
from models import X, Y, Z, bar, held, load
from pytest import approx

from trusswb.design.codes import aisc
from trusswb.design.codes.joints.aisc import Aisc
from trusswb.design.codes.joints.code import Plate
from trusswb.design.codes.joints.en1993_1_8 import Eurocode
from trusswb.design.connections import shear_lag, timber_plates
from trusswb.design.connections.connection import GUSSET, TIMBER_PLATES, WELDED_TUBES, Connection
from trusswb.design.connections.tube import Tube
from trusswb.design.fabrication.kit import Kit
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section

EUROCODE, AMERICAN, INCH = Eurocode(), Aisc(), 25.4
HELD = ("load factors", "self weight", "sideways", "joints", "holding down", "thrust")


def everywhere(data, kind, **more):
    return (Connection(kind, np.arange(len(data["nodes"])), **more),)


def line_of(working, formula):
    return [line.value for line in working if formula in (line.formula, line.formula.partition(" = ")[0])]


def tie(force):
    return {
        "nodes": [[0, 0], [3000, 0]],
        "bars": [bar(0, 1)],
        "supports": [held(0, X, Y), held(1, Y)],
        "loads": [load(1, x=force)],
    }


def angle(size, thickness):
    return steel(Section(sections.ANGLE, 0, size, size, thickness))


@pytest.mark.parametrize(
    "chord, code, kilonewtons",
    [
        (chs(168.3, 6.3), EUROCODE, 78.9),
        (chs(168.3, 6.3), AMERICAN, 78.1),
        (rhs(150, 150, 6.3), EUROCODE, 77.2),
        (rhs(150, 150, 6.3), AMERICAN, 110.9),
    ],
)
def test_a_plate_along_a_chord_by_hand(chord, code, kilonewtons):
    found = code.chord_face(
        Tube.of([chord]), np.array([300.0]), 10, np.array([0.5]), bool(chord.section.diameter)
    ).force.value
    assert found == approx(1000 * kilonewtons, rel=2e-3)


@pytest.mark.parametrize("wall, passes", [(5, False), (10, True)])
def test_a_purlin_pushes_a_gusset_through_a_thin_chord(wall, passes):
    data = {"nodes": [[-1000, 0], [0, 0], [1000, 0], [0, -2000]], "bars": [bar(0, 1), bar(1, 2), bar(1, 3)]}
    data |= {"supports": [held(0, Y), held(2, X, Y), held(3, X, Y)], "loads": [load(0, x=810e3), load(1, y=-90e3)]}
    gusset = Connection(GUSSET, np.array([1]), fastener="Welds", plate_thickness=15, weld_throat=6)
    checks = checked(data, [rhs(200, 200, wall), rhs(80, 80, 5)], [0, 0, 1], connections=(gusset,))
    (plate,) = Kit(checks.model, checks.design, checks.joined).joint(1)[2].plates
    length, stress = np.ptp(plate.corners[:, 0]), 810e3 / (355 * rhs(200, 200, wall).section.figures.area)
    resistance = min(1.3 * (1 - stress), 1) * 355 * wall**2 * (length / 100 + 4 * 0.925**0.5) / 0.925
    assert line_of(checks.joint_working(1), "N1,Rd") == approx([resistance]) and checks.passed == passes


def test_a_gusset_buckles_over_the_length_that_is_drawn():
    def free_length(degrees):
        data = {"nodes": [[0, 0], [8000, 0], [4000, 4000 * np.tan(np.radians(degrees))]], "loads": [load(2, y=-2e4)]}
        data |= {"bars": [bar(0, 1), bar(0, 2), bar(2, 1)], "supports": [held(0, X, Y), held(1, Y)]}
        checks = checked(
            data,
            [rhs(100, 120, 5), rhs(100, 100, 5)],
            [0, 1, 1],
            connections=everywhere(data, GUSSET, fastener="Welds"),
        )
        return line_of(checks.joint_working(0), "Free length of the plate")

    for degrees in (12, 45):  # from the tie's face to the rafter's end, whose corner is 10 mm clear of that
        assert free_length(degrees) == approx([50 / np.tan(np.radians(degrees)) + 10], abs=1.5)


def test_a_slot_is_checked_as_wide_as_it_is_cut():
    for fastener, width in (("Welds", 12), ("Bolts", 32)):
        checks = checked(
            tie(1e4), chs(114.3, 5), connections=everywhere(tie(0), GUSSET, fastener=fastener, weld_length=200)
        )
        (slot,) = Kit(checks.model, checks.design, checks.joined).joint(0)[2].openings[0][:1]
        assert 2 * slot.half[0] == width
        assert line_of(checks.joint_working(0), "Net area of the bar") == approx([np.pi * 109.3 * 5 - 10 * width])


def test_a_tripod_has_no_plate_and_is_not_checked():
    nodes = [[0, 0, 2000], [1000, 0, 0], [-500, 866, 0], [-500, -866, 0]]
    data = {"nodes": nodes, "bars": [bar(0, at) for at in (1, 2, 3)], "loads": [load(0, z=-1e4)]}
    data["supports"] = [held(at, X, Y, Z) for at in (1, 2, 3)]
    checks = checked(data, chs(60.3, 4), connections=everywhere(data, GUSSET, fastener="Welds"))
    assert not checks.passed and "1 of 4 joints not checked: the bars do not lie in one plane" in checks.summary


@pytest.mark.parametrize("force", [40e3, 75e3, 120e3])
def test_the_plate_in_timber_is_a_tie(force):
    joined = everywhere(tie(0), TIMBER_PLATES, fastener="Dowels", bolt_size="M12", plate_thickness=3, count=12)
    checks = checked(tie(force), timber(120, 140), connections=joined)
    (plate,) = Kit(checks.model, checks.design, checks.joined).joint(0)[2].plates
    width, rows = np.ptp(plate.corners[:, 1]), len(np.unique(plate.holes[:, 1].round(3)))
    resistance = 3 * min(width * 235, 0.9 * (width - 13 * rows) * 360 / 1.25)
    assert checks.joint_utilisation[0] >= force / resistance - 1e-9 and (force <= resistance or checks.failed)


def test_a_plate_with_loose_holes_is_thin():
    embedment, moment = np.array([25.0]), timber_plates.yield_moment(800, 10)
    assert timber_plates.between_outer_plates(embedment, moment, 10, 200, 12).value == approx(
        1.15 * (2 * moment * 250) ** 0.5
    )


def test_shear_lag_by_aisc_360():
    """Design Example D.4 has U = 0.900, and a flat of 4 × ¼ on welds of 4 in has 0.727."""
    tube, plate = rhs(6 * INCH, 4 * INCH, 0.349 * INCH), Connection(GUSSET, np.zeros(0, int), fastener="Welds")
    whole = tube.section.figures.area - 2 * 0.349 * INCH * 12
    assert shear_lag.slotted(AMERICAN, tube, plate, 16 * INCH).net_area() == approx(0.9 * whole, rel=1e-3)
    flat = steel(Section(sections.FLAT_BAR, 0, 4 * INCH, INCH / 4))
    assert shear_lag.side_welded(AMERICAN, flat, 4 * INCH, 4 * INCH).net_area() == approx(0.727 * INCH**2, rel=1e-3)
    channel = steel(Section(sections.CHANNEL, 0, 100, 50, 6, 8))
    lag = 1 - channel.section.figures.centroid[0] / 120
    assert shear_lag.bolted(AMERICAN, channel, 500, 120).net_area() == approx(lag * channel.net_area(aisc.HOLE_DAMAGE))


@pytest.mark.parametrize("force, length, used", [(269e3, 150, 1.20), (240e3, 400, 0.86)])
def test_a_welded_flat(force, length, used):
    joined = everywhere(tie(0), GUSSET, fastener="Welds", weld_length=length, weld_throat=5, plate_thickness=15)
    flat = steel(Section(sections.FLAT_BAR, 0, 150, 6), 345, 450)
    assert checked(tie(force), flat, rule=US, connections=joined).max_utilisation == approx(used, abs=0.01)


def test_a_flat_on_one_face_sways_and_bolts_take_the_truss_s_factor():
    flat, joined = steel(Section(sections.FLAT_BAR, 0, 100, 10)), everywhere(tie(0), GUSSET, count=2, bolt_size="M12")
    assert (
        checked(tie(-1e3), flat, connections=everywhere(tie(0), GUSSET, count=4)).of_joints.mode[0]
        == "Buckling of the lap"
    )
    usual, other = (
        checked(tie(3e4), flat, rule=replace(EN, gamma_m2=each), connections=joined) for each in (1.25, 1.5)
    )
    assert (usual.joint_utilisation[0], other.joint_utilisation[0]) == approx(
        3e4 / (2 * 0.6 * 800 * 84.3) * np.array([1.25, 1.5])
    )


@pytest.mark.parametrize("wall, is_doubted", [(3, True), (6.3, False)])
def test_solid_webs_on_a_thin_chord(wall, is_doubted):
    data, of_bar = layout("Warren", 9000, 500, 9, 9.6e3)
    checks = checked(factored(data), [rhs(100, 100, wall)] * 2 + [round_bar(28)], of_bar, confirmed=HELD)
    assert checks.passed and ("connections" in checks.conditions) == is_doubted


@pytest.mark.parametrize(
    "member, force, words",
    [
        (angle(60, 6), 215e3, "bolted to gussets"),
        (angle(60, 6), 20e3, None),
        (steel(Section(sections.I_SECTION, 0, 200, 100, 5.6, 8.5)), 1e3, "a gusset takes"),
        (timber(47, 100), 28e3, "with dowels"),
        (timber(72, 145), 3e3, None),
    ],
)
def test_any_section_is_tried_as_it_is_usually_joined(member, force, words):
    data = {"nodes": [[-1500, 2000], [1500, 2000], [0, 0]], "bars": [bar(0, 2), bar(1, 2)]}
    data |= {"supports": [held(0, X, Y), held(1, X, Y)], "loads": [load(2, y=-1.6 * force)]}
    if member.section.shape == sections.ANGLE:
        member = replace(member, ends=replace(member.ends, connection="Centric"))
    checks = checked(data, member, confirmed=HELD)
    assert checks.passed and (words in checks.conditions["connections"] if words else not checks.conditions)


def test_small_thin_tubes_pass_by_the_bound_while_their_load_is_light():
    def checks(force):
        data, of_bar = layout("Warren", 3000, 400, 4, force)
        return checked(data, rhs(25, 25, 2, 235), 0, connections=everywhere(data, WELDED_TUBES), confirmed=HELD)

    light = checks(500)
    assert light.passed and any("Outside the range" in line.formula for line in light.joint_working(2))
    assert not checks(4000).passed and "not checked" in checks(4000).summary


@pytest.mark.parametrize(
    "kind, member",
    [(None, timber(60, 160)), (TIMBER_PLATES, timber(72, 195)), (GUSSET, chs(76.1, 4)), (None, rhs(60, 60, 4))],
)
def test_a_symmetric_roof_has_like_pieces_left_and_right(kind, member):
    nodes = [[0, 0], [3000, 0], [6000, 0], [9000, 0], [2250, 1500], [4500, 3000], [6750, 1500]]
    pairs = [(0, 1), (1, 2), (2, 3), (0, 4), (4, 5), (5, 6), (6, 3), (1, 4), (1, 5), (2, 5), (2, 6)]
    data = {"nodes": nodes, "bars": [bar(*each) for each in pairs], "loads": [load(5, y=-3e3)]}
    data["supports"], more = (
        [held(0, X, Y), held(3, Y)],
        {"fastener": "Welds"} if kind == GUSSET else {"bolt_size": "M10"},
    )
    checks = checked(data, member, connections=everywhere(data, kind, **more) if kind else ())
    kit = Kit(checks.model, checks.design, checks.joined)
    assert sorted(map(kit.marks.count, set(kit.marks))) == [1, 2, 2, 2] and not kit.troubles


def test_unequal_depths_are_mitred_from_corner_to_corner():
    data = {
        "joints": "rigid",
        "nodes": [[0, 0], [0, 2000], [3000, 2000]],
        "bars": [bar(0, 1), bar(1, 2)],
        "supports": [clamp(0)],
    }
    post, beam = Kit(*designed(data, [rhs(80, 60, 4), rhs(140, 60, 4)], [0, 1])).pieces
    assert (post.length, beam.length) == approx((2070, 3040)) and beam.cuts(0)[0].angle == approx(
        np.degrees(np.arctan(80 / 140))
    )


def test_a_sloping_foot_is_cut_to_the_floor_and_a_wide_brace_is_named():
    data = {
        "nodes": [[0, 0], [2000, 0], [1000, 2000]],
        "bars": [bar(0, 2), bar(2, 1)],
        "supports": [held(0, X, Y), held(1, X, Y)],
    }
    for piece in Kit(*designed(data, rhs(60, 60, 4))).pieces:
        assert min(np.abs(rim[:, 1]).max() for rim in piece.edges()) < 1e-9
    data, of_bar = layout("Warren", 6000, 1000, 3, 0)
    assert "wider than its chord" in Kit(*designed(data, [rhs(60, 60, 4)] * 2 + [rhs(50, 80, 4)], of_bar)).troubles[0]


def test_a_lap_buckles_as_by_hand():
    lap = EUROCODE.lapped_buckling(Plate(10, 235, 360), 100, np.array(1.2 * 150), 10)
    assert lap.value == approx(70.4e3, rel=1e-3)
