"""Numeral 15 from the sums of each hour and the samples after each event; the controller's bounds."""

from datetime import date
from decimal import Decimal

import pytest
from market_support import amend, count_of, finding_of, rows_of, sentence, setting, told
from recorded_support import FREQUENCY, H, agc_off, audit, opened

from coes_pr22.rules.numeral_15 import normal_operation_satisfactory
from coes_pr22.validators.realtime.clock import HOUR, SECOND, to_instant
from coes_pr22.validators.realtime.disturbances import FrequencyHour, FrequencyRecords, Sample, events_of
from coes_pr22.validators.realtime.records import Grade

START = H * HOUR
DELTA, GREATEST = setting("delta_hz", "0.2"), setting("delta_maxima_hz", "0.8")
LIMIT = [GREATEST, setting("caracteristica_minima_mw_hz", 900)]
"""A trip of 300 MW may move the frequency by a third of a hertz."""
_event = rows_of("perturbaciones", "fecha_hora", tipo="desconexion_generacion", magnitud_mw=300)
band = rows_of("banda_dinamica", "desde_s", "desvio_hz", fecha_hora=to_instant(START))


def trip(second=0, **cells):
    return _event(to_instant(START + second * SECOND), **cells)


def hour(inside, outside=0):
    """In seconds."""
    return FrequencyHour(*(s * SECOND for s in (inside + outside, 0, inside + outside, inside, outside)))


def records_of(hours, **more):
    end = (H + len(hours)) * HOUR
    present = {H + n: one for n, one in enumerate(hours) if one}
    return FrequencyRecords(span=(START, end - SECOND), assessed=(START, end), hours=present, **more)


def report_of(folder, records, *rows, options=None):
    return audit(folder, [FREQUENCY, DELTA, *rows], options, frequency_records=records)


@pytest.mark.parametrize(
    ("hours", "finding", "cycles", "unsure"),
    [
        ([hour(3420, 180)], "note 15.3 share due 95 found 95", 3600, None),
        ([hour(3240, 360)], "breach 15.3 share due 95 found 90", 3600, None),
        ([hour(3600), hour(3500), hour(3600)], "note 15.3 share due 95 found 100", 10_700, (100, "99.0740")),
        (
            [*[hour(3600)] * 2, hour(3400)],
            "warning 15.3 share period 10 due 95 found 100",
            10_600,
            (200, "98.1481"),
        ),
        ([hour(3600), hour(3400)], "warning 15.3 share period 9 due 95 found 100", 7000, (200, "97.2222")),
        (
            [hour(3600), None, hour(3600)],
            "incomplete 15.3 share period 9 due 95 found 100",
            0,
            (3600, "66.6666"),
        ),
    ],
)
def test_the_share_in_the_central_band(tmp_path, hours, finding, cycles, unsure):
    report = report_of(tmp_path, records_of(hours))
    assert told(report, "frequency") == [finding]
    assert count_of(report, "15.3") == cycles
    message = finding_of(report, "frequency.share").message
    seconds, least = unsure or (0, finding.split()[-1] + ".0000")
    most = Decimal("100.0000" if unsure else least)
    assert (
        sentence("frequency.range", seconds=Decimal(seconds), least=Decimal(least), most=most) in message
    ) == bool(unsure)
    assert f"{7 + len(hours) - 1:02}:59:59" in message


def test_the_results_by_hour_day_and_step(tmp_path):
    extremes = {2 * H: (59.91234, 60.1), 2 * H + 2: (60.0, 60.0)}
    records = records_of(
        [hour(1799), *[None] * 16, hour(3600)], step=HOUR // 2, extremes=extremes, cycle=2000
    )
    results = report_of(tmp_path, records).results
    recorded = [
        (r["date"][-2:], r["period"], r["missing_seconds"]) for r in results.rows("frequency_recorded")
    ]
    assert recorded == [("01", 8, "1801"), *(("01", n, "3600") for n in range(9, 25)), ("02", 1, "0")]
    assert [row["normal_cycles"] for row in results.rows("frequency_days")] == [900, 1800]
    assert [tuple(row.values()) for row in results.rows("frequency_trace")] == [
        ("2026-10-01 07:00:00", "59.9123", "60.1000", "59.8", "60.2"),
        ("2026-10-01 07:30:00", None, None, "59.8", "60.2"),
        ("2026-10-01 08:00:00", "60.0000", "60.0000", "59.8", "60.2"),
    ]


