"""The call, and which offers take part in it (10.1 to 10.5)."""

import datetime

import pytest
from market_support import (
    BAND_40_OR_MORE,
    BAND_50,
    DAY,
    LINKED_TO_NOON,
    NEXT_DAY,
    audit,
    bid,
    call,
    count_of,
    each_case,
    finding_of,
    group,
    lacked_by,
    limit,
    required,
    sentence,
    setting,
    told,
    unit,
)


def on_days(*days, **cells):
    return [call(40, fecha=f"2026-10-{day:02}", **cells) for day in days]


def period(first, last):
    return [
        setting("convocatoria_desde", f"2026-10-{first:02}"),
        setting("convocatoria_hasta", f"2026-10-{last:02}"),
    ]


LATE = "2026-08-05 09:00:00"
TESTED = unit(fecha_prueba="2026-06-01")
ENDS_ON_THE_DAY = setting("convocatoria_hasta", DAY)
# The rows, then how the codes that the case is about begin, and the findings with such a code.
CALLS = {
    "a period of one day": (
        [*on_days(1), *period(1, 1)],
        ("call_too_short", [f"breach 10.3 call_too_short due 2028-09-30 found {DAY}"]),
    ),
    "under half, over the period": (
        [*on_days(1, 2, proyectada_mw=100), *period(1, 2)],
        ("call_too_small", ["breach 10.1 call_too_small due 50 found 40"]),
    ),
    "under half, in an extract": (
        on_days(1, 2, proyectada_mw=100),
        ("call_", ["warning 10.1 call_may_be_too_small due 50 found 40"]),
    ),
    "a blank projection": (
        [*on_days(1, proyectada_mw=80), *on_days(2, 3)],
        ("", [f"incomplete 10.1 no_projection on {NEXT_DAY}"]),
    ),
    "the period's last day is an extract": ([*on_days(4), *period(1, 4)], ("call_has_gaps", [])),
    "days outside the period": (
        [*on_days(1, 5, 6), *period(1, 1)],
        ("outside", ["warning 10.3 outside_period on 2026-10-05"]),
    ),
    "one closing time holds for every day": (
        [*on_days(1, cierre_ofertas="2026-08-04 12:00"), bid(40, 100, fecha=NEXT_DAY, registrada=LATE)],
        ("registered", [f"breach 10.1 registered_late A on {NEXT_DAY} due 2026-08-04 12:00:00 found {LATE}"]),
    ),
    "of a day's two closing times, the later": (
        [
            *on_days(1, cierre_ofertas="2026-08-04 12:00"),
            *on_days(1, cierre_ofertas="2026-08-01 12:00", sentido="bajar"),
            bid(40, 100),
        ],
        ("registered", []),
    ),
    "an offer after the period began": (
        [setting("convocatoria_desde", "2026-08-01"), bid(40, 100, registrada=LATE)],
        ("registered", [f"breach 10.1 registered_after_delivery A due 2026-08-01 found {LATE}"]),
    ),
}
OFFERS = {
    "symmetric on one row, and wider than the band": (
        [BAND_50, bid(30, 100, simetrica="si"), bid(25, 100, sentido="bajar")],
        ["warning 10.4 sum_warning A due 50 found 55", "warning 10.5 symmetric_one_side A"],
    ),
    "symmetric with no other side": ([bid(30, 100, simetrica="si")], ["warning 10.5 symmetric_alone A"]),
    "a link counts before any dispatch": (
        [*LINKED_TO_NOON[:2], ("vinculaciones", LINKED_TO_NOON[2][1] | {"hasta_periodo": 24}), bid(50, 100)],
        [],
    ),
    "a later outage narrows nothing": (
        [group("G1", 40), group("G2", 20, indisponible_desde=DAY, indisponible_hasta=DAY), bid(50, 100)],
        [],
    ),
    "only another URS has a band": (
        [unit(), unit("B", banda_mw=50), bid(30, 100)],
        ["incomplete 10.4 no_band A"],
    ),
    "tested after its first offer": (
        [unit(fecha_prueba="2026-08-04"), bid(9, 100), bid(9, 100, sentido="bajar", registrada=LATE)],
        ["warning 10.1 may_be_barred A"],
    ),
    "tests that lapse within two years": (
        [unit(fecha_prueba="2023-01-10"), bid(30, 100)],
        ["warning 10.1 may_be_barred A"],
    ),
    "but after the stated end": ([unit(fecha_prueba="2023-01-10"), ENDS_ON_THE_DAY, bid(30, 100)], []),
}


