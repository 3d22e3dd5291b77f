"""The weight of all bars."""

from collections.abc import Iterator

import numpy as np

from .....core.loads import LoadCase
from .....core.model import Model
from .....numerics.arrays import Array, norm
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property
from ....host.types import LoadObject
from ...build import Build, direction_or
from ..kind import Applied, LoadKind, Options

SELF_WEIGHT = _("Self weight")
PROPERTIES = [
    Property("Gravity", "Acceleration", 9806.65, _("Acceleration of gravity"), label=_("Gravity")),
    Property("GravityDirection", "Vector", None, _("Zero means the truss's own down"), label=_("Towards")),
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    gravity = schemas.read(load, "Gravity") * direction_or(load, "GravityDirection", build.down)
    case.add("gravity", gravity)
    return Applied(np.arange(len(build.model.bars)), gravity, float(norm(gravity)))


def _found_in(model: Model, case: LoadCase) -> Iterator[tuple[Array, Options]]:
    if size := float(norm(case.gravity)):
        yield np.zeros(0, int), {"gravity": size, "gravity_direction": case.gravity / size}


KIND = LoadKind(SELF_WEIGHT, 2, PROPERTIES, "acceleration", _apply, _found_in, "all")
