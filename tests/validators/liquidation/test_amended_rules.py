"""A made-up amendment within the month applies from its day on, in every step of the liquidation."""

import datetime
from functools import partial
from pkgutil import resolve_name

import pytest
from liquidation_support import dear_hours
from payment_support import DAY, MARKET, NEXT_DAY, audit, case_of, payers, service

from coes_pr22.rules.engine.rule import Rule
from coes_pr22.spec.amendments import Amendment, text_date
from coes_pr22.validators.liquidation.allocation import allocation_of
from coes_pr22.validators.liquidation.figure import Figure
from coes_pr22.validators.liquidation.ledger import ledger_of

RULES, STEPS = "coes_pr22.rules.anexo_iv", "coes_pr22.validators.liquidation"


def october(day):
    return datetime.date(2026, 10, day)


@pytest.fixture
def double(monkeypatch):
    """Makes a rule give twice as much from a day on."""

    def amend(name, since):
        rule, amendments = resolve_name(name), [Amendment(since, "Resolución de prueba")]

        def amended(*arguments):
            return rule(*arguments) * (2 if text_date(amendments, rule.clause) == since else 1)

        amended.amendments, amended.body = amendments, rule.body
        amended.for_many_calls = partial(Rule.for_many_calls, amended)
        monkeypatch.setattr(name, amended)

    return amend


@pytest.mark.parametrize("rule", ["liquidation", "assigned_reserve_payment"])
@pytest.mark.parametrize(("since", "doubled"), [(1, 3), (2, 2), (3, 1), (4, 0)])
def test_a_month_adds_up_each_day_under_its_own_text(tmp_path, double, rule, since, doubled):
    double(f"{RULES}.{rule}", october(since))
    ledger = ledger_of(case_of(tmp_path, service([october(day) for day in (1, 2, 3)])))
    assert ledger.amount(Figure("A", "LIQ")) == 10_000 * (3 + doubled)


def test_a_mean_cost_is_taken_under_the_text_of_its_day(tmp_path, double):
    double(f"{STEPS}.market.hourly_marginal_cost", NEXT_DAY)
    quarters = [(day, interval, "X", 10 * interval) for day in (DAY, NEXT_DAY) for interval in range(1, 5)]
    tables = service([DAY, NEXT_DAY]) | {"cmg": [("fecha", "intervalo", "barra", "cmg"), *quarters]}
    market = ledger_of(case_of(tmp_path, tables)).market
    assert [market.cost_at("X", (day, 1)) for day in (DAY, NEXT_DAY)] == [25, 50]


def test_a_run_is_counted_under_the_text_of_each_day(tmp_path, double):
    double(f"{STEPS}.runs.run_with_reserve", NEXT_DAY)
    ledger = ledger_of(case_of(tmp_path, dear_hours([(DAY, 9), (NEXT_DAY, 9)])))
    assert list(ledger.runs("A").values()) == [1, 2]


def test_a_derived_deviation_is_taken_under_the_text_of_each_day(tmp_path, double):
    double(f"{STEPS}.traced_deviations.deviation", NEXT_DAY)
    allocation = allocation_of(case_of(tmp_path, payers([DAY, NEXT_DAY])))
    assert allocation.traced_for("SOL").deviations.by_participant["SOL"] == 30 + 2 * 30


def test_an_amendment_after_the_last_day_with_data_leaves_the_payments_alone(tmp_path, double):
    double(f"{STEPS}.allocation.payment_for_withdrawals", NEXT_DAY)
    assert [row.amount for row in audit(tmp_path, MARKET).results.payments] == [1000, 2400, 3600, 3000]
