"""A rigid-jointed plane frame with loads at its joints, by the stiffness method. y is up.

>>> frame = Frame({"A": (0, 0), "B": (0, 3)}, (("A", "B"),), {"A": "xyr"})
>>> round(frame.under({"B": (2, 0)}).end_moments["A", "B"], 6)
-6.0
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import dist

import numpy as np

from quizgen.errors import QuizgenError
from quizgen.mechanics.stiffness import Array, flexibility

_AXES = "xyr"


@dataclass(frozen=True)
class LoadedFrame:
    """``end_moments[near, far]`` acts clockwise on the member at ``near``."""

    end_moments: dict[tuple[str, str], float]
    reactions: dict[str, tuple[float, ...]]


@dataclass(frozen=True)
class Frame:
    """``supports`` holds ``x``, ``y`` and ``r`` (rotation). ``slenderness`` is EA over EI."""

    joints: Mapping[str, Sequence[float]]
    members: tuple[tuple[str, str], ...]
    supports: Mapping[str, str]
    slenderness: float = 1e3

    def __post_init__(self) -> None:
        for start, end in self.members:
            self._freedoms(start, end)
            if not dist(self.joints[start], self.joints[end]):
                raise QuizgenError(f"The member {start}{end} has no length.")
        if not set("".join(self.supports.values())) <= set(_AXES):
            raise QuizgenError("A frame's support can hold only x, y and r.")

    def _freedoms(self, *joints: str) -> list[int]:
        if unknown := [joint for joint in joints if joint not in self.joints]:
            raise QuizgenError(f"The frame has no joint {unknown[0]}.")
        return [3 * list(self.joints).index(joint) + i for joint in joints for i in range(3)]

    def _strains(self, start: str, end: str) -> tuple[Array, Array]:
        """A member's extension and end turns from each freedom, and its stiffness to them."""
        length = dist(self.joints[start], self.joints[end])
        c, s = np.subtract(self.joints[end], self.joints[start]) / length
        chord = np.array([s, -c, 0, -s, c, 0]) / length
        strains = np.zeros((3, 3 * len(self.joints)))
        turns = np.eye(6)[[2, 5]] - chord
        strains[:, self._freedoms(start, end)] = [[-c, -s, 0, c, s, 0], *turns]
        return strains, np.array([[self.slenderness, 0, 0], [0, 4, 2], [0, 2, 4]]) / length

    @cached_property
    def _parts(self) -> list[tuple[Array, Array]]:
        return [self._strains(*member) for member in self.members]

    @cached_property
    def _stiffness(self) -> Array:
        return np.array(sum(strains.T @ own @ strains for strains, own in self._parts))

    @cached_property
    def _flexibility(self) -> Array:
        pairs = ((joint, axis) for joint, axes in self.supports.items() for axis in axes)
        held = [self._freedoms(joint)[_AXES.index(axis)] for joint, axis in pairs]
        return flexibility(self._stiffness, held, "frame")

    def under(self, loads: Mapping[str, tuple[float, float]]) -> LoadedFrame:
        nodal = np.zeros(len(self._stiffness))
        for joint, load in loads.items():
            nodal[self._freedoms(joint)[:2]] = load
        moved = self._flexibility @ nodal
        moments = {}
        for (start, end), (strains, own) in zip(self.members, self._parts, strict=True):
            _, moments[start, end], moments[end, start] = (-own @ strains @ moved).tolist()
        left_over = self._stiffness @ moved - nodal
        reactions = {j: tuple(left_over[self._freedoms(j)].tolist()) for j in self.supports}
        return LoadedFrame(moments, reactions)
