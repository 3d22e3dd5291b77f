"""Loads on the canvas. `SYMBOLS` says how each kind is drawn."""

from collections.abc import Callable
from functools import lru_cache, partial
from math import cos, radians, sin
from statistics import median
from typing import NamedTuple

from ...document.items.loads.kind import Applied
from ...numerics.arrays import Array, largest, norm
from ...report.units import UnitSystem
from ...text import tr
from . import glyphs
from .camera import UP, along, upper_side
from .canvas import Place
from .glyphs import Glyph, arrow, circle, glyph
from .symbols import CROWD, Symbols

TALL, LEVEL = 16, 22  # pixels: the arrows of a line load, and from one such load to the next
AXIAL_LOAD = arrow(-9, 9, 7)


BODY_FORCE = glyph([[(-4, y), (0, y + 5), (4, y)] for y in (-8, -2, 4)])


TRACTION = glyph([[(0, -9), (0, 9), (5, 2)]])


TEMPERATURE = glyph(
    [[(0, 24), (4, 24)], [(0, 30), (4, 30)]], [circle(0, 13, 5, 10), [(-1.5, 13), (1.5, 13), (1.5, 35), (-1.5, 35)]]
)


MISFIT = glyph(
    [
        [(-9, 8), (-9, 22)],
        [(9, 8), (9, 22)],
        [(-9, 15), (9, 15)],
        [(-5, 11), (-9, 15), (-5, 19)],
        [(5, 11), (9, 15), (5, 19)],
    ]
)

PRETENSION = glyph([[(-16, 14), (-7, 14)], [(7, 14), (16, 14)]], hollow=[[(-7, 10), (7, 10), (7, 18), (-7, 18)]])


WEIGHT = glyph([[(0, 0), (0, 28)]], [[(0, 40), (-5, 28), (5, 28)], [(-6, -10), (6, -10), (9, 2), (-9, 2)]])

_RING = [*circle(0, 0, 11, 20), circle(0, 0, 11, 20)[0]]
TOWARDS_THE_EYE = glyph([_RING], [circle(0, 0, 5)])
INTO_THE_VIEW = glyph([_RING, [(-8, -8), (8, 8)], [(-8, 8), (8, -8)]])
DOUBLE_ARROW = glyph([[(0, 4), (0, 32)]], [[(0, tip), (-5, tip - 10), (5, tip - 10)] for tip in (40, 49)])


class Shown(NamedTuple):
    """One load as it acts in what the view shows."""

    applied: Applied
    factor: float
    kind_of_unit: str
    suffix: str
    level: int  # loads on the same bars stand on one another

    def text(self, units: UnitSystem, signed: bool = False) -> str:
        value = self.factor * self.applied.value
        text = (
            "+" * (signed and value > 0) + units.text(self.kind_of_unit, value if signed else abs(value)) + self.suffix
        )
        return tr("up to {value}").format(value=text) if self.applied.varies else text


def draw_loads(symbols: Symbols) -> None:
    assembly, view = symbols.assembly, symbols.view
    names_cases = len(assembly.model.cases) > 1 and (view is None or view.is_envelope)
    levels: dict[tuple[bytes, bool], int] = {}
    for obj, (kind, case, applied) in assembly.loads.items():
        if obj.Visibility and (factor := symbols.factor(case)) and (applied.value or applied.moment is not None):
            draw = SYMBOLS[kind.name]
            key = applied.rows.tobytes() if kind.acts_on == "bars" else b"", draw is _across
            levels[key] = levels.get(key, -1) + 1
            draw(symbols, Shown(applied, factor, kind.shown_as, f" ({case})" * names_cases, levels[key]))


def _on_joints(symbols: Symbols, load: Shown) -> None:
    points = symbols.nodes[load.applied.rows]
    if load.applied.value:
        draw_forces(symbols, points, load.factor * load.applied.vector(0), load.text(symbols.units))
    if load.applied.moment is not None:
        _draw_moments(symbols, points, load.factor * load.applied.moment, load.suffix)


