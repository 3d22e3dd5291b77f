"""Lengths and angles against trigonometry, marks, and the stock to buy."""

from itertools import product
from math import atan2, cos, degrees, hypot, radians, sin, tan

import numpy as np
import pytest
from designs import checked, chs, designed, layout, rhs, timber
from models import X, Y, Z, bar, held, load
from pytest import approx

from trusswb.design.connections.connection import WELDED_TUBES, Connection
from trusswb.design.fabrication.kit import Kit
from trusswb.design.fabrication.stock import Stock, cutting_plan
from trusswb.report.shop.templates import unrolled

RUN, DEPTH = 1500, 1200
SLOPE, DIAGONAL = atan2(DEPTH, RUN), hypot(RUN, DEPTH)


def warren(chord, web, **more):
    data, of_bar = layout("Warren", 8 * RUN, DEPTH, 4, 1e4)
    return Kit(*designed(data, [chord, chord, web], of_bar, **more))


def webs(kit):
    return [piece for piece in kit.pieces if piece.blank.index == 2]


def test_a_web_is_cut_to_the_faces_of_the_chords():
    kit = warren(rhs(100, 100, 5), rhs(60, 60, 4))
    assert len(kit.pieces) == 10 and len(set(kit.marks)) == 3 and not kit.troubles
    for piece in webs(kit):
        assert piece.length == approx((DEPTH - 100) / sin(SLOPE) + 60 / tan(SLOPE))
        assert [cut.angle for side in (0, 1) for cut in piece.cuts(side)] == approx([90 - degrees(SLOPE)] * 2)
        assert piece.twist == approx(180)


def test_a_chord_reaches_past_its_last_brace():
    kit = warren(rhs(100, 100, 5), rhs(60, 60, 4))
    top = next(piece for piece in kit.pieces if piece.blank.index == 0)
    assert top.length == approx(6 * RUN + 2 * (50 / tan(SLOPE) + 30 / sin(SLOPE) + 15), abs=2)


def test_a_notch_follows_the_chord():
    piece = webs(warren(chs(114.3, 5), chs(48.3, 3.2)))[2]
    around = np.linspace(0, 2 * np.pi, 361)
    exact = (np.sqrt(57.15**2 - (24.15 * np.cos(around)) ** 2) + 24.15 * np.sin(around) * cos(SLOPE)) / sin(SLOPE)
    assert piece.length == approx(DIAGONAL - 2 * exact.min(), abs=0.1)
    assert np.sort(unrolled(piece, 0)[:-1, 1]) == approx(np.sort(exact[:-1]) - exact.min(), abs=0.02)
    assert piece.cuts(0) == [approx((90 - degrees(SLOPE), 114.3))]


@pytest.mark.parametrize("gap", [20.0, 60.0])
def test_the_braces_have_the_gap_of_their_connection(gap):
    kit = warren(rhs(100, 100, 5), rhs(60, 60, 4), connections=(Connection(WELDED_TUBES, np.arange(9), gap=gap),))
    feet = np.vstack([rim for piece in webs(kit) for rim in piece.edges()])
    along = feet[(np.abs(feet[:, 1] - 50) < 1e-6) & (np.abs(feet[:, 0] - 4 * RUN) < 500), 0] - 4 * RUN
    assert along[along > 0].min() - along[along < 0].max() == approx(gap, abs=0.01)


def test_rafters_are_mitred_and_a_king_post_is_pointed():
    data, of_bar = layout("King post", 6000, 2000, 4, 1e3)
    kit, pitch = Kit(*designed(data, [timber(60, 160), timber(60, 200), timber(60, 100)], of_bar)), atan2(2000, 3000)
    rafters = [piece for piece in kit.pieces if piece.blank.index == 0]
    for piece in rafters:
        assert sorted(piece.cuts(side)[0].angle for side in (0, 1)) == approx([degrees(pitch), 90 - degrees(pitch)])
        assert piece.length == approx(1900 / sin(pitch) + 80 / tan(pitch) + 80 * tan(pitch))
    post = next(piece for piece in kit.pieces if piece.blank.axes[2, 1] > 0.999)
    assert [cut.angle for cut in post.cuts(1)] == approx([degrees(pitch)] * 2)
    assert len({kit.marks[kit.pieces.index(each)] for each in rafters}) == 1


