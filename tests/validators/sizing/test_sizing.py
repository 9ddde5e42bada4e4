"""Anexos II and IX."""

import csv
import datetime
import random
from dataclasses import replace
from decimal import Decimal

import pytest
from realtime_support import AGC, agc_rows, reserve

import coes_pr22
from coes_pr22 import api
from coes_pr22.examples.catalogue import examples
from coes_pr22.reports.figures.chart import charts_of
from coes_pr22.rules.anexo_ii import Normal, is_one_sided
from coes_pr22.validators.core.assembly import assemble
from coes_pr22.validators.core.run import run_checks
from support import SHARED, failing, needs_shared, run_tables, write_tables

Z90, Z99 = 1.6448536, 2.5758293
DEMAND = ["fecha", "intervalo", "ejecutado_mwh", "programado_mwh"]
RER = ["fecha", "intervalo", "participante", "central", "tecnologia", *DEMAND[2:]]
REQUIRED = "fecha,periodo,sentido,total_mw,minima_mw\n"


def days(first, count):
    return [datetime.date.fromisoformat(first) + datetime.timedelta(number) for number in range(count)]


def series(dates, error_mw, *names):
    for day in dates:
        for period in range(1, 25):
            executed = f"{500 + error_mw(day, period) / 4:.3f}"
            yield from ([day, i, *names, executed, 500] for i in range(4 * period - 3, 4 * period + 1))


def cell(report, period, season="estiaje", day_type="tipico", table="sizing"):
    key = season, day_type, period
    return next(r for r in report.results.rows(table) if (r["season"], r["day_type"], r["period"]) == key)


def codes(report):
    return [finding.code for finding in report.findings]


@needs_shared
def test_coes_export_gives_the_separately_computed_sizing():
    report = coes_pr22.size(SHARED / "coes-exports/demanda-2020-2024.xlsx", month="2024-01")
    with (SHARED / "coes-exports/sizing-2024-01-statutory.csv").open(encoding="utf-8") as file:
        expected = list(csv.DictReader(file))
    assert len(expected) == len(report.results.sizing) == 96
    for row in expected:
        found = cell(report, int(row["period"]), row["season"], row["day_type"])
        assert found["samples"] == int(row["samples"])
        assert all(abs(Decimal(found[k]) - Decimal(row[k])) <= Decimal("0.02") for k in ("up_mw", "down_mw"))
    assert {"sizing.demand_only", "sizing.thin"} <= set(codes(report))
    assert report.verdict == "clean"


@pytest.fixture(scope="module")
def known_year(tmp_path_factory):
    """Independent hourly errors of σ = 30, 40 and 120 MW. Wind also gains 10 MW an hour through each day."""
    noise, year = random.Random(2), days("2025-10-01", 365)
    tables = {
        "demanda": [DEMAND, *series(year, lambda *_: noise.gauss(0, 30))],
        "rer": [
            RER,
            *series(year, lambda *_: noise.gauss(0, 40), "P", "S1", "solar"),
            *series(year, lambda _, period: noise.gauss(10 * period, 120), "P", "E1", "eolica"),
        ],
    }
    with api.opened([write_tables(tmp_path_factory.mktemp("year"), tables)], {"month": "2026-10"}) as case:
        variants = {
            "default": case,
            "literal-99": replace(
                case.with_reading("rer-sign", "literal"),
                settings={**case.settings, "nivel_confianza": Decimal(99)},
            ),
        }
        return {name: assemble(one, run_checks(one, "size"), "size", "en") for name, one in variants.items()}


@pytest.mark.parametrize(("variant", "mean", "score"), [("default", -40, Z90), ("literal-99", 40, Z99)])
def test_known_variances_give_back_the_known_quantiles(known_year, variant, mean, score):
    # A sample is the difference of two independent errors, whose spread is √(30² + 40² + 120²) = 130 MW.
    spread = 130 * 2**0.5
    cells = [cell(known_year[variant], p, season) for p in range(5, 25) for season in ("avenida", "estiaje")]
    for key, sign in (("up_mw", 1), ("down_mw", -1)):
        assert sum(float(c[key]) for c in cells) / len(cells) == pytest.approx(
            score * spread + sign * mean, rel=0.03
        )


