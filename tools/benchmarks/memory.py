"""The estimate that guards large models against what a solve then takes. Each model has a process of its own."""

import subprocess
import sys
from pathlib import Path

import models
from frames import rigid
from timing import heading, row

from trusswb import core

MODELS = {
    "Roof 35 × 35": lambda: models.roof(35),
    "Roof 112 × 112": lambda: models.roof(112),
    "Roof 354 × 354": lambda: models.roof(354),
    "Lattice 30³": lambda: models.lattice(30),
    "Roof 112 × 112, rigid": lambda: rigid(models.roof(112)),
}


def in_use(name):
    """Bytes: VmRSS now, or VmHWM at the peak."""
    (line,) = [line for line in Path("/proc/self/status").read_text().splitlines() if line.startswith(name)]
    return 1024 * int(line.split()[1])


def measure(name):
    core.solve(core.Model.from_dict(models.triangle()))
    data = MODELS[name]()  # kept, or the solve would reuse its memory unseen
    model = core.Model.from_dict(data)
    Path("/proc/self/clear_refs").write_text("5")  # which resets the peak
    before = in_use("VmRSS")
    results = core.solve(model)
    results.solution.remarks()
    taken, estimate = in_use("VmHWM") - before, results.structure.memory_needed
    row(name, f"{len(model.bars):,}", round(estimate / 1e6), round(taken / 1e6))
    assert taken <= estimate


if sys.argv[1:]:
    measure(sys.argv[1])
else:
    heading("Model", "Bars", "Estimate, MB", "Taken, MB")
    for each in MODELS:
        subprocess.run([sys.executable, __file__, each], check=True)
