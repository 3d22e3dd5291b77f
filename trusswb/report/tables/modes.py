"""The tables of buckling and vibration."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import norm
from ...text import tr
from ..study import Study, View
from ..units import UnitSystem
from .table import COUNT, TEXT, Columns, Table, make_table


def buckling_table(study: Study, view: View, units: UnitSystem) -> Table:
    found = study.analyses.buckling(buckling_name(study, view))
    columns: Columns = [(tr("Mode"), COUNT, np.arange(len(found.factors)) + 1), (tr("Factor"), "", found.factors)]
    columns += [
        (tr("Under"), TEXT, [found.name] * len(found.factors)),
        (tr("Most at joint"), COUNT, norm(found.shapes).argmax(axis=1) + 1),
    ]
    if found.bows is not None and found.is_sideways is not None:
        bowing = norm(found.bows).max(axis=2)
        places = [
            tr("bar {numbers}").format(numbers=bars.argmax() + 1)
            if bars.max() > joints.max()
            else tr("joint {numbers}").format(numbers=joints.argmax() + 1)
            for bars, joints in zip(bowing, norm(found.shapes), strict=True)
        ]
        columns[-1] = (tr("Most at"), TEXT, places)
        if len(study.results.structure.span) == 2:
            columns.append((tr("Way"), TEXT, np.where(found.is_sideways, tr("sideways"), tr("in the plane"))))
    table = make_table(tr("Buckling"), units, columns)
    caveat = tr("These factors ignore the strength of the bars, so they are not what the truss can carry.")
    table.notes = [caveat if len(found.factors) else tr("The truss cannot buckle as a whole under this load.")]
    return table


def buckling_name(study: Study, view: View) -> str | None:
    return view.name if view.name in study.results.solution.solved else None


def frequency_table(study: Study, view: View, units: UnitSystem) -> Table:
    found = study.analyses.modes()
    columns: Columns = [
        (tr("Mode"), COUNT, np.arange(len(found.frequencies)) + 1),
        (tr("Frequency"), "frequency", found.frequencies),
        (tr("Period"), "time", found.periods),
    ]
    columns += [
        (tr("Mass in {axis}").format(axis=axis), "percent", shares)
        for axis, shares in zip("XYZ", found.mass_shares.T, strict=True)
    ]
    table = make_table(tr("Frequencies"), units, columns)
    table.notes = found.notes
    return table


def bar_frequency_table(study: Study, view: View, units: UnitSystem) -> Table:
    own = study.analyses.bar_frequencies
    return make_table(
        tr("Bars' own frequencies"),
        units,
        [(tr("Bar"), COUNT, np.arange(len(own)) + 1), (tr("Frequency"), "frequency", own)],
    )
