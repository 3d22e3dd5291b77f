"""The few results that an engineer asks for first, and where they occur."""

from math import isnan
from typing import NamedTuple

import numpy as np

from ..core.results.results import Results
from ..design.verdict.deflection import largest_deflection
from ..numerics.arrays import Array, norm
from ..text import tr
from .study import Study, View


class Headline(NamedTuple):
    key: str
    label: str
    kind: str
    value: float
    place: str = ""
    under: str = ""  # the combination, if there are several
    row: int = -1  # of its bar or joint
    is_joint: bool = False


def headlines(study: Study, view: View, with_motion: bool = True) -> list[Headline]:
    results, force, stress = study.results, view.envelope.force, view.envelope.stress

    def at_bar(key: str, label: str, kind: str, values: Array, sign: int, under: Array | None) -> Headline:
        ranked = np.abs(values) if sign == 0 else sign * values
        bar = int((ranked >= np.fmax.reduce(ranked) * (1 - 1e-9)).argmax())  # the first of equals, despite round-off
        if ranked[bar] <= (view.force_noise if kind == "force" else 0) or (kind == "stress" and view.unloaded[bar]):
            return Headline(key, label, kind, 0.0)
        place = tr("bar {numbers}").format(numbers=bar + 1)
        return Headline(key, label, kind, float(values[bar]), place, "" if under is None else under[bar], bar)

    def several(names: Array) -> Array | None:
        return names if view.is_envelope else None

    moved, point = view.leading.fields.peak_displacement if with_motion else (0.0, results.nodes[0])
    found = [
        at_bar("tension", tr("Tension"), "force", force.greatest, 1, several(force.greatest_in)),
        at_bar("compression", tr("Compression"), "force", force.least, -1, several(force.least_in)),
        at_bar("stress", tr("Stress"), "stress", stress.governing, 0, several(stress.governing_in)),
        Headline("displacement", tr("Displacement"), "displacement", moved),
        Headline("utilisation", tr("Utilisation"), "percent", np.nan, tr("not checked")),
        Headline("mass", tr("Mass"), "mass", float(results.mass.sum())),
    ]
    if moved:
        found[3] = _placed(found[3], results, point)._replace(under=view.leading.name * view.is_envelope)
    if study.is_pending:
        found[4] = found[4]._replace(place=tr("pending"))
    elif not isnan((checks := study.checks).max_utilisation):
        under = checks.combination if len(results.solution.design) > 1 else None
        found[4] = at_bar("utilisation", tr("Utilisation"), "percent", checks.utilisation, 1, under)
        joint = int(np.nan_to_num(checks.joint_utilisation).argmax())
        if checks.joint_utilisation[joint] > found[4].value:
            place, name = tr("joint {number}").format(number=joint + 1), checks.of_joints.combination[joint]
            used = float(checks.joint_utilisation[joint])
            found[4] = Headline(*found[4][:3], used, place, name * (under is not None), joint, True)
    return found


def key_figures(study: Study, view: View, is_checked: bool) -> list[Headline]:
    """For people. A checked truss has its deflection as the limit sees it, and any other has no checks."""
    tension, compression, stress, moved, used, mass = headlines(study, view, with_motion=not is_checked)
    if not is_checked:
        return [tension, compression, stress, moved, mass]
    if study.is_pending:
        return [
            tension,
            compression,
            Headline("displacement", tr("Deflection"), "displacement", np.nan, used.place),
            used,
            mass,
        ]
    if view is study.view():
        value, point, results = study.checks.basis.once(largest_deflection)
    else:
        (value, point), results = view.sagged.peak_displacement, view.leading
    deflection = Headline(
        "displacement", tr("Deflection"), "displacement", value, under=results.name * view.is_envelope
    )
    return [tension, compression, _placed(deflection, study.results, point) if value else deflection, used, mass]


def _placed(line: Headline, results: Results, point: Array) -> Headline:
    distance = norm(results.nodes - point)
    if distance.min() <= 1e-6 * results.length.min():
        joint = int(distance.argmin())
        return line._replace(place=tr("joint {number}").format(number=joint + 1), row=joint, is_joint=True)
    bar = int((distance[results.bars].sum(axis=1) - results.length).argmin())
    return line._replace(place=tr("bar {numbers}").format(numbers=bar + 1), row=bar)
