"""The demo's first example: a month from a company's own workbooks."""

from fractions import Fraction

import docx
import pytest

from coes_pr22 import Report
from coes_pr22.examples.catalogue import examples
from coes_pr22.examples.company_claim import walk
from coes_pr22.examples.company_market import MISTAKES, CompanyMonth
from coes_pr22.examples.synthetic_operator import Operator, to_cents
from coes_pr22.reports.changes.compare import compare
from support import failing

EXAMPLE = examples()["company-month"]
pytestmark = pytest.mark.xdist_group("company-month")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("company-month")
    assert EXAMPLE.write(folder / "inputs") == []
    return folder


def test_it_finds_the_planted_mistakes_for_their_amounts_and_nothing_else(folder):
    report, market = EXAMPLE.run(folder / "inputs", "es").report, CompanyMonth().market
    right, published = Operator(market).monthly(), Operator(market, MISTAKES).monthly()
    due = {urs: {term: to_cents(v) for term, v in terms.items()} for urs, terms in right.items()}
    assert {
        row.urs: {term: getattr(row, term) for term in due[row.urs]} for row in report.results.settlement
    } == due
    found = [finding for finding in failing(report) if finding.at_stake or finding.severity != "breach"]
    assert {(f.severity, f.clause) for f in found} == {("breach", c) for c in ("IV.1.5", "IV.1.6", "IV.1.8")}
    owed = sum(right[urs]["LIQ"] - published[urs]["LIQ"] for urs in due)
    assert abs(sum(Fraction(f.at_stake) for f in found) - owed) < Fraction(5, 100)


def test_a_second_demo_takes_its_own_workbooks_for_unchanged(folder):
    assert EXAMPLE.write(folder / "inputs") == []


def test_the_claim_runs_from_a_dispute_to_a_letter_and_a_revision(folder):
    assert all((folder / path).is_file() for path in walk(folder, "es", None))
    claim, revised = (
        Report.from_json((folder / f"{n}/report.json").read_bytes()) for n in ("claim", "revision")
    )
    # One hour less of 5 MW unavailable, at the coverage limit: 1.1 × 5 × S/ 305.
    assert sum(f.to_confirm for f in claim.findings if f.severity == "dispute") == Fraction("1677.50")
    letter = "\n".join(p.text for p in docx.Document(str(folder / "claim/letter.docx")).paragraphs)
    assert "1,677.50" in letter
    changes = [change for change in compare(claim, revised).changes if change.term != "LIQ"]
    assert {(change.term, change.status) for change in changes} == {
        ("AR", "corrected"),
        ("PRNS", "corrected"),
        ("CAd", "remaining"),
        ("PRNDI", "remaining"),
    }
