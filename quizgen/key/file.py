"""A key as JSON text, and back."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, replace
from functools import cache
from typing import Any, assert_never

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails, to_json

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.files import StrPath
from quizgen.key.answers import (
    ChoiceAnswer,
    DrawingAnswer,
    FormulaAnswer,
    KeyAnswer,
    MatchingAnswer,
    NumberAnswer,
    PickAnswer,
    ShortAnswer,
    SketchAnswer,
    WholeNumberAnswer,
)
from quizgen.key.model import FORMAT, Key, KeyPaper, KeyQuestion
from quizgen.notation.formula import parse
from quizgen.notation.markup import spans
from quizgen.notation.units import unit_of
from quizgen.working.rules import FIRST, VERSIONS

_ANSWER_KEYS = (
    "name", "field", "value", "unit", "marks", "min", "max", "form", "label", "symbol", "sense",
    "tolerance", "options", "variables", "same", "distractors", "kind", "void", "override",
)  # fmt: skip
_Place = tuple[str | int, ...]
_GAP = re.compile(r"[\s,:]*")


@cache
def _adapter(kind: type) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def key_schema() -> dict[str, Any]:
    """The JSON Schema of key.json."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **_adapter(Key).json_schema(),
    }


def question_data(question: KeyQuestion, format: int = FORMAT) -> dict[str, Any]:
    data = _adapter(KeyQuestion).dump_python(question, mode="json", exclude_defaults=True)
    data["answers"] = [_in_order(tuple(answer)) | answer for answer in data["answers"]]
    return dict(data) | ({"rules": question.rules} if format > 1 else {})


@cache
def _in_order(names: tuple[str, ...]) -> dict[str, None]:
    """An export's identifiers are a digest of the key's text, so that text must not change."""
    return dict.fromkeys(name for name in _ANSWER_KEYS if name in names)


def _fits_format_1(question: KeyQuestion) -> bool:
    """The first release would ignore what it does not know, and give other marks."""
    return question.rules == FIRST.version


def key_lines(key: Key) -> Iterator[str]:
    """One question a line, so that an error's line number is of use."""
    head = _adapter(Key).dump_python(replace(key, papers=()), mode="json", exclude_defaults=True)
    del head["papers"]
    if not all(map(_fits_format_1, (q for paper in key.papers for q in paper.questions))):
        head["format"] = FORMAT
    methods = head.pop("methods", {})
    # Written in full, so that a later change of default cannot change these marks.
    head["credit"] = asdict(key.credit)
    yield json.dumps(head, ensure_ascii=False)[:-1] + ',\n"papers": ['
    for index, paper in enumerate(key.papers):
        top = _adapter(KeyPaper).dump_python(replace(paper, questions=()), exclude_defaults=True)
        del top["questions"]
        top["student"].setdefault("name", "")
        questions = ",\n  ".join(
            to_json(question_data(q, head["format"])).decode() for q in paper.questions
        )
        yield (
            f'{"," * bool(index)}\n {json.dumps(top, ensure_ascii=False)[:-1]}, "questions": '
            f"[\n  {questions}]}}"
        )
    steps = (
        f" {json.dumps(name)}: {json.dumps(methods[name], ensure_ascii=False)}"
        for name in sorted(methods)
    )
    yield '],\n"methods": {\n' + ",\n".join(steps) + "}}\n"


def parse_key(data: bytes, name: StrPath) -> Key:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        data = data.decode("utf-16", errors="replace").encode()
    data = data.removeprefix(b"\xef\xbb\xbf")
    if len(data) > limits.DENSE_KEY_BYTES and _is_too_dense(data):
        raise QuizgenError("this is not a key: it holds millions of empty values.", name)
    try:
        key: Key = _adapter(Key).validate_json(data)
    except ValidationError as error:
        raise _explained(error, data, name) from None
    except QuizgenError as error:  # a diagram's line checks itself
        raise QuizgenError(error.cause, name) from None
    for cause, place in _faults(key):
        raise QuizgenError(cause, name, _line(data, place))
    return key


def _is_too_dense(data: bytes) -> bool:
    """Parsed, such a file would take some forty times its size. No real key comes near."""
    containers = data.count(b"{") + data.count(b"[")
    return containers > len(data) / 30 or data.count(b",") > len(data) / 6


def _most_telling(errors: list[ErrorDetails]) -> tuple[ErrorDetails, _Place]:
    """An answer fails as every form. The complaint that matters is that of its own form."""
    place = errors[0]["loc"]
    if place[4:5] != ("answers",) or len(place) < 7:
        return errors[0], place
    other_forms = {error["loc"][6] for error in errors if error["loc"][7:] == ("form",)}
    own = (error for error in errors if error["loc"][6] not in other_forms)
    if first := next(own, None):
        return first, (*place[:6], *first["loc"][7:])
    unknown = next(error for error in errors if error["loc"][7:] == ("form",))
    return {**unknown, "msg": "This is not a form of answer"}, (*place[:6], "form")


