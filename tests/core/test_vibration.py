"""Frequencies against a dense solver and closed forms."""

import numpy as np
import pytest
from dense import Dense, space_truss
from models import X, Y, Z, bar, held, load, rod, roof, triangle
from pytest import approx

from trusswb import core
from trusswb.core.errors import ModelError
from trusswb.core.model import Model
from trusswb.numerics import eigen


def modes(data, count=5, **options):
    return core.modes(Model.from_dict(data), count, **options)


@pytest.mark.parametrize("seed", range(16))
def test_frequencies_equal_the_dense_ones(solve, monkeypatch, seed):
    monkeypatch.setattr(eigen, "MOST_DENSE", 0)
    data, lumped, loaded = space_truss(seed, 30), seed % 2, seed % 4 > 1
    data["loads"] = [each | {"force": [part / 100 for part in each["force"]]} for each in data["loads"]]
    expected = Dense(data).frequencies(lumped, solve(data).axial_force * loaded)
    assert modes(data, mass="lumped" if lumped else "consistent", loaded=loaded).frequencies == approx(
        expected[:5], rel=1e-8
    )


def test_double_roots_are_both_found():
    data = roof(9) | {"bars": [each | {"density": 7850} for each in roof(9)["bars"]]}
    found = modes(data, 10).frequencies
    assert found == approx(Dense(data).frequencies(False)[:10], rel=1e-8) and found[1] == approx(found[2])


def test_one_mass_on_massless_bars_has_one_mode_and_a_load_can_be_that_mass():
    hertz = np.sqrt(20000 / 0.05) / (2 * np.pi)
    found = modes(rod() | {"masses": [{"node": 1, "mass": 50}, {"node": 0, "mass": 150}]})
    assert found.frequencies == approx([hertz]) and found.mass_shares[0] == approx([0.25, 0, 0])
    assert modes(rod(loads=[load(1, 490.3325)]), mass_case="Main").frequencies == approx([hertz])


def test_a_point_mass_has_weight(solve):
    data = triangle(loads=[], masses=[{"node": 2, "mass": 1200}], gravity=[0, -1e4, 0])
    assert solve(data).axial_force == approx([8000, -10000, -10000])


@pytest.mark.parametrize("masses, words", [([], "no mass"), ([{"node": 0, "mass": 1}], "held joints")])
def test_without_a_mass_that_can_move_it_says_so(masses, words):
    with pytest.raises(ModelError, match=words):
        modes(rod() | {"masses": masses})


def test_a_taut_string_has_only_its_force_for_stiffness():
    bars = [bar(at, at + 1, density=8000, pretension=2000) for at in range(60)]
    data = {
        "nodes": [[50 * at, 0] for at in range(61)],
        "bars": bars,
        "supports": [held(at, X, Y, Z) for at in (0, 60)],
    }
    assert modes(data, 3, loaded=True).frequencies == approx(
        np.array([1, 1, 2]) * np.sqrt(2000 / 8e-7) / 6000, rel=1e-3
    )
