"""Seeded trusses that mix every feature, checked against the laws and not against our own formulas."""

import copy

import numpy as np
import pytest
from models import bar, girder, held, load, random_truss
from scipy.optimize import linprog, nnls
from scipy.spatial.transform import Rotation

from trusswb.core import UnstableError

POINTS, WEIGHTS = np.polynomial.legendre.leggauss(80)
POINTS, WEIGHTS = (POINTS + 1) / 2, WEIGHTS / 2
SIGN = {"tension": 1, "compression": -1}


class Bar:
    """One bar of a model file, integrated by brute force."""

    def __init__(self, data, entry):
        self.entry, self.gravity = entry, np.array(data["gravity"])
        self.i, self.j = entry["nodes"]
        span = np.subtract(data["nodes"][self.j], data["nodes"][self.i])
        self.length = np.linalg.norm(span)
        self.axis = span / self.length
        self.free = entry.get("misfit", 0) + entry.get("alpha", 0) * entry.get("dT", 0) * self.length

    def between(self, key, at, power=1):
        start, end = np.broadcast_to(self.entry.get(key, 0), 2) ** (1 / power)
        return (start + (end - start) * at) ** power

    def area(self, at):
        return self.between("A", at, 2 if self.entry.get("taper") == "diameter" else 1)

    def rigidity(self, at):
        return self.area(at) * self.between("E", at)

    def load(self, at):
        weight = 1e-12 * self.entry.get("density", 0) * self.area(at)
        return weight[..., None] * self.gravity + self.between("q", at)[..., None] * self.axis

    def carried(self, at):
        at = np.atleast_1d(at)
        return self.length * at * (self.load(at[:, None] * POINTS) @ self.axis @ WEIGHTS)


def check_laws(data, results):
    u, scale = results.displacement, np.abs(results.axial_force).max() + 5000
    small = 1e-8 * np.abs(u).max() + 1e-10
    net = results.reaction.copy()
    for each in data["loads"]:
        net[each["node"]] += each["force"]
    for at, entry in enumerate(data["bars"]):
        member, sign = Bar(data, entry), SIGN.get(entry.get("behaviour"), 0)
        flexibility = member.length * WEIGHTS / member.rigidity(POINTS)
        stretch = (u[member.j] - u[member.i]) @ member.axis - member.free
        if results.slack[at]:
            assert results.axial_force[at] == 0 and sign * stretch < 0
            start = flexibility @ member.carried(POINTS) / flexibility.sum()
        else:
            start = results.axial_force[at] + member.carried(0.5)[0]
            assert flexibility @ (start - member.carried(POINTS)) == pytest.approx(stretch, abs=small)
            assert sign * stretch >= -small
        across = member.load(POINTS) - np.outer(member.load(POINTS) @ member.axis, member.axis)
        net[member.i] += start * member.axis + member.length * (WEIGHTS * (1 - POINTS)) @ across
        net[member.j] += (member.carried(1.0)[0] - start) * member.axis + member.length * (WEIGHTS * POINTS) @ across
    assert np.abs(net).max() < 1e-8 * scale
    check_supports(data, results, small, scale)


def check_supports(data, results, small, scale):
    """Each reaction is springs, plus anything along held directions, plus pushes from the stops that touch."""
    closed = iter(results.gap_closed)
    rest, pushes = results.reaction.copy(), [[np.zeros(3)] for _ in data["nodes"]]
    for support in data["supports"]:
        node = support["node"]
        u = results.displacement[node]
        rest[node] += np.array(support.get("springs", [0, 0, 0])) * u
        for direction in map(np.array, support["fixed"]):
            assert (u - support.get("displacement", np.zeros(3))) @ direction == pytest.approx(0, abs=small)
            pushes[node] += [direction, -direction]
        if gap := support.get("gap"):
            direction = gap["direction"] / np.linalg.norm(gap["direction"])
            assert u @ direction <= gap["clearance"] + small
            if next(closed):
                assert u @ direction == pytest.approx(gap["clearance"], abs=small)
                pushes[node].append(-direction)
    for force, directions in zip(rest, pushes, strict=True):
        directions = np.array(directions).T
        both = np.column_stack([directions, directions.sum(axis=1)])
        assert nnls(both, force, maxiter=1000)[1] < 1e-7 * scale


