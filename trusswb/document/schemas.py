"""The properties of each kind of object. Their names, types and choices are part of the file format."""

from math import nan
from typing import Any

from ..core.model import DEFAULT_CASE
from ..design import layouts, rules, sections
from ..text import marked as _
from .properties import HIDDEN, OUTPUT, READ_ONLY, Property, Schema

FORMAT_VERSION = 1
RESULT = READ_ONLY | OUTPUT
AUTOMATIC = _("Automatic")
PICKED, ALONG, IN_BOX, BETWEEN = _("Picked"), _("Along line"), _("Inside box"), _("Between joints")
AXES, ROLLER, GUIDE = _("Axes"), _("Roller"), _("Guide")
BY_ANGLE, BY_VECTOR, BY_EDGE = _("Angle"), _("Vector"), _("Edge")
FORCE, LINE, SELF_WEIGHT, AXIAL = _("Force"), _("Line load"), _("Self weight"), _("Axial load")
BODY_FORCE, TRACTION, TEMPERATURE, MISFIT = _("Body force"), _("Traction"), _("Temperature"), _("Misfit")
BEHAVIOURS = {_("Both ways"): 0, _("Tension only"): 1, _("Compression only"): -1}
ANY_PURPOSE, STRENGTH, DEFLECTION = _("Both"), _("Strength"), _("Deflection")
STAND_IN_MATERIAL, CUSTOM_MATERIAL = "Steel S235", "Custom"


def _xyz(name: str, kind: str, default: Any, tip: str) -> list[Property]:
    return [Property(name + axis, kind, default, tip) for axis in "XYZ"]


def _common(type_name: str) -> list[Property]:
    return [
        Property(
            "TrussType", "String", type_name, _("What the Truss workbench takes this object for"), HIDDEN | READ_ONLY
        ),
        Property("FormatVersion", "Integer", FORMAT_VERSION, _("The version of the stored format"), HIDDEN | READ_ONLY),
        Property("Status", "String", "", _("The state of this object, or what is wrong with it"), RESULT),
    ]


def _references(*choices: str) -> list[Property]:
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
        Property("BoxFrom", "VectorDistance", None, _("One corner of the box, unless an object is picked as the box")),
        Property("BoxTo", "VectorDistance", None, _("The opposite corner of the box")),
    ]


TRUSS = Schema(
    {
        "Truss": [
            *_common("Truss"),
            Property("Sources", "LinkListGlobal", None, _("The objects whose straight edges are the bars")),
            Property(
                "Items",
                "LinkListGlobal",
                None,
                _("Bar sets, supports, loads and combinations. A later bar set overrides an earlier one"),
            ),
            Property(
                "Down",
                "Enumeration",
                (AUTOMATIC, "-Z", "-Y", "-X", "+Z", "+Y", "+X"),
                _("Where self weight acts. Automatic is -Y for a drawing on the XY plane, else -Z"),
            ),
            Property("DownDirection", "Vector", None, _("The direction that is taken as down"), RESULT),
            Property("Notes", "StringList", None, _("Warnings, and what was assumed"), RESULT),
            Property("UpToDate", "Bool", False, _("Whether the results belong to the present inputs"), HIDDEN | RESULT),
        ],
        "Joints": [
            Property(
                "JoinTolerance",
                "Length",
                0,
                _("Ends closer than this are one joint. 0 means 0.1 mm, or a thousandth of a smaller model"),
            ),
            Property("JoinCrossings", "Bool", False, _("Make a joint where lines cross")),
            Property("IgnoreCurves", "Bool", False, _("Leave curved edges out instead of refusing them")),
        ],
        "Checks": [
            Property("DesignRule", "Enumeration", rules.RULES, _("The rule by which bars are checked")),
            Property("SafetyFactor", "Float", 1.5, _("Against yield and against Euler buckling")),
            Property("GammaM0", "Float", 1.0, _("Partial factor for cross-sections")),
            Property("GammaM1", "Float", 1.0, _("Partial factor for buckling")),
            Property("DeflectionLimit", "Length", 0, _("The largest displacement allowed. 0 means no limit")),
        ],
        "Results": [
            Property("MaxDisplacement", "Length", nan, _("The largest displacement in any combination"), RESULT),
            Property("MaxTension", "Force", nan, _("The largest tension in any combination"), RESULT),
            Property(
                "MaxCompression",
                "Force",
                nan,
                _("The largest compression in any combination, as a positive number"),
                RESULT,
            ),
            Property(
                "MaxStress", "Pressure", nan, _("The largest stress of either sign, as a positive number"), RESULT
            ),
            Property("Mass", "kg", nan, _("The mass of all bars"), RESULT),
            Property(
                "MaxUtilisation",
                "Float",
                nan,
                _("The highest utilisation of a bar; above 1 it fails. nan if a bar is not checked"),
                RESULT,
            ),
            Property("DeflectionUtilisation", "Float", nan, _("The largest displacement over its limit"), RESULT),
            Property("Verdict", "String", "", _("Whether the checks pass"), RESULT),
            Property("StrainEnergy", "J", nan, _("The largest total strain energy of a combination"), RESULT),
            Property(
                "Indeterminacy", "Integer", -1, _("The degree of static indeterminacy. -1 without a result"), RESULT
            ),
        ],
    }
)

