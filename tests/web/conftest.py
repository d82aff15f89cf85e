import secrets
import shutil
import time
from functools import cache, partial

import jwt.algorithms
import pytest
from cryptography.hazmat.primitives import serialization
from flask import Flask
from jinja2 import FileSystemBytecodeCache
from werkzeug.security import generate_password_hash

import quizgen
from quizgen.store.database.connection import Database
from quizgen.store.folder import open_exam
from quizgen.tasks.hosting.exams import publish
from quizgen.web import accounts
from quizgen.web.app import create_app
from tests.helpers import SMALL_BANK
from tests.web.forms import log_in
from tests.web.lms import key_pair
from tests.web.looking import PATIENCE
from tests.web.processes import QuickServer, postgres_cluster, postgres_programs


@pytest.fixture(scope="session", autouse=True)
def _shared_between_sites(tmp_path_factory):
    """Each test has a new site, which would compile every page and check every RSA key again."""
    pages = FileSystemBytecodeCache(str(tmp_path_factory.mktemp("pages")))
    load_key = cache(serialization.load_pem_private_key)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Flask, "jinja_options", {"bytecode_cache": pages})
        for module in (serialization, jwt.algorithms):
            patch.setattr(module, "load_pem_private_key", load_key)
        yield


@pytest.fixture(scope="session")
def online(tmp_path_factory):
    """An exam with hand-in tokens, which tests may read but not change."""
    folder = tmp_path_factory.mktemp("online")
    (folder / "bank.yaml").write_text(SMALL_BANK, encoding="utf-8")
    roster = "id,name,email\n007,Zoë,zoe@example.edu\nb2,=1+1,b@example.edu\nc3,<b>{{ 7*7 }},\n"
    (folder / "class.csv").write_text(roster, encoding="utf-8")
    return quizgen.build(
        folder / "bank.yaml",
        folder / "exam",
        roster=folder / "class.csv",
        seed="online",
        url="https://quiz.example.edu",
    )


@pytest.fixture
def database_url(tmp_path):
    return f"sqlite:///{tmp_path / 'site.sqlite'}"


@pytest.fixture(scope="session")
def postgres():
    if not (programs := postgres_programs()):
        pytest.skip("needs PostgreSQL's initdb and pg_ctl")
    with postgres_cluster(programs) as url:
        yield url


@pytest.fixture(params=["sqlite", "postgres"])
def either_database(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'site.sqlite'}"
    import psycopg

    cluster, name = request.getfixturevalue("postgres"), f"test_{secrets.token_hex(6)}"
    with psycopg.connect(f"{cluster}/postgres", autocommit=True) as connection:
        connection.execute(f"create database {name}")
    return f"{cluster}/{name}"


@pytest.fixture
def db(database_url):
    opened = Database(database_url)
    opened.kept("variant secret", lambda: "the same variants on every run")
    opened.kept("lti key", lambda: key_pair("tool")[0])  # making one is slow
    yield opened
    opened.engine.dispose()


@pytest.fixture
def app(db):
    made = create_app(db)
    made.testing = True
    return made


@pytest.fixture
def client(app):
    return app.test_client()


@pytest.fixture
def staff(app, db, monkeypatch):
    """The tests of logging in use the real hash, which is slow on purpose."""
    own, quick = app.test_client(), partial(generate_password_hash, method="scrypt:1024:8:1")
    with monkeypatch.context() as patch:
        patch.setattr(accounts, "generate_password_hash", quick)
        password = accounts.reset_account(db, "teacher", None, None)
    assert log_in(own, "teacher", password).status_code == 303
    return own


@pytest.fixture
def published(db, online):
    """Publishes the exam, or changes its settings. Gives its staff page."""

    def change(extra=None, **settings):
        exam_id = publish(db, open_exam(online.folder), "main", settings, extra or {})
        return f"/instructor/exams/{exam_id}"

    return change


@pytest.fixture
def servers(database_url):
    """Starts real server processes, all at the same moment."""
    started = []

    def start(count=1, *options, kind=QuickServer):
        fresh = [kind(database_url, *options).launch() for _ in range(count)]
        started.extend(fresh)
        return [server.ready() for server in fresh]

    yield start
    for server in started:
        server.kill()


@pytest.fixture
def server(servers):
    return servers()[0]


@pytest.fixture
def now(monkeypatch):
    """Stops this process's clock, so that a slow machine uses up none of a short grace."""
    moment = time.time()
    monkeypatch.setattr(time, "time", lambda: moment)
    return moment


@pytest.fixture(scope="module")
def chromium():
    """Its path."""
    found = shutil.which("chromium") or shutil.which("chromium-browser")
    return found or pytest.skip("needs Chromium on the PATH")


@pytest.fixture(scope="module")
def playwright():
    """Not for the whole run, since it keeps a thread, and other tests fork."""
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="module")
def _launched(chromium, playwright):
    """The headless shell is the same engine with no browser round it, and is quicker."""
    program = shutil.which("chromium-headless-shell") or chromium
    options = ["--no-proxy-server", "--disable-quic"]
    return playwright.chromium.launch(executable_path=program, args=options)


@pytest.fixture
def browser(_launched):
    """Each page has a context of its own, with no cookies or storage."""
    yield _launched
    for context in _launched.contexts:
        context.close()
