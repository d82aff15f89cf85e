"""What the stiffness solvers share: holding the supports and spotting a mechanism."""

from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from quizgen.errors import MechanismError

Array = NDArray[np.float64]


def flexibility(stiffness: Array, held: Collection[int], structure: str) -> Array:
    """The displacements from unit loads, which are zero for the freedoms that are held."""
    free = [i for i in range(len(stiffness)) if i not in held]
    result = np.zeros_like(stiffness)
    if not free:
        return result
    part = stiffness[np.ix_(free, free)]
    # Scaled to a unit diagonal, so that the test does not depend on the units.
    scale = 1 / np.sqrt(np.maximum(np.diag(part), 1e-300))
    if np.linalg.eigvalsh(part * scale[:, None] * scale)[0] < 1e-11:
        raise MechanismError(f"The {structure} is a mechanism: it can move without straining.")
    result[np.ix_(free, free)] = np.linalg.inv(part)
    return result
