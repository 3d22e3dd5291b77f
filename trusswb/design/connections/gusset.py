"""Bars on a gusset plate: bolted in one row, welded along their sides, or a rod on a pin.

The resistance of an end depends on its section and on one size: the number of bolts, or the length of the welds. So
each section gets a table over those sizes, and each end takes the least size that will do.
"""

from dataclasses import replace
from functools import partial
from math import pi
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ...text import marked, tr
from ..materials import STEEL
from ..rules.choice import ratios_of
from ..rules.member import AISC, CENTRIC, GIVEN, HEADING, ONE_BOLT, SHORT_LEG, Demand, Line, Member, Rule
from ..sections.section import ANGLE, CHANNEL, FLAT_BAR, ROUND_BAR, SINGLE, TEE, TUBES
from . import fasteners
from .bar_ends import BarEnds
from .connection import WELDS, Connection, Fastening
from .fasteners import Plate, Spacing

MOST_BOLTS, LONGEST_WELD = 12, 1000
BOLT_SHEAR, BEARING, PLATE_BEARING = marked("Bolt shear"), marked("Bearing on the bar"), marked("Bearing on the plate")
BLOCK, NET_SECTION, WELD, WALL_SHEAR = (
    marked("Block tearing"),
    marked("Net section"),
    marked("Weld"),
    marked("Shear beside the welds"),
)
PLATE_TENSION, PLATE_BUCKLING, PIN = marked("Plate in tension"), marked("Plate buckling"), marked("Pin")
PULLS, PUSHES, BOTH = 1, -1, 0
_ONE, _NONE = np.ones(1), np.zeros(1, int)
UNIT_PULL = Demand(_ONE, _NONE, _NONE, _NONE, _NONE, _ONE, _ONE, _ONE > 0, _NONE)


class Mode(NamedTuple):
    name: str
    clause: str
    sense: int
    resistance: Array  # for each size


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


def end_table(rule: Rule, connection: Connection, member: Member, free_length: float) -> EndTable:
    """`free_length` is the effective length of the plate beyond the bar's end."""
    shape = member.section.single.shape
    if (
        member.family != STEEL
        or not member.yield_strength
        or shape not in (ANGLE, FLAT_BAR, CHANNEL, TEE, ROUND_BAR, *TUBES)
    ):
        gap = marked("not checked: a gusset takes steel angles, flats, channels, tees, tubes and rods")
        return EndTable([Fastening(0, 0, 0, 0, 0, 0)], [], [member], gap)
    plate = Plate(connection.plate_thickness, connection.plate_yield_strength, connection.plate_tensile_strength)
    method = _welded if connection.fastener == WELDS else _pinned if shape == ROUND_BAR else _bolted
    table, width, hole = method(rule.name == AISC, connection, member, plate)
    is_aisc, pulled = (
        rule.name == AISC,
        UNIT_PULL,
    )
    net = {each: 1 / ratios_of(rule, each, pulled)[0].max() if each.net_area() > 0 else 1e-9 for each in table.members}
    modes = [
        Mode(
            PLATE_TENSION,
            "J4.1" if is_aisc else "Whitmore",
            PULLS,
            fasteners.plate_tension(is_aisc, plate, width, hole),
        ),
        Mode(
            PLATE_BUCKLING,
            "J4.4" if is_aisc else "Whitmore",
            PUSHES,
            fasteners.plate_buckling(is_aisc, plate, width, free_length),
        ),
        Mode(NET_SECTION, "D2" if is_aisc else "6.2.3", PULLS, np.array([net[each] for each in table.members])),
    ]
    return table._replace(modes=table.modes + modes)


def _slotted(member: Member, plate: Plate, weld_length: float) -> Member:
    """The slot takes some of the tube, and welds shorter than 1.3 widths do not reach all the rest."""
    section = member.section
    lag = 1 if weld_length >= 1.3 * section.depth else max(1 - section.depth / (pi * weld_length), 0.1)
    net_area = min(lag * (section.figures.area - 2 * section.wall * (plate.t + 2)), member.net_area())
    return replace(member, ends=replace(member.ends, net_area=max(net_area, 1e-9)))


