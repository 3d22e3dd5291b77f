"""Supports and reactions on the canvas."""

import FreeCAD
import numpy as np

from ...document.assembly import Assembly
from ...document.host.types import DocumentObject
from ...document.items import supports
from ...document.items.supports import Restraint
from ...numerics.arrays import Array, norm
from ...report.study import View
from ...report.units import UnitSystem
from ...text import tr
from . import glyphs
from .camera import along
from .canvas import Canvas, Place

CROWD = 24  # symbols of one object, beyond which they are drawn small
MOST_LABELLED = 12  # reactions
AXES = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]


class Symbols:
    def __init__(self, canvas: Canvas, assembly: Assembly, view: View | None, units: UnitSystem, nodes: Array) -> None:
        self.canvas, self.camera, self.theme = canvas, canvas.camera, canvas.theme
        self.assembly, self.view, self.units, self.nodes = assembly, view, units, nodes
        self.centre = nodes.sum(axis=0) / len(nodes)
        self.down = self.camera.heading(assembly.down.tolist())

    def factor(self, case: str) -> float:
        """With which the case acts in what is shown. An envelope shows every load as it was given."""
        view, combinations = self.view, self.assembly.model.combinations
        if view is None or len(view.members) > 1:
            return 1.0
        if view.name in combinations:
            return combinations[view.name].get(case, 0.0)
        return float(view.name == case or view.name not in self.assembly.model.cases)

    def _outward(self, place: Place, heading: complex) -> complex:
        """The heading or its opposite: downwards if it has much of that, else away from the truss."""
        score = along(heading, self.down)
        if abs(score) <= 0.4:
            score = along(heading, self.camera.flatten(place.point - self.centre)) + 1e-9
        return heading if score > 0 else -heading

    def supports(self) -> None:
        for obj, restraint in self.assembly.restraints.items():
            if obj.Visibility:
                self._support(obj, restraint)

    def _support(self, obj: DocumentObject, restraint: Restraint) -> None:
        canvas, ink, points = self.canvas, self.theme.ink, self.assembly.model.nodes[restraint.joints]
        places = canvas.places(points, 12)
        if len(points) > CROWD and len(canvas.places(points, 44)) < len(points):
            canvas.stamp_all(glyphs.SMALL_SUPPORT, places, ink, self.down)
            return
        for place in places[:CROWD]:
            middle = place.pixel + 16 * self.down
            canvas.reserve(middle.real - 14, middle.imag - 12, 28, 24)
        self._holds(obj, restraint, places)
        if restraint.gap:
            self._gap(restraint.joints, restraint.gap[0], places)
        if any(restraint.displacement) and (factor := self.factor(restraint.case)):
            heading = self.camera.heading(restraint.displacement * factor)
            canvas.stamp_all(glyphs.SETTLEMENT, places, self.theme.load, heading)
            text = self.units.text("displacement", abs(factor) * float(norm(restraint.displacement)))
            canvas.label_some(places, text, self.theme.load, -1j * heading, 32, most=4)

    def _holds(self, obj: DocumentObject, restraint: Restraint, places: list[Place]) -> None:
        canvas, ink, span = self.canvas, self.theme.ink, self.assembly.wireframe.span.tolist()
        unseen = _completed(span, AXES) if len(span) == 2 else []
        held = _completed(unseen, restraint.held.tolist())
        free = _completed(unseen + held, AXES)
        grounded = [(glyphs.SPRING, axis) for axis, spring in zip(AXES, restraint.springs, strict=True) if spring]
        if restraint.clamps.any():
            canvas.stamp_all(glyphs.CLAMP, places, ink, self.down)
        if not free or (len(span) == 1 and len(held) == 2 and not _completed(held, span)):
            canvas.stamp_all(glyphs.PIN, places * (not restraint.clamps.any()), ink, self.down)
        elif held and (len(held) == 2 or obj.Hold == supports.GUIDE):
            canvas.stamp_all(glyphs.GUIDE, places, ink, -1j * self.camera.heading(free[-1]))
        elif held:
            grounded.append((glyphs.ROLLER, held[0]))
        for glyph, direction in grounded:
            for place in places:
                canvas.stamp(glyph, place, self._outward(place, self.camera.heading(direction)), ink)

    def _gap(self, joints: Array, direction: Array, places: list[Place]) -> None:
        closed = set()
        if self.view is not None:
            results = self.view.leading
            closed = set(results.gap_nodes[results.gap_closed & (results.model.stops.direction @ direction > 1 - 1e-9)])
        for place in places:
            glyph = glyphs.CLOSED_GAP if joints[place.row] in closed else glyphs.OPEN_GAP
            self.canvas.stamp(glyph, place, self.camera.heading(direction), self.theme.ink)

    def reactions(self, in_parts: bool) -> None:
        """One arrow for each joint, or for each axis. Of an envelope or a crowd, only the largest is shown."""
        assert self.view is not None
        view, joints = self.view, self.assembly.model.supported_joints
        forces = np.array([reaction[joints] for _, reaction in view.reactions])
        sizes = norm(forces)
        worst, sizes = sizes.argmax(axis=0), sizes.max(axis=0)
        order = (-sizes).argsort(kind="stable")[: np.count_nonzero(sizes > view.force_noise)]
        crowded = len(order) > CROWD
        places = self.canvas.places(self.nodes[joints[order[:1] if crowded else order]], 40)
        scale, prefix = self.units.scale("force", sizes), tr("max") + " " if view.is_envelope or crowded else ""
        for place in places:
            whole = forces[worst[order[place.row]], order[place.row]]
            for force in np.diag(whole)[np.abs(whole) > 1e-6 * sizes.max()] if in_parts else [whole]:
                heading = self.camera.heading(force.tolist())
                side = self._outward(place, heading)
                glyph = glyphs.REACTION_OUT if side == heading else glyphs.REACTION_IN
                self.canvas.stamp(glyph, place, side, self.theme.reaction)
                if place.row < MOST_LABELLED:
                    text = prefix + scale.text(float(norm(force)))
                    self.canvas.label(place, text, self.theme.reaction, side, glyphs.ARROW + 35)


def _completed(axes: list[list[float]], directions: list[list[float]]) -> list[list[float]]:
    """The further orthonormal axes that it takes to reach all the directions."""
    known = [FreeCAD.Vector(*axis) for axis in axes]
    for direction in directions:
        rest = FreeCAD.Vector(*direction)
        for axis in known:
            rest -= axis * rest.dot(axis)
        if rest.Length > 1e-6:
            known.append(rest.normalize())
    return known[len(axes) :]
