import pytest
from command_line import command
from made_up_reports import finding, report_of
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES, PENALTY, Copy, hostile_case
from coes_pr22 import Report
from coes_pr22.examples.catalogue import examples
from coes_pr22.reports.html import report_html


def saved(report, folder):
    (folder / "report.html").write_text(report_html(report), encoding="utf-8")
    return folder / "report.html"


@pytest.fixture
def claim(tmp_path):
    case = Copy(tmp_path).shift("liquidacion_coes", "461.50", urs="URS-005", concepto="PRNS")
    return case.shift("liquidacion_coes", "-20", urs="URS-001", concepto="RAd").drop(
        "pagos_coes", participante="EMPRESA C"
    )


def test_an_officer_goes_from_the_money_to_the_cell_and_the_clause(claim, tmp_path, open_page):
    page = open_page(saved(claim.audit(), tmp_path))
    expect(page.locator(".verdict")).to_be_in_viewport()
    expect(page.locator("#checked")).to_be_in_viewport()
    page.locator("#stakes tr", has_text="461.50").get_by_role("link").click()
    finding = page.locator("article:visible")
    expect(finding).to_have_count(1)
    finding.get_by_text("How it is computed").click()
    for text in (
        "2026-10-01, period 6",
        "1.1 × (DRS + DRB) × max(PL_MA; CMgCP) × T",
        "15.76 MW × 7 min",
        "deficit.csv, E3 (mw)",
    ):
        expect(finding.get_by_text(text).first).to_be_visible()
    finding.get_by_role("link", name="IV.1.6").first.click()
    expect(page.locator("#clause-IV\\.1\\.6")).to_be_in_viewport()


def test_filters(claim, tmp_path, open_page):
    page = open_page(saved(claim.audit(), tmp_path))
    page.get_by_text("Filter", exact=True).click()
    for name, value, subject in [
        ("subject", "URS-001", "URS-001"),
        ("clause", "IV.1.6", "URS-005"),
        ("severity", "warning", "EMPRESA C"),
    ]:
        page.select_option(f"[name={name}]", value)
        expect(page.locator("article:visible")).to_have_attribute("data-subject", subject)
        expect(page.locator("#filtered")).to_contain_text("1 of 3 findings")
        page.select_option(f"[name={name}]", "")


def test_users_text_stays_text(tmp_path, open_page):
    page = open_page(saved(hostile_case(tmp_path).audit(), tmp_path))
    assert set(page.locator("#stakes tbody th").all_inner_texts()) == set(HOSTILE_NAMES.values())
    assert page.locator("img").count() == 0


def test_ten_thousand_findings_are_cut_and_the_page_says_so(tmp_path, open_page):
    report = report_of([finding(subject=f"URS-{n % 14}", at_stake="1.00") for n in range(10_000)])
    path = saved(report, tmp_path)
    page = open_page(path)
    expect(page.get_by_text(f"Showing 800 of {len(report.findings)} findings")).to_be_visible()
    assert page.locator("[name=subject] option").count() >= 15
    assert path.stat().st_size < 5_000_000


@pytest.mark.parametrize("example", examples().values(), ids=examples())
def test_each_example_renders_the_same_from_its_json_and_fits_a_phone(example, tmp_path, open_page):
    example.write(tmp_path / "case")
    outcome = example.run(tmp_path / "case", "es")
    dangling = "[...document.links].map(a => a.hash).filter(h => h && !document.getElementById(h.slice(1)))"
    page = open_page("data:,")
    page.set_viewport_size({"width": 375, "height": 700})
    for report in map(outcome.report_in, ("es", "en")):
        path = saved(report, tmp_path)
        assert report_html(Report.from_json(report.to_json())) == path.read_text(encoding="utf-8")
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 375, report.lang
        assert page.evaluate(dangling) == [], report.lang


def test_a_finding_leads_to_its_clause_s_page_when_there_is_a_site(tmp_path):
    audit = ("audit", PENALTY, "--out", tmp_path, "--lang", "es", "--docs-url")
    command(*audit, "https://docs.example/pr22/")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert 'class="cite" href="https://docs.example/pr22/es/clauses/IV.1.7/index.html"' in page
    assert '<a href="https://docs.example/pr22/es/clauses/IV.1.7/index.html"' in page  # From its summary too.
    assert command(*audit, "javascript:alert(1)").exit_code == 2


def test_an_amount_opens_its_derivation_inside_a_closed_cause(tmp_path, open_page):
    case = Copy(tmp_path).shift("liquidacion_coes", "-20", urs="URS-001", concepto="AR")
    report = case.shift("liquidacion_coes", "-20", urs="URS-001", concepto="LIQ").audit()
    page = open_page(saved(report, tmp_path))
    formula = page.locator("#findings").get_by_text("RAd + AR + CAd − PRNS − PRNDI")
    expect(formula).to_be_hidden()
    page.locator("#results [data-subject=URS-001][data-term=LIQ] a").click()
    expect(formula).to_be_in_viewport()
