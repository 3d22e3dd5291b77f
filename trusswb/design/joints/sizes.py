"""The sizes of a joint's parts that follow from a section and a connection alone."""

from math import ceil

from ..connections.connection import GUSSET, WELDS, Connection
from ..sections.section import CHANNEL, FLAT_BAR, ROUND, ROUND_BAR, SINGLE, TUBES, Section

CLEARANCE = 10.0  # mm between bars on a plate
SLOT_PLAY = 1.0  # mm on each side of a plate in its slot
TIMBER_PLAY = 1.0  # mm by which a hole in a plate on timber is wider than its fastener
FORK_LENGTH = 1.3  # depths of a tube, over which its fork is welded into it


def has_fork(section: Section, connection: Connection) -> bool:
    """Where it ends. A rod and a bolted tube stop short of the gusset."""
    return connection.kind == GUSSET and connection.fastener != WELDS and section.shape in (ROUND_BAR, *TUBES)


def is_welded_on(section: Section, connection: Connection) -> bool:
    """Where it passes, the plate stands on its face."""
    return connection.kind == GUSSET and section.shape in (*TUBES, *ROUND)


def is_lapped(section: Section) -> bool:
    """On one face of a gusset. A single angle is too, and has rules of its own."""
    return section.shape in (FLAT_BAR, CHANNEL)


def slot_width(section: Section, connection: Connection) -> float:
    """A fork has a plate as thick as the gusset on each side of that."""
    plates = 3 if has_fork(section, connection) else 1
    return plates * connection.plate_thickness + 2 * SLOT_PLAY * (section.shape not in SINGLE)


def fork_length(section: Section) -> float:
    return ceil(FORK_LENGTH * section.depth)


def plate_hole(connection: Connection) -> float:
    return connection.bolt.hole if connection.kind == GUSSET else connection.bolt.diameter + TIMBER_PLAY


def end_distance(connection: Connection) -> float:
    """From the end of a bar to its first fastener. That in timber is of EN 1995-1-1 tables 8.4 and 8.5."""
    if connection.kind != GUSSET:
        return connection.end_distance or max(7 * connection.bolt.diameter, 80)
    return 0.0 if connection.fastener == WELDS else connection.end_distance or 5 * ceil(2 * connection.bolt.hole / 5)
