"""Past a limit, the command refuses clearly. Each runs under a cap on memory and processor time."""

import io
import subprocess
import sys
import zipfile

import pytest

from quizgen import limits
from tests.helpers import ROOT, bank_text

resource = pytest.importorskip("resource", reason="needs POSIX resource limits")
CABLE = (ROOT / "templates" / "cables" / "cable-udl-level.yaml").read_text(encoding="utf-8")
SHEET = "xl/worksheets/sheet1.xml"


def refusal(folder, *arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1500 * limits.MB,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    command = [sys.executable, "-m", "quizgen", *map(str, arguments)]
    done = subprocess.run(command, cwd=folder, preexec_fn=cap, capture_output=True, text=True)
    assert done.returncode == 1 and "Traceback" not in done.stderr, done.stderr[-2000:]
    return done.stderr


def with_pull(formula):
    return CABLE.replace("formula: w*L**2/(8*d)", f"formula: {formula}")


def aliases(levels):
    lines = (f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]" for n in range(1, levels))
    return "\n".join(["a0: &a0 x", *lines])


TEMPLATES = {
    "larger than the limit": lambda: CABLE + "#" * limits.YAML_BYTES,
    "nested more than 20": lambda: "a: " + "[" * 200,
    "nest": lambda: "a: " + "[" * 200_000,
    "aliases expanded": lambda: aliases(15),
    "more than 20 deep": lambda: "a: &a [*a]",
    "longer than 2000": lambda: with_pull("1+" * 5000 + "1"),
    "nested more than 60": lambda: with_pull("-" * 500 + "1"),
    "power": lambda: with_pull("9**9**9"),
    "not allowed": lambda: with_pull("__import__('os').getcwd()"),
    "and no more": lambda: CABLE.replace(
        "text: >", "text: >\n  {% for i in range(10**9) %}{% endfor %}"
    ),
    "2,000 draws": lambda: CABLE.replace("w > 0]", "w < 0]"),
}


@pytest.mark.parametrize("cause", TEMPLATES)
def test_a_template(tmp_path, cause):
    (tmp_path / "odd.yaml").write_text(TEMPLATES[cause](), encoding="utf-8")
    said = refusal(tmp_path, "show", "odd.yaml")
    assert cause in said and "odd.yaml" in said


def workbook(sheet):
    """A real workbook whose sheet is replaced by these pieces."""
    import openpyxl

    plain, changed = io.BytesIO(), io.BytesIO()
    openpyxl.Workbook().save(plain)
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in set(old.namelist()) - {SHEET}:
            new.writestr(name, old.read(name))
        with new.open(SHEET, "w") as file:
            file.writelines(sheet)
    return changed.getvalue()


def two_cells(far):
    cells = "".join(f'<row><c r="{place}"><v>1</v></c></row>' for place in ("A1", far))
    return workbook([f"<worksheet><sheetData>{cells}</sheetData></worksheet>".encode()])


TABLES = {
    "large.csv": (lambda: b"id\n" + b" " * limits.TABLE_BYTES, "larger than the limit"),
    "long.csv": (lambda: b"id\n" + b"1\n" * (limits.TABLE_ROWS + 9), "rows"),
    "wide.csv": (lambda: b"id" + b",x" * limits.TABLE_COLUMNS + b"\n1\n", "columns"),
    "packed.xlsx": (lambda: workbook([b" " * limits.MB] * 201), "unpacks"),
    "sparse.xlsx": (lambda: two_cells("XFD1048576"), "columns"),
}


@pytest.mark.parametrize("name", TABLES)
def test_a_table(tmp_path, name):
    make, cause = TABLES[name]
    (tmp_path / name).write_bytes(make())
    said = refusal(tmp_path, "build", "demo", "--roster", name)
    assert cause in said and name in said


def test_a_zip_of_too_many_files(tmp_path, issued):
    with zipfile.ZipFile(tmp_path / "many.zip", "w") as archive:
        for n in range(limits.ZIP_MEMBERS + 1):
            archive.writestr(f"{n}.pdf", "")
    assert "20,000" in refusal(tmp_path, "grade", issued.folder, "many.zip", "--out", "marks")


def test_too_many_students_or_questions(tmp_path):
    assert "50,000" in refusal(tmp_path, "build", "demo", "--count", 10**9)
    (tmp_path / "bank.yaml").write_text(bank_text("{template: cable-udl-level, count: 999999999}"))
    assert "500" in refusal(tmp_path, "build", "bank.yaml", "--count", 1)
