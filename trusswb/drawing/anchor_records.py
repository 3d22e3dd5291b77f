"""Anchors as JSON. Keys do not survive a file, so a record holds line indices and places instead."""

from ..text import Json
from .anchors import Anchor, Joint, Piece, follow, joint_at, lost_joint
from .snapshot import Point, Snapshot


def to_record(anchor: Anchor, now: Snapshot) -> Json:
    if not isinstance(anchor, Joint):
        return [[to_record(piece.start, now), to_record(piece.end, now), piece.line >= 0] for piece in anchor]
    if anchor.end < 0:
        return {"at": anchor.point}
    return {"at": anchor.point, "end": anchor.end, "towards": now.point(anchor.end ^ 1)}


def from_record(record: Json, now: Snapshot, same_pattern: bool) -> Anchor:
    """The drawing may have been edited where the workbench was not installed, so nothing is taken on trust."""
    if isinstance(record, dict):
        return _joint(record, now, same_pattern)
    pieces = []
    for first, last, found in record:
        start, end = _joint(first, now, same_pattern), _joint(last, now, same_pattern)
        # A line that was there when saved may be found by its place if it only ends inside other lines.
        trusted = found is True and same_pattern
        pieces.append(Piece(start, end, None, 0 if trusted else -1, False, now.step, (start.point, end.point)))
    return follow(tuple(pieces), now, now.step, settle=True)


def _point(values: Json) -> Point:
    x, y, z = map(float, values)
    return x, y, z


def _joint(record: dict[str, Json], now: Snapshot, same_pattern: bool) -> Joint:
    point = _point(record["at"])
    if "end" in record:
        if same_pattern and 0 <= int(record["end"]) < len(now.points):
            return joint_at(now, int(record["end"]))
        far = set(now.ends_at(_point(record["towards"])))
        for end in now.ends_at(point):
            if end ^ 1 in far:
                return joint_at(now, end)
    return lost_joint(point, now.step)
