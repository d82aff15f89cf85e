"""Explaining a question's wrong numbers by as few slips as possible, whatever route was taken."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, tee
from math import log10
from typing import NamedTuple

from quizgen.marking.boxes import Box
from quizgen.marking.numbers import CARRIED, CLOSE_HINT, POWER_HINT, SIGN_HINT, WRONG
from quizgen.marking.own_rounding import follows_from_right
from quizgen.marking.results import Verdict
from quizgen.notation.formula import Formula
from quizgen.working.following import NO_VALUE, Follower, Result, Truth
from quizgen.working.inferring import Inference
from quizgen.working.network import Habit
from quizgen.working.ranges import Lazily
from quizgen.working.rules import Rules
from quizgen.working.units import slipped_powers

_RIGHT = Verdict("right")
_DECIMAL_POINT = "This is out by a power of ten. Check the decimal point, and your units."
_WITHHELD = (
    "This follows from your other values, but too few of them are right for it to earn marks."
)


class Explanation(NamedTuple):
    """``own`` holds the values that later work may build on, if it ``may_carry``."""

    verdicts: Mapping[str, Verdict]
    own: Mapping[str, float]
    may_carry: bool = True


def explain(boxes: Sequence[Box], truth: Truth, rules: Rules) -> Explanation:
    names = [box.name for box in boxes]
    right = [box for box in boxes if box.is_right(box.value)]
    wrong: list[Box] = []
    for box in boxes:
        if not box.is_right(box.value):
            (right if follows_from_right(box, right, names, truth, rules) else wrong).append(box)
    story = _kindest(_Story(truth, rules, right, wrong))
    verdicts = dict.fromkeys(names, _RIGHT) | story.verdicts
    own = {name: results[0].value for name, results in story.follower.own.items()}
    if not story.is_invented:
        return Explanation(verdicts, own)
    # Among invented or copied numbers, a near miss is chance.
    for name, verdict in story.verdicts.items():
        if verdict.outcome in ("carried", "close", "sign", "unit"):
            verdicts[name] = Verdict("wrong", _WITHHELD if verdict.outcome == "carried" else WRONG)
    return Explanation(verdicts, own, may_carry=False)


def _kindest(story: "_Story") -> "_Story":
    """The student need not have worked in the key's order, so try another box as the slip."""
    if len(story.charged) == 2 and story.verdicts[story.charged[0].name].outcome == "wrong":
        story = min(story, story.led_by(story.charged[1]), key=lambda each: len(each.charged))
    # A slip that we can name costs less than the unexplained value that followed from it.
    for box in story.order if story.unexplained else ():
        if box not in story.charged and _is_sign_or_unit(box):
            other = story.led_by(box)
            if len(other.charged) <= len(story.charged) and other.unexplained < story.unexplained:
                return other
    return story


def _is_sign_or_unit(box: Box) -> bool:
    scales = (-1.0, *(10.0**power for power in slipped_powers(box.answer.unit)))
    return any(box.is_right(box.value / scale) for scale in scales)


