"""Equilibrium in the deformed shape, against closed forms, linear theory and its own definition."""

from dataclasses import replace

import numpy as np
import pytest
from models import X, Y, Z, arch, bar, held, load, portal, random_truss, rod, triangle
from pytest import approx

from trusswb import core
from trusswb.core.errors import UnstableError
from trusswb.core.model import Model


def large(data):
    return core.solve(Model.from_dict(data), large=True)


def limit(data):
    return core.limit(Model.from_dict(data))


def arch_load(height, rise, half=1000.0):
    return 2 * 2e7 * height * (1 / np.hypot(half, height) - 1 / np.hypot(half, rise))


def peak(rise):
    return arch_load(np.sqrt((1e6 * np.hypot(1000, rise)) ** (2 / 3) - 1e6), rise)


@pytest.mark.parametrize("rise", [1.0, 30.0, 400.0])
@pytest.mark.parametrize("times", [1.001, 1.5, 15.588, 1000])
def test_an_arch_is_never_found_on_the_far_side(rise, times):
    with pytest.raises(core.LimitError, match="snaps through") as refusal:
        large(arch(times * peak(rise), rise))
    assert refusal.value.factor == approx(1 / times, rel=1e-5)


@pytest.mark.parametrize("times", [1.1, 3, 20, 300])
def test_a_small_snap_is_seen_beside_a_large_displacement(times):
    data = arch(times * peak(10.0), 10.0)
    data["nodes"].append([0, -5000, 0])
    data["bars"].append(bar(0, 3, A=1))
    data["loads"].append(load(3, y=-5000))
    with pytest.raises(core.LimitError):
        large(data)


def test_the_path_of_an_arch_up_to_its_limit():
    found = limit(arch(100))
    assert found.factor == approx(peak(30.0) / 100, rel=1e-6) and len(found.factors) > 20
    assert 100 * found.factors == approx(arch_load(30 - found.displacements, 30.0), abs=1e-5)
    assert limit(arch(-100)).factor == np.inf


def test_a_bifurcation_before_the_peak_is_the_limit():
    data = rod(2000, [held(0, X, Y), held(1, springs=[0, 3, 0])], [load(1, -1000)])
    assert limit(data).factor == approx(6 / (1 + 6000 / 2e7), rel=1e-6)


def check_balance(results):
    spans = np.diff((results.nodes + results.displacement)[results.bars], axis=1)[:, 0]
    pulls = results.member_force[: len(spans), None] * spans / np.linalg.norm(spans, axis=1)[:, None]
    net = results.applied_load + results.reaction
    np.add.at(net, results.bars[:, 0], pulls)
    np.add.at(net, results.bars[:, 1], -pulls)
    assert np.abs(net).max() < 1e-7 * results.force_scale
    elastic = results.elements.stiffness * (
        np.linalg.norm(spans, axis=1) - results.length - results.loading.free_stretch
    )
    wanted = np.where(results.model.behaviour * elastic < 0, 0, elastic)
    assert results.member_force[: len(spans)] == approx(wanted, abs=1e-6 * results.force_scale)


@pytest.mark.parametrize("seed", range(40))
def test_every_feature_tends_to_linear_theory_in_a_large_truss(solve, seed):
    """Ten thousand times the size, with the same stiffness and about the same displacements."""
    model = Model.from_dict(random_truss(seed, contact=seed % 2))
    model = replace(
        model,
        nodes=1e4 * model.nodes,
        modulus=1e4 * model.modulus,
        density=model.density / 1e4 * (model.behaviour != 1),  # a wire of that length would hang in a deep curve
        expansion=model.expansion / 1e4,
    )
    model.cases["Main"].axial = model.cases["Main"].axial / 1e4
    try:
        linear = core.solve(model)
    except UnstableError:
        linear = core.solve(model := replace(model, behaviour=0 * model.behaviour))
    results = core.solve(model, large=True)
    check_balance(results)
    if not len(linear.loose_joints):
        assert results.axial_force == approx(linear.axial_force, abs=2e-3 * linear.force_scale)
        assert results.reaction == approx(linear.reaction, abs=2e-3 * linear.force_scale)


@pytest.mark.parametrize(
    "misfit, behaviour", [(0, "both"), (0, "tension"), (-0.5, "tension"), (20, "tension"), (-0.5, "both")]
)
@pytest.mark.parametrize("sag", [0, 900])
def test_a_cable_finds_its_shape(misfit, behaviour, sag):
    nodes = [[1000.0 * at, -sag * at * (12 - at) / 36, 0] for at in range(13)]
    bars = [bar(at, at + 1, behaviour=behaviour, misfit=misfit, density=7850) for at in range(12)]
    results = large(
        {
            "nodes": nodes,
            "bars": bars,
            "supports": [held(at, X, Y, Z) for at in (0, 12)],
            "loads": [load(3, y=-500)],
            "gravity": [0, -9810, 0],
        }
    )
    check_balance(results)
    assert results.axial_force.min() > 500 and results.displacement[3, 1] < -10


@pytest.mark.parametrize("pretension", [0, 3000])
def test_a_flat_net_carries_a_load_across_its_plane(pretension):
    nodes = [[1000.0 * i, 1000.0 * j, 0] for i in range(7) for j in range(7)]
    pairs = [(7 * i + j, 7 * i + j + 1) for i in range(1, 6) for j in range(6)] + [
        (7 * j + i, 7 * j + i + 7) for i in range(1, 6) for j in range(6)
    ]
    edge = [at for at in range(49) if {at // 7, at % 7} & {0, 6}]
    data = {
        "nodes": nodes,
        "bars": [bar(*ends, pretension=pretension) for ends in pairs],
        "supports": [held(at, X, Y, Z) for at in edge],
    }
    results = large(data | {"loads": [load(24, z=-2000)]})
    check_balance(results)
    assert results.reaction[:, 2].sum() == approx(2000)


@pytest.mark.parametrize("side", [0, 1, -2000])
def test_a_frame_leans_onto_a_slack_rod(side):
    results = large(portal(side))
    check_balance(results)
    assert results.slack.sum() == 1 and results.max_displacement < 3


@pytest.mark.parametrize(
    "data",
    [
        triangle(supports=[held(0, Y), held(1, Y)]),
        triangle(supports=[held(0, X, Y)]),
        triangle(loads=[load(2, y=-12000, z=100)]),
        portal(10) | {"bars": portal()["bars"][:3]},
        portal() | {"bars": portal()["bars"][:3]},
        portal(-10) | {"bars": portal()["bars"][:4]},
    ],
)
def test_what_slides_or_falls_has_no_result(data):
    with pytest.raises(UnstableError):
        large(data)


def test_a_run_stays_one_member():
    whole = triangle(loads=[load(2, y=-5e5)])
    split = whole | {"nodes": [*whole["nodes"], [1000, 750, 0]], "bars": [bar(0, 1), bar(2, 1), bar(0, 3), bar(3, 2)]}
    assert large(split).displacement[:3] == approx(large(whole).displacement, rel=1e-6)
