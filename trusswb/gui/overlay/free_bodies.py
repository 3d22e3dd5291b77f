"""A free body as a small picture for a card."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, norm
from ...report.free_body import BAR, LOAD, FreeBody
from ...report.units import UnitSystem
from ..qt import Qt, QtCore, QtGui, colour
from .theme import Theme

MOST_FORCES, MOST_LINES = 14, 150
STUB, SHAFT, HEAD = 0.35, 2.8, 0.65  # of a cut bar's length; and in heights of text


class Arrow(NamedTuple):
    """x + iy, with y up."""

    place: complex
    side: complex  # on which it is drawn
    is_outward: bool
    text: str
    tone: str  # "tension", "compression", or the name of a colour in the theme


class Picture(NamedTuple):
    lines: tuple[tuple[complex, complex], ...]
    joints: tuple[tuple[complex, str], ...]
    arrows: tuple[Arrow, ...]


def picture_of(body: FreeBody, units: UnitSystem, pivot_name: str) -> Picture | None:
    if not body.is_plane or not 0 < len(body.forces) <= MOST_FORCES or len(body.bars) > MOST_LINES:
        return None
    flat, vectors = body.axes[0] + 1j * body.axes[1], np.array([each.vector for each in body.forces])
    places, scale, is_lone = body.nodes @ flat, units.scale("force", vectors), body.pivot < 0
    inner, outer = places[body.cut.T]
    ends, ways = inner + (outer - inner) * STUB * (not is_lone), (outer - inner) / np.abs(outer - inner)
    middle, arrows = places[[*body.bars.ravel(), *body.cut[:, 0]]].mean(), list[Arrow]()
    for at, (force, vector, size) in enumerate(zip(body.forces, vectors @ flat, norm(vectors), strict=True)):
        text = scale.number(size) if scale.number(size).strip("0.,") else "0"
        if force.kind == BAR:
            pulls = (vector * ways[at].conjugate()).real >= 0
            side = ways[at] if text == "0" else vector / abs(vector) * (1 if pulls else -1)
            arrows.append(
                Arrow(
                    ends[at], side, bool(pulls), text, "faint" if text == "0" else "tension" if pulls else "compression"
                )
            )
        elif text != "0" and abs(vector):
            place, way = places[force.joint], vector / abs(vector)
            taken = [each.side for each in arrows if each.place == place] + [middle - place] * bool(middle != place)
            crowd = [
                max(((sense * way * each.conjugate()).real / abs(each) for each in taken), default=0)
                for sense in (1, -1)
            ]
            is_outward = bool(crowd[0] < crowd[1])
            arrows.append(
                Arrow(
                    place, way if is_outward else -way, is_outward, text, "load" if force.kind == LOAD else "reaction"
                )
            )
    lines = [*map(tuple, places[body.bars].tolist()), *zip(inner.tolist(), ends.tolist(), strict=True)]
    joints = {complex(each): "" for each in places[[*body.bars.ravel(), *body.cut[:, 0]]]}
    joints |= {} if is_lone else {complex(places[body.pivot]): pivot_name}
    return Picture(tuple(lines), tuple(joints.items()), tuple(arrows))


@lru_cache(32)
def paint_picture(picture: Picture, theme: Theme, size: int, width: int) -> Array:
    """`size` is that of its text, in device pixels."""
    points = np.array([place for place, _ in picture.joints] + [each.place for each in picture.arrows])
    extent, margin = complex(np.ptp(points.real), np.ptp(points.imag)), (SHAFT + 2) * size
    zoom = min((width - 2 * margin - 2 * size) / max(extent.real, 1e-9), 8 * size / max(extent.imag, 1e-9))
    centre = complex(points.real.min(), points.imag.min()) + extent / 2
    tips = [(each.place - centre) * zoom + each.side * margin for each in picture.arrows]
    heights = np.concatenate([np.imag(tips), *((points - centre).imag * zoom + side * size for side in (1, -1))])
    image = QtGui.QImage(width, round(np.ptp(heights)), QtGui.QImage.Format_RGBA8888)
    image.fill(colour(theme.paper))
    painter, font = QtGui.QPainter(image), QtGui.QFont()
    font.setPixelSize(size)
    painter.setFont(font)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)

    def at(place: complex, shift: complex = 0j) -> QtCore.QPointF:
        pixel = (place - centre) * zoom + shift * size
        return QtCore.QPointF(width / 2 + pixel.real, heights.max() - pixel.imag)

    def write(place: complex, side: complex, reach: float, text: str) -> None:
        wide = painter.fontMetrics().horizontalAdvance(text) / size / 2
        middle = at(place, side * reach + complex(side.real * wide, side.imag * 0.6))
        painter.drawText(QtCore.QRectF(middle.x() - 60, middle.y() - 20, 120, 40), int(Qt.AlignCenter), text)

    painter.setPen(QtGui.QPen(colour(theme.faint), size / 7))
    for start, end in picture.lines:
        painter.drawLine(at(start), at(end))
    for place, side, is_outward, text, tone in picture.arrows:
        ink = colour({"tension": theme.signed[-1], "compression": theme.signed[0]}.get(tone) or getattr(theme, tone))
        tail, tip = (0.4 * side, SHAFT * side) if is_outward else (SHAFT * side, 0.4 * side)
        back = (tail - tip) / abs(tail - tip) * HEAD
        painter.setPen(QtGui.QPen(ink, size / 7))
        painter.setBrush(ink)
        painter.drawLine(at(place, tail), at(place, tip + back))
        if text != "0":
            painter.drawPolygon(QtGui.QPolygonF([at(place, tip + back * each) for each in (0, 1 + 0.35j, 1 - 0.35j)]))
        write(place, side, SHAFT + 0.25, text)
    painter.setPen(QtGui.QPen(colour(theme.ink), size / 10))
    painter.setBrush(colour(theme.paper))
    for place, name in picture.joints:
        painter.drawEllipse(at(place), size / 4, size / 4)
        write(place, 0.7 - 0.7j, 0.5, name)
    painter.end()
    return np.frombuffer(bytes(image.constBits()), np.uint32).reshape(image.height(), width)[::-1].copy()
