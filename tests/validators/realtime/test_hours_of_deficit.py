"""What the stretches of an hour allow its deficit to have been, and what COES's is held against."""

from datetime import timedelta
from decimal import Decimal
from operator import attrgetter

import pytest
from market_support import NEXT_DAY, count_of, deficit, finding_of, group, reserve, sentence, setting, told
from recorded_support import (
    AGC_WITH_ALL,
    AGC_WITH_MARGINS,
    AGC_WITH_STATES,
    FIRST,
    H,
    agc_off,
    audit,
    opened,
    recorded,
    stretch,
    used,
)

from coes_pr22.spec.amendments import _DAYS
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.realtime import clock
from coes_pr22.validators.realtime.checks import requests, response, states, tracking
from coes_pr22.validators.realtime.clock import HOUR
from coes_pr22.validators.realtime.deficit_rows import tracking_row
from coes_pr22.validators.realtime.deficits import Side, each_tracked_hour
from coes_pr22.validators.realtime.evidence import each_hour, has_records
from coes_pr22.validators.realtime.passes import AGC_MONTHS, FREQUENCY_MONTHS
from coes_pr22.validators.realtime.programme import Programme, programmes
from coes_pr22.validators.realtime.records import CycleRecords, Grade, Mismatch, ResponseHour, Survey
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Origin

STEADY = Programme([[(Decimal(20), Decimal(60))]], Decimal(20), True)
TEN_OR_FORTY = Programme([[(Decimal(10), Decimal(30)), (Decimal(40), Decimal(30))]], Decimal(40), False)
UP, TOLERANCE = reserve(20), setting("tolerancia_agc_mw", "0.1")
PARTIAL = setting("mercado_completo", "no")
MODEL = [setting(name, 10) for name in ("t1_s", "er_max_mw", "constante_respuesta_s")]


def side(stretches, programme=STEADY, off=0):
    return Side("A", H, 0, programme, stretches, off, [])


def test_a_programme_that_changes_may_have_met_the_reserve_in_any_order():
    assert side([stretch(30, 40), stretch(30, 10)], TEN_OR_FORTY).range == (0, 15, None)
    assert side([stretch(60, 20)], TEN_OR_FORTY).range == (10, 10, 10)
    half_unknown = side([stretch(30, 40, state=None), stretch(30, 40)], TEN_OR_FORTY)
    assert half_unknown.least_for_states(lambda one: one.state is None) == 5
    assert half_unknown.most_attributable == 20


