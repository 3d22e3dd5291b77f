"""A detail of each different joint: how its pieces sit, with its plate, holes, slots, gaps and welds."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

import numpy as np

from ...design.connections.connection import WELDED_TUBES
from ...design.connections.gusset import describe_end
from ...design.joints.trimming import GLANCING
from ...numerics.arrays import Array, norm, unit
from ...text import listed, tr
from ..joint_sketch import facing_axes
from ..paper.blocks import Block, element, grid
from ..paper.sheet import INK, MIDDLE, WHITE, Sheet, Words
from ..study import Study
from ..units import UnitSystem
from .bodies import Body, draw_body, draw_plate, draw_walls, is_end_on, plate_outline
from .cells import WIDTH, Cell, picture_cell, text_height
from .pen import AXIS, TEXT, THIN, Pen, measured, scale_for, square_to

HALF_A_COLUMN = 124.0
HEIGHTS, BORDER = (50.0, 80.0), np.array([24.0, 13.0])
WELD = "#c2101b"


def alike_joints(study: Study) -> list[list[int]]:
    """Those with the same marks, set alike or as mirror images."""
    kit, found = study.kit, dict[object, list[int]]()
    for joint in kit.joints:
        detail = JointDetail(study, joint)
        if len(detail.meetings) > 1 or detail.layout.plates:
            found.setdefault(detail.likeness(), []).append(joint)
    return list(found.values())


def joint_cells(study: Study, groups: list[list[int]], units: UnitSystem) -> list[Cell]:
    cells = []
    for number, (joint, *others) in enumerate(groups, 1):
        detail = JointDetail(study, joint)
        above = element("h3", tr("Detail {number}: joint {joint}").format(number=number, joint=f"J{joint + 1}"))
        if others:
            words = tr("The same, or its mirror image: {joints}.")
            above += element("small", words.format(joints=listed([f"J{each + 1}" for each in others])), "faint")
        below = detail.table(units)
        height = float(np.clip(HALF_A_COLUMN - text_height(above + below), *HEIGHTS))
        cells.append(picture_cell(above, height, partial(detail.picture, height, units), below))
    return cells


class JointDetail:
    """Its lists run over the pieces that meet there, the chord first."""

    def __init__(self, study: Study, joint: int) -> None:
        self.study, self.joint, kit = study, joint, study.kit
        self.bar_ends, self.meetings, self.layout = kit.joint(joint)
        self.marks = [kit.marks[kit.blanks.of_bar[end // 2]] for end in self.bar_ends]
        self.plate_marks = kit.plate_marks.get(joint, [])
        self.connection = kit.blanks.connections.get(joint)

    def likeness(self) -> object:
        ways = np.array([each.outward for each in self.meetings])
        cosines = [
            np.sort(
                [
                    value if each.sense and other.sense else abs(value)
                    for value, other in zip(row, self.meetings, strict=True)
                ]
            )
            for row, each in zip((ways @ ways.T).round(3) + 0.0, self.meetings, strict=True)
        ]
        starts = [int(end.setback.min() + 0.3) if end else 0 for end in self.layout.ends]
        pieces = zip(self.marks, starts, map(np.ndarray.tobytes, cosines), strict=True)
        return id(self.connection), *sorted(self.plate_marks), *sorted(pieces)

    def table(self, units: UnitSystem) -> list[Block]:
        chord, rows = self.meetings[0], []
        for at, (meeting, end) in enumerate(zip(self.meetings, self.layout.ends, strict=True)):
            cosine = float(np.clip(meeting.outward @ chord.outward, -1, 1))
            angle = f"{np.degrees(np.arccos(cosine if chord.sense else abs(cosine))):.1f}°".replace(".", units.point)
            tip = measured(end.setback.min() + meeting.point @ meeting.outward, units) if end else tr("runs on")
            rows.append((self.marks[at], angle if at else "", tip, self._fastening(at, units)))
        headings = [tr("Piece"), tr("Angle to {mark}").format(mark=self.marks[0]), tr("Centre to tip"), tr("Fastening")]
        columns = 4 if any(row[3] for row in rows) else 3
        return grid(headings[:columns], [row[:columns] for row in rows], [0, 3]) + element(
            "small", self._note(), "faint"
        )

    def _fastening(self, at: int, units: UnitSystem) -> str:
        fastening, words = self.study.kit.fastening(self.joint, at), list[str]()
        if self.connection and fastening and fastening.length:
            words.append(describe_end(self.connection, fastening))
            if fastening.rows > 1:
                words.append(tr("{count} rows").format(count=fastening.rows))
            if fastening.number > fastening.rows:
                words.append(tr("pitch {length}").format(length=measured(fastening.pitch, units)))
        for slot in (each for each in self.layout.openings[at] if not each.is_round):
            end = self.layout.ends[at]
            length = slot.high - (float(end.setback.min()) if end else slot.low)
            words.append(
                tr("slot {sizes}").format(sizes=f"{measured(2 * slot.half[0], units)} × {measured(length, units)}")
            )
        return ", ".join(words)

    def _note(self) -> str:
        if self.connection is None:
            return tr("No connection is given here, so it shows no welds or fasteners.")
        if self.layout.trouble:
            return tr("At {joints}, {cause}.").format(joints=f"J{self.joint + 1}", cause=tr(self.layout.trouble))
        if self.layout.plates:
            return ""
        found = [each.detail(self.joint) for each in self.study.checks.joined if self.joint in each.joints]
        all_round = [tr("Each brace is welded all round.")] * (self.connection.kind == WELDED_TUBES)
        return " ".join([f"{each}." for each in found if each] + all_round)

    def picture(self, height: float, units: UnitSystem) -> Sheet:
        """Square to the chord, and along it too if the pieces do not lie in one plane."""
        bodies, axes = self._bodies(), facing_axes(self.meetings, self.study.down)
        views, along = [axes], self.meetings[0].outward
        if max(abs(each.outward @ np.cross(*axes)) for each in self.meetings) > 0.02:
            below = max((self.study.down, *axes), key=lambda way: min(norm(np.cross(way, along)), 0.5))
            below = unit(below - (below @ along) * along)
            views.append(np.array([np.cross(below, along), below]))
        plates = [plate.origin + plate.corners @ plate.axes[:2] for plate in self.layout.plates]
        points = np.vstack([*(body.edges.reshape(-1, 3) for body in bodies), *plates])
        width = WIDTH / len(views)
        scale = max(scale_for(np.ptp(points @ each.T, axis=0), np.array([width, height]) - BORDER) for each in views)
        sheet = Sheet(WIDTH, height)
        for at, own in enumerate(views):
            pen = Pen(width, height, own, scale, units)
            pen.centre_on(points)
            self._draw(pen, bodies)
            sheet.place(pen, at * width, 0)
        sheet.write(Words(WIDTH - 8, height - 1, f"1 : {scale:g}", TEXT, MIDDLE))
        return sheet

    def _bodies(self) -> list[Body]:
        """Broken off a little beyond all that belongs to the joint."""
        size, layout = max(each.outline.size for each in self.meetings), self.layout
        reach = max([1.8 * size, *(end.setback.max() + size for end in layout.ends if end)])
        reach = max([reach, *(1.12 * norm(plate.corners).max() for plate in layout.plates)])
        bodies = []
        for meeting, end in zip(self.meetings, layout.ends, strict=True):
            near = np.full(len(meeting.rim), -reach) if end is None else end.setback
            edges = np.array([meeting.rim + near[:, None] * meeting.outward, meeting.rim + reach * meeting.outward])
            bodies.append(Body(meeting.member, meeting.axes, edges))
        return bodies

    def _draw(self, pen: Pen, bodies: list[Body]) -> None:
        centre, plates = np.zeros(3), self.layout.plates
        outlines = [draw_plate(pen, plate, centre) for plate in plates]
        nearness = [round(body.edges.mean(axis=(0, 1)) @ pen.to_viewer / pen.scale) for body in bodies]
        for at in np.argsort(nearness, kind="stable").tolist():
            draw_body(pen, bodies[at], 2)
            draw_walls(pen, bodies[at])
        for plate in plates:
            outline = plate_outline(pen, plate, centre)
            pen.line(np.vstack([outline, outline[:1]]), INK, THIN, is_dashed=True)
            for place in plate.holes @ plate.axes[:2] if abs(plate.axes[2] @ pen.to_viewer) > 0.99 else ():
                pen.disc(pen.on_page(place), plate.hole_diameter / 2 / pen.scale, WHITE, INK, 0.2)
        self._draw_welds(pen)
        if not plates and abs(self.meetings[0].outward @ pen.to_viewer) < 1e-3:
            self._dimension_gaps(pen, bodies)
        for meeting, body in zip(self.meetings, bodies, strict=True):
            out = (body.edges[1, 0] - meeting.point) @ meeting.outward * meeting.outward
            pen.line(pen.on_page(meeting.point + [-out * (not meeting.sense), out]), AXIS, THIN, is_dashed=True)
        pen.disc(pen.on_page(centre), 0.7, WHITE, INK, 0.25)
        self._write_marks(pen, bodies, outlines)

    def _write_marks(self, pen: Pen, bodies: list[Body], outlines: list[Array]) -> None:
        """Of pieces that lie behind each other, only the nearest has its mark."""
        places = np.array(
            [pen.on_page(0.9 * body.edges[1].mean(axis=0) + 0.1 * body.edges[0].mean(axis=0)) for body in bodies]
        )
        depths = np.array([body.edges[1].mean(axis=0) @ pen.to_viewer for body in bodies])
        for at, (mark, body) in enumerate(zip(self.marks, bodies, strict=True)):
            is_hidden = ((norm(places - places[at]) < 2) & (depths > depths[at])).any()
            if not is_hidden and not is_end_on(pen, body):
                pen.label(places[at], mark, pen.axes @ self.meetings[at].outward, has_leader=True)
        starts = np.array([pen.on_page(body.edges[0].mean(axis=0)) for body in bodies])
        axes = np.linspace(starts, places, 12).reshape(-1, 2)
        for mark, outline in dict(zip(self.plate_marks, outlines, strict=True)).items():
            corner = outline[norm(outline[:, None] - axes).min(axis=1).argmax()]  # the least covered
            pen.label(0.95 * corner + 0.05 * outline.mean(axis=0), mark, corner - outline.mean(axis=0), has_leader=True)

    def _draw_welds(self, pen: Pen) -> None:
        """Along both sides of each piece that is welded to the plate."""
        for at, (meeting, end) in enumerate(zip(self.meetings, self.layout.ends, strict=True)):
            fastening, way = self.study.kit.fastening(self.joint, at), pen.axes @ meeting.outward
            if not (self.layout.plates and end and fastening and not fastening.number and norm(way) > 0.999):
                continue
            rim = pen.on_page(meeting.rim + end.setback.max() * meeting.outward)
            for start in rim[[(rim @ square_to(way)).argmin(), (rim @ square_to(way)).argmax()]]:
                pen.line([start, start + way * fastening.length / pen.scale], WELD, 0.7)

    def _dimension_gaps(self, pen: Pen, bodies: list[Body]) -> None:
        """Between the toes of braces, along the face of the chord."""
        chord = self.meetings[0]
        along, feet = pen.axes @ chord.outward, dict[bool, list[Array]]()
        for meeting, body in zip(self.meetings[1:], bodies[1:], strict=True):
            rise = square_to(along) @ pen.axes @ meeting.outward
            if abs(rise) > GLANCING and abs(meeting.outward @ pen.to_viewer) < 0.02:
                feet.setdefault(bool(rise > 0), []).append(pen.on_page(body.edges[0]))
        for is_above, own in feet.items():
            inward = square_to(along) * (-1 if is_above else 1)
            for at, (one, other) in enumerate(pairwise(sorted(own, key=lambda foot: (foot @ along).min()))):
                toe, gap = one[(one @ along).argmax()], (other @ along).min() - (one @ along).max()
                if gap * pen.scale > 0.5:
                    pen.dimension(toe, toe + gap * along, inward * (chord.outline.size / pen.scale + 3 + 5 * (at % 2)))
