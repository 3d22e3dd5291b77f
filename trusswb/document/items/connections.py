"""A connection: how the bars are joined at some joints, or at all."""

from dataclasses import replace

import numpy as np

from ...design.connections import connection as kinds
from ...design.connections.connection import TIMBER_PLATES, WELDED_TUBES, WELDS, Connection
from ...text import marked as _
from ..host import schemas
from ..host.properties import Property, only
from ..host.schemas import declare
from ..host.types import DocumentObject, Value
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from .build import Build, acts_on

ALL_JOINTS = _("All joints")
FIELDS = {
    "has_knee_plates": "KneePlates",
    "is_toe_welded": "HiddenToeWelded",
    "fastener": "Fastener",
    "bolt_size": "BoltSize",
    "bolt_grade": "BoltGrade",
    "count": "Count",
    "end_distance": "EndDistance",
    "pitch": "Pitch",
    "plate_thickness": "PlateThickness",
    "plate_yield_strength": "PlateYieldStrength",
    "plate_tensile_strength": "PlateTensileStrength",
    "has_outer_plates": "OuterPlates",
    "weld_throat": "WeldThroat",
    "weld_length": "WeldLength",
}


def _has_plates(obj: DocumentObject) -> bool:
    return obj.Kind != WELDED_TUBES and obj.Fastener != kinds.NAIL_PLATES


CONNECTION = declare(
    "Connection",
    {
        "References": reference_properties(ALL_JOINTS, PICKED, ALONG, IN_BOX),
        "Connection": [
            Property("Kind", "Enumeration", kinds.KINDS, _("How the bars are joined"), label=_("Kind")),
            *only(
                lambda obj: obj.Kind == WELDED_TUBES,
                Property(
                    "SetGap",
                    "Bool",
                    False,
                    _("Move the braces off the joint's centre to give them a gap"),
                    label=_("Set the gap"),
                ),
                Property(
                    "Gap",
                    "Distance",
                    20,
                    _("Between the toes of the braces. An overlap is negative"),
                    label=_("Gap"),
                    when=lambda obj: obj.SetGap,
                ),
                Property(
                    "KneePlates",
                    "Bool",
                    False,
                    _("A plate of 1.5 walls, and at least 10 mm, stands in each knee"),
                    label=_("Plates in knees"),
                ),
                Property(
                    "HiddenToeWelded",
                    "Bool",
                    False,
                    _("This allows overlaps of up to 80%"),
                    label=_("Hidden toes welded"),
                ),
            ),
            Property(
                "Fastener",
                "Enumeration",
                kinds.FASTENERS,
                _("A rod on a bolted gusset gets a pin"),
                label=_("Fasteners"),
                when=lambda obj: obj.Kind != WELDED_TUBES,
            ),
            *only(
                lambda obj: _has_plates(obj) and obj.Fastener != WELDS,
                Property(
                    "BoltSize",
                    "Enumeration",
                    tuple(kinds.BOLT_SIZES),
                    _("Of the bolts, dowels or pins"),
                    label=_("Size"),
                ),
                Property("BoltGrade", "Enumeration", tuple(kinds.BOLT_GRADES), _("Of their steel"), label=_("Grade")),
                Property(
                    "Count", "Integer", 0, _("At each end of a bar. With 0 the number is found"), label=_("Number")
                ),
                Property(
                    "EndDistance",
                    "Length",
                    0,
                    _("From the end of the bar to its first hole. 0 takes the usual"),
                    label=_("End distance"),
                ),
                Property("Pitch", "Length", 0, _("Between holes along the bar. 0 takes the usual"), label=_("Pitch")),
            ),
            *only(
                lambda obj: _has_plates(obj) and obj.Fastener == WELDS,
                Property("WeldThroat", "Length", 4, _("Of the fillet welds"), label=_("Throat")),
                Property(
                    "WeldLength",
                    "Length",
                    0,
                    _("Along each side of a bar. With 0 the length is found"),
                    label=_("Weld length"),
                ),
            ),
            *only(
                _has_plates,
                Property("PlateThickness", "Length", 10, _("Of each plate"), label=_("Plate")),
                Property("PlateYieldStrength", "Pressure", 235, _("Of the plates"), label=_("Yield strength")),
                Property("PlateTensileStrength", "Pressure", 360, _("Of the plates"), label=_("Tensile strength")),
                Property(
                    "OuterPlates",
                    "Bool",
                    False,
                    _("One on each face, in place of one in a slot"),
                    label=_("Outer plates"),
                    when=lambda obj: obj.Kind == TIMBER_PLATES,
                ),
            ),
        ],
    },
    since=3,
)


def add_connections(build: Build) -> dict[DocumentObject, Connection]:
    found = {}
    for obj in schemas.items_of(build.truss, "Connection"):
        with build.item(obj):
            joints = np.unique(build.model.bars) if obj.Rule == ALL_JOINTS else build.targets(obj).joints()
            made = Connection(obj.Kind, joints, **{field: schemas.read(obj, name) for field, name in FIELDS.items()})
            found[obj] = replace(made, gap=schemas.read(obj, "Gap")) if obj.SetGap else made
            build.statuses[obj] = acts_on(len(joints), joints=True)
    return found


def connection_options(connection: Connection) -> dict[str, Value]:
    """Of `make_connection`."""
    options = {name: getattr(connection, field) for field, name in FIELDS.items()}
    return options | ({} if connection.gap is None else {"Gap": connection.gap, "SetGap": True})


def usual_options(kind: str) -> dict[str, Value]:
    """What is another for timber than for steel."""
    of_timber = {"BoltSize": "M12", "BoltGrade": "4.6", "PlateThickness": 6}
    of_steel = {"BoltSize": "M20", "BoltGrade": "8.8", "PlateThickness": 10}
    return {"Fastener": kinds.BOLTS} | (of_timber if kind == TIMBER_PLATES else of_steel)
