"""Amounts that COES's tables leave out, and figures of COES's that ours cannot confirm."""

import pytest
from liquidation_rows import audit, coded, hour, payers, rows

from support import failing

TWO = hour(urs=["A,X,Río Claro", "B,X,Otra"], reserva=["1,19,A,subir,10", "1,19,B,subir,1"])


@pytest.mark.parametrize(
    ("published", "left_out"),
    [
        (["A,AR,1900", "A,LIQ,1900", "B,AR,190"], [("B", "LIQ", "190.00")]),
        (["A,LIQ,1900", "B,AR,190"], [("B", "LIQ", "190.00")]),
        (["A,AR,1900"], [("B", "AR", "190.00")]),
    ],
)
def test_a_liq_is_missed_only_where_coes_lists_others(tmp_path, published, left_out):
    warnings = coded(audit(tmp_path, TWO, *published), "liquidation.unpublished")
    assert [(f.subject, f.term, f.expected) for f in warnings] == left_out


@pytest.mark.parametrize(("days", "amounts"), [(5, [1900] * 5), (6, [6 * 1900])])
def test_omitted_hours_are_told_by_day_unless_the_days_are_many(tmp_path, days, amounts):
    every = range(1, days + 2)
    tables = rows(precios=[f"{d},19,190,5" for d in every], reserva=[f"{d},19,A,subir,10" for d in every])
    omitted = coded(audit(tmp_path, tables, "A,AR,1900,1,19"), "liquidation.period_omitted")
    assert [(f.severity, f.to_confirm) for f in omitted] == [("incomplete", amount) for amount in amounts]


@pytest.mark.parametrize(("listed", "open_for"), [("B", []), ("A-1", ["A"])])
def test_a_urs_may_hide_only_under_a_name_that_nobody_holds(tmp_path, listed, open_for):
    tables = hour(urs=["A,X,Río Claro", "B,X,Otra"])
    report = audit(tmp_path, tables, f"{listed},AR,1900", company="Río Claro")
    assert [f.subject for f in coded(report, "liquidation.not_listed")] == open_for


def test_a_known_payment_that_coes_leaves_out_is_only_a_warning(tmp_path):
    report = audit(tmp_path, hour(pagos_coes=["SOL,950"]) | payers(), company="RIO")
    found = coded(report, "liquidation.unpublished", "payment.not_listed")
    assert [(f.severity, f.subject, f.expected) for f in found] == [("warning", "RIO", "950.00")]


def test_a_figure_without_its_tables_names_them(tmp_path):
    tables = {name: table for name, table in hour().items() if name != "cmg"}
    (finding,) = failing(audit(tmp_path, tables, "A,CAd,5"))
    assert (finding.severity, finding.code, finding.clause) == (
        "incomplete",
        "liquidation.unverified",
        "IV.1.8",
    )
    assert "cmg" in finding.message


def test_the_companys_figures_that_wait_for_events_are_counted(tmp_path):
    tables = {name: table for name, table in TWO.items() if name != "cmg"}
    report = audit(tmp_path, tables, "A,PRNS,5", "A,LIQ,1895", "B,PRNS,5", company="Río Claro")
    assert [(f.code, f.term) for f in failing(report)] == [("liquidation.no_events_table", "PRNS")]
    (warning,) = coded(report, "liquidation.not_compared")
    assert warning.message.endswith("data: 2.")


def test_only_a_name_that_is_no_listed_urs_is_taken_for_a_misspelling(tmp_path):
    tables = hour(urs=["URS-NORTE-1,X", "URS-NORTE-2,X"], reserva=["1,19,URS-NORTE-1,subir,10"])
    found = coded(audit(tmp_path, tables, "URS-NORTE-2,AR,5", "URS-NORTE-7,AR,5"), "liquidation.no_rows")
    assert {f.subject: "URS-NORTE-1" in f.message for f in found} == {
        "URS-NORTE-2": False,
        "URS-NORTE-7": True,
    }
