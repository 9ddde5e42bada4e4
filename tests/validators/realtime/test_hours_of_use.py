"""α and β from the sums of each group's hours, and what a published factor is held against."""

from decimal import Decimal
from types import SimpleNamespace

import pytest
from market_support import count_of, finding_of, price, required, reserve, sentence, told
from recorded_support import AGC, FIRST, H, agc_off, audit, recorded, used

from coes_pr22.validators.realtime.clock import HOUR, MINUTE
from coes_pr22.validators.realtime.programme_periods import recorded_factors
from coes_pr22.validators.realtime.ranges import UNBOUNDED, Range, is_slight
from coes_pr22.validators.realtime.recorded_hours import Hour, Roster
from coes_pr22.validators.realtime.records import Group
from coes_pr22.validators.realtime.utilisation import _use_in_gaps
from coes_pr22.validators.tables.related import Opportunity, SetpointDeviation

G1, G2 = Group("A", "G1"), Group("A", "G2")
UP = reserve(20)


def report_of(folder, groups, *rows):
    return audit(folder, [AGC, *rows], audited_records=recorded(groups))


@pytest.mark.parametrize(
    ("setpoints", "presences", "bounds"),
    [
        ([(120, 130), (122, 140)], [(1, 1), (1, 1)], ((14, 40), (0, 0))),
        ([(120, 130), (122, 140)], [(0, 1), (1, 1)], ((0, 40), (0, 0))),
        ([(120, 130), (122, 140)], [(0, 0), (0, 1)], ((0, 40), (0, 0))),
        ([(60, 70), (62, 80)], [(0, 1), (1, 1)], ((0, 0), (0, 46))),
        ([(60, 70), (62, 80)], [(0, 0), (0, 1)], ((0, 0), (0, 46))),
        ([(), ()], [(0, 0), (0, 0)], ((0, 0), (0, 0))),
    ],
)
def test_a_gap_lies_within_the_extremes_of_its_own_day(setpoints, presences, bounds):
    signals = zip(setpoints, [(100, 104), (101, 106)], presences, strict=True)
    hours = {H + n: used(0, 5 * MINUTE, *one) for n, one in enumerate(signals)}
    records = recorded({"A.G1": hours | {H + 24: used(setpoint=(0, 900))}})
    assert _use_in_gaps(records, G1, H // 24) == bounds


def test_under_ten_minutes_show_no_extremes():
    records = recorded({"A.G1": {H: used(ms=10 * MINUTE - 1)}})
    assert _use_in_gaps(records, G1, H // 24) == ((0, UNBOUNDED), (0, UNBOUNDED))


@pytest.mark.parametrize(
    ("groups", "alpha"),
    [
        # 10 MW of 20 for 99 % of the hour; in the rest, from none to 30 MW.
        ({"A.G1": {H: used(10, HOUR * 99 // 100)}}, ("0.50000000", "0.49500000", "0.51000000")),
        # A second group, with no rows in this hour, gave from 5 to 10 MW.
        (
            {"A.G1": {H: used(10)}, "A.G2": {H + 1: used(setpoint=(105, 110))}},
            (None, "0.75000000", "1.00000000"),
        ),
    ],
)
def test_a_factor_and_its_range(tmp_path, groups, alpha):
    row = report_of(tmp_path, groups, UP).results.rows("utilisation")[0]
    assert (row["alpha"], row["alpha_least"], row["alpha_most"]) == alpha


TEN = {"A.G1": {H: used(10)}}
DIFFERS = "IV.1.8 factor_differs due 0.5 found 0.6"
LATER = reserve(20, periodo=9)
FACTORS = {
    "right, and no use where there is no reserve": (TEN, [UP, price(1, alfa=0.5, beta=0)], [], 1),
    "within half its second decimal": ({"A.G1": {H: used(10.1)}}, [UP, price(1, alfa=0.5)], [], 1),
    "beyond it": (
        {"A.G1": {H: used(10.11)}},
        [UP, price(1, alfa=0.5)],
        ["incomplete IV.1.8 factor_differs due 0.5055 found 0.5"],
        1,
    ),
    "a third": (
        TEN,
        [reserve(30), price(1, alfa=0.6)],
        ["incomplete IV.1.8 factor_differs due 0.333333 found 0.6"],
        1,
    ),
    "the programme fills the requirement": (
        TEN,
        [UP, price(1, alfa=0.6), required(1, 0)],
        [f"breach {DIFFERS}"],
        1,
    ),
    "nothing was required": (TEN, [UP, price(1, alfa=0.6), required(0, 0)], [f"incomplete {DIFFERS}"], 1),
    "inside a wide range, and far from the estimate": (
        {"A.G1": {H: used(10, sure_ms=HOUR // 2, sure_use=used(10, HOUR // 2).sure_use)}},
        [reserve(30), price(1, alfa=0.4)],
        ["incomplete IV.1.8 factor_undecided due 0.333333 found 0.4"],
        0,
    ),
    "use with no reserve": (
        TEN,
        [UP, price(1, beta=0.1)],
        ["incomplete IV.1.8 factor_without_reserve down found 0.1"],
        0,
    ),
    "an hour with no records": (
        TEN,
        [UP, price(1, alfa=0.1, periodo=9)],
        ["incomplete IV.1.8 factor_without_records period 9 found 0.1"],
        0,
    ),
    "a stray URS is told once": (
        TEN | {"B.G1": {H: used(1)}, "B.G2": {H: used(present_ms=0)}},
        [UP, price(1, alfa=0.6)],
        ["incomplete IV.1.8 stray B"],
        0,
    ),
    "no reserve and no use": (
        {"A.G1": {H: used(), H + 1: used()}},
        [reserve(0), LATER, price(1, alfa=0)],
        [],
        0,
    ),
    "no reserve listed for one that regulated": (
        {"A.G1": {H: used(), H + 1: used()}},
        [LATER, price(1, alfa=0)],
        ["incomplete IV.1.8 factor_without_reserve found 0"],
        0,
    ),
    "no group was present": ({"A.G1": {H: used(present_ms=0)}}, [UP], ["warning 13.1 idle"], 0),
    "one was": ({"A.G1": {H: used(present_ms=0)}, "A.G2": {H: used()}}, [UP], [], 0),
    "reserve after the records": (TEN, [UP, LATER], ["warning 13.1 unrecorded_reserve period 9"], 0),
    "a URS with no record": (TEN, [UP, reserve(5, urs="B")], ["incomplete IV.1.8 gap B"], 0),
    "5,000 MW": ({"A.G1": {H: used(setpoint=(0, 5000))}}, [UP], [], 0),
    "more": ({"A.G1": {H: used(setpoint=(0, 5000.5))}}, [UP], ["incomplete IV.1.8 implausible A"], 0),
    "the AGC off in the hours around": (
        TEN,
        [
            UP,
            agc_off("2026-10-01 06:00", "2026-10-01 07:00"),
            agc_off("2026-10-01 08:00", "2026-10-01 09:00"),
        ],
        [],
        0,
    ),
}


@pytest.mark.parametrize(("groups", "rows", "findings", "figures"), FACTORS.values(), ids=FACTORS)
def test_a_published_factor(tmp_path, groups, rows, findings, figures):
    report = report_of(tmp_path, groups, *rows)
    assert (told(report, "realtime"), count_of(report, "IV.1.8")) == (findings, figures)


def test_a_factor_outside_a_range_is_told_its_ends(tmp_path):
    """10 MW of 30 for half the hour, and from none to 10 in the rest."""
    half = {"A.G1": {H: used(10, HOUR // 2, (90, 110))}}
    found = finding_of(report_of(tmp_path, half, reserve(30), price(1, alfa=0.9)), "realtime.factor_differs")
    assert found.expected == "0.333333"
    assert sentence("realtime.between", least=Decimal("0.166667"), most=Decimal("0.333333")) in found.message


@pytest.mark.parametrize(("gap_in", "periods", "is_assumed"), [(H + 1, 2, False), (H + 2, 1, True)])
def test_only_whole_hours_with_reserve_are_counted(tmp_path, gap_in, periods, is_assumed):
    hours = dict.fromkeys(range(H, H + 3), used()) | {gap_in: used(ms=HOUR // 2)}
    report = report_of(tmp_path, {"A.G1": hours}, UP, reserve(0, periodo=9), reserve(20, periodo=10))
    assert count_of(report, "13.1") == periods
    assert (sentence("realtime.bound_in_gaps") in report.assumptions) == is_assumed
    assert "realtime.no_reserve" not in {finding.code for finding in report.findings}


def test_the_share_recorded_is_that_of_the_worst_urs(tmp_path):
    groups = {"A.G1": {H: used(ms=HOUR // 2), H + 1: used()}, "B.G1": {H: used(ms=HOUR // 3), H + 1: used()}}
    rows = report_of(tmp_path, groups, UP, reserve(5, urs="B")).results.rows("agc_recorded")
    shown = [(r["urs"], r["recorded_percent"], r["missing_seconds"], r["unsure_seconds"]) for r in rows]
    assert shown == [("B", "33.3333", "2400", "2400"), (None, "100.0000", "0", "0")]


def test_an_hour_lacks_what_its_worst_group_lacks():
    def hour(groups):
        return Hour((0, 0), groups, [], [], [], 0)

    absent = hour({G1: None, G2: used()})
    assert (absent.holes, absent.unsure_ms, hour({}).unsure_ms) == ({"A": HOUR}, HOUR, 0)


def test_an_absent_group_is_missing_only_if_it_was_nearest_seen_in_service():
    away = {"starts_present": False, "ends_present": False}
    roster = Roster(recorded({"A.G1": {H: used(**away), H + 1: used(), H + 2: used(**away), H + 4: used()}}))
    assert [roster.missing("A", hour) for hour in (H - 1, H + 3, H + 5)] == [[], [], [G1]]


def test_a_group_may_be_present_unless_it_was_always_away():
    assert [used(presence=p).may_be_present for p in ((0, 0), (0, 1), ())] == [False, True, True]


def test_one_per_cent_is_slight_and_a_value_has_a_nearest_in_range():
    assert [is_slight(ms) for ms in (36_000, 36_001)] == [True, False]
    assert [Range(2, 4, None).nearest(value) for value in (1, 3, 5)] == [2, 3, 4]


def test_only_periods_that_lack_a_factor_are_read_from_the_records(monkeypatch):
    def row(period, alpha):
        return SimpleNamespace(date=FIRST, period=period, day_periods=24, alpha=alpha, beta=0)

    tables = {
        Opportunity: [row(8, 0), row(8, None), row(9, 0), row(10, None)],
        SetpointDeviation: [row(10, 0)],
    }
    case, asked = SimpleNamespace(has=bool, rows=lambda table: tables.get(table, []), computed={}), []
    scan = "coes_pr22.validators.realtime.frame_programme_periods.scan_periods"
    monkeypatch.setattr(scan, lambda _, wanted: asked.extend(wanted) or {})
    recorded_factors(case)
    assert asked == [(H * HOUR, (H + 1) * HOUR)]
