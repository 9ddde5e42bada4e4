"""Which month is liquidated, and which rows and subjects belong to it."""

import pytest
from payment_support import DAY, RETAILER, assumes, audit, case_of, published, service, totals

from coes_pr22 import InputError
from coes_pr22.validators.liquidation.book import book_of
from coes_pr22.validators.liquidation.months import month_of, rows_of_the_month
from coes_pr22.validators.tables.liquidation import Withdrawal
from support import failing

ISOLATED = "fecha,periodo,grupo,barra,energia_sin_mwh,energia_con_mwh,costo_variable"


def figures_of(*months):
    return {"liquidacion_coes": [("urs", "concepto", "monto", "mes"), *(("A", "AR", 7, m) for m in months)]}


@pytest.mark.parametrize(
    ("other_day", "severity"),
    [
        ("2026-09-28", "incomplete"),
        ("2026-09-29", "breach"),
        ("2026-11-02", "breach"),
        ("2026-11-03", "incomplete"),
    ],
)
def test_two_days_either_side_do_not_put_an_undated_figure_in_doubt(tmp_path, other_day, severity):
    report = audit(tmp_path, service([DAY, other_day]) | published("A,AR,7,"), month="2026-10")
    assert [finding.severity for finding in failing(report)] == [severity]
    assert (assumes(report, "outside 2026-10"), assumes(report, "cover only day 1 of")) == (True, True)


def test_a_cost_with_day_and_month_swapped_is_questioned(tmp_path):
    tables = service() | {"cmg": service([DAY, "2026-02-10"])["cmg"]}
    assert [finding.code for finding in failing(audit(tmp_path, tables))] == ["unread.swapped"]


def test_a_long_award_adds_neither_months_nor_days(tmp_path):
    award = {"cobertura": "desde,hasta,urs,sentido,mw,precio\n2026-09-29,2026-10-05,A,subir,10,120"}
    assert book_of(case_of(tmp_path, service() | award)).days == [DAY]


@pytest.mark.parametrize(
    ("tables", "suggested", "row"),
    [
        (service(["2026-09-01", "2026-09-02", "2026-09-03", DAY, "2026-10-02", "2026-11-01"]), "2026-09", 7),
        (service() | figures_of("2026-11"), "2026-10", None),
        (figures_of("2026-09", "2026-10", "2026-11"), "2026-11", None),
    ],
)
def test_of_several_months_the_fullest_is_suggested_and_the_emptiest_pointed_at(
    tmp_path, tables, suggested, row
):
    with pytest.raises(InputError, match=f"--month {suggested}") as refusal:
        audit(tmp_path, tables | RETAILER)
    assert [error["row"] for error in refusal.value.errors] == [row]


def test_a_row_given_with_and_without_its_month_counts_once_and_must_agree(tmp_path):
    def withdrawn(again):
        table = f"participante,retiro_mwh,mes\nRIO,600,2026-10\nMAR,400,2026-10\nRIO,{again},"
        rows = rows_of_the_month(case_of(tmp_path, service() | {"retiros": table}), Withdrawal)
        return [(row.participant, row.withdrawal_mwh) for row in rows]

    assert withdrawn(600) == [("RIO", 600), ("MAR", 400)]
    with pytest.raises(InputError, match="does not state its month"):
        withdrawn(601)


def test_a_dated_figure_counts_once_whichever_months_it_is_listed_under(tmp_path):
    rows = [("A", "AR", 7, DAY, month) for month in ("", "2026-10", "2026-11")]
    tables = service() | {"liquidacion_coes": [("urs", "concepto", "monto", "fecha", "mes"), *rows]}
    assert [row.amount for row in book_of(case_of(tmp_path, tables)).published] == [7]


@pytest.mark.parametrize("month", [{}, {"mes": "2026-10"}])
def test_a_case_with_no_days_lacks_none(tmp_path, month):
    case = case_of(tmp_path, RETAILER | totals(**month))
    assert (bool(month_of(case)), book_of(case).lacks_days) == (bool(month), False)


@pytest.mark.parametrize(("isolated", "absent"), [({}, {"C"}), ({"aislados": ISOLATED}, {"C", "G"})])
def test_a_subject_is_absent_only_with_no_row_in_any_month(tmp_path, isolated, absent):
    tables = service() | isolated | published("G,CO,50,") | {"urs": "urs,barra\nA,X\nB,X\nC,X"}
    tables["reserva"].append(("2026-11-20", 19, "B", "subir", 5))
    assert book_of(case_of(tmp_path, tables, month="2026-10")).absent == absent
