"""The properties that say what an item acts on."""

from ...text import marked as _
from ..host.properties import HIDDEN, READ_ONLY, RESULT, Property

PICKED, ALONG, IN_BOX, BETWEEN = _("Picked"), _("Along line"), _("Inside box"), _("Between joints")


def reference_properties(*choices: str) -> list[Property]:
    return [
        Property(
            "Objects",
            "LinkListGlobal",
            None,
            _("The objects that hold the picked joints and lines"),
            HIDDEN | READ_ONLY,
        ),
        Property("Anchors", "String", "", _("Where the picked joints and lines are"), HIDDEN | RESULT),
        Property(
            "References", "StringList", None, _("What this acts on. Double-click the object to pick again"), RESULT
        ),
        Property(
            "Rule", "Enumeration", choices, _("Act on what is picked, on all along its lines, or on all in a box")
        ),
        Property(
            "BoxFrom",
            "VectorDistance",
            None,
            _("One corner of the box, unless an object is picked as the box"),
            when=lambda obj: obj.Rule == IN_BOX,
        ),
        Property(
            "BoxTo", "VectorDistance", None, _("The opposite corner of the box"), when=lambda obj: obj.Rule == IN_BOX
        ),
    ]
