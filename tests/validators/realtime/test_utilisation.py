"""α and β from AGC records, and how the records are read."""

import csv
import random
import subprocess
import sys
from fractions import Fraction

import openpyxl
import polars as pl
import pytest
from realtime_support import AGC, agc_rows, at, factors, reserve, serious

import coes_pr22
from coes_pr22 import api
from coes_pr22.examples.catalogue import examples
from coes_pr22.validators.inputs.streams import batches, pieces
from coes_pr22.validators.realtime import frame_blocks
from support import failing, run_tables, write_tables

# 10.5 MW up for a quarter of the hour and 4 MW down for the rest, of 20 MW each way.
ROWS = agc_rows(lambda second: 110.5 if second < 900 else 96)
EXPECTED = [(0.13125, 0.15)]
WHOLE = {"mercado_completo": "si"}


def audit(folder, rows=ROWS, hours=1, names=("A",), settings=WHOLE, **tables):
    return run_tables(
        folder, {"agc": [AGC, *rows], "reserva": reserve(hours, names), **tables}, parameters=settings
    )


def audit_text(folder, text, encoding="utf-8", name="A"):
    write_tables(folder, {"reserva": reserve(names=[name])})
    (folder / "agc.csv").write_bytes(text.encode(encoding))
    return coes_pr22.audit(folder, lang="en")


@pytest.fixture
def small_pieces(monkeypatch):
    monkeypatch.setattr(pieces, "PIECE_BYTES", 20_001)
    monkeypatch.setattr(pieces, "PIECE_ROWS", 400)
    monkeypatch.setattr(frame_blocks, "MEMORY_BYTES", 100_000)


@pytest.mark.parametrize("cycle", [1, 2, 4, 5])
def test_an_hour_at_any_cycle(tmp_path, cycle):
    report = audit(tmp_path, agc_rows(lambda second: 110.5 if second < 900 else 96, range(0, 3600, cycle)))
    assert (factors(report), report.findings) == (EXPECTED, [])


def test_uneven_shuffled_records_agree_with_a_sum_second_by_second(tmp_path, small_pieces):
    noise, hours, rows = random.Random(7), 3, []
    use = [[Fraction(0), Fraction(0)] for _ in range(3600 * hours)]
    for urs, group in (("A", "G1"), ("A", "G2"), ("B", "G1")):
        second = 0
        while second < len(use):
            cycle, excess, presence = noise.randint(1, 5), noise.randint(-900, 900), noise.choice((0, 1, 1))
            rows.append([at(second), urs, group, (10_000 + excess) / 100, 100, presence])
            for held in use[second : second + cycle]:
                held[excess < 0] += Fraction(abs(excess) * presence, 100)
            second += cycle
    noise.shuffle(rows)
    tables = {"agc_1": [AGC, *rows[:5000]], "agc_2": [AGC, *rows[5000:]], "reserva": reserve(hours, "AB")}
    by_hour = [list(zip(*use[3600 * hour : 3600 * (hour + 1)], strict=True)) for hour in range(hours)]

    report = run_tables(tmp_path, tables)
    assert report.findings == []
    assert factors(report) == [
        pytest.approx([float(sum(s) / 40 / 3600) for s in h], abs=1e-8) for h in by_hour
    ]
    peaks = factors(coes_pr22.size(tmp_path, month="2026-11"), "peak_utilisation", ("alpha1", "beta1"))
    assert peaks == [tuple(float(max(side) / 40) for side in hour) for hour in by_hour]


@pytest.mark.parametrize(
    ("separator", "mark", "stamp", "encoding", "newline", "title"),
    [
        (";", ",", "%d/%m/%Y %H:%M:%S", "cp1252", "\r\n", ""),
        ("\t", ".", "%Y-%m-%dT%H:%M:%S.000", "utf-16", "\r\n", ""),
        (",", ".", "%Y-%m-%dT%H:%M:%S-05:00", "utf-8-sig", "\n", "Registros\n\n"),
        (",", ",", "%d-%m-%y %I:%M:%S %p", "utf-8", "\r", ""),
        (";", ".", "%Y-%m-%d %H:%M:%S", "utf-8", "\n", "sep=;\n"),
    ],
)
def test_dialects(tmp_path, small_pieces, separator, mark, stamp, encoding, newline, title):
    lines = [
        AGC,
        *([t.strftime(stamp), "CAÑÓN", g, str(mw).replace(".", mark), *r] for t, _, g, mw, *r in ROWS),
    ]
    with (tmp_path / "agc.csv").open("w", encoding=encoding, newline="") as file:
        file.write(title)
        csv.writer(file, delimiter=separator, lineterminator=newline).writerows([*lines, []])
    report = run_tables(tmp_path, {"reserva": reserve(names=["Cañon"])})
    assert (factors(report), failing(report)) == (EXPECTED, [])


