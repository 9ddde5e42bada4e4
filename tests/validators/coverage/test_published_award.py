"""Our award and COES's (10.6, Anexo VIII). A day costs 24 times the sum of MW by price."""

import pytest
from market_support import (
    BAND_40_OR_MORE,
    BAND_50,
    NEXT_DAY,
    WHOLE,
    audit,
    award,
    bid,
    call,
    count_of,
    each_case,
    finding_of,
    limit,
    sentence,
    told,
    unit,
)

DOWN = {"sentido": "bajar"}
A_THEN_B = [call(20), bid(20, 100), bid(20, 120, urs="B")]
B_ALONE_TESTED = [unit(), unit("B", fecha_prueba="2026-06-01")]
# Ours costs 14 × 50 + 6 × 130 = 1,480 an hour, and COES's 2,000.
NEEDS_A_DEARER_OFFER = [call(20), bid(14, 50), bid(6, 130, urs="C"), award(20, 100, urs="Z")]
NO_OFFER = "incomplete VIII offer_missing Z"

# The day's verdict, how many days 10.6 judged, and the findings.
AWARDS = {
    "the same": ([*A_THEN_B, award(20, 100)], ("same", 1, [])),
    "more than the call": (
        [*A_THEN_B, award(20, 100), award(10, 120, urs="B")],
        ("inadmissible", 0, ["breach VIII total_differs due 20 found 30"]),
    ),
    "less": (
        [*A_THEN_B, award(10, 100)],
        ("unknown", 0, ["incomplete VIII total_may_differ due 20 found 10"]),
    ),
    "a hundredth less, beside a symmetric offer": (
        [
            *A_THEN_B,
            *(bid(9, 200, urs="C", simetrica="si", **way) for way in ({}, DOWN)),
            award("19.99", 100),
        ],
        ("unknown", 0, ["warning VIII short_by_truncation due 20 found 19.99"]),
    ),
    "in a direction not called": (
        [*A_THEN_B, bid(10, 100, **DOWN), award(20, 100), award(10, 100, **DOWN)],
        ("unknown", 0, ["incomplete VIII awarded_without_call down"]),
    ),
    "in a direction not offered": (
        [call(20), bid(20, 100, **DOWN), bid(20, 120, urs="B"), award(20, 100)],
        ("inadmissible", 0, ["breach VIII award_not_offered A due 0 found 20"]),
    ),
    "to an offer above the limit": (
        [*A_THEN_B, limit(limite_mc=110), award(20, 120, urs="B")],
        (
            "inadmissible",
            0,
            [
                "breach 10.2 award_to_barred_offer B due 0 found 20",
                "breach 10.2 above_limit B due 110 found 120",
            ],
        ),
    ),
    "to a URS with lapsed tests and no offer": (
        [*A_THEN_B, unit(), unit("B"), unit("Z", fecha_prueba="2022-01-10"), award(20, 100, urs="Z")],
        ("inadmissible", 0, ["breach 10.1 award_to_unqualified Z due 0 found 20", NO_OFFER]),
    ),
    "as cheap, to a URS with no offer": ([*A_THEN_B, award(20, 100, urs="Z")], ("unknown", 1, [NO_OFFER])),
    "passing over a URS with no tests on record": (
        [*A_THEN_B, *B_ALONE_TESTED, award(20, 120, urs="B")],
        ("unknown", 1, ["incomplete VIII better_award_unproved S/ 9600", "incomplete 10.1 no_test_date A"]),
    ),
    "when no URS has them": (
        [*A_THEN_B, award(20, 120, urs="B")],
        ("dearer", 1, ["breach VIII not_least_cost due 48000 found 57600 S/ 9600"]),
    ),
    "or when its own award shows it listed": (
        [*A_THEN_B, *B_ALONE_TESTED, award(10, 100), award(10, 120, urs="B")],
        (
            "dearer",
            1,
            ["breach VIII not_least_cost due 48000 found 52800 S/ 4800", "incomplete 10.1 no_test_date A"],
        ),
    ),
    "ours may be above the limit": (
        NEEDS_A_DEARER_OFFER,
        ("unknown", 1, ["incomplete VIII better_award_unproved S/ 12480", NO_OFFER]),
    ),
    "ours is within it": (
        [*NEEDS_A_DEARER_OFFER, limit(limite_mc=130)],
        ("dearer", 1, ["breach VIII not_least_cost due 35520 found 48000 S/ 12480", NO_OFFER]),
    ),
    "ours may be wider than a band": (
        [*A_THEN_B, call(20, **DOWN), bid(20, 100, **DOWN), award(20, 120, urs="B"), award(20, 100, **DOWN)],
        ("unknown", 1, ["incomplete VIII better_award_unproved S/ 9600"]),
    ),
}


