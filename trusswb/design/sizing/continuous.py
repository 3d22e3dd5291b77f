"""The lightest areas that keep stress and displacement limits in every combination."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize

from ...core import Model, ModelError, Results, UnstableError
from ...core.analysis import Analysis
from ...core.loads import LoadCase
from ...core.progress import Progress, report
from ...core.statics.solver import Solver, tangent_equations
from ...numerics.arrays import Array
from ...text import tr
from ..errors import SizingError
from .sensitivity import growth_rates, stress_rates

FEASIBLE = 1 + 1e-6
MOST_FOR_SLSQP = 60  # groups; its cost grows with the cube
MOST_SENSITIVITIES = 3e7
ROUNDS = 150
SOLVES_IN_AN_ATTEMPT = 250


@dataclass(frozen=True)
class SizedAreas:
    areas: Array  # one for each bar; of a tapered bar the smaller end, its shape kept
    mass: float
    volume: float
    warnings: list[str]


def size_model(model: Model, progress: Progress | None = None, shape: Array | None = None) -> SizedAreas:
    """Least mass, or least volume if a density is missing. The optimum found is a local one.

    `shape` gives the area at each end of each bar, over the one that is sized: by default that of its smaller end.
    """
    if model.is_framed:
        raise ModelError(
            tr(
                "Plain areas can be sized for pinned joints only, since an area says nothing of bending. "
                "Size from the catalogue, or set Joints to Pinned."
            )
        )
    shape = _own_shape(model) if shape is None else shape
    if model.traffic:
        return _size_under_traffic(model, progress, shape)
    problem = _Problem(model, progress, shape)
    uniform = problem.scaled_to_limits(np.full(problem.count, model.area.mean()))
    found = [uniform, problem.attempt(_convex_steps, uniform)]
    # Where the areas do not change the forces, the problem is convex, and other starts can find nothing better.
    is_convex = model.is_linear and not any(case.has("gravity", "body") for case in model.cases.values())
    is_convex = is_convex and problem.solve(uniform)[0].indeterminacy == 0
    if problem.count <= MOST_FOR_SLSQP and not (is_convex and problem.ratios(found[1]).max() <= FEASIBLE):
        spread = np.exp(np.random.default_rng(0).normal(size=(3, problem.count)) / 2)
        starts = (found[1], uniform, *(uniform * spread))
        found += [problem.attempt(_slsqp, start) for start in starts if problem.solves < 2 * SOLVES_IN_AN_ATTEMPT]
    best = min(found, key=lambda areas: (max(problem.ratios(areas).max(), FEASIBLE), problem.weight @ areas))
    if problem.ratios(best).max() > FEASIBLE:
        raise problem.refusal(best)
    results = problem.solve(best)[0]
    volume = float(results.solution.elements.volume.sum())
    report(progress, 1)
    return SizedAreas(best[problem.group], float(results.mass.sum()), volume, results.solution.remarks()[1])


def _own_shape(model: Model) -> Array:
    return model.area / model.area.min(axis=1, keepdims=True)


def _size_under_traffic(model: Model, progress: Progress | None, shape: Array) -> SizedAreas:
    """Each position that governs some bar becomes a combination, until the sized truss has no new one that matters."""
    sized = None
    cases: dict[bytes, LoadCase] = {}
    for _ in range(12):
        solved = Analysis().solve(model if sized is None else replace(model, area=shape * sized.areas[:, None]))
        known = len(cases)
        for results in solved.envelope.members:
            states = [results.deflected.loading.case]
            if results.moving and model.limits:
                stress, start = results.extremes("stress"), 0 if sized is None else 1 + 1e-4
                for sense, ratios in (
                    (1, stress.greatest / model.limits.tension),
                    (-1, -stress.least / model.limits.compression),
                ):
                    placements = (results.moving.worst_for_bar(bar, sense) for bar in np.flatnonzero(ratios > start))
                    states += map(results.moving.case, placements)
            cases |= {
                results.name.encode()
                + state.force.round(3).tobytes()
                + state.placed.stretch.round(6).tobytes()
                + state.placed.bar.tobytes(): state
                for state in states
            }
        if sized is not None and len(cases) == known:
            return sized
        named = {str(at): case for at, case in enumerate(cases.values())}
        combinations = {tr("traffic position {number}").format(number=name): {name: 1.0} for name in named}
        sized = size_model(replace(model, cases=named, combinations=combinations, traffic=[]), progress, shape)
    raise SizingError(tr("The areas do not settle, since the worst positions of the traffic keep changing."))


class _Wandering(Exception):
    pass


class _Problem:
    """Ratios of value to limit: tension and compression of each bar, then ± each displacement, for each combination."""

    def __init__(self, model: Model, progress: Progress | None, shape: Array | None = None) -> None:
        limits = model.limits
        if limits is None or np.isinf([limits.tension.min(), limits.compression.min(), limits.displacement]).all():
            raise ModelError(tr('Sizing needs "limits" with a "stress" or a "displacement".'))
        self.model, self.limits, self.progress = model, limits, progress
        numbers: dict[object, int] = {}
        keys = [bar if group is None else group for bar, group in enumerate(model.groups)]
        self.group = np.array([numbers.setdefault(key, len(numbers)) for key in keys])
        self.count, self.solver, self.solves = len(numbers), Solver(), 0
        self.shape = _own_shape(model) if shape is None else shape
        self._latest: tuple[Array, list[Results]] | None = None
        self._best: tuple[float, Array] = (np.inf, np.ones(self.count))
        self._last_solve = np.inf
        solved = self.solve(np.ones(self.count) * model.area.mean())
        if 2.0 * self.count * (len(keys) + model.nodes.size) * len(solved) > MOST_SENSITIVITIES:
            raise ModelError(
                tr("There are too many separate areas to size ({count}). Put bars into groups.").format(
                    count=self.count
                )
            )
        density = model.density if model.density.all() else 1
        self.weight: Array = np.bincount(self.group, solved[0].solution.elements.volume * density)
        self.weight = self.weight / self.weight.sum()
        needed = model.area.mean() * (self.ratios(np.ones(self.count) * model.area.mean()).max() or 1)
        self.least = limits.min_area or 1e-5 * needed
        self.most = 1e5 * max(needed, self.least)

    def attempt(self, method: Callable[["_Problem", Array], Array], start: Array) -> Array:
        """Where the method ends; or, if it wanders or meets a truss that cannot be solved, the best that it saw."""
        self._best, self._last_solve = (np.inf, start), self.solves + SOLVES_IN_AN_ATTEMPT
        try:
            areas = method(self, start)
        except (_Wandering, UnstableError):
            areas = self._best[1]
        self._last_solve = np.inf
        return self.scaled_to_limits(areas, shrink=False)

    def solve(self, areas: Array) -> list[Results]:
        if self._latest is None or not np.array_equal(areas, self._latest[0]):
            self.solves += 1
            if self.solves > self._last_solve:
                raise _Wandering
            report(self.progress, self.solves / (self.solves + ROUNDS))
            solution = self.solver.solve(replace(self.model, area=self.shape * areas[self.group, None])).solution
            self._latest = areas.copy(), solution.envelope.members
        return self._latest[1]

    def ratios(self, areas: Array) -> Array:
        limits, parts = self.limits, []
        for results in self.solve(areas):
            stress, moved = results.extremes("stress"), results.displacement.ravel() / limits.displacement
            parts += [stress.greatest / limits.tension, -stress.least / limits.compression, moved, -moved]
        ratios = np.concatenate(parts)
        merit = float(self.weight @ areas * max(ratios.max(), 1) ** 4)
        if merit < self._best[0]:
            self._best = merit, areas.copy()
        return ratios

    def rates(self, areas: Array) -> Array:
        """The derivatives of the ratios by the logarithms of the areas."""
        limits, parts = self.limits, []
        for results in self.solve(areas):
            assert self.solver.equations is not None
            moved, forces, held = growth_rates(
                results, tangent_equations(results, self.solver.equations), self.group, self.count
            )
            stress = results.extremes("stress")
            high, low = (
                stress_rates(results, self.group, forces, held, at) for at in (stress.greatest_at, stress.least_at)
            )
            moved /= limits.displacement
            parts += [high / limits.tension[:, None], -low / limits.compression[:, None], moved, -moved]
        return np.vstack(parts)

    def scaled_to_limits(self, areas: Array, shrink: bool = True) -> Array:
        """Scale all areas alike, which is exact under forces alone; keep the nearest to the limits otherwise."""
        for _ in range(20):
            worst = self.ratios(areas).max()
            scaled = np.clip(areas * worst, self.least, self.most)
            if worst <= FEASIBLE and not shrink:
                break
            if worst > FEASIBLE and self.ratios(scaled).max() > worst * (1 - 1e-9):
                break
            areas, shrink = scaled, False
        return np.clip(areas, self.least, self.most)

    def refusal(self, areas: Array) -> SizingError:
        model, ratios = self.model, self.ratios(areas)
        bar_count = len(model.bars)
        combination, row = divmod(int(ratios.argmax()), 2 * (bar_count + model.nodes.size))
        if row < 2 * bar_count:
            what = tr("the stress in {bar}").format(bar=model.name_bars(np.array([row % bar_count])))
        else:
            joint = (row - 2 * bar_count) % model.nodes.size // 3
            what = tr("the displacement of {joint}").format(joint=model.name_joints(np.array([joint])))
        message = tr(
            "No areas were found that keep the limits: under {name}, {what} stays at {ratio:.4g} times its limit."
        )
        return SizingError(message.format(name=self.solve(areas)[combination].name, what=what, ratio=ratios.max()))


def _slsqp(problem: _Problem, start: Array) -> Array:
    """Over the logarithms of the areas, with only the limits that have come near."""
    bounds = np.log([problem.least, problem.most])
    logs, watched = np.clip(np.log(start), *bounds), problem.ratios(start) > 0.3
    scale = problem.weight @ start
    for _ in range(8):
        watched[problem.ratios(np.exp(logs)).argmax()] = True
        logs = minimize(
            lambda x: problem.weight @ np.exp(x) / scale,
            logs,
            jac=lambda x: problem.weight * np.exp(x) / scale,
            method="SLSQP",
            bounds=[bounds] * problem.count,
            constraints={
                "type": "ineq",
                "fun": lambda x: 1 - problem.ratios(np.exp(x))[watched],
                "jac": lambda x: -problem.rates(np.exp(x))[watched],
            },
            options={"maxiter": ROUNDS, "ftol": 1e-10},
        ).x
        ratios = problem.ratios(np.exp(logs))
        if ratios[~watched].max(initial=0) <= FEASIBLE:
            break
        watched[ratios > 0.5] = True
    return np.exp(logs)


def _convex_steps(problem: _Problem, areas: Array) -> Array:
    """Convex linearisation: each limit is linear in the areas that raise it and in the inverses of the others."""
    reach, previous = np.full(problem.count, 0.7), np.zeros(problem.count)
    multipliers = np.zeros(len(problem.ratios(areas)))
    for _ in range(ROUNDS):
        ratios = problem.ratios(areas)
        near = ratios > 0.4
        near[ratios.argmax()] = True
        low, high = np.maximum(np.exp(-reach), problem.least / areas), np.minimum(np.exp(reach), problem.most / areas)
        cost = problem.weight * areas / (problem.weight @ areas)
        factors, multipliers[near] = _solve_dual(
            cost, ratios[near], problem.rates(areas)[near], low, high, multipliers[near]
        )
        areas, step = areas * factors, np.log(factors)
        if np.abs(step) @ cost < 1e-4 and ratios.max() < 1 + 1e-4:
            break
        reach, previous = np.where(step * previous < 0, 0.6 * reach, np.minimum(1.1 * reach, 0.7)), step
    return areas


def _solve_dual(cost: Array, ratios: Array, rates: Array, low: Array, high: Array, start: Array) -> tuple[Array, Array]:
    """The factors on the areas, and the multipliers, of one convex subproblem, by L-BFGS-B on its dual."""
    rising, falling = np.maximum(rates, 0), np.maximum(-rates, 0)

    def factors(multipliers: Array) -> Array:
        return np.clip(np.sqrt((multipliers @ falling) / (cost + multipliers @ rising)), low, high)

    def dual(multipliers: Array) -> tuple[float, Array]:
        x = factors(multipliers)
        excess = ratios - 1 + rising @ (x - 1) + falling @ (1 / x - 1)
        return -float(cost @ x + multipliers @ excess), -excess

    options = {"maxiter": 300, "ftol": 1e-13, "gtol": 1e-7}
    found = minimize(dual, start, jac=True, method="L-BFGS-B", bounds=[(0, 100)] * len(start), options=options).x
    return factors(found), found
