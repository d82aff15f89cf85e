"""Judging a question's numbers one at a time, as the first rules do, and as an LMS must."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import log10

from quizgen.key.answers import NumberAnswer
from quizgen.key.methods import network_of, steps_of
from quizgen.key.model import KeyQuestion, KeyStep
from quizgen.marking.boxes import Box
from quizgen.marking.number_reading import Reading
from quizgen.marking.results import Verdict
from quizgen.notation.formula import FormulaError
from quizgen.notation.numbers import unit_text
from quizgen.working.arithmetic import Working
from quizgen.working.following import Follower, Result, Truth
from quizgen.working.rules import Rules
from quizgen.working.steps import Range, Slip, WorkedStep

CARRIED = "This follows rightly from your own earlier value."
SIGN_HINT = "The size is right, but the sign is not. Check the sign rule in the question."
POWER_HINT = "This is out by a power of ten. Check your units."
CLOSE_HINT = (
    "This is near, but outside what rounding explains. Keep more figures, and check each step."
)
WRONG = "This does not match, and it is not a slip that we recognise."


def in_range(answer: NumberAnswer, value: float) -> bool:
    return answer.min is not None and answer.max is not None and answer.min <= value <= answer.max


def with_unit(verdict: Verdict, answer: NumberAnswer, reading: Reading) -> Verdict:
    """The verdict on a value, once the unit that was typed with it is taken into account."""
    if not reading.wrong_unit:
        return Verdict(verdict.outcome, verdict.feedback, reading.value)
    wanted = f"in {unit_text(answer.unit)}" if answer.unit != "1" else "a pure number"
    note = f"The unit does not fit: the answer is {wanted}."
    if verdict.outcome in ("right", "carried"):
        return Verdict("unit", note, reading.value)
    return Verdict("wrong", f"{verdict.feedback} {note}", reading.value)


@dataclass
class NumberJudge:
    """Call ``judge`` on the answers in the key's order, which is that of the hand method."""

    question: KeyQuestion
    methods: Mapping[str, tuple[KeyStep, ...]]
    own: dict[str, float] = field(default_factory=dict)
    """The student's values that later steps may build on."""
    _astray: bool = False
    _typed: set[str] = field(default_factory=set)
    _paid_for: set[tuple[str, str]] = field(default_factory=set)

    @cached_property
    def _steps(self) -> tuple[WorkedStep, ...]:
        return steps_of(self.methods[self.question.method]) if self.question.method else ()

    @property
    def _rules(self) -> Rules:
        return self.question.marking_rules

    @cached_property
    def _params(self) -> dict[str, float]:
        return self.question.givens

    def judge(self, answer: NumberAnswer, reading: Reading) -> Verdict:
        value = reading.value
        assert value is not None
        verdict = Verdict("right") if in_range(answer, value) else self._diagnose(answer, value)
        self._typed.add(answer.name)
        if verdict.outcome == "right":
            self.own[answer.name] = value
        elif value and (
            verdict.outcome != "wrong" or _is_plausible(value, answer.value, self._rules)
        ):
            # A zero or an absurd value would make the later steps free.
            self.own[answer.name], self._astray = value, True
        return with_unit(verdict, answer, reading)

    def listed_slips(self, answer: NumberAnswer) -> Iterator[tuple[float, Range, str]]:
        """The value, range and hint of each slip that first shows in this answer."""
        if self._rules.any_route:
            yield from self._known_slips(answer)
        for _, slip, wrong in () if self._rules.any_route else self._slips(answer):
            value = wrong.values[answer.name]
            yield value, wrong.around(value, answer.name, answer.range_rule), slip.hint
        self.own[answer.name] = answer.value

    @cached_property
    def _all_right(self) -> tuple[Truth, dict[str, Box], dict[str, tuple[Result, ...]]]:
        """With each box, and its value as it is written."""
        name = self.question.method or ""
        truth = Truth(network_of(name, self.methods.get(name, ())), self._params)
        numbers = (answer for answer in self.question.asked if isinstance(answer, NumberAnswer))
        boxes = {answer.name: Box(answer, answer.value, truth.network) for answer in numbers}
        return truth, boxes, {name: (box.written(False),) for name, box in boxes.items()}

    def _known_slips(self, answer: NumberAnswer) -> Iterator[tuple[float, Range, str]]:
        truth, boxes, written = self._all_right
        box, follower = boxes[answer.name], Follower(truth)
        follower.own = {name: own for name, own in written.items() if name != answer.name}
        for habit, result in box.known_slips(follower, frozenset(follower.own)):
            if not habit.guessed:
                reach = min(box.reach(result, follower, self._rules), box.farthest(result.value))
                low, high = (float(f"{result.value + way * reach:.7g}") for way in (-1, 1))
                yield result.value, Range(low, high), habit.hint

    def _diagnose(self, answer: NumberAnswer, value: float) -> Verdict:
        true = answer.value
        index = next((i for i, rule in enumerate(self._steps) if rule.name == answer.name), None)
        working = (
            Working(self._params, self._steps, self._rules, dict(self.own))
            if index is not None
            else None
        )
        carried = self._carried_values(working, answer) if working else []
        if (
            working
            and value
            and any(self._matches(working, answer, other, value) for other in carried)
        ):
            return Verdict("carried", CARRIED)
        flipped = in_range(answer, -value) or bool(
            working
            and value
            and any(self._matches(working, answer, other, -value) for other in carried)
        )
        for step, slip, wrong in self._slips(answer):
            if self._matches(wrong, answer, wrong.values[answer.name], value):
                if value and (step, slip.hint) in self._paid_for:
                    return Verdict("carried", CARRIED)
                self._paid_for.add((step, slip.hint))
                return Verdict("sign" if flipped else "mistake", slip.hint)
        if flipped:
            return Verdict("sign", SIGN_HINT)
        if (
            value
            and true
            and (power := round(log10(abs(value)) - log10(abs(true))))
            and abs(power) <= 9
            and in_range(answer, value / 10.0**power)
        ):
            return Verdict("unit", POWER_HINT)
        if value and abs(value - true) <= self._rules.near_miss * _half_width(answer):
            return Verdict("close", CLOSE_HINT)
        return Verdict("wrong", WRONG)

    def _carried_values(self, working: Working, answer: NumberAnswer) -> list[float]:
        """What the step gives by each route that passes through one of the student's slips."""
        if not self._astray:
            return []
        return [
            value
            for value in working.by_any_route(answer.name)
            if not in_range(answer, value) or self._moved(answer, value)
        ]

    @staticmethod
    def _moved(answer: NumberAnswer, value: float) -> bool:
        """By enough that rounding from there could end outside the usual range."""
        return abs(value - answer.value) > 0.25 * _half_width(answer)

    def _slips(self, answer: NumberAnswer) -> Iterator[tuple[str, Slip, Working]]:
        """The listed slips in this step, and in steps behind it that the student did not show.

        One that leaves the answer in its range explains nothing, and would hide a near miss.
        """
        needed, kept = {answer.name}, []
        for rule in reversed(self._steps):
            if rule.name in needed and rule.name not in self.own:
                shown = rule.name in self._typed
                kept.append(
                    rule._replace(formulas=rule.formulas[:1], slips=() if shown else rule.slips)
                )
                needed.update(rule.formulas[0].names, *(slip.formula.names for slip in rule.slips))
        if any(rule.slips for rule in kept):
            for step, slip, wrong in Working(
                self._params | self.own, tuple(kept[::-1]), self._rules
            ).slipped():
                if answer.name in wrong.values and not in_range(answer, wrong.values[answer.name]):
                    yield step, slip, wrong

    @staticmethod
    def _matches(working: Working, answer: NumberAnswer, expected: float, value: float) -> bool:
        """Whether ``value`` is ``expected`` to within the rounding of this working."""
        gap, usual = abs(value - expected), _half_width(answer)
        # The full range is slow to work out, and most values are plainly in it or out of it.
        if gap > max(0.25 * abs(expected), 4 * usual):
            return False
        if gap <= min(working.rules.least_share * abs(expected), usual):
            return True
        try:
            return working.around(expected, answer.name, answer.range_rule).holds(value)
        except (FormulaError, ArithmeticError, ValueError, KeyError):  # no value by the shown route
            return gap <= usual


def _half_width(answer: NumberAnswer) -> float:
    return ((answer.max or 0) - (answer.min or 0)) / 2


def _is_plausible(value: float, true: float, rules: Rules) -> bool:
    return abs(true) / rules.carried_within <= abs(value) <= abs(true) * rules.carried_within
