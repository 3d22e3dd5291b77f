"""The anchors into one object, carried along with each of its edits."""

from collections.abc import Hashable, Sequence
from copy import copy

from ..numerics.arrays import Array
from .anchors import Anchor, follow
from .line_keys import LineKeys
from .snapshot import Snapshot

Anchors = tuple[tuple[Anchor, bool], ...]  # each with whether it is loose
REMEMBERED_STATES = 300
REMEMBERED_SIZE = 100_000  # lines and anchors in all
MOST_LISTS = 50  # for one object: an earlier list of picks comes back with undo


class Tracker:
    def __init__(self) -> None:
        self.now: Snapshot | None = None
        self.lists: dict[tuple[Hashable, str], Anchors] = {}
        self._signature = self._settled_at = 0
        self._unsettled = False
        self._keys = LineKeys()
        # Undo returns to a state seen before, and then the anchors return to what they were.
        self._history: dict[int, tuple[Snapshot, dict[tuple[Hashable, str], Anchors]]] = {}

    def register(self, owner: Hashable, list_id: str, anchors: Anchors) -> None:
        self.lists[owner, list_id] = anchors
        for key in [key for key in self.lists if key[0] == owner][:-MOST_LISTS]:
            del self.lists[key]

    def forget(self, owner: Hashable) -> None:
        for lists in (self.lists, *(lists for _, lists in self._history.values())):
            for key in [key for key in lists if key[0] == owner]:
                del lists[key]

    def advance(self, lines: Array, keys: Sequence[Hashable] | None) -> None:
        """Go on to these lines. Sketches give a key for each; shapes give None."""
        keys = keys and self._keys.of(lines, keys, self.now, bool(self.lists))
        before, signature = self.now, hash((lines.tobytes(), keys and tuple(keys)))
        if before is not None and signature == self._signature:
            return
        if before is not None and self.lists:
            self._remember(before)
        self._signature, self._unsettled = signature, True
        if signature in self._history:
            then, lists = self._history[signature]
            self.now = Snapshot(then.lines, then.keys, before)
            self.now.born = then.born
            self.lists |= {key: anchors for key, anchors in lists.items() if key in self.lists}
        elif keys is None and self.lists:
            self.now = Snapshot.without_keys(lines, before)
        else:
            self.now = Snapshot(lines, keys or [(signature, at) for at in range(len(lines))], before)
        self._follow(settle=False)

    def branch(self, lines: Array, keys: Sequence[Hashable] | None) -> "Tracker":
        other = copy(self)
        other.lists, other._keys, other._history = dict(self.lists), self._keys.copy(), {}
        other.advance(lines, keys)
        other.settle()
        return other

    def _remember(self, state: Snapshot) -> None:
        self._history.pop(self._signature, None)
        self._history[self._signature] = state, dict(self.lists)
        size = 1 + len(state.lines) + sum(map(len, self.lists.values()))
        for signature in list(self._history)[: -min(REMEMBERED_STATES, max(3, REMEMBERED_SIZE // size))]:
            del self._history[signature]

    def settle(self) -> Snapshot:
        assert self.now is not None
        if self._unsettled:
            self._follow(settle=True)
            self._settled_at, self._unsettled = self.now.step, False
        return self.now

    def _follow(self, settle: bool) -> None:
        assert self.now is not None
        for key, anchors in self.lists.items():
            self.lists[key] = tuple(
                (follow(anchor, self.now, self._settled_at, settle, loose), loose) for anchor, loose in anchors
            )
