"""Bars with square ends, and putting a shape in its place. Bars that are alike share one shape."""

import FreeCAD
import numpy as np
import Part

from ...design.sections import section as sections
from ...numerics.arrays import Array
from ..assembly import Assembly
from ..items.bar_set.section import picked_face
from ..references.picks import SECTION
from . import profiles


class WholeBars:
    def __init__(self, assembly: Assembly) -> None:
        self.assembly = assembly
        self._faces: dict[int, Part.Shape] = {}
        self._solids: dict[object, Part.Shape] = {}

    def face(self, index: int) -> Part.Shape:
        if index not in self._faces:
            section, bar_set = self.assembly.design.members[index].section, self.assembly.bar_sets[index]
            if bar_set is None or section.shape != sections.FACE:
                self._faces[index] = profiles.section_face(section)
            else:
                (pick,) = (each for each in self.assembly.picks(bar_set) if each.role == SECTION)
                self._faces[index] = profiles.centred(picked_face(pick, Part.getShape(pick.source)))
        return self._faces[index]

    def solid(self, bar: int, length: float) -> Part.Shape:
        """Along Z from the origin."""
        model, index = self.assembly.model, int(self.assembly.design.member_of_bar[bar])
        start, end = model.area[bar].tolist()
        if (key := (index, length, start, end)) not in self._solids:
            is_cone = bool(model.round_taper[bar])
            self._solids[key] = (
                profiles.prism(self.face(index), length)
                if start == end
                else profiles.taper(start, end, length, is_cone)
            )
        return self._solids[key]


def placed(shape: Part.Shape, axes: Array, origin: Array) -> Part.Shape:
    """It shares its geometry with the shape. `axes` are where X, Y and Z go, as rows."""
    solids = shape.Solids
    moved = solids[0] if len(solids) == 1 else Part.makeCompound(solids)
    frame = FreeCAD.Matrix(*np.column_stack([*axes, origin]).ravel().tolist(), 0, 0, 0, 1)
    moved.Placement = FreeCAD.Placement(frame).multiply(moved.Placement)
    return moved
