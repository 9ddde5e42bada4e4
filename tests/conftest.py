import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = os.environ.get("PR22_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    if not executable:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import sync_playwright

    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=quiet)


@pytest.fixture
def open_page(browser):
    """Opens pages, and fails the test if any logs an error or asks for anything off this computer."""
    context, faults = browser.new_context(), []
    local = ("file:", "data:", "blob:", "http://127.0.0.1:")
    context.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    context.on("console", lambda message: message.type != "error" or faults.append(message.text))
    context.on("weberror", lambda error: faults.append(error.error))

    def opened(address):
        page = context.new_page()
        page.goto(address if isinstance(address, str) else address.as_uri())
        return page

    yield opened
    context.close()
    assert faults == []
