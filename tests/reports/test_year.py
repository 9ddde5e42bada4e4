from made_up_reports import compared, finding, report_of, settled
from playwright.sync_api import expect

from cases_on_disk import HOSTILE_NAMES
from coes_pr22.reports.year.page import year_html
from coes_pr22.reports.year.summary import Year
from coes_pr22.reports.year.terminal import print_year


def month(name, *findings, ar="100.00", **given):
    results = {"settlement": [settled(AR=ar)], "comparisons": [compared("1", "1")]}
    return report_of(list(findings), month=name, results=results, **given)


MONTHS = [
    month("2026-10", finding(at_stake="400.00")),
    month("2026-11", finding("incomplete", to_confirm="7.00"), ar="20.00"),
    month("2027-01", finding(at_stake="-150.00"), ar="3.00"),
]


def test_the_year_adds_up_what_is_proved_and_names_the_month_left_out(capsys):
    year = Year(MONTHS)
    assert year.headline == "COES owes URS-A S/ 250.00, for errors in 2 of 3 months"
    assert year.money.rows == [["URS-A", "+250.00", "+7.00"]]
    assert (year.terms.headers[2], year.terms.rows[-1][2]) == ("AR", "123.00")
    print_year(MONTHS, [])
    assert "There are no data for December 2026." in capsys.readouterr().out


def test_an_unknown_month_leaves_the_total_unknown():
    assert Year([*MONTHS, month("2027-02", ar=None)]).terms.rows[-1][2] == "—"


def test_a_simulated_month_joins_no_claim():
    year = Year([month("2025-12", finding(at_stake="9000.00"), simulation=True), MONTHS[0]])
    assert year.headline == "COES owes URS-A S/ 400.00, for errors in 1 of 2 months"


def test_the_year_is_green_only_if_every_month_is():
    right = [month("2026-10"), month("2026-11")]
    recomputed = report_of([], month="2026-12", results={"settlement": [settled()]})
    assert (Year(right).tone, Year([*right, recomputed]).tone) == ("clean", "partial")


def test_the_page_charts_the_money_and_each_term(tmp_path, open_page):
    name = HOSTILE_NAMES["URS-001"]
    months = [*MONTHS, month("2027-02", finding(at_stake="1.00", subject=name))]
    (tmp_path / "index.html").write_text(year_html(months), encoding="utf-8")
    page = open_page(tmp_path / "index.html")
    page.set_viewport_size({"width": 375, "height": 700})
    expect(page.locator("figcaption")).to_have_text(["Money at stake in each month", "Assigned reserve (AR)"])
    expect(page.locator("figure").first.locator("rect.loss")).to_have_text("Jan 27: S/ -150.00")
    expect(page.get_by_role("link", name="October 2026")).to_have_attribute("href", "2026-10/report.html")
    expect(page.locator("tbody th").nth(1)).to_have_text(name)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
