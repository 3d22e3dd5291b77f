"""A key for each line of a sketch that is its own and lasts, which the Sketcher's tags nearly are."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..numerics.arrays import Array, norm
from ..numerics.proximity import along_segment
from .snapshot import Snapshot


@dataclass
class LineKeys:
    heirs: dict[Hashable, Hashable] = field(default_factory=dict)  # a tag, and the key that it took over
    twins: dict[Hashable, Hashable] = field(default_factory=dict)  # a key made here, and the tag that it shares

    def copy(self) -> "LineKeys":
        return LineKeys(dict(self.heirs), dict(self.twins))

    def of(self, lines: Array, tags: Sequence[Hashable], before: Snapshot | None, followed: bool) -> Sequence[Hashable]:
        """A line that is moved or trimmed may come back as a new one in its place in the list. It keeps its key."""
        keys = self._tell_twins_apart(lines, [self.heirs.get(tag, tag) for tag in tags], before)
        if before is None or not followed or len(keys) < len(before.keys) or keys == before.keys:
            return keys
        swapped = [at for at, old in enumerate(before.keys) if keys[at] != old]
        if any(keys[at] in before.line_of for at in swapped):
            return keys
        if (len(swapped) == 1 and _is_trimmed(before, swapped[0], lines)) or (
            len(keys) == len(before.keys) and Snapshot.without_keys(lines, before).keys == before.keys
        ):
            self.heirs |= {keys[at]: before.keys[at] for at in swapped}
            return [*before.keys, *keys[len(before.keys) :]]
        return keys

    def _tell_twins_apart(self, lines: Array, keys: list[Hashable], before: Snapshot | None) -> list[Hashable]:
        """Trimming the middle out of a line leaves two with one tag. Each gets its own key from then on."""
        for shared in {key for key, count in Counter(keys).items() if count > 1} | set(self.twins.values()):
            rows = [at for at, key in enumerate(keys) if key == shared]
            known = [key for key in (before.keys if before else []) if self.twins.get(key, key) == shared]
            known = [key for key in known if key == shared or key not in keys]
            if before is not None and len(rows) != len(known):  # those that did not move are themselves
                for key in list(known):
                    same = [at for at in rows if np.allclose(lines[at], before.lines[before.line_of[key]], 0, 1e-7)]
                    if same:
                        keys[same[0]] = key
                        rows.remove(same[0])
                        known.remove(key)
            for at in rows:
                keys[at] = known.pop(0) if known else (shared, len(self.twins))
                if keys[at] != shared:
                    self.twins[keys[at]] = shared
        return keys


def _is_trimmed(before: Snapshot, row: int, lines: Array) -> bool:
    """Whether that row, and any added with it, lie on the old line and leave some of it out. A split leaves nothing."""
    (start, end), parts = before.lines[row], np.concatenate([lines[row : row + 1], lines[len(before.lines) :]])
    at, offset = along_segment(parts, start, end)
    slack, shares = before.tolerance / max(float(norm(end - start)), before.tolerance), at[:, 1] - at[:, 0]
    is_inside = offset.max() <= before.tolerance and at.min() >= -slack and at.max() <= 1 + slack
    return bool(is_inside and shares.min() > 0 and shares.sum() < 1 - slack)
