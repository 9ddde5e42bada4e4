"""Anexos II and IX on a history cut to a few days of September, so that each figure can be worked out."""

from contextlib import ExitStack
from datetime import date
from decimal import Decimal

import pytest
from market_support import WHOLE, audit, count_of, filing, required, rows_of, sentence, setting, told
from realtime_support import AGC, agc_rows
from unit_support import opened

from coes_pr22.rules import anexo_ii
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.log import Log
from coes_pr22.validators.core.run import run_checks
from coes_pr22.validators.sizing.cells import CELLS, Cell, confidence, sized_cells
from coes_pr22.validators.sizing.checks import sizing_minimum
from coes_pr22.validators.sizing.checks.sizing import size_total_reserve
from coes_pr22.validators.sizing.comparison import comparable_rows, compare_minimums
from coes_pr22.validators.sizing.errors import history_of
from coes_pr22.validators.sizing.plausibility import question_demand

SEPTEMBER = [date(2026, 9, day) for day in range(1, 31)]
FIRST, SECOND, THIRD = DAYS = SEPTEMBER[:3]
TENTH_HOUR = Cell("estiaje", "tipico", 10)
MIDMONTH = "2026-11-16"
WINDOW = setting("ventana_horas", 4)
_ENERGIES = ("fecha", "intervalo", "ejecutado_mwh", "programado_mwh")
demand = rows_of("demanda", *_ENERGIES)
wind = rows_of("rer", *_ENERGIES, participante="P", central="E1", tecnologia="eolica")


def series(row, slope, days=DAYS, **cells):
    """An error of `slope` MW times the period. From period 5 on, each sample is four times the slope."""
    quarters = [(4 * period - back, period) for period in range(1, 25) for back in range(4)]
    return [row(day, i, 500 + slope * period / 4, 500, **cells) for day in days for i, period in quarters]


def without(rows, *quarters):
    return [row for row in rows if (row[1]["fecha"], row[1]["intervalo"]) not in quarters]


STEADY, CALM = series(demand, 10), series(wind, 0)


@pytest.fixture
def case_of(tmp_path, monkeypatch):
    def case_of(rows, days=DAYS, **options):
        monkeypatch.setattr(anexo_ii, "history_before", lambda _: days)
        return stack.enter_context(opened(tmp_path, rows, month="2026-11", **options))

    with ExitStack() as stack:
        yield case_of


def report_of(case):
    return assemble(case, run_checks(case, "size", name_readings=False), "size", "en")


def log_of(check, *arguments):
    check(*arguments, log := Log())
    return log


def said(log, key):
    return [entry.message.render("en") for entry in log.entries if entry.message.key == f"sizing.{key}"]


def figures(log, period, *names):
    (row,) = [
        row
        for row in log.results["sizing"]
        if (row["season"], row["day_type"], row["period"]) == (*TENTH_HOUR[:2], period)
    ]
    return [row[f"{name}_mw"] for name in names]


# Demand gives fifteen samples of 40 MW and fifteen of 0, and wind always 10: the mean is 20 − 10, and the
# spread 20 × √(30/29), which 1.645 makes 33.46 MW. Adding the wind instead leaves 3.46 MW downward.
MONTH = [
    *series(demand, 10, SEPTEMBER[::2]),
    *series(demand, 0, SEPTEMBER[1::2]),
    *series(wind, 2.5, SEPTEMBER),
]


def test_a_shortfall_is_a_breach_only_where_nothing_excuses_it(case_of):
    rows = [
        *(required(10, 0, fecha=f"2026-11-{day:02}", periodo=10) for day in (7, 8, 9)),
        required(10, 0, fecha=MIDMONTH, periodo=11, sentido="bajar"),
        required(60, 0, fecha=MIDMONTH, periodo=12),
        required(50, 0, fecha=MIDMONTH, periodo=13, sentido="bajar"),
        required(0, 0, fecha=MIDMONTH, periodo=4),
    ]
    report = report_of(case_of([*MONTH, *rows, WINDOW, WHOLE], SEPTEMBER))
    found = {(f.date.day, f.period): f for f in report.findings if f.clause == "II.2.8"}
    thin = found.pop((16, 4))
    assert {slot: (f.severity, f.expected) for slot, f in found.items()} == {
        (7, 10): ("warning", "43.46"),
        (8, 10): ("breach", "43.46"),
        (16, 11): ("warning", "23.46"),
        (16, 13): ("note", "23.46"),
    }
    assert (thin.severity, sentence("sizing.doubt_thin") in thin.message) == ("warning", True)
    assert sentence("sizing.doubt_date") in found[7, 10].message
    assert "(--reading rer-sign=literal)" in found[16, 11].message
    assert ["periods 1–4:" in f.message for f in report.findings if f.code == "sizing.thin"] == [True]


