"""Every kind of field, typed into with real key presses."""

import FreeCADGui
import numpy as np
import pytest
import windows as ui
from documents import TRIANGLE, shape_of
from pytest import approx

import trusswb
from trusswb.document.host import schemas
from trusswb.gui.qt import QtWidgets


def field_of(obj, name):
    obj.ViewObject.doubleClicked()
    ui.settle()
    field = ui.panel_of(obj).fields[name]
    return field.parts[0].widget if hasattr(field, "parts") else field.widget


@pytest.mark.parametrize(
    "item, kind, name, text, stored, shown",
    [
        ("Load", "Force", "ForceY", "-1,5 kN", -1500, "-1.5 kN"),
        ("Load", "Force", "ForceY", "-2 kip", -8896.443231, "-8.896443231 kN"),
        ("Load", "Force", "ForceY", "-100 kg", -980.665, "-980.665 N"),
        ("Load", "Force", "ForceY", "-0.25 MN", -250e3, "-250 kN"),
        ("Load", "Force", "ForceY", "-7", -7000, "-7 kN"),
        ("Load", "Force", "ForceY", "-2*3", -6000, "-6 kN"),
        ("Load", "Force", "ForceY", "-2 kN - 500 N", -2500, "-2.5 kN"),
        ("Load", "Force", "ForceY", "=-2 kN * 2", -4000, "=-2 kN * 2  → -4 kN"),
        ("Load", "Line load", "LineY", "-1.6 kN/m", -1.6, "-1.6 kN/m"),
        ("Load", "Area load", "Pressure", "100 kg/m^2", 980.665e-6, "0.980665 kPa"),
        ("Load", "Temperature", "TemperatureChange", "-30 K", -30, "-30 K"),
        ("Load", "Force on line", "At", "0,25", 0.25, "0.25"),
        ("Bars", "", "YoungsModulus", "70 GPa", 70e3, "70000 MPa"),
        ("Bars", "", "Area", "5.5 cm^2", 550, "550 mm²"),
        ("Bars", "", "Inertia", "12 cm^4", 12e4, "12 cm⁴"),
        ("Bars", "", "Perimeter", "2 in", 50.8, "50.8 mm"),
        ("Bars", "", "Density", "2,7 t/m^3", 2700, "2700 kg/m³"),
        ("Bars", "", "ThermalExpansion", "2.3e-5", 2.3e-5, "2.3e-05 /K"),
        ("Support", "", "SpringX", "2 kN/mm", 2000, "2 kN/mm"),
    ],
)
def test_a_field_stores_what_was_meant(doc, truss, item, kind, name, text, stored, shown):
    obj = doc.getObject(item)
    if kind:
        obj.Kind = kind
    box = field_of(obj, name)
    ui.type_keys(box, text)
    assert schemas.read(obj, name) == approx(stored) and box.text().replace(" ", "") == shown.replace(" ", "")


@pytest.mark.parametrize(
    "text, words",
    [
        ("-1,500 kN", "could be -1.5 or -1500"),
        ("-2 kN/m", "of that kind"),
        ("-2 foo", "not a unit"),
        ("5-12 kN", "run together"),
        ("-5 kN-12 kN", "run together"),
        ("3 kN0 kN", "run together"),
        ("=3 mm", "needs N"),
        ("=Nothing.A1", "cannot be used"),
    ],
)
def test_a_field_refuses_visibly_and_keeps_the_old_value(doc, truss, text, words):
    box = field_of(doc.Load, "ForceY")
    ui.type_keys(box, text)
    assert box.refusal.isVisible() and words in box.refusal.text() and box.text() == "-12 kN"
    ui.press("Ok")
    assert FreeCADGui.Control.activeDialog() and schemas.read(doc.Load, "ForceY") == approx(-12000)


def test_whole_numbers_angles_and_vectors(doc):
    trusswb.make_layout(document=doc)
    box = field_of(doc.Layout, "Bays")
    ui.type_keys(box, "2.5")
    assert doc.Layout.Bays == 6 and "whole number" in box.refusal.text()
    ui.type_keys(box, "8")
    ui.press("Ok")
    ui.type_keys(field_of(doc.Support001, "Angle"), "12,5")
    ui.press("Ok")
    doc.Support.Rule = "Inside box"
    ui.type_keys(field_of(doc.Support, "BoxTo"), "1,5 m")
    assert (doc.Layout.Bays, doc.Support001.Angle.Value, doc.Support.BoxTo.x) == (8, 12.5, 1500)


def answer(words):
    (box,) = [box for box in ui.window().findChildren(QtWidgets.QMessageBox) if box.isVisible()]
    assert box.defaultButton().text() == words
    box.defaultButton().click()
    ui.settle()


def test_new_truss_offers_the_unit_and_bar_sets_and_the_overlay_stays_on_the_drawing(doc):
    layers = [shape_of(doc, lines) for lines in np.split(np.array(TRIANGLE) / 1000, [1])]
    ui.select(*layers)
    ui.run("Truss_New")
    answer("m")
    answer("Make bar sets")
    truss = doc.Truss
    trusswb.make_support(truss, layers[0])
    trusswb.make_load(truss, (layers[1], "Vertex2"), force=(0, -12000, 0))
    doc.recompute()
    x, y = ui.pixel_of((1, 0.75, 0))
    red, _, blue = ui.pixels()[y, x]
    assert (
        blue > red + 100
        and truss.DrawingUnit == "m"
        and [each.Label for each in truss.Items[:2]] == ["Lines bars", "Lines001 bars"]
    )


def test_a_deflection_limit_can_be_typed_as_part_of_the_span(doc, truss):
    ui.select(truss)
    ui.run("Truss_Settings")
    box = ui.panel_of(truss).fields["DeflectionLimit"].widget
    ui.type_keys(box, "L/240")
    ui.press("Ok")
    assert (truss.DeflectionRatio, truss.DeflectionLimit.Value) == (240, 0)
    ui.run("Truss_Settings")
    box = ui.panel_of(truss).fields["DeflectionLimit"].widget
    assert box.text() == "L/240"
    ui.type_keys(box, "12 mm")
    ui.press("Ok")
    assert (truss.DeflectionRatio, truss.DeflectionLimit.Value) == (0, 12)
