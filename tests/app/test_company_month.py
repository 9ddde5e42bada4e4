"""The demo's first example: a month from a company's own workbooks."""

from fractions import Fraction

from coes_pr22.examples.catalogue import examples
from coes_pr22.examples.company_market import MISTAKES, CompanyMonth
from coes_pr22.examples.synthetic_operator import Operator, to_cents
from support import failing


def test_it_finds_the_planted_mistakes_for_their_amounts_and_nothing_else(tmp_path):
    example, market = examples()["company-month"], CompanyMonth().market
    example.write(tmp_path)
    report = example.run(tmp_path, "es").report
    right, published = Operator(market), Operator(market, MISTAKES)
    due = {urs: {term: to_cents(v) for term, v in terms.items()} for urs, terms in right.monthly().items()}
    assert {
        row.urs: {term: getattr(row, term) for term in due[row.urs]} for row in report.results.settlement
    } == due
    found = [finding for finding in failing(report) if finding.at_stake or finding.severity != "breach"]
    assert {(f.severity, f.clause) for f in found} == {("breach", c) for c in ("IV.1.5", "IV.1.6", "IV.1.8")}
    owed = sum(right.monthly()[urs]["LIQ"] - published.monthly()[urs]["LIQ"] for urs in due)
    assert abs(sum(Fraction(f.at_stake) for f in found) - owed) < Fraction(5, 100)


def test_a_second_demo_takes_its_own_workbooks_for_unchanged(tmp_path):
    example = examples()["company-month"]
    assert (example.write(tmp_path), example.write(tmp_path)) == ([], [])
