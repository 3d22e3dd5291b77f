"""Stability, vibration, traffic and the verdict, on documents."""

from math import pi, sqrt

import pytest
from documents import A, B, C, joint, line, loaded_triangle, move_joint, sketch_of, solved

import trusswb
from trusswb import examples
from trusswb.document.host.install_hint import install_command


def shallow_arch(doc, force):
    places = (0, 0), (2000, 0), (1000, 30)
    sketch = sketch_of(doc, [(places[0], places[2]), (places[2], places[1])])
    truss = trusswb.make_truss([sketch])
    trusswb.make_bars(truss, section="Round tube", diameter=76.1, thickness=4)
    trusswb.make_support(truss, [joint(sketch, place) for place in places[:2]])
    trusswb.make_load(truss, joint(sketch, places[2]), force=(0, -force, 0))
    doc.recompute()
    return truss


def test_an_arch_that_snaps_through_fails_and_has_no_large_result(doc):
    truss, limit = shallow_arch(doc, 4000), 2 * 210e3 * pi * 4 * 72.1 * 0.03**3 / sqrt(27)
    assert truss.Verdict.startswith("Fails") and trusswb.get_limit(truss).factor == pytest.approx(
        limit / 4000, rel=2e-3
    )
    assert truss.BucklingFactor == pytest.approx(sqrt(27) * limit / 4000, rel=2e-3)
    truss.LargeDisplacements = True
    doc.recompute()
    assert trusswb.get_results(truss) is None and "0.49" in truss.Status


def test_its_lightly_loaded_twin_passes(doc):
    assert shallow_arch(doc, 300).Verdict.startswith("Passes")


def test_a_point_mass_on_massless_bars_vibrates_as_on_a_spring(doc):
    truss = shallow_arch(doc, 1)
    doc.Bars.Density = 0
    trusswb.make_mass(truss, joint(truss.Sources[0], (1000, 30)), "20 kg")
    doc.recompute()
    stiffness = 2 * 210e3 * pi * 4 * 72.1 * 30**2 / (1000**2 + 30**2) ** 1.5
    assert trusswb.get_modes(truss).frequencies[0] == pytest.approx(sqrt(1000 * stiffness / 20) / (2 * pi))


def test_a_lane_follows_its_lines_and_enters_the_envelope(doc, sketch):
    truss = loaded_triangle(sketch)
    trusswb.make_traffic(truss, [line(sketch, C, B), line(sketch, A, C)], axles=["6 kN"])
    move_joint(sketch, C, (4000, 4000))
    doc.recompute()
    force = solved(truss).envelope.force
    assert (force.least[0], force.greatest[0]) == pytest.approx((6000, 9000))


def test_a_case_in_no_strength_combination_blocks_the_pass(doc, sketch):
    truss = loaded_triangle(sketch)
    trusswb.make_bars(truss, profile="CHS88.9x4", material="S235JR")
    trusswb.make_load(truss, joint(sketch, C), force=(0, -1000, 0), case="Snow")
    trusswb.make_combination(truss, "ULS", {"Main": 1.35})
    doc.recompute()
    assert not trusswb.get_checks(truss).passed and "Snow" in truss.Verdict
    trusswb.make_code_combinations(truss, "EN 1990", {"Main": "Permanent", "Snow": "Snow"})
    doc.recompute()
    assert trusswb.get_checks(truss).passed and solved(truss).envelope.force.greatest[0] == pytest.approx(
        (1.35 * 12e3 + 1.5e3) * 2 / 3
    )


def test_a_timber_profile_is_checked_as_timber(doc, sketch):
    truss = loaded_triangle(sketch)
    assert trusswb.make_bars(truss, profile="22x100").TimberClass.startswith("C")
    doc.recompute()
    assert truss.Verdict.startswith("Fails") and any("service class" in note for note in truss.Notes)


def test_fewer_sideways_restraints_weaken_a_chord(doc):
    truss = trusswb.make_layout("Pratt", document=doc, span=18000, depth=3000)
    trusswb.make_bars(truss, profile="CHS139.7x5")
    trusswb.make_load(truss, (truss.Sources[0], "BottomChord"), force=(0, "-40 kN", 0))
    truss.SidewaysSpacing = 12000
    doc.recompute()
    euler = pi**2 * 210e3 * pi * (139.7**4 - 129.7**4) / 64 / 12000**2
    assert truss.MaxUtilisation == pytest.approx(1.5 * 180e3 / euler, rel=0.1)


@pytest.mark.parametrize("name", examples.NAMES)
def test_no_example_fails(name):
    """Those from textbooks give no strength, and say that they are not checked."""
    verdict = examples.open_example(name).Verdict
    assert verdict.startswith("Passes") or verdict.endswith("not checked: no yield strength.")


@pytest.mark.parametrize(
    ("environment", "start"),
    [
        ({"FLATPAK_ID": "org.freecad.FreeCAD"}, "flatpak run"),
        ({"SNAP_NAME": "freecad"}, "freecad.pip"),
        ({"APPIMAGE": "/a"}, '"/a" python'),
    ],
)
def test_each_build_has_its_way_to_install_scipy(environment, start):
    command = install_command("scipy", environment)
    assert command.startswith(start) and command.endswith("scipy")


def test_a_generated_chord_is_a_lane_and_all_its_lines_are_none(doc):
    truss = trusswb.make_layout("Pratt", document=doc, span=12000, depth=2000, bays=4)
    traffic = trusswb.make_traffic(truss, (truss.Sources[0], "BottomChord"), axles=["10 kN"])
    doc.recompute()
    assert solved(truss).envelope.force.least.min() == pytest.approx(-10e3 * 12000 / 4 / 2000)
    trusswb.set_references(traffic, truss.Sources)
    doc.recompute()
    assert "branches at joints" in truss.Status
