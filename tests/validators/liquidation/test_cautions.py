"""Inputs that are questioned although the formulas accept them."""

import pytest
from liquidation_rows import audit, coded, hour, payers, rows


def test_only_the_months_factors_above_one_are_questioned(tmp_path):
    prices = ["0,24,190,5,9,9", "1,18,190,5,1,1", "1,19,190,5,1.01", "1,20,190,5,,1.5", "1,21,190,5"]
    (warning,) = coded(audit(tmp_path, hour(precios=prices)), "liquidation.factor_above_one")
    assert (warning.severity, warning.clause, warning.period) == ("warning", "IV.1.8", 19)
    assert "above 1: 2." in warning.message


def test_a_deficit_is_held_against_the_largest_stretch_of_its_hour(tmp_path):
    reserve = [f"1,19,A,{side},{mw},,,30" for side in ("subir", "bajar") for mw in (10, 4)]
    tables = hour(reserva=reserve, deficit=["1,19,A,subir,10,si,30", "1,19,A,bajar,11,si,30"])
    (warning,) = coded(audit(tmp_path, tables), "liquidation.deficit_above_reserve")
    assert (warning.direction, "only 10 MW" in warning.message) == ("bajar", True)


def test_a_cause_needs_its_executed_reserve_only_where_that_would_change_the_assignment(tmp_path):
    reserve = [
        "0,24,A,subir,10,8",
        "1,18,A,subir,10,,otra",
        "1,19,A,subir,10,,agente,30",
        "1,20,A,subir,10,,coes",
    ]
    report = audit(tmp_path, hour(reserva=reserve))
    assert [(f.code, f.source.row) for f in report.findings if f.clause == "12.2"] == [
        ("liquidation.no_executed_reserve", 5)
    ]


@pytest.mark.parametrize(("mwh", "means"), [("4000", []), ("4000.6", ["4001"])])
def test_demand_beyond_the_systems_size_is_taken_for_mw(tmp_path, mwh, means):
    tables = hour(demanda=[f"1,1,{mwh},4000", "1,2,,4000"], rer=["1,1,SOL,CS,solar,5,6"], retiros=["SOL,0"])
    warnings = coded(audit(tmp_path, tables), "payment.demand_in_mw")
    assert [(f.message.split()[2].replace(",", ""), f.source.row) for f in warnings] == [
        (mean, 2) for mean in means
    ]


# The day's demand is 96 × 950 = 91,200 MWh: 3.8 × 24,000, and 4.8 × 19,000.
@pytest.mark.parametrize(
    ("withdrawals", "totals", "is_questioned"),
    [
        (["SOL,0", "RIO,24001"], None, False),
        (["SOL,0", "RIO,24000"], None, True),
        (["SOL,0", "RIO,19000"], None, True),
        (["SOL,0", "RIO,18999"], None, False),
        (["SOL,22800"], None, False),
        (["SOL,100"], "99000,500,96,700,22800", True),
    ],
)
def test_demand_of_four_times_the_whole_markets_withdrawals_is_taken_for_mw(
    tmp_path, withdrawals, totals, is_questioned
):
    tables = hour() | payers(950, withdrawals) | (rows(totales_coes=[totals]) if totals else {})
    assert bool(coded(audit(tmp_path, tables), "payment.demand_in_mw")) == is_questioned
