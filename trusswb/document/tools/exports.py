"""Writing a truss's results to CSV and to the calculation report."""

from pathlib import Path

import FreeCAD
import numpy as np

from ...core.bare_truss import name_direction
from ...design.fabrication.kit import Kit
from ...files.whole_file import write_text
from ...numerics.arrays import Array
from ...report.calculation import calculation_report
from ...report.csv_file import write_csv
from ...report.paper.html import html_of
from ...report.paper.pages import paginate
from ...report.paper.pdf import write_pdf
from ...report.paper.sheet import Sheet
from ...report.parts import Parts
from ...report.tables import OF_PARTS, TABLES
from ...report.units import UnitSystem
from ...text import listed, tr
from .. import analysis
from ..assembly import Assembly
from ..host import schemas, units
from ..host.types import DocumentObject, LoadObject, TrussObject
from ..items.loads.load import LOAD
from ..items.supports import Restraint
from ..items.truss import read_stock
from .variants import variant_table


def export_csv(truss: TrussObject, path: str | Path, table: str = "bars", case: str | None = None) -> None:
    """Write one `table` of the `truss` to `path`, in the user's units.

    The tables include "bars", "reactions", "pieces" and "variants". `case` is a case or combination; by default, the
    envelope.
    """
    if table == "cut list" and any(getattr(obj, "Trimmed", False) for obj in truss.InList if schemas.type_of(obj)):
        table = "pieces"  # it goes with the solids
    if table == "variants":
        write_csv(variant_table(truss, units.display_units()), path)
        return
    if table in OF_PARTS and analysis.current(truss).study is None:
        write_csv(OF_PARTS[table](require_parts(truss), units.display_units()), path)
        return
    study = analysis.require_study(truss)
    if table not in TABLES or case not in (None, *study.view_names):
        raise ValueError(
            f"table is one of {list(TABLES)} and case one of {study.view_names}, not {table!r} and {case!r}"
        )
    write_csv(TABLES[table](study, study.view(case), units.display_units()), path)


def require_parts(truss: TrussObject) -> Parts:
    """A truss that cannot be solved has them too, if its bar sets are sound."""
    outcome = analysis.current(truss)
    assembly = outcome.assembly
    if outcome.study or assembly is None or any(each.TrussType == "Bars" for each in assembly.faults):
        return analysis.require_study(truss).parts
    return Parts(Kit(assembly.model, assembly.design), assembly.names, read_stock(truss))


def export_report(truss: TrussObject, path: str | Path, working: bool | str = False) -> None:
    """Write the calculation report of the `truss` to `path`, as PDF if that ends so and else as HTML.

    `working` adds the stiffness method for a small truss if it is True, and the method of joints if it is "joints".
    """
    study, assembly, system = analysis.require_study(truss), analysis.current(truss).assembly, units.display_units()
    assert assembly is not None
    blocks = calculation_report(
        study, input_rows(assembly, system), system, working, credits_of(truss), variant_table(truss, system)
    )
    if Path(path).suffix.lower() == ".pdf":
        export_pdf(paginate(blocks, study.title), path, study.title)
    else:
        write_text(path, html_of(study.title, blocks))


def export_pdf(pages: list[Sheet], path: str | Path, title: str) -> None:
    if missing := write_pdf(pages, path, title):
        warning = tr("No font on this computer has {letters}, so {name} shows a box for each. HTML and SVG keep them.")
        FreeCAD.Console.PrintWarning(warning.format(letters=listed(missing), name=Path(path).name) + "\n")


def credits_of(truss: TrussObject) -> dict[str, str]:
    """From FreeCAD's own information on the document."""
    document = truss.Document
    return {"project": document.Label, "author": ", ".join(filter(None, (document.CreatedBy, document.Company)))}


