"""What the commands do. Each works from the selection and calls the scripting function of the same job."""

from collections.abc import Callable, Sequence
from functools import partial
from math import ceil

import FreeCAD
import FreeCADGui
import numpy as np

from .. import examples
from ..core import ModelError
from ..design.sections.section import FACE
from ..document import analysis, make
from ..document.creation import assign, checked
from ..document.host import schemas
from ..document.host.properties import OUTPUT
from ..document.host.sketcher import add_sketch, stand_upright
from ..document.host.transactions import begin_lasting_step, end_step, undo_step
from ..document.host.types import DocumentObject, TrussObject, Value
from ..document.items.bar_set.properties import BARS
from ..document.items.loads.kinds.self_weight import SELF_WEIGHT
from ..document.items.truss import case_names
from ..document.references.sources import Sources
from ..document.tools import remedies, spreadsheet
from ..document.tools.added_bars import add_bar, connect_joints, is_imported
from ..document.tools.to_sketch import convert_to_sketch
from ..document.workshop.drawing import make_drawing
from ..drawing.page import page_axes
from ..numerics.arrays import Array, norm
from ..report.baseline import Baseline
from ..text import tr
from . import display, room, selection, settings, stage
from .offers import make_offers
from .overlay.camera import view_of
from .overlay.overlay import Overlay
from .results import dock

DEFAULT_FORCE = 10e3
FIRST_VIEW = 14_000  # mm: the height of the view in an empty document, with the origin at its lower left
APART = 3000  # mm between generated trusses


def new_sketch() -> None:
    """Upright, as a truss stands."""
    document = FreeCAD.ActiveDocument or FreeCAD.newDocument()
    with undo_step(document, tr("New sketch")):
        sketch = add_sketch(document)
        stand_upright(sketch)
    view = view_of(sketch.ViewObject.Document)
    is_empty = not any(hasattr(obj, "Shape") for obj in document.Objects if obj is not sketch)
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    sketch.ViewObject.Document.setEdit(sketch.Name, 0)
    view.setAnimationEnabled(animated)
    if is_empty and hasattr(camera := view.getCameraNode(), "height"):
        camera.height.setValue(FIRST_VIEW)
        width, height = view.getSize()  # the right of it may lie under FreeCAD's tasks
        camera.position.setValue(0.4 * FIRST_VIEW * max(width / max(height, 1), 1), -FIRST_VIEW, 0.2 * FIRST_VIEW)
        camera.focalDistance.setValue(FIRST_VIEW)


def _with_defaults(truss: TrussObject) -> TrussObject:
    truss.DesignRule = settings.design_rule()
    return truss


def _bar_options() -> dict[str, Value]:
    return dict(settings.bar_options())


def new_truss() -> None:
    sketches = FreeCAD.ActiveDocument.findObjects("Sketcher::SketchObject")
    is_obvious = len(sketches) == 1 and sketches[0].GeometryCount and not schemas.trusses_of(sketches[0])
    sources = [obj for obj, _ in selection.selected_geometry()] or (sketches if is_obvious else [])
    if not sources:
        raise ModelError(tr("Select one or more sketches, or other objects with straight edges."))
    with undo_step(FreeCAD.ActiveDocument, tr("New truss")):
        truss = _with_defaults(make.make_truss(sources))
        if options := _bar_options():
            make.make_bars(truss, **options)
        truss.Document.recompute()
    FreeCADGui.Selection.clearSelection()
    overlay = truss.ViewObject.Proxy.overlay
    if overlay.camera and not overlay.camera.sees(overlay.camera.project(overlay.nodes)).all():
        look_at(truss)  # closing a sketch puts the camera back to where it was before
    make_offers(truss, partial(look_at, truss))


