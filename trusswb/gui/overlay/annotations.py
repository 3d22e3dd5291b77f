"""Values, numbers and extremes on the canvas."""

from itertools import pairwise

import numpy as np

from ...core.results.results import Results
from ...document.outcome import Outcome
from ...numerics.arrays import Array, norm
from ...report import colours
from ...text import tr
from .. import display
from . import glyphs
from .camera import UP, upper_side
from .canvas import Canvas, Place
from .cards import joint_name
from .colouring import Colouring

MOST_JOINT_DOTS, MOST_MARKS = 80, 150
UP_LEFT, UP_RIGHT, DOWN_RIGHT = -0.8 + 0.8j, 0.8 + 0.8j, 0.8 - 0.8j


def mark_extremes(canvas: Canvas, colouring: Colouring, nodes: Array) -> list[int]:
    """Returns the bars whose value is now written."""
    values, view, results, ink = colouring.ranked, colouring.view, colouring.study.results, canvas.theme.ink
    marked: list[int] = []
    if colouring.quantity == display.BAR_SET or not colouring.limit:
        return marked
    is_loaded_across = np.any([case.line.any(axis=1) for case in results.model.cases.values()], axis=0)
    for sign, word in ((1, tr("max")), (-1, tr("min"))):
        if colouring.is_signed and colouring.field:  # one bar may hold both extremes
            found_range = getattr(view.envelope, colouring.field)
            values = (found_range.greatest if sign > 0 else found_range.least) * ~view.unloaded
        signed = sign * values
        if (peak := signed.max()) <= 1e-9 * colouring.limit:
            continue
        bar = int((signed >= peak * (1 - 1e-9)).argmax())
        value, at = values[bar], 0.5
        if colouring.field == "displacement":
            value, point = view.sagged.peak_displacement
            rest = results.nodes[results.bars]
            bar = int((norm(rest - point).sum(axis=1) - results.length).argmin())
            at = float(norm(point - rest[bar, 0]) / results.length[bar])
        elif colouring.field and colouring.spread[bar] > 0.02 * colouring.limit:
            found = max(
                (each.extremes(colouring.field) for each in view.members),
                key=lambda each: sign * each[(sign + 1) // 2][bar],
            )
            at = (found.greatest_at if sign > 0 else found.least_at)[bar]
        start, end = nodes[results.bars[bar]]
        span = end - start
        place, side = canvas.place(start + at * span), upper_side(canvas.camera.heading(span.tolist()))
        text = f"{word} {colouring.scale.text(value)}"
        side *= -1 if is_loaded_across[bar] else 1  # its loads are drawn above it
        for beside, reach in ((side, 12), (-side, 12), (side, 40), (-side, 40), (side, 70)):
            if canvas.label(place, text, ink, beside, reach):
                canvas.stamp(glyphs.pointer(reach), place, beside, ink)
                break
        marked += [bar] * (not colouring.reverses[bar])
    return marked


def label_bars(
    canvas: Canvas, colouring: Colouring, nodes: Array, spans: Array, labels: str, numbers: bool, written: list[int]
) -> None:
    """The largest values first, on the bars whose `spans` on the screen are long enough. `labels` may be ""."""
    study, results = colouring.study, colouring.study.results
    if labels == display.AS_COLOURED and colouring.quantity in (display.BAR_SET, display.DISPLACEMENT):
        labels = ""
    if not (labels or numbers) or (labels == display.UTILISATION and study.is_pending):
        return
    written = written if labels == display.AS_COLOURED else []
    room = 3 if not labels else 5.5 if len(results.solution.structure.axes.span) < 3 else 13
    roomy = np.abs(spans) > canvas.text_size * (room + 4.5 * colouring.reverses * (labels == display.AS_COLOURED))
    if not numbers:
        roomy[written] = False
    (bars,) = roomy.nonzero()
    if not len(bars):
        return
    bars = bars[(-np.abs(colouring.ranked[bars])).argsort(kind="stable")]

    def value(bar: int) -> str:
        if labels == display.UTILISATION:
            return f"{used:.0%}" if np.isfinite(used := study.checks.utilisation[bar]) else "–"
        return (
            study.bar_sets[study.design.member_of_bar[bar]].section
            if labels == display.SECTION
            else colouring.text(bar)
        )

    def text(row: int) -> str:
        bar = bars[row]
        if not numbers:
            return value(bar)
        return f"#{bar + 1}: {value(bar)}" if labels and bar not in written else f"#{bar + 1}"

    # Off the middle, so that the labels of crossed braces do not meet.
    at = 0.5 + 0.1 * np.sign(spans.imag) * (np.abs(spans.real * spans.imag) > 0.196 * np.abs(spans) ** 2)
    at[written] = 0.75
    starts, ends = nodes[results.bars[bars].T]
    places = canvas.places(starts + at[bars, None] * (ends - starts), 1.5 * canvas.text_size, 0)
    canvas.label_some(places, text, canvas.theme.ink, most=60 if len(spans) > 100 else 100)


def mark_joints(canvas: Canvas, colouring: Colouring, nodes: Array, values: bool, numbers: bool, letters: bool) -> None:
    theme, size = canvas.theme, canvas.text_size
    _mark_ends(canvas, colouring.study.results, nodes)
    if colouring.study.design.connections and colouring.study.shows_verdict and not colouring.study.is_pending:
        _mark_connections(canvas, colouring, nodes, values)
    if numbers or letters:
        sides = [(side, reach) for reach in (7, 24) for side in (UP_LEFT, 1 + 1j, -1 - 1j, DOWN_RIGHT)]
        for place in [each for each in canvas.places(nodes, 1.5 * size) if canvas.camera.sees(each.pixel)][:60]:
            # Wherever there is room, since supports and arrows crowd round joints.
            any(canvas.label(place, joint_name(place.row, letters), theme.caution, *side) for side in sides)
    if values and colouring.quantity == display.DISPLACEMENT:
        moved = norm(colouring.view.joint_displacement[0])
        order = np.argsort(-moved)
        places = canvas.places(nodes[order], (5 if len(nodes) < 40 else 12) * size)
        canvas.label_some(
            places, lambda row: colouring.scale.number(moved[order[row]]), theme.ink, DOWN_RIGHT, 7, most=40
        )


def _mark_ends(canvas: Canvas, results: Results, nodes: Array) -> None:
    """A ring is a pin, and a square a joint that holds bars against turning. Beside that, a ring is a pinned end."""
    ink, frame, ends = canvas.theme.ink, results.structure.frame, results.bars.ravel()
    if len(nodes) > MOST_JOINT_DOTS:
        return
    is_held = frame.is_held.ravel() if frame else np.zeros(len(ends), bool)
    holds = np.bincount(ends, is_held, len(nodes)) > 0
    canvas.stamp_all(glyphs.JOINT, canvas.places(nodes[~holds]), ink)
    canvas.stamp_all(glyphs.HELD_JOINT, canvas.places(nodes[holds]), ink)
    for end in np.flatnonzero(holds[ends] & ~is_held):
        here, there = nodes[ends[end]], nodes[ends[end ^ 1]]
        canvas.stamp(glyphs.PINNED_END, canvas.place(here), canvas.camera.heading(there - here), ink)


def _mark_connections(canvas: Canvas, colouring: Colouring, nodes: Array, values: bool) -> None:
    """All of them while the colours show utilisation, and else those that stop a pass."""
    ratings, theme = colouring.study.checks.of_joints, canvas.theme
    is_shown = ratings.fails | ratings.unchecked
    if colouring.quantity == display.UTILISATION:
        is_shown = is_shown | np.isfinite(ratings.utilisation)
    joints = np.flatnonzero(is_shown)
    joints = joints[np.argsort(-np.nan_to_num(ratings.utilisation[joints], nan=1), kind="stable")]
    used, places = ratings.utilisation[joints], canvas.places(nodes[joints], 20 if len(joints) < 100 else 60)
    shades = np.where(np.isnan(used)[:, None], colours.NEUTRAL, colours.utilised(np.nan_to_num(used))).tolist()
    for place in places:
        canvas.stamp(glyphs.JOINT_DISC, place, UP, tuple(shades[place.row]))
    canvas.stamp_all(glyphs.JOINT_RIM, places, theme.ink)

    def text(row: int) -> str:
        return tr("not checked") if np.isnan(used[row]) else f"{used[row]:.0%}"

    canvas.label_some(places * values, text, theme.link, DOWN_RIGHT, 8, most=12 if len(joints) > 30 else 30)


def _on_bars(nodes: Array, bars: Array, at: float) -> Array:
    return (1 - at) * nodes[bars[:, 0]] + at * nodes[bars[:, 1]]


def mark_failing(canvas: Canvas, colouring: Colouring, nodes: Array) -> None:
    """Whatever the colours show."""
    if colouring.failing.any():
        places = canvas.places(_on_bars(nodes, colouring.study.results.bars[colouring.failing], 0.27), 22)
        canvas.stamp_all(glyphs.FAILS, places[:MOST_MARKS], canvas.theme.alarm)


def mark_weakest(canvas: Canvas, colouring: Colouring, nodes: Array, bars: Array, joints: Array) -> None:
    points = np.vstack([_on_bars(nodes, colouring.study.results.bars[bars], 0.73), nodes[joints]])
    places = canvas.places(points, 22)[:MOST_MARKS]
    canvas.stamp_all(glyphs.FAILS, places, canvas.theme.caution)
    canvas.label_some(places, tr("gives way next"), canvas.theme.caution, UP, 12, most=2)


def mark_cut(canvas: Canvas, ends: Array) -> Place:
    """A line across the bars with these ends. Returns a place on it."""
    middles = ends.mean(axis=1)
    pixels = canvas.camera.project(middles)
    order = np.argsort(pixels.imag if np.ptp(pixels.imag) >= np.ptp(pixels.real) else pixels.real)
    for pair in pairwise(middles[order].tolist()):
        canvas.connect(pair, 0j, canvas.theme.link)
    for middle, (start, end) in zip(middles, ends, strict=True):
        canvas.stamp(glyphs.CUT, canvas.place(middle), canvas.camera.heading(end - start), canvas.theme.link)
    return canvas.place(middles[order[0]])


def mark_trouble(canvas: Canvas, outcome: Outcome) -> None:
    """Ring the places that the status speaks of, with their joint numbers, and the near misses."""
    theme, places = canvas.theme, canvas.places(outcome.trouble, 16)
    for glyph in (glyphs.RING, glyphs.WIDE_RING):
        canvas.stamp_all(glyph, places, theme.alarm)
    if outcome.wireframe is None:
        return
    frame = outcome.wireframe
    if places:
        joints = frame.index.nearest(outcome.trouble, frame.tolerance)
        numbered = [place for place in places if joints[place.row] >= 0]
        canvas.label_some(numbered, lambda row: str(joints[row] + 1), theme.alarm, UP_LEFT, 18, most=30)
    for joints, words in ((np.union1d(frame.near_misses, outcome.gaps), tr("not joined")), (outcome.kinks, tr("kink"))):
        if len(joints):
            suspect = canvas.places(frame.nodes[joints], 16)
            canvas.stamp_all(glyphs.WIDE_RING, suspect, theme.caution)
            canvas.label_some(suspect, words, theme.caution, UP_RIGHT, 18, most=10)
