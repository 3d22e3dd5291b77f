"""What one click does about a mechanism or a condition."""

from collections.abc import Sequence

import numpy as np

from ...core.errors import ModelError
from ...core.model import DEFAULT_CASE
from ...design.code_combinations import PERMANENT
from ...design.connections.connection import GUSSET, TIMBER_PLATES, WELDED_TUBES
from ...design.sections.section import TUBES
from ...text import tr
from .. import analysis
from ..creation import new_item
from ..host.types import DocumentObject, TrussObject
from ..items.truss import case_names
from ..make import make_self_weight
from ..references.joint_picks import picks_of_joints
from ..references.sources import Sources


def confirm(truss: TrussObject, kind: str) -> None:
    """For the force that its condition now names, if it names one."""
    study = analysis.current(truss).study
    forces = [each.remedy.force for each in (study.checks.tried if study else ()) if each.what == kind and each.remedy]
    truss.Confirmed = list(dict.fromkeys([*truss.Confirmed, kind]))
    others = {name: force for name, force in truss.ConfirmedUpTo.items() if name != kind}
    truss.ConfirmedUpTo = others | ({kind: f"{max(forces):.6g}"} if any(forces) else {})


def hold_sideways(truss: TrussObject, joints: Sequence[int], holds_twist: bool = False) -> DocumentObject:
    frame = analysis.current(truss).wireframe
    picks = [pick for pick in picks_of_joints(frame, joints, Sources(truss)) if pick] if frame else []
    if not picks:
        raise ModelError(tr("No line ends at those joints, so they cannot be picked. Split a line there."))
    return new_item(truss, "Sideways", tr("Sideways restraint"), {"HoldsTwist": holds_twist}, picks)


def add_self_weight(truss: TrussObject) -> DocumentObject:
    """In a case that the combinations already have: a permanent one, if one is known."""
    cases = case_names(truss) or [DEFAULT_CASE]
    permanent = [case for case in cases if truss.CaseKinds.get(case) == PERMANENT or case.lower() in ("dead", "g")]
    assembly = analysis.current(truss).assembly
    combinations = list(assembly.model.combinations.values()) if assembly else []
    in_all = [case for case in cases if combinations and all(case in each for each in combinations)]
    return make_self_weight(truss, case=[*permanent, *in_all, DEFAULT_CASE][0])


def usual_connection(truss: TrussObject) -> str:
    """The kind that suits its sections."""
    assembly = analysis.current(truss).assembly
    members = [assembly.design.members[at] for at in np.unique(assembly.design.member_of_bar)] if assembly else []
    if any(member.timber for member in members):
        return TIMBER_PLATES
    return WELDED_TUBES if all(member.section.shape in TUBES for member in members) else GUSSET
