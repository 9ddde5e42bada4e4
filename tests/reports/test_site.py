from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

import pytest
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES, PENALTY, hostile_case
from coes_pr22.spec.clauses import clauses
from support import ROOT, pr22

pytestmark = pytest.mark.xdist_group("site")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    pr22("audit", PENALTY, "--out", folder / "penalty", "--lang", "es")
    pr22("audit", hostile_case(folder).folder, "--out", folder / "hostile")
    reports = [
        part for name in ("penalty", "hostile") for part in ("--report", folder / name / "report.json")
    ]
    built = pr22("docs", "--out", folder / "site", *reports, cwd=folder)
    assert (built.returncode, built.stderr) == (0, "")
    return folder / "site"


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links = set(), set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        self.ids |= {value for name, value in attrs if name == "id"}
        self.links |= {value for name, value in attrs if name in ("href", "src") and value != "data:,"}


def test_every_clause_has_a_page_and_every_link_a_target(site):
    pages = {path: Page(path) for path in site.rglob("*.html") if path.name != "404.html"}
    assert {
        site / lang / "clauses" / id.replace(":", "-") / "index.html"
        for id in clauses()
        for lang in ("es", "en")
    } <= pages.keys()
    broken = []
    for path, page in pages.items():
        for link in map(urlsplit, page.links):
            target = (path.parent / unquote(link.path)).resolve() if link.path else path
            if (
                link.netloc
                or not target.is_file()
                or (link.fragment and unquote(link.fragment) not in pages[target].ids)
            ):
                broken.append((path.relative_to(site), link.geturl()))
    assert broken == []


def test_from_a_finding_to_its_clause_and_back(site, open_page):
    page = open_page(site / "reports/1/report.html")
    page.locator(".group a.site").first.click()
    expect(page.locator("h1")).to_contain_text("IV.1.7 Pago por reserva no disponible")
    expect(page.locator("math").first).to_contain_text("1.1×(InDRS+InDRB)×máx")
    page.get_by_role("link", name="F2", exact=True).first.click()
    expect(page.locator("article:target")).to_contain_text("URS-EGN-001")


def test_search_works_from_a_folder(site, open_page):
    page = open_page(site / "en/index.html")
    page.locator("[name=query]").press_sequentially("PRNDI")
    expect(page.locator(".md-search-result__link[href*='clauses/IV.1.7']").first).to_be_visible(
        timeout=30_000
    )


def test_users_text_stays_text(site, open_page):
    article = open_page(site / "en/clauses/IV.1.5/index.html").locator("article")
    for name in HOSTILE_NAMES.values():
        expect(article).to_contain_text(name)
    assert article.locator("img, a[href*='x.']:not([href*='index.'])").count() == 0


def test_a_folder_with_other_files_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine", encoding="utf-8")
    refused = pr22("docs", "--out", tmp_path)
    assert (refused.returncode, "notes.txt" in refused.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize("content", [None, "{", '{"format": 2}'])
def test_a_file_that_is_no_report_is_refused(tmp_path, content):
    if content:
        (tmp_path / "r.json").write_text(content, encoding="utf-8")
    refused = pr22("docs", "--out", tmp_path / "site", "--report", tmp_path / "r.json")
    assert (refused.returncode, "r.json" in refused.stderr, "Traceback" in refused.stderr) == (2, True, False)


def test_the_manual_has_the_same_pages_in_both_languages():
    assert {path.name for path in (ROOT / "docs/es").iterdir()} == {
        path.name for path in (ROOT / "docs/en").iterdir()
    }
