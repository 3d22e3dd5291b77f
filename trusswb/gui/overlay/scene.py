"""The overlay's scene graph. Nothing in it can be picked, so clicks reach the drawing below."""

from __future__ import annotations

from pivy import coin

from .nodes import DASHED, DOTTED, Field, Labels, Picture, Shapes, group, node
from .theme import CASING


class Scene:
    def __init__(self) -> None:
        undo_container, origin = coin.SoTransform(), coin.SoTranslation()
        self.shift, self.turn = Field(undo_container.translation), Field(undo_container.rotation)
        self.shrink = Field(undo_container.scaleFactor)  # from true size to that of the drawing
        self.origin = Field(origin.translation)  # coordinates are single precision, so they are kept small
        self.ghost = Shapes("TrussGhost", 2, 1.2, DASHED)
        self.diagrams = Shapes("TrussDiagrams", 2, 1.3)
        self.bars = Shapes("TrussBars", 2, casing=CASING)
        self.strong_bars = Shapes("TrussStrongBars", 2, 2)
        self.plain_bars = Shapes("TrussPlainBars", 2, 1.5, DASHED, CASING)
        self.slack_bars = Shapes("TrussSlackBars", 2, 1.5, DOTTED, CASING)
        self.lines, self.triangles = Shapes("TrussSymbolLines", 2, 1.7), Shapes("TrussSymbolFaces", 3)
        self.labels = Labels()
        self.marked_lines, self.marked_points = Shapes("TrussMarkedLines", 2, 3), Shapes("TrussMarkedPoints", 3)
        self.summary, self.legend, self.tip = Picture("TrussSummary"), Picture("TrussLegend"), Picture("TrussTip")

        on_top = [self.strong_bars, self.marked_lines, self.triangles, self.lines, self.marked_points]
        world = group(
            undo_container,
            origin,
            *(each.root for each in (self.ghost, self.diagrams, self.plain_bars, self.slack_bars, self.bars)),
            self._unmeasured(group(*(each.root for each in on_top), self.labels.root, kind=coin.SoAnnotation)),
        )
        screen = node(coin.SoOrthographicCamera, height=2, nearDistance=0, viewportMapping=coin.SoCamera.LEAVE_ALONE)
        self.bar_sets, self.pins, self._pin_group = Picture("TrussBarSets"), list[Picture](), group()
        fixed = [each.root for each in (self.summary, self.legend, self.bar_sets)]
        cards = group(coin.SoResetTransform(), screen, *fixed, self._pin_group, self.tip.root, kind=coin.SoAnnotation)
        self.switch = group(group(world, self._unmeasured(cards)), kind=coin.SoSwitch)
        self._shown = Field(self.switch.whichChild)
        self.root = group(
            node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
            node(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR),
            self.switch,
            name="TrussOverlay",
        )

    @staticmethod
    def _unmeasured(child: coin.SoNode) -> coin.SoNode:
        """Left out of 'fit all', since what keeps its size on the screen has no size in the world."""
        skipped = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        skipped.addChild(child)
        return skipped

    def pinned(self, count: int) -> list[Picture]:
        """That many pictures for pinned cards. The others are hidden."""
        while len(self.pins) < count:
            self.pins.append(Picture("TrussPinnedCard"))
            self._pin_group.addChild(self.pins[-1].root)
        for picture in self.pins[count:]:
            picture.set(None)
        return self.pins[:count]

    def show(self, shown: bool) -> None:
        self._shown.set(0 if shown else -1)
