"""Rules on a made-up amendment. The project ships none."""

import datetime
from decimal import Decimal, InvalidOperation

import pytest

from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.notation import in_symbols
from coes_pr22.rules.engine.quantities import prove
from coes_pr22.rules.engine.rule import Rule
from coes_pr22.rules.engine.units import Power
from coes_pr22.spec.amendments import AmendedMeanwhileError, each_on_its_day, judging
from coes_pr22.spec.loading import SpecError
from coes_pr22.spec.parameters import _with_history

MARCH, JUNE = datetime.date(2027, 3, 1), datetime.date(2027, 6, 1)
DAY = datetime.timedelta(1)
ENTRY = {
    "value": "2",
    "clause": "IV.1.6",
    "amended": [{"from": "2027-03-01", "value": "3", "resolution": "A"}],
}
FACTOR = _with_history("factor", ENTRY)
TEN = Decimal(10)


def times(drs: Power) -> Power:
    return FACTOR * drs


scaled = Formula(times, "IV.1.6", "X")


@scaled.amended(JUNE, "B")
def times_less_itself(drs: Power) -> Power:
    return FACTOR * drs - drs


def all_scaled(values):
    return [scaled(value) + FACTOR for value in values]


each_scaled = Rule(all_scaled, "IV.1.6")


@pytest.mark.parametrize(
    ("day", "value", "written", "resolutions"),
    [
        (MARCH - DAY, 20, "2 × DRS", []),
        (MARCH, 30, "3 × DRS", ["A"]),
        (JUNE - DAY, 30, "3 × DRS", ["A"]),
        (JUNE, 20, "3 × DRS − DRS", ["A", "B"]),
    ],
)
def test_the_day_judged_picks_the_number_and_the_body(day, value, written, resolutions):
    with judging(day):
        assert scaled(TEN) == value
        version = scaled.in_force()
    assert (in_symbols(version, "en"), [a.resolution for a in version.applied]) == (written, resolutions)
    assert prove(version, [TEN]) is None


def test_a_plain_rule_is_dated_through_what_it_names():
    days = each_on_its_day([MARCH - DAY, MARCH], lambda day: day)
    assert [each_scaled([TEN]) for _ in days] == [[22], [33]]
    assert each_scaled([TEN]) == [23]


def test_days_on_both_sides_of_an_amendment_get_no_single_answer():
    with judging(MARCH - DAY, MARCH), pytest.raises(AmendedMeanwhileError):
        scaled(TEN)
    with judging(MARCH, JUNE - DAY):
        assert FACTOR.in_force() == 3


def test_an_amended_number_cannot_be_used_undated():
    with pytest.raises(InvalidOperation):
        FACTOR * TEN
    with pytest.raises(SpecError, match="shapes"):
        _with_history("factor", ENTRY | {"fixed": "It shapes the tables."})


def test_a_dated_version_stands_under_every_clause_of_its_rule():
    assert Rule(all_scaled, "IV.1.6", ("IV.1.7",)).on(MARCH).clauses == ("IV.1.6", "IV.1.7")
