"""The colour of each piece of each bar, and the legend that explains it."""

from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array, largest
from ...report import colours
from ...report.study import Study, View
from ...report.units import UnitSystem
from ...text import tr
from .. import display
from .nodes import DASHED, DOTTED, SOLID, pack

FIELDS = {
    display.FORCE: "force",
    display.STRESS: "stress",
    display.STRAIN: "strain",
    display.DISPLACEMENT: "displacement",
}
PIECES = 12
STEPS, PIECE_ENDS = np.linspace(0, 1, PIECES + 1), np.arange(PIECES)[:, None] + [0, 1]
DENSE = 2000  # bars
MOST_SETS_NAMED = 10
DIVERGING, SEQUENTIAL = (tuple(map(tuple, scale.tolist())) for scale in (colours.DIVERGING, colours.SEQUENTIAL))


class Swatch(NamedTuple):
    colour: tuple[float, ...]
    text: str
    pattern: int = SOLID


class Legend(NamedTuple):
    title: str
    lines: tuple[str, ...]
    gradient: tuple[tuple[float, ...], ...]
    ticks: tuple[str, ...]  # evenly spread, from the top
    swatches: tuple[Swatch, ...]


class Colouring:
    """`values` has the one number that is written on each bar. An `uneven` bar is coloured in pieces."""

    def __init__(self, study: Study, view: View, quantity: str, units: UnitSystem) -> None:
        self.study, self.view, self.quantity = study, view, quantity
        self.field = FIELDS.get(quantity)
        self.is_signed = self.field in ("force", "stress", "strain")
        count = len(study.results.bars)
        self.slack = view.slack if self.is_signed or quantity == display.ENERGY else np.zeros(count, bool)
        self.plain = view.unloaded & ~self.slack if self.is_signed else np.zeros(count, bool)
        self.spread = np.zeros(count)  # how much the value varies within each bar
        self.values, kind = self._values()
        self.scale = units.scale(kind, self.values)
        self.limit = 1.0 if quantity == display.UTILISATION else largest(self.values)
        if self.field == "displacement":
            self.limit = view.leading.max_displacement

        self.ranked = np.fmax(self.values, 0) if quantity == display.UTILISATION else self.values  # without NaN

        coloured = ~(self.slack | self.plain)
        uneven = coloured & (self.spread > 0.02 * self.limit)
        (self.bars,), (self.uneven,) = (coloured & ~uneven).nonzero(), uneven.nonzero()
        shown = self.values[self.bars, None].repeat(2, axis=1)
        if self.field == "displacement":
            shown = view.along(self.field, self.bars, np.array([0.0, 1.0]))
        if self.field and len(self.uneven):
            shown = np.vstack([shown, view.along(self.field, self.uneven, STEPS)[:, PIECE_ENDS].reshape(-1, 2)])
        self.colours = pack(self._shade(shown))

        # In a dense truss the many light bars would hide the few that matter, so those are drawn again on top.
        self.strong = np.zeros(0, int)
        if count > DENSE and quantity not in (display.BAR_SET, display.DISPLACEMENT):
            values = self.ranked[np.concatenate([self.bars, self.uneven.repeat(PIECES)])]
            strong = np.flatnonzero((values > 0.6 * values.max(initial=0)) | (values < 0.6 * values.min(initial=0)))
            self.strong = strong[np.argsort(np.abs(values[strong]))]

    def pieces(self, ends: Array) -> Array:
        """From the ends of all bars, those of the pieces that `colours` belongs to."""
        if not len(self.uneven):
            return ends[self.bars]
        start, end = ends[self.uneven, None, 0], ends[self.uneven, None, 1]
        points = start + STEPS[:, None] * (end - start)
        return np.concatenate([ends[self.bars], points[:, PIECE_ENDS].reshape(-1, 2, 3)])

    def _values(self) -> tuple[Array, str]:
        study, view = self.study, self.view
        if self.field == "displacement":
            sampled = view.along(self.field, np.arange(len(self.slack)), np.array([0, 0.5, 1]))
            self.spread = np.maximum(np.ptp(sampled, axis=1) / 20, np.abs(sampled @ [0.5, -1, 0.5]))
            return sampled.max(axis=1), self.field
        if self.field:
            for found in (each.extremes(self.field) for each in view.members if not each.fields.is_uniform):
                self.spread = np.maximum(self.spread, found.greatest - found.least)
            return getattr(view.envelope, self.field).governing * ~view.unloaded, self.field
        if self.quantity == display.ENERGY:
            return view.strain_energy, "energy"
        if self.quantity == display.UTILISATION:
            self.plain = study.checks.unchecked
            return study.checks.utilisation, "percent"
        return np.unique(study.design.member_of_bar, return_inverse=True)[1].astype(float), ""

    def _shade(self, values: Array) -> Array:
        if self.is_signed:
            return colours.signed(values, self.limit)
        if self.quantity == display.BAR_SET:
            return colours.CATEGORIES[values.astype(int) % len(colours.CATEGORIES)]
        shades = colours.shade(colours.SEQUENTIAL, values / (self.limit or 1))
        return (
            np.where(values[..., None] > 1, colours.FAILING, shades) if self.quantity == display.UTILISATION else shades
        )

    def legend(self, more: tuple[str, ...]) -> Legend:
        study, grey, swatches = self.study, tuple(colours.NEUTRAL.tolist()), []
        if self.quantity == display.BAR_SET:
            for at, index in enumerate(np.unique(study.design.member_of_bar)[:MOST_SETS_NAMED]):
                name = study.bar_sets[index]
                swatches.append(
                    Swatch(
                        tuple(self._shade(np.array(at))),
                        name.label if name.label == name.section else f"{name.label}: {name.section}",
                    )
                )
            return Legend(tr(self.quantity), more, (), (), tuple(swatches))
        checking = self.quantity == display.UTILISATION
        if checking and study.checks.fails.any():
            swatches.append(Swatch(tuple(colours.FAILING), tr("fails")))
        if self.plain.any():
            swatches.append(Swatch(grey, tr("not checked") if checking else tr("no force"), DASHED))
        if self.slack.any():
            swatches.append(Swatch(tuple(colours.CATEGORIES[0]), tr("slack"), DOTTED))
        step = self.limit / (2 if self.is_signed else 4)
        ticks = [self.scale.number(self.limit - at * step) for at in range(5)]
        if self.is_signed:
            ticks[0], ticks[-1] = f"{ticks[0]}  {tr('tension')}", f"{ticks[-1]}  {tr('compression')}"
        case = tr(study.design.rule.name) if checking else tr(self.view.name)
        gradient = DIVERGING if self.is_signed else SEQUENTIAL
        return Legend(
            f"{tr(self.quantity)} [{self.scale.symbol}]", (case, *more), gradient, tuple(ticks), tuple(swatches)
        )