BARS = Schema(
    {
        "Truss": _common("Bars"),
        "References": _references(PICKED, ALONG, IN_BOX, BETWEEN),
        "Section": [
            Property("Section", "Enumeration", tuple(sections.DIMENSIONS), _("The shape of the cross-section")),
            Property("Profile", "String", "", _("The catalogue profile that the dimensions came from"), READ_ONLY),
            Property("Diameter", "Length", 48.3, _("Outer diameter")),
            Property("Height", "Length", 60, _("Overall height")),
            Property("Width", "Length", 40, _("Overall width")),
            Property("Thickness", "Length", 3.2, _("Of the wall, web or leg")),
            Property("FlangeThickness", "Length", 5, _("Of the flanges; the mean if they slope")),
            Property("FlangeSlope", "Float", 0.0, _("The slope of the inner face of the flanges, such as 0.14")),
            Property(
                "Finish", "Enumeration", sections.FINISHES, _("Sets the corner radii and the buckling curve of a tube")
            ),
            Property("Area", "Area", 500, _("Area of the cross-section")),
            Property("Inertia", "mm^4", 0, _("Least principal second moment of area. With 0, buckling is not checked")),
            Property("Perimeter", "Length", 0, _("For loads by surface traction")),
            Property("SectionArea", "Area", nan, _("The area that is used"), RESULT),
            Property("RadiusOfGyration", "Length", nan, _("About the weakest axis"), RESULT),
            Property("SectionPerimeter", "Length", nan, _("The outer perimeter that is used"), RESULT),
        ],
        "Material": [
            Property(
                "MaterialName",
                "String",
                STAND_IN_MATERIAL,
                _("A name for the report. The values below are what counts"),
            ),
            Property("YoungsModulus", "Pressure", 210e3, _("Modulus of elasticity")),
            Property("Density", "kg/m^3", 7850, _("For mass and self weight")),
            Property("YieldStrength", "Pressure", 235, _("With 0 the bars are not checked")),
            Property("TensileStrength", "Pressure", 360, _("For rupture by AISC 360. 0 means unknown")),
            Property("ThermalExpansion", "1/K", 1.2e-5, _("Coefficient of thermal expansion")),
        ],
        "Member": [
            Property("Behaviour", "Enumeration", tuple(BEHAVIOURS), _("A one-way bar goes slack under the other sign")),
            Property("BucklingLengthFactor", "Float", 1.0, _("Buckling length over the length between joints")),
            Property("BucklingCurve", "Enumeration", (AUTOMATIC, *rules.IMPERFECTIONS), _("For EN 1993-1-1")),
        ],
        "Taper": [
            Property(
                "TaperSection", "Bool", False, _("The area, or a round bar's diameter, runs linearly along each line")
            ),
            Property("EndArea", "Area", 250, _("At the end of the line")),
            Property("EndDiameter", "Length", 24, _("At the end of the line")),
            Property("TaperModulus", "Bool", False, _("The modulus runs linearly along each line")),
            Property("EndYoungsModulus", "Pressure", 210e3, _("At the end of the line")),
            Property(
                "Divisions", "Integer", 0, _("0 is exact. Otherwise the number of classic linear elements in each bar")
            ),
            Property("Reversed", "Bool", False, _("Swap the start and end of the lines")),
        ],
    }
)

SUPPORT = Schema(
    {
        "Truss": _common("Support"),
        "References": _references(PICKED, ALONG, IN_BOX),
        "Support": [
            Property(
                "Hold",
                "Enumeration",
                (AXES, ROLLER, GUIDE),
                _("Hold global axes, roll on a slope, or slide along one line"),
            ),
            *_xyz("Fix", "Bool", True, _("Hold the joint along this global axis")),
            Property(
                "Incline", "Enumeration", (BY_ANGLE, BY_VECTOR, BY_EDGE), _("How the slope or the guide is given")
            ),
            Property("Angle", "Angle", 0, _("Of the slope or guide from the horizontal, rising to the right")),
            Property(
                "Direction", "Vector", (0, 0, 1), _("What a roller holds, or the line along which a guide slides")
            ),
        ],
        "Settlement": [
            *_xyz("Displacement", "Distance", 0, _("Imposed along the held directions")),
            Property("Case", "String", DEFAULT_CASE, _("The load case of the imposed displacement")),
        ],
        "Springs": _xyz("Spring", "N/mm", 0, _("Stiffness along this global axis")),
        "Gap": [
            Property("Gap", "Bool", False, _("A stop that the joint can meet and leave again")),
            Property("GapDirection", "Vector", None, _("From the joint towards the stop. Zero means down")),
            Property("Clearance", "Distance", 0, _("How far the joint moves before it meets the stop")),
        ],
    }
)

