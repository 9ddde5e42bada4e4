"""A duty's status, what it counts as judged and whom it blames. March's report is due on 10 April (4.2)."""

import datetime

import pytest
from market_support import DAY, amend, audit, count_of, filing, finding_of, procedure, sentence, setting, told

from coes_pr22 import InputError
from coes_pr22.rules.numeral_04 import annual_study_due, monthly_report_due
from coes_pr22.validators.deadlines.due_date import due_date
from support import write_tables

NOT_FILED = filing("informe_mensual", "", mes=3)
OVERDUE = "4.2 overdue 2026-03 on 2026-04-10 due 2026-04-10"
BLAME, DOUBT = sentence("deadlines.delay_of_coes"), sentence("deadlines.unproven")


@pytest.mark.parametrize(
    ("rows", "line", "count", "remark"),
    [
        (
            [filing("informe_mensual", "2026-04-13", mes=3)],
            "breach 4.2 late 2026-03 on 2026-04-13 due 2026-04-10 found 2026-04-13",
            1,
            BLAME,
        ),
        ([NOT_FILED, setting("fecha_corte", "2026-04-11")], f"breach {OVERDUE}", 1, BLAME),
        ([NOT_FILED, filing("estudio_anual", "2026-10-30")], f"warning {OVERDUE}", 0, DOUBT),
        (
            [NOT_FILED, setting("fecha_corte", "2026-04-10")],
            "note 4.2 open 2026-03 on 2026-04-10 due 2026-04-10",
            0,
            "",
        ),
    ],
)
def test_only_a_date_or_a_stated_cut_off_proves_a_delay(tmp_path, rows, line, count, remark):
    report = audit(tmp_path, rows)
    assert (told(report, "deadlines."), count_of(report, "4.2")) == ([line], count)
    assert remark in report.findings[0].message


def test_tests_not_held_in_time_may_have_been_refused(tmp_path):
    rows = [procedure("2026-01-05", analisis="2026-01-06"), setting("fecha_corte", DAY)]
    finding = finding_of(audit(tmp_path, rows), "deadlines.overdue")
    assert (finding.severity, finding.term) == ("warning", "pruebas")
    assert f"{sentence('deadlines.tests_lapsed')} {sentence('deadlines.maybe_refused')}" in finding.message


def test_filings_on_time_are_listed_in_order_and_only_a_reserve_enters_into_force(tmp_path):
    rows = [
        filing("reserva_mensual", "", mes=11),
        filing("reserva_mensual", "2026-03-05", mes=3),
        filing("informe_mensual", "2026-04-10", mes=3),
        filing("estudio_anual", "2026-10-30", mes=3),
    ]
    report = audit(tmp_path, rows)
    assert [(row["due"], row["status"]) for row in report.results.rows("deadlines")] == [
        ("2026-10-31", "on_time"),
        ("2026-04-10", "on_time"),
        ("2026-03-07", "on_time"),
        ("2026-11-07", "open"),
    ]
    assert [row["in_force"] for row in report.results.rows("entry_into_force")] == ["2026-03-06"]
    assert [finding.code for finding in report.findings] == ["deadlines.open"]


def test_a_filing_falls_under_the_text_in_force_when_its_month_or_year_began(tmp_path, monkeypatch):
    rows = [filing("estudio_anual", "2026-10-30"), filing("informe_mensual", "2026-02-10", mes=1)]
    before = audit(tmp_path, rows).results
    for rule in (annual_study_due, monthly_report_due):
        amend(monkeypatch, rule, datetime.date(2026, 1, 2), lambda *_: datetime.date(2026, 1, 20))
    assert audit(tmp_path, rows).results == before


def test_a_due_date_names_holidays_and_days_off(tmp_path):
    """Thursday 8 October is a holiday."""
    calendar = write_tables(tmp_path, {"no_laborables": "fecha\n2026-10-09"})
    content = due_date("2026-10-07", 1, paths=[calendar]).content("en")
    holiday, day_off = (day["name"] for day in content["skipped"])
    assert (content["start"], content["due"]) == ("2026-10-07", "2026-10-12")
    assert "Angamos" in holiday
    assert day_off == sentence("deadlines.day_off")


def test_a_calendar_that_cannot_be_read_is_not_also_called_absent(tmp_path):
    with pytest.raises(InputError) as raised:
        due_date("2026-10-07", 1, paths=[tmp_path / "no_laborables.csv"])
    assert len(raised.value.errors) == 1
