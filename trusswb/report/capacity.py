"""What a truss can carry, in words."""

from __future__ import annotations

from math import isfinite, isinf
from typing import TYPE_CHECKING

from ..core.model import Model
from ..text import tr
from .units import UnitSystem

if TYPE_CHECKING:
    from ..design.capacity import Capacity


def capacity_in_words(found: Capacity, model: Model, safety_factor: float, units: UnitSystem) -> list[str]:
    """The first sentence is the answer."""

    def amount(factor: float) -> str:
        times = tr("{factor} times the load").format(factor=units.brief("", float(f"{factor:.3g}")))
        return f"{units.brief('force', factor * found.load)} ({times})" if found.load else times

    if isinf(found.factor):
        return [tr("No size of this load makes it fail.")]
    if not found.factor:
        return [tr("It does not pass under any of this load."), found.verdict]
    lines = [tr("It passes up to {amount}.").format(amount=amount(found.factor))]
    if isfinite(found.breaking_factor):
        words = tr("It breaks at {amount}, without the safety factor of {safety}.")
        lines.append(words.format(amount=amount(found.breaking_factor), safety=units.brief("", safety_factor)))
    place = (
        model.name_bars(found.bars) if len(found.bars) else model.name_joints(found.joints) if len(found.joints) else ""
    )
    if place and found.mode:
        lines.append(tr("Next to give way: {place}, by {mode}.").format(place=place, mode=tr(found.mode).lower()))
    else:
        lines.append(tr("Beyond that: {verdict}").format(verdict=found.verdict))
    return lines + [tr("It passes only if {condition}.").format(condition=each) for each in found.conditions]
