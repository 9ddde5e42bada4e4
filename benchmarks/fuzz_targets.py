"""What fuzz.py tries. Each target damages a sound sample; only a refusal in both languages may be raised."""

import csv
import datetime
import io
import re
import sys
import zipfile
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import Any

from coes_pr22.spec.language import LANGUAGES
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import CellReader
from coes_pr22.validators.inputs.values.dates import read_clock
from coes_pr22.validators.inputs.values.months import months_in
from coes_pr22.validators.inputs.values.units import Scale, scale_of
from coes_pr22.validators.tables.base.integrity import verify
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError
from coes_pr22.validators.tables.base.schema import Column, Field

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from workbook_support import Page, write_workbook

Rows = list[list[Any]]

NUMBERS = [
    "1,234.50",
    "(12,5)",
    "S/ 1'234,567.8",
    "-3e-7",
    "15 %",
    "5 MW",
    "7.999999999999972",
    "9" * 14,
    "0",
]
DATES = [
    *("05/10/2026 13:30", "2026-10-05T00:00:00.5-05:00", "lunes, 5 de octubre de 2026", "46300.5", "oct-26"),
    *("31/12/9999 24:00", "0001-01-01T00:00+14", "20261005", "9:40 a. m.", "00:00-01:00", "Setiembre 2026"),
]
UNITS = ["S//kW-h", "MW.h", "USD/MWh", "ctm S//kWh", "min", "p.u.", "MW**2", "miles de soles", "1/0"]
WORDS = ["fecha", "hora", "periodo", "urs", "subir", "Total", "desde", "hasta", "inicio", "fin", "mes", "MW"]
ODD = [*"0123456789 .,:;/-+()[]*'\"e%^\n\0٣²½\u200e", "9" * 40, "1" * 3000, "  " * 900, "NaN", "#N/A", "e999"]
EXTREMES = [0.0, -1.0, 24.0, 25.0, 31.0, 48.0, 96.0, 0.5, 1e-300, 1e300, 2958465.0, 46300.0]
MOMENTS = [datetime.datetime.max, datetime.datetime.min, datetime.time.max, datetime.timedelta(days=9**9)]


def _grid(text: str) -> Rows:
    return [[float(c) if c.isdigit() else c for c in line.split(";")] for line in text.split("|")]


_TYPED = [
    ("reserva", "fecha;periodo;urs;sentido;programada_mw|@;1;A;subir;5|@;2;A;bajar;6|Total;;;;11"),
    ("reserva", "Reserva a subir (MW), octubre 2026|URS:;A|Día;1;2;3;4|1;5;6;7;8|2;9;10;11;12"),
    ("reserva", ";;A;;B;|Fecha;Hora;Subir;Bajar;Subir;Bajar|@;01:00;1;2;3;4|@;02:00;5;6;7;8"),
    ("precios", "Precio a subir|Hora;@;06/10/2026|1;90;95|2;91;96|3;92;97"),
    ("deficit", "inicio;fin;urs;sentido;mw;imputable|@ 18:45;06/10/2026 01:10;A;subir;5;si"),
    ("deficit", "fecha;inicio;fin;urs;sentido;mw;imputable|@;23:45;00:10;A;subir;5;si"),
    ("cobertura", "desde;hasta;urs;sentido;mw;precio|@;31/10/2026;A;subir;5;100"),
    ("liquidacion_coes", "Octubre 2026|URS;RAd;AR;PRNS;LIQ|A;1;2;3;0|B;1;2;-;3|Total;2;4;3;3"),
    ("retiros", "participante;retiro_mwh;mes;;urs;barra|X;5;2026-10;;A;B 220|Y;6;2026-10"),
    ("Cmg_Barra", "||;S/./MWh;B 220;C 138|;@ 00:30;30;FS|;@ 01:00;31;32|;@ 23:59;33;34||;FS:;Sin tensión"),
]
SHEETS = [(name, _grid(text.replace("@", "05/10/2026"))) for name, text in _TYPED]
MAPPED = _grid("Control|Cuándo;1;2;3;Clase|05/10/2026;5;6;7;Real|06/10/2026;8;9;10;Ensayo")
MAP = _grid(
    "archivo;hoja;rango;tabla;encabezado;campo;valor|Con*.xlsx;Hoja3;A2:E4;reserva;@columnas;periodo;"
    "|Con*.xlsx;Hoja3;A2:E4;reserva;@celdas;programada_mw (MW);|Con*.xlsx;Hoja3;A2:E4;reserva;Cuándo;fecha;"
    "|Con*.xlsx;Hoja3;A2:E4;reserva;;urs;A|Con*.xlsx;Hoja3;A2:E4;reserva;;sentido;arriba"
    "|Con*.xlsx;Hoja3;A2:E4;reserva;Clase;;Real|Con*.xlsx;Otra;;ignorar;;;"
)
ALIAS = _grid("nombre;equivale_a;campo|arriba;subir;sentido|A;URS A;")
MAP_WORDS = ["@columnas", "@celdas", "ignorar", "*", "A1:XFD1048576", "E4:A2", "B:C", "cmg", "mapa", "alias"]


