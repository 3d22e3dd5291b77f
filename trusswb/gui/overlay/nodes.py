"""Coin nodes that are filled from numpy arrays."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from pivy import coin

from ...document.host.types import Value
from ...numerics.arrays import Array
from .theme import Colour

SOLID, DASHED, DOTTED = 0xFFFF, 0x0FFF, 0x3333


def group(*children: coin.SoNode, kind: type[coin.SoNode] = coin.SoSeparator, name: str = "") -> coin.SoGroup:
    node = kind()
    if name:
        node.setName(name)
    for child in children:
        node.addChild(child)
    return node


def node(kind: type[coin.SoNode], **fields: object) -> coin.SoNode:
    made = kind()
    for name, value in fields.items():
        getattr(made, name).setValue(value)
    return made


def pack(colours: ArrayLike) -> Array:
    """As Coin's 0xRRGGBBAA."""
    return (255 * np.asarray(colours) + 0.5).astype(np.int64) @ [1 << 24, 1 << 16, 1 << 8] + 255


@lru_cache
def pack_one(colour: Colour) -> int:
    return int(pack(colour))


class Field:
    """One value that is written only when it changes. Looking a field up through pivy is slow, so it is kept."""

    def __init__(self, field: coin.SoField) -> None:
        self.field, self.value = field, tuple[object, ...]()

    def set(self, *value: Value) -> None:
        if value != self.value:
            self.field.setValue(*value)
            self.value = value


class Values:
    """A field of many values that is written only when they change."""

    def __init__(self, field: coin.SoField) -> None:
        self.field, self.values = field, np.zeros(0)

    def set(self, values: Array) -> None:
        if len(values) != len(self.values):
            self.field.setNum(len(values))
        if values.tobytes() != self.values.tobytes():
            self.field.setValues(0, len(values), values.tolist())
        self.values = values


class Shapes:
    """Separate lines or triangles, with a colour at each corner."""

    def __init__(
        self, name: str, corners: int, width: float = 1, pattern: int = SOLID, casing: Colour | None = None
    ) -> None:
        self.corners, self.width = corners, width
        coordinates, colours = coin.SoCoordinate3(), coin.SoPackedColor()
        self.shape = coin.SoLineSet() if corners == 2 else coin.SoFaceSet()
        self.points, self.colours = Values(coordinates.point), Values(colours.orderedRGBA)
        self.counts = Values(self.shape.numVertices)
        self.styles = [node(coin.SoDrawStyle), node(coin.SoDrawStyle, linePattern=pattern)]
        self.depths = [coin.SoDepthBuffer(), coin.SoDepthBuffer()]
        edge = node(coin.SoPackedColor, orderedRGBA=pack_one(casing or (0, 0, 0)))
        self.casing = group(group(self.depths[0], self.styles[0], edge, self.shape), kind=coin.SoSwitch)
        binding = node(coin.SoMaterialBinding, value=coin.SoMaterialBinding.PER_VERTEX)
        inner = [self.casing, self.depths[1]] if casing else []
        self.root = group(
            group(coordinates, *inner, self.styles[1], binding, colours, self.shape, name=name), kind=coin.SoSwitch
        )
        self._shown = Field(self.root.whichChild)
        self._style: tuple[object, ...] = ()

    def set(self, points: Array, colours: Array | int) -> None:
        """The corners of one shape after another, with a packed colour for each or one for all."""
        self._shown.set(0 if len(points) else -1)
        if len(points):
            points = points.reshape(-1, 3)
            self.points.set(points)
            self.colours.set(np.full(len(points), colours) if isinstance(colours, int) else colours.ravel())
            if len(self.counts.values) * self.corners != len(points):
                self.counts.set(np.full(len(points) // self.corners, self.corners))

    def clear(self) -> None:
        self._shown.set(-1)

    def style(self, ratio: float, width: float | None = None, cased: bool = True, behind: bool = False) -> None:
        """A slightly shifted depth range puts the lines clear in front of the drawing's own, or behind them."""
        if self._style == (ratio, width, cased, behind):
            return
        self._style = ratio, width, cased, behind
        for style, depth, extra, step in zip(self.styles, self.depths, (2, 0), (1, 2), strict=True):
            style.lineWidth.setValue(ratio * ((width or self.width) + extra))
            depth.range.setValue(*((0.03 - 0.01 * step, 1) if behind else (0, 1 - 0.002 * step)))
        self.casing.whichChild.setValue(0 if cased else -1)


class Label(NamedTuple):
    text: str
    pixels: Array


class Labels:
    """A pool of screen-sized labels. They are images, since Coin's own text depends on how it was built."""

    def __init__(self) -> None:
        self.root = group(name="TrussLabels")
        self.slots: list[tuple[coin.SoField, Field, coin.SoField]] = []
        self.shown: list[Label] = []

    def set(self, points: list[list[float]], labels: list[Label]) -> None:
        while len(self.slots) < len(labels):
            move = coin.SoTranslation()
            image = node(coin.SoImage, horAlignment=coin.SoImage.CENTER, vertAlignment=coin.SoImage.HALF)
            switch = group(group(move, image), kind=coin.SoSwitch)
            self.root.addChild(switch)
            self.slots.append((switch.whichChild, Field(move.translation), image.image))
        self.root.enableNotify(False)  # one redraw for all
        for at, (point, label) in enumerate(zip(points, labels, strict=True)):
            switch, move, image = self.slots[at]
            move.set(*point)
            if at >= len(self.shown):
                switch.setValue(0)
            if at >= len(self.shown) or self.shown[at].pixels is not label.pixels:
                _set_image(image, label.pixels)
        for switch, _, _ in self.slots[len(labels) : len(self.shown)]:
            switch.setValue(-1)
        self.root.enableNotify(True)
        self.root.touch()
        self.shown = labels


_size = lru_cache(1024)(coin.SbVec2s)


def _set_image(field: coin.SoField, pixels: Array) -> None:
    field.setValue(_size(pixels.shape[1], pixels.shape[0]), 4, pixels.tobytes())


class Picture:
    """An image at a place on the screen. It belongs under a camera that spans −1 to 1."""

    def __init__(self, name: str) -> None:
        self.move, self.image = coin.SoTranslation(), coin.SoImage()
        self.root = group(group(self.move, self.image, name=name), kind=coin.SoSwitch)
        self._shown, self._pixels = Field(self.root.whichChild), self.image.image
        self._place = Field(self.move.translation)
        self.content: Any = None
        self.size = (0.0, 0.0)
        self._painted: Any = None

    def set(self, content: Any, paint: Any = None) -> None:
        """`paint(content)` gives its pixels, and is called only for new content: a thing and the look that it has."""
        self.content = content
        self._shown.set(-1 if content is None else 0)
        if content is not None and content != self._painted:
            pixels, ratio = paint(content), content[1].ratio
            self.size = pixels.shape[1] / ratio, pixels.shape[0] / ratio
            _set_image(self._pixels, pixels)
            self._painted = content

    def place(self, x: float, y: float, view_size: tuple[int, int]) -> None:
        """Its bottom left corner."""
        self._place.set(float(2 * x / view_size[0] - 1), float(2 * y / view_size[1] - 1), 0)
