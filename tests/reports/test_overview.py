"""The first screen, from reports written out here, so that each sentence has one known answer."""

import datetime
from decimal import Decimal

import pytest
from made_up_reports import JUDGED, compared, finding, report_of, settled

from cases_on_disk import Copy
from coes_pr22 import Report
from coes_pr22.reports.checked import areas_of
from coes_pr22.reports.comparison_totals import comparison_totals
from coes_pr22.reports.html import report_html
from coes_pr22.reports.offer_day import deadline_warning, grids_of
from coes_pr22.reports.overview import overview_of
from coes_pr22.reports.result_tables import result_tables
from coes_pr22.reports.terminal import print_summary
from coes_pr22.validators.core.needs_in_words import lacks, table_in_words
from coes_pr22.validators.tables.base.schema import schemas
from support import ROOT

HOLDERS = {"URS-A": "Río Claro", "URS-B": "Río Claro", "URS-C": "Sol Andino"}


def owed(amount, **more):
    return finding(at_stake=amount, **more)


@pytest.mark.parametrize(
    ("findings", "es", "en"),
    [
        (
            [owed("7000.00"), owed("900.00", subject="URS-B"), owed("-42.67", term="PRNS", clause="IV.1.6")],
            "El COES debe S/ 7,857.33 a Río Claro por octubre de 2026, en 3 errores",
            "COES owes Río Claro S/ 7,857.33 for October 2026, in 3 errors",
        ),
        (
            [owed("-5.00")],
            "La liquidación de octubre de 2026 favorece en S/ 5.00 a Río Claro, por 1 error del COES",
            "COES's liquidation for October 2026 favours Río Claro by S/ 5.00, in 1 error",
        ),
        (
            [owed("30.00"), owed("-5.00", subject="URS-C")],
            "La liquidación de octubre de 2026 tiene 2 errores: hay S/ 30.00 por cobrar y S/ 5.00 por pagar",
            "The liquidation for October 2026 has 2 errors: S/ 30.00 are receivable and S/ 5.00 payable",
        ),
        (
            [finding("incomplete", to_confirm="12.00")],
            "Aún sin conclusión: hay S/ 12.00 de octubre de 2026 por confirmar, en 1 punto",
            "No conclusion yet: S/ 12.00 for October 2026 remain to be confirmed, on 1 point",
        ),
        (
            [finding("dispute", to_confirm="2750.00")],
            "Su registro de octubre de 2026 y el del COES discrepan en 1 punto; según el suyo hay S/ 2,750.00 por cobrar",  # noqa: E501
            "Your record for October 2026 and COES's differ on 1 point; by yours, S/ 2,750.00 receivable",
        ),
    ],
)
def test_the_headline_says_who_is_owed_what(findings, es, en):
    told = [overview_of(report_of(findings, lang=lang, holders=HOLDERS)).headline for lang in ("es", "en")]
    assert told == [es, en]


def test_what_is_proved_is_never_added_to_what_is_not():
    findings = [
        owed("10.00", to_confirm="1.00"),
        finding("dispute", to_confirm="200.00"),
        finding("incomplete", subject="URS-B", to_confirm="3000.00"),
    ]
    overview = overview_of(report_of(findings, holders=HOLDERS))
    assert overview.money.as_text("en").rows == [["Río Claro", "+10.00", "+200.00", "+3,001.00"]]
    assert "S/ 10.00" in overview.headline


def test_a_wrong_price_is_owed_to_nobody_in_particular():
    findings = [owed(amount, subject=None, term=None, clause="11.11") for amount in ("80.00", "-20.00")]
    assert overview_of(report_of(findings)).headline == "2 breaches found, with S/ 100.00 at stake"


def test_thirteen_hours_with_one_cause_are_one_entry():
    swapped = {"date": "2026-10-14", "cause": "The prices are swapped.", "cause_code": "x.swapped"}
    hours = [owed("5.00" if hour % 2 else "-1.00", period=hour, **swapped) for hour in range(1, 14)]
    total = owed("0.00", term="LIQ", clause="IV.1.2", caused_by=["F1"])
    overview = overview_of(report_of([*hours, total]))
    cause, carried = overview.causes
    assert (len(cause.findings), cause.summary, cause.amounts) == (
        13,
        swapped["cause"],
        ["S/ 29.00 receivable"],
    )
    assert cause.extent == "URS-A · 2026-10-14 · 13 periods between 00:00 and 13:00"
    assert carried.is_consequence and overview.headline.endswith("in 1 error")


