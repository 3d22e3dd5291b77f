"""A sheet as SVG."""

import re
from html import escape

from .sheet import LEFT, MIDDLE, RIGHT, Sheet, Stroke, Words

ANCHORS = {LEFT: "start", MIDDLE: "middle", RIGHT: "end"}
FORBIDDEN = re.compile("[\x00-\x08\x0b-\x1f]")


def svg_of(sheet: Sheet, unit: str = "") -> str:
    """With the unit "mm" or "px" it has its true size, and else that of its place."""
    width, height = (each * (96 / 25.4 if unit == "px" else 1) for each in (sheet.width, sheet.height))
    size = f' width="{width:g}{unit}" height="{height:g}{unit}"' if unit else ""
    space = ' xmlns="http://www.w3.org/2000/svg"' if unit else ' role="img"'
    items = "\n".join(_stroke(item) if isinstance(item, Stroke) else _words(item) for item in sheet.items)
    style = 'font-family="DejaVu Sans, Verdana, sans-serif" stroke-linejoin="round"'
    return f'<svg{space}{size} viewBox="0 0 {sheet.width:g} {sheet.height:g}"><g {style}>\n{items}</g></svg>'


def _stroke(stroke: Stroke) -> str:
    path = "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in stroke.points.tolist()) + "Z" * bool(stroke.fill)
    pen = f' stroke="{stroke.colour}" stroke-width="{stroke.width:.3g}"' if stroke.colour else ""
    dashes = f' stroke-dasharray="{5 * stroke.width:.3g} {3 * stroke.width:.3g}"' if stroke.is_dashed else ""
    return f'<path d="{path}" fill="{stroke.fill or "none"}"{pen}{dashes}/>'


def _words(words: Words) -> str:
    """Qt rounds the size of a font, so the text is set large and scaled down."""
    turn = f" rotate({-words.angle:.1f})" if words.angle else ""
    place = f"translate({words.x:.2f} {words.y:.2f}) scale({words.size / 100:.4g}){turn}"
    look = f'font-size="100" text-anchor="{ANCHORS[words.anchor]}" fill="{words.colour}"'
    weight = ' font-weight="bold"' * words.is_bold
    return f'<text transform="{place}" {look}{weight}>{escape(FORBIDDEN.sub(" ", words.text))}</text>'
