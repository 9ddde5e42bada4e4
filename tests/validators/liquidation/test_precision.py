"""A figure is judged no more finely than it was given, and no more coarsely."""

from decimal import Decimal

import pytest
from liquidation_rows import audit, hour, rows

from coes_pr22.validators.liquidation.precision import Precision, half_step
from support import failing

EXACT, CENT, TWO_CENTS = (Precision(Decimal(tolerance), False) for tolerance in ("0", "0.01", "0.02"))
SOLES = Precision(Decimal("0.01"), True)


# Each rounding between two amounts may part them by half a céntimo, or by half a sol.
@pytest.mark.parametrize(
    ("precision", "roundings", "most"),
    [
        (EXACT, 0, "0"),
        (CENT, 0, "0.01"),
        (CENT, 1, "0.01"),
        (CENT, 10, "0.06"),
        (SOLES, 0, "0.50"),
        (SOLES, 3, "1.50"),
    ],
)
def test_amounts_agree_up_to_the_tolerance_and_their_roundings(precision, roundings, most):
    published, recomputed = 100 + Decimal(most) + Decimal("0.0049"), Decimal("99.995")
    assert precision.agree(published, recomputed, roundings)
    assert published - recomputed < precision.beyond_agreement(roundings)
    assert not precision.agree(published + Decimal("0.01"), recomputed, roundings)


def test_nothing_agrees_with_an_unknown_amount():
    assert not CENT.agree(Decimal(0), None)


def test_half_a_centimo_of_tolerance_admits_no_centimo(tmp_path):
    assert not Precision(Decimal("0.005"), False).agree(Decimal("1.01"), Decimal(1))
    (finding,) = failing(audit(tmp_path, hour(), "A,AR,1899.99", tolerance="0.005"))
    assert finding.at_stake == Decimal("0.01")


def test_a_cause_must_give_the_very_centimo_unless_the_figures_are_coarser():
    near = Decimal("100.01"), Decimal(100)
    assert [each.reproduces(*near) for each in (EXACT, CENT, TWO_CENTS, SOLES)] == [False, False, True, True]
    assert CENT.reproduces(*near, roundings=2)


def test_parts_are_rounded_as_the_published_amounts_are():
    parts = [Decimal("1.404")] * 3
    assert (CENT.sum_of_rounded(parts), SOLES.sum_of_rounded(parts)) == (Decimal("4.20"), 3)


@pytest.mark.parametrize(("values", "step"), [(["10", "2.5"], "0.005"), (["10", "2.1234"], "0.00005")])
def test_rounding_takes_up_to_half_of_a_columns_last_decimal(values, step):
    assert half_step([None, *map(Decimal, values)]) == Decimal(step)


def says_whole_soles(report):
    return any("whole soles" in text for text in report.assumptions)


@pytest.mark.parametrize(
    ("price", "published", "stakes", "is_said"),
    [
        ("190.001", ["A,AR,1900"], [], False),
        ("190.04", ["A,AR,1900", "A,CAd,0"], [], True),
        ("190.04", ["A,AR,1800", "A,LIQ,1900"], ["100.40"], True),
        ("190.04", ["A,AR,1900", "A,LIQ,1900.40"], ["0.40"], False),
        ("0.04", ["A,AR,0"], ["0.40"], False),
    ],
)
def test_whole_soles_excuse_a_rounding_and_the_report_says_so(tmp_path, price, published, stakes, is_said):
    report = audit(tmp_path, hour(precios=[f"1,19,{price},5"]), *published, tolerance=None)
    assert [f.at_stake for f in failing(report) if f.term == "AR"] == list(map(Decimal, stakes))
    assert says_whole_soles(report) == is_said


@pytest.mark.parametrize(("liq", "stakes"), [(272, []), (274, []), (275, ["-1.30"]), (271, ["2.70"])])
def test_a_total_may_add_up_the_whole_soles_that_were_published(tmp_path, liq, stakes):
    # Three hours of S/ 100.40 less a PRNS of S/ 27.50 are S/ 273.70; as published, 300 − 28.
    periods = (19, 20, 21)
    tables = hour(
        precios=[f"1,{period},10.04,5" for period in periods],
        reserva=[f"1,{period},A,subir,10" for period in periods],
        cmg=[f"1,{period},X,100" for period in periods],
        deficit=["1,19,A,subir,0.1,si"],
    )
    published = [*(f"A,AR,100,1,{period}" for period in periods), "A,AR,300", "A,PRNS,28", f"A,LIQ,{liq}"]
    report = audit(tmp_path, tables, *published, tolerance=None)
    assert [finding.at_stake for finding in failing(report)] == list(map(Decimal, stakes))


def test_a_month_may_add_up_right_days_in_whole_soles_although_an_hour_of_them_is_wrong(tmp_path):
    # Each day is 50.70 + 49.70, so the month is S/ 301.20.
    days = (1, 2, 3)
    tables = rows(
        precios=[f"{day},{priced},5" for day in days for priced in ("19,5.07", "20,4.97")],
        reserva=[f"{day},{period},A,subir,10" for day in days for period in (19, 20)],
    )
    published = [f"A,AR,{figure}" for day in days for figure in (f"40,{day},19", f"100,{day}")]
    report = audit(tmp_path, tables, *published, "A,AR,300", tolerance=None)
    assert [(f.period, f.at_stake) for f in failing(report)] == [(19, Decimal("10.70"))] * 3
