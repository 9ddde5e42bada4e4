"""Uses the local page as a person would."""

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=60_000)


def drop(page, *paths):
    page.set_input_files("#picker", paths)
    settle(page)


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button, exact=True).click()
    return download.value.path().read_bytes()


def tab_to(page, selector):
    for _ in range(150):
        page.keyboard.press("Tab")
        if page.evaluate("selector => document.activeElement.matches(selector)", selector):
            return
    pytest.fail(f"the keyboard does not reach {selector}")


def settle(page):
    """Waits for the program's answer to the last change."""
    expect(page.locator("#files li").first).to_be_visible()
    expect(page.locator("#busy")).to_be_hidden()
