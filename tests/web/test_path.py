"""The instructor's path, without a browser. Queued work is done in this process."""

import csv
import io
import os
import re
import signal
import zipfile

import pytest
from werkzeug.datastructures import MultiDict

import quizgen
from quizgen import limits
from quizgen.store.database import jobs
from quizgen.store.database.connection import Database
from quizgen.store.database.drafts import find_draft
from quizgen.store.database.exams import find_exam
from quizgen.store.database.keys import key_of
from quizgen.store.database.papers import papers_of
from quizgen.store.drafts import Outcome
from quizgen.tasks.drafting.jobs import perform
from quizgen.web.accounts import reset_account
from quizgen.web.instructor import path
from quizgen.web.instructor.structure_form import COLUMNS, rows_of
from tests.helpers import pdf_pages
from tests.web.forms import hidden, log_in, post, typed_right, words
from tests.web.processes import Server, eventually, http

BANK = """\
title: Cables  # kept until it is edited
sections:
  - questions:
      - {template: cable-udl-level, ask: [V, H], marks: 10}
      - {template: concept-cable-force, set: {case: 1}, marks: 2}
"""
CLASS = "id,name\n0101,Asha\n0102,Ben\n0103,Cai\n"


def file(text, name):
    return io.BytesIO(text if isinstance(text, bytes) else text.encode()), name


class Desk:
    """One exam, as its instructor works on it."""

    def __init__(self, app, db, staff):
        self.db, self.staff, self.folder = db, staff, app.extensions["quizgen"].folder
        made = post(staff, "/instructor/new", bank=file(BANK, "mine.yaml"))
        self.address = made.location.removesuffix("/questions")
        self.id = self.address.rpartition("/")[2]

    def get(self, page):
        return self.staff.get(f"{self.address}/{page}", follow_redirects=True)

    def send(self, page, **form):
        """The words of the page that it leads to, once any work is done."""
        reply = post(self.staff, f"{self.address}/{page}", **form)
        self.work()
        return words(self.staff.get(reply.location) if reply.location else reply)

    def work(self):
        while job := jobs.claim_job(self.db):
            perform(self.db, self.folder, job)

    def build(self, roster=CLASS, **options):
        self.send("class/upload", roster=file(roster, "class.csv"))
        return self.send("papers/build", **{"answering": "boxes", **options})

    def regrade(self, **form):
        preview = post(self.staff, f"{self.address}/regrade", reason="why", **form)
        return words(preview), form | {"reason": "why", "stamp": hidden(preview, "stamp")}

    @property
    def papers(self):
        return {p.student.id: p for p in key_of(self.db, *papers_of(self.db, self.id)).papers}

    @property
    def marks(self):
        rows = csv.DictReader(io.StringIO(self.get("marks.csv").data.decode("utf-8-sig")))
        return {row["student"]: float(row["marks"]) for row in rows if row["status"] == "marked"}

    def upload(self, answers, name="answers.csv"):
        rows = [
            f'{who},{a.get("1a", "")},{a.get("1b", "")},"{a.get("2a", "")}"' for who, a in answers
        ]
        return self.send(
            "answers/files", responses=file("\n".join(["student,1a,1b,2a", *rows]), name)
        )


@pytest.fixture
def desk(app, db, staff):
    return Desk(app, db, staff)


def test_each_step_leads_to_the_next_and_none_can_be_skipped(desk):
    assert desk.get("questions/bank.yaml").text == BANK
    assert "Next: add the class" in words(desk.get("questions"))
    assert desk.get("results").request.path.endswith("/class")
    assert "Next: take in the answers" in desk.build()
    assert "Asha" in pdf_pages(desk.get("papers/print.pdf").data)[0]
    assert "Exams Renamed" in desk.send("questions/headings", title="Renamed")
    assert "Next: build the papers" in words(desk.get("class"))


def test_work_that_ends_while_its_page_is_made_is_still_followed(desk, monkeypatch):
    desk.send("class/numbered", count="1")
    post(desk.staff, f"{desk.address}/papers/build", answering="boxes")
    with monkeypatch.context() as patch:
        patch.setattr(path, "find_exam", lambda *which: (find_exam(*which), desk.work())[0])
        assert "data-working" in desk.get("papers").text
    assert "Download the file to print" in desk.get("papers").text


def test_a_built_exam_is_shut_until_it_is_opened(desk, client):
    desk.build(answering="site")
    assert "data-save" not in client.get(f"/exam/{desk.papers['0101'].token}").text
    assert client.get("/practice/cable-udl-level").status_code == 200


