"""Piecewise polynomials with jumps: influence lines and shear, moment and deflection diagrams.

>>> shear = Piecewise.from_points([(0, 0), (5, -0.25), (5, 0.75), (20, 0)])
>>> shear.left(5), shear.right(5)
(-0.25, 0.75)
>>> shear.maximum()
Extreme(value=0.75, x=5, side='right')
>>> shear.negative_area()
-0.625
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import cos, pi
from typing import Literal, NamedTuple

from quizgen.errors import QuizgenError
from quizgen.mechanics import piecewise_polynomials as polynomials
from quizgen.mechanics.piecewise_polynomials import Polynomial

Side = Literal["left", "right"]

# Positions or values that differ by less than this share of the largest are the same.
NOISE = 1e-10


class Extreme(NamedTuple):
    """A peak. At a jump, ``side`` says which of the two values it is."""

    value: float
    x: float
    side: Side


def distinct(positions: Iterable[float]) -> tuple[float, ...]:
    """The positions in order, without those that repeat another to within rounding."""
    ordered = sorted(positions)
    gap = NOISE * (ordered[-1] - ordered[0])
    kept = ordered[:1]
    for x in ordered:
        if x - kept[-1] > gap:
            kept.append(x)
    return tuple(kept)


@dataclass(frozen=True)
class Piecewise:
    """``pieces[i]`` is a polynomial in ``x - breaks[i]``, valid up to ``breaks[i + 1]``.

    The function is zero outside its breaks, as an influence line is for a load off the span.
    """

    breaks: tuple[float, ...]
    pieces: tuple[Polynomial, ...]

    def __post_init__(self) -> None:
        if not self.pieces or len(self.breaks) != len(self.pieces) + 1:
            raise QuizgenError("A diagram needs some length, and one piece between two breaks.")

    @classmethod
    def from_points(cls, points: Iterable[tuple[float, float]]) -> "Piecewise":
        """Straight lines through points given from left to right. A repeated x is a jump."""
        listed = list(points)
        gap = NOISE * (listed[-1][0] - listed[0][0])
        breaks, pieces = [listed[0][0]], []
        for (x0, y0), (x1, y1) in pairwise(listed):
            if x1 - x0 > gap:
                breaks.append(x1)
                pieces.append((y0, (y1 - y0) / (x1 - x0)))
        return cls(tuple(breaks), tuple(pieces))

    @classmethod
    def from_function(
        cls, function: Callable[[float], float], breaks: Iterable[float], degree: int
    ) -> "Piecewise":
        """Recover a function that is a polynomial of at most ``degree`` between the breaks.

        The breaks include both ends, in any order. The function is never called at one of them.
        """
        stops = distinct(breaks)
        shares = [(1 - cos(pi * (i + 0.5) / (degree + 1))) / 2 for i in range(degree + 1)]
        pieces = []
        for start, end in pairwise(stops):
            ts = [share * (end - start) for share in shares]
            pieces.append(polynomials.interpolate(ts, [float(function(start + t)) for t in ts]))
        return cls(stops, tuple(pieces))

    @property
    def start(self) -> float:
        return self.breaks[0]

    @property
    def end(self) -> float:
        return self.breaks[-1]

    @cached_property
    def _gap(self) -> float:
        return NOISE * (self.end - self.start)

    def _value(self, x: float, index: int) -> float:
        if 0 <= index < len(self.pieces):
            return polynomials.evaluate(self.pieces[index], x - self.breaks[index])
        return 0.0

    def left(self, x: float) -> float:
        """The value just left of ``x``; zero at the start."""
        return self._value(x, bisect_right(self.breaks, x - self._gap) - 1)

    def right(self, x: float) -> float:
        """The value just right of ``x``; zero at the end."""
        return self._value(x, bisect_right(self.breaks, x + self._gap) - 1)

    def __call__(self, x: float, side: Side = "right") -> float:
        """The value at ``x``: at a jump the one on ``side``, and at either end the inner one."""
        if abs(x - self.end) <= self._gap:
            return self.left(x)
        if side == "right" or abs(x - self.start) <= self._gap:
            return self.right(x)
        return self.left(x)

    def _pieces_between(self, breaks: Sequence[float]) -> tuple[Polynomial, ...]:
        """The same function over other breaks, which include all of its own in their range."""
        pieces = []
        for start, end in pairwise(breaks):
            index = bisect_right(self.breaks, (start + end) / 2) - 1
            inside = 0 <= index < len(self.pieces)
            pieces.append(
                polynomials.recentre(self.pieces[index], start - self.breaks[index])
                if inside
                else ()
            )
        return tuple(pieces)

    @classmethod
    def sum(cls, terms: Sequence["Piecewise"]) -> "Piecewise":
        """The sum of one or more functions, over the whole range that they cover."""
        breaks = distinct(x for term in terms for x in term.breaks)
        pieces = terms[0]._pieces_between(breaks)
        for term in terms[1:]:
            pieces = tuple(map(polynomials.add, pieces, term._pieces_between(breaks)))
        return cls(breaks, pieces)

    def __add__(self, other: "Piecewise") -> "Piecewise":
        return Piecewise.sum((self, other))

    def __sub__(self, other: "Piecewise") -> "Piecewise":
        return self + -other

    def __mul__(self, factor: float) -> "Piecewise":
        return Piecewise(self.breaks, tuple([tuple([factor * c for c in p]) for p in self.pieces]))

    __rmul__ = __mul__

    def __truediv__(self, divisor: float) -> "Piecewise":
        return self * (1 / divisor)

    def __neg__(self) -> "Piecewise":
        return self * -1.0

    def shifted(self, distance: float) -> "Piecewise":
        """The same shape moved to the right."""
        return Piecewise(tuple([x + distance for x in self.breaks]), self.pieces)

    def between(self, start: float, end: float) -> "Piecewise":
        """The function cut, or padded with zero, to a new range."""
        breaks = distinct([start, end, *(x for x in self.breaks if start < x < end)])
        return Piecewise(breaks, self._pieces_between(breaks))

    def derivative(self) -> "Piecewise":
        """The slope, leaving out the jumps."""
        return Piecewise(self.breaks, tuple(map(polynomials.differentiate, self.pieces)))

    def integral(self, initial: float = 0.0) -> "Piecewise":
        """``initial`` plus the area from the start up to x."""
        pieces = []
        for (start, end), piece in zip(pairwise(self.breaks), self.pieces, strict=True):
            pieces.append(polynomials.integrate(piece, initial))
            initial = polynomials.evaluate(pieces[-1], end - start)
        return Piecewise(self.breaks, tuple(pieces))

    @cached_property
    def _running_area(self) -> "Piecewise":
        return self.integral()

    def area(self, start: float | None = None, end: float | None = None) -> float:
        """The signed area, over the whole range or the part of it between two positions."""
        low = self.start if start is None else max(start, self.start)
        high = self.end if end is None else min(end, self.end)
        return self._running_area(high) - self._running_area(low) if high > low else 0.0

    @cached_property
    def key_points(self) -> tuple[Extreme, ...]:
        """Both ends of every piece and every turning point, from left to right."""
        found = []
        for (start, end), piece in zip(pairwise(self.breaks), self.pieces, strict=True):
            found.append(Extreme(polynomials.evaluate(piece, 0.0), start, "right"))
            if len(piece) > 2:
                for t in polynomials.crossings(polynomials.differentiate(piece), end - start):
                    found.append(Extreme(polynomials.evaluate(piece, t), start + t, "right"))
            found.append(Extreme(polynomials.evaluate(piece, end - start), end, "left"))
        return tuple(found)

    @cached_property
    def _noise(self) -> float:
        return NOISE * max(abs(point.value) for point in self.key_points)

    def _first_peak(self, size: Callable[[float], float]) -> Extreme:
        enough = max(size(point.value) for point in self.key_points) - self._noise
        return next(point for point in self.key_points if size(point.value) >= enough)

    def maximum(self) -> Extreme:
        """The algebraically greatest value; of equal peaks, the one nearest the start."""
        return self._first_peak(lambda value: value)

    def minimum(self) -> Extreme:
        """The algebraically least value; of equal peaks, the one nearest the start."""
        return self._first_peak(lambda value: -value)

    def largest(self) -> Extreme:
        """The value of greatest size, with its sign; of equal peaks, the one nearest the start."""
        return self._first_peak(abs)

    @cached_property
    def _signed_stretches(self) -> tuple[tuple[float, float, int], ...]:
        """The longest stretches that keep one sign, leaving out those that are zero."""
        stretches: list[tuple[float, float, int]] = []
        for (start, end), piece in zip(pairwise(self.breaks), self.pieces, strict=True):
            roots = [start + t for t in polynomials.crossings(piece, end - start)]
            for low, high in pairwise([start, *roots, end]):
                # The mean, because the curve may touch zero at any single point.
                area = polynomials.integrate(polynomials.recentre(piece, low - start))
                mean = polynomials.evaluate(area[1:], high - low)
                if high - low <= self._gap or abs(mean) <= self._noise:
                    continue
                sign = 1 if mean > 0 else -1
                if stretches and stretches[-1][2] == sign and low - stretches[-1][1] <= self._gap:
                    low = stretches.pop()[0]
                stretches.append((low, high, sign))
        return tuple(stretches)

    def stretches(self, sign: int) -> list[tuple[float, float]]:
        """Where the function is positive (``sign`` 1) or negative (-1), as (start, end) pairs."""
        return [(start, end) for start, end, own in self._signed_stretches if own == sign]

    def zeros(self) -> list[float]:
        """Where the sign changes, by a crossing or a jump. Touching zero does not count."""
        return [a[1] for a, b in pairwise(self._signed_stretches) if a[2] != b[2]]

    def positive_area(self) -> float:
        return sum((self.area(*stretch) for stretch in self.stretches(1)), 0.0)

    def negative_area(self) -> float:
        """The area below the axis, with its minus sign."""
        return sum((self.area(*stretch) for stretch in self.stretches(-1)), 0.0)

    def points(self, samples: int = 48) -> list[tuple[float, float]]:
        """A polyline for plotting, through every peak. A jump is two points with the same x.

        Straight pieces give only their ends. Curved ones share about ``samples`` points.
        """
        line: list[tuple[float, float]] = []
        for (start, end), piece in zip(pairwise(self.breaks), self.pieces, strict=True):
            length = end - start
            xs = [start, end]
            if any(abs(c) * length**n > self._noise for n, c in enumerate(piece[2:], 2)):
                count = max(2, round(samples * length / (self.end - self.start)))
                xs += [start + length * i / count for i in range(1, count)]
                xs += [point.x for point in self.key_points if start < point.x < end]
            for x in distinct(xs):
                y = polynomials.evaluate(piece, x - start)
                if not line or x != line[-1][0] or abs(y - line[-1][1]) > self._noise:
                    line.append((x, y if abs(y) > self._noise else 0.0))
        return line
