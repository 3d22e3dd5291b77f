"""The nodes, elements and sets of a deck, under the deck's own numbers."""

from functools import cached_property
from itertools import pairwise

import numpy as np

from ...numerics.arrays import unit
from ...text import tr
from ..rows import Row
from .keywords import Keyword

TRUSS, BEAM, SPRING = "truss", "beam", "spring"
# The kind of each type, and its number of nodes. A third node lies in the middle.
TYPES = {f"T{space}D{count}{hybrid}": (TRUSS, count) for space in (2, 3) for count in (2, 3) for hybrid in ("", "H")}
TYPES |= {
    f"B{space}{order}{kind}": (BEAM, 3 if order == 2 else 2)
    for space in (2, 3)
    for order in (1, 2, 3)
    for kind in ("", "H", "R")
}
TYPES["SPRING1"] = SPRING, 1


class Mesh:
    """As in CalculiX and Abaqus, all sets are complete before anything uses one."""

    def __init__(self, keywords: list[Keyword]) -> None:
        self.nodes: dict[int, list[float]] = {}
        self.elements: dict[int, list[int]] = {}
        self.kinds: dict[int, str] = {}  # these two are of the elements
        self.rows: dict[int, Row] = {}
        self.sets: dict[tuple[str, bool, str], dict[int, None]] = {}  # by kind, whether of the part, and name
        # Abaqus has no beams with reduced integration.
        self.is_for_calculix = any(each.options.get("TYPE") in ("B31R", "B32R") for each in keywords)
        for name, add in (
            ("NODE", self._add_nodes),
            ("ELEMENT", self._add_elements),
            ("NSET", self._add_set),
            ("ELSET", self._add_set),
        ):
            for keyword in (each for each in keywords if each.name == name):
                add(keyword)

    @cached_property
    def has_chain(self) -> bool:
        """Whether two truss elements in line, and no others, meet at some node."""
        ways: dict[int, list[list[float]]] = {}
        for nodes in (nodes for number, nodes in self.elements.items() if self.kinds[number] == TRUSS):
            for first, second in pairwise(nodes):
                ways.setdefault(first, []).append(np.subtract(self.nodes[second], self.nodes[first]).tolist())
                ways.setdefault(second, []).append(np.subtract(self.nodes[first], self.nodes[second]).tolist())
        pairs = unit(np.reshape([each for each in ways.values() if len(each) == 2], (-1, 3))).reshape(-1, 2, 3)
        return bool((np.abs(pairs.sum(axis=1)).max(axis=1) < 0.01).any())

    def _add_nodes(self, keyword: Keyword) -> None:
        for row in keyword.rows:
            self.nodes[self._new(keyword, row, "NSET")] = [row.number(at, 0.0) for at in (1, 2, 3)]

    def _add_elements(self, keyword: Keyword) -> None:
        if keyword.option("TYPE") not in TYPES:
            message = tr("elements of type {name} are not bars. Trusses, beams and SPRING1 are read.")
            raise keyword.line.error(message.format(name=keyword.option("TYPE")))
        kind, count = TYPES[keyword.option("TYPE")]
        for row in keyword.rows:
            if any(row.cells[count + 1 :]):
                raise row.error(tr("this element has too many nodes."))
            number = self._new(keyword, row, "ELSET")
            nodes = [self.named("NSET", str(row.whole(1 + at)), row)[0] for at in range(count)]
            self.elements[number], self.kinds[number], self.rows[number] = nodes, kind, row
            steps = np.diff([self.nodes[node] for node in nodes], axis=0)
            if not steps.any(axis=1).all():
                raise row.error(tr("this element has no length."))
            if count == 3 and not (steps[0] @ steps[1]) ** 2 * np.sign(steps[0] @ steps[1]) > (1 - 1e-6) * np.prod(
                (steps**2).sum(axis=1)
            ):
                raise row.error(tr("this element is curved, and bars are straight."))

    def _new(self, keyword: Keyword, row: Row, kind: str) -> int:
        if (number := row.whole(0)) in self._known(kind):
            raise row.error(tr("the number {number} is used twice.").format(number=number))
        if kind in keyword.options:
            self.sets.setdefault((kind, keyword.is_in_part, keyword.options[kind]), {})[number] = None
        return number

    def _known(self, kind: str) -> dict[int, list[float]] | dict[int, list[int]]:
        return self.nodes if kind == "NSET" else self.elements

    def _add_set(self, keyword: Keyword) -> None:
        kind, found = keyword.name, dict[int, None]()
        for row in keyword.rows:
            if "GENERATE" in keyword.options:
                span = range(row.whole(0), row.whole(1) + 1, max(row.whole(2, 1), 1))
                known = self._known(kind)
                numbers = span if span.stop - span.start < len(known) else known
                found |= dict.fromkeys(number for number in numbers if number in span and number in known)
            else:
                for cell in filter(None, row.cells):
                    found |= dict.fromkeys(
                        self.named(kind, cell, row, keyword.is_in_part or "INSTANCE" in keyword.options)
                    )
        self.sets.setdefault((kind, keyword.is_in_part, keyword.option(kind)), {}).update(found)

    def named(self, kind: str, name: str, row: Row, is_in_part: bool = False) -> list[int]:
        """The members of a set, or one number. After the name of the instance, either is the part's."""
        name = "".join(name.split()).upper().replace('"', "")
        last = name.rpartition(".")[2]
        for key in ((kind, is_in_part, name), (kind, True, last), (kind, False, last)):
            if key in self.sets:
                return list(self.sets[key])
        if last.isdecimal() and len(last) < 20 and int(last) in self._known(kind):
            return [int(last)]
        words = (
            tr('there is no node or node set "{name:.40}".')
            if kind == "NSET"
            else tr('there is no element or element set "{name:.40}".')
        )
        raise row.error(words.format(name=name))

    def set_of(self, keyword: Keyword, kind: str) -> list[int]:
        """That the keyword names in its option."""
        return self.named(kind, keyword.option(kind), keyword.line, keyword.is_in_part)
