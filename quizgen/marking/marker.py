"""From typed answers to marks, with the key alone."""

from collections.abc import Mapping
from functools import lru_cache
from typing import assert_never

from quizgen.errors import QuizgenError
from quizgen.key.answers import (
    ChoiceAnswer,
    DrawingAnswer,
    FormulaAnswer,
    KeyAnswer,
    MatchingAnswer,
    NumberAnswer,
    PickAnswer,
    SketchAnswer,
    WholeNumberAnswer,
)
from quizgen.key.drawing_text import is_drawing
from quizgen.key.model import Credit, Key, KeyPaper, KeyQuestion, KeyStep
from quizgen.key.responses import Doubtful, Response, Responses, Typed
from quizgen.marking.drawings.answers import drawing_verdict, own_numbers
from quizgen.marking.number_reading import Reading, plain_characters, read_number
from quizgen.marking.question_numbers import Numbers, judge_numbers
from quizgen.marking.results import Outcome, Part, QuestionMarks, Results, StudentMarks, Verdict
from quizgen.marking.short_answers import judge_short_answer
from quizgen.notation.markup import plain_text

_NOTHING = Typed("")
_LEFT_EMPTY = {"", "-", "--", "---"}

_BLANK = Verdict("blank")
_UNMARKED = Verdict("blank", "No mark has been entered for this part.", pending=True)
_plain_feedback = lru_cache(maxsize=4096)(plain_text)


def papers_to_mark(key: Key, responses: Responses) -> list[KeyPaper]:
    """A student with no response is absent, unless the instructor has set one of their marks."""
    return [
        paper
        for paper in key.papers
        if paper.student.id in responses.by_student
        or any(answer.override for question in paper.questions for answer in question.answers)
    ]


def mark_all(key: Key, responses: Responses) -> Results:
    students = tuple(
        mark_paper(key, paper, responses.by_student.get(paper.student.id, {}))
        for paper in papers_to_mark(key, responses)
    )
    return Results(key, students, tuple(responses.warnings), tuple(responses.held))


def mark_paper(key: Key, paper: KeyPaper, typed: Mapping[str, Response]) -> StudentMarks:
    questions = [
        mark_question(question, typed, key.methods, key.credit) for question in paper.questions
    ]
    best: dict[str, QuestionMarks] = {}
    for marked in questions:
        if group := marked.question.either:
            rival = best.get(group)
            if not rival or (marked.marks, marked.attempted) > (rival.marks, rival.attempted):
                best[group] = marked
    for index, marked in enumerate(questions):
        if marked.question.either and best[marked.question.either] is not marked:
            may_win = marked.attempted and (
                marked.marks + marked.pending > best[marked.question.either].marks
            )
            parts = tuple(
                part._replace(counted=False, pending=part.pending and may_win)
                for part in marked.parts
            )
            questions[index] = marked._replace(parts=parts, counted=False)
    total = round(sum(marked.marks for marked in questions if marked.counted), 6)
    return StudentMarks(paper, tuple(questions), total, paper.out_of)


def mark_question(
    question: KeyQuestion,
    typed: Mapping[str, Response],
    methods: Mapping[str, tuple[KeyStep, ...]],
    credit: Credit,
) -> QuestionMarks:
    numbers, parts = judge_numbers(question, methods, _readings(question, typed)), []
    for answer in question.answers:
        if not answer.field:
            continue
        entry = typed.get(answer.field, _NOTHING)
        verdict, problem = _judge(answer, entry, numbers, credit)
        if verdict.outcome == "right":
            marks = answer.marks
        elif verdict.share is not None:
            marks = round(answer.marks * verdict.share, 6)
        else:
            marks = round(answer.marks * getattr(credit, verdict.outcome, 0.0), 6)
        feedback = problem or (verdict.feedback and _plain_feedback(verdict.feedback))
        if answer.override:
            marks, feedback = (
                answer.override.marks,
                f"Set by the instructor: {answer.override.reason}",
            )
        elif answer.void:
            marks, feedback = answer.marks, "This part was voided, so everyone has its marks."
        parts.append(
            Part(
                answer.field,
                entry.text,
                verdict.outcome,
                marks,
                answer.marks,
                feedback,
                verdict.value,
                True,
                entry.place,
                verdict.pending and not (answer.override or answer.void),
            )
        )
    return QuestionMarks(question, tuple(parts), round(sum(part.marks for part in parts), 6))


def _readings(question: KeyQuestion, typed: Mapping[str, Response]) -> dict[str, Reading]:
    """The numbers are read first, since each is judged in the light of the others."""
    return {
        answer.name: read_number(entry.text, answer.unit, answer.sense, entry.decimal_comma)
        for answer in question.answers
        if isinstance(answer, NumberAnswer)
        and isinstance(entry := typed.get(answer.field or ""), Typed)
        and not is_blank(entry.text)
    }


def is_blank(text: str) -> bool:
    return (text.strip() if text.isascii() else plain_characters(text[:1000])) in _LEFT_EMPTY


def _judge(
    answer: KeyAnswer, entry: Response, numbers: Numbers, credit: Credit
) -> tuple[Verdict, str]:
    """The verdict, and why the text is unreadable. That may quote the text, so it is not markup."""
    match entry:
        case Typed():
            try:
                return _judge_typed(answer, entry, numbers, credit), ""
            except QuizgenError as error:
                return Verdict("unreadable", pending=_is_for_a_person(answer, entry)), error.cause
        case Doubtful():
            return Verdict("unreadable", pending=True), entry.why
        case _:
            assert_never(entry)


def _is_for_a_person(answer: KeyAnswer, entry: Typed) -> bool:
    """A drawing that is not in its box is on paper."""
    on_paper = isinstance(answer, DrawingAnswer) and not is_drawing(entry.text)
    return on_paper or isinstance(answer, SketchAnswer)


def _judge_typed(answer: KeyAnswer, entry: Typed, numbers: Numbers, credit: Credit) -> Verdict:
    if is_blank(entry.text):
        return _UNMARKED if _is_for_a_person(answer, entry) else _BLANK
    match answer:
        case NumberAnswer():
            return numbers.verdict(answer)
        case (
            WholeNumberAnswer() | ChoiceAnswer() | MatchingAnswer() | FormulaAnswer() | PickAnswer()
        ):
            return judge_short_answer(answer, entry.text)
        case DrawingAnswer() if is_drawing(entry.text):
            return drawing_verdict(answer, entry.text, own_numbers(numbers), credit)
        case SketchAnswer() | DrawingAnswer():
            return judge_sketch(answer, entry)
        case _:
            assert_never(answer)


def judge_sketch(answer: SketchAnswer | DrawingAnswer, entry: Typed) -> Verdict:
    """The entry is a marker's mark: ``3``, or ``3/4`` where the part is worth 4."""
    given, _, out_of = entry.text.partition("/")
    mark = read_number(given.strip(), decimal_comma=True)
    whole = not out_of or read_number(out_of.strip()).value == answer.marks
    if mark.value is None or mark.wrong_unit or not whole or not 0 <= mark.value <= answer.marks:
        raise QuizgenError(f"A person marks this part: enter a mark from 0 to {answer.marks:g}.")
    outcome: Outcome = "right" if mark.value == answer.marks else "close" if mark.value else "wrong"
    return Verdict(
        outcome, "Marked by a person.", mark.value, share=mark.value / (answer.marks or 1)
    )
