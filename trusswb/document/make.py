"""The scripting functions that make objects. Each checks its arguments first, so a refusal leaves nothing behind."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import FreeCAD
import numpy as np

from ..core import ModelError
from ..core.bare_truss import JOINT_KINDS
from ..core.traffic.lane import Traffic
from ..design.code_combinations import checked_kinds, code_combinations
from ..design.codes.grades import TIMBER_CLASSES
from ..design.connections.connection import WELDED_TUBES
from ..design.sections import section as sections
from ..drawing import layouts
from ..text import tr
from .creation import boxed, checked, new_item, new_object, require_truss
from .host import schemas, units
from .host.types import (
    Amount,
    BarsObject,
    CombinationObject,
    DocumentObject,
    Incline,
    LayoutObject,
    LoadObject,
    References,
    SupportObject,
    TrussObject,
    Value,
)
from .items import supports
from .items.bar_set import libraries
from .items.bar_set.properties import BARS, CUSTOM_MATERIAL
from .items.bar_set.section import section_values
from .items.combinations import DEFLECTION, STRENGTH, add_terms, name_of
from .items.connections import ALL_JOINTS, usual_options
from .items.loads.kinds.force import FORCE
from .items.loads.kinds.self_weight import SELF_WEIGHT
from .items.loads.load import kind_meant
from .items.supports import BY_EDGE, BY_VECTOR
from .items.traffic import preset_values
from .references.picks import SECTION, SLOPE, as_references, make_picks
from .references.scope import IN_BOX, PICKED
from .references.sources import has_shape, is_container
from .references.storage import get_references


def make_truss(sources: References, label: str | None = None, **options: Value) -> TrussObject:
    """A truss of every straight edge of the `sources`: sketches or other objects of one document.

    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as joints="Rigid" or design_rule="EN
    1993-1-1".

        truss = make_truss([sketch])
    """
    objects = list(dict.fromkeys(obj for obj, _ in as_references(sources)))
    if objects and not any(has_shape(obj) or is_container(obj) for obj in objects):
        raise ModelError(tr("{label} has no edges to make bars of.").format(label=objects[0].Label))
    document = objects[0].Document if objects else FreeCAD.ActiveDocument
    if document is None or any(obj.Document is not document for obj in objects):
        raise ModelError(tr("The sources of a truss must be in one open document."))
    truss = new_object(document, "Truss", label, checked("Truss", options))
    truss.Sources = objects
    return truss


def make_bars(
    truss: TrussObject,
    references: References = None,
    *,
    profile: str | None = None,
    material: str | None = None,
    face: References = None,
    label: str | None = None,
    **options: Value,
) -> BarsObject:
    """A section and a material for the lines of the `truss` that `references` name, by default for all.

    `profile` is a name from the catalogue, and `material` that of a card. `face` is a face that gives the section.
    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as diameter="48.3 mm". A pair for area,
    diameter or modulus is a taper.

        make_bars(truss, [(sketch, "Edge3")], profile="CHS60.3x4", material="Steel S355")
    """
    for option, switch in (
        ("area", "taper_section"),
        ("diameter", "taper_section"),
        ("youngs_modulus", "taper_modulus"),
    ):
        if isinstance(options.get(option), (tuple, list)) and len(options[option]) == 2:
            options[option], options[f"end_{option}"] = options[option]
        if f"end_{option}" in options:
            options.setdefault(switch, True)
    preset = named_values(profile, material, has_modulus="youngs_modulus" in options)
    if profile is None and "section" not in options:
        preset["Section"] = _shape_meant(options, face)
    if (
        material is None and "youngs_modulus" in options
    ):  # some other material, so steel's strength must not vouch for it
        preset |= {"MaterialName": CUSTOM_MATERIAL, "YieldStrength": 0, "TensileStrength": 0}
    values = checked("Bars", preset) | checked("Bars", boxed(options))
    if "timber_class" in options and values["TimberClass"] in TIMBER_CLASSES:  # its own values, but for those given
        values = {name: value for name, value in values.items() if BARS.group[name] != "Material"} | checked(
            "Bars", boxed(options)
        )
    everything = references is None and values.get("Rule") != IN_BOX
    picks = make_picks(require_truss(truss).Sources if everything else references) + make_picks(face, SECTION)
    return new_item(truss, "Bars", label, values, picks)


def named_values(profile: str | None, material: str | None, has_modulus: bool = False) -> dict[str, Value]:
    """The properties of a bar set that those names stand for. A timber profile brings a timber with it."""
    values: dict[str, Value] = {}
    if profile is not None:
        values |= section_values(libraries.find_profile(profile))
        material = material or (None if has_modulus else libraries.usual_material(profile))
    if material is not None:
        values["MaterialName"], card = libraries.find_material(material)
        values |= card
    return values


def _shape_meant(options: dict[str, Value], face: References) -> str:
    if face is not None or "area" in options:
        return sections.VALUES if face is None else sections.FACE
    if "flange_thickness" in options:
        return sections.I_SECTION
    if "height" in options or "width" in options:
        return sections.RECTANGULAR_TUBE if "thickness" in options else sections.FLAT_BAR
    return sections.ROUND_BAR if "diameter" in options and "thickness" not in options else sections.ROUND_TUBE


def make_support(
    truss: TrussObject,
    references: References = None,
    fixed: str | None = None,
    *,
    roller: Incline = None,
    guide: Incline = None,
    gap: Amount | None = None,
    fixed_rotation: str = "",
    label: str | None = None,
    **options: Value,
) -> SupportObject:
    """Hold the joints of the `truss` that `references` name.

    `fixed` has the letters of the axes that are held: by default all three, or none with springs or a gap.
    `fixed_rotation` has those of the axes about which beams cannot turn.
    `roller` and `guide` take an angle, a vector or an edge. `gap` is the clearance to a stop.
    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as springs=(0, 500, 0).

        make_support(truss, [(sketch, "Vertex2")], roller=0)
    """
    if sum(choice is not None for choice in (fixed, roller, guide)) > 1:
        raise ModelError(tr("Give only one of fixed, roller and guide."))
    if fixed is None:
        fixed = "" if gap is not None or any(name.startswith("spring") for name in options) else "xyz"
    preset = _axes_meant("fixed", fixed, "Fix") | _axes_meant("fixed_rotation", fixed_rotation, "FixRotation")
    picks = make_picks(references)
    incline: Value = guide if roller is None else roller
    if incline is not None:
        preset["Hold"] = supports.GUIDE if roller is None else supports.ROLLER
        is_sequence = isinstance(incline, (tuple, list, FreeCAD.Vector)) or hasattr(incline, "shape")
        if hasattr(incline, "Document") or (is_sequence and len(incline) == 2):
            preset["Incline"] = BY_EDGE
            picks += make_picks([incline], SLOPE)
        else:
            preset |= {"Incline": BY_VECTOR, "Direction": incline} if is_sequence else {"Angle": incline}
    if gap is not None:
        preset |= {"Gap": True, "Clearance": gap}
    return new_item(truss, "Support", label, checked("Support", preset) | checked("Support", boxed(options)), picks)


def _axes_meant(option: str, letters: str, name: str) -> dict[str, Value]:
    if not isinstance(letters, str) or set(letters.lower()) - set("xyz"):
        message = tr('{name} must be made of the letters x, y and z, such as "xy", not {value!r}')
        raise ModelError(message.format(name=option, value=letters))
    return {name + axis: axis in letters.upper() for axis in "XYZ"}


def make_load(
    truss: TrussObject,
    references: References = None,
    force: Iterable[Amount] | None = None,
    *,
    label: str | None = None,
    **options: Value,
) -> LoadObject:
    """A load on the joints or lines of the `truss` that `references` name.

    `force` acts on each joint, along X, Y and Z. An amount is a number in mm, N and MPa, or a string with its unit.
    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as case="Snow", moment, line_load or
    temperature_change. A pair for axial_load or line_load varies along each line.

        make_load(truss, [(sketch, "Vertex3")], force=(0, "-12 kN", 0))
    """
    if force is not None:
        options["force"] = force
    if isinstance(options.get("axial_load"), (tuple, list)) and len(options["axial_load"]) == 2:
        options["axial_load"], options["end_axial_load"] = options["axial_load"]
    line = options.get("line_load")
    if isinstance(line, (tuple, list)) and len(line) == 2:
        options["line_load"], options["end_line_load"] = line
    values = checked("Load", boxed(options))
    for end, switch in (("EndAxialLoad", "Varying"), ("EndLineY", "LineVaries")):
        if end in values:
            values.setdefault(switch, True)
    kind = values.setdefault("Kind", kind_meant(values))
    return new_item(truss, "Load", label or (None if kind == FORCE else tr(kind)), values, make_picks(references))


def make_self_weight(truss: TrussObject, *, label: str | None = None, **options: Value) -> LoadObject:
    """The weight of all bars of the `truss`, in its down direction.

    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as case="Dead".
    """
    return make_load(truss, kind=SELF_WEIGHT, label=label, **options)


def make_combination(
    truss: TrussObject, label: str | None, factors: Mapping[str, Value], **options: Value
) -> CombinationObject:
    """A sum of load cases of the `truss`, which is called `label`.

    `factors` maps each case to its factor.
    `options` set its other properties, by their names in snake case, such as purpose="Deflection".

        make_combination(truss, "ULS", {"Dead": 1.35, "Snow": 1.5})
    """
    if not isinstance(factors, Mapping) or not all(isinstance(case, str) for case in factors):
        raise ModelError(tr('factors must map case names to numbers, such as {"Dead": 1.35}.'))
    numbers = {case: units.to_number(factor, "", case) for case, factor in factors.items()}
    combination = new_item(truss, "Combination", label, checked("Combination", options))
    if label and combination.Label != label:  # FreeCAD numbers a label that another object already has
        combination.Title = label
    add_terms(combination, numbers)
    return combination


def make_code_combinations(
    truss: TrussObject, code: str, kinds: Mapping[str, str], parts: Iterable[Sequence[str]] = ()
) -> list[CombinationObject]:
    """Give the `truss` the combinations of a `code`: "EN 1990", "ASCE 7-16" or "ASCE 7-22".

    `kinds` maps each load case to its kind. Each of `parts` names cases that are parts of one action, such as the snow
    on each slope.

        make_code_combinations(truss, "EN 1990", {"G": "Permanent", "S": "Snow"})
    """
    if not isinstance(kinds, Mapping) or not kinds:
        raise ModelError(tr('kinds must map case names to kinds, such as {"G": "Permanent"}.'))
    present = {name_of(each) for each in schemas.items_of(require_truss(truss), "Combination")}
    may_lift = any(support.Gap for support in schemas.items_of(truss, "Support"))
    wanted = code_combinations(code, kinds, parts, may_lift)
    truss.CaseKinds = truss.CaseKinds | checked_kinds(kinds)
    return [
        make_combination(
            truss, each.name, each.factors, purpose=STRENGTH if each.is_strength else DEFLECTION, duration=each.duration
        )
        for each in wanted
        if each.name not in present
    ]


def make_solids(
    truss: TrussObject, join_runs: bool = False, *, trimmed: bool = False, label: str | None = None
) -> DocumentObject:
    """A Part feature that follows the `truss`, with a solid for each bar from joint to joint.

    `join_runs` makes one solid of bars that go straight on. `trimmed` cuts the pieces to fit, and adds plates and
    holes.
    `label` is its name in the tree.
    """
    values = {"Truss": require_truss(truss), "JoinRuns": bool(join_runs), "Trimmed": bool(trimmed)}
    return new_object(truss.Document, "Solids", label or tr("{label} solids").format(label=truss.Label), values)


def make_mass(
    truss: TrussObject, joints: References = None, mass: Amount = 50, *, label: str | None = None, **options: Value
) -> DocumentObject:
    """A `mass` in kg on each of the `joints` of the `truss`, for its frequencies.

    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as box=(corner, corner).
    """
    return new_item(truss, "Mass", label, checked("Mass", boxed(options) | {"mass": mass}), make_picks(joints))


def make_sideways(
    truss: TrussObject, joints: References = None, *, label: str | None = None, **options: Value
) -> DocumentObject:
    """Say at which `joints` the `truss` is held sideways. It is then held only where that is said.

    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as stiffness="2 kN/mm", holds_twist=True or
    direction.
    """
    return new_item(
        truss, "Sideways", label or tr("Sideways restraint"), checked("Sideways", boxed(options)), make_picks(joints)
    )


def make_connection(
    truss: TrussObject,
    joints: References = None,
    kind: str = WELDED_TUBES,
    *,
    label: str | None = None,
    **options: Value,
) -> DocumentObject:
    """Say how the bars of the `truss` are joined at those `joints`, by default at all.

    `kind` is "Welded tubes", "Gusset plate" or "Timber with steel plates".
    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as bolt_size="M16". A gap moves welded braces
    off the centre.
    """
    preset: dict[str, Value] = {
        "Kind": kind,
        "Rule": ALL_JOINTS if joints is None else PICKED,
        "SetGap": "gap" in options,
    }
    values = checked("Connection", preset) | checked("Connection", boxed(options))
    values = checked("Connection", usual_options(values["Kind"])) | values
    return new_item(truss, "Connection", label or tr(values["Kind"]), values, make_picks(joints))


def make_traffic(
    truss: TrussObject,
    lane_joints: References = None,
    *,
    preset: str | None = None,
    label: str | None = None,
    **options: Value,
) -> DocumentObject:
    """A load that moves over the `truss`. `lane_joints` are joints in any order, or lines.

    `preset` names a vehicle, such as "Single force".
    `label` is its name in the tree.
    `options` set its other properties, by their names in snake case, such as axles, spacing and uniform. They override
    the preset's.
    """
    values = checked("Traffic", preset_values(preset) if preset else {}) | checked("Traffic", boxed(options))
    Traffic(
        np.arange(2), np.zeros(3), np.array(values.get("Axles", [])), np.array(values.get("Spacing", []))
    )  # which checks them
    return new_item(truss, "Traffic", label, values, make_picks(lane_joints))


def make_layout(
    kind: str = layouts.PRATT, *, document: FreeCAD.Document = None, label: str | None = None, **options: Value
) -> TrussObject:
    """A standard truss of that `kind`, such as "Fink", with bar sets and supports. Its lines are `truss.Sources[0]`.

    It goes into `document`, by default the active one. `label` is its name in the tree.
    `options` are span, depth, pitch, overhang, bays, width, bays_across and joints.

        make_layout("Fink", span="9 m", pitch=30, bays=4)
    """
    joints = options.pop("joints", None)
    checked("Truss", {"joints": joints or JOINT_KINDS[0]})
    values = checked("Layout", {"kind": kind, **options})
    layout = new_object(document or FreeCAD.ActiveDocument or FreeCAD.newDocument(), "Layout", None, values)
    truss = make_truss([layout], label, joints=joints or layouts.joints_needed(layout.Kind, layout.Overhang.Value))
    make_bars(truss, [(layout, "TopChord"), (layout, "BottomChord")], diameter=76.1, thickness=4, label=tr("Chords"))
    make_bars(truss, [(layout, "Webs")], label=tr("Webs"))
    support_layout(truss, layout)
    return truss


def support_layout(truss: TrussObject, layout: LayoutObject) -> None:
    """Give a layout its usual supports, in place of those that name its parts."""
    for support in schemas.items_of(truss, "Support"):
        references = get_references(support)
        if len(references) == 1 and references[0][0] is layout and references[0][1] in layouts.BEARINGS:
            truss.Document.removeObject(support.Name)
    if layout.Kind == layouts.GRID:
        make_support(truss, [(layout, "Perimeter")], label=tr("Pins"))
    else:
        make_support(truss, [(layout, "LeftEnd")], label=tr("Pin"))
        make_support(truss, [(layout, "RightEnd")], roller=0, label=tr("Roller"))
