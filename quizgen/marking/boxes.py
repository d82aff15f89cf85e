"""A typed number beside its answer, and how near it must be to a value to count as that value."""

from collections.abc import Iterable, Iterator
from math import inf

from quizgen.key.answers import NumberAnswer
from quizgen.notation.numbers import to_places
from quizgen.working.following import NO_VALUE, Follower, Result
from quizgen.working.network import Habit, Network
from quizgen.working.ranges import Lazily
from quizgen.working.rounding import half_unit, is_exact
from quizgen.working.rules import Rules

_FARTHEST_SHARE, _FARTHEST_RANGES = 0.04, 2.5
_TWO_PLACES = 0.006
"""An ordinate written to two decimal places is within this of its value."""


class Box:
    """``usual`` is the accepted distance from the answer. The rest is as its step says."""

    def __init__(self, answer: NumberAnswer, value: float, network: Network) -> None:
        self.answer, self.value, self.name = answer, value, answer.name
        self.low, self.high = answer.accepted
        self.usual, self.figures = (self.high - self.low) / 2, answer.range_rule.figures
        step = network.steps.get(answer.name)
        self.decimals, self.ordinate = (step.decimals, step.ordinate) if step else (None, False)

    def is_right(self, value: float) -> bool:
        return self.low <= value <= self.high

    def is_moved(self, value: float) -> bool:
        """By enough that rounding from there could end outside the usual range."""
        return abs(value - self.answer.value) > self.usual / 4

    def last_place(self, value: float) -> float:
        """Half a unit in the last place that the paper asks for."""
        half = half_unit(value, self.figures)
        return half if self.decimals is None else min(half, 0.5 * 10.0**-self.decimals)

    @property
    def is_short(self) -> bool:
        """Whether it was typed with no more figures than that."""
        return is_exact(self.value, self.last_place(self.value))

    def written(self, astray: bool, scale: float = 1.0) -> Result:
        """As later work may use it. The student may have gone on with more figures."""
        value = self.value / scale
        two_places = self.ordinate and value == round(value, 2)
        return Result(value, astray, max(self.last_place(value), 0.005 * two_places))

    def reach(self, result: Result, follower: Follower, rules: Rules) -> float:
        """How far from a result a right calculation of it may end."""
        size, tolerance = abs(result.value), self.answer.range_rule
        if tolerance.percent is not None or tolerance.absolute is not None:
            return max(size * (tolerance.percent or 0) / 100, tolerance.absolute or 0) + 1e-12
        if self.decimals is not None:
            return self.usual * max(1.0, size / (abs(self.answer.value) or 1.0))
        rounding = follower.truth.rounding(result, self.figures) + self.last_place(size)
        return max(rules.least_share * size, rounding, 1e-9)

    def farthest(self, value: float, unusual: bool = False) -> float:
        """Rounding beyond this comes of a route that nobody would take. Since many ``unusual``
        routes are tried, they get less room, or one would fit by chance."""
        usual = self.usual * max(1.0, abs(value) / (abs(self.answer.value) or inf))
        if unusual:
            return max(0.012 * abs(value), usual)
        return max(_FARTHEST_SHARE * abs(value), _FARTHEST_RANGES * usual)

    def near(self, value: float, results: Iterable[Result]) -> Iterator[Result]:
        """A quick sieve: none of the others ``matches``, and they are nearly all."""
        least = max(_FARTHEST_RANGES * self.usual, _TWO_PLACES)
        share = max(_FARTHEST_SHARE, least / (abs(self.answer.value) or inf))
        return (r for r in results if abs(value - r.value) <= least + share * abs(r.value))

    def matches(
        self, value: float, result: Result, follower: Follower, rules: Rules, unusual: bool = False
    ) -> bool:
        """Whether ``value`` is this result, to within rounding."""
        gap, size = abs(value - result.value), abs(result.value)
        if (
            self.ordinate
            and value
            and size < 1
            and gap < _TWO_PLACES
            and value == to_places(result.value, 2)
        ):
            return True
        if gap > self.farthest(size, unusual):
            return False
        if self.decimals is None and not self.answer.tolerance and gap <= rules.least_share * size:
            return True  # without the slow work
        return gap <= self.reach(result, follower, rules)

    def known_slips(
        self, follower: Follower, boxes: frozenset[str], near: float | None = None
    ) -> Iterator[tuple[Habit, Result]]:
        """What each known slip gives, made in this step or in an unasked one behind it.

        A slip that changes nothing in this variant, as when its load is absent, cannot have
        happened. One that leaves the answer in its range explains nothing.
        """
        network = follower.network
        if self.name not in network.steps:
            return
        known = follower.known
        for habit, formulas in network.habits_behind(self.name, boxes):
            values = Lazily(known, formulas)
            try:
                slipped = (formula := formulas[self.name])(values)
                farthest = max(self.farthest(slipped), _TWO_PLACES)
                if near is not None and abs(slipped - near) > farthest:
                    continue
                change = abs(slipped - network.shown[self.name](Lazily(known, network.shown)))
                if change > self.usual / 4 and not self.is_right(slipped):
                    yield habit, follower.traced(formula, values)
            except NO_VALUE:
                continue
