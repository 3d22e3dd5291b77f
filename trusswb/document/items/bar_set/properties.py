"""The properties of a bar set."""

from dataclasses import replace
from functools import partial
from math import nan

from ....core.bare_truss import JOINT_KINDS
from ....core.errors import ModelError
from ....design.codes import member as rules
from ....design.codes.grades import TIMBER_CLASSES
from ....design.materials import STAND_IN_MATERIAL
from ....design.sections import section as sections
from ....text import marked as _
from ....text import tr
from ...host.properties import READ_ONLY, RESULT, Property, only, since
from ...host.schemas import AUTOMATIC, declare, joints_of, trusses_of
from ...host.types import BarsObject, Value
from ...references.scope import ALONG, BETWEEN, IN_BOX, PICKED, reference_properties

CARRIES = {_("Both ways"): 0, _("Tension only"): 1, _("Compression only"): -1}

CUSTOM_MATERIAL = "Custom"

NOT_TIMBER, UPRIGHT, FLAT = _("Not timber"), _("Upright"), _("Flat")

AS_THE_TRUSS = _("As the truss")
HINGES = (_("None"), _("Start"), _("End"))
DIMENSION_PROPERTIES = {
    "diameter": "Diameter",
    "height": "Height",
    "width": "Width",
    "thickness": "Thickness",
    "flange_thickness": "FlangeThickness",
    "flange_slope": "FlangeSlope",
    "root_radius": "RootRadius",
    "toe_radius": "ToeRadius",
    "finish": "Finish",
    "area": "Area",
    "inertia": "Inertia",
    "perimeter": "Perimeter",
    "gap": "Gap",
    "upright_inertia": "UprightInertia",
    "torsion": "TorsionConstant",
}


EXTRA_DIMENSIONS = {
    sections.ROUND_TUBE: ("finish",),
    sections.RECTANGULAR_TUBE: ("finish",),
    sections.I_SECTION: ("flange_slope", "root_radius", "toe_radius"),
    sections.CHANNEL: ("flange_slope", "root_radius", "toe_radius"),
    sections.ANGLE: ("root_radius", "toe_radius"),
    sections.TEE: ("root_radius",),
    sections.VALUES: ("inertia", "perimeter", "upright_inertia", "torsion"),
    sections.DOUBLE_ANGLE: ("root_radius", "toe_radius", "gap"),
    sections.DOUBLE_CHANNEL: ("flange_slope", "root_radius", "toe_radius", "gap"),
}


def dimensions_of(shape: str) -> tuple[str, ...]:
    return () if shape == sections.FACE else sections.DIMENSIONS[shape] + EXTRA_DIMENSIONS.get(shape, ())


def _sizes(*properties: Property) -> list[Property]:
    """Each is used by the shapes that have that dimension."""

    def is_used(name: str, bars: BarsObject) -> bool:
        return name in map(DIMENSION_PROPERTIES.get, dimensions_of(bars.Section))

    return [replace(prop, when=partial(is_used, prop.name)) for prop in properties]


def _may_have_a_hinge(bars: BarsObject) -> bool:
    kinds = [bars.Joints] if bars.Joints in JOINT_KINDS else list(map(joints_of, trusses_of(bars)))
    return bars.Hinge != HINGES[0] or any(kind != JOINT_KINDS[0] for kind in kinds)


