import posixpath
import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from coes_pr22.reports.site.on_demand import manual_file


@pytest.mark.parametrize("start", ["index.html", "es/clauses/IV.1.8/index.html"])
def test_a_page_is_html_whose_links_are_all_served(start):
    content, kind = manual_file(start)
    links = {link.partition("#")[0] for link in re.findall(r'(?:href|src)="([^":]+)"', content.decode())}
    addresses = [posixpath.normpath(posixpath.join(posixpath.dirname(start), link)) for link in links if link]
    assert (kind, "---" in content.decode(), len(addresses) > 10) == ("text/html", False, True)
    assert [address for address in addresses if not manual_file(address)] == []


@pytest.mark.parametrize(
    "path", ["", "es", "es/index.md", "../spec/glossary.yaml", "es/clauses/99/index.html"]
)
def test_nothing_else_is_served(path):
    assert manual_file(path) is None


def test_it_searches_and_shows_the_tree(open_page):
    def serve(route):
        body, kind = manual_file(urlsplit(route.request.url).path[1:])
        route.fulfill(body=body, content_type=f"{kind}; charset=utf-8")

    page = open_page("data:,")
    page.route("**/*", serve)
    page.goto("http://127.0.0.1:8022/es/index.html")
    page.get_by_label("Buscar una cláusula").fill("CAd")
    page.keyboard.press("Enter")
    expect(page.locator("main h1")).to_have_text("IV.1.8 Compensación adicional (CAd)")
    expect(page.locator(".tree [aria-current]")).to_be_in_viewport()
