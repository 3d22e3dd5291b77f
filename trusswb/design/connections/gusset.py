"""Bars on a gusset plate: bolted in one row, welded along their sides, or a rod on a pin.

The resistance of an end depends on its section and on one size: the number of bolts, or the length of the welds. So
each section gets a table over those sizes, and each end takes the least size that will do.
"""

from dataclasses import replace
from functools import lru_cache
from math import radians, tan
from typing import Any, NamedTuple

import numpy as np

from ... import measures
from ...numerics.arrays import Array
from ...text import marked, tr
from ..codes.choice import ratios_of
from ..codes.joints.choice import joint_code
from ..codes.joints.code import JointCode, Plate, Spacing
from ..codes.member import CENTRIC, GIVEN, HEADING, ONE_BOLT, SHORT_LEG, Demand, Line, Member, Rule
from ..codes.worked import Worked
from ..joints import sizes
from ..materials import STEEL
from ..sections.section import ANGLE, CHANNEL, FLAT_BAR, ROUND_BAR, SINGLE, TEE, TUBES
from . import shear_lag
from .bar_ends import BarEnds
from .connection import WELDS, Connection, Fastening

MOST_BOLTS, LONGEST_WELD = 12, 1000
BOLT_SHEAR, BEARING, PLATE_BEARING = marked("Bolt shear"), marked("Bearing on the bar"), marked("Bearing on the plate")
BLOCK, NET_SECTION, WELD, WALL_SHEAR = (
    marked("Block tearing"),
    marked("Net section"),
    marked("Weld"),
    marked("Shear beside the welds"),
)
PLATE_TENSION, PLATE_BUCKLING, PIN = marked("Plate in tension"), marked("Plate buckling"), marked("Pin")
LAP_BUCKLING = marked("Buckling of the lap")
NO_SUCH_END = marked("not checked: a gusset takes steel angles, flats, channels, tees, tubes and rods")
SMALL_WELD = marked("not checked: a weld needs a throat of 3 mm (⅛ in), and a length of 6 throats and 30 mm (1¼ in)")
HELD, SWAYING = 0.65, 1.2  # the plate's effective length over its free length (AISC Design Guide 29)
PULLS, PUSHES, BOTH = 1, -1, 0
_ONE, _NONE = np.ones(1), np.zeros(1, int)
UNIT_PULL = Demand(_ONE, _NONE, _NONE, _NONE, _NONE, _ONE, _ONE, _ONE > 0, _NONE)


class Mode(NamedTuple):
    name: str
    sense: int
    resistance: Worked  # its values are (sizes,), or (sizes, ends)
    free_length: Array | None = None  # of the plate, at each end


class EndTable(NamedTuple):
    """Of one section."""

    fastenings: list[Fastening]
    modes: list[Mode]
    members: list[Member]  # the bar with the holes of each size
    gap: str = ""


def _joined_wall(member: Member) -> tuple[float, float]:
    """The width and the thickness of the part that lies on the plate."""
    section = member.section.single
    if section.shape == ANGLE:
        return (min if member.ends.connection == SHORT_LEG else max)(section.height, section.width), section.thickness
    if section.shape == FLAT_BAR:
        return max(section.height, section.width), min(section.height, section.width)
    if section.shape in (CHANNEL, TEE):
        return section.height - section.flange_thickness * (2 if section.shape == CHANNEL else 1), section.thickness
    return section.diameter or section.height, section.wall or section.diameter / 2


def end_table(rule: Rule, connection: Connection, member: Member, is_welded_on: bool = False) -> EndTable:
    """But for the plate's buckling, which depends on the joint."""
    return _end_table(rule, tuple((vars(connection) | {"joints": None}).values()), member, is_welded_on)


