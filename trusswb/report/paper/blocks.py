"""What a document is made of, whatever its form."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .sheet import Sheet

PASSES, CAUTION, FAILS = "passes", "caution", "fails"
TONES = {PASSES: ("#1a7f4b", "#e9f6ee"), CAUTION: ("#b97a00", "#fdf5e1"), FAILS: ("#c2101b", "#fdeceb")}  # ink, paper


class Text(NamedTuple):
    tag: str  # h1, h2, h3, p or li
    text: str
    style: str = ""  # "faint", or a key of TONES


class Grid(NamedTuple):
    headings: Sequence[str]
    rows: list[Sequence[str]]
    worded: frozenset[int]  # the columns that are set left
    totals: list[Sequence[str]]
    style: str = ""  # a "matrix" is no wider than it needs, and a "titles" block is ruled


class Figure(NamedTuple):
    sheet: Sheet
    share: float = 1.0  # of the page's width


Block = Text | Grid | Figure


def element(tag: str, text: str, style: str = "") -> list[Block]:
    return [Text(tag, text, style)] if text else []


def bullets(lines: Iterable[str], style: str = "") -> list[Block]:
    return [Text("li", line, style) for line in lines]


def grid(
    headings: Sequence[str],
    rows: Iterable[Sequence[str]],
    worded: Iterable[int] = (),
    totals: Iterable[Sequence[str]] = (),
    style: str = "",
) -> list[Block]:
    return [Grid(headings, list(rows), frozenset(worded), list(totals), style)]


def figure(sheet: Sheet, share: float = 1.0) -> list[Block]:
    return [Figure(sheet, share)]