class _Story:
    """The wrong boxes taken in one order. Each follows from those before, or is ``charged``."""

    def __init__(
        self,
        truth: Truth,
        rules: Rules,
        right: Sequence[Box],
        order: Sequence[Box],
        searching: bool = True,
    ):
        """Only a story that is ``searching`` looks for unasked values that may have slipped."""
        self.searching = searching
        self.truth, self.rules, self.right, self.order = truth, rules, right, order
        self.follower = Follower(truth)
        self.follower.own = {box.name: (box.written(False),) for box in right}
        self.charged: list[Box] = []
        self.unexplained = 0
        self._inferences: list[tuple[Box, Inference]] = []
        self._boxes = frozenset(box.name for box in (*right, *order))
        self._earned = len([box for box in right if box.answer.marks > 0])
        self._has_zero = False
        self._outcomes: set[str] = set()
        self.verdicts = {box.name: self._judge(box) for box in order}

    def led_by(self, first: Box) -> "_Story":
        order = [first, *(box for box in self.order if box is not first)]
        return _Story(self.truth, self.rules, self.right, order, searching=False)

    def _judge(self, box: Box) -> Verdict:
        own, astray = self.follower.own, list[Result]()
        linked = box.name in self.truth.network.steps
        # A zero that comes of a zero takes no work.
        may_follow = bool(linked and self.charged and (box.value or not self._has_zero))
        follows = may_follow and self._follows(box, astray)
        if not follows:
            habit = self._habit(box)
            verdict, scale = self._diagnose(box, astray, habit)
            # A slip that we can name needs no further cause, after another kind that we can name.
            named = verdict.outcome in ("mistake", "sign", "unit")
            search = may_follow and (
                not named or self.unexplained > 0 or verdict.outcome in self._outcomes
            )
            follows = search and self._follows_unusually(box)
        if follows:
            if box.value or not self.unexplained:
                own[box.name] = (box.written(True),)
            return Verdict("carried", CARRIED)
        if habit:
            self.follower.adopt(habit, self._boxes)
        self._outcomes.add(verdict.outcome)
        self.charged.append(box)
        unexplained = verdict.outcome in ("wrong", "close")
        self.unexplained += unexplained
        if not box.value:
            self._has_zero = True
        elif linked and self.searching and verdict.outcome != "mistake" and len(self.charged) == 1:
            within = self.rules.carried_within if abs(scale) == 1 else 1e7
            inference = Inference(self.follower, box.name, box.value, box.figures, within)
            self._inferences.append((box, inference))
        size, true = abs(box.value), abs(box.answer.value)
        plausible = true / self.rules.carried_within <= size <= true * self.rules.carried_within
        # An absurd value, or a zero from nowhere, would make the later steps free.
        if not unexplained or (box.value and (plausible or scale != 1)):
            meant = (box.written(True, scale),) if scale != 1 else ()
            own[box.name] = (box.written(True), *meant)
        return verdict

    @property
    def is_invented(self) -> bool:
        return self.unexplained - self._earned > self.rules.unexplained_lead

    def _follows(self, box: Box, astray: list[Result]) -> bool:
        """Whether the slips so far give this value. ``astray`` gathers what else they give."""
        first_only = self.is_invented
        results = self.follower.astray_results(box.name, self._boxes, sound_too=first_only)
        if first_only:
            results = (result for result in islice(results, 1) if result.astray)
        results, others = tee(results)
        if self._any_fits(box, box.value, results):
            return True
        astray += others
        return False

    def _follows_unusually(self, box: Box) -> bool:
        """By working backward, by working a box out afresh, or from an unasked value.

        After a second slip, such a search finds mostly coincidences."""
        if self.is_invented or len(self.charged) > 1:
            return False
        unusual = [self.follower.astray_results(box.name, self._boxes, backward=True)]
        if self.searching:
            unusual.append(self.follower.free().astray_results(box.name, frozenset()))
        for results in unusual:
            if self._any_fits(box, box.value, results, True):
                return True
        for source, inference in self._inferences:
            if self._is_scaled_alike(box, source):
                return True
            for cause, slipped, result in inference.results(box.name, box.value, box.usual):
                matches = self._matches(box, box.value, result, True)
                if matches and not self._is_belied(source, cause, slipped):
                    self.follower.inferred.setdefault(cause, []).append(slipped)
                    return True
        return False

    def _is_scaled_alike(self, box: Box, source: Box) -> bool:
        """Of two values in proportion to one load, each is the other times a rule of geometry."""
        if not (box.answer.value and source.answer.value):
            return False
        expected = box.answer.value * source.value / source.answer.value
        share = self.rules.least_share + source.last_place(source.value) / abs(source.value)
        near = abs(box.value - expected) <= share * abs(expected) + box.last_place(box.value)
        return (
            near and box.is_moved(expected) and self.truth.are_in_proportion(box.name, source.name)
        )

    def _any_fits(
        self, box: Box, value: float, results: Iterable[Result], unusual: bool = False
    ) -> bool:
        """Few results match, so only then is their route checked."""
        for result in box.near(value, results):
            if not (box.is_moved(result.value) and self._matches(box, value, result, unusual)):
                continue
            route, habits = result.formula, self.follower.habits.get(box.name, ())
            if route is None or route in habits or self.truth.is_right(route, box.name):
                return True
        return False

    def _matches(self, box: Box, value: float, result: Result, unusual: bool = False) -> bool:
        return box.matches(value, result, self.follower, self.rules, unusual)

    def _is_belied(self, source: Box, cause: str, slipped: Result) -> bool:
        """Whether a later right box shows that this value did not slip. For a given, any box
        that uses it does. For an unasked value, there must be no way round it."""
        steps = list(self.truth.network.steps)
        later = steps[steps.index(source.name) :]
        right = Follower(self.truth)
        right.own = {box.name: (box.written(False),) for box in self.right}
        values = Lazily({**right.known, cause: slipped.value}, self.truth.network.shown)

        def is_far(box: Box, route: Formula) -> bool:
            try:
                return abs(route(values) - box.value) > 2 * box.usual
            except NO_VALUE:
                return False

        count = 1 if cause in self.truth.givens else None
        return any(
            all(is_far(box, route) for route in self.truth.routes(box.name)[:count])
            for box in self.right
            if box.name in later
        )

    def _is_close(self, box: Box) -> bool:
        gap = abs(box.value - box.answer.value)
        return bool(box.value) and gap <= self.rules.near_miss * box.usual

    def _habit(self, box: Box) -> Habit | None:
        for habit, result in box.known_slips(self.follower, self._boxes, near=box.value):
            if not (habit.guessed and self._is_close(box)) and self._matches(
                box, box.value, result
            ):
                return habit
        return None

    def _diagnose(
        self, box: Box, astray: Iterable[Result], habit: Habit | None
    ) -> tuple[Verdict, float]:
        """The verdict, and the factor between what was typed and what was meant."""
        answer, value, hint = box.answer, box.value, habit.hint if habit else None
        if value and (box.is_right(-value) or (astray and self._any_fits(box, -value, astray))):
            return Verdict("sign", hint or SIGN_HINT), -1.0
        if hint is not None:
            return Verdict("mistake", hint), 1.0
        power = round(log10(abs(value)) - log10(abs(answer.value))) if value and answer.value else 0
        if power and abs(power) <= 12 and box.is_right(value / 10.0**power):
            if power in slipped_powers(answer.unit):
                return Verdict("unit", POWER_HINT), 10.0**power
            if abs(power) <= 3:
                return Verdict("wrong", _DECIMAL_POINT), 10.0**power
        if self._is_close(box):
            return Verdict("close", CLOSE_HINT), 1.0
        return Verdict("wrong", WRONG), 1.0
