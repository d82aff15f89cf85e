"""The shape of an arch. x runs from the left support A, and heights are measured up from A."""

from dataclasses import dataclass
from functools import cache, cached_property
from math import asin, atan, cos, hypot, sin, sqrt

import numpy as np

from quizgen.errors import QuizgenError

# A point on the rib with its share of the span and of the rib's length: x, dx, ds.
Sample = tuple[float, float, float]


@cache
def gauss_points() -> list[tuple[float, float]]:
    """Positions and weights for an integral from 0 to 1."""
    points, weights = np.polynomial.legendre.leggauss(16)
    return list(zip(((points + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


@dataclass(frozen=True)
class Parabola:
    """The axis is vertical, the crown is ``rise`` above A, and B is ``drop`` below A."""

    span: float
    rise: float
    drop: float = 0.0

    def __post_init__(self) -> None:
        if not (self.span > 0 and self.rise > max(0.0, -self.drop)):
            raise QuizgenError("An arch needs a positive span, and a crown above both supports.")

    @cached_property
    def _first_slope(self) -> float:
        return 2 * self.rise / self.span * (1 + sqrt(1 + self.drop / self.rise))

    @property
    def crown(self) -> float:
        return 2 * self.rise / self._first_slope

    def height(self, x: float) -> float:
        return self.rise * (1 - (1 - x / self.crown) ** 2)

    def angle(self, x: float) -> float:
        """In radians, positive where the rib rises to the right."""
        return atan(self._first_slope * (1 - x / self.crown))

    def samples(self, start: float, end: float) -> list[Sample]:
        spaced = [(start + t * (end - start), w * (end - start)) for t, w in gauss_points()]
        return [(x, dx, dx / cos(self.angle(x))) for x, dx in spaced]


@dataclass(frozen=True)
class CircularArc:
    """Level supports, and at most a semicircle."""

    span: float
    rise: float

    def __post_init__(self) -> None:
        if not 0 < self.rise <= self.span / 2 * (1 + 1e-12):
            raise QuizgenError("A circular arch's rise must be from 0 to half its span.")

    @property
    def crown(self) -> float:
        return self.span / 2

    @cached_property
    def radius(self) -> float:
        """That of the circle round the triangle of the supports and the crown."""
        side = hypot(self.span / 2, self.rise)
        return side * side * self.span / (4 * (self.span * self.rise / 2))

    def angle(self, x: float) -> float:
        """In radians, positive where the rib rises to the right."""
        return asin(max(-1.0, min(1.0, (self.crown - x) / self.radius)))

    def height(self, x: float) -> float:
        if min(x, self.span - x) <= 0:
            return 0.0
        return self.rise - self.radius * (1 - cos(self.angle(x)))

    def samples(self, start: float, end: float) -> list[Sample]:
        # By angle, since a semicircle is vertical at its ends.
        first, turn = self.angle(start), self.angle(start) - self.angle(end)
        spaced = [(first - t * turn, w * turn * self.radius) for t, w in gauss_points()]
        return [(self.crown - self.radius * sin(a), ds * cos(a), ds) for a, ds in spaced]


Rib = Parabola | CircularArc
