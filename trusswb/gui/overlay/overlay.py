"""One truss in the 3D view. `draw` follows the outcome and the view properties, `tick` the camera."""

from math import floor, log10, pi, sin
from time import monotonic as clock

import numpy as np

from ...document.host.containers import container_placement
from ...document.host.types import ViewObject
from ...document.host.units import display_units
from ...document.outcome import Outcome
from ...document.references.sources import Sources
from ...numerics.arrays import Array, extent, norm
from ...report import colours
from ...report.baseline import Baseline
from ...report.free_body import FreeBody, beside_cut
from ...report.influence_lines import InfluenceLine, influence_lines
from ...report.study import View
from ...text import tr
from ..display import DISPLAY
from ..qt import decimal_point
from . import annotations, cards, summary
from .board import Board
from .camera import Camera, view_of
from .canvas import Canvas
from .colouring import DENSE, STEPS, Colouring, in_pieces
from .diagrams import diagram_lines
from .exhibit import Exhibit, shape_exhibit
from .framing import Box, Covered
from .item_symbols import draw_influence, draw_masses, draw_sideways, draw_traffic
from .load_symbols import draw_loads
from .nodes import pack, pack_one
from .painting import Look, paint_card
from .pins import Pins
from .scene import Scene
from .spots import Spot, draw_selected, draw_spot, find_spot, place_of
from .symbols import Symbols
from .theme import current_theme

DEFORMATION = 0.05  # of the size of the truss
PERIOD = 1.8  # s
NO_LINES = np.zeros((0, 2, 3))
NEUTRAL, PLAIN, SLACK = pack([colours.NEUTRAL, (0.8, 0.8, 0.8), colours.CATEGORIES[0]]).tolist()


