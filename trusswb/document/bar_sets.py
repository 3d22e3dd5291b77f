"""A bar set's section and material, read from its properties and written into a model."""

from dataclasses import replace
from math import isclose
from typing import Any

import numpy as np
import Part

from ..core import Model, ModelError
from ..core.model_reader import MOST_DIVISIONS
from ..design import catalogue, sections
from ..design.rules import Member
from ..design.sections import Section
from ..text import tr
from . import libraries, schemas
from .picks import FACE, SECTION, Pick
from .relevance import DIMENSION_PROPERTIES, dimensions_of
from .sources import Sources
from .targets import BarTargets, check_found


def value_of(bars: Any, name: str) -> Any:
    """A bar set's property, or with None that of the stand-in."""
    if bars is not None:
        return schemas.BARS.read(bars, name)
    prop = schemas.BARS.properties[name]
    return prop.default[0] if prop.kind == "Enumeration" else prop.default


def section_of(bars: Any, picks: list[Pick], sources: Sources) -> Section:
    shape = value_of(bars, "Section")
    if shape == sections.FACE:
        return _face_section([pick for pick in picks if pick.role == SECTION], sources)
    sizes = {key: value_of(bars, DIMENSION_PROPERTIES[key]) for key in dimensions_of(shape)}
    return Section(shape, name=value_of(bars, "Profile"), **sizes)


def section_values(section: Section) -> dict[str, Any]:
    """The properties that give a bar set this section, Profile last."""
    sizes = {DIMENSION_PROPERTIES[key]: getattr(section, key) for key in dimensions_of(section.shape)}
    return {"Section": section.shape, **sizes, "Profile": section.name}


def drop_outdated_profile(bars: Any) -> None:
    """A profile's name goes once a dimension is changed, by hand or by an expression."""
    found = catalogue.named(libraries.profiles(), bars.Profile) if bars.Profile else []

    def matches(section: Section) -> bool:
        pairs = [(value_of(bars, name), value) for name, value in section_values(section).items()]
        return all(isclose(a, b) if isinstance(b, float) else a == b for a, b in pairs)

    if found and not any(matches(section) for _, section in found):
        bars.Profile = ""


def _face_section(picks: list[Pick], sources: Sources) -> Section:
    if len(picks) != 1:
        raise ModelError(tr("pick one face for its section."))
    (pick,) = picks
    check_found(pick, sources)
    shape = Part.getShape(pick.source)
    try:
        if pick.kind == FACE and len(shape.Faces) != pick.anchor:
            raise ModelError(
                tr("{label} has other faces now. Pick the section's face again.").format(label=pick.source.Label)
            )
        (face,) = (
            [shape.getElement(pick.name)]
            if pick.kind == FACE
            else shape.Faces or Part.makeFace(shape.Wires, "Part::FaceMakerBullseye").Faces
        )
    except ModelError:
        raise
    except (Part.OCCError, RuntimeError, ValueError):
        raise ModelError(
            tr("{label} does not give exactly one face for the section.").format(label=pick.source.Label)
        ) from None
    if face.findPlane() is None:
        raise ModelError(tr("the face picked for its section is not flat."))
    inertia = np.linalg.eigvalsh(np.array(face.MatrixOfInertia.A).reshape(4, 4)[:3, :3])[0]
    return Section(sections.FACE, area=face.Area, inertia=float(inertia), perimeter=face.OuterWire.Length)


def _positive(bars: Any, name: str, or_zero: bool = False) -> float:
    value = value_of(bars, name)
    if not (value > 0 or (or_zero and value == 0)):
        raise ModelError(
            (tr("{name} cannot be negative.") if or_zero else tr("{name} must be greater than zero.")).format(name=name)
        )
    return float(value)


def _end_section(bars: Any, section: Section) -> Section:
    if not value_of(bars, "TaperSection"):
        return section
    if section.shape == sections.ROUND_BAR:
        return replace(section, diameter=_positive(bars, "EndDiameter"))
    if section.shape == sections.VALUES:
        return replace(section, area=_positive(bars, "EndArea"))
    raise ModelError(tr("only a round bar or plain values can taper. Switch TaperSection off, or change the section."))


def apply_bar_set(model: Model, bars: Any, section: Section, targets: BarTargets) -> Member:
    rows, span = targets

    def along(start: float, end: float) -> Any:
        return start if end == start else start + (end - start) * span

    end = _end_section(bars, section)
    modulus = _positive(bars, "YoungsModulus")
    end_modulus = _positive(bars, "EndYoungsModulus") if value_of(bars, "TaperModulus") else modulus
    is_round = section.shape == sections.ROUND_BAR and end != section
    areas = section.properties[0], end.properties[0]
    if not 0 <= value_of(bars, "Divisions") <= MOST_DIVISIONS:
        raise ModelError(tr("Divisions must be from 0 to {most}.").format(most=MOST_DIVISIONS))
    model.area[rows] = along(*np.sqrt(areas)) ** 2 if is_round else along(*areas)
    model.perimeter[rows] = along(section.properties[2], end.properties[2])
    model.modulus[rows] = along(modulus, end_modulus)
    model.round_taper[rows] = is_round
    model.divisions[rows] = value_of(bars, "Divisions")
    model.density[rows] = _positive(bars, "Density", or_zero=True)
    model.expansion[rows] = value_of(bars, "ThermalExpansion")
    model.behaviour[rows] = schemas.BEHAVIOURS[value_of(bars, "Behaviour")]
    curve = value_of(bars, "BucklingCurve")
    return Member(
        section if areas[0] <= areas[1] else end,
        min(modulus, end_modulus),
        _positive(bars, "YieldStrength", or_zero=True),
        _positive(bars, "TensileStrength", or_zero=True),
        _positive(bars, "BucklingLengthFactor"),
        "" if curve == schemas.AUTOMATIC else curve,
    )


def section_label(bars: Any, section: Section) -> str:
    end = _end_section(bars, section)
    return section.label if end == section else f"{section.label} → {end.label}"
