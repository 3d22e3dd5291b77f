"""A truss with its load cases and combinations."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import numpy as np

from ..numerics.arrays import Array, norm, sum_by
from ..text import Json, tr
from .bare_truss import BareTruss
from .errors import ModelError
from .loads import LoadCase
from .traffic.lane import Traffic

DEFAULT_CASE = "Main"
ALL_LOADS = "All loads"


@dataclass(frozen=True)
class Limits:
    """What continuous sizing must keep to. Stresses are magnitudes, one for each bar."""

    tension: Array
    compression: Array
    displacement: float
    min_area: float


@dataclass
class Model(BareTruss):
    """Build one with `from_dict` or `from_file`."""

    cases: dict[str, LoadCase] = field(default_factory=dict)
    combinations: dict[str, dict[str, float]] = field(default_factory=dict)
    traffic: list[Traffic] = field(default_factory=list)
    limits: Limits | None = None
    is_large: bool = False  # its file asks for large displacements
    design: Json = None  # what its file says of sections and checks, which the core only carries along
    warnings: list[str] = field(default_factory=list)  # of the reader
    notes: list[str] = field(default_factory=list)  # likewise

    @classmethod
    def from_dict(cls, data: Mapping[str, Json]) -> Model:
        """Read a parsed model file. `ModelError` names the entry that is wrong."""
        from ..files.json.reader import read_model

        return read_model(data)

    @classmethod
    def from_file(cls, path: str | Path, units: str | None = None) -> Model:
        """`units`, such as "m, N", are those of a deck or of table columns that name none. The default is "mm, N"."""
        from ..files.formats import read_file

        return read_file(path, units)

    def to_dict(self) -> dict[str, Json]:
        """The content of a model file that gives the same results."""
        from ..files.json.writer import write_model

        return write_model(self)

    def case(self, name: str) -> LoadCase:
        """The load case of that name, made empty if it is new."""
        if name not in self.cases:
            self.cases[name] = LoadCase.empty(self)
        return self.cases[name]

    def add_traffic(self, traffic: Traffic) -> None:
        steps = np.diff(traffic.places(self.nodes))
        twice = np.flatnonzero(np.bincount(traffic.lane) > 1)
        if len(twice) or not steps.all():
            joints = twice if len(twice) else traffic.lane[1:][steps == 0]
            raise ModelError(tr("the lane passes {joints} twice.").format(joints=self.name_joints(joints)), joints)
        self.traffic.append(traffic)
        self.case(traffic.case)

    def bars_between(self, joints: Array) -> Array:
        """From each of the joints to the next."""
        number = {frozenset(pair): bar for bar, pair in enumerate(self.bars.tolist())}
        for pair in np.column_stack([joints[:-1], joints[1:]]):
            if frozenset(pair.tolist()) not in number:
                raise ModelError(
                    tr("no bar joins {joints}, so no wheel can run there.").format(joints=self.name_joints(pair)), pair
                )
        return np.array([number[frozenset(pair)] for pair in pairwise(joints.tolist())], int)

    def is_loaded(self, case: str) -> bool:
        return self.cases[case].has() or any(traffic.case == case for traffic in self.traffic)

    def load_vectors(self) -> tuple[Array, Array]:
        """What a support takes directly does not count."""
        joints, first = np.arange(len(self.nodes)), self.bars[:, 0]
        held, rows = np.unique(self.holds.node, return_inverse=True)
        sums = sum_by(rows, self.holds.direction[:, :, None] * self.holds.direction[:, None], len(held))
        taken = sums @ np.linalg.pinv(sums, 1e-10) if len(held) else sums
        found = [(np.tile(each.direction, (len(each.lane), 1)), each.lane) for each in self.traffic]
        for case in self.cases.values():
            force = case.force.copy()
            force[held] -= np.einsum("nij,nj->ni", taken, force[held])
            force[norm(force) <= 1e-9 * norm(case.force)] = 0
            found.append((force, joints))
            found += [(case.line, first)] if case.has("line") else []
            found += [(np.tile(case.gravity, (len(joints), 1)), joints)] if case.has("gravity") else []
            found.append((case.placed.load.reshape(-1, 3), first[case.placed.bar].repeat(2)))
            found.append((self.holds.direction * case.imposed[:, None], self.holds.node))
        return _not_zero(found)

    def moment_vectors(self) -> tuple[Array, Array]:
        joints = np.arange(len(self.nodes))
        return _not_zero([(case.moment, joints) for case in self.cases.values() if case.has("moment")])

    def combined(self, factors: Mapping[str, float]) -> LoadCase:
        total = LoadCase.empty(self)
        for name, factor in factors.items():
            total.include(self.cases[name], factor)
        return total


def _not_zero(found: list[tuple[Array, Array]]) -> tuple[Array, Array]:
    vectors, joints = map(np.concatenate, zip((np.zeros((0, 3)), np.zeros(0, int)), *found, strict=True))
    return vectors[vectors.any(axis=1)], joints[vectors.any(axis=1)]
