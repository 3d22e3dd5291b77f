"""A point mass on joints. It vibrates with the truss, and has weight wherever self weight acts."""

import numpy as np

from ...core.errors import ModelError
from ...numerics.arrays import Array
from ...text import marked as _
from ...text import tr
from ..host import schemas
from ..host.properties import Property
from ..host.schemas import declare
from ..host.types import DocumentObject
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from .build import Build, acts_on

MASS = declare(
    "Mass",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX),
        "Mass": [Property("Mass", "kg", 50, _("On each joint"))],
    },
    since=2,
)


def add_masses(build: Build) -> dict[DocumentObject, tuple[Array, float]]:
    """Returns the joints of each, and its mass."""
    found, masses = {}, np.zeros(len(build.model.nodes))
    for obj in schemas.items_of(build.truss, "Mass"):
        with build.item(obj):
            joints, mass = build.targets(obj).joints(), schemas.read(obj, "Mass")
            if mass < 0:
                raise ModelError(tr("{name} cannot be negative.").format(name="Mass"))
            masses[joints] += mass
            found[obj], build.statuses[obj] = (joints, mass), acts_on(len(joints), joints=True)
    build.model.masses = masses if found else None
    return found
