"""One more line for a truss, from a picked joint to another or to a given point. It follows its joints."""

import FreeCAD
import Part

from ...core.errors import ModelError
from ...text import marked as _
from ...text import tr
from ..host.properties import Property
from ..host.schemas import declare
from ..host.types import DocumentObject
from ..references.parts import points_of_part
from ..references.picks import JOINT, PART
from ..references.scope import PICKED, reference_properties
from ..references.sources import Sources
from ..references.storage import load_picks
from ..references.targets import check_found

ADDED_BAR = declare(
    "AddedBar",
    {
        "References": reference_properties(PICKED),
        "Bar": [Property("End", "VectorDistance", None, _("Where the bar ends, if only one joint is picked"))],
    },
    since=4,
)


def picked_joints(obj: DocumentObject) -> list[FreeCAD.Vector]:
    sources, points = Sources(), []
    for pick in load_picks(obj, sources):
        check_found(pick, sources)
        if pick.kind not in (JOINT, PART) or not pick.is_of_joints:
            raise ModelError(tr("pick one joint or two, and no line."))
        own = points_of_part(pick.source, pick.name, JOINT, sources)
        points += (sources[pick.source].to_world(own) if pick.kind == PART else pick.points(sources)).tolist()
    return [FreeCAD.Vector(*each) for each in points]


def build_bar(obj: DocumentObject) -> None:
    """Its truss refuses it while it has a status."""
    try:
        start, end, *more = [*picked_joints(obj), obj.End, obj.End]
        if not 1 <= len(more) <= 2:
            raise ModelError(tr("pick one joint or two, and no line."))
        if start.distanceToPoint(end) < 1e-6:
            raise ModelError(tr("it has no length. Pick a second joint, or type where it ends."))
        obj.Shape, status = Part.makeLine(start, end), ""
    except ModelError as error:
        status = str(error)
    ADDED_BAR.publish(obj, {"Status": status})