@lru_cache(512)
def _end_table(rule: Rule, values: tuple[Any, ...], member: Member, is_welded_on: bool) -> EndTable:
    connection = Connection(*values)
    shape, code = member.section.single.shape, joint_code(rule)
    if (
        member.family != STEEL
        or not member.yield_strength
        or shape not in (ANGLE, FLAT_BAR, CHANNEL, TEE, ROUND_BAR, *TUBES)
    ):
        return EndTable([Fastening(0, 0, 0, 0, 0, 0)], [], [member], NO_SUCH_END)
    plate = plate_of(connection)
    if is_welded_on:
        return _welded_on(code, connection, member, plate)
    method = _welded if connection.fastener == WELDS else _pinned if shape == ROUND_BAR else _bolted
    table, width, hole = method(code, connection, member, plate)
    net = {
        each: 1 / ratios_of(rule, each, UNIT_PULL)[0].max() if each.net_area() > 0 else 1e-9
        for each in set(table.members)
    }
    of_bar = Worked(code.net_section_clause).then("Nt,Rd", np.array([net[each] for each in table.members]))
    modes = [Mode(PLATE_TENSION, PULLS, code.plate_tension(plate, width, hole)), Mode(NET_SECTION, PULLS, of_bar)]
    fastenings = [each._replace(plate_width=own) for each, own in zip(table.fastenings, width.tolist(), strict=True)]
    return table._replace(fastenings=fastenings, modes=table.modes + modes)


def plate_of(connection: Connection) -> Plate:
    return Plate(connection.plate_thickness, connection.plate_yield_strength, connection.plate_tensile_strength)


def with_buckling(
    table: EndTable, code: JointCode, connection: Connection, member: Member, free: Array, is_held: Array
) -> EndTable:
    """For ends beyond which the plate is `free` that far. It `is_held` against swaying where a chord passes."""
    if not table.modes or not table.fastenings[0].plate_width:
        return table
    plate, width = plate_of(connection), np.array([each.plate_width for each in table.fastenings])[:, None]
    if not sizes.is_lapped(member.section):
        found = code.plate_buckling(plate, width, np.where(is_held, HELD, SWAYING) * free[None])
        return table._replace(modes=[*table.modes, Mode(PLATE_BUCKLING, PUSHES, found, free)])
    own_width, thickness = _joined_wall(member)
    offset, own = (plate.t + thickness) / 2, Plate(thickness, member.yield_strength, member.tensile_strength)
    parts = [(plate, width), (own, np.full(width.shape, own_width))][: 1 + (member.section.shape == FLAT_BAR)]
    laps = [
        Mode(LAP_BUCKLING, PUSHES, code.lapped_buckling(*each, SWAYING * free[None], offset), free) for each in parts
    ]
    return table._replace(modes=[*table.modes, *laps])


def whitmore_width(gauge: float, joint_length: Array) -> Array:
    return gauge + 2 * joint_length * tan(radians(30))


def _weaker_weld(code: JointCode, throat: float, *parts: Plate) -> Worked:
    return min((code.fillet_weld(throat, each) for each in parts), key=lambda each: float(each.value))


def _weld_lengths(connection: Connection, width: float) -> tuple[Array, Array, str]:
    """Those that are tried, how much of each works (EN 1993-1-8 4.11), and why they are not checked."""
    throat = connection.weld_throat
    shortest = max(6 * throat, 30)
    usual = np.arange(10 * np.ceil(max(shortest, width) / 10), max(LONGEST_WELD, 2 * width) + 1, 10)
    length = np.array([connection.weld_length]) if connection.weld_length else usual
    working = length * np.clip(1.2 - 0.2 * length / (150 * throat), 0.6, 1)
    return length, working, SMALL_WELD * bool(throat < 3 or length[0] < shortest)


def _welded_on(code: JointCode, connection: Connection, member: Member, plate: Plate) -> EndTable:
    """The plate stands on a chord that passes, with a weld on each side. `chord_wall` checks what lies beneath."""
    length, working, gap = _weld_lengths(connection, 0)
    own = Plate(plate.t, member.yield_strength, member.tensile_strength or member.yield_strength)
    modes = [
        Mode(WELD, BOTH, _weaker_weld(code, connection.weld_throat, plate, own).times("mm", ΣLw=2 * working)),
        Mode(WALL_SHEAR, BOTH, code.shear_yield(plate).times("mm", L=length)),
    ]
    return EndTable([Fastening(0, 0, 0, 0, 0, float(each)) for each in length], modes, [member] * len(length), gap)


