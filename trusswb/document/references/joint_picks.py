"""Picks that stand for joints of a solved truss, as if the user had clicked them."""

from collections.abc import Iterable

import numpy as np

from ..host import schemas
from .picks import Pick, make_picks, pick_at
from .sources import Sources
from .wireframes import SourcedWireframe


def picks_of_joints(frame: SourcedWireframe, joints: Iterable[int], sources: Sources) -> list[Pick | None]:
    """None where no line ends, as at a crossing."""
    objects = list(frame.line_range)
    if schemas.type_of(objects[0]) == "Network":
        return [*make_picks([(objects[0], f"Joint{joint + 1}") for joint in joints])]
    return [_pick_of(frame, joint, sources) for joint in joints]


def _pick_of(frame: SourcedWireframe, joint: int, sources: Sources) -> Pick | None:
    for line, side in np.argwhere(frame.line_ends == joint).tolist():
        for obj in (obj for obj, own in frame.line_range.items() if line in own):
            return pick_at(sources[obj], sources[obj].to_local(frame.lines[line, side][None]))
    return None
