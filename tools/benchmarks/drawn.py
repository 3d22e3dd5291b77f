"""The benchmark's trusses in FreeCAD."""

import FreeCAD
import models
import numpy as np
import windows as ui
from documents import compound, joint, sketch_of

import trusswb
from trusswb.gui import actions


def lines_of(data):
    return np.array(data["nodes"], float)[[bar["nodes"] for bar in data["bars"]]]


def roof(bays, tubes=False):
    """A plain compound of edges, like an imported shape, with its supports picked one by one."""
    data, document = models.roof(bays), FreeCAD.newDocument()
    source = document.addObject("Part::Feature", "Lines")
    source.Visibility, source.Shape = False, compound(lines_of(data))
    edge = np.array(data["nodes"])[[support["node"] for support in data["supports"]]].tolist()
    ends = lines_of(data).reshape(-1, 3).tolist()
    wanted = {tuple(point) for point in edge}
    numbers = {tuple(point): at + 1 for at, point in enumerate(ends) if tuple(point) in wanted}
    truss = trusswb.make_truss([source])
    if tubes:  # which pass, so that every assumption is tried and the joints are checked as welded
        truss.DesignRule = "EN 1993-1-1"
        trusswb.make_bars(truss, diameter=114.3, thickness=5, material="Steel S355")
    else:
        trusswb.make_bars(truss, area=1000)
    trusswb.make_support(truss, [(source, f"Vertex{number}") for number in numbers.values()])
    trusswb.make_load(truss, force=(0, 0, -10), box=((0, 0, 1400), (1e6, 1e6, 1600)))
    return truss, lines_of(data)


def sketched_girder():
    """201 bars."""
    sketch = sketch_of(FreeCAD.newDocument(), lines_of(models.girder(50, 3000.0)))
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, diameter=100, thickness=5)
    trusswb.make_support(truss, joint(sketch, (0, 0)))
    trusswb.make_support(truss, joint(sketch, (50000, 0)), roller=0)
    trusswb.make_load(truss, joint(sketch, (25000, 0)), force=(0, -10000, 0))
    truss.Document.recompute()
    ui.run("Truss_Results")
    actions.look_at(truss)
    return truss
