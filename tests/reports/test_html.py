import pytest
from made_up_reports import finding, report_of
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES, OFFICIAL, Copy, hostile_case
from coes_pr22 import Report
from coes_pr22.examples.catalogue import examples
from coes_pr22.reports.html import report_html
from support import pr22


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


@pytest.mark.parametrize(
    ("name", "value", "subject"),
    [
        ("subject", "URS-001", "URS-001"),
        ("clause", "IV.1.6", "URS-005"),
        ("severity", "warning", "EMPRESA C"),
    ],
)
def test_filters(claim, tmp_path, open_page, name, value, subject):
    page = open_page(saved(claim.audit(), tmp_path))
    page.get_by_text("Filter", exact=True).click()
    page.select_option(f"[name={name}]", value)
    expect(page.locator("article:visible")).to_have_attribute("data-subject", subject)
    expect(page.locator("#filtered")).to_contain_text("1 of 3 findings")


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


@pytest.mark.parametrize("lang", ["es", "en"])
@pytest.mark.parametrize("name", examples())
def test_each_example_renders_the_same_from_its_json_and_fits_a_phone(name, lang, tmp_path, open_page):
    examples()[name].write(tmp_path / "case")
    report = examples()[name].run(tmp_path / "case", lang).report
    assert report_html(Report.from_json(report.to_json())) == report_html(report)
    page = open_page(saved(report, tmp_path))
    page.set_viewport_size({"width": 375, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
    dangling = "[...document.links].map(a => a.hash).filter(h => h && !document.getElementById(h.slice(1)))"
    assert page.evaluate(dangling) == []


def test_citations_lead_to_the_site_when_it_is_given(tmp_path):
    assert (
        pr22(
            "audit", OFFICIAL, "--out", tmp_path, "--docs-url", "https://docs.example/pr22/", "--lang", "es"
        ).returncode
        == 0
    )
    assert 'href="https://docs.example/pr22/es/clauses/IV.1.5/index.html"' in (
        tmp_path / "report.html"
    ).read_text(encoding="utf-8")
    assert pr22("audit", OFFICIAL, "--out", tmp_path, "--docs-url", "javascript:alert(1)").returncode == 2


def test_an_amount_opens_its_derivation_inside_a_closed_cause(tmp_path, open_page):
    case = Copy(tmp_path).shift("liquidacion_coes", "-20", urs="URS-001", concepto="AR")
    report = case.shift("liquidacion_coes", "-20", urs="URS-001", concepto="LIQ").audit()
    page = open_page(saved(report, tmp_path))
    formula = page.locator("#findings").get_by_text("RAd + AR + CAd − PRNS − PRNDI")
    expect(formula).to_be_hidden()
    page.locator("#results [data-subject=URS-001][data-term=LIQ] a").click()
    expect(formula).to_be_in_viewport()


def test_a_finding_leads_to_its_clause_s_page_when_there_is_a_site(claim):
    page = report_html(claim.audit(), "https://docs.example/")
    assert 'class="cite" href="https://docs.example/en/clauses/IV.1.6/index.html"' in page
