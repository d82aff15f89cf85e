"""Whole journeys in Chromium, at phone and desktop width, with axe-core on each page."""

import time

import pytest
from playwright.sync_api import expect

from quizgen.store.database.papers import paper_by_token
from quizgen.web.accounts import reset_account
from tests.web.forms import cable_answers, typed_right
from tests.web.lms import Lms
from tests.web.looking import PATIENCE, Inspector


@pytest.fixture(params=[360, 1200], ids=["phone", "desktop"])
def page(request, browser, server):
    size = {"width": request.param, "height": 800}
    opened = browser.new_page(viewport=size, base_url=server.url, timezone_id="Asia/Kolkata")
    opened.set_default_timeout(PATIENCE)
    faults = []
    opened.on("pageerror", faults.append)
    opened.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
    opened.on("request", lambda sent: "//127.0.0.1:" in sent.url or faults.append(sent.url))
    opened.on("dialog", lambda dialog: dialog.accept())
    yield opened
    assert not faults


@pytest.fixture
def inspect(page, node_tools):
    return Inspector(page, node_tools, [page.viewport_size])


def follow(page, role, name, **options):
    with page.expect_navigation():
        page.get_by_role(role, name=name, **options).click()


def press(page, name):
    page.get_by_role("button", name=name).click()


def open_whole_solution(page):
    press(page, "Open the solution")
    expect(page.get_by_role("button", name="Next step")).to_be_visible()
    assert page.locator(".step:visible").count() == 1
    while page.get_by_role("button", name="Next step").count():
        press(page, "Next step")


def test_practising_a_problem(page, inspect):
    page.goto("/")
    inspect("home")
    follow(page, "link", "Cables", exact=True)
    inspect("topic")
    page.locator('.cards a[href$="/cable-udl-level"]').click()
    page.wait_for_url("**/cable-udl-level?v=*")
    wording = page.inner_text(".statement")
    vertical, pull, tension = cable_answers(wording)
    page.fill("#box-1a", f"{vertical * 1000:.0f} N")
    expect(page.locator("#note-1a")).to_contain_text(f"Read as {vertical:g}")
    page.fill("#box-1b", f"{-pull:.1f}")
    page.fill("#box-1c", "lots")
    expect(page.locator("#note-1c")).to_contain_text("Not understood")
    press(page, "Check")
    expect(page.locator(".verdict").nth(1)).to_contain_text("sign")
    inspect("checked")
    page.fill("#box-1c", f"{tension:.1f}")
    open_whole_solution(page)
    expect(page.locator(".verdict.good")).to_have_count(2)
    inspect("solution")
    follow(page, "link", "Link to this variant")
    assert page.inner_text(".statement") == wording
    page.get_by_role("link", name="Another like this").click()
    expect(page.locator("#box-1a")).to_be_empty()


def test_moving_the_load_by_key_and_by_pointer(page, inspect):
    page.goto("/practice/truss-il-member?v=a")
    for box in page.locator("[data-box]:visible").all():
        box.fill("0.4")
    open_whole_solution(page)
    inspect("mover")
    mover = page.locator(".mover").first
    seen = {mover.locator("output").inner_text()}
    mover.locator("input").press("ArrowLeft")
    seen.add(mover.locator("output").inner_text())
    mover.locator("svg").click(position={"x": 30, "y": 30})
    assert len({*seen, mover.locator("output").inner_text()}) == 3


def test_sitting_an_exam_through_a_server_crash(page, inspect, server, online, published):
    paper = online.key.papers[0]
    published(opens=time.time() + 600, closes=time.time() + 3600)
    page.goto("/exam")
    inspect("token")
    page.fill("[name=token]", paper.token)
    page.keyboard.press("Enter")
    page.wait_for_url(f"**/{paper.token}")
    inspect("early")
    published(opens=None)
    page.reload()
    (field, first), *others = typed_right(paper).items()
    server.kill()
    page.fill(f"#box-{field}", first)
    expect(page.locator("#save-state")).to_contain_text("Not saved yet")
    server.start()
    for box, text in others:
        if page.locator(f"#box-{box}").is_visible():
            page.fill(f"#box-{box}", text)
        else:
            for letter in text.split(", "):
                page.check(f"[name=pick-{box}][value={letter}]")
    expect(page.locator("#save-state")).to_have_text("All answers saved")
    page.reload()
    expect(page.locator(f"#box-{field}")).to_have_value(first)
    inspect("sitting")
    press(page, "Submit my paper")
    expect(page.locator("#receipt")).to_be_visible()
    inspect("receipt")
    published(release="solutions")
    page.reload()
    expect(page.locator(".total")).to_contain_text("28 out of 30")
    page.get_by_text("Solution to question 1").click()
    inspect("marks")


def test_an_instructor_keys_in_a_paper_with_no_mouse(page, inspect, db, online, published):
    paper, exam = online.key.papers[1], published(closes=4102444800.0)
    page.goto("/instructor")
    inspect("login")
    page.fill("[name=name]", "teacher")
    page.fill("[name=password]", reset_account(db, "teacher", None, None))
    page.keyboard.press("Enter")
    page.wait_for_url("**/instructor")
    inspect("exams")
    page.goto(f"{exam}/entry")
    inspect("entry")
    page.keyboard.type(f"{paper.code}\n")
    expect(page.locator("#box-1a")).to_be_focused()
    page.wait_for_load_state()
    page.keyboard.type("12..5\n375 kN\n")
    expect(page.locator("#note-1a")).to_contain_text("Not understood")
    inspect("boxes")
    page.keyboard.press("Control+Enter")
    expect(page.locator("h2").first).to_have_text("2 of 3 remain")
    expect(page.locator("[name=code]")).to_be_focused()
    page.goto(exam)
    expect(page.locator("[name=closes]")).to_have_value("2100-01-01T05:30")
    press(page, "Save the settings")
    expect(page.get_by_text("The settings are saved")).to_be_visible()
    inspect("exam")
    stored = paper_by_token(db, paper.token)
    assert (stored.entered, stored.exam.closes) == ({"1a": "12..5", "1b": "375 kN"}, 4102444800)
    follow(page, "link", "b2")
    inspect("student")
    page.goto(exam)
    page.select_option("[name=release]", "solutions")
    follow(page, "button", "Save the settings")
    inspect("confirm")
    press(page, "Save the changes")
    expect(page.locator("[name=release]")).to_have_value("solutions")
    for address in (f"{exam}/report", "/instructor/lms", "/instructor/password", "/missing"):
        page.goto(address)
        inspect(address.rpartition("/")[2])


def test_an_lms_launch_in_a_frame(page, inspect, server, db):
    lms = Lms("moodle", server.url)
    lms.register_with(db)
    page.goto(lms.link("t", "Instructor", None))
    page.select_option("[name=offer]", "topic:cables")
    inspect("lti-choose")
    press(page, "Add to the course")
    page.wait_for_url("**/chosen")
    page.set_content(f'<iframe src="{lms.link("ann")}" height="700"></iframe>')
    framed = page.frame_locator("iframe")
    framed.locator("[data-box]").last.fill("100")
    framed.get_by_role("button", name="Submit my paper").click()
    expect(framed.locator(".total")).to_be_visible()
    page.goto(lms.link("t", "Instructor"))
    expect(page.get_by_role("cell", name="Name of ann").last).to_be_visible()
    inspect("lti-teach")
    follow(page, "link", "Preview a paper")
    inspect("lti-preview")
    lms.server.shutdown()
