"""The nodes, elements and sets of a deck, under the deck's own numbers."""

from ...text import tr
from ..rows import Row
from .keywords import Keyword

TRUSS_ELEMENTS, SPRING = ("T2D2", "T3D2", "T2D2H", "T3D2H"), "SPRING1"


class Mesh:
    def __init__(self) -> None:
        self.nodes: dict[int, list[float]] = {}
        self.elements: dict[int, list[int]] = {}  # a spring has one node
        self.rows: dict[int, Row] = {}  # of the elements
        self.sets: dict[str, dict[str, dict[int, None]]] = {"NSET": {}, "ELSET": {}}

    def add_nodes(self, keyword: Keyword) -> None:
        for row in keyword.rows:
            self.nodes[self._new(keyword, row, "NSET")] = [row.number(at, 0.0) for at in (1, 2, 3)]

    def add_elements(self, keyword: Keyword) -> None:
        if (kind := keyword.option("TYPE")) not in (*TRUSS_ELEMENTS, SPRING):
            raise keyword.line.error(
                tr("elements of type {name} are not bars. T2D2, T3D2 and SPRING1 are read.").format(name=kind)
            )
        count = 1 if kind == SPRING else 2
        for row in keyword.rows:
            if any(row.cells[count + 1 :]):
                raise row.error(tr("this element has too many nodes."))
            number = self._new(keyword, row, "ELSET")
            self.elements[number], self.rows[number] = [row.whole(1 + at) for at in range(count)], row

    def _new(self, keyword: Keyword, row: Row, kind: str) -> int:
        if (number := row.whole(0)) in self._known(kind):
            raise row.error(tr("the number {number} is used twice.").format(number=number))
        if kind in keyword.options:
            self.sets[kind].setdefault(keyword.options[kind], {})[number] = None
        return number

    def _known(self, kind: str) -> dict[int, list[float]] | dict[int, list[int]]:
        return self.nodes if kind == "NSET" else self.elements

    def add_set(self, keyword: Keyword) -> None:
        kind = keyword.name
        members = self.sets[kind].setdefault(keyword.option(kind), {})
        for row in keyword.rows:
            if "GENERATE" in keyword.options:
                span = range(row.whole(0), row.whole(1) + 1, max(row.whole(2, 1), 1))
                members |= dict.fromkeys(number for number in self._known(kind) if number in span)
            else:
                for cell in filter(None, row.cells):
                    members |= dict.fromkeys(self.named(kind, cell, row))

    def named(self, kind: str, name: str, row: Row) -> list[int]:
        """The members of a set, or one number. Either may follow the name of the instance."""
        name = "".join(name.split()).upper().replace('"', "")
        for each in (name, name.rpartition(".")[2]):
            if each in self.sets[kind]:
                return list(self.sets[kind][each])
            if each.isdecimal() and len(each) < 20 and int(each) in self._known(kind):
                return [int(each)]
        words = (
            tr('there is no node or node set "{name:.40}".')
            if kind == "NSET"
            else tr('there is no element or element set "{name:.40}".')
        )
        raise row.error(words.format(name=name))
