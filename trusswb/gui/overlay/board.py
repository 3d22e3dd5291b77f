"""The cards and the legend of one truss, each in its place on the screen."""

from __future__ import annotations

from ...numerics.arrays import Array
from . import glyphs
from .canvas import Canvas, Place
from .cards import Card, Link
from .colouring import Legend
from .framing import AXIS_CROSS, MARGIN, Box, Covered, box_at, box_beside, hosts_boxes
from .nodes import Picture
from .painting import PADDING, Look, paint_card, paint_legend, targets_of
from .scene import Scene
from .summary import WIDTH

USUAL_CARD, USUAL_LEGEND = 17, 6.5  # heights of text


class Board:
    def __init__(self, scene: Scene) -> None:
        self.scene, self.free, self.view_size = scene, Box(0, 0, 1, 1), (1, 1)
        self.covered, self.has_table = Covered(), False
        self.boxes: dict[Picture, Box] = {}

    def _put(self, picture: Picture, corner: complex) -> Box:
        picture.place(round(corner.real), round(corner.imag), self.view_size)
        self.boxes[picture] = box_at(corner, picture.size)
        return self.boxes[picture]

    def arrange(self, card: Card | None, legend: Legend | None, sets: Card | None, look: Look, left: float) -> None:
        """In a column on the left. What finds no room there stands beside it, at the bottom."""
        scene, free, self.boxes = self.scene, self.free, {}
        left, right, top = free.left + left + MARGIN, free.right - left - AXIS_CROSS - MARGIN, free.top - MARGIN
        scene.summary.set(card and (card, look), paint_card)
        scene.legend.set(legend and (legend, look), paint_legend)
        scene.bar_sets.set(sets and (sets, look), paint_card)
        if card:
            top = self._put(scene.summary, complex(left, top - scene.summary.size[1])).bottom - MARGIN
        for picture in (each for each in (scene.legend, scene.bar_sets) if each.content):
            if free.bottom + MARGIN + picture.size[1] > top:
                beside = left + scene.summary.size[0] + MARGIN
                if picture is scene.legend and not scene.bar_sets.content:  # the middle is for the truss
                    beside = max(beside, right - picture.size[0])
                left, top = beside, free.top
            left = self._put(picture, complex(left, free.bottom + MARGIN)).right + MARGIN
            top = top if left < self.boxes.get(scene.summary, free).right else free.top

    @property
    def room(self) -> tuple[Box, Covered, bool]:
        """When this changes, the truss is fitted again."""
        return self.free, self.covered, self.has_table

    def usual_boxes(self, look: Look) -> list[Box]:
        """With room for the card and the legend that come with the first load."""
        free, size = self.free, look.text_size
        right = free.left + MARGIN + WIDTH * size + 2 * PADDING
        fixed = (self.scene.summary, self.scene.legend, self.scene.bar_sets)
        return [
            Box(free.left, free.top - MARGIN - USUAL_CARD * size, right, free.top),
            Box(free.left, free.bottom, right, free.bottom + MARGIN + USUAL_LEGEND * size),
            *(box for picture, box in self.boxes.items() if picture in fixed),
            *hosts_boxes(free, self.covered),
        ]

    def beside(self, picture: Picture, place: Place, avoided: Array) -> Box:
        taken = [box for other, box in self.boxes.items() if other is not picture] + hosts_boxes(
            self.free, self.covered
        )
        box = box_beside(place.pixel, picture.size, self.free, taken, avoided)
        return self._put(picture, complex(box.left, box.bottom))

    def pin(self, canvas: Canvas, cards: list[tuple[Place, Card]], look: Look, avoided: Array) -> None:
        """Each with a leader to its place."""
        for picture, (place, card) in zip(self.scene.pinned(len(cards)), cards, strict=True):
            picture.set((card, look), paint_card)
            leader = self.beside(picture, place, avoided).nearest(place.pixel) - place.pixel
            canvas.stamp(glyphs.leader(abs(leader)), place, leader / (abs(leader) or 1), look.theme.link)

    def reserve(self, canvas: Canvas) -> None:
        for box in self.boxes.values():
            canvas.reserve(box.left, box.bottom, box.right - box.left, box.top - box.bottom, anyway=True)

    def covers(self, pixel: complex) -> bool:
        return any(box.holds(pixel) for picture, box in self.boxes.items() if picture is not self.scene.tip)

    def links(self) -> list[tuple[Box, Link]]:
        return [
            (Box(box.left + each.left, box.top - each.bottom, box.left + each.right, box.top - each.top), each.link)
            for picture, box in self.boxes.items()
            if picture not in (self.scene.legend, self.scene.tip)
            for each in targets_of(picture.content)
        ]
