"""Confirmations, load patterns, limits and materials, as a document keeps them."""

import pytest
from documents import solved

import trusswb
from trusswb.document.tools import remedies


@pytest.fixture
def roof(doc):
    truss = trusswb.make_layout("Fink", document=doc, span="9 m", depth="2.25 m")
    truss.DesignRule, truss.Confirmed, top = "By material", ["sideways", "connections"], (truss.Sources[0], "TopChord")
    trusswb.make_bars(truss, profile="CHS88.9x4")
    trusswb.make_self_weight(truss, case="G")
    trusswb.make_load(truss, top, line_load=(0, 1.5, 0), case="W", label="Wind")
    trusswb.make_load(truss, top, line_load=(0, -1, 0), case="S")
    trusswb.make_code_combinations(truss, "EN 1990", {"G": "Permanent", "W": "Wind", "S": "Snow"})
    doc.recompute()
    return truss


def test_an_anchor_is_asked_about_again_when_its_force_grows(doc, roof):
    def is_asked(wind):
        doc.getObjectsByLabel("Wind")[0].LineY = f"{wind} N/mm"
        doc.recompute()
        return "holding down" in trusswb.get_checks(roof).conditions

    assert is_asked(1.5)
    remedies.confirm(roof, "holding down")
    assert [is_asked(wind) for wind in (1.5, 1.55, 1.6, 1.0)] == [False, False, True, False]
    assert any("must hold down" in each and "1.5 W" in each for each in trusswb.get_checks(roof).assumptions)
    roof.ConfirmedUpTo = {}
    assert not is_asked(2)


def test_load_patterns_add_combinations(roof):
    before = set(solved(roof).combinations)
    roof.LoadPatterns = True
    results = solved(roof)
    assert any("S, left half" in name for name in set(results.combinations) - before)
    halves = results.cases["S, left half"].reaction + results.cases["S, right half"].reaction
    assert halves == pytest.approx(results.cases["S"].reaction, abs=1e-6)


def test_a_limit_as_part_of_the_span_follows_it(doc, roof):
    assert trusswb.make_truss(roof.Sources, deflection_limit="L/240").DeflectionRatio == 240
    roof.DeflectionRatio = 300
    for span in (9000, 6000):
        roof.Sources[0].Span = span
        doc.recompute()
        assert roof.DeflectionUtilisation == pytest.approx(roof.MaxDeflection.Value / (span / 300))


@pytest.mark.parametrize(
    "options, rule",
    [
        ({"profile": "CHS88.9x4", "material": "X5CrNi18-10"}, "EN 1993-1-4"),
        (
            {"section": "Flat bar", "height": "7.25 in", "width": "3.5 in", "material": "Douglas fir-larch No. 2"},
            "NDS LRFD",
        ),
    ],
)
def test_a_material_brings_its_code(doc, roof, options, rule):
    trusswb.make_bars(roof, **options)
    doc.recompute()
    assert trusswb.get_checks(roof).rules == [rule]
