"""The greatest load with which a truss passes, and what gives way beyond it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ..core.analysis import Analysis
from ..core.bars import Elements
from ..core.errors import ModelError, UnstableError
from ..core.loads import Loading
from ..core.model import Model
from ..core.progress import Progress, report
from ..numerics.arrays import Array, norm
from ..text import listed, tr
from .checks import Checks
from .codes.choice import rule_for
from .codes.member import EULER
from .design import Design
from .verdict.whole_truss import WHOLE_TRUSS

PRECISION = 1e-3
LEAST, MOST = 1e-6, 1e9  # factors beyond which it carries nothing, or anything


@dataclass(frozen=True)
class Capacity:
    factor: float
    bars: Array
    joints: Array
    mode: str
    verdict: str  # just beyond it
    breaking_factor: float = np.nan  # by Yield and Euler: with no safety factor and no limit on deflection
    load: float = np.nan  # N: the size of all that the factor is on, as it is given. For traffic, its vehicle
    conditions: tuple[str, ...] = ()  # of the pass at that load


def scaled(model: Model, factor: float, cases: Collection[str], with_weight: bool = True) -> Model:
    """With the loads and the traffic of those cases that many times as large."""
    found = {name: model.combined({name: factor}) for name in cases}
    if not with_weight:
        for name, case in found.items():
            case.add("gravity", model.cases[name].gravity - case.gravity)
    traffic = [
        replace(each, axles=factor * each.axles, uniform=factor * each.uniform) if each.case in cases else each
        for each in model.traffic
    ]
    return replace(model, cases=model.cases | found, traffic=type(model.traffic)(traffic))


def capacity_of(model: Model, design: Design, case: str | None = None, progress: Progress | None = None) -> Capacity:
    """The factor is on that case, or on all loads but self weight."""
    if case is not None and case not in model.cases:
        raise ModelError(
            tr('There is no result for "{name}". There are {names}.').format(name=case, names=listed(list(model.cases)))
        )
    found = replace(_search(model, design, case, progress), load=_total_load(model, case))
    if any(rule_for(design.rule, design.members[at]) != EULER for at in np.unique(design.member_of_bar)):
        return found
    bare = replace(design, rule=replace(design.rule, safety_factor=1.0, deflection_limit=0.0))
    return replace(found, breaking_factor=_search(model, bare, case, progress).factor)


def _cases_of(model: Model, case: str | None) -> list[str]:
    """With those that load patterns made of it."""
    return [name for name in model.cases if case is None or name == case or name.startswith(f"{case}, ")]


def _total_load(model: Model, case: str | None) -> float:
    patterns = tuple(f"{name}, " for name in model.cases)
    cases = [name for name in _cases_of(model, case) if not name.startswith(patterns)]
    elements, total = Elements(model), 0.0
    for name in cases:
        own = model.combined({name: 1.0})
        own.add("gravity", -own.gravity * (case is None))
        total += float(norm(Loading(elements, own).joint_loads).sum())
    return total + sum(float(each.axles.sum()) for each in model.traffic if each.case in cases)


def _search(model: Model, design: Design, case: str | None, progress: Progress | None) -> Capacity:
    """Up from a load that passes to the first that does not."""
    cases, passing = _cases_of(model, case), dict[float, Checks]()
    analysis, beyond, nowhere = Analysis(), dict[float, Capacity](), np.zeros(0, int)

    def passes(factor: float) -> bool:
        report(progress, len(beyond) / (len(beyond) + 4))
        try:
            checks = Checks(analysis.solve(scaled(model, factor, cases, case is not None), design.is_large), design)
        except UnstableError as error:
            beyond[factor] = Capacity(0.0, nowhere, np.asarray(error.joints, int), WHOLE_TRUSS, str(error))
            return False
        if not checks.passed:
            beyond[factor] = _given_way(checks)
        else:
            passing.clear()
            passing[factor] = checks
        return checks.passed

    low = high = 1.0
    while not passes(low):
        if (low := low / 4) < LEAST:
            return beyond[1.0]
        high = 4 * low
    while high == low or high not in beyond:
        if (high := 2 * low) > MOST:
            return Capacity(np.inf, nowhere, nowhere, "", "")
        low = high if passes(high) else low
    while high > (1 + PRECISION) * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if passes(middle) else (low, middle)
    return replace(beyond[high], factor=low, conditions=tuple(passing[low].conditions.values()))


def _given_way(checks: Checks) -> Capacity:
    bars, joints = (np.flatnonzero(each.fails | each.unchecked) for each in (checks.of_bars, checks.of_joints))
    modes = [
        *checks.of_bars.mode[bars],
        *checks.of_joints.mode[joints],
        *(each.what for each in checks.findings if each.fails),
    ]
    return Capacity(0.0, bars, joints, next(filter(None, modes), ""), checks.summary)