LOAD = Schema(
    {
        "Truss": _common("Load"),
        "References": _references(PICKED, ALONG, IN_BOX, BETWEEN),
        "Load": [
            Property(
                "Kind",
                "Enumeration",
                (FORCE, LINE, SELF_WEIGHT, AXIAL, BODY_FORCE, TRACTION, TEMPERATURE, MISFIT),
                _("The kind of load"),
            ),
            Property("Case", "String", DEFAULT_CASE, _("The load case")),
            *_xyz("Force", "Force", 0, _("Acts in full on each joint, along this global axis")),
            *_xyz("Line", "N/mm", 0, _("Load per length along this global axis")),
            Property("Projected", "Bool", False, _("Per length projected across the load, as snow is given")),
            Property("Gravity", "Acceleration", 9806.65, _("Acceleration of gravity")),
            Property("GravityDirection", "Vector", None, _("Zero means the truss's own down")),
            Property("AxialLoad", "N/mm", 0, _("Along each line, from its start towards its end")),
            Property("Varying", "Bool", False, _("The axial load runs linearly along each line")),
            Property("EndAxialLoad", "N/mm", 0, _("At the end of the line")),
            Property("BodyForce", "N/mm^3", 0, _("Force per volume along each line")),
            Property("Traction", "Pressure", 0, _("Force per surface area along each line")),
            Property("Reversed", "Bool", False, _("Swap the start and end of the lines")),
            Property("TemperatureChange", "K", 0, _("A rise is positive")),
            Property("Misfit", "Distance", 0, _("How much too long each line was made")),
        ],
    }
)

COMBINATION = Schema(
    {
        "Truss": _common("Combination"),
        "Combination": [
            Property("Title", "String", "", _("Its name in the results. Empty means its label")),
            Property(
                "Purpose", "Enumeration", (ANY_PURPOSE, STRENGTH, DEFLECTION), _("Which checks use this combination")
            ),
        ],
    }
)

LAYOUT = Schema(
    {
        "Truss": _common("Layout"),
        "Layout": [
            Property("Kind", "Enumeration", layouts.KINDS, _("The pattern of the bars")),
            Property("Span", "Length", 12000, _("Along X")),
            Property("Depth", "Length", 2000, _("Between the chords, or the rise of a Fink truss")),
            Property("Bays", "Integer", 6, _("The number of panels along the span")),
            Property("Width", "Length", 0, _("Of a roof grid along Y. 0 means the span")),
            Property("BaysAcross", "Integer", 0, _("Of a roof grid along Y. 0 means as many as along the span")),
        ],
    }
)

NETWORK = Schema(
    {
        "Truss": _common("Network"),
        "Network": [
            Property("Points", "VectorList", None, _("The joints, in mm")),
            Property("Connections", "IntegerList", None, _("Two joint numbers, counted from 1, for each bar")),
        ],
    }
)

SCHEMAS = {
    "Truss": TRUSS,
    "Bars": BARS,
    "Support": SUPPORT,
    "Load": LOAD,
    "Combination": COMBINATION,
    "Layout": LAYOUT,
    "Network": NETWORK,
}
ITEM_TYPES = ("Bars", "Support", "Load", "Combination")


def type_of(obj: Any) -> str:
    """A key of SCHEMAS, or '' for an object that is not ours."""
    kind = getattr(obj, "TrussType", "") if obj is not None and obj.TypeId.endswith("::FeaturePython") else ""
    return kind if kind in SCHEMAS else ""


def read(obj: Any, name: str) -> Any:
    return SCHEMAS[obj.TrussType].read(obj, name)


def read_xyz(obj: Any, name: str) -> list[Any]:
    return [read(obj, name + axis) for axis in "XYZ"]


def items_of(truss: Any, type_name: str) -> list[Any]:
    return [item for item in dict.fromkeys(truss.Items) if type_of(item) == type_name]


def trusses_in(document: Any) -> list[Any]:
    return [obj for obj in document.findObjects("App::FeaturePython") if type_of(obj) == "Truss"] if document else []


def trusses_of(obj: Any) -> list[Any]:
    """The trusses that have the object as an item or a source."""
    return [
        other for other in dict.fromkeys(obj.InList) if type_of(other) == "Truss" and obj in other.Items + other.Sources
    ]


def is_newer(obj: Any) -> bool:
    return hasattr(obj, "TrussType") and getattr(obj, "FormatVersion", 0) > FORMAT_VERSION


def case_names(truss: Any) -> list[str]:
    moved = [
        support
        for support in items_of(truss, "Support")
        if any(getattr(support, f"Displacement{axis}").Value for axis in "XYZ")
    ]
    return list(dict.fromkeys(item.Case.strip() for item in items_of(truss, "Load") + moved))
