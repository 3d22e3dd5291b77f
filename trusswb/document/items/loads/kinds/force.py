"""A force on joints."""

import numpy as np

from .....core.loads import LoadCase
from .....numerics.arrays import norm
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property, xyz
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind, alike_as

FORCE = _("Force")
PROPERTIES = xyz(
    Property("Force", "Force", 0, _("Acts in full on each joint, along this global axis"), label=_("Along {axis}"))
)


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    joints, force = build.targets(load).joints(), np.array(schemas.read_xyz(load, "Force"))
    case.add("force", force, joints)
    return Applied(joints, force, float(norm(force)))


KIND = LoadKind(FORCE, 0, PROPERTIES, "force", _apply, lambda model, case: alike_as("force", case.force), "joints")
