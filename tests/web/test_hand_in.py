import io
import shutil
import time
from pathlib import Path

import pytest

import quizgen
from tests.web.forms import post, typed_right, words


@pytest.fixture
def paper(online):
    return online.key.papers[0]


@pytest.fixture
def link(paper, published):
    published()
    return f"/exam/{paper.token}"


def test_a_student_saves_submits_and_sees_marks_only_when_released(client, link, paper, published):
    assert client.post(f"{link}/save", data={"1a": "12,5 kN"}).json["saved"]
    assert 'value="12,5 kN"' in client.get(link).text
    page = client.post(link, data={**typed_right(paper), "submit": ""}, follow_redirects=True)
    assert "Your receipt is" in page.text and "Your mark:" not in page.text
    assert "verdict" not in page.text
    published(release="marks")
    assert "Your mark: 28 out of 30" in words(client.get(link))  # the sketch is not yet marked
    assert "Solution" not in client.get(link).text
    published(release="solutions")
    assert "Solution to question 1" in client.get(link).text


def test_an_open_paper_holds_no_answer_and_nothing_of_another_student(client, link, online, paper):
    page = client.get(link)
    tension = next(a for a in paper.questions[0].answers if a.name == "T_max")
    for secret in (tension.value, tension.min, tension.max):
        assert f"{secret:.5f}"[:5] not in words(page) and str(secret) not in page.text
    assert not any(p.token in page.text or p.code in page.text for p in online.key.papers[1:])


def test_the_paper_code_opens_nothing(client, link, paper):
    assert client.get(f"/exam/{paper.code}").status_code == 404
    sloppy = paper.token.lower().replace("-", " ")
    assert client.post("/exam", data={"token": sloppy}).location == link


def test_opening_and_closing_times_and_extra_time(client, link, online, published):
    now, other = time.time(), f"/exam/{online.key.papers[1].token}"
    published(opens=now + 600)
    assert "box-1a" not in client.get(link).text
    assert client.post(f"{link}/save", data={"1a": "1"}).status_code == 409
    published(opens=now - 3600, closes=now - 600, extra={"007": 20})
    assert client.post(f"{link}/save", data={"1a": "1"}).status_code == 200
    assert client.post(f"{other}/save", data={"1a": "1"}).status_code == 409
    late = client.post(other, data={"1a": "1", "submit": ""}, follow_redirects=True)
    assert "were not saved" in late.text


def test_a_stale_tab_erases_nothing(client, link):
    client.post(f"{link}/save", data={"1a": "from the phone"})
    page = client.post(link, data={"1a": "", "was-1a": "", "submit": ""}, follow_redirects=True)
    assert "from the phone" in page.text


def test_a_student_cannot_mark_their_own_sketch(client, link, paper, published):
    sketch = next(a for q in paper.questions for a in q.asked if a.form == "sketch")
    client.post(link, data={sketch.field: "2", "1a": "1", "submit": ""})
    published(release="marks")
    assert "Your mark: 0 out of" in words(client.get(link))


def test_grade_reads_the_download_and_agrees(client, staff, online, published, tmp_path):
    page = published()
    for paper, slip in zip(online.key.papers, ["-5 kN", "=1+1"], strict=False):
        client.post(f"/exam/{paper.token}", data={**typed_right(paper), "1a": slip, "submit": ""})
    assert "2 of 3 have answers" in words(staff.get(page))
    (tmp_path / "site.csv").write_bytes(staff.get(f"{page}/responses.csv").data)
    results = quizgen.grade(online.folder, tmp_path / "site.csv")
    assert [s.parts[0].typed for s in results.students[:2]] == ["-5 kN", "=1+1"]
    quizgen.write_results(results, tmp_path / "out")
    assert staff.get(f"{page}/marks.csv").data == (tmp_path / "out" / "marks.csv").read_bytes()
    for shown in (staff.get(page), staff.get(f"{page}/report")):
        assert shown.status_code == 200 and "<b>{{" not in shown.text


def test_publishing_by_upload_with_times_in_a_zone(staff, client, online, paper, tmp_path):
    archive = Path(shutil.make_archive(tmp_path / "up", "zip", online.folder.parent, "exam"))
    upload = io.BytesIO(archive.read_bytes()), "exam.zip"
    done = post(
        staff, "/instructor/publish", exam=upload, opens="2099-01-15T09:30", zone="Asia/Kolkata"
    )
    assert done.status_code == 303
    assert "2099-01-15T04:00" in client.get(f"/exam/{paper.token}").text


@pytest.mark.parametrize(
    ("form", "cause"),
    [
        ({"opens": "soon"}, "is not a time"),
        ({"opens": "2030-01-02T09:00", "closes": "2030-01-01T09:00"}, "must close after"),
        ({"extra": "0007=10"}, "Did you mean '007'"),
        ({"extra": "007=lots"}, "is not extra time"),
        ({"zone": "Mars/Olympus"}, "time zone"),
    ],
)
def test_bad_settings_are_explained(staff, published, form, cause):
    page = post(staff, published(), release="none", **form)
    assert page.status_code == 400 and cause in words(page)


def test_a_regraded_exam_keeps_its_answers(
    run, client, link, online, paper, database_url, tmp_path
):
    client.post(link, data={"1a": "1", "submit": ""})
    folder = shutil.copytree(online.folder, tmp_path / "copy")
    assert run("regrade", folder, folder / "responses.csv", "--void", "2", "--apply").exit_code == 0
    assert run("publish", folder, "--release", "marks", "--database", database_url).exit_code == 0
    assert "Your mark: 2 out of 30" in words(client.get(link))


def test_keying_in_a_handwritten_paper(staff, client, link, paper, published):
    entry = f"{published()}/entry"
    for scanned in (paper.code.lower(), f"https://quiz.example.edu{link}"):
        assert post(staff, entry, code=scanned).location == f"{entry}/{paper.code}"
    sketches = {a.field: "1.5" for q in paper.questions for a in q.asked if a.form == "sketch"}
    post(staff, f"{entry}/{paper.code}", **typed_right(paper), **sketches)
    assert "2 of 3 remain" in words(staff.get(entry))
    published(release="marks")
    assert "Your mark: 29.5 out of 30" in words(client.get(link))
