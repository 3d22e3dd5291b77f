"""Timber on steel plates with bolts or dowels, by EN 1995-1-1 chapter 8. The rope effect of bolts is left out."""

import numpy as np

from ...numerics.arrays import Array
from ...text import marked, tr
from ..joints import sizes
from ..materials import TIMBER_CLASSES
from ..rules.en1995 import DURATION_FACTORS
from ..rules.member import HEADING, Line, Member
from ..sections.section import FLAT_BAR
from . import fasteners
from .bar_ends import BarEnds
from .connection import DOWELS, NAIL_PLATES, Connection, Fastening
from .gusset import HELD, PLATE_BUCKLING, PLATE_TENSION, plate_of

GAMMA = 1.3  # γM of connections, table 2.3
MOST_FASTENERS, CLEARANCE = 40, sizes.TIMBER_PLAY
FASTENERS, SPLITTING, BLOCK_SHEAR = marked("Fasteners"), marked("Splitting"), marked("Block shear")
NET_SECTION, PLATE_BEARING = marked("Net section"), marked("Bearing on the plate")
CLAUSES = {
    FASTENERS: "8.2.3, 8.5.1",
    SPLITTING: "8.1.4",
    BLOCK_SHEAR: "Annex A",
    NET_SECTION: "6.1.2",
    PLATE_BEARING: "1-8 table 3.4",
    PLATE_TENSION: "1-1 6.2.3",
    PLATE_BUCKLING: "1-1 6.3.1",
}
MAKERS_DATA = marked("not checked: nail plates depend on their maker's data. The table gives the forces to hand over")
NOT_TIMBER = marked("not checked: this connection is for rectangular timber with a class")
LUMBER = marked("not checked: the joints of US lumber are not covered. The tables give the forces to hand over")
NO_ROOM = marked("not checked: the fasteners do not fit the member. Use thinner ones, or a deeper member")


def embedment_strength(density: float, diameter: float, sine: Array) -> Array:
    """fh,α of 8.5.1.1, in softwood."""
    return 0.082 * (1 - 0.01 * diameter) * density / ((1.35 + 0.015 * diameter) * sine**2 + 1 - sine**2)


def yield_moment(strength: float, diameter: float) -> float:
    return 0.3 * strength * diameter**2.6


def on_central_plate(embedment: Array, moment: float, diameter: float, side: float) -> Array:
    """(8.11), for each shear plane."""
    crushing = embedment * side * diameter
    one_hinge = crushing * (np.sqrt(2 + 4 * moment / (embedment * diameter * side**2)) - 1)
    return np.minimum(np.minimum(crushing, one_hinge), 2.3 * np.sqrt(moment * embedment * diameter))


def between_outer_plates(embedment: Array, moment: float, diameter: float, middle: float, plate: float) -> Array:
    """(8.12) and (8.13), for each shear plane. By 8.2.3 (1), a plate with loose holes is thin however thick it is."""
    crushing, hinges = 0.5 * embedment * middle * diameter, np.sqrt(moment * embedment * diameter)
    thin, thick = np.minimum(crushing, 1.15 * 2**0.5 * hinges), np.minimum(crushing, 2.3 * hinges)
    return thin + (thick - thin) * np.clip(2 * plate / diameter - 1, 0, 1) * (0.1 * diameter > CLEARANCE)


def effective_number(in_row: Array, pitch: float, diameter: float) -> Array:
    """(8.34), along the grain."""
    return np.where(in_row > 1, np.minimum(in_row, in_row**0.9 * (pitch / (13 * diameter)) ** 0.25), 1)


def splitting_resistance(width: float, depth: float, loaded_depth: Array) -> Array:
    """(8.4)."""
    return 14 * width * np.sqrt(loaded_depth / (1 - loaded_depth / depth))


def slip_modulus(mean_density: float, diameter: float) -> float:
    """Kser of table 7.1, for each shear plane, doubled for a steel plate."""
    return 2 * mean_density**1.5 * diameter / 23


