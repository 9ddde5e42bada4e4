"""A per-second file is read under the same rules as any other."""

import csv
import datetime
import io
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from realtime_support import AGC, agc_rows, at, factors, reserve, serious

import coes_pr22
from coes_pr22.validators.core.case import no_progress
from coes_pr22.validators.inputs.intake import Intake
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.inputs.streams import pieces
from coes_pr22.validators.inputs.streams.batches import Batches
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.tables.base.schema import schemas
from support import run_tables, write_tables

SIGNALS = ("setpoint", "basepoint", "presence", "state")
STAMPS = [
    *("%Y-%m-%d %H:%M:%S", "%Y-%m-%dT%H:%M:%S.250", "%Y-%m-%dT%H:%M:%S-03:00", "%d/%m/%Y %H:%M:%S"),
    *("%m/%d/%Y %H:%M:%S", "%d/%m/%y %H:%M:%S", "%d-%b-%Y %H:%M:%S", "%d.%m.%Y %I:%M:%S %p", "%Y%m%d %H:%M"),
    *("%d/%m/%Y|%H:%M:%S", "%Y-%m-%d|%I:%M:%S,5 %p"),
]
ODD_STAMPS = [
    "ayer",
    "31/02/2026 00:00:00",
    "2026-10-06 24:00:00",
    "2026-10-06 25:00:00",
    "46301.5",
    "2026-10-06",
    "",
]
NUMBERS = {
    ".": ["100", "99.5", "1.010", "1,234.5", "-0.125", " 7 ", "+3", "1e2", ".5", "1,010", "0.010"],
    ",": ["100", "99,5", "1.010", "1.234,5", "-0,125", "1,010", "1 234,5", "(5)", "12 MW"],
}
ODD_NUMBERS = ["", "NaN", "Bad Input", "-32768", "#N/A", "9O.5", "60000", "1e9", "inf", "-", "1.2.3", "5 kW"]
ROW = st.tuples(
    st.sampled_from(["A", " a ", "Cañón", "URS B"]),
    st.sampled_from(["1", "1", "0", "1.0", "", "Comm Fail"]),
    st.sampled_from(["ACTIVO", "inactivo", "Desconectado COES", "", "Bad"]),
    st.sampled_from(["Good", "Good", "", "Bad", "192"]),
)


@st.composite
def files(draw):
    form, mark = draw(st.sampled_from(STAMPS)), draw(st.sampled_from(".,"))
    numbers = st.sampled_from(draw(st.lists(st.sampled_from(NUMBERS[mark]), min_size=1, max_size=3)))
    start = datetime.datetime(2026, 10, draw(st.sampled_from([6, 13])), 11, 58)
    rows = [
        [
            *(start + datetime.timedelta(minutes=n)).strftime(form).split("|"),
            urs,
            "G",
            draw(numbers),
            draw(numbers),
            *rest,
        ]
        for n, (urs, *rest) in enumerate(draw(st.lists(ROW, min_size=2, max_size=6)))
    ]
    times = ["Fecha", "Hora"] if "|" in form else ["fecha_hora"]
    header = [
        *times,
        "urs",
        "grupo",
        draw(st.sampled_from(["setpoint_mw", "setpoint (kW)"])),
        *AGC[4:],
        "estado_urs",
        "calidad",
    ]
    match draw(st.integers(0, 7)):
        case 0 if "|" not in form:
            rows[-1][0] = draw(st.sampled_from(ODD_STAMPS))
        case 1 | 2:
            rows[-1][-4] = draw(st.sampled_from(ODD_NUMBERS))
        case 3:
            rows.insert(1, draw(st.sampled_from([[], header, [""] * len(header)])))
        case 4:
            rows.append(draw(st.sampled_from([["\x1a"], ["Fuente: historiador"]])))
    text = io.StringIO()
    csv.writer(
        text, delimiter=draw(st.sampled_from(",;\t")), lineterminator=draw(st.sampled_from(["\n", "\r\n"]))
    ).writerows([header, *rows])
    options = st.fixed_dictionaries(
        {},
        optional={"orden_fecha": st.just("mes_dia"), "separador_decimal": st.sampled_from(["coma", "punto"])},
    )
    return text.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "cp1252", "utf-16"]))), draw(
        options
    )