BARS = declare(
    "Bars",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX, BETWEEN),
        "Section": [
            Property(
                "Section",
                "Enumeration",
                tuple(sections.DIMENSIONS),
                _("The shape of the cross-section"),
                old_choices=(9, 10),
            ),
            Property("Profile", "String", "", _("The catalogue profile that the dimensions came from"), READ_ONLY),
            *_sizes(
                Property("Diameter", "Length", 48.3, _("Outer diameter")),
                Property("Height", "Length", 60, _("Overall height")),
                Property("Width", "Length", 40, _("Overall width")),
                Property("Thickness", "Length", 3.2, _("Of the wall, web or leg")),
                Property("FlangeThickness", "Length", 5, _("Of the flanges; the mean if they slope")),
                Property("FlangeSlope", "Float", 0.0, _("The slope of the inner face of the flanges, such as 0.14")),
                Property(
                    "Finish",
                    "Enumeration",
                    sections.FINISHES,
                    _("Sets the corner radii and the buckling curve of a tube"),
                    old_choices=(3,),
                ),
                Property(
                    "RootRadius", "Length", 0, _("Of the fillets between web and flange, or between the legs"), since=2
                ),
                Property("ToeRadius", "Length", 0, _("Of the tips of the flanges or legs"), since=2),
                Property("Area", "Area", 500, _("Area of the cross-section")),
                Property(
                    "Inertia", "mm^4", 0, _("Least principal second moment of area. With 0, buckling is not checked")
                ),
                Property("Perimeter", "Length", 0, _("For loads by surface traction")),
                *since(
                    3,
                    Property("Gap", "Length", 10, _("Between the backs of the two halves")),
                    Property(
                        "UprightInertia", "mm^4", 0, _("For bending along the height, if that is more than Inertia")
                    ),
                    Property("TorsionConstant", "mm^4", 0, _("With 0 it twists as easily as a thin open section")),
                ),
            ),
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
            Property(
                "TimberClass",
                "Enumeration",
                (NOT_TIMBER, *TIMBER_CLASSES),
                _("Its strengths then come from the class"),
                since=2,
                old_choices=(6, 6, 6),
            ),
            Property("YoungsModulus", "Pressure", 210e3, _("Modulus of elasticity")),
            Property("Density", "kg/m^3", 7850, _("For mass and self weight")),
            Property(
                "YieldStrength",
                "Pressure",
                235,
                _("With 0 the bars are not checked"),
                when=lambda bars: bars.TimberClass == NOT_TIMBER,
            ),
            Property(
                "TensileStrength",
                "Pressure",
                360,
                _("For the net section. 0 means unknown"),
                when=lambda bars: bars.TimberClass == NOT_TIMBER,
            ),
            Property(
                "CompressiveStrength",
                "Pressure",
                0,
                _("For Yield and Euler, if it is not the yield strength, as in balsa. 0 means the same"),
                since=4,
                when=lambda bars: bars.TimberClass == NOT_TIMBER,
            ),
            Property("ThermalExpansion", "1/K", 1.2e-5, _("Coefficient of thermal expansion")),
        ],
        "Member": [
            Property("Behaviour", "Enumeration", tuple(CARRIES), _("A one-way bar goes slack under the other sign")),
            Property(
                "Joints",
                "Enumeration",
                (AS_THE_TRUSS, *JOINT_KINDS),
                _("How the ends of these bars are joined"),
                since=3,
            ),
            *since(
                3,
                Property(
                    "Hinge",
                    "Enumeration",
                    HINGES,
                    _("An end of each line that is pinned all the same"),
                    when=_may_have_a_hinge,
                ),
                Property(
                    "Roll",
                    "Angle",
                    0,
                    _("Turns the section about the bar"),
                    when=lambda bars: bars.Section not in sections.ROUND,
                ),
            ),
            Property(
                "Mirrored",
                "Bool",
                False,
                _("Mirrors the section in its upright plane, so that a leg or flange points the other way"),
                since=4,
                when=lambda bars: bars.Mirrored or bars.Section in (sections.ANGLE, sections.CHANNEL, sections.FACE),
            ),
            Property("BucklingLengthFactor", "Float", 1.0, _("Buckling length over the length between joints")),
            Property("BucklingCurve", "Enumeration", (AUTOMATIC, *rules.IMPERFECTIONS), _("For EN 1993-1-1")),
            *since(
                2,
                Property(
                    "Orientation",
                    "Enumeration",
                    (UPRIGHT, FLAT),
                    _("Upright has the height in the plane of the truss, or in space in the bar's upright plane"),
                    when=lambda bars: bars.Section not in (*sections.ROUND, sections.FACE),
                ),
                Property(
                    "SidewaysLength",
                    "Length",
                    0,
                    _("The buckling length out of that plane. 0 means as the truss is held"),
                ),
            ),
        ],
        "Ends": [
            *since(
                2,
                Property(
                    "Connection",
                    "Enumeration",
                    rules.CONNECTIONS,
                    _("By which leg a single angle is joined"),
                    when=lambda bars: bars.Section in (sections.ANGLE, sections.DOUBLE_ANGLE),
                ),
                Property("Holes", "Integer", 0, _("The number of holes in one cross-section")),
                Property("HoleDiameter", "Length", 0, _("Of each hole")),
                *only(
                    lambda bars: bars.Section in (sections.ANGLE, sections.DOUBLE_ANGLE),
                    Property("Bolts", "Integer", 2, _("The number of bolts one behind the other")),
                    Property("BoltPitch", "Length", 0, _("Between those bolts. 0 takes the least")),
                ),
                Property(
                    "Threaded",
                    "Bool",
                    False,
                    _("The ends have a coarse metric thread"),
                    when=lambda bars: bars.Section == sections.ROUND_BAR,
                ),
                Property(
                    "NetArea", "Area", 0, _("In tension, in place of what holes and threads leave. 0 means not given")
                ),
                Property("Welded", "Bool", False, _("For aluminium, which a weld softens")),
            ),
        ],
        "Taper": [
            Property(
                "TaperSection",
                "Bool",
                False,
                _("The area, or a round bar's diameter, runs linearly along each line"),
                when=lambda bars: bars.TaperSection or bars.Section in (sections.VALUES, sections.ROUND_BAR),
            ),
            Property(
                "EndArea",
                "Area",
                250,
                _("At the end of the line"),
                when=lambda bars: bars.TaperSection and bars.Section == sections.VALUES,
            ),
            Property(
                "EndDiameter",
                "Length",
                24,
                _("At the end of the line"),
                when=lambda bars: bars.TaperSection and bars.Section == sections.ROUND_BAR,
            ),
            Property("TaperModulus", "Bool", False, _("The modulus runs linearly along each line")),
            Property(
                "EndYoungsModulus", "Pressure", 210e3, _("At the end of the line"), when=lambda bars: bars.TaperModulus
            ),
            Property(
                "Divisions",
                "Integer",
                0,
                _("0 is exact. Otherwise the number of classic linear elements in each bar"),
                when=lambda bars: bars.TaperSection or bars.TaperModulus,
            ),
            Property(
                "Reversed",
                "Bool",
                False,
                _("Swap the start and end of the lines"),
                when=lambda bars: bars.TaperSection or bars.TaperModulus,
            ),
        ],
    },
)


def value_of(bars: BarsObject | None, name: str) -> Value:
    """A bar set's property, or with None that of the stand-in."""
    if bars is not None:
        return BARS.read(bars, name)
    prop = BARS.properties[name]
    return prop.default[0] if prop.kind == "Enumeration" else prop.default


def positive(bars: BarsObject | None, name: str, or_zero: bool = False) -> float:
    value = value_of(bars, name)
    if not (value > 0 or (or_zero and value == 0)):
        raise ModelError(
            (tr("{name} cannot be negative.") if or_zero else tr("{name} must be greater than zero.")).format(name=name)
        )
    return float(value)
