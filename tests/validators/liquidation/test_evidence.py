"""What the liquidation may claim when it is given only a part of the truth."""

import datetime
from decimal import Decimal
from functools import cache

import pytest
from detection_views import without
from hypothesis import given, settings
from hypothesis import strategies as st
from liquidation_support import DEFICIT, HOUR, dear_hours, in_a_folder
from realtime_support import AGC

from cases_on_disk import Copy
from coes_pr22 import InputError
from coes_pr22.examples.synthetic_market import FIRST_DAY, as_tables, synthetic_market
from coes_pr22.examples.synthetic_operator import Operator
from support import failing, run_tables

DAYS = [FIRST_DAY, FIRST_DAY + datetime.timedelta(1)]
NAMES = ["URS-001", "URS-002", "GRUPO-AISLADO", "EMPRESA 01", "EMPRESA 02", "EMPRESA 03"]
# Without an events table the facts are others, as the report says that it assumes.
TABLES = ["urs", "limites", "precios", "cmg", "reserva", "rer", "demanda", "retiros", "totales_coes"]
PUBLISHED = ("liquidacion_coes", "pagos_coes")
removals = st.tuples(
    st.sets(st.sampled_from(TABLES), max_size=3),
    st.sets(st.sampled_from(DAYS), max_size=1),
    st.sets(st.sampled_from(NAMES), max_size=3),
    st.sampled_from([(), PUBLISHED]),
)


@cache
def whole_market(seed):
    market = synthetic_market(seed, units=2, plants=2, days=2)
    operator = Operator(market)
    return market | operator.published(by_period=("AR", "CAd", "PRNS")) | operator.published_totals()


def audit_without(market, tables, days, names, spared):
    """COES's own figures keep every day: a day that no table at all shows is outside the case."""
    kept = {
        table: [row for row in rows if table in PUBLISHED or row.get("fecha") not in days]
        for table, rows in without(market, names, spared).items()
        if table not in tables
    }
    try:
        return in_a_folder(lambda folder: run_tables(folder, as_tables(kept)))
    except InputError:
        return None


@settings(max_examples=30)
@given(st.integers(0, 2), removals)
def test_taking_evidence_from_a_right_case_shows_no_breach(seed, removed):
    report = audit_without(whole_market(seed), *removed)
    assert [f.message for f in (report.findings if report else ()) if f.severity == "breach"] == []


@settings(max_examples=30)
@given(st.integers(0, 2), removals, st.sampled_from(PUBLISHED), st.integers(0, 60))
def test_a_wrong_figure_that_is_still_given_is_never_clean(seed, removed, table, index):
    market = whole_market(seed)
    rows = list(market[table])
    rows[index % len(rows)] = rows[index % len(rows)] | {"monto": rows[index % len(rows)]["monto"] + 137}
    report = audit_without(market | {table: rows}, *removed[:3], PUBLISHED)
    assert report is None or report.verdict != "clean"


def test_the_whole_case_of_those_properties_is_clean():
    report = audit_without(whole_market(0), set(), set(), set(), ())
    assert (report.verdict, {row["status"] for row in report.results.market_totals}) == ("clean", {"match"})


def outcomes(report):
    return {(f.severity, f.subject, f.at_stake, f.to_confirm) for f in report.findings if f.term == "PagRSF"}


def one_day(demand=(1601, 1600), withdrawn=1000):
    day = [("2026-10-01", interval) for interval in range(1, 97)]
    return HOUR | {
        "demanda": [
            ("fecha", "intervalo", "ejecutado_mwh", "programado_mwh"),
            *((*when, *demand) for when in day),
        ],
        "rer": [
            (
                "fecha",
                "intervalo",
                "participante",
                "central",
                "tecnologia",
                "ejecutado_mwh",
                "programado_mwh",
            ),
            *((*when, "SOL", "CS", "solar", 5, 6) for when in day),
        ],
        "retiros": f"participante,retiro_mwh\nSOL,0\nRIO,{withdrawn}",
    }


