"""What the AGC recorded in one cycle, against Anexo I, numerals 2 to 4."""

from decimal import Decimal
from types import SimpleNamespace

import polars as pl
import pytest

from coes_pr22.validators.realtime import frame_requests
from coes_pr22.validators.realtime.frame_comparing import Comparer
from coes_pr22.validators.realtime.frame_response import ACTIVE, INACTIVE
from coes_pr22.validators.realtime.frame_shares import Shares
from coes_pr22.validators.realtime.frame_totals import Totals
from coes_pr22.validators.realtime.records import Comparisons, Group
from coes_pr22.validators.realtime.settings import MW_TOLERANCE


def frame(names, rows, **constants):
    """`names` are columns of floats; the subjects are A, B and so on."""
    cells = pl.DataFrame(rows, dict.fromkeys(names.split(), pl.Float64), orient="row")
    subjects = pl.Series("subject", list("ABC"[: len(rows)]))
    return cells.with_columns(subjects, t=0, file=0, line=2, block=pl.lit("sein"), **constants)


def told(found):
    return [(m.kind, m.subject, m.market_shown, m.expected, m.found) for m in found.mismatches]


def shared(total, requests, increment=0.5):
    """Of URS that sustain and give 100 MW. Each request is (state, recognised reserve, MW requested)."""
    found = Comparisons()
    comparer = Comparer(found, ["file"])
    rows = frame("state recognised_up request", requests, power=100.0, sustained=100.0, recognised_down=0.0)
    cycles = frame("increment request", [(increment, total)])
    Shares(comparer, comparer, len(requests), 0.01).compare(cycles, rows)
    return told(found)


@pytest.mark.parametrize(
    ("total", "requests", "expected"),
    [
        (100.5, [(ACTIVE, 1, 100.5)], []),
        (None, [(ACTIVE, 1, 100.5)], [("total_blank", "A", True, None, None)]),
        (
            None,
            [(ACTIVE, 1, 99)],
            [("total_blank", "A", True, None, None), ("request_differs", "A", False, 100.5, 99)],
        ),
        # Less than the whole may be what an unlisted URS leaves; more cannot.
        (100.5, [(ACTIVE, 1, 100.25)], [("request_differs", "A", False, 100.5, 100.25)]),
        (100.5, [(ACTIVE, 1, 100.75)], [("request_differs", "A", True, 100.5, 100.75)]),
        (100.5, [(ACTIVE, 1, 100.5), (INACTIVE, 1, 100)], [("idle_reserve", "A", True, 100.25, 100.5)]),
        # The active requests add up to the total, which shows that no URS is missing.
        (101, [(ACTIVE, 1, 101), (INACTIVE, 0, 100)], [("total_differs", "A", True, 100.5, 101)]),
    ],
)
def test_the_total_request_and_its_shares(total, requests, expected):
    assert shared(total, requests) == expected


@pytest.mark.parametrize(
    ("blocks", "expected"),
    [
        ([(3, 0.75), (1, 0.25)], []),
        ([(0, 0), (2, 0)], [("eca_differs", "B", True, 0, 2)]),
        ([(3, 6), (1, None)], [("eca_blank", "A", True, None, None)]),
    ],
)
def test_the_eca_is_shared_by_available_reserve(blocks, expected):
    found = Comparisons()
    frame_requests._compare_eca(frame("eca available", blocks), Comparer(found, ["file"]), 0.01)
    assert told(found) == expected


def test_the_frequency_in_ace_is_known_to_its_second_decimal():
    """With K = 100 MW/Hz, 60 Hz allows an ACE of up to 0.5 MW."""
    found = Comparisons()
    rows = frame(
        "hz ace", [(60, 0.5), (60, 0.6), (50, 0)], k=100.0, measured_flow=0.0, programmed_flow=0.0
    ).with_columns(hz_decimals=0)
    frame_requests._compare_ace({}, rows, Comparer(found, ["file"]), 0.01)
    assert told(found) == [("ace_foreign", "C", True, None, 50), ("ace_differs", "B", True, 0, 0.6)]


@pytest.mark.parametrize(
    ("t", "stated", "second_group", "expected"),
    [
        (10, 30.5, 20.0, []),
        (10, 31.0, 20.0, [("power_differs", "A", True, 30, 31)]),
        *(
            (*lacking, [("power_missing", "A", True, None, None)])
            for lacking in [(9, 31.0, 20.0), (20, 31.0, 20.0), (10, None, 20.0), (10, 31.0, None)]
        ),
    ],
)
def test_a_urs_is_compared_with_its_groups_only_while_all_are_known(t, stated, second_group, expected):
    def at(instant):
        return pl.lit(instant, pl.Int64)

    found = Comparisons()
    asked = frame("power", [(stated,)], sustained=0.0, g=0).drop("subject").with_columns(t=at(t))
    reader = SimpleNamespace(origins=["file"], series=[("A", "sein")])
    requests = SimpleNamespace(reader=reader, cycles=lambda number: asked)
    groups = pl.DataFrame({"g": [0, 1], "power": [10.0, second_group]})
    totals = Totals({MW_TOLERANCE: Decimal("0.5")}, [Group("A", "G1"), Group("A", "G2")], requests, found)
    totals.compare(0, groups.with_columns(t=at(10), ms=at(10), grade=0, po=0.0))
    assert [row for row in told(found) if row[0].startswith("power")] == expected


def test_mismatches_come_in_time_order_and_a_blank_does_not_show_the_market():
    instants = [hour * 3_600_000 for hour in range(200)]
    rows = pl.DataFrame({"t": instants[::-1], "subject": "A", "file": 0, "line": 2})
    Comparer(found := Comparisons(), ["file"]).note(
        rows, "ace_differs", market_shown=pl.lit(None, pl.Boolean)
    )
    assert [(m.t, m.market_shown) for m in found.mismatches] == [(t, False) for t in instants]
