"""Blocks as one HTML page that needs no other file and prints well. Every text passes through `escape` here."""

from collections.abc import Sequence
from html import escape
from itertools import groupby

from .blocks import TONES, Block, Figure, Grid, Text
from .svg import svg_of

STYLE = """
body { font: 10.5pt/1.45 system-ui, "Segoe UI", "DejaVu Sans", sans-serif; color: #1c232b; background: #fff;
  max-width: 60em; margin: 2em auto; padding: 0 1.5em; }
h1 { font-size: 1.9em; margin: 0; } h3 { font-size: 1.02em; margin: 1.4em 0 .4em; }
h2 { font-size: 1.3em; margin: 1.8em 0 .5em; padding-bottom: .15em; border-bottom: 2px solid #1c232b; }
h2, h3 { break-after: avoid; } tr, svg, .matrix { break-inside: avoid; }
.faint { color: #5b6672; margin: .2em 0; }
table { border-collapse: collapse; width: 100%; margin: .5em 0; font-size: .86em; font-variant-numeric: tabular-nums; }
th, td { padding: .2em .55em; text-align: right; border-bottom: 1px solid #dde2e7; }
th { border-bottom: 1px solid #1c232b; vertical-align: bottom; } .text { text-align: left; overflow-wrap: break-word; }
.total { font-weight: 600; background: #f2f4f6; }
.matrix { width: auto; } .matrix td:first-child { font-weight: 600; }
.titles td { border: 1px solid #1c232b; padding: .4em .7em; } .titles td:nth-child(odd) { color: #5b6672; width: 8em; }
svg { width: 100%; max-height: 36em; }
@page { margin: 16mm 14mm; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 9.5pt; print-color-adjust: exact; } }
""" + "".join(
    f".{name} {{ padding: .6em 1em; font-weight: 600; border-left: 5px solid {ink}; background: {paper}; }}\n"
    for name, (ink, paper) in TONES.items()
)


def html_of(title: str, blocks: list[Block]) -> str:
    parts = []
    for is_list, run in groupby(blocks, lambda block: isinstance(block, Text) and block.tag == "li"):
        markup = "\n".join(map(_markup, run))
        parts.append(f"<ul>{markup}</ul>" if is_list else markup)
    head = f'<meta charset="utf-8"><title>{escape(title)}</title><style>{STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{''.join(parts)}</body></html>\n"


def _tagged(tag: str, inner: str, style: str = "") -> str:
    return f'<{tag} class="{style}">{inner}</{tag}>' if style else f"<{tag}>{inner}</{tag}>"


def _markup(block: Block) -> str:
    if isinstance(block, Text):
        return _tagged(block.tag, escape(block.text), block.style)
    if isinstance(block, Figure):
        return f'<div style="max-width: {100 * block.share:.0f}%; margin: auto">{svg_of(block.sheet)}</div>'
    return _table(block)


def _table(grid: Grid) -> str:
    def line(cells: Sequence[str], tag: str, style: str = "") -> str:
        inner = "".join(_tagged(tag, escape(cell), "text" * (at in grid.worded)) for at, cell in enumerate(cells))
        return _tagged("tr", inner, style) + "\n"

    body = "".join(line(row, "td") for row in grid.rows) + "".join(line(row, "td", "total") for row in grid.totals)
    head = line(grid.headings, "th") if grid.headings else ""
    return _tagged("table", f"<thead>{head}</thead><tbody>{body}</tbody>", grid.style)
