"""Picks that together are a named part of a generated truss. As that part they outlast a change of its pattern."""

import numpy as np

from ...numerics.arrays import Array
from ..host.types import DocumentObject
from .picks import JOINT, LINE, MAIN, PART, Pick
from .sources import Sources

Places = frozenset[tuple[float, ...]]


def _places(points: Array) -> Places:
    return frozenset(map(tuple, (np.reshape(points, (-1, 3)).round(3) + 0.0).tolist()))


def points_of_part(source: DocumentObject, name: str, kind: str, sources: Sources) -> Array:
    """In the layout's own coordinates: its joints, or the middles of its lines."""
    layout = sources[source].drawing.layout
    if layout is None or name not in layout.line_parts:
        return layout.joint_parts.get(name, np.zeros((0, 3))) if layout and kind == JOINT else np.zeros((0, 3))
    lines = layout.lines[layout.line_parts[name]]
    return lines.mean(axis=1) if kind == LINE else np.unique(lines.reshape(-1, 3), axis=0)


def as_parts(picks: list[Pick], sources: Sources) -> list[Pick]:
    """A part's anchor says whether it was picked as joints or as lines. The larger parts are tried first."""
    for source in dict.fromkeys(pick.source for pick in picks if pick.is_tracked):
        layout = sources[source].drawing.layout
        for kind, name in [] if layout is None else _named(layout.line_parts, layout.joint_parts):
            wanted = _places(points_of_part(source, name, kind, sources))
            own = {at: _place_of(pick, sources) for at, pick in enumerate(picks) if _is_of(pick, source, kind)}
            if wanted and wanted <= frozenset().union(*own.values()) and (len(wanted) > 1 or name == "Ridge"):
                rest = [pick for at, pick in enumerate(picks) if at not in own or not own[at] <= wanted]
                picks = [*rest, Pick(source, source.Label, PART, name, kind)]
    return picks


def _named(of_lines: dict[str, Array], of_joints: dict[str, Array]) -> list[tuple[str, str]]:
    chords, inner = ("TopChord", "BottomChord"), ("TopJoints", "BottomJoints", "Ridge")
    return [(LINE, name) for name in of_lines] + [
        (JOINT, name) for name in (*chords, *(each for each in inner if each in of_joints))
    ]


def _is_of(pick: Pick, source: DocumentObject, kind: str) -> bool:
    return pick.source is source and (pick.kind, pick.role) == (kind, MAIN) and not pick.is_lost


def _place_of(pick: Pick, sources: Sources) -> Places:
    return _places(sources[pick.source].to_local(pick.points(sources).mean(axis=0)))
