"""The band and the multifrontal factor."""

import numpy as np
import pytest
from models import girder, lattice, random_truss, roof, turned, wheel

from trusswb.numerics import dissection, ordering
from trusswb.numerics.cholesky import memory_needed


def twice(data, shift):
    """Two copies that share no joint."""
    count = len(data["nodes"])
    return {
        "nodes": data["nodes"] + (np.array(data["nodes"]) + shift).tolist(),
        "bars": data["bars"] + [each | {"nodes": [end + count for end in each["nodes"]]} for each in data["bars"]],
        **{
            key: data[key] + [each | {"node": each["node"] + count} for each in data[key]]
            for key in ("supports", "loads")
        },
    }


@pytest.mark.parametrize(
    "data",
    [
        *(
            roof(6),
            roof(44),
            lattice(4),
            wheel(300),
            turned(girder(90)),
            twice(roof(5), [3e4, 0, 0]),
            twice(roof(4), 0),
        ),
        *map(random_truss, range(6)),
    ],
)
def test_both_factorisations_give_the_same_answer(solve, monkeypatch, data):
    data = data | {"loads": [*data["loads"], data["loads"][0] | {"case": "Second"}]}
    monkeypatch.setattr(ordering, "BAND_WORK", np.inf)
    band = solve(data)
    for module, name, value in (
        (ordering, "BAND_WORK", 0),
        (ordering, "NARROW_BAND", 0),
        (dissection, "LEAF_JOINTS", 3),
    ):
        monkeypatch.setattr(module, name, value)
    fronts = solve(data)
    assert fronts.solution.structure.ordering.fronts and not band.solution.structure.ordering.fronts
    np.testing.assert_allclose(fronts.displacement, band.displacement, atol=1e-9 * band.max_displacement)
    assert fronts.equilibrium_error < 1e-12


def test_the_factor_stays_small_when_the_truss_is_turned(solve, monkeypatch):
    monkeypatch.setattr(ordering, "BAND_WORK", 0)  # else ties in the sorting decide between band and fronts
    structures = [solve(data).solution.structure for data in (lattice(12), turned(lattice(12)))]
    straight, askew = (memory_needed(each.ordering, each.size) for each in structures)
    assert structures[0].ordering.fronts and askew < 1.5 * straight
