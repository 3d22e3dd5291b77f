"""A truss of steel tubes that has no connection is tried as welded."""

from collections.abc import Iterator

import numpy as np

from ....text import tr
from ...connections.connection import WELDED_TUBES, Connection
from ...materials import STEEL
from ...sections.section import TUBES
from ..basis import Basis
from ..connections import check_connection
from ..finding import Effect, Finding, Remedy

CONNECTIONS = "connections"
DOUBTFUL = 0.5  # a joint outside the rules' range is let be below this utilisation by their formulas


def findings(basis: Basis) -> Iterator[Finding]:
    design, model = basis.design, basis.model
    is_tube = design.each_bar([member.section.shape in TUBES and member.family == STEEL for member in design.members])
    joints = np.setdiff1d(
        model.bars, np.concatenate([model.bars[~is_tube].ravel(), *(each.joints for each in design.connections)])
    )
    if CONNECTIONS in design.confirmed or not len(joints):
        return
    for checked, *_ in check_connection(basis, Connection(WELDED_TUBES, joints)):
        assert checked.cannot_be_built is not None
        is_bad = (checked.utilisation > np.where(checked.gap == "", 1, DOUBTFUL)) | checked.cannot_be_built
        if not is_bad.any():
            note = tr("No connection is given. Tried as welded tubes, the joints reach {percent:.0f}%.")
            note += " " + tr("Some lie outside the range of the rules.") if (checked.gap != "").any() else ""
            yield Finding(CONNECTIONS, note.format(percent=100 * checked.utilisation.max()), Effect.NOTES)
            continue
        worst = np.where(is_bad, checked.utilisation + 100 * checked.cannot_be_built, 0).argmax()
        if checked.cannot_be_built[worst] or checked.utilisation[worst] <= 1:
            figure = tr(checked.gap[worst]).partition(": ")[2].partition(". ")[0]
        else:
            figure = f"{max(100 * checked.utilisation[worst], 101):.0f}%"
        words = tr("the connections at {joints} are made to suit; as plain welds, {figure}")
        sentence = words.format(joints=model.name_joints(checked.joints[is_bad]), figure=figure)
        yield Finding(
            CONNECTIONS,
            sentence,
            Effect.CONDITIONS,
            joints=checked.joints[is_bad],
            remedy=Remedy(tr("Add a connection"), "connection"),
        )
