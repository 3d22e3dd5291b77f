"""Whether stiffer joints would turn a mechanism into a structure."""

from dataclasses import replace

import numpy as np

from ...text import tr
from ..bare_truss import CONTINUOUS, JOINT_KINDS, RIGID, Framing
from ..bars import Elements
from ..errors import UnstableError
from ..model import Model
from ..structure.diagnosis import unheld_loads
from ..structure.mechanisms import find_mechanism
from ..structure.unknowns import Structure

MOST_BARS = 20_000  # beyond which the question would keep the user waiting


def add_cure(error: UnstableError, model: Model) -> None:
    framing = model.framing or Framing.pinned(len(model.bars))
    if error.motion is None or error.is_collapse or len(model.bars) > MOST_BARS:
        return
    for kind in range(framing.joints + 1, RIGID + 1):
        if _stands(replace(model, framing=replace(framing, joints=kind))):
            words = (
                tr("It stands if its chords run through the joints: set Joints to Continuous chords.")
                if kind == CONTINUOUS
                else tr("It stands if its joints cannot turn, as when they are welded: set Joints to Rigid.")
            )
            error.cure, error.args = JOINT_KINDS[kind], (f"{error} {words}",)
            return


def _stands(model: Model) -> bool:
    structure = Structure(model, Elements(model).direction)
    if find_mechanism(structure, np.ones(structure.stretch.shape[0], bool)) is not None:
        return False
    loads = [case.force for case in model.cases.values()]
    loads += [np.isin(np.arange(len(model.nodes)), each.lane)[:, None] * each.direction for each in model.traffic]
    return bool(structure.frame and structure.frame.size) and not any(
        len(unheld_loads(structure, model, each)[0]) for each in loads
    )
