"""Writing cells of a spreadsheet. FreeCAD takes about 50 µs for each, so only those that change are written."""

import re
from functools import lru_cache

from ...text import tr
from .progress_bar import with_progress
from .types import SheetObject

Cells = dict[str, tuple[str, str]]  # by address: content and display unit


@lru_cache(1024)
def text_cell(text: str) -> str:
    """Content that stays this text. 0.20 forgets a leading apostrophe on saving, but keeps a sum of two strings."""
    if not text or (re.match(r"[^\W\d_]{4}", text) and not re.match(r"inf|nan|true|false|none", text, re.IGNORECASE)):
        return f"'{text}" if text else ""
    if ">" in text:  # which cannot be escaped in a string; an invisible word joiner keeps the text from being parsed
        return f"'{text}" if text.startswith("<") else f"'\u2060{text}"
    for plain, escaped in (("\\", "\\\\"), ("\n", "\\n"), ("\r", "\\r"), ('"', '\\"'), ("'", "\\'")):
        text = text.replace(plain, escaped)
    return f"=<<{text}>> + <<>>"


def write_changes(sheet: SheetObject, before: Cells, cells: Cells) -> None:
    clear, set_content, set_unit = sheet.clear, sheet.set, sheet.setDisplayUnit  # each look-up is slow on a sheet
    title = tr("Writing {label}").format(label=sheet.Label)
    for address in with_progress(title, list(before.keys() - cells.keys())):
        clear(address)
    for address in with_progress(title, [address for address, cell in cells.items() if before.get(address) != cell]):
        (content, unit), (old_content, old_unit) = cells[address], before.get(address, ("", ""))
        if content != old_content:
            set_content(address, content)
        if unit != old_unit:
            set_unit(address, unit)
