"""α and β taken from the AGC's records, and the room that their gaps leave in the payments."""

import datetime
from decimal import Decimal

import pytest
from liquidation_support import dear_hours
from payment_support import (
    DAY,
    DUE,
    NEXT_DAY,
    WHOLE,
    assumes,
    audit,
    case_of,
    on_payments,
    payers,
    payments,
    totals,
)
from realtime_support import AGC

from coes_pr22.rules.engine.rounding import cents
from coes_pr22.spec.amendments import Amendment, text_date
from coes_pr22.validators.liquidation.estimates import Estimates, Leeway, _summed
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of

SLOT = DAY, 6


def recorded(alpha="", beta=""):
    """AR is S/ 5,000. The setpoint uses 0 and 5 MW by turns, so α is about 0.25 and CAd about S/ 1,500.

    16 s are lost after each of the two, which moves it by 10 MW × S/ 200 × 0.25 × 32/3600 = S/ 4.44.
    """
    tables = dear_hours([(DAY, period) for period in range(2, 7)])
    header, *prices = tables["precios"]
    start = datetime.datetime(2026, 10, 1, 5)
    seconds = [s for s in range(0, 3600, 4) if not (1000 <= s < 1016 or 2004 <= s < 2020)]
    rows = [
        [start + datetime.timedelta(seconds=s), "A", "G", 100 + 5 * (s // 4 % 2), 100, 1] for s in seconds
    ]
    return tables | {"precios": [header, *((*row[:4], alpha, beta) for row in prices)], "agc": [AGC, *rows]}


def both_ways(**factors):
    tables = recorded(**factors)
    tables["reserva"].append((*SLOT, "A", "bajar", 10))
    return tables


def shares_of(liq_tot):
    return {name: Decimal(liq_tot) * due / 10_000 for name, due in DUE.items()}


@pytest.mark.parametrize(
    ("given", "factors"), [({"alpha": "0.5"}, ("0.5", "0")), ({"beta": "0.5"}, ("0.25", "0.5"))]
)
def test_only_the_factor_that_was_not_published_is_measured(tmp_path, given, factors):
    market = ledger_of(case_of(tmp_path, both_ways(**given))).market
    assert market.utilisation(SLOT, Decimal(10), Decimal(10)) == tuple(map(Decimal, factors))


def test_only_cad_has_room_and_it_rests_on_others_unless_both_directions_are_filled(tmp_path):
    requirement = {
        "requerimiento": f"fecha,periodo,sentido,total_mw,minima_mw\n{DAY},6,subir,10,5\n{DAY},6,bajar,20,5"
    }
    estimates = Estimates(ledger_of(case_of(tmp_path, both_ways() | requirement)))
    below, above, *flags = estimates.leeway(Figure("A", "CAd"))
    assert (cents(below), cents(above), flags) == (Decimal("4.44"), Decimal("4.44"), [True, False])
    assert estimates.leeway(Figure("A", "AR")) == (0, 0, False, True)


def test_a_sum_rests_on_others_if_any_part_does():
    parts = [Leeway(Decimal(1), Decimal(2), True, shows) for shows in (True, False)]
    assert _summed(parts) == (2, 4, True, False)
    assert [_summed(parts).towards(Decimal(excess)) for excess in (-9, -1, 1, 9)] == [-2, -1, 1, 4]


@pytest.mark.parametrize(("liq_tot", "status"), [(6497, "match"), (6505, "mismatch")])
def test_a_total_inside_the_range_is_right_and_so_are_its_shares(tmp_path, liq_tot, status):
    tables = recorded() | payers() | payments(**shares_of(liq_tot)) | totals(liq_tot=liq_tot)
    report = audit(tmp_path, tables, WHOLE)
    assert {row.status for row in report.results.comparisons} == {status}
    assert (report.results.market_totals[0]["status"], assumes(report, "whole soles")) == (status, False)


def test_payments_that_add_up_to_a_total_inside_the_range_show_the_whole_market(tmp_path):
    paid = shares_of(6503)
    paid |= {"RIO": paid["RIO"] + 50, "MAR": paid["MAR"] - 50}
    outcomes = on_payments(audit(tmp_path, recorded() | payers() | payments(**paid)))
    assert {name: severity for name, (severity, _) in outcomes.items()} == {"RIO": "breach", "MAR": "breach"}


def test_the_total_that_coes_published_leaves_no_room(tmp_path):
    tables = recorded() | payers() | payments(**shares_of(6503)) | totals(liq_tot=6500)
    report = audit(tmp_path, tables, {"mercado_completo": "no"})
    assert {row.status for row in report.results.comparisons} == {"mismatch"}


def test_a_period_has_room_under_the_text_of_its_own_day(tmp_path, monkeypatch):
    def earns_until_tomorrow(run):
        return run > 4 and text_date([Amendment(NEXT_DAY, "Resolución de prueba")], "IV.1.8") != NEXT_DAY

    monkeypatch.setattr(
        "coes_pr22.validators.liquidation.estimates.run_earns_compensation", earns_until_tomorrow
    )
    assert Estimates(ledger_of(case_of(tmp_path, recorded()))).leeway(Figure("A", "CAd")).is_estimated