def test_a_unit_in_the_header_and_spaces_around_cells(tmp_path):
    lines = (f"{t}, A , G1, {mw * 1000:.0f}, 100, 1.0," for t, _, _, mw, *_ in ROWS)
    text = "\n".join(["fecha_hora,urs,grupo,setpoint (kW),basepoint_mw,presencia", *lines])
    assert factors(audit_text(tmp_path, text)) == EXPECTED


@pytest.mark.parametrize("zone", [None, "UTC"])
def test_parquet(tmp_path, small_pieces, zone):
    frame = pl.DataFrame(ROWS, AGC, orient="row").cast({"presencia": pl.Boolean, "setpoint_mw": pl.Float32})
    if zone:
        frame = frame.with_columns(pl.col("fecha_hora").dt.offset_by("5h").dt.replace_time_zone(zone))
    frame.write_parquet(tmp_path / "agc.parquet")
    assert factors(run_tables(tmp_path, {"reserva": reserve()})) == EXPECTED


@pytest.mark.parametrize("column", AGC)
def test_a_parquet_column_of_the_wrong_kind_is_refused(tmp_path, column):
    frame = pl.DataFrame(ROWS, AGC, orient="row").with_columns(pl.lit([1, 2]).alias(column))
    frame.write_parquet(tmp_path / "agc.parquet")
    with pytest.raises(coes_pr22.InputError, match=r"agc\.parquet"):
        run_tables(tmp_path, {"reserva": reserve()})