@pytest.mark.parametrize(("given", "lacking"), [(WINDOW, "mercado_completo"), (WHOLE, "ventana_horas")])
def test_a_shortfall_is_open_until_the_window_and_the_plants_are_known(case_of, given, lacking):
    report = report_of(case_of([*MONTH, required(10, 0, fecha=MIDMONTH), given], SEPTEMBER))
    (finding,) = [finding for finding in report.findings if finding.clause == "II.2.8"]
    assert (finding.severity, lacking in finding.message) == ("incomplete", True)


@pytest.mark.parametrize(
    ("plants", "doubt"),
    [
        ([], "demand_only"),
        (without(CALM, (SECOND, 90)), "history"),
        ([*CALM, *series(wind, 0, DAYS[1:], central="E2")], "history"),
    ],
)
def test_a_history_that_lacks_data_accuses_nobody(case_of, plants, doubt):
    log = log_of(size_total_reserve, case_of([*STEADY, *plants, required(10, 0, fecha=MIDMONTH)]))
    (entry,) = [entry for entry in log.entries if entry.clause == "II.2.8"]
    assert (entry.severity, entry.details["remarks"][0].key) == ("warning", f"sizing.doubt_{doubt}")
    assert ("II.2.7" in log.worked_out) is bool(plants)
    assert "II.2.8" in log.worked_out


def test_each_direction_has_its_own_floor(case_of):
    floors = [
        (9, "subir", 1),
        (9, "bajar", 1),
        (10, "subir", 50),
        (10, "bajar", 5),
        (11, "subir", 1),
        (12, "bajar", 1),
    ]
    rows = [required(99, mw, fecha=MIDMONTH, periodo=period, sentido=way) for period, way, mw in floors]
    log = log_of(size_total_reserve, case_of([*STEADY, *rows]))
    assert figures(log, 10, "up", "down", "minimum_up", "minimum_down") == [50, 5, 50, 5]
    assert said(log, "no_floor") == [sentence("sizing.no_floor", count=22)]
    assert "from 2026-09-01 to 2026-09-03" in log.assumptions[0].render("en")


def test_a_variation_equal_to_the_reserve_is_covered(case_of):
    # Every sample is 40 MW, or −200 across midnight; the first four hours give none.
    overall = log_of(size_total_reserve, case_of(STEADY)).results["sizing_coverage"][-1]
    assert [str(overall[key]) for key in ("hours", "covered_hours", "covered_percent")] == [
        "68",
        "68",
        "100.00",
    ]


@pytest.mark.parametrize(
    ("holes", "samples", "left_out"), [([FIRST], 2, []), ([FIRST, THIRD], 3, ["eolica"])]
)
def test_a_source_needs_two_samples(case_of, holes, samples, left_out):
    sized = sized_cells(case_of([*STEADY, *without(CALM, *((day, 40) for day in holes))]))[TENTH_HOUR]
    assert (sized.samples, sized.left_out) == (samples, left_out)


def test_a_blank_cell_is_a_hole_in_its_own_table(case_of):
    log = log_of(
        size_total_reserve, case_of([*STEADY, *without(CALM, (SECOND, 40)), wind(SECOND, 40, "", 500)])
    )
    (message,) = said(log, "holes")
    assert all(
        part in message for part in ("1 of the history's 72 hours", "2026-09-02, period 10", "table rer")
    )


def test_the_source_that_is_screened_is_named(case_of):
    log = log_of(size_total_reserve, case_of([*STEADY, *CALM], readings={"one-sided-sources": "screened"}))
    assert ["demand deviates" in message for message in said(log, "screened")] == [True]


def test_a_plant_counts_from_its_first_programme_and_once_for_each_owner(case_of):
    shared = [row for owner in "PQ" for row in series(wind, 1, participante=owner)]
    idle = [wind(THIRD, interval, 0, 1, central="E2") for interval in range(1, 97)]
    excluded = ("exclusiones", {"fecha": SECOND, "intervalo": 40})
    history = history_of(case_of([*STEADY, *without(shared, (SECOND, 40)), *idle, excluded]))
    assert history.absences == [("E2", FIRST, SECOND)]
    assert [history.sources["eolica"].errors[day, 10] for day in DAYS] == [20, 20, 16]


@pytest.mark.parametrize(
    ("rows", "doubts"),
    [
        ([demand(FIRST, 1, 4001, 4001)], [("too_large", 2)]),
        ([demand(THIRD, 1, 4001, 4001)], [("too_large", 2)]),
        ([demand(FIRST, 1, 4000, 8000), demand(FIRST, 2, "", 1), demand(SEPTEMBER[3], 1, 0, 1)], []),
        ([demand(THIRD, 1, 0, 1), demand(FIRST, 1, 0, 1)], [("astray", 3)]),
    ],
)
def test_demand_is_questioned_at_its_first_odd_row_of_the_history(case_of, rows, doubts):
    log = log_of(question_demand, case_of(rows))
    assert [(doubt.message.key.removeprefix("sizing.demand_"), doubt.line) for doubt in log.doubts] == doubts


