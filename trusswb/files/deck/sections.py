"""The materials and sections of a deck, in our units."""

from dataclasses import dataclass, field, replace

import numpy as np

from ...core.errors import ModelError
from ...design.sections.section import FLAT_BAR, RECTANGULAR_TUBE, ROUND_BAR, ROUND_TUBE, SHARP, VALUES, Section
from ...text import Json, tr
from ..rows import Row
from ..unit_systems import UnitSystem
from .keywords import Keyword


@dataclass
class Material:
    given: dict[str, Keyword] = field(default_factory=dict)

    def value(self, name: str, at: int = 0) -> float:
        keyword = self.given.get(name)
        if keyword and len(keyword.rows) > 1:
            raise keyword.rows[1].error(tr("a value that depends on temperature is not read."))
        return keyword.first.number(at, 0.0 if at else None) if keyword else 0.0

    @property
    def has_table(self) -> bool:
        return "EXPANSION" in self.given and len(self.given["EXPANSION"].rows) > 1

    def strain(self, temperature: float) -> float:
        keyword = self.given["EXPANSION"]
        at, expansion = np.array(sorted((row.number(1), row.number(0)) for row in keyword.rows)).T
        zero = Row(keyword.line.place, [keyword.options.get("ZERO", "")]).number(0, 0.0)
        return float(np.interp(temperature, at, expansion)) * (temperature - zero)


@dataclass(eq=False)
class Properties:
    """Of the elements of one section keyword."""

    entry: dict[str, Json]  # of a bar in a model file
    material: Material
    section: Section
    first_axis: list[float] | None = None  # of a beam: n1, along which its width lies


def read_section(keyword: Keyword, materials: dict[str, Material], units: UnitSystem) -> Properties:
    material = materials.get(keyword.option("MATERIAL"))
    if material is None or "ELASTIC" not in material.given:
        raise keyword.line.error(tr("there is no elastic material {name:.40}.").format(name=keyword.option("MATERIAL")))
    modulus, is_beam = units.stress * material.value("ELASTIC"), keyword.name != "SOLIDSECTION"
    if not modulus > 0:
        raise material.given["ELASTIC"].first.error(tr("{name} must be greater than zero.").format(name="E"))
    if not is_beam and not keyword.first.number(0, 1.0) > 0:
        raise keyword.first.error(tr("{name} must be greater than zero.").format(name="A"))
    section = (
        _beam_section(keyword, units.length)
        if is_beam
        else Section(VALUES, area=keyword.first.number(0, 1.0) * units.length**2)
    )
    entry = {
        "E": modulus,
        "A": section.figures.area,
        "group": keyword.option("ELSET"),
        "density": units.density * material.value("DENSITY"),
    }
    entry["alpha"] = 0 if material.has_table else material.value("EXPANSION")
    if not is_beam:
        return Properties(entry, material, section)
    entry |= {"J": section.figures.torsion, "G": modulus / (2 * max(1 + material.value("ELASTIC", 1), 0.01))}
    axis = [keyword.rows[1].number(at, 0.0) for at in range(3)] if len(keyword.rows) > 1 else [0.0] * 3
    return Properties(entry, material, section, axis if any(axis) else [0.0, 0.0, -1.0])


def with_both_diameters(keyword: Keyword, is_for_calculix: bool, warnings: list[str]) -> Keyword:
    """One value for a circle is its radius in Abaqus, and its diameter in CalculiX."""
    row = keyword.first
    if keyword.options.get("SECTION") != "CIRC" or row.number(1, 0.0):
        return keyword
    warning = (
        tr("{place}: the one value of CIRC was read as a diameter, as CalculiX does. In Abaqus it is a radius.")
        if is_for_calculix
        else tr("{place}: the one value of CIRC was read as a radius, as Abaqus does. For a diameter, give it twice.")
    )
    warnings.append(warning.format(place=row.place))
    diameter = row.number(0) * (1 if is_for_calculix else 2)
    return replace(keyword, rows=[Row(row.place, [repr(diameter)] * 2), *keyword.rows[1:]])


def _beam_section(keyword: Keyword, length: float) -> Section:
    shape, row = keyword.option("SECTION"), keyword.first
    first, second, *walls = (length * row.number(at, 0.0) for at in range(6))
    is_uneven = (shape == "BOX" and len(set(walls)) > 1) or (shape == "CIRC" and second != first)
    if shape not in ("PIPE", "BOX", "CIRC", "RECT") or is_uneven:
        raise keyword.line.error(
            tr("of beam sections only PIPE, CIRC, RECT, and BOX with one wall thickness are read.")
        )
    try:
        if shape == "PIPE":
            return Section(ROUND_TUBE, 2 * first, thickness=second)
        if shape == "CIRC":
            return Section(ROUND_BAR, first)
        return Section(
            RECTANGULAR_TUBE if shape == "BOX" else FLAT_BAR,
            0,
            second,
            first,
            walls[0] * (shape == "BOX"),
            finish=SHARP,
        )
    except ModelError as error:
        raise row.error(f"{error}.") from None
