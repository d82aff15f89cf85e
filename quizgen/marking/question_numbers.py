"""The verdicts on all of a question's numbers, by the rules that the key names."""

from collections.abc import Mapping
from typing import NamedTuple

from quizgen.errors import QuizgenError
from quizgen.key.answers import NumberAnswer
from quizgen.key.methods import network_of
from quizgen.key.model import KeyQuestion, KeyStep
from quizgen.marking.boxes import Box
from quizgen.marking.explaining import explain
from quizgen.marking.number_reading import Reading
from quizgen.marking.numbers import NumberJudge, in_range, with_unit
from quizgen.marking.results import Verdict
from quizgen.working.following import Truth

_RIGHT = Verdict("right")


class Numbers(NamedTuple):
    """``own`` holds the student's values, right or not, that other work may build on. Such work
    earns marks only if it ``may_carry``."""

    question: KeyQuestion
    readings: Mapping[str, Reading]
    verdicts: Mapping[str, Verdict]
    own: Mapping[str, float]
    may_carry: bool = True

    def verdict(self, answer: NumberAnswer) -> Verdict:
        if answer.name not in self.verdicts:
            raise QuizgenError(self.readings[answer.name].problem)
        return self.verdicts[answer.name]


def judge_numbers(
    question: KeyQuestion,
    methods: Mapping[str, tuple[KeyStep, ...]],
    readings: Mapping[str, Reading],
) -> Numbers:
    """``readings`` has an entry for each answer that is not blank."""
    boxes = [
        (answer, value)
        for answer in question.answers
        if isinstance(answer, NumberAnswer)
        and answer.name in readings
        and (value := readings[answer.name].value) is not None
    ]
    rules = question.marking_rules
    if not rules.any_route:
        judge = NumberJudge(question, methods)
        in_order = {a.name: judge.judge(a, readings[a.name]) for a, _ in boxes}
        return Numbers(question, readings, in_order, judge.own)
    verdicts: Mapping[str, Verdict] = {}
    own: Mapping[str, float] = {answer.name: value for answer, value in boxes}
    may_carry = True
    if not all(in_range(*box) for box in boxes):
        name = question.method or ""
        truth = Truth(network_of(name, methods.get(name, ())), question.givens)
        verdicts, own, may_carry = explain(
            [Box(*box, truth.network) for box in boxes], truth, rules
        )
    found = {
        answer.name: with_unit(verdicts.get(answer.name, _RIGHT), answer, readings[answer.name])
        for answer, _ in boxes
    }
    return Numbers(question, readings, found, own, may_carry)
