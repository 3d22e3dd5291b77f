"""What the view shows for a while in place of the plain results: a mode, or the traffic at one position."""

from typing import NamedTuple

from ...core.results.envelope import Envelope
from ...core.results.results import Results
from ...core.traffic.lane import Placement
from ...numerics.arrays import Array, norm
from ...report.study import Study, View
from ...report.tables.results import describe_placement
from ...report.units import UnitSystem


class Exhibit(NamedTuple):
    study: Study  # with any other it is outdated, and is not shown
    caption: str
    shape: Array | None = None
    view: View | None = None
    placement: Placement | None = None
    bows: Array | None = None  # how the bars of a frame leave the lines between the joints of that shape
    weakest: tuple[Array, Array] | None = None  # the bars and joints that give way first


def shape_exhibit(study: Study, caption: str, shape: Array, bows: Array | None = None) -> Exhibit:
    size = max(norm(shape).max(), 0 if bows is None else norm(bows).max()) or 1
    return Exhibit(study, caption, shape / size, bows=None if bows is None else bows / size)


def traffic_exhibit(study: Study, results: Results, placement: Placement, units: UnitSystem) -> Exhibit:
    assert results.moving is not None
    view = View(results.name, Envelope([results.moving.solve(placement)]))
    return Exhibit(study, describe_placement(placement, units), view=view, placement=placement)