def test_the_curves_cover_about_their_confidence(known_year):
    overall = known_year["default"].results.rows("sizing_coverage")[-1]
    assert overall["hours"] == 8760 - 4
    assert 89 < float(overall["covered_percent"]) < 91.5
    assert [len(chart.points) for chart in charts_of(known_year["default"], "sizing")] == [24] * 4


SEPTEMBER = days("2026-09-01", 30)


def zigzag(day, period):
    return 10 * period * (day.day % 2)


def size(folder, tables=None, month="2026-10", **options):
    return run_tables(
        folder,
        {"demanda": [DEMAND, *series(SEPTEMBER, zigzag)], **(tables or {})},
        "size",
        month=month,
        **options,
    )


def test_demand_alone_never_accuses_and_an_audit_does_not_size(tmp_path):
    report = size(tmp_path, {"requerimiento": REQUIRED + "2026-10-15,10,subir,1,0"})
    assert [f.severity for f in report.findings if f.clause == "II.2.8"] == ["warning"]
    assert "II.2.7" in [skipped.clause for skipped in report.skipped]
    audited = coes_pr22.audit(tmp_path, month="2026-10")
    assert (audited.results.sizing, audited.findings) == ([], [])


def test_samples_windows_and_sundays(tmp_path):
    report = size(tmp_path)
    # Fifteen samples of 40 MW and fifteen of 0: mean 20, spread 20 × √(30/29).
    assert (cell(report, 10)["up_mw"], cell(report, 10)["down_mw"]) == ("53.46", "13.46")
    assert [cell(report, period)["samples"] for period in (4, 5)] == [29, 30]
    assert any("periods 1–4: each hour has only 29" in finding.message for finding in report.findings)
    assert (len(report.results.sizing), cell(report, 10, "avenida")["up_mw"]) == (96, None)
    assert cell(size(tmp_path, parameters={"ventana_horas": 2}), 10)["up_mw"] == "26.73"
    sundays = size(tmp_path, readings={"holiday-type": "with-sundays"})
    assert [cell(sundays, 10, day_type=kind)["samples"] for kind in ("tipico", "feriado")] == [26, 4]
    assert cell(size(tmp_path, month="2026-09"), 10)["samples"] == 0


@pytest.mark.parametrize(
    ("total", "severities"), [("39.49", ["warning"]), ("39.5", []), ("40.5", []), ("40.51", ["note"])]
)
def test_a_figure_within_the_tolerance_agrees(tmp_path, total, severities):
    # An error that grows by 10 MW an hour makes every sample of the window 40 MW.
    tables = {
        "demanda": [DEMAND, *series(SEPTEMBER[:3], lambda _, period: 10 * period)],
        "requerimiento": REQUIRED + f"2026-10-15,10,subir,{total},0",
    }
    assert [f.severity for f in size(tmp_path, tables).findings if f.clause == "II.2.8"] == severities


def test_a_missing_quarter_hour_costs_its_five_samples(tmp_path):
    rows = [row for row in series(SEPTEMBER, zigzag) if row[:2] != [SEPTEMBER[9], 40]]
    report = size(tmp_path, {"demanda": [DEMAND, *rows]})
    assert [cell(report, period)["samples"] for period in range(9, 16)] == [30, 29, 29, 29, 29, 29, 30]


def test_plants_net_out_and_a_short_hole_is_not_zero(tmp_path):
    opposite = list(series(SEPTEMBER, lambda day, period: -zigzag(day, period), "P", "E2", "eolica"))
    rows = [*series(SEPTEMBER, zigzag, "P", "E1", "eolica"), *(r for r in opposite if r[0].day != 11)]
    found = cell(size(tmp_path, {"rer": [RER, *rows]}), 10)
    assert (found["up_mw"], found["samples"]) == ("53.46", 29)


@pytest.mark.parametrize(("back", "stops"), [("2026-08-10", 0), ("2026-08-11", 1)])
def test_a_stop_of_more_than_a_month_is_reported(tmp_path, back, stops):
    dates = [*days("2026-07-09", 1), *days(back, 1), *days("2026-09-05", 1)]
    report = size(tmp_path, {"rer": [RER, *series(dates, zigzag, "P", "E1", "eolica")]})
    starts = [str(f.date) for f in report.findings if f.clause == "II.2.4"]
    assert starts == ["2025-10-01", *["2026-07-10"] * stops]


