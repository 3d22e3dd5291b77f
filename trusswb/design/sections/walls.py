"""The flat walls of a section, for local buckling."""

from typing import NamedTuple

from .section import ANGLE, CHANNEL, I_SECTION, RECTANGULAR_TUBE, SINGLE, TEE, Section


class Wall(NamedTuple):
    kind: str  # "web", "box", "outstand", "stem" or "leg". The first two are held on both edges
    width: float  # clear of radii, as EN 1993-1-1 table 5.2 measures
    full_width: float  # as AISC 360 table B4.1 does
    thickness: float
    number: int
    is_upright: bool  # it runs along the height
    arm: float = 0.0  # from the centroid to where it loses area, if that shifts the centroid

    @property
    def is_internal(self) -> bool:
        return self.kind in ("web", "box")


def walls_of(section: Section) -> list[Wall]:
    if section.shape in SINGLE:
        return [wall._replace(number=2 * wall.number, arm=0.0) for wall in walls_of(section.single)]
    h, b, t, flange, radius = section.height, section.width, section.wall, section.flange_thickness, section.root_radius
    if section.shape == RECTANGULAR_TUBE:
        return [Wall("box", side - 3 * t, side - 3 * t, t, 2, upright) for side, upright in ((h, True), (b, False))]
    if section.shape == ANGLE:
        return [Wall("leg", side, side, t, 1, upright) for side, upright in ((h, True), (b, False))]
    if section.shape not in (I_SECTION, CHANNEL, TEE):
        return []
    clear, half, (x, y) = h - 2 * (flange + radius), (b - t) / 2 - radius, section.figures.centroid
    if section.shape == CHANNEL:
        return [
            Wall("web", clear, clear, t, 1, True, t / 2 - x),
            Wall("outstand", b - t - radius, b, flange, 2, False, b - x),
        ]
    if section.shape == TEE:
        return [
            Wall("stem", h - flange - radius, h, t, 1, True, -y),
            Wall("outstand", half, b / 2, flange, 2, False, h - y),
        ]
    return [Wall("web", clear, clear, t, 1, True), Wall("outstand", half, b / 2, flange, 4, False)]
