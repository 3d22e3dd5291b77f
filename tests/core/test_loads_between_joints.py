"""Placed loads and runs, against statics and against the same bar cut at the load."""

import numpy as np
import pytest
from models import X, Y, Z, bar, held, load, rod, triangle
from pytest import approx

from trusswb.core.errors import UnstableError

WEIGHT = {"gravity": [0, -9810, 0]}


def test_a_force_on_a_tie_goes_to_its_ends_by_the_lever_rule(solve):
    results = solve(rod(6000, [held(0, X, Y), held(1, Y)], [{"bar": 0, "force": [0, -5000, 0], "at": 0.25}]))
    assert results.reaction[:, 1] == approx([3750, 1250])


def test_a_triangular_load_on_part_of_a_bar(solve):
    patch = {"bar": 0, "line": [0, 0, 0], "line_end": [0, -4, 0], "from": 0.25, "to": 0.75}
    results = solve(rod(6000, [held(0, X, Y), held(1, Y)], [patch]))
    assert results.reaction[:, 1] == approx([2500, 3500])  # 6 kN at 3.5 m
    assert solve(results.model.to_dict()).reaction == approx(results.reaction)


@pytest.mark.parametrize("areas", [(100, 100), (200, 80)])
def test_axial_placed_loads_equal_those_on_a_bar_cut_there(solve, areas):
    loads = [
        {"bar": 0, "force": [900, 0, 0], "at": 0.2},
        {"bar": 0, "line": [3, 0, 0], "line_end": [-5, 0, 0], "from": 0.2, "to": 0.7},
    ]
    whole = solve(rod(1000, [held(0, X), held(1, X)], loads, A=list(areas), misfit=0.01))
    cuts = [0, 0.2, 0.7, 1]
    bars = [
        bar(at, at + 1, A=np.interp(cuts[at : at + 2], [0, 1], areas).tolist(), misfit=0.01 * (at == 0))
        for at in range(3)
    ]
    bars[1]["q"] = [3, -5]
    cut = solve(
        {
            "nodes": [[1000 * at, 0, 0] for at in cuts],
            "bars": bars,
            "supports": [held(0, X), held(3, X)],
            "loads": [load(1, 900)],
        }
    )
    assert whole.reaction[:, 0] == approx(cut.reaction[[0, 3], 0]) and whole.total_strain_energy == approx(
        cut.total_strain_energy
    )
    assert whole.along(0, [0.1, 0.45, 0.85]).force == approx(cut.axial_force)
    for quantity in ("force", "stress"):
        ours, theirs = whole.extremes(quantity), cut.extremes(quantity)
        assert (ours.least[0], ours.greatest[0]) == approx((theirs.least.min(), theirs.greatest.max()))
    shift = 0.01 * (1 - 0.7)  # the misfit is spread along the whole bar, but all in the first of the cut ones
    assert whole.along(0, 0.7).displacement[0, 0] == approx(cut.displacement[2, 0] - shift)


def test_a_rafter_in_pieces_is_the_rafter_in_one(solve):
    whole = triangle(bars=[bar(*ends, density=7850) for ends in ((0, 1), (2, 1), (0, 2))], **WEIGHT)
    whole["loads"].append({"bar": 2, "line": [1, -2, 0]})
    split = whole | {"nodes": [*whole["nodes"], [1000, 750, 0], [3000, 2250, 0]]}
    split["bars"] = whole["bars"][:2] + [bar(*ends, density=7850) for ends in ((0, 3), (4, 3), (4, 2))]
    split["loads"] = whole["loads"] + [{"bar": at, "line": [1, -2, 0]} for at in (3, 4)]
    one, pieces = solve(whole), solve(split)
    assert pieces.reaction[:3] == approx(one.reaction) and pieces.axial_force[[0, 1, 3]] == approx(one.axial_force)
    assert pieces.displacement[3:] == approx(one.along(2, [0.25, 0.75]).displacement)
    with pytest.raises(UnstableError, match="joint 3 .* Add a bar there; or"):
        solve(split | {"loads": [load(3, y=-1)]})


def test_an_eave_is_a_cantilever(solve):
    data = triangle(loads=[{"bar": 3, "force": [0, -1000, 0], "at": 1}])
    results = solve(data | {"nodes": [*data["nodes"], [-800, -600, 0]], "bars": [*data["bars"], bar(0, 3)]})
    assert results.reaction[:2, 1] == approx([1100, -100])
    assert results.axial_force[[0, 2, 3]] == approx([-400 / 3, 500 / 3, 600]) and results.resultant_error < 1e-12


def test_weight_on_a_flat_joint_of_a_space_truss_is_carried(solve):
    nodes = [[0, 0, 0], [4000, 0, 0], [0, 4000, 0], [1000, 1000, 3000], [500, 500, 1500]]
    bars = [bar(*ends, density=7850) for ends in ((0, 4), (4, 3), (1, 3), (2, 3), (1, 4))]
    results = solve(
        {"nodes": nodes, "bars": bars, "supports": [held(at, X, Y, Z) for at in range(3)], "gravity": [0, 0, -1e4]}
    )
    assert results.reaction.sum(axis=0) == approx([0, 0, 10 * results.mass.sum()]) and results.resultant_error < 1e-12
