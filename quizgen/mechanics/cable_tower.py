"""A tower that carries a cable over its top and down to an anchor outside the span.

>>> forces = Tower("saddle", anchor_angle=45).forces(pull=400, lift=300)
>>> round(forces.downward), round(forces.anchor_tension)
(700, 566)
"""

from dataclasses import dataclass
from math import cos, hypot, radians, sin
from typing import Literal

from quizgen.errors import QuizgenError


@dataclass(frozen=True)
class TowerForces:
    """The anchor cable's tension, and what the two cables together do to the tower top."""

    anchor_tension: float
    downward: float
    towards_span: float


@dataclass(frozen=True)
class Tower:
    """``top`` is a frictionless pulley, or a saddle on rollers to which the cables are clamped.

    ``anchor_angle`` is the anchor cable's slope to the horizontal, in degrees.
    """

    top: Literal["pulley", "saddle"]
    anchor_angle: float

    def __post_init__(self) -> None:
        if self.top == "saddle" and not abs(self.anchor_angle) < 90:
            raise QuizgenError("To hold a saddle, the anchor cable must slope at under 90 degrees.")

    def forces(self, pull: float, lift: float) -> TowerForces:
        """``pull`` and ``lift`` are the horizontal and vertical parts of the main tension."""
        angle = radians(self.anchor_angle)
        if self.top == "saddle":  # free to roll, so it takes no horizontal force
            tension = pull / cos(angle)
            return TowerForces(tension, lift + tension * sin(angle), 0.0)
        tension = hypot(pull, lift)  # free to turn, so the tension is the same on both sides
        return TowerForces(tension, lift + tension * sin(angle), pull - tension * cos(angle))
