"""The server on other systems, under a path, and at its first start."""

import mimetypes
import re
import sqlite3
import subprocess
import sys

import pytest
import sqlalchemy as sa

from quizgen.errors import QuizgenError
from quizgen.store.database.connection import Database
from quizgen.store.database.tickets import issue_ticket, use_ticket
from quizgen.web import server
from quizgen.web.accounts import create_first_account
from quizgen.web.app import create_app
from tests.web.forms import hidden, log_in
from tests.web.processes import Server, eventually, http


def test_windows_gets_no_more_connections_than_its_select_can_watch(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert 400 < server.connection_limit() < 510


@pytest.mark.skipif(sys.platform == "win32", reason="has no limit on open files")
@pytest.mark.parametrize(("most", "connections"), [(256, 78), (4096, 1000)])
def test_a_low_limit_on_files_is_raised_or_else_respected(most, connections):
    program = (
        f"import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (256, {most}));"
        "from quizgen.web.server import connection_limit as limit;"
        "print(len([open('/dev/null') for _ in range(2 * limit())]) // 2)"
    )
    assert int(subprocess.check_output([sys.executable, "-c", program])) == connections


def test_scripts_keep_their_type_whatever_the_system_says(db):
    for suffix in (".js", ".css"):
        mimetypes.add_type("text/plain", suffix)
    client = create_app(db).test_client()
    served = [client.get(f"/static/{name}").mimetype for name in ("saving.js", "site.css")]
    assert served == ["text/javascript", "text/css"]


def test_nothing_needs_a_recent_sqlite(db, client, published, online, monkeypatch, database_url):
    said = []
    # What SQLAlchemy itself decides before SQLite 3.35.
    db.engine.dialect.insert_returning = False
    sa.event.listen(db.engine, "before_cursor_execute", lambda *call: said.append(call[2]))
    published()
    assert log_in(client, "instructor", create_first_account(db)).status_code == 303
    assert use_ticket(db, "test", issue_ticket(db, "test", {"a": 1}, 60)) == {"a": 1}
    assert len(said) > 20 and not [sql for sql in said if "RETURNING" in sql]
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 22, 0))
    with pytest.raises(QuizgenError, match=r"3\.24 or later"):
        Database(database_url)


@pytest.mark.parametrize("passed_on", ["/dept/quiz", ""])
def test_under_a_path_every_address_stays_under_it(db, published, online, passed_on):
    exam, paper = published(), online.key.papers[0]
    client = create_app(db, "https://example.edu/dept/quiz/").test_client()
    page = client.get("/dept/quiz/instructor/login")
    assert "Path=/dept/quiz" in page.headers["Set-Cookie"]
    form = {
        "csrf": hidden(page, "csrf"),
        "name": "instructor",
        "password": create_first_account(db),
    }
    assert client.post(page.request.path, data=form).location == "/dept/quiz/instructor"
    cookie = {"Cookie": f"quizgen={client.get_cookie('quizgen', path='/dept/quiz').value}"}
    bare = client.application.test_client(use_cookies=False)
    for path in (
        *("/", "/topics/cables", "/practice/curved-ring-beam", f"/exam/{paper.token}"),
        *("/instructor", "/instructor/lms", exam, f"{exam}/students/{paper.code}", f"{exam}/entry"),
    ):
        page = bare.get(passed_on + path, headers=cookie)
        addresses = re.findall(r'="(?:https://example\.edu)?(/[^"]*)"', page.text)
        assert page.status_code == 200 and addresses, path
        assert all(address.startswith("/dept/quiz/") for address in addresses), path
    links = bare.get(f"{passed_on}{exam}/links.csv", headers=cookie).text
    assert f"https://example.edu/dept/quiz/exam/{paper.token}" in links


@pytest.mark.skipif(sys.platform == "win32", reason="sends a signal")
def test_a_server_that_is_told_to_stop_ends_cleanly(capfd, servers):
    (server,) = servers(kind=Server)
    assert http().get(f"{server.url}/healthz").ok
    server.process.terminate()
    server.process.communicate()  # its children share the pipe, so they have ended too
    assert (server.process.returncode, capfd.readouterr().err) == (0, "")


@pytest.mark.skipif(sys.platform == "win32", reason="the browser is a shell script")
def test_the_first_start_opens_a_browser_that_is_signed_in(database_url, tmp_path, monkeypatch):
    opened, program = tmp_path / "opened", tmp_path / "browser"
    program.write_text(f'#!/bin/sh\necho "$1" >> {opened}\n')
    program.chmod(0o700)
    monkeypatch.setenv("BROWSER", str(program))
    first = Server(database_url, opens=True).start()
    try:
        link, browser = eventually(lambda: opened.exists() and opened.read_text().strip()), http()
        assert "Log out" in browser.get(link).text
        assert http().get(link).url.endswith("/instructor/login")
        page = browser.get(f"{first.url}/instructor/password")
        form = {"csrf": hidden(page, "csrf"), "new": "one of my own"}
        assert "password is changed" in browser.post(page.url, data=form).text
        first.kill()
        assert http().get(f"{first.start().url}/healthz").ok
        assert opened.read_text().split() == [link]
    finally:
        first.kill()
