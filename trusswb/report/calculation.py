"""The calculation report: one HTML page that needs no other file and prints well."""

from collections.abc import Sequence
from datetime import date
from html import escape

import numpy as np

from .. import __version__
from ..design.rules.choice import rule_for
from ..design.rules.en1993 import buckling_curves
from ..design.rules.member import AISC, EN_ALUMINIUM, EN_TIMBER, EULER, EUROCODE
from ..numerics.arrays import Array
from ..text import marked, tr
from .headlines import headlines
from .markup import bullets, element, grid, table_markup
from .pictures import force_drawing, numbering_drawing
from .study import Study, View
from .tables import (
    TEXT,
    Table,
    bar_table,
    cut_list,
    joint_table,
    make_table,
    reaction_table,
    table_or_reason,
    working_table,
)
from .units import UnitSystem
from .working import working

MOST_ROWS = 1000
ASSUMPTIONS = (
    marked(
        "Bars are straight and pin-jointed. Tension is positive. "
        "Between its joints a member bends as a simply supported beam."
    ),
    marked("The material is linear elastic and loads are steady."),
    marked("A tapered bar is checked with its smallest section."),
    marked("Stress and strain in the tables are those of the axial force, at their extreme along each bar."),
)
STYLE = """
body { font: 10.5pt/1.45 system-ui, "Segoe UI", "DejaVu Sans", sans-serif; color: #1c232b; background: #fff;
  max-width: 60em; margin: 2em auto; padding: 0 1.5em; }
h1 { font-size: 1.9em; margin: 0; } h3 { font-size: 1.02em; margin: 1.4em 0 .4em; }
h2 { font-size: 1.3em; margin: 1.8em 0 .5em; padding-bottom: .15em; border-bottom: 2px solid #1c232b; }
h2, h3 { break-after: avoid; } tr, svg, .card, .matrix, .verdict { break-inside: avoid; }
.faint { color: #5b6672; margin: .2em 0; }
.verdict, .warnings { padding: .6em 1em; border-left: 5px solid #b97a00; background: #fdf5e1; }
.warnings { padding-left: 2em; } .verdict { font-weight: 600; }
.passes { border-color: #1a7f4b; background: #e9f6ee; } .fails { border-color: #c2101b; background: #fdeceb; }
table { border-collapse: collapse; width: 100%; margin: .5em 0; font-size: .86em; font-variant-numeric: tabular-nums; }
th, td { padding: .2em .55em; text-align: right; border-bottom: 1px solid #dde2e7; }
th { border-bottom: 1px solid #1c232b; vertical-align: bottom; } .text { text-align: left; overflow-wrap: break-word; }
.total { font-weight: 600; background: #f2f4f6; }
.matrix table { width: auto; } .matrix td:first-child { font-weight: 600; }
.card { display: inline-block; margin-right: 2em; vertical-align: top; } .card p { margin: .5em 0 0; }
svg { width: 100%; max-height: 36em; }
svg text { font-size: 12px; text-anchor: middle; fill: #1c232b; } svg rect { fill: #fff; }
svg .joint { font-weight: 700; } svg .bar { font-style: italic; fill: #0b5cad; }
@page { margin: 16mm 14mm; }
@media print { body { margin: 0; padding: 0; max-width: none; font-size: 9.5pt; print-color-adjust: exact; } }
"""


def calculation_report(
    study: Study, inputs: Sequence[Sequence[str]], units: UnitSystem, show_working: bool = False
) -> str:
    """`inputs` has a row of name, place and values for each support and load."""
    solution, view = study.results.solution, study.view()
    sections = [
        (tr("Summary"), _summary(study, view, units)),
        (tr("Inputs"), _inputs(study, inputs, units)),
        (tr("Results"), _results(study, view, units)),
        (tr("Member checks"), _checks(study, view, units)),
        (tr("Buckling and vibration"), _modes(study, view, units)),
        (tr("Equilibrium check"), _equilibrium(study, units)),
        (tr("Cut list"), _listing(cut_list(study, view, units))),
        (tr("Assumptions and notes"), bullets([*map(tr, ASSUMPTIONS), *study.notes])),
    ]
    if show_working and not solution.is_large:
        sections.append((tr("Working"), working(solution.solved[solution.design[0]])))
    byline = tr("Truss calculation · {date} · Truss workbench {version}").format(date=date.today(), version=__version__)
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(study.title)}</title>'
        f"<style>{STYLE}</style></head><body>\n"
        + element("h1", study.title)
        + element("p", byline, "faint")
        + "\n".join(element("h2", title) + body for title, body in sections)
        + "</body></html>\n"
    )


