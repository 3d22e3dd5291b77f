"""Large displacements and the limit load with beams, and wires that sag."""

from math import pi, tan

import numpy as np
import pytest
from designs import chs, designed, layout, rhs, round_bar
from frames import clamp
from models import X, Y, Z, bar, held, load
from pytest import approx

from trusswb import core
from trusswb.design.checks import Checks

TUBE = chs(114.3, 5)
RIGIDITY = 210e3 * TUBE.section.figures.least


def flagpole(pieces, push, thrust):
    nodes = [[0, 4000 * at / pieces, 0] for at in range(pieces + 1)]
    data = {"joints": "rigid", "nodes": nodes, "bars": [bar(at, at + 1) for at in range(pieces)]}
    return designed(data | {"supports": [clamp(0)], "loads": [load(pieces, push, -thrust)]}, TUBE)[0]


@pytest.mark.parametrize("pieces", [1, 3])
def test_a_flagpole_sways_as_the_closed_form_says(pieces):
    k = (40e3 / RIGIDITY) ** 0.5
    results = core.solve(flagpole(pieces, 100, 40e3), large=True)
    assert results.displacement[-1, 0] == approx(100 * (tan(k * 4000) - k * 4000) / (40e3 * k), rel=2e-3)
    assert results.moment[0] == approx(100 * tan(k * 4000) / k, rel=2e-3)
    assert results.reaction[0] == approx([-100, 40e3, 0], abs=0.01)
    assert results.reaction_moment[0, 2] == approx(results.moment[0]) and results.resultant_error < 1e-4


def test_the_limit_of_a_flagpole_is_euler_s():
    assert 1000 * core.limit(flagpole(2, 0, 1000)).factor == approx(pi**2 * RIGIDITY / 8000**2, rel=2e-3)
    with pytest.raises(core.TrussError, match="snaps through, buckles or falls at 0.5"):
        core.solve(flagpole(2, 0, pi**2 * RIGIDITY / 8000**2 / 0.55), large=True)


@pytest.mark.parametrize("joints", ["continuous", "rigid"])
@pytest.mark.parametrize("across", [0, 1e-3])
def test_a_slight_load_gives_the_linear_results(joints, across):
    data, of_bar = layout("Pratt", 8000, 1000, 4, 1.0)
    data["loads"] += [{"bar": 0, "line": [0, -1e-3, 0]}, load(3, z=across)]
    data["supports"] = [clamp(0), held(data["supports"][1]["node"], Y, Z), held(5, springs=[0, 500, 0])]
    if across and joints == "continuous":
        data["supports"] += [held(at, Z) for at in range(len(data["nodes"])) if at != 3]
    model = designed(data | {"joints": joints}, [rhs(100, 60, 4), rhs(100, 60, 4), chs(48.3, 3)], of_bar)[0]
    linear, large = core.solve(model), core.solve(model, large=True)
    for name in ("displacement", "axial_force", "reaction", "reaction_moment", "moment", "torque", "rotation"):
        wanted = getattr(linear, name)
        assert getattr(large, name) == approx(wanted, abs=2e-3 * np.nanmax(np.abs(wanted)) + 1e-9, nan_ok=True), name


def test_a_beam_that_turns_too_far_is_refused_by_name():
    with pytest.raises(core.ModelError, match="0.25 rad.*bar"):
        core.solve(flagpole(2, 30e3, 0), large=True)


def test_a_mechanism_is_still_one():
    data = {"joints": "rigid", "nodes": [[0, 0], [2000, 0], [2000, 900]], "bars": [bar(0, 1), bar(1, 2)]}
    with pytest.raises(core.UnstableError):
        core.solve(designed(data | {"supports": [held(0, X, Y)], "loads": [load(1, x=10)]}, TUBE)[0], large=True)


def test_a_wire_of_one_line_pulls_on_its_ends():
    """H³ = EA·w²·L²/24, and it sags by w·L²/8H."""
    data = {"nodes": [[0, 0], [20000, 0]], "bars": [bar(0, 1, behaviour="tension")]}
    data |= {"supports": [held(0, X, Y), held(1, X, Y)], "loads": [{"bar": 0, "line": [0, -0.1, 0]}]}
    model, design = designed(data, round_bar(12))
    pull = (210e3 * 36 * pi * 0.1**2 * 20000**2 / 24) ** (1 / 3)
    assert core.solve(model, large=True).reaction[:, :2] == approx(np.array([[-pull, 1000], [pull, 1000]]))
    for large in (False, True):
        assert Checks(core.solve(model, large), design).deflection == approx(0.1 * 20000**2 / (8 * pull), rel=0.04)


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize("joints", ["pinned", "continuous"])
def test_the_posts_of_a_wire_take_its_pull(large, joints):
    nodes = [[-3000, 0], [0, 0], [0, 4000], [20000, 4000], [20000, 0], [23000, 0]]
    bars = [bar(1, 2), bar(4, 3), *(bar(*each, behaviour="tension") for each in ((0, 2), (2, 3), (3, 5)))]
    data = {"nodes": nodes, "bars": bars, "supports": [held(at, X, Y) for at in (0, 1, 4, 5)], "joints": joints}
    data |= {"loads": [{"bar": 3, "line": [0, -0.15, 0]}], "sideways": [{"node": 2}, {"node": 3}]}

    def checks(post):
        model, design = designed(data, [post, round_bar(12)], [0, 0, 1, 1, 1])
        return Checks(core.solve(model, large), design)

    assert checks(chs(42.4, 2.6)).failed and checks(chs(88.9, 4)).passed
