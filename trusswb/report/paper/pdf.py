"""Sheets in millimetres as the pages of a PDF file. FreeCAD ships matplotlib, which writes it."""

import warnings
from collections.abc import Iterable
from math import cos, radians, sin
from pathlib import Path
from typing import Any

from ...core.errors import ModelError
from ...files.whole_file import replacing
from ...text import tr
from .sheet import Sheet, Stroke, Words

POINTS = 72 / 25.4  # in a millimetre
USUAL_FONT = "DejaVu Sans"  # matplotlib ships it


def write_pdf(pages: list[Sheet], path: str | Path, title: str) -> list[str]:
    """Returns the letters that no installed font has."""
    try:
        from matplotlib.artist import Artist
        from matplotlib.backends.backend_pdf import PdfPages
        from matplotlib.figure import Figure
    except ImportError:
        raise ModelError(
            tr("A PDF file needs the Python package matplotlib. Install it, or print from a browser.")
        ) from None

    fonts, missing = fonts_for(item.text for page in pages for item in page.items if isinstance(item, Words))

    class Drawn(Artist):
        def __init__(self, page: Sheet) -> None:
            super().__init__()
            self.page = page

        def draw(self, renderer: Any) -> None:
            for item in self.page.items:
                if isinstance(item, Stroke):
                    _draw_stroke(renderer, item, self.page.height)
                else:
                    _draw_words(renderer, item, self.page.height, fonts)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of the missing letters, once for each time that they stand
        with replacing(path) as draft, PdfPages(draft, metadata={"Title": title, "Creator": "Truss workbench"}) as file:
            for page in pages:
                figure = Figure(figsize=(page.width / 25.4, page.height / 25.4), dpi=72)
                figure.add_artist(Drawn(page))
                file.savefig(figure)
    return missing


def fonts_for(texts: Iterable[str]) -> tuple[list[str], list[str]]:
    """The usual font and those that have the letters which it lacks; and the letters that none has."""
    from matplotlib import font_manager

    missing, fonts = {letter for text in texts for letter in text if not letter.isspace()}, []
    others = {font.name for font in font_manager.fontManager.ttflist if not font.name.startswith("Last Resort")}
    for name in (USUAL_FONT, *sorted(others)):
        if not missing:
            break
        font = font_manager.get_font(font_manager.findfont(font_manager.FontProperties(family=[name])))
        if found := {letter for letter in missing if font.get_char_index(ord(letter))}:
            fonts.append(name)
            missing -= found
    return fonts or [USUAL_FONT], sorted(missing)


def _draw_stroke(renderer: Any, stroke: Stroke, height: float) -> None:
    from matplotlib.colors import to_rgba
    from matplotlib.path import Path as Outline
    from matplotlib.transforms import Affine2D

    pen, points = renderer.new_gc(), stroke.points.tolist()
    pen.set_foreground(stroke.colour or stroke.fill)
    pen.set_linewidth(POINTS * stroke.width)
    if stroke.is_dashed:
        pen.set_dashes(0, [5 * POINTS * stroke.width, 3 * POINTS * stroke.width])
    outline = Outline(points + points[:1], closed=True) if stroke.fill else Outline(points)
    outline.should_simplify = False
    to_page = Affine2D().translate(0, -height).scale(POINTS, -POINTS)
    renderer.draw_path(pen, outline, to_page, to_rgba(stroke.fill) if stroke.fill else None)


def _draw_words(renderer: Any, words: Words, height: float, fonts: list[str]) -> None:
    from matplotlib.font_manager import FontProperties

    if not words.text.strip():
        return
    pen, weight = renderer.new_gc(), "bold" if words.is_bold else "normal"
    pen.set_foreground(words.colour)
    font = FontProperties(family=fonts, size=POINTS * words.size, weight=weight)
    back = words.anchor and words.anchor * renderer.get_text_width_height_descent(words.text, font, False)[0]
    angle = radians(words.angle)
    x, y = POINTS * words.x - back * cos(angle), POINTS * (height - words.y) - back * sin(angle)
    renderer.draw_text(pen, x, y, words.text, font, words.angle, False)
