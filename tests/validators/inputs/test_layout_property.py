"""Any table, written out in any layout that the model covers, reads back the same.

A layout puts each key in a column, in a row of the header, in a title or in the file's name; and each
quantity in a column of its own or in a block of its own. The writer here knows nothing of the reader.
"""

import csv
import random
from datetime import date
from decimal import Decimal
from itertools import product, zip_longest

import openpyxl
import pytest

from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.schema import schemas

KEYS = {
    "fecha": [date(2026, 10, day) for day in (1, 2, 13)],
    "periodo": [1, 2, 24],
    "intervalo": [1, 2, 96],
    "sentido": ["subir", "bajar"],
    "urs": ["URS-A", "URS-07"],
    "barra": ["NORTE 220", "SUR 13.8"],
    "central": ["C.S. UNO 1", "C.E. DOS 2"],
    "concepto": ["AR", "RAd", "PRNS"],
}
TABLES = {
    "reserva": (["fecha", "periodo", "urs", "sentido"], ["programada_mw", "ejecutada_mw"], {}),
    "precios": (["fecha", "periodo"], ["precio_subir", "precio_bajar", "alfa"], {}),
    "cmg": (["fecha", "periodo", "barra"], ["cmg"], {}),
    "ofertas": (["fecha", "periodo", "urs", "sentido"], ["mw", "precio"], {"bloques": Decimal(24)}),
    "cobertura": (["fecha", "urs", "sentido"], ["mw", "precio"], {}),
    "deficit": (["fecha", "periodo", "urs", "sentido"], ["mw"], {"imputable": True}),
    "requerimiento": (["fecha", "periodo", "sentido"], ["total_mw", "minima_mw"], {}),
    "demanda": (["fecha", "intervalo"], ["ejecutado_mwh", "programado_mwh"], {}),
    "medidores": (["fecha", "intervalo", "central"], ["ejecutado_mwh"], {}),
    "liquidacion_coes": (["fecha", "periodo", "urs", "concepto"], ["monto"], {}),
}
MAY_HAVE_GAPS = ("reserva", "ofertas", "cobertura", "deficit", "liquidacion_coes")
IN_A_NAME = ("fecha", "sentido", "urs")


