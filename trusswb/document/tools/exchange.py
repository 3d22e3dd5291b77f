"""Between the model file and an editable truss."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import FreeCAD
import numpy as np

from ...core import Model, ModelError
from ...files.formats import read_file, write_file
from ...files.json.design import read_design, write_design
from ...files.json.writer import support_entries
from ...files.tables.blocks import Meanings
from ...numerics.arrays import Array, alike
from ...text import tr
from .. import analysis
from ..creation import new_object
from ..host.install_hint import install_command
from ..host.progress_bar import long_job
from ..host.types import References, TrussObject, Value
from ..items.connections import connection_options
from ..items.loads.load import LOAD_KINDS
from ..items.traffic import ON_BARS, ON_DECK
from ..make import (
    make_bars,
    make_combination,
    make_connection,
    make_load,
    make_mass,
    make_sideways,
    make_support,
    make_traffic,
    make_truss,
)
from ..workshop.trimmed import kit_of, write_step
from .imported import bar_sets, combination_options, restraints, truss_options


def export_model(truss: TrussObject, path: str | Path) -> None:
    """Write the `truss` to `path`, as .json, .inp, .csv, .ifc or .step. Only a deck needs it to be stable."""
    outcome = analysis.current(truss)
    if outcome.assembly is None or outcome.assembly.faults:
        raise ModelError(tr("{label} cannot be exported. {status}").format(label=truss.Label, status=outcome.status))
    assembly = outcome.assembly
    if (ending := Path(path).suffix.lower()) in (".step", ".stp"):
        with long_job(tr("Trimming {label}").format(label=truss.Label)) as progress:
            write_step(outcome, Path(path), progress)
    elif ending == ".ifc":
        if find_spec("ifcopenshell") is None:
            message = tr(
                "IFC needs the Python package IfcOpenShell. Run this in a terminal, then restart FreeCAD: {command}"
            )
            raise ModelError(message.format(command=install_command("ifcopenshell", is_shipped=False)))
        from ...files.ifc.writer import write_ifc

        for line in write_ifc(kit_of(outcome), assembly.names, truss.Label, Path(path)):
            FreeCAD.Console.PrintWarning(f"IFC: {line}\n")
    else:
        stored = write_design(assembly.design, assembly.names)
        write_file(replace(assembly.model, is_large=truss.LargeDisplacements, design=stored), path)


def import_model(
    path: str | Path, document: FreeCAD.Document = None, units: str | None = None, meanings: Meanings | None = None
) -> TrussObject:
    """Build a truss from the model file, deck or CSV tables at `path`, with its joints and bars as they are.

    It goes into `document`, by default the active one. `units` are those of a deck or table that names none. `meanings`
    says what the headings of a table stand for.
    """
    return truss_of_model(read_file(path, units, meanings), Path(path).stem, document)


def truss_of_model(model: Model, title: str, document: FreeCAD.Document = None) -> TrussObject:
    stored = read_design(model) if model.design else None
    for note in model.notes:
        FreeCAD.Console.PrintMessage(note + "\n")
    for warning in model.warnings:
        FreeCAD.Console.PrintWarning(warning + "\n")
    supports = _supports(model)
    document = document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    points = [FreeCAD.Vector(*point) for point in model.nodes.tolist()]
    network = new_object(
        document, "Network", tr("Joints and bars"), {"Points": points, "Connections": (model.bars + 1).ravel().tolist()}
    )
    truss = make_truss([network], title, **truss_options(model, stored))
    network.ReadersWarnings = model.warnings

    def lines(bars: Array) -> References:
        return [network] if len(bars) == len(model.bars) else [(network, f"Edge{bar + 1}") for bar in bars]

    def joints(rows: Iterable[int]) -> References:
        return [(network, f"Joint{joint + 1}") for joint in rows]

    for bars, label, options in bar_sets(model, stored):
        make_bars(truss, lines(bars), label=label, **options)
    for held, options in supports:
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
        make_traffic(
            truss, joints(each.lane), case=each.case, runs_on=ON_DECK if each.bars is None else ON_BARS, **vehicle
        )
    for name, factors in model.combinations.items():
        make_combination(truss, name, factors, **combination_options(name, stored))
    for rows, options in restraints(model):
        make_sideways(truss, joints(rows), **options)
    if len(model.sideways.bars):
        make_load(
            truss,
            lines(model.sideways.bars),
            line_load=(0, 0, 0),
            holds_bars=True,
            case=next(iter(model.cases)),
            label=tr("Roof or deck"),
        )
    for connection in stored.design.connections if stored else ():
        everywhere = len(connection.joints) == len(np.unique(model.bars))
        make_connection(
            truss, None if everywhere else joints(connection.joints), connection.kind, **connection_options(connection)
        )
    return truss


def _supports(model: Model) -> list[tuple[list[int], dict[str, Value]]]:
    groups: dict[str, tuple[list[int], dict[str, Value]]] = {}
    for entry in support_entries(model):
        options = _holding(np.reshape(entry["fixed"], (-1, 3)))
        options |= {key: entry[key] for key in ("displacement", "springs", "case") if key in entry}
        options |= {"rotation_springs": entry["rotation_springs"]} if "rotation_springs" in entry else {}
        if "fixed_rotation" in entry:
            if "fixed" not in (clamp := _holding(np.array(entry["fixed_rotation"]))):
                raise ModelError(tr("A support holds a rotation about a skew axis, which a document cannot express."))
            options["fixed_rotation"] = clamp["fixed"]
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
