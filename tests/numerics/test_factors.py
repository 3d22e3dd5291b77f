"""The band and the multifrontal factor."""

from contextlib import nullcontext

import numpy as np
import pytest
from models import girder, lattice, random_truss, roof, turned, wheel
from scipy import sparse
from scipy.linalg import block_diag

from trusswb.numerics import band, block_products, dissection, multifrontal, ordering
from trusswb.numerics.blas_threads import Threads
from trusswb.numerics.cholesky import factorise, memory_needed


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
    banded = solve(data)
    for module, name, value in (
        (ordering, "BAND_WORK", 0),
        (ordering, "NARROW_BAND", 0),
        (dissection, "LEAF_JOINTS", 3),
    ):
        monkeypatch.setattr(module, name, value)
    fronts = solve(data)
    assert fronts.solution.structure.ordering.fronts and not banded.solution.structure.ordering.fronts
    np.testing.assert_allclose(fronts.displacement, banded.displacement, atol=1e-9 * banded.max_displacement)
    assert fronts.equilibrium_error < 1e-12


def test_the_factor_stays_small_when_the_truss_is_turned(solve, monkeypatch):
    monkeypatch.setattr(ordering, "BAND_WORK", 0)  # else ties in the sorting decide between band and fronts
    structures = [solve(data).solution.structure for data in (lattice(12), turned(lattice(12)))]
    straight, askew = (memory_needed(each.ordering, each.size) for each in structures)
    assert structures[0].ordering.fronts and askew < 1.5 * straight


@pytest.fixture(params=["band in steps", 1, 2, 3, 4])
def stiffness(request, solve, monkeypatch):
    """A matrix and its ordering, for a band or for fronts on that many threads."""
    monkeypatch.setattr(band, "WIDE", 0)
    if isinstance(request.param, int):
        monkeypatch.setattr(ordering, "BAND_WORK", 0)
        monkeypatch.setattr(ordering, "NARROW_BAND", 0)
        monkeypatch.setattr(dissection, "LEAF_JOINTS", 30)
        monkeypatch.setattr(multifrontal, "WORTH_THREADS", 0)
        monkeypatch.setattr(multifrontal, "one_thread", lambda: nullcontext(Threads(request.param, lambda: None)))
    equations = solve(turned(lattice(7))).solution.equations
    return equations.structure.assemble(equations.stiffness), equations.structure.ordering


@pytest.mark.parametrize("cases", [1, 3, 60])
def test_a_factor_solves_as_a_dense_one_does(stiffness, cases):
    matrix, order = stiffness
    loads = np.random.default_rng(1).normal(size=(matrix.shape[0], cases))
    expected = np.linalg.solve(matrix.toarray(), loads)
    np.testing.assert_allclose(factorise(matrix, order).solve(loads), expected, atol=1e-10 * np.abs(expected).max())


def test_a_negative_pivot_is_found_wherever_it_is(stiffness):
    matrix, order = stiffness
    for row in np.linspace(0, matrix.shape[0] - 1, 9).astype(int):
        dent = sparse.csr_matrix(([matrix[row, row]], ([row], [row])), matrix.shape)
        with pytest.raises(np.linalg.LinAlgError):
            factorise(matrix - dent, order)


@pytest.mark.parametrize("most_terms", [0, 10**9])
@pytest.mark.parametrize("density", [0, 0.05, 0.5])
def test_block_products_equal_dense_ones(monkeypatch, most_terms, density):
    monkeypatch.setattr(block_products, "MOST_TERMS", most_terms)
    factor = sparse.random(30, 12, density, "csr", random_state=2)
    products = block_products.BlockProducts(factor)
    all_blocks = np.random.default_rng(3).normal(size=(2, 10, 3, 3))
    for blocks, product in zip(all_blocks, list(map(products, all_blocks)), strict=True):
        expected = factor.toarray().T @ block_diag(*blocks) @ factor.toarray()
        np.testing.assert_allclose(product.toarray(), expected, atol=1e-12)
