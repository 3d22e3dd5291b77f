"""A TechDraw page that follows a truss. Its views link to the truss, and are blank whenever that has no result."""

from pathlib import Path
from zlib import crc32

from ...report.paper.sheet import Sheet
from ...report.paper.svg import svg_of
from ...report.shop_drawing import PAGE, PLACES, drawing_parts
from ...text import tr
from .. import analysis
from ..host import units
from ..host.types import DocumentObject, TrussObject
from ..host.version import is_before_1_1
from ..outcome import Outcome
from ..tools.exports import credits_of

UNIT = "px" if is_before_1_1() else "mm"  # the one that this FreeCAD draws at its true size


def make_drawing(truss: TrussObject) -> DocumentObject:
    """An A3 page of the `truss` with the elevation, the cut list, the reactions and a title block with the verdict."""
    outcome, document = analysis.current(truss), truss.Document
    page = document.addObject("TechDraw::DrawPage", "TrussDrawing")
    page.Label = tr("{label} drawing").format(label=truss.Label)
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = str(Path(__file__).with_name("a3.svg"))
    for name, (left, top, width, height) in PLACES.items():
        view = document.addObject("TechDraw::DrawViewSymbol", "TrussView")
        view.addProperty("App::PropertyLinkGlobal", "DrawingOf", "Truss", tr("The truss that this view follows"))
        view.addProperty("App::PropertyString", "Shows", "Truss", tr("Which part of the drawing it is"), 1)
        view.Label, view.DrawingOf, view.Shows = tr(name), truss, name
        page.addView(view)
        view.ScaleType, view.X, view.Y = "Custom", left + width / 2, PAGE[1] - top - height / 2
    if hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False
    update_drawings(truss, outcome)
    return page


def update_drawings(truss: TrussObject, outcome: Outcome) -> None:
    outcome = outcome.finished
    views = [obj for obj in dict.fromkeys(truss.InList) if getattr(obj, "DrawingOf", None) is truss]
    if not views or (
        truss.Document.Restoring and outcome.study is not None and all(_is_of(each, outcome) for each in views)
    ):
        return
    parts = drawing_parts(outcome.study, truss.Label, outcome.status, credits_of(truss), units.display_units())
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
    return f"<!-- {crc32(repr((figures, UNIT)).encode())} -->"


def _stamped(sheet: Sheet, outcome: Outcome) -> str:
    return svg_of(sheet, UNIT) + _stamp(outcome)


def _is_of(view: DocumentObject, outcome: Outcome) -> bool:
    """Whether it was saved with these results, which a later release may judge otherwise."""
    return _stamp(outcome) in view.Symbol


analysis.listeners.append(update_drawings)
