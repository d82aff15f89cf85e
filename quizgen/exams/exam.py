"""An issued exam: its key, and the text of each template as it was issued."""

import hashlib
import re
import shutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path, PurePosixPath

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.dealing import Dealer, Dealt, first_deal
from quizgen.exams.key import FORMAT, Key, KeyPaper, KeyQuestion, Student
from quizgen.exams.key_file import KEY_NAME, load_key
from quizgen.exams.papers import Methods, Paper, make_paper
from quizgen.files import StrPath, reason
from quizgen.questions.library import template_from_text
from quizgen.questions.template import Template
from quizgen.questions.variant import Variant
from quizgen.questions.yaml_file import read_text

EARLIER_KEYS = "earlier-keys"
_SAFE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9@+._-]{0,79}")
_RESERVED_NAME = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Exam:
    """``sources`` holds each template's text, by its path within the exam's folder."""

    key: Key
    sources: Mapping[str, str]

    def variant(self, question: KeyQuestion, solved: bool = True) -> Variant:
        if not question.source or question.source not in self.sources:
            raise QuizgenError(f"The exam has no copy of the template {question.template}.")
        template = template_from_text(self.sources[question.source], Path(question.source))
        params = question.givens
        return template.variant(params) if solved else template.posed(params)

    def paper(self, entry: KeyPaper, solved: bool = True) -> Paper:
        return Paper(entry, tuple(self.variant(question, solved) for question in entry.questions))


def open_exam(folder: StrPath) -> Exam:
    """A copy of a template that has gone missing is an error only once it is needed."""
    key, root = load_key(folder), exam_folder(folder)
    sources = {}
    for source in {q.source for paper in key.papers for q in paper.questions if q.source}:
        if not re.fullmatch(r"templates/(\d+/)?[^/\\:]+\.yaml", source):
            raise QuizgenError(
                f"'{source}' is not in the exam's templates folder.", root / KEY_NAME
            )
        if (root / source).is_file():
            sources[source] = read_text(root / source)
    return Exam(key, sources)


def exam_folder(source: StrPath) -> Path:
    return Path(source) if Path(source).is_dir() else Path(source).parent


def source_of(template: Template, sources: dict[str, str]) -> str:
    """Where the template's copy belongs. Another text of the same name gets a folder of its own."""
    folders = (f"templates/{n}" if n > 1 else "templates" for n in count(1))
    paths = (str(PurePosixPath(folder, f"{template.id}.yaml")) for folder in folders)
    return next(p for p in paths if sources.setdefault(p, template.file.text) == template.file.text)


def with_sources(
    entry: KeyPaper, bank: Bank, hand: Iterable[Dealt], sources: dict[str, str]
) -> KeyPaper:
    paths = [source_of(bank.template(dealt.path), sources) for dealt in hand]
    questions = (replace(q, source=path) for q, path in zip(entry.questions, paths, strict=True))
    return replace(entry, questions=tuple(questions))


def new_key(bank: Bank, seed: str, papers: Iterable[KeyPaper], methods: Methods) -> Key:
    return Key(
        FORMAT, bank.title, tuple(papers), seed, bank.plan, bank.credit, bank.layout, methods
    )


def issue(bank: Bank, seed: str, students: Iterable[Student]) -> Exam:
    """An exam in memory, with no files."""
    dealer, papers, methods, sources = Dealer(bank, seed), [], Methods(), dict[str, str]()
    for student in students:
        hand = dealer.settle(student.id, first_deal(bank, seed, student.id))
        paper = make_paper(bank, seed, student, hand)
        papers.append(with_sources(paper.entry, bank, hand, sources))
        methods |= paper.methods
    return Exam(new_key(bank, seed, papers, methods), sources)


def pdf_name(student: Student) -> str:
    """The id itself if every system allows it as a file name. No two ids share a name."""
    if _SAFE_NAME.fullmatch(student.id) and not _RESERVED_NAME.fullmatch(student.id):
        return f"{student.id}.pdf"
    stem = re.sub(r"[^A-Za-z0-9]+", "-", student.id).strip("-")[:60] or "student"
    return f"{stem}~{hashlib.sha256(student.id.encode()).hexdigest()[:10]}.pdf"


def keep_earlier_key(folder: Path) -> Path:
    """Copy the key aside before it is changed."""
    paths = (folder / EARLIER_KEYS / f"key-{n}.json" for n in count(1))
    path = next(path for path in paths if not path.exists())
    try:
        path.parent.mkdir(exist_ok=True)
        shutil.copyfile(folder / KEY_NAME, path)
    except OSError as error:
        path.unlink(missing_ok=True)
        raise QuizgenError(f"cannot be written: {reason(error)}.", path) from None
    return path