def damaged(random: Random, text: str) -> str:
    for _ in range(random.choice((0, 1, 1, 2, 4))):
        start = random.randint(0, len(text))
        end = start + random.choice((0, 0, 1, 3))
        text = text[:start] + random.choice([*ODD, "", text[start:end] * 9, *DATES[:3]]) + text[end:]
    return text


def _read_cells(random: Random, samples: list[str], kinds: tuple[type, ...], unit: str = "") -> None:
    cells = [damaged(random, random.choice(samples)) for _ in range(20)]
    cells += [random.choice(EXTREMES) * random.random(), *random.sample([*EXTREMES, *MOMENTS], 2)]
    for kind in kinds:
        field = Field("x", Column("x", unit, time_alone=random.random() < 0.5), kind, (), False, False, None)
        marks = random.choice([{}, {".": True, ",": False}, {".": False, ",": True}])
        parsed = CellReader(field, Scale(unit), marks, random.random() < 0.5).column(cells, set(cells))
        for fault in parsed.faults.values():
            list(map(fault.render, LANGUAGES))
        if not all(isinstance(value, kind) for value in parsed.values.values()):
            raise TypeError(parsed.values)


def numbers(random: Random, _: Path) -> None:
    _read_cells(random, NUMBERS, (Decimal, int, bool), random.choice(["", "S/", "MW", "%"]))
    with suppress(UnreadableError):
        scale_of(damaged(random, random.choice(UNITS)), random.choice(["MWh", "S//MWh", ""])).apply(
            Decimal(7)
        )


def dates(random: Random, _: Path) -> None:
    _read_cells(random, DATES, (datetime.date, datetime.datetime, Month))
    read_clock(text := damaged(random, random.choice(DATES)))
    months_in(text)


def _read_folder(folder: Path) -> None:
    try:
        inputs = read_inputs([folder], {})
        inputs.close()
        notices = [*inputs.notices, *inputs.passed_over]
        problems = InputError([*inputs.problems, *verify(inputs)]).problems
    except InputError as refusal:
        notices, problems = [], refusal.problems
    for said in (*notices, *problems):
        list(map(said.message.render, LANGUAGES))


def _disarranged(random: Random, rows: Rows, words: list[str]) -> Rows:
    width = max(map(len, rows))
    rows = [[*row, *[""] * (width - len(row))] for row in rows]
    for _ in range(random.choice((0, 1, 1, 2, 3, 6))):
        row, column = random.randrange(min(len(rows), 6)), random.randrange(min(len(rows[0]), 8))
        match random.randrange(9):
            case 0:
                rows = [list(line) for line in zip(*rows, strict=True)]
            case 1:
                rows.insert(row, list(random.choice([[""] * len(rows[0]), *rows])))
            case 2:
                source = random.randrange(-1, len(rows[0]))
                rows = [
                    [*line[:column], line[source] if source >= 0 else "", *line[column:]] for line in rows
                ]
            case 3:
                rows = rows[:row] + rows[row + 1 :] or rows
            case 4:
                rows = [line[:column] + line[column + 1 :] or line for line in rows]
            case 5:
                rows[row][column] = damaged(random, str(rows[row][column]))
            case 6:
                rows += [[""] * len(rows[0]), *map(list, rows)]
            case _:
                pool = random.choice([words, words, DATES, NUMBERS, EXTREMES, [""], random.choice(rows)])
                rows[row][column] = random.choice(pool)
    return rows


