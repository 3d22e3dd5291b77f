"""The linear programme, the ground structure and the tidying."""

import json
from dataclasses import replace
from math import pi

import models
import numpy as np
import pytest
from grounds import cantilever, grid, half_wheel, polygons, rectangle
from pytest import approx

from trusswb.__main__ import main
from trusswb.core import ModelError
from trusswb.design.topology.ground import candidates, check_divisions, grid_points, mirror_twins
from trusswb.design.topology.programme import lightest_layout, neighbours, solve_programme
from trusswb.design.topology.region import outline_lines
from trusswb.design.topology.tidying import Tidying

NO_LINES = np.zeros((0, 2, 3))


def lightest(ground):
    return lightest_layout(ground, neighbours(ground, 8))


@pytest.mark.parametrize("seed", range(10))
def test_adding_members_gives_the_volume_of_all_candidates(seed):
    random, ground = np.random.default_rng(seed), grid(6, 4)
    ground.free[random.choice(8, 2, replace=False)] = 0
    loads = np.zeros((1 + seed % 3, 24, 3))
    loads[np.arange(len(loads)), random.integers(12, 24, len(loads)), :2] = 1e4 * random.normal(size=(len(loads), 2))
    gravity = np.tile([0, -0.02, 0], (len(loads), 1)) if seed % 2 else None
    ground = replace(ground, loads=loads, compression=random.uniform(30, 100), gravity=gravity)
    assert lightest(ground).volume == approx(solve_programme(ground, np.arange(len(ground.bars))).volume, rel=1e-5)


def test_michell_s_half_wheel_is_approached_from_above():
    shares = [lightest(half_wheel(bays)).volume / (pi * 1e4 * 100 * bays / 100) for bays in (2, 4, 10)]
    assert shares == sorted(shares, reverse=True) and 1 < shares[-1] < 1.02


def test_two_bars_at_45_degrees_with_other_stresses_in_tension_and_compression():
    ground = replace(grid(3, 5), compression=50.0)
    ground.free[:5], ground.loads[0, 12, 1] = 0, -1e4
    assert lightest(ground).volume == approx(1e4 * 200 * (1 / 100 + 1 / 50))


def test_no_candidate_leaves_the_region_or_crosses_a_hole():
    region = polygons(
        [(0, 0), (600, 0), (600, 300), (300, 300), (300, 600), (0, 600)],
        [(100, 100), (200, 100), (200, 200), (100, 200)],
    )
    nodes = grid_points(region, 6, np.zeros((0, 3)), NO_LINES, False)
    ends = nodes[np.column_stack(np.triu_indices(len(nodes), 1))]
    x, y, _ = (ends[:, :1] + np.linspace(0, 1, 301)[:, None] * (ends[:, 1:] - ends[:, :1])).T
    strays = ((x > 300.01) & (y > 300.01)) | ((np.abs(x - 150) < 49.99) & (np.abs(y - 150) < 49.99))
    assert len(nodes) == 40 and np.array_equal(nodes[candidates(region, nodes, True)], ends[~strays.any(axis=0)])


def test_lines_inside_an_outline_do_not_bound_it():
    flat = np.array([[0, 0], [4, 0], [4, 1], [4, 2], [0, 2], [0, 1], [1, 0.2], [2, 0.2], [1, 0.7], [6, 1]], float)
    lines = np.array([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 0), (5, 2), (6, 7), (7, 8), (8, 6), (2, 9)])
    assert np.flatnonzero(~outline_lines(flat, lines)).tolist() == [6, 10]
    with pytest.raises(ModelError, match="enclose no region"):
        outline_lines(flat, lines[:3])


def test_a_grid_too_fine_is_refused_with_the_finest_that_will_do():
    with pytest.raises(ModelError, match="finest that will do here is 57"):
        check_divisions(rectangle(2000, 1000), 10**6, 1)
    check_divisions(rectangle(2000, 1000), 57, 1)


def mechanisms(draft, ground):
    """By the rank of the equilibrium matrix."""
    along = np.diff(draft.nodes[draft.bars], axis=1)[:, 0, :2]
    matrix = np.zeros((len(draft.bars), len(draft.nodes), 2))
    for side, sign in enumerate((-1, 1)):
        matrix[np.arange(len(along)), draft.bars[:, side]] = sign * along
    free = matrix[:, draft.nodes[:, 0] > 0].reshape(len(along), -1)
    return free.shape[1] - np.linalg.matrix_rank(free, 1e-3)


@pytest.mark.parametrize("is_symmetric", [False, True])
def test_tidying_leaves_a_stable_truss_that_is_lighter_than_the_grid_allows(is_symmetric):
    ground, region = cantilever(9, 5), rectangle(800, 400)
    if is_symmetric:
        bars, twin = mirror_twins(region, ground.nodes, ground.bars)
        ground = replace(ground, bars=bars, twin=twin)
    layout = lightest(ground)
    draft = Tidying(ground, region, NO_LINES, 100).tidy(layout, lambda draft: True)
    assert (
        draft.volume < layout.volume and not mechanisms(draft, ground) and region.holds(draft.nodes, draft.bars).all()
    )


def test_a_cost_for_each_joint_gives_fewer_bars():
    ground, region = cantilever(11, 7), rectangle(1000, 600)
    simple = replace(ground, bars=candidates(region, ground.nodes, True), joint_cost=500.0)
    fine, coarse = (
        Tidying(each, region, NO_LINES, 100).tidy(lightest(each), lambda _: True) for each in (ground, simple)
    )
    assert len(coarse.bars) < len(fine.bars) / 1.5 and fine.volume < coarse.volume < 1.25 * fine.volume


def test_the_command_line_solves_the_programme_or_names_the_joint(tmp_path, capsys):
    data = models.triangle() | {"limits": {"stress": 100}}
    (tmp_path / "m.json").write_text(json.dumps(data))
    assert main(["topology", str(tmp_path / "m.json")]) == 0
    assert json.loads(capsys.readouterr().out)["volume"] == approx((8e3 * 8000 + 2 * 1e4 * 5000) / 100)
    data["loads"] = [models.load(2, z=1e3)]
    (tmp_path / "m.json").write_text(json.dumps(data))
    assert main(["topology", str(tmp_path / "m.json")]) != 0 and "joint 2" in capsys.readouterr().err
