from collections import Counter
from decimal import Decimal

import pytest

from cases_on_disk import OFFICIAL, Copy
from coes_pr22.validators.tables.base.grouping import grouped
from support import failing

CLAUSES = {
    "RAd": "IV.1.4",
    "AR": "IV.1.5",
    "CAd": "IV.1.8",
    "PRNS": "IV.1.6",
    "PRNDI": "IV.1.7",
    "CO": "IV.3",
    "LIQ": "IV.1.2",
}
# Each participant's part of LiqTot: its payment over the three payments' sum.
SHARES = {
    "EMPRESA A": 1138116.10 / 3412701.31,
    "EMPRESA B": 924093.45 / 3412701.31,
    "EMPRESA C": 1350491.76 / 3412701.31,
}


@pytest.fixture
def case(tmp_path):
    return Copy(tmp_path)


@pytest.mark.parametrize("table", ["liquidacion_coes", "pagos_coes"])
def test_any_amount_changed_by_three_cents_is_found_alone(case, table):
    untouched = {finding.message for finding in case.audit().findings}
    rows = case.read(table)
    # One URS's amounts do not bear on another's, so a run changes one term of them all.
    for run in grouped(range(len(rows)), lambda index: rows[index].get("concepto", index)).values():
        changed = {index: Decimal(rows[index]["monto"]) + Decimal("0.03") * (-1) ** index for index in run}
        case.write(table, [row | {"monto": changed.get(i, row["monto"])} for i, row in enumerate(rows)])
        found = [finding for finding in case.audit().findings if finding.message not in untouched]
        found.sort(key=lambda finding: finding.source.row)
        for finding, (index, amount) in zip(found, changed.items(), strict=True):
            clause = CLAUSES.get(rows[index].get("concepto"), "IV.4.1")
            assert (finding.severity, finding.clause) == ("breach", clause)
            assert (finding.source.file, finding.source.row) == (f"{table}.csv", index + 2)
            assert (finding.expected, finding.found) == (rows[index]["monto"], str(amount))


@pytest.mark.parametrize(
    ("by", "tolerance", "breaches"),
    [("0.01", "0.01", 0), ("0.02", "0.01", 1), ("0.01", "0", 1), ("0", "0", 0), ("5", "5", 0)],
)
def test_the_tolerance_is_inclusive(case, by, tolerance, breaches):
    case.shift("liquidacion_coes", by, urs="URS-003", concepto="AR")
    assert len(failing(case.audit(parameters={"tolerancia": tolerance}))) == breaches


def carry_into_totals(case, urs, by):
    case.shift("liquidacion_coes", by, urs=urs, concepto="LIQ")
    for name, share in SHARES.items():
        case.shift("pagos_coes", f"{float(by) * share:.2f}", participante=name)


def test_a_wrong_term_comes_first_and_its_money_counts_once(case):
    case.shift("liquidacion_coes", "461.50", urs="URS-003", concepto="PRNS")
    carry_into_totals(case, "URS-003", "-461.50")
    cause, *consequences = failing(case.audit())
    assert (cause.term, cause.at_stake, cause.caused_by) == ("PRNS", Decimal("461.50"), [])
    assert "overcharged S/ 461.50" in cause.message
    assert [finding.term for finding in consequences] == ["LIQ", "PagRSF", "PagRSF", "PagRSF"]
    assert {(finding.at_stake, *finding.caused_by) for finding in consequences} == {(0, cause.id)}


def test_only_the_unexplained_part_of_a_total_counts(case):
    case.shift("liquidacion_coes", "-100", urs="URS-003", concepto="AR")
    carry_into_totals(case, "URS-003", "-130")
    case.shift("pagos_coes", "7", participante="EMPRESA B")
    stakes = {(f.subject, f.term): f.at_stake for f in failing(case.audit()) if f.at_stake}
    assert stakes.pop(("EMPRESA B", "PagRSF")) == pytest.approx(Decimal(7), abs=Decimal("0.01"))
    assert stakes == {("URS-003", "AR"): 100, ("URS-003", "LIQ"): 30}


def test_a_wrong_term_under_a_right_total_says_so(case):
    (finding,) = failing(case.shift("liquidacion_coes", "-100", urs="URS-003", concepto="AR").audit())
    assert "does not carry this difference" in finding.message


def test_a_period_left_out_is_named(case):
    # 1.1 × 16.92 MW × 35/60 × 395.3214
    case.shift("liquidacion_coes", "-4292.00", urs="URS-003", concepto="PRNS")
    assert "leaving out period 6 of 2026-10-03" in failing(case.audit())[0].message


def test_an_amount_left_unpublished_is_a_warning(case):
    report = (
        case.drop("liquidacion_coes", urs="URS-001", concepto="CAd")
        .drop("pagos_coes", participante="EMPRESA C")
        .audit()
    )
    warned = {
        (f.severity, f.clause, f.subject, f.expected)
        for f in report.findings
        if f.code == "liquidation.unpublished"
    }
    assert warned == {
        ("warning", "IV.1.8", "URS-001", "108493.36"),
        ("warning", "IV.4.1", "EMPRESA C", "1350491.76"),
    }
    assert report.exit_status == 0


def test_a_period_left_out_of_an_itemised_term_is_to_confirm(tmp_path):
    case = Copy(tmp_path, OFFICIAL).drop(
        "liquidacion_coes", urs="URS-KLP-001", concepto="AR", periodo="1", sentido="subir"
    )
    (finding,) = failing(case.audit())
    assert (finding.severity, finding.period, finding.direction) == ("incomplete", 1, "subir")
    assert (finding.subject, finding.to_confirm) == ("URS-KLP-001", Decimal("21456.96"))  # 186 × 115.36


def summed_deviation(case, table):
    """Netted per participant and interval, straight from the files."""
    excluded = {(row["fecha"], row["intervalo"]) for row in case.read("exclusiones")}
    net = Counter()
    for row in case.read(table):
        if (when := (row["fecha"], row["intervalo"])) not in excluded:
            net[row.get("participante"), when] += float(row["ejecutado_mwh"]) - float(row["programado_mwh"])
    return sum(map(abs, net.values()))


def test_the_individual_base_does_not_add_up_and_is_diagnosed(case):
    other = case.audit(readings={"allocation-base": "individual"}).results.payments
    demand, renewable = summed_deviation(case, "demanda"), summed_deviation(case, "rer")
    # LiqTot is the published payments' sum. EMPRESA C has no plants and 685,060.827 of 706,755.241 MWh.
    assert float(other[2].amount) == pytest.approx(
        3412701.31 * demand / (demand + renewable) * 685060.827 / 706755.241, abs=0.01
    )
    case.write("pagos_coes", [{"participante": row.participant, "monto": row.amount} for row in other])
    assert ["allocation-base=individual" in f.message for f in failing(case.audit())] == [True, True]


def test_payments_that_share_out_another_total_say_so(case):
    for table in ("urs", "reserva", "deficit", "liquidacion_coes"):
        case.drop(table, urs="URS-005")
    findings = failing(case.audit())
    assert ["If some URS is missing" in finding.message for finding in findings] == [True] * 3