def test_only_its_instructor_reaches_any_page_of_an_exam(desk, app, db, client):
    desk.build()
    others = {"other": 404, "assistant": 403}
    rules = [rule for rule in app.url_map.iter_rules() if "exam_id" in rule.arguments]
    assert len(rules) > 35
    filler = {"kind": "yaml", "lms": "moodle", "index": 0, "job_id": 1, "paper_id": 1}
    for name, status in others.items():
        stranger = app.test_client()
        log_in(stranger, name, reset_account(db, name, None, name == "assistant"))
        for rule in rules:
            if name == "other" or not rule.endpoint.startswith("entry."):
                values = {a: filler.get(a, "0-0") for a in rule.arguments} | {"exam_id": desk.id}
                address = app.url_map.bind("").build(rule.endpoint, values)
                reply = stranger.get(address) if "GET" in rule.methods else post(stranger, address)
                assert reply.status_code == status, address
        assert (desk.id in stranger.get("/instructor").text) == (name == "assistant")
    assert client.get(f"{desk.address}/papers/print.pdf").location.endswith("/login")


def test_a_change_that_breaks_the_bank_or_comes_from_a_stale_page_is_refused(desk):
    stale = hidden(desk.get("questions"), "arrangement")
    assert "Not saved" in desk.send("questions/lines/0-0", marks="-1")
    desk.send("questions/lines/0-0", move="down")
    assert "another window" in desk.send("questions/lines/0-0", remove="0-0", arrangement=stale)
    assert "Marks 12" in words(desk.get("questions"))


def test_picks_alternatives_and_diagrams_reach_the_papers(desk):
    desk.send("catalogue?topic=trusses&kind=short")
    desk.send("catalogue?either=0-0", template="il-simple-section")
    name = re.search(r'name="(diagram-[^"]+)"', desk.get("question/0-0-1").text)[1]
    desk.send("question/0-0-1", marks="8", parts="none", **{name: "choose"})
    desk.build()
    cable, line, _, picked = desk.papers["0101"].questions
    assert (cable.either, cable.marks, [a.name for a in cable.asked]) == (
        line.either,
        8,
        ["V", "H"],
    )
    assert [answer.form for answer in line.asked] == ["pick"]
    assert "truss" in picked.template or "tension-coefficient" in picked.template


@pytest.mark.parametrize("start", ["beam", "continuous", "frame", "truss"])
def test_each_starting_structure_makes_a_problem(desk, start):
    page = desk.get(f"own?start={start}")
    assert "Worked solution" in page.text and "notice bad" not in page.text


def test_an_own_problem_has_the_answer_of_statics_and_can_be_edited_again(desk, db):
    tables = {
        "givens": [("w", "kN/m", "10", "30", "1")],
        "joints": [("A", "0", "0", "fixed", "", ""), ("B", "3", "0", "", "", "")],
        "members": [("AB", "beam", "", "")],
        "loads": [("AB", "down", "w", "", "", "", ""), ("B", "down", "5", "", "", "", "")],
        "find": [("M_A", "M", "AB", "0")],
    }
    form = MultiDict(
        (f"{table}-{column}", cell)
        for table, rows in tables.items()
        for row in rows
        for column, cell in zip(COLUMNS[table], row, strict=True)
    ).to_dict(flat=False)
    loose = form | {"joints-support": ["roller", ""]}
    assert "is saved" not in desk.send("own", title="Cantilever", keep="", **loose)
    assert "Cantilever is saved" in desk.send("own", title="Cantilever", keep="", **form)
    desk.build()
    own = desk.papers["0102"].questions[2]
    assert own.asked[0].value == pytest.approx(-(own.params["w"] * 3**2 / 2 + 5 * 3))
    assert 'value="fixed" selected' in desk.get("own?file=own-cantilever.yaml").text
    again = post(
        desk.staff, "/instructor/new", bank=file(desk.get("questions/bank.zip").data, "b.zip")
    )
    copied = find_draft(db, again.location.split("/")[3]).composition
    assert copied == find_draft(db, desk.id).composition


def test_the_form_declines_a_template_that_says_more_than_it_can():
    plane = {"joints": {"A": ["0", "0"]}, "members": {"AB": {}}, "supports": {"A": "pin"}}
    data = {"title": "T", "structure": {"plane": plane}, "find": {"R": "Ry A"}}
    assert rows_of(data) and not rows_of(data | {"require": ["w > 0"]})