def test_a_sheet_joins_a_file(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "agc"
    for row in [AGC, *ROWS[:300]]:
        book.active.append(row)
    book.save(tmp_path / "registros.xlsx")
    assert factors(audit(tmp_path, ROWS[300:])) == EXPECTED


@pytest.mark.parametrize(
    ("column", "cell"),
    [
        (0, "ayer"),
        (0, ""),
        (0, "2026-02-30 00:00:00"),
        (0, "0026-10-01 00:00:00"),
        (1, ""),
        (1, "Z"),
        (2, ""),
        (3, "9O.5"),
        (4, "1e9"),
        (5, 2),
        (5, 0.5),
    ],
)
def test_a_bad_cell_is_named(tmp_path, small_pieces, column, cell):
    rows = [list(row) for row in ROWS]
    rows[700][column] = cell
    rows.insert(3, [])
    with pytest.raises(coes_pr22.InputError) as raised:
        audit(tmp_path, rows, urs="urs\nA")
    assert [(e["file"], e["row"], e["column"]) for e in raised.value.errors] == [
        ("agc.csv", 703, AGC[column])
    ]


@pytest.mark.parametrize("cell", ["96,5", '"96'])
def test_a_broken_row_is_named(tmp_path, cell):
    with pytest.raises(coes_pr22.InputError) as raised:
        audit(tmp_path, [*ROWS[:800], [at(3200), "A", "G1", cell, 100, 1], *ROWS[801:]])
    assert [error["row"] for error in raised.value.errors] == [802]


def test_repeats_count_once_and_conflicts_are_refused(tmp_path):
    report = audit(tmp_path, ROWS + ROWS[:50])
    assert (factors(report), serious(report)) == (EXPECTED, [("warning", "13.1", 1)])
    with pytest.raises(coes_pr22.InputError, match=r"row 902, column setpoint_mw.*row 3 "):
        audit(tmp_path, [*ROWS, [at(4), "A", "G1", 99, 100, 1]])


@pytest.mark.parametrize(
    ("rows", "seconds"),
    [
        (agc_rows(lambda _: 105, [s for s in range(10_800) if not 4000 <= s < 4037]), "37"),
        (agc_rows(lambda _: 105, [s for s in range(0, 10_800, 4) if s // 3600 != 1]), "3,600"),
        (agc_rows(lambda s: "" if 4000 <= s < 4040 else 105, range(0, 10_800, 4)), "40"),
    ],
)
def test_a_long_gap_leaves_only_its_hour_without_an_estimate(tmp_path, rows, seconds):
    report = audit(tmp_path, rows, 3)
    assert factors(report) == [(0.25, 0), (None, None), (0.25, 0)]
    assert serious(report) == [("incomplete", "IV.1.8", 2)]
    assert f"lacks {seconds} s" in report.findings[0].message


def test_a_urs_with_reserve_and_no_records_voids_the_hour(tmp_path):
    report = audit(tmp_path, names="AB")
    assert (factors(report), [f.subject for f in failing(report)]) == ([(None, None)], ["B"])


@pytest.mark.parametrize(("last_presence", "second_hour"), [(1, (None, None)), (0, (0.25, 0))])
def test_a_group_may_stop_recording_once_out_of_service(tmp_path, last_presence, second_hour):
    other = agc_rows(lambda _: 100, group="G2")
    other[-1][3:] = (100, 100, 1) if last_presence else ("", "", 0)
    assert factors(audit(tmp_path, agc_rows(lambda _: 105, range(0, 7200, 4)) + other, 2)) == [
        (0.25, 0),
        second_hour,
    ]


def test_a_closing_sample_and_one_direction_are_no_fault(tmp_path):
    tables = {"agc": [AGC, *agc_rows(lambda _: 105, range(3601))], "reserva": reserve(down=0)}
    report = run_tables(tmp_path, tables)
    assert (factors(report)[0], serious(report)) == ((0.25, None), [])


def test_an_hour_with_the_agc_off_is_not_computed(tmp_path):
    report = audit(tmp_path, ROWS[:450] + ROWS[600:], agc_apagado=[["desde", "hasta"], [at(1800), at(2400)]])
    assert (factors(report), serious(report)) == ([(None, None)], [("warning", "13.1", 1)])


@pytest.mark.parametrize(
    ("alpha", "wrong"), [("0.13", 0), ("0.1312", 0), ("0.130", 1), ("0.14", 1), ("0.1", 1)]
)
def test_published_factors_match_within_their_rounding(tmp_path, alpha, wrong):
    prices = f"fecha,periodo,precio_subir,precio_bajar,alfa,beta\n2026-10-01,1,10,10,{alpha},0.15"
    found = [
        (f.clause, f.direction, f.expected, f.found, f.source.row)
        for f in failing(audit(tmp_path, precios=prices))
    ]
    assert found == [("IV.1.8", "subir", "0.131250", alpha, 2)] * wrong


def test_nothing_to_measure_is_not_a_clean_result(tmp_path):
    assert audit(tmp_path, []).verdict == "incomplete"
    assert audit(tmp_path, hours=0).verdict == "incomplete"
    audit(tmp_path)
    assert coes_pr22.audit(tmp_path, month="2026-11").verdict == "incomplete"


def test_only_long_inputs_show_progress(tmp_path, monkeypatch):
    write_tables(tmp_path, {"agc": [AGC, *ROWS], "reserva": reserve()})
    told = []
    api.run("audit", [tmp_path], {}, lambda task, done, steps: told.append((task.key, done == steps)))
    assert told == []
    monkeypatch.setattr(batches, "LONG_BYTES", 1000)
    api.run("audit", [tmp_path], {}, lambda task, done, steps: told.append((task.key, done == steps)))
    assert (told[0], told[-1]) == (("streams.reading", True), ("realtime.computing", True))


def test_loading_the_checks_does_not_import_polars():
    code = "import sys, coes_pr22.validators.core.check as c; c._declared(); print('polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "False\n"


def test_the_example_has_exactly_its_planted_faults(tmp_path):
    for name, content in examples()["realtime"].files().items():
        (tmp_path / name).write_bytes(content)
    assert serious(coes_pr22.audit(tmp_path)) == [
        ("breach", "15.6.2", 11),
        ("breach", "III.1.7", 10),
        ("breach", "IV.1.8", 9),
        ("incomplete", "IV.1.8", 11),
    ]


def test_reserve_beyond_the_records_is_not_passed_in_silence(tmp_path):
    report = audit(tmp_path, hours=3)
    assert (factors(report), serious(report)) == (EXPECTED, [("warning", "13.1", 2)])


def test_an_hour_in_which_no_group_regulates_is_reported(tmp_path):
    report = audit(tmp_path, [[*row[:-1], 0] for row in ROWS])
    assert (factors(report), serious(report)) == ([(0, 0)], [("warning", "13.1", 1)])


@pytest.mark.parametrize(
    ("published", "seconds", "cad"),
    [
        (["", ""], 3600, "3086.25"),  # 20 × (1 − 0.13125) × 150 + 0.15 × 20 × 160
        ([0.5, ""], 3600, "1980.00"),  # The published α stands: 20 × 0.5 × 150 + 480
        (["", ""], 3000, "None"),
    ],
)
def test_cad_takes_the_factors_that_precios_lacks_from_the_records(tmp_path, published, seconds, cad):
    day, periods, fifth = "2026-10-01", range(1, 6), 4 * 3600
    prices = ["fecha", "periodo", "precio_subir", "precio_bajar", "alfa", "beta"]
    report = audit(
        tmp_path,
        agc_rows(lambda second: 110.5 if second < fifth + 900 else 96, range(fifth, fifth + seconds, 4)),
        hours=5,
        urs="urs,barra\nA,X",
        limites=f"fecha,limite_ma\n{day},100",
        cmg=[["fecha", "periodo", "barra", "cmg"], *([day, period, "X", 200] for period in periods)],
        precios=[prices, *([day, period, 50, 40, *published] for period in periods)],
    )
    assert [str(row["CAd"]) for row in report.results.rows("settlement")] == [cad]
