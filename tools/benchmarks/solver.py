"""From a parsed model file to every displacement, force and reaction, with all checks on."""

import subprocess
import sys

import models
import peers
from timing import heading, peak_gigabytes, race, row, timed

from trusswb import core


def ours(data):
    results = core.solve(core.Model.from_dict(data))
    results.solution.remarks()
    return results


def against_opensees():
    heading("Model", "Bars", "Ours, s", "OpenSees, s", "Its system", "Times faster", "Difference")
    for name, data, rounds in (
        ("Roof 11 × 11", models.roof(11), 41),
        ("Roof 35 × 35", models.roof(35), 15),
        ("Roof 112 × 112", models.roof(112), 7),
        ("Lattice 20³", models.lattice(20), 7),
    ):
        jobs = {
            system: lambda system=system, data=data: peers.opensees(data, system) for system in ("BandSPD", "Mumps")
        }
        times, answers = race({"ours": lambda data=data: ours(data)} | jobs, rounds)
        best = min(jobs, key=times.get)
        difference = peers.disagreement(answers["ours"], answers[best])
        assert difference < 1e-8
        row(
            name,
            f"{len(data['bars']):,}",
            times["ours"],
            times[best],
            best,
            times[best] / times["ours"],
            f"{difference:.0e}",
        )


def other_models():
    heading("Job", "Measured")
    small = models.roof(11)
    times, answers = race({"ours": lambda: ours(small), "Pynite": lambda: peers.pynite(small)}, 3)
    assert peers.disagreement(answers["ours"], answers["Pynite"]) < 1e-8
    row("Pynite on the 968-bar roof", f"{times['Pynite']:.2f} s, {times['Pynite'] / times['ours']:.0f} times ours")

    wheel = models.wheel(5000)
    row("Wheel with 5,000 spokes", f"{race({'ours': lambda: ours(wheel)}, 5)[0]['ours']:.2f} s")

    one = models.roof(112)
    for title, loads in (
        (
            "each loading a fiftieth of the joints",
            [load | {"case": f"{at % 50}"} for at, load in enumerate(one["loads"])],
        ),
        ("each loading every joint", [load | {"case": f"{case}"} for case in range(50) for load in one["loads"]]),
    ):
        times, _ = race({"one": lambda: ours(one), "fifty": lambda loads=loads: ours(one | {"loads": loads})}, 5)
        row(
            f"Fifty cases on the 100,352-bar roof, {title}",
            f"{times['fifty'] / times['one']:.2f} times one case",
        )
    subprocess.run([sys.executable, __file__, "million"], check=True)


def million():
    data = models.roof(354)
    seconds, results = timed(lambda: ours(data))
    assert results.resultant_error < 1e-8
    row(
        f"Roof of {len(data['bars']):,} bars",
        f"{seconds:.1f} s, {peak_gigabytes():.1f} GB with the parsed file",
    )


if sys.argv[1:] == ["million"]:
    million()
else:
    against_opensees()
    other_models()