def test_a_list_whose_ids_are_not_found_can_be_read_by_another_column(desk):
    said = desk.send("class/upload", roster=file("Ticket,Name\n7,Asha\n", "../../x/list.csv"))
    assert "list.csv" in said and "--" not in said and str(desk.folder) not in said
    assert "Now: add the class" in said
    assert "1 7 Asha" in desk.send("class/column", id_column="Ticket")


def test_an_upload_over_its_stated_limit_is_refused(desk):
    assert "up to 10 MB" in words(desk.get("class"))
    big = file(b"x" * (limits.ROSTER_UPLOAD_BYTES + 1), "class.csv")
    assert "The limit here is 10 MB" in desk.send("class/upload", roster=big)


def test_a_late_student_changes_no_paper_and_answers_stop_a_replacement(desk):
    desk.build()
    issued = desk.papers
    desk.upload([("0101", typed_right(issued["0101"]))])
    assert "of which 1 new" in desk.build(CLASS + "0104,Dev\n")
    desk.send("questions/lines/0-0", marks="20")
    assert "cannot be replaced" in desk.build(replace="on")
    assert "--replace" not in desk.build()
    assert issued.items() < desk.papers.items() and desk.marks == {"0101": 12}
    assert "cannot be deleted" in desk.send("delete")


def test_typed_keyed_and_uploaded_answers_are_marked_together_and_by_the_commands(
    desk, client, tmp_path
):
    desk.build(answering="site")
    post(
        desk.staff,
        desk.address,
        hand_in="on",
        release="none",
        was=hidden(desk.staff.get(desk.address), "was"),
    )
    right = {student: typed_right(paper) for student, paper in desk.papers.items()}
    client.post(f"/exam/{desk.papers['0101'].token}/save", data={"1a": right["0101"]["1a"]})
    desk.upload([("0101", {"1b": right["0101"]["1b"]}), ("0102", right["0102"]), ("0103", {})])
    desk.send(f"entry/{desk.papers['0102'].code}", **{"2a": "-"})
    assert desk.marks == {"0101": 10, "0102": 10}

    desk.send("papers/folder")
    zipfile.ZipFile(io.BytesIO(desk.get("papers/downloads/exam.zip").data)).extractall(tmp_path)
    folder = tmp_path / "exam"
    graded = quizgen.grade(folder, folder / "site-responses.csv")
    assert {student.id: student.marks for student in graded.sat} == desk.marks
    assert not quizgen.build(
        folder / "bank/bank.yaml", folder, roster=folder / "bank/class.csv"
    ).added

    assert "heading" in desk.send("answers/files", responses=file("nothing\nhere", "bad.csv"))
    desk.send("answers/withdraw", file=hidden(desk.get("answers"), "file"))
    assert desk.marks["0101"] == 5


def test_an_answer_that_cannot_be_read_is_settled_by_hand(desk, db):
    desk.build()
    right = typed_right(desk.papers["0101"])
    desk.upload([("0101", right | {"1a": "(check) 1?0"})])
    assert "1 to check" in words(desk.get("results")) and desk.marks == {}
    box = f"review/by-hand/{papers_of(db, desk.id)[0].id}/1a"
    assert "Not understood" in desk.send(box, text="lots")
    assert "Nothing waits" in desk.send(box, text=right["1a"])
    assert desk.marks == {"0101": 12}


def test_a_row_that_names_two_students_is_set_aside_and_neither_is_called_absent(desk):
    desk.build()
    desk.send("answers/files", responses=file("id,name,1a\n0102,Asha,5\n0103,Cai,5\n", "r.csv"))
    assert "1 row of your response files" in words(desk.get("results"))
    assert desk.get("marks.csv").text.count("in review") == 2 and desk.marks == {"0103": 0}


def test_a_regrade_is_applied_only_as_it_was_previewed_and_withdraws_old_files(desk):
    desk.build()
    desk.upload([("0101", {"1a": "1"})])
    said, form = desk.regrade(kind="void", part="1b")
    assert "Asha (0101) 0 5" in said and desk.marks == {"0101": 0}
    desk.upload([("0102", {"1a": "1"})], "more.csv")
    assert "changed since the preview" in desk.send("regrade/apply", **form)
    assert "Download results.zip" in desk.send("results/sheets")
    said = desk.send("regrade/apply", **desk.regrade(kind="void", part="1b")[1])
    assert desk.marks == {"0101": 5, "0102": 5} and "results.zip" not in said


def test_answers_follow_a_spare_paper_to_whoever_sat_it(desk):
    desk.build(spares="1")
    spare = desk.papers["spare-1"]
    desk.send(f"entry/{spare.code}", **typed_right(spare))
    said, form = desk.regrade(kind="sat", student="0103", paper=spare.code)
    assert "Cai (0103) none 12" in said
    desk.send("regrade/apply", **form)
    assert desk.marks == {"0103": 12} and desk.papers["0103"].code == spare.code


