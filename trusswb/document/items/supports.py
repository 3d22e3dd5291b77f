"""A support's properties as held directions, springs and stops."""

from dataclasses import dataclass, replace
from math import cos, radians, sin

import numpy as np

from ...core import ModelError
from ...core.bare_truss import NO_RESTRAINTS, Restraints
from ...core.model import DEFAULT_CASE
from ...numerics.arrays import Array, norm, unit
from ...text import marked as _
from ...text import tr
from ..host import schemas
from ..host.properties import Property, since, xyz
from ..host.schemas import declare
from ..host.types import DocumentObject, SupportObject
from ..references.picks import SLOPE, WHOLE, Pick
from ..references.scope import ALONG, IN_BOX, PICKED, reference_properties
from ..references.sources import Sources
from ..references.targets import check_found
from ..references.wireframes import SourcedWireframe
from .build import Build, acts_on, case_of, direction_or

AXES, ROLLER, GUIDE = _("Axes"), _("Roller"), _("Guide")

BY_ANGLE, BY_VECTOR, BY_EDGE = _("Angle"), _("Vector"), _("Edge")

SUPPORT = declare(
    "Support",
    {
        "References": reference_properties(PICKED, ALONG, IN_BOX),
        "Support": [
            Property(
                "Hold",
                "Enumeration",
                (AXES, ROLLER, GUIDE),
                _("Hold global axes, roll on a slope, or slide along one line"),
            ),
            *xyz(
                Property(
                    "Fix",
                    "Bool",
                    True,
                    _("Hold the joint along this global axis"),
                    when=lambda support: support.Hold == AXES,
                )
            ),
            Property(
                "Incline",
                "Enumeration",
                (BY_ANGLE, BY_VECTOR, BY_EDGE),
                _("How the slope or the guide is given"),
                when=lambda support: support.Hold != AXES,
            ),
            Property(
                "Angle",
                "Angle",
                0,
                _("Of the slope or guide from the horizontal, rising to the right"),
                when=lambda support: support.Hold != AXES and support.Incline == BY_ANGLE,
            ),
            Property(
                "Direction",
                "Vector",
                (0, 0, 1),
                _("What a roller holds, or the line along which a guide slides"),
                when=lambda support: support.Hold != AXES and support.Incline == BY_VECTOR,
            ),
        ],
        "Settlement": [
            *xyz(Property("Displacement", "Distance", 0, _("Imposed along the held directions"))),
            Property("Case", "String", DEFAULT_CASE, _("The load case of the imposed displacement")),
        ],
        "Springs": xyz(Property("Spring", "N/mm", 0, _("Stiffness along this global axis"), shown_as="stiffness")),
        "Rotation": since(
            3,
            *xyz(
                Property(
                    "FixRotation",
                    "Bool",
                    False,
                    _("Hold continuous or rigid bars against turning about this global axis"),
                )
            ),
            *xyz(Property("RotationSpring", "N*mm", 0, _("Moment per radian about this global axis"))),
        ),
        "Gap": [
            Property("Gap", "Bool", False, _("A stop that the joint can meet and leave again")),
            Property(
                "GapDirection",
                "Vector",
                None,
                _("From the joint towards the stop. Zero means down"),
                when=lambda support: support.Gap,
            ),
            Property(
                "Clearance",
                "Distance",
                0,
                _("How far the joint moves before it meets the stop"),
                when=lambda support: support.Gap,
            ),
        ],
    },
)


@dataclass(frozen=True)
class Restraint:
    """What one support does to each of its joints."""

    joints: Array
    held: Array  # unit directions
    displacement: Array
    case: str
    springs: Array
    gap: tuple[Array, float] | None
    clamps: Array  # about each axis, in N·mm per radian: from zero to infinite


