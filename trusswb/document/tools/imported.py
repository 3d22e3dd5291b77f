"""What a model file says, as the options of the functions that make a truss and its items."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.bare_truss import AS_THE_TRUSS, JOINT_KINDS, PINNED, UNKNOWN_DOWN, Framing
from ...core.bars import Elements
from ...core.errors import ModelError
from ...core.geometry.section_axes import usual_upright
from ...core.model import Model
from ...design.codes.member import Member
from ...design.materials import is_called_stainless
from ...design.sections import section as sections
from ...files.json.design import Stored
from ...numerics.arrays import Array, alike, dot
from ...text import tr
from ..host.schemas import AUTOMATIC
from ..host.types import Value
from ..items.bar_set.properties import CARRIES, CUSTOM_MATERIAL, FLAT, NOT_TIMBER, UPRIGHT
from ..items.bar_set.section import section_values
from ..items.combinations import ANY_PURPOSE, DEFLECTION, STRENGTH
from ..items.sideways import DIRECTIONS, FLANGES

Options = dict[str, Value]


def truss_options(model: Model, stored: Stored | None) -> Options:
    options: Options = {"large_displacements": model.is_large, "sideways_spacing": model.sideways.spacing}
    options["joints"] = JOINT_KINDS[model.framing.joints if model.framing else PINNED]
    if model.down is not None and np.abs(model.down).max() == 1:
        options["down"] = ("+" if model.down.sum() > 0 else "-") + "XYZ"[np.abs(model.down).argmax()]
    if stored is None:
        return options
    design, rule = stored.design, stored.design.rule
    options |= {
        name: getattr(rule, name) for name in ("safety_factor", "gamma_m0", "gamma_m1", "gamma_m2", "deflection_limit")
    }
    return options | {
        "design_rule": rule.name,
        "service_class": str(rule.service_class),
        "confirmed": design.confirmed,
        "confirmed_up_to": {kind: f"{force:.6g}" for kind, force in design.confirmed_up_to.items()},
        "case_kinds": dict(design.kinds),
    }


def combination_options(name: str, stored: Stored | None) -> Options:
    if stored is None:
        return {}
    design = stored.design
    purpose = (
        STRENGTH if name in design.strength_only else DEFLECTION if name in design.deflection_only else ANY_PURPOSE
    )
    return {"purpose": purpose} | ({"duration": design.durations[name]} if name in design.durations else {})


def restraints(model: Model) -> Iterator[tuple[Array, Options]]:
    sideways = model.sideways
    if (np.count_nonzero(sideways.directions, axis=1) > 1).any():
        raise ModelError(tr("A document holds a joint sideways or along a global axis, but not askew."))
    figures = [sideways.stiffness, sideways.twist, sideways.flanges, (sideways.directions != 0) @ [1, 2, 3]]
    for rows, (stiffness, twist, flange, axis) in alike(np.column_stack(figures)) if len(sideways.joints) else ():
        springs = {
            "stiffness": stiffness if stiffness < np.inf else 0,
            "twist_stiffness": twist if twist < np.inf else 0,
        }
        where = {"flange": list(FLANGES)[int(flange)], "direction": list(DIRECTIONS)[int(axis)]}
        yield sideways.joints[rows], springs | where | {"holds_twist": twist > 0}


def bar_sets(model: Model, stored: Stored | None) -> Iterator[tuple[Array, str | None, Options]]:
    """Bars that are alike in everything share a set."""
    framing, groups = (
        model.framing or Framing.pinned(len(model.bars)),
        {name: at for at, name in enumerate(dict.fromkeys(model.groups))},
    )
    of_set = stored.design.member_of_bar if stored else np.zeros(len(model.bars))
    own = [
        model.area,
        model.modulus,
        model.perimeter,
        model.round_taper,
        model.divisions,
        model.density,
        model.expansion,
        model.behaviour,
    ]
    of_frame = [framing.own_ends, framing.inertia, framing.torsion, framing.shear_modulus, _rolls(model)]
    for bars, _ in alike(np.column_stack([*own, *of_frame, of_set, [groups[name] for name in model.groups]])):
        bar = bars[0]
        options, label = _of_mechanics(model, bar) | _of_framing(model, framing, bar), model.groups[bar]
        if stored is not None:
            index = stored.design.member_of_bar[bar]
            label, _, material = stored.names[index]
            options = _with_design(options, stored.design.members[index], material)
        yield bars, label or None, options | ({"roll": float(of_frame[-1][bar])} if of_frame[-1][bar] else {})


def _of_mechanics(model: Model, bar: int) -> Options:
    area, modulus = model.area[bar].tolist(), model.modulus[bar].tolist()
    options: Options = {
        "youngs_modulus": modulus[0] if modulus[0] == modulus[1] else modulus,
        "divisions": int(model.divisions[bar]),
        "density": float(model.density[bar]),
        "thermal_expansion": float(model.expansion[bar]),
        "behaviour": next(word for word, sign in CARRIES.items() if sign == model.behaviour[bar]),
    }
    if model.round_taper[bar] and area[0] != area[1]:
        return options | {"section": sections.ROUND_BAR, "diameter": np.sqrt(4 / np.pi * np.array(area)).tolist()}
    return options | {"area": area[0] if area[0] == area[1] else area, "perimeter": float(model.perimeter[bar, 0])}


def _of_framing(model: Model, framing: Framing, bar: int) -> Options:
    if model.framing is None:
        return {}
    upright, sideways = framing.inertia[bar].tolist()
    options: Options = {
        "inertia": min(upright, sideways),
        "upright_inertia": max(upright, sideways),
        "torsion_constant": float(framing.torsion[bar]),
    }
    options |= {"orientation": FLAT if upright < sideways else UPRIGHT}
    start, end = framing.own_ends[bar].tolist()
    if start == end:
        return options | ({} if start in (AS_THE_TRUSS, framing.joints) else {"joints": JOINT_KINDS[start]})
    if PINNED not in (start, end):
        raise ModelError(
            tr("A document cannot express one continuous and one rigid end, as {bars} has.").format(
                bars=model.name_bars(np.array([bar]))
            )
        )
    return options | {"joints": JOINT_KINDS[max(start, end)], "hinge": "Start" if start == PINNED else "End"}


def _rolls(model: Model) -> Array:
    """In degrees: how far each section is turned from the way in which it would stand in a document."""
    if model.framing is None or not model.framing.upright.any():
        return np.zeros(len(model.bars))
    along, given = Elements(model).direction, model.framing.upright
    down = np.array([0, 0, -1.0]) if model.nodes[:, 2].any() else UNKNOWN_DOWN
    upright = usual_upright(replace(model, down=down if model.down is None else model.down), along)
    rolls = np.degrees(np.arctan2(dot(np.cross(along, upright), given), dot(upright, given))).round(6)
    is_lopsided = model.framing.profiles.shear_centre.any(axis=1) if model.framing.profiles else False
    return rolls % np.where(is_lopsided, 360, 180)


def _with_design(options: Options, member: Member, material: str) -> Options:
    ends, section = member.ends, member.section
    if not isinstance(options.get("area", options.get("diameter")), list):  # a taper keeps its own sizes
        kept = {
            key: value
            for key, value in options.items()
            if key not in ("area", "perimeter", "inertia", "upright_inertia", "torsion_constant")
        }
        if section.shape == sections.FACE:  # the face stayed in its document
            section = sections.Section(
                sections.VALUES, area=section.area, inertia=section.inertia, perimeter=section.perimeter
            )
        options = kept | section_values(section)
        options["section"] = options.pop("Section")
    elif section.shape in sections.PLAIN:
        options["inertia"] = section.inertia
    return options | {
        "material_name": _named(material or CUSTOM_MATERIAL, member),
        "timber_class": member.timber or NOT_TIMBER,
        "yield_strength": member.yield_strength,
        "tensile_strength": member.tensile_strength,
        "compressive_strength": member.compressive_strength,
        "buckling_length_factor": member.length_factor,
        "buckling_curve": member.curve or AUTOMATIC,
        "orientation": FLAT if member.lies_flat else UPRIGHT,
        "mirrored": member.is_mirrored,
        "sideways_length": member.sideways_length,
        "connection": ends.connection,
        "net_area": ends.net_area,
        "holes": ends.holes,
        "hole_diameter": ends.hole_diameter,
        "bolts": ends.bolts,
        "bolt_pitch": ends.pitch,
        "threaded": ends.is_threaded,
        "welded": ends.is_welded,
    }


def _named(material: str, member: Member) -> str:
    """A document knows stainless steel by its name."""
    return f"{material}, stainless" if member.is_stainless and not is_called_stainless(material) else material
