from html.parser import HTMLParser
from posixpath import dirname, join, normpath
from urllib.parse import unquote, urlsplit

import pytest
from command_line import command
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES, PENALTY, hostile_case
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.loading import read_yaml
from coes_pr22.validators.core.clause_search import search
from support import ROOT, pr22

pytestmark = pytest.mark.xdist_group("site")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    command("audit", PENALTY, "--out", folder / "penalty", "--lang", "es")
    command("audit", hostile_case(folder).folder, "--out", folder / "hostile")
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
    files = {path.relative_to(site).as_posix() for path in site.rglob("*") if path.is_file()}
    pages = {name: Page(site / name) for name in files - {"404.html"} if name.endswith(".html")}
    assert {
        f"{lang}/clauses/{id.replace(':', '-')}/index.html" for id in clauses() for lang in ("es", "en")
    } <= pages.keys()
    broken = []
    for name, page in pages.items():
        for link in map(urlsplit, page.links):
            target = normpath(join(dirname(name), unquote(link.path))) if link.path else name
            if (
                link.netloc
                or target not in files
                or (link.fragment and unquote(link.fragment) not in pages[target].ids)
            ):
                broken.append((name, link.geturl()))
    assert broken == []


def test_from_a_finding_to_its_clause_and_back(site, open_page):
    page = open_page(site / "reports/1/report.html")
    page.locator("h3 a[href*='clauses/IV.1.7']").first.click()
    expect(page.locator("h1")).to_contain_text("IV.1.7 Pago por reserva no disponible")
    expect(page.locator("math").first).to_contain_text("1.1×(InDRS+InDRB)×máx")
    page.get_by_role("link", name="F2", exact=True).first.click()
    expect(page.locator("article:target")).to_contain_text("URS-EGN-001")


def test_search_works_from_a_folder(site, open_page):
    page = open_page(site / "es/index.html")
    box, links = page.locator("[name=query]"), page.locator(".md-search-result__link")
    box.press_sequentially("Excel")
    expect(links.and_(page.locator("[href*='files.html']")).first).to_be_visible(timeout=30_000)
    box.fill("literal a) del numeral 7.5")
    expect(links.first).to_contain_text("7.5 Contenido del aviso")
    box.press("Enter")
    expect(page.locator("article").first).to_contain_text("Comprende 7.5.a, 7.5.b, 7.5.c.")


def test_the_site_finds_what_the_command_finds(site, open_page):
    questions, queries = (read_yaml(ROOT / f"tests/reports/{name}.yaml") for name in ("questions", "queries"))
    texts = [question["ask"] for question in questions.values()]
    texts += [text for group in queries.values() for text in group]
    for clause in list(clauses().values())[::3]:
        texts += [clause.id, clause.citation.render("es"), clause.title["es"], clause.title["en"]]
    found = open_page(site / "en/clauses/1/index.html").evaluate(
        "texts => texts.map(text => searchClauses(text).map(clause => clause.id))", texts
    )
    assert dict(zip(texts, found, strict=True)) == {
        t: [entry.clause.id for entry in search(t)] for t in texts
    }


def test_a_clause_answers_a_readers_questions_in_order(site, open_page):
    page = open_page(site / "es/clauses/IV.1.8/index.html")
    expect(page.locator("article dt")).to_have_text(["Quién", "Cuándo", "Si no se cumple"])
    headings = ["Fórmula", "Un ejemplo", "Qué verificamos y con qué datos", "Dudas", "Véase también"]
    expect(page.locator("article h2")).to_have_text(headings)
    expect(page.locator("article th:visible", has_text="Símbolo")).to_have_count(1)
    # 40 × 0.65 × (312.40 − 115.36) + 0.20 × 25 × (312.40 − 82.50)
    expect(page.locator(".worked b:visible")).to_have_text(["S/ 6,272.54", "S/ 6,272.54"])
    expect(page.locator(".stance.against")).to_contain_text("sección 2.2.3")
    expect(page.locator(".tree [aria-current]")).to_be_in_viewport()
    page.locator("a[rel=next]").click()
    expect(page.locator("article h1")).to_contain_text("IV.2 ")
    page.locator(".tree").get_by_role("link", name="8 Calificación").click()
    expect(page.locator("article h1")).to_contain_text("8.1.1 ")


def test_what_changed_and_the_diagrams_lead_to_their_clauses(site, open_page):
    page = open_page(site / "es/diagrams.html")
    expect(page.locator(".diagram svg")).to_have_count(3)
    page.locator(".diagram a", has_text="Oferta MW").click()
    page.locator(".change a").click()
    expect(page.locator("h2:target + * table")).to_contain_text("09:00")


def test_users_text_stays_text(site, open_page):
    article = open_page(site / "en/clauses/IV.1.5/index.html").locator("article")
    for name in HOSTILE_NAMES.values():
        expect(article).to_contain_text(name)
    assert article.locator("img, a[href*='x.']:not([href*='index.'])").count() == 0


def test_a_folder_with_other_files_is_left_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine", encoding="utf-8")
    refused = command("docs", "--out", tmp_path)
    assert (refused.exit_code, "notes.txt" in refused.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize("content", [None, "{", '{"format": 2}'])
def test_a_file_that_is_no_report_is_refused(tmp_path, content):
    if content:
        (tmp_path / "r.json").write_text(content, encoding="utf-8")
    refused = command("docs", "--out", tmp_path / "site", "--report", tmp_path / "r.json")
    assert (refused.exit_code, "r.json" in refused.stderr) == (2, True)


def test_the_manual_has_the_same_pages_in_both_languages():
    assert {path.name for path in (ROOT / "docs/es").iterdir()} == {
        path.name for path in (ROOT / "docs/en").iterdir()
    }
