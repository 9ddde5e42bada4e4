"""What binary arithmetic and invisible marks add to a value is taken away, and nothing else is."""

import datetime
from decimal import Decimal

import pytest

from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.dates import read_stamp, to_the_minute
from coes_pr22.validators.inputs.values.units import Scale
from coes_pr22.validators.inputs.words import tidy
from coes_pr22.validators.tables.base.schema import Column, Field

DAY = 46_300


def read(cell, kind=Decimal, **column):
    field = Field("x", Column("x", **column), kind)
    parsed = CellReader(field, Scale(""), {".": True}).column([cell], [cell])
    if parsed.faults:
        raise UnreadableError(parsed.faults[cell])
    return parsed.values[cell]


@pytest.mark.parametrize("written", [float, repr])
@pytest.mark.parametrize(
    ("noisy", "meant"),
    [(256.4 - 248.4, "8"), (0.1 + 0.2 - 0.3, "0"), (100_000.1 - 99_992.09, "8.01"), (4.35 * 100, "435")],
)
def test_a_formulas_noise(noisy, meant, written):
    assert noisy != float(meant)
    assert read(written(noisy)) == Decimal(meant)


def test_minutes_between_any_two_instants_of_a_day():
    for start in range(0, 1380, 7):
        for minutes in (1, 20, 40, 60):
            between = ((DAY + (start + minutes) / 1440) - (DAY + start / 1440)) * 1440
            assert read(between, high=60) == minutes


@pytest.mark.parametrize("typed", ["7.99999999", "7.999999999999", "0.000000000001", "0.333333333333333"])
def test_typed_digits_stay(typed):
    assert read(typed) == read(float(typed)) == Decimal(typed)


def test_a_time_in_text_is_rounded_as_a_workbooks_is():
    ten = datetime.datetime(2026, 10, 4, 10)
    assert read_stamp("2026-10-04 10:00:00.000003").instant == ten
    assert read_stamp("2026-10-04 09:59:59.999997").instant == ten
    assert read_stamp("2026-10-04 10:00:00.4").instant > ten


@pytest.mark.parametrize(("off", "is_drift"), [(-3.7, True), (5, True), (6, False), (-30, False)])
def test_drift_is_a_few_seconds_at_most(off, is_drift):
    hour = datetime.timedelta(hours=1)
    assert (to_the_minute(hour + datetime.timedelta(seconds=off)) == hour) is is_drift


@pytest.mark.parametrize("mark", "\u200b\u200e\u200f\u202a\u202c\u202e\u2066\u2069")
def test_invisible_marks(mark):
    assert tidy(f"{mark}URS-A{mark}") == "URS-A"
    assert read(f"{mark}05/{mark}10/{mark}2026", datetime.date) == datetime.date(2026, 10, 5)
    assert read(f"{mark}-{mark}12.5") == Decimal("-12.5")


def test_a_number_formatted_as_a_date_is_told_so():
    with pytest.raises(UnreadableError, match="date_for_number"):
        read(datetime.date(1902, 6, 18))


@pytest.mark.parametrize("cell", ["09:40", "9:40 a. m.", datetime.time(9, 40)])
def test_a_time_alone_where_the_column_allows_it(cell):
    assert read(cell, datetime.datetime, time_alone=True) == datetime.datetime(1, 1, 1, 9, 40)
    with pytest.raises(UnreadableError):
        read(cell, datetime.datetime)
