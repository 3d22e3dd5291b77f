"""For each bar, or each joint: the finding that governs there."""

from collections.abc import Sequence

import numpy as np

from ...numerics.arrays import Array
from ...text import marked
from ..codes.member import Line
from .finding import Effect, Finding

PASSES, FAILS = marked("passes"), marked("fails")


class Ratings:
    """`utilisation` is NaN where nothing is checked, and where not all is, unless it fails in what could be."""

    def __init__(self, count: int, findings: Sequence[Finding], kind: str) -> None:
        self.findings = [each for each in findings if each.effect is Effect.RATES and len(getattr(each, kind))]
        self.kind, worst = kind, np.full(count, -1.0)
        self.governing = np.full(count, -1)  # an index into `findings`
        mode, combination, gap = (np.full(count, "", dtype=object) for _ in range(3))
        for index, finding in enumerate(self.findings):
            places = getattr(finding, kind)
            is_worse = np.broadcast_to(finding.utilisation > worst[places] + 1e-9, places.shape)
            for ours, theirs in (
                (worst, finding.utilisation),
                (mode, finding.mode),
                (combination, finding.combination),
            ):
                ours[places] = np.where(is_worse, theirs, ours[places])
            self.governing[places[is_worse]] = index
            gap[places] = np.where(gap[places] == "", finding.gap, gap[places])
        self.fails, self.unchecked = worst > 1, (gap != "") & (worst <= 1)
        self.utilisation = np.where(self.unchecked | (worst < 0), np.nan, worst)
        self.verdict = np.where(self.fails, FAILS, np.where(self.unchecked, gap, np.where(worst < 0, "", PASSES)))
        governs = (worst > 0) & ~self.unchecked
        self.mode, self.combination = np.where(governs, mode, ""), np.where(governs, combination, "")
        self.checked_under = combination

    @property
    def untold(self) -> Array:
        """The places that fail, where no finding of that kind has a sentence of its own."""
        told = {each.what for each in self.findings if each.sentence}
        return self.fails & np.array([each.what not in told for each in self.findings] + [False])[self.governing]

    def working(self, place: int) -> list[Line]:
        """Of the finding that governs."""
        return self.findings[self.governing[place]].working(place) if self.governing[place] >= 0 else []