def _bolted(code: JointCode, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """A tube has a fork in a slot, of two plates that are each as thick as the gusset."""
    bolt, grade, section, (width, thickness) = connection.bolt, connection.grade, member.section, _joined_wall(member)
    is_tube, is_angle = section.shape in TUBES, section.single.shape == ANGLE
    count = np.array([connection.count]) if connection.count else np.arange(2, MOST_BOLTS + 1)
    end, pitch = (
        sizes.end_distance(connection),
        connection.pitch or 5 * np.ceil(3 * bolt.hole / 5),
    )
    in_plate = Spacing(end, 2 * bolt.hole, pitch)
    in_bar = Spacing(end, max(width / 2, 2 * bolt.hole) if is_tube else (width - thickness * is_angle) / 2, pitch)
    planes, length = 2 if is_tube or section.shape in SINGLE else 1, (count - 1) * pitch
    strength = member.tensile_strength or member.yield_strength
    own = plate._replace(t=2 * plate.t) if is_tube else Plate(planes * thickness, member.yield_strength, strength)
    modes = [
        Mode(BOLT_SHEAR, BOTH, code.bolt_shear(bolt, grade, length).times(n=count, m=planes)),
        Mode(BEARING, BOTH, code.bearing(bolt, grade, own, in_bar, count, planes == 1).times(n=count)),
        Mode(PLATE_BEARING, BOTH, code.bearing(bolt, grade, plate, in_plate, count, planes == 1).times(n=count)),
        Mode(BLOCK, PULLS, code.block_tearing(bolt, own, in_bar, count, is_angle)),
    ]

    def holed(bolts: int) -> Member:
        if is_tube:
            return shear_lag.slotted(code, member, connection, sizes.fork_length(section))
        joined = ONE_BOLT if bolts == 1 and member.ends.connection != CENTRIC else member.ends.connection
        drilled = replace(
            member,
            ends=replace(
                member.ends, connection=joined, holes=planes, hole_diameter=bolt.hole, bolts=bolts, pitch=pitch
            ),
        )
        return shear_lag.bolted(code, drilled, planes * width * thickness, (bolts - 1) * pitch)

    gap = ""
    if min(end, in_bar.edge) < 1.2 * bolt.hole / 1.005 or pitch < code.least_pitch(bolt) / 1.005:
        gap = marked("not checked: the bolts are too near an edge or each other. Use smaller bolts or a wider bar")
    fastenings = [Fastening(int(each), 1, end, pitch, 0, end + (each - 1) * pitch) for each in count]
    spread = np.maximum(whitmore_width(0, length), 2 * in_plate.edge)
    return EndTable(fastenings, modes, [holed(int(each)) for each in count], gap), spread, bolt.hole


def _welded(code: JointCode, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """The weld at the heel of an angle takes three quarters of its force."""
    section, (width, thickness), throat = member.section, _joined_wall(member), connection.weld_throat
    length, working, gap = _weld_lengths(connection, width)
    own = Plate(thickness, member.yield_strength, member.tensile_strength or member.yield_strength)
    lines = 4 if section.shape in (*TUBES, *SINGLE, ROUND_BAR) else 2
    working = working * lines * (2 / 3 if section.single.shape == ANGLE else 1)
    sides, across = code.shear_yield(plate), code.plate_tension(plate, width, 0)
    block = across.after(sides).given("mm", L=length)
    modes = [
        Mode(WELD, BOTH, _weaker_weld(code, throat, plate, own).times("mm", ΣLw=working)),
        Mode(WALL_SHEAR, BOTH, code.shear_yield(own).times("mm", ΣL=lines * length)),
        Mode(BLOCK, PULLS, block.then("FRd = 2·L·vRd + Nt,Rd", 2 * length * sides.value + across.value)),
    ]
    weakened = {
        each: shear_lag.slotted(code, member, connection, each)
        if section.shape in TUBES
        else shear_lag.side_welded(code, member, width, each)
        for each in length.tolist()
    }
    members = list(weakened.values())
    return (
        EndTable([Fastening(0, 0, 0, 0, 0, float(each)) for each in length], modes, members, gap),
        whitmore_width(width, length),
        0.0,
    )


def _pinned(code: JointCode, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """The rod is screwed into a fork with cheeks of 0.75 of the gusset, which reaches two holes from the pin."""
    bolt = connection.bolt
    pin = code.pin(bolt, connection.grade, plate, 1.5 * bolt.hole)
    lever = (plate.t + 4 * 1.0 + 2 * 0.75 * plate.t) / 8  # with 1 mm of play on each side (EN 1993-1-8 figure 3.11)
    both = pin.moment.after(pin.shear).then("z = (t + 4 + 1.5·t) / 8", lever, "mm")
    resistance = ((1 / (2 * pin.shear.value)) ** 2 + (lever / pin.moment.value) ** 2) ** -0.5
    modes = [
        Mode(PIN, BOTH, both.then("FRd = 1 / √((1 / (2·Fv,Rd))² + (z / MRd)²)", resistance)),
        Mode(PLATE_BEARING, BOTH, pin.bearing),
        Mode(BLOCK, PULLS, pin.eye),
    ]
    threaded = replace(member, ends=replace(member.ends, is_threaded=True))
    return (
        EndTable([Fastening(1, 1, 2 * bolt.hole, 0, 0, 2 * bolt.hole)], modes, [threaded]),
        np.array([4.0 * bolt.hole]),
        bolt.hole,
    )


class EndCheck(NamedTuple):
    """For each of some ends."""

    size: Array  # an index into its table
    utilisation: Array
    mode: Array
    state: Array


def _by_end(values: Array | float) -> Array:
    """(sizes or 1, ends or 1)."""
    return np.reshape(values, (len(np.atleast_1d(values)), -1))


def check_ends(table: EndTable, ends: BarEnds) -> EndCheck:
    """A chord that passes has no end to tear out, and loses area only to its own force, which the bar's check has."""
    force, passes = ends.force, ends.partner >= 0
    by_sense = {BOTH: force, PULLS: force * ((ends.along > 0) & ~passes), PUSHES: force * ((ends.along < 0) & ~passes)}
    if not table.modes:
        return EndCheck(0 * ends.ends, 0.0 * ends.ends, np.full(len(ends.ends), "", dtype=object), 0 * ends.ends)
    largest = {sense: values.max(axis=0) for sense, values in by_sense.items()}
    ratios = np.array(
        np.broadcast_arrays(*(largest[mode.sense] / _by_end(mode.resistance.value) for mode in table.modes))
    )
    used = ratios.max(axis=0)
    size = np.where((used <= 1).any(axis=0), (used <= 1).argmax(axis=0), used.round(9).argmin(axis=0))
    ratios = ratios[:, size, np.arange(len(size))]
    worst, index = ratios.argmax(axis=0), np.arange(len(size))
    states = np.array([by_sense[mode.sense].argmax(axis=0) for mode in table.modes])[worst, index]
    return EndCheck(
        size, ratios[worst, index], np.array([mode.name for mode in table.modes], dtype=object)[worst], states
    )


def describe_end(connection: Connection, fastening: Fastening) -> str:
    if not fastening.number:
        return tr("welds a = {throat}, {length} long").format(
            throat=measures.length(connection.weld_throat), length=measures.length(fastening.length, 4)
        )
    if not fastening.pitch:
        return tr("pin of {diameter}").format(diameter=measures.length(connection.bolt.diameter))
    return f"{fastening.number} × {connection.bolt_size} {connection.bolt_grade}"


def end_working(connection: Connection, table: EndTable, size: int, ends: BarEnds, at: int, title: str) -> list[Line]:
    fastening, force, along = table.fastenings[size], ends.force[:, at], ends.along[:, at]
    lines = [Line(HEADING, f"{title}: {describe_end(connection, fastening)}", np.nan, "")]
    forces = {BOTH: force.max(), PULLS: (force * (along > 0)).max(), PUSHES: (force * (along < 0)).max()}
    symbols = {BOTH: "F", PULLS: "Ft", PUSHES: "Fc"}
    lines += [Line(GIVEN, symbols[sense], float(force), "N") for sense, force in forces.items()]
    lines.append(Line(GIVEN, tr("Thickness of the plate"), connection.plate_thickness, "mm"))
    if fastening.plate_width and ends.partner[at] < 0:
        lines.append(Line(GIVEN, tr("Width of the plate"), fastening.plate_width, "mm"))
        lines.append(Line(GIVEN, tr("Net area of the bar"), table.members[size].net_area(), "mm²"))

    def pick(values: Array | float) -> float:
        return float(np.broadcast_to(_by_end(values), (len(table.fastenings), len(ends.ends)))[size, at])

    for mode in (mode for mode in table.modes if forces[mode.sense] and (mode.sense == BOTH or ends.partner[at] < 0)):
        worked, force = mode.resistance, forces[mode.sense]
        if mode.free_length is not None:
            lines.append(Line(GIVEN, tr("Free length of the plate"), float(mode.free_length[at]), "mm"))
        used = worked.then(f"{symbols[mode.sense]} / {worked.symbol}", force / worked.value, "")
        used.write(lines, tr(mode.name), pick)
    return lines
