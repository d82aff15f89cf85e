"""A weightless, inextensible cable under any vertical loads.

x runs from the left support A, and depths are measured downward from the level of A.

>>> cable = Cable(30, (UniformLoad(10, 0, 30),), LowestPoint(3))
>>> round(cable.pull, 6), round(cable.reaction("A"), 6), round(cable.length, 3)
(375.0, 150.0, 30.782)
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import asinh, hypot
from typing import Literal

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.loads import Load, PointLoad, UniformLoad
from quizgen.mechanics.piecewise import NOISE, Extreme, Piecewise, Side, distinct

End = Literal["A", "B"]

# The search for the lowest point doubles its correct figures each round, so this is ample.
_ROUNDS = 100


@dataclass(frozen=True)
class KnownDepth:
    """The cable passes ``depth`` below A at the position ``at``."""

    depth: float
    at: float


@dataclass(frozen=True)
class LowestPoint:
    """The cable's lowest point, wherever that falls, is ``depth`` below A."""

    depth: float


def load_edges(load: Load) -> tuple[float, ...]:
    return (load.at,) if isinstance(load, PointLoad) else (load.start, load.end)


def check_span(span: float, loads: Sequence[Load]) -> None:
    """Refuse a span with no length, or a load that lies off it."""
    if not span > 0:
        raise QuizgenError(f"The span must be positive, not {span:g}.")
    for x in (x for load in loads for x in load_edges(load)):
        if not -NOISE <= x / span <= 1 + NOISE:
            raise QuizgenError(f"A load at {x:g} is off the span, which runs from 0 to {span:g}.")


def free_moment(span: float, loads: Sequence[Load]) -> Piecewise:
    """The curve that is zero at both ends and whose second derivative is minus the loading."""
    breaks = distinct([0.0, span, *(x for load in loads for x in load_edges(load))])
    reaction = sum(load.force * (span - load.at) for load in loads) / span
    spread = [load for load in loads if isinstance(load, UniformLoad)]
    pieces = []
    for start, end in pairwise(breaks):
        middle = (start + end) / 2
        intensity = sum(load.intensity for load in spread if load.start < middle < load.end)
        # Taken at the middle, where no load stands, and carried back to the start.
        shear = reaction - sum(load.left_of(middle)[0] for load in loads)
        shear += intensity * (middle - start)
        pieces.append((shear, -intensity) if intensity else (shear,))
    return Piecewise(breaks, tuple(pieces)).integral()


@dataclass(frozen=True)
class Cable:
    """``drop`` is the depth of support B below A. One known depth fixes the shape."""

    span: float
    loads: tuple[Load, ...]
    fixed_by: KnownDepth | LowestPoint
    drop: float = 0.0

    def __post_init__(self) -> None:
        check_span(self.span, self.loads)
        known = self.fixed_by
        if isinstance(known, LowestPoint):
            if not known.depth > max(0.0, self.drop):
                raise QuizgenError("The lowest point of a cable must be below both supports.")
        elif not 0 < known.at < self.span:
            raise QuizgenError("The known dip of a cable must lie between its supports.")
        elif abs(known.depth - self._chord(known.at)) <= NOISE * self.span:
            raise QuizgenError("A loaded cable cannot lie on the line between its supports.")

    @cached_property
    def _chord(self) -> Piecewise:
        return Piecewise.from_points([(0.0, 0.0), (self.span, self.drop)])

    @cached_property
    def _moment(self) -> Piecewise:
        return free_moment(self.span, self.loads)

    def _pull_through(self, x: float, depth: float) -> float:
        moment = self._moment(x)
        if abs(moment) <= NOISE * self.span * sum(abs(load.force) for load in self.loads):
            raise MechanismError("The loads do not pull the cable taut, so it has no fixed shape.")
        pull = moment / (depth - self._chord(x))
        if pull < 0:
            raise MechanismError("The cable would have to push to take this shape.")
        return pull

    @cached_property
    def pull(self) -> float:
        """The horizontal component of the tension, the same all along the cable."""
        known = self.fixed_by
        if isinstance(known, KnownDepth):
            return self._pull_through(known.at, known.depth)
        # Hang the cable through a trial point, then move the trial to where it hangs lowest.
        pull = self._pull_through(self._moment.maximum().x, known.depth)
        for _ in range(_ROUNDS if self.drop else 0):
            lowest = (self._chord + self._moment / pull).maximum()
            previous, pull = pull, self._pull_through(lowest.x, known.depth)
            if pull - previous <= 1e-13 * pull:
                break
        return pull

    @cached_property
    def shape(self) -> Piecewise:
        """The depth below A along the span."""
        return self._chord + self._moment / self.pull

    @cached_property
    def _slope(self) -> Piecewise:
        return self.shape.derivative()

    def _on_span(self, x: float) -> float:
        if not -NOISE <= x / self.span <= 1 + NOISE:
            raise QuizgenError(f"{x:g} is off the cable, which runs from 0 to {self.span:g}.")
        return x

    def depth(self, x: float) -> float:
        return self.shape(self._on_span(x))

    def slope(self, x: float, side: Side = "right") -> float:
        """Positive where the cable falls to the right. ``side`` matters only under a load."""
        return self._slope(self._on_span(x), side)

    def tension(self, x: float, side: Side = "right") -> float:
        return self.pull * hypot(1.0, self.slope(x, side))

    def end_lift(self, end: End) -> float:
        """The vertical component of the tension at a support, positive if it lifts the cable."""
        return self.pull * (self.slope(0.0) if end == "A" else -self.slope(self.span))

    def reaction(self, end: End) -> float:
        """The upward reaction, which includes any load standing on the support itself."""
        x = 0.0 if end == "A" else self.span
        points = (load for load in self.loads if isinstance(load, PointLoad))
        on_support = sum(load.force for load in points if abs(load.at - x) <= NOISE * self.span)
        return self.end_lift(end) + on_support

    @property
    def lowest_point(self) -> Extreme:
        """Its depth and position; the left end, if a whole segment is lowest."""
        return self.shape.maximum()

    @property
    def greatest_tension(self) -> float:
        return self.pull * hypot(1.0, self._slope.largest().value)

    @property
    def length(self) -> float:
        """The exact length along the cable."""
        slope = self._slope
        return sum(
            (end - start) * _mean_secant(slope.right(start), slope.left(end))
            for start, end in pairwise(slope.breaks)
        )


def _mean_secant(first: float, last: float) -> float:
    """Length per unit of span, where the slope changes evenly from ``first`` to ``last``."""
    if abs(last - first) < 1e-5:  # the closed form would lose its figures to cancellation
        return hypot(1.0, (first + last) / 2)
    rise = last * hypot(1.0, last) + asinh(last) - first * hypot(1.0, first) - asinh(first)
    return rise / (2 * (last - first))
