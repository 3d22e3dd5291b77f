"""The colour of each piece of each bar, and the legend that explains it."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, largest
from ...report import colours
from ...report.baseline import Baseline
from ...report.study import Study, View
from ...report.units import UnitSystem
from ...text import tr
from .. import display
from .nodes import DASHED, DOTTED, SOLID, pack
from .theme import Theme

FIELDS = {
    display.FORCE: "force",
    display.STRESS: "stress",
    display.STRAIN: "strain",
    display.DISPLACEMENT: "displacement",
}
BENDING = {display.MOMENT: "moment", display.SHEAR: "shear"}
PIECES = 12
STEPS, PIECE_ENDS = np.linspace(0, 1, PIECES + 1), np.arange(PIECES)[:, None] + [0, 1]
STRIPES = np.isin(np.arange(PIECES), (2, 9))[:, None]  # the middle stays free for the label
DENSE = 2000  # bars
MOST_SETS_NAMED = 10
SEQUENTIAL = tuple(map(tuple, colours.SEQUENTIAL.tolist()))


class Swatch(NamedTuple):
    colour: tuple[float, ...]
    text: str
    pattern: int = SOLID
    between: tuple[float, ...] | None = None  # the colour of the gaps in its pattern


class Legend(NamedTuple):
    title: str
    lines: tuple[str, ...]
    gradient: tuple[tuple[float, ...], ...]
    ticks: tuple[str, ...]  # evenly spread, from the left
    swatches: tuple[Swatch, ...]
    ends: tuple[str, str] = ("", "")  # what the two ends of the scale mean


class Colouring:
    """`values` has the one number that is written on each bar. An `uneven` bar is coloured in pieces."""

    def __init__(
        self,
        study: Study,
        view: View,
        quantity: str,
        units: UnitSystem,
        theme: Theme,
        baseline: Baseline | None = None,
        is_curved: bool = False,
    ) -> None:
        if quantity == display.UTILISATION and study.is_pending:
            quantity = display.FORCE
        self.study, self.view, self.quantity, self.theme, self.baseline = study, view, quantity, theme, baseline
        self.field = FIELDS.get(quantity)
        self.is_signed = self.field in ("force", "stress", "strain")
        count = len(study.results.bars)
        self.failing = study.checks.fails if study.shows_verdict and not study.is_pending else np.zeros(count, bool)
        self.plain: Array
        self.slack = view.slack if self.is_signed or quantity == display.ENERGY else np.zeros(count, bool)
        self.plain = view.unloaded & ~self.slack if self.is_signed else np.zeros(count, bool)
        self.reverses = view.reverses if self.is_signed else np.zeros(count, bool)
        self.spread: Array = np.zeros(count)  # how much the value varies within each bar
        self.values, kind = self._values()
        self.scale, self.ranked = units.scale(kind, self.values), np.nan_to_num(self.values)
        self.limit = 1.0 if quantity == display.UTILISATION else largest(self.ranked)
        if self.field == "displacement":
            self.limit = view.sagged.peak_displacement[0]
        coloured = ~(self.slack | self.plain)
        uneven = coloured & ((self.spread > 0.02 * self.limit) | is_curved | (self.reverses & (count <= DENSE)))
        (self.bars,), (self.uneven,) = (coloured & ~uneven).nonzero(), uneven.nonzero()
        self.colours = pack(self._shade(self._at_corners()))

        # In a dense truss the many light bars would hide the few that matter, so those are drawn again on top.
        self.strong = np.zeros(0, int)
        if count > DENSE and quantity not in (display.BAR_SET, display.DISPLACEMENT):
            values = self.ranked[np.concatenate([self.bars, self.uneven.repeat(PIECES)])]
            strong = np.flatnonzero((values > 0.6 * values.max(initial=0)) | (values < 0.6 * values.min(initial=0)))
            self.strong = strong[np.argsort(np.abs(values[strong]))]

    def pieces(self, ends: Array, bows: Array | None = None) -> Array:
        """From the ends of all bars, those of the pieces that `colours` belongs to. `bows` bend the uneven ones."""
        if not len(self.uneven):
            return ends[self.bars]
        return np.concatenate([ends[self.bars], in_pieces(ends[self.uneven], 0 if bows is None else bows[self.uneven])])

    def text(self, bar: int) -> str:
        if self.reverses[bar] and self.field:
            found = getattr(self.view.envelope, self.field)
            return f"{self.scale.number(found.greatest[bar])} / {self.scale.number(found.least[bar])}"
        return tr("slack") if self.slack[bar] else self.scale.number(self.values[bar]) if self.values[bar] else "0"

    def _values(self) -> tuple[Array, str]:
        study, view, bars = self.study, self.view, np.arange(len(self.slack))
        if self.field == "displacement":
            sampled = view.sagged.values(self.field, bars, np.array([0, 0.5, 1]))
            self.spread = np.maximum(np.ptp(sampled, axis=1) / 20, np.abs(sampled @ [0.5, -1, 0.5]))
            return sampled.max(axis=1), self.field
        if self.field:
            self.spread = view.envelope.spread(self.field)
            return getattr(view.envelope, self.field).governing * ~view.unloaded, self.field
        if self.quantity in BENDING:
            values = view.bending(BENDING[self.quantity])
            self.spread, self.plain = values * (len(bars) <= DENSE), values == 0
            return values, "moment" if self.quantity == display.MOMENT else "force"
        if self.quantity == display.CHANGE:
            values = self.baseline.force_change(study, view) if self.baseline else np.full(len(bars), np.nan)
            self.plain = np.isnan(values)
            return values, "force"
        if self.quantity == display.ENERGY:
            return view.strain_energy, "energy"
        if self.quantity == display.UTILISATION:
            self.plain = study.checks.unchecked
            return study.checks.utilisation, "percent"
        return np.unique(study.design.member_of_bar, return_inverse=True)[1].astype(float), ""

    def _at_corners(self) -> Array:
        """(pieces, 2). A bar whose force reverses has stripes of its other extreme."""
        view, uneven, varying = self.view, self.uneven, self.field or BENDING.get(self.quantity)
        even = self.values[self.bars, None].repeat(2, axis=1)
        if varying == "displacement":
            even = view.sagged.values(varying, self.bars, np.array([0.0, 1.0]))
        if not len(uneven):
            return even
        along = self.values[uneven, None].repeat(PIECES + 1, axis=1)
        if varying:
            along = (view.sagged.values if varying == "displacement" else view.along)(varying, uneven, STEPS)
        pieces = along[:, PIECE_ENDS]
        if self.field and self.reverses.any():
            found = getattr(view.envelope, self.field)
            other = (found.least + found.greatest - found.governing)[uneven, None, None]
            other = np.sign(other) * np.maximum(np.abs(other), 0.45 * self.limit)  # or it would be too pale to see
            pieces = np.where(self.reverses[uneven, None, None] & STRIPES, other, pieces)
        return np.vstack([even, pieces.reshape(-1, 2)])

    @property
    def _is_diverging(self) -> bool:
        return self.is_signed or self.quantity == display.CHANGE

    def _shade(self, values: Array) -> Array:
        if self._is_diverging:
            return colours.shade(np.array(self.theme.signed), 0.5 + 0.5 * values / (self.limit or 1))
        if self.quantity == display.BAR_SET:
            return colours.CATEGORIES[values.astype(int) % len(colours.CATEGORIES)]
        if self.quantity == display.UTILISATION:
            return colours.utilised(values)
        return colours.shade(colours.SEQUENTIAL, values / (self.limit or 1))

    def legend(self, more: tuple[str, ...]) -> Legend:
        if self.quantity == display.BAR_SET:
            return Legend(tr(self.quantity), more, (), (), self._bar_sets())
        low = -self.limit * self._is_diverging
        ticks = tuple(map(self.scale.number, np.linspace(low, self.limit, 3 if self._is_diverging else 5)))
        ends = (tr("compression"), tr("tension")) if self.is_signed else ("", "")
        if self.quantity == display.CHANGE:
            ends = tr("pushed more"), tr("pulled more")
        case = tr(self.study.design.rule.name) if self.quantity == display.UTILISATION else tr(self.view.name)
        gradient = self.theme.signed if self._is_diverging else SEQUENTIAL
        return Legend(
            f"{tr(self.quantity)} [{self.scale.symbol}]", (case, *more), gradient, ticks, self._swatches(), ends
        )

    def _bar_sets(self) -> tuple[Swatch, ...]:
        names = [self.study.bar_sets[at] for at in np.unique(self.study.design.member_of_bar)[:MOST_SETS_NAMED]]
        texts = [name.label if name.label == name.section else f"{name.label}: {name.section}" for name in names]
        return tuple(Swatch(tuple(self._shade(np.array(at))), text) for at, text in enumerate(texts))

    def _swatches(self) -> tuple[Swatch, ...]:
        swatches, plain = [], {display.UTILISATION: tr("not checked"), display.CHANGE: tr("not in the baseline")}
        if self.quantity == display.UTILISATION and self.study.checks.failed:
            swatches.append(Swatch(tuple(colours.FAILING), tr("fails")))
        if self.reverses.any():
            swatches.append(Swatch(self.theme.signed[-1], tr("reverses"), DASHED, self.theme.signed[1]))
        if self.plain.any():
            word = plain.get(self.quantity, tr("no force") if self.is_signed else tr("none"))
            swatches.append(Swatch(tuple(colours.NEUTRAL.tolist()), word, DASHED))
        if self.slack.any():
            swatches.append(Swatch(tuple(colours.CATEGORIES[0]), tr("slack"), DOTTED))
        return tuple(swatches)


def in_pieces(ends: Array, bows: Array | float) -> Array:
    """Lines as short ones, each point moved by its bow."""
    points = ends[:, :1] + STEPS[:, None] * (ends[:, 1:] - ends[:, :1]) + bows
    return points[:, PIECE_ENDS].reshape(-1, 2, 3)
