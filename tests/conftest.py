import gc
import os
import secrets
import shutil

import pytest
from click.testing import CliRunner
from hypothesis import settings

import quizgen
from quizgen.cli import cli
from quizgen.fonts import shaping
from quizgen.tasks.workers import usable_cores
from tests.helpers import SMALL_BANK, TOOLS, bank_text
from tests.seeded import seeded_hex

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=150, database=None
)
settings.load_profile("seeded")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than the cores, since the site's tests often wait for a server or a browser."""
    return usable_cores() + 1


def pytest_collection_modifyitems(items):
    """The long tests go first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: item.path.parent.name != "web")


def pytest_collection_finish():
    """As the command does. Every collection would otherwise search all the imported modules."""
    gc.freeze()
    gc.set_threshold(20_000, 20, 50)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """CI installs everything, so there a skipped test is a failed one."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
    return report


@pytest.fixture(autouse=True)
def _same_draws(monkeypatch, request):
    """A test that gives no seed still meets the same variants on every run."""
    monkeypatch.setattr(secrets, "token_hex", seeded_hex(request.node.nodeid))


@pytest.fixture(scope="session")
def node_tools():
    if not shutil.which("node") or not (TOOLS / "node_modules").is_dir():
        pytest.skip("needs Node.js and: npm install --prefix tests/tools")
    return TOOLS / "node_modules"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command in an empty folder. A crash is raised, not swallowed."""
    monkeypatch.chdir(tmp_path)

    def invoke(*arguments):
        return CliRunner().invoke(cli, [*map(str, arguments)], catch_exceptions=False)

    return invoke


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    """A small exam that tests may read but not change."""
    folder = tmp_path_factory.mktemp("issued")
    (folder / "bank.yaml").write_text(SMALL_BANK, encoding="utf-8")
    roster = (
        "Roll No,Name,Email\n0012345,Zoë "
        "Łuk,zoe@example.edu\n21/CE/045,=1+1,b@example.edu\n777,<b>{{ 7*7 }},c@example.edu\n"
    )
    (folder / "class.csv").write_text(roster, encoding="utf-8")
    return quizgen.build(
        folder / "bank.yaml", folder / "exam", roster=folder / "class.csv", seed="1", fillable=True
    )


@pytest.fixture
def exam(issued, tmp_path):
    """A copy of that exam's folder."""
    return shutil.copytree(issued.folder, tmp_path / "exam")


@pytest.fixture(scope="session")
def _trio(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trio")
    (folder / "bank.yaml").write_text(bank_text("{template: cable-udl-level, marks: 10}"), "utf-8")
    roster = (
        "id,name,email\n0101,Asha Rao,a@x.edu\n0102,Benjamin Ode,b@x.edu\n0103,Cai Wen,c@x.edu\n"
    )
    (folder / "class.csv").write_text(roster, "utf-8")
    quizgen.build(
        folder / "bank.yaml", folder / "exam", roster=folder / "class.csv", seed=1, spares=1
    )
    return folder


@pytest.fixture
def trio(_trio, tmp_path, monkeypatch):
    """Three students and a spare, in "exam" beside its bank and roster. Gives the papers."""
    shutil.copytree(_trio, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return quizgen.load_key("exam").papers


@pytest.fixture
def no_installed_fonts(monkeypatch):
    monkeypatch.setattr(shaping, "_system_folders", list)
    monkeypatch.setenv(shaping.NAMED_FONTS, os.pathsep)  # what was found is kept by this value
