"""Timber on steel plates with bolts or dowels, by EN 1995-1-1 chapter 8. The rope effect of bolts is left out."""

import numpy as np

from ... import measures
from ...numerics.arrays import Array
from ...text import marked, tr
from ..codes.en1995 import DURATION_FACTORS, GRADES
from ..codes.joints.code import Spacing
from ..codes.joints.en1993_1_8 import Eurocode
from ..codes.member import GIVEN, HEADING, Line, Member
from ..codes.worked import Worked
from ..joints import sizes
from ..sections.section import FLAT_BAR
from .bar_ends import BarEnds
from .connection import DOWELS, NAIL_PLATES, Connection, Fastening
from .gusset import HELD, PLATE_BUCKLING, PLATE_TENSION, plate_of

GAMMA = 1.3  # γM of connections, table 2.3
MOST_FASTENERS, CLEARANCE = 40, sizes.TIMBER_PLAY
FASTENERS, SPLITTING, BLOCK_SHEAR = marked("Fasteners"), marked("Splitting"), marked("Block shear")
NET_SECTION, PLATE_BEARING = marked("Net section"), marked("Bearing on the plate")
MAKERS_DATA = marked("not checked: nail plates depend on their maker's data. The table gives the forces to hand over")
NOT_TIMBER = marked("not checked: this connection is for rectangular timber with a class")
LUMBER = marked("not checked: the joints of US lumber are not covered. The tables give the forces to hand over")
NO_ROOM = marked("not checked: the fasteners do not fit the member. Use thinner ones, or a deeper member")


def embedment_strength(density: float, diameter: float, sine: Array) -> Array:
    """fh,α of 8.5.1.1, in softwood."""
    return 0.082 * (1 - 0.01 * diameter) * density / ((1.35 + 0.015 * diameter) * sine**2 + 1 - sine**2)


def yield_moment(strength: float, diameter: float) -> float:
    return 0.3 * strength * diameter**2.6


def on_central_plate(embedment: Array, moment: float, diameter: float, side: float) -> Worked:
    """For each shear plane."""
    crushing = embedment * side * diameter
    one_hinge = crushing * (np.sqrt(2 + 4 * moment / (embedment * diameter * side**2)) - 1)
    two_hinges = 2.3 * np.sqrt(moment * embedment * diameter)
    found = Worked("(8.11)").given("mm", t1=side).then("Ff = fh·t1·d", crushing)
    found = found.then("Fg = Ff·(√(2 + 4·My,Rk / (fh·d·t1²)) − 1)", one_hinge).then(
        "Fh = 2.3·√(My,Rk·fh·d)", two_hinges
    )
    return found.then("Fv,Rk = min(Ff; Fg; Fh)", np.minimum(np.minimum(crushing, one_hinge), two_hinges))


