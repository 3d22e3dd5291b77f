"""A force and a moment on joints."""

from collections.abc import Iterator

import numpy as np

from .....core.bare_truss import JOINT_KINDS
from .....core.loads import LoadCase
from .....core.model import Model
from .....numerics.arrays import Array, norm
from .....text import marked as _
from ....host import schemas
from ....host.properties import Property, xyz
from ....host.types import LoadObject
from ...build import Build
from ..kind import Applied, LoadKind, Options, alike_as

FORCE = _("Force")


def _may_turn(load: LoadObject) -> bool:
    """Pins take no moment, so a pinned truss is not asked for one."""
    trusses = schemas.trusses_of(load)
    joined = [schemas.joints_of(each) for truss in trusses for each in (truss, *schemas.items_of(truss, "Bars"))]
    return any(schemas.read_xyz(load, "Moment")) or any(kind in JOINT_KINDS[1:] for kind in joined)


PROPERTIES = [
    *xyz(
        Property("Force", "Force", 0, _("Acts in full on each joint, along this global axis"), label=_("Along {axis}"))
    ),
    *xyz(
        Property(
            "Moment",
            "N*mm",
            0,
            _("Acts in full on each joint, about this global axis"),
            since=4,
            label=_("Moment about {axis}"),
            when=_may_turn,
        )
    ),
]


def _apply(build: Build, load: LoadObject, case: LoadCase) -> Applied:
    joints = build.targets(load).joints()
    force, moment = (np.array(schemas.read_xyz(load, name)) for name in ("Force", "Moment"))
    case.add("force", force, joints)
    if moment.any():
        case.add("moment", moment, joints)
    return Applied(joints, force, float(norm(force)), moment=moment if moment.any() else None)


def _found_in(model: Model, case: LoadCase) -> Iterator[tuple[Array, Options]]:
    yield from alike_as("force", case.force)
    yield from alike_as("moment", case.moment)


KIND = LoadKind(FORCE, 0, PROPERTIES, "force", _apply, _found_in, "joints")
