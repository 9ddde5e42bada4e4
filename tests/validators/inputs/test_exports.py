"""COES's own layouts: imitations with made-up values, and the real files where they are at hand."""

import gc
from collections import Counter
from datetime import date, datetime, timedelta
from decimal import Decimal

import numpy
import openpyxl
import pytest

import coes_pr22
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.liquidation import Demand, Meter
from support import ROOT, SHARED, needs_shared

CLOCKS = [f"{minutes // 60 % 24:02}:{minutes % 60:02}" for minutes in range(15, 1441, 15)]


def meter_export(rows, unit="MW"):
    return [
        [],
        [None, f"MEDIDORES DE GENERACIÓN ({unit})"],
        [None, "Desde:", "01/10/2026"],
        [
            None,
            "FECHA",
            "PUNTO MEDICIÓN",
            "EMPRESA",
            "CENTRAL",
            "UNIDAD",
            "TOTAL ENERGIA ACTIVA (MWh)",
            *CLOCKS,
        ],
        *(
            [None, day, point, "E", plant, "G1", "=SUM(H5:CY5)/4", *powers]
            for day, point, plant, powers in rows
        ),
        [None, "TOTAL ENERGÍA (MWh)", None, None, None, None, "=SUM(G5:G6)", "=SUM(H5:H6)"],
        [],
        [None, "Leyenda"],
        [None, "(*) Una nota."],
    ]


def test_the_demand_export_is_in_megawatts(folder):
    rows = [["01/10/2026 23:30", 6000, 6100, 1], ["02/10/2026 00:00", None, 6200, 1]]
    folder.book("descarga.xlsx", Hoja1=[[], ["FECHA", "EJECUTADO", "PROG. DIARIA", "PROG. SEMANAL"], *rows])
    assert sorted(folder.values("demanda", "interval", "executed_mwh", "programmed_mwh")) == [
        (93, 1500, 1525),
        (94, 1500, 1525),
        (95, None, 1550),
        (96, None, 1550),
    ]
    assert set(folder.values("demanda", "date")) == {date(2026, 10, 1)}


def test_the_marginal_cost_is_the_total(folder):
    header = ["FECHA HORA", "NODO EMD", "NOMBRE BARRA", "ENERGÍA", "CONGESTIÓN", "TOTAL"]
    rows = [[f"01/10/2026 {clock}", "N1", "BARRA 220", 90, 10.5, 100.5] for clock in ("23:45", "23:59")]
    folder.book("descarga.xlsx", COSTOMARGINAL=[["COSTOS MARGINALES"], [], [], [], header, *rows])
    cost = Decimal("100.5")
    assert [notice.message.values["what"].key for notice in folder.read().notices if notice.clause] == [
        "layout.preliminary"
    ]
    assert folder.values("cmg", "interval", "bar", "cmg") == [
        (95, "BARRA 220", cost),
        (96, "BARRA 220", cost),
    ]
    other = ["01/10/2026 23:45", "N2", "OTRA 60", 1, 1, "sin dato"]
    folder.book("descarga.xlsx", COSTOMARGINAL=[["COSTOS MARGINALES"], header, other, *rows])
    assert folder.text("urs.csv", "urs,barra|A,BARRA 220").values("cmg", "line") == [4, 5]


def test_the_meter_export(folder):
    rows = [("01/10/2026", 437, "C.S. SOL", [4 * n for n in range(1, 97)])]
    folder.book("Octubre.xlsx", ACTIVA=meter_export(rows))
    assert folder.values("medidores", "interval", "executed_mwh") == [(n, n) for n in range(1, 97)]
    assert set(folder.values("medidores", "date", "point")) == {(date(2026, 10, 1), "437")}
    assert folder.values("medidores", "origin")[-1].letters["executed_mwh"] == "CY"
    assert folder.book("Octubre.xlsx", REACTIVA=meter_export(rows, "MVAR")).codes() == ["bad_unit"]


def test_meters_supply_the_executed_output_of_rer(folder):
    case = ROOT / "tests/data/three-days"
    for file in case.iterdir():
        folder.text(file.name, file.read_bytes())
    rows = [line.split(",") for line in (case / "rer.csv").read_text(encoding="utf-8").splitlines()]
    powers = {}
    for day, _, _, plant, _, executed, _ in rows[1:]:
        powers.setdefault((day, plant.title()), []).append(float(Decimal(executed) * 2))
    # Two points of a plant, each with half of its power.
    points = [(day, point, plant, values) for (day, plant), values in powers.items() for point in (1, 2)]
    folder.text("rer.csv", "|".join(",".join(row[:5] + row[6:]) for row in rows))
    folder.book("Octubre.xlsx", ACTIVA=meter_export(points))
    payments = coes_pr22.audit(folder.path).results.model_dump()["payments"]
    assert payments == coes_pr22.audit(case).results.model_dump()["payments"]
    assert all(payment["amount"] for payment in payments)


