"""11.10. A, B and C hold 30 MW each, at 100, 110 and 120."""

import pytest
from market_support import (
    WHOLE,
    audit,
    award,
    called,
    count_of,
    deficit,
    each_case,
    finding_of,
    offer,
    price,
    required,
    reserve,
    surplus,
    told,
)

OFFERS = [offer(30, 100), offer(30, 110, urs="B"), offer(30, 120, urs="C")]
MARKED = price(126, reparto="subir")
SURPLUSES = [surplus(20), surplus(0, urs="B"), surplus(0, urs="C")]
# 65 MW are left, so 15 are to be shared out.
SHORT_BY_15 = [required(90, 80), deficit(25, urs="C")]


def a_receives(mw, **cells):
    rows = [reserve(ejecutada_mw=30 + mw, causa="coes", **cells)]
    return [*rows, *(reserve(urs=urs, **cells) for urs in "BC")]


AMOUNTS = {
    "what the minimum lacks": ([*SHORT_BY_15, *a_receives(15)], []),
    "more": ([*SHORT_BY_15, *a_receives(20)], ["breach 11.10 shared_too_much due 15 found 20"]),
    "less": ([*SHORT_BY_15, *a_receives(5)], ["breach 11.10 shared_too_little due 15 found 5"]),
    "with the minimum met": (
        [required(90, 80), deficit(5, urs="C"), *a_receives(15)],
        ["breach 11.10 needless_sharing due 80 found 85"],
    ),
    "with no deficit": (
        [required(90, 80), deficit(25, periodo=9), *a_receives(15)],
        ["breach 11.10 sharing_without_deficit due 0 found 15"],
    ),
    "with a deficit the other way": ([required(100, 100), deficit(5, sentido="bajar"), *a_receives(10)], []),
    "with no requirement in that period": (
        [required(90, 80, periodo=9), *a_receives(15)],
        ["incomplete 11.10 no_requirement"],
    ),
    "nothing, though the price was raised": (
        [WHOLE, *a_receives(0)],
        ["breach 11.11 uplift_without_share found 0"],
    ),
}
B_UNPRICED = [OFFERS[0], MARKED, *a_receives(15), surplus(20)]
ORDER = {
    "an award does not show B's price": (
        [*B_UNPRICED, award(30, 50, urs="B"), surplus(20, urs="B")],
        ["incomplete 11.10 order_unknown A"],
    ),
    "B was called besides": (
        [*B_UNPRICED, called(5, urs="B"), surplus(20, urs="B")],
        ["incomplete 11.10 order_unknown A"],
    ),
    "B had no surplus": ([*B_UNPRICED, surplus(0, urs="B")], []),
    "B's surplus is not given": (
        [*OFFERS, *SHORT_BY_15, *a_receives(0), surplus(0)],
        ["incomplete 11.10 sharing_omitted due 80 found 65"],
    ),
    "a sharing on a side with no rows": (
        [reserve(), price(100, reparto="bajar")],
        ["incomplete 11.10 sharing_without_rows down"],
    ),
}


@each_case(AMOUNTS)
def test_how_much_was_shared(tmp_path, rows, findings):
    report = audit(tmp_path, [*OFFERS, MARKED, *SURPLUSES, *rows])
    assert told(report, "adjustment.", "11.10", "11.11") == findings
    for finding in report.findings:
        if finding.code.endswith(("too_much", "too_little", "needless_sharing")):
            assert "minimum of 80" in finding.message


@each_case(ORDER)
def test_what_hides_who_was_due_a_share(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "adjustment.", "11.10") == findings


def test_a_share_above_the_surplus_is_told_on_its_stretch(tmp_path):
    stretches = [reserve(0, minutos=30), reserve(minutos=30, ejecutada_mw=45, causa="coes")]
    report = audit(tmp_path, [MARKED, *stretches, surplus(10)])
    assert told(report, "adjustment.", "11.10") == ["breach 11.10 share_above_surplus A due 10 found 15"]
    assert finding_of(report, "adjustment.share_above_surplus").source.row == 3
    assert count_of(report, "11.10") == 1


@pytest.mark.parametrize(("market", "severities"), [([WHOLE], ["breach"] * 2), ([], ["incomplete"])])
def test_a_proved_fault_is_told_in_each_period_and_an_unproved_one_once(tmp_path, market, severities):
    rows = [
        row for p in (8, 9) for row in (*a_receives(0, periodo=p), price(126, periodo=p, reparto="subir"))
    ]
    findings = [f for f in audit(tmp_path, [*market, *rows]).findings if f.clause == "11.11"]
    assert [(f.severity, f.source.file) for f in findings] == [(s, "precios.csv") for s in severities]
