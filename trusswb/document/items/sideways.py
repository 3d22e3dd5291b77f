"""The joints at which purlins or bracing hold a truss sideways."""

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

DIRECTIONS = {_("Sideways"): (0, 0, 0), "X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}
FLANGES = {_("Middle"): 0, _("Top"): 1, _("Bottom"): -1}
SIDEWAYS = declare(
    "Sideways",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX),
        "Restraint": [
            *since(
                3,
                Property(
                    "Stiffness",
                    "N/mm",
                    0,
                    _("At each joint, as a U-frame gives it. 0 means rigid"),
                    shown_as="stiffness",
                ),
                Property(
                    "HoldsTwist", "Bool", False, _("It also holds the chord against twisting, as a cross beam does")
                ),
                Property(
                    "TwistStiffness", "N*mm", 0, _("Moment per radian. 0 means rigid"), when=lambda obj: obj.HoldsTwist
                ),
            ),
            *since(
                4,
                Property(
                    "Direction",
                    "Enumeration",
                    tuple(DIRECTIONS),
                    _("Sideways is out of the plane of the truss, or along a global axis"),
                ),
                Property("Flange", "Enumeration", tuple(FLANGES), _("The part of the chord's section that it holds")),
            ),
        ],
    },
    since=2,
)


def add_sideways(build: Build, held_bars: Array) -> dict[DocumentObject, Array]:
    """Returns the joints of each."""
    found, rows = {}, [np.zeros((0, 6))]
    for obj in schemas.items_of(build.truss, "Sideways"):
        with build.item(obj):
            joints = build.targets(obj).joints()
            stiffness, twist = (schemas.read(obj, name) for name in ("Stiffness", "TwistStiffness"))
            if min(stiffness, twist) < 0:
                raise ModelError(tr("{name} cannot be negative.").format(name="Stiffness"))
            twist = (twist or np.inf) if obj.HoldsTwist else 0.0
            rows.append(
                np.tile([stiffness or np.inf, twist, FLANGES[obj.Flange], *DIRECTIONS[obj.Direction]], (len(joints), 1))
            )
            found[obj], build.statuses[obj] = joints, acts_on(len(joints), joints=True)
    joints, values = np.concatenate([np.zeros(0, int), *found.values()]), np.vstack(rows)
    spacing = schemas.read(build.truss, "SidewaysSpacing")
    build.model.sideways = Sideways(
        joints, values[:, 0], values[:, 1], spacing, values[:, 3:], values[:, 2].astype(int), held_bars
    )
    return found
