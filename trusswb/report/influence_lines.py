"""The influence line of one bar or support along each lane."""

from typing import NamedTuple

import numpy as np

from ..core.results.results import Results
from ..core.traffic.lane import Traffic
from ..numerics.arrays import Array


class InfluenceLine(NamedTuple):
    traffic: Traffic
    places: Array  # of the lane's joints, in mm along it
    values: Array  # for a force of 1 on each


def influence_lines(results: Results, row: int, is_bar: bool) -> list[InfluenceLine]:
    """A support's is that of its reaction against the traffic. There are none where loads do not add up."""
    found = []
    for traffic, lines in results.solution.influences.items():
        if is_bar:
            found.append(InfluenceLine(traffic, lines.places, lines.force(np.array([row]))[0]))
        elif row in results.model.supported_joints:
            values = -traffic.direction @ lines.reaction(3 * row + np.arange(3))
            found.append(InfluenceLine(traffic, lines.places, values))
    return found
