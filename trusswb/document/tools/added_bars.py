"""Adding a bar without a sketch, as a truss in space needs."""

from contextlib import suppress

import FreeCAD
import numpy as np

from ...core.errors import ModelError
from ...text import tr
from .. import analysis
from ..creation import new_object
from ..host import schemas
from ..host.types import DocumentObject, References, TrussObject
from ..items.added_bar import picked_joints
from ..references.picks import NODE, make_picks
from ..references.scope import PICKED
from ..references.sources import Sources
from ..references.storage import load_picks, store_picks

FIRST_LENGTH = 1000  # mm upwards, until the user has typed its end


def is_imported(truss: TrussObject) -> bool:
    return any(schemas.type_of(each) == "Network" for each in truss.Sources)


def add_bar(truss: TrussObject, joints: References) -> DocumentObject:
    """It joins the bar set that has most bars at its joints."""
    picks, assembly = make_picks(joints), analysis.current(truss).assembly
    bar, points = new_object(truss.Document, "AddedBar", tr("Bar"), {}), []
    store_picks(bar, picks, Sources())
    with suppress(ModelError):  # its panel says so
        points = picked_joints(bar)
    bar.End = (points[0] if points else FreeCAD.Vector()) - truss.DownDirection * FIRST_LENGTH
    truss.Sources = [*truss.Sources, bar]
    if assembly and points:
        frame = assembly.wireframe
        at = frame.index.nearest(frame.scale * np.array([tuple(each) for each in points]), 2 * frame.slack)
        sets = assembly.design.member_of_bar[np.isin(frame.bars, at).any(axis=1)]
        bar_set = assembly.bar_sets[np.bincount(sets, minlength=1).argmax()]
        if bar_set and bar_set.Rule == PICKED:
            store_picks(bar_set, load_picks(bar_set, Sources()) + make_picks([bar]), Sources())
    return bar


def connect_joints(truss: TrussObject, joints: References) -> None:
    """An imported truss has its own list of bars."""
    picks = make_picks(joints)
    if len(picks) != 2 or any(pick.kind != NODE for pick in picks):
        raise ModelError(tr("Pick two joints of the imported truss. A new joint goes into its list of Points first."))
    picks[0].source.Connections = [*picks[0].source.Connections, *(pick.anchor[0] + 1 for pick in picks)]
