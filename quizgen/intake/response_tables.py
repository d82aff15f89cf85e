"""Responses in a table, with a row for each student or for each answer."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from string import ascii_lowercase

from quizgen.errors import QuizgenError
from quizgen.exams.identity import Identity, identity_columns, is_student_row, wanted_header
from quizgen.intake.gathering import Gatherer
from quizgen.intake.times import Clock
from quizgen.key.responses import DOUBT_MARK, Doubtful, Response, Typed
from quizgen.tables.reading import (
    DateCell,
    ErrorCell,
    NumberCell,
    Table,
    column_letters,
    heading_key,
    read_table,
)
from quizgen.tables.writing import unguarded

_LABEL = r"(?:q|qn|question|part|answer|ans)?[\s._]*0*(\d+)[\s._(-]*([a-z]{1,2})?\)?"
_FORM_EXTRAS = re.compile(r"\[(score|feedback)\]$|^(points|feedback) - |^right answer \d")
_EXPECTED = re.compile(
    "timestamp|(start|completion|lastmodified)time|(total)?(score|points)|quizfeedback|name2|id|state"
    "|startedon|completed|timetaken|grade.*|section|groups?|institution|department|question\\d+|no|sno|issuedto"
)
_MOODLE_COLUMN = re.compile(r"response (\d+)")
_PART_COLUMNS = {"field", "part", "question", "box", "item"}
_ANSWER_COLUMNS = {"answer", "response", "typed", "value"}
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mär|mrz|mai|okt|dez)[a-z]*"
_DATE = re.compile(
    rf"\d{{1,2}}[-./ ]+{_MONTH}([-./ ]+\d{{2,4}})?|{_MONTH}[-./ ]+\d{{1,4}}"
    r"|(\d{4}-\d\d-\d\d|\d{1,2}([-/.])\d{1,2}\5(\d\d|\d{4}))([ t].*)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[A-Z/0]+[?!]|#N/?[AV]|#{3,}")
_COMMA_DECIMAL = re.compile(
    r"(?<![\d.,])(\d+,(\d{1,2}|\d{4,})|(0|\d{4,}),\d+|\d{1,3}\.\d{3},\d+)(?![\d.,])"
)
_POINT_DECIMAL = re.compile(r"\d\.\d+(?![\d.,])")
_POINT_GROUPED = re.compile(r"\.\d{3},\d")
_LONE_POINT = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")
_DOUBTFUL = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?![\d.,])")


@lru_cache(maxsize=4096)
def field_named(heading: str) -> str | None:
    """``1a`` for ``Q1(a)``, ``1a (kN)`` or ``The thrust [1a]``. A bare number is its first box."""
    text = " ".join(heading.lower().split())
    if _FORM_EXTRAS.search(text):
        return None
    found = re.search(rf"\[{_LABEL}\]", text) or re.fullmatch(_LABEL, text)
    if (
        not found
        and (found := re.match(rf"{_LABEL}(?=[\s:.])", text))
        and not (found[2] and found[0].endswith((found[1] + found[2], ")")))
    ):
        return None
    return f"{found[1]}{found[2] or 'a'}" if found else None


def read_response_table(
    data: bytes, name: str, gatherer: Gatherer, id_column: str | None, decimal_comma: bool | None
) -> None:
    def score(row: Sequence[str]) -> int:
        who = identity_columns(row, id_column).score
        boxes = sum(field_named(cell) in gatherer.fields for cell in row) + 2 * bool(
            _long_columns(row)
        )
        return who + 10 * boxes if who else 0

    table = read_table(data, name, score, wanted_header(id_column))
    gatherer.responses.warnings.extend(table.warnings)
    who = identity_columns(table.header, id_column)
    long = _long_columns(table.header)
    columns = {long[-1]: ""} if long else _answer_columns(table, who, gatherer)
    commas = (
        _shows_decimal_commas(table, list(columns), gatherer)
        if decimal_comma is None
        else decimal_comma
    )
    letters = {column: column_letters(column) for column in columns}
    rows, clock = [item for item in table.rows if is_student_row(item[1], who)], Clock(table)
    ids = gatherer.directory.id_column(who, [row for _, row in rows])
    for number, row in rows:
        place, answers = f"{name}, row {number}", dict[str, Response]()
        notes: list[str] = []
        for column, label in columns.items():
            cell = row[column]
            if long:
                label = "".join(row[i].strip() for i in long[:-1])
                label = field_named(label) or field_named(row[long[-2]]) or label or "(none)"
            for field, text in _moodle_parts(label, cell) if label[0] == "#" else ((label, cell),):
                entry = _typed(text, f"{name}, cell {letters[column]}{number}", commas, notes)
                if field in answers and answers[field].text.strip():
                    if entry.text.strip() not in ("", answers[field].text.strip()):
                        gatherer.warn(
                            f"{entry.place}: box {field} has two columns. The first counts, not "
                            f"'{entry.text[:60]}'."
                        )
                else:
                    answers[field] = entry
        gatherer.take(who.evidence(row, ids), answers, place, not long, clock.of(row))
        gatherer.responses.warnings.extend(notes)


def _typed(cell: str, place: str, commas: bool, notes: list[str]) -> Response:
    if isinstance(cell, NumberCell):
        return Typed(str(cell), place)
    if cell.startswith(DOUBT_MARK):
        why = "The reading is in doubt, and waits for a person."
        return Doubtful(cell.removeprefix(DOUBT_MARK).strip(), why, place)
    if isinstance(cell, ErrorCell) or (cell[:1] == "#" and _ERROR.fullmatch(cell.strip())):
        became, why = "an error or a formula", "A spreadsheet has no value for this cell."
    elif isinstance(cell, DateCell) or (
        len(cell) > 4 and not cell.replace(".", "", 1).isdigit() and _DATE.fullmatch(cell.strip())
    ):
        became = "the date"
        why = "A spreadsheet has turned this into a date, so what was typed is lost."
    else:
        return Typed(unguarded(cell), place, commas)
    notes.append(
        f"{place}: the answer has become {became} '{cell[:60]}'. Format the column as text and "
        "enter it again."
    )
    return Doubtful(str(cell), why, place)


def _long_columns(header: Sequence[str]) -> list[int]:
    """In a table with a row for each answer: the columns that name the box, then the answer's."""
    keys = [heading_key(cell) for cell in header]
    parts = sorted(
        (i for i, key in enumerate(keys) if key in _PART_COLUMNS),
        key=lambda i: keys[i] != "question",
    )
    answers = [i for i, key in enumerate(keys) if key in _ANSWER_COLUMNS]
    return [*parts[:2], answers[0]] if parts and answers else []


