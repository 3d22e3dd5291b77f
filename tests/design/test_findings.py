"""A new check is one function and one line, and everything else shows or obeys it."""

import numpy as np
import pytest
from models import triangle
from pytest import approx

from trusswb import core
from trusswb.design import checks as verdict
from trusswb.design.codes.member import Line, Member, Rule
from trusswb.design.design import BarSet, Design
from trusswb.design.sections.section import ROUND_BAR, Section
from trusswb.design.sizing.discrete import Group, pick_sections
from trusswb.design.verdict.finding import Finding
from trusswb.report.calculation import calculation_report
from trusswb.report.paper.html import html_of
from trusswb.report.study import Study
from trusswb.report.tables.results import bar_table
from trusswb.report.units import METRIC

RODS = [Section(ROUND_BAR, float(size)) for size in range(60, 200, 10)]
MEMBER = Member(RODS[0], 200e3, 235)
DESIGN = Design(Rule(), [MEMBER], np.zeros(3, int))
MODEL = core.Model.from_dict(triangle(bars=[each | {"A": RODS[0].figures.area} for each in triangle()["bars"]]))


def stout_tie(basis):
    used = 115 / basis.design.members[basis.design.member_of_bar[0]].section.diameter
    lines = [Line("House rule", "115 mm over the diameter", used, "")]
    yield Finding("Stoutness", bars=np.array([0]), utilisation=used, mode="Too slim", working=lambda bar: lines)


@pytest.fixture
def with_house_rule(monkeypatch):
    assert verdict.Checks(core.solve(MODEL), DESIGN).passed
    monkeypatch.setattr(verdict, "CHECKS", [*verdict.CHECKS, stout_tie])


def test_summary_tables_and_report_show_it(with_house_rule):
    results = core.solve(MODEL)
    checks = verdict.Checks(results, DESIGN)
    assert checks.summary == "Fails in 1 of 3 bars." and checks.utilisation[0] == approx(115 / 60)
    study = Study("T", results, DESIGN, lambda: checks, [BarSet("a", "b", "c")], np.array([0, -1.0, 0]), [], [])
    assert "Too slim" in bar_table(study, study.view(), METRIC).row(0)
    assert "House rule" in html_of("", calculation_report(study, [], METRIC))


def test_sizing_obeys_it(with_house_rule):
    best = pick_sections(MODEL, DESIGN, [Group(np.array([0]), MEMBER, RODS), Group(np.array([1, 2]), MEMBER, RODS)])
    assert [RODS[at].diameter for at in best.choice] == [120, 60]