def input_rows(assembly: Assembly, system: UnitSystem) -> list[tuple[str, str, str]]:
    model = assembly.model
    rows = [
        (obj.Label, name_rows(each.joints, True), describe_support(each, system))
        for obj, each in assembly.restraints.items()
    ]
    for load, (kind, case, applied) in assembly.loads.items():
        used = schemas.relevance(load)
        values = [_load_value(load, prop.name, system) for prop in kind.properties if used[prop.name]]
        place = name_rows(applied.rows, kind.acts_on == "joints")
        if kind.acts_on == "all":
            place = tr("all {count} bars").format(count=len(model.bars))
            values.append(signed_direction(applied.vector(0)))
        rows.append((load.Label, place, f"{tr(kind.name)} ({case}): " + ", ".join(filter(None, values))))
    rows += [
        (obj.Label, name_rows(joints, True), system.text("mass", mass))
        for obj, (joints, mass) in assembly.masses.items()
    ]
    rows += [
        (obj.Label, name_rows(joints, True), _describe_sideways(obj, system))
        for obj, joints in assembly.held_sideways.items()
    ]
    rows += [
        (obj.Label, name_rows(each.joints, True), _describe_connection(obj, system))
        for obj, each in assembly.connections.items()
    ]
    for obj, traffic in assembly.traffic.items():
        axles, spacing = (
            ", ".join(system.text(kind, value) for value in values) or "–"
            for kind, values in (("force", traffic.axles), ("length", traffic.spacing))
        )
        text = tr(
            "Traffic ({case}), with its share and dynamic factor: axles {axles}; spacing {spacing}; uniform {uniform}"
        )
        rows.append(
            (
                obj.Label,
                name_rows(traffic.lane, True),
                text.format(
                    case=traffic.case, axles=axles, spacing=spacing, uniform=system.text("line load", traffic.uniform)
                ),
            )
        )
    return rows


def _describe_connection(obj: DocumentObject, system: UnitSystem) -> str:
    parts, schema = [], schemas.SCHEMAS[obj.TrussType]
    for name in (
        name for name, is_used in schemas.relevance(obj).items() if is_used and schema.group[name] == "Connection"
    ):
        prop, value = schema.properties[name], schemas.read(obj, name)
        text = system.brief(units.SHOWN_AS[prop.unit], value) if prop.unit else "" if value is True else tr(str(value))
        parts += [f"{tr(prop.label).lower()} {text}".strip()] * bool(value)
    return ", ".join([tr(obj.Kind), *parts])


def _describe_sideways(obj: DocumentObject, system: UnitSystem) -> str:
    spring, twist = schemas.read(obj, "Stiffness"), schemas.read(obj, "TwistStiffness")
    parts = [tr("held sideways"), system.text("stiffness", spring) if spring else ""]
    if obj.HoldsTwist:
        parts += [tr("and against twisting"), f"{system.text('moment', twist)}/rad" if twist else ""]
    return ", ".join(filter(None, parts))


def name_rows(rows: Array, joints: bool) -> str:
    numbers = listed((rows + 1).tolist(), 30)
    words = (tr("joint {numbers}"), tr("joints {numbers}")) if joints else (tr("bar {numbers}"), tr("bars {numbers}"))
    return words[len(rows) > 1].format(numbers=numbers)


def _load_value(load: LoadObject, name: str, system: UnitSystem) -> str:
    value, prop = schemas.read(load, name), LOAD.properties[name]
    if prop.unit:
        return (
            f"{name} = {system.text(prop.shown_as or units.SHOWN_AS[prop.unit], value)}"
            if value or name[-1] not in "XYZ"
            else ""
        )
    if isinstance(value, (float, str)):
        return f"{name} = {value:g}" if isinstance(value, float) else tr(value)
    return name if value is True else ""


def signed_direction(vector: Array) -> str:
    word = name_direction(vector) if vector.any() else "0"
    return ("−" if vector[np.abs(vector).argmax()] < 0 else "+") + word


def describe_support(restraint: Restraint, system: UnitSystem) -> str:
    def by_axis(kind: str, values: Array) -> str:
        return ", ".join(
            f"{axis} {system.text(kind, value)}" for axis, value in zip("XYZ", values, strict=True) if value
        )

    parts = (
        [tr("holds {directions}").format(directions=", ".join(map(name_direction, restraint.held)))]
        if len(restraint.held)
        else []
    )
    if restraint.displacement.any():
        parts.append(
            tr("moved by {values} ({case})").format(
                values=by_axis("displacement", restraint.displacement), case=restraint.case
            )
        )
    if restraint.springs.any():
        parts.append(tr("springs {values}").format(values=by_axis("stiffness", restraint.springs)))
    if axes := [axis for axis, value in zip("XYZ", restraint.clamps, strict=True) if np.isinf(value)]:
        parts.append(tr("holds turning about {axes}").format(axes=", ".join(axes)))
    if (springs := np.where(np.isinf(restraint.clamps), 0, restraint.clamps)).any():
        parts.append(tr("springs {values} per radian").format(values=by_axis("moment", springs)))
    if restraint.gap:
        parts.append(
            tr("stop {clearance} towards {direction}").format(
                clearance=system.text("displacement", restraint.gap[1]), direction=signed_direction(restraint.gap[0])
            )
        )
    return "; ".join(parts)