class Layout:
    def __init__(self, chance, table):
        self.chance, self.table = chance, table
        self.keys, self.quantities, self.constants = TABLES[table]
        self.is_workbook = chance.random() < 0.3
        self.numbers_days = chance.random() < 0.3
        self.has_clocks = chance.random() < 0.3
        self.date_format = chance.choice(["%Y-%m-%d", "%d/%m/%Y"])
        self.arrangement = chance.choice(["under", "beside", "apart"])
        self.keys = chance.sample(self.keys, len(self.keys))
        self.where = {key: chance.choice(self._places(key)) for key in self.keys}
        if "row" not in self.where.values():
            self.where[self.keys[0]] = "row"
        self.splits_quantities = len(self.quantities) > 1 and chance.random() < 0.4
        self.levels = self.at("header")
        if {"fecha", "periodo"} <= set(self.levels) or {"fecha", "intervalo"} <= set(self.levels):
            self.levels.sort(key=lambda key: key != "fecha")  # Hours stand under their day.
        # With no word to say so, numbers across are hours.
        self.numbers_days &= self.where["fecha"] == "row" or (
            self.where["fecha"] == "header" and len(self.levels) == 1
        )

    def _places(self, key):
        if key in ("periodo", "intervalo"):
            return ["row", "header"]
        is_optional = self.table == "liquidacion_coes" and key == "fecha"
        return ["row", "row", "header", "header", "title", *["name"] * (key in IN_A_NAME and not is_optional)]

    def at(self, place):
        return [key for key in self.keys if self.where[key] == place]

    def shown(self, key, value):
        if key == "fecha":
            if self.numbers_days:
                return value.day
            return value if self.is_workbook else value.strftime(self.date_format)
        if key in ("periodo", "intervalo") and self.has_clocks:
            return "{:02}:{:02}".format(*divmod(value * (60 if key == "periodo" else 15), 60))
        return ("sí" if value else "no") if isinstance(value, bool) else value

    def label(self, key):
        if key == "fecha" and self.numbers_days:
            return "Día"
        return "Hora" if key in ("periodo", "intervalo") and self.has_clocks else key.title()

    def block(self, rows, titled, quantities):
        down = self.at("row")
        titles = [["Mes: octubre 2026"]] * self.numbers_days
        titles += [
            [f"{key.title()}:", self.shown(key, value)] for key, value in (titled | self.constants).items()
        ]
        names_quantities = len(quantities) > 1 or not self.levels
        if not names_quantities:
            name, _, unit = quantities[0].rpartition("_")
            titles.append([f"{name} (MWh)" if unit == "mwh" else quantities[0].replace("_", " ").title()])
        columns = list(product(*(KEYS[key] for key in self.levels), quantities))
        header = [
            [
                self.shown(key, column[depth])
                if index == 0 or columns[index - 1][: depth + 1] != column[: depth + 1]
                else None
                for index, column in enumerate(columns)
            ]
            for depth, key in enumerate([*self.levels, *["quantity"] * names_quantities])
        ]
        corner = [[None] * len(down) for _ in header]
        corner[self.chance.choice([0, -1])] = [*map(self.label, down)]
        cells = {tuple(row[key] for key in (*down, *self.levels)): row for row in rows}
        body = [
            [
                *map(self.shown, down, own),
                *(cells.get((*own, *column[:-1]), {}).get(column[-1]) for column in columns),
            ]
            for own in product(*(KEYS[key] for key in down))
        ]
        return [*titles, *map(list.__add__, corner, header), *body]

    def sheets(self, rows):
        named, titled = self.at("name"), self.at("title")
        groups = [[one] for one in self.quantities] if self.splits_quantities else [self.quantities]
        for in_name in product(*(KEYS[key] for key in named)):
            blocks = []
            for in_title, quantities in product(product(*(KEYS[key] for key in titled)), groups):
                fixed = dict(zip([*named, *titled], [*in_name, *in_title], strict=True))
                own = [row for row in rows if row.items() >= fixed.items()]
                blocks.append(self.block(own, dict(zip(titled, in_title, strict=True)), quantities))
            name = " ".join(map(str, in_name))
            if self.arrangement == "apart":
                yield from ((f"{name} {'x' * n}".strip() or "Hoja", block) for n, block in enumerate(blocks))
            else:
                yield name or "Hoja", under(blocks) if self.arrangement == "under" else beside(blocks)

    def write(self, folder, rows):
        book = openpyxl.Workbook()
        for name, grid in self.sheets(rows):
            if self.is_workbook and len(name) <= 31:
                sheet = book.create_sheet(name)
                for row in grid:
                    sheet.append(row)
            else:
                with (folder / f"{self.table} {name}.csv").open("w", encoding="utf-8", newline="") as file:
                    width = max(map(len, grid))
                    csv.writer(file).writerows([*row, *[None] * (width - len(row))] for row in grid)
        if len(book.worksheets) > 1:
            book.save(folder / f"{self.table}.xlsx")


def under(blocks):
    return [row for block in blocks for row in (*block, [])]


def beside(blocks):
    widths = [max(map(len, block)) + 1 for block in blocks]
    return [
        [
            cell
            for row, width in zip(rows, widths, strict=True)
            for cell in (*row, *[None] * (width - len(row)))
        ]
        for rows in zip_longest(*blocks, fillvalue=[])
    ]


def drawn_rows(chance, table, gaps):
    keys, quantities, constants = TABLES[table]
    return [
        dict(zip(keys, own, strict=True))
        | constants
        | {name: Decimal(chance.randrange(1, 9999)) / 100 for name in quantities}
        for own in product(*(KEYS[key] for key in keys))
        if chance.random() >= gaps
    ]


def check(folder, seed):
    chance = random.Random(seed)
    table = chance.choice(sorted(TABLES))
    layout = Layout(chance, table)
    # Only a matrix or an offer sheet may have cells left blank.
    has_gaps = table in MAY_HAVE_GAPS and (layout.levels or table == "ofertas")
    rows = drawn_rows(chance, table, 0.2 if has_gaps else 0)
    layout.write(folder, rows)
    inputs = read_inputs([folder], {})
    assert [problem.describe("en") for problem in inputs.problems] == []
    assert [doubt.message.render("en") for doubt in inputs.doubts] == []
    attributes = {field.column.name: name for name, field in schemas()[table].fields.items()}
    read = [tuple(getattr(row, attributes[name]) for name in rows[0]) for row in inputs.tables[table].rows]
    assert (list(inputs.tables), sorted(read)) == ([table], sorted(tuple(row.values()) for row in rows))


@pytest.mark.parametrize("seed", [*range(100), 779, 847])
def test_any_layout_reads_back_the_same(tmp_path, seed):
    check(tmp_path, seed)
