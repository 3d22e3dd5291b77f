"""The section of a bar set, from its properties or a picked face."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from math import isclose, nan, sqrt

import numpy as np
import Part

from ....core.errors import ModelError
from ....design.sections import catalogue
from ....design.sections import section as sections
from ....design.sections.section import Section
from ....text import tr
from ...host.types import BarsObject, Value
from ...references.picks import FACE, SECTION, Pick
from ...references.sources import ObjectKey, Sources, key_of
from ...references.storage import load_picks
from ...references.targets import check_found
from . import libraries
from .properties import BARS, DIMENSION_PROPERTIES, dimensions_of, positive, value_of

# The bar set and its truss both ask for the section in one recompute.
_section = lru_cache(256)(Section)
_faces: dict[tuple[ObjectKey, str], tuple[Part.Shape, Section]] = {}


def section_of(bars: BarsObject | None, picks: list[Pick], sources: Sources) -> Section:
    shape = value_of(bars, "Section")
    if shape == sections.FACE:
        return _face_section([pick for pick in picks if pick.role == SECTION], sources)
    sizes = {key: value_of(bars, DIMENSION_PROPERTIES[key]) for key in dimensions_of(shape)}
    return _section(shape, name=value_of(bars, "Profile"), **sizes)


def section_values(section: Section) -> dict[str, Value]:
    """The properties that give a bar set this section, Profile last."""
    sizes = {DIMENSION_PROPERTIES[key]: getattr(section, key) for key in dimensions_of(section.shape)}
    return {"Section": section.shape, **sizes, "Profile": section.name}


def drop_outdated_profile(bars: BarsObject) -> None:
    """A profile's name goes once a dimension is changed, by hand or by an expression."""
    found = catalogue.named(libraries.profiles(), bars.Profile) if bars.Profile else []

    def is_telling(name: str) -> bool:
        """Round tubes come in the same sizes hot and cold, and documents of format 1 have no radii."""
        return not (name.endswith("Radius") and not value_of(bars, name)) and (name, bars.Section) != (
            "Finish",
            sections.ROUND_TUBE,
        )

    def matches(section: Section) -> bool:
        if sections.SINGLE.get(bars.Section) == section.shape:
            section = replace(section, shape=bars.Section, gap=value_of(bars, "Gap"))
        pairs = [(value_of(bars, name), value) for name, value in section_values(section).items() if is_telling(name)]
        return all(isclose(a, b) if isinstance(b, float) else a == b for a, b in pairs)

    if found and not any(matches(section) for _, section in found):
        bars.Profile = ""


def _face_section(picks: list[Pick], sources: Sources) -> Section:
    if len(picks) != 1:
        raise ModelError(tr("pick one face for its section."))
    (pick,) = picks
    check_found(pick, sources)
    shape, key = Part.getShape(pick.source), (key_of(pick.source), pick.name)
    if key not in _faces or shape.isNull() or not shape.isPartner(_faces[key][0]):
        _faces[key] = shape, _measure_face(picked_face(pick, shape))
    return _faces[key][1]


def picked_face(pick: Pick, shape: Part.Shape) -> Part.Shape:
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
    return face


def _measure_face(face: Part.Shape) -> Section:
    inertia = np.linalg.eigvalsh(np.array(face.MatrixOfInertia.A).reshape(4, 4)[:3, :3])[0]
    return Section(sections.FACE, area=face.Area, inertia=float(inertia), perimeter=face.OuterWire.Length)


def end_section(bars: BarsObject | None, section: Section) -> Section:
    if not value_of(bars, "TaperSection"):
        return section
    if section.shape == sections.ROUND_BAR:
        return replace(section, diameter=positive(bars, "EndDiameter"))
    if section.shape == sections.VALUES:
        return replace(section, area=positive(bars, "EndArea"))
    raise ModelError(tr("only a round bar or plain values can taper. Switch TaperSection off, or change the section."))


def section_label(bars: BarsObject | None, section: Section) -> str:
    end = end_section(bars, section)
    return section.label if end == section else f"{section.label} → {end.label}"


def publish_section(bars: BarsObject) -> None:
    area = inertia = perimeter = nan
    with suppress(ModelError):  # the truss meets the same fault, and reports it
        drop_outdated_profile(bars)
        sources = Sources()
        picks = load_picks(bars, sources) if bars.Section == sections.FACE else []
        area, inertia, perimeter = section_of(bars, picks, sources).properties
    values = {
        "SectionArea": area,
        "RadiusOfGyration": sqrt((inertia or nan) / area),
        "SectionPerimeter": perimeter or nan,
    }
    BARS.publish(bars, {name: float(value) for name, value in values.items()})
