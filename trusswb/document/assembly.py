"""From a truss object and its items to a `Model`, and to what the checks need beside it."""

from ..design.code_combinations import checked_kinds
from ..design.design import Design
from ..design.load_patterns import with_patterns
from .host.types import TrussObject
from .items.bar_set.members import add_bar_sets
from .items.build import Build
from .items.combinations import add_combinations
from .items.connections import add_connections
from .items.loads.load import add_loads, held_bars
from .items.masses import add_masses
from .items.sideways import add_sideways
from .items.supports import add_supports
from .items.traffic import add_traffic
from .items.truss import read_confirmed, read_confirmed_forces, read_rule, with_span_limit
from .references.rehoming import Rehoming
from .references.sources import Sources
from .references.wireframes import SourcedWireframe


class Assembly(Build):
    def __init__(
        self, truss: TrussObject, wireframe: SourcedWireframe, sources: Sources, rehoming: Rehoming | None
    ) -> None:
        super().__init__(truss, wireframe, sources, rehoming)
        self.restraints = add_supports(self)
        self.bar_sets, self.names, members, set_of_bar = add_bar_sets(self)
        self.masses = add_masses(self)
        self.traffic = add_traffic(self)
        self.loads = add_loads(self)
        self.held_sideways = add_sideways(self, held_bars(self.loads))
        self.connections = add_connections(self)
        strength, deflection, durations = add_combinations(self)
        self.design = Design(
            with_span_limit(read_rule(truss), truss, self.model),
            members,
            set_of_bar,
            strength,
            deflection,
            durations,
            truss.LargeDisplacements,
            checked_kinds(truss.CaseKinds),
            read_confirmed(truss),
            tuple(self.connections.values()),
            read_confirmed_forces(truss),
        )
        if truss.LoadPatterns and not self.faults and len(self.model.supported_joints):
            self.model, self.design = with_patterns(self.model, self.design)
        self.model = self.design.framed(self.model)
