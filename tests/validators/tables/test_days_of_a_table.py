"""Long tables are gone through a day at a time, whatever the order of their rows."""

import datetime
from operator import itemgetter

import pytest

from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.integrity import verify
from coes_pr22.validators.tables.liquidation import MarginalCost
from support import write_tables

DAYS = [datetime.date(2026, 10, day) for day in (1, 2, 3)]
COSTS = [(day, period, bar, 50) for day in DAYS for period in (1, 2) for bar in "XY"]
by_day_or_not = pytest.mark.parametrize("order", [itemgetter(0), itemgetter(1), itemgetter(2, 1)])


def read(folder, rows):
    return read_inputs([write_tables(folder, {"cmg": [("fecha", "periodo", "barra", "cmg"), *rows]})], {})


@by_day_or_not
@pytest.mark.parametrize("days", [DAYS[:1], DAYS[2:], DAYS], ids=["first", "last", "every"])
def test_a_second_value_for_a_key_is_found_on_any_day(tmp_path, order, days):
    seconds = [(day, 2, "X", 51) for day in days]
    rows = sorted([*COSTS, *seconds], key=order)
    found = [(problem.message.key, problem.row) for problem in verify(read(tmp_path, rows))]
    assert found == [("input.conflict", rows.index(row) + 2) for row in seconds]


@by_day_or_not
def test_the_rows_of_some_days_keep_their_order_and_lose_their_repeats(tmp_path, order):
    rows, days = sorted([*COSTS, COSTS[0]], key=order), [DAYS[2], DAYS[0]]
    inputs = read(tmp_path, rows)
    assert len(inputs.rows_on(MarginalCost, days)) == 9
    assert list(verify(inputs)) == []
    kept = [row for row in dict.fromkeys(rows) if row[0] in days]
    assert [row.line for row in inputs.rows_on(MarginalCost, days)] == [rows.index(row) + 2 for row in kept]