@pytest.mark.parametrize("seed", range(4))
def test_marks_do_not_depend_on_how_it_was_drawn(seed):
    random, (data, of_bar) = np.random.default_rng(seed), layout("Pratt", 12000, 1500, 6, 1e4)
    members, order = [chs(114.3, 5), chs(114.3, 5), chs(60.3, 4)], random.permutation(len(data["bars"]))
    tidy = Kit(*designed(data, members, of_bar))
    turn = radians(random.uniform(-20, 20))
    data["nodes"] = (np.array(data["nodes"]) @ [[cos(turn), sin(turn), 0], [-sin(turn), cos(turn), 0], Z]).tolist()
    data["bars"] = [bar(*random.permutation(data["bars"][at]["nodes"])) for at in order]
    untidy = Kit(*designed(data, members, of_bar[order]))
    assert sorted(each.length for each in untidy.pieces) == approx(sorted(each.length for each in tidy.pieces), abs=0.1)
    assert len(set(untidy.marks)) == len(set(tidy.marks)) < 9


def test_what_cannot_be_trimmed_is_named():
    nodes, pairs = (
        [[0, 0, 0], [3000, 0, 0], [3000, 2000, 0], [0, 2000, 0]],
        [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 3)],
    )
    data = {"nodes": nodes, "bars": [bar(*pair) for pair in pairs], "supports": [held(0, X, Y, Z), held(1, Y)]}
    kit = Kit(*designed(data | {"loads": [load(2, x=1e3)]}, chs(60.3, 4)))
    assert kit.troubles == ["Not trimmed: bars 4 and 5 run into each other where they have no joint."]
    data["nodes"] = (np.array(nodes) / 40).tolist()
    assert "nothing would be left" in Kit(*designed(data, chs(60.3, 4))).troubles[0]


def test_a_gusset_has_a_hole_for_each_bolt_and_keeps_them_from_its_edges():
    from designs import steel

    from trusswb.design.sections.section import ANGLE, Section

    data, of_bar = layout("Warren", 9000, 1500, 3, 4e4)
    angle, connection = steel(Section(ANGLE, 0, 80, 80, 8)), Connection("Gusset plate", np.arange(7))
    checks = checked(data, angle, connections=(connection,))
    kit, fastenings = Kit(checks.model, checks.design, checks.joined), checks.joined[0].fastenings
    assert sum(len(plate.holes) for _, _, plate in kit.plates) == sum(each.number for each in fastenings.values())
    assert sum(kit.hardware.values()) == sum(len(piece.openings) for piece in kit.pieces) > 30
    for _, _, plate in kit.plates:
        sides = np.roll(plate.corners, -1, axis=0) - plate.corners
        inward = sides[:, ::-1] * [-1, 1] / np.hypot(*sides.T)[:, None]
        assert ((plate.holes[:, None] - plate.corners) * inward).sum(axis=2).min() >= 2 * 22 - 1e-3


@pytest.mark.parametrize("seed", range(12))
def test_no_fewer_lengths_of_stock_would_do(seed):
    random = np.random.default_rng(seed)
    lengths, counts = random.integers(900, 3600, 3).astype(float).tolist(), random.integers(1, 4, 3).tolist()
    plan, pieces = cutting_plan(lengths, counts, Stock(6000, 5)), np.repeat(lengths, counts)[:8]
    assert [sum(number * pattern.count(at) for pattern, number in plan.items()) for at in range(3)] == counts
    assert all(sum(lengths[at] for at in pattern) + 5 * (len(pattern) - 1) <= 6000 for pattern in plan)
    fewer = sum(plan.values()) - 1
    for choice in product(range(fewer), repeat=len(pieces)) if len(pieces) == sum(counts) and fewer < 4 else ():
        assert np.bincount(choice, pieces + 5).max() > 6005


def test_the_longest_first_is_not_always_best():
    assert sum(cutting_plan([2640.0, 1440.0, 1320.0, 1920.0], [2, 2, 2, 1], Stock(6000, 0)).values()) == 3
    assert sum(cutting_plan([3000.0, 2400.0, 1800.0, 1200.0], [1, 1, 3, 1], Stock(6000, 0)).values()) == 2
