"""When the picked object loses a joint or line that another source of the truss still has, the pick moves there."""

import numpy as np

from ...numerics.arrays import Array
from ..host.types import DocumentObject
from .picks import JOINT, MAIN, Pick, pick_at
from .sources import ObjectKey, Sources, key_of
from .storage import store_picks
from .wireframes import SourcedWireframe


class Rehoming:
    def __init__(self) -> None:
        # For each pick: where it last was, and the geometry of that time.
        self._last: dict[tuple[ObjectKey, int], tuple[Pick, Array, SourcedWireframe]] = {}

    def update(
        self, obj: DocumentObject, picks: list[Pick], wireframe: SourcedWireframe, sources: Sources
    ) -> list[Pick]:
        moved, key = list(picks), key_of(obj)
        for row, pick in enumerate(picks):
            if pick.role != MAIN:
                continue
            if pick.is_tracked and not pick.is_lost:
                self._last[key, row] = pick, pick.points(sources)[[0] if pick.kind == JOINT else [0, -1]], wireframe
            elif pick.is_lost and (key, row) in self._last:
                moved[row] = self._elsewhere(pick, *self._last[key, row], wireframe, sources) or pick
        if any(new is not old for new, old in zip(moved, picks, strict=True)):
            store_picks(obj, moved, sources)
            obj.purgeTouched()
        return moved

    @staticmethod
    def _elsewhere(
        pick: Pick, was: Pick, points: Array, then: SourcedWireframe, now: SourcedWireframe, sources: Sources
    ) -> Pick | None:
        if (was.kind, was.name) != (pick.kind, pick.name):
            return None
        for obj, lines in now.line_range.items():
            old = then.line_range.get(obj)
            unmoved = old is None or np.array_equal(
                then.lines[old.start : old.stop], now.lines[lines.start : lines.stop]
            )
            if (
                obj is not pick.source
                and unmoved
                and (found := pick_at(sources[obj], sources[obj].to_local(points), pick.name))
            ):
                return found
        return None
