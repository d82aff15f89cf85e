import json
import subprocess
import sys
from pathlib import Path

import pytest

import quizgen
from tests.helpers import ROOT, pdf_pages, read_csv


def test_list(run):
    listed = json.loads(run("list", "--json").stdout)
    assert {"id": "cable-udl-level", "topic": "cables", "kind": "problem"}.items() <= next(
        t for t in listed if t["id"] == "cable-udl-level"
    ).items()
    assert {t["kind"] for t in listed} == {"problem", "concept", "formula"}
    assert "curved-semicircle-three-supports" in run("list", "--topic", "curved-beams").stdout
    assert "exam-1" in run("list", "--banks").stdout


def test_show_prints_different_variants_one_a_line(run):
    lines = run(
        "show", "arch3-reactions", "--count", 20, "--seed", 1, "--set", "L=30", "--json"
    ).stdout.splitlines()
    questions = [json.loads(line) for line in lines]
    assert len({json.dumps(q["params"]) for q in questions}) == 20
    assert {q["params"]["L"] for q in questions} == {30}
    assert questions == quizgen.generate("arch3-reactions", count=20, seed=1, params={"L": 30})


def test_show_reads_well_in_the_terminal_and_as_a_pdf(run):
    pinned = ("show", "cable-udl-level", "--set", "L=30", "--set", "d=3", "--set", "w=10")
    assert "H = (w L²)/(8 d) = (10 × 30²)/(8 × 3) = 375\xa0kN" in run(*pinned).stdout
    run(*pinned, "--pdf", "q.pdf")
    question, solution = pdf_pages(Path("q.pdf"))
    assert ("375" in question, "375" in solution) == (False, True)


def test_build_sample_grade_regrade_and_export(run):
    assert (
        run("build", "demo", "--roster", ROOT / "banks" / "sample-class.csv", "--seed", 1).exit_code
        == 0
    )
    run("sample", "out/demo")
    sheet = ("out/demo", "out/demo/sample-responses.csv")
    assert "Marked 12 of 12" in run("grade", *sheet, "--out", "results").stdout
    printed = json.loads(run("grade", *sheet, "--json", "--marks-only").stdout)
    assert [s["marks"] for s in printed["students"]] == [
        float(row["marks"]) for row in read_csv("results/marks.csv")
    ]
    assert {"field", "typed", "outcome", "marks", "out_of", "feedback"} <= printed["students"][0][
        "parts"
    ][0].keys()
    changes = (
        "--void",
        "5",
        "--widen",
        "4b=3%",
        "--override",
        "0012341:4a=0.5",
        "--reason",
        "misprint",
    )
    assert "until you add --apply" in run("regrade", *sheet, *changes).stdout
    assert "earlier key" in run("regrade", *sheet, *changes, "--apply", "--marks-only").stdout
    assert {row["Q5"] for row in read_csv("out/demo/marks.csv")} == {"14"}
    assert "follow-through" in run("export", "out/demo", "--to", "qti21", "--question", "4").stdout


def test_an_author_starts_from_working_files_in_their_own_folder(run):
    run("new", "template", "mine/tie", "--from", "cable-catenary")
    run("new", "bank", "mine/test")
    assert "2 checked, and all passed" in run("check", "mine", "--count", 2).stdout
    Path("mine/own.yaml").write_text(
        "title: T\nsections: [{questions: [{pick: {folder: ., topic: cables}}]}]"
    )
    run("build", "mine/own.yaml", "--count", 1)
    assert quizgen.load_key("out/own").papers[0].questions[0].template == "tie"
    assert run("new", "template", "mine/tie").exit_code == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("show cable-udl-levl", "Did you mean 'cable-udl-level'?"),
        ("show cable-udl-level --set L=abc", "give a name and a number"),
        ("show cable-udl-level --set L=nan", "give a name and a number"),
        ("show cable-udl-level --set L=0", "no usable variant"),
        ("show concept-arch-indeterminacy --count 9 --json", "only 3 different variants"),
        ("check missing.yaml", "there is no template file"),
        ("build dmeo --count 1", "Did you mean 'demo'?"),
        ("build demo", "--roster"),
        ("build demo --count 0", "from 1 to"),
        ("build demo --roster nowhere.csv", "nowhere.csv: cannot be read"),
        ("build demo --count 1 --url ftp://x", "http"),
        ("grade . r.csv", "there is no key.json here"),
        ("export demo --to moodle --random", "is for Canvas"),
    ],
)
def test_bad_input_gets_a_message_on_stderr(run, arguments, message):
    result = run(*arguments.split())
    assert (result.exit_code, result.stdout.replace("FAIL missing\n", "")) == (1, "")
    assert message in result.stderr


def test_help_loads_no_heavy_library():
    script = (
        "import sys, quizgen.cli; print([m for m in ('numpy', 'pydantic', 'reportlab', "
        "'sympy', 'flask') if m in sys.modules])"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
        == "[]\n"
    )


def test_the_public_names_all_load():
    assert all(callable(getattr(quizgen, name)) for name in quizgen.__all__)