def _create_and_edit(name: str, create: Callable[[], DocumentObject]) -> None:
    """The panel ends the undo step, so making the object and setting it up are undone together."""
    begin_lasting_step(name)
    try:
        obj = create()
    except BaseException:
        end_step(FreeCAD.ActiveDocument, abort=True)
        raise
    FreeCADGui.Selection.clearSelection()
    for overlay in stage.active_overlays():
        overlay.choose(None)
    obj.Document.recompute()
    obj.ViewObject.Document.setEdit(obj.Name, 0)


def new_layout() -> None:
    if FreeCAD.ActiveDocument is None:
        FreeCAD.newDocument()

    def create() -> DocumentObject:
        truss = _with_defaults(make.make_layout())
        if options := _bar_options():
            for bar_set in schemas.items_of(truss, "Bars"):
                assign(bar_set, checked("Bars", make.named_values(options.get("profile"), options.get("material"))))
        stand_upright(truss.Sources[0])
        truss.Sources[0].Placement.Base = _beside_the_others(truss)
        return truss.Sources[0]

    _create_and_edit(tr("Generate truss"), create)
    look_at(schemas.trusses_in(FreeCAD.ActiveDocument)[-1])


def _beside_the_others(truss: TrussObject) -> FreeCAD.Vector:
    frames = [analysis.current(each).wireframe for each in schemas.trusses_in(truss.Document) if each is not truss]
    ends = [frame.nodes[:, 0].max() for frame in frames if frame is not None and len(frame.nodes)]
    return FreeCAD.Vector(1000 * ceil(max(ends) / 1000) + APART if ends else 0, 0, 0)


def new_bars(truss: TrussObject | None = None) -> None:
    """It starts from the truss's last bar set, or else from the preferences."""
    truss, picked = truss or selection.meant_truss(), selection.selected_geometry() or None
    earlier = [each for each in schemas.items_of(truss, "Bars") if each.Section != FACE]

    def create() -> DocumentObject:
        bars = make.make_bars(truss, picked, **({} if earlier else _bar_options()))
        names = [name for name, group in BARS.group.items() if group in ("Section", "Material")] if earlier else []
        assign(bars, {name: getattr(earlier[-1], name) for name in names if not BARS.properties[name].flags & OUTPUT})
        return bars

    _create_and_edit(tr("Bars"), create)


def new_bar() -> None:
    truss, picked = selection.meant_truss(), selection.selected_geometry()
    if is_imported(truss):
        with undo_step(truss.Document, tr("Add a bar")):
            connect_joints(truss, picked)
            truss.Document.recompute()
    else:
        _create_and_edit(tr("Add a bar"), lambda: add_bar(truss, picked))


def cut_section() -> None:
    truss = selection.meant_truss()
    results, points = analysis.require_study(truss).results, Sources(truss).scale * selection.picked_on_lines()
    if not len(points):
        raise ModelError(tr("Pick the bars that the cut crosses, with Ctrl held, and press Section cut."))
    starts, ends = results.nodes[results.bars.T]
    detours: Array = norm(points[:, None] - starts) + norm(points[:, None] - ends) - results.length
    truss.ViewObject.Proxy.overlay.cut(np.unique(detours.argmin(axis=1)))
    FreeCADGui.Selection.clearSelection()


def new_support() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Support"), lambda: make.make_support(truss, selection.selected_geometry()))


def new_load() -> None:
    truss, picked = selection.meant_truss(), selection.selected_geometry()
    down = truss.DownDirection if truss.DownDirection.Length else FreeCAD.Vector(0, 0, -1)
    on_lines = bool(picked) and all("Edge" in name for _, name in picked)
    values: dict[str, Value] = {"line_load": down} if on_lines else {"force": down * DEFAULT_FORCE}
    _create_and_edit(tr("Load"), lambda: make.make_load(truss, picked, **values))


def new_self_weight() -> None:
    truss = selection.meant_truss()
    if any(load.Kind == SELF_WEIGHT for load in schemas.items_of(truss, "Load")):
        raise ModelError(tr("{label} has its self weight already.").format(label=truss.Label))
    _create_and_edit(tr("Self weight"), lambda: make.make_self_weight(truss))


