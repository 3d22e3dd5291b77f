"""One truss as an IFC project."""

from pathlib import Path

import numpy as np

from ...design.design import BarSet
from ...design.fabrication.kit import Kit
from ..whole_file import write_text
from . import physical
from .entities import Entity, File
from .loads import add_loads
from .profiles import profile_set
from .structure import add_structure


def write_ifc(kit: Kit, names: list[BarSet], title: str, path: Path) -> list[str]:
    """Returns what the analysis model cannot say. Its description has that too."""
    ifc, model, design = File(), kit.model, kit.design
    assert model.framing is not None
    project = ifc.rooted("IfcProject", title, RepresentationContexts=[ifc.context], UnitsInContext=ifc.units())
    site, building = (ifc.rooted(f"Ifc{name}", name, ObjectPlacement=ifc.placement()) for name in ("Site", "Building"))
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
    for whole, parts in ((project, [site]), (site, [building]), (truss, [*members.values(), *plates])):
        ifc.rooted("IfcRelAggregates", RelatingObject=whole, RelatedObjects=parts)
    ifc.rooted("IfcRelContainedInSpatialStructure", RelatedElements=[truss], RelatingStructure=building)

    loads, left_out = add_loads(ifc, model, design, items), list(dict.fromkeys(ifc.left_out))
    analysis = ifc.rooted(
        "IfcStructuralAnalysisModel",
        title,
        Description=" ".join(left_out) or None,
        PredefinedType="LOADING_3D",
        LoadedBy=loads,
        SharedPlacement=items.placement,
    )
    ifc.rooted("IfcRelAssignsToGroup", RelatedObjects=[*items.joints.values(), *items.bars], RelatingGroup=analysis)
    ifc.rooted("IfcRelServicesBuildings", RelatingSystem=analysis, RelatedBuildings=[building])
    write_text(path, ifc.file.to_string(), "ascii")
    return left_out
