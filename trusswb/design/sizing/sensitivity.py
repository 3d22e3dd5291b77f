"""How results change with the areas of the bars, from the factorised equations."""

from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.integrate import simpson

from ...core import Results
from ...core.loads import LoadCase, Loading
from ...core.results.bending_range import SECTIONS, sampled
from ...core.structure.equations import Equations
from ...numerics import polynomials as poly
from ...numerics.arrays import Array
from ..verdict.deflection import Deflection, sagged, unit_response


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


def deflection_shares(deflection: Deflection) -> Array:
    """(2, m): the parts of each bar's stretch and of its bending in that deflection, by virtual work."""
    results, virtual = deflection.results, unit_response(deflection)
    if virtual is None:  # with large displacements, a guess: each bar's part goes by its strain energy
        return np.array(
            [deflection.value * results.strain_energy / (results.strain_energy.sum() or 1), 0 * results.length]
        )
    elastic = sagged(results).peak_displacement[0]
    stretch = (virtual.member_force * results.member_force)[: len(results.bars)] / results.elements.stiffness
    bending = 0 * stretch
    if results.bending.is_bent:
        flexibility = results.length[:, None] / np.where(
            results.elements.rigidity > 0, results.elements.rigidity, np.inf
        )
        products = sampled(virtual.bending, "moment") * sampled(results.bending, "moment")
        bending = (simpson(products, x=SECTIONS) * flexibility).sum(axis=1)
        if not results.structure.frame:  # tension may have flattened it
            bending *= np.clip((elastic - stretch.sum()) / (bending.sum() or 1), 0, 1)
    return np.array([stretch, bending]) * deflection.value / elastic
