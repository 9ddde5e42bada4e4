"""What a formula returns for each kind of argument."""

from decimal import Decimal

import pint
import pytest

from coes_pr22.rules.anexo_iii import reserve_in_control, total_reserve_deficit
from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.operations import maximum
from coes_pr22.rules.engine.quantities import convert, prove, quantity
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.rules.engine.units import Power
from coes_pr22.rules.numeral_11 import offer_fits_band
from coes_pr22.spec.language import Message

TWO, FIVE = Decimal(2), Decimal(5)
TRACED = Stated.of(Decimal(3), Message("liquidation.not_needed"))


def test_floats_are_refused_by_name_too():
    with pytest.raises(TypeError, match="floats"):
        total_reserve_deficit(drs=0.3, drb=0.1)


def test_a_quantity_is_converted_beside_a_condition():
    held = reserve_in_control(quantity(500, "kW"), True)
    assert (held.m, str(held.units)) == (Decimal("0.5"), "MW")


def test_one_traced_argument_is_enough_for_a_derivation():
    found = total_reserve_deficit(TRACED, FIVE)
    assert (found, found.formula, found.arguments) == (8, total_reserve_deficit, (3, 5))


def test_a_condition_stays_a_truth_value_when_traced():
    assert offer_fits_band(TRACED, FIVE) is True


def test_a_total_remembers_its_parts_only_if_one_is_traced():
    assert type(total([TWO, FIVE])) is Decimal
    assert total([TRACED, FIVE]).parts == [3, 5]


def test_a_total_of_one_part_is_that_part_unless_it_has_a_label():
    assert total([TRACED]) is TRACED
    assert total([TRACED], ["URS-A"]).labels == ["URS-A"]


def test_a_bare_number_other_than_zero_does_not_pass_for_a_power():
    def at_least_two(drs: Power) -> Power:
        return maximum(drs, TWO)

    with pytest.raises(pint.DimensionalityError):
        prove(Formula(at_least_two, "IV.1.6", "X"), [FIVE])


def test_a_spare_argument_is_not_dropped():
    with pytest.raises(ValueError, match="shorter"):
        total_reserve_deficit(*[quantity(1, "MW")] * 3)
    with pytest.raises(ValueError, match="shorter"):
        prove(total_reserve_deficit, [TWO] * 3)


@pytest.mark.parametrize(("value", "text"), [("-0", "0"), ("2.50", "2500")])
def test_a_converted_number_has_no_exponent_nor_signed_zero(value, text):
    assert str(convert(Decimal(value), "GW", "MW")) == text
