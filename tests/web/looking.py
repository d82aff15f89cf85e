"""Looking a page over in a real browser, as people with and without a mouse or a wide screen do."""

import os
from pathlib import Path

DESK, PHONE = {"width": 1280, "height": 800}, {"width": 375, "height": 740}
PATIENCE = 120_000  # in ms. It only keeps a failure from hanging.
# Every rule runs. Describing the elements that pass, and sending that here, is slow.
_FIND_VIOLATIONS = """axe.run({preload: false, resultTypes: ["violations"]})
  .then((found) => found.violations)"""
_WATCH_FOCUS = """() => {
  window.unreached = new Set([...document.querySelectorAll(
    "a[href], button, input, select, textarea, summary"
  )].filter((control) => control.checkVisibility({ visibilityProperty: true })
    && !control.disabled && control.tabIndex >= 0));
  document.addEventListener("focusin", ({ target }) => {
    // The arrow keys move within a group of radio buttons.
    const group = target.type === "radio" ? document.getElementsByName(target.name) : [target];
    if (getComputedStyle(target).outlineStyle !== "none") group.forEach((c) => unreached.delete(c));
  });
  document.querySelector("main").focus();
  document.querySelector(".skip").focus();
  return unreached.size;
}"""


class Inspector:
    """Set QUIZGEN_SCREENSHOTS to a folder to keep a picture of each page."""

    def __init__(self, page, node_tools, sizes=(PHONE, DESK)):
        self.page, self.sizes = page, sizes
        self.axe = (node_tools / "axe-core" / "axe.min.js").read_text(encoding="utf-8")

    def __call__(self, name):
        page = self.page
        page.wait_for_load_state()
        page.evaluate("document.fonts.ready")
        page.evaluate(f"() => {{ {self.axe} }}")
        for size in self.sizes:
            page.set_viewport_size(size)
            page.evaluate("scrollTo(0, 0); new Promise(requestAnimationFrame)")
            if folder := os.environ.get("QUIZGEN_SCREENSHOTS"):
                page.screenshot(path=Path(folder, f"{size['width']}-{name}.png"), full_page=True)
            assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), name
            found = page.evaluate(_FIND_VIOLATIONS)
            assert not [(fault["id"], fault["nodes"][0]["html"]) for fault in found], name
        focused = page.evaluate_handle("document.activeElement")
        self._tab_through(name)
        focused.evaluate("element => element.focus()")

    def _tab_through(self, name):
        """Every control takes the focus, and shows that it has."""
        page = self.page
        page.keyboard.press("Shift")
        count = page.evaluate(_WATCH_FOCUS)
        for presses in (count, *[10] * 4):  # a date takes several
            for _ in range(presses):
                page.keyboard.press("Tab")
            if not (left := page.evaluate("[...unreached].map((control) => control.outerHTML)")):
                return
        raise AssertionError(f"Tab does not reach these on the page '{name}': {left}")
