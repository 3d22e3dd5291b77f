"""What one load case does to the bars and joints."""

import numpy as np

from . import polynomials as poly
from .arrays import Array, dot, norm, sum_by, unit
from .element import Elements
from .model import LoadCase

NEWTON_PER_WEIGHT_UNIT = 1e-12  # kg/m³ · mm³ · mm/s² in N


def per_true_length(load: Array, ends: Array) -> Array:
    """Turn loads per length projected across their direction, as snow is given, into loads per true length."""
    across = norm(np.cross(unit(ends[:, 1] - ends[:, 0]), load))
    size = norm(load)
    return load * (across / np.where(size > 0, size, 1))[:, None]


class Loading:
    """With Q(ξ) the axial load between joint i and ξ, a bar's force is k·(Δ − free_stretch) + Q̄ − Q(ξ).

    Q̄ is the mean of Q weighted by 1/EA; it goes to joint i, and Q(1) − Q̄ to joint j.
    """

    def __init__(self, elements: Elements, case: LoadCase) -> None:
        model = elements.model
        self.case = case
        self.free_stretch = case.misfit
        self.is_strained = case.has("misfit", "temperature")
        if case.has("temperature"):
            self.free_stretch = case.misfit + model.expansion * case.temperature * elements.length
        self.joint_loads = case.force  # (n, 3), with the shares of the loads on bars
        self.held_force: Array | None = None  # (m, 4), the force along each bar with both ends held
        self.free_stretch_work = np.zeros(len(model.bars))
        self.end_loads: list[Array] = []  # (m, 3) that each bar passes to joint i, and to joint j
        self.bends_bars = False
        if case.has("gravity", "axial", "body", "traction", "line"):
            self._distribute(elements)

    def _distribute(self, elements: Elements) -> None:
        model, case = elements.model, self.case
        length, direction = elements.length[:, None], elements.direction
        weight = NEWTON_PER_WEIGHT_UNIT * model.density[:, None] * case.gravity
        weight_along, line_along = dot(weight, direction)[:, None], dot(case.line, direction)[:, None]
        along = poly.add(
            poly.linear(case.axial + case.traction[:, None] * model.perimeter + line_along),
            (case.body[:, None] + weight_along) * elements.area,
        )
        carried = length * poly.integral(along)
        total, at_start = carried.sum(axis=1), elements.flexible_mean(carried)
        self.held_force = poly.add(at_start[:, None], -carried)
        span_share_at_start = carried @ [1, 1 / 2, 1 / 3, 1 / 4]
        self.free_stretch_work = self.free_stretch * (at_start - span_share_at_start)

        weight_across, line_across = weight - weight_along * direction, case.line - line_along * direction
        self.bends_bars = bool((norm(line_across) > 1e-9 * norm(case.line)).any())
        volume_at_end = elements.length * (elements.area @ [1 / 2, 1 / 3, 1 / 4])
        shares = ((at_start, elements.volume - volume_at_end), (total - at_start, volume_at_end))
        self.end_loads = [
            axial[:, None] * direction + volume[:, None] * weight_across + length / 2 * line_across
            for axial, volume in shares
        ]
        for joints, share in zip(model.bars.T, self.end_loads, strict=True):
            self.joint_loads = self.joint_loads + sum_by(joints, share, len(model.nodes))
