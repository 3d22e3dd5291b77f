"""The properties of the sources that we make ourselves: a layout, and the joints and bars of an imported truss."""

from ...drawing import layouts
from ...text import marked as _
from ..host.properties import Property, only
from ..host.schemas import declare

LAYOUT = declare(
    "Layout",
    {
        "Layout": [
            Property("Kind", "Enumeration", layouts.KINDS, _("The pattern of the bars"), old_choices=(5, 5)),
            Property("Span", "Length", 12000, _("Along X")),
            Property(
                "Depth",
                "Length",
                2000,
                _("Between the chords, or the rise of a roof"),
                when=lambda layout: not (layout.Kind in layouts.ROOFS and layout.Pitch.Value),
            ),
            *only(
                lambda layout: layout.Kind in layouts.ROOFS,
                Property("Pitch", "Angle", 0, _("Of the rafters. 0 means that Depth gives the rise"), since=4),
                Property("Overhang", "Length", 0, _("Of the rafters beyond the bearings, on the level"), since=4),
            ),
            Property(
                "Bays",
                "Integer",
                6,
                _("The number of panels along the span"),
                when=lambda layout: layout.Kind not in layouts.FIXED_PATTERNS,
            ),
            Property(
                "Width",
                "Length",
                0,
                _("Along Y. 0 means the span of a roof grid, or 1.2 depths of a girder"),
                when=lambda layout: layout.Kind in layouts.IN_SPACE,
            ),
            Property(
                "BaysAcross",
                "Integer",
                0,
                _("Of a roof grid along Y. 0 means as many as along the span"),
                when=lambda layout: layout.Kind == layouts.GRID,
            ),
        ],
    },
)

NETWORK = declare(
    "Network",
    {
        "Network": [
            Property("Points", "VectorList", None, _("The joints, in mm")),
            Property("Connections", "IntegerList", None, _("Two joint numbers, counted from 1, for each bar")),
            Property(
                "ReadersWarnings", "StringList", None, _("What was doubtful in the file. Empty this once it is settled")
            ),
        ],
    },
)
