"""A picture as lines and words. Its y runs down the page."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...numerics.arrays import Array

INK, FAINT, RULE, WHITE = "#1c232b", "#5b6672", "#c9d0d8", "#ffffff"
LEFT, MIDDLE, RIGHT = 0.0, 0.5, 1.0
NARROW, WIDE = set(" .,:;'|!()[]/ijlftrI·-"), set("mwMW%@=+−×→")


class Stroke(NamedTuple):
    points: Array  # (k, 2)
    colour: str
    width: float
    fill: str = ""  # which also closes it
    is_dashed: bool = False


class Words(NamedTuple):
    x: float
    y: float  # of the base line
    text: str
    size: float
    anchor: float = LEFT
    colour: str = INK
    is_bold: bool = False
    angle: float = 0.0  # in degrees, anticlockwise


def text_width(text: str, size: float, is_bold: bool = False) -> float:
    """A little more than the widest of the usual fonts needs."""
    ems = sum(
        0.38 if letter in NARROW else 0.95 if letter in WIDE else 0.72 if letter.isupper() else 0.64 for letter in text
    )
    return size * ems * (1.12 if is_bold else 1)


def wrapped(text: str, width: float, size: float, is_bold: bool = False) -> list[str]:
    lines = [""]
    for word in text.split():
        while text_width(word, size, is_bold) > width + 1e-9 and len(word) > 1:
            count = max(min(int(width / text_width("M", size, is_bold)), len(word) - 1), 1)
            lines, word = [*filter(None, lines), word[:count], ""], word[count:]
        longer = f"{lines[-1]} {word}".strip()
        lines[-1:] = [longer] if text_width(longer, size, is_bold) <= width + 1e-9 else [lines[-1], word]
    return lines


@dataclass
class Sheet:
    width: float
    height: float
    items: list[Stroke | Words] = field(default_factory=list)

    def line(self, points: ArrayLike, colour: str = INK, width: float = 1.0, is_dashed: bool = False) -> None:
        self.items.append(Stroke(np.asarray(points, float), colour, width, "", is_dashed))

    def shape(self, points: ArrayLike, fill: str, colour: str = INK, width: float = 1.0) -> None:
        self.items.append(Stroke(np.asarray(points, float), colour, width, fill))

    def box(
        self, x: float, y: float, across: float, down: float, fill: str, colour: str = "", width: float = 0
    ) -> None:
        self.shape([[x, y], [x + across, y], [x + across, y + down], [x, y + down]], fill, colour, width)

    def disc(self, centre: ArrayLike, radius: float, fill: str = WHITE, colour: str = INK, width: float = 1.0) -> None:
        angles = np.linspace(0, 2 * np.pi, 20, endpoint=False)
        self.shape(np.add(centre, radius * np.column_stack([np.cos(angles), np.sin(angles)])), fill, colour, width)

    def arrow(self, tail: Array, tip: Array, colour: str, width: float, head: float) -> None:
        back = (tail - tip) / np.hypot(*(tail - tip)) * head
        side = 0.36 * back[::-1] * [1, -1]
        self.line([tail, tip + back], colour, width)
        self.shape([tip, tip + back + side, tip + back - side], colour, "", 0)

    def write(self, words: Words) -> None:
        self.items.append(words)

    def place(self, other: Sheet, x: float, y: float, scale: float = 1.0) -> None:
        for item in other.items:
            if isinstance(item, Stroke):
                self.items.append(item._replace(points=scale * item.points + [x, y], width=scale * item.width))
            else:
                self.items.append(item._replace(x=x + scale * item.x, y=y + scale * item.y, size=scale * item.size))
