"""The linear programme of a model: its supports and the loads of its combinations."""

from dataclasses import replace

import numpy as np

from ...core.bars import Elements
from ...core.errors import ModelError, UnstableError
from ...core.loads import NEWTON_PER_WEIGHT_UNIT, Loading
from ...core.model import Model
from ...core.statics.solver import situations_of
from ...core.structure.axes import outer_sums
from ...numerics.arrays import Array
from ...text import tr
from .programme import Ground, Layout, lightest_layout, neighbours


def free_directions(model: Model) -> Array:
    """Springs and stops count as supports, since stiffness plays no part."""
    rows = (model.holds, model.springs, model.stops)
    held = sum(outer_sums(each.node, each.direction, len(model.nodes)) for each in rows)
    values, vectors = np.linalg.eigh(held)
    return np.einsum("nia,na,nja->nij", vectors, values < 1e-10, vectors)


def design_loads(model: Model, names: list[str] | None = None) -> tuple[Array, Array]:
    """On the joints, (combinations, n, 3); and the acceleration of gravity in each combination."""
    if model.traffic:
        raise ModelError(tr("A layout is found for loads that stand still. Replace the traffic by load cases."))
    (situations, design), elements = situations_of(model), Elements(replace(model, density=0 * model.density))
    cases = [situations[name] for name in names or design]
    return np.array([Loading(elements, case).joint_loads for case in cases]), np.array([case.gravity for case in cases])


def check_carried(model: Model, layout: Layout) -> None:
    if layout.uncarried.any():
        joints = layout.uncarried.nonzero()[0]
        message = tr(
            "No layout can carry the load on {joints}: no bars lead from there to supports that hold it that way."
        )
        raise UnstableError(message.format(joints=model.name_joints(joints)), joints)


def lightest_areas(model: Model) -> tuple[float, Array]:
    """The least volume and its areas, with the model's bars as the candidates."""
    limits, (loads, gravity) = model.limits, design_loads(model)
    if limits is None or np.isinf([limits.tension, limits.compression]).any():
        raise ModelError(tr('A layout needs "limits" with a "stress".'))
    numbers: dict[object, int] = {}
    twin = np.array(
        [numbers.setdefault(bar if group is None else group, bar) for bar, group in enumerate(model.groups)]
    )
    ground = Ground(
        model.nodes,
        model.bars,
        free_directions(model),
        loads,
        limits.tension * (model.behaviour != -1),
        limits.compression * (model.behaviour != 1),
        NEWTON_PER_WEIGHT_UNIT * model.density.max() * gravity if gravity.any() else None,
        least_area=limits.min_area,
        twin=twin if len(numbers) < len(twin) else None,
    )
    layout = lightest_layout(ground, neighbours(ground, 26))
    check_carried(model, layout)
    return layout.volume, np.bincount(layout.bars, layout.areas, len(model.bars))
