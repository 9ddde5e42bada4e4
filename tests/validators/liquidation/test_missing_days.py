"""Which differences a day that the tables leave out could explain."""

from decimal import Decimal

import pytest
from liquidation_support import dear_hours
from payment_support import DAY, IDLE_DAY, NEXT_DAY, case_of, published, service

from coes_pr22.validators.liquidation.evidence import MissingDays
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of

TERMS = ("RAd", "AR", "CAd", "PRNS", "LIQ", "PagRSF")
EVERY_TERM, EITHER_SIGN = set(TERMS), {"RAd", "LIQ", "PagRSF"}
NO_RESERVE = service([DAY, NEXT_DAY]) | {"reserva": service()["reserva"]}
AT_MIDNIGHT = dear_hours([(DAY, 1)])
AFTER_SEPTEMBER = dear_hours([("2026-09-30", 9), (str(DAY), 1)])


def missing_days(folder, tables):
    return MissingDays(ledger_of(case_of(folder, tables, month="2026-10")))


def excused(days, excess, subject="A"):
    return {term for term in TERMS if days.excuse(Figure(subject, term), Decimal(excess))}


@pytest.mark.parametrize(
    ("tables", "if_higher", "if_lower"),
    [
        (service(), set(), set()),
        (service() | IDLE_DAY, EVERY_TERM, EITHER_SIGN),
        (service() | published(f"A,AR,5,{NEXT_DAY}"), EVERY_TERM, EITHER_SIGN),
        (service() | published(f"A,AR,0,{NEXT_DAY}"), set(), set()),
        (NO_RESERVE, {"AR", "CAd", "LIQ", "PagRSF"}, {"PagRSF"}),
        # A run under way in the first period may have begun the day before.
        (AT_MIDNIGHT, {"CAd", "LIQ"}, set()),
        (AT_MIDNIGHT | {"limites": f"fecha,limite_ma\n{DAY},300"}, set(), set()),
        (AFTER_SEPTEMBER, set(), set()),
        (
            AFTER_SEPTEMBER | {"precios": AT_MIDNIGHT["precios"], "reserva": AT_MIDNIGHT["reserva"]},
            {"CAd", "LIQ"},
            set(),
        ),
    ],
)
def test_a_missing_day_excuses_only_the_terms_that_it_could_move_that_way(
    tmp_path, tables, if_higher, if_lower
):
    days = missing_days(tmp_path, tables)
    assert (excused(days, "0.02"), excused(days, "-0.02")) == (if_higher, if_lower)


def test_a_run_may_come_from_a_day_that_has_prices_and_no_reserve(tmp_path):
    tables = dear_hours([(DAY, 9), (NEXT_DAY, 1)]) | {"reserva": dear_hours([(NEXT_DAY, 1)])["reserva"]}
    assert missing_days(tmp_path, tables).runs_from_unknown("A") == [(NEXT_DAY, 1)]


def test_an_isolated_group_needs_no_reserve(tmp_path):
    isolated = (
        f"fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable\n{DAY},19,G,X,9,8,50"
    )
    assert excused(missing_days(tmp_path, NO_RESERVE | {"aislados": isolated}), 1, "G") == set()


def test_a_day_that_was_not_summed_could_only_raise_a_deviation(tmp_path):
    days = missing_days(tmp_path, service() | IDLE_DAY)
    assert days.excuse_energy([DAY], Decimal("0.1")).key == "payment.days_may_explain"
    assert days.excuse_energy([DAY], Decimal("-0.1")) is None
    assert days.excuse_energy([DAY, NEXT_DAY], Decimal("0.1")) is None
