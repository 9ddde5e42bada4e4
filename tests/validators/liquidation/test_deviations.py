"""The energies on which the payments are shared out (IV.4.1, IV.4.2)."""

from decimal import Decimal
from itertools import product
from random import Random

import pytest
from payment_support import (
    DAY,
    MARKET,
    NEXT_DAY,
    PLANTS,
    SOLAR,
    SOLAR_PAYER,
    WIND,
    assumes,
    audit,
    case_of,
    demand,
    equipment,
    plants,
    totals,
)

from coes_pr22.rules.engine.trace import Traced
from coes_pr22.validators.liquidation.allocation import Sums, allocation_of
from coes_pr22.validators.liquidation.deviations import deviations_of
from coes_pr22.validators.liquidation.equipment import equipment_excuse
from support import failing

SECOND_PLANT = ("SOL", "CE2", "eolica")
TWO_TECHNOLOGIES = plants(PLANTS | {SECOND_PLANT: {1: 4}})
EXCLUDED = {"exclusiones": f"fecha,intervalo\n{DAY},9"}
UNLINKED = (1, -5, "retiro")
ON_TOTALS = totals(retiros_total=2000)


def test_equipment_is_netted_once_from_its_holder_and_from_one_pool(tmp_path):
    tables = MARKET | TWO_TECHNOLOGIES | EXCLUDED | equipment("SOL", UNLINKED, (9, -5, "retiro"))
    allocation = allocation_of(case_of(tmp_path, tables))
    plain, in_full = allocation.deviations, allocation.traced_for("SOL", of_everyone=True).deviations
    assert (plain.excluded, len(plain.netted)) == (1, 1)
    assert plain.technologies == {"AIRE": ["eolica"], "SOL": ["solar", "eolica"]}
    for deviations in (plain, in_full):
        assert deviations.by_participant == {"SOL": abs(-30 + 4 - 5), "AIRE": 10}
        assert (deviations.by_technology, deviations.demand) == ({"solar": 30 + 5, "eolica": 4 + 10}, 60)


def test_a_derivation_follows_only_the_payers_plants_and_names_them_if_several(tmp_path):
    allocation = allocation_of(case_of(tmp_path, MARKET | TWO_TECHNOLOGIES))
    own = allocation.traced_for("SOL").deviations
    energies = own.by_participant | own.by_technology
    assert [name for name, energy in energies.items() if isinstance(energy, Traced)] == ["SOL"]
    assert own.by_participant["SOL"].parts[0].arguments[0].labels == ["CS", "CE2"]
    alone = allocation.traced_for("AIRE").deviations.by_participant["AIRE"]
    assert alone.parts[1].arguments[0].arguments == (110, 100)


def test_only_the_days_of_the_month_count_whichever_table_shows_them(tmp_path):
    tables = plants({SOLAR: {1: -30, 96: 1}}, ["2026-09-30", DAY, "2026-11-01"]) | demand({}, [NEXT_DAY])
    deviations = deviations_of(case_of(tmp_path, tables, month="2026-10"))
    assert (deviations.days, deviations.by_participant) == ([DAY, NEXT_DAY], {"SOL": 31})


ORDERS = {
    "by plant": lambda row: row[1],
    "by day": lambda row: row[3],
    "by interval": lambda row: row[4],
    "shuffled": lambda row: Random(str(row)).random(),
}


@pytest.mark.parametrize("order", ORDERS)
def test_rows_in_any_order_give_the_same_energies_and_gaps(tmp_path, order):
    days, draw = [DAY, NEXT_DAY, DAY.replace(day=3), DAY.replace(day=4)], Random(22)
    header, *rows = plants({key: {} for key in (SOLAR, SECOND_PLANT, WIND)}, days)["rer"]
    rows = [(*row[:5], 100 + draw.randint(-9, 9), 100) for row in rows]
    # The first two days list the same rows, but one has blanks; the last lacks rows, and a whole plant.
    blanks = {(*SOLAR, NEXT_DAY, 1): ("", 100), (*SOLAR, NEXT_DAY, 96): (100, "")}
    absent = {(*SECOND_PLANT, days[3], 50), *((*WIND, days[3], interval) for interval in range(1, 97))}
    rows = [(*row[:5], *blanks.get(row[:5], row[5:])) for row in rows if row[:5] not in absent]
    tables = {"rer": [header, *sorted(rows, key=ORDERS[order])]} | demand({3: 60}, days)
    deviations = deviations_of(case_of(tmp_path, tables))

    def by_hand(column, name):
        net = dict.fromkeys(product(days, range(1, 97)), 0)
        for row in rows:
            if row[column] == name and row[:5] not in blanks:
                net[row[3:5]] += row[5] - row[6]
        return sum(map(abs, net.values()))

    assert deviations.by_participant == {name: by_hand(0, name) for name in ("SOL", "AIRE")}
    assert deviations.by_technology == {name: by_hand(2, name) for name in ("solar", "eolica")}
    assert {gap.plant: gap.intervals for gap in deviations.gaps} == {
        "CS": [(NEXT_DAY, 1), (NEXT_DAY, 96)],
        "CE2": [(days[3], 50)],
        "CE": [(days[3], interval) for interval in range(1, 97)],
    }


