import openpyxl
import pytest

import coes_pr22
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.integrity import verify


class Folder:
    """A folder to put files in, and to read."""

    def __init__(self, path):
        self.path = path

    def text(self, name, content, encoding="utf-8"):
        """Lines may be parted by `|`."""
        data = content if isinstance(content, bytes) else f"{content}\n".replace("|", "\n").encode(encoding)
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_bytes(data)
        return self

    def book(self, name, **sheets):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            for row in rows:
                sheet.append(row)
        book.save(self.path / name)
        return self

    def merge(self, name, *ranges):
        book = openpyxl.load_workbook(self.path / name)
        for cells in ranges:
            book.worksheets[0].merge_cells(cells)
        book.save(self.path / name)
        return self

    def map(self, *rows):
        return self.text("mapa.csv", "|".join(["archivo,hoja,rango,tabla,encabezado,campo,valor", *rows]))

    def doubts(self):
        inputs = self.read()
        assert [problem.describe("en") for problem in [*inputs.problems, *verify(inputs)]] == []
        assert all(doubt.message.render("es") for doubt in inputs.doubts)
        return inputs.doubts

    def offered(self):
        """The row of a map or of aliases with which the first fault or doubt ends."""
        inputs = self.read()
        first, *_ = [*inputs.problems, *verify(inputs), *inputs.doubts]
        return first.message.render("en").rpartition("→ ")[2]

    def audit(self, **options):
        return coes_pr22.audit(self.path, lang="en", **options)

    def read(self, **settings):
        return read_inputs([self.path], settings)

    def values(self, table, *fields, **settings):
        inputs = self.read(**settings)
        assert [problem.describe("en") for problem in inputs.problems] == []
        rows = [tuple(getattr(row, name) for name in fields) for row in inputs.tables[table].rows]
        return rows if len(fields) > 1 else [row[0] for row in rows]

    def faults(self, **settings):
        problems = self.read(**settings).problems
        assert all(problem.describe(lang) for problem in problems for lang in ("es", "en"))
        return [
            (problem.message.key.removeprefix("reading."), problem.row, problem.column)
            for problem in problems
        ]

    def codes(self, **settings):
        return [code for code, _, _ in self.faults(**settings)]

    def said(self, **settings):
        return " ".join(notice.message.render("en") for notice in self.read(**settings).notices)


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)
