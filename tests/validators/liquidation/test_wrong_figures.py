"""What is claimed of a published amount that differs from the recomputed one."""

from datetime import date
from decimal import Decimal

import pytest
from liquidation_rows import audit, coded, counts, hour, payers, rows
from liquidation_support import dear_evening
from realtime_support import AGC, agc_rows

from coes_pr22.validators.liquidation.figure import Figure
from support import failing

# AR is S/ 1,900, PRNS is S/ 550 and LIQ is S/ 1,350.
SHORT = hour(deficit=["1,19,A,subir,2,si"])
# PRNDI is S/ 3,300, or S/ 2,750 if the coverage market's limit is left out as in the official example.
UNAVAILABLE = hour(indisponibilidad=["1,19,A,subir,10,si"])


def claims(report):
    return {f.term: (f.severity, f.at_stake, f.to_confirm) for f in failing(report)}


def test_a_figure_spans_the_periods_of_its_own_time():
    first, second = date(2026, 10, 1), date(2026, 10, 2)
    slots = (first, 19), (first, 20), (second, 19)
    figures = Figure("A", "AR"), Figure("A", "AR", first), Figure("A", "AR", first, 19)
    assert [[slot for slot in slots if figure.spans(*slot)] for figure in figures] == [
        [*slots],
        [*slots[:2]],
        [*slots[:1]],
    ]


@pytest.mark.parametrize(
    ("published", "opening", "stake", "difference"),
    [
        ("A,AR,1899.50", "AR of A for the month: COES underpaid S/ 0.50.", "0.50", "-0.50"),
        ("A,AR,1900.50,1", "AR of A on 2026-10-01: COES overpaid S/ 0.50.", "-0.50", "0.50"),
        ("A,PRNS,557,1,19", "PRNS of A on 2026-10-01, period 19", "7", "7"),
        ("A,PRNS,0.50", "PRNS of A for the month: COES undercharged S/ 549.50.", "-549.50", "-549.50"),
        ("A,PRNS,0", "PRNS of A for the month: COES undercharged S/ 550.00.", "-550", "-550"),
    ],
)
def test_a_difference_says_who_gains_by_it(tmp_path, published, opening, stake, difference):
    report = audit(tmp_path, SHORT, published)
    (finding,), (listed,) = failing(report), report.results.comparisons
    assert (finding.severity, finding.at_stake) == ("breach", Decimal(stake))
    assert Decimal(listed.difference) == Decimal(difference)
    assert finding.message.startswith(opening)
    assert ("Days of the month with data: 1." in finding.message) == (finding.date is None)
    assert not any("negative numbers" in text for text in report.assumptions)


def test_an_error_counts_once_in_the_narrowest_figure_whatever_the_order_of_the_rows(tmp_path):
    tables = hour(precios=["1,19,190,5", "1,20,190,5", "2,19,190,5"])
    tables |= rows(reserva=["1,19,A,subir,10", "2,19,A,subir,0"], cmg=["1,19,X,100", "2,19,X,100"])
    narrowest_first = [
        "A,AR,0,1,19,bajar",
        "A,AR,1800,1,19,subir",
        "A,AR,1800,1,19",
        "A,AR,0,1,20",
        "A,AR,0,2,19",
        "A,AR,1800,1",
        "A,AR,1800",
        "A,LIQ,1800,1,19",
        "A,LIQ,1800",
    ]
    report = audit(tmp_path, tables, *reversed(narrowest_first))
    error, *totals = failing(report)
    assert (error.direction, error.at_stake) == ("subir", 100)
    assert [(f.at_stake, f.caused_by) for f in totals] == [(0, [error.id])] * 5
    assert all("not counted again" in finding.message for finding in totals)
    listed = [
        (row.term, row.date and row.date.day, row.period, row.direction) for row in report.results.comparisons
    ]
    assert listed[:5] == [
        ("AR", 1, 19, "bajar"),
        ("AR", 1, 19, "subir"),
        ("AR", 1, 19, None),
        ("AR", 1, 20, None),
        ("AR", 2, 19, None),
    ]


# With its two wrong terms LIQ would be 1,800 − 600. Three roundings add 0.015 to the tolerance.
@pytest.mark.parametrize(
    ("liq", "stake", "said"),
    [("1200.02", "0", "not counted again"), ("1200.03", "-0.03", "S/ 0.03 remain unexplained")],
)
def test_a_total_answers_only_for_what_its_parts_do_not_explain(tmp_path, liq, stake, said):
    report = audit(tmp_path, SHORT, "A,AR,1800", "A,PRNS,600", f"A,LIQ,{liq}")
    assert {f.term: f.at_stake for f in failing(report)} == {"AR": 100, "PRNS": 50, "LIQ": Decimal(stake)}
    (total,) = [finding for finding in failing(report) if finding.term == "LIQ"]
    assert (said in total.message, total.derivation.value) == (True, "S/ 1,350.00")
    assert any(part.parts for part in total.derivation.parts) == bool(total.at_stake)


@pytest.mark.parametrize(
    ("totals", "is_said"),
    [
        (["A,LIQ,1350"], True),
        (["A,LIQ,1350,1", "A,AR,1900"], False),
        (["A,PRNS,450", "A,LIQ,1350"], False),
    ],
)
def test_a_right_liq_of_the_month_over_wrong_parts_is_pointed_out(tmp_path, totals, is_said):
    found = failing(audit(tmp_path, SHORT, "A,AR,1800,1,19", *totals))
    assert {"does not carry this difference" in finding.message for finding in found} == {is_said}


