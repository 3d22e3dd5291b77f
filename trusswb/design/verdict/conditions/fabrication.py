"""How the truss is made: aluminium that may be welded, and members too stocky for their joints to act as pins."""

from dataclasses import replace

import numpy as np

from ....core.bare_truss import AS_THE_TRUSS, RIGID
from ....core.model import Model
from ....text import tr
from ...design import Design
from ...materials import ALUMINIUM
from ...sections.section import PLAIN
from ..basis import Basis
from ..finding import Remedy
from .assumption import Assumption, Case, Condition, Failure

WELDS, JOINTS = "welds", "joints"
STOCKY = 6  # depths. EN 1993-1-8 5.1.5 takes the joints of longer members as pins


def welds(basis: Basis) -> Assumption | None:
    members = basis.design.members
    doubtful = [
        index for index in basis.used if members[index].family == ALUMINIUM and not members[index].ends.is_welded
    ]
    if not doubtful:
        return None

    def otherwise(model: Model, design: Design) -> Case:
        welded = [
            replace(each, ends=replace(each.ends, is_welded=True)) if at in doubtful else each
            for at, each in enumerate(design.members)
        ]
        return model, replace(design, members=welded)

    def condition(failure: Failure) -> Condition:
        words = tr("the aluminium is not welded; with welds, {figure}")
        return Condition(words.format(figure=failure.figure), Remedy(tr("It has no welds"), "confirm"))

    return Assumption(WELDS, otherwise, condition, tr("The aluminium would pass if it were welded, too."))


def joints(basis: Basis) -> Assumption | None:
    model, design, framing = basis.model, basis.design, basis.model.framing
    if framing is None or framing.joints == RIGID or design.is_large or len(basis.solution.structure.drawn_span) == 1:
        return None
    sections = [(each.section, each.lies_flat) for each in design.members]
    depths = [
        0 if section.shape in PLAIN else section.diameter or (section.width if flat else section.height)
        for section, flat in sections
    ]
    is_assumed = (framing.own_ends == AS_THE_TRUSS).any(axis=1) & (model.behaviour == 0)
    if frame := basis.solution.structure.frame:
        is_assumed &= ~frame.is_held.all(axis=1)
    stocky = np.flatnonzero(is_assumed & (basis.footing.members.bar_length < STOCKY * design.each_bar(depths)))
    if not len(stocky):
        return None

    def otherwise(model: Model, design: Design) -> Case:
        cannot_bend = basis.solution.elements.is_tapered | ~framing.inertia.all(axis=1)
        return replace(
            model, framing=replace(framing, joints=RIGID, own_ends=framing.own_ends * ~cannot_bend[:, None])
        ), design

    def condition(failure: Failure) -> Condition:
        words = tr("the joints of {bars}, under six depths long, are true pins; with rigid joints, {figure}")
        return Condition(
            words.format(bars=model.name_bars(stocky), figure=failure.figure),
            Remedy(tr("Make the joints rigid"), "rigid"),
        )

    return Assumption(
        JOINTS,
        otherwise,
        condition,
        tr("Some members are under six depths long. It would pass with rigid joints, too."),
    )
