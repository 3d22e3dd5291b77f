"""A whole static analysis: linear or with large displacements, and then with its traffic."""

from collections.abc import Callable
from contextlib import suppress
from copy import copy
from functools import partial

import numpy as np

from .. import measures
from ..numerics.blas_threads import one_thread
from ..text import tr
from .errors import TrussError, UnstableError
from .geometry.section_axes import principal_axes
from .large.solver import LargeSolver, solve_large_case
from .model import Model
from .progress import Progress, endless
from .results.results import Results, Solution
from .statics.cure import add_cure
from .statics.restrained import with_restraints
from .statics.solver import Solver, solve_linear_case, tolerate
from .structure.diagnosis import unheld_loads
from .structure.equations import Equations
from .structure.unknowns import Structure
from .traffic.lane import Traffic
from .traffic.lines import Lines
from .traffic.moving import Superposed
from .traffic.stepped import Stepped


class Analysis:
    """Keeps what the next model can use again."""

    def __init__(self) -> None:
        self.linear, self.large = Solver(), LargeSolver()

    def solve(self, model: Model, large: bool = False, progress: Progress | None = None) -> Results:
        with one_thread():
            results = (self.large if large else self.linear).solve(with_restraints(model), progress)
        results.solution.given = model
        if model.traffic:
            self._add_traffic(results.solution, progress)
        return results

    def _add_traffic(self, solution: Solution, progress: Progress | None) -> None:
        model, step = solution.model, endless(progress)
        is_linear = model.is_linear and not solution.is_large
        equations = solution.equations
        if equations is None:
            with suppress(UnstableError):  # cables have no linear theory
                equations = self.linear.stable_equations(model, solution.elements)
        for traffic in model.traffic if not solution.is_large else []:
            _check_lane(traffic, model, solution.structure)
        if equations:
            solution.influences = {traffic: _lines_of(traffic, equations, solution, step) for traffic in model.traffic}
        solve_case = partial(solve_large_case if solution.is_large else solve_linear_case, solution)
        for name, results in list(solution.solved.items()):
            factors = (
                {name: 1.0} if name in model.cases else model.combinations.get(name, dict.fromkeys(model.cases, 1.0))
            )
            lanes = {traffic: factors[traffic.case] for traffic in model.traffic if factors.get(traffic.case)}
            if not lanes:
                continue
            empty = copy(results)
            exact = Superposed(empty, lanes, solve_case, solution.influences) if equations else None
            if is_linear:
                results.moving = exact
                continue
            try:
                results.moving = stepped = Stepped(empty, lanes, solve_case, exact, progress)
            except TrussError as error:
                del solution.solved[name]
                tolerate(error, name, solution, name not in solution.design)
                continue
            note = tr("{name}: the traffic was solved at {count} positions, at most {step} apart.")
            solution.notes += [
                note.format(name=name, count=len(stepped.placements), step=measures.length(stepped.step_length, 4))
            ] * (name in solution.design)


def _lines_of(traffic: Traffic, equations: Equations, solution: Solution, step: Callable[[], None]) -> Lines:
    """They outlast a change of the other loads."""
    model = solution.model
    parts = (traffic.lane, traffic.direction, traffic.axles, traffic.spacing, traffic.uniform, traffic.bars is None)
    # The equations of pinned bars do not say how those sag, which decides where the wheels stand.
    sag = solution.elements.rigidity, principal_axes(model, solution.structure.section_axes)
    on_bars = () if traffic.bars is None else (traffic.bars, *sag)
    key = equations, *(np.asarray(part).tobytes() for part in (*parts, *on_bars))
    latest: list[Lines] = solution.kept.get("influence lines", key, list, len(model.traffic))
    latest[:] = [latest[0].again(traffic, step) if latest else Lines(traffic, equations, model, step)]
    return latest[0]


def _check_lane(traffic: Traffic, model: Model, structure: Structure) -> None:
    loads = np.zeros_like(model.nodes)
    loads[traffic.lane] = traffic.direction
    if traffic.bars is not None and structure.runs:
        loads = structure.runs.carry(loads)[0]
    if len(joints := unheld_loads(structure, model, loads)[0]):
        message = tr(
            "The lane of {case} loads {joints}, and nothing holds it that way. Brace it, or leave it out of the lane."
        )
        words = message.format(case=traffic.case, joints=model.name_joints(joints))
        add_cure(error := UnstableError(words, joints, np.isin(np.arange(len(loads)), joints)[:, None] * loads), model)
        raise error
