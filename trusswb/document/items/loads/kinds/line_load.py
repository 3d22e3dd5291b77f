"""A load per length, in a global direction."""

import numpy as np

from .....core.loads import LoadCase, per_true_length
from .....numerics.arrays import norm
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property, xyz
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind, alike_as

PROPERTIES = [
    *xyz(Property("Line", "N/mm", 0, _("Load per length along this global axis"), label=_("Along {axis}"))),
    Property(
        "Projected",
        "Bool",
        False,
        _("Per length projected across the load, as snow is given"),
        label=_("Projected length"),
    ),
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    bars, line, model = build.targets(load).bars().bars, np.array(schemas.read_xyz(load, "Line")), build.model
    ends = model.nodes[model.bars[bars]]
    case.add("line", per_true_length(np.tile(line, (len(bars), 1)), ends) if load.Projected else line, bars)
    return Applied(bars, line, float(norm(line)))


KIND = LoadKind(
    _("Line load"), 1, PROPERTIES, "line load", _apply, lambda model, case: alike_as("line_load", case.line)
)
