"""Finding joints, against plain comparisons of every pair."""

import numpy as np
import pytest
from scipy.sparse.csgraph import connected_components
from scipy.spatial.distance import cdist

from trusswb.drawing import wireframe
from trusswb.numerics.proximity import cluster


@pytest.mark.parametrize("seed", range(20))
def test_points_are_one_joint_if_a_chain_of_short_steps_links_them(seed):
    random = np.random.default_rng(seed)
    points = random.uniform(0, 1000, (8, 3))[random.integers(8, size=60)]
    points += random.normal(size=points.shape) * random.choice([0, 1e-10, 0.06 * (seed % 2)], (60, 1))
    labels, first = cluster(points, 0.1)
    expected = connected_components(cdist(points, points) <= 0.1)[1]
    assert labels.tolist() == expected.tolist()
    assert first.tolist() == np.unique(expected, return_index=True)[1].tolist()


@pytest.mark.parametrize("few_pairs", [0, np.inf])
@pytest.mark.parametrize("seed", range(10))
def test_lines_are_split_at_every_joint_on_them(monkeypatch, seed, few_pairs):
    monkeypatch.setattr(wireframe, "FEW_PAIRS", few_pairs)
    steps = np.random.default_rng(seed).integers(5, size=(30, 2, 3)) * [1, 1, seed % 2]
    joints = {tuple(end) for line in steps.tolist() if line[0] != line[1] for end in line}
    expected = set()
    for start, end in steps:
        count = max(np.gcd.reduce(end - start), 1)
        passed = [place for at in range(count + 1) if (place := tuple(start + at * (end - start) // count)) in joints]
        expected |= {frozenset(pair) for pair in zip(passed, passed[1:], strict=False) if pair[0] != pair[1]}
    frame = wireframe.join_lines(1e7 + 700.0 * steps, 0.1)
    found = np.round((frame.nodes[frame.bars] - 1e7) / 700).astype(int).tolist()
    assert {frozenset(map(tuple, ends)) for ends in found} == expected and len(found) == len(expected)
