from decimal import Decimal

import pint
import pytest

from coes_pr22.rules.anexo_iv import UNSUPPLIED_FACTOR, unsupplied_reserve_payment
from coes_pr22.rules.engine.formula import Formula, formula, formulas
from coes_pr22.rules.engine.notation import in_numbers, in_symbols
from coes_pr22.rules.engine.operations import maximum
from coes_pr22.rules.engine.quantities import UnitError, convert, prove, quantity
from coes_pr22.rules.engine.rounding import cents
from coes_pr22.rules.engine.symbolic import expression_of
from coes_pr22.rules.engine.units import EnergyCost, Minutes, Money, Power, ReservePrice
from coes_pr22.rules.numeral_03 import PERIOD
from coes_pr22.spec.loading import SpecError


def sample(of):
    hints = of.body.__annotations__
    return [
        True if hints[name].__origin__ is bool else Decimal(f"{37 - 3 * i}.{i + 1}7")
        for i, name in enumerate(of.units)
    ]


@pytest.mark.parametrize("name", formulas())
def test_every_formula_has_sound_dimensions(name):
    assert prove(formulas()[name], sample(formulas()[name])) is None


@pytest.mark.parametrize("name", formulas())
def test_every_formula_can_be_written_out(name):
    of = formulas()[name]
    assert in_symbols(of, "es") != in_numbers(of, tuple(sample(of)), "es")


def forgets_the_hour(drs: Power, limit: ReservePrice) -> Money:
    return UNSUPPLIED_FACTOR * drs * limit


def compares_power_with_price(drs: Power, cmg: EnergyCost) -> Money:
    return drs * maximum(drs, cmg) * PERIOD


def divides_minutes_by_an_hour(drs: Power, minutes: Minutes) -> Power:
    return drs * minutes / PERIOD


@pytest.mark.parametrize(
    ("body", "error"),
    [
        (forgets_the_hour, pint.DimensionalityError),
        (compares_power_with_price, pint.DimensionalityError),
        (divides_minutes_by_an_hour, UnitError),
    ],
)
def test_a_wrong_formula_fails_the_proof(body, error):
    wrong = Formula(body, "IV.1.6", "X")
    with pytest.raises(error):
        prove(wrong, sample(wrong))


def test_citing_an_unknown_clause_fails_at_load():
    with pytest.raises(SpecError, match=r"IV\.9\.9"):
        formula("IV.9.9")(forgets_the_hour)


def test_quantities_are_converted_or_refused():
    limit, cmg = quantity(Decimal("0.2"), "S//kW-h"), quantity(90, "S//MWh")
    paid = unsupplied_reserve_payment(quantity(500, "kW"), quantity(1, "MW"), limit, cmg)
    assert cents(paid.m_as("sol")) == Decimal("330.00")  # 1.1 × 1.5 MW × 200
    with pytest.raises(pint.DimensionalityError):
        unsupplied_reserve_payment(quantity(1, "MWh"), quantity(1, "MW"), limit, cmg)


def test_floats_are_refused():
    with pytest.raises(TypeError, match="floats"):
        unsupplied_reserve_payment(0.1, Decimal(0), Decimal(1), Decimal(1))


def test_a_formula_is_written_as_the_norm_prints_it():
    numbers = tuple(map(Decimal, ("20", "0", "230.75", "-5")))
    assert in_symbols(unsupplied_reserve_payment, "en") == "1.1 × (DRS + DRB) × max(PL_MA; CMgCP) × T"
    assert (
        in_numbers(unsupplied_reserve_payment, numbers, "es")
        == "1.1 × (20 MW + 0 MW) × máx(230.75 S//MW-h; (-5 S//MWh)) × 1 h"
    )


def test_a_formula_cannot_hide_a_branch():
    def branches(drs: Power, drb: Power) -> Power:
        return drs if drs > drb else drb

    with pytest.raises(TypeError, match="choose"):
        expression_of(Formula(branches, "IV.1.6", "X"))


@pytest.mark.parametrize(
    ("unit", "to", "factor"),
    [
        ("S//kW-h", "S//MW-h", "1000"),
        ("S/./MWh", "S//MW-h", "1"),
        ("h", "min", "60"),
        ("kwh", "MWh", "0.001"),
        ("%", "", "0.01"),
    ],
)
def test_units_convert_exactly(unit, to, factor):
    assert convert(Decimal(1), unit, to) == Decimal(factor)


@pytest.mark.parametrize("unit", ["MW", "USD/MWh", "furlongs"])
def test_units_of_another_kind_are_refused(unit):
    with pytest.raises(UnitError):
        convert(Decimal(1), unit, "S//MWh")


@pytest.mark.parametrize(
    ("amount", "shown"),
    [("0.005", "0.01"), ("-0.005", "-0.01"), ("0.0049", "0.00"), ("-0.001", "0.00"), ("2.675", "2.68")],
)
def test_amounts_round_half_away_from_zero(amount, shown):
    assert str(cents(Decimal(amount))) == shown


def test_a_half_cent_made_of_thirds_still_rounds_up():
    assert cents(Decimal("0.001") / 3 * 15) == Decimal("0.01")


def test_a_scale_that_is_wrong_either_way_fails_the_proof():
    def multiplies_by_hours_per_minute(drs: Power, minutes: Minutes) -> Power:
        return drs * PERIOD / minutes

    wrong = Formula(multiplies_by_hours_per_minute, "IV.1.6", "X")
    for numbers in ([Decimal(2), Decimal(5)], [Decimal(-2), Decimal(5)]):
        with pytest.raises(UnitError):
            prove(wrong, numbers)


def test_a_large_amount_keeps_its_centimos():
    assert cents(Decimal("123456789012.345")) == Decimal("123456789012.35")
