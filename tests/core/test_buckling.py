"""Buckling factors against a dense solver and closed forms."""

import numpy as np
import pytest
from dense import Dense, space_truss
from models import X, Y, Z, bar, held, load, portal, rod, roof, triangle
from pytest import approx

from trusswb import core
from trusswb.core import buckling
from trusswb.core.analysis import Analysis
from trusswb.core.least_buckling import least_buckling
from trusswb.core.model import Model
from trusswb.numerics import eigen


def buckle(data, count=3):
    return core.buckle(Model.from_dict(data), count)


@pytest.mark.parametrize("seed", range(26))
def test_factors_equal_the_dense_ones_at_any_size_of_load(solve, monkeypatch, seed):
    monkeypatch.setattr(eigen, "MOST_DENSE", 250 * (seed % 2))
    data = space_truss(seed, None if seed % 2 else 40)
    expected, scale = Dense(data).factors(solve(data).axial_force)[:4], 10.0 ** (seed // 2 - 6)
    data["loads"] = [each | {"force": [scale * part for part in each["force"]]} for each in data["loads"]]
    assert buckle(data, 4).factors * scale == approx(expected, rel=1e-7)


@pytest.mark.parametrize("seed", range(5))
def test_misfit_is_built_in_and_not_multiplied(solve, seed):
    data = space_truss(seed)
    data["bars"][-1]["misfit"] = -0.5
    expected = Dense(data).factors(solve(data).axial_force, solve(data | {"loads": []}).axial_force)
    assert buckle(data).factors == approx(expected[:3], rel=1e-7)


def test_a_root_that_the_iteration_misses_is_found_by_the_factorisation(solve, monkeypatch):
    data, calls = space_truss(1), []

    def skipping(other, stiffness, factor, count, *more):
        calls.append(count)
        return eigen.Roots(
            *(
                part[..., len(calls) == 1 :][..., :count]
                for part in eigen.largest_roots(other, stiffness, factor, count + 1, *more)
            )
        )

    monkeypatch.setattr(buckling, "largest_roots", skipping)
    assert buckle(data, 1).first == approx(Dense(data).factors(solve(data).axial_force)[0]) and len(calls) == 2


def test_double_roots_of_a_large_roof(solve):
    data = roof(8)
    assert buckle(data, 6).factors == approx(Dense(data).factors(solve(data).axial_force)[:6], rel=1e-7)


@pytest.mark.parametrize("seed", range(8))
def test_an_edit_starts_from_the_last_mode_and_proof_but_misses_no_root(monkeypatch, seed):
    monkeypatch.setattr(eigen, "MOST_DENSE", 0)
    monkeypatch.setattr(eigen, "MOST_LOCAL", 20)
    monkeypatch.setattr(buckling, "MOST_LOCAL", 20)
    data, analysis, random = space_truss(seed, 40), Analysis(), np.random.default_rng(seed)
    for edit in range(8):
        scales = [1.7] * 99 if edit % 4 == 1 else random.uniform(-1, 2, 99) if edit % 4 == 2 else [1] * 99
        data["loads"] = [
            each | {"force": [by * x for x in each["force"]]} for each, by in zip(data["loads"], scales, strict=False)
        ]
        data["nodes"] = (np.array(data["nodes"]) * [1, 1, 0.7 if edit % 4 == 3 else 1]).tolist()
        results = analysis.solve(Model.from_dict(data))
        expected, problem = Dense(data).factors(results.axial_force)[0], buckling.BucklingProblem(results)
        assert least_buckling([results]).first == approx(expected, rel=1e-7)
        assert problem.is_stable_at(0.5 * expected) and not problem.is_stable_at(1.001 * expected)


def post(top=(), force=-1000, **more):
    nodes = [[0, 0, 0], [0, 2000, 0]]
    return {
        "nodes": nodes,
        "bars": [bar(0, 1)],
        "supports": [held(0, X, Y, Z), *top],
        "loads": [load(1, y=force)],
    } | more


def test_a_post_stands_only_as_its_top_is_held():
    assert buckle(post([held(1, springs=[3, 0, 0])])).factors == approx([6])  # kL/P
    assert buckle(post()).first == buckle(post([held(1, gap={"direction": X, "clearance": 1})])).first == 0
    assert buckle(portal()).first == 0 and buckle(portal(side=500)).first > 100
    on_a_gable = triangle(nodes=[*triangle()["nodes"], [4000, 4000, 0]], loads=[load(2, y=-1e5), load(3, y=-1)])
    assert buckle(on_a_gable | {"bars": [*on_a_gable["bars"], bar(2, 3)]}).first == 0


@pytest.mark.parametrize("data", [post(force=1000), post([held(1, X)]), rod(loads=[load(1, -5)]), triangle(loads=[])])
def test_what_cannot_buckle_has_no_factor(data):
    assert buckle(data).factors.size == 0 and buckle(data).shapes.shape == (0, len(data["nodes"]), 3)


def test_a_joint_inside_a_run_is_no_hinge():
    split = triangle(nodes=[*triangle()["nodes"], [1000, 750, 0]], bars=[bar(0, 1), bar(0, 3), bar(3, 2), bar(2, 1)])
    found = buckle(split, 2)
    assert found.factors == approx(buckle(triangle(), 2).factors)
    assert found.shapes[0, 3] @ [-0.6, 0.8, 0] == approx(found.shapes[0, 2] @ [-0.6, 0.8, 0] / 4)
