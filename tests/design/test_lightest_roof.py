"""Sizing against trying every pair of sections."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from designs import EN, GRAVITY, designed, layout, steel
from test_connections import CHS

from trusswb import core
from trusswb.design.checks import Checks
from trusswb.design.sizing.coupled import Group
from trusswb.design.sizing.discrete import pick_sections

COMBINATIONS = {
    "Snow down": {"Dead": 1.35, "Snow": 1.5},
    "Wind up": {"Dead": 1.0, "Wind": 1.5},
    "Service": {"Dead": 1.0, "Snow": 1.0},
}


@pytest.mark.parametrize("limit", [40, 12])
def test_a_roof_gets_the_lightest_pair_of_tubes(limit):
    data, parts = layout("Fink", 12000, 2500, 6, 0)
    lines = {"Dead": -1.6, "Snow": -3.0, "Wind": 2.6}
    rafters = np.flatnonzero(parts == 0).tolist()
    loads = [{"bar": bar, "line": [0, size, 0], "case": case} for case, size in lines.items() for bar in rafters]
    data |= {"loads": [*loads, {"gravity": GRAVITY, "case": "Dead"}], "combinations": COMBINATIONS}
    data |= {"version": 2, "sideways": [{"node": at} for at in range(len(data["nodes"]))]}
    of_bar, offers = (parts == 2).astype(int), sorted(CHS, key=lambda each: each.figures.area)

    def with_sections(*sections):
        rule, purposes = replace(EN, deflection_limit=limit), list(COMBINATIONS)
        members = list(map(steel, sections))
        return designed(data, members, of_bar, rule, strength_only=tuple(purposes[:2]), deflection_only=("Service",))

    model, design = with_sections(offers[-1], offers[-1])
    best = pick_sections(
        model, design, [Group(np.flatnonzero(of_bar == at), design.members[at], offers) for at in (0, 1)]
    )
    length, area = np.bincount(of_bar, best.results.length), lambda pair: [each.figures.area for each in pair]
    volume = length @ area(offers[at] for at in best.choice)
    lighter = [pair for pair in itertools.product(offers, repeat=2) if 0.8 * volume < length @ area(pair) < volume - 1]
    assert best.checks.passed and len(lighter) > 10
    for model, design in itertools.starmap(with_sections, lighter):
        assert not Checks(core.solve(model), design, is_trial=True).passed
