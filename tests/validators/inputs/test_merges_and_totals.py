from datetime import date

import pytest

DAY = date(2026, 10, 5)


def test_a_power_merged_across_holds_for_each_column(folder):
    rows = [["fecha", "urs", "sentido", 1, 2, 3, 4], [DAY, "A", "subir", 30], ["Fuente: turno"]]
    folder.book("reserva.xlsx", Hoja=rows).merge("reserva.xlsx", "D2:F2", "A3:G3")
    assert folder.values("reserva", "period", "programmed_mw") == [(1, 30), (2, 30), (3, 30)]
    assert "D2:F2" in folder.said()
    folder.book("reserva.xlsx", Hoja=[["fecha", "periodo", "urs", "subir", "bajar"], [DAY, 1, "A", 5]])
    assert folder.merge("reserva.xlsx", "D2:E2").values("reserva", "direction") == ["subir", "bajar"]


def test_a_merged_header_ends_where_its_merge_does(folder):
    rows = [["Fecha", "Hora", "URS-A"], [None, None, "Subir", "Bajar", "Subir"], [DAY, 1, 1, 2, 3]]
    folder.book("reserva.xlsx", Hoja=rows).merge("reserva.xlsx", "A1:A2", "B1:B2", "C1:D1")
    assert folder.faults() == [("missing_column", 1, "urs")]


@pytest.mark.parametrize(
    ("table", "rows", "cells"),
    [
        ("liquidacion_coes", [["urs", "concepto", "monto"], ["A", "AR", 9000], ["B", "AR"]], "C2:C3"),
        ("liquidacion_coes", [["urs", "RAd", "AR"], ["A", 9000]], "B2:C2"),
        ("retiros", [["participante", "retiro_mwh"], ["A", 5], ["B"]], "B2:B3"),
    ],
)
def test_a_merged_amount_or_energy_is_not_repeated(folder, table, rows, cells):
    (problem,) = folder.book("a.xlsx", **{table: rows}).merge("a.xlsx", cells).read().problems
    assert (problem.message.key, problem.row, cells in problem.describe("es")) == (
        "layout.merged_amount",
        2,
        True,
    )


@pytest.mark.parametrize(
    "label",
    [
        "Total octubre",
        "Total generadores",
        "TOTAL EMPRESAS",
        "Total 2026",
        "Sumatoria",
        "Total del mercado mayorista",
        "SEIN",
        "",
    ],
)
def test_a_total_under_any_label(folder, label):
    folder.text("retiros.csv", f"participante,retiro_mwh|SOL,0|RIO,153600|{label},153600")
    assert folder.values("retiros", "participant") == ["SOL", "RIO"]
    assert "row 4" in folder.said()


@pytest.mark.parametrize(
    "row", ["TOTAL ENERGIES,30", "Total Norte S.A.C.,30", "Total Solar,31", "SEIN,7", "LUNA,30"]
)
def test_a_company_is_no_total(folder, row):
    assert (
        len(
            folder.text("retiros.csv", f"participante,retiro_mwh|SOL,10|RIO,20|{row}").values(
                "retiros", "line"
            )
        )
        == 3
    )


def test_a_last_row_that_is_the_sum_of_many_is_asked_about(folder):
    folder.text("retiros.csv", "participante,retiro_mwh|A,1200.5|B,310.25|C,77|Conjunto,1587.75")
    assert [(doubt.tables, doubt.line) for doubt in folder.doubts()] == [(["retiros"], 5)]
    assert folder.map(folder.offered()).values("retiros", "participant") == ["A", "B", "C"]


def test_subtotals(folder):
    rows = "URS-007,PRNS,880|Total URS-007,,880|B,AR,5|B,RAd,6|B Total,,11|Total general,,891|Máximo,,880"
    folder.text("liquidacion_coes.csv", f"urs,concepto,monto|{rows}")
    assert folder.values("liquidacion_coes", "line") == [2, 4, 5]
    rows = "A,1,2|B,3,4|Total Río Claro,4,6|C,5,6|D,1,1|Subtotal Sol,6,7|TOTAL,10,13"
    assert set(
        folder.text("liquidacion_coes.csv", f"urs,RAd,AR|{rows}").values("liquidacion_coes", "urs")
    ) == set("ABCD")
    rows = "A,1,2|Total Río Claro,1,2|C,5,6|TOTAL,6,8"
    assert set(
        folder.text("liquidacion_coes.csv", f"urs,RAd,AR|{rows}").values("liquidacion_coes", "urs")
    ) == set("AC")
