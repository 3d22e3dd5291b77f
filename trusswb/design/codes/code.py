"""What the verdict asks of a design code for members."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ...text import marked
from ..materials import TimberClass
from .member import Demand, Member, Ratios, Rule, Working

EUROPEAN, AMERICAN = "European", "American"
NOT_STEEL = marked("not checked: the rule is for steel")
TOO_STRONG = marked("not checked: the material is stronger than any that the rule covers")
THIN_WALLED = marked("not checked: thin-walled section")
NOT_SOLID = marked("not checked: the rule is for solid timber")


@dataclass(frozen=True)
class Code:
    """Each module beside this one has a `CODE`."""

    name: str
    check: Callable[[Rule, Member, Demand, Working], Ratios]
    origin: str = ""  # whose load factors it is written for
    outside_scope: Callable[[Member], str] = lambda member: ""  # why it says nothing of that member
    only_a_tie: Callable[[Member], str] = lambda member: ""  # why it says nothing of it under thrust or bending
    stiffness_share: Callable[[Member], float] = lambda member: 1.0  # that second-order theory may count on
    creep: Callable[[Rule], float] = lambda rule: 0.0  # further deflection under lasting loads, over the first
    grades: Mapping[str, TimberClass] = field(default_factory=dict, compare=False)  # of timber, which only it checks