@pytest.mark.parametrize(("foreign", "code"), [(None, "realtime.no_records"), (50, "frequency.foreign")])
def test_records_with_nothing_to_assess_say_why_once(tmp_path, foreign, code):
    sample = foreign and Sample(START, HOUR, Decimal(foreign), Grade.GAP)
    report = report_of(tmp_path, FrequencyRecords(span=(START, START), foreign=sample))
    assert [finding.code for finding in report.findings] == [code]


def test_unlisted_excursions_are_looked_for_only_with_the_greatest_delta(tmp_path):
    reports = [report_of(tmp_path / str(len(r)), records_of([hour(3600)]), *r) for r in ([], [GREATEST])]
    assert [count_of(report, "15.1") for report in reports] == [0, 1]
    assert reports[0].results.rows("frequency_trace") == []


def events(folder, *rows, month=None):
    with opened(folder, rows, {"month": month}) as case:
        return events_of(case)


def test_an_event_lasts_ten_minutes_and_is_watched_for_one_more(tmp_path):
    (event,) = events(tmp_path, trip(tipo="conexion_carga"), trip(0.5))
    assert (event.kind, event.mw) == ("desconexion_generacion", 600)
    assert (event.end - START, event.watched_until - START) == (600_000, 660_000)


def test_a_month_has_the_events_whose_ten_minutes_touch_it(tmp_path):
    instants = ["2026-09-30 23:50:00", "2026-09-30 23:50:01", "2026-10-31 23:59:59", "2026-11-01 00:00:00"]
    found = events(tmp_path, *map(_event, instants), month="2026-10")
    assert [str(event.instant) for event in found] == instants[1:3]


@pytest.mark.parametrize(("first", "second", "mw"), [(1, 1, 300), (2, 1, 600), (1, 3, 900), (2, 3, 900)])
def test_twin_rows_add_up_but_another_file_does_not_repeat_them(tmp_path, first, second, mw):
    other = [("perturbaciones 2", trip(second)[1]) for second in [0] * second + [900]]
    assert events(tmp_path, *[trip()] * first, trip(1800), *other)[0].mw == mw


def after(*changes, length=660):
    """Each is a second and the hertz from then on, and may add a grade."""
    ends = [*(change[0] for change in changes[1:]), length]
    return [
        Sample(int(start * SECOND), int((end - start) * SECOND), Decimal(str(hz)), *grade or [Grade.SURE])
        for (start, hz, *grade), end in zip(changes, ends, strict=True)
    ]


def disturbed(folder, samples, *rows, options=None):
    records = records_of([hour(3000)], after={START: samples})
    return report_of(folder, records, trip(), *rows, options=options)