def _listing(table: Table, rank: Array | None = None, only: Sequence[str] = ()) -> str:
    if len(table) <= MOST_ROWS:
        return table_markup(table, range(len(table)), only)
    rows = (
        np.arange(MOST_ROWS)
        if rank is None
        else np.sort(np.argsort(-np.nan_to_num(np.abs(rank), nan=np.inf))[:MOST_ROWS])
    )
    note = tr("The first {shown} of {all} rows.") if rank is None else tr("The {shown} most critical of {all} rows.")
    note = note.format(shown=MOST_ROWS, all=len(table)) + " " + tr("The CSV export has them all.")
    return element("p", note, "faint") + table_markup(table, rows, only)


def _summary(study: Study, view: View, units: UnitSystem) -> str:
    checks, results = study.checks, study.results
    style = "fails" if checks.failed else "passes" if checks.passed and not study.warnings and study.is_loaded else ""
    rows = [(line.label, units.text(line.kind, line.value), line.place, line.under) for line in headlines(study, view)]
    size = tr(
        "{bars} bars, {joints} joints, degree of static indeterminacy {degree}. Axial forces under: {name}."
    ).format(bars=len(results.bars), joints=len(results.nodes), degree=results.indeterminacy, name=tr(view.name))
    return (
        element("p", checks.summary if study.is_loaded else tr("No load acts on the truss."), f"verdict {style}")
        + bullets(study.warnings, "warnings")
        + bullets(checks.assumptions, "faint")
        + element("p", size)
        + force_drawing(study, view, units)
        + grid([tr("Largest"), tr("Value"), tr("Where"), tr("Combination") * view.is_envelope], rows, [0, 2, 3])
    )


def _inputs(study: Study, inputs: Sequence[Sequence[str]], units: UnitSystem) -> str:
    used = np.unique(study.design.member_of_bar)
    members, names = [study.design.members[at] for at in used], np.array(study.bar_sets, dtype=object)[used]
    first = [int(np.argmax(study.design.member_of_bar == at)) for at in used]
    sets = [
        (tr("Bar set"), TEXT, names[:, 0]),
        (tr("Section"), TEXT, names[:, 1]),
        ("A", "area", [member.section.properties[0] for member in members]),
        ("I", "inertia", [member.section.properties[1] or np.nan for member in members]),
        (tr("Material"), TEXT, names[:, 2]),
        ("E", "stress", [member.modulus for member in members]),
        ("fy", "stress", [member.yield_strength or np.nan for member in members]),
        ("ρ", "density", study.results.model.density[first]),
        ("Lcr/L", "", [member.length_factor for member in members]),
    ]
    combinations = [
        (name, " + ".join(f"{factor:g} × {case}" for case, factor in factors.items()))
        for name, factors in study.results.model.combinations.items()
    ]
    return (
        numbering_drawing(study)
        + element("p", tr("Joint numbers are bold, bar numbers italic. Triangles mark supported joints."), "faint")
        + element("h3", tr("Bar sets"))
        + _listing(make_table("", units, sets))
        + bullets(filter(None, (_particulars(study, at, units) for at in used)))
        + element("h3", tr("Supports and loads"))
        + grid([tr("Name"), tr("Acts on"), tr("Values")], inputs, [0, 1, 2])
        + (element("h3", tr("Combinations")) + grid([], combinations, [0, 1]) if combinations else "")
    )


def _particulars(study: Study, index: int, units: UnitSystem) -> str:
    """What the table of bar sets has no column for."""
    model, bars = study.results.model, study.design.member_of_bar == index
    bar, modulus, member = bars.argmax(), model.modulus[bars], study.design.members[index]
    parts = [{1: tr("tension only"), -1: tr("compression only")}.get(model.behaviour[bar], "")]
    if np.ptp(modulus):
        parts.append(f"E = {units.text('stress', modulus.min())} … {units.text('stress', modulus.max())}")
    if study.results.stiffness_error[bars].any():
        parts.append(tr("{count} linear elements in each bar").format(count=model.divisions[bar]))
    if any(case.temperature[bars].any() for case in model.cases.values()):
        parts.append(f"α = {model.expansion[bar]:g} /K")
    if rule_for(study.design.rule, member) == EUROCODE:
        parts.append(tr("buckling curve {curve}").format(curve="/".join(dict.fromkeys(buckling_curves(member)))))
    return f"{study.bar_sets[index].label}: {', '.join(filter(None, parts))}" if any(parts) else ""


