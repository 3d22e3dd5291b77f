"""Work that other analyses do on one structure, and that the next loads can use again."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

from ...numerics.arrays import Array

Made = TypeVar("Made")


class Kept:
    """Nothing here decides a result: each thing is found by all that it was made from, or is only a first guess."""

    def __init__(self) -> None:
        self._things: dict[str, dict[Hashable, Any]] = {}
        self.first_mode: Array | None = None  # of buckling, as last found

    def get(self, kind: str, key: Hashable, make: Callable[[], Made], most: int) -> Made:
        """The `most` newest of each kind stay."""
        things = self._things.setdefault(kind, {})
        if key not in things:
            for old in list(things)[: max(len(things) - most + 1, 0)]:
                del things[old]
            things[key] = make()
        found: Made = things[key]
        return found
