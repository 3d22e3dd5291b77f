"""The properties of the truss itself."""

from dataclasses import replace
from math import inf, nan

from ... import measures
from ...core.bare_truss import JOINT_KINDS
from ...core.errors import ModelError
from ...core.geometry.span import span_of
from ...core.model import Model
from ...design.assumptions import CONFIRMED
from ...design.codes import member as rules
from ...design.codes.grades import TIMBER_CLASSES
from ...design.codes.member import Rule
from ...design.fabrication.stock import Stock
from ...design.materials import OTHER, STEEL, TIMBER, family_of
from ...text import marked as _
from ...text import tr
from ..host import schemas, units
from ..host.properties import HIDDEN, RESULT, Property, since
from ..host.schemas import AUTOMATIC, declare
from ..host.types import TrussObject
from ..references.sources import DRAWING_UNITS

SHORTEST_STOCK = 100.0


def _families(truss: TrussObject) -> set[str]:
    """Of its bar sets; with none, of the stand-in."""
    sets = [each for each in schemas.items_of(truss, "Bars") if hasattr(each, "TimberClass")]
    return {
        TIMBER
        if each.TimberClass in TIMBER_CLASSES
        else family_of(each.YoungsModulus.getValueAs("MPa").Value, 1e9 * each.Density.Value)
        for each in sets
    } or {STEEL}


def _is_judged(truss: TrussObject) -> bool:
    return bool(truss.DesignRule != rules.FORCES_ONLY)


def _has_eurocode_steel(truss: TrussObject) -> bool:
    is_european = truss.DesignRule not in (rules.EULER, rules.AISC, rules.NDS, rules.FORCES_ONLY)
    return is_european and STEEL in _families(truss)


def _has_safety_factor(truss: TrussObject) -> bool:
    if truss.DesignRule in (rules.EUROCODE, rules.AISC, rules.FORCES_ONLY):
        return False
    return bool(_families(truss) - {TIMBER}) if truss.DesignRule == rules.EULER else OTHER in _families(truss)


TRUSS = declare(
    "Truss",
    {
        "Truss": [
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
            Property("Joints", "Enumeration", JOINT_KINDS, _("How the bars are joined against turning"), since=3),
            Property(
                "JoinTolerance",
                "Length",
                0,
                _("Ends closer than this are one joint. 0 means 0.1 mm, or a thousandth of a smaller model"),
            ),
            Property("JoinCrossings", "Bool", False, _("Make a joint where lines cross")),
            Property("IgnoreCurves", "Bool", False, _("Leave curved edges out instead of refusing them")),
            *since(
                2,
                Property(
                    "CurvesAsChords", "Bool", False, _("Take each piece of a curve between joints as a straight bar")
                ),
                Property(
                    "DrawingUnit", "Enumeration", tuple(DRAWING_UNITS), _("What one unit of the sources stands for")
                ),
            ),
        ],
        "Checks": [
            Property(
                "DesignRule", "Enumeration", rules.RULES, _("The rule by which bars are checked"), old_choices=(3, 6, 6)
            ),
            Property(
                "SafetyFactor",
                "Float",
                1.5,
                _("Against yield and against Euler buckling"),
                when=_has_safety_factor,
            ),
            Property(
                "GammaM0",
                "Float",
                1.0,
                _("Partial factor for cross-sections"),
                when=_has_eurocode_steel,
            ),
            Property(
                "GammaM1",
                "Float",
                1.0,
                _("Partial factor for buckling"),
                when=_has_eurocode_steel,
            ),
            Property(
                "DeflectionLimit",
                "Length",
                0,
                _("The largest deflection allowed, anywhere along the bars. 0 means no limit"),
                when=_is_judged,
            ),
            *since(
                2,
                Property(
                    "GammaM2",
                    "Float",
                    1.25,
                    _("Partial factor for net sections"),
                    when=lambda truss: (
                        _has_eurocode_steel(truss)
                        or (_is_judged(truss) and bool(schemas.items_of(truss, "Connection")))
                    ),
                ),
                Property(
                    "ServiceClass",
                    "Enumeration",
                    ("1", "2", "3"),
                    _("For timber: heated indoors, under cover, or in the weather"),
                    when=lambda truss: _is_judged(truss) and TIMBER in _families(truss),
                ),
                Property(
                    "SidewaysSpacing",
                    "Length",
                    0,
                    _("How far apart the chords of a plane truss are held sideways. 0 means at every joint"),
                    when=_is_judged,
                ),
            ),
            *since(
                3,
                Property(
                    "Confirmed", "StringList", None, _("The conditions that you vouch for, such as 'holding down'")
                ),
                Property("CaseKinds", "Map", None, _("The kind of each load case, for creep and equilibrium")),
            ),
            *since(
                4,
                Property("ConfirmedUpTo", "Map", None, _("The force in N for which a condition was confirmed")),
                Property("Variants", "StringList", None, _("Designs that were kept under a name"), HIDDEN),
                Property("LoadPatterns", "Bool", False, _("Add combinations with the loads on one part of the truss")),
                Property(
                    "DeflectionRatio", "Float", 0.0, _("240 limits the deflection to L/240. 0 means no such limit")
                ),
            ),
        ],
        "Analysis": [
            Property(
                "LargeDisplacements",
                "Bool",
                False,
                _("Find equilibrium in the deformed shape, as cables need"),
                since=2,
            ),
            Property(
                "MassMatrix", "Enumeration", (_("Consistent"), _("Lumped")), _("How a bar's mass counts in vibration")
            ),
            Property("MassCase", "String", "", _("A load case whose downward loads count as mass in vibration")),
            Property(
                "VibrationUnder",
                "String",
                "",
                _("The case or combination that stiffens or softens the vibration. Empty means unloaded"),
            ),
        ],
        "Workshop": since(
            3,
            Property("StockLength", "Length", Stock().length, _("In which the sections are bought")),
            Property("Kerf", "Length", Stock().kerf, _("What the saw takes at each cut")),
        ),
        "Results": [
            Property("MaxDisplacement", "Length", nan, _("The largest displacement in any combination"), RESULT),
            Property(
                "MaxDeflection", "Length", nan, _("As the limit sees it: with sag between joints, and creep"), RESULT
            ),
            Property("MaxMoment", "N*mm", nan, _("The largest bending moment in any combination"), RESULT),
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
                _("The highest utilisation of a bar or a connection; above 1 it fails. nan if a bar is not checked"),
                RESULT,
            ),
            Property("DeflectionUtilisation", "Float", nan, _("The largest displacement over its limit"), RESULT),
            Property(
                "BucklingFactor",
                "Float",
                nan,
                _("The least over the strength combinations. inf if the truss cannot buckle"),
                RESULT,
            ),
            Property("Verdict", "String", "", _("Whether the checks pass"), RESULT),
            Property("StrainEnergy", "J", nan, _("The largest total strain energy of a combination"), RESULT),
            Property(
                "Indeterminacy", "Integer", -1, _("The degree of static indeterminacy. -1 without a result"), RESULT
            ),
        ],
    },
)


