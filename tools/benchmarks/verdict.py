"""What a user waits for on a design with everything on. Each job has a process of its own, for its memory."""

import sys
from pathlib import Path

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parents[2] / "tests")]

from timing import heading, peak_gigabytes, row, timed  # noqa: E402
from viaduct import viaduct  # noqa: E402

import trusswb  # noqa: E402


def report(title, truss, seconds):
    yardstick = min(timed(lambda: sum(at * at for at in range(100_000)))[0] for _ in range(20))
    results = trusswb.get_results(truss)
    row(title, len(results.bars), len(results.combinations), seconds, round(seconds / yardstick), peak_gigabytes())


def load_edit(title, truss, turns=5):
    document, times = truss.Document, []
    document.recompute()
    for _ in range(turns):
        document.Load.ForceY *= 1.01
        times.append(timed(document.recompute)[0])
    assert trusswb.get_checks(truss).passed
    report(title, truss, min(times))


def small():
    heading("Job", "Bars", "Combinations", "Seconds", "Yardsticks", "Peak GB")
    load_edit("Load edit", viaduct(8, 4))
    load_edit("Load edit, many combinations", viaduct(8, 8))
    load_edit("Pinned, with a bearing that lifts", pinned := viaduct(8, 4, "Pinned"))
    pinned.Confirmed = ["holding down"]
    load_edit("Pinned and anchored", pinned)
    lifting = viaduct(10, 4, "Pinned")  # its short end span lifts under traffic, and it stands all the same
    lifting.Document.Load001.ForceY = -100
    load_edit("Pinned, passes on a bearing that lifts under traffic", lifting)
    assert not trusswb.get_checks(lifting).conditions
    lifting.Confirmed = ["holding down"]
    load_edit("The same, anchored", lifting)


def size():
    truss = viaduct(72, 7)
    truss.Document.recompute()
    report("Size", truss, timed(lambda: trusswb.size_sections(truss, apply=False))[0])


def files(folder):
    """For check.py."""
    for bays in (8, 48):
        truss = viaduct(bays, 4, has_traffic=False)
        truss.Document.recompute()
        trusswb.export_model(truss, Path(folder, f"{bays:02}.json"))


job, *arguments = sys.argv[1:]
if job.isdigit():
    load_edit("Load edit, long", viaduct(int(job), 4), 2)
else:
    {"small": small, "size": size, "files": files}[job](*arguments)
