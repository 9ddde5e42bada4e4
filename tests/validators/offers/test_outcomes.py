"""What becomes of each row of `ofertas`, and what the report says that it lacked (11.3 to 11.8)."""

import pytest
from market_support import (
    BAND_40_TO_60,
    BAND_50,
    DAY,
    LINKED_TO_NOON,
    NEXT_DAY,
    SHARED_BAND,
    STRICT,
    audit,
    award,
    count_of,
    each_case,
    finding_of,
    group,
    limit,
    offer,
    outcome_of,
    sentence,
    told,
    update,
)

from coes_pr22.validators.offers.corrections import corrections_of

DOWN, AWARDED = {"sentido": "bajar"}, {"cobertura": "si"}
ON_TIME, LATE = "2026-09-30 09:00", "2026-09-30 10:01"
ABLE = update(30, 100, "puede_cumplir")
# The findings, then each row's outcome and its clause.
ROWS = {
    "truncated": ([offer("30.009")], (["warning 11.3 mw_truncated A due 30 found 30.009"], ["cut 11.3"])),
    "above the latest limit known": (
        [offer(30, "300.001"), limit(100, fecha="2026-09-28"), limit(250, fecha="2026-09-29")],
        (
            [
                "warning 11.3 price_truncated A due 300 found 300.001",
                "warning 11.4 above_latest_limit A due 250 found 300",
            ],
            ["doubtful 11.4"],
        ),
    ),
    "a limit missing between two": (
        [offer(), limit(250, fecha="2026-09-28"), limit(50, fecha=NEXT_DAY)],
        (["incomplete 11.4 no_limit"], ["accepted"]),
    ),
    "an award above the limit": (
        [
            limit(250),
            award(20, 300),
            offer(),
            award(20, 300, urs="B", fecha=NEXT_DAY),
            limit(250, fecha=NEXT_DAY),
        ],
        (["warning 11.4 award_exempt A"], ["accepted"]),
    ),
    "under the strict reading": (
        [STRICT, limit(250), award(20, 300), offer()],
        (["warning 11.4 award_left_out A"], ["accepted"]),
    ),
    "restated": (
        [limit(250), award(20, 300), offer(20, 300, **AWARDED), offer()],
        (["warning 11.4 award_exempt A due 250 found 300"], ["accepted", "accepted"]),
    ),
    "an award with impossible blocks": (
        [award(20, 100), offer(20, bloques=30, **AWARDED)],
        (["breach 11.3.1 award_bad_blocks A due 24 found 30"], ["replaced 11.3.1"]),
    ),
    "an award that cobertura lacks": (
        [award(20, 100, urs="B"), offer(**AWARDED)],
        (["incomplete 11.7.3 no_award A"], ["doubtful 11.7.3"]),
    ),
    "an update below the award": (
        [award(20, 100), update(10, 100, "puede_cumplir", **AWARDED)],
        (["breach 11.8.1.iii below_award A due 20 found 10"], ["rejected 11.8.1.iii"]),
    ),
    "an update with no blocks": (
        [offer(), update(30, 100, "puede_cumplir", bloques=0)],
        (["breach 11.3.1 bad_blocks A due 20 found 0"], ["accepted", "rejected 11.3.1"]),
    ),
    "an update with no earlier rows": (
        [ABLE],
        (["incomplete 11.8.1.ii no_earlier_offer A"], ["doubtful 11.8.1.ii"]),
    ),
    "with earlier rows for another period": (
        [offer(periodo=9), ABLE],
        (["warning 11.8.1.ii nothing_to_update A"], ["accepted", "accepted"]),
    ),
    "with an award": ([award(20, 100), ABLE], (["warning 11.8.1.ii nothing_to_update A"], ["accepted"])),
    "an RDO starts in the earliest period stated": (
        [
            update(30, 100, "sin_programa"),
            update(30, 100, "sin_programa", periodo=20, desde_periodo=13, bloques=1),
        ],
        ([], ["accepted", "accepted"]),
    ),
    "the free offer gives way to the award": (
        [BAND_50, award(30, 100), offer(), offer(10, **DOWN)],
        (["breach 11.3.3 with_award_above_band A due 50 found 60"], ["rejected 11.3.3", "accepted"]),
    ),
    "even to one that grows with it": (
        [BAND_50, award(20, 100), offer(**AWARDED), offer()],
        (["breach 11.3.3 with_award_above_band A due 50 found 60"], ["accepted", "rejected 11.3.3"]),
    ),
    "unless the award alone grew": (
        [
            BAND_50,
            award(30, 100),
            offer(20),
            update(20, 100, "puede_cumplir"),
            update(40, 100, "", **AWARDED),
        ],
        (
            ["breach 11.3.3 with_award_above_band A due 50 found 60"],
            ["accepted", "rejected 11.3.3", "accepted"],
        ),
    ),
    "both directions in one band": (
        [SHARED_BAND, BAND_50, award(30, 100, **DOWN), offer()],
        (["breach 11.3.3 sum_above_band A due 50 found 60"], ["rejected 11.3.3"]),
    ),
    "a doubtful band": (
        [*BAND_40_TO_60, offer(50)],
        (["incomplete 11.3.3 may_exceed_band A due 40 found 50"], ["doubtful 11.3.3"]),
    ),
    "a link counts before any dispatch": ([*LINKED_TO_NOON, offer(50)], ([], ["accepted"])),
    "only another URS has a band": (
        [group("G1", 40), offer(), offer(urs="B")],
        (["incomplete 11.3.3 no_band B"], ["accepted", "accepted"]),
    ),
    "a rejected offer gets no advice": (
        [offer(bloques=0, simetrica="si")],
        (["breach 11.3.1 bad_blocks A due 24 found 0"], ["rejected 11.3.1"]),
    ),
    "day and month swapped": (
        [offer(fecha="2026-03-11", presentada="2026-10-03 09:00")],
        (
            [
                "incomplete 11.7.1 swapped_time A on 2026-03-11 "
                "due 2026-03-10 10:00:00 found 2026-10-03 09:00:00"
            ],
            ["doubtful 11.7.1"],
        ),
    ),
    "one row with no time": (
        [offer(presentada=ON_TIME), offer(periodo=9), ABLE],
        (["incomplete 11.7.1 no_time A period 9"], ["accepted"] * 3),
    ),
}


