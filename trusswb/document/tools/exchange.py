"""Between the model file and an editable truss."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

import FreeCAD
import numpy as np

from ...core import Model, ModelError
from ...design.sections import section as sections
from ...files.formats import write_file
from ...files.json.writer import support_entries
from ...numerics.arrays import Array, alike
from ...text import tr
from .. import analysis
from ..creation import new_object
from ..host.types import References, TrussObject, Value
from ..items.bar_set.properties import CARRIES
from ..items.loads.load import LOAD_KINDS
from ..make import make_bars, make_combination, make_load, make_mass, make_support, make_traffic, make_truss


def export_model(truss: TrussObject, path: str | Path) -> None:
    """Write the truss as .json, .inp or .csv. Only a deck needs it stable, but its inputs must be complete and
    current.
    """
    outcome = analysis.current(truss)
    if outcome.assembly is None or outcome.assembly.faults:
        raise ModelError(tr("{label} cannot be exported. {status}").format(label=truss.Label, status=outcome.status))
    if truss.LargeDisplacements and Path(path).suffix.lower() == ".inp":
        raise ModelError(tr("A CalculiX deck cannot express {things}.").format(things=tr("large displacements")))
    write_file(outcome.assembly.model, path)


def import_model(path: str | Path, document: FreeCAD.Document = None) -> TrussObject:
    """Build a truss from a model file, a deck or CSV tables, with the file's joints and connections as they are."""
    model = Model.from_file(path)
    document = document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    points = [FreeCAD.Vector(*point) for point in model.nodes.tolist()]
    network = new_object(
        document, "Network", tr("Joints and bars"), {"Points": points, "Connections": (model.bars + 1).ravel().tolist()}
    )
    truss = make_truss([network], Path(path).stem)

    def lines(bars: Array) -> References:
        return [network] if len(bars) == len(model.bars) else [(network, f"Edge{bar + 1}") for bar in bars]

    def joints(rows: Iterable[int]) -> References:
        return [(network, f"Joint{joint + 1}") for joint in rows]

    for bars, label, options in _bar_sets(model):
        make_bars(truss, lines(bars), label=label, **options)
    for held, options in _supports(model):
        make_support(truss, joints(held), **options)
    named = {case for factors in model.combinations.values() for case in factors}
    for name, case in model.cases.items():
        for kind in LOAD_KINDS.values():
            for rows, options in kind.found_in(model, case):
                make_load(truss, joints(rows) if kind.acts_on == "joints" else lines(rows), case=name, **options)
        if name in named and not model.is_loaded(name):
            make_load(truss, joints([0]), case=name)
    for rows, (mass,) in alike(model.masses) if model.masses is not None else ():
        make_mass(truss, joints(rows), mass)
    for each in model.traffic:
        vehicle: dict[str, Value] = {
            "axles": each.axles,
            "spacing": each.spacing,
            "uniform": each.uniform,
            "direction": each.direction,
        }
        make_traffic(truss, joints(each.lane), case=each.case, **vehicle)
    for name, factors in model.combinations.items():
        make_combination(truss, name, factors)
    return truss


def _bar_sets(model: Model) -> Iterator[tuple[Array, str | None, dict[str, Value]]]:
    names = {name: at for at, name in enumerate(dict.fromkeys(model.groups))}
    columns = [
        model.area,
        model.modulus,
        model.perimeter,
        model.round_taper,
        model.divisions,
        model.density,
        model.expansion,
        model.behaviour,
    ]
    for bars, _ in alike(np.column_stack([*columns, [names[name] for name in model.groups]])):
        area, modulus, perimeter, is_round, divisions, density, expansion, behaviour = (
            column[bars[0]].tolist() for column in columns
        )
        options = {
            "youngs_modulus": modulus[0] if modulus[0] == modulus[1] else modulus,
            "divisions": divisions,
            "density": density,
            "thermal_expansion": expansion,
            "behaviour": next(word for word, sign in CARRIES.items() if sign == behaviour),
        }
        if is_round and area[0] != area[1]:
            options |= {"section": sections.ROUND_BAR, "diameter": np.sqrt(4 / np.pi * np.array(area)).tolist()}
        else:
            options |= {"area": area[0] if area[0] == area[1] else area, "perimeter": perimeter[0]}
        yield bars, model.groups[bars[0]], options


def _supports(model: Model) -> list[tuple[list[int], dict[str, Value]]]:
    groups: dict[str, tuple[list[int], dict[str, Value]]] = {}
    for entry in support_entries(model):
        options = _holding(np.reshape(entry["fixed"], (-1, 3)))
        options |= {key: entry[key] for key in ("displacement", "springs", "case") if key in entry}
        if "gap" in entry:
            options |= {"gap": entry["gap"]["clearance"], "gap_direction": entry["gap"]["direction"]}
        groups.setdefault(repr(options), ([], options))[0].append(entry["node"])
    return list(groups.values())


def _holding(directions: Array) -> dict[str, Value]:
    values, vectors = np.linalg.eigh(directions.T @ directions)
    held = vectors[:, values > 1e-12]
    along_axes = np.einsum("ij,ij->i", held, held)
    if np.allclose(held @ held.T, np.diag(np.round(along_axes)), rtol=0, atol=1e-14):
        return {"fixed": "".join(axis for axis, share in zip("xyz", along_axes, strict=True) if share > 0.5)}
    return {"roller": directions[0].tolist()} if held.shape[1] == 1 else {"guide": vectors[:, 0].tolist()}
