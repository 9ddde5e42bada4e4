import pytest

from cases_on_disk import Copy
from coes_pr22 import InputError
from support import failing


@pytest.fixture
def case(tmp_path):
    return Copy(tmp_path)


def severities(report):
    return {finding.severity for finding in failing(report)}


@pytest.mark.parametrize(
    "table", ["cmg", "limites", "precios", "reserva", "urs", "rer", "demanda", "retiros"]
)
def test_an_absent_table_is_skipped_and_neither_accuses_nor_clears(case, table):
    report = case.remove(table).audit()
    assert severities(report) == {"incomplete"}
    assert all(table in finding.message for finding in failing(report))
    assert any(table in entry.missing for entry in report.skipped if entry.clause == "IV.4.1")
    assert all(row.amount is None for row in report.results.payments)


@pytest.mark.parametrize(
    ("table", "clause"),
    [("cobertura", "IV.1.4"), ("deficit", "IV.1.6"), ("indisponibilidad", "IV.1.7"), ("aislados", "IV.3")],
)
def test_a_published_amount_without_its_events_is_incomplete(case, table, clause):
    report = case.remove(table).audit()
    assert {(finding.severity, finding.clause) for finding in failing(report)} == {("incomplete", clause)}
    assert any(table in assumption for assumption in report.assumptions)
    assert {row.status for row in report.results.comparisons if row.term == "PagRSF"} == {"unknown"}


@pytest.mark.parametrize(
    ("table", "where", "term"),
    [
        ("precios", {"fecha": "2026-10-02", "periodo": "5"}, "RAd"),
        ("limites", {"fecha": "2026-10-03"}, "PRNDI"),
        ("cmg", {"fecha": "2026-10-01", "periodo": "10", "barra": "BARRA 001 220"}, "PRNDI"),
    ],
)
def test_a_missing_row_is_unknown_and_never_zero(case, table, where, term):
    report = case.drop(table, **where).audit()
    (row,) = [row for row in report.results.settlement if row.urs == "URS-001"]
    assert (getattr(row, term), row.LIQ) == (None, None)
    assert severities(report) == {"incomplete"}
    assert all(row.amount is None for row in report.results.payments)


@pytest.mark.parametrize(
    ("table", "where"),
    [
        ("rer", {"fecha": "2026-10-02", "intervalo": "7", "central": "CENTRAL 3"}),
        ("rer", {"fecha": "2026-10-03"}),
        ("demanda", {"fecha": "2026-10-01", "intervalo": "96"}),
        ("retiros", {"participante": "EMPRESA A"}),
        ("retiros", {"participante": "EMPRESA C"}),
    ],
)
def test_payments_are_unknown_while_a_row_is_missing(case, table, where):
    report = case.drop(table, **where).audit()
    assert {(f.severity, f.clause) for f in failing(report)} == {("incomplete", "IV.4.1")}
    assert [row.amount for row in report.results.payments] == [None] * 3


def test_an_excluded_interval_needs_no_rows(case):
    where = {"fecha": "2026-10-02", "intervalo": "55"}
    assert failing(case.drop("rer", **where).drop("demanda", **where).audit()) == []


def test_a_zero_denominator_is_incomplete(case):
    report = case.write("retiros", [row | {"retiro_mwh": 0} for row in case.read("retiros")]).audit()
    assert [finding.code for finding in failing(report)] == ["liquidation.zero_denominator"]


def test_an_amount_of_a_day_without_data_is_incomplete(case):
    case.add("liquidacion_coes", urs="URS-001", concepto="AR", monto=5, fecha="2026-10-20")
    assert [finding.code for finding in failing(case.audit())] == ["liquidation.no_such_day"]


def test_several_months_need_a_choice(case):
    case.add("reserva", fecha="2026-11-01", periodo=1, urs="URS-001", sentido="subir", programada_mw=5)
    with pytest.raises(InputError, match="--month"):
        case.audit()
    with pytest.raises(InputError, match="no rows in 2026-12"):
        case.audit(month="2026-12")
    assert failing(case.audit(month="2026-10")) == []


@pytest.mark.parametrize(
    ("table", "row", "column"),
    [
        ("liquidacion_coes", {"urs": "URS-001", "concepto": "AR", "monto": 1, "periodo": 3}, "fecha"),
        (
            "liquidacion_coes",
            {"urs": "URS-001", "concepto": "CAd", "monto": 1, "sentido": "subir"},
            "sentido",
        ),
        ("cmg", {"fecha": "2026-10-01", "barra": "X", "cmg": 1}, "periodo"),
        ("cmg", {"fecha": "2026-10-01", "barra": "X", "cmg": 1, "periodo": 2, "intervalo": 1}, "periodo"),
        ("cmg", {"fecha": "2026-10-01", "barra": "BARRA 001 220", "cmg": 1, "intervalo": 1}, "periodo"),
    ],
)
def test_a_row_that_means_nothing_is_refused(case, table, row, column):
    with pytest.raises(InputError) as refusal:
        case.add(table, **row).audit()
    (error,) = refusal.value.errors
    assert (error["file"], error["row"], error["column"]) == (
        f"{table}.csv",
        len(case.read(table)) + 1,
        column,
    )


def test_an_empty_rer_is_missing_data_and_not_zero_deviation(case):
    path = case.folder / "rer.csv"
    path.write_text(path.read_text(encoding="utf-8").splitlines()[0], encoding="utf-8")
    report = case.audit()
    assert {(f.severity, f.clause) for f in failing(report)} == {("incomplete", "IV.4.1")}
    assert [row.amount for row in report.results.payments] == [None] * 3


def test_an_events_table_with_no_rows_is_a_stated_assumption(case):
    (case.folder / "exclusiones.csv").write_text("fecha,intervalo\n", encoding="utf-8")
    assert any("exclusiones has no rows" in assumption for assumption in case.audit().assumptions)
