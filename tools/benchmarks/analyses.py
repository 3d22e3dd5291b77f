"""Large displacements, rigid joints, frequencies, buckling and connections, from the parsed model file."""

import subprocess
import sys

import models
import numpy as np
import peers
from designs import chs, designed
from frames import rigid
from timing import heading, peak_gigabytes, race, row, timed

from trusswb import core
from trusswb.design.connections.connection import WELDED_TUBES, Connection
from trusswb.design.verdict import connections
from trusswb.design.verdict.basis import Basis


def steel_roof(bays, load=100.0):
    data = models.roof(bays)
    data["bars"] = [bar | {"density": 7850.0} for bar in data["bars"]]
    return data | {"loads": [each | {"force": [0.0, 0.0, -load]} for each in data["loads"]]}


def against_opensees():
    heading("On the 9,800-bar roof", "Ours, s", "OpenSees, s", "Its system", "Times faster", "Difference")
    data = steel_roof(35, 2000.0)
    frame = rigid(data)

    def solve_frame():
        results = core.solve(core.Model.from_dict(frame))
        assert results.bending.end_moments.any()
        return results

    for name, ours, theirs, difference in (
        (
            "Large displacements",
            lambda: core.solve(core.Model.from_dict(data), large=True),
            lambda system: peers.opensees(data, system, large=True),
            peers.disagreement,
        ),
        ("Rigid joints", solve_frame, lambda system: peers.opensees_rigid(frame, system), peers.disagreement),
        (
            "10 modes",
            lambda: core.modes(core.Model.from_dict(data), 10).frequencies,
            lambda system: peers.opensees_frequencies(data, 10, system),
            lambda ours, theirs: np.abs(ours / theirs - 1).max(),
        ),
    ):
        jobs = {system: lambda system=system, theirs=theirs: theirs(system) for system in ("BandSPD", "Mumps")}
        times, answers = race({"ours": ours} | jobs, 11)
        best = min(jobs, key=times.get)
        assert (found := difference(answers["ours"], answers[best])) < 1e-5
        row(name, times["ours"], times[best], best, times[best] / times["ours"], f"{found:.0e}")


def large_roof(name):
    data = steel_roof(112)
    analysis = {"Buckling": core.buckle, "10 modes": lambda model: core.modes(model, 10)}[name]
    jobs = {
        "static": lambda: core.solve(core.Model.from_dict(data)),
        name: lambda: analysis(core.Model.from_dict(data)),
    }
    times = race(jobs, 3)[0]
    row(name, times[name], times[name] / times["static"], peak_gigabytes())


def welded_joints():
    heading("Welded joints of the 9,800-bar roof", "Seconds", "Its solve, s", "Solves")
    data = steel_roof(35)
    model, design = designed(
        data, chs(114.3, 5), connections=(Connection(WELDED_TUBES, np.arange(len(data["nodes"]))),)
    )
    times = {"solve": [], "After an edit of the geometry": [], "After an edit of the loads": []}
    for _ in range(9):
        times["solve"].append(timed(lambda: core.solve(core.Model.from_dict(data)))[0])
        results = core.solve(model)
        for name in list(times)[1:]:
            basis = Basis(results, design)
            assert basis.demand.thrust.any()  # which the members' checks have found before
            times[name].append(timed(lambda basis=basis: list(connections.findings(basis)))[0])
    solve = min(times.pop("solve"))
    for name, seconds in times.items():
        row(name, min(seconds), solve, min(seconds) / solve)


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
    welded_joints()
    heading("On the 100,352-bar roof", "Seconds", "Static solves", "Peak, GB")
    for each in ("Buckling", "10 modes", "Traffic"):
        subprocess.run([sys.executable, __file__, each], check=True)
