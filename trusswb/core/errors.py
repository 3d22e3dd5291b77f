"""Reasons why a truss has no answer. Each knows where the trouble is."""

from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array


class TrussError(Exception):
    """There is no answer. `joints` and `bars` index the places at fault."""

    def __init__(self, message: str, joints: Array | Sequence[int] = (), bars: Array | Sequence[int] = ()) -> None:
        super().__init__(message)
        self.joints = np.asarray(joints, dtype=int)
        self.bars = np.asarray(bars, dtype=int)


class ModelError(TrussError, ValueError):
    """The input is wrong or too large."""


class BadValue(ModelError):
    """`words` have a place for the value's {name}: by default its property, and in a model file its `key`."""

    def __init__(self, words: str, name: str, key: str) -> None:
        super().__init__(words.format(name=name))
        self.words, self.key = words, key


class UnstableError(TrussError):
    """The truss is a mechanism. `motion` (n, 3) is a way in which it can move, if one is known."""

    def __init__(self, message: str, joints: Array | Sequence[int] = (), motion: Array | None = None) -> None:
        super().__init__(message, joints)
        self.motion = motion
        self.kinks = np.zeros(0, int)  # joints that are nearly straight, and may be the cause
        self.cure = ""  # the kind of joints with which it would stand
        self.is_collapse = False  # bars go slack or bearings lift, so its geometry is not at fault


class Cancelled(Exception):
    """The progress callback asked to stop. Nothing was changed."""


class LimitError(UnstableError):
    """The load is above the limit. `factor` is how much of it the truss carries."""

    def __init__(self, message: str, factor: float, joints: Array, motion: Array | None) -> None:
        super().__init__(message, joints, motion)
        self.factor = factor