@pytest.fixture
def collector_paused():
    """As during a run."""
    gc.disable()
    yield
    gc.enable()


@needs_shared
def test_the_real_demand_export_loads_whole(collector_paused):
    inputs = read_inputs([SHARED / "coes-exports/demanda-2020-2024.xlsx"], {})
    lines, days, energies = inputs.columns(Demand, "line", "date", "executed_mwh")
    assert (inputs.problems, inputs.files[0].tables) == ([], {"demanda": 74_736})
    assert len({line for line, energy in zip(lines, energies, strict=True) if energy is None}) == 18
    assert set(Counter(days).values()) == {96}
    assert (min(days), max(days)) == (date(2020, 1, 1), date(2024, 4, 5))


@needs_shared
def test_the_real_meter_export_loads_whole(collector_paused):
    inputs = read_inputs([SHARED / "coes-exports/medidores-2025-02.xlsx"], {})
    points, days = inputs.columns(Meter, "point", "date")
    assert (inputs.problems, Counter(Counter(points).values())) == ([], {28 * 96: 274})
    assert set(days) == {date(2025, 2, day) for day in range(1, 29)}


HALF_HOURS = [datetime(2026, 10, 1) + timedelta(minutes=30 * n) for n in range(1, 48)] + [
    datetime(2026, 10, 1, 23, 59)
]


def daily_costs(scale=1, day=0):
    rows = [
        [None, stamp + timedelta(day), scale * n, "FS" if n == 1 else scale * -n, "#REF!"]
        for n, stamp in enumerate(HALF_HOURS, 1)
    ]
    legend = [[], [None, "FS:", "Barra desenergizada"], [None, "Nota:"]]
    return [[], [], [None, "S/./MWh", "NORTE 220", "SAN JOSÉ 500 kV", "SUR 60"], *rows, *legend]


def test_daily_costs_give_the_bars_of_the_case_and_never_their_components(folder):
    folder.text("urs.csv", "urs,barra|A,NORTE220|B,SAN JOSÉ 500 kV")
    for day in range(5):
        folder.book(
            f"CMgCP_0{day}10.xlsx",
            Cmg_Ener=daily_costs(9, day),
            Cmg_Barra=daily_costs(1, day),
            Cmg_Cong=daily_costs(0, day),
        )
    costs = {row[:3]: row[3] for row in folder.values("cmg", "date", "bar", "interval", "cmg")}
    first = date(2026, 10, 1)
    assert (len(costs), [costs[first, "NORTE220", interval] for interval in (1, 2, 3, 96)]) == (
        5 * 2 * 96,
        [1, 1, 2, 48],
    )
    assert [costs[first, "SAN JOSÉ 500 kV", interval] for interval in (2, 3)] == [None, -2]
    inputs = folder.read()
    assert ([notice.clause for notice in inputs.notices], inputs.passed_over, inputs.doubts) == (
        [None, None],
        [],
        [],
    )


def test_a_bar_spelled_otherwise_is_offered_with_its_alias(folder):
    folder.text("urs.csv", "urs,barra|A,SAN JOSÉ 500|B,NORTE 22.0").book(
        "CMgCP_0110.xlsx", Cmg_Barra=daily_costs()
    )
    assert (len(folder.doubts()), folder.offered()) == (1, "SAN JOSÉ 500 kV,SAN JOSÉ 500,barra")
    folder.text("alias.csv", f"nombre,equivale_a,campo|{folder.offered()}")
    assert set(folder.values("cmg", "bar")) == {"SAN JOSÉ 500"}


