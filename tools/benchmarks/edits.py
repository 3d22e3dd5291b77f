"""What an edit costs in the real window."""

import sys
import time
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parents[2] / "tests")]

import drawn  # noqa: E402
import FreeCAD  # noqa: E402
import FreeCADGui  # noqa: E402
import Sketcher  # noqa: E402
import windows as ui  # noqa: E402
from documents import compound, vector  # noqa: E402
from timing import heading, row, timed  # noqa: E402
from viaduct import viaduct  # noqa: E402

import trusswb  # noqa: E402
from trusswb.document import analysis, objects, preview, watcher  # noqa: E402
from trusswb.gui import stage  # noqa: E402
from trusswb.gui.design import dock as design_dock  # noqa: E402
from trusswb.gui.design.sliders import Sliders  # noqa: E402
from trusswb.gui.results import table_view  # noqa: E402
from trusswb.gui.sketch_preview import SketchPreview  # noqa: E402


class OurShare:
    """Adds up the time inside the recomputes, observers, previews and table cells of the workbench."""

    def __init__(self):
        self.seconds, self.depth = 0.0, 0
        for owner in (objects.Truss, objects.Bars, objects._Item):
            owner.execute = self.wrap(owner.execute)
        table_view.TableView.write_cells = self.wrap(table_view.TableView.write_cells)
        SketchPreview.update, stage.redraw = self.wrap(SketchPreview.update), self.wrap(stage.redraw)
        Sliders._apply = self.wrap(Sliders._apply)
        FreeCAD.removeDocumentObserver(watcher.WATCHER)
        for name in ("slotChangedObject", "slotRecomputedDocument"):
            setattr(watcher.Watcher, name, self.wrap(getattr(watcher.Watcher, name)))
        FreeCAD.addDocumentObserver(watcher.WATCHER)

    def wrap(self, function):
        def counted(*arguments):
            self.depth, start = self.depth + 1, time.perf_counter()
            try:
                return function(*arguments)
            finally:
                self.depth -= 1
                self.seconds += 0 if self.depth else time.perf_counter() - start

        return counted


