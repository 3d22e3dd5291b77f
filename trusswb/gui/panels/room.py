"""From 1.1 on a task panel lies over the right of the 3D view, where it would hide the joints to be picked."""

import FreeCADGui

from .. import stage
from ..overlay.camera import view_of
from ..overlay.overlay import Overlay
from ..qt import QtCore, QtWidgets


def make_room_for(form: QtWidgets.QWidget) -> None:
    """Once it has its place, move a truss that was wholly in sight out from under it, until it closes."""
    timer = QtCore.QTimer(form)  # which goes with the panel
    timer.setSingleShot(True)
    timer.timeout.connect(lambda: _make_room(form))
    timer.start(0)


def _make_room(form: QtWidgets.QWidget) -> None:
    area, overlays = FreeCADGui.getMainWindow().centralWidget(), stage.active_overlays()
    shown = [overlay for overlay in overlays if overlay.view.Visibility and len(overlay.nodes)]
    if len(shown) != 1 or (camera := shown[0].camera) is None:
        return
    edge, pixels = area.mapFromGlobal(form.mapToGlobal(QtCore.QPoint(0, 0))).x(), camera.project(shown[0].nodes)
    if area.width() / 3 < edge < pixels.real.max() and camera.sees(pixels).all():
        _move_aside(shown[0], camera.size[0] - edge, form)


def _move_aside(overlay: Overlay, covered: float, form: QtWidgets.QWidget) -> None:
    before = view_of(overlay.view.Document).getCamera()
    overlay.fit(covered)
    aside = overlay.camera

    def move_back() -> None:
        """Unless the user has chosen another view since."""
        if overlay.is_alive and overlay.camera == aside and (now := view_of(overlay.view.Document)) is not None:
            now.setCamera(before)

    form.destroyed.connect(move_back)