def _results(study: Study, view: View, units: UnitSystem) -> str:
    bars = bar_table(study, view, units)
    elsewhere = (
        tr("Moment"),
        tr("Utilisation"),
        tr("Mode"),
        tr("Checked under"),
        tr("Check"),
        tr("Bar set"),
        tr("Section"),
    )
    only = [column.name for column in bars.columns if column.name not in elsewhere]
    return (
        element("h3", tr("Bars"))
        + _listing(bars, view.envelope.stress.governing, only)
        + element("h3", tr("Joints"))
        + _listing(joint_table(study, view, units), np.linalg.norm(view.joint_displacement[0], axis=1))
        + element("h3", tr("Reactions"))
        + _listing(reaction_table(study, view, units))
    )


def _checks(study: Study, view: View, units: UnitSystem) -> str:
    rule, checks = study.design.rule, study.checks
    factors = {
        EULER: tr("safety factor {0:g}").format(rule.safety_factor),
        EUROCODE: f"γM0 = {rule.gamma_m0:g}, γM1 = {rule.gamma_m1:g}",
    }
    factors |= {
        AISC: "φ = 0.90",
        EN_TIMBER: tr("service class {number}").format(number=rule.service_class),
        EN_ALUMINIUM: "γM1 = 1.1",
    }
    lines = [
        tr("Rule: {rule}, {factors}.").format(rule=tr(name), factors=factors.get(name, "γR = 1"))
        for name in checks.rules
    ]
    lines += [tr("Equilibrium is that of the deformed shape.")] * study.design.is_large
    if rule.deflection_limit:
        lines.append(
            tr("Deflection: {found} under {name}, against a limit of {limit} ({ratio}).").format(
                found=units.text("displacement", checks.deflection),
                name=checks.deflected.name,
                limit=units.text("displacement", rule.deflection_limit),
                ratio=units.text("percent", checks.deflection_utilisation),
            )
        )
    only = (tr("Bar"), tr("Utilisation"), tr("Mode"), tr("Checked under"), tr("Check"), tr("Bar set"), tr("Section"))
    ranked, sets = np.nan_to_num(checks.utilisation, nan=-1), study.design.member_of_bar
    worked = [
        working_table(study, int(np.where(sets == index, ranked, -2).argmax()), units) for index in np.unique(sets)[:20]
    ]
    return (
        bullets(lines)
        + _listing(bar_table(study, view, units), checks.utilisation, (*only, tr("Moment")))
        + element("p", tr("The most used bar of each bar set, line by line:") * study.is_loaded)
        + "".join(element("h3", table.title) + _listing(table) for table in worked if study.is_loaded)
    )


def _modes(study: Study, view: View, units: UnitSystem) -> str:
    tables = {tr("Buckling"): "buckling", tr("Frequencies"): "frequencies"}
    made = {title: table_or_reason(name, study, view, units) for title, name in tables.items()}
    return "".join(
        element("h3", title) + (_listing(table) if len(table) else "") + bullets(table.notes)
        for title, table in made.items()
    )


def _equilibrium(study: Study, units: UnitSystem) -> str:
    rows = [
        (
            each.name,
            f"{each.equilibrium_error:.1e}",
            f"{each.resultant_error:.1e}",
            *(
                units.text("energy", value)
                for value in (each.total_strain_energy, each.external_work, each.potential_energy)
            ),
        )
        for each in study.results.envelope.members
    ]
    headings = [
        "",
        tr("At a joint"),
        tr("In sum"),
        tr("Strain energy"),
        tr("Work of the loads"),
        tr("Potential energy"),
    ]
    note = tr(
        "What is left out of balance: at the worst joint against the largest force, "
        "and in the sum of all forces and moments."
    )
    return element("p", note) + grid(headings, rows, [0])
