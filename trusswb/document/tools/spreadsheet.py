"""A FreeCAD spreadsheet that follows a truss. It links to the truss, so it recomputes right after it."""

from collections.abc import Callable
from functools import lru_cache
from math import isnan

from ...report.headlines import headlines
from ...report.tables import TABLES, table_or_reason
from ...report.tables.table import Table
from ...text import tr
from .. import analysis
from ..host import units
from ..host.sheets import Cells, text_cell, write_changes
from ..host.types import DocumentObject, SheetObject, TrussObject, Value
from ..outcome import Outcome
from ..references.sources import ObjectKey, key_of

MOST_ROWS = 2000
OUR_UNITS = {
    "length": "mm",
    "total length": "mm",
    "displacement": "mm",
    "area": "mm^2",
    "force": "N",
    "stress": "MPa",
    "mass": "kg",
    "energy": "J",
    "moment": "N * 1 mm",  # a cell does not parse N*mm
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
UNKNOWN = ("?", "?")

being_filled: list[DocumentObject] = []  # the watcher hears of these once, when ResultsRange follows the cells
postponers: list[Callable[[], object]] = []  # the window's: it calls `catch_up` a moment later
_written: dict[ObjectKey, tuple[str, Cells]] = {}  # with their marker


def make_spreadsheet(truss: TrussObject, table: str = "bars", case: str = "") -> SheetObject:
    """A sheet with the headline results of the `truss`, which is rewritten whenever that changes.

    `table` is one of those of `export_csv`. `case` is a case or combination; by default, the envelope.
    """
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


def _column(kind: str, values: list[Value], symbol: str) -> list[tuple[str, str]]:
    form, shown = (f"=%.12g {OUR_UNITS[kind]}", SHOWN_AS.get(symbol, symbol)) if kind in OUR_UNITS else ("%.12g", "")
    size = 1000 if kind == "energy" else 1

    def cell(value: Value) -> tuple[str, str]:
        if isinstance(value, str):
            return text_cell(value), ""
        return ("", "") if isnan(value) else (form % (value / size + 0.0), shown)

    return list(map(cell, values))


@lru_cache(64)
def _addresses(letter: str, count: int) -> list[str]:
    return [f"{letter}{number}" for number in range(11, 11 + count)]


def _table_cells(table: Table) -> Cells:
    cells: Cells = {}
    for letter, (at, column) in zip("ABCDEFGHIJKLMNOPQRSTUV", enumerate(table.columns), strict=False):
        values = [*column.values[:MOST_ROWS].tolist(), *(row[at] for row in table.totals)]
        cells[f"{letter}10"] = text_cell(column.name), ""
        written = _column(column.kind, values, column.scale.symbol if column.scale else "")
        cells.update(zip(_addresses(letter, len(values)), written, strict=True))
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
        (cells[f"B{row}"],) = _column(line.kind, [value], system.scale(line.kind, line.value).symbol)
    return cells | _table_cells(
        table_or_reason(sheet.ResultsTable if sheet.ResultsTable in TABLES else "bars", study, view, system)
    )


def _fill(sheet: SheetObject, outcome: Outcome, keeps_table: bool = False) -> bool:
    cells = {address: cell for address, cell in _cells(sheet, outcome).items() if cell[0]}
    # Undo changes cells behind our back, so what was written last is only trusted while the marker agrees.
    marker, before = _written.get(key_of(sheet), (None, {}))
    if sheet.ResultsRange != marker:
        before = dict.fromkeys(sheet.ResultsRange.split()[1:], UNKNOWN)
    elif keeps_table:
        heading = {f"{letter}{row}" for letter in "ABCE" for row in range(1, 10)}
        cells |= {address: cell for address, cell in before.items() if address not in heading}
    if cells == before:
        return False
    being_filled.append(sheet)
    try:
        write_changes(sheet, before, cells)
        if "A10" in cells and "A10" not in before:  # clearing takes the style too
            sheet.setStyle("A10:V10", "bold")
    finally:
        being_filled.pop()
    sheet.ResultsRange = marker = _marker(cells)
    _written[key_of(sheet)] = marker, cells
    return True


def _marker(cells: Cells) -> str:
    return " ".join([str(hash(tuple(cells.values()))), *cells])


def sheets_of(truss: TrussObject) -> list[DocumentObject]:
    return [
        obj
        for obj in dict.fromkeys(truss.InList)
        if obj.TypeId == "Spreadsheet::Sheet" and getattr(obj, "ResultsOf", None) is truss
    ]


def update_sheets(truss: TrussObject, outcome: Outcome, may_wait: bool = True) -> None:
    document, is_pending, outcome = truss.Document, outcome.is_pending, outcome.finished
    if document.Restoring and outcome.study is not None:
        return  # the sheets were saved with these very results
    # A recompute usually follows an edit at once, and rewrites far fewer cells if the table was not cleared first.
    waits = bool(may_wait and postponers and (analysis.live_of(truss).is_stale or is_pending))
    waits &= not (outcome.is_fault or document.RecomputesFrozen)
    for sheet in sheets_of(truss):
        if _fill(sheet, outcome, waits) and not (document.Recomputing and outcome.study):
            sheet.recompute()
        for postpone in postponers if waits else []:
            postpone()


def catch_up() -> None:
    """Clear the tables that were left standing for a recompute that has not come."""
    for live in list(analysis.lives.values()):
        if (live.is_stale or live.outcome.is_pending) and live.is_published:
            update_sheets(live.truss, live.outcome, may_wait=False)


analysis.listeners.append(update_sheets)
