"""Finding mechanisms. Whether a truss is one depends on its geometry alone, so that is what is judged."""

from functools import lru_cache

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.cholesky import factorise
from .unknowns import Structure

CLEARLY_STIFF = 1e-12  # softest mode against the joints' own stiffness; a mechanism gives about 1e-16
NO_STRETCH = 1e-8  # stretch per unit of motion; its square is lost in round-off
MODES = 6


class Probe:
    """One step of inverse iteration from a random load, in which any mechanism swamps everything else."""

    def __init__(self, structure: Structure, stiffness: Array) -> None:
        self.structure, self.stiffness = structure, stiffness
        self.scale = structure.joint_stiffness(stiffness)[structure.joint_of_unknown]
        self.load = np.sqrt(self.scale) * random_load(structure.size)

    def shows_stiffness(self, motion: Array) -> bool:
        """From the motion under its load. False proves no mechanism: a slender or very uneven truss gives it too."""
        with np.errstate(over="ignore", invalid="ignore"):
            energy = (self.stiffness * (self.structure.stretch @ motion) ** 2).sum()
            return not len(motion) or bool(energy > CLEARLY_STIFF * (self.scale * motion**2).sum())


@lru_cache(1)
def random_load(size: int) -> Array:
    return np.random.default_rng(0).standard_normal(size)


def find_mechanism(structure: Structure, present: Array) -> Array | None:
    """A motion of the unknowns that stretches none of the members present, or None.

    All members get unit stiffness. Subspace iteration finds the softest modes, and their stretch is then measured
    with B and not with K, which keeps the digits that tell a slender truss from a mechanism.
    """
    if not structure.size:
        return None
    weights = present.astype(float)
    scale = np.maximum(structure.joint_stiffness(weights)[structure.joint_of_unknown], 1)
    matrix = structure.assemble(weights)
    for shift in (1e-15, 1e-13, 1e-11):
        try:
            factor = factorise((matrix + sparse.diags(shift * scale)).tocsr(), structure.ordering)
            break
        except np.linalg.LinAlgError:
            continue
    stretch = structure.stretch[present]
    modes = np.random.default_rng(0).standard_normal((structure.size, min(MODES, structure.size)))
    previous = np.inf
    for step in range(30):
        modes = np.linalg.qr(modes - factor.solve(stretch.T @ (stretch @ modes)))[0]
        padded = np.vstack([stretch @ modes, np.zeros((MODES, modes.shape[1]))])
        _, stretches, mixes = np.linalg.svd(padded, full_matrices=False)
        if step >= 2 and (stretches[-1] > 0.9 * previous or stretches[-1] < 1e-13):
            break
        previous = stretches[-1]
    loose = stretches < NO_STRETCH
    return modes @ mixes[loose].sum(axis=0) if loose.any() else None
