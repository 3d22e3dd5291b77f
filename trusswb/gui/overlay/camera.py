"""Between the world and the pixels of a 3D view. On the screen, x + iy counts from the bottom left corner."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from math import hypot, tan
from typing import Any

import FreeCAD
import FreeCADGui
import numpy as np
from pivy import coin

from ...document.references.sources import matrix_of
from ...numerics.arrays import Array

UP = 1j


@dataclass(frozen=True)
class Camera:
    position: tuple[float, ...]
    rotation: tuple[float, ...]
    height: float  # of the view in mm; in perspective, at a distance of 1
    perspective: bool
    size: tuple[int, int]
    ratio: float  # device pixels for each of ours

    @classmethod
    def of(cls, view: FreeCADGui.View3DInventor, scale: float = 1.0) -> Camera:
        node = view.getCameraNode()
        perspective = view.getCameraType() == "Perspective"
        height = 2 * tan(node.heightAngle.getValue() / 2) if perspective else scale * node.height.getValue()
        ratio = FreeCADGui.getMainWindow().devicePixelRatioF()
        pixels = view.getViewer().getSoRenderManager().getViewportRegion().getViewportSizePixels()
        size = max(round(pixels[0] / ratio), 1), max(round(pixels[1] / ratio), 1)  # getValue() fails in some pivys
        return cls(
            tuple(scale * part for part in node.position.getValue().getValue()),
            node.orientation.getValue().getValue(),
            height,
            perspective,
            size,
            ratio,
        )

    @cached_property
    def axes(self) -> Array:
        """Right, up, and towards the eye."""
        return matrix_of(FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Rotation(*self.rotation)))[:3, :3].T

    @cached_property
    def _right_and_up(self) -> Array:
        return self.axes[0] + 1j * self.axes[1]

    @cached_property
    def _screen_axes(self) -> list[complex]:
        return list(self._right_and_up.tolist())

    def _pixel_size(self, points: Array) -> Any:
        depth = np.maximum((self.position - points) @ self.axes[2], 1e-9) if self.perspective else 1.0
        return depth * max(self.height, 1e-12) / min(self.size)

    def project(self, points: Array) -> Array:
        return (points - self.position) @ self._right_and_up / self._pixel_size(points) + complex(*self.size) / 2

    def shifted(self, points: Array, pixels: Array) -> Array:
        """Points moved across the screen."""
        return points + (pixels * self._pixel_size(points)).astype(complex).view(float).reshape(-1, 2) @ self.axes[:2]

    def flatten(self, direction: Iterable[float]) -> complex:
        (x, y, z), (to_x, to_y, to_z) = direction, self._screen_axes
        return complex(x * to_x + y * to_y + z * to_z)

    def heading(self, direction: Iterable[float]) -> complex:
        """Of length one; down for a direction that points at the eye."""
        flat = self.flatten(direction)
        return flat / abs(flat) if abs(flat) > 0.05 * hypot(*direction) else -UP

    def sees(self, pixels: Any, margin: float = 0) -> Any:
        """For one pixel or an array of them."""
        x, y, (width, height) = pixels.real, pixels.imag, self.size
        return (x > -margin) & (y > -margin) & (x < width + margin) & (y < height + margin)


def view_of(gui_document: FreeCADGui.Document) -> FreeCADGui.View3DInventor:
    view = gui_document.ActiveView
    return (
        view if hasattr(view, "getCameraNode") else next(iter(gui_document.mdiViewsOfType("Gui::View3DInventor")), None)
    )


def along(vector: complex, heading: complex) -> float:
    return (vector * heading.conjugate()).real


def upper_side(heading: complex) -> complex:
    """Square to the heading: upwards, or to the right of an upright one."""
    return 1j * heading if along(1j * heading, 0.01 + 1j) > 0 else -1j * heading


class ZoomWatch:
    """Calls back as soon as the camera's height is set. A script may zoom and save a picture with no event between."""

    def __init__(self, zoomed: Callable[[], object]) -> None:
        self._sensor, self._watched = coin.SoFieldSensor(lambda *_: zoomed(), None), 0
        self._sensor.setPriority(0)

    def watch(self, view: FreeCADGui.View3DInventor) -> None:
        node = view.getCameraNode()
        if hasattr(node, "height") and (self._sensor.getAttachedField() is None or int(node.this) != self._watched):
            self._sensor.detach()
            self._sensor.attach(node.height)
            self._watched = int(node.this)
