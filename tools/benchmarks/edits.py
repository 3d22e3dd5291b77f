"""What an edit costs in the real window."""

import statistics
import sys
import time
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parents[2] / "tests")]

import drawn  # noqa: E402
import FreeCAD  # noqa: E402
import windows as ui  # noqa: E402
from documents import compound, vector  # noqa: E402
from timing import heading, row, timed  # noqa: E402

import trusswb  # noqa: E402
from trusswb.document import objects, watcher  # noqa: E402
from trusswb.gui import table_view  # noqa: E402


class OurShare:
    """Adds up the time inside the recomputes, observers and table cells of the workbench."""

    def __init__(self):
        self.seconds, self.depth = 0.0, 0
        for owner in (objects.Truss, objects.Bars, objects._Item):
            owner.execute = self.wrap(owner.execute)
        table_view.TableView.write_cells = self.wrap(table_view.TableView.write_cells)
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


def large_roof():
    truss, lines = drawn.roof(35)
    document, source = truss.Document, truss.Sources[0]
    document.recompute()
    times = {"pass": [], "load": [], "section": [], "geometry": []}
    for turn in range(1, 8):
        times["pass"].append(timed(lambda: [edge.Vertexes for edge in source.Shape.Edges])[0])
        shape = compound(lines * [1 + turn / 100, 1, 1])
        for name, edit in (
            ("load", lambda turn=turn: setattr(document.Load, "ForceZ", f"-{10 + turn} N")),
            ("section", lambda turn=turn: setattr(document.Bars, "Area", 1000 + turn)),
            ("geometry", lambda shape=shape: setattr(source, "Shape", shape)),
        ):
            edit()
            times[name].append(timed(document.recompute)[0])
            assert trusswb.get_results(truss) is not None
    plain = statistics.median(times.pop("pass"))
    heading("Edit of the 9,800-bar roof", "Recompute, ms", f"Against a plain pass of {1000 * plain:.0f} ms", "Target")
    for (name, seconds), target in zip(times.items(), (0.25, "", 1.5), strict=True):
        row(name.title(), round(1000 * statistics.median(seconds)), statistics.median(seconds) / plain, target)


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

    heading("Edit of a 201-bar sketch, overlay and tables open", "Our share, ms", "Target")
    for name, edit in (
        ("Load", lambda turn: setattr(document.Load, "ForceY", f"-{11 + turn} kN")),
        ("Every top joint moved", move),
    ):
        shares = []
        for turn in range(1, 42):
            share.seconds = 0
            edit(turn)
            document.recompute()
            ui.settle(0.03)
            shares.append(share.seconds)
            assert trusswb.get_results(truss) is not None
        row(name, 1000 * statistics.median(shares), 16)


if __name__ == "__main__":
    ui.prepare_window()
    small_sketch(OurShare())
    ui.close_everything()
    large_roof()
