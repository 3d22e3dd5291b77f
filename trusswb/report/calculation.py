"""The calculation report, as blocks that become an HTML page or the pages of a PDF file."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from datetime import date

import numpy as np

from .. import __version__
from ..design.codes.choice import rule_for
from ..design.codes.en1993 import buckling_curves
from ..design.codes.member import AISC, EN_ALUMINIUM, EN_STAINLESS, EN_TIMBER, EULER, EUROCODE, NDS
from ..numerics.arrays import Array
from ..text import marked, tr
from . import pictures
from .headlines import key_figures
from .joint_sketch import joint_sketch
from .method_of_joints import method_of_joints
from .paper.blocks import CAUTION, Block, bullets, element, figure, grid
from .study import Study, View
from .tables import check_columns, table_or_reason
from .tables.checks import connection_table, joint_working_table, most_used_bars, working_table
from .tables.cutting import cut_list, piece_table
from .tables.results import bar_table, joint_table, reaction_table
from .tables.table import TEXT, Table, make_table
from .units import UnitSystem
from .working import working

BY_JOINTS = "joints"
MOST_ROWS, MOST_CASES_DRAWN, MOST_TRIMMED = 1000, 12, 600
PINNED = marked("Bars are straight and pin-jointed. Between its joints a member bends as a simply supported beam.")
FRAMED = marked("Bars are straight beams where their ends are continuous or rigid, and pinned elsewhere.")
ASSUMPTIONS = (
    marked("Tension is positive. The material is linear elastic and loads are steady."),
    marked("Stress and strain in the tables are those of the axial force, at their extreme along each bar."),
)


def calculation_report(
    study: Study,
    inputs: Sequence[Sequence[str]],
    units: UnitSystem,
    show_working: bool | str = False,
    credits: Mapping[str, str] | None = None,
    variants: Table | None = None,
) -> list[Block]:
    """`inputs` has a row of name, place and values for each item, and `credits` the project and its author."""
    solution, view, is_checked = study.results.solution, study.view(), study.is_checked and study.is_loaded
    cuts = piece_table if is_checked and len(study.results.bars) <= MOST_TRIMMED else cut_list
    sections = [
        (tr("Summary"), _summary(study, view, units)),
        (tr("Inputs"), _inputs(study, inputs, units)),
        (tr("Loads"), _loads(study, units)),
        (tr("Results"), _results(study, view, units)),
        (tr("Member checks"), _checks(study, view, units) if is_checked else []),
        (tr("Connections"), _connections(study, view, units) if is_checked else []),
        (tr("Buckling and vibration"), _modes(study, view, units)),
        (tr("Equilibrium check"), _equilibrium(study, units)),
        (tr("Cut list"), _listing(cuts(study.parts, units))),
        (tr("Variants"), _variants(variants) if variants else []),
        (tr("Assumptions and notes"), bullets(_assumptions(study))),
    ]
    if show_working == BY_JOINTS:
        sections.append((tr("Method of joints"), method_of_joints(solution.solved[solution.design[0]], units)))
    elif show_working and not solution.is_large:
        sections.append((tr("Working"), working(solution.solved[solution.design[0]])))
    blocks = element("h1", study.title) + title_block(study, credits or {})
    return blocks + [block for title, body in sections if body for block in element("h2", title) + body]


def title_block(study: Study, credits: Mapping[str, str]) -> list[Block]:
    rules = ", ".join(map(tr, study.checks.rules)) if study.is_checked else "–"
    rows = [
        (tr("Project"), credits.get("project", ""), tr("Date"), str(date.today())),
        (tr("Made by"), credits.get("author", ""), tr("Design code"), rules),
        (tr("Reviewed by"), "", tr("Program"), tr("Truss workbench {version}").format(version=__version__)),
    ]
    return grid([], rows, range(4), style="titles")


def _listing(table: Table, rank: Array | None = None) -> list[Block]:
    if len(table) <= MOST_ROWS:
        return (table.blocks() if len(table) else []) + bullets(table.notes)
    rows = (
        np.arange(MOST_ROWS)
        if rank is None
        else np.sort(np.argsort(-np.nan_to_num(np.abs(rank), nan=np.inf))[:MOST_ROWS])
    )
    note = tr("The first {shown} of {all} rows.") if rank is None else tr("The {shown} most critical of {all} rows.")
    note = note.format(shown=MOST_ROWS, all=len(table)) + " " + tr("The CSV export has them all.")
    return element("p", note, "faint") + table.blocks(rows)


def _summary(study: Study, view: View, units: UnitSystem) -> list[Block]:
    results, figures = study.results, key_figures(study, view, study.is_checked)
    rows = [(line.label, units.text(line.kind, line.value), line.place, line.under) for line in figures]
    size = tr(
        "{bars} bars, {joints} joints, degree of static indeterminacy {degree}. Axial forces under: {name}."
    ).format(bars=len(results.bars), joints=len(results.nodes), degree=results.indeterminacy, name=tr(view.name))
    verdict = study.checks.summary * study.is_checked if study.is_loaded else tr("No load acts on the truss.")
    return (
        element("p", verdict, study.tone)
        + [block for warning in study.warnings for block in element("p", warning, CAUTION)]
        + element("p", size)
        + figure(pictures.force_drawing(study, view, units))
        + grid([tr("Largest"), tr("Value"), tr("Where"), tr("Combination") * view.is_envelope], rows, [0, 2, 3])
        + element(
            "p",
            tr("The assumptions at the end say what is taken for granted, and what is not checked.") * study.is_checked,
            "faint",
        )
    )


def _assumptions(study: Study) -> list[str]:
    lines = [tr(FRAMED if study.results.structure.frame else PINNED), *map(tr, ASSUMPTIONS)]
    if study.is_checked and len(study.results.elements.tapered):
        lines.append(tr("A tapered bar is checked with its smallest section."))
    return lines + study.notes + study.checks.assumptions * study.is_checked


def _loads(study: Study, units: UnitSystem) -> list[Block]:
    model, blocks = study.results.model, list[Block]()
    for name in [name for name in model.cases if model.is_loaded(name)][:MOST_CASES_DRAWN]:
        blocks += element("h3", tr("Load case {name}").format(name=name))
        blocks += figure(pictures.load_drawing(study, name, units))
    combinations = [
        (name, " + ".join(f"{factor:g} × {case}" for case, factor in factors.items()))
        for name, factors in model.combinations.items()
    ]
    return blocks + (element("h3", tr("Combinations")) + grid([], combinations, [0, 1]) if combinations else [])


def _inputs(study: Study, inputs: Sequence[Sequence[str]], units: UnitSystem) -> list[Block]:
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
    return (
        figure(pictures.numbering_drawing(study))
        + element("p", tr("Joint numbers are bold, and bar numbers blue."), "faint")
        + element("h3", tr("Bar sets"))
        + _listing(make_table("", units, sets))
        + bullets(filter(None, (_particulars(study, at, units) for at in used)))
        + element("h3", tr("Supports and loads"))
        + grid([tr("Name"), tr("Acts on"), tr("Values")], inputs, [0, 1, 2])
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


def _results(study: Study, view: View, units: UnitSystem) -> list[Block]:
    bars = bar_table(study, view, units)
    elsewhere = [*check_columns(), tr("Bar set"), tr("Section"), tr("Traffic")]
    return (
        element("h3", tr("Deformed shape"))
        + figure(pictures.deformed_drawing(study, units))
        + element("h3", tr("Bars"))
        + _listing(bars.without(elsewhere), view.envelope.stress.governing)
        + element("h3", tr("Joints"))
        + _listing(joint_table(study, view, units), np.linalg.norm(view.joint_displacement[0], axis=1))
        + element("h3", tr("Reactions"))
        + _listing(reaction_table(study, view, units))
    )


def _checks(study: Study, view: View, units: UnitSystem) -> list[Block]:
    rule, checks = study.design.rule, study.checks
    factors = {
        EULER: tr("safety factor {0:g}").format(rule.safety_factor),
        EUROCODE: f"γM0 = {rule.gamma_m0:g}, γM1 = {rule.gamma_m1:g}",
    }
    factors |= {
        AISC: "φ = 0.90",
        EN_TIMBER: tr("service class {number}").format(number=rule.service_class),
        EN_ALUMINIUM: "γM1 = 1.1",
        EN_STAINLESS: f"γM0 = {max(rule.gamma_m0, 1.1):g}, γM1 = {max(rule.gamma_m1, 1.1):g}",
        NDS: tr("wet service") if rule.service_class == 3 else tr("dry service"),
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
    columns = [tr("Bar"), tr("Bar set"), tr("Section"), *check_columns()]
    return (
        figure(pictures.utilisation_drawing(study))
        + bullets(lines)
        + _listing(bar_table(study, view, units).leading_with(columns, only=True), checks.utilisation)
        + element("p", tr("The most used bar of each bar set, line by line:"))
        + [block for bar in most_used_bars(study)[:20] for block in _worked(working_table(study, bar, units))]
    )


def _worked(table: Table, picture: Sequence[Block] = ()) -> list[Block]:
    return [*element("h3", table.title), *element("p", table.notes[0], "faint"), *picture, *table.blocks()]


def _connections(study: Study, view: View, units: UnitSystem) -> list[Block]:
    table = connection_table(study, view, units)
    blocks = _listing(table.without([tr("Kind")]), table.columns[1].values)
    for each in study.checks.joined:
        joint = int(each.joints[np.where(each.gap == "", each.utilisation, np.inf).argmax()])
        blocks += _worked(joint_working_table(study, joint, units), figure(joint_sketch(study, joint), 0.45))
    return blocks


def _variants(table: Table) -> list[Block]:
    """Their inputs stand in rows, since there may be many."""
    figures, inputs = Table("", table.columns[:5]), table.columns[5:]
    rows = [(each.heading, *map(each.text, each.values)) for each in inputs]
    return figures.blocks() + (grid(["", *table.columns[0].values], rows, range(len(table) + 1)) if rows else [])


def _modes(study: Study, view: View, units: UnitSystem) -> list[Block]:
    blocks: list[Block] = []
    for title, name in ((tr("Buckling"), "buckling"), (tr("Frequencies"), "frequencies")):
        blocks += element("h3", title) + _listing(table_or_reason(name, study, view, units))
    return blocks


def _equilibrium(study: Study, units: UnitSystem) -> list[Block]:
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