def _bolted(is_aisc: bool, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """A tube has a fork in a slot, of two plates that are each as thick as the gusset."""
    bolt, grade, section, (width, thickness) = connection.bolt, connection.grade, member.section, _joined_wall(member)
    is_tube, is_angle = section.shape in TUBES, section.single.shape == ANGLE
    count = np.array([connection.count]) if connection.count else np.arange(2, MOST_BOLTS + 1)
    end, pitch = (
        connection.end_distance or 5 * np.ceil(2 * bolt.hole / 5),
        connection.pitch or 5 * np.ceil(3 * bolt.hole / 5),
    )
    in_plate = Spacing(end, 2 * bolt.hole, pitch)
    in_bar = Spacing(end, max(width / 2, 2 * bolt.hole) if is_tube else (width - thickness * is_angle) / 2, pitch)
    planes, length = 2 if is_tube or section.shape in SINGLE else 1, (count - 1) * pitch
    strength = member.tensile_strength or member.yield_strength
    own = plate._replace(t=2 * plate.t) if is_tube else Plate(planes * thickness, member.yield_strength, strength)
    clause = "J3" if is_aisc else "1-8 table 3.4"
    modes = [
        Mode(BOLT_SHEAR, clause, BOTH, count * planes * fasteners.bolt_shear(is_aisc, bolt, grade, length)),
        Mode(BEARING, clause, BOTH, count * fasteners.bearing(is_aisc, bolt, grade, own, in_bar, count, planes == 1)),
        Mode(
            PLATE_BEARING,
            clause,
            BOTH,
            count * fasteners.bearing(is_aisc, bolt, grade, plate, in_plate, count, planes == 1),
        ),
        Mode(
            BLOCK,
            "J4.3" if is_aisc else "1-8 3.10.2",
            PULLS,
            fasteners.block_tearing(is_aisc, bolt, own, in_bar, count, is_angle),
        ),
    ]

    def holed(bolts: int) -> Member:
        if is_tube:
            return _slotted(member, own, 1.3 * section.depth)
        joined = ONE_BOLT if bolts == 1 and member.ends.connection != CENTRIC else member.ends.connection
        return replace(
            member,
            ends=replace(
                member.ends, connection=joined, holes=planes, hole_diameter=bolt.hole, bolts=bolts, pitch=pitch
            ),
        )

    gap = ""
    if (
        min(end, in_bar.edge) < 1.2 * bolt.hole / 1.005
        or pitch < (8 / 3 * bolt.diameter if is_aisc else 2.2 * bolt.hole) / 1.005
    ):
        gap = marked("not checked: the bolts are too near an edge or each other. Use smaller bolts or a wider bar")
    fastenings = [Fastening(int(each), 1, end, pitch, 0, end + (each - 1) * pitch) for each in count]
    spread = np.maximum(fasteners.whitmore_width(0, length), 2 * in_plate.edge)
    return EndTable(fastenings, modes, [holed(int(each)) for each in count], gap), spread, bolt.hole


def _welded(is_aisc: bool, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """The weld at the heel of an angle takes three quarters of its force."""
    section, (width, thickness), throat = member.section, _joined_wall(member), connection.weld_throat
    shortest = max(6 * throat, 30)
    usual = np.arange(10 * np.ceil(max(shortest, width) / 10), max(LONGEST_WELD, 2 * width) + 1, 10)
    length = np.array([connection.weld_length]) if connection.weld_length else usual
    own = Plate(thickness, member.yield_strength, member.tensile_strength or member.yield_strength)
    lines = 4 if section.shape in (*TUBES, *SINGLE, ROUND_BAR) else 2
    working = (
        length
        * lines
        * (2 / 3 if section.single.shape == ANGLE else 1)
        * np.clip(1.2 - 0.2 * length / (150 * throat), 0.6, 1)
    )
    strength = min(fasteners.fillet_weld(is_aisc, throat, each) for each in (plate, own))
    block = 2 * length * fasteners.shear_yield(is_aisc, plate) + fasteners.plate_tension(
        is_aisc, plate, np.array(width), 0
    )
    modes = [
        Mode(WELD, "J2.4" if is_aisc else "1-8 4.5.3.3", BOTH, working * strength),
        Mode(WALL_SHEAR, "J4.2" if is_aisc else "6.2.6", BOTH, lines * length * fasteners.shear_yield(is_aisc, own)),
        Mode(BLOCK, "J4.3" if is_aisc else "1-8 3.10.2", PULLS, block),
    ]
    members = [
        _slotted(member, plate, each) if section.shape in TUBES else member
        for each in np.minimum(length, 1.3 * section.depth)
    ]
    gap = marked("not checked: a weld needs a throat of 3 mm, and a length of 6 throats and 30 mm") * bool(
        throat < 3 or length[0] < shortest
    )
    return (
        EndTable([Fastening(0, 0, 0, 0, 0, float(each)) for each in length], modes, members, gap),
        fasteners.whitmore_width(width, length),
        0.0,
    )


def _pinned(is_aisc: bool, connection: Connection, member: Member, plate: Plate) -> tuple[EndTable, Array, float]:
    """The rod is screwed into a fork with cheeks of 0.75 of the gusset, which reaches two holes from the pin."""
    bolt = connection.bolt
    pin = fasteners.pin_resistance(is_aisc, bolt.diameter, connection.grade, plate)
    lever = (plate.t + 4 * 1.0 + 2 * 0.75 * plate.t) / 8
    both = ((1 / (2 * pin.shear)) ** 2 + (lever / pin.moment) ** 2) ** -0.5
    clear = 1.5 * bolt.hole
    beyond = min(
        0.75 * 2 * plate.t * plate.fu * min(2 * plate.t + 16, clear),
        0.75 * 1.2 * plate.fu * plate.t * (clear + bolt.diameter / 2),
    )
    eye = beyond if is_aisc else 2 * plate.t * plate.fy * (clear - 2 * bolt.hole / 3)
    clause = "D5, J7" if is_aisc else "1-8 table 3.10"
    modes = [
        Mode(name, clause, sense, np.array([value]))
        for name, sense, value in ((PIN, BOTH, both), (PLATE_BEARING, BOTH, pin.bearing), (BLOCK, PULLS, eye))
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


def check_ends(table: EndTable, ends: BarEnds) -> EndCheck:
    """A chord that passes has no end to tear out, and loses area only to its own force, which the bar's check has."""
    force, passes = ends.force, ends.partner >= 0
    by_sense = {BOTH: force, PULLS: force * ((ends.along > 0) & ~passes), PUSHES: force * ((ends.along < 0) & ~passes)}
    if not table.modes:
        return EndCheck(0 * ends.ends, 0.0 * ends.ends, np.full(len(ends.ends), "", dtype=object), 0 * ends.ends)
    largest = {sense: values.max(axis=0) for sense, values in by_sense.items()}
    least = {
        sense: np.min([mode.resistance for mode in table.modes if mode.sense == sense], axis=0) for sense in by_sense
    }
    used = np.max([largest[sense] / least[sense][:, None] for sense in by_sense], axis=0)
    size = np.where((used <= 1).any(axis=0), (used <= 1).argmax(axis=0), used.round(9).argmin(axis=0))
    ratios = np.array([largest[mode.sense] / mode.resistance[size] for mode in table.modes])
    worst, index = ratios.argmax(axis=0), np.arange(len(size))
    states = np.array([by_sense[mode.sense].argmax(axis=0) for mode in table.modes])[worst, index]
    return EndCheck(
        size, ratios[worst, index], np.array([mode.name for mode in table.modes], dtype=object)[worst], states
    )


def describe_end(connection: Connection, fastening: Fastening) -> str:
    if connection.fastener == WELDS:
        return tr("welds a = {throat:g} mm, {length:g} mm long").format(
            throat=connection.weld_throat, length=fastening.length
        )
    if not fastening.pitch:
        return tr("pin of {diameter:g} mm").format(diameter=connection.bolt.diameter)
    return f"{fastening.number} × {connection.bolt_size} {connection.bolt_grade}"


def end_working(connection: Connection, table: EndTable, size: int, end: BarEnds, title: str) -> list[Line]:
    lines = [Line(HEADING, f"{title}: {describe_end(connection, table.fastenings[size])}", np.nan, "")]
    forces = {
        BOTH: end.force.max(),
        PULLS: (end.force * (end.along > 0)).max(),
        PUSHES: (end.force * (end.along < 0)).max(),
    }
    symbols = {BOTH: "F", PULLS: "Ft", PUSHES: "Fc"}
    lines += [Line(GIVEN, symbols[sense], float(force), "N") for sense, force in forces.items()]
    for mode in (mode for mode in table.modes if forces[mode.sense] and (mode.sense == BOTH or end.partner[0] < 0)):
        line = partial(Line, f"{mode.clause}, {tr(mode.name)}")
        lines += [
            line("FRd", float(mode.resistance[size]), "N"),
            line(f"{symbols[mode.sense]} / FRd", float(forces[mode.sense] / mode.resistance[size]), ""),
        ]
    return lines