def _draw_moments(symbols: Symbols, points: Array, moment: Array, suffix: str) -> None:
    """A turning arrow where the eye looks along its axis, and else an arrow with two heads along that."""
    canvas, camera, size = symbols.canvas, symbols.camera, float(norm(moment))
    towards_eye, places = float(camera.axes[2] @ moment) / size, canvas.places(points, 26)
    heading = UP if abs(towards_eye) > 0.7 else camera.heading(moment.tolist())
    symbol = DOUBLE_ARROW if abs(towards_eye) <= 0.7 else _turning_arrow(towards_eye > 0)
    for place in places:
        canvas.stamp(symbol, place, heading, symbols.theme.load)
    text, reach = symbols.units.text("moment", size) + suffix, 56 if symbol is DOUBLE_ARROW else 32
    canvas.label_some(places, text, symbols.theme.load, lambda row: heading, reach, most=CROWD)


@lru_cache
def _turning_arrow(is_anticlockwise: bool) -> Glyph:
    hand = 1 if is_anticlockwise else -1

    def at(degrees: float, radius: float = 20) -> tuple[float, float]:
        return hand * radius * cos(radians(degrees)), radius * sin(radians(degrees))

    return glyph([[at(each) for each in range(-30, 190, 15)]], [[at(215), at(180, 15), at(180, 25)]])


def _on_lines(symbols: Symbols, load: Shown) -> None:
    assert load.applied.stretch is not None
    starts, ends = symbols.nodes[symbols.assembly.model.bars[load.applied.rows].T]
    points = starts + load.applied.stretch[:, :1] * (ends - starts)
    draw_forces(symbols, points, load.factor * load.applied.vector(0), load.text(symbols.units))


def draw_forces(symbols: Symbols, points: Array, force: Array, text: str) -> None:
    """An arrow pushes from outside the truss, or pulls from there, so that it stays clear of the bars."""
    canvas, crowded, heading = symbols.canvas, len(points) > CROWD, symbols.camera.heading(force.tolist())
    places = canvas.places(points, (26 if len(symbols.assembly.wireframe.span) < 3 else 90) if crowded else 8)
    if abs(towards_eye := float(symbols.camera.axes[2] @ force)) > 0.998 * norm(force) > 0:
        canvas.stamp_all(TOWARDS_THE_EYE if towards_eye > 0 else INTO_THE_VIEW, places, symbols.theme.load)
        canvas.label_some(places, text, symbols.theme.load, UP, 16, most=1 if crowded else CROWD)
        return
    pulls = (points - symbols.centre) @ force > 1e-9 * largest(symbols.nodes) * norm(force)
    if len(symbols.assembly.wireframe.span) == 1:  # beside the bars, not on them
        places = [place.moved(-36 * symbols.down) for place in places]
        pulls |= along(heading, symbols.down) < -1e-6

    def outward(row: int) -> complex:
        return heading if pulls[row] else -heading

    push, pull = (glyphs.SMALL_PUSH, glyphs.SMALL_PULL) if crowded else (glyphs.PUSH, glyphs.PULL)
    for place in places:
        canvas.stamp(pull if pulls[place.row] else push, place, outward(place.row), symbols.theme.load)
    if crowded:
        places.sort(key=lambda place: -along(place.pixel, outward(place.row)))
    reach, most = (24, 1) if crowded else (glyphs.ARROW + 9, CROWD)
    canvas.label_some(places, text, symbols.theme.load, outward, reach, most=most)


def _weight(symbols: Symbols, load: Shown) -> None:
    canvas, camera, nodes, factor = symbols.canvas, symbols.camera, symbols.nodes, load.factor
    place = canvas.place(nodes[camera.project(nodes).real.argmax()]).moved(44 + 66j)
    canvas.stamp(WEIGHT, place, camera.heading(factor * load.applied.vector(0)), symbols.theme.load)
    text = tr("self weight") if factor == 1 else tr("{factor:g} × self weight").format(factor=factor)
    canvas.label(place, text, symbols.theme.load, UP, 12)