def _explained(error: ValidationError, data: bytes, name: StrPath) -> QuizgenError:
    first, place = _most_telling(error.errors(include_input=False))
    message = first["msg"]
    if first["type"] == "json_invalid":
        line = re.search(r"line (\d+)", message)
        cause = f"this is not valid JSON: {message.removeprefix('Invalid JSON: ')}."
        return QuizgenError(cause, name, int(line[1]) if line else None)
    if place == ("format",) and first["type"] != "missing":
        cause = (
            f"this quizgen reads keys up to format {FORMAT}. A later format needs a later quizgen."
        )
    elif first["type"] == "missing":
        cause = f"'{place[-1]}' is missing."
    else:
        path = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in place)
        cause = f"{path.lstrip('.') or 'the key'}: {message[:1].lower()}{message[1:]}."
    return QuizgenError(cause, name, _line(data, place))


def _faults(key: Key) -> Iterator[tuple[str, _Place]]:
    """What the schema cannot say."""
    needs: dict[str | None, set[str]] = {None: set()}
    for name, steps in key.methods.items():
        try:
            sources = [source for s in steps for source in (*s.formulas, *(f for f, _ in s.slips))]
            sources += [source for s in steps for source in (*s.routes, *(f for _, f in s.aids))]
            needs[name] = {n for source in sources for n in parse(source).names}
            needs[name] -= {n for step in steps for n in (step.name, *dict(step.aids))}
            for step in steps:
                for _, hint in step.slips:
                    spans(hint)
        except QuizgenError as error:
            yield error.cause, ("methods", name)
    seen: set[str] = set()
    for p, paper in enumerate(key.papers):
        if paper.student.id in seen:
            yield f"the student '{paper.student.id}' has two papers.", ("papers", p)
        seen.add(paper.student.id)
        fields: set[str] = set()
        for q, question in enumerate(paper.questions):
            place = ("papers", p, "questions", q)
            if question.rules not in VERSIONS:
                yield f"the marking rules {question.rules} need a later quizgen.", place
            if question.method not in needs:
                yield f"the method '{question.method}' is not in the key.", place
            if missing := needs[question.method] - question.params.keys():
                yield f"'params' lacks '{min(missing)}'.", place
            for answer in question.answers:
                if answer.field:
                    fault = "appears twice" if answer.field in fields else _answer_fault(answer)
                    fields.add(answer.field)
                    if fault:
                        yield f"the answer in box {answer.field} {fault}.", place


def _answer_fault(answer: KeyAnswer) -> str:
    hints = [hint for _, hint in answer.distractors] if isinstance(answer, ShortAnswer) else []
    try:
        for text in (answer.label, *hints):
            spans(text)
        if answer.symbol:
            spans(f"${answer.symbol}$")
    except QuizgenError as error:
        return f"has text that cannot be printed: {error.cause.rstrip('.')}"
    match answer:
        case NumberAnswer() | WholeNumberAnswer():
            if answer.min is None or answer.max is None:
                return "needs numbers for 'value', 'min' and 'max'"
            if answer.min > answer.max:
                return "has 'min' above 'max'"
            return "" if unit_of(answer.unit) else f"has the unknown unit '{answer.unit}'"
        case ChoiceAnswer() | MatchingAnswer() | FormulaAnswer():
            return ""
        case SketchAnswer():
            return next(filter(None, map(_answer_fault, answer.drawings)), "")
        case DrawingAnswer():
            return answer.axis.fault or answer.scheme.fault(answer.axis)
        case PickAnswer():
            whole = len(answer.shapes) == answer.options
            return answer.axis.fault or ("" if whole else "needs a shape for each option")
        case _:
            assert_never(answer)


def _line(data: bytes, place: _Place) -> int:
    """The line of a value, or of the nearest one that holds it."""
    text, decode, at = data.decode(errors="replace"), json.JSONDecoder().raw_decode, 0

    def skip(position: int) -> int:
        gap = _GAP.match(text, position)
        return gap.end() if gap else position

    with suppress(ValueError, RecursionError):
        for part in place:
            position = skip(skip(at) + 1)
            if isinstance(part, int):
                for _ in range(part):
                    position = skip(decode(text, position)[1])
            else:
                while (found := decode(text, position))[0] != part:
                    position = skip(decode(text, skip(found[1]))[1])
                position = skip(found[1])
            at = position
    return text.count("\n", 0, at) + 1