@pytest.mark.parametrize(
    ("tables", "code", "subject", "words"),
    [
        (plants(PLANTS | {WIND: {7: None}}), "liquidation.plant_gap", "AIRE", "The plant CE lacks"),
        (demand({7: None}), "liquidation.series_gap", None, "demanda lacks"),
    ],
)
def test_a_blank_energy_is_named_and_leaves_every_payment_unknown(tmp_path, tables, code, subject, words):
    report = audit(tmp_path, MARKET | tables)
    assert [(f.code, f.subject, words in f.message) for f in failing(report)] == [(code, subject, True)]
    assert [row.amount for row in report.results.payments] == [None] * 4
    assert "IV.4.1" not in {c.clause for c in report.checked if c.state == "recomputed"}


@pytest.mark.parametrize(
    ("energies", "zero"),
    [
        ((0, 0, 0, 9), "DT_RER_Tot + DT_Dem"),
        ((9, 9, 0, 9), "Σ DT_RER_i"),
        ((9, 9, 9, 0), "Σ Retiro_i"),
        ((9, 0, 9, 0), None),
        ((0, 9, 0, 9), None),
    ],
)
def test_a_zero_sum_matters_only_if_something_is_shared_out_on_it(energies, zero):
    assert Sums(*map(Decimal, energies)).zero_denominator() == zero


@pytest.mark.parametrize(("excluded", "clauses"), [({}, {"IV.4.1"}), (EXCLUDED, {"IV.4.1", "IV.4.2"})])
def test_with_nothing_of_coes_the_payments_are_only_recomputed(tmp_path, excluded, clauses):
    report = audit(tmp_path, MARKET | excluded)
    assert {c.clause for c in report.checked if c.state == "recomputed" and c.clause > "IV.4"} == clauses
    assert assumes(report, "assume that the tables hold every URS")
    assert report.results.rows("deviation_costs") == []


def test_a_plant_that_offsets_the_others_has_a_negative_cost(tmp_path):
    # SOL's net error is still 30 MWh, at S/ 100 each.
    tables = MARKET | plants({SOLAR: {1: -50}, ("SOL", "CS2", "solar"): {1: 20}, WIND: {2: 10}})
    rows = audit(tmp_path, tables, company="SOL").results.deviation_costs
    assert [(row["plant"], row["deviation_mwh"], row["amount"], row["source"]) for row in rows] == [
        ("CS", "50.000", "5000.00", "rer.csv, between rows 2 and 97"),
        ("CS2", "-20.000", "-2000.00", "rer.csv, between rows 98 and 193"),
    ]


@pytest.mark.parametrize(
    ("tables", "excused"),
    [
        (equipment("SOL", UNLINKED), set()),
        (equipment("SOL", UNLINKED) | TWO_TECHNOLOGIES, {"SOL", "AIRE", "RIO"}),
        (equipment("SOL", UNLINKED) | TWO_TECHNOLOGIES | ON_TOTALS, set()),
        (equipment("RIO", UNLINKED), set()),
        (equipment("RIO", (1, -5, "")), set()),
        (equipment("SOL", (9, -5, "")) | EXCLUDED, set()),
        (equipment("SOL"), {"SOL", "AIRE", "RIO"}),
        (equipment("RIO"), set()),
        (equipment("SOL") | ON_TOTALS, {"SOL"}),
        (equipment("") | ON_TOTALS, {"SOL", "AIRE"}),
    ],
)
def test_doubtful_equipment_excuses_only_the_payments_that_it_could_move(tmp_path, tables, excused):
    allocation = allocation_of(case_of(tmp_path, MARKET | tables))
    assert {name for name in ("SOL", "AIRE", "RIO") if equipment_excuse(allocation, name)} == excused


@pytest.mark.parametrize(
    ("tables", "is_open"),
    [
        (SOLAR_PAYER | equipment("SOL", (1, -5, "")), True),
        (MARKET | TWO_TECHNOLOGIES | equipment("SOL", UNLINKED), True),
        (SOLAR_PAYER | equipment("SOL"), False),
    ],
)
def test_doubtful_equipment_is_incomplete_by_itself_only_if_it_consumed(tmp_path, tables, is_open):
    found = [(f.code, f.subject) for f in failing(audit(tmp_path, tables)) if f.term == "PagRSF"]
    assert found == [("payment.netting_unsure", "SOL")] * is_open
