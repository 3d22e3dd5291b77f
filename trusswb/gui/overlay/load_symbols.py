"""Loads on the canvas."""

from statistics import median

from ...core.arrays import Array, largest, norm
from ...document import schemas
from ...document.loads import Applied
from ...text import tr
from . import glyphs
from .camera import UP, along, upper_side
from .canvas import Place
from .symbols import CROWD, Symbols

ALONG_BARS = {
    schemas.AXIAL: glyphs.AXIAL_LOAD,
    schemas.BODY_FORCE: glyphs.BODY_FORCE,
    schemas.TRACTION: glyphs.TRACTION,
}
STRAINS = {schemas.TEMPERATURE: glyphs.TEMPERATURE, schemas.MISFIT: glyphs.MISFIT}
KINDS = {
    schemas.FORCE: "force",
    schemas.LINE: "line load",
    schemas.AXIAL: "line load",
    schemas.BODY_FORCE: "body force",
    schemas.TRACTION: "stress",
    schemas.TEMPERATURE: "temperature",
    schemas.MISFIT: "displacement",
}


def draw_loads(symbols: Symbols) -> None:
    assembly, view = symbols.assembly, symbols.view
    names_cases = len(assembly.model.cases) > 1 and (view is None or view.is_envelope)
    levels: dict[tuple[bytes, bool], int] = {}  # line loads on the same bars stand on one another
    for obj, applied in assembly.loads.items():
        factor, suffix = symbols.factor(applied.case), f" ({applied.case})" * names_cases
        if not (obj.Visibility and factor and applied.value):
            continue
        if applied.kind == schemas.SELF_WEIGHT:
            _weight(symbols, applied, factor, suffix)
            continue
        value = factor * applied.value
        sign = "+" if applied.kind in STRAINS and value > 0 else ""
        text = sign + symbols.units.text(KINDS[applied.kind], value if applied.kind in STRAINS else abs(value)) + suffix
        if applied.kind == schemas.AXIAL and obj.Varying:
            text = tr("up to {value}").format(value=text)
        if applied.kind == schemas.FORCE:
            _forces(symbols, symbols.nodes[applied.rows], factor * applied.vectors[0], text)
        else:
            key = applied.rows.tobytes(), applied.kind == schemas.LINE
            levels[key] = levels.get(key, -1) + 1
            _on_bars(symbols, applied, factor, text, levels[key])


def _forces(symbols: Symbols, points: Array, force: Array, text: str) -> None:
    """An arrow pushes from outside the truss, or pulls from there, so that it stays clear of the bars."""
    canvas, crowded, heading = symbols.canvas, len(points) > CROWD, symbols.camera.heading(force.tolist())
    places = canvas.places(points, (26 if len(points) < 200 else 70) if crowded else 8)
    pulls = (points - symbols.centre) @ force > 1e-9 * largest(symbols.nodes) * norm(force)
    if len(symbols.assembly.geometry.span) == 1:  # beside the bars, not on them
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


def _weight(symbols: Symbols, applied: Applied, factor: float, suffix: str) -> None:
    canvas, camera, nodes = symbols.canvas, symbols.camera, symbols.nodes
    place = canvas.place(nodes[camera.project(nodes).real.argmax()]).moved(52 + 84j)
    canvas.stamp(glyphs.WEIGHT, place, camera.heading(factor * applied.vectors[0]), symbols.theme.load)
    text = tr("self weight") if factor == 1 else tr("{factor:g} × self weight").format(factor=factor)
    canvas.label(place, text + suffix, symbols.theme.load, UP, 14)


def _on_bars(symbols: Symbols, applied: Applied, factor: float, text: str, level: int) -> None:
    canvas, camera, colour = symbols.canvas, symbols.camera, symbols.theme.load
    ends = symbols.nodes[symbols.assembly.model.bars[applied.rows]]
    middles = canvas.places(ends.sum(axis=1) / 2, 24)[:300]
    if not middles:
        return
    rows = [middle.row for middle in middles]
    lines = dict(zip(rows, ends[rows].tolist(), strict=True))
    spans = dict(zip(rows, (camera.project(ends[rows]) @ [-1, 1]).tolist(), strict=True))
    sides = {row: upper_side(camera.heading(ends[row, 1] - ends[row, 0])) for row in rows}
    count = int(min(max(median(map(abs, spans.values())) / 30, 1), 14))

    def place_on(middle: Place, at: float) -> Place:
        point = [start + at * (end - start) for start, end in zip(*lines[middle.row], strict=True)]
        return Place(middle.row, point, middle.pixel + (at - 0.5) * spans[middle.row])

    if applied.kind in STRAINS:
        places = [place_on(middle, 0.3 + 0.4 * (level % 2)) for middle in middles]
        for place in places:
            canvas.stamp(STRAINS[applied.kind], place, sides[place.row], colour)
        canvas.label_some(places, text, colour, sides.__getitem__, 38, most=2)
        return
    places = [place_on(middle, (step + 0.5) / count) for middle in middles for step in range(count)]
    if applied.kind == schemas.LINE:
        heading = camera.heading(factor * applied.vectors[rows[0]])
        lifts = along(heading, symbols.down) < -0.5
        side = heading if lifts else -heading
        sides, base, reach = dict.fromkeys(rows, side), 30 * level * side, 30 * level + 31
        glyph = glyphs.LINE_LIFT if lifts else glyphs.LINE_LOAD
        canvas.stamp_all(glyph, (place.moved(base) for place in places), colour, side)
        for line in lines.values():
            canvas.connect(line, base + (6 if lifts else 28) * side, colour)
    else:
        headings, reach = {row: camera.heading(factor * applied.vectors[row]) for row in rows}, 20 + 11 * level
        for place in places:
            beside = place.moved(11 * (1 + level) * sides[place.row])
            canvas.stamp(ALONG_BARS[applied.kind], beside, headings[place.row], colour)
    if len(middles) > CROWD:
        middles.sort(key=lambda middle: -along(middle.pixel, sides[middle.row]))
    first = level % len(middles) if len(middles) > 2 else 0
    aside = [place_on(middle, at) for middle in middles[:4] for at in (0.25, 0.75)]  # an extreme may have the middle
    canvas.label_some(middles[first:] + middles[:first] + aside, text, colour, sides.__getitem__, reach, most=1)
