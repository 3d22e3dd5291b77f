"""A model while the items add to it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ...core.bare_truss import JOINT_KINDS, NO_RESTRAINTS, Framing
from ...core.errors import ModelError, TrussError
from ...core.model import Model
from ...numerics.arrays import Array, unit
from ...text import tr
from ..host import schemas
from ..host.types import DocumentObject, TrussObject
from ..references.picks import Pick
from ..references.rehoming import Rehoming
from ..references.sources import Sources
from ..references.storage import load_picks
from ..references.targets import Targets
from ..references.wireframes import SourcedWireframe


class Build:
    """Every item is tried, so that all faulty ones are marked and the sound ones can still be drawn."""

    def __init__(
        self, truss: TrussObject, wireframe: SourcedWireframe, sources: Sources, rehoming: Rehoming | None
    ) -> None:
        self.truss, self.wireframe, self.sources, self.rehoming = truss, wireframe, sources, rehoming
        self.down = wireframe.down(truss.Down)
        self.faults: dict[DocumentObject, TrussError] = {}
        self.statuses: dict[DocumentObject, str] = {}
        self.notes: list[str] = []
        self.warnings: list[str] = []
        count = len(wireframe.bars)
        self.model = Model(
            wireframe.nodes,
            wireframe.bars,
            modulus=np.ones((count, 2)),
            area=np.ones((count, 2)),
            perimeter=np.zeros((count, 2)),
            round_taper=np.zeros(count, bool),
            divisions=np.zeros(count, int),
            density=np.zeros(count),
            expansion=np.zeros(count),
            behaviour=np.zeros(count, int),
            groups=[None] * count,
            holds=NO_RESTRAINTS,
            springs=NO_RESTRAINTS,
            stops=NO_RESTRAINTS,
            tolerance=wireframe.tolerance,
            down=self.down,
            first_number=1,
            framing=replace(Framing.pinned(count), joints=JOINT_KINDS.index(truss.Joints)),
        )

    @contextmanager
    def item(self, obj: DocumentObject) -> Iterator[None]:
        """A refusal inside marks the object, and the build goes on."""
        try:
            yield
        except TrussError as error:
            self.faults[obj] = error

    def picks(self, obj: DocumentObject) -> list[Pick]:
        picks = load_picks(obj, self.sources)
        return self.rehoming.update(obj, picks, self.wireframe, self.sources) if self.rehoming else picks

    def targets(self, obj: DocumentObject, picks: list[Pick] | None = None) -> Targets:
        return Targets(self.wireframe, self.sources, obj, self.picks(obj) if picks is None else picks)


def acts_on(count: int, joints: bool) -> str:
    if count == 1:
        return tr("Acts on 1 joint.") if joints else tr("Acts on 1 bar.")
    return (tr("Acts on {count} joints.") if joints else tr("Acts on {count} bars.")).format(count=count)


def case_of(obj: DocumentObject) -> str:
    if not obj.Case.strip():
        raise ModelError(tr("its load case has no name."))
    return obj.Case.strip()


def direction_or(obj: DocumentObject, name: str, default: Array) -> Array:
    vector = np.array(tuple(schemas.read(obj, name)))
    return unit(vector) if vector.any() else default
