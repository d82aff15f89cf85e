"""Finding the unasked value that slipped, from the first box that it reaches."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from quizgen.notation.formula import Formula
from quizgen.working.following import NO_VALUE, Follower, Result
from quizgen.working.ranges import Lazily
from quizgen.working.rounding import half_unit

_MOST_TRIES = 10


class _Way(NamedTuple):
    """A route to a box, the formulas for the unasked values on it, of which one may be got by
    another route, and the values that could have slipped on the way."""

    route: Formula
    formulas: Mapping[str, Formula]
    causes: frozenset[str]


def _ways(follower: Follower, name: str) -> list[_Way]:
    network, truth = follower.network, follower.truth
    behind, shown = network.behind(frozenset(follower.own)), network.shown
    found = [_Way(r, shown, behind[r]) for r in truth.routes(name) if name not in behind[r]]
    for hidden in sorted(found[0].causes & network.steps.keys()) if found else ():
        for other in truth.routes(hidden)[1:]:
            if behind[other].isdisjoint((name, hidden)):
                found.append(_Way(found[0].route, {**shown, hidden: other}, behind[other]))
    return found


class Inference:
    """What a box's unexplained value says of each unasked value and given behind it."""

    def __init__(
        self, follower: Follower, name: str, typed: float, figures: int, within: float
    ) -> None:
        """Make this before the box joins the student's own values."""
        self._follower, self._name, self._typed = follower, name, typed
        self._figures, self._within = figures, within
        self._before = Follower(follower.truth)
        self._before.own = dict(follower.own)
        self._known_before = follower.known
        self._ways: list[_Way] | None = None
        self._found: dict[str, list[tuple[float, _Way, Lazily, float]]] = {}

    def results(
        self, name: str, typed: float, usual: float
    ) -> Iterator[tuple[str, Result, Result]]:
        """For another box: each value that may have slipped, to what, and what the box then is,
        where that is anywhere near what was typed."""
        follower, known = self._follower, self._follower.known
        for route, formulas, causes in _ways(follower, name):
            for cause in sorted(causes):
                for found in self._slipped(cause):
                    try:
                        values = Lazily(known, formulas)
                        values[cause] = found[0]
                        if abs(route(values) - typed) <= max(0.05 * abs(typed), 4 * usual):
                            slipped = self._with_slack(cause, *found)
                            yield cause, slipped, follower.traced(route, values, {cause: slipped})
                    except NO_VALUE:
                        continue

    def _with_slack(
        self, cause: str, value: float, way: _Way, values: Lazily, slope: float
    ) -> Result:
        """The box was rounded, so it fixes the cause only so nearly."""
        result = self._before.traced(way.route, values, {cause: Result(value)})
        moved = self._before.truth.rounding(result, self._figures)
        return Result(value, True, (moved + half_unit(self._typed, self._figures)) / abs(slope))

    def _slipped(self, cause: str) -> list[tuple[float, _Way, Lazily, float]]:
        if self._ways is None:
            self._ways = _ways(self._before, self._name)
        if cause not in self._found:
            found = self._found[cause] = []
            for way in self._ways:
                try:
                    new = self._solve(way, cause) if cause in way.causes else None
                except NO_VALUE:
                    continue
                if new and all(abs(new[0] / old[0] - 1) > 1e-3 for old in found):
                    found.append(new)
        return self._found[cause]

    def _solve(self, way: _Way, cause: str) -> tuple[float, _Way, Lazily, float] | None:
        """By the secant method, which ends at once where the box is linear in the cause."""
        known = self._known_before
        start = Lazily(known, way.formulas)
        if not (right := start[cause]):
            return None
        last, miss, now = right, way.route(start) - self._typed, right * 1.02
        for _ in range(_MOST_TRIES):
            values = Lazily(known, start.formulas)
            values[cause] = now
            gap = way.route(values) - self._typed
            slope = (gap - miss) / (now - last)
            if abs(slope * right) < 1e-6 * abs(self._typed):
                break
            if abs(gap) <= 1e-4 * abs(self._typed):
                plausible = 1 / self._within <= abs(now / right) <= self._within
                return (now, way, values, slope) if plausible else None
            last, miss, now = now, gap, now - gap / slope
            if now == last:
                break
        return None