def test_means_need_a_whole_hour_with_the_agc_on():
    signal, whole = attrgetter("in_control"), side([stretch(15, 20), stretch(45, 40)])
    partial = side([stretch(30, 20)]), side([stretch(30, 20)], off=HOUR // 2)
    assert [one.mean(signal) for one in (whole, *partial)] == [35, None, None]
    row = tracking_row(whole, side(whole.stretches, TEN_OR_FORTY))
    assert (row["recognised_up_mw"], row["recognised_down_mw"]) == (35, None)


def test_what_is_unsure_and_what_is_whole():
    assert side([stretch(58.5, 20), stretch(1, 20, Grade.LIKELY)]).unsure_ms == 90_000
    assert not side([], off=HOUR).is_whole
    assert side([stretch(0, 20, ms=1)], off=HOUR - 1).is_whole


def records_of(stretches, groups=None, **more):
    sides = {("A", H): (stretches, [stretch(60, 0, is_blank=True)])}
    return recorded(groups or {"A.G1": {H: used()}}, stretches=sides, **more)


def report_of(folder, stretches, *rows, agc=AGC_WITH_MARGINS, options=None, **more):
    return audit(folder, [agc, TOLERANCE, *rows], options, audited_records=records_of(stretches, **more))


FIFTEEN = [stretch(60, 15)]
DEFICITS = {
    "none, and none recorded": ([stretch(60, 20)], [UP, deficit(0)], []),
    "within the tolerance": (FIFTEEN, [UP, deficit(5.05)], ["note 13.2.1 deficit A due 5 found 5.05"]),
    "inside a narrow range": (
        [stretch(59.5, 15), stretch(0.5, 15, Grade.LIKELY)],
        [UP, deficit(5.2)],
        ["note 13.2.1 deficit A due 5.2 found 5.2"],
    ),
    "inside a wide one": (
        [stretch(50, 15), stretch(10, 15, Grade.LIKELY)],
        [UP, deficit(7)],
        ["incomplete III.1.7 deficit A due 5 found 7"],
    ),
    "too low": (FIFTEEN, [UP, deficit(10, minutos=20)], ["breach III.1.7 deficit A due 5 found 3.3333"]),
    "but the URS may have more groups": (
        FIFTEEN,
        [UP, deficit(0), group("G1", 40), PARTIAL],
        ["incomplete III.1.7 deficit A due 5 found 0"],
    ),
    "a failed response was not charged": (
        [stretch(30, 20, response_fails=True), stretch(30, 20)],
        [UP, deficit(0)],
        ["warning 13.2.2 deficit A due 10 found 0"],
    ),
    "of a URS with no programme that day": (
        FIFTEEN,
        [reserve(0, urs="B"), deficit(5)],
        ["incomplete III.1.7 deficit A due 0 found 5"],
    ),
    "on a day with no programme at all": (
        FIFTEEN,
        [reserve(0, fecha=NEXT_DAY), deficit(5)],
        ["incomplete III.1.7 deficit_unverified A"],
    ),
    "of another's URS": (
        FIFTEEN,
        [reserve(0), deficit(5, urs="B")],
        ["incomplete III.1.7 deficit_unverified B"],
    ),
    "which is declared absent": (
        FIFTEEN,
        [reserve(0), deficit(5, urs="B"), PARTIAL],
        ["note III.1.7 deficit_unverified B"],
    ),
    "of our own, after the records": (
        FIFTEEN,
        [reserve(0), deficit(5, periodo=9), PARTIAL],
        ["incomplete III.1.7 deficit_unverified A period 9"],
    ),
    "the AGC off in the hours around": (
        FIFTEEN,
        [
            UP,
            deficit(0),
            agc_off("2026-10-01 06:00", "2026-10-01 07:00"),
            agc_off("2026-10-01 08:00", "2026-10-01 09:00"),
        ],
        ["breach III.1.7 deficit A due 5 found 0"],
    ),
}


@pytest.mark.parametrize(("stretches", "rows", "findings"), DEFICITS.values(), ids=DEFICITS)
def test_a_recorded_deficit(tmp_path, stretches, rows, findings):
    report = report_of(tmp_path, stretches, *rows, options={"month": "2026-10"})
    assert told(report, "realtime.deficit") == findings


@pytest.mark.parametrize("off", [[], [agc_off("2026-10-01 07:00", "2026-10-01 07:01")]])
def test_a_breach_in_part_of_an_hour_gives_its_range_and_what_was_not_seen(tmp_path, off):
    """5 MW short for 50 minutes; in the rest, up to all 20, except while the AGC was off."""
    found = finding_of(report_of(tmp_path, [stretch(50, 15)], UP, deficit(0), *off), "realtime.deficit")
    most = Decimal("7.1667" if off else "7.5000")
    assert sentence("realtime.between", least=Decimal("4.1667"), most=most) in found.message
    assert sentence("realtime.deficit_in_part", seconds=600) in found.message


@pytest.mark.parametrize(
    ("groups", "minutes", "findings", "periods"),
    [
        ({"A.G1": {H: used()}}, 60, [], 1),
        ({"A.G1": {H: used()}}, 50, ["incomplete III.1.5 margin_gap A"], 0),
        ({"A.G1": {H: used(ms=HOUR * 5 // 6)}}, 50, ["incomplete IV.1.8 gap A"], 0),
        ({"A.G1": {H: used()}, "A.G2": {H + 1: used(present_ms=0)}}, 60, ["incomplete IV.1.8 gap A"], 0),
    ],
)
def test_a_hole_is_told_once_and_its_hour_is_not_counted(tmp_path, groups, minutes, findings, periods):
    report = report_of(tmp_path, [stretch(minutes, 20)], UP, deficit(0), groups=groups)
    assert (told(report, "realtime"), count_of(report, "III.1.7")) == (findings, periods)


def inactive(minutes, **changes):
    return stretch(minutes, 20, state="INACTIVO", **changes)


@pytest.mark.parametrize(
    ("stretches", "is_warned", "periods"),
    [
        ([inactive(10, response_fails=True), inactive(10), stretch(40, 20)], True, 1),
        ([inactive(20, response_fails=True), stretch(40, 20)], False, 1),
        ([inactive(20, response_fails=True, is_blank=True), stretch(40, 20)], True, 1),
        ([stretch(60, 20, state=None)], False, 0),
        ([stretch(0, 20, ms=1)], False, 1),
    ],
)
def test_inactive_time_that_the_model_does_not_charge(tmp_path, stretches, is_warned, periods):
    report = report_of(tmp_path, stretches, UP, deficit(10, minutos=20), agc=AGC_WITH_STATES)
    warnings = ["warning 13.2.2 inactive_uncharged A due 6.6667 found 3.3333"] * is_warned
    assert (told(report, "realtime.inactive"), count_of(report, "I.2.10")) == (warnings, periods)


@pytest.mark.parametrize(("known_ms", "periods"), [(0, 0), (1, 1)])
def test_a_response_is_judged_only_where_it_is_known(tmp_path, known_ms, periods):
    responses = {("A", H): ResponseHour(known_ms, 0, 0, 0, None)}
    report = report_of(tmp_path, [stretch(60, 20)], UP, *MODEL, agc=AGC_WITH_ALL, responses=responses)
    assert count_of(report, "III.2.8") == periods


def test_each_check_adds_the_days_of_the_records(tmp_path):
    """Or a record from before this text would be judged under it."""
    records = recorded({"A.G1": {H: used(), H + 48: used()}})
    checks = (
        tracking.track_reserve,
        response.track_response,
        states.states_agree_with_charges,
        requests.urs_totals_add_up,
        lambda case, log: has_records(case, log, "13.1", "agc", records),
    )
    with opened(tmp_path, [AGC_WITH_ALL, UP, *MODEL], audited_records=records) as case:
        for check in checks:
            check(case, log := Log())
            assert log.days_now == {FIRST + timedelta(days) for days in range(3)}
            assert not any(count for tally in log.tallies.values() for count in tally.values())


def test_a_programme_is_made_of_its_stretches_and_grounds(tmp_path):
    rows = [
        reserve(10, minutos=30),
        reserve(40, minutos=30),
        reserve(5, minutos=30, origen="insuficiencia"),
        reserve(7, sentido="bajar"),
        reserve(9, periodo=9, minutos=59.5),
    ]
    with opened(tmp_path, [(name, {"minutos": 60, "origen": "mercado"} | row) for name, row in rows]) as case:
        found = {
            hour: [(p.highest, p.is_steady) for p in sides] for (_, hour), sides in programmes(case).items()
        }
    assert found == {H: [(45, False), (7, True)], H + 1: [(9, False), (0, True)]}


def test_the_clock():
    assert clock.DAY == 86_400_000
    assert (clock.days_of(None), clock.merged([(5, 9), (0, 5)])) == (set(), [(0, 9)])
    assert [clock.percent(*pair) for pair in ((2, 3), (1, 1), (0, 0))] == [Decimal("66.6666"), 100, None]


def test_an_hour_cites_its_first_row_and_counts_only_its_own_time_off(tmp_path):
    around = [agc_off(f"2026-10-01 0{hour}:00", f"2026-10-01 0{hour + 1}:00") for hour in (6, 8)]
    report = report_of(tmp_path, FIFTEEN, UP, deficit(1, minutos=30), deficit(2, minutos=30), *around)
    assert finding_of(report, "realtime.deficit").source.row == 2
    assert report.results.rows("reserve_tracking")[0]["in_control_up_mw"] == "15.0000"


def test_each_hour_is_of_its_own_day_and_month(tmp_path):
    with opened(tmp_path, [AGC_WITH_MARGINS, UP], audited_records=records_of(FIFTEEN)) as case:
        for hours in (each_hour([H]), each_tracked_hour(case)):
            assert [_DAYS.get() for _ in hours] == [(FIRST, FIRST)]
        assert (AGC_MONTHS(case), FREQUENCY_MONTHS(case)) == ({Month(2026, 10)}, set())


@pytest.mark.parametrize(("market_shown", "severity"), [(True, "breach"), (False, "incomplete")])
def test_a_wrong_total_request_needs_every_urs(tmp_path, market_shown, severity):
    instant = {"fecha_hora": "2026-10-01 07:00:00", "requerido_mw": 1}
    own = dict.fromkeys(("potencia_mw", "sostenida_mw", "reconocida_subir_mw", "reconocida_bajar_mw"), 1)
    rows = [
        ("ciclos_agc", instant | {"incremento_mw": 1}),
        ("consignas_urs", instant | own | {"urs": "A", "estado_urs": "ACTIVO"}),
    ]
    wrong = Mismatch("total_differs", "SEIN", market_shown, H * HOUR, 1, 100.0, 101.0, Origin("file"), 2)
    report = audit(tmp_path, rows, cycle_records=CycleRecords([wrong], cycles=Survey((H * HOUR, H * HOUR))))
    assert told(report, "cycles") == [f"{severity} I.2.12 total_differs SEIN due 100 found 101"]
    assert count_of(report, "I.2.12") == 0
