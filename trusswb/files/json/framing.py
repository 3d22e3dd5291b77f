"""Joints as built and sideways restraints in a model file, read and written."""

from collections.abc import Mapping

import numpy as np

from ...core.bare_truss import AS_THE_TRUSS, NO_RESTRAINTS, Framing, Restraints, Sideways
from ...core.model import Model
from ...numerics.arrays import Array, norm, unit
from ...text import Json, tr
from .entries import SEQUENCES, Column, Entries, items

KINDS = {"pinned": 0, "continuous": 1, "rigid": 2}
FLANGES = {"middle": 0, "top": 1, "bottom": -1}
BAR_KEYS = ("ends", "Iy", "Iz", "J", "G", "up")
SUPPORT_KEYS = ("fixed_rotation", "rotation_springs")
MODEL_KEYS = ("joints", "down", "sideways", "sideways_spacing", "sideways_bars")


def read_framing(data: Mapping[str, Json], model: Model, bars: Entries, supports: Entries) -> None:
    if "down" in data:
        model.down = unit(Column.single(data["down"], "down").directions())[0]
    if not (
        data.keys() & {"joints", "sideways", "sideways_spacing", "sideways_bars"}
        or bars.keys & {*BAR_KEYS}
        or supports.keys & {*SUPPORT_KEYS}
    ):
        return
    inertia = np.column_stack([bars.filled(key, Column.not_negative) for key in ("Iy", "Iz")])
    inertia[:, 1] = np.where(inertia[:, 1] > 0, inertia[:, 1], inertia[:, 0])
    shear_modulus, upright = bars.filled("G", Column.not_negative), bars.filled("up", Column.directions)
    spans = model.nodes[model.bars[:, 1]] - model.nodes[model.bars[:, 0]]
    rows, column = bars.optional("up")
    column.require(norm(np.cross(unit(upright[rows]), unit(spans[rows]))) > 1e-3, tr("a direction across the bar"))
    model.framing = Framing(
        joints=int(Column.single(data.get("joints", "pinned"), "joints").choices(KINDS)[0]),
        own_ends=bars.filled("ends", lambda column: _ends(column) + 1) - 1,
        inertia=inertia,
        torsion=bars.filled("J", Column.not_negative),
        shear_modulus=np.where(shear_modulus > 0, shear_modulus, model.modulus[:, 0] * 81 / 210),
        upright=upright,
        clamps=_clamps(supports, len(model.nodes)),
    )
    model.sideways = _sideways(data, model)


def _ends(column: Column) -> Array:
    """(rows, 2), from one kind or one for each end."""
    pairs = [value if isinstance(value, SEQUENCES) and len(value) == 2 else (value, value) for value in column.values]
    return (
        Column([kind for pair in pairs for kind in pair], lambda at: column.place(at // 2))
        .choices(KINDS)
        .reshape(-1, 2)
    )


def _clamps(supports: Entries, count: int) -> Restraints:
    if not supports.keys & {*SUPPORT_KEYS}:
        return NO_RESTRAINTS
    node, (owners, axes) = supports.required("node").indices(count), supports.direction_lists("fixed_rotation")
    springs = supports.filled("rotation_springs", lambda column: column.not_negative(3))
    rows, about = springs.nonzero()
    values = np.concatenate([np.full(len(owners), np.inf), springs[rows, about]])
    return Restraints.of(node[np.concatenate([owners, rows])], np.vstack([axes, np.eye(3)[about]]), values)


def _sideways(data: Mapping[str, Json], model: Model) -> Sideways:
    entries = Entries(
        items(data.get("sideways", []), "sideways"), ("node", "stiffness", "twist", "direction", "flange")
    )
    stiffness = entries.filled("stiffness", Column.not_negative)

    def twists(column: Column) -> Array:
        is_rigid = np.array([value is True for value in column.values], bool)
        numbers = Column(
            [0 if isinstance(value, bool) else value for value in column.values], column.place
        ).not_negative()
        return np.where(is_rigid, np.inf, numbers)

    spacing = float(Column.single(data.get("sideways_spacing", 0), "sideways_spacing").not_negative()[0])
    return Sideways(
        entries.required("node").indices(len(model.nodes)),
        np.where(stiffness > 0, stiffness, np.inf),
        entries.filled("twist", twists),
        spacing,
        entries.filled("direction", Column.directions),
        entries.filled("flange", lambda column: column.choices(FLANGES)),
        np.unique(items(data.get("sideways_bars", []), "sideways_bars").indices(len(model.bars))),
    )


def write_framing(model: Model, data: dict[str, Json]) -> None:
    """Into the content of a file, as far as the answers depend on it."""
    framing, sideways, words = model.framing, model.sideways, list(KINDS)
    if model.down is not None and (model.design or model.is_framed):
        data["down"] = model.down.tolist()
    if framing is None or not (model.is_framed or sideways.is_given or framing.upright.any()):
        return
    data["joints"] = words[framing.joints]
    figures = {
        "Iy": framing.inertia[:, 0],
        "Iz": framing.inertia[:, 1],
        "J": framing.torsion,
        "G": framing.shear_modulus,
    }
    for bar, entry in enumerate(data["bars"]):
        entry |= {
            key: values[bar].tolist()
            for key, values in (figures | {"up": framing.upright}).items()
            if values[bar].any()
        }
        if (framing.own_ends[bar] != AS_THE_TRUSS).any():
            first, second = (
                words[kind]
                for kind in np.where(framing.own_ends[bar] == AS_THE_TRUSS, framing.joints, framing.own_ends[bar])
            )
            entry["ends"] = first if first == second else [first, second]
    if len(sideways.joints):
        data["sideways"] = [
            {"node": joint}
            | ({"stiffness": spring} if spring < np.inf else {})
            | ({"twist": True if twist == np.inf else twist} if twist else {})
            for joint, spring, twist in zip(*(each.tolist() for each in sideways[:3]), strict=True)
        ]
        for entry, way, flange in zip(data["sideways"], sideways.directions, sideways.flanges, strict=True):
            entry |= ({"direction": way.tolist()} if way.any() else {}) | (
                {"flange": list(FLANGES)[flange]} if flange else {}
            )
    if len(sideways.bars):
        data["sideways_bars"] = sideways.bars.tolist()
    if sideways.spacing:
        data["sideways_spacing"] = sideways.spacing


def clamp_entry(model: Model, joint: int) -> dict[str, Json]:
    clamps = model.framing.clamps if model.framing else NO_RESTRAINTS
    is_here, is_rigid = clamps.node == joint, np.isinf(clamps.value)
    entry = {"fixed_rotation": clamps.direction[is_here & is_rigid].tolist()} if (is_here & is_rigid).any() else {}
    if (springs := is_here & ~is_rigid).any():
        entry["rotation_springs"] = (clamps.value[springs] @ clamps.direction[springs]).tolist()
    return entry
