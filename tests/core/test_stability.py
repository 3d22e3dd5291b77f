"""Mechanisms are refused and explained; slender and uneven trusses are not taken for them."""

import numpy as np
import pytest
from models import X, Y, Z, bar, girder, held, lattice, load, rod, roof, triangle, turned

from trusswb.core import Model, ModelError, UnstableError, capacity
from trusswb.core.analysis import Analysis
from trusswb.core.bare_truss import BareTruss


def without(data, *bars):
    return data | {"bars": [each for at, each in enumerate(data["bars"]) if at not in bars]}


def with_island(data):
    return data | {"nodes": [*data["nodes"], [0, 9000, 0], [500, 9000, 0]], "bars": [*data["bars"], bar(3, 4)]}


@pytest.mark.parametrize(
    "data, words",
    [
        (triangle(supports=[]), "it has no support"),
        (triangle(supports=[held(0, Y), held(1, Y)]), "it can slide along X"),
        (triangle(supports=[held(0, X, Y)]), "can turn about an axis along Z through joint 0"),
        (triangle(supports=[held(0, X, Y), held(1, X)], loads=[]), "can turn about"),
        (rod(supports=[held(0, Y)]), "can slide along X"),
        (with_island(triangle()), "the separate part with joints 3 and 4 has no support"),
        (without(girder(4), 6), "the panel between joints 2, 3, 4 and 5 can fold"),
        (turned(without(girder(4), 6)), "the panel between joints 2, 3, 4 and 5 can fold"),
        (without(girder(500), 402) | {"loads": []}, "the panel between joints 200, 201, 202 and 203 can fold"),
        (triangle(loads=[load(2, z=1)]), r"joint 2 at \(4000, 3000, 0\) mm acts along Z, out of the plane"),
        (rod(loads=[load(1, y=1)]), "joint 1 .* acts along Y, across the bars"),
        (lattice(2) | {"supports": [held(0, X, Y, Z), held(6, X, Y, Z)]}, "turn about an axis along Y"),
    ],
)
def test_a_mechanism_is_explained(solve, data, words):
    with pytest.raises(UnstableError, match=f"mechanism.*{words}") as refusal:
        solve(data)
    ends, nodes = np.array([each["nodes"] for each in data["bars"]]), np.array(data["nodes"])
    stretch = (np.diff(refusal.value.motion[ends], axis=1) * np.diff(nodes[ends], axis=1)).sum(axis=2)
    assert np.abs(refusal.value.motion).max() == pytest.approx(1) and np.abs(stretch).max() < 1e-4


def test_counting_bars_is_not_enough(solve):
    data = without(girder(4), 6)
    data["bars"].append(bar(1, 2))
    with pytest.raises(UnstableError, match="can fold"):
        solve(data)


@pytest.mark.parametrize(
    "bays, depth, ratio", [(500, 1000, 1), (500, 100, 1), (3000, 1000, 1), (10, 1000, 1e8), (500, 1000, 1e8)]
)
def test_slender_and_uneven_trusses_are_solved(solve, bays, depth, ratio):
    data = turned(girder(bays, depth))
    for each in data["bars"][::3]:
        each["E"] *= ratio
    assert solve(data).axial_force.min() == pytest.approx(-1000 * bays * 1000 / 4 / depth, rel=1e-6)


def test_a_mechanism_among_uneven_bars_is_still_found(solve):
    data = without(girder(60), 42)
    for each in data["bars"][::3]:
        each["E"] *= 1e8
    with pytest.raises(UnstableError, match="can fold"):
        solve(data)


@pytest.mark.parametrize("seed", range(40))
def test_the_verdict_agrees_with_the_rank_of_the_equilibrium_matrix(solve, seed):
    data, random = lattice(2) | {"loads": []}, np.random.default_rng(seed)
    nodes = np.array(data["nodes"]) + 100 * random.normal(size=(27, 3))
    data = without(data | {"nodes": nodes.tolist()}, *random.choice(90, 16, replace=False))
    matrix = np.zeros((len(data["bars"]), 27, 3))
    for row, (i, j) in zip(matrix, (each["nodes"] for each in data["bars"]), strict=True):
        row[i], row[j] = nodes[i] - nodes[j], nodes[j] - nodes[i]
    free = matrix[:, np.arange(27) % 3 > 0]
    reached = sum(np.linalg.matrix_rank(free[:, joint]) for joint in range(18))  # the rest is held unasked
    if np.linalg.matrix_rank(free.reshape(len(free), -1)) < reached:
        with pytest.raises(UnstableError):
            solve(data)
    else:
        assert solve(data).indeterminacy == len(free) - reached


def test_a_straight_joint_is_held_with_a_note(solve):
    data = triangle(bars=[bar(0, 3), bar(3, 1), bar(0, 2), bar(2, 1)])
    results = solve(turned(data | {"nodes": [*data["nodes"], [3000, 0, 0]]}))
    assert results.axial_force == pytest.approx([8000, 8000, -10000, -10000]) and "joint 3" in results.notes[0]


def test_a_support_that_leans_out_of_the_plane_is_flagged(solve):
    results = solve(triangle(supports=[held(0, X, Y), held(1, [0, 1, 1])]))
    assert results.reaction[1] == pytest.approx([0, 6000, 0]) and "leans out of the plane" in results.warnings[0]


def test_large_displacements_get_a_warning(solve):
    shallow = triangle(
        nodes=[[0, 0, 0], [8000, 0, 0], [4000, 40, 0]], supports=[held(0, X, Y), held(1, X, Y)], loads=[load(2, y=-5)]
    )
    assert not solve(triangle()).warnings and not solve(shallow | {"loads": [load(2, y=-0.1)]}).warnings
    for data in (triangle(loads=[load(2, y=-1e6)]), shallow):
        assert "too large for linear theory" in solve(data).warnings[0]


def test_lost_accuracy_gets_a_warning(solve):
    data = girder(4)
    data["bars"].append(bar(1, 2))
    for each in data["bars"]:
        each["E"] *= 1e11 if max(each["nodes"]) < 4 else 1
    assert "lost accuracy" in solve(data).warnings[0]


def test_too_much_is_refused_before_it_is_tried(solve, monkeypatch):
    monkeypatch.setattr(capacity, "ALWAYS_FITS", 0)
    assert capacity.available_memory() > 1e8
    monkeypatch.setattr(capacity, "available_memory", lambda: 2e5)
    with pytest.raises(ModelError, match="needs about .* GB of memory"):
        solve(roof(11))
    with pytest.raises(ModelError, match="2,000,001 bars; the limit is 2,000,000"):
        solve(triangle(bars=[None] * 2_000_001))


def test_a_structure_holds_no_model_and_a_later_solve_leaves_results_alone():
    analysis, data = Analysis(), triangle()
    first = analysis.solve(Model.from_dict(data))
    forces, stiffness = first.axial_force.copy(), first.structure.elastic_stiffness(first.elements)
    second = analysis.solve(Model.from_dict(data | {"bars": [each | {"A": 7.0} for each in data["bars"]]}))
    assert second.structure is first.structure and (first.axial_force == forces).all()
    assert (first.structure.elastic_stiffness(first.elements) == stiffness).all()
    parts = [first.structure, first.structure.axes]
    assert not any(isinstance(value, BareTruss) for part in parts for value in vars(part).values())
