"""Following a picked joint or line from one snapshot of a drawing to the next.

A joint is known by the line ends that meet there, its witnesses; a line by its key, and once that is gone by its
two joints. A place alone counts only for lines drawn since: an older line that arrives there is some other line.
`settled_at` is the step of the last recompute. Between recomputes a drawing may be half edited, so
witnesses that disagree are only judged when `settle` is set.
"""

from __future__ import annotations

from collections.abc import Hashable
from math import dist
from typing import NamedTuple

import numpy as np

from ..numerics.proximity import along_segment
from .snapshot import Point, Snapshot

Witness = tuple[Hashable, int]  # a line's key, and which of its ends
MOST_ABSENT = 24


class Joint(NamedTuple):
    point: Point
    witnesses: tuple[Witness, ...]  # absent ones stay, since undo may bring them back
    end: int  # one of its ends in the latest snapshot; -1 if it is gone or in doubt
    seen: int  # the step at which it was last found
    settled_point: Point
    in_doubt: bool = False


class Piece(NamedTuple):
    """A picked line is a chain of these: one, until it is split."""

    start: Joint
    end: Joint
    owner: Hashable | None  # the key of the line that is exactly this piece
    line: int  # the line that it lies on in the latest snapshot, or -1
    backwards: bool
    seen: int
    extent: tuple[Point, Point]  # before the owner was last shortened


Anchor = Joint | tuple[Piece, ...]