@pytest.mark.parametrize(
    ("executed", "programmed", "excluded", "expected"),
    [
        (1000, 500, 41, []),
        (1001, 500, 41, ["sizing.demand_astray"]),
        (0, 500, 41, ["sizing.demand_astray"]),
        (0, 500, 40, []),
        (4000, 4000, 41, []),
        (6400, 6400, 41, ["sizing.demand_too_large"]),
    ],
)
def test_implausible_demand_is_questioned(tmp_path, executed, programmed, excluded, expected):
    tables = {
        "demanda": [DEMAND, ["2026-09-10", 40, executed, programmed]],
        "exclusiones": f"fecha,intervalo\n2026-09-10,{excluded}",
    }
    found = codes(run_tables(tmp_path, tables, "size", month="2026-10"))
    assert [code for code in found if code in ("sizing.demand_astray", "sizing.demand_too_large")] == expected


@pytest.mark.parametrize(("mean", "is_screened"), [("164.48", False), ("164.49", True), ("-164.49", True)])
def test_a_source_is_screened_once_a_percentile_crosses_zero(mean, is_screened):
    assert is_one_sided(Normal(Decimal(mean), Decimal(100))) is is_screened


def test_a_source_with_no_error_is_not_screened():
    assert not is_one_sided(Normal(Decimal(0), Decimal(0)))


def test_the_publication_dates_say_which_days_are_compared(tmp_path):
    rows = "".join(f"2026-{day},10,subir,1,0\n" for day in ("10-03", "10-04", "11-05", "11-06"))
    filings = (
        "producto,anio,mes,presentado\nreserva_mensual,2026,10,2026-10-03\nreserva_mensual,2026,11,2026-11-05"
    )
    report = size(tmp_path, {"requerimiento": REQUIRED + rows, "publicaciones": filings})
    assert any(f.message.startswith("2 of the 4 rows") for f in report.findings)


@pytest.mark.parametrize(
    "options",
    [{"parameters": {"nivel_confianza": p}} for p in (89, 100)] + [{"month": None}, {"month": "2150-01"}],
)
def test_unusable_options(tmp_path, options):
    with pytest.raises(coes_pr22.InputError):
        size(tmp_path, {"demanda": [DEMAND, *series(days("2149-12-01", 1), zigzag)]}, **options)


@pytest.mark.parametrize(
    ("scale", "up", "down"), [("megawatts", "77.15", "57.15"), ("required", "41.24", "7.69")]
)
def test_the_minimum_from_agc_peaks(tmp_path, scale, up, down):
    # Period 10 of two days peaks at +40 and −20 MW, then +50 and −30: mean 10, spread √(5000/3) = 40.82 MW.
    peaks = {32_400: 140, 32_500: 80, 118_800: 150, 118_900: 70}
    seconds = [*range(32_400, 36_000, 5), *range(118_800, 122_400, 5)]
    header, *hours = reserve(48, up=100, down=100)
    tables = {
        "agc": [AGC, *agc_rows(lambda second: peaks.get(second, 101), seconds)],
        "reserva": [header, *(row for row in hours if row[1] == 10)],
        "requerimiento": REQUIRED + "2026-11-16,10,subir,90,20",
    }
    report = size(tmp_path, tables, "2026-11", readings={"minimum-scale": scale})
    found = cell(report, 10, table="minimum_reserve")
    assert (found["up_mw"], found["down_mw"], found["hours"]) == (up, down, 2)
    assert cell(report, 10)["up_mw"] == max(up, "53.46")
    assert [(f.severity, f.expected) for f in report.findings if f.clause == "IX.3"] == [("warning", up)]


def test_the_example_has_exactly_its_planted_faults(tmp_path):
    for name, content in examples()["sizing"].files().items():
        (tmp_path / name).write_bytes(content)
    found = [(f.clause, f.period, f.direction) for f in failing(coes_pr22.size(tmp_path, month="2026-10"))]
    assert found == [("II.1.5", 4, "bajar"), ("II.2.8", 13, "subir")]