@pytest.mark.parametrize(
    ("declared", "outcome"),
    [
        ({}, ("incomplete", None, 3371)),
        ({"mercado_completo": "si"}, ("breach", 3371, None)),
        ({"mercado_completo": "no"}, ("note", None, None)),
    ],
)
def test_a_payment_accuses_only_in_the_whole_market(tmp_path, declared, outcome):
    # Half of LiqTot's S/ 1,900 falls on withdrawals.
    report = run_tables(
        tmp_path, one_day() | {"pagos_coes": "participante,monto\nRIO,4321"}, parameters=declared
    )
    assert (outcome[0], "RIO", *outcome[1:]) in outcomes(report)


def test_payments_that_add_up_show_the_whole_market(tmp_path):
    report = run_tables(tmp_path, one_day() | {"pagos_coes": "participante,monto\nRIO,1000\nSOL,900"})
    assert outcomes(report) == {("breach", "RIO", 50, None), ("breach", "SOL", -50, None)}


def test_demand_in_mw_is_questioned_before_it_accuses(tmp_path):
    tables = one_day((6404, 6400), 153_600) | {"pagos_coes": "participante,monto\nRIO,950\nSOL,950"}
    report = run_tables(tmp_path, tables)
    assert {f.severity for f in failing(report)} == {"incomplete"}
    assert ["ejecutado (MW)" in f.message for f in report.findings if f.severity == "warning"] == [True]


@pytest.mark.parametrize(
    ("holder", "verdict", "amount"), [("", "incomplete", "950.00"), ("SOL", "clean", "974.11")]
)
def test_unlinked_consumption_is_netted_if_its_holder_is_known(tmp_path, holder, verdict, amount):
    # Netted, SOL's deviation is 96 + 5 MWh against demand's 96: 1,900 × 101/197.
    tables = one_day() | {
        "equipos": f"equipo,capacidad_mw,titular\nBESS,20,{holder}",
        "energia_equipos": "fecha,intervalo,equipo,energia_mwh,tratamiento\n2026-10-01,50,BESS,-5,retiro",
        "pagos_coes": "participante,monto\nRIO,925.89\nSOL,974.11",
    }
    report = run_tables(tmp_path, tables)
    assert (report.verdict, report.results.payments[1].amount) == (verdict, Decimal(amount))


def test_one_negative_penalty_among_positive_ones_is_to_confirm(tmp_path):
    published = "urs,concepto,monto,fecha,periodo\nA,PRNS,-2750,2026-10-01,19\nA,PRNS,2750,,"
    report = run_tables(tmp_path, HOUR | {"deficit": f"{DEFICIT}10,si,60", "liquidacion_coes": published})
    assert (report.verdict, "Confirm its sign" in failing(report)[0].message) == ("incomplete", True)


def test_whole_soles_may_add_up_rounded_parts_unless_a_tolerance_is_set(tmp_path):
    # Three periods of S/ 1,900.40 are S/ 5,701.20.
    tables = {
        "precios": [
            ("fecha", "periodo", "precio_subir", "precio_bajar"),
            *(("2026-10-01", p, "190.04", 5) for p in (1, 2, 3)),
        ],
        "reserva": [
            ("fecha", "periodo", "urs", "sentido", "programada_mw"),
            *(("2026-10-01", p, "A", "subir", 10) for p in (1, 2, 3)),
        ],
        "liquidacion_coes": "urs,concepto,monto\nA,AR,5700",
    }
    report = run_tables(tmp_path, tables)
    assert (report.verdict, any("whole soles" in text for text in report.assumptions)) == ("clean", True)
    (finding,) = failing(run_tables(tmp_path, tables, parameters={"tolerancia": "0.01"}))
    assert finding.at_stake == Decimal("1.20")


ACROSS_MONTHS = [
    ("2026-10-31", 22),
    ("2026-10-31", 23),
    ("2026-10-31", 24),
    ("2026-11-01", 1),
    ("2026-11-01", 2),
]


def test_a_run_crosses_months_and_each_month_meets_its_own_figures(tmp_path):
    published = "urs,concepto,monto,mes\nA,CAd,0,2026-10\nA,CAd,1500,2026-11\nA,CAd,7,2026-12"
    year = run_tables(tmp_path, dear_hours(ACROSS_MONTHS) | {"liquidacion_coes": published}, month="all")
    assert [(report.month, report.verdict) for report in year.months] == [
        ("2026-10", "clean"),
        ("2026-11", "clean"),
        ("2026-12", "incomplete"),
    ]