def can_carry(data):
    """Whether any forces of the allowed signs balance the joint loads: a linear programme."""
    columns, bounds = [], []

    def add(limits, *parts):
        column = np.zeros((len(data["nodes"]), 3))
        for node, direction in parts:
            column[node] += direction
        columns.append(column.ravel())
        bounds.append(limits)

    for entry in data["bars"]:
        member = Bar(data, entry)
        limits = {"tension": (0, None), "compression": (None, 0)}.get(entry.get("behaviour"), (None, None))
        add(limits, (member.i, member.axis), (member.j, -member.axis))
    for support in data["supports"]:
        for direction in [*support["fixed"], *np.eye(3)[np.array(support.get("springs", [0, 0, 0])) > 0]]:
            add((None, None), (support["node"], direction))
        if "gap" in support:
            add((None, 0), (support["node"], support["gap"]["direction"]))
    loads = np.zeros((len(data["nodes"]), 3))
    for each in data["loads"]:
        loads[each["node"]] += each["force"]
    return (
        linprog(
            np.zeros(len(bounds)), A_eq=np.array(columns).T, b_eq=-loads.ravel(), bounds=bounds, method="highs"
        ).status
        == 0
    )


@pytest.mark.parametrize("seed", range(60))
def test_linear_trusses_obey_the_laws(solve, seed):
    data = random_truss(seed)
    results = solve(data)
    check_laws(data, results)
    assert results.resultant_error < 1e-10


@pytest.mark.parametrize("seed", range(150))
def test_contact_finds_a_solution_exactly_when_there_is_one(solve, seed):
    check_contact(solve, random_truss(seed, distributed=False, contact=True))


def check_contact(solve, data):
    if can_carry(data):
        check_laws(data, solve(data))
    else:
        with pytest.raises(UnstableError, match="there is no solution"):
            solve(data)


def solvable(solve, seeds):
    for seed in seeds:
        data = random_truss(seed, contact=True)
        try:
            yield seed, data, solve(data)
        except UnstableError:
            continue


def test_contact_mixed_with_tapers_and_weight_obeys_the_laws(solve):
    solved = list(solvable(solve, range(60)))
    assert len(solved) > 25
    for _, data, results in solved:
        check_laws(data, results)


def rearranged(data, turn, order, flips):
    """The same truss turned or mirrored, its joints renumbered, its bars in reverse order and some end for end."""
    data = copy.deepcopy(data)

    def turned(vector):
        return (turn @ vector).tolist()

    data["nodes"] = [turned(data["nodes"][old]) for old in np.argsort(order)]
    data["gravity"] = turned(data["gravity"])
    for entry, flip in zip(data["bars"], flips, strict=True):
        entry["nodes"] = order[entry["nodes"]].tolist()
        if flip:
            entry.update({key: value[::-1] for key, value in entry.items() if isinstance(value, list)})
            entry["q"] = [-part for part in entry.get("q", [0, 0])]
    data["bars"].reverse()
    for entry in data["supports"] + data["loads"]:
        entry["node"] = int(order[entry["node"]])
        entry.update({key: turned(entry[key]) for key in ("force", "displacement") if key in entry})
        if "fixed" in entry:
            entry["fixed"] = [turned(direction) for direction in entry["fixed"]]
        if "gap" in entry:
            entry["gap"]["direction"] = turned(entry["gap"]["direction"])
    return data


