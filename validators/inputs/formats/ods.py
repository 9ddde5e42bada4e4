"""ods workbooks. calamine loads every sheet as it opens the file, and knows nothing of their merged cells."""

from dataclasses import dataclass
from xml.parsers import expat

from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.package import Package
from coes_pr22.validators.inputs.formats.survey import Room, Survey
from coes_pr22.validators.inputs.sheet import UNCALCULATED, Merge

CONTENT = "content.xml"
_TABLE, _ROW, _NOTE = "table:table", "table:table-row", "office:annotation"
_CELLS = ("table:table-cell", "table:covered-table-cell")


class Ods:
    def __init__(self, package: Package) -> None:
        xml = package.read(CONTENT)
        walk = _Walk(xml)
        self._surveys = walk.surveys
        starts, ends = [0, *(cut.stop for cut in walk.cuts)], [*(cut.start for cut in walk.cuts), len(xml)]
        if walk.cuts:
            package = package.changed({CONTENT: b"".join(map(xml.__getitem__, map(slice, starts, ends)))})
        self.data = package.data

    def survey(self, name: str) -> Survey:
        return self._surveys[name]

    def head_only(self, name: str) -> bytes:
        return self.data


@dataclass
class _Cell:
    attributes: dict[str, str]
    text: str = ""
    length: int = 0
    has_paragraph: bool = False

    @property
    def error(self) -> str | None:
        has_formula = "table:formula" in self.attributes
        if self.attributes.get("calcext:value-type") == "error" or (has_formula and self.text[:1] == "#"):
            return self.text if self.text[:1] == "#" else "#VALUE!"
        is_bare = "office:value-type" not in self.attributes and not self.has_paragraph
        return UNCALCULATED if has_formula and is_bare else None

    @property
    def is_filled(self) -> bool:
        return bool(self.length) or any(
            name.startswith(("office:", "table:formula")) for name in self.attributes
        )


class _Walk:
    """Goes once through the XML. Like calamine, it knows the elements by their usual prefixes."""

    def __init__(self, xml: bytes) -> None:
        self.surveys: dict[str, Survey] = {}
        self.cuts: list[slice] = []
        """The rows that calamine must not be given."""
        self._xml, self._room, self._survey = xml, Room(), Survey()
        self._lines = self._columns = range(0)
        self._cell: _Cell | None = None
        self._row_start = self._notes = self._inner_tables = 0
        self._late_rows: list[slice] = []
        self._parser = parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.Parse(xml, True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._cell:
            self._notes += tag == _NOTE
            self._inner_tables += tag == _TABLE
            self._cell.has_paragraph |= not self._notes
            self._cell.length += _count(attributes, "text:c") if tag == "text:s" else 0
        elif tag in _CELLS:
            self._cell = _Cell(attributes, length=len(attributes.get("office:string-value", "")))
            self._columns = _after(self._columns, _count(attributes, "table:number-columns-repeated"))
        elif tag == _ROW:
            self._lines = _after(self._lines, _count(attributes, "table:number-rows-repeated"))
            self._columns, self._row_start = range(0), self._parser.CurrentByteIndex
            if attributes.get("table:visibility") in ("collapse", "filter"):
                self._survey.hidden_rows.append(self._lines)
        elif tag == _TABLE:
            self._survey, self._lines, self._late_rows = Survey(), range(0), []
            self.surveys[attributes.get("table:name", "")] = self._survey

    def _text(self, text: str) -> None:
        if self._cell and not self._notes:
            self._cell.text = self._cell.text or text.strip()
            self._cell.length += len(text.strip())

    def _end(self, tag: str) -> None:
        if self._cell:
            self._notes -= tag == _NOTE
            self._inner_tables -= tag == _TABLE
            if tag in _CELLS and not self._inner_tables:
                self._close_cell(self._cell)
                self._cell = None
        elif tag == _ROW:
            is_late = self._lines.stop > limits.HEAD_ROWS or self._survey.rightmost[1] >= limits.HEAD_COLUMNS
            if self._columns and (is_late or self._survey.excess(self._room)):
                self._note_late_row()
        elif tag == _TABLE and not self._room.admit(self._survey):
            self.cuts += self._late_rows

    def _note_late_row(self) -> None:
        start, end = self._row_start, self._xml.index(b">", self._parser.CurrentByteIndex) + 1
        if self._late_rows and self._late_rows[-1].stop == start:
            start = self._late_rows.pop().start
        self._late_rows.append(slice(start, end))

    def _close_cell(self, cell: _Cell) -> None:
        survey, lines, columns = self._survey, self._lines, self._columns
        height, width = (_count(cell.attributes, f"table:number-{of}-spanned") for of in ("rows", "columns"))
        if height * width > 1:
            survey.merged.append(Merge(lines[0], columns[0], lines[0] + height - 1, columns[0] + width - 1))
        if cell.is_filled:
            survey.see(lines[-1], columns[-1])
            repeats = (lines.stop - lines.start) * (columns.stop - columns.start)
            survey.text_bytes += cell.length * repeats
            if error := cell.error:
                # Each takes an entry of its own, which costs about as much as a line of text.
                survey.text_bytes += 128 * repeats
                if not survey.excess(self._room):
                    survey.errors |= {(row, column): error for row in lines for column in columns}


def _count(attributes: dict[str, str], name: str) -> int:
    if (count := int(attributes.get(name, 1))) < 1:
        raise ValueError(f"{name} below 1")
    return count


def _after(before: range, count: int) -> range:
    return range(before.stop, before.stop + count)