def outcome(path, options, *, streamed):
    """Every value with its row, or else the cells at fault."""
    schema = schemas()["agc"]
    with pytest.MonkeyPatch.context() as patch:
        if not streamed:
            # As a sheet is loaded: cell by cell, without the shortcut for plain text.
            patch.setattr(CellReader, "admits", lambda *_: False)
            patch.setattr(
                Intake, "_hand_over", lambda self, header, _, seen: self._load(header, seen, None, None)
            )
        patch.setattr(pieces, "PIECE_BYTES", 150)
        inputs = read_inputs([path], options)
        inputs.close()
        try:
            if inputs.problems:
                raise coes_pr22.InputError(inputs.problems)
            assert bool(inputs.tables["agc"].streamed) == streamed
            reader = Batches(inputs, schema, SIGNALS, no_progress)
            rows = pl.concat(reader).with_columns(pl.col("setpoint", "basepoint").round(9)).sort("line")
        except coes_pr22.InputError as error:
            return sorted({fault["row"] for fault in error.errors})
    names = [" ".join(series).lower() for series in reader.series]
    return [(names[g], *values) for g, *values in rows.select("g", "line", "t", *SIGNALS).iter_rows()]


@settings(max_examples=80)
@given(files())
def test_the_streamed_and_the_ordinary_reader_agree(file):
    with TemporaryDirectory() as folder:
        (path := Path(folder, "agc.csv")).write_bytes(file[0])
        assert outcome(path, file[1], streamed=True) == outcome(path, file[1], streamed=False)


def frequency(folder, text, **options):
    (folder / "frecuencia.csv").write_text(text, encoding="utf-8")
    report = coes_pr22.audit(folder, parameters={"delta_hz": "0.2", **options})
    return [
        (row["date"], row["normal_cycles"], row["percent"]) for row in report.results.rows("frequency_days")
    ]


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Fecha,Hora,Frecuencia (Hz)\n06/10/2026,08:00:00,60.02\n06/10/2026,08:00:01,60.02\n", {}),
        ("fecha_hora,hz\n10/06/2026 08:00:00,60\n10/06/2026 08:00:04,60\n", {"orden_fecha": "mes_dia"}),
        ("fecha_hora,hz\n06/10/26 08:00:00,60\n06/10/26 08:00:04,60\n", {}),
        ("fecha_hora,hz\n2026-10-06 08:00:00,60\n2026-10-06 08:00:04,60\n\x1a", {}),
        (
            "sep=;\nSeñal\n\nhz (mHz);Fecha y hora\n59987,5;6/10/26 00:00:00\n60001;6/10/26 00:00:01",
            {},
        ),
    ],
)
def test_dates_as_other_tables_have_them(tmp_path, text, options):
    assert frequency(tmp_path, text, **options) == [("2026-10-06", 2, "100.0000")]


def test_nan_in_parquet_is_a_gap(tmp_path):
    hz = [float("nan") if second == 7 else 60.0 for second in range(200)]
    pl.DataFrame({"fecha_hora": map(at, range(200)), "hz": hz}).write_parquet(tmp_path / "frecuencia.parquet")
    report = coes_pr22.audit(tmp_path, parameters={"delta_hz": "0.2"})
    assert (serious(report), report.results.rows("frequency_days")[0]["normal_cycles"]) == ([], 199)


def test_a_point_in_a_file_of_decimal_commas_marks_thousands(tmp_path):
    lines = [";".join(AGC), *(f"{at(second)};A;G1;1.010;999,5;1" for second in range(0, 3600, 4))]
    assert factors(run_tables(tmp_path, {"agc": "\n".join(lines), "reserva": reserve()})) == [(0.525, 0)]


def test_a_column_for_each_signal(tmp_path):
    header = ["fecha_hora", *(f"A.{group}.{signal}" for group in ("G1", "G2") for signal in AGC[3:])]
    rows = ([at(second), 86, 80, 1, 54, 50, 1] for second in range(0, 3600, 5))
    assert factors(run_tables(tmp_path, {"agc": [header, *rows], "reserva": reserve()})) == [(0.5, 0)]


def test_a_map_and_aliases_apply(tmp_path):
    rows = [[t, "Planta", g, mw, base, on, 0, "real"] for t, _, g, mw, base, on in agc_rows(lambda _: 106)]
    rows += [[*row[:3], 0, *row[4:7], "prueba"] for row in rows[:50]]
    tables = {
        "historiador": [["Cuando", "Unidad", "Equipo", "Orden", "Base", "Servicio", "Q", "Clase"], *rows],
        "mapa": """archivo,tabla,encabezado,campo,valor
            historiador.csv,agc,Cuando,fecha_hora,
            historiador.csv,agc,Unidad,urs,
            historiador.csv,agc,Equipo,grupo,
            historiador.csv,agc,Orden,setpoint_mw,
            historiador.csv,agc,Base,basepoint_mw,
            historiador.csv,agc,Servicio,presencia,
            historiador.csv,agc,Q,calidad,
            historiador.csv,agc,Clase,,real""",
        "alias": "nombre,equivale_a,campo\nPlanta,A,urs\n0,buena,calidad",
        "reserva": reserve(),
    }
    report = coes_pr22.audit(write_tables(tmp_path, tables))
    assert (factors(report), serious(report)) == ([(0.3, 0)], [])