def _page(random: Random, name: str, rows: Rows) -> Page:
    rows = [[cell.replace("\0", "") if isinstance(cell, str) else cell for cell in row] for row in rows]
    top, left = random.randrange(4), random.randrange(5)
    merged = [(top, left, top + random.randrange(3), left + random.randrange(3))] * (random.random() < 0.4)
    return Page(name, rows, merged=merged, hidden_rows=[2])


def _write_csv(path: Path, rows: Rows) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def layouts(random: Random, folder: Path) -> None:
    chosen = random.sample(SHEETS, random.choice((1, 1, 2)))
    sheets = [
        (random.choice([name, name, "Hoja"]), _disarranged(random, rows, WORDS)) for name, rows in chosen
    ]
    if random.random() < 0.3:
        _write_csv(folder / f"{sheets[0][0]}.csv", sheets[0][1])
    else:
        write_workbook(folder / "datos.xlsb", *(_page(random, *sheet) for sheet in dict(sheets).items()))
    _read_folder(folder)


def maps(random: Random, folder: Path) -> None:
    write_workbook(folder / "Control.xlsx", _page(random, "Hoja3", _disarranged(random, MAPPED, WORDS)))
    for name, (header, *rows) in (("mapa", MAP), ("alias", ALIAS)):
        for _ in range(random.choice((0, 1, 2, 4))):
            rows = [list(row) for row in rows]
            row, column = random.choice(rows), random.randrange(len(header))
            value = random.choice([*MAP_WORDS, *WORDS, "", "", *random.choice(rows)])
            value = damaged(random, row[column]) if random.random() < 0.3 else value
            # Changing a column throughout keeps the rows in one block.
            for changed in rows if column < 4 and random.random() < 0.5 else [row]:
                changed[column] = value
        _write_csv(folder / f"{name}.csv", [header, *rows])
    _read_folder(folder)


def _damaged_bytes(random: Random, data: bytes) -> bytes:
    is_xml = data.startswith(b"<")
    for _ in range(random.choice((1, 1, 2, 5))):
        spans = [
            found.span()
            for found in re.finditer(rb'"[^"<]*"|<[^<>]*>|[^<>]+(?=</)' if is_xml else rb"[^\0\xff]", data)
        ]
        start, end = random.choice(spans or [(0, 0)])
        if is_xml:
            values = [
                b"0",
                b"-1",
                b"99999999",
                b"4294967295",
                b"9" * 30,
                b"XFD1048576",
                b"A0",
                b"A1:ZZZ9999999",
                b"e",
                b"s",
                b"d",
                b"",
            ]
            value = random.choice(values)
            is_attribute = data[start : start + 1] == b'"'
            piece = b'"%b"' % value if is_attribute else random.choice([value, b"", data[start:end] * 2])
        else:
            piece = random.choice([b"\0", b"\xff", b"\xff\xff\xff\x7f", b"\xff\xff", random.randbytes(1)])
            end = start + len(piece)
        data = data[:start] + piece + data[end:]
    return data[: random.randrange(len(data) + 1)] if random.random() < 0.05 else data


def workbooks(random: Random, folder: Path) -> None:
    name, rows = random.choice(SHEETS[:3])
    page = Page(
        name, [*rows, [], ["#DIV/0!", 1.5]], merged=[(1, 0, 2, 0)], hidden_rows=[1], number_format="S/ 0"
    )
    path = write_workbook(folder / f"datos.{random.choice(['xlsx', 'xlsx', 'xlsb', 'xls', 'ods'])}", page)
    data = path.read_bytes()
    if path.suffix == ".xls" or random.random() < 0.1:
        path.write_bytes(_damaged_bytes(random, data))
    else:
        with zipfile.ZipFile(io.BytesIO(data)) as sound, zipfile.ZipFile(path, "w") as archive:
            names = [
                name for name in sound.namelist() if re.search("workbook|sheet|Strings|styles|content", name)
            ]
            chosen = random.choice(names + [name for name in names if "sheet" in name] * 3)
            for name in sound.namelist():
                content = sound.read(name)
                archive.writestr(name, _damaged_bytes(random, content) if name == chosen else content)
    _read_folder(folder)


TARGETS: dict[str, Callable[[Random, Path], None]] = {
    target.__name__: target for target in (numbers, dates, workbooks, layouts, maps)
}
