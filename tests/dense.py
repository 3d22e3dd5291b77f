"""Dense matrices straight from the theory, for uniform bars: what the sparse analyses are held against."""

import numpy as np
from models import X, Y, Z, bar, held, load
from scipy.linalg import eigh, null_space


def space_truss(seed, count=None):
    """A random stable space truss under random forces, with a spring, some point masses."""
    random = np.random.default_rng(seed)
    count = count or int(random.integers(5, 14))
    nodes = random.normal(size=(count, 3)) * 2000
    pairs = [(i, j) for j in range(3, count) for i in np.argsort(np.linalg.norm(nodes[:j] - nodes[j], axis=1))[:5]]
    return {
        "nodes": nodes.tolist(),
        "bars": [bar(i, j, A=random.uniform(50, 900), density=7850 * (at % 3 > 0)) for at, (i, j) in enumerate(pairs)],
        "supports": [held(at, X, Y, Z) for at in range(3)] + [held(count - 1, springs=[50, 0, 0])],
        "loads": [load(at, *random.normal(size=3) * 1e4) for at in range(3, count, 2)],
        "masses": [{"node": at, "mass": 20} for at in range(0, count, 3)],
    }


class Dense:
    def __init__(self, data):
        self.data, self.nodes = data, np.array(data["nodes"], float)
        self.ends = np.array([each["nodes"] for each in data["bars"]])
        spans = np.diff(self.nodes[self.ends], axis=1)[:, 0]
        self.length = np.linalg.norm(spans, axis=1)
        self.along = spans[:, :, None] * spans[:, None, :] / self.length[:, None, None] ** 2
        self.axial = np.array([each["E"] * each["A"] for each in data["bars"]]) / self.length
        rows = [
            np.kron(np.eye(len(self.nodes))[each["node"]], way) for each in data["supports"] for way in each["fixed"]
        ]
        self.free = null_space(np.array(rows))
        springs = np.zeros_like(self.nodes)
        for each in data["supports"]:
            springs[each["node"]] += each.get("springs", 0)
        self.stiffness = self.summed(self.axial[:, None, None] * self.along) + self.free.T @ (
            springs.reshape(-1, 1) * self.free
        )

    def summed(self, blocks, pattern=((1, -1), (-1, 1))):
        whole = np.zeros((self.nodes.size,) * 2)
        for ends, block in zip(self.ends, blocks, strict=True):
            rows = (3 * ends[:, None] + np.arange(3)).ravel()
            whole[np.ix_(rows, rows)] += np.kron(pattern, block)
        return self.free.T @ whole @ self.free

    def geometric(self, forces):
        return self.summed((forces / self.length)[:, None, None] * (np.eye(3) - self.along))

    def factors(self, forces, built_in=0):
        roots = eigh(
            -self.geometric(forces - built_in),
            self.stiffness + self.geometric(0 * forces + built_in),
            eigvals_only=True,
        )
        return np.sort(1 / roots[roots > 1e-9 * np.abs(roots).max()])

    def frequencies(self, lumped, forces=0):
        masses = 1e-12 * self.length * [each["A"] * each.get("density", 0) for each in self.data["bars"]]
        pattern = np.eye(2) / 2 if lumped else np.array([[2, 1], [1, 2]]) / 6
        on_joints = np.zeros(len(self.nodes))
        for each in self.data.get("masses", []):
            on_joints[each["node"]] += each["mass"] / 1000
        mass = self.summed(masses[:, None, None] * np.eye(3), pattern) + self.free.T @ (
            on_joints.repeat(3)[:, None] * self.free
        )
        roots = eigh(mass, self.stiffness + self.geometric(0 * self.length + forces), eigvals_only=True)
        return np.sort(1 / np.sqrt(roots[roots > 1e-12 * roots.max()])) / (2 * np.pi)
