"""The lightest catalogue sections that pass every check and the deflection limit."""

from dataclasses import replace

import numpy as np

from ...core import Model
from ...core.errors import ModelError
from ...core.progress import Progress, report
from ...text import tr
from ..capacity import scaled
from ..checks import Checks
from ..connections.connection import WELDED_TUBES
from ..design import Design
from ..errors import SizingError
from .coupled import Group
from .search import MOST_ROUNDS, Search, Trial

FEW_COMBINATIONS = 24


def pick_sections(
    model: Model, design: Design, groups: list[Group], progress: Progress | None = None, most_sections: int = 0
) -> Trial:
    """Every returned design was solved and checked whole. With a deflection limit or redundancy, least is local."""
    if len(model.combinations) <= FEW_COMBINATIONS:
        return _lightest(model, design, groups, progress, most_sections)
    # It is sized for the combinations that govern and then checked in all, which names any others that matter.
    search, working = Search(model, design, groups, progress), set[str]()
    trial = search.solve(search.present())
    while not trial.checks.objections and (more := _governing(trial.checks, groups) - working):
        working |= more
        some = replace(model, combinations={name: own for name, own in model.combinations.items() if name in working})
        choice = _lightest(some, replace(design, is_partial=True), groups, progress, most_sections).choice
        if (trial := search.solve(choice)).checks.passed:
            return trial
    return _lightest(model, design, groups, progress, most_sections)


def _governing(checks: Checks, groups: list[Group]) -> set[str]:
    """The combinations in which a group, a joint or the deflection is worst, and those in which anything fails."""
    used = np.nan_to_num(checks.utilisation)
    names = {checks.combination[group.bars[used[group.bars].argmax()]] for group in groups}
    names |= {checks.of_joints.combination[np.nan_to_num(checks.joint_utilisation).argmax()], checks.deflected.name}
    names |= {*checks.combination[checks.fails], *checks.of_joints.combination[checks.of_joints.fails]}
    names |= {checks.stabilities[-1].results.name} if checks.unstable else set()
    return names & set(checks.model.combinations)


def _lightest(
    model: Model, design: Design, groups: list[Group], progress: Progress | None, most_sections: int
) -> Trial:
    welded = [each for each in design.connections if each.kind == WELDED_TUBES]
    others = tuple(each for each in design.connections if each.kind != WELDED_TUBES)
    search = Search(model, replace(design, connections=others) if welded else design, groups, progress)
    best = search.first_passing()
    if welded or most_sections:
        search.design, search.wants_all = design, True
        best = search.coupled(search.solve(best.choice), most_sections)
    else:
        best = search.lighten(best)
    report(progress, 1)
    return best


def pick_sections_for(
    target: float,
    model: Model,
    design: Design,
    groups: list[Group],
    progress: Progress | None = None,
    most_sections: int = 0,
) -> Trial:
    """With no utilisation above the target: it is sized for larger loads, and then checked under its own."""
    if not 0 < target <= 1:
        raise ModelError(tr("The target utilisation must be above 0 and at most 1."))
    if target == 1:
        return pick_sections(model, design, groups, progress, most_sections)
    for factor in 1.1 ** np.arange(MOST_ROUNDS) / target:
        choice = pick_sections(scaled(model, factor, list(model.cases)), design, groups, progress, most_sections).choice
        trial = Search(model, design, groups, progress).solve(choice)
        if trial.checks.passed and max(trial.checks.max_utilisation, trial.checks.deflection_utilisation) <= target:
            return trial
    raise SizingError(tr("No sections reach that target utilisation."))
