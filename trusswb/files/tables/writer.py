"""A model as one CSV file, with a table of joints and a table of bars."""

import csv
import io
from dataclasses import replace

import numpy as np

from ...core.errors import ModelError
from ...core.model import Model
from ...numerics.arrays import sum_by
from ...text import listed, tr


def write_tables(model: Model) -> str:
    content = replace(model, design=None).to_dict()
    extra = [key for key in content if key not in ("version", "nodes", "bars", "supports", "loads")]
    for name, keys in (
        ("bars", ("nodes", "E", "A", "density")),
        ("supports", ("node", "fixed")),
        ("loads", ("node", "force")),
    ):
        extra += [key for entry in content.get(name, []) for key in entry if key not in keys]
    extra += ["taper"] * bool(np.ptp(model.area, axis=1).any() or np.ptp(model.modulus, axis=1).any())
    extra += [tr("inclined supports")] * bool((np.count_nonzero(model.holds.direction, axis=1) > 1).any())
    if extra:
        raise ModelError(
            tr("Joint and bar tables cannot express {things}.").format(things=listed(list(dict.fromkeys(extra))))
        )
    text, held = io.StringIO(), sum_by(model.holds.node, np.abs(model.holds.direction), len(model.nodes))
    forces = model.combined(dict.fromkeys(model.cases, 1.0)).force.tolist()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["Joint", "X [mm]", "Y [mm]", "Z [mm]", "Fixed", "Fx [N]", "Fy [N]", "Fz [N]"])
    for at, point in enumerate(model.nodes.tolist()):
        writer.writerow(
            [at + 1, *point, "".join(axis for axis, each in zip("xyz", held[at], strict=True) if each), *forces[at]]
        )
    writer.writerows([[], ["Bar", "From", "To", "E [MPa]", "A [mm2]", "Density [kg/m3]"]])
    for at, ends in enumerate((model.bars + 1).tolist()):
        writer.writerow([at + 1, *ends, *map(float, (model.modulus[at, 0], model.area[at, 0], model.density[at]))])
    return text.getvalue()
