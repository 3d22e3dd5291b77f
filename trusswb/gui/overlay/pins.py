"""The bars and joints whose cards stay in view. They follow edits, and are saved in a view property."""

from contextlib import suppress
from typing import NamedTuple
from zlib import crc32

import numpy as np

from ...core.results.results import Results
from ...numerics.arrays import Array, norm
from .spots import Spot

MOST_PINS = 12
NEAR = 0.3  # of the median bar's length


class Pin(NamedTuple):
    spot: Spot
    joining: int  # a check sum of the bars' joints. While it holds, so do their numbers
    place: tuple[float, ...]  # of the joint, or of the middle of the bar


def _joining(results: Results) -> int:
    return crc32(results.bars.astype("<i4").tobytes())


def _places(results: Results, kind: str) -> Array:
    return results.nodes[results.bars].mean(axis=1) if kind == "bar" else results.nodes


class Pins:
    def __init__(self) -> None:
        self._pins: list[Pin] = []

    def read(self, lines: list[str]) -> None:
        self._pins = []
        for line in lines[:MOST_PINS]:
            with suppress(ValueError):
                kind, row, at, joining, x, y, z = line.split()
                spot = Spot("bar" if kind == "bar" else "joint", abs(int(row)), min(max(float(at), 0), 1))
                self._pins.append(Pin(spot, int(joining), (float(x), float(y), float(z))))

    def lines(self) -> list[str]:
        return [" ".join(map(str, (*pin.spot, pin.joining, *pin.place))) for pin in self._pins]

    def follow(self, results: Results) -> list[Spot]:
        """A pin whose bar is gone is not shown, but waits for an undo."""
        joining, found = _joining(results) if self._pins else 0, []
        for at, pin in enumerate(self._pins):
            places, row = _places(results, pin.spot.kind), pin.spot.row
            if pin.joining != joining or row >= len(places):
                row = int(norm(places - pin.place).argmin())
                if not norm(places[row] - pin.place) <= NEAR * np.median(results.length):
                    continue
            self._pins[at] = Pin(pin.spot._replace(row=row), joining, tuple(places[row].tolist()))
            found.append(self._pins[at].spot)
        return found

    def has(self, spot: Spot) -> bool:
        return any(pin.spot[:2] == spot[:2] for pin in self._pins)

    def add(self, spot: Spot, results: Results) -> None:
        self.remove(spot)
        place = tuple(_places(results, spot.kind)[spot.row].tolist())
        self._pins = [*self._pins[1 - MOST_PINS :], Pin(spot, _joining(results), place)]

    def remove(self, spot: Spot) -> None:
        self._pins = [pin for pin in self._pins if pin.spot[:2] != spot[:2]]