class TimberEnds:
    """Ends of one section. Arrays are (layouts, states, ends). Each end takes the least layout that will do."""

    def __init__(
        self,
        connection: Connection,
        member: Member,
        ends: BarEnds,
        length: Array,
        modification: Array,
        code: fasteners.SteelCode,
        free: Array,
    ) -> None:
        """`free` is the length over which the plate can buckle, at each end."""
        self.code, self.free = code._replace(is_aisc=False), free
        self.connection, self.member, self.ends, section = connection, member, ends, member.section
        self.depth, self.width = (
            (section.width, section.height) if member.lies_flat else (section.height, section.width)
        )
        self.gap = np.full(len(ends.ends), "", dtype=object)
        self.fastenings, self.ratios = [Fastening(0, 0, 0, 0, 0, 0)], {FASTENERS: np.zeros((1, *ends.along.shape))}
        is_lumber = bool(member.timber) and TIMBER_CLASSES[member.timber].is_lumber
        if connection.fastener == NAIL_PLATES or not member.timber or section.shape != FLAT_BAR or is_lumber:
            self.gap[:] = MAKERS_DATA if connection.fastener == NAIL_PLATES else LUMBER if is_lumber else NOT_TIMBER
            self.size = 0 * ends.ends
            return
        self.timber, self.design = TIMBER_CLASSES[member.timber], modification[:, None] / GAMMA
        self._lay_out()
        self._check()
        used = np.max(list(self.ratios.values()), axis=(0, 2))
        reach = np.array([each.length + each.end_distance for each in self.fastenings])[:, None]
        fits = (reach <= length[ends.ends // 2] / 2) & (self.across_room[:, None] >= self._edges_needed() / 1.005)
        fits &= self.pitch >= 5 * connection.bolt.diameter / 1.005
        fits &= self.end >= max(7 * connection.bolt.diameter, 80) / 1.005
        works = fits & (used <= 1)
        self.size = np.where(works.any(axis=0), works.argmax(axis=0), np.where(fits, used, np.inf).argmin(axis=0))
        self.gap[~fits.any(axis=0)] = NO_ROOM

    def _lay_out(self) -> None:
        """Fewest fasteners first, then most rows. The plate is as narrow as they allow, or as wide as the timber."""
        connection, diameter = self.connection, self.connection.bolt.diameter
        self.pitch, self.end = connection.pitch or 7 * diameter, sizes.end_distance(connection)
        self.spacing = (3 if connection.fastener == DOWELS else 4) * diameter
        most_rows = max(int((self.depth - 6 * diameter) / self.spacing + 1.005), 1)
        counts = [connection.count] if connection.count else range(2, MOST_FASTENERS + 1)
        layouts = [
            (count, rows, width)
            for count in counts
            for rows in range(min(most_rows, count), 0, -1)
            if count % rows == 0 or connection.count
            for width in self._plate_widths(rows)
        ]
        self.count, self.rows, self.plate_width = np.array(layouts).T[:, :, None, None]
        self.in_row, self.across_room = (
            np.ceil(self.count / self.rows),
            self.depth - (self.rows[:, 0, 0] - 1) * self.spacing,
        )
        self.fastenings = [
            Fastening(
                count, rows, self.end, self.pitch, self.spacing, self.end + (-(-count // rows) - 1) * self.pitch, width
            )
            for count, rows, width in layouts
        ]

    def _plate_widths(self, rows: int) -> list[float]:
        narrowest = (rows - 1) * self.spacing + 4 * sizes.plate_hole(self.connection)
        return [narrowest, *[self.depth] * (self.depth > narrowest)]

    def _edges_needed(self) -> Array:
        """Both together, since the force may act either way and the rows are centred."""
        sine = (
            self.ends.across / np.maximum(self.ends.force, 1e-9) * (self.ends.force > 0.3 * self.ends.force.max(axis=0))
        ).max(axis=0)
        return 2 * np.maximum(2 + 2 * sine, 3) * self.connection.bolt.diameter

    def _check(self) -> None:
        connection, timber, ends, bolt = self.connection, self.timber, self.ends, self.connection.bolt
        d, force, plate = bolt.diameter, ends.force, connection.plate_thickness
        sine = ends.across / np.maximum(force, 1e-9)
        self.embedment, self.moment = (
            embedment_strength(timber.characteristic_density, d, sine),
            yield_moment(connection.grade.tensile_strength, d),
        )
        if connection.has_outer_plates:
            wood, self.per_plane = self.width, between_outer_plates(self.embedment, self.moment, d, self.width, plate)
        else:
            wood = max(self.width - sizes.slot_width(self.member.section, connection), 1e-3)
            self.per_plane = on_central_plate(self.embedment, self.moment, d, wood / 2)
        along = effective_number(self.in_row, self.pitch, d) / self.in_row
        self.effective = self.count * (along + (1 - along) * np.arcsin(np.minimum(sine, 1)) / (np.pi / 2))
        pulls, hole = np.maximum(ends.along, 0) * (ends.partner < 0), d + CLEARANCE
        self.net_area = np.maximum(self.depth - self.rows * hole, 1e-3) * wood
        loaded_depth = np.minimum(self.depth / 2 + (self.rows - 1) * self.spacing / 2, 0.999 * self.depth)
        steel, plates = plate_of(connection), 1 + connection.has_outer_plates
        in_plate = fasteners.Spacing(2 * hole, 2 * hole, self.pitch)
        bearing = fasteners.bearing(
            self.code, bolt._replace(hole=hole), connection.grade, steel, in_plate, self.in_row, False
        )
        self.resistances = {
            FASTENERS: 2 * self.effective * self.per_plane * self.design,
            SPLITTING: splitting_resistance(wood, self.depth, loaded_depth) * self.design,
            BLOCK_SHEAR: self._block_shear(wood, hole) * self.design,
            NET_SECTION: self.net_area * timber.tension * self.design,
            PLATE_BEARING: plates * self.count * bearing,
            PLATE_TENSION: plates * fasteners.plate_tension(self.code, steel, self.plate_width, self.rows * hole),
            PLATE_BUCKLING: plates * fasteners.plate_buckling(self.code, steel, self.plate_width, HELD * self.free),
        }
        self.forces = {
            FASTENERS: force,
            SPLITTING: ends.across,
            BLOCK_SHEAR: pulls,
            NET_SECTION: pulls,
            PLATE_BEARING: force,
            PLATE_TENSION: force * (pulls > 0),
            PLATE_BUCKLING: force * ((ends.along < 0) & (ends.partner < 0)),
        }
        self.ratios = {name: self.forces[name] / resistance for name, resistance in self.resistances.items()}

    def _block_shear(self, wood: float, hole: float) -> Array:
        """Annex A: through the whole thickness, or as two plugs that are as deep as a fastener's hinge."""
        timber, d = self.timber, self.connection.bolt.diameter
        across = (self.rows - 1) * (self.spacing - hole)
        along = 2 * (self.end - hole / 2 + (self.in_row - 1) * (self.pitch - hole))
        plug = 1.4 * np.sqrt(self.moment / (embedment_strength(timber.characteristic_density, d, np.zeros(1)) * d))
        in_shear = np.minimum(along * wood, along * (across + 2 * plug))
        return np.where(
            self.rows > 1, np.maximum(1.5 * across * wood * timber.tension, 0.7 * in_shear * timber.shear), np.inf
        )

    def chosen(self, values: Array) -> Array:
        """(states, ends)."""
        values = np.broadcast_to(values, (len(self.fastenings), *self.ends.along.shape))
        return values[self.size, :, np.arange(len(self.size))].T

    def slip_stiffness(self) -> Array:
        """N/mm, of each end."""
        if self.gap.all():
            return np.full(len(self.size), np.inf)
        return 2 * self.count[self.size, 0, 0] * slip_modulus(self.timber.density, self.connection.bolt.diameter)

    def describe(self, end: int) -> str:
        fastening = self.fastenings[self.size[end]]
        if not fastening.number:
            along = self.ends.along[:, end] / 1000
            return tr("{least:.3g} to {greatest:.3g} kN").format(least=along.min() + 0.0, greatest=along.max() + 0.0)
        words = (
            tr("{count} dowels of {diameter:g} mm")
            if self.connection.fastener == DOWELS
            else tr("{count} bolts of {diameter:g} mm")
        )
        text = words.format(count=fastening.number, diameter=self.connection.bolt.diameter)
        return (
            text
            if fastening.rows == 1
            else tr("{fasteners} in {rows} rows").format(fasteners=text, rows=fastening.rows)
        )

    def working(self, end: int, title: str) -> list[Line]:
        lines = [Line(HEADING, f"{title}: {self.describe(end)}", np.nan, "")]
        for name in self.ratios if self.fastenings[0].number else ():
            state = self.chosen(self.ratios[name])[:, end].argmax()
            values = {"F": (self.forces[name], "N")}
            if name == FASTENERS:
                values |= {
                    "kmod": (self.design * GAMMA, ""),
                    "fh": (self.embedment, "MPa"),
                    "My,Rk": (np.array(self.moment), "N·mm"),
                }
                values |= {"Fv,Rk": (self.per_plane, "N"), "nef": (self.effective, "")}
            if name in (PLATE_TENSION, PLATE_BUCKLING):
                values[tr("Width of the plate")] = self.plate_width, "mm"
            if name == PLATE_BUCKLING:
                values[tr("Free length of the plate")] = self.free, "mm"
            values["FRd = 2·nef·Fv,Rk·kmod / 1.3" if name == FASTENERS else "FRd"] = self.resistances[name], "N"
            values["F / FRd"] = self.ratios[name], ""
            if self.chosen(self.ratios[name])[state, end]:
                clause = f"{CLAUSES[name]}, {tr(name)}"
                lines += [
                    Line(clause, formula, float(self.chosen(value)[state, end]), unit)
                    for formula, (value, unit) in values.items()
                ]
        return lines


def modification_factors(service_class: int, duration: Array) -> Array:
    return np.array(DURATION_FACTORS[service_class])[duration]
