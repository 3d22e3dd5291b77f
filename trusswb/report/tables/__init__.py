"""The tables of a study, by name."""

import numpy as np

from ...core.errors import TrussError
from ...text import tr
from ..study import Study, View
from ..units import UnitSystem
from . import checks, cutting, modes, results
from .table import COUNT, Column, Table

TABLES = {
    "bars": results.bar_table,
    "joints": results.joint_table,
    "reactions": results.reaction_table,
    "cut list": lambda study, view, units: cutting.cut_list(study.parts, units),
    "buckling": modes.buckling_table,
    "frequencies": modes.frequency_table,
    "bar frequencies": modes.bar_frequency_table,
    "bar sets": checks.bar_set_table,
    "connections": checks.connection_table,
    "pieces": lambda study, view, units: cutting.piece_table(study.parts, units),
    "stock": lambda study, view, units: cutting.stock_table(study.parts, units),
}


def table_or_reason(name: str, study: Study, view: View, units: UnitSystem) -> Table:
    """A truss with no mass has no frequencies. The table is then empty, and its note says why."""
    try:
        return TABLES[name](study, view, units)
    except TrussError as error:
        return Table("", [Column(tr("Mode"), COUNT, np.zeros(0, int))], notes=[str(error)])


def check_columns() -> list[str]:
    return [tr("Utilisation"), tr("Mode"), tr("Checked under"), tr("Check")]


def for_reading(name: str, study: Study, table: Table, is_whole: bool = False) -> Table:
    """With what an engineer reads first on the left. Unless it `is_whole`, without what means nothing here."""
    first = [tr("Bar"), tr("Section"), tr("Force"), tr("Least force"), tr("Greatest force"), *check_columns()[:3]]
    table = table.leading_with([*first, tr("Moment"), tr("Shear"), tr("Stress")] * (name == "bars"))
    unwanted = check_columns() * (name in ("bars", "bar sets") and not study.shows_verdict)
    if name == "bars" and not is_whole:
        unwanted += [tr("Strain"), tr("Energy"), *[tr("Section"), tr("Bar set")] * (not study.has_sections)]
    if name in ("joints", "reactions") and not is_whole:
        unwanted += [tr("Sideways restraint")] * (not study.shows_verdict)
        for axis in (each for each in range(3) if np.abs(study.results.structure.span[:, each]).max() < 1e-9):
            unwanted += ["XYZ"[axis], *(f"{symbol}{'xyz'[axis]}" for symbol in "uR")]
    return table.without(unwanted)


OF_PARTS = {"cut list": cutting.cut_list, "pieces": cutting.piece_table, "stock": cutting.stock_table}