def between_outer_plates(embedment: Array, moment: float, diameter: float, middle: float, plate: float) -> Worked:
    """For each shear plane. By 8.2.3 (1), a plate with loose holes is thin however thick it is."""
    crushing, hinges = 0.5 * embedment * middle * diameter, np.sqrt(moment * embedment * diameter)
    thin, thick = np.minimum(crushing, 1.15 * 2**0.5 * hinges), np.minimum(crushing, 2.3 * hinges)
    share = np.clip(2 * plate / diameter - 1, 0, 1) * (0.1 * diameter > CLEARANCE)
    found = Worked("(8.12), (8.13)").given("mm", t2=middle).given(kt=share)
    found = found.then("Fthin = min(0.5·fh·t2·d; 1.15·√(2·My,Rk·fh·d))", thin)
    found = found.then("Fthick = min(0.5·fh·t2·d; 2.3·√(My,Rk·fh·d))", thick)
    return found.then("Fv,Rk = Fthin + kt·(Fthick − Fthin)", thin + share * (thick - thin))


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
        gamma_m2: float,
        free: Array,
    ) -> None:
        """`free` is the length over which the plate can buckle, at each end."""
        self.code, self.free = Eurocode(gamma_m2), free
        self.connection, self.member, self.ends, section = connection, member, ends, member.section
        self.depth, self.width = (
            (section.width, section.height) if member.lies_flat else (section.height, section.width)
        )
        self.gap = np.full(len(ends.ends), "", dtype=object)
        self.fastenings, self.ratios = [Fastening(0, 0, 0, 0, 0, 0)], {FASTENERS: np.zeros((1, *ends.along.shape))}
        is_lumber = bool(member.timber) and member.timber not in GRADES
        if connection.fastener == NAIL_PLATES or not member.timber or section.shape != FLAT_BAR or is_lumber:
            self.gap[:] = MAKERS_DATA if connection.fastener == NAIL_PLATES else LUMBER if is_lumber else NOT_TIMBER
            self.size = 0 * ends.ends
            return
        self.timber, self.design = GRADES[member.timber], modification[:, None] / GAMMA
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
        connection, ends, bolt, force = self.connection, self.ends, self.connection.bolt, self.ends.force
        slot = 0 if connection.has_outer_plates else sizes.slot_width(self.member.section, connection)
        wood, hole = max(self.width - slot, 1e-3), bolt.diameter + CLEARANCE
        self.net_area = np.maximum(self.depth - self.rows * hole, 1e-3) * wood
        steel, plates = plate_of(connection), 1 + connection.has_outer_plates
        in_plate = Spacing(2 * hole, 2 * hole, self.pitch)
        bearing = self.code.bearing(bolt._replace(hole=hole), connection.grade, steel, in_plate, self.in_row, False)
        net = Worked("6.1.2").given("mm²", Anet=self.net_area).given("MPa", ft=self.timber.tension)
        self.resistances = {
            FASTENERS: self._designed(self._fasteners(wood)),
            SPLITTING: self._designed(self._splitting(wood)),
            BLOCK_SHEAR: self._designed(self._block_shear(wood, hole)),
            NET_SECTION: self._designed(net.then("FRk = Anet·ft", self.net_area * self.timber.tension)),
            PLATE_BEARING: bearing.times(m=plates, ntot=self.count),
            PLATE_TENSION: self.code.plate_tension(steel, self.plate_width, self.rows * hole).times(m=plates),
            PLATE_BUCKLING: self.code.plate_buckling(steel, self.plate_width, HELD * self.free).times(m=plates),
        }
        pulls = np.maximum(ends.along, 0) * (ends.partner < 0)
        self.forces = {
            FASTENERS: force,
            SPLITTING: ends.across,
            BLOCK_SHEAR: pulls,
            NET_SECTION: pulls,
            PLATE_BEARING: force,
            PLATE_TENSION: force * (pulls > 0),
            PLATE_BUCKLING: force * ((ends.along < 0) & (ends.partner < 0)),
        }
        self.ratios = {name: self.forces[name] / resistance.value for name, resistance in self.resistances.items()}

    def _designed(self, worked: Worked) -> Worked:
        return worked.given(kmod=self.design * GAMMA).then(f"FRd = FRk·kmod / {GAMMA}", worked.value * self.design)

    def _fasteners(self, wood: float) -> Worked:
        connection, d, density = self.connection, self.connection.bolt.diameter, self.timber.characteristic_density
        sine, strength = self.ends.across / np.maximum(self.ends.force, 1e-9), connection.grade.tensile_strength
        embedment, moment = embedment_strength(density, d, sine), yield_moment(strength, d)
        found = Worked("8.5.1.1").given("mm", d=d).given(ρk=density, s=sine).given("MPa", fub=strength)
        found = found.then("fh = 0.082·(1 − 0.01·d)·ρk / ((1.35 + 0.015·d)·s² + 1 − s²)", embedment, "MPa")
        found = found.then("My,Rk = 0.3·fub·d^2.6", moment, "N·mm")
        if connection.has_outer_plates:
            per_plane = between_outer_plates(embedment, moment, d, wood, connection.plate_thickness)
        else:
            per_plane = on_central_plate(embedment, moment, d, wood / 2)
        along = effective_number(self.in_row, self.pitch, d) / self.in_row
        effective = self.count * (along + (1 - along) * np.arcsin(np.minimum(sine, 1)) / (np.pi / 2))
        found = Worked(f"8.5.1.1, {per_plane.clause}", per_plane.after(found).steps).then("nef", effective, "")
        return found.then("FRk = 2·nef·Fv,Rk", 2 * effective * per_plane.value)

    def _splitting(self, wood: float) -> Worked:
        loaded_depth = np.minimum(self.depth / 2 + (self.rows - 1) * self.spacing / 2, 0.999 * self.depth)
        found = Worked("8.1.4").given("mm", b=wood, h=self.depth, he=loaded_depth)
        return found.then("FRk = 14·b·√(he / (1 − he / h))", splitting_resistance(wood, self.depth, loaded_depth))

    def _block_shear(self, wood: float, hole: float) -> Worked:
        """Through the whole thickness, or as two plugs that are as deep as a fastener's hinge."""
        timber, d = self.timber, self.connection.bolt.diameter
        across = (self.rows - 1) * (self.spacing - hole)
        along = 2 * (self.end - hole / 2 + (self.in_row - 1) * (self.pitch - hole))
        embedment = embedment_strength(timber.characteristic_density, d, np.zeros(1))
        plug = 1.4 * np.sqrt(yield_moment(self.connection.grade.tensile_strength, d) / (embedment * d))
        in_shear = along * np.minimum(wood, across + 2 * plug)
        found = Worked("Annex A").given("mm", b=wood, Lt=across, Lv=along, tef=plug)
        found = found.given("MPa", ft=timber.tension, fv=timber.shear).then(
            "Av = Lv·min(b; Lt + 2·tef)", in_shear, "mm²"
        )
        resistance = np.maximum(1.5 * across * wood * timber.tension, 0.7 * in_shear * timber.shear)
        return found.then("FRk = max(1.5·Lt·b·ft; 0.7·Av·fv)", np.where(self.rows > 1, resistance, np.inf))

    def chosen(self, values: Array | float) -> Array:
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
            along = self.ends.along[:, end]
            return tr("{least} to {greatest}").format(
                least=measures.force(along.min()), greatest=measures.force(along.max())
            )
        words = (
            tr("{count} dowels of {diameter}")
            if self.connection.fastener == DOWELS
            else tr("{count} bolts of {diameter}")
        )
        text = words.format(count=fastening.number, diameter=measures.length(self.connection.bolt.diameter))
        return (
            text
            if fastening.rows == 1
            else tr("{fasteners} in {rows} rows").format(fasteners=text, rows=fastening.rows)
        )

    def working(self, end: int, title: str) -> list[Line]:
        lines = [Line(HEADING, f"{title}: {self.describe(end)}", np.nan, "")]
        for name in self.ratios if self.fastenings[0].number else ():
            state = int(self.chosen(self.ratios[name])[:, end].argmax())

            def pick(values: Array | float, state: int = state) -> float:
                return float(self.chosen(values)[state, end])

            if not pick(self.ratios[name]):
                continue
            if name in (PLATE_TENSION, PLATE_BUCKLING):
                lines.append(Line(GIVEN, tr("Width of the plate"), pick(self.plate_width), "mm"))
            if name == PLATE_BUCKLING:
                lines.append(Line(GIVEN, tr("Free length of the plate"), pick(self.free), "mm"))
            used = self.resistances[name].given("N", F=self.forces[name]).then("F / FRd", self.ratios[name], "")
            used.write(lines, tr(name), pick)
        return lines


def modification_factors(service_class: int, duration: Array) -> Array:
    return np.array(DURATION_FACTORS[service_class])[duration]