def test_one_mistake_is_one_entry_across_days_and_across_urs_only_if_it_is_the_same():
    def late(urs, sentence):
        return owed("1.00", subject=urs, cause=sentence, cause_code="x.late")

    told = [
        ("A", "On the 7th."),
        ("A", "On the 8th."),
        ("B", "On the 9th."),
        ("C", "Always."),
        ("D", "Always."),
    ]
    causes = overview_of(report_of([late(*pair) for pair in told])).causes
    assert sorted(cause.extent for cause in causes) == ["A", "B", "C and D"]


def test_one_unread_file_is_one_entry_and_the_headline():
    doubt = "It may be COES's liquidation."
    source = {"file": "Anexo 3.xlsx", "sheet": None, "row": None}
    findings = [finding("incomplete", subject=urs, doubt=doubt, to_confirm="1.00") for urs in HOLDERS]
    findings.append(finding("incomplete", subject=None, term=None, message=doubt, source=source))
    passed_over = [{"file": "Anexo 3.xlsx", "sheet": None, "reason": doubt}]
    overview = overview_of(report_of(findings, passed_over=passed_over))
    assert [cause.summary for cause in overview.causes] == [doubt]
    assert overview.headline == "No conclusion yet: Anexo 3.xlsx was not read, and could change the result"
    assert "pr22 inspect" in overview.steps[0]


@pytest.mark.parametrize(
    ("changes", "tone"),
    [
        ({}, "clean"),
        ({"results": {"settlement": [settled()]}}, "partial"),
        ({"results": {}, "checked": [JUDGED | {"count": 0, "state": "nothing"}]}, "partial"),
        ({"results": {"comparisons": [compared("1", "1"), compared("1", None, term="CAd")]}}, "partial"),
        ({"skipped": [{"clause": "IV.1.8", "missing": ["cmg"], "area": "liquidation"}]}, "partial"),
        ({"skipped": [{"clause": "8.1.1", "missing": ["grupos"], "area": "qualification"}]}, "clean"),
        ({"simulation": True}, "partial"),
        ({"findings": [finding("warning")]}, "partial"),
    ],
)
def test_green_needs_something_judged_and_nothing_open(changes, tone):
    report = report_of(**{"findings": [], "results": {"comparisons": [compared("1", "1")]}, **changes})
    assert overview_of(report).tone == tone


def test_nothing_compared_is_said_first(tmp_path):
    overview = overview_of(Copy(tmp_path).remove("liquidacion_coes", "pagos_coes").audit())
    assert (overview.headline, overview.tone) == (
        "Recomputed only: no figure of COES's was compared",
        "partial",
    )
    assert "the liquidation that COES published" in overview.steps[0]


def test_a_simulation_never_says_that_money_is_owed():
    overview = overview_of(report_of([owed("5.00")], simulation=True))
    assert overview.headline == "Simulation · COES would owe URS-A S/ 5.00 for October 2026, in 1 error"
    assert overview.money.columns == {"breach": "Simulated"}
    assert overview.causes[0].amounts == ["S/ 5.00 receivable, were the text in force"]
    assert overview.steps == ["Use this report only as a rehearsal; it supports no claim."]


def test_a_tick_beside_a_breach_says_so():
    (line,) = overview_of(report_of([owed("5.00")])).areas[0].lines
    assert line.text.endswith("1 figure compared, with findings")


def test_only_a_count_earns_a_tick():
    checked = [
        JUDGED | {"count": 1488, "unchecked": "Su redondeo."},
        JUDGED | {"clause": "IV.1.8", "count": 0, "state": "recomputed"},
        JUDGED | {"clause": "IV.3", "count": 0, "state": "nothing"},
        {"clause": "IV.1.4", "area": "liquidation"},
    ]
    report = report_of([], checked=checked, lang="es")
    (area,) = overview_of(report).areas
    assert {line.state: line.clauses for line in area.lines} == {
        "judged": ["IV.1.5"],
        "recomputed": ["IV.1.8"],
        "nothing": ["IV.3"],
        "ran": ["IV.1.4"],
    }
    assert area.lines[0].text == "Asignación de reserva (AR): 1,488 cifras comparadas"
    page = report_html(report)
    assert (page.count("✓"), "Su redondeo." in page) == (1, True)
    (forecast,) = areas_of(report.checked, [], ["reserva"], "es", forecast=True)
    assert forecast.lines[0].text.endswith("1,488 cifras por comparar")


@pytest.mark.parametrize(
    ("needs", "told"),
    [
        (["limites"], "falta el Precio Límite (tabla limites)"),
        (["cmg"], "faltan los costos marginales (tabla cmg)"),
        (["rer", "demanda"], "faltan la generación RER (tabla rer) y la demanda del SEIN (tabla demanda)"),
        (["cmg|a|b"], "faltan los costos marginales (tabla cmg, o alguna de estas: a, b)"),
        (["agc.lsd_mw", "agc.lid_mw"], "faltan las columnas lsd_mw y lid_mw de la tabla agc"),
        (["urs.banda_mw|gone"], "falta la columna banda_mw de la tabla urs o la tabla gone"),
    ],
)
def test_what_is_missing_is_named_in_words(needs, told):
    assert lacks(needs, "es") == told


