from decimal import Decimal

import pytest

from coes_pr22.rules.engine.formula import formulas
from coes_pr22.spec.loading import read_yaml
from coes_pr22.validators.core.calculator import calculate
from coes_pr22.validators.core.formula_names import (
    argument_name,
    formula_name,
    formulas_named,
    matching,
    preferred,
)
from coes_pr22.validators.tables.base.problems import InputError
from support import ROOT

DEFICIT = {"DRS": "20", "DRB": "0", "PL_MA": "230.75", "CMgCP": "96"}
IN_WORDS = {"déficit a subir": "20", "deficit_bajar": "0", "precio_límite": "230.75", "costo_marginal": "96"}


@pytest.mark.parametrize("given", [DEFICIT, IN_WORDS])
@pytest.mark.parametrize("name", ["PRNS", "pago por reserva no suministrada", "Anexo IV, numeral 1.6"])
def test_spanish_names_and_the_norms_symbols(name, given):
    assert calculate(name, given, "es").value == Decimal("5076.50")  # 1.1 × 20 × 230.75


def test_a_symbol_needs_no_subscript_or_greek_letter():
    given = {"RAS": "20", "alfa": "0.25", "PRS": "100", "RAB": "20", "β": "0.5", "PRB": "50", "CMgCP": "300"}
    assert calculate("CAd", given, "es").value == 5500  # 20 × 0.75 × 200 + 0.5 × 20 × 250


def test_a_released_command_still_reaches_its_formula_by_the_clause():
    for name, ids in read_yaml(ROOT / "tests/app/released_calc.yaml").items():
        given = dict.fromkeys(formulas()[name].units, "1")
        for clause in ids:
            assert preferred(clause, matching(formulas_named(clause), given)) == [formulas()[name]], (
                clause,
                name,
            )


def test_a_name_that_fits_two_values_is_refused():
    given = {"InDRS": "1", "InDRB": "0", "precio_limite": "1", "PL_MC": "2", "CMgCP": "3"}
    with pytest.raises(InputError):
        calculate("IV.1.7", given, "es")


def test_every_formula_is_reached_by_the_spanish_names_that_we_print():
    for formula in formulas().values():
        given = {argument_name(name, "es"): name for name in formula.units}
        found = matching(formulas_named(formula_name(formula, "es")), given)
        assert found == {formula: {name: name for name in formula.units}}, formula.name


@pytest.mark.parametrize(
    ("date", "is_simulation"), [("31/12/2025", True), ("2026-01-01", False), (None, False)]
)
def test_a_day_before_the_text_is_said_to_be_a_simulation(date, is_simulation):
    note = calculate("PRNS", DEFICIT, "en", date).derivation.note
    assert ("simulation" in (note or "")) == is_simulation


@pytest.mark.parametrize("date", ["", "31/02/2026", "soon"])
def test_a_date_that_is_none_is_refused(date):
    with pytest.raises(InputError, match="--date"):
        calculate("PRNS", DEFICIT, "en", date)
