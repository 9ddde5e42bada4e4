"""One amount explained: its value, COES's, what it lacks, and why it is zero."""

from datetime import date

import pytest
from liquidation_rows import hour, payers, rows
from liquidation_support import dear_evening

from coes_pr22 import InputError, api
from coes_pr22.validators.liquidation.explanation import explain
from coes_pr22.validators.liquidation.figure import Figure
from support import write_tables

FIRST = date(2026, 10, 1)
ON_TOTALS = rows(retiros=["RIO,250"], totales_coes=["8000,96,96,96,1000"])


def explained(folder, tables, *figure, most_parts=10):
    with api.opened([write_tables(folder, tables)], {"lang": "en", "month": "2026-10"}) as case:
        return explain(case, Figure(*figure), "en", most_parts)


@pytest.mark.parametrize(
    ("tables", "figure", "amount", "published"),
    [
        (hour(liquidacion_coes=["A,LIQ,7", "A,AR,8"]), ("a", "ar"), 1900, 8),
        (hour(), ("A", "AR", FIRST, 19, "subir"), 1900, None),
        (
            rows(precios=["1,19,190,5"], reserva=["1,19,A-1,subir,10", "1,19,A_1,subir,1"]),
            ("A_1", "AR"),
            190,
            None,
        ),
        (hour(), ("A", "LIQ", FIRST), 1900, None),
        (hour(pagos_coes=["SOL,7", "RIO,8"]) | payers(), ("RIO", "PagRSF"), 950, 8),
        # A quarter of the withdrawals, on which half of LiqTot falls.
        (ON_TOTALS, ("RIO", "PagRSF"), 1000, None),
    ],
)
def test_an_amount_stands_beside_the_one_published(tmp_path, tables, figure, amount, published):
    found = explained(tmp_path, tables, *figure)
    assert (found.amount, found.published, found.missing, found.why_zero) == (amount, published, [], None)


@pytest.mark.parametrize(
    ("tables", "figure", "lacked"),
    [
        (hour(), ("RIO", "PagRSF"), "retiros"),
        (hour(precios=["1,19,,5"]), ("A", "AR"), "precio_subir"),
        (hour(precios=["1,19,,5"]) | payers(), ("RIO", "PagRSF"), "a term of the liquidation is unknown"),
    ],
)
def test_an_unknown_amount_says_what_it_lacks(tmp_path, tables, figure, lacked):
    found = explained(tmp_path, tables, *figure)
    assert (found.amount, found.why_zero, [lacked in text for text in found.missing]) == (None, None, [True])


@pytest.mark.parametrize(
    ("tables", "figure", "code"),
    [
        (hour(), ("A", "PagRSF", FIRST), "explain.monthly_only"),
        (hour(), ("A", "AR", None, 19), "explain.period_needs_date"),
        (hour(), ("A", "LIQ", None, None, "subir"), "explain.no_direction"),
        (hour(), ("A", "AR", date(2026, 10, 2)), "explain.no_day"),
        (hour(), ("Z", "AR"), "explain.unknown"),
        (ON_TOTALS, ("RIO", "AR"), "input.no_days"),
    ],
)
def test_a_figure_that_cannot_exist_is_refused(tmp_path, tables, figure, code):
    with pytest.raises(InputError) as raised:
        explained(tmp_path, tables, *figure)
    assert [error["code"] for error in raised.value.errors] == [code]


def test_the_market_is_derived_in_full_only_when_every_part_is_asked_for(tmp_path):
    def sources(derivation):
        return {derivation.source or "", *(found for part in derivation.parts for found in sources(part))}

    shown = [explained(tmp_path, hour() | payers(), "RIO", "PagRSF", most_parts=n) for n in (10, None)]
    assert [any("rer.csv" in s for s in sources(each.derivation)) for each in shown] == [False, True]


FLOORED = dear_evening(range(14, 19)) | rows(precios=[f"1,{p},400,50,0.25,0.5" for p in range(14, 19)])


@pytest.mark.parametrize(
    ("tables", "figure", "reason"),
    [
        (hour(), ("A", "PRNS"), "the table deficit was not given"),
        (hour(precios=["1,19,0.0004,5"]), ("A", "AR"), "less than half a céntimo"),
        (hour(precios=["1,19,0,5"]), ("A", "AR"), "its price is zero"),
        (hour(precios=["1,19,27.5,5"], deficit=["1,19,A,subir,1,si"]), ("A", "LIQ"), "cancel out"),
        (hour(), ("A", "CAd"), "in no period"),
        (dear_evening([14, 15, 16, 20]), ("A", "CAd"), "reaches only 3 periods"),
        (FLOORED, ("A", "CAd"), "the run is long enough"),
        (ON_TOTALS | rows(retiros=["RIO,0"]), ("RIO", "PagRSF"), "no RER deviations or withdrawals"),
        (ON_TOTALS | rows(totales_coes=["0,96,96,96,1000"]), ("RIO", "PagRSF"), "total liquidation is zero"),
    ],
)
def test_a_zero_says_why(tmp_path, tables, figure, reason):
    assert reason in explained(tmp_path, tables, *figure).why_zero
