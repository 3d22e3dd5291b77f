"""From an object's picks and rule to the joints or bars of the truss that it acts on."""

from math import dist
from typing import NamedTuple

import numpy as np
import Part

from ...core import ModelError
from ...drawing.chains import chains_over_crossings
from ...numerics.arrays import Array, norm
from ...numerics.proximity import along_segment
from ...text import tr
from ..host import schemas
from ..host.containers import container_placement
from ..host.types import DocumentObject
from .drawings import read_network
from .parts import points_of_part
from .picks import CONNECTION, CURVE, FACE, JOINT, LINE, MAIN, NODE, PART, WHOLE, Pick
from .scope import ALONG, BETWEEN, IN_BOX
from .sources import Sources, leaves, matrix_of
from .storage import describe
from .wireframes import PlacedError, SourcedWireframe


class BarTargets(NamedTuple):
    bars: Array
    span: Array  # (bars, 2): where joints i and j lie along the picked line, from 0 to 1
    line: Array  # a number that the bars of one picked line share


class Targets:
    def __init__(self, wireframe: SourcedWireframe, sources: Sources, obj: DocumentObject, picks: list[Pick]) -> None:
        self.wireframe, self.sources, self.obj = wireframe, sources, obj
        self.picks = [pick for pick in picks if pick.role == MAIN]
        self._network: tuple[Array, Array] | None = None

    def joints(self) -> Array:
        self._check_picks()
        if self.obj.Rule in (ALONG, IN_BOX):
            return self._some(np.flatnonzero(self._regions().any(axis=0)))
        tracked = [pick for pick in self.picks if pick.kind == JOINT]
        found = [self._at_points(tracked), *(self._joints_of(pick) for pick in self.picks if pick.kind != JOINT)]
        return self._some(np.bincount(np.concatenate(found)).nonzero()[0])

    def bars(self) -> BarTargets:
        self._check_picks()
        if self.obj.Rule in (ALONG, IN_BOX):
            inside = self._regions()[:, self.wireframe.bars].all(axis=2).any(axis=0)
            found = [self._pieces(np.flatnonzero(inside[self.wireframe.piece_bar]))]
        elif self.obj.Rule == BETWEEN:
            found = [self._between_joints()]
        else:
            found = [self._bars_of(pick) for pick in self.picks]
        bars, first = np.unique(np.concatenate([each.bars for each in found]), return_index=True)
        span = np.concatenate([each.span for each in found])[first]
        lines = np.concatenate([each.line * len(found) + at for at, each in enumerate(found)])[first]
        return BarTargets(self._some(bars), 1 - span if getattr(self.obj, "Reversed", False) else span, lines)

    def _check_picks(self) -> None:
        if not self.picks and self.obj.Rule != IN_BOX:
            raise ModelError(tr("nothing is picked yet. Double-click it and pick where it acts."))
        for pick in self.picks:
            check_found(pick, self.sources)
            layout = self.sources[pick.source].drawing.layout if pick.kind == PART else None
            if layout and pick.name not in layout.line_parts | layout.joint_parts:
                raise self._refuse(pick, tr("{what} is gone. Double-click it and pick again, or undo."))

    def _some(self, found: Array) -> Array:
        if not len(found):
            raise ModelError(tr("it finds nothing of the truss to act on. Double-click it and pick again."))
        return found

    def _refuse(self, pick: Pick, problem: str) -> ModelError:
        message = problem.format(what=describe(pick, self.sources))
        return PlacedError(message, pick.points(self.sources)) if pick.is_tracked else ModelError(message)

    def _at_points(self, picks: list[Pick]) -> Array:
        joints = np.array([self._joint_of_end(pick) for pick in picks], int)
        for row in (joints < 0).nonzero()[0]:
            (joints[row],) = self._located(picks[row], picks[row].points(self.sources))
        return joints

    def _joint_of_end(self, pick: Pick) -> int:
        """-1 unless a line of the truss ends there."""
        own, (line, side) = self.wireframe.line_range.get(pick.source), divmod(pick.anchor.end, 2)
        return -1 if own is None else int(self.wireframe.line_ends[own[line], side])

    def _joints_of(self, pick: Pick) -> Array:
        source = self.sources[pick.source] if pick.kind != WHOLE else None
        if pick.kind == NODE:
            return np.array([self._node(pick)])
        if source and source.drawing.layout and pick.name in source.drawing.layout.joint_parts:
            return self._located(pick, source.to_world(source.drawing.layout.joint_parts[pick.name]))
        if source and pick.kind == PART and pick.anchor == JOINT:
            return self._located(pick, source.to_world(points_of_part(pick.source, pick.name, JOINT, self.sources)))
        if pick.kind == WHOLE and not all(obj in self.wireframe.line_range for obj in leaves([pick.source])):
            return np.flatnonzero(self._on_segments(self._segments(pick)).any(axis=0))
        if pick.kind == LINE and pick.source not in self.wireframe.line_range:
            return np.flatnonzero(self._on_segments(self._segments(pick)).any(axis=0))
        return self.wireframe.bars[self._bars_of(pick).bars].ravel()

    def _located(self, pick: Pick, points: Array) -> Array:
        joints = self.wireframe.index.nearest(points, 2 * self.wireframe.slack)
        if (joints < 0).any():
            raise self._refuse(pick, tr("{what} is not a joint of the truss."))
        return joints

    def _pieces(self, pieces: Array) -> BarTargets:
        return BarTargets(
            self.wireframe.piece_bar[pieces], self.wireframe.piece_span[pieces], self.wireframe.piece_line[pieces]
        )

    def _bars_of(self, pick: Pick) -> BarTargets:
        ranges, frame = self.wireframe.line_range, self.wireframe
        layout = self.sources[pick.source].drawing.layout if pick.kind == PART else None
        if pick.is_of_joints or pick.kind == FACE:
            raise self._refuse(pick, tr("{what} is not a line. Pick lines here."))
        if pick.kind == CONNECTION:
            return self._pieces(np.array([self._connection(pick)]))
        if pick.kind == WHOLE and all(obj in ranges for obj in leaves([pick.source])):
            lines = [np.arange(ranges[obj].start, ranges[obj].stop) for obj in leaves([pick.source])]
            lines += [np.array(own, int) for (obj, _), own in frame.chords.items() if obj in leaves([pick.source])]
            return self._pieces(frame.pieces_of(np.concatenate([np.zeros(0, int), *lines])))
        if pick.kind == CURVE:
            return self._along_curve(pick)
        if layout and pick.source in ranges:
            return self._pieces(frame.pieces_of(ranges[pick.source].start + layout.line_parts[pick.name]))
        return self._bars_on_segments(pick)

    def _along_curve(self, pick: Pick) -> BarTargets:
        """A curve is itself if it lies where it did, or has its old number and is the nearest to that place."""
        (at, count, middle), curves = pick.anchor, self.sources[pick.source].drawing.curves
        away = [dist(curve.middle, middle) for curve in curves]
        nearest = int(np.argmin(away)) if away else -1
        if not (away and (away[nearest] < 1e-6 or (len(curves), nearest) == (count, at))):
            raise self._refuse(pick, tr("{what} is gone. Double-click it and pick again, or undo."))
        if (pick.source, nearest) not in self.wireframe.chords:
            raise self._refuse(pick, tr("{what} is curved. Bars are straight, unless the truss has CurvesAsChords."))
        lines = np.array(self.wireframe.chords[pick.source, nearest], int)
        bars, span, line = self._pieces(self.wireframe.pieces_of(lines))
        lengths = norm(np.diff(self.wireframe.lines[lines], axis=1)[:, 0])
        own = lines.searchsorted(line)[:, None]
        return BarTargets(bars, (lengths.cumsum()[own] - (1 - span) * lengths[own]) / lengths.sum(), 0 * line)

    def _bars_on_segments(self, pick: Pick) -> BarTargets:
        segments, frame = self._segments(pick), self.wireframe
        lengths = norm(segments[:, 1] - segments[:, 0])
        own = self.wireframe.line_range.get(pick.source) if pick.kind == LINE else None
        bars, spans = [np.zeros(0, int)], [np.zeros((0, 2))]
        for row, (start, end) in enumerate(segments):
            if own is not None:
                candidates = frame.piece_bar[frame.pieces_of(np.array([own[pick.anchor[row].line]]))]
            else:
                candidates = np.flatnonzero(self._on_segments(segments[row : row + 1])[0, frame.bars].all(axis=1))
            at = along_segment(frame.nodes[frame.bars[candidates]], start, end)[0]
            slack = 2 * frame.slack / max(lengths[row], frame.slack)
            inside = (at.min(axis=1) >= -slack) & (at.max(axis=1) <= 1 + slack)
            if pick.kind == LINE and np.ptp(at[inside], axis=1).sum() < 1 - 2 * slack:
                raise self._refuse(
                    pick, tr("{what} is not made of whole bars of the truss. Double-click it and pick again.")
                )
            bars.append(candidates[inside])
            at = np.clip(at[inside], 0, 1)
            spans.append((lengths[:row].sum() + at * lengths[row]) / lengths.sum() if pick.kind == LINE else at)
        lines = np.arange(len(bars)).repeat(list(map(len, bars))) * (pick.kind != LINE)
        return BarTargets(np.concatenate(bars), np.concatenate(spans), lines)

    def _between_joints(self) -> BarTargets:
        if len(self.picks) % 2 or any(pick.kind != JOINT for pick in self.picks):
            raise ModelError(tr("its rule needs joints picked in pairs, one pair for each bar."))
        pairs, ends = self._at_points(self.picks).reshape(-1, 2), self.wireframe.bars
        number = {(i, j): bar for bar, (i, j) in enumerate(np.sort(ends, axis=1).tolist())}
        bars = np.array([number.get((i, j), -1) for i, j in np.sort(pairs, axis=1).tolist()])
        if (bars < 0).any():
            chains = {frozenset((each.start, each.end)): each.bars for each in chains_over_crossings(self.wireframe)}
            found = [chains.get(frozenset(pair)) for pair in pairs.tolist()]
            if all(each is not None for each in found):
                return self._along_pairs(pairs, [each for each in found if each is not None])
            raise self._refuse(
                self.picks[2 * bars.argmin()],
                tr("a bar that started at {what} is gone. Double-click it and pick again."),
            )
        return BarTargets(
            bars, np.where((ends[bars, 0] == pairs[:, 0])[:, None], [0.0, 1.0], [1.0, 0.0]), np.arange(len(bars))
        )

    def _along_pairs(self, pairs: Array, chains: list[Array]) -> BarTargets:
        nodes, bars, line = (
            self.wireframe.nodes,
            np.concatenate(chains),
            np.repeat(np.arange(len(chains)), list(map(len, chains))),
        )
        start, end = nodes[pairs[line].T]
        return BarTargets(
            bars, norm(nodes[self.wireframe.bars[bars]] - start[:, None]) / norm(end - start)[:, None], line
        )

    def _segments(self, pick: Pick) -> Array:
        if pick.kind == LINE:
            return pick.points(self.sources).reshape(-1, 2, 3)
        if pick.kind == WHOLE:
            return np.concatenate(
                [
                    np.zeros((0, 2, 3)),
                    *(self.sources[obj].to_world(self.sources[obj].drawing.lines) for obj in leaves([pick.source])),
                ]
            )
        source = self.sources[pick.source]
        if pick.kind == CONNECTION:
            return self.wireframe.nodes[self.wireframe.bars[[self._connection(pick)]]]
        if source.drawing.layout and pick.name in source.drawing.layout.line_parts:
            return source.to_world(source.drawing.lines[source.drawing.layout.line_parts[pick.name]])
        raise self._refuse(pick, tr("{what} is not a line. Pick lines here."))

    def _on_segments(self, segments: Array, endless: bool = False) -> Array:
        """(segments, joints)."""
        masks = np.zeros((len(segments), len(self.wireframe.nodes)), bool)
        for mask, (start, end) in zip(masks, segments, strict=True):
            at, offset = along_segment(self.wireframe.nodes, start, end)
            beyond = 0 if endless else np.abs(at - np.clip(at, 0, 1)) * norm(end - start)
            mask[:] = np.maximum(offset, beyond) <= self.wireframe.slack
        return masks

    def _regions(self) -> Array:
        """(regions, joints): who is along each line, or inside each box."""
        if self.obj.Rule == ALONG:
            return self._on_segments(np.concatenate([self._segments(pick) for pick in self.picks]), endless=True)
        drawn = self.wireframe.nodes / self.sources.scale  # a box stands in the drawing, as it is seen
        boxes = [self._box_of(pick, drawn) for pick in self.picks]
        boxes = boxes or [(drawn, np.array([tuple(schemas.read(self.obj, name)) for name in ("BoxFrom", "BoxTo")]))]
        slack = self.wireframe.slack / self.sources.scale
        return np.array(
            [((at >= box.min(axis=0) - slack) & (at <= box.max(axis=0) + slack)).all(axis=1) for at, box in boxes]
        )

    def _box_of(self, pick: Pick, drawn: Array) -> tuple[Array, Array]:
        """The joints, and two corners, in the picked object's own axes."""
        shape = Part.getShape(pick.source)
        if pick.kind != WHOLE or shape.isNull():
            raise self._refuse(pick, tr("{what} is not a box. Pick a whole object, or none and give the corners."))
        to_local = matrix_of(container_placement(pick.source).multiply(shape.Placement).inverse())
        shape.Placement = type(shape.Placement)()
        box = shape.BoundBox
        return drawn @ to_local[:3, :3].T + to_local[:3, 3], np.array(
            [[box.XMin, box.YMin, box.ZMin], [box.XMax, box.YMax, box.ZMax]]
        )

    def _imported(self, pick: Pick) -> tuple[Array, Array]:
        if pick.source not in self.wireframe.line_range:
            raise self._refuse(pick, tr("{what} is not part of this truss."))
        self._network = self._network or read_network(pick.source)
        return self._network

    def _node(self, pick: Pick) -> int:
        """Its number holds while the list keeps its length, or the joint its place."""
        (at, count, place), points = pick.anchor, self._imported(pick)[0]
        if len(points) == count or (at < len(points) and norm(points[at] - place) <= self.wireframe.slack):
            return int(at)
        raise self._refuse(pick, tr("{what} may have another number now. Double-click it and pick again."))

    def _connection(self, pick: Pick) -> int:
        (at, pair), bars = pick.anchor, self._imported(pick)[1]
        same = np.flatnonzero((bars == pair).all(axis=1))
        if at in same or len(same) == 1:
            return int(at if at in same else same[0])
        raise self._refuse(pick, tr("{what} is gone. Double-click it and pick again, or undo."))


def check_found(pick: Pick, sources: Sources) -> None:
    if not pick.is_lost:
        return
    doubt = pick.kind == JOINT and pick.is_tracked and pick.anchor.in_doubt
    problem = tr("{what} cannot be told from another one any more.") if doubt else tr("{what} is gone.")
    message = problem.format(what=describe(pick, sources)) + " " + tr("Double-click it and pick again, or undo.")
    raise PlacedError(message, pick.points(sources) if pick.is_tracked else [])
