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
from ...report.influence_lines import influence_lines
from ...report.study import View
from ...text import tr
from ..display import DISPLAY
from ..qt import decimal_point
from . import annotations, cards
from .camera import Camera, view_of
from .canvas import Canvas
from .colouring import Colouring
from .exhibit import Exhibit, shape_exhibit
from .item_symbols import draw_influence, draw_masses, draw_sideways, draw_traffic
from .load_symbols import draw_loads
from .nodes import pack, pack_one
from .painting import Look, paint_card, paint_legend
from .scene import Scene
from .spots import Spot, corner_beside, draw_selected, draw_spot, find_spot
from .symbols import Symbols
from .theme import current_theme

MARGIN = 10  # pixels between the cards and the edge of the view
DEFORMATION = 0.05  # of the size of the truss
PERIOD = 1.8  # s
ROOMY = 66, 34  # the size of view, in heights of text, below which the summary folds
USUAL_LEGEND = 14  # heights of text wide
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
        self._left = 0.0
        self.units, self.theme = display_units(decimal_point()), current_theme()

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
        if study and (unstable := study.checks.unstable) and unstable.shape is not None:
            return shape_exhibit(study, "", unstable.shape)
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
        return self.exhibit.shape if self.exhibit else self.outcome.motion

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
        self.colouring = (
            Colouring(study, shown, view.ColourBy, self.units) if study and shown and study.is_loaded else None
        )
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

        self.enlargement = 0.0
        deforms = (view.Deformed or view.Animate) and self._motion is None
        if self.colouring and shown and deforms and shown.leading.max_displacement:
            self.enlargement = view.DeformationScale or _round_down(
                DEFORMATION * extent(self.nodes) / shown.leading.max_displacement
            )
        self._draw_bars(1.0)
        self.camera = self.camera or self._camera()  # the next tick sees whether it has moved
        self._draw_for_camera()
        self.is_blank = False
        scene.show(True)

    def follow_preferences(self) -> bool:
        """Returns whether they have changed."""
        before, self.units, self.theme = (self.units, self.theme), display_units(decimal_point()), current_theme()
        return before != (self.units, self.theme)

    def tick(self, left: float) -> float:
        """`left` is where this truss's cards begin; returns where the next one's do."""
        if self.is_blank or not self.view.Visibility:
            return left
        camera = self._camera()
        if (camera, left) != (self.camera, self._left):
            self.camera, self._left = camera, left
            self._draw_for_camera()
        if self.is_moving and (self.enlargement or self._motion is not None):
            swing = sin(2 * pi * clock() / PERIOD)
            self._draw_bars(swing if self._motion is not None else (1 + swing) / 2)
        widths = [picture.size[0] + MARGIN for picture in (self.scene.summary, self.scene.legend) if picture.content]
        return left + max(widths, default=0)

    def fit(self, covered: float = 0) -> None:
        """Zoom to the truss, with room for its symbols, the cards, and the pixels `covered` on the right."""
        camera = self._camera()
        if camera is None or camera.perspective or not len(self.nodes):
            return
        flat = self.nodes @ camera.axes[:2].T
        low, high = flat.min(axis=0), flat.max(axis=0)
        legend = self.scene.legend.size[0] or USUAL_LEGEND * self._look().text_size  # it comes with the first load
        left, right = 70 + (0 if covered else legend), covered + (70 if covered else 150)
        margins = left + right, min(300, 0.62 * camera.size[1])
        pixel = ((high - low) / np.maximum(np.array(camera.size) - margins, 100)).max()
        aim = (
            (low + high) / 2
            + pixel * np.array([(right - left) / 2, 10])
            - np.array(camera.position) @ camera.axes[:2].T
        )
        node = view_of(self.view.Document).getCameraNode()
        node.position.setValue(*(camera.position + aim @ camera.axes[:2]) / self.scale)
        node.height.setValue(float(pixel * min(camera.size) / self.scale))
        self.tick(self._left)

    def _camera(self) -> Camera | None:
        view = view_of(self.view.Document)
        return Camera.of(view, self.scale) if view is not None else None

    def _has(self, spot: Spot | None) -> bool:
        results = self.outcome.study.results if self.outcome.study else None
        return bool(spot and results and spot.row < len(results.bars if spot.kind == "bar" else results.nodes))

    def _draw_bars(self, phase: float) -> None:
        scene, colouring, wireframe, motion = self.scene, self.colouring, self.outcome.wireframe, self._motion
        if wireframe is None:
            for shapes in (scene.bars, scene.strong_bars, scene.plain_bars, scene.slack_bars, scene.ghost):
                shapes.clear()
            return
        self.nodes = rest = wireframe.nodes
        ends = (rest - self.origin)[wireframe.bars]
        swing = NO_LINES if motion is None else ends + phase * DEFORMATION * extent(rest) * motion[wireframe.bars]
        if colouring is None:
            for shapes in (scene.strong_bars, scene.plain_bars, scene.slack_bars):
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
        pieces = colouring.pieces(ends)
        scene.bars.set(pieces, colouring.colours)
        scene.strong_bars.set(pieces[colouring.strong], colouring.colours[colouring.strong])
        scene.plain_bars.set(ends[colouring.plain], PLAIN)
        scene.slack_bars.set(ends[colouring.slack], SLACK)

    def _draw_for_camera(self) -> None:
        camera, view, scene, outcome, colouring = self.camera, self.view, self.scene, self.outcome, self.colouring
        if camera is None:
            return
        spans = np.zeros(0, complex)  # of the bars on the screen
        if outcome.wireframe:
            starts, ends = camera.project(self.nodes)[outcome.wireframe.bars.T]
            spans = ends - starts
        self._style_bars(camera, spans)
        canvas = Canvas(camera, self.theme, self._look().text_size)
        self._draw_cards(canvas)
        annotations.mark_trouble(canvas, outcome)
        symbols = outcome.assembly and Symbols(canvas, outcome.assembly, self.shown_view, self.units, self.nodes)
        if symbols and view.Supports:
            symbols.supports()
            draw_sideways(symbols)
        written = annotations.mark_extremes(canvas, colouring, self.nodes) if colouring and view.Extremes else []
        if symbols and view.Reactions and colouring:
            symbols.reactions()
        if symbols and view.Loads:
            draw_traffic(symbols, self.exhibit.placement if self.exhibit else None)
            draw_loads(symbols)
            draw_masses(symbols)
        if colouring:
            annotations.mark_joints(canvas, colouring, self.nodes, view.Values, view.JointNumbers)
            if not self.behind_sketch:  # they would cover the sketch's dimensions
                annotations.label_bars(canvas, colouring, self.nodes, spans, view.Values, view.BarNumbers, written)
        canvas.finish(self.origin, scene.lines, scene.triangles, scene.labels)
        self._draw_marks()

    def _style_bars(self, camera: Camera, spans: Array) -> None:
        scene, width = self.scene, min(max(round(float(np.abs(spans).sum()) / max(len(spans), 1) / 16), 1), 5)
        cased = width > 2 and not self.behind_sketch
        scene.bars.style(
            camera.ratio, 9 if self.behind_sketch else width if self.colouring else 2, cased, self.behind_sketch
        )
        for shapes in (scene.plain_bars, scene.slack_bars):
            shapes.style(camera.ratio, None, cased, self.behind_sketch)
        scene.strong_bars.style(camera.ratio, max(width, 2))
        scene.ghost.style(camera.ratio, None if self.colouring and self._motion is None else 2.5)

    @property
    def _is_cramped(self) -> bool:
        size = self.camera.size if self.camera else (0, 0)
        return any(have < need * self._look().text_size for have, need in zip(size, ROOMY, strict=True))

    def _look(self) -> Look:
        return Look(self.theme, min(max(self.view.TextSize, 7), 48), self.camera.ratio if self.camera else 1)

    def _draw_cards(self, canvas: Canvas) -> None:
        scene, outcome, colouring, look, size = (
            self.scene,
            self.outcome,
            self.colouring,
            self._look(),
            canvas.camera.size,
        )
        card = None
        if colouring is None:
            card = cards.Card(
                self.truss.Label,
                "",
                (),
                ((outcome.status, "alarm" if outcome.study is None and outcome.is_fault else "ink"),),
            )
        elif self.view.Summary or colouring.study.warnings or self.is_preview:
            card = cards.summary_card(colouring.study, colouring.view, self.units, self.is_preview, self._is_cramped)
        if card and self.exhibit and self.exhibit.caption:
            card = card._replace(messages=((self.exhibit.caption, "ink"), *card.messages))
        scene.summary.set(card and (card, look), paint_card)
        more: tuple[str, ...] = ()
        if colouring and self.enlargement:
            under = f" ({colouring.view.leading.name})" * colouring.view.is_envelope
            more = (tr("deformed × {factor:g}").format(factor=self.enlargement) + under,)
        scene.legend.set((colouring.legend(more), look) if colouring and self.view.Legend else None, paint_legend)
        room = size[1] - scene.legend.size[1] - 3 * MARGIN
        if card and card.rows and scene.summary.size[1] >= room:
            scene.summary.set((card._replace(rows=()), look), paint_card)
        stacked = not card or scene.summary.size[1] < room
        for picture, from_top in ((scene.summary, True), (scene.legend, False)):
            left = self._left + MARGIN if stacked or from_top else size[0] - self._left - MARGIN - picture.size[0]
            if picture.content:
                picture.place(left, MARGIN, size, from_top)
                canvas.reserve(left, size[1] - MARGIN - picture.size[1] if from_top else MARGIN, *picture.size)

    def spot_at(self, device_pixel: tuple[int, int]) -> Spot | None:
        if self.colouring is None or self.camera is None or self.behind_sketch:
            return None
        return find_spot(self.camera, self.nodes, self.colouring.study.results.bars, device_pixel)

    def point_at(self, spot: Spot | None) -> None:
        if spot != self.hovered:
            self.hovered = spot
            self._draw_marks()

    def choose(self, spot: Spot | None) -> None:
        self.chosen = spot if self._has(spot) else None
        self._draw_marks()

    def mark_selected(self, points: Array, lines: Array) -> None:
        self._selected = self.scale * points, self.scale * lines
        self._draw_marks()

    def _draw_marks(self) -> None:
        camera, scene, colouring = self.camera, self.scene, self.colouring
        if camera is None:
            return
        canvas, spots = (
            Canvas(camera, self.theme, 12),
            [spot for spot in (self.chosen, self.hovered) if spot and colouring],
        )
        draw_selected(canvas, *self._selected)
        scene.tip.set(None)
        if colouring and self.chosen:
            draw_influence(
                canvas, self.nodes, influence_lines(colouring.study.results, self.chosen.row, self.chosen.kind == "bar")
            )
        for spot in spots:
            assert colouring is not None and self.outcome.assembly is not None
            place = draw_spot(canvas, self.nodes, colouring.study.results.bars, spot)
            if spot is spots[-1] and (spot is self.hovered or not self._is_cramped):
                card = cards.spot_card(colouring.study, self.outcome.assembly, colouring.view, self.units, spot)
                scene.tip.set((card, self._look()), paint_card)
                scene.tip.place(*corner_beside(camera, place, scene.tip.size), camera.size)
        canvas.finish(self.origin, scene.marked_lines, scene.marked_points)


def _round_down(value: float) -> float:
    power = 10.0 ** floor(log10(value))
    return power * max(step for step in (1, 2, 5) if step * power <= value * 1.000001)
