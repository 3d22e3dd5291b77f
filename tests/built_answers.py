"""Second order, tipping and sideways buckling with known answers, for the tests and the verification page."""

from dataclasses import replace
from math import pi, tan

import numpy as np
from designs import checked, chs, designed, steel
from frames import clamp
from models import X, Y, Z, bar, held, load, rod

from trusswb import core
from trusswb.core.built.built import Factors, Standing, built_of
from trusswb.core.built.modes import least_roots
from trusswb.core.built.restraints import Restraints
from trusswb.core.built.stresses import stresses_of
from trusswb.design.sections import section as sections
from trusswb.design.sections.section import Section

IPE_200 = steel(Section(sections.I_SECTION, 0, 200, 100, 5.6, 8.5, name="IPE200", root_radius=12))
FORKS = {"joints": "rigid", "sideways": [{"node": 0, "twist": True}, {"node": 1, "twist": True}]}


def elastic_factor(data, member, **changes):
    model = designed(data, member)[0]
    model.framing = replace(model.framing, profiles=model.framing.profiles._replace(**changes))
    results = core.solve(model)
    built = built_of(results.solution, inner=4)
    elastic = Standing(built, Restraints(built, model).given.springs).elastic(np.ones(len(model.bars)))
    geometric = built.geometric(stresses_of(built, results), Factors.all(len(model.bars), 1.0))
    return least_roots(built, elastic, geometric).factors[0]


def tipping():
    figures, span = IPE_200.section.figures, [held(0, X, Y, Z), held(1, Y, Z)]
    data = rod(6000, span, [{"node": 0, "moment": [0, 0, 1e6]}, {"node": 1, "moment": [0, 0, -1e6]}])
    euler = pi**2 * 210e3 * figures.least / 6000**2
    critical = euler * (figures.warping / figures.least + 81e3 * figures.torsion / euler) ** 0.5
    found = elastic_factor(data | FORKS, IPE_200)
    yield "IPE 200 on forks, 6 m", "Critical moment, kN·m", "Timoshenko", critical / 1e6, found, 3e-3

    flat, data = steel(Section(sections.FLAT_BAR, 0, 200, 10)), rod(3000, [clamp(0)], [load(1, y=-1)])
    critical = 4.013 * (210e3 * flat.section.figures.least * 81e3 * flat.section.figures.torsion) ** 0.5 / 3000**2
    found = elastic_factor(data | {"joints": "rigid"}, flat, reach=np.zeros((1, 2, 2)), warping=np.zeros(1))
    yield "Flat cantilever, 3 m", "Tipping load, N", "Prandtl: 4.013·√(EI·GJ)/L²", critical, found, 3e-3


def second_order():
    tube, data = chs(114.3, 5), {"joints": "rigid", "nodes": [[0, 0], [0, 4000]], "bars": [bar(0, 1)]}
    data |= {"supports": [clamp(0)], "loads": [load(1, 100, -40e3)]}
    k = (40e3 / (210e3 * tube.section.figures.least)) ** 0.5
    sway = 100 * (tan(k * 4000) - k * 4000) / (40e3 * k)
    yield "Flagpole under thrust", "Sway, mm", "H·(tan kL − kL)/(P·k)", sway, checked(data, tube).deflection, 5e-3

    data = {"joints": "rigid", "nodes": [[0, 0], [2000, 60], [4000, 0]], "bars": [bar(0, 1), bar(1, 2)]}
    data |= {"supports": [held(0, X, Y), held(2, X, Y)], "loads": [load(1, y=-1000)]}
    found = 1000 * core.limit(designed(data, chs(48.3, 3.2))[0]).factor
    yield "Rigid arch, 4 m by 60 mm", "Load at which it snaps, N", "OpenSees", 1228, found, 5e-3


def sideways():
    count, chord = 16, chs(114.3, 5)
    data = {"nodes": [[1000 * at, 0] for at in range(count + 1)] + [[0, 1000]], "loads": [load(count, x=-1000)]}
    data["bars"] = [bar(at, at + 1) for at in range(count)] + [bar(0, count + 1)]
    data["supports"] = [held(0, X, Y), held(count + 1, X, Y), *(held(at, Y) for at in range(1, count + 1))]
    data["sideways"] = [{"node": at, "stiffness": 100} for at in range(1, count)]
    critical = 2 * (0.1 * 210e3 * chord.section.figures.least) ** 0.5
    found = checked(data, chord).buckling.first
    yield "Chord on U-frames", "Sideways buckling load, kN", "Engesser: 2·√(k·EI)", critical / 1000, found, 0.03


def rows():
    return [*second_order(), *tipping(), *sideways()]
