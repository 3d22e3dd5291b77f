"""Which nodes of a deck are one joint, and which ends of its beams turn together there."""

from collections import Counter

import numpy as np

from ...numerics.arrays import connected_labels
from ...text import tr
from ..rows import Row
from .keywords import Keyword
from .mesh import BEAM, Mesh

UNBRACED = "An unbraced joint follows its run"  # a comment of our own writer


class Hinges:
    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self.ties: dict[tuple[int, int], tuple[Keyword, set[int]]] = {}  # the directions in which two nodes move as one
        self.released: set[tuple[int, int]] = set()  # elements, each with one of its nodes

    def read_equation(self, keyword: Keyword) -> None:
        if keyword.comment == UNBRACED:
            return
        cells = [cell for row in keyword.rows for cell in row.cells if cell]
        for start in range(0, len(cells), 7):
            row = Row(keyword.line.place, cells[start : start + 7])
            if row.whole(0) != 2 or row.whole(2) != row.whole(5) or row.number(3) != -row.number(6):
                raise self._refusal(keyword)
            self._tie(keyword, row.text(1), row.text(4), {row.whole(2)})

    def read_pins(self, keyword: Keyword) -> None:
        for row in keyword.rows:
            if row.text(0) != "PIN":
                raise self._refusal(keyword)
            self._tie(keyword, row.text(1), row.text(2), {1, 2, 3})

    def read_releases(self, keyword: Keyword) -> None:
        for row in keyword.rows:
            if row.text(1) not in ("S1", "S2") or row.text(2) not in ("ALLM", "M1-M2"):
                raise row.error(tr("an end is released in all its moments, or in none."))
            for element in self.mesh.named("ELSET", row.text(0), row, keyword.is_in_part):
                self.released.add((element, self.mesh.elements[element][0 if row.text(1) == "S1" else -1]))

    def _refusal(self, keyword: Keyword) -> Exception:
        message = tr("{name:.80} is read only as a hinge, which ties the displacements of two nodes in one place.")
        return keyword.line.error(message.format(name=keyword.line.cells[0]))

    def _tie(self, keyword: Keyword, first: str, second: str, directions: set[int]) -> None:
        nodes = [
            node for name in (first, second) for node in self.mesh.named("NSET", name, keyword.line, keyword.is_in_part)
        ]
        if len(nodes) != 2 or self.mesh.nodes[nodes[0]] != self.mesh.nodes[nodes[1]]:
            raise self._refusal(keyword)
        self.ties.setdefault((min(nodes), max(nodes)), (keyword, set()))[1].update(directions)

    def joints(self) -> dict[int, int]:
        """For each node, the number of its joint."""
        is_plane = not any(point[2] for point in self.mesh.nodes.values())
        for keyword, directions in self.ties.values():
            if directions | ({3} if is_plane else set()) != {1, 2, 3}:
                raise self._refusal(keyword)
        nodes = sorted(self.mesh.nodes)
        pairs = np.searchsorted(nodes, np.array(list(self.ties), int).reshape(-1, 2))
        number: dict[int, int] = {}
        labels = connected_labels(len(nodes), pairs).tolist()
        return {node: number.setdefault(label, len(number)) for node, label in zip(nodes, labels, strict=True)}

    def end_kinds(self, joints: dict[int, int], clamped: set[int]) -> dict[tuple[int, int], str]:
        """By element and node. Where a joint has several nodes with beams through them, those are its chords."""
        mesh = self.mesh
        ends = [
            (element, node)
            for element, nodes in mesh.elements.items()
            if mesh.kinds[element] == BEAM
            for node in (*nodes, *nodes[1:-1])
        ]
        ends = [end for end in ends if end not in self.released]
        counts, nodes_of_joint = Counter(node for _, node in ends), Counter(joints.values())
        held = {
            node for node, count in counts.items() if count > 1 or node in clamped or nodes_of_joint[joints[node]] == 1
        }
        rotations = Counter(joints[node] for node in held)
        for element, node in ends:
            if node in held and rotations[joints[node]] > 1 and counts[node] != 2:
                raise mesh.rows[element].error(
                    tr("several beams turn together on each side of a hinge here. Only chords may.")
                )
        return {
            (element, node): "rigid" if rotations[joints[node]] == 1 else "continuous"
            for element, node in ends
            if node in held
        }
