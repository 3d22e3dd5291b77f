"""Adding members against solving all candidates at once, on a cantilever of 40 × 20 joints. It needs no FreeCAD."""

import sys
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parents[2]), str(Path(__file__).parents[2] / "tests")]

import numpy as np  # noqa: E402
import scipy  # noqa: E402
from grounds import cantilever  # noqa: E402
from timing import heading, peak_gigabytes, row, timed  # noqa: E402

from trusswb.design.topology.programme import lightest_layout, neighbours, solve_programme  # noqa: E402

making, ground = timed(lambda: cantilever(40, 20))
heading(f"{len(ground.bars):,} candidates, scipy {scipy.__version__}", "Seconds", "Peak GB", "Volume, mm³")
adding, layout = timed(lambda: lightest_layout(ground, neighbours(ground, 8)))
row("Adding members", making + adding, peak_gigabytes(), round(layout.volume))
at_once, layout = timed(lambda: solve_programme(ground, np.arange(len(ground.bars))))
row("All at once", making + at_once, peak_gigabytes(), round(layout.volume))
