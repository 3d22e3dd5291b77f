"""The sheets of a drawing on A3, in millimetres. The first has four parts, and each further one is a single part."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ...text import marked, tr
from ..paper.blocks import FAILS, Block, element, grid
from ..paper.pages import stacked
from ..paper.sheet import INK, Sheet
from ..study import Study
from ..units import UnitSystem
from . import notes, views
from .cells import ENLARGED, Cell, drawn, in_columns, split, text_cells
from .joint_details import alike_joints, joint_cells
from .pen import shop_unit
from .piece_sketches import piece_cells
from .plate_sketches import plate_cells
from .views import ELEVATION

PAGE, FRAME = (420.0, 297.0), (20.0, 10.0, 390.0, 277.0)
CUT_LIST, REACTIONS, TITLES = marked("Cut list"), marked("Reactions"), marked("Title block")
# Left, top, width and height. Saved documents have their views at these places.
PLACES = {
    ELEVATION: (24.0, 14.0, 382.0, 150.0),
    CUT_LIST: (24.0, 166.0, 215.0, 117.0),
    REACTIONS: (246.0, 166.0, 160.0, 62.0),
    TITLES: (246.0, 230.0, 160.0, 53.0),
}
WHOLE_SHEET, STRIP = (24.0, 12.0, 382.0, 273.0), 19.0  # the strip is for the titles of a further sheet
BODY = WHOLE_SHEET[2], WHOLE_SHEET[3] - STRIP - 1


class Titles(NamedTuple):
    truss: str
    status: str  # why it has no result
    credits: Mapping[str, str]


class ShopDrawing:
    """With no result its parts are blank, and the title block says why."""

    def __init__(self, study: Study | None, titles: Titles, inputs: Sequence[Sequence[str]], units: UnitSystem) -> None:
        self.study, self.titles, self.inputs, self.units = study, titles, inputs, units

    @property
    def count(self) -> int:
        return 1 + len(self._further)

    def pages(self) -> list[Sheet]:
        """All of it, to print."""
        pages = [Sheet(*PAGE) for _ in range(self.count)]
        for name, part in self.first_parts(self.count).items():
            pages[0].place(part, *PLACES[name][:2])
        for number, page in enumerate(pages[1:], 2):
            page.place(self.further_sheet(number), *WHOLE_SHEET[:2])
        left, top, width, height = FRAME
        for page in pages:
            page.line(np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]]) * [width, height] + [left, top], INK, 0.5)
        return pages

    def first_parts(self, at_hand: int) -> dict[str, Sheet]:
        """`at_hand` is the number of sheets that the document has. With one alone, its tables shrink to fit."""
        parts, scale = {name: Sheet(*place[2:]) for name, place in PLACES.items()}, "–"
        if self.study is not None:
            names = [ELEVATION, views.END_VIEW]
            parts[ELEVATION], number = views.side_by_side(self.study, names, *PLACES[ELEVATION][2:], self.units)
            scale = f"1 : {number:g} (A3)"
            for name, cells in self._tables.items():
                parts[name] = drawn([cells if at_hand == 1 else self._split(name)[0]], *PLACES[name][2:])
        credits, blocks = self.titles.credits, self._verdict()
        if at_hand < self.count:
            words = tr("It now needs {count} sheets. Make the drawing again, or save it as PDF, to get them all.")
            blocks += element("small", words.format(count=self.count), "faint")
        rows = [
            (tr("Truss"), self.titles.truss, tr("Date"), str(date.today())),
            (tr("Project"), credits["project"], tr("Scale"), scale),
            (tr("Made by"), credits["author"], tr("Sheet"), f"1 / {self.count}"),
            (tr("Reviewed by"), "", tr("Dimensions"), shop_unit(self.units)),
        ]
        parts[TITLES] = _from_the_bottom(blocks + grid([], rows, range(4), style="titles"), *PLACES[TITLES][2:])
        return parts

    def further_sheet(self, number: int) -> Sheet:
        sheet, credits = Sheet(*WHOLE_SHEET[2:]), self.titles.credits
        if number <= self.count:
            sheet.place(self._further[number - 2](), 0, 0)
        place = f"{number} / {self.count}" if number <= self.count else tr("not needed")
        rows = [
            (tr("Truss"), self.titles.truss, tr("Date"), str(date.today()), tr("Sheet"), place),
            (
                tr("Project"),
                credits["project"],
                tr("Made by"),
                credits["author"],
                tr("Dimensions"),
                shop_unit(self.units),
            ),
        ]
        for blocks, left in ((self._verdict(), 0), (grid([], rows, range(6), style="titles"), 196)):
            sheet.place(_from_the_bottom(blocks, 186, STRIP), left, sheet.height - STRIP)
        return sheet

    def _verdict(self) -> list[Block]:
        if (study := self.study) is None:
            return element("p", tr("Not for building. {status}").format(status=self.titles.status), FAILS)
        words = [study.checks.summary if study.is_loaded else tr("No load acts on the truss."), *study.warnings]
        return element("p", " ".join(words), study.tone)

    @cached_property
    def _tables(self) -> dict[str, list[Cell]]:
        """Of the first sheet."""
        assert self.study is not None
        blocks = {
            CUT_LIST: notes.cutting(self.study, self.units) + notes.by_others(self.study),
            REACTIONS: notes.reactions(self.study, self.units),
        }
        return {name: text_cells(own, min(PLACES[name][2], 186)) for name, own in blocks.items()}

    def _split(self, name: str) -> tuple[list[Cell], list[Cell]]:
        """What stands on the first sheet, and what goes on."""
        cells, height = self._tables[name], PLACES[name][3]
        if sum(cell.height for cell in cells) <= height:
            return cells, []
        more = text_cells(element("small", tr("Continued on a later sheet."), "faint"))
        here, later = split(cells, height - more[0].height)
        title = tr("{table}, continued").format(table=tr(name))
        return here + more, text_cells(element("h3", title)) + later

    @cached_property
    def _further(self) -> list[Callable[[], Sheet]]:
        if (study := self.study) is None:
            return []
        sheets: list[Callable[[], Sheet]] = []
        if views.PLAN in views.view_axes(study):
            sheets = [partial(self._view, study, name) for name in (views.ISOMETRIC, views.PLAN)]
        cells = self._split(CUT_LIST)[1] + self._split(REACTIONS)[1] + text_cells(notes.checked_for(study, self.inputs))
        if len(study.results.bars) <= views.MOST_DRAWN:
            details = alike_joints(study)
            cells += text_cells(notes.setting_out(study, details, self.units)) + joint_cells(study, details, self.units)
            cells += plate_cells(study.kit, self.units) + piece_cells(study.parts, self.units)
        columns = in_columns(cells, BODY[1])
        return sheets + [partial(drawn, columns[at : at + 2], *BODY) for at in range(0, len(columns), 2)]

    def _view(self, study: Study, name: str) -> Sheet:
        return views.side_by_side(study, [name], *BODY, self.units)[0]


def _from_the_bottom(blocks: list[Block], width: float, height: float) -> Sheet:
    """As large as they fit."""
    for scale in ENLARGED * 0.9 ** np.arange(20):
        if scale * (content := stacked(blocks, width / scale)).height <= height:
            break
    sheet = Sheet(width, height)
    sheet.place(content, 0, height - scale * content.height, scale)
    return sheet
