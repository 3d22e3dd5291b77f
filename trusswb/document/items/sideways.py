"""The joints at which purlins or bracing hold a plane truss out of its plane. They act on buckling, not on forces."""

import numpy as np

from ...core.bare_truss import Sideways
from ...core.errors import ModelError
from ...numerics.arrays import Array
from ...text import marked as _
from ...text import tr
from ..host import schemas
from ..host.properties import Property, since
from ..host.schemas import declare
from ..host.types import DocumentObject
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from .build import Build, acts_on

SIDEWAYS = declare(
    "Sideways",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX),
        "Restraint": since(
            3,
            Property(
                "Stiffness", "N/mm", 0, _("At each joint, as a U-frame gives it. 0 means rigid"), shown_as="stiffness"
            ),
            Property("HoldsTwist", "Bool", False, _("It also holds the chord against twisting, as a cross beam does")),
            Property(
                "TwistStiffness", "N*mm", 0, _("Moment per radian. 0 means rigid"), when=lambda obj: obj.HoldsTwist
            ),
        ),
    },
    since=2,
)


def add_sideways(build: Build) -> dict[DocumentObject, Array]:
    """Returns the joints of each."""
    found, stiffness, twist = {}, [np.zeros(0)], [np.zeros(0)]
    for obj in schemas.items_of(build.truss, "Sideways"):
        with build.item(obj):
            joints, springs = (
                build.targets(obj).joints(),
                [schemas.read(obj, name) for name in ("Stiffness", "TwistStiffness")],
            )
            if min(springs) < 0:
                raise ModelError(tr("{name} cannot be negative.").format(name="Stiffness"))
            found[obj] = joints
            stiffness.append(np.full(len(joints), springs[0] or np.inf))
            twist.append(np.full(len(joints), (springs[1] or np.inf) if obj.HoldsTwist else 0.0))
            unused = tr("Not used: a space truss needs real bars or supports.")
            build.statuses[obj] = acts_on(len(joints), joints=True) if len(build.wireframe.span) < 3 else unused
    joints, spacing = np.concatenate([np.zeros(0, int), *found.values()]), schemas.read(build.truss, "SidewaysSpacing")
    build.model.sideways = Sideways(joints, np.concatenate(stiffness), np.concatenate(twist), spacing)
    return found
