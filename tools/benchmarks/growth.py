"""Each stage for one size of roof, in microseconds for each bar. The argument is the number of bays."""

import sys
import tempfile
import tracemalloc
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parents[2] / "tests")]

import drawn  # noqa: E402
import FreeCAD  # noqa: E402
import numpy as np  # noqa: E402
import windows as ui  # noqa: E402
from timing import heading, peak_gigabytes, row, timed  # noqa: E402

import trusswb  # noqa: E402
from trusswb.document.references.sources import Source  # noqa: E402
from trusswb.drawing.wireframe import join_lines  # noqa: E402

bays = int(sys.argv[1])
if bays == 11:
    heading(
        "Bars",
        "Joints",
        "Splitting chords",
        "References",
        "Drawing",
        "Sorting the table",
        "Saving",
        "Opening",
        "Joints, bytes",
        "Process, GB",
    )
ui.prepare_window()
truss, lines = drawn.roof(bays)
truss.Document.recompute()
ui.run("Truss_Results")

side = 2000.0 * bays
top = lines[:, :, 2].min(axis=1) > 0
chords = [[(0, at, 1500), (side, at, 1500)] for at in np.linspace(0, side, bays + 1)]
unsplit = np.concatenate([chords, np.array(chords)[:, :, [1, 0, 2]], lines[~top]])
seconds = [timed(lambda: join_lines(lines, 0.1))[0], timed(lambda: join_lines(unsplit, 0.1))[0]]
assert len(join_lines(unsplit, 0.1).bars) == len(lines)
tracemalloc.start()
join_lines(unsplit, 0.1)
joint_bytes = tracemalloc.get_traced_memory()[1]
tracemalloc.stop()

tracker = Source(truss.Sources[0]).tracker
seconds.append(timed(lambda: tracker.branch(lines * 1.01, None))[0])
seconds.append(timed(lambda: setattr(truss.ViewObject, "Deformed", True))[0])
table = ui.window().findChild(ui.QtWidgets.QDockWidget, "TrussResults").views["bars"]
seconds.append(timed(lambda: table.horizontalHeader().setSortIndicator(4, ui.QtCore.Qt.DescendingOrder))[0])
with tempfile.TemporaryDirectory() as folder:
    path = str(Path(folder, "roof.FCStd"))
    seconds.append(timed(lambda: truss.Document.saveAs(path))[0])
    ui.close_everything()
    opening, document = timed(lambda: FreeCAD.openDocument(path))
    assert trusswb.get_results(document.Truss) is not None
row(
    f"{len(lines):,}",
    *(1e6 * each / len(lines) for each in (*seconds, opening)),
    round(joint_bytes / len(lines)),
    peak_gigabytes(),
)
