"""What the cards in the 3D view say: the summary, a message, or the bar or joint under the pointer."""

from typing import NamedTuple

import numpy as np

from ...document.assembly import Assembly
from ...document.tools.exports import describe_support
from ...numerics.arrays import Array
from ...report.headlines import headlines
from ...report.study import Study, View
from ...report.units import UnitSystem
from ...text import tr
from .spots import Spot


class Card(NamedTuple):
    title: str
    subtitle: str = ""
    rows: tuple[tuple[str, str, str], ...] = ()  # name, value, remark
    messages: tuple[tuple[str, str], ...] = ()  # text, and the name of its colour in the theme


def summary_card(study: Study, view: View, units: UnitSystem, previewing: bool, is_folded: bool = False) -> Card:
    checks = study.checks
    rows = tuple(
        (line.label, units.text(line.kind, line.value), ", ".join(filter(None, (line.place, line.under))))
        for line in headlines(study, view)
        if not is_folded or line.kind in ("displacement", "percent")
    )
    if not (is_folded or previewing) and np.isfinite(factor := checks.buckling.first):
        rows = (*rows, (tr("Buckling factor"), f"{factor:.4g}".replace(".", units.point), tr("whole truss")))
    tone = "alarm" if checks.failed else "reaction" if checks.passed and not study.warnings else "caution"
    messages = ((checks.summary, tone), *((warning, "caution") for warning in study.warnings[:3]))
    assumed = tr("Assumptions: see Results, Notes.") if is_folded else " ".join(checks.assumptions)
    messages = (*messages, (assumed, "faint"))
    return Card(study.title, tr("preview while editing") if previewing else tr(view.name), rows, messages)


def spot_card(study: Study, assembly: Assembly, view: View, units: UnitSystem, spot: Spot) -> Card:
    if spot.kind == "bar":
        return _bar_card(study, view, units, spot.row, spot.at)
    return _joint_card(assembly, view, units, spot.row)


def _bar_card(study: Study, view: View, units: UnitSystem, bar: int, at: float) -> Card:
    results, checks, bars, place = study.results, study.checks, np.array([bar]), np.array([at])
    name = study.bar_sets[study.design.member_of_bar[bar]]
    rows = [(tr("Length"), units.text("length", results.length[bar]), "")]
    for label, kind in (
        (tr("Force"), "force"),
        (tr("Stress"), "stress"),
        (tr("Strain"), "strain"),
        (tr("Displacement"), "displacement"),
    ):
        idle = kind != "displacement" and view.unloaded[bar]
        value = 0.0 if idle else float(view.along(kind, bars, place)[0, 0])
        sense = (
            tr("slack") if view.slack[bar] else tr("tension") if value > 0 else tr("compression") if value < 0 else ""
        )
        rows.append((label, units.text(kind, value), sense if kind == "force" else ""))
    if view.is_envelope:
        force = view.envelope.force
        rows.append((tr("Least force"), units.text("force", force.least[bar]), force.least_in[bar]))
        rows.append((tr("Greatest force"), units.text("force", force.greatest[bar]), force.greatest_in[bar]))
    rows.append(
        (tr("Utilisation"), units.text("percent", checks.utilisation[bar]), tr(checks.mode[bar] or checks.verdict[bar]))
    )
    title = tr("Bar {number}, at {percent:.0f}% of its length").format(number=bar + 1, percent=100 * at)
    return Card(title, "", tuple(rows), ((f"{name.label}: {name.section}, {name.material}", "faint"),))


def _joint_card(assembly: Assembly, view: View, units: UnitSystem, joint: int) -> Card:
    def triple(label: str, kind: str, vector: Array) -> tuple[str, str, str]:
        scale = units.scale(kind, vector)
        return label, "; ".join(map(scale.number, vector)), scale.symbol

    results = view.members[view.joint_displacement[1][joint]]
    rows = [
        triple(tr("Position"), "length", results.nodes[joint]),
        triple(tr("Displacement"), "displacement", results.displacement[joint]),
    ]
    for label, forces in ((tr("Load"), results.applied_load[joint]), (tr("Reaction"), results.reaction[joint])):
        if np.abs(forces).max() > view.force_noise:
            rows.append(triple(label, "force", forces))
    supports = tuple(
        (f"{obj.Label}: {describe_support(each, units)}", "faint")
        for obj, each in assembly.restraints.items()
        if joint in each.joints
    )
    return Card(tr("Joint {number}").format(number=joint + 1), results.name, tuple(rows), supports)
