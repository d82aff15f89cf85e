"""Marking a large class on several processes."""

import multiprocessing
import threading
from collections.abc import Sequence
from typing import Any, NamedTuple

from quizgen.key.model import Key, KeyPaper
from quizgen.key.responses import Responses
from quizgen.marking.marker import mark_all, mark_paper, papers_to_mark
from quizgen.marking.results import Part, QuestionMarks, Results, StudentMarks
from quizgen.tasks.workers import Workers, usable_cores

STUDENTS_EACH = 500
"""With fewer than this for each process, starting it costs more than it saves."""
_Marked = tuple[list[tuple[list[tuple[Any, ...]], float, bool]], float, float]
"""Marks without the key that they point into, as plain tuples, which cross quickly."""


class _Job(NamedTuple):
    key: Key
    responses: Responses
    papers: list[KeyPaper]


def marked_in_parallel(key: Key, responses: Responses) -> Results:
    """Only where a process starts as a copy of this one, since sending it the key is slower than
    marking. A program with threads cannot be copied safely."""
    count = min(usable_cores(), len(responses.by_student) // STUDENTS_EACH)
    method = multiprocessing.get_start_method(allow_none=True)
    forks = (method or multiprocessing.get_all_start_methods()[0]) == "fork"
    alone = threading.active_count() == 1 and not multiprocessing.parent_process()
    if count < 2 or not (forks and alone):
        return mark_all(key, responses)
    papers = papers_to_mark(key, responses)
    with Workers(_Job(key, responses, papers), count, len(papers)) as pool:
        students = tuple(map(_rejoined, papers, pool.map_batches(_mark_batch, range(len(papers)))))
    return Results(key, students, tuple(responses.warnings), tuple(responses.held))


def _mark_batch(job: _Job, places: Sequence[int]) -> list[_Marked]:
    return [_mark(job, job.papers[place]) for place in places]


def _mark(job: _Job, paper: KeyPaper) -> _Marked:
    marks = mark_paper(job.key, paper, job.responses.by_student.get(paper.student.id, {}))
    questions = [([*map(tuple, q.parts)], q.marks, q.counted) for q in marks.questions]
    return questions, marks.marks, marks.out_of


def _rejoined(paper: KeyPaper, marked: _Marked) -> StudentMarks:
    questions = (
        QuestionMarks(
            question, tuple([tuple.__new__(Part, part) for part in parts]), marks, counted
        )
        for question, (parts, marks, counted) in zip(paper.questions, marked[0], strict=True)
    )
    return StudentMarks(paper, tuple(questions), *marked[1:])