@each_case(AWARDS)
def test_the_published_award(tmp_path, rows, findings):
    report = audit(tmp_path, rows)
    (day,) = report.results.rows("award_comparison")
    assert (day["verdict"], count_of(report, "10.6"), told(report, "coverage.")) == findings


@pytest.mark.parametrize(
    ("rows", "line", "grounds"),
    [
        (
            [BAND_50, award(30, 100), award(30, 100, **DOWN)],
            "breach VIII award_above_band A due 50 found 60",
            sentence("bands.declared"),
        ),
        (
            [*BAND_40_OR_MORE, award(30, 100), award(20, 100, **DOWN)],
            "incomplete VIII may_exceed_band A due 40 found 50",
            "50.00 MW",
        ),
        (
            [*BAND_40_OR_MORE, award(20, 100), award(30, 100, **DOWN)],
            "incomplete VIII may_exceed_band A down due 40 found 50",
            sentence("bands.groups_may_be_missing", urs="A"),
        ),
        (
            [WHOLE, call(20), bid(10, 100), award(10, 100)],
            "incomplete VIII total_may_differ due 20 found 10",
            sentence("coverage.offers_may_fall_short"),
        ),
        (
            [WHOLE, call(20), bid(10, 100), bid(10, 120, urs="B"), award(10, 100)],
            "breach VIII total_differs due 20 found 10",
            sentence("coverage.taken_as_coverable"),
        ),
    ],
)
def test_a_fault_in_the_award_gives_its_grounds(tmp_path, rows, line, grounds):
    report, code = audit(tmp_path, rows), f"coverage.{line.split()[2]}"
    assert told(report, code) == [line]
    assert grounds in finding_of(report, code).message


def test_a_dearer_award_is_told_on_its_dearest_needless_row(tmp_path):
    rows = [*A_THEN_B, bid(10, 130, urs="C"), award(10, 120, urs="B"), award(10, 130, urs="C")]
    report = audit(tmp_path, rows)
    (day,) = report.results.rows("award_comparison")
    assert (day["least_cost"], day["published_cost"]) == ("48000.00", "60000.00")
    finding = finding_of(report, "coverage.not_least_cost")
    assert finding.source.row == 3
    assert " 0.00" in finding.message


def test_a_wrong_tie_sets_the_first_offer_against_the_last_one_preferred(tmp_path):
    hours = {"A": 9, "B": 9, "C": 10, "D": 11}
    bids = [bid(20, 100, urs=urs, registrada=f"2026-08-03 {hour:02}:00") for urs, hour in hours.items()]
    report = audit(tmp_path, [call(20), *bids, award(10, 100, urs="C"), award(10, 100, urs="D")])
    assert told(report, "coverage.") == ["breach VIII wrong_tie_break A due 20 found 0"]
    assert finding_of(report, "coverage.wrong_tie_break").source.row == 3


def test_one_symmetric_row_binds_both_directions(tmp_path):
    bids = [bid(20, 100, simetrica="si"), bid(20, 90, **DOWN), bid(20, 150, urs="B")]
    days = audit(tmp_path, [call(20), call(10, **DOWN), *bids]).results.rows("award_days")
    assert [(day["direction"], day["highest_price"], day["cost"]) for day in days] == [
        ("subir", "150.00", f"{24 * (10 * 100 + 10 * 150)}.00"),
        ("bajar", "90.00", f"{24 * 10 * 90}.00"),
    ]


def test_each_day_is_awarded_on_its_own_call_and_offers(tmp_path):
    unoffered = [call(20, fecha=NEXT_DAY), call(0, fecha=NEXT_DAY, **DOWN)]
    report = audit(tmp_path, [*A_THEN_B, *unoffered])
    assert [day["outcome"] for day in report.results.rows("award_days")] == [
        "awarded",
        "no_offers",
        "no_offers",
    ]
    assert told(report, "coverage.", "VIII") == [f"incomplete VIII no_offers on {NEXT_DAY}"]


def test_a_price_truncated_to_zero_has_no_sign(tmp_path):
    assert [row["price"] for row in audit(tmp_path, [call(20), bid(20, "-0.0040")]).results.award] == ["0.00"]
