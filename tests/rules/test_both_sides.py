"""Rules called by name, at and on each side of the limits that the norm gives them."""

from datetime import date, datetime
from decimal import Decimal

import pytest

from coes_pr22.rules import anexo_iv_terms
from coes_pr22.rules.anexo_iii_periods import Standing
from coes_pr22.rules.engine.rule import rules
from coes_pr22.rules.numeral_08 import all_met
from coes_pr22.rules.numeral_11_sharing import Hour, sure_peak_of

EARLY, LATE = datetime(2026, 12, 1, 9), datetime(2026, 12, 1, 10)
DAY = date(2026, 10, 1)


def exact(value):
    if type(value) in (list, tuple):
        return type(value)(map(exact, value))
    if type(value) is dict:
        return {key: exact(each) for key, each in value.items()}
    return Decimal(str(value)) if type(value) in (int, float) else value


def hour(*stretches):
    return Hour(exact(stretches))


CASES = {
    "pi_gain_allowed": [((0,), True), ((-0.01,), False)],
    "pi_time_allowed": [((20,), True), ((19.9,), False), ((200,), True), ((200.1,), False)],
    "isolated_system_reserve": [((200,), 10)],
    "season_of": [
        ((date(2026, month, 15),), season)
        for month, season in {5: "avenida", 6: "estiaje", 11: "estiaje", 12: "avenida"}.items()
    ],
    "system_response_starts_in_time": [((20,), True), ((20.1,), False)],
    "link_is_long_enough": [((1,), True), ((0,), False)],
    "normal_operation_satisfactory": [((950, 1000), True), ((949, 1000), False)],
    "may_offer_for": [((DAY, DAY), True), ((date(2026, 9, 30), DAY), False)],
    "offer_passed_over": [(({EARLY: 0.01, LATE: -0.01},), EARLY), (({EARLY: -0.01, LATE: 0.01},), None)],
    "dearest_bar": [(({"A": 90, "B": 90, "C": 99}, ["A", "B"]), "B")],
    "cheaper_reserve_unused": [(([(50, 30), (80, 40)], 10, 80), 20), (([(50, 30)], 45, 80), 0)],
    "may_publish_limit_early": [((True, True), True), ((True, False), False), ((False, True), False)],
    "offer_deadline": [((DAY,), datetime(2026, 9, 30, 10))],
    "quantity_holds_when_unable": [((30, 30), True), ((30.01, 30), False)],
    "updated_blocks": [((2, 6, 4), 4), ((4, 3, 8), 4)],
    "programme_fills_requirement": [((90, 90), True), ((91, 90), True), ((89.99, 90), False)],
    "uplift_applies": [(("subir", ["subir"], "direction"), True), (("bajar", ["subir"], "direction"), False)],
    "may_receive_share": [((0,), False), ((0.01,), True)],
    "comes_before_in_sharing": [(([40, 60], [50]), False), (([55], [50, 70]), False), (([40], [50]), True)],
    "least_to_share": [
        # 90 MW less 20 all hour and 30 for half of it leave 10 MW short of 50, for that half.
        ((50, [hour((90, 60))], [hour((20, 60)), hour((30, 30))], 5), 2.5),
        # 45 minutes each must overlap for 30, in which 10 MW lack; on average 2 × 22.5 MW leave 45 for 50.
        ((50, [hour((90, 60))], [hour((30, 45)), hour((30, 45))], 20), 5),
    ],
    "monitored_time": [((3600, 600), 3000)],
    "shows_a_large_disturbance": [((0.8, 0.8), False), ((0.81, 0.8), True)],
    "returns_in_time": [((10,), True), ((10.01,), False)],
    "seconds_to_converge": [
        (([(0, 100), (300, 305)],), 100),
        (([(0, 100), (300, 306)],), 306),
        (([(0, 100), (159, 161)],), 161),
        (([(0, 100), (600, 700)],), 700),
        (([(0, 100), (601, 700)],), 100),
        (([(0, 590), (610, 700)],), 700),
    ],
    "provision_is_within_margin": [((110, 100), True), ((110.01, 100), False)],
}


@pytest.mark.parametrize("name", CASES)
def test_a_rule_on_each_side(name):
    assert [rules()[name](*exact(given)) for given, _ in CASES[name]] == [exact(v) for _, v in CASES[name]]


@pytest.mark.parametrize(("together", "total"), [(True, [(15, 30), (60, 30)]), (False, [(30, 30), (45, 30)])])
def test_programmes_on_two_grounds_add_up_peak_to_peak_or_peak_to_trough(together, total):
    parts = exact([[(10, 30), (40, 30)], [(5, 30), (20, 30)]])
    assert rules()["programme_of_urs"](parts, peaks_together=together) == exact(total)


@pytest.mark.parametrize(("at_worst", "deficit"), [(False, 5), (True, 20)])
def test_a_failed_response_costs_the_programme_that_it_meets(at_worst, deficit):
    """For half an hour it fails, with ample reserve: against 10 MW at best, and 40 at worst."""
    standings = exact([(Standing(Decimal(99), True), 30), (Standing(Decimal(50)), 30)])
    assert rules()["period_deficit"](exact([[(10, 30), (40, 30)]]), standings, at_worst=at_worst) == deficit


def test_sizing_looks_back_twelve_months():
    days = rules()["history_before"](DAY)
    assert (days[0], days[-1]) == (date(2025, 10, 1), date(2026, 9, 30))


def test_one_peak_is_sure_to_have_met_the_others_floor():
    assert sure_peak_of([hour((10, 54), (70, 6)), hour((20, 60))]) == 90


def test_an_unknown_requirement_is_not_met_nor_failed():
    assert [all_met(each) for each in ([True], [True, None], [None, False])] == [True, None, False]


def test_the_signs_and_directions_of_the_terms_are_those_of_anexo_iv():
    signs = {name: part.sign for name, part in anexo_iv_terms.PARTS_OF_LIQ.items()}
    assert signs == {"RAd": 1, "AR": 1, "CAd": 1, "PRNS": -1, "PRNDI": -1, "CO": 1}
    assert anexo_iv_terms.PENALTIES == ("PRNS", "PRNDI")
    assert anexo_iv_terms.UNDIRECTED == ("CAd", "CO", "LIQ")