@each_case(ROWS)
def test_what_becomes_of_each_row(tmp_path, rows, findings):
    report = audit(tmp_path, rows)
    fates = [
        f"{row['outcome']} {row['clause'] or ''}".strip() for row in report.results.rows("offer_outcomes")
    ]
    assert (told(report, "offers."), fates) == findings


@pytest.mark.parametrize(
    ("rows", "key", "is_assumed"),
    [
        ([offer(presentada="09:00"), offer(periodo=9, presentada=ON_TIME)], "time_of_the_eve", True),
        ([offer(), ABLE], "situation_as_declared", True),
        ([offer(), update(30, 100, "puede_cumplir", reserva_vigente_mw=30)], "situation_as_declared", False),
    ],
)
def test_what_is_taken_on_trust_is_stated(tmp_path, rows, key, is_assumed):
    assert (sentence(f"offers.{key}") in audit(tmp_path, rows).assumptions) == is_assumed


def test_a_free_offer_is_judged_beside_the_award_only_if_it_fits_the_band_alone(tmp_path):
    beside = [offer(10, periodo=period) for period in (8, 9)]
    others = [offer(20, **AWARDED), offer(10, **DOWN), offer(60, periodo=10)]
    report = audit(tmp_path, [BAND_50, award(20, 100), *beside, *others])
    assert [count_of(report, clause) for clause in ("10.7", "11.3.3", "11.7.3")] == [2, 5, 1]
    assert sentence("bands.declared") in finding_of(report, "offers.above_band").message


def test_an_award_is_in_force_all_day_on_the_days_that_have_offers(tmp_path):
    awards = [award(20, 100, urs="B", fecha=day) for day in (DAY, NEXT_DAY)]
    in_force = audit(tmp_path, [offer(), *awards]).results.offers
    assert [(row["date"], row["urs"], row["period"], row["block"]) for row in in_force] == [
        (DAY, "A", 8, "free"),
        *((DAY, "B", period, "awarded") for period in range(1, 25)),
    ]


def test_an_rdo_caps_the_blocks_only_of_the_periods_that_it_reaches(tmp_path):
    from_13 = update(30, 100, "sin_programa", periodo=21, desde_periodo=13, bloques=1)
    from_5 = update(30, 100, "sin_programa", periodo=22, programa="RDO2")
    in_force = audit(tmp_path, [offer(), offer(periodo=20), from_13, from_5]).results.offers
    blocks = {(row["period"], row["programme"]): row["blocks"] for row in in_force}
    assert [blocks[key] for key in ((8, "PDO"), (8, "RDO2"), (20, "RDO1"))] == ["24", "20", "12"]


def test_an_offer_changed_in_one_period_is_listed_whole(tmp_path):
    rows = [offer("30.009"), offer(periodo=9), offer(**DOWN)]
    changes = audit(tmp_path, rows).results.rows("offer_changes")
    assert [(row["direction"], row["period"], row["block"]) for row in changes] == [
        ("subir", 8, "free"),
        ("subir", 9, "free"),
    ]


@pytest.mark.parametrize(("rows", "has_pdo"), [([offer(), ABLE], True), ([ABLE], False)])
def test_a_day_says_whether_it_has_offers_for_the_pdo(tmp_path, rows, has_pdo):
    assert [day["has_pdo"] for day in audit(tmp_path, rows).results.rows("offer_days")] == [has_pdo]


@pytest.mark.parametrize("mw", [50, 60])
def test_a_late_row_is_mended_as_if_on_time(tmp_path, mw):
    rows = [BAND_50, offer(mw, presentada=LATE), offer(10, presentada=ON_TIME, **DOWN)]
    corrections = corrections_of(outcome_of(tmp_path, rows).case)
    assert [(c.row.mw, c.is_late, c.unmended) for c in corrections] == [(50, True, []), (10, False, [])]


def test_a_price_truncated_to_zero_has_no_sign(tmp_path):
    assert [row["price"] for row in audit(tmp_path, [offer(30, "-0.0040")]).results.offers] == ["0.00"]
