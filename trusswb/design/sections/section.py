"""Cross-sections: area, least principal second moment and perimeter from their dimensions."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import dist, inf, sqrt

from ... import measures
from ...core import ModelError
from ...text import marked, tr
from .figures import Corner, Figures, box_figures, filleted, polygon_figures, round_figures

ROUND_TUBE, ROUND_BAR, FLAT_BAR = marked("Round tube"), marked("Round bar"), marked("Flat bar")
RECTANGULAR_TUBE, I_SECTION = marked("Rectangular tube"), marked("I section")
CHANNEL, ANGLE, VALUES, FACE = marked("Channel"), marked("Angle"), marked("Values"), marked("Face")
TEE, DOUBLE_ANGLE, DOUBLE_CHANNEL = marked("Tee"), marked("Double angle"), marked("Double channel")
SINGLE = {DOUBLE_ANGLE: ANGLE, DOUBLE_CHANNEL: CHANNEL}  # of which two stand back to back
ROUND, TUBES, PLAIN = (ROUND_TUBE, ROUND_BAR), (ROUND_TUBE, RECTANGULAR_TUBE), (VALUES, FACE)
DIMENSIONS = {
    ROUND_TUBE: ("diameter", "thickness"),
    ROUND_BAR: ("diameter",),
    FLAT_BAR: ("height", "width"),
    RECTANGULAR_TUBE: ("height", "width", "thickness"),
    I_SECTION: ("height", "width", "thickness", "flange_thickness"),
    CHANNEL: ("height", "width", "thickness", "flange_thickness"),
    ANGLE: ("height", "width", "thickness"),
    VALUES: ("area",),
    FACE: ("area",),
    TEE: ("height", "width", "thickness", "flange_thickness"),
    DOUBLE_ANGLE: ("height", "width", "thickness"),
    DOUBLE_CHANNEL: ("height", "width", "thickness", "flange_thickness"),
}
COLD_FORMED, HOT_FINISHED, SHARP = marked("Cold formed"), marked("Hot finished"), marked("Sharp corners")
US_HSS = marked("US HSS, 0.93 t")
FINISHES = (COLD_FORMED, HOT_FINISHED, SHARP, US_HSS)
FARTHEST_FIBRE = 2.5  # radii of gyration, taken for a section whose shape is not known


@dataclass(frozen=True)
class Section:
    """Lengths in mm. `area`, `inertia` and `perimeter` are inputs for plain values only; 0 means unknown."""

    shape: str
    diameter: float = 0.0
    height: float = 0.0
    width: float = 0.0
    thickness: float = 0.0  # of the wall, web or leg
    flange_thickness: float = 0.0  # the mean, if the flange slopes
    flange_slope: float = 0.0
    finish: str = COLD_FORMED
    area: float = 0.0
    inertia: float = 0.0
    perimeter: float = 0.0
    name: str = ""
    root_radius: float = 0.0
    toe_radius: float = 0.0
    gap: float = 0.0  # between the backs of a pair
    upright_inertia: float = 0.0  # of plain values, where it is more than the least
    torsion: float = 0.0

    def __post_init__(self) -> None:
        if self.shape in SINGLE and self.single and self.gap >= 0:  # which checks itself
            return
        for dimension in DIMENSIONS[self.shape]:
            if not 0 < getattr(self, dimension) < inf:
                raise ModelError(
                    tr("the {dimension} must be greater than zero").format(dimension=dimension.replace("_", " "))
                )
        figures = (self.inertia, self.perimeter, self.upright_inertia, self.torsion)
        if not (all(0 <= each < inf for each in figures) and 0 <= self.flange_slope < 1):
            raise ModelError(tr("inertia, perimeter and flange slope cannot be negative"))
        h, b, t, flange = self.height, self.width, self.thickness, self.flange_thickness
        fits = {
            ROUND_TUBE: 2 * t <= self.diameter,
            RECTANGULAR_TUBE: 2 * t < min(h, b),
            ANGLE: t < min(h, b),
            **dict.fromkeys((I_SECTION, CHANNEL), t < b and 2 * flange < h),
            TEE: t < b and flange < h,
        }
        if not fits.get(self.shape, True):
            raise ModelError(tr("the walls are too thick for the size of the section"))
        if self.root_radius or self.toe_radius:
            room = {
                I_SECTION: min(b - t, h - 2 * flange) / 2,
                TEE: min((b - t) / 2, h - flange),
                CHANNEL: min(b - t, h / 2 - flange),
            }
            if not (
                0 <= self.root_radius <= room.get(self.shape, min(h, b) - t) and 0 <= self.toe_radius <= (flange or t)
            ):
                raise ModelError(tr("the root or toe radius does not fit the section"))

    @cached_property
    def properties(self) -> tuple[float, float, float]:
        """Area, least principal second moment, and outer perimeter.

        >>> [round(each, 6) for each in Section(FLAT_BAR, height=60, width=10).properties]
        [600.0, 5000.0, 140.0]
        """
        return self.figures.area, self.figures.least, self.figures.perimeter

    @cached_property
    def single(self) -> "Section":
        """One of a pair; or itself."""
        return replace(self, shape=SINGLE[self.shape], gap=0.0) if self.shape in SINGLE else self

    @cached_property
    def figures(self) -> Figures:
        h, b, t = self.height, self.width, self.wall
        if self.shape in SINGLE:
            return self._pair_figures()
        if self.shape in ROUND:
            return round_figures(self.diameter, self.diameter - 2 * t if self.shape == ROUND_TUBE else 0)
        if self.shape == RECTANGULAR_TUBE:
            return box_figures(h, b, t, *self.corner_radii())
        if self.shape in PLAIN:
            across, along = self.inertia, max(self.upright_inertia, self.inertia) if self.inertia else 0.0
            upright, sideways = (sqrt(inertia * self.area) / FARTHEST_FIBRE for inertia in (along, across))
            moduli = upright, sideways, upright, sideways
            return Figures(self.area, self.perimeter, across, along, along, across, *moduli, self.torsion)
        return self._with_torsion(polygon_figures(filleted(self.outline())))

    @property
    def wall(self) -> float:
        """The thickness that counts: AISC 360 B4.2 allows for the wall of an HSS being rolled thin."""
        return self.thickness * (0.93 if self.finish == US_HSS and self.shape in TUBES else 1)

    @property
    def thickest(self) -> float:
        solid = {ROUND_BAR: self.diameter, FLAT_BAR: min(self.height, self.width)}
        return solid.get(self.shape, max(self.thickness, self.flange_thickness))

    @property
    def radius_of_gyration(self) -> float:
        area, inertia, _ = self.properties
        return sqrt(inertia / area)

    @property
    def depth(self) -> float:
        return max(self.diameter, self.height, self.width) or sqrt(self.area)

    @property
    def label(self) -> str:
        if self.name:
            return f"2 × {self.name}" if self.shape in SINGLE else self.name
        if self.shape in (VALUES, FACE):
            return f"A = {measures.area(self.area)}"
        return f"{tr(self.shape)} {measures.sizes(getattr(self, each) for each in DIMENSIONS[self.shape])}"

    def with_area(self, area: float) -> "Section":
        """A round bar or plain values, larger or smaller but of the same form."""
        size = sqrt(area / self.properties[0])
        if self.shape == ROUND_BAR:
            return Section(ROUND_BAR, diameter=round(self.diameter * size, 10))
        moments = {name: getattr(self, name) * size**4 for name in ("inertia", "upright_inertia", "torsion")}
        return Section(VALUES, area=area, perimeter=self.perimeter * size, **moments)

    def corner_radii(self) -> tuple[float, float]:
        """Outer and inner, as EN 10210-2 and EN 10219-2 take them for calculation."""
        t = self.wall
        cold = 2 if t <= 6 else 2.5 if t <= 10 else 3
        outer, inner = {SHARP: (0, 0), HOT_FINISHED: (1.5, 1), US_HSS: (2, 1), COLD_FORMED: (cold, cold - 1)}[
            self.finish
        ]
        half = min(self.height, self.width) / 2
        return min(outer * t, half), min(inner * t, half - t)

    def outline(self) -> list[Corner]:
        """Of a flat bar or an open section, anticlockwise, with its width along x and its height along y."""
        h, b, t, flange, root_radius = self.height, self.width, self.thickness, self.flange_thickness, self.root_radius
        if self.shape == FLAT_BAR:
            return [(0, 0, 0), (b, 0, 0), (b, h, 0), (0, h, 0)]
        if self.shape == ANGLE:
            return [
                (0, 0, 0),
                (b, 0, 0),
                (b, t, self.toe_radius),
                (t, t, root_radius),
                (t, h, self.toe_radius),
                (0, h, 0),
            ]
        tip, root = (b, t) if self.shape == CHANNEL else (b / 2, t / 2)
        at_tip, at_root = (max(flange + self.flange_slope * (tip / 2 - x), 1e-6 * flange) for x in (tip, root))
        lower: list[Corner] = [(0, 0, 0), (tip, 0, 0), (tip, at_tip, self.toe_radius), (root, at_root, root_radius)]
        upper = [(x, h - y, radius) for x, y, radius in reversed(lower)]
        if self.shape == CHANNEL:
            return lower + upper
        side = ([(root, 0.0, 0.0)] if self.shape == TEE else lower[1:]) + upper[:-1]
        return side + [(-x, y, radius) for x, y, radius in reversed(side)]

    def _pair_figures(self) -> Figures:
        """As one section, which needs packing pieces every 15 least radii of gyration of one (EN 1993-1-1 6.4.4)."""
        one, is_angle = self.single.figures, self.shape == DOUBLE_ANGLE
        (x, y), arm = one.centroid, one.centroid[0] + self.gap / 2
        along, across = 2 * one.along, 2 * (one.across + one.area * arm**2)
        elastic_along, elastic_across = along / max(y, self.height - y), across / (self.width + self.gap / 2)
        return Figures(
            *(2 * one.area, 2 * one.perimeter, min(along, across), max(along, across), along, across),
            *(elastic_along, elastic_across, elastic_along if is_angle else 2 * one.plastic_along, 2 * one.area * arm),
            torsion=2 * one.torsion,
            warping=2 * one.warping,
            shear_offset=y - self.thickness / 2 if is_angle else 0.0,
            centroid=(x, y),
        )

    def _with_torsion(self, figures: Figures) -> Figures:
        """By the theory of thin walls. Fillets, which would add to it, are left out."""
        h, b, t, flange, (x, y) = self.height, self.width, self.thickness, self.flange_thickness, figures.centroid
        if self.shape == FLAT_BAR:
            long, short = max(h, b), min(h, b)
            return figures._replace(
                torsion=long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
            )
        if self.shape == ANGLE:
            return figures._replace(torsion=(h + b - t) * t**3 / 3, shear_offset=dist((x, y), (t / 2, t / 2)))
        if self.shape == TEE:
            return figures._replace(torsion=(b * flange**3 + (h - flange) * t**3) / 3, shear_offset=h - flange / 2 - y)
        depth, torsion = h - flange, (2 * b * flange**3 + (h - 2 * flange) * t**3) / 3
        if self.shape == I_SECTION:
            return figures._replace(torsion=torsion, warping=figures.across * depth**2 / 4)
        arm = b - t / 2
        share = arm * flange / (6 * arm * flange + depth * t)
        warping = flange * arm**3 * depth**2 / 12 * (2 - 9 * share)
        return figures._replace(torsion=torsion, warping=warping, shear_offset=3 * arm * share + x - t / 2)
