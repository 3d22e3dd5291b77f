"""A FreeCAD spreadsheet that follows a truss. It links to the truss, so it recomputes right after it."""

import re
from math import isnan

from ...report.headlines import headlines
from ...report.tables import TABLES, Column, Table, table_or_reason
from ...text import tr
from .. import analysis
from ..host import units
from ..host.progress_bar import with_progress
from ..host.types import DocumentObject, SheetObject, TrussObject, Value
from ..outcome import Outcome
from ..references.sources import ObjectKey, key_of

MOST_ROWS = 2000
OUR_UNITS = {
    "length": "mm",
    "displacement": "mm",
    "area": "mm^2",
    "force": "N",
    "stress": "MPa",
    "mass": "kg",
    "energy": "J",
    "moment": "N*mm",
    "frequency": "Hz",
    "time": "s",
}
SHOWN_AS = {
    "µm": "um",
    "mm²": "mm^2",
    "kip": "lbf",
    "mJ": "J",
    "kJ": "J",
    "lbf·in": "lbf*in",
    "N·m": "N*m",
    "kN·m": "kN*m",
    "kip·ft": "lbf*ft",
}
ALIASES = {
    "tension": "MaxTension",
    "compression": "MaxCompression",
    "stress": "MaxStress",
    "displacement": "MaxDisplacement",
    "utilisation": "MaxUtilisation",
    "mass": "Mass",
}
Cells = dict[str, tuple[str, str]]  # content and display unit
UNKNOWN = ("?", "?")

being_filled: list[DocumentObject] = []  # the watcher hears of these once, when ResultsRange follows the cells
_written: dict[ObjectKey, Cells] = {}


def make_spreadsheet(truss: TrussObject, table: str = "bars", case: str = "") -> SheetObject:
    """A sheet with the headline results and one table, rewritten whenever the truss changes."""
    if table not in TABLES:
        raise ValueError(f"table is one of {list(TABLES)}, not {table!r}")
    outcome = analysis.current(truss)
    sheet = truss.Document.addObject("Spreadsheet::Sheet", "TrussResults")
    sheet.Label = f"{truss.Label} {tr(table)}"
    sheet.addProperty("App::PropertyLinkGlobal", "ResultsOf", "Truss", tr("The truss whose results fill this sheet"))
    sheet.addProperty("App::PropertyString", "ResultsTable", "Truss", tr("bars, joints, reactions or cut list"), 1)
    sheet.addProperty(
        "App::PropertyString", "ResultsCase", "Truss", tr("The case or combination; empty for the default"), 1
    )
    sheet.addProperty("App::PropertyString", "ResultsRange", "Truss", tr("The cells that the truss writes"), 1 | 4 | 8)
    sheet.ResultsOf, sheet.ResultsTable, sheet.ResultsCase = truss, table, case
    _written.pop(key_of(sheet), None)
    _fill(sheet, outcome)
    for row, alias in enumerate(ALIASES.values(), 3):
        sheet.setAlias(f"B{row}", alias)
    sheet.setStyle("A1:A1", "bold")
    sheet.setColumnWidth("A", 130)
    return sheet


def text_cell(text: str) -> str:
    """Content that stays this text. 0.20 forgets a leading apostrophe on saving, but keeps a sum of two strings."""
    if not text or (re.match(r"[^\W\d_]{4}", text) and not re.match(r"inf|nan|true|false|none", text, re.IGNORECASE)):
        return f"'{text}" if text else ""
    if ">" in text:  # which cannot be escaped in a string; an invisible word joiner keeps the text from being parsed
        return f"'{text}" if text.startswith("<") else f"'\u2060{text}"
    for plain, escaped in (("\\", "\\\\"), ("\n", "\\n"), ("\r", "\\r"), ('"', '\\"'), ("'", "\\'")):
        text = text.replace(plain, escaped)
    return f"=<<{text}>> + <<>>"


def _cell(kind: str, value: Value, symbol: str) -> tuple[str, str]:
    if isinstance(value, str) or isnan(value):
        return text_cell(value) if isinstance(value, str) else "", ""
    if kind not in OUR_UNITS:
        return f"{value + 0.0:.12g}", ""
    number, unit = (value / 1000, "J") if kind == "energy" else (value, OUR_UNITS[kind])
    return f"={number + 0.0:.12g} {unit}", SHOWN_AS.get(symbol, symbol)


