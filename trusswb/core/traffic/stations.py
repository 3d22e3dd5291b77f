"""The places along the bars of a lane at which a wheel is tried, and what it does there to the bar under it."""

from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ..bare_truss import BareTruss
from ..frame.frame import WEIGHTS
from ..geometry.section_axes import principal_axes
from ..results.bending import run_moments
from ..results.bending_range import SECTIONS
from ..structure.unknowns import Structure
from .lane import Traffic, axle_shares

# The moment at each section of a span of unit length, from 1 N at each.
SIMPLE_SPAN = np.minimum.outer(SECTIONS, SECTIONS) * (1 - np.maximum.outer(SECTIONS, SECTIONS))


class Stations:
    """They are the sections at which the bending is found. Lines are (…, stations), for 1 N."""

    def __init__(self, traffic: Traffic, structure: Structure, model: BareTruss) -> None:
        assert traffic.bars is not None
        self.model, self.traffic, self.structure, self.bars = model, traffic, structure, traffic.bars
        joints, steps = traffic.places(model.nodes), len(SECTIONS) - 1
        self.length = np.diff(joints)
        self.places = np.append(joints[:-1, None] + self.length[:, None] * SECTIONS[:-1], joints[-1])
        carriers, shares = axle_shares(joints, self.places)
        places = carriers.ravel(), np.arange(len(self.places)).repeat(2)
        self.shares = sparse.csr_matrix((shares.ravel(), places), (len(joints), len(self.places)))  # of the joints
        self.of_bar = steps * np.arange(len(self.bars))[:, None] + np.arange(
            steps + 1
        )  # from its joint i to its joint j
        is_backwards = model.bars[self.bars, 0] != traffic.lane[:-1]
        self.of_bar[is_backwards] = self.of_bar[is_backwards, ::-1]
        self.across = structure.section_axes[self.bars] @ traffic.direction  # (bars, planes)

    @cached_property
    def flexibility(self) -> Array:
        """(m, planes, 3): the curvature from a unit moment in that plane. An angle bends partly across it."""
        axes, rigidity = self.structure.section_axes, self.model.rigidity()
        principal = principal_axes(self.model, axes)
        return np.einsum(
            "bpi,bqi,bq,bqj->bpj", axes, principal, 1 / np.where(rigidity > 0, rigidity, np.inf), principal
        )

    def span_moments(self, span: int, plane: int) -> Array:
        """At each section of that bar of the lane, as a simple span."""
        lines = np.zeros((len(SECTIONS), len(self.places)))
        lines[:, self.of_bar[span]] = SIMPLE_SPAN
        return lines * self.length[span] * self.across[span, plane]

    def span_shears(self, span: int, plane: int) -> Array:
        """At its two ends."""
        lines = np.zeros((2, len(self.places)))
        lines[:, self.of_bar[span]] = 1 - SECTIONS, -SECTIONS
        return lines * self.across[span, plane]

    def on_spans(self, loads: Array) -> tuple[Array, Array, Array]:
        """Of loads (k, stations): the spans that they bend, their moments there and the shears at the ends.

        Span 2·b + p is plane p of bar b.
        """
        own, plane = (np.abs(self.across) > 1e-9).nonzero()
        across = loads[:, self.of_bar[own]] * self.across[own, plane, None]
        moments = across.reshape(-1, len(SECTIONS)) @ SIMPLE_SPAN
        shears = across.reshape(-1, len(SECTIONS)) @ np.column_stack([1 - SECTIONS, -SECTIONS])
        moments = moments.reshape(across.shape) * self.length[own, None]
        return 2 * self.bars[own] + plane, moments, shears.reshape(len(loads), len(own), 2)

    def stretch_of_frame(self) -> sparse.csr_matrix:
        """(members, stations): while all unknowns are zero. A simple span has φ = P·L³·ξ(1 − ξ)(2 − ξ)/6EI at end i."""
        structure, frame = self.structure, self.structure.frame
        assert frame is not None
        span_of_bar = np.full(len(self.model.bars), -1)
        span_of_bar[self.bars] = np.arange(len(self.bars))
        modes = np.flatnonzero(span_of_bar[frame.bar] >= 0)
        span, plane = span_of_bar[frame.bar[modes]], frame.plane[modes]
        slopes = SECTIONS * (1 - SECTIONS) * np.array([2 - SECTIONS, -1 - SECTIONS]) / 6
        across = frame.principal[self.bars[span], plane] @ self.traffic.direction
        size = across * self.length[span] ** 3 / self.model.rigidity()[self.bars[span], plane]
        values = -size[:, None] * (WEIGHTS[frame.mode[modes]] @ slopes)
        places = (structure.first_bending + modes).repeat(len(SECTIONS)), self.of_bar[span].ravel()
        return sparse.csr_matrix((values.ravel(), places), (structure.stretch.shape[0], len(self.places)))

    @cached_property
    def run_moments(self) -> sparse.csr_matrix:
        """Rows run over all bars, their planes and their ends: the moments that make each run one beam."""
        structure, runs = self.structure, self.structure.runs
        moments = sparse.lil_matrix((4 * len(self.model.bars), len(self.traffic.lane)))
        for at in np.flatnonzero(runs.beam_count[self.traffic.lane]) if runs else []:
            assert runs is not None
            load = np.zeros_like(self.model.nodes)
            load[self.traffic.lane[at]] = self.traffic.direction
            found = run_moments(runs, runs.carry(load)[1], self.model.bars, structure.section_axes).ravel()
            moments[found.nonzero()[0], at] = found[found != 0, None]
        return moments.tocsr() @ self.shares