def test_exports_gradebooks_and_feedback_in_words(desk):
    desk.build()
    desk.upload([(who, {"1a": "1", "2a": "A, B, C, D, E"}) for who in ("0101", "0102")])
    assert "Download export-moodle.xml" in desk.send("papers/export", to="moodle")
    assert desk.get("papers/downloads/export-moodle.xml").text.count('type="cloze"') >= 3
    book = "First name,Last name,ID number,Quiz: Cables (Real)\nAsha,,0101,-\nBen,,0102,-\n"
    assert "Ready to import" in desk.send("results/gradebook", gradebook=file(book, "g.csv"))
    assert "0101,0" in desk.get("papers/downloads/filled-moodle.csv").text

    desk.send("results/sheets")
    packed = zipfile.ZipFile(io.BytesIO(desk.get("papers/downloads/results.zip").data))
    sheet = " ".join(" ".join(pdf_pages(packed.read("results/feedback/0101.pdf"))).split())
    asked = "Which statements are true of an ideal cable?"
    assert asked in sheet and "It carries only tension" in sheet
    for report in (packed.read("results/report.html").decode(), desk.get("results").text):
        assert asked in report and "Cable under a uniform load" in report
        assert "cable-udl-level" not in report and "concept-cable" not in report


def test_an_exam_that_was_built_by_the_commands_joins_the_path(desk, published, online, staff):
    desk.address = published()
    desk.id = desk.address.rpartition("/")[2]
    desk.upload([("007", {"1a": typed_right(online.key.papers[0])["1a"]})])
    desk.send("regrade/apply", **desk.regrade(kind="void", part="2")[1])
    assert desk.papers["b2"].questions[1].asked[0].void
    assert "Zoë" in pdf_pages(desk.get("papers/print.pdf").data)[0]


def test_an_exam_that_nobody_has_sat_can_be_deleted(desk, db):
    desk.build()
    assert "is deleted" in desk.send("delete")
    assert not (papers_of(db, desk.id) or find_draft(db, desk.id) or [*desk.folder.iterdir()])


def test_jobs_are_claimed_once_in_order_and_taken_over_from_a_silent_server(
    either_database, monkeypatch
):
    db = Database(either_database)
    for exam, kind in (("a", "build"), ("a", "build"), ("a", "folder"), ("b", "build")):
        jobs.add_job(db, exam, kind, {})
    first, other, none = (jobs.claim_job(db) for _ in range(3))
    assert (first.exam_id, first.kind, other.exam_id, none) == ("a", "build", "b", None)
    monkeypatch.setattr(jobs, "HOLD", -1)
    jobs.keep_holding(db, first, 1, 2)
    monkeypatch.undo()
    again = jobs.claim_job(db)
    assert again.id == first.id and not jobs.keep_holding(db, first, 2, 2)
    jobs.finish_job(db, again, Outcome("Built."))
    assert jobs.claim_job(db).kind == "folder"
    db.engine.dispose()


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
@pytest.mark.parametrize("how", ["SIGKILL", "SIGINT"])
def test_a_build_survives_the_end_of_its_server(desk, db, servers, how):
    """It prints again a folder that has strayed, and then waits at a class list that is a pipe."""
    desk.build()
    desk.send("class/upload", roster=file(CLASS + "0104,Dev\n", "late.csv"))
    post(desk.staff, f"{desk.address}/papers/build", answering="boxes")
    copy = desk.folder / desk.id / "exam"
    quizgen.regrade(copy, copy / "responses.csv", [quizgen.Void("1a")], apply=True)
    (listed,) = desk.folder.rglob("late.csv")
    kept = listed.rename(listed.with_suffix(".kept"))
    os.mkfifo(listed)
    (server,) = servers(kind=Server)
    eventually(lambda: "Building the papers: 3 of 3" in words(desk.get("papers")))
    server.process.send_signal(getattr(signal, how))
    server.process.wait()
    server.kill()
    assert len(papers_of(db, desk.id)) == 3
    kept.replace(listed)
    db.run(jobs.jobs.update().values(held_until=0))  # rather than wait for the hold to lapse
    server.start()
    eventually(lambda: not jobs.jobs_of(db, desk.id)[-1].is_active)
    assert jobs.jobs_of(db, desk.id)[-1].tries == 2 and len(papers_of(db, desk.id)) == 4
    assert http().get(f"{server.url}/healthz").ok
