"""Large displacements, frequencies and buckling, from the parsed model file."""

import subprocess
import sys

import models
import numpy as np
import peers
from timing import heading, peak_gigabytes, race, row, timed

from trusswb import core


def steel_roof(bays, load=100.0):
    data = models.roof(bays)
    data["bars"] = [bar | {"density": 7850.0} for bar in data["bars"]]
    return data | {"loads": [each | {"force": [0.0, 0.0, -load]} for each in data["loads"]]}


def against_opensees():
    heading("On the 9,800-bar roof", "Ours, s", "OpenSees, s", "Its system", "Times faster", "Difference")
    data = steel_roof(35, 2000.0)
    for name, ours, theirs, difference in (
        (
            "Large displacements",
            lambda: core.solve(core.Model.from_dict(data), large=True),
            lambda system: peers.opensees(data, system, large=True),
            peers.disagreement,
        ),
        (
            "10 modes",
            lambda: core.modes(core.Model.from_dict(data), 10).frequencies,
            lambda system: peers.opensees_frequencies(data, 10, system),
            lambda ours, theirs: np.abs(ours / theirs - 1).max(),
        ),
    ):
        jobs = {system: lambda system=system, theirs=theirs: theirs(system) for system in ("BandSPD", "Mumps")}
        times, answers = race({"ours": ours} | jobs, 5)
        best = min(jobs, key=times.get)
        assert (found := difference(answers["ours"], answers[best])) < 1e-5
        row(name, times["ours"], times[best], best, times[best] / times["ours"], f"{found:.0e}")


def large_roof(name):
    data = steel_roof(112)
    analysis = {"Buckling": core.buckle, "10 modes": lambda model: core.modes(model, 10)}[name]
    static = race({"static": lambda: core.solve(core.Model.from_dict(data))}, 3)[0]["static"]
    seconds = timed(lambda: analysis(core.Model.from_dict(data)))[0]
    row(name, seconds, seconds / static, peak_gigabytes())


def traffic():
    heading("Five axles and a uniform load on 500 lane joints", "Seconds", "Peak, GB")
    vehicle = {"axles": [6e4, 12e4, 12e4, 9e4, 9e4], "spacing": [3100, 1300, 5700, 1300], "uniform": 9}
    bridge = models.girder(499, 20000.0) | {
        "traffic": vehicle | {"lane": list(range(0, 1000, 2)), "direction": [0, -1, 0]}
    }
    roof = models.roof(112) | {"traffic": vehicle | {"lane": list(range(5000, 5500)), "direction": [0, 0, -1]}}
    for data, rounds in ((bridge, 7), (roof, 1)):

        def extremes(data=data):
            moving = core.solve(core.Model.from_dict(data)).moving
            return moving.force, moving.reaction, moving.displacement

        row(f"{len(data['bars']):,} bars", race({"ours": extremes}, rounds)[0]["ours"], peak_gigabytes())


if sys.argv[1:]:
    traffic() if sys.argv[1] == "Traffic" else large_roof(sys.argv[1])
else:
    against_opensees()
    heading("On the 100,352-bar roof", "Seconds", "Static solves", "Peak, GB")
    for each in ("Buckling", "10 modes", "Traffic"):
        subprocess.run([sys.executable, __file__, each], check=True)
