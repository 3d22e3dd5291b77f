"""What the user says of a connection, and what its check gives."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ...core.errors import ModelError
from ...numerics.arrays import Array
from ...text import marked, tr
from ..codes.member import Line
from ..guards import require_positive

WELDED_TUBES, GUSSET, TIMBER_PLATES = KINDS = (
    marked("Welded tubes"),
    marked("Gusset plate"),
    marked("Timber with steel plates"),
)
BOLTS, WELDS, DOWELS, NAIL_PLATES = FASTENERS = (
    marked("Bolts"),
    marked("Welds"),
    marked("Dowels"),
    marked("Nail plates"),
)
INCH, KSI = 25.4, 6.894757


class Bolt(NamedTuple):
    diameter: float
    stress_area: float
    hole: float


class Grade(NamedTuple):
    yield_strength: float
    tensile_strength: float
    shear_factor: float  # αv of EN 1993-1-8, with the thread in the shear plane
    nominal_shear: float  # Fnv of AISC 360, likewise


BOLT_SIZES = {
    "M20": Bolt(20, 245, 22),
    "M8": Bolt(8, 36.6, 9),
    "M10": Bolt(10, 58, 11),
    "M12": Bolt(12, 84.3, 13),
    "M16": Bolt(16, 157, 18),
    "M22": Bolt(22, 303, 24),
    "M24": Bolt(24, 353, 26),
    "M27": Bolt(27, 459, 30),
    "M30": Bolt(30, 561, 33),
    **{
        f"{name} in": Bolt(size * INCH, area * INCH**2, (size + (1 / 16 if size < 1 else 1 / 8)) * INCH)
        for name, size, area in (
            ("1/2", 0.5, 0.142),
            ("5/8", 0.625, 0.226),
            ("3/4", 0.75, 0.334),
            ("7/8", 0.875, 0.462),
            ("1", 1, 0.606),
            ("1 1/8", 1.125, 0.763),
        )
    },
}
BOLT_GRADES = {
    "8.8": Grade(640, 800, 0.6, 0.45 * 800),
    "4.6": Grade(240, 400, 0.6, 0.45 * 400),
    "5.6": Grade(300, 500, 0.6, 0.45 * 500),
    "10.9": Grade(900, 1000, 0.5, 0.45 * 1000),
    "A307": Grade(36 * KSI, 60 * KSI, 0.6, 27 * KSI),
    "A325": Grade(92 * KSI, 120 * KSI, 0.6, 54 * KSI),
    "A490": Grade(130 * KSI, 150 * KSI, 0.5, 68 * KSI),
}


@dataclass(frozen=True, eq=False)
class Connection:
    """In mm and MPa. Zero means that the value is found, or takes its usual size."""

    kind: str
    joints: Array
    gap: float | None = None  # between welded braces, negative for an overlap. None: their centre lines meet
    has_knee_plates: bool = False
    is_toe_welded: bool = False  # the hidden toe of an overlap
    fastener: str = BOLTS
    bolt_size: str = "M20"
    bolt_grade: str = "8.8"
    count: int = 0  # at each end of a bar
    end_distance: float = 0.0
    pitch: float = 0.0
    plate_thickness: float = 10.0
    plate_yield_strength: float = 235.0
    plate_tensile_strength: float = 360.0
    has_outer_plates: bool = False  # on timber, in place of one in a slot
    weld_throat: float = 4.0
    weld_length: float = 0.0

    def __post_init__(self) -> None:
        fitting = {GUSSET: (BOLTS, WELDS), TIMBER_PLATES: (BOLTS, DOWELS, NAIL_PLATES)}.get(self.kind, FASTENERS)
        if self.fastener not in fitting:
            message = tr("{name} must be one of {choices}, not {value!r}")
            raise ModelError(message.format(name="Fastener", choices=list(fitting), value=self.fastener))
        if not 0 <= self.count <= 200:
            raise ModelError(tr("Count must be from 0 to 200."))
        require_positive(
            self,
            plate_thickness="PlateThickness",
            plate_yield_strength="PlateYieldStrength",
            plate_tensile_strength="PlateTensileStrength",
            weld_throat="WeldThroat",
        )

    @property
    def bolt(self) -> Bolt:
        return BOLT_SIZES[self.bolt_size]

    @property
    def grade(self) -> Grade:
        return BOLT_GRADES[self.bolt_grade]


class Fastening(NamedTuple):
    """At one end of a bar: what the workshop needs of it."""

    number: int  # of bolts, dowels or pins; 0 for welds
    rows: int
    end_distance: float
    pitch: float
    row_spacing: float
    length: float  # from the end of the bar to its last fastener, or of the welds
    plate_width: float = 0.0  # at the fastener, or the end of the welds, that is nearest to the joint


@dataclass(eq=False)
class Checked:
    """Arrays run over `joints`."""

    connection: Connection
    joints: Array
    utilisation: Array
    mode: Array
    combination: Array
    gap: Array  # why it is not checked, and what would mend that
    detail: Callable[[int], str]  # of one joint, in a few words
    working: Callable[[int], list[Line]]
    cannot_be_built: Array | None = None
    eccentricity: Array | None = None  # (joints, 3): from each joint to where the centre lines of its braces meet
    fastenings: dict[int, Fastening] = field(default_factory=dict)  # by the end of a bar