def new_combination() -> None:
    truss = selection.meant_truss()
    _create_and_edit(
        tr("Combination"), lambda: make.make_combination(truss, None, dict.fromkeys(case_names(truss), 1.0))
    )


def new_mass() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Mass"), lambda: make.make_mass(truss, selection.selected_geometry()))


def new_sideways() -> None:
    truss = selection.meant_truss()
    _create_and_edit(tr("Sideways restraint"), lambda: make.make_sideways(truss, selection.selected_geometry()))


def new_traffic() -> None:
    truss = selection.meant_truss()
    _create_and_edit(
        tr("Traffic"), lambda: make.make_traffic(truss, selection.selected_geometry(), preset="Single force")
    )


def hold_sideways(truss: TrussObject, joints: Sequence[int], holds_twist: bool) -> None:
    """Nothing holds them until the user has seen the panel, and has said so with OK."""
    _create_and_edit(tr("Sideways restraint"), lambda: remedies.hold_sideways(truss, joints, holds_twist))


def new_connection(truss: TrussObject | None = None) -> None:
    truss, picked = truss or selection.meant_truss(), selection.selected_geometry() or None
    _create_and_edit(tr("Connection"), lambda: make.make_connection(truss, picked, remedies.usual_connection(truss)))


def edit_settings() -> None:
    selection.meant_truss().ViewObject.doubleClicked()


def keep_baseline(overlay: Overlay | None = None, keeps: bool = True) -> None:
    overlay = overlay or selection.meant_truss().ViewObject.Proxy.overlay
    overlay.baseline = Baseline(analysis.require_study(overlay.truss)) if keeps else None
    if not keeps and overlay.view.ColourBy == display.CHANGE:
        overlay.view.ColourBy = display.FORCE
    stage.redraw(overlay)


def toggle(name: str) -> None:
    view = selection.meant_truss().ViewObject
    setattr(view, name, not getattr(view, name))


def open_panel(panel: Callable[[TrussObject], object]) -> None:
    FreeCADGui.Control.showDialog(panel(selection.meant_truss()))


def new_spreadsheet() -> None:
    truss = selection.meant_truss()
    with undo_step(truss.Document, tr("Results spreadsheet")):
        spreadsheet.make_spreadsheet(truss, dock.shown_table())
        truss.Document.recompute()


def new_solids() -> None:
    truss = selection.meant_truss()
    with undo_step(truss.Document, tr("Make solids")):
        make.make_solids(truss, trimmed=True)
        truss.Document.recompute()


def new_drawing() -> None:
    truss = selection.meant_truss()
    with undo_step(truss.Document, tr("Make drawing")):
        page = make_drawing(truss)
        truss.Document.recompute()
    workbench = FreeCADGui.activeWorkbench().name()
    page.ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)  # opening a page switches to TechDraw


def to_sketch() -> None:
    convert_to_sketch(selection.meant_truss())


def open_example(name: str) -> None:
    look_at(examples.open_example(name))


def look_at(truss: TrussObject) -> None:
    """Face a plane truss, or look at a space truss from a corner, with room for the symbols."""
    wireframe, view = analysis.current(truss).wireframe, truss.ViewObject.Document.ActiveView
    if wireframe is None or not hasattr(view, "getCameraNode"):
        return
    right, up = (FreeCAD.Vector(*axis) for axis in page_axes(wireframe.span, wireframe.down(truss.Down)))
    animated = view.isAnimationEnabled()
    view.setAnimationEnabled(False)
    view.getCameraNode().orientation.setValue(*FreeCAD.Rotation(right, up, right.cross(up), "XYZ").Q)
    view.fitAll()
    view.setAnimationEnabled(animated)
    room.fit(truss.ViewObject.Proxy.overlay)
