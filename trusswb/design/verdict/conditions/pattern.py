"""Loads that are taken to act everywhere at once, though one part of them relieves what another does."""

from ....text import tr
from ...load_patterns import with_patterns
from ..basis import Basis
from ..finding import Remedy
from .assumption import Assumption, Condition, Failure

LOAD_PATTERN = "load pattern"


def assumption(basis: Basis) -> Assumption | None:
    if LOAD_PATTERN in basis.design.confirmed or with_patterns(basis.model, basis.design)[0] is basis.model:
        return None

    def condition(failure: Failure) -> Condition:
        words = tr("each load always acts everywhere at once; with more of it on one part, {figure}")
        return Condition(words.format(figure=failure.figure), Remedy(tr("Add those combinations"), "patterns"))

    note = tr("It would pass with its loads on one part only, too.")
    return Assumption(LOAD_PATTERN, with_patterns, condition, note, only_adds=True)
