"""The manual's examples, run in the order of each page."""

import re
import runpy
import shlex
from importlib import import_module
from pathlib import Path

import pytest

import quizgen
from tests.helpers import ROOT

PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
BLOCK = re.compile(r"^```(sh|python|yaml|csv|json)\n(.*?)^```", re.M | re.S)


def text_of(name):
    return PAGES[name].read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [name for name in PAGES if BLOCK.search(text_of(name))])
def test_the_examples_work(run, name):
    for language, code in BLOCK.findall(text_of(name)):
        if language == "sh":
            for line in code.splitlines():
                result = run(*shlex.split(line.removeprefix("quizgen ")))
                assert result.exit_code == 0, f"{line}\n{result.output}"
        elif language == "python":
            Path("example.py").write_text(code, encoding="utf-8")
            runpy.run_path("example.py")
        elif language == "json":
            Path("key.json").write_text(code, encoding="utf-8")
            assert quizgen.grade_student(quizgen.load_key("."), "0012345", {"1a": "375"}).marks == 5
        else:
            heading, _, content = code.partition("\n")
            Path(heading.removeprefix("# ")).write_text(content, encoding="utf-8")


def test_links_lead_somewhere():
    for name, path in PAGES.items():
        for target in re.findall(r"\]\(([^)#]+)", text_of(name)):
            assert (path.parent / target).exists(), (name, target)


def test_the_template_list_is_current():
    generated = runpy.run_path(str(ROOT / "docs" / "generate.py"))["template_list"]()
    assert text_of("template-list.md") == generated, "run: python docs/generate.py"


def test_the_api_page_and_the_package_name_the_same_things():
    page = text_of("api.md")
    assert all(f"`{name}" in page and getattr(quizgen, name) for name in quizgen.__all__)
    for row in page.partition("| Names |")[2].strip().splitlines()[1:]:
        modules, names = row.strip("|").split("|")
        for module, group in zip(re.findall(r"`(\w+)`", modules), names.split(";"), strict=True):
            found = vars(import_module(f"quizgen.mechanics.{module}"))
            assert set(re.findall(r"`(\w+)`", group)) <= found.keys()


def test_the_table_of_readable_answers_is_true():
    from quizgen.marking.number_reading import read_number

    rows = re.findall(r"^\| (?:Numbers|Units|Sign words).*", text_of("marking.md"), re.M)
    kinds = [("kN", "axial"), ("kN*m", "moment"), ("deg", None)]
    for typed in re.findall(r"`(.+?)`", "".join(rows)):
        readings = [read_number(typed, unit, sense) for unit, sense in kinds]
        assert any(r.value is not None and not r.wrong_unit for r in readings), typed
