"""What can go wrong in a real browser on the day."""

import json
import time

import pytest
from playwright.sync_api import expect

from quizgen.store.database.papers import paper_by_token
from quizgen.web.accounts import reset_account
from tests.web.launches import choose
from tests.web.lms import Lms
from tests.web.looking import PATIENCE


@pytest.fixture
def context(browser, server):
    return browser.new_context(base_url=server.url)


def opened(context, address, asked=None):
    page = context.new_page()
    page.set_default_timeout(PATIENCE)
    page.on("dialog", lambda box: (asked is not None and asked.append(box.message), box.accept()))
    page.goto(address)
    return page


def test_answers_outlast_the_network_and_the_tab(context, db, published, online):
    paper, asked = online.key.papers[0], []
    published(closes=time.time() + 2 * 3600)
    link = f"/exam/{paper.token}"
    page = opened(context, link, asked)
    expect(page.locator("#clock")).to_contain_text("1 h 59 min left")
    page.fill("#box-1a", "11")
    expect(page.locator("#save-state")).to_have_text("All answers saved")
    expect(page.get_by_role("link", name="Question 1, partly answered")).to_be_visible()
    context.set_offline(True)
    page.fill("#box-1a", "12")
    page.fill("#box-1b", "22")
    page.get_by_role("button", name="Submit my paper").click()
    expect(page.locator("#save-state")).to_contain_text("Not submitted yet")
    assert "Still blank: 1c" in asked[0] and "question 2" in asked[0] and "1b" not in asked[0]
    page.close()
    context.set_offline(False)
    context.request.post(f"{link}/save", form={"1b": "newer, from a phone"})
    page = opened(context, link)
    expect(page.locator("#box-1a")).to_have_value("12")
    expect(page.locator("#save-state")).to_have_text("All answers saved")
    context.set_offline(True)
    page.fill("#box-1c", "33")
    page.get_by_role("button", name="Submit my paper").click()
    expect(page.locator("#save-state")).to_contain_text("Not submitted yet")
    context.set_offline(False)
    expect(page.locator("#receipt")).to_be_visible()
    typed = paper_by_token(db, paper.token).typed
    assert typed == {"1a": "12", "1b": "newer, from a phone", "1c": "33"}
    assert page.evaluate("localStorage.length") == 0

    page = opened(context, f"/exam/{online.key.papers[1].token}")
    published(closes=time.time() - 600)
    page.fill("#box-1a", "too late")
    expect(page.locator("#save-state")).to_contain_text("Not saved: this paper has closed")
    page.reload()
    expect(page.get_by_role("alert")).to_contain_text("1a: too late")


def test_a_half_keyed_paper_is_still_there_on_return(context, db, published, online):
    paper, entry = online.key.papers[0], f"{published()}/entry"
    page = opened(context, "/instructor")
    page.fill("[name=name]", "teacher")
    page.fill("[name=password]", reset_account(db, "teacher", None, None))
    page.keyboard.press("Enter")
    page.wait_for_url("**/instructor")
    page.goto(f"{entry}/{paper.code}")
    page.fill("#box-1a", "41")
    page.goto(entry)
    expect(page.locator("h2").first).to_have_text("3 of 3 remain")
    page.goto(f"{entry}/{paper.code}")
    expect(page.locator("#box-1a")).to_have_value("41")
    context.set_offline(True)
    page.keyboard.press("Control+Enter")
    expect(page.locator("#save-state")).to_contain_text("kept in this browser")
    context.set_offline(False)
    page.keyboard.press("Control+Enter")
    expect(page.locator("h2").first).to_have_text("2 of 3 remain")
    assert paper_by_token(db, paper.token).entered == {"1a": "41"}


def test_with_cookies_blocked_a_login_is_tied_by_the_platforms_storage(
    playwright, chromium, server, db, tmp_path
):
    lms = Lms("canvas", server.url)
    lms.register_with(db)
    choose(lms, "topic:cables")
    (tmp_path / "Default").mkdir()
    blocking = {"profile": {"default_content_setting_values": {"cookies": 2}}}
    (tmp_path / "Default" / "Preferences").write_text(json.dumps(blocking))
    with playwright.chromium.launch_persistent_context(
        tmp_path, executable_path=chromium, args=["--no-proxy-server"]
    ) as context:
        course = f"{lms.url}/course?link={lms.link('ann')}"
        page = opened(context, course)
        tool = page.frame_locator("#tool")
        tool.locator("[data-box]:visible").last.fill("5")
        expect(tool.locator("#save-state")).to_have_text("All answers saved")
        assert not context.cookies() and len(page.evaluate("data")) == 1

        # As in another browser, whose storage never had the proof.
        page.evaluate("Object.freeze(data); document.getElementById('tool').src += ''")
        expect(tool.locator("main")).to_contain_text("begun in another browser")

        # As in the phone app, which answers no message.
        expect(opened(context, lms.link("bob")).locator("#finish")).to_be_visible()
    lms.server.shutdown()
