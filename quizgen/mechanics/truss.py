"""A pin-jointed truss in a plane or in space, by the stiffness method. Tension is positive.

>>> joints = {"A": (0, 0), "B": (4, 0), "C": (2, 1.5)}
>>> truss = Truss(joints, (("A", "B"), ("A", "C"), ("B", "C")), {"A": "xy", "B": "y"})
>>> round(truss.under({"C": (0, -30)}).forces["A", "C"], 6)
-25.0
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import dist

import numpy as np

from quizgen.errors import QuizgenError
from quizgen.mechanics.stiffness import Array, flexibility

Member = tuple[str, str]
Vector = Sequence[float]


@dataclass(frozen=True)
class LoadedTruss:
    """Reactions are along the axes."""

    forces: dict[Member, float]
    reactions: dict[str, tuple[float, ...]]


@dataclass(frozen=True)
class Truss:
    """``supports`` gives the axes along which a joint is held. All members have the same EA."""

    joints: Mapping[str, Vector]
    members: tuple[Member, ...]
    supports: Mapping[str, str]

    def __post_init__(self) -> None:
        if {len(place) for place in self.joints.values()} not in ({2}, {3}):
            raise QuizgenError("Every joint needs two coordinates, or every joint three.")
        for joint in (*(joint for member in self.members for joint in member), *self.supports):
            self._freedoms(joint)
        for member in self.members:
            if not self.length(member):
                raise QuizgenError(f"The member {''.join(member)} has no length.")
        for joint, axes in self.supports.items():
            if not set(axes) <= set(self.axes):
                raise QuizgenError(f"The support at {joint} can hold only the axes {self.axes}.")

    @cached_property
    def axes(self) -> str:
        return "xyz"[: len(next(iter(self.joints.values())))]

    @cached_property
    def _index(self) -> dict[str, int]:
        return {joint: index * len(self.axes) for index, joint in enumerate(self.joints)}

    def _freedoms(self, joint: str) -> slice:
        if joint not in self._index:
            raise QuizgenError(f"The truss has no joint {joint}.")
        return slice(self._index[joint], self._index[joint] + len(self.axes))

    def length(self, member: Member) -> float:
        return dist(self.joints[member[0]], self.joints[member[1]])

    @cached_property
    def _stretch(self) -> Array:
        """Each member's extension from a unit movement of each freedom."""
        matrix = np.zeros((len(self.members), len(self.joints) * len(self.axes)))
        for row, (start, end) in enumerate(self.members):
            along = np.subtract(self.joints[end], self.joints[start]) / self.length((start, end))
            matrix[row, self._freedoms(start)], matrix[row, self._freedoms(end)] = -along, along
        return matrix

    @cached_property
    def _unit_forces(self) -> Array:
        pulls = self._stretch / np.array([self.length(member) for member in self.members])[:, None]
        held = [
            self._index[joint] + self.axes.index(axis)
            for joint, axes in self.supports.items()
            for axis in axes
        ]
        forces: Array = pulls @ flexibility(self._stretch.T @ pulls, held, "truss")
        return forces

    def under(self, loads: Mapping[str, Vector]) -> LoadedTruss:
        """``loads`` are along the axes, so a downward load is negative."""
        nodal = np.zeros(self._stretch.shape[1])
        for joint, load in loads.items():
            if len(load) != len(self.axes):
                raise QuizgenError(f"The load at {joint} needs {len(self.axes)} components.")
            nodal[self._freedoms(joint)] = load
        forces = self._unit_forces @ nodal
        left_over = (self._stretch.T @ forces - nodal).tolist()
        return LoadedTruss(
            dict(zip(self.members, forces.tolist(), strict=True)),
            {joint: tuple(left_over[self._freedoms(joint)]) for joint in self.supports},
        )

    def ordinate(self, member: Member, joint: str) -> float:
        """The member's force when a unit load hangs from the joint."""
        upward = self._freedoms(joint).stop - 1
        return -float(self._unit_forces[self.members.index(member), upward])
