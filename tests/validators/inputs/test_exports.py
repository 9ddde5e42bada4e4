"""COES's own layouts: imitations with made-up values, and the real files where they are at hand."""

import gc
from collections import Counter
from datetime import date
from decimal import Decimal

import pytest

import coes_pr22
from coes_pr22.validators.inputs.reader import read_inputs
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
    assert folder.values("cmg", "interval", "bar", "cmg") == [
        (95, "BARRA 220", cost),
        (96, "BARRA 220", cost),
    ]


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
    rows = inputs.tables["demanda"].rows
    assert (inputs.problems, inputs.files[0].tables) == ([], {"demanda": 74_736})
    assert len({row.line for row in rows if row.executed_mwh is None}) == 18
    assert set(Counter(row.date for row in rows).values()) == {96}
    assert (min(row.date for row in rows), max(row.date for row in rows)) == (
        date(2020, 1, 1),
        date(2024, 4, 5),
    )


@needs_shared
def test_the_real_meter_export_loads_whole(collector_paused):
    inputs = read_inputs([SHARED / "coes-exports/medidores-2025-02.xlsx"], {})
    rows = inputs.tables["medidores"].rows
    assert (inputs.problems, len(rows)) == ([], 274 * 28 * 96)
    assert Counter(Counter(row.point for row in rows).values()) == {28 * 96: 274}
    assert {row.date for row in rows} == {date(2025, 2, day) for day in range(1, 29)}
