"""The input tables as they were understood, in the norm's units. The live formulas point at these cells."""

from coes_pr22.reports.workbook.sheets import Sheet, Workbook
from coes_pr22.rules.engine.trace import Cell
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.tables.base.loaded import Inputs, Table
from coes_pr22.validators.tables.base.schema import schema_of

LIVE_TABLES = (
    "precios",
    "cmg",
    "limites",
    "reserva",
    "cobertura",
    "deficit",
    "indisponibilidad",
    "aislados",
    "retiros",
)
_MOST_OTHER_ROWS = 150_000


class InputSheets:
    def __init__(self, inputs: Inputs) -> None:
        tables = dict(sorted(inputs.tables.items()))
        self.left_out = [
            name
            for name, t in tables.items()
            if t.streamed or (name not in LIVE_TABLES and len(t.rows) > _MOST_OTHER_ROWS)
        ]
        self._tables = {name: table for name, table in tables.items() if name not in self.left_out}
        self._sheets: dict[str, Sheet] = {}
        self._lines = {
            id(row): line
            for name in LIVE_TABLES
            if name in tables
            for line, row in enumerate(tables[name].rows, 2)
        }

    def write(self, book: Workbook, lang: Lang) -> None:
        for name, table in self._tables.items():
            self._sheets[name] = self._write_table(book, table, lang)

    def _write_table(self, book: Workbook, table: Table, lang: Lang) -> Sheet:
        columns = [field.column for field in table.schema.fields.values()]
        headers = [f"{column.name} ({column.unit})" if column.unit else column.name for column in columns]
        sheet = book.sheet(table.schema.name, [*headers, say("report.file", lang), say("workbook.row", lang)])
        is_live = table.schema.name in LIVE_TABLES
        styles = ["input" if is_live and (c.unit or c.name in ("alfa", "beta")) else "" for c in columns] + [
            "",
            "",
        ]
        for row in table.rows:
            sheet.add([*row[2:], row.origin.name, row.line], styles)
        sheet.add_filter()
        return sheet

    def address(self, cell: Cell) -> str:
        schema = schema_of(type(cell.row))
        sheet = self._sheets[schema.name]
        return sheet.address(sheet.cell(list(schema.fields).index(cell.field), self._lines[id(cell.row)]))