def test_a_confidence_of_99_is_usable(case_of):
    assert confidence(case_of([demand(FIRST, 1, 1, 1), setting("nivel_confianza", 99)])) == 99


@pytest.mark.parametrize(
    ("filings", "compared"),
    [
        ([], ["11-01", "12-01"]),
        ([filing("reserva_mensual", "2026-12-02", mes=12)], ["11-01", "12-01", "12-02"]),
    ],
)
def test_a_sizing_may_apply_from_the_first_of_its_month_until_the_next_one(case_of, filings, compared):
    rows = [required(1, 0, fecha=f"2026-{day}") for day in ("10-31", "11-01", "12-01", "12-02")]
    assert [f"{row.date:%m-%d}" for row in comparable_rows(case_of([*rows, *filings]))] == compared


@pytest.mark.parametrize(("published", "count"), [("20.5", 0), ("20.51", 1)])
def test_a_minimum_within_the_tolerance_agrees(case_of, published, count):
    case = case_of([required(99, published, fecha=MIDMONTH, periodo=10)])
    compare_minimums(case, log := Log(), {TENTH_HOUR: (Decimal(20), Decimal(0))})
    assert len(said(log, "minimum_differs")) == count


def recorded_hour(*directions):
    """Period 10 of 1 October peaks at +40 and −20 MW: mean 10, spread √1800, which 1.645 makes 69.79 MW."""
    records = agc_rows(lambda second: {32_400: 140, 32_500: 80}.get(second, 101), range(32_400, 36_000, 5))
    assigned = rows_of("reserva", "sentido", fecha="2026-10-01", periodo=10, urs="A", programada_mw=100)
    return [*(("agc", dict(zip(AGC, row, strict=True))) for row in records), *map(assigned, directions)]


def test_the_recomputed_minimum_is_the_floor(case_of):
    case = case_of([*STEADY, *recorded_hour("subir", "bajar")], readings={"minimum-scale": "megawatts"})
    assert figures(log_of(size_total_reserve, case), 10, "up", "down") == [Decimal("79.79"), Decimal("59.79")]


@pytest.mark.parametrize(
    ("scale", "rows", "is_sized"),
    [("megawatts", [], True), ("required", STEADY, True), ("required", [], False)],
)
def test_a_minimum_scaled_by_the_required_reserve_needs_demand(case_of, scale, rows, is_sized):
    case = case_of([*rows, *recorded_hour("subir", "bajar")], readings={"minimum-scale": scale})
    log = log_of(sizing_minimum.size_minimum_reserve, case)
    assert ("IX.3" in log.worked_out, "IX.3" in log.skipped_now) == (is_sized, not is_sized)
    assert said(log, "few_peaks") == [sentence("sizing.few_peaks", empty=95, thin=1, enough=30)]


def test_an_hour_with_reserve_in_one_direction_gives_no_peaks(case_of):
    log = log_of(sizing_minimum.size_minimum_reserve, case_of(recorded_hour("subir")))
    assert said(log, "no_peaks") == [sentence("sizing.no_peaks", first=FIRST, last=THIRD)]


@pytest.mark.parametrize(("cells", "warnings"), [(CELLS, 0), (CELLS[1:], 1)])
def test_thirty_hours_in_every_cell_are_enough(case_of, monkeypatch, cells, warnings):
    monkeypatch.setattr(sizing_minimum, "peaks_by_cell", lambda _: {cell: [(1, 1)] * 30 for cell in cells})
    log = log_of(sizing_minimum.size_minimum_reserve, case_of(recorded_hour("subir")))
    assert len(said(log, "few_peaks")) == warnings


isolated = rows_of("demanda_aislada", "periodo", "rrsf_mw", sistema="S", fecha="2026-10-01", demanda_mw=100)


@pytest.mark.parametrize(("periods", "severity"), [([], "breach"), ([9], "breach"), ([9, 11], "incomplete")])
def test_a_gap_in_an_isolation_may_explain_a_higher_reserve(tmp_path, periods, severity):
    report = audit(tmp_path, [isolated(8, 50), *map(isolated, periods)])
    assert told(report, "sizing") == [f"{severity} II.1.6 isolated S due 5 found 50"]
    assert count_of(report, "II.1.6") == 1
    assert report.results.rows("isolated_reserve")[0]["peak_mw"] == "100.00"