def _table_cells(table: Table) -> Cells:
    rows = [*map(table.row, range(min(len(table), MOST_ROWS))), *table.totals]
    cells: Cells = {}

    def symbol(column: Column) -> str:
        return column.scale.symbol if column.scale else ""

    for letter, (at, column) in zip("ABCDEFGHIJKLMNOPQRST", enumerate(table.columns), strict=False):
        cells[f"{letter}10"] = text_cell(column.name), ""
        cells |= {
            f"{letter}{number}": _cell(column.kind, row[at], symbol(column)) for number, row in enumerate(rows, 11)
        }
    cells["A9"] = text_cell(" ".join(table.notes)), ""
    if len(table) > MOST_ROWS:
        cells["A9"] = (
            text_cell(tr("Only the first {count} rows fit here. Export CSV for all.").format(count=MOST_ROWS)),
            "",
        )
    return cells


def _cells(sheet: SheetObject, outcome: Outcome) -> Cells:
    study, cells = outcome.study, {"A1": (text_cell(outcome.status), "")}
    if study is not None and sheet.ResultsCase and sheet.ResultsCase not in study.view_names:
        cells["A1"], study = (
            (text_cell(tr('There is no result for "{name}".').format(name=sheet.ResultsCase)), ""),
            None,
        )
    if study is None:
        return cells | {f"B{row}": (text_cell(tr("no result")), "") for row in range(3, 9)}
    view, system = study.view(sheet.ResultsCase), units.display_units()
    cells["E2"] = text_cell(" ".join([study.checks.summary, *study.checks.assumptions]) if study.is_loaded else ""), ""
    cells |= {"A2": (text_cell(tr("Case")), ""), "B2": (text_cell(view.name), "")}
    for row, line in enumerate(headlines(study, view), 3):
        value = tr("not checked") if isnan(line.value) else line.value
        cells[f"A{row}"], cells[f"C{row}"] = (text_cell(line.label), ""), (text_cell(line.place), "")
        cells[f"B{row}"] = _cell(line.kind, value, system.scale(line.kind, line.value).symbol)
    return cells | _table_cells(
        table_or_reason(sheet.ResultsTable if sheet.ResultsTable in TABLES else "bars", study, view, system)
    )


def _fill(sheet: SheetObject, outcome: Outcome) -> bool:
    cells = {address: cell for address, cell in _cells(sheet, outcome).items() if cell[0]}
    # Undo changes cells behind our back, so what was written last is only trusted while the marker agrees.
    before = _written.get(key_of(sheet))
    if before is None or sheet.ResultsRange != _marker(before):
        before = dict.fromkeys(sheet.ResultsRange.split()[1:], UNKNOWN)
    being_filled.append(sheet)
    try:
        _write_changes(sheet, before, cells)
    finally:
        being_filled.pop()
    _written[key_of(sheet)] = cells
    if cells != before:
        sheet.ResultsRange = _marker(cells)
    return cells != before


def _write_changes(sheet: SheetObject, before: Cells, cells: Cells) -> None:
    clear, set_content, set_unit = sheet.clear, sheet.set, sheet.setDisplayUnit  # each look-up is slow on a sheet
    title = tr("Writing {label}").format(label=sheet.Label)
    for address in with_progress(title, list(before.keys() - cells.keys())):
        clear(address)
    for address, (content, unit) in with_progress(title, list(cells.items())):
        old_content, old_unit = before.get(address, ("", ""))
        if content != old_content:
            set_content(address, content)
        if unit != old_unit:
            set_unit(address, unit)
    if "A10" in cells and "A10" not in before:  # clearing takes the style too
        sheet.setStyle("A10:T10", "bold")


def _marker(cells: Cells) -> str:
    return " ".join([str(hash(tuple(cells.items()))), *cells])


def sheets_of(truss: TrussObject) -> list[DocumentObject]:
    return [
        obj
        for obj in dict.fromkeys(truss.InList)
        if obj.TypeId == "Spreadsheet::Sheet" and getattr(obj, "ResultsOf", None) is truss
    ]


def update_sheets(truss: TrussObject, outcome: Outcome) -> None:
    document = truss.Document
    if document.Restoring and outcome.study is not None:
        return  # the sheets were saved with these very results
    for sheet in sheets_of(truss):
        if _fill(sheet, outcome) and not (document.Recomputing and outcome.study):
            sheet.recompute()


analysis.listeners.append(update_sheets)
