import pytest

import quizgen
from tests.helpers import csv_text, read_csv, response_rows


@pytest.fixture
def written(issued, tmp_path):
    """One student has full marks, one an empty row, and one no row."""
    head, first, second, _ = response_rows(issued.key)
    (tmp_path / "r.csv").write_text(csv_text([head, first, second[:1]]), "utf-8")

    def write(export=None, **options):
        if export:
            (tmp_path / "book.csv").write_text(export, "utf-8")
            options["gradebook"] = tmp_path / "book.csv"
        notes = quizgen.write_results(
            quizgen.grade(issued.key, tmp_path / "r.csv"), tmp_path, feedback="none", **options
        )
        return {path.stem: read_csv(path) for path in (tmp_path / "gradebook").iterdir()}, notes

    return write


def test_absent_students_are_left_out_so_that_no_grade_is_erased(written):
    books, _ = written(item="Final Score 1")
    assert books["moodle"] == [
        {
            "ID number": "0012345",
            "Email address": "zoe@example.edu",
            "Final Score 1": "30",
            "Final Score 1 (%)": "100",
        }
    ]
    assert [
        (row["Student"], row["SIS User ID"], row["Final-Score 1"]) for row in books["canvas"]
    ] == [("Points Possible", "", "30"), ("Zoë Łuk", "0012345", "30")]


def test_moodles_own_export_is_filled_in(written):
    export = (
        "First name,Last name,ID number,Email address,Quiz: Test (Real),Course total (Real),Last "
        "downloaded from this course\n"
        "Z,L,,ZOE@example.edu,-,-,1700000000\nC,C,777,c@example.edu,5.00,5.00,1700000000\n"
    )
    (row,) = written(export, item="Test")[0]["moodle"]
    assert list(row.items())[2:] == [
        ("ID number", ""),
        ("Email address", "ZOE@example.edu"),
        ("Quiz: Test (Real)", "30"),
        ("Quiz: Test (Real) (%)", "100"),
    ]


def test_canvass_own_export_keeps_its_columns_and_its_scale(written):
    export = (
        "Student;ID;SIS User ID;SIS Login ID;Section;Other (11);Test (12);Final "
        "Score\n;;;;;;Manual Posting;\n"
        "    Points Possible;;;;;5,00;12,50;(read only)\nŁuk, "
        "Zoë;777;0012345;zl;One;EX;;0\nStudent, Test;99;;f0;One;;;\n"
    )
    books, notes = written(export, item="Test")
    assert [[*row.values()] for row in books["canvas"]] == [
        ["Points Possible", "", "", "", "", "12.5"],
        ["Łuk, Zoë", "777", "0012345", "zl", "One", "12.5"],
    ]
    assert [*books["canvas"][0]] == [
        "Student",
        "ID",
        "SIS User ID",
        "SIS Login ID",
        "Section",
        "Test (12)",
    ]
    assert "scaled from 30" in notes[0]


def test_a_student_whom_the_gradebook_lacks_is_named(written):
    assert "0012345" in written("ID number,Email address\n777,c@example.edu\n")[1][0]