class _LoadedBars:
    """Those of a load's bars that are in view, by their rows in the load."""

    def __init__(self, symbols: Symbols, load: Shown) -> None:
        self.symbols, self.load, camera = symbols, load, symbols.camera
        ends = symbols.nodes[symbols.assembly.model.bars[load.applied.rows]]
        if load.applied.stretch is not None:
            ends = ends[:, :1] + load.applied.stretch[:, :, None] * (ends[:, 1:] - ends[:, :1])
        self.middles = symbols.canvas.places(ends.sum(axis=1) / 2, 24)[:300]
        rows = [middle.row for middle in self.middles]
        self.lines = dict(zip(rows, ends[rows].tolist(), strict=True))
        self.spans = dict(zip(rows, (camera.project(ends[rows]) @ [-1, 1]).tolist(), strict=True))
        self.sides = {row: upper_side(camera.heading(ends[row, 1] - ends[row, 0])) for row in rows}
        self.headings = {row: camera.heading(load.factor * load.applied.vector(row)) for row in rows}

    def place(self, middle: Place, at: float) -> Place:
        point = [start + at * (end - start) for start, end in zip(*self.lines[middle.row], strict=True)]
        return Place(middle.row, point, middle.pixel + (at - 0.5) * self.spans[middle.row])

    def spread(self) -> list[tuple[Place, float]]:
        count = int(min(max(median([*map(abs, self.spans.values())] or [0]) / 30, 1), 14))
        steps = [(step + 0.5) / count for step in range(count)]
        return [(self.place(middle, at), at) for middle in self.middles for at in steps]

    def label(self, reach: float) -> None:
        middles, sides, symbols = self.middles, self.sides, self.symbols
        if len(middles) > CROWD:
            middles.sort(key=lambda middle: -along(middle.pixel, sides[middle.row]))
        first = self.load.level % len(middles) if len(middles) > 2 else 0
        aside = [self.place(middle, at) for middle in middles[:4] for at in (0.25, 0.75)]  # an extreme may be there
        places, text = middles[first:] + middles[:first] + aside, self.load.text(symbols.units)
        symbols.canvas.label_some(places, text, symbols.theme.load, sides.__getitem__, reach, most=1)


@lru_cache
def _line_arrow(length: int, lifts: bool) -> Glyph:
    return arrow(*((6, 6 + length) if lifts else (6 + length, 6)), min(7, length))


def _across(symbols: Symbols, load: Shown) -> None:
    bars, canvas, colour = _LoadedBars(symbols, load), symbols.canvas, symbols.theme.load
    lifts = {row: along(heading, symbols.down) < -0.5 for row, heading in bars.headings.items()}
    bars.sides = {row: heading if lifts[row] else -heading for row, heading in bars.headings.items()}
    sizes, base = load.applied.sizes, LEVEL * load.level

    def height(row: int, at: float) -> float:
        return 1.0 if sizes is None else float(sizes[row, 0] + at * (sizes[row, 1] - sizes[row, 0]))

    for place, at in bars.spread():
        side, size = bars.sides[place.row], height(place.row, at)
        if abs(size) > 0.15:
            canvas.stamp(
                _line_arrow(round(TALL * abs(size)), lifts[place.row] != (size < 0)),
                place.moved(base * side),
                side,
                colour,
            )
    for row, line in bars.lines.items():
        for point, at in zip(line, (0, 1), strict=True):
            tail = 6 if lifts[row] else 6 + TALL * abs(height(row, at))
            canvas.connect([point], (base + tail) * bars.sides[row], colour)
    bars.label(LEVEL * load.level + TALL + 8)


def _along(glyph: Glyph, symbols: Symbols, load: Shown) -> None:
    bars = _LoadedBars(symbols, load)
    for place, _at in bars.spread():
        beside = place.moved(11 * (1 + load.level) * bars.sides[place.row])
        symbols.canvas.stamp(glyph, beside, bars.headings[place.row], symbols.theme.load)
    bars.label(20 + 11 * load.level)


def _strain(glyph: Glyph, symbols: Symbols, load: Shown) -> None:
    bars, canvas, colour = _LoadedBars(symbols, load), symbols.canvas, symbols.theme.load
    places = [bars.place(middle, 0.3 + 0.4 * (load.level % 2)) for middle in bars.middles]
    for place in places:
        canvas.stamp(glyph, place, bars.sides[place.row], colour)
    canvas.label_some(places, load.text(symbols.units, signed=True), colour, bars.sides.__getitem__, 38, most=2)


SYMBOLS: dict[str, Callable[[Symbols, Shown], None]] = {
    "Force": _on_joints,
    "Line load": _across,
    "Force on line": _on_lines,
    "Area load": _across,
    "Self weight": _weight,
    "Axial load": partial(_along, AXIAL_LOAD),
    "Body force": partial(_along, BODY_FORCE),
    "Traction": partial(_along, TRACTION),
    "Temperature": partial(_strain, TEMPERATURE),
    "Pretension": partial(_strain, PRETENSION),
    "Misfit": partial(_strain, MISFIT),
}
