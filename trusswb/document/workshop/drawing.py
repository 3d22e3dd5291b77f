"""TechDraw pages that follow a truss. Their views link to the truss, and are blank whenever that has no result."""

from pathlib import Path
from zlib import crc32

from ... import __version__
from ...report.paper.sheet import Sheet
from ...report.paper.svg import svg_of
from ...report.shop.drawing import PAGE, PLACES, WHOLE_SHEET, ShopDrawing, Titles
from ...text import tr
from .. import analysis
from ..host import units
from ..host.types import DocumentObject, TrussObject
from ..host.version import is_before_1_1
from ..outcome import Outcome
from ..tools.exports import credits_of, export_pdf, input_rows

UNIT = "px" if is_before_1_1() else "mm"  # the one that this FreeCAD draws at its true size
FURTHER = "Sheet "  # and its number, in `Shows`
MOST_PAGES = 16  # in a document, where each follows every edit. The PDF has all


def make_drawing(truss: TrussObject) -> DocumentObject:
    """Make the A3 pages from which the `truss` can be built, and return the first.

    It has the elevation, the cut list, the reactions and the verdict. The others have the joints and the pieces.
    """
    outcome = analysis.current(truss).finished
    label = tr("{label} drawing").format(label=truss.Label)
    first = _add_page(truss, "TrussDrawing", label, PLACES)
    for number in range(2, min(_drawing_of(truss, outcome).count, MOST_PAGES) + 1):
        _add_page(truss, "TrussSheet", f"{label} {number}", {f"{FURTHER}{number}": WHOLE_SHEET})
    update_drawings(truss, outcome)
    return first


def export_drawing(truss: TrussObject, path: str | Path) -> None:
    """Write all sheets of the drawing of the `truss` to `path`, as one PDF file."""
    analysis.require_study(truss)
    export_pdf(_drawing_of(truss, analysis.current(truss).finished).pages(), path, truss.Label)


def _add_page(
    truss: TrussObject, name: str, label: str, places: dict[str, tuple[float, float, float, float]]
) -> DocumentObject:
    document = truss.Document
    page = document.addObject("TechDraw::DrawPage", name)
    page.Label, page.Template = label, document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(Path(__file__).with_name("a3.svg"))
    for part, (left, top, width, height) in places.items():
        view = document.addObject("TechDraw::DrawViewSymbol", "TrussView")
        view.addProperty("App::PropertyLinkGlobal", "DrawingOf", "Truss", tr("The truss that this view follows"))
        view.addProperty("App::PropertyString", "Shows", "Truss", tr("Which part of the drawing it is"), 1)
        view.Label, view.DrawingOf, view.Shows = tr(part if part in PLACES else "Sheet"), truss, part
        page.addView(view)
        view.ScaleType, view.X, view.Y = "Custom", left + width / 2, PAGE[1] - top - height / 2
    if hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False
    return page


def _drawing_of(truss: TrussObject, outcome: Outcome) -> ShopDrawing:
    system = units.display_units()
    inputs = input_rows(outcome.assembly, system) if outcome.study and outcome.assembly else []
    return ShopDrawing(outcome.study, Titles(truss.Label, outcome.status, credits_of(truss)), inputs, system)


def update_drawings(truss: TrussObject, outcome: Outcome) -> None:
    views = [obj for obj in dict.fromkeys(truss.InList) if getattr(obj, "DrawingOf", None) is truss]
    if not views:
        return
    outcome = outcome.finished
    if truss.Document.Restoring and outcome.study is not None and all(_is_of(each, outcome) for each in views):
        return
    drawing = _drawing_of(truss, outcome)
    numbers = {each.Shows: int(each.Shows.removeprefix(FURTHER)) for each in views if each.Shows.startswith(FURTHER)}
    parts = drawing.first_parts(1 + len(numbers)) | {name: drawing.further_sheet(at) for name, at in numbers.items()}
    for view in views:
        symbol = _stamped(parts.get(view.Shows, Sheet(1, 1)), outcome)
        if view.Symbol != symbol:
            view.Symbol = symbol
            if not (truss.Document.Recomputing or truss.Document.Restoring):
                view.recompute()


def _stamp(outcome: Outcome) -> str:
    study = outcome.study
    figures = (
        (study.checks.summary, f"{study.checks.max_utilisation:.6g} {study.results.mass.sum():.6g}") if study else ()
    )
    return f"<!-- {crc32(repr((figures, UNIT, __version__)).encode())} -->"


def _stamped(sheet: Sheet, outcome: Outcome) -> str:
    return svg_of(sheet, UNIT) + _stamp(outcome)


def _is_of(view: DocumentObject, outcome: Outcome) -> bool:
    """Whether it was saved with these results, which a later release may judge otherwise."""
    return _stamp(outcome) in view.Symbol


analysis.listeners.append(update_drawings)
