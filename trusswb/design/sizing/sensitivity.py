"""How results change with the areas of the bars, from the factorised equations."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...core import Results
from ...core.loads import LoadCase, Loading
from ...core.structure.equations import Equations
from ...numerics import polynomials as poly
from ...numerics.arrays import Array, norm, unit


def tangent(results: Results, engaged: Equations) -> Equations:
    """The equations with slack bars and open gaps as these results have them."""
    if results.model.is_linear:
        return engaged
    stiffness = engaged.stiffness * np.where(results.released, 1e-9, 1)
    stiffness[engaged.structure.first_stop :] *= 1e3
    return Equations(engaged.structure, stiffness)


def growth_rates(results: Results, equations: Equations, group: Array, count: int) -> tuple[Array, Array, Array]:
    """Derivatives by the logarithm of each group's area, from K·du = df − dK·u.

    Returns those of the displacements (3n, groups) and of the elastic forces (m, groups),
    and the part of each bar's own force polynomial that grows with its area.
    """
    structure, model = equations.structure, results.model
    bars = np.arange(len(model.bars))
    case = results.loading.case
    weight = Loading(results.solution.elements, replace(LoadCase.empty(model), gravity=case.gravity, body=case.body))
    elastic = results.member_force[bars]
    own = sparse.csr_matrix((elastic, (bars, group)), shape=(len(results.member_force), count))
    loads = -(structure.gather @ own)
    for joints, share in zip(model.bars.T, weight.end_loads, strict=False):
        places = ((3 * joints[:, None] + np.arange(3)).ravel(), np.repeat(group, 3))
        loads += structure.moving.T @ sparse.csr_matrix((share.ravel(), places), shape=(model.nodes.size, count))
    unknowns, forces = equations.solve(loads.toarray())
    held = np.zeros((len(bars), 1)) if weight.held_force is None else weight.held_force * ~results.slack[:, None]
    return structure.moving @ unknowns, (forces + own.toarray())[bars], held


def stress_rates(results: Results, group: Array, forces: Array, held: Array, at: Array) -> Array:
    """(m, groups): the derivative of the stress at one place in each bar, from `growth_rates`."""
    bars = np.arange(len(group))
    rates = forces.copy()
    rates[bars, group] += (poly.evaluate(held, at[:, None]) - results.fields.values("force", bars, at[:, None]))[:, 0]
    return rates / results.solution.elements.area_at(bars, at[:, None])


def deflection_shares(results: Results, engaged: Equations) -> Array:
    """Each bar's part in the largest displacement of a joint, by virtual work: N·n/k."""
    joint = norm(results.displacement).argmax()
    probe = np.zeros_like(results.displacement)
    probe[joint] = unit(results.displacement[joint]) if results.displacement.any() else 0
    virtual = tangent(results, engaged).solve(engaged.structure.moving.T @ probe.reshape(-1, 1))[1][:, 0]
    return (virtual * results.member_force)[: len(results.bars)] / results.solution.elements.stiffness


def energy_shares(results: Results) -> Array:
    """With large displacements, a guess at the same: each bar's part goes by its strain energy."""
    return results.max_displacement * results.strain_energy / (results.strain_energy.sum() or 1)
