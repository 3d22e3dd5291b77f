"""Keeping the truss in the part of the 3D view that nothing covers.

From 1.1 on, task panels lie over the view. And the dock of results takes from its height in every version.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import FreeCADGui
import numpy as np

from .overlay.camera import Camera, view_of
from .overlay.canvas import Canvas
from .overlay.framing import Box, Covered, largest_fit
from .overlay.overlay import Overlay
from .qt import QtCore, QtWidgets

TITLE_BAR, TITLE_WORD = 24, 60  # pixels. Its word stands a little left of its middle


class _Fitted(NamedTuple):
    camera: Camera
    earlier: tuple[object, str] | None  # the room and the camera that the user had before it was moved aside


_fitted: WeakKeyDictionary[Overlay, _Fitted] = WeakKeyDictionary()


class Panels:
    """Looking for the docks is slow, so that is done only when the window's state has changed."""

    def __init__(self) -> None:
        self._window, self._state = FreeCADGui.getMainWindow(), tuple[object, ...]()
        self._docks: list[QtWidgets.QDockWidget] = []

    def covered(self) -> Covered:
        area, has_task = self._window.centralWidget(), bool(FreeCADGui.Control.activeDialog())
        if (state := (has_task, area.width(), area.height())) != self._state:
            self._state, self._docks = state, self._window.findChildren(QtWidgets.QDockWidget)
        left, right, title = 0.0, 0.0, None
        try:
            for dock in self._docks:
                if dock.isVisible() and not dock.isFloating():
                    box = QtCore.QRect(area.mapFromGlobal(dock.mapToGlobal(QtCore.QPoint(0, 0))), dock.size())
                    box = box.intersected(area.rect())
                    if not 20 < box.width() < area.width() / 2:
                        continue
                    if dock.objectName() == "Tasks" and not has_task:
                        title = box.width() / 2 + TITLE_WORD, box.top() - TITLE_BAR, box.top() + TITLE_BAR / 2
                    elif box.center().x() < area.width() / 2:
                        left = max(left, box.right())
                    else:
                        right = max(right, area.width() - box.left())
        except RuntimeError:  # a dock was deleted
            self._state = ()
        return Covered(left, right, title)


def fit(overlay: Overlay) -> None:
    """Zoom to the truss with its symbols and labels, clear of the cards and of FreeCAD's own things."""
    overlay.refresh()
    camera, board = overlay.camera, overlay.board
    if camera is None or camera.perspective or not len(overlay.nodes):
        return
    own = np.vstack([overlay.nodes[:: len(overlay.nodes) // 2000 + 1], overlay.bar_points()])
    points, shifts = own, np.zeros(len(own), complex)
    if overlay.colouring is None:  # room for the supports and loads that are to come
        points, shifts = np.tile(own, (3, 1)), np.array([0, -110j, 85j]).repeat(len(own))
    for turn in range(3):
        places = points @ (camera.axes[0] + 1j * camera.axes[1])
        zoom, origin = largest_fit(places, shifts, board.free, board.usual_boxes(overlay.look))
        camera = _aimed(camera, zoom, origin)
        if turn < 2:
            overlay.draw_symbols(canvas := Canvas(camera, overlay.theme, overlay.look.text_size))
            points, shifts = map(np.concatenate, zip((points, shifts), canvas.footprint(), strict=True))
    node = view_of(overlay.view.Document).getCameraNode()
    node.position.setValue(*np.array(camera.position) / overlay.scale)
    node.height.setValue(camera.height / overlay.scale)
    overlay.refresh()
    assert overlay.camera is not None
    _fitted[overlay] = _Fitted(overlay.camera, None)


def _aimed(camera: Camera, zoom: float, origin: complex) -> Camera:
    middle = (complex(*camera.size) / 2 - origin) / zoom
    position = np.array([middle.real, middle.imag, camera.axes[2] @ camera.position]) @ camera.axes
    return replace(camera, position=tuple(position.tolist()), height=min(camera.size) / zoom)


def follow_room(overlay: Overlay, before: Camera, room_before: tuple[Box, Covered, bool]) -> None:
    """When the room has changed: fit the truss again, unless the user has chosen a view that is still good."""
    camera, room, fitted = overlay.camera, overlay.board.room, _fitted.get(overlay)
    if camera is None or room == room_before or overlay.behind_sketch or not len(overlay.nodes):
        return
    is_ours, view = fitted is not None and _is_same_view(fitted.camera, camera), view_of(overlay.view.Document)
    earlier = fitted.earlier if fitted and is_ours else None
    if earlier and earlier[0] == room:
        view.setCamera(earlier[1])
        del _fitted[overlay]
        return
    was_whole, is_whole = (
        room_before[0].holds(before.project(overlay.nodes)),
        room[0].holds(camera.project(overlay.nodes)),
    )
    if is_ours or (was_whole.all() and not is_whole.all()):
        earlier = earlier if is_ours else (room_before, view.getCamera())
        fit(overlay)
        if overlay in _fitted:
            _fitted[overlay] = _fitted[overlay]._replace(earlier=earlier)


def _is_same_view(one: Camera, other: Camera) -> bool:
    return bool(
        np.allclose([*one.position, *one.rotation, one.height], [*other.position, *other.rotation, other.height])
    )
