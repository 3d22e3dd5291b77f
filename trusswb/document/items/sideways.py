"""The joints at which purlins or bracing hold a plane truss out of its plane. They set buckling lengths, not forces."""

import numpy as np

from ...design.lengths import Sideways
from ...numerics.arrays import Array
from ...text import tr
from ..host import schemas
from ..host.schemas import declare
from ..host.types import DocumentObject
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from .build import Build, acts_on

SIDEWAYS = declare("Sideways", {"References": reference_properties(PICKED, ALONG, IN_BOX)}, since=2)


def read_sideways(build: Build) -> tuple[Sideways, dict[DocumentObject, Array]]:
    found = {}
    for obj in schemas.items_of(build.truss, "Sideways"):
        with build.item(obj):
            found[obj] = joints = build.targets(obj).joints()
            is_plane = len(build.wireframe.span) < 3
            build.statuses[obj] = (
                acts_on(len(joints), joints=True)
                if is_plane
                else tr("Not used: a space truss needs real bars or supports.")
            )
    return Sideways(
        np.concatenate([np.zeros(0, int), *found.values()]), schemas.read(build.truss, "SidewaysSpacing")
    ), found
