"""What every check inherits, shown on one hour: 10 MW at S/ 190 are S/ 1,900, and COES published 900."""

import datetime
from decimal import Decimal

import pytest

from coes_pr22.spec.language import Message
from coes_pr22.validators.core import check as declarations
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.opening import open_case
from coes_pr22.validators.core.run import run_checks
from coes_pr22.validators.tables.base.doubts import Doubt
from coes_pr22.validators.tables.liquidation import Prices, Reserve
from support import failing, only_own_checks, run_tables, write_tables

DAY = datetime.date(2026, 10, 5)
SAID = Message("repeats.times", count=2)


def one_hour(day=DAY):
    return {
        "reserva": f"fecha,periodo,urs,sentido,programada_mw\n{day},19,A,subir,10",
        "precios": f"fecha,periodo,precio_subir,precio_bajar\n{day},19,190,50",
        "liquidacion_coes": "urs,concepto,monto\nA,AR,900",
    }


@pytest.mark.parametrize(
    ("day", "settings", "clause", "severity", "is_simulation"),
    [
        ("2025-12-31", {}, "DT.2", "incomplete", True),
        ("2026-01-01", {}, "IV.1.5", "breach", False),
        ("2025-12-31", {"simulacion": "si"}, "IV.1.5", "breach", True),
        # Six months from 20 January end in July, so the text applies from 1 August.
        ("2026-07-31", {"fecha_aprobacion": "2026-01-20"}, "DT.2", "incomplete", True),
        ("2026-08-01", {"fecha_aprobacion": "2026-01-20"}, "IV.1.5", "breach", False),
    ],
)
def test_no_day_is_judged_before_the_text_is_in_force(
    day, settings, clause, severity, is_simulation, tmp_path
):
    report = run_tables(tmp_path, one_hour(day), parameters=settings)
    (finding,) = failing(report)
    assert (finding.clause, finding.severity, report.simulation) == (clause, severity, is_simulation)
    money = (Decimal(1000), None) if severity == "breach" else (None, Decimal(1000))
    assert (finding.at_stake, finding.to_confirm) == money
    assert report.results.settlement[0].AR == 1900


@pytest.fixture
def report_of(tmp_path, monkeypatch):
    """Runs a check of the test's own, and no other."""

    def report(body, **settings):
        only_own_checks(monkeypatch)
        declarations.check("11.11", "11.4", area="adjustment", needs=(Reserve, Prices))(body)
        with open_case([write_tables(tmp_path, one_hour())], settings=settings) as case:
            return assemble(case, run_checks(case, "audit"), "audit", "en")

    return report


def accuse(log, **details):
    details = {"subject": "A", "date": DAY, "period": 19, "at_stake": Decimal(7), **details}
    return log.breach("11.11", SAID, **details)


@pytest.mark.parametrize(
    ("shown", "declared", "severity", "to_confirm"),
    [
        (True, None, "breach", None),
        (False, None, "incomplete", 7),
        (False, "si", "breach", None),
        (False, "no", "note", None),
        (True, "no", "note", None),
    ],
)
def test_the_whole_market_is_declared_or_shown(shown, declared, severity, to_confirm, report_of):
    settings = {"mercado_completo": declared} if declared else {}
    (finding,) = report_of(lambda case, log: accuse(log, market_shown=shown), **settings).findings
    assert (finding.severity, finding.to_confirm) == (severity, to_confirm)
    assert ("mercado_completo" in finding.message) == (severity != "breach")


@pytest.mark.parametrize(
    ("doubt", "details", "stands"),
    [
        ({"tables": ["reserva"]}, {}, False),
        ({"tables": ["deficit"]}, {}, True),
        ({"tables": ["reserva"]}, {"tables": [Prices]}, True),
        ({"tables": ["reserva"], "can_excuse": False}, {}, True),
        ({"subjects": ["B"]}, {}, True),
        ({"subjects": ["B"]}, {"market_shown": True}, False),
        ({"subjects": ["A"]}, {"at_stake": None}, True),
        ({"date": DAY, "period": 19}, {}, False),
        ({"date": DAY, "period": 20}, {}, True),
        ({"date": DAY.replace(day=6)}, {}, True),
        ({"date": DAY.replace(day=6)}, {"date": None, "period": None}, False),
    ],
)
def test_a_doubt_reaches_only_what_it_could_excuse(doubt, details, stands, report_of):
    def body(case, log):
        accuse(log, **details)
        log.doubt(Doubt(Message("input.none"), **doubt))

    severities = [finding.severity for finding in report_of(body).findings]
    assert severities == ["breach" if stands else "incomplete", "incomplete"]


def test_a_total_that_carries_an_unproved_error_is_unproved(report_of):
    def body(case, log):
        cause = accuse(log, market_shown=False)
        accuse(log, at_stake=Decimal(0), caused_by=[cause])

    assert [finding.severity for finding in report_of(body).findings] == ["incomplete", "incomplete"]


def test_a_finding_names_the_reading_that_would_remove_it(report_of):
    def body(case, log):
        accuse(log, period=1)
        if case.readings["deficit-uplift"] == "both":
            accuse(log, period=2)

    findings = report_of(body).findings
    assert [finding.rests_on for finding in findings] == [[], ["deficit-uplift"]]
    assert "deficit-uplift=" in findings[1].message


@pytest.mark.parametrize(("within", "stakes"), [("subject", [21]), ("day", [14, 7]), ("period", [7, 7, 7])])
def test_repeats_are_told_once_with_all_their_money(within, stakes, report_of):
    def body(case, log):
        for day, period in ((5, 1), (5, 2), (6, 1)):
            accuse(log, date=DAY.replace(day=day), period=period, repeats=within)

    assert [finding.at_stake for finding in report_of(body).findings] == stakes


def test_a_clause_is_judged_only_if_it_counted_something(report_of):
    def body(case, log):
        log.judged("11.11", 2, "figures")
        log.judged("11.11", 3, "figures")

    checked = {entry.clause: (entry.count, entry.state) for entry in report_of(body).checked}
    assert checked == {"11.4": (0, "nothing"), "11.11": (5, "judged")}
    recomputed = report_of(lambda case, log: log.recomputed("11.4")).checked
    assert [entry.state for entry in recomputed] == ["recomputed", "nothing"]
