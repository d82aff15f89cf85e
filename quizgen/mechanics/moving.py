"""The exact worst position of moving loads on any influence line.

``sign`` is 1 for the algebraically greatest effect and -1 for the least. Loads roll on and off
the line, so an effect that can never have the sign asked for comes out as zero.

>>> moment = Piecewise.from_points([(0, 0), (6, 3.75), (16, 0)])
>>> worst(moment, 1, Train((200, 80), (2,), reversible=True)).value
990.0
>>> worst(moment, 1, AnyExtent(12), DeadLoad(5)).value
510.0
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from quizgen.errors import QuizgenError
from quizgen.mechanics.curve import Curve
from quizgen.mechanics.loads import Load, PointLoad, UniformLoad
from quizgen.mechanics.piecewise import NOISE, Piecewise, Side


@dataclass(frozen=True)
class Placement:
    """An effect and the loads that cause it. Whatever is off the line is left out.

    A point load on a jump stands just to ``side`` of it.
    """

    value: float
    loads: tuple[Load, ...] = ()
    side: Side = "right"


def effect(line: Piecewise, loads: Iterable[Load], side: Side = "right") -> float:
    """The effect of standing loads. A point load on a jump stands just to ``side`` of it."""
    total = 0.0
    for load in loads:
        if isinstance(load, PointLoad):
            total += load.force * line(load.at, side)
        else:
            total += load.intensity * line.area(load.start, load.end)
    return total


@dataclass(frozen=True)
class Train:
    """Point loads from left to right, with the gaps between them. One load needs no gaps."""

    forces: tuple[float, ...]
    gaps: tuple[float, ...] = ()
    reversible: bool = False

    def __post_init__(self) -> None:
        if len(self.gaps) != len(self.forces) - 1:
            raise QuizgenError("A train needs one gap fewer than it has loads.")
        if any(gap < 0 for gap in self.gaps):
            raise QuizgenError("The gaps of a train cannot be negative.")

    def arrangements(self) -> Iterator[tuple[PointLoad, ...]]:
        """The wheels at their distances from the leftmost, each way round that the train runs."""
        for step in (1, -1) if self.reversible and self.gaps else (1,):
            offsets = accumulate(self.gaps[::step], initial=0.0)
            yield tuple(map(PointLoad, self.forces[::step], offsets))

    def worst(self, line: Piecewise, sign: int) -> Placement:
        """Of equal positions, the leftmost with the train as it was given."""
        return _best(self._candidates(line, sign), sign)

    def _candidates(self, line: Piecewise, sign: int) -> Iterator[Placement]:
        gap = NOISE * (line.end - line.start)
        for wheels in self.arrangements():
            history = Piecewise.sum([line.shifted(-wheel.at) * wheel.force for wheel in wheels])
            value, x, side = history.maximum() if sign > 0 else history.minimum()
            nudge = gap if side == "right" else -gap
            placed = [PointLoad(w.force, x + w.at) for w in wheels if w.force]
            on_line = [w for w in placed if line.start < w.at + nudge < line.end]
            yield Placement(value, tuple(on_line), side)
            # A wheel on a free end still counts at the instant when another reaches a jump.
            for end in (line.start, line.end):
                for anchor in wheels if line(end) else ():
                    placed = [PointLoad(w.force, end + w.at - anchor.at) for w in wheels if w.force]
                    on_line = [w for w in placed if line.start - gap <= w.at <= line.end + gap]
                    yield Placement(effect(line, on_line, "left"), tuple(on_line), "left")
                    yield Placement(effect(line, on_line, "right"), tuple(on_line), "right")


@dataclass(frozen=True)
class FixedLength:
    """A rolling uniform load of a given length, which may be longer than the line."""

    intensity: float
    length: float

    def __post_init__(self) -> None:
        if self.length <= 0:
            raise QuizgenError("A rolling uniform load needs a positive length.")

    def worst(self, line: Piecewise, sign: int) -> Placement:
        # As the load advances it gains the ordinate at its head and loses that at its tail.
        history = (line.shifted(-self.length) - line).integral() * self.intensity
        value, tail, _ = history.maximum() if sign > 0 else history.minimum()
        start, end = max(tail, line.start), min(tail + self.length, line.end)
        if end - start <= NOISE * (line.end - line.start):
            return Placement(0.0)
        return Placement(value, (UniformLoad(self.intensity, start, end),))


@dataclass(frozen=True)
class AnyExtent:
    """A live uniform load that may cover any parts of the line, or none."""

    intensity: float

    def worst(self, line: Piecewise, sign: int) -> Placement:
        stretches = line.stretches(sign if self.intensity > 0 else -sign) if self.intensity else []
        loads = tuple(UniformLoad(self.intensity, *stretch) for stretch in stretches)
        return Placement(effect(line, loads), loads)


@dataclass(frozen=True)
class DeadLoad:
    """A uniform load that always covers the whole line."""

    intensity: float

    def worst(self, line: Piecewise, sign: int) -> Placement:
        loads = (UniformLoad(self.intensity, line.start, line.end),) if self.intensity else ()
        return Placement(effect(line, loads), loads)


MovingLoad = Train | FixedLength | AnyExtent | DeadLoad


def worst(line: Piecewise, sign: int, *moving: MovingLoad) -> Placement:
    """The worst effect of loads that move independently of each other."""
    parts = [load.worst(line, sign) for load in moving]
    return Placement(
        sum((part.value for part in parts), 0.0),
        tuple(load for part in parts for load in part.loads),
        "left" if any(part.side == "left" for part in parts) else "right",
    )


def _best(candidates: Iterable[Placement], sign: int) -> Placement:
    """The first of the worst, or no load at all if each would have the other sign."""
    listed = [Placement(0.0), *candidates]
    noise = NOISE * max(abs(placement.value) for placement in listed)
    enough = max(sign * placement.value for placement in listed) - noise
    return next(placement for placement in listed if sign * placement.value >= enough)


class RollingPeak(NamedTuple):
    """A peak moment, its section, and where the rolling load stands to cause it."""

    value: float
    x: float
    load_at: float


def rolling_peak(
    under_load: Piecewise | Curve, at_hinges: Mapping[float, Piecewise | Curve], sign: int
) -> RollingPeak:
    """The worst moment from one rolling load, where every influence line is straight except at
    the hinges and at its own section. Of equal peaks it gives the one nearest the start."""
    peaks = []
    for at, line in [(None, under_load), *at_hinges.items()]:
        value, x, _ = line.maximum() if sign > 0 else line.minimum()
        peaks.append(RollingPeak(value, x, x if at is None else at))
    enough = max(sign * p.value for p in peaks) - 1e-9 * max(abs(p.value) for p in peaks)
    return min((peak for peak in peaks if sign * peak.value >= enough), key=lambda peak: peak.x)
