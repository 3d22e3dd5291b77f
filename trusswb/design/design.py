"""What the checks need beside the results."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ..numerics.arrays import Array
from .lengths import Sideways
from .rules.member import Member, Rule


@dataclass(frozen=True)
class Design:
    """What the checks need beside the results."""

    rule: Rule
    members: list[Member]
    member_of_bar: Array
    strength_only: tuple[str, ...] = ()  # names of combinations
    deflection_only: tuple[str, ...] = ()
    durations: Mapping[str, str] = field(default_factory=dict)  # of combinations; Permanent if not given
    is_large: bool = False
    sideways: Sideways = field(default_factory=Sideways)