@each_case(CALLS)
def test_the_call(tmp_path, rows, findings):
    prefix, lines = findings
    assert told(audit(tmp_path, rows), f"coverage.{prefix}") == lines


@each_case(OFFERS)
def test_the_offers(tmp_path, rows, findings):
    assert told(audit(tmp_path, rows), "coverage.") == findings


@pytest.mark.parametrize(
    ("rows", "code"),
    [
        ([*on_days(1, 4), *period(1, 4)], "call_has_gaps"),
        ([*on_days(1, 2, 3), *on_days(1, sentido="bajar")], "direction_has_gaps"),
    ],
)
def test_gaps_are_told_by_their_first_day(tmp_path, rows, code):
    finding = finding_of(audit(tmp_path, rows), f"coverage.{code}")
    assert (finding.severity, str(finding.date)) == ("incomplete", NEXT_DAY)
    assert NEXT_DAY in finding.message


def test_an_offer_within_a_doubtful_band_says_what_would_settle_it(tmp_path):
    report = audit(tmp_path, [*BAND_40_OR_MORE, bid(50, 100)])
    assert told(report, "coverage.") == ["incomplete 10.4 may_exceed_band A due 40 found 50"]
    doubt = sentence("bands.groups_may_be_missing", urs="A")
    assert doubt in finding_of(report, "coverage.may_exceed_band").message


@pytest.mark.parametrize(("day", "is_compared"), [(DAY, True), (NEXT_DAY, False)])
def test_the_share_is_unchecked_without_a_requirement_for_the_days_called(tmp_path, day, is_compared):
    report = audit(tmp_path, [call(40), required(80, 40, fecha=day)])
    assert ("convocatoria.proyectada_mw" not in lacked_by(report, "10.1")) == is_compared


def test_a_limit_may_not_be_published_before_the_last_offer(tmp_path):
    bids = [bid(20, 100), bid(20, 100, urs="B", registrada=LATE)]
    report = audit(tmp_path, [limit(limite_mc=300, publicado_mc="2026-08-02"), *bids])
    assert told(report, "coverage.") == ["breach 10.2 limit_published_early due 2026-08-05 found 2026-08-02"]
    assert "2026-08-05" in finding_of(report, "coverage.limit_published_early").message


def test_a_limit_published_after_the_final_results_counts_as_one_day(tmp_path):
    rows = [call(40, envio_definitivos=LATE), limit(limite_mc=300, publicado_mc="2026-08-06")]
    assert count_of(audit(tmp_path, rows), "10.2") == 1


@pytest.mark.parametrize(
    ("given", "is_screened"),
    [([], False), ([limit(limite_mc=300), unit(banda_mw=50, fecha_prueba="2026-06-01")], True)],
)
def test_the_report_says_what_the_offers_were_not_screened_against(tmp_path, given, is_screened):
    report = audit(tmp_path, [call(20), bid(20, 100), *given])
    for key in ("without_limits", "without_bands", "all_on_the_list"):
        assert (sentence(f"coverage.{key}") not in report.assumptions) == is_screened
    assert ("limites" not in lacked_by(report, "10.2")) == is_screened
    assert "limites.limite_mc" not in lacked_by(report, "10.2")
    assert (not lacked_by(report, "10.4")) == is_screened
    assert count_of(report, "10.2") == is_screened


@pytest.mark.parametrize(("end", "is_assumed"), [([], True), ([ENDS_ON_THE_DAY], False)])
def test_without_the_periods_end_the_report_says_how_far_tests_were_checked(tmp_path, end, is_assumed):
    assumption = sentence("coverage.qualified_until", day=datetime.date.fromisoformat(DAY))
    assert (assumption in audit(tmp_path, [TESTED, bid(20, 100), *end]).assumptions) == is_assumed
