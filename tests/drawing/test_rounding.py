"""The same structure gives the same forces, however it was drawn."""

from dataclasses import replace
from itertools import pairwise

import models
import numpy as np
import pytest
from models import X, Y
from pytest import approx
from scipy.spatial.transform import Rotation

import trusswb
from trusswb.core.model import Model
from trusswb.drawing.wireframe import join_lines, wide_gaps
from trusswb.numerics.proximity import along_segment

PLANE = [X, Y]


def solve_drawn(solve, lines, supports, loads, tolerance=0.1):
    frame = join_lines(np.array(lines, float), tolerance)

    def at(point):
        return int(np.linalg.norm(frame.nodes - point, axis=1).argmin())

    model = Model.from_dict(
        {
            "nodes": frame.nodes.tolist(),
            "bars": [models.bar(*ends) for ends in frame.bars],
            "supports": [models.held(at(point), *np.array(held).tolist()) for point, held in supports],
            "loads": [models.load(at(point), *force) for point, force in loads],
        }
    )
    results = trusswb.core.solve(replace(model, tolerance=tolerance))
    ends = frame.nodes[frame.bars]

    def force_at(point):
        at, offset = along_segment(point, ends[:, 0], ends[:, 1])
        return results.axial_force[np.where((at >= 0) & (at <= 1), offset, np.inf).argmin()]

    return force_at, results


def tower(random):
    """Tapered, with a joint on each diagonal that a redundant bar braces in its face only."""
    corners = [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    levels = [
        [np.array([x * (1500 - 270.7 * at), y * (1500 - 270.7 * at), 2100.3 * at]) for x, y in corners]
        for at in range(4)
    ]
    lines = []
    for low, high in pairwise(levels):
        for at in range(4):
            on = low[at] + random.uniform(0.3, 0.7) * (high[at - 1] - low[at])
            lines += [
                (low[at], high[at]),
                (high[at], high[at - 1]),
                (low[at], on),
                (on, high[at - 1]),
                (on, high[at]),
                (on, low[at - 1]),
            ]
        lines.append((high[0], high[2]))
    return lines, [(point, np.eye(3)) for point in levels[0]], [(levels[-1][0], (9000, 4000, -20000))]


def girder(random):
    data = models.girder(4)
    nodes = np.array(data["nodes"]) + random.uniform(-200, 200, (10, 3)) * [1, 1, 0]
    lines = [nodes[each["nodes"]] for each in data["bars"]] + [nodes[[3, 4]]]
    return lines, [(nodes[0], PLANE), (nodes[8], [Y])], [(nodes[5], (3000, -9000, 0))]


@pytest.mark.parametrize("build", [tower, girder])
@pytest.mark.parametrize("seed", range(25))
def test_turning_splitting_shuffling_and_rounding_keep_the_forces(solve, build, seed):
    random = np.random.default_rng(seed)
    lines, supports, loads = build(random)
    exact, results = solve_drawn(solve, lines, supports, loads)
    turn = Rotation.from_rotvec(random.normal(size=3) * [(0, 0, 1), (1, 1, 1)][seed % 2]).as_matrix()
    pieces = []
    for start, end in lines:
        cuts = [0, *[[], [random.uniform(0.1, 0.2)], [0.1, random.uniform(0.8, 0.9)]][random.integers(3)], 1]
        pieces += [
            random.permutation([start + a * (end - start), start + b * (end - start)]) for a, b in pairwise(cuts)
        ]
    drawn = random.permutation(np.array(pieces) @ turn.T).round(2)
    turned = [[(turn @ point, np.array(what) @ turn.T) for point, what in each] for each in (supports, loads)]
    rounded, after = solve_drawn(solve, drawn, *turned)
    probes = [0.73 * start + 0.27 * end for start, end in lines]
    found, wanted = [rounded(turn @ point) for point in probes], [exact(point) for point in probes]
    assert found == approx(wanted, abs=3e-4 * np.abs(wanted).max()) and not after.warnings


def panel(offset):
    a, b, c, d, top = (0, 0, 0), (3000, 0, 0), (3000, 2000, 0), (0, 2000, 0), (1000, 2000, 0)
    middle = (1500, 1000 + offset, 0)
    lines = [(a, b), (b, c), (c, d), (d, a), (a, middle), (middle, c), (b, top), (a, top)]
    return lines, [(a, PLANE), (b, [Y])], [(c, (10000, 0, 0))]


@pytest.mark.parametrize("offset", [0, 0.01, 0.1])
def test_a_rounded_diagonal_carries_what_the_exact_one_does(solve, offset):
    assert solve_drawn(solve, *panel(offset))[0](np.array([300, 200, 0])) == approx(6461.7, abs=0.05)


def test_a_kink_beyond_the_tolerance_stays_with_a_warning(solve):
    force_at, results = solve_drawn(solve, *panel(0.5))
    assert force_at(np.array([300, 200, 0])) == approx(0, abs=1e-3) and "nearly in line" in results.warnings[0]
    assert "nearly in line" in solve(results.model.to_dict()).warnings[0]
    assert not solve_drawn(solve, *panel(60))[1].warnings


@pytest.mark.parametrize("seed", range(10))
def test_a_wide_tolerance_gives_the_same_joints_in_any_order(seed):
    random = np.random.default_rng(seed)
    lines = np.array(panel(0)[0], float) + random.uniform(-25, 25, (8, 2, 3)) * [1, 1, 0]
    apart = join_lines(lines, 0.1)
    joints, widest = wide_gaps(apart, np.arange(len(apart.nodes)))
    one, other = join_lines(lines, 1.01 * widest), join_lines(random.permutation(lines)[:, ::-1], 1.01 * widest)
    assert len(joints) >= 14 and len(one.nodes) == 6 and 10 < one.moved < 80
    assert np.sort(one.nodes, axis=0) == approx(np.sort(other.nodes, axis=0), abs=1e-9)
