"""From a `Model` to the content of a model file."""

import numpy as np

from ...core.bare_truss import BEHAVIOURS
from ...core.model import Limits, Model
from ...numerics.arrays import Array
from ...text import Json
from .framing import clamp_entry, write_framing
from .loads import in_case, load_entries


def write_model(model: Model) -> dict[str, Json]:
    data: dict[str, Json] = {
        "version": 1,
        "nodes": model.nodes.tolist(),
        "bars": [_bar(model, bar) for bar in range(len(model.bars))],
        "supports": support_entries(model),
        "loads": [load for name, case in model.cases.items() for load in load_entries(name, case)],
    }
    if model.masses is not None and model.masses.any():
        data["masses"] = [
            {"node": int(joint), "mass": float(model.masses[joint])} for joint in model.masses.nonzero()[0]
        ]
    if model.traffic:
        lanes = [
            {
                key: value.tolist() if isinstance(value, np.ndarray) else value
                for key, value in vars(each).items()
                if key != "bars"
            }
            | ({} if each.bars is None else {"on_bars": True})
            for each in model.traffic
        ]
        data["traffic"] = lanes if len(lanes) > 1 else lanes[0]
    if model.combinations:
        data["combinations"] = model.combinations
    if model.limits:
        data.update(_limits(model, model.limits))
    write_framing(model, data)
    has_clamps = model.framing is not None and len(model.framing.clamps)
    data |= ({"large": True} if model.is_large else {}) | ({"design": model.design} if model.design else {})
    if (
        data.keys() & {"joints", "large", "design"}
        or has_clamps
        or any(each.bars is not None for each in model.traffic)
    ):
        data["version"] = 2  # otherwise earlier releases can read it
    return data | ({"version": 3} if _needs_format_3(model) else {})


def _needs_format_3(model: Model) -> bool:
    sideways, design = model.sideways, model.design or {}
    is_held = sideways.directions.any() or sideways.flanges.any() or len(sideways.bars)
    has_new_sets = any(
        any(map(each.get, ("is_mirrored", "is_stainless", "compressive_strength"))) or " " in each.get("timber", "")
        for each in design.get("sets", [])
    )
    is_vouched = "confirmed_up_to" in design or {"thrust", "load pattern"} & set(design.get("confirmed", ()))
    has_new_rule = design.get("rule", {}).get("name") in ("NDS LRFD", "Forces only")
    return bool(is_held or len(model.turned_joints()) or has_new_sets or is_vouched or has_new_rule)


def _ends(pair: Array) -> Json:
    return float(pair[0]) if pair[0] == pair[1] else pair.tolist()


def _bar(model: Model, bar: int) -> dict[str, Json]:
    behaviour = next(word for word, sign in BEHAVIOURS.items() if sign == model.behaviour[bar])
    optional = {
        "taper": "diameter" if model.round_taper[bar] else None,
        "divisions": int(model.divisions[bar]),
        "perimeter": _ends(model.perimeter[bar]),
        "density": float(model.density[bar]),
        "alpha": float(model.expansion[bar]),
        "behaviour": None if behaviour == "both" else behaviour,
        "group": model.groups[bar],
    }
    entry = {"nodes": model.bars[bar].tolist(), "E": _ends(model.modulus[bar]), "A": _ends(model.area[bar])}
    return entry | {key: value for key, value in optional.items() if value}


def support_entries(model: Model) -> list[dict[str, Json]]:
    """One entry for each joint, and more where it moves in several cases or has several stops."""
    entries = []
    for joint in model.supported_joints.tolist():
        rows = np.flatnonzero(model.holds.node == joint)
        moves_in = [next((name for name, case in model.cases.items() if case.imposed[row]), None) for row in rows]
        here = []
        for name in dict.fromkeys(moves_in):
            own = rows[[other == name for other in moves_in]]
            directions = model.holds.direction[own]
            entry = {"node": joint, "fixed": directions.tolist()}
            if name is not None:
                movement = np.linalg.lstsq(directions, model.cases[name].imposed[own], rcond=1e-9)[0]
                entry = in_case(entry | {"displacement": movement.tolist()}, name)
            here.append(entry)
        here = here or [{"node": joint, "fixed": []}]
        here[0] |= clamp_entry(model, joint)
        springs = model.springs.node == joint
        if springs.any():
            here[0]["springs"] = (model.springs.value[springs] @ model.springs.direction[springs]).tolist()
        for row in np.flatnonzero(model.stops.node == joint):
            if "gap" in here[-1]:
                here.append({"node": joint, "fixed": []})
            here[-1]["gap"] = {
                "direction": model.stops.direction[row].tolist(),
                "clearance": float(model.stops.value[row]),
            }
        entries += here
    return entries


def _limits(model: Model, limits: Limits) -> dict[str, Json]:
    def finite(**values: float) -> dict[str, float]:
        return {key: float(value) for key, value in values.items() if np.isfinite(value)}

    loose = [bar for bar, group in enumerate(model.groups) if group is None]
    stress = limits.tension[loose[0]] if loose else np.inf
    groups = {
        group: finite(tension=limits.tension[bar], compression=limits.compression[bar])
        for bar, group in enumerate(model.groups)
        if group is not None
    }
    return {
        "groups": groups,
        "limits": finite(stress=stress, displacement=limits.displacement, min_area=limits.min_area),
    }
