import datetime
import json
from decimal import Decimal
from random import Random

import pytest
from command_line import command

import coes_pr22
from coes_pr22 import api
from coes_pr22.reports.figures.chart import charts_of
from coes_pr22.rules import anexo_viii_solver
from coes_pr22.rules.numeral_10 import earliest_end_of_call
from support import ROOT, failing, run_tables, write_tables

EXAMPLE = ROOT / "app/examples/coverage-award"
OFFER_HEADER = ("fecha", "urs", "sentido", "mw", "precio", "registrada")


def days(count):
    return [datetime.date(2026, 1, 1) + datetime.timedelta(offset) for offset in range(count)]


def call(count, mw=100, projected=200):
    return [
        ("fecha", "sentido", "mw", "proyectada_mw"),
        *((day, "subir", mw, projected) for day in days(count)),
    ]


def offers(count, mw=60):
    rows = ((day, urs, "subir", mw, 100, "2025-11-03 09:00:00") for day in days(count) for urs in "AB")
    return [OFFER_HEADER, *rows]


def test_the_example_has_exactly_its_planted_faults():
    report = coes_pr22.audit(EXAMPLE, lang="en")
    assert [(f.code, f.date.day) for f in report.findings if f.severity != "note"] == [
        ("coverage.not_least_cost", 2),
        ("coverage.above_limit", 6),
        ("coverage.wrong_tie_break", 4),
        ("coverage.award_below_minimum", 5),
    ]
    assert report.findings[0].at_stake == 20 * (240 - 180) * 24
    assert "ofertas_cobertura.csv" in report.findings[0].derivation.model_dump_json()
    least, published = (series.values for series in charts_of(report, "coverage")[0].series)
    assert published[1] - least[1] == 28_800


def test_our_award_published_as_is_passes_the_audit(tmp_path):
    done = command("award", EXAMPLE, "--format", "json")
    award = [tuple(row.values()) for row in json.loads(done.stdout)["results"]["award"]]
    tables = {path.stem: path.read_text(encoding="utf-8") for path in EXAMPLE.glob("*.csv")}
    report = run_tables(
        tmp_path, {**tables, "cobertura": [("fecha", "urs", "sentido", "mw", "precio"), *award]}
    )
    assert [row["verdict"] for row in report.results.rows("award_comparison")] == ["same"] * 7
    assert done.stderr == ""


@pytest.mark.parametrize(("mw", "clauses"), [("100", []), ("99.99", ["10.1"])])
def test_a_whole_call_must_cover_half_the_reserve(tmp_path, mw, clauses):
    report = run_tables(tmp_path, {"convocatoria": call(730, mw)})
    assert [finding.clause for finding in report.findings if finding.severity == "breach"] == clauses
    assert {"10.1", "10.3"} <= {entry.clause for entry in report.checked}


def test_a_monthly_extract_trips_neither_the_share_nor_the_length(tmp_path):
    report = run_tables(tmp_path, {"convocatoria": call(31, 80), "ofertas_cobertura": offers(31)})
    assert failing(report) == []
    assert "10.3" not in {entry.clause for entry in report.checked}


def test_a_hole_in_a_whole_call_is_reported(tmp_path):
    rows = call(730)
    del rows[32]
    (finding,) = failing(run_tables(tmp_path, {"convocatoria": rows}))
    assert (finding.clause, finding.severity, str(finding.date)) == ("10.3", "incomplete", "2026-02-01")


def test_two_years_from_a_leap_day():
    assert earliest_end_of_call(datetime.date(2028, 2, 29)) == datetime.date(2030, 2, 28)


def test_days_without_offers_are_one_finding_and_month_picks_the_extract(tmp_path):
    tables = {"convocatoria": call(730), "ofertas_cobertura": offers(31)}
    (finding,) = failing(run_tables(tmp_path, tables, "award"))
    assert "699 cases" in finding.message
    assert failing(run_tables(tmp_path, tables, "award", month="2026-01")) == []


