"""Lines that are smooth between their breaks but are not polynomials, as along a circular rib.

>>> from math import sin, pi
>>> round(Curve(lambda x, side: sin(x), (0.0, pi)).maximum().x / pi, 9)
0.5
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from quizgen.mechanics.piecewise import Extreme, Side

_SAMPLES = 24
_TIE = 1e-8


def roots(
    function: Callable[[float], float], start: float, end: float, noise: float
) -> list[float]:
    """Each change of sign between samples, closed in on by bisection."""
    xs = [start + (end - start) * i / _SAMPLES for i in range(_SAMPLES + 1)]
    signed = [(x, y > 0) for x in xs if abs(y := function(x)) > noise]
    found = []
    for (low, was_positive), (high, is_positive) in pairwise(signed):
        if was_positive != is_positive:
            for _ in range(36):
                middle = (low + high) / 2
                low, high = (
                    (middle, high) if (function(middle) > 0) == was_positive else (low, middle)
                )
            found.append((low + high) / 2)
    return found


@dataclass(frozen=True)
class Curve:
    """``function`` takes a position, and the side to take if it jumps there."""

    function: Callable[[float, Side], float]
    breaks: tuple[float, ...]

    def __call__(self, x: float, side: Side = "right") -> float:
        return self.function(x, side)

    @cached_property
    def _size(self) -> float:
        shares = (0.0, 0.3, 0.5, 0.8)
        return max(abs(self(a + (b - a) * t)) for a, b in pairwise(self.breaks) for t in shares)

    @cached_property
    def key_points(self) -> tuple[Extreme, ...]:
        """Both ends of every piece and every turning point, from left to right."""
        found = []
        for start, end in pairwise(self.breaks):
            step = 1e-5 * (end - start)

            def rise(x: float, step: float = step) -> float:
                return self(x + step) - self(x - step)

            turns = roots(rise, start + 2 * step, end - 2 * step, 1e-12 * max(self._size, 1.0))
            found += [Extreme(self(x), x, "right") for x in (start, *turns)]
            found.append(Extreme(self(end, "left"), end, "left"))
        return tuple(found)

    def _first_peak(self, sign: int) -> Extreme:
        enough = max(sign * point.value for point in self.key_points) - _TIE * self._size
        return next(point for point in self.key_points if sign * point.value >= enough)

    def maximum(self) -> Extreme:
        """The algebraically greatest value; of equal peaks, the one nearest the start."""
        return self._first_peak(1)

    def minimum(self) -> Extreme:
        return self._first_peak(-1)

    def zeros(self) -> list[float]:
        """Where a piece crosses the axis."""
        noise = _TIE * self._size
        return [
            x for a, b in pairwise(self.breaks) for x in roots(self, a, b - (b - a) * 1e-9, noise)
        ]

    def points(self, samples: int = 64) -> list[tuple[float, float]]:
        """A polyline for plotting. A jump is two points with the same x."""
        line = []
        for start, end in pairwise(self.breaks):
            count = max(2, round(samples * (end - start) / (self.breaks[-1] - self.breaks[0])))
            line += [(x := start + (end - start) * i / count, self(x)) for i in range(count)]
            line.append((end, self(end, "left")))
        return line
