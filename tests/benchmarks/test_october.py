"""COES's workbooks of October 2018, untouched, beside a synthetic market."""

from october_market import write_case

from coes_pr22 import audit
from support import SHARED, failing, needs_shared


@needs_shared
def test_every_amount_is_that_of_a_separate_calculation_and_blanks_are_unknown(tmp_path):
    due = write_case(SHARED / "coes-exports/cmgcp-2018", tmp_path / "case")
    report = audit(tmp_path / "case", parameters={"simulacion": "si"})
    found = {
        row.urs: {term: getattr(row, term) for term in due[row.urs]} for row in report.results.settlement
    }
    assert found == due
    assert due["URS-001"]["PRNS"] is None
    assert sum(bool(terms["CAd"]) for terms in due.values()) >= 3
    assert sum(terms["LIQ"] is not None for terms in due.values()) >= 10
    assert {finding.severity for finding in failing(report)} == {"incomplete"}