def test_every_table_that_a_check_may_lack_has_its_words():
    unnamed = {name for name in schemas() if table_in_words(name, "en") == f"the table {name}"}
    assert unnamed == set()


@pytest.mark.parametrize(("term", "by"), [("AR", "-461.50"), ("PRNS", "461.50")])
def test_one_error_has_one_sign(tmp_path, term, by):
    report = Copy(tmp_path).shift("liquidacion_coes", by, urs="URS-005", concepto=term).audit()
    (total,) = [total for total in comparison_totals(report) if total.status == "mismatch"]
    assert (
        [total.owed]
        == [row.amounts["breach"] for row in overview_of(report).money.rows]
        == [Decimal("461.50")]
    )


def test_a_company_sees_its_net_total():
    results = {
        "settlement": [settled(LIQ="1000.00"), settled(urs="URS-B", LIQ="500.00")],
        "payments": [{"participant": "Río Claro", "amount": "200.00"}],
        "comparisons": [compared("900.00", "1000.00", term="LIQ")],
    }
    net = overview_of(report_of([], company="Río Claro", holders=HOLDERS, results=results)).net
    # COES's LIQ of URS-B was not given, and is not taken as zero.
    assert [(line.published, line.recomputed) for line in net] == [(None, 1500), (None, -200), (None, 1300)]


def test_spanish_dates_read_day_first_and_periods_show_their_hours():
    report = report_of([], lang="es", results={"utilisation": [{"date": "2026-10-02", "period": 19}]})
    assert result_tables(report)[0].texts == [["02/10/2026", "19 (18:00–19:00)"]]


@pytest.mark.parametrize("name", ["offers", "official-example-penalty"])
def test_a_released_report_earns_no_tick_and_loses_no_finding(name, capsys):
    report = Report.from_json((ROOT / "tests/compatibility/format-1" / name / "report.json").read_bytes())
    assert sum(len(cause.findings) for cause in overview_of(report).causes) == len(report.findings)
    print_summary(report, [])
    printed = capsys.readouterr().out
    assert "✓" not in printed and all(finding.message in printed for finding in report.findings)


def offers(programme="PDO", **day):
    row = {
        "date": "2026-10-01",
        "urs": "URS-A",
        "direction": "subir",
        "programme": programme,
        "block": "free",
    }
    row |= {"submitted_mw": "9", "submitted_price": "70", "mw": None, "price": None}
    day = {"date": "2026-10-01", "deadline": "2026-09-30 10:00:00", "offers": 46, "has_pdo": True, **day}
    results = {
        "offer_days": [{"to_change": 7, "late": 0, **day}],
        "offer_outcomes": [row | {"period": 19, "outcome": "rejected", "clause": "11.4"}],
    }
    return report_of([finding(term=None, clause="11.4", date="2026-10-01")], results=results, month=None)


def test_the_trader_reads_the_day_the_deadline_and_the_hour():
    assert (
        overview_of(offers()).headline
        == "46 offers for 1 October: 7 must change before 10:00 on 30 September"
    )
    assert overview_of(offers(late=7)).headline == "46 offers for 1 October: 7 were submitted late"
    ((_, (lane,)),), _ = grids_of(offers(), 10)
    assert [(n, h.outcome, h.finding) for n, h in enumerate(lane.hours, 1) if h] == [(19, "rejected", "F1")]


def test_the_pdo_s_deadline_is_not_said_of_an_update_alone():
    alone, among_others = (overview_of(offers("RDO1", to_change=count)) for count in (1, 2))
    assert (alone.headline, alone.facts) == ("46 offers for 1 October: 1 must change", [])
    assert ("before 10:00" in among_others.headline, "RDO" in among_others.facts[0]) == (True, True)


def test_the_deadline_passes_by_the_clock_of_lima():
    ten_in_lima = datetime.datetime(2026, 9, 30, 15, tzinfo=datetime.UTC)
    later = ten_in_lima + datetime.timedelta(minutes=1)
    assert deadline_warning(offers(), ten_in_lima) is None
    assert "it is 10:01" in deadline_warning(offers(), later)
    assert deadline_warning(offers(has_pdo=False), later) is None


def test_only_the_terminal_looks_at_the_clock(capsys):
    report = offers(deadline="2020-09-30 10:00:00")
    print_summary(report, [])
    assert "computer's clock" in capsys.readouterr().out
    assert "clock" not in report_html(report)
