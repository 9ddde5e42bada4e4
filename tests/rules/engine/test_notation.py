"""A written formula must read as it computes."""

import operator
from decimal import Decimal

import pytest

from coes_pr22.rules.anexo_iii import total_reserve_deficit
from coes_pr22.rules.engine.notation import in_numbers, text_notation, with_unit
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.symbolic import Expression, leaves

a, b, c = (Expression("leaf", name) for name in "abc")


def written(term):
    return text_notation("en").write(term, str)


@pytest.mark.parametrize(
    ("term", "text"),
    [
        (a - (b - c), "a − (b − c)"),
        (a - (b + c), "a − (b + c)"),
        (a - b - c, "a − b − c"),
        (a + b - c, "a + b − c"),
        (a + (b - c), "a + b − c"),
        (a - b * c, "a − b × c"),
        ((a - b) * c, "(a − b) × c"),
        (a / (b * c), "a / (b × c)"),
        (a * b / c, "a × b / c"),
        (-(a + b), "−(a + b)"),
        (abs(a - b), "|a − b|"),
        ((a | b) & c, "(a or b) and c"),
        (a | (b & c), "a or b and c"),
        ((a & b) == c, "(a and b) = c"),
    ],
)
def test_brackets_stand_only_where_they_change_the_meaning(term, text):
    assert written(term) == text


@pytest.mark.parametrize(("name", "sign"), {"lt": "<", "le": "≤", "gt": ">", "ge": "≥", "eq": "="}.items())
def test_a_comparison_binds_less_than_a_sum(name, sign):
    compare = getattr(operator, name)
    assert written(compare(a, b + c)) == f"a {sign} b + c"
    assert written(compare(a, b) + c) == f"(a {sign} b) + c"


def test_a_number_on_the_left_stays_there():
    assert [written(term) for term in (2 + a, 2 - a, 2 * a, 2 / a)] == ["2 + a", "2 − a", "2 × a", "2 / a"]


def test_the_leaves_come_in_reading_order():
    assert leaves((a + 2) * abs(b)) == ["a", 2, "b"]


def test_a_condition_is_written_as_a_word():
    assert (with_unit(True, "", "es"), with_unit(False, "", "es")) == ("sí", "no")


def test_a_spare_number_is_refused():
    with pytest.raises(ValueError, match="longer"):
        in_numbers(total_reserve_deficit, (ZERO, ZERO, Decimal(1)), "es")
