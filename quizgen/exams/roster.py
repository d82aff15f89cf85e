"""Class lists, and the headings by which any table names its students."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from quizgen import limits
from quizgen.errors import QuizgenError, suggestion
from quizgen.exams.key import Student
from quizgen.files import StrPath, read_bytes
from quizgen.tables.reading import DateCell, Table, column_letters, heading_key, read_table, tidy
from quizgen.tables.writing import unguarded

_NUMBERED = (
    "student", "roll", "register", "registration", "reg", "regd", "matric", "matriculation",
    "enrolment", "enrollment", "candidate", "admission", "index", "hallticket", "university",
)  # fmt: skip
_IDS = {stem + end for stem in _NUMBERED for end in ("id", "no", "num", "number", "idnumber")}
_IDS |= {"idnumber", "idno", "sisuserid", "roll", "usn", "sid", "matrikelnummer"}
_OTHER_IDS = ("id", "sisloginid", "userid", "loginid", "username", "login", "student", "candidate")
_EMAILS = {"email", "emailaddress", "emailid", "mail", "studentemail", "username"}
_CODES = {"code", "papercode", "paper"}
_NAMES = {"name", "fullname", "studentname", "candidatename", "nameofstudent", "nameofthestudent"}
_FIRST_NAMES = {"firstname", "givenname", "forename", "first"}
_LAST_NAMES = {"lastname", "surname", "familyname", "last"}
_NOT_STUDENTS = {"pointspossible", "studenttest", "teststudent"}
_LONGEST = 200


class Identity(NamedTuple):
    """The columns that tell who a row is. ``ids`` has the likeliest first."""

    ids: list[int]
    emails: list[int]
    codes: list[int]
    names: list[int]

    @property
    def score(self) -> int:
        return sum(map(len, self)) if self.ids or self.emails or self.codes else 0


def identity_columns(header: Sequence[str], id_column: str | None = None) -> Identity:
    keys = [heading_key(cell) for cell in header]

    def where(*groups: Sequence[str] | set[str]) -> list[int]:
        return [i for group in groups for i, key in enumerate(keys) if key in group]

    others = list(_OTHER_IDS)
    if "starttime" in keys:  # in Microsoft Forms, ID numbers the responses
        others.remove("id")
    names = where(_NAMES)[:1] or where(_FIRST_NAMES)[:1] + where(_LAST_NAMES)[:1]
    if not names and "student" in keys and where(_IDS, ["id"]):  # as in Canvas
        others.remove("student")
        names = where(["student"])
    if id_column is not None:
        chosen = where([heading_key(id_column)])[:1]
        return Identity(chosen, where(_EMAILS) * len(chosen), [], names)
    return Identity(where(_IDS, *([key] for key in others)), where(_EMAILS), where(_CODES), names)


def is_student_row(row: Sequence[str], who: Identity) -> bool:
    """False for the rows that Canvas adds to a gradebook."""
    if any(heading_key(row[i]) in _NOT_STUDENTS for i in (0, *who.names)):
        return False
    return any(row[i].strip() for columns in who for i in columns) or not any(
        heading_key(cell) in ("manualposting", "muted") for cell in row
    )


def clean(cell: str) -> str:
    text = tidy(unguarded(cell.strip()))
    if text.startswith('="') and text.endswith('"'):  # how exports keep leading zeros
        text = text[2:-1]
    return unicodedata.normalize("NFC", "".join(c for c in text if c.isprintable()))


class Roster(NamedTuple):
    students: list[Student]
    warnings: list[str]


def numbered_students(count: int) -> list[Student]:
    if not 1 <= count <= limits.STUDENTS:
        raise QuizgenError(f"The count must be from 1 to {limits.STUDENTS:,}.")
    return [Student(f"{number:03d}") for number in range(1, count + 1)]


def wanted_header(id_column: str | None) -> str:
    if id_column:
        return f"the column '{id_column}'"
    return "a column for the student, such as 'id' or 'email' (--id-column names another)"


def read_roster(path: StrPath, id_column: str | None = None) -> Roster:
    """Read a class list from a CSV or XLSX file."""

    def score(row: Sequence[str]) -> int:
        who = identity_columns(row, id_column)
        return who.score if who.ids or who.emails else 0

    data = read_bytes(Path(path), limits.TABLE_BYTES)
    table = read_table(data, str(path), score, wanted_header(id_column))
    who = identity_columns(table.header, id_column)
    rows = [(number, row) for number, row in table.rows if is_student_row(row, who)]
    if not 1 <= len(rows) <= limits.STUDENTS:
        raise QuizgenError(f"a roster needs from 1 to {limits.STUDENTS:,} students.", path)
    column = _id_column(table, who, [row for _, row in rows])
    roster, seen = Roster([], table.warnings), dict[str, int]()
    for number, row in rows:
        email = next((clean(row[i]) for i in who.emails if "@" in row[i]), "")
        name = " ".join(filter(None, (clean(row[i]) for i in who.names)))
        student = Student(clean(row[column]) or email, name[:_LONGEST], email)
        place = f"cell {column_letters(column)}{number}"
        if not student.id or len(student.id) > _LONGEST or isinstance(row[column], DateCell):
            raise QuizgenError(
                f"the student needs an id of 1 to {_LONGEST} characters, as text.",
                path,
                f"row {number}, {place}",
            )
        if (first := seen.setdefault(student.id.casefold(), number)) != number:
            raise QuizgenError(
                f"the id '{student.id}' is already in row {first}.", path, f"row {number}, {place}"
            )
        if not clean(row[column]):
            roster.warnings.append(
                f"{path}, {place}: there is no id, so the email {email} is used."
            )
        roster.students.append(student)
    return roster


def _id_column(table: Table, who: Identity, rows: list[list[str]]) -> int:
    used = [i for i in (*who.ids, *who.emails) if any(row[i].strip() for row in rows)]
    keys = [heading_key(heading) for heading in table.header]
    # Of Canvas's ids the institution's is best, but only its own is always there.
    used = [
        i for i in used if keys[i] != "sisuserid" or all(row[i].strip() for row in rows)
    ] or used
    rivals = {tuple(row[i] for row in rows): table.header[i] for i in used if keys[i] in _IDS}
    if len(rivals) > 1:
        names = " or ".join(f"'{name}'" for name in rivals.values())
        raise QuizgenError(f"the id could be {names}. Choose with --id-column.", table.name)
    if not used:
        hint = suggestion("id", table.header)
        raise QuizgenError(
            f"the column of ids is empty. Choose another with --id-column.{hint}", table.name
        )
    return used[0]
