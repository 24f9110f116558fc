"""Opens a report in headless Chromium, and notes all that goes wrong there."""

import os
import re
import shutil
from contextlib import contextmanager
from dataclasses import dataclass, field

import pytest
from playwright.sync_api import Page, sync_playwright

NO_BACKGROUND_NETWORKING = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
JAPANESE = re.compile("[ぁ-んァ-ヶ一-龥]")
DESKTOP, PHONE = {"width": 1280, "height": 900}, {"width": 360, "height": 740}


@dataclass(frozen=True)
class Tab:
    """`troubles` are the console's errors and warnings, uncaught exceptions, and requests for anything but the file."""

    page: Page
    troubles: list = field(default_factory=list)

    def text(self, selector):
        """What a reader sees there, with white space made single."""
        return " ".join(self.page.inner_text(selector).split())

    def rows(self, selector):
        return [[" ".join(cell.split()) for cell in row.split("\t")] for row in self.all(f"{selector} tbody tr")]

    def all(self, selector):
        return self.page.locator(selector).all_inner_texts()

    def switch_to(self, language):
        self.page.click(f"#languages [value={language}]")

    def unfold(self):
        self.page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")

    def traces(self, chart):
        return self.page.evaluate(f"document.getElementById('{chart}-chart').data")

    def sideways_scroll(self):
        return self.page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth")


@contextmanager
def chromium():
    program = shutil.which("chromium")
    if not program:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("There is no chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=NO_BACKGROUND_NETWORKING)


def open_tab(browser, path, *, locale="en", viewport=DESKTOP):
    page = browser.new_page(locale=locale, viewport=viewport)
    page.set_default_timeout(120_000)
    tab = Tab(page)
    page.on("console", lambda message: message.type in ("error", "warning") and tab.troubles.append(message.text))
    page.on("pageerror", lambda error: tab.troubles.append(str(error)))
    page.on("request", lambda request: request.url != path.as_uri() and tab.troubles.append(request.url))
    page.goto(path.as_uri())
    return tab
