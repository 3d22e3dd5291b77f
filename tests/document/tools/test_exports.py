"""Spreadsheet, CSV and report."""

import csv
import re
from html.parser import HTMLParser

import FreeCAD
import pytest
from documents import A, B, line, reopen

import trusswb
from trusswb import examples
from trusswb.core import ModelError

LABELS = ["=1+1", "1/2", "<b>", "3 in", "mm", "'quoted", "-5", 'a"b\\c', "infinity", "Top chord"]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts = set(), []
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags |= {tag, *(name for name, _ in attributes)}

    def handle_data(self, data):
        self.texts.append(data)


def rows_of(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("label", LABELS)
def test_a_label_stays_text_everywhere(doc, truss, tmp_path, label):
    doc.Bars.Label = label
    sheet = trusswb.make_spreadsheet(truss)
    doc.recompute()
    (column,) = [
        letter
        for letter in "ABCDEFGHIJKLMNOPQR"
        if sheet.getContents(f"{letter}10") and sheet.get(f"{letter}10") == "Bar set"
    ]
    for _ in range(2):
        doc = reopen(doc, tmp_path)
        assert doc.TrussResults.get(f"{column}11") == label
    trusswb.export_csv(doc.Truss, tmp_path / "bars.csv")
    cell = rows_of(tmp_path / "bars.csv")[0]["Bar set"]
    assert cell == (f"'{label}" if label[0] in "=13'-" else label)
    trusswb.export_report(doc.Truss, tmp_path / "report.html")
    page = Page(tmp_path / "report.html")
    assert label in page.texts and not page.tags & {"b", "script", "link", "img", "src", "href"}


def test_the_spreadsheet_follows_and_keeps_the_users_own_cells(doc, truss):
    sheet = trusswb.make_spreadsheet(truss)
    sheet.set("Z1", "=E11 * 2")
    doc.Load.ForceY = "-2400 kN"
    doc.recompute()
    assert sheet.Z1.getValueAs("kN").Value == pytest.approx(3200) and "Touched" not in sheet.State
    assert sheet.getStyle("E10") == {"bold"} and sheet.getDisplayUnit("E11") == "kN"


def test_moments_are_quantities_in_the_spreadsheet(doc, sketch, truss):
    trusswb.make_load(truss, line(sketch, A, B), line_load=(0, -1, 0))
    doc.recompute()
    sheet = trusswb.make_spreadsheet(truss)
    doc.recompute()
    assert sheet.F10 == "Moment" and sheet.F11.getValueAs("kN*m").Value == pytest.approx(1 * 8**2 / 8)


@pytest.mark.parametrize("schema, heading, size", [(0, "Ry [kN]", 1000), (2, "Ry [kip]", 4448.2216152605)])
def test_reactions_are_exported_with_totals_in_the_users_units(truss, tmp_path, schema, heading, size):
    FreeCAD.Units.setSchema(schema)
    trusswb.export_csv(truss, tmp_path / "reactions.csv", "reactions")
    found = {row["Joint"]: float(row[heading]) * size for row in rows_of(tmp_path / "reactions.csv")}
    assert found == pytest.approx({"1": 6000, "2": 6000, "Total": 12000, "Applied load": -12000, "Balance": 0})
    for table in ("bars", "joints", "cut list"):
        sheet = trusswb.make_spreadsheet(truss, table)
        truss.Document.recompute()
        assert sheet.isValid()


def test_the_cut_list_adds_up_by_section(truss, tmp_path):
    trusswb.export_csv(truss, tmp_path / "cuts.csv", "cut list")
    rows = rows_of(tmp_path / "cuts.csv")
    assert [(row["Length [mm]"], row["Pieces"]) for row in rows[:2]] == [("5000", "2"), ("8000", "1")]
    assert float(rows[-1]["Mass [kg]"]) == pytest.approx(18 * 500e-6 * 7850)


def test_the_working_shows_the_assembled_matrix(tmp_path):
    trusswb.export_report(examples.open_example("three_bar_truss"), tmp_path / "report.html", working=True)
    text = re.sub(r"\s+", " ", " ".join(Page(tmp_path / "report.html").texts))
    assert "x1 30 20 -10 0 -20 -20 z1 20 20 0 0 -20 -20" in text and "x3 2 0.3 z3 1 -0.2" in text
    assert "checked" not in text and "Utilisation" not in text


@pytest.mark.parametrize("name", examples.NAMES)
def test_every_example_has_a_report(tmp_path, name):
    trusswb.export_report(examples.open_example(name), tmp_path / "report.html", working=True)
    page = Page(tmp_path / "report.html")
    assert "svg" in page.tags and "Equilibrium check" in page.texts and "nan" not in page.texts


def test_nothing_is_exported_while_out_of_date(doc, truss, tmp_path):
    doc.Load.ForceY = 0
    for export in (trusswb.export_csv, trusswb.export_report, trusswb.export_model):
        with pytest.raises(ModelError, match="Out of date"):
            export(truss, tmp_path / "file")
    assert not (tmp_path / "file").exists()
