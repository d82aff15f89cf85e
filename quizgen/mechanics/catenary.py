"""A uniform, inextensible cable that hangs under its own weight alone.

x runs from the left support A, and depths are measured downward from the level of A.

>>> cable = Catenary.of_length(120, dip=20, weight=0.15)
>>> round(cable.pull, 6), round(cable.span, 3)
(12.0, 110.904)
"""

from collections.abc import Callable
from dataclasses import dataclass
from math import asinh, cosh, sinh, sqrt

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.cable import End
from quizgen.mechanics.piecewise import NOISE, Extreme, Side


@dataclass(frozen=True)
class Catenary:
    """``weight`` is per unit of the cable's own length, and ``drop`` the depth of B below A.

    The lowest point is ``dip`` below A, and lies between the supports.
    """

    weight: float
    pull: float
    dip: float
    drop: float = 0.0

    def __post_init__(self) -> None:
        if not self.dip > max(0.0, self.drop):
            raise QuizgenError("The lowest point of a cable must be below both supports.")
        if not (self.weight > 0 and self.pull > 0):
            raise MechanismError("A cable with no weight and no load has no fixed shape.")

    @classmethod
    def of_length(cls, length: float, dip: float, weight: float, drop: float = 0.0) -> "Catenary":
        if not length > 2 * dip - drop:
            raise QuizgenError(f"A cable {length:g} long is too short to dip by {dip:g}.")
        return cls._fitted(lambda cable: cable.length - length, dip, weight, drop)

    @classmethod
    def of_span(cls, span: float, dip: float, weight: float, drop: float = 0.0) -> "Catenary":
        if not span > 0:
            raise QuizgenError(f"The span must be positive, not {span:g}.")
        return cls._fitted(lambda cable: cable.span - span, dip, weight, drop)

    @classmethod
    def _fitted(
        cls, excess: Callable[["Catenary"], float], dip: float, weight: float, drop: float
    ) -> "Catenary":
        """Bisect on the pull: at a given dip, a tighter cable is both longer and wider."""
        low, high = weight * dip * 1e-15, weight * dip * 1e15
        while True:
            cable = cls(weight, sqrt(low * high), dip, drop)
            if high - low <= 1e-13 * high:
                return cable
            low, high = (low, cable.pull) if excess(cable) > 0 else (cable.pull, high)

    @property
    def parameter(self) -> float:
        """The length of cable whose weight equals the pull."""
        return self.pull / self.weight

    def _reach(self, end: End) -> float:
        """The horizontal distance from the lowest point to a support."""
        rise = self.dip if end == "A" else self.dip - self.drop
        return 2 * self.parameter * asinh(sqrt(rise / (2 * self.parameter)))

    def _from_lowest(self, x: float) -> float:
        """The distance right of the lowest point, in units of the parameter."""
        if not -NOISE <= x / self.span <= 1 + NOISE:
            raise QuizgenError(f"{x:g} is off the cable, which runs from 0 to {self.span:g}.")
        return (x - self._reach("A")) / self.parameter

    @property
    def span(self) -> float:
        return self._reach("A") + self._reach("B")

    @property
    def length(self) -> float:
        return (self.reaction("A") + self.reaction("B")) / self.weight

    def depth(self, x: float) -> float:
        return self.dip - 2 * self.parameter * sinh(self._from_lowest(x) / 2) ** 2

    def slope(self, x: float, side: Side = "right") -> float:
        """Positive where the cable falls to the right. The curve is smooth: both sides agree."""
        return -sinh(self._from_lowest(x))

    def tension(self, x: float, side: Side = "right") -> float:
        return self.pull * cosh(self._from_lowest(x))

    def reaction(self, end: End) -> float:
        """The upward reaction."""
        return self.pull * sinh(self._reach(end) / self.parameter)

    end_lift = reaction

    @property
    def lowest_point(self) -> Extreme:
        return Extreme(self.dip, self._reach("A"), "right")

    @property
    def greatest_tension(self) -> float:
        return max(self.tension(0.0), self.tension(self.span))
