"""What the workshop's tables and templates are made from. It needs no supports and no loads."""

from typing import NamedTuple

from ..design.design import BarSet
from ..design.fabrication.kit import Kit
from ..design.fabrication.stock import Stock


class Parts(NamedTuple):
    kit: Kit
    bar_sets: list[BarSet]  # in the order of the design's members
    stock: Stock