def read_rule(truss: TrussObject) -> Rule:
    factors = (schemas.read(truss, name) for name in ("SafetyFactor", "GammaM0", "GammaM1", "GammaM2"))
    safety, gamma_m0, gamma_m1, gamma_m2 = factors
    return Rule(
        truss.DesignRule,
        safety,
        gamma_m0,
        gamma_m1,
        schemas.read(truss, "DeflectionLimit"),
        gamma_m2,
        int(truss.ServiceClass),
    )


def read_stock(truss: TrussObject) -> Stock:
    if schemas.read(truss, "StockLength") < SHORTEST_STOCK:
        raise ModelError(tr("StockLength must be at least {least}.").format(least=measures.length(SHORTEST_STOCK)))
    return Stock(schemas.read(truss, "StockLength"), schemas.read(truss, "Kerf"))


def read_confirmed(truss: TrussObject) -> tuple[str, ...]:
    kinds = tuple(dict.fromkeys(filter(None, (kind.strip().lower() for kind in truss.Confirmed))))
    if unknown := [kind for kind in kinds if kind not in CONFIRMED]:
        message = tr("{name} must be one of {choices}, not {value!r}")
        raise ModelError(message.format(name="Confirmed", choices=list(CONFIRMED), value=unknown[0]))
    return kinds


def case_names(truss: TrussObject) -> list[str]:
    moved = [
        support
        for support in schemas.items_of(truss, "Support")
        if any(getattr(support, f"Displacement{axis}").Value for axis in "XYZ")
    ]
    return list(
        dict.fromkeys(
            item.Case.strip() for item in schemas.items_of(truss, "Load") + moved + schemas.items_of(truss, "Traffic")
        )
    )


def read_confirmed_forces(truss: TrussObject) -> dict[str, float]:
    return {kind: units.to_number(text, "", "ConfirmedUpTo") for kind, text in truss.ConfirmedUpTo.items()}


def with_span_limit(rule: rules.Rule, truss: TrussObject, model: Model) -> rules.Rule:
    """The stricter of its two limits on deflection."""
    if (ratio := schemas.read(truss, "DeflectionRatio")) < 0:
        raise ModelError(tr("{name} cannot be negative.").format(name="DeflectionRatio"))
    if not ratio or not len(model.supported_joints):
        return rule
    return replace(rule, deflection_limit=min(rule.deflection_limit or inf, span_of(model) / ratio))
