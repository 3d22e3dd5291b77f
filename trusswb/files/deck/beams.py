"""The beams of a frame in a CalculiX deck.

Each is a row of quadratic elements. Its section is the rectangle that has its EA and both its EI, so its torsion is
only roughly right. Each rotation has a node of its own, which equations tie to its joint.
"""

from collections.abc import Iterator

import numpy as np

from ...core.model import Model
from ...core.results.results import Results
from ...core.structure.unknowns import Structure
from ...numerics.arrays import Array
from ..rows import deck_row

STATIONS = np.linspace(0, 1, 17)


class Beams:
    def __init__(self, structure: Structure, model: Model) -> None:
        frame = structure.frame
        assert frame is not None
        self.structure, self.frame, self.model = structure, frame, model
        self.bars = np.flatnonzero(frame.is_held.any(axis=1))
        self.points, self.ties = list(model.nodes), list[tuple[int, int]]()
        self.node_of_group: dict[object, int] = {}
        self._has_a_pin = set(np.delete(model.bars, self.bars, axis=0).ravel().tolist())
        self.chains = [self._chain(bar) for bar in self.bars]

    def _new(self, point: Array) -> int:
        self.points.append(point)
        return len(self.points) - 1

    def _end(self, bar: int, side: int) -> int:
        """The first rotation at a joint takes the joint's own node, unless a pinned bar ends there.

        CalculiX would put a hinge into a beam that shares its node with a truss element.
        """
        joint, group = int(self.model.bars[bar, side]), int(self.frame.groups[bar, side])
        key = group if group >= 0 else (bar, side)
        if key not in self.node_of_group:
            is_taken = joint in self._has_a_pin or joint in self.node_of_group.values()
            self.node_of_group[key] = self._new(self.model.nodes[joint]) if is_taken else joint
            self.ties += [(self.node_of_group[key], joint)] * is_taken
        return self.node_of_group[key]

    def _chain(self, bar: int) -> list[int]:
        start, end = self.model.nodes[self.model.bars[bar]]
        return [self._end(bar, 0), *(self._new(start + at * (end - start)) for at in STATIONS[1:-1]), self._end(bar, 1)]

    def nodes(self) -> Iterator[str]:
        yield "*NODE"
        yield from (deck_row(at + 1, *self.points[at]) for at in range(len(self.model.nodes), len(self.points)))

    def elements(self, first: int) -> Iterator[str]:
        framing, numbers = self.model.framing, iter(range(first, 10**9))
        assert framing is not None
        for bar, chain in zip(self.bars, self.chains, strict=True):
            area, name = self.model.area[bar, 0], f"BEAM{bar + 1}"
            height, width = np.sqrt(12 * framing.principal_inertia[bar] / area)
            yield f"*ELEMENT, TYPE=B32R, ELSET={name}"
            yield from (deck_row(next(numbers), *np.add(chain[at : at + 3], 1)) for at in range(0, len(chain) - 1, 2))
            yield from (
                f"*MATERIAL, NAME={name}",
                "*ELASTIC",
                deck_row(self.model.modulus[bar, 0] * area / (height * width), 0.0),
            )
            yield from ("*DENSITY", deck_row(1e-12 * self.model.density[bar] * area / (height * width)))
            yield from (f"*BEAM SECTION, ELSET={name}, MATERIAL={name}, SECTION=RECT", deck_row(width, height))
            yield deck_row(*self.frame.principal[bar, 1])
        for node, joint in self.ties:
            for direction in (1, 2, 3):
                yield from ("*EQUATION", deck_row(2), deck_row(node + 1, direction, 1.0, joint + 1, direction, -1.0))

    def boundaries(self) -> Iterator[str]:
        assert self.model.framing is not None
        for clamp, group in zip(self.frame.clamp, self.frame.clamped, strict=True):
            direction = 4 + int(np.abs(self.model.framing.clamps.direction[clamp]).argmax())
            yield deck_row(self.node_of_group[int(group)] + 1, direction, direction)

    def forces(self, results: Results) -> Array:
        """On all nodes. The loads across each beam stand on its inner nodes, and give the same moments there."""
        forces = np.zeros((len(self.points), 3))
        forces[: len(self.model.nodes)] = results.loading.joint_loads
        for plane, moment in enumerate(results.bending.spans):
            shears = np.diff(moment.values(self.bars, STATIONS)) / (STATIONS[1] * results.length[self.bars, None])
            loads = (
                -np.diff(np.pad(shears, ((0, 0), (1, 1))))[:, :, None]
                * self.structure.section_axes[self.bars, None, plane]
            )
            nodes = np.column_stack(
                [self.model.bars[self.bars, 0], np.array(self.chains)[:, 1:-1], self.model.bars[self.bars, 1]]
            )
            np.add.at(forces, nodes, loads)
        return forces

    def moments(self, results: Results) -> Iterator[str]:
        moments = results.loading.case.moment[self.frame.joint_of_group]
        for group, axis in np.argwhere(moments):
            yield deck_row(self.node_of_group[int(group)] + 1, 4 + axis, moments[group, axis])
