"""The analysis model: joints with their supports, and bars with their releases."""

from typing import NamedTuple

import numpy as np

from ...core.bare_truss import NO_RESTRAINTS, Restraints
from ...core.errors import ModelError
from ...core.frame.ends import turning_groups
from ...core.geometry.in_line import straight_pairs
from ...core.model import Model
from ...design.joints.blanks import Blanks
from ...numerics.arrays import Array, end_differences, unit
from ...text import tr
from .entities import METRE, Entity, File

ONE_WAY = {1: "TENSION_MEMBER", -1: "COMPRESSION_MEMBER"}


class Items(NamedTuple):
    joints: dict[int, Entity]
    bars: list[Entity]
    placement: Entity


def add_structure(ifc: File, blanks: Blanks) -> Items:
    model, placement, joints, bars = blanks.model, ifc.placement(), {}, []

    def item(kind: str, number: int, part: Entity, **named: object) -> Entity:
        topology = "Vertex" if part.is_a("IfcVertex") else "Edge"
        shape = ifc.shape(ifc.new("IfcTopologyRepresentation", ifc.context, "Reference", topology, [part]))
        name = f"{'Joint' if topology == 'Vertex' else 'Bar'} {number + model.first_number}"
        return ifc.rooted(kind, name, ObjectPlacement=placement, Representation=shape, **named)

    vertices = {
        joint: ifc.new("IfcVertexPoint", ifc.point(model.nodes[joint])) for joint in np.unique(model.bars).tolist()
    }
    for joint, vertex in vertices.items():
        joints[joint] = item("IfcStructuralPointConnection", joint, vertex, **_support(ifc, model, joint))
    is_held = _held_ends(ifc, model)
    conditions = [
        _condition(ifc, name, [np.inf] * 4 + [turning] * 2) for name, turning in (("Pinned", 0), ("Rigid", np.inf))
    ]
    for bar, (i, j) in enumerate(model.bars.tolist()):
        kind = ONE_WAY.get(model.behaviour[bar], "RIGID_JOINED_MEMBER" if is_held[bar].any() else "PIN_JOINED_MEMBER")
        edge, upright = ifc.new("IfcEdge", vertices[i], vertices[j]), ifc.direction(blanks[blanks.of_bar[bar]].axes[1])
        bars.append(item("IfcStructuralCurveMember", bar, edge, PredefinedType=kind, Axis=upright))
        for joint, held in zip((i, j), is_held[bar].tolist(), strict=True):
            ifc.rooted(
                "IfcRelConnectsStructuralMember",
                RelatingStructuralMember=bars[-1],
                RelatedStructuralConnection=joints[joint],
                AppliedCondition=conditions[held],
            )
    if (model.area[:, 0] != model.area[:, 1]).any() or (model.modulus[:, 0] != model.modulus[:, 1]).any():
        ifc.left_out.append(tr("A tapered bar has its smallest section all along."))
    if len(model.stops):
        ifc.left_out.append(tr("A stop is a fixed support if it has no clearance, and else is left out."))
    if model.sideways.is_given:
        ifc.left_out.append(tr("Sideways restraints are left out."))
    return Items(joints, bars, placement)


def _held_ends(ifc: File, model: Model) -> Array:
    """(m, 2). Bars that go straight on through a joint at which nothing else meets them are one member."""
    directions, joints = unit(end_differences(model.nodes, model.bars)), model.bars.ravel()
    groups = turning_groups(model, directions).ravel()
    is_held = groups >= 0
    if len(np.unique(groups[is_held])) > len(np.unique(joints[is_held])):
        ifc.left_out.append(tr("Two chords that pass one joint are rigidly joined there."))
    is_plain = (
        (np.bincount(joints)[joints] == 2) & ~np.isin(joints, model.supported_joints) & (model.behaviour.repeat(2) == 0)
    )
    is_held[straight_pairs(model, directions, among=is_plain)] = True
    return is_held.reshape(-1, 2)


def _support(ifc: File, model: Model, joint: int) -> dict[str, Entity]:
    if joint not in model.supported_joints:
        return {}
    stops, clamps = model.stops, model.framing.clamps if model.framing else NO_RESTRAINTS
    held = np.vstack(
        [model.holds.direction[model.holds.node == joint], stops.direction[(stops.node == joint) & (stops.value == 0)]]
    )
    spread, axes = held.T @ held, np.eye(3)
    if not np.allclose(projector := spread @ np.linalg.pinv(spread, 1e-9), np.diag(projector.diagonal()), atol=1e-9):
        axes = np.linalg.eigh(spread)[1].T
        axes[2] = np.cross(axes[0], axes[1])

    def along_axes(rows: Restraints) -> Array:
        shares = np.abs(rows.direction[rows.node == joint] @ axes.T)
        if (shares.max(axis=1, initial=0) < 1 - 1e-9).any():
            words = tr("IFC cannot express a skew support together with a spring or a clamp, as {joints} has.")
            raise ModelError(words.format(joints=model.name_joints(np.array([joint]))))
        return np.bincount(shares.argmax(axis=1), rows.value[rows.node == joint], 3)

    moving = np.where(np.einsum("ai,ij,aj->a", axes, projector, axes) > 0.5, np.inf, along_axes(model.springs) / METRE)
    found = {"AppliedCondition": _condition(ifc, "Support", [*moving, *METRE * along_axes(clamps)])}
    return found if (axes == np.eye(3)).all() else found | {"ConditionCoordinateSystem": ifc.frame(np.zeros(3), axes)}


def _condition(ifc: File, name: str, stiffnesses: list[float]) -> Entity:
    kinds = ["IfcLinearStiffnessMeasure"] * 3 + ["IfcRotationalStiffnessMeasure"] * 3
    values = [
        ifc.new(kind, float(value)) if 0 < value < np.inf else ifc.new("IfcBoolean", bool(value))
        for kind, value in zip(kinds, stiffnesses, strict=True)
    ]
    return ifc.new("IfcBoundaryNodeCondition", name, *values)