def _answer_columns(table: Table, who: Identity, gatherer: Gatherer) -> dict[int, str]:
    """The box of each column.

    ``#3`` stands for all the parts of question 3, as Moodle gives them.
    """
    columns, unused = {}, []
    known = {*who.columns, *Clock(table).columns}
    moodle = any(_MOODLE_COLUMN.fullmatch(heading.lower()) for heading in table.header)
    for column, heading in enumerate(table.header):
        if column in known:
            continue
        if found := _MOODLE_COLUMN.fullmatch(heading.lower()):
            columns[column] = f"#{found[1]}"
        elif not moodle and (field := field_named(heading)):
            columns[column] = field
        elif not (
            _EXPECTED.fullmatch(heading_key(heading)) or _FORM_EXTRAS.search(heading.lower())
        ):
            unused += [f"'{heading or column_letters(column)}'"] * any(
                row[column].strip() for _, row in table.rows
            )
    if not columns:
        example = min(gatherer.fields, default="1a")
        raise QuizgenError(
            f"no column is headed with a box of this exam, such as '{example}' or '[{example}]'.",
            table.name,
        )
    if unused:
        gatherer.warn(
            f"{table.name}: these columns name no box, and are not marked: {', '.join(unused)}."
        )
    if moodle:
        gatherer.warn(
            f"{table.name}: these Moodle responses are marked against each student's own paper, "
            "not a random variant."
        )
    return columns


def _moodle_parts(label: str, cell: str) -> Iterator[tuple[str, str]]:
    pieces = re.split(r"(?:^|; )part (\d{1,2}): ?", cell)
    if len(pieces) == 1:
        yield f"{label[1:]}a", cell
    for number, text in zip(pieces[1::2], pieces[2::2], strict=True):
        yield label[1:] + ascii_lowercase[(int(number) - 1) % 26], text


def _shows_decimal_commas(table: Table, columns: list[int], gatherer: Gatherer) -> bool:
    """By the numbers in the file that can be read only one way, and then by its separator."""
    text = "|".join(
        row[i] for _, row in table.rows for i in columns if not isinstance(row[i], NumberCell)
    )
    if _POINT_GROUPED.search(text) and (lone := _LONE_POINT.search(text)):
        gatherer.warn(
            f"{table.name}: some numbers group thousands with a point, but a lone point, as in "
            f"{lone[0]}, is read as a decimal. Check such answers."
        )
    if not (doubtful := _DOUBTFUL.search(text)):
        return False
    commas, points = len(_COMMA_DECIMAL.findall(text)), len(_POINT_DECIMAL.findall(text))
    shown = commas >= points if table.delimiter == ";" else commas > points
    if shown or commas:
        meaning = "a decimal" if shown else "thousands"
        other = "--decimal-point" if shown else "--decimal-comma"
        gatherer.warn(
            f"{table.name}: the comma in numbers such as {doubtful[0]} is read as {meaning}. "
            f"{other} changes that."
        )
    return shown