class Overlay:
    def __init__(self, view: ViewObject) -> None:
        self.view, self.truss, self.scene = view, view.Object, Scene()
        self.root = self.scene.root
        self.outcome = Outcome("")
        self.is_blank, self.is_preview, self.is_closed, self.behind_sketch = True, False, False, False
        self.colouring: Colouring | None = None
        self.camera: Camera | None = None
        self.hovered: Spot | None = None
        self.chosen: Spot | None = None
        self._exhibit: Exhibit | None = None
        self.nodes: Array = np.zeros((0, 3))  # where the joints are drawn
        self.origin, self.enlargement, self.scale = np.zeros(3), 0.0, 1.0
        self._selected = np.zeros((0, 3)), NO_LINES
        self._left, self.covered = 0.0, Covered()  # by other trusses' cards, and by FreeCAD
        self.board, self.pins, self.pinned = Board(self.scene), Pins(), list[Spot]()
        self.is_quiet = False  # only supports and loads are drawn
        self.baseline: Baseline | None = None
        self._bows: Array | None = None  # of the deformed bars
        self.units, self.theme = display_units(decimal_point()), current_theme()
        self._view_units = self.units  # with one unit of force
        self._cut: tuple[Array, Array] | None = None  # the bars that it crosses, and all bars at that time

    @property
    def is_alive(self) -> bool:
        try:
            return (
                not self.is_closed and self.truss.Name is not None and hasattr(self.view, list(DISPLAY.properties)[-1])
            )
        except (ReferenceError, RuntimeError):
            return False

    @property
    def shown_view(self) -> View | None:
        return (self.exhibit and self.exhibit.view) or self.case_view

    @property
    def case_view(self) -> View | None:
        return self.outcome.study.view(self.view.Case) if self.outcome.study else None

    @property
    def exhibit(self) -> Exhibit | None:
        """Unless another was asked for, the shape in which the truss fails as a whole, if it does."""
        study = self.outcome.study
        if self._exhibit and self._exhibit.study is study:
            return self._exhibit
        if study and not study.is_pending and study.shows_verdict and (unstable := study.checks.unstable):
            return shape_exhibit(study, "", unstable.shape, unstable.bows)
        return None

    def show_exhibit(self, exhibit: Exhibit | None) -> None:
        if exhibit or self._exhibit:
            self._exhibit = exhibit
            if not self.is_blank:
                self.draw()

    @property
    def is_moving(self) -> bool:
        exhibit = self.exhibit
        return bool(self.view.Animate or (exhibit and exhibit.caption and exhibit.shape is not None))

    @property
    def _motion(self) -> Array | None:
        return None if self.is_quiet else self.exhibit.shape if self.exhibit else self.outcome.motion

    def blank(self) -> None:
        self.is_blank, self.colouring = True, None
        self.scene.show(False)

    def draw(self) -> None:
        view, outcome, scene = self.view, self.outcome, self.scene
        if not view.Visibility or not outcome.status:
            self.blank()
            self.is_blank = False
            return
        study, shown, count = outcome.study, self.shown_view, len(self.nodes)
        self.nodes = outcome.wireframe.nodes if outcome.wireframe else np.zeros((0, 3))
        self.hovered, self.chosen = None, self.chosen if self._has(self.chosen) and len(self.nodes) == count else None
        places = np.vstack([self.nodes, outcome.trouble])
        if len(places) and norm(places[0] - self.origin) > 4 * extent(places):
            self.origin = places[0].copy()
        if self.scale != (scale := Sources(self.truss).scale):
            self.scale, self.camera = scale, None
        scene.shrink.set(*[1 / scale] * 3)
        scene.origin.set(*self.origin.tolist())
        inverse = container_placement(self.truss).inverse()
        scene.shift.set(*inverse.Base)
        scene.turn.set(*inverse.Rotation.Q)

        self.colouring, self.enlargement, self._bows = None, 0.0, None
        self._view_units = (
            self.units.with_one_unit("force", shown.largest_force) if shown and shown.largest_force else self.units
        )
        if study and shown and study.is_loaded and not self.is_quiet:
            if (view.Deformed or view.Animate) and self._motion is None:
                self._deform(shown)
            is_curved = self._bows is not None
            self.colouring = Colouring(
                study, shown, view.ColourBy, self._view_units, self.theme, self.baseline, is_curved
            )
        self.pinned = self.pins.follow(study.results) if study and self.colouring else []
        self._draw_bars(1.0)
        self.camera = self.camera or self._camera()  # the next tick sees whether it has moved
        self._draw_for_camera()
        self.is_blank = False
        scene.show(True)

    def _deform(self, shown: View) -> None:
        if peak := shown.sagged.peak_displacement[0]:
            self.enlargement = self.view.DeformationScale or _round_down(DEFORMATION * extent(self.nodes) / peak)
        bars = np.arange(len(shown.leading.bars))
        if peak and shown.sagged.sag is not None and len(bars) <= DENSE:
            moved = self.enlargement * shown.sagged.displacement(bars, STEPS)
            ends = self.enlargement * shown.leading.displacement[shown.leading.bars]
            self._bows = moved - ends[:, :1] - STEPS[:, None] * (ends[:, 1:] - ends[:, :1])

    def follow_preferences(self) -> bool:
        """Returns whether they have changed."""
        before, self.units, self.theme = (self.units, self.theme), display_units(decimal_point()), current_theme()
        return before != (self.units, self.theme)

    def tick(self, left: float, covered: Covered) -> float:
        """`left` is where this truss's cards begin; returns where the next one's do."""
        if self.is_blank or not self.view.Visibility:
            return left
        camera = self._camera()
        if (camera, left, covered) != (self.camera, self._left, self.covered):
            self.camera, self._left, self.covered = camera, left, covered
            self._draw_for_camera()
        if self.is_moving and (self.enlargement or self._motion is not None):
            swing = sin(2 * pi * clock() / PERIOD)
            self._draw_bars(swing if self._motion is not None else (1 + swing) / 2)
        fixed = [self.board.boxes.get(each) for each in (self.scene.summary, self.scene.legend, self.scene.bar_sets)]
        return max([left, *(box.right - covered.left for box in fixed if box)])

    def refresh(self) -> None:
        """Follow the camera at once."""
        self.tick(self._left, self.covered)

    def _camera(self) -> Camera | None:
        view = view_of(self.view.Document)
        return Camera.of(view, self.scale) if view is not None else None

    def _has(self, spot: Spot | None) -> bool:
        results = self.outcome.study.results if self.outcome.study else None
        return bool(spot and results and spot.row < len(results.bars if spot.kind == "bar" else results.nodes))

    def _draw_bars(self, phase: float) -> None:
        scene, colouring, wireframe, motion = self.scene, self.colouring, self.outcome.wireframe, self._motion
        if wireframe is None:
            for shapes in (
                scene.bars,
                scene.diagrams,
                scene.strong_bars,
                scene.plain_bars,
                scene.slack_bars,
                scene.ghost,
            ):
                shapes.clear()
            return
        self.nodes = rest = wireframe.nodes
        ends = (rest - self.origin)[wireframe.bars]
        swing = NO_LINES if motion is None else ends + phase * DEFORMATION * extent(rest) * motion[wireframe.bars]
        if (exhibit := self.exhibit) and exhibit.bows is not None and len(swing) <= DENSE:
            swing = in_pieces(swing, phase * DEFORMATION * extent(rest) * exhibit.bows)
        if colouring is None:
            for shapes in (scene.diagrams, scene.strong_bars, scene.plain_bars, scene.slack_bars):
                shapes.clear()
            scene.bars.set(ends, NEUTRAL)
            scene.ghost.set(swing, pack_one(self.theme.caution))
            return
        scene.ghost.set(
            ends if self.enlargement else swing, pack_one(self.theme.faint if self.enlargement else self.theme.caution)
        )
        if self.enlargement:
            moved = self.enlargement * colouring.view.leading.displacement
            self.nodes, ends = rest + moved, ends + phase * moved[wireframe.bars]
        pieces = colouring.pieces(ends, None if self._bows is None else phase * self._bows)
        diagrams = diagram_lines(colouring, self.nodes - self.origin) if self.view.Diagrams else NO_LINES
        scene.diagrams.set(diagrams, pack_one(self.theme.link))
        scene.bars.set(pieces, colouring.colours)
        scene.strong_bars.set(pieces[colouring.strong], colouring.colours[colouring.strong])
        plain = ends[colouring.plain]
        scene.plain_bars.set(
            plain if self._bows is None else in_pieces(plain, phase * self._bows[colouring.plain]), PLAIN
        )
        scene.slack_bars.set(ends[colouring.slack], SLACK)

    def _draw_for_camera(self) -> None:
        camera, scene = self.camera, self.scene
        if camera is None:
            return
        self._style_bars(camera, self._spans(camera))
        canvas = Canvas(camera, self.theme, self.look.text_size)
        self._draw_cards(canvas)
        self.draw_symbols(canvas)
        canvas.finish(self.origin, scene.lines, scene.triangles, scene.labels)
        self._draw_marks()

    def _spans(self, camera: Camera) -> Array:
        """Of the bars on the screen."""
        if self.outcome.wireframe is None:
            return np.zeros(0, complex)
        starts, ends = camera.project(self.nodes)[self.outcome.wireframe.bars.T]
        return ends - starts

    def _influence_lines(self) -> list[InfluenceLine]:
        spot, colouring = self.chosen, self.colouring
        return influence_lines(colouring.study.results, spot.row, spot.kind == "bar") if spot and colouring else []

    def draw_symbols(self, canvas: Canvas) -> None:
        view, outcome, colouring = self.view, self.outcome, self.colouring
        if not self.is_quiet:
            annotations.mark_trouble(canvas, outcome)
        symbols = outcome.assembly and Symbols(canvas, outcome.assembly, self.shown_view, self._view_units, self.nodes)
        if symbols and view.Supports:
            symbols.supports()
            draw_sideways(symbols)
        written = annotations.mark_extremes(canvas, colouring, self.nodes) if colouring and view.Extremes else []
        if symbols and view.Reactions and colouring:
            symbols.reactions(view.ReactionParts)
        draw_influence(canvas, self.nodes, lines := self._influence_lines())
        if symbols and view.Loads and (self.exhibit or not lines):
            draw_traffic(symbols, self.exhibit.placement if self.exhibit else None)
        if symbols and view.Loads and not lines:  # an influence line is that of a unit load, and takes their place
            draw_loads(symbols)
            draw_masses(symbols)
        if colouring:
            annotations.mark_joints(canvas, colouring, self.nodes, view.Values, view.JointNumbers, view.JointLetters)
            annotations.mark_failing(canvas, colouring, self.nodes)
            if (exhibit := self.exhibit) and exhibit.weakest:
                annotations.mark_weakest(canvas, colouring, self.nodes, *exhibit.weakest)
            if not self.behind_sketch:  # they would cover the sketch's dimensions
                spans, labels = self._spans(canvas.camera), view.Labels * view.Values
                annotations.label_bars(canvas, colouring, self.nodes, spans, labels, view.BarNumbers, written)

    def bar_points(self) -> Array:
        """A few on each bar, or on some of very many."""
        if self.outcome.wireframe is None:
            return self.nodes
        ends = self.nodes[self.outcome.wireframe.bars[:: len(self.outcome.wireframe.bars) // 300 + 1]]
        return in_pieces(ends, 0)[:: 1 if len(ends) < 50 else 4, 0]

    def _style_bars(self, camera: Camera, spans: Array) -> None:
        scene, width = self.scene, min(max(round(float(np.abs(spans).sum()) / max(len(spans), 1) / 16), 1), 5)
        cased = width > 2 and not self.behind_sketch
        scene.bars.style(
            camera.ratio, 9 if self.behind_sketch else width if self.colouring else 2, cased, self.behind_sketch
        )
        for shapes in (scene.plain_bars, scene.slack_bars):
            shapes.style(camera.ratio, None, cased, self.behind_sketch)
        scene.diagrams.style(camera.ratio)
        scene.strong_bars.style(camera.ratio, max(width, 2))
        scene.ghost.style(camera.ratio, None if self.colouring and self._motion is None else 2.5)

    @property
    def look(self) -> Look:
        return Look(self.theme, min(max(self.view.TextSize, 7), 48), self.camera.ratio if self.camera else 1)

    def _summary(self) -> cards.Card | None:
        colouring, exhibit = self.colouring, self.exhibit
        if colouring is None:
            return None if self.is_quiet else summary.status_card(self.truss.Label, self.outcome)
        if not (self.view.Summary or colouring.study.warnings or self.is_preview):
            return None
        card = summary.summary_card(self.outcome, colouring.view, self._view_units, self.baseline, self.is_preview)
        if exhibit and exhibit.caption:
            at = sum(each.text.startswith("…") for each in card.messages[:1])  # a condition goes on from the verdict
            return card._replace(messages=(*card.messages[:at], cards.Message(exhibit.caption), *card.messages[at:]))
        return card

    def _draw_cards(self, canvas: Canvas) -> None:
        board, colouring, (width, height) = self.board, self.colouring, canvas.camera.size
        board.free, board.view_size = Box(self.covered.left, 0, width - self.covered.right, height), (width, height)
        board.covered, board.has_table = self.covered, self.view.BarSets
        legend = sets = None
        if colouring and self.view.Legend:
            under = f" ({colouring.view.leading.name})" if self.enlargement and colouring.view.is_envelope else ""
            more = tr("deformed × {factor:g}").format(factor=self.enlargement) + under
            legend = colouring.legend((more,) * bool(self.enlargement))
        if colouring and self.view.BarSets:
            sets = cards.bar_set_card(colouring.study, colouring.view, self.units)
        board.arrange(self._summary(), legend, sets, self.look, self._left)
        pinned = []
        for spot in self.pinned if colouring else ():
            assert colouring is not None
            place = place_of(canvas, self.nodes, colouring.study.results.bars, spot)
            if board.free.holds(place.pixel):
                pinned.append(
                    (place, self._card_of(spot, True)._replace(close=cards.Link("unpin", (spot.row,), spot.kind)))
                )
        if colouring and (body := self._free_body()):
            place = annotations.mark_cut(canvas, self.nodes[body.cut])
            pinned.append((place, cards.cut_card(body, colouring.view, self._view_units, self.view.JointLetters)))
        board.pin(canvas, pinned, self.look, canvas.camera.project(self.bar_points() if pinned else self.nodes[:0]))
        board.reserve(canvas)

    def cut(self, bars: Array | None) -> None:
        """Show the free body beside a cut through those bars, for as long as the bars join as they do."""
        study = self.outcome.study
        if bars is not None and study is not None:
            beside_cut(study.results, bars)  # which may refuse them
        self._cut = None if bars is None or study is None else (bars, study.results.bars)
        self._draw_for_camera()

    def _free_body(self) -> FreeBody | None:
        if self._cut is None or self.colouring is None:
            return None
        results = self.colouring.view.leading
        return beside_cut(results, self._cut[0]) if np.array_equal(self._cut[1], results.bars) else None

    def _card_of(self, spot: Spot, is_brief: bool) -> cards.Card:
        assert self.colouring is not None and self.outcome.assembly is not None
        return cards.spot_card(
            self.colouring.study,
            self.outcome.assembly,
            self.colouring.view,
            self._view_units,
            spot,
            is_brief,
            self.view.JointLetters,
        )

    def is_card_at(self, device_pixel: tuple[int, int]) -> bool:
        is_shown = self.camera is not None and self.view.Visibility and not self.is_blank
        return bool(is_shown and self.board.covers(complex(*device_pixel) / self.look.ratio))

    def link_at(self, device_pixel: tuple[int, int]) -> cards.Link | None:
        pixel, links = complex(*device_pixel) / self.look.ratio, self.board.links() * self.is_card_at(device_pixel)
        return next((link for box, link in reversed(links) if box.holds(pixel)), None)

    def spot_at(self, device_pixel: tuple[int, int]) -> Spot | None:
        if self.colouring is None or self.camera is None or self.behind_sketch or self.is_card_at(device_pixel):
            return None
        return find_spot(self.camera, self.nodes, self.colouring.study.results.bars, device_pixel)

    def point_at(self, spot: Spot | None) -> None:
        if spot != self.hovered:
            self.hovered = spot
            self._draw_marks()

    def choose(self, spot: Spot | None) -> None:
        self.chosen = spot if self._has(spot) else None
        self._draw_for_camera()

    def pin(self, spot: Spot, is_pinned: bool) -> None:
        if is_pinned and self.outcome.study:
            self.pins.add(spot, self.outcome.study.results)
        else:
            self.pins.remove(spot)
        self.view.PinnedCards = self.pins.lines()  # which redraws

    def mark_selected(self, points: Array, lines: Array) -> None:
        self._selected = self.scale * points, self.scale * lines
        self._draw_marks()

    def _draw_marks(self) -> None:
        camera, scene, colouring, hovered = self.camera, self.scene, self.colouring, self.hovered
        if camera is None:
            return
        canvas = Canvas(camera, self.theme, 12)
        draw_selected(canvas, *self._selected)
        scene.tip.set(None)
        for spot in (spot for spot in (self.chosen, hovered) if spot):
            if colouring:
                draw_spot(canvas, self.nodes, colouring.study.results.bars, spot)
        if colouring and hovered and not self.pins.has(hovered):
            card, is_chosen = self._card_of(hovered, False), bool(self.chosen and self.chosen[:2] == hovered[:2])
            hint = (cards.Message(tr("Click again to keep this card."), "faint"),) * is_chosen
            scene.tip.set((card._replace(messages=card.messages + hint), self.look), paint_card)
            place = place_of(canvas, self.nodes, colouring.study.results.bars, hovered)
            self.board.beside(scene.tip, place, np.zeros(0))
        canvas.finish(self.origin, scene.marked_lines, scene.marked_points)


def _round_down(value: float) -> float:
    power = 10.0 ** floor(log10(value))
    return power * max(step for step in (1, 2, 5) if step * power <= value * 1.000001)