@pytest.mark.parametrize(
    ("published", "pointed_at"),
    [
        (["A,PRNDI,5,1,19", "A,PRNDI,5,1,21", "A,LIQ,1895,1,19", "A,AR,7,1,20"], {("PRNDI", 19)}),
        (["A,LIQ,1895,1,19", "A,LIQ,0.50,1,20"], {("LIQ", 19)}),
        (["A,AR,1895,1,19"], set()),
    ],
)
def test_a_charge_for_a_blameless_outage_recalls_that_maintenance_is_not_exempt(
    tmp_path, published, pointed_at
):
    tables = hour(indisponibilidad=["1,19,A,subir,10,no", "1,20,A,subir,10,no"])
    found = failing(audit(tmp_path, tables, *published))
    assert {(f.term, f.period) for f in found if "maintenance" in f.message} == pointed_at


@pytest.mark.parametrize(
    ("published", "claim"), [(2000, ("incomplete", None, -100)), (1800, ("breach", 100, None))]
)
def test_a_day_without_reserve_could_explain_only_more_money(tmp_path, published, claim):
    report = audit(tmp_path, hour(precios=["1,19,190,5", "2,19,190,5"]), f"A,AR,{published}")
    assert claims(report) == {"AR": claim}


@pytest.mark.parametrize(
    ("penalties", "expected", "is_turned"),
    [
        (["A,PRNS,-550", "A,PRNDI,0"], {}, True),
        (["A,PRNS,-550", "A,PRNDI,0,1", "A,PRNS,550,1"], {"PRNS": ("incomplete", None, -1100)}, False),
        (["A,PRNS,550", "A,PRNDI,-7"], {"PRNDI": ("breach", -7, None)}, False),
    ],
)
def test_penalties_are_deductions_only_if_none_is_positive(tmp_path, penalties, expected, is_turned):
    report = audit(tmp_path, SHORT | rows(indisponibilidad=["1,19,A,subir,1,no"]), *penalties)
    assert claims(report) == expected
    assert any("negative numbers" in text for text in report.assumptions) == is_turned


def test_a_clause_counts_the_companys_figures_that_it_bears_on(tmp_path):
    tables = hour(
        urs=["A,X,Río Claro", "B,X,Otra"],
        precios=[f"1,{period},190,5" for period in (18, 19, 20, 21)],
        cmg=[f"1,{period},X,100" for period in (18, 19, 20, 21)],
        reserva=[
            "1,18,A,subir,10",
            "1,19,A,subir,10,,,30",
            "1,20,A,subir,10,,,,insuficiencia",
            "1,19,B,subir,10",
        ],
        deficit=["1,18,A,subir,2,si", "1,20,A,subir,2,si"],
    )
    # Called reserve is paid at 1.05 × 100.
    paid = "A,AR,1900,1,18", "A,AR,950,1,19", "A,AR,1050,1,20", "A,AR,3900", "B,AR,1900"
    report = audit(
        tmp_path, tables, *paid, "A,PRNS,550,1,18", "A,PRNS,550,1,20", "A,LIQ,2800", company="Río Claro"
    )
    assert (failing(report), counts(report)) == (
        [],
        {"14.2": 7, "IV.1.5": 4, "12.2": 4, "12.3": 2, "IV.1.6": 2, "IV.1.2": 1}
        | {"IV.2": 1, "IV.2.1": 2, "IV.2.2": 1},
    )


def test_a_compensation_on_estimated_factors_states_their_range(tmp_path):
    # α is 0.25 but for 32 s lost, in which it is between 0 and 0.5: 10 MW × S/ 200 × 0.25 × 32/3600 = 4.44.
    tables, start = dear_evening(range(2, 7)), 5 * 3600
    lost = {*range(1000, 1016), *range(2004, 2020)}
    seconds = [start + second for second in range(0, 3600, 4) if second not in lost]
    tables["agc"] = [AGC, *agc_rows(lambda second: 100 + 5 * (second // 4 % 2), seconds)]
    tables["precios"] = [row[:4] for row in tables["precios"]]
    (finding,) = coded(audit(tmp_path, tables, "A,CAd,1520"), "liquidation.overpaid")
    assert "between S/ 1,495.56 and S/ 1,504.44" in finding.message


@pytest.mark.parametrize(
    ("published", "resting"),
    [
        (["A,AR,1800", "A,PRNDI,2750"], ["PRNDI"]),
        (["A,AR,1800", "A,PRNDI,3300", "A,LIQ,-850"], ["LIQ"]),
        (["A,AR,1800", "Z,AR,5"], []),
    ],
)
def test_only_what_another_reading_would_remove_rests_on_it(tmp_path, published, resting):
    found = failing(audit(tmp_path, UNAVAILABLE, *published))
    assert len(found) == 2
    assert [(f.term, f.rests_on) for f in found if f.rests_on] == [
        (term, ["prndi-price"]) for term in resting
    ]


def test_the_markets_total_may_rest_on_a_reading_too(tmp_path):
    tables = UNAVAILABLE | payers() | rows(totales_coes=["-850,96,96,96,1000"])
    (finding,) = failing(audit(tmp_path, tables))
    assert (finding.code, finding.rests_on) == ("payment.wrong_liq_tot", ["prndi-price"])
