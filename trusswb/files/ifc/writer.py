"""One truss as an IFC project."""

import re
from pathlib import Path

import numpy as np

from ...core.geometry.planes import drawn_span
from ...core.model import Model
from ...design.design import BarSet
from ...design.fabrication.kit import Kit
from ...numerics.arrays import largest, norm, unit
from ..whole_file import write_text
from . import physical
from .entities import Entity, File
from .loads import add_loads
from .profiles import plate_material, profile_set
from .structure import add_structure

VIEWS = "ViewDefinition [DesignTransferView, StructuralAnalysisView]"


def write_ifc(kit: Kit, names: list[BarSet], title: str, path: Path) -> list[str]:
    """Returns what the analysis model cannot say. Its description has that too."""
    ifc, model, design = File(kit.model.vertical), kit.model, kit.design
    assert model.framing is not None
    project = ifc.rooted("IfcProject", title, RepresentationContexts=[ifc.context], UnitsInContext=ifc.units())
    site, building = (
        ifc.rooted(f"Ifc{name}", name, ObjectPlacement=ifc.level_placement()) for name in ("Site", "Building")
    )
    truss = ifc.rooted("IfcElementAssembly", title, ObjectPlacement=ifc.placement(), PredefinedType="TRUSS")
    items, members = add_structure(ifc, kit.blanks), dict[int, Entity]()
    for index, bar in zip(*np.unique(design.member_of_bar, return_index=True), strict=True):
        profiles = profile_set(
            ifc, design.members[index], names[index], model.framing.shear_modulus[bar], model.expansion[bar]
        )
        own = {at: piece for at, piece in enumerate(kit.pieces) if piece.blank.index == index}
        for at, piece in own.items():
            is_chord = bool(np.isin(piece.blank.ends, kit.blanks.chords.ends).all()) or len(piece.blank.bars) > 1
            members[at] = physical.member(ifc, piece, kit.marks[at], profiles.MaterialProfiles[0].Profile, is_chord)
        bars = [items.bars[bar] for bar in np.flatnonzero(design.member_of_bar == index)]
        usage = ifc.new("IfcMaterialProfileSetUsage", profiles, 10)  # on its centroid
        ifc.rooted(
            "IfcRelAssociatesMaterial", RelatedObjects=[*bars, *(members[at] for at in own)], RelatingMaterial=usage
        )
    for at, piece in enumerate(kit.pieces):
        bars = [items.bars[bar] for bar in piece.blank.bars]
        ifc.rooted("IfcRelAssignsToProduct", RelatedObjects=bars, RelatingProduct=members[at])
    plates = [physical.plate(ifc, plate, mark, model.nodes[joint]) for mark, joint, plate in kit.plates]
    for strength in {plate.yield_strength for _, _, plate in kit.plates}:
        own_plates = [
            made for made, (_, _, plate) in zip(plates, kit.plates, strict=True) if plate.yield_strength == strength
        ]
        ifc.rooted(
            "IfcRelAssociatesMaterial", RelatedObjects=own_plates, RelatingMaterial=plate_material(ifc, strength)
        )
    for whole, parts in ((project, [site]), (site, [building]), (truss, [*members.values(), *plates])):
        ifc.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)
    ifc.rooted("IfcRelContainedInSpatialStructure", RelatedElements=[truss], RelatingStructure=building)

    loads, left_out = add_loads(ifc, model, design, items), list(dict.fromkeys(ifc.left_out))
    analysis = ifc.rooted(
        "IfcStructuralAnalysisModel",
        title,
        Description=" ".join(left_out) or None,
        LoadedBy=loads,
        SharedPlacement=items.placement,
        **_plane_or_space(ifc, model),
    )
    ifc.rooted("IfcRelAssignsToGroup", RelatedObjects=[*items.joints.values(), *items.bars], RelatingGroup=analysis)
    ifc.rooted("IfcRelServicesBuildings", RelatingSystem=analysis, RelatedBuildings=[building])
    write_text(path, re.sub(r"ViewDefinition ?\[\w*\]", VIEWS, ifc.file.to_string(), count=1), "ascii")
    return left_out


def _plane_or_space(ifc: File, model: Model) -> dict[str, object]:
    """Nothing holds a plane truss sideways, so it is a plane model. IFC has that in the XZ plane of its axes."""
    if len(span := drawn_span(model)) == 2:
        normal = np.cross(*span)
        is_in_plane = largest(unit(model.load_vectors()[0]) @ normal) < 1e-6
        if is_in_plane and largest(norm(np.cross(unit(model.moment_vectors()[0]), normal))) < 1e-6:
            axes = np.array([span[0], normal, np.cross(span[0], normal)])
            return {
                "PredefinedType": "IN_PLANE_LOADING_2D",
                "OrientationOf2DPlane": ifc.frame(model.nodes[model.bars[0, 0]], axes),
            }
    return {"PredefinedType": "LOADING_3D"}
