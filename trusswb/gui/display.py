"""The view properties of a truss. Changing them only redraws."""

from ..document.host.properties import HIDDEN, Property, Schema
from ..text import marked as _

FORCE, STRESS, STRAIN, DISPLACEMENT = _("Force"), _("Stress"), _("Strain"), _("Displacement")
ENERGY, UTILISATION, BAR_SET = _("Strain energy"), _("Utilisation"), _("Bar set")
MOMENT, SHEAR, CHANGE = _("Moment"), _("Shear"), _("Change in force")
QUANTITIES = (FORCE, STRESS, STRAIN, DISPLACEMENT, ENERGY, UTILISATION, BAR_SET, MOMENT, SHEAR, CHANGE)
AS_COLOURED, SECTION = _("Value"), _("Section")
LABELS = (AS_COLOURED, SECTION, UTILISATION)
SWITCHES = {
    "Values": (True, _("Values"), _("Write the value on each bar that has room for it")),
    "Extremes": (True, _("Extremes"), _("Mark the greatest and the least value")),
    "Deformed": (False, _("Deformed"), _("Show the deformed shape over a ghost of the original")),
    "Reactions": (True, _("Reactions"), _("Show the reactions")),
    "ReactionParts": (False, _("Reactions as components"), _("Show each reaction by its parts along the axes")),
    "Loads": (True, _("Loads"), _("Show the loads")),
    "Supports": (True, _("Supports"), _("Show the supports")),
    "JointNumbers": (False, _("Joint numbers"), _("Number the joints as in the tables")),
    "JointLetters": (False, _("Joint letters"), _("Name the joints A, B, C and so on")),
    "BarNumbers": (False, _("Bar numbers"), _("Number the bars as in the tables")),
    "Diagrams": (True, _("Diagrams"), _("Draw the diagram on each bar while the colours show moment or shear")),
    "BarSets": (False, _("Table of bar sets"), _("Show the section, length, mass and utilisation of each bar set")),
    "Legend": (True, _("Legend"), _("Show the legend")),
    "Summary": (True, _("Summary"), _("Show the table of headline results")),
}
DISPLAY = Schema(
    {
        "Results": [
            Property("ColourBy", "Enumeration", QUANTITIES, _("What the colours show"), old_choices=(7,)),
            Property("Labels", "Enumeration", LABELS, _("What is written on the bars")),
            Property("PinnedCards", "StringList", None, _("The bars and joints whose cards stay in view"), HIDDEN),
            Property("Sliders", "StringList", None, _("The sliders that were added, removed or given a range"), HIDDEN),
            Property(
                "Case", "String", "", _("The load case or combination shown. Empty for the envelope, or the only one")
            ),
            Property("DeformationScale", "Float", 0.0, _("How many times displacements are enlarged. 0 is automatic")),
            Property("Animate", "Bool", False, _("Play the deformation, or the motion of a mechanism")),
            Property("TextSize", "Integer", 12, _("In pixels")),
        ],
        "Show": [Property(name, "Bool", default, tip) for name, (default, _title, tip) in SWITCHES.items()],
    }
)