BACK, DEEP = after((0, 59.7), (100, 60)), after((0, 59.6), (100, 60))
TOO_DEEP = "15.6.1 deviation_too_great due 0.3333 found 0.4"
ON_CHANGE, AT_THE_END = (
    setting("registro_por_cambio", "si"),
    {"readings": {"disturbance-window": "at_the_end"}},
)
AFTERMATHS = {
    "back in time": (BACK, [*LIMIT, band(0, 0.3), band(100, 0.2)], [], (1, 1, 1)),
    "with no limit or band": (BACK, [], [], (0, 0, 1)),
    "with only the greatest delta": (BACK, [GREATEST], [], (0, 0, 1)),
    "with only the characteristic": (BACK, LIMIT[1:], [], (0, 0, 1)),
    "too deep": (DEEP, LIMIT, [f"breach {TOO_DEEP}"], (0, 1, 1)),
    "only where it is not sure": (after((0, 59.6, Grade.LIKELY), (5, 60)), LIMIT, [], (0, 1, 1)),
    "on the last instant": (
        after((0, 60), (600, 59.6), (601, 60)),
        LIMIT,
        [f"breach {TOO_DEEP}", "warning 15.6.2 left_again due 0.2 found 0.4"],
        (0, 1, 1),
    ),
    "as an earlier event ends": (DEEP, [*LIMIT, trip(-600)], [f"warning {TOO_DEEP}"], (0, 1, 1)),
    "between two others": (
        DEEP,
        [*LIMIT, trip(-601), trip(660)],
        [f"breach {TOO_DEEP}", "incomplete 15.6.2 disturbance_gap"],
        (0, 1, 1),
    ),
    "half recorded": (after((0, 60), length=300), LIMIT, ["incomplete 15.6.2 disturbance_gap"], (0, 0, 0)),
    "all but one per cent": (after((0, 60), length=594), LIMIT, [], (0, 1, 1)),
    "a band as printed": (BACK, [*LIMIT, band(0, 0.333), band(100, 0.2)], [], (1, 1, 1)),
    "a band too wide": (
        BACK,
        [*LIMIT, band(0, 0.334), band(100, 0.2)],
        ["breach 15.6.1 band_too_wide due 0.3333 found 0.334"],
        (1, 1, 1),
    ),
    "a band that starts late": (BACK, [band(100, 0.2)], ["incomplete 15.4 no_band"], (0, 0, 1)),
    "held into a narrower step": (
        BACK,
        [ON_CHANGE, band(0, 0.3), band(50, 0.2)],
        ["breach 15.4 left_band due 0.2 found 0.3"],
        (1, 0, 1),
    ),
    "which a sample is not known to be": (BACK, [band(0, 0.3), band(50, 0.2)], [], (1, 0, 1)),
    "until that step": (BACK, [ON_CHANGE, band(0, 0.3), band(100, 0.2)], [], (1, 0, 1)),
    "into a step on the last instant": (
        after((0, 59.9)),
        [ON_CHANGE, band(0, 0.2), band(600, 0.05)],
        ["breach 15.4 left_band due 0.05 found 0.1"],
        (1, 0, 1),
    ),
    "or after it": (after((0, 59.9)), [ON_CHANGE, band(0, 0.2), band(601, 0.05)], [], (1, 0, 1)),
    "never back": (
        after((0, 59.5), (300, 59.7)),
        [],
        ["breach 15.6.2 no_return due 0.2 found 0.3"],
        (0, 0, 1),
    ),
}


@pytest.mark.parametrize(("samples", "rows", "findings", "counts"), AFTERMATHS.values(), ids=AFTERMATHS)
def test_the_ten_minutes_after_a_trip(tmp_path, samples, rows, findings, counts):
    report = disturbed(tmp_path, samples, *rows)
    assert told(report, "frequency", "15.4", "15.6.1", "15.6.2") == findings
    assert tuple(count_of(report, clause) for clause in ("15.4", "15.6.1", "15.6.2")) == counts


@pytest.mark.parametrize(
    ("characteristic", "widest", "findings"),
    [(880, 0.34, 0), (892, 0.34, 0), (870, 0.3448, 0), (850, 0.4, 1)],
)
def test_a_band_may_round_the_limit_at_its_second_decimal(tmp_path, characteristic, widest, findings):
    """The limits are 0.3409, 0.3363, 0.3448 and 0.3529 Hz."""
    rows = GREATEST, setting("caracteristica_minima_mw_hz", characteristic), band(0, widest), band(100, 0.2)
    assert len(told(disturbed(tmp_path, BACK, *rows), "frequency.band_too_wide")) == findings


@pytest.mark.parametrize(
    ("samples", "is_found"),
    [
        (after((0, 59.6), (599.5, 60), length=600), False),
        (after((0, 60), (300, 60), (599.5, 59.6), length=600), True),
        (after((0, 59.6), length=600), True),
        (after((0, 60), (590, 59.6), length=599), False),
    ],
)
def test_at_the_end_only_the_last_cycle_counts(tmp_path, samples, is_found):
    report = disturbed(tmp_path, samples, *LIMIT, options=AT_THE_END)
    assert told(report, "frequency.deviation") == [f"breach {TOO_DEEP}"] * is_found


