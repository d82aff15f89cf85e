"""The worst moment and shear anywhere in a beam under moving loads.

>>> from quizgen.mechanics.beam import Support
>>> beam = Beam(10, (Support(0), Support(10)))
>>> peak = absolute_moment(beam, 1, Train((25, 25), (2.5,)))
>>> round(peak.value, 4), round(peak.x, 6)
(95.7031, 4.375)
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from quizgen.mechanics.beam import Beam
from quizgen.mechanics.loads import Load, PointLoad
from quizgen.mechanics.moving import MovingLoad, Train, worst
from quizgen.mechanics.piecewise import Piecewise, Side

_SIDES: tuple[Side, ...] = ("left", "right")
_GOLDEN = (sqrt(5) - 1) / 2
_SCAN = 12


class Peak(NamedTuple):
    """An effect, its section, and the loads that cause it."""

    value: float
    x: float
    loads: tuple[Load, ...]


def _first_worst(peaks: Sequence[Peak], sign: int) -> Peak:
    noise = 1e-9 * max(abs(peak.value) for peak in peaks)
    enough = max(sign * peak.value for peak in peaks) - noise
    return min((peak for peak in peaks if sign * peak.value >= enough), key=lambda peak: peak.x)


def _moment_at(beam: Beam, x: float, sign: int, moving: Sequence[MovingLoad], side: Side) -> Peak:
    placed = worst(beam.moment_line(x, side), sign, *moving)
    return Peak(placed.value, x, placed.loads)


def absolute_shear(beam: Beam, sign: int, *moving: MovingLoad) -> Peak:
    """Under downward loads the shear only falls between supports, so it peaks beside one."""
    peaks = []
    for support in beam.supports:
        for side in _SIDES:
            placed = worst(beam.shear_line(support.at, side), sign, *moving)
            peaks.append(Peak(placed.value, support.at, placed.loads))
    return _first_worst(peaks, sign)


def absolute_moment(beam: Beam, sign: int, *moving: MovingLoad) -> Peak:
    """Of equal peaks, the one nearest the left end. The loads act downward."""
    peaks = [_moment_at(beam, x, sign, moving, side) for x in beam.nodes for side in _SIDES]
    if beam.panel_points:
        peaks += [_moment_at(beam, x, sign, moving, "right") for x in beam.panel_points]
    elif sign > 0 and len(moving) == 1 and isinstance(moving[0], Train):
        peaks += _under_wheels(beam, moving[0])
    elif sign > 0:
        peaks += _searched(beam, moving)
    return _first_worst(peaks, sign)


def _under_wheels(beam: Beam, train: Train) -> Iterator[Peak]:
    """The moment under a wheel is a piecewise polynomial in its position, so its peak is exact."""
    for wheels in train.arrangements():
        for anchor in wheels:
            around = [PointLoad(wheel.force, wheel.at - anchor.at) for wheel in wheels]

            def placed(x: float, around: list[PointLoad] = around) -> tuple[Load, ...]:
                loads = (PointLoad(wheel.force, x + wheel.at) for wheel in around if wheel.force)
                return tuple(load for load in loads if 0 <= load.at <= beam.length)

            stops = [node - wheel.at for node in beam.nodes for wheel in around]
            value, x, _ = Piecewise.from_function(
                lambda x: beam.under(placed(x), settled=False).section(x)[1],
                [x for x in stops if 0 <= x <= beam.length],
                4 if beam.redundancy else 2,
            ).maximum()
            yield Peak(value, x, placed(x))


def _searched(beam: Beam, moving: Sequence[MovingLoad]) -> Iterator[Peak]:
    """Bracket each hump of the envelope, then close in on its top by golden section."""

    def at(x: float) -> Peak:
        return _moment_at(beam, x, 1, moving, "right")

    for start, end in pairwise(beam.nodes):
        scan = [at(start + (end - start) * i / _SCAN) for i in range(_SCAN + 1)]
        for low, top, high in zip(scan, scan[1:], scan[2:], strict=False):
            if top.value > 0 and top.value >= max(low.value, high.value):
                while high.x - low.x > 1e-5 * beam.length:
                    far = high if high.x - top.x > top.x - low.x else low
                    trial = at(far.x + _GOLDEN * (top.x - far.x))
                    if trial.value > top.value:
                        top, trial = trial, top
                    low, high = (trial, high) if trial.x < top.x else (low, trial)
                yield top


def envelope(
    beam: Beam, of_shear: bool, *moving: MovingLoad, through: Sequence[float] = ()
) -> tuple[Piecewise, Piecewise]:
    """The greatest and least values at sample sections, joined by straight lines for plotting."""
    upper, lower = [], []
    for start, end in pairwise(beam.nodes):
        count = max(4, 2 * round(10 * (end - start) / beam.length))
        xs = {start + (end - start) * i / count for i in range(count)}
        for x in [*sorted(xs | {x for x in through if start < x < end}), end]:
            side: Side = "left" if x == end else "right"
            line = beam.shear_line(x, side) if of_shear else beam.moment_line(x, side)
            upper.append((x, worst(line, 1, *moving).value))
            lower.append((x, worst(line, -1, *moving).value))
    return Piecewise.from_points(upper), Piecewise.from_points(lower)
