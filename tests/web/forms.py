"""Filling in the site's forms without a browser."""

import html
import re


def hidden(page, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', page.text)[1])


def log_in(client, name, password, **options):
    token = hidden(client.get("/instructor/login"), "csrf")
    form = {"csrf": token, "name": name, "password": password}
    return client.post("/instructor/login", data=form, **options)


def post(staff, address, **form):
    return staff.post(address, data={"csrf": hidden(staff.get("/instructor"), "csrf"), **form})


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


def typed_right(paper):
    """A right answer for each box that a student types in."""
    return {a.field: str(a.value) for q in paper.questions for a in q.asked if a.form != "sketch"}


def cable_answers(text):
    """By hand, from the wording of cable-udl-level: V, H and the greatest tension."""
    span, dip = map(float, re.findall(r"([\d.]+)\sm\b", text)[:2])
    load = float(re.search(r"([\d.]+)\skN/m", text)[1])
    vertical, pull = load * span / 2, load * span**2 / (8 * dip)
    return vertical, pull, (vertical**2 + pull**2) ** 0.5