def joint_at(now: Snapshot, end: int, before: Joint | None = None, settle: bool = True, since: int = -2) -> Joint:
    """The joint of that end. Only lines born after `since` become new witnesses."""
    known = before.witnesses if before else ()
    here = [(now.keys[at // 2], at % 2) for at in now.ends_with(end)]
    if since > -2:
        here = [witness for witness in here if witness in known or now.born[witness[0]] > since]
    absent = [witness for witness in known if witness[0] not in now.line_of][:MOST_ABSENT]
    point = now.point(end)
    return Joint(point, (*here, *absent), end, now.step, point if settle or before is None else before.settled_point)


def lost_joint(point: Point, step: int) -> Joint:
    return Joint(point, (), -1, step, point)


def piece_on(now: Snapshot, line: int, backwards: bool) -> Piece:
    start, end = joint_at(now, 2 * line + backwards), joint_at(now, 2 * line + 1 - backwards)
    return Piece(start, end, now.keys[line], line, backwards, now.step, (start.point, end.point))


def follow(anchor: Anchor, now: Snapshot, settled_at: int, settle: bool, loose: bool = False) -> Anchor:
    """`loose` is for a line that only gives a direction: any line in line with it will do."""
    if isinstance(anchor, Joint):
        return _follow_joint(anchor, now, settled_at, settle)
    pieces: list[Piece] = []
    for before in anchor:
        for piece in _follow_piece(before, now, settled_at, settle, loose):
            if pieces and piece.line >= 0 and pieces[-1].line == piece.line:  # two pieces were redrawn as one line
                piece = _part_of(now, pieces.pop().start, piece.end, piece.line, piece.backwards)
            pieces.append(piece)
    return tuple(pieces)


def _follow_joint(joint: Joint, now: Snapshot, settled_at: int, settle: bool) -> Joint:
    groups: dict[int, list[int]] = {}
    for key, side in joint.witnesses:
        if key in now.line_of:
            end = 2 * now.line_of[key] + side
            groups.setdefault(now.labels[end], []).append(end)
    if not groups:
        ends = now.ends_at(joint.point)
        if ends and all(now.born[now.keys[end // 2]] > joint.seen for end in ends):
            return joint_at(now, ends[0], joint, settle)
        return joint._replace(end=-1, in_doubt=bool(ends))
    if len(groups) == 1:
        (ends,) = groups.values()
        end = _end_cut_off(joint, now, ends[0], settled_at) if len({now.keys[at // 2] for at in ends}) <= 2 else ends[0]
        return joint_at(now, end, joint, settle, -2 if settle else settled_at)
    if not settle:
        return joint
    # Torn apart. It is where two or more lines still meet; failing that, where it was.
    chosen = [ends for ends in groups.values() if len(ends) > 1]
    chosen = chosen or [ends for ends in groups.values() if dist(now.point(ends[0]), joint.point) <= now.tolerance]
    return joint_at(now, chosen[0][0], joint) if len(chosen) == 1 else joint._replace(end=-1, in_doubt=True)


def _end_cut_off(joint: Joint, now: Snapshot, end: int, settled_at: int) -> int:
    """If a lone line was shortened and a new one leads on to the old place, it was cut: the joint stays."""
    if dist(now.point(end), joint.settled_point) <= now.tolerance:
        return end
    old = [at for at in now.ends_with(end) if (now.keys[at // 2], at % 2) in joint.witnesses]
    old = [at for at in old if now.born[now.keys[at // 2]] <= settled_at]
    for there in now.ends_at(joint.settled_point) if len(old) == 1 else []:
        inner_ends = [now.point(end), now.point(there ^ 1)]
        is_new = now.born[now.keys[there // 2]] > settled_at
        if is_new and _inside(now, inner_ends, now.point(old[0] ^ 1), joint.settled_point):
            return there
    return end


def _inside(now: Snapshot, points: list[Point], start: Point, end: Point) -> bool:
    at, offset = along_segment(np.array(points), np.array(start), np.array(end))
    slack = now.tolerance / max(dist(start, end), now.tolerance)
    return bool((offset <= now.tolerance).all() and (at >= -slack).all() and (at <= 1 + slack).all())


def _follow_piece(piece: Piece, now: Snapshot, settled_at: int, settle: bool, loose: bool) -> list[Piece]:
    if piece.owner in now.line_of:
        moved = piece_on(now, now.line_of[piece.owner], piece.backwards)
        if moved.extent == piece.extent or not _inside(now, list(moved.extent), *piece.extent):
            return [moved]
        # Shortened. Lines drawn since the last recompute in the stretch that it gave up are its other parts.
        found = now.overlapping(*piece.extent)
        own = next((each for each in found if each[2] == moved.line), None)
        slack = now.tolerance / max(dist(*piece.extent), now.tolerance)
        parts = [
            piece_on(now, line, backwards)
            for low, high, line, backwards in found
            if own
            and (line == moved.line or now.born[now.keys[line]] > settled_at)
            and (
                line == moved.line
                or -slack <= low < high <= own[0] + slack
                or own[1] - slack <= low < high <= 1 + slack
            )
        ]
        return parts if len(parts) > 1 else [moved if settle else moved._replace(extent=piece.extent)]

    start, end = (_follow_joint(joint, now, settled_at, settle) for joint in (piece.start, piece.end))
    lost = piece._replace(start=start, end=end, line=-1)
    if start.in_doubt or end.in_doubt or dist(start.point, end.point) <= now.tolerance:
        return [lost]
    found = now.overlapping(start.point, end.point, endless=loose)
    if min(start.end, end.end) < 0 and (piece.line < 0 or (piece.owner is not None and not loose)):
        found = [each for each in found if now.born[now.keys[each[2]]] > piece.seen]
    if loose and found:
        return [piece_on(now, *found[0][2:])]
    return _cover(now, start, end, found) or [lost]


def _cover(now: Snapshot, start: Joint, end: Joint, found: list[tuple[float, float, int, bool]]) -> list[Piece]:
    """Pieces that lead from one joint to the other without a break; none if the lines do not."""
    slack, reached, pieces = 2 * now.tolerance / dist(start.point, end.point), 0.0, []
    while reached < 1 - slack:
        onward = [each for each in found if each[0] <= reached + slack < each[1]]
        if not onward:
            return []
        _, reached, line, backwards = min(
            onward, key=lambda each: (each[0] < reached - slack or each[1] > 1 + slack, -each[1])
        )
        stop = end if reached >= 1 - slack else joint_at(now, 2 * line + 1 - backwards)
        pieces.append(_part_of(now, start, stop, line, backwards))
        start = stop
    return pieces


def _part_of(now: Snapshot, start: Joint, end: Joint, line: int, backwards: bool) -> Piece:
    whole = piece_on(now, line, backwards)
    if max(dist(whole.start.point, start.point), dist(whole.end.point, end.point)) <= 2 * now.tolerance:
        return whole
    return Piece(start, end, None, line, backwards, now.step, (start.point, end.point))


def is_lost(anchor: Anchor) -> bool:
    return anchor.end < 0 if isinstance(anchor, Joint) else any(piece.line < 0 for piece in anchor)
