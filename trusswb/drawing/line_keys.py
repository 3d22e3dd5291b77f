"""A key for each line of a sketch that is its own and lasts, which the Sketcher's tags nearly are."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..numerics.arrays import Array
from .snapshot import Snapshot


@dataclass
class LineKeys:
    heirs: dict[Hashable, Hashable] = field(default_factory=dict)  # a tag, and the key that it took over
    twins: dict[Hashable, Hashable] = field(default_factory=dict)  # a key made here, and the tag that it shares

    def copy(self) -> "LineKeys":
        return LineKeys(dict(self.heirs), dict(self.twins))

    def of(self, lines: Array, tags: Sequence[Hashable], before: Snapshot | None, followed: bool) -> Sequence[Hashable]:
        """A script may move lines by putting new ones in their places in the list. Those take over the old keys."""
        keys = self._tell_twins_apart(lines, [self.heirs.get(tag, tag) for tag in tags], before)
        if before is None or not followed or len(keys) != len(before.keys) or keys == before.keys:
            return keys
        swapped = [(new, old) for new, old in zip(keys, before.keys, strict=True) if new != old]
        if any(new in before.line_of for new, _ in swapped) or Snapshot.without_keys(lines, before).keys != before.keys:
            return keys
        self.heirs |= dict(swapped)
        return before.keys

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
