"""Writing the templates of tubes, and the outlines of plates."""

from collections import Counter
from pathlib import Path

from ...core.errors import ModelError
from ...files.dxf import plates_as_dxf
from ...files.whole_file import write_text
from ...report.paper.svg import svg_of
from ...report.shop.templates import on_one_sheet, on_pages, templates
from ...text import tr
from ..host import units
from ..host.types import TrussObject
from ..tools.exports import export_pdf, require_parts


def export_templates(truss: TrussObject, path: str | Path) -> None:
    """Write templates for the `truss` to `path`: as .pdf or .svg the ends of its tubes at full size, and as .dxf its
    plates.
    """
    parts, ending = require_parts(truss), Path(path).suffix.lower()
    if ending == ".dxf":
        counts = Counter(mark for mark, _, _ in parts.kit.plates)
        plates = {f"{counts[mark]} x {mark}, t = {each.thickness:g}": each for mark, _, each in parts.kit.plates}
        if not plates:
            raise ModelError(
                tr("{label} has no plates. A connection with plates gives them.").format(label=truss.Label)
            )
        write_text(path, plates_as_dxf(plates), "ascii")
        return
    if ending not in (".pdf", ".svg"):
        raise ModelError(tr("Templates are written as .pdf or .svg, and plates as .dxf."))
    if not (sheets := templates(parts, units.display_units())):
        raise ModelError(tr("{label} has no tube or rod with a notch or a mitre.").format(label=truss.Label))
    if ending == ".pdf":
        export_pdf(on_pages(sheets), path, truss.Label)
    else:
        write_text(path, svg_of(on_one_sheet(sheets), "mm"))
