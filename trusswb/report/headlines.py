"""The few results that an engineer asks for first, and where they occur."""

from math import isnan
from typing import NamedTuple

import numpy as np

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


def headlines(study: Study, view: View) -> list[Headline]:
    results, checks, force, stress = study.results, study.checks, view.envelope.force, view.envelope.stress

    def at_bar(key: str, label: str, kind: str, values: Array, sign: int, under: Array | None) -> Headline:
        ranked = np.abs(values) if sign == 0 else sign * values
        bar = int((ranked >= np.fmax.reduce(ranked) * (1 - 1e-9)).argmax())  # the first of equals, despite round-off
        if ranked[bar] <= (view.force_noise if kind == "force" else 0) or (kind == "stress" and view.unloaded[bar]):
            return Headline(key, label, kind, 0.0)
        place = tr("bar {numbers}").format(numbers=bar + 1)
        return Headline(key, label, kind, float(values[bar]), place, "" if under is None else under[bar])

    def several(names: Array) -> Array | None:
        return names if view.is_envelope else None

    moved, point = view.leading.fields.peak_displacement
    distance = norm(results.nodes - point)
    place = tr("joint {number}").format(number=distance.argmin() + 1) if distance.min() == 0 else tr("inside a bar")
    found = [
        at_bar("tension", tr("Tension"), "force", force.greatest, 1, several(force.greatest_in)),
        at_bar("compression", tr("Compression"), "force", force.least, -1, several(force.least_in)),
        at_bar("stress", tr("Stress"), "stress", stress.governing, 0, several(stress.governing_in)),
        Headline("displacement", tr("Displacement"), "displacement", moved),
        Headline("utilisation", tr("Utilisation"), "percent", np.nan, tr("not checked")),
        Headline("mass", tr("Mass"), "mass", float(results.mass.sum())),
    ]
    if moved:
        found[3] = found[3]._replace(place=place, under=view.leading.name * view.is_envelope)
    if not isnan(checks.max_utilisation):
        under = checks.combination if len(results.solution.design) > 1 else None
        found[4] = at_bar("utilisation", tr("Utilisation"), "percent", checks.utilisation, 1, under)
    return found
