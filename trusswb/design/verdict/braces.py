"""What holds a compressed member in line."""

from collections.abc import Iterator

import numpy as np

from ...text import marked, tr
from .basis import Basis
from .finding import Effect, Finding

BRACES = marked("Braces")


def findings(basis: Basis) -> Iterator[Finding]:
    model = basis.model
    weak = np.unique(np.concatenate([each.weakly_braced for each in basis.stabilities]))
    if len(weak):
        words = tr("The brace at {joints} is too weak to shorten the buckling length.")
        yield Finding(BRACES, words.format(joints=model.name_joints(weak)), Effect.EXPLAINS, joints=weak)
    pushed = model.bars[basis.demand.thrust.reshape(-1, len(model.bars)).any(axis=0)]
    if len(unheld := np.intersect1d(basis.demanded[0].unheld, pushed)):
        sentence = tr("Nothing holds {joints} sideways.").format(joints=model.name_joints(unheld))
        yield Finding(BRACES, sentence, Effect.OBJECTS, joints=unheld)