def test_turning_mirroring_renumbering_and_reversing_change_nothing(solve):
    compared = 0
    for seed, data, _ in solvable(solve, range(100, 180)):
        for support in data["supports"]:
            if "springs" in support:  # only equal springs can be turned
                support["springs"] = [support["springs"][0]] * 3
        try:
            results = solve(data)
        except UnstableError:
            continue
        random = np.random.default_rng(seed)
        turn = Rotation.random(random_state=seed).as_matrix() * random.choice([1, -1])
        order = random.permutation(len(data["nodes"]))
        other = solve(rearranged(data, turn, order, random.random(len(data["bars"])) < 0.5))
        close = {"rtol": 0, "atol": 1e-7 * np.abs(results.axial_force).max()}
        np.testing.assert_allclose(other.axial_force[::-1], results.axial_force, **close)
        np.testing.assert_allclose(other.reaction[order], results.reaction @ turn.T, **close)
        if not len(results.loose_joints):
            moved = results.displacement @ turn.T
            np.testing.assert_allclose(other.displacement[order], moved, rtol=0, atol=1e-7 * np.abs(moved).max())
        compared += 1
    assert compared > 30


@pytest.mark.parametrize("seed", range(12))
def test_values_along_bars_and_energies_match_integration(solve, seed):
    data = random_truss(seed)
    results = solve(data)
    work = sum(np.dot(each["force"], results.displacement[each["node"]]) for each in data["loads"])
    dense, peak = np.linspace(0, 1, 2001), 0
    for at, entry in enumerate(data["bars"]):
        member = Bar(data, entry)
        force = results.axial_force[at] + member.carried(0.5) - member.carried(POINTS)
        along = results.along(at, POINTS)
        np.testing.assert_allclose(along.strain, force / member.rigidity(POINTS), rtol=1e-7, atol=1e-12)
        energy = member.length * WEIGHTS @ (force**2 / member.rigidity(POINTS)) / 2
        assert results.strain_energy[at] == pytest.approx(energy, rel=1e-7, abs=1e-9)
        work += member.length * WEIGHTS @ (member.load(POINTS) * along.displacement).sum(axis=1)
        sampled = results.along(at, dense)._asdict()
        sampled["displacement"] = np.linalg.norm(sampled["displacement"], axis=1)
        peak = max(peak, sampled["displacement"].max())
        for quantity, values in sampled.items():
            extremes, slack = results.extremes(quantity), 1e-5 * np.abs(values).max() + 1e-15
            assert -1e-4 * slack <= extremes.greatest[at] - values.max() <= slack
            assert quantity == "displacement" or -1e-4 * slack <= values.min() - extremes.least[at] <= slack
    assert results.external_work == pytest.approx(work, rel=1e-8)
    assert results.max_displacement == pytest.approx(peak, rel=1e-6)


def test_the_reduced_system_gives_the_displacements(solve):
    checked = 0
    for _, _, results in solvable(solve, range(30)):
        matrices = results.matrices
        if not len(results.loose_joints):
            found = np.linalg.solve(matrices.reduced_stiffness.toarray(), matrices.reduced_load)
            moved = results.displacement.ravel()
            np.testing.assert_allclose(
                matrices.basis @ found + matrices.imposed, moved, atol=1e-7 * np.abs(moved).max()
            )
            checked += 1
    assert checked > 10


def square_truss(seed):
    """Right angles, round loads and no clearance: many members sit exactly between slack and taut."""
    random = np.random.default_rng(seed)
    bays = int(random.integers(1, 5))
    data = girder(bays) | {"gravity": [0, 0, 0]}
    data["bars"] += [bar(2 * at + 1, 2 * at + 2) for at in range(bays) if random.random() < 0.8]
    for entry in data["bars"]:
        entry["behaviour"] = str(random.choice(["both", "tension", "compression"], p=[0.5, 0.35, 0.15]))
        entry["misfit"] = float(random.choice([0] * 8 + [-1, 1]))
    axes, joints = np.vstack([np.eye(3)[:2], -np.eye(3)[:2]]), range(2, len(data["nodes"]))
    for at in random.choice(joints, random.integers(0, 4)):
        gap = {"direction": random.choice(axes).tolist(), "clearance": float(random.choice([0, 0, 1]))}
        data["supports"].append(held(at, gap=gap))
    data["loads"] = [load(at, *1000 * random.choice(axes)) for at in random.choice(joints, random.integers(0, 3))]
    return data


@pytest.mark.parametrize("seed", range(100))
def test_contact_in_degenerate_trusses(solve, seed):
    check_contact(solve, square_truss(seed))