def test_daily_costs_with_the_bars_in_rows(folder):
    rows = [
        [],
        [None, "BARRA", "CMgCP (S/./MWh)"],
        [None, None, *HALF_HOURS],
        [None, "NORTE 220", *range(1, 49)],
    ]
    folder.book("CMgCP_0110.xlsx", Cmg_Barra=rows).merge("CMgCP_0110.xlsx", "B2:B3", "C2:AX2")
    assert sorted(folder.values("cmg", "interval", "cmg")) == [(n, (n + 1) // 2) for n in range(1, 97)]


@pytest.mark.parametrize("corner", ["fecha_hora", "S/./MWh"])
def test_the_monthly_report_gives_its_block_in_soles(folder, corner):
    rows = [[stamp, 30, None, stamp, 8] for stamp in HALF_HOURS]
    folder.book(
        "RptCostoMarginal_Octubre.xlsx",
        Cmg_Barra=[[corner, "NORTE 220", None, "USD/MWh", "NORTE 220"], *rows],
    )
    assert (folder.values("cmg", "cmg"), folder.doubts()) == ([30] * 96, [])


def test_costs_in_dollars_are_refused(folder):
    assert folder.text(
        "CMg - Barra ($ por MWh).csv", "fecha_hora,NORTE 220|2026-10-01 01:00,6.6"
    ).codes() == ["bad_unit"]


def test_a_day_of_48_intervals_is_asked_about(folder):
    folder.text(
        "cmg.csv", "|".join(["fecha,intervalo,NORTE 220", *(f"2026-10-01,{n},{n}" for n in range(1, 49))])
    )
    assert folder.codes() == ["layout.which_step"]
    assert folder.map(folder.offered()).values("cmg", "interval", "cmg")[-1] == (48, 48)
    assert folder.map("cmg.csv,,,cmg,intervalo,intervalo (30 min),").values("cmg", "interval", "cmg")[-1] == (
        96,
        48,
    )


def test_the_dispatch_models_reserve_is_read_once_a_map_dates_it(folder):
    for side in ("Up", "Down"):
        folder.text(
            f"Reserva Secundaria {side} (MW).csv",
            "|".join(["ETAPA \\ URS,Río,Sol", *(f"{n},{n},30" for n in range(1, 49))]),
        )
    assert folder.faults() == [("missing_column", 1, "fecha")] * 2
    rows = folder.map("Reserva Secundaria*,,,,,fecha,2026-10-01").values(
        "reserva", "urs", "direction", "period", "programmed_mw", "minutes"
    )
    assert (len(rows), folder.doubts()) == (2 * 2 * 48, [])
    assert [row[3:] for row in rows if row[:3] == ("Río", "bajar", 24)] == [(47, 30), (48, 30)]


def test_vertical_meters_give_the_same_rows_as_horizontal_ones(folder):
    fields, powers = ("date", "interval", "plant", "point", "unit", "executed_mwh"), list(range(1, 97))
    folder.book(
        "Octubre.xlsx",
        ACTIVA=meter_export(
            [("01/10/2026", 101, "C.S. UNO", powers), ("01/10/2026", 102, "C.E. DOS", powers[::-1])]
        ),
    )
    horizontal = sorted(folder.values("medidores", *fields))
    header = [
        ["FECHA/HORA", 101, 102, "TOTAL"],
        [None, "E", "E"],
        [None, "C.S. UNO", "C.E. DOS"],
        [None, "G1", "G1"],
    ]
    rows = [
        [f"{datetime(2026, 10, 1) + timedelta(minutes=15 * n):%d/%m/%Y %H:%M}", n, 97 - n, 97] for n in powers
    ]
    folder.book("Octubre.xlsx", Hoja=[["REGISTROS DE MEDIDORES (MW)"], [], *header, *rows])
    assert sorted(folder.values("medidores", *fields)) == horizontal


@needs_shared
@pytest.mark.parametrize(
    "day", ["10_14", "10_28", "01_21", "03_22", "08_17", "12_04", "01_01", "01_05", "04_15"]
)
def test_the_real_daily_costs_agree_with_a_separate_reader(day):
    path = SHARED / f"coes-exports/cmgcp-2018/CMgCP_2018_{day}.xlsx"
    grid = list(
        openpyxl.load_workbook(path, read_only=True, data_only=True)["Cmg_Barra"].iter_rows(
            min_row=4, min_col=3, values_only=True
        )
    )
    numbers = [cell for row in grid for cell in row if isinstance(cell, int | float)]
    inputs = read_inputs([path], {})
    costs = [row.cmg for row in inputs.tables["cmg"].rows if row.interval % 2 and row.cmg is not None]
    assert (inputs.problems, len(inputs.days("cmg"))) == ([], 1)
    ours, theirs = (numpy.unique(numpy.array(each, float)) for each in (costs, numbers))
    for each, other in ((ours, theirs), (theirs, ours)):
        nearest = other[numpy.searchsorted(other, each - 1e-10).clip(max=len(other) - 1)]
        assert abs(each - nearest).max() <= 1e-10
    assert len(costs) == len(numbers) or day == "01_05"  # It has two bars twice.