def test_the_last_days_of_a_month_do_not_make_the_next_one_zero(tmp_path):
    published = {"liquidacion_coes": "urs,concepto,monto,mes\nA,LIQ,7,2026-11"}
    options = {"month": "2026-11", "parameters": {"mercado_completo": "si"}}
    assert run_tables(tmp_path, dear_hours(ACROSS_MONTHS[:3]) | published, **options).verdict == "incomplete"


def test_a_run_that_may_come_from_the_day_before_is_to_confirm(tmp_path):
    report = run_tables(
        tmp_path, dear_hours(ACROSS_MONTHS[3:]) | {"liquidacion_coes": "urs,concepto,monto\nA,CAd,1500"}
    )
    assert [(f.severity, f.to_confirm) for f in failing(report)] == [("incomplete", -1500)]


def test_a_figure_that_does_not_say_which_of_two_months_accuses_nobody(tmp_path):
    tables = dear_hours([("2026-10-15", 9), ("2026-11-15", 9)]) | {
        "liquidacion_coes": "urs,concepto,monto\nA,AR,7"
    }
    (finding,) = failing(run_tables(tmp_path, tables, month="2026-11"))
    assert (finding.severity, "column mes" in finding.message) == ("incomplete", True)


@pytest.mark.parametrize(
    ("published", "declared", "severities"),
    [(1496, "si", []), (1504, "si", []), (1520, "si", ["breach"]), (1520, None, ["incomplete"])],
)
def test_a_compensation_inside_the_range_of_estimated_factors_is_no_breach(
    tmp_path, published, declared, severities
):
    # The setpoint uses 0 and 5 MW by turns, so α is about 0.25. In the 32 s lost it is between the two,
    # which moves CAd by 10 MW × S/ 200 × (0.25 × 32/3600) = S/ 4.44 either way, to S/ 1,500 ± 4.44.
    tables = dear_hours([("2026-10-01", period) for period in range(2, 7)])
    tables["precios"] = [row[:4] for row in tables["precios"]]
    start = datetime.datetime(2026, 10, 1, 5)
    seconds = [second for second in range(0, 3600, 4) if not 1000 <= second < 1032]
    rows = [
        [start + datetime.timedelta(seconds=s), "A", "G", 100 + 5 * (s // 4 % 2), 100, 1] for s in seconds
    ]
    tables |= {"agc": [AGC, *rows], "liquidacion_coes": f"urs,concepto,monto\nA,CAd,{published}.01"}
    report = run_tables(tmp_path, tables, parameters={"mercado_completo": declared} if declared else {})
    assert [f.severity for f in failing(report) if f.term == "CAd"] == severities


def test_another_companys_missing_rows_leave_the_payment_open(tmp_path):
    case = Copy(tmp_path).drop("rer", participante="EMPRESA A", fecha="2026-10-02")
    assert [f.code for f in failing(case.audit(company="EMPRESA C"))] == ["payment.waits"]


def test_figures_that_are_all_of_another_month_are_not_compared(tmp_path):
    report = run_tables(
        tmp_path, HOUR | {"liquidacion_coes": "urs,concepto,monto,mes\nA,AR,7,2026-09"}, month="2026-10"
    )
    assert ([f.code for f in failing(report)], report.results.comparisons) == (
        ["liquidation.other_months_only"],
        [],
    )


def test_a_date_with_day_and_month_swapped_is_pointed_at(tmp_path):
    tables = HOUR | {"deficit": DEFICIT.replace("2026-10-01", "2026-01-10") + "10,si,60"}
    with pytest.raises(InputError, match="--month 2026-10") as refusal:
        run_tables(tmp_path, tables)
    assert [(error["file"], error["row"]) for error in refusal.value.errors] == [("deficit.csv", 2)]
    assert run_tables(tmp_path, tables, month="2026-10").verdict == "incomplete"


def test_an_award_that_lasts_two_years_does_not_choose_the_month(tmp_path):
    tables = dear_hours([("2026-10-01", 9)])
    tables["cobertura"] = "desde,hasta,urs,sentido,mw,precio\n2026-01-01,2027-12-31,A,subir,10,120"
    report = run_tables(tmp_path, tables)
    assert (report.month, report.results.settlement[0].RAd) == ("2026-10", 24 * 10 * (120 - 100))