def test_many_infeasible_days_are_grouped_and_charted(tmp_path):
    report = run_tables(tmp_path, {"convocatoria": call(60), "ofertas_cobertura": offers(60, 40)}, "award")
    assert len(failing(report)) == 32
    assert {row["covered_mw"] for row in report.results.rows("award_days")} == {"80.00"}
    (chart,) = charts_of(report, "coverage")
    assert [set(series.values) for series in chart.series] == [{80}, {100}]


def test_a_long_run_shows_progress(tmp_path):
    steps = []
    write_tables(tmp_path, {"convocatoria": call(730), "ofertas_cobertura": offers(730)})
    api.run("award", [tmp_path], {}, lambda task, done, count: steps.append((done, count)))
    assert steps[-1] == (730, 730)


def test_a_period_that_ends_before_it_starts_is_unusable(tmp_path):
    period = {"convocatoria_desde": "2028-01-01", "convocatoria_hasta": "2026-01-01"}
    with pytest.raises(coes_pr22.InputError, match="convocatoria_hasta"):
        run_tables(tmp_path, {"convocatoria": call(1)}, parameters=period)


def test_a_whole_call_must_state_both_directions(tmp_path):
    def severities(tables):
        findings = run_tables(tmp_path, tables, "award", month="2026-01").findings
        return [f.severity for f in findings if f.code == "coverage.direction_has_gaps"]

    assert severities({"convocatoria": call(730)}) == ["warning"]
    downward = [OFFER_HEADER, ("2026-01-01", "A", "bajar", 20, 100, "2025-11-03 09:00:00")]
    assert severities({"convocatoria": call(730), "ofertas_cobertura": downward}) == ["incomplete"]


def test_a_stated_period_that_the_table_spans_may_have_no_hole(tmp_path):
    rows, period = call(730), {"convocatoria_desde": "2026-01-01", "convocatoria_hasta": "2027-12-31"}
    del rows[32]
    assert [f.code for f in failing(run_tables(tmp_path, {"convocatoria": rows}, parameters=period))] == [
        "coverage.call_has_gaps"
    ]


def crowded_day(count, mw, seed=1):
    """Offers of 6.00 to 6.60 MW at one price."""
    random = Random(seed)
    rows = (
        ("2026-10-01", f"U{n:02}", side, random.randint(600, 660) / 100, 300, f"2026-08-03 09:{n:02}:00")
        for n in range(count)
        for side in ("subir", "bajar")
    )
    calls = [("fecha", "sentido", "mw"), ("2026-10-01", "subir", mw), ("2026-10-01", "bajar", mw)]
    return {"convocatoria": calls, "ofertas_cobertura": [OFFER_HEADER, *rows]}


def test_a_call_between_eight_and_nine_offers_is_found_infeasible(tmp_path):
    """Eight offers give 52.8 MW at most, and nine give 54 at least."""
    tables = crowded_day(32, "53.5")
    days = run_tables(tmp_path, tables, "award").results.rows("award_days")
    for day in days:
        sizes = sorted(
            Decimal(str(row[3])) for row in tables["ofertas_cobertura"][1:] if row[2] == day["direction"]
        )
        assert (day["outcome"], Decimal(day["covered_mw"])) == ("infeasible", sum(sizes[-8:]))
    assert len(days) == 2


def test_a_search_that_runs_out_shows_progress_and_ends_unsolved(tmp_path, monkeypatch):
    monkeypatch.setattr(anexo_viii_solver, "MOST_NODES", 2)
    monkeypatch.setattr(anexo_viii_solver, "_FIRST_NODES", 1)
    tasks = []
    write_tables(tmp_path, crowded_day(25, "51.5"))
    report = api.run("award", [tmp_path], {}, lambda task, done, count: tasks.append(task.key)).report
    assert [f.code for f in failing(report)] == ["coverage.search_limit"]
    assert {row["outcome"] for row in report.results.rows("award_days")} == {"unsolved"}
    assert "coverage.searching" in tasks
