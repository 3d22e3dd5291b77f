"""A load's properties, added to its load case."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core import Model, ModelError
from ..core.arrays import Array
from ..core.loading import per_true_length
from ..text import tr
from . import schemas
from .supports import case_of, direction_or
from .targets import Targets


@dataclass(frozen=True)
class Applied:
    """Where a load went, for drawing it."""

    kind: str
    case: str
    rows: Array  # joints for a force, else bars
    vectors: Array  # (rows, 3): its direction and size on each; zero where it has none
    value: float  # in the unit of its kind


def apply_load(model: Model, load: Any, targets: Targets, down: Array) -> Applied:
    kind, name = load.Kind, case_of(load)
    case = model.case(name)

    def applied(rows: Array, vectors: Array, value: float | None = None) -> Applied:
        size = float(np.linalg.norm(vectors)) if value is None else value
        return Applied(kind, name, rows, np.broadcast_to(vectors, (len(rows), 3)), size)

    if kind == schemas.FORCE:
        joints, force = targets.joints(), np.array(schemas.read_xyz(load, "Force"))
        case.add("force", force, joints)
        return applied(joints, force)
    if kind == schemas.SELF_WEIGHT:
        gravity = schemas.read(load, "Gravity") * direction_or(load, "GravityDirection", down)
        case.add("gravity", gravity)
        return applied(np.zeros(1, int), gravity)

    bars, span = targets.bars()
    ends, share = model.nodes[model.bars[bars]], span[:, 1] - span[:, 0]
    sign = np.sign(share)  # whether the bar runs the same way as the picked line
    if kind == schemas.LINE:
        line = np.array(schemas.read_xyz(load, "Line"))
        case.add("line", per_true_length(np.tile(line, (len(bars), 1)), ends) if load.Projected else line, bars)
        return applied(bars, line)
    if kind == schemas.TEMPERATURE:
        case.add("temperature", change := schemas.read(load, "TemperatureChange"), bars)
        return applied(bars, np.zeros(3), change)
    if kind == schemas.MISFIT:
        case.add("misfit", (misfit := schemas.read(load, "Misfit")) * np.abs(share), bars)
        return applied(bars, np.zeros(3), misfit)
    if kind == schemas.AXIAL:
        value = schemas.read(load, "AxialLoad")
        end = schemas.read(load, "EndAxialLoad") if load.Varying else value
        case.add("axial", sign[:, None] * (value + (end - value) * span), bars)
        value = max(value, end, key=abs)
    elif kind == schemas.BODY_FORCE:
        case.add("body", sign * (value := schemas.read(load, "BodyForce")), bars)
    else:
        if not model.perimeter[bars].all():
            raise ModelError(tr("traction needs a perimeter. Give the bar set one."))
        case.add("traction", sign * (value := schemas.read(load, "Traction")), bars)
    return applied(bars, (ends[:, 1] - ends[:, 0]) * (sign * value)[:, None], value)
