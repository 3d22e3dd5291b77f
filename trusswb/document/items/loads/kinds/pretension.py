"""A pull that is built into the lines, as a turnbuckle gives it."""

import numpy as np

from .....core.bars import Elements
from .....core.loads import LoadCase
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property, since
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind

PROPERTIES = since(
    2,
    Property(
        "Pretension",
        "Force",
        0,
        _("The force that each line would have if its ends could not move"),
        label=_("Pretension"),
    ),
)


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    bars, force = build.targets(load).bars().bars, schemas.read(load, "Pretension")
    case.add("misfit", -force / Elements(build.model).stiffness[bars], bars)
    return Applied(bars, np.zeros(3), force)


KIND = LoadKind(_("Pretension"), 10, PROPERTIES, "force", _apply)