def slider(share):
    """On a sketch like that of the drag. Our share includes the sketch's own solve, which is also timed alone."""
    truss = drawn.sketched_girder()
    sketch, apex = truss.Sources[0], vector((25000, 3000))
    first, *others = [
        (at, end) for at in range(sketch.GeometryCount) for end in (1, 2) if sketch.getPoint(at, end) == apex
    ]
    sketch.addConstraint([Sketcher.Constraint("Coincident", *first, *other) for other in others])
    sketch.renameConstraint(sketch.addConstraint(Sketcher.Constraint("DistanceY", *first, 3000)), "Rise")
    truss.Document.recompute()
    alone = min(
        timed(
            lambda turn=turn: (sketch.setDatum("Rise", FreeCAD.Units.Quantity(f"{3000 + turn} mm")), sketch.recompute())
        )[0]
        for turn in range(9)
    )
    truss.Document.recompute()
    yardstick = min(timed(lambda: sum(at * at for at in range(100_000)))[0] for _ in range(20))
    track, times = design_dock.show().sliders.rows[sketch.Name, "Rise"].track, []
    ui.settle()
    ui.drag(track, 3100)
    for turn in range(21):
        share.seconds, before = 0, track.value
        place = track.mapToGlobal(ui.QtCore.QPoint(round(track.x_of(3500 - 600 * (turn % 2))), track.height() // 2))
        ui.mouse("mousemove", place.x(), place.y())
        ui.settle()
        assert track.value != before
        times.append(share.seconds)
    ui.mouse("mouseup", 1)
    for name, seconds in (("One step of a slider", min(times)), ("The sketch's own solve", alone)):
        row(name, 1000 * seconds, 1000 * yardstick, seconds / yardstick)


def deafness():
    """The longest time between two turns of the event loop, while the worker judges a long girder."""
    truss = viaduct(120, 4)
    truss.Document.recompute()
    heading("Edit of 479 bars in 38 combinations", "Until the forces show, ms", "Longest wait after that, ms")
    for edited, name in ((truss.Document.Load, "ForceY"), (truss.Sources[0], "Depth")):
        longest = []
        for _ in range(4):
            setattr(edited, name, 1.01 * getattr(edited, name))
            steps = [timed(lambda edited=edited: preview.update(edited))[0]]
            while analysis.current(truss).is_pending:
                steps.append(timed(lambda: (time.sleep(0.001), FreeCADGui.updateGui()))[0])
            longest.append((steps[0], max(steps[1:])))
        row(name, *(1000 * min(each) for each in zip(*longest, strict=True)))


def large_roof(tubes):
    truss, lines = drawn.roof(35, tubes)
    document, source = truss.Document, truss.Sources[0]
    document.recompute()
    times = {"pass": [], "load": [], "section": [], "geometry": []}
    for turn in range(1, 8):
        times["pass"].append(timed(lambda: [edge.Vertexes for edge in source.Shape.Edges])[0])
        shape, size = compound(lines * [1 + turn / 100, 1, 1]), ("Diameter", 114) if tubes else ("Area", 1000)
        for name, edit in (
            ("load", lambda turn=turn: setattr(document.Load, "ForceZ", f"-{10 + turn} N")),
            ("section", lambda turn=turn, size=size: setattr(document.Bars, size[0], size[1] + turn)),
            ("geometry", lambda shape=shape: setattr(source, "Shape", shape)),
        ):
            edit()
            times[name].append(timed(document.recompute)[0])
            assert trusswb.get_results(truss) is not None and (trusswb.get_checks(truss).passed or not tubes)
    plain = min(times.pop("pass"))
    for name, seconds in times.items():
        title = f"{name.title()}, {'tubes by EN 1993-1-1' if tubes else 'plain areas'}"
        row(title, round(1000 * min(seconds)), round(1000 * plain), min(seconds) / plain)
    ui.close_everything()


def small_sketch(share):
    truss = drawn.sketched_girder()
    document, sketch = truss.Document, truss.Sources[0]

    def move(turn):
        geometry = sketch.Geometry
        for line in geometry:
            line.StartPoint, line.EndPoint = (
                vector((end.x, (3000 + 20 * turn) * (end.y > 0))) for end in (line.StartPoint, line.EndPoint)
            )
        sketch.Geometry = geometry

    def change_load(turn):
        document.Load.ForceY = f"-{11 + turn} kN"

    def wiggle(turn):
        ui.mouse("mousemove_relative", "--", 0, 3 * (-1) ** turn)

    def measure(name, edit, turns, share=share):
        shares, loops = [], []
        for turn in range(1, turns + 1):
            loops.append(timed(lambda: sum(at * at for at in range(100_000)))[0])
            share.seconds, before = 0, ui.overlay_of(truss).outcome
            edit(turn)
            ui.settle()
            shares.append(share.seconds)
            assert ui.overlay_of(truss).colouring is not None and ui.overlay_of(truss).outcome is not before
        row(name, 1000 * min(shares), 1000 * min(loops), min(shares) / min(loops))

    heading("Edit of a 201-bar sketch", "Our share, ms", "Yardstick, ms", "Yardsticks")
    measure("Load", lambda turn: (change_load(turn), document.recompute()), 41)
    measure("Every top joint moved", lambda turn: (move(turn), document.recompute()), 41)

    move(0)
    apex = vector((25000, 3000))
    first, *others = [
        (at, end) for at in range(sketch.GeometryCount) for end in (1, 2) if sketch.getPoint(at, end) == apex
    ]
    sketch.addConstraint([Sketcher.Constraint("Coincident", *first, *other) for other in others])
    for joints in ("Rigid", "Pinned"):
        move(0)
        truss.Joints = joints
        document.recompute()
        FreeCADGui.ActiveDocument.setEdit(sketch.Name)
        ui.settle()
        ui.point_at(apex)
        ui.mouse("mousedown", 1)
        for height in (3800, 3400, 3100):
            ui.point_at((25000, height, 0))
        measure(f"One step of a drag in the Sketcher, {joints.lower()}", wiggle, 21)
        assert ui.overlay_of(truss).is_preview
        ui.mouse("mouseup", 1)
        FreeCADGui.ActiveDocument.resetEdit()

    move(0)
    trusswb.make_spreadsheet(truss)
    document.recompute()
    measure("Load, with a results spreadsheet", lambda turn: (change_load(turn), document.recompute()), 21)


if __name__ == "__main__":
    ui.prepare_window()
    small_sketch(share := OurShare())
    ui.close_everything()
    slider(share)
    ui.close_everything()
    deafness()
    ui.close_everything()
    heading("Edit of the 9,800-bar roof", "Recompute, ms", "Plain pass, ms", "Against the pass")
    large_roof(tubes=False)
    large_roof(tubes=True)