def test_the_chart_has_the_worst_of_every_five_seconds(tmp_path):
    samples = after((0, 59.9), (2, 59.7), (10, 60))
    results = disturbed(tmp_path, samples, *LIMIT, band(0, 0.3), band(10, 0.25)).results
    trace = [tuple(row.values())[1:] for row in results.rows("disturbance_trace")]
    assert trace[:3] == [
        (0, "59.7000", "59.8", "60.2", "59.7000", "60.3000"),
        (5, "59.7000", "59.8", "60.2", "59.7000", "60.3000"),
        (10, "60.0000", "59.8", "60.2", "59.7500", "60.2500"),
    ]
    assert [row[0] for row in trace] == list(range(0, 601, 5))
    assert [(r["deviation_hz"], r["return_seconds"]) for r in results.rows("disturbances")] == [
        ("0.3000", "10")
    ]


def test_the_six_deepest_disturbances_are_charted(tmp_path):
    samples = {START + 900 * n * SECOND: after((0, f"59.9{9 - n}"), (5, 60)) for n in range(7)}
    report = report_of(
        tmp_path, records_of([hour(1200)] * 2, after=samples), *(trip(900 * n) for n in range(7))
    )
    charted = dict.fromkeys(row["instant"][-8:-3] for row in report.results.rows("disturbance_trace"))
    assert list(charted) == ["08:30", "08:15", "08:00", "07:45", "07:30", "07:15"]


def test_changes_of_one_second_are_said_to_add_up(tmp_path):
    assert told(disturbed(tmp_path, BACK, trip(magnitud_mw=5)), "frequency.added") == ["note 15.5 added_up"]


def test_a_stated_time_left_blank_is_incomplete(tmp_path):
    report = audit(tmp_path, [trip(rrsf_mw=100, inicio_respuesta_s=5, respuesta_completa_min="")])
    assert told(report, "realtime") == ["incomplete 6.2.2 no_times"]


@pytest.mark.parametrize(("seconds", "nearest"), [(10, "20"), (300, "200")])
def test_a_constant_out_of_bounds_is_told_the_nearest(tmp_path, seconds, nearest):
    report = audit(tmp_path, [setting("constante_pi_s", seconds)])
    assert ([f.expected for f in report.findings], count_of(report, "I.2.9")) == ([nearest], 1)


def test_availability_may_be_of_one_day_and_falls_under_its_text(tmp_path):
    span = [setting(f"disponibilidad_{end}", "2025-10-01") for end in ("desde", "hasta")]
    report = audit(tmp_path, [*span, agc_off("2025-10-01 06:00", "2025-10-01 06:00:01")])
    assert (count_of(report, "I.1.9"), report.simulation) == (1, True)


@pytest.mark.parametrize(("past_midnight", "is_split"), [(0, False), (1, True)])
def test_a_record_that_crosses_an_amendment_is_not_judged_whole(
    tmp_path, monkeypatch, past_midnight, is_split
):
    amend(monkeypatch, normal_operation_satisfactory, date(2026, 10, 2), normal_operation_satisfactory.body)
    records = records_of([hour(3600)] * 17)
    records.assessed = START, START + 17 * HOUR + past_midnight
    assert bool(told(report_of(tmp_path, records), "verdicts.amended_meanwhile")) == is_split


def test_what_was_not_recorded_or_never_came_back_has_no_figure(tmp_path):
    half = disturbed(tmp_path / "half", after((0, 59.9), length=300))
    assert half.results.rows("disturbances")[0]["deviation_hz"] is None
    found = finding_of(disturbed(tmp_path / "away", after((0, 59.7))), "frequency.no_return")
    figures = {"expected": Decimal("0.2"), "found": Decimal("0.3000"), "seconds": 600}
    assert found.message == sentence("frequency.no_return", instant=to_instant(START), **figures)