def add_supports(build: Build) -> dict[DocumentObject, Restraint]:
    """This comes before the loads, since a load case has a value for each held direction."""
    found, model, axes = {}, build.model, np.eye(3)
    for support in schemas.items_of(build.truss, "Support"):
        with build.item(support):
            picks = build.picks(support)
            joints = build.targets(support, picks).joints()
            found[support] = _read_support(support, joints, picks, build.wireframe, build.down, build.sources)
            build.statuses[support] = acts_on(len(joints), joints=True)
    restraints = found.values()
    model.holds = _rows([(each.joints, direction, 0.0) for each in restraints for direction in each.held])
    model.springs = _rows(
        [(each.joints, axes[at], each.springs[at]) for each in restraints for at in np.flatnonzero(each.springs)]
    )
    model.stops = _rows([(each.joints, *each.gap) for each in restraints if each.gap])
    assert model.framing is not None
    clamps = _rows(
        [(each.joints, axes[at], each.clamps[at]) for each in restraints for at in np.flatnonzero(each.clamps)]
    )
    model.framing = replace(model.framing, clamps=clamps)
    start = 0
    for each in restraints:
        values = np.repeat(each.held @ each.displacement, len(each.joints))
        if values.any():
            model.case(each.case).add("imposed", values, slice(start, start + len(values)))
        start += len(values)
    return found


def _rows(parts: list[tuple[Array, Array, float]]) -> Restraints:
    if not parts:
        return NO_RESTRAINTS
    counts = np.array([len(joints) for joints, _, _ in parts], int)
    return Restraints(
        np.concatenate([joints for joints, _, _ in parts]),
        np.array([direction for _, direction, _ in parts]).repeat(counts, axis=0),
        np.array([value for _, _, value in parts], float).repeat(counts),
    )


def _read_support(
    support: SupportObject, joints: Array, picks: list[Pick], wireframe: SourcedWireframe, down: Array, sources: Sources
) -> Restraint:
    held = np.eye(3)[np.array(schemas.read_xyz(support, "Fix"))]
    if support.Hold != AXES:
        direction = _direction(support, picks, wireframe, down, sources)
        held = direction[None] if support.Hold == ROLLER else np.linalg.svd(direction[None])[2][1:]
    springs, displacement = (
        np.array(schemas.read_xyz(support, "Spring")),
        np.array(schemas.read_xyz(support, "Displacement")),
    )
    clearance = schemas.read(support, "Clearance")
    clamps = np.where(
        schemas.read_xyz(support, "FixRotation"), np.inf, np.array(schemas.read_xyz(support, "RotationSpring"))
    )
    if (springs < 0).any() or (clamps < 0).any() or (support.Gap and clearance < 0):
        raise ModelError(tr("springs and clearance cannot be negative."))
    if displacement.any() and np.abs(held @ displacement).max(initial=0) < 1e-9 * norm(displacement):
        raise ModelError(
            tr("its displacement is not along a held direction, so nothing would move. Hold that direction.")
        )
    gap = (direction_or(support, "GapDirection", down), clearance) if support.Gap else None
    return Restraint(joints, held, displacement, case_of(support), springs, gap, clamps)


def _direction(
    support: SupportObject, picks: list[Pick], wireframe: SourcedWireframe, down: Array, sources: Sources
) -> Array:
    """What a roller holds, or the line along which a guide slides."""
    if support.Incline == BY_VECTOR:
        direction = direction_or(support, "Direction", np.zeros(3))
        if not direction.any():
            raise ModelError(tr("its Direction is zero."))
        return direction
    right, up = wireframe.right_and_up(down)
    if support.Incline == BY_ANGLE:
        angle = radians(schemas.read(support, "Angle"))
        slope, across = cos(angle) * right + sin(angle) * up, cos(angle) * up - sin(angle) * right
    else:
        slope = _edge_direction([pick for pick in picks if pick.role == SLOPE], sources)
        across = np.cross(np.cross(right, up), slope) if len(wireframe.span) == 2 else up - (up @ slope) * slope
        if support.Hold == ROLLER and norm(across) < 1e-6:
            if len(wireframe.span) != 1:
                raise ModelError(tr("its edge does not say which way the roller bears. Give a vector instead."))
            across = right
    direction = slope if support.Hold == GUIDE else unit(across)
    return np.where(np.abs(direction) < 1e-15, 0, direction)


def _edge_direction(picks: list[Pick], sources: Sources) -> Array:
    if len(picks) == 1:
        (pick,), points = picks, np.zeros((0, 3))
        check_found(pick, sources)
        if pick.is_tracked:
            points = pick.points(sources)
        elif pick.kind == WHOLE and len(sources[pick.source].drawing.lines) == 1:
            points = sources[pick.source].to_world(sources[pick.source].drawing.lines[0])
        if len(points) > 1 and (points[1] != points[0]).any():
            return unit(points[1] - points[0])
    raise ModelError(tr("pick one straight edge for its slope."))
