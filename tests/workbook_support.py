"""One description of a workbook, written in each format that we read."""

import datetime
import io
import struct
import zipfile
from dataclasses import dataclass, field

import openpyxl
import xlwt


@dataclass
class Page:
    """Rows and columns count from zero. A merge is (top, left, bottom, right)."""

    name: str
    rows: list
    far: dict = field(default_factory=dict)
    merged: list = field(default_factory=list)
    hidden_rows: list = field(default_factory=list)
    is_hidden: bool = False
    number_format: str = "General"

    @property
    def cells(self):
        near = {
            (r, c): v for r, row in enumerate(self.rows) for c, v in enumerate(row) if v not in (None, "")
        }
        return dict(sorted((near | self.far).items()))


def write_workbook(path, *pages):
    {".xlsx": _xlsx, ".xls": _xls, ".ods": _ods, ".xlsb": _xlsb}[path.suffix](path, pages)
    return path


def change_part(path, part, change):
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    changed = change(parts[part])
    assert changed != parts[part]
    _zip(path, parts | {part: changed})
    return path


def _zip(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)


def _xlsx(path, pages):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for page in pages:
        sheet = book.create_sheet(page.name)
        sheet.sheet_state = "hidden" if page.is_hidden else "visible"
        for (row, column), value in page.cells.items():
            cell = sheet.cell(row + 1, column + 1, value)
            if isinstance(value, int | float):
                cell.number_format = page.number_format
        for top, left, bottom, right in page.merged:
            sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
        for row in page.hidden_rows:
            sheet.row_dimensions[row + 1].hidden = True
    book.save(path)


def _xls(path, pages):
    book = xlwt.Workbook()
    for page in pages:
        sheet, style = book.add_sheet(page.name), xlwt.easyxf(num_format_str=page.number_format)
        sheet.visibility = int(page.is_hidden)
        for (row, column), value in page.cells.items():
            if value == "#DIV/0!":
                sheet.row(row).set_cell_error(column, value)
            else:
                sheet.write(row, column, value, style)
        for top, left, bottom, right in page.merged:
            sheet.merged_ranges.append((top, bottom, left, right))
        for row in page.hidden_rows:
            sheet.row(row).hidden = True
    book.save(path)


def _ods(path, pages):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    tables = "".join(
        f'<table:table table:name="{page.name}" table:style-name="{"off" if page.is_hidden else "on"}">'
        f"{''.join(_ods_rows(page))}</table:table>"
        for page in pages
    )
    styles = "".join(
        f'<style:style style:name="{name}" style:family="table">'
        f'<style:table-properties table:display="{shown}"/></style:style>'
        for name, shown in (("on", "true"), ("off", "false"))
    )
    content = (
        f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    _zip(path, {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def _by_row(page):
    rows = {}
    for (row, column), value in page.cells.items():
        rows.setdefault(row, {})[column] = value
    return rows.items()


def _ods_rows(page):
    spans = {
        (top, left): f' table:number-rows-spanned="{bottom - top + 1}"'
        f' table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in page.merged
    }
    next_row = 0
    for row, cells in _by_row(page):
        if row > next_row:
            yield f'<table:table-row table:number-rows-repeated="{row - next_row}">'
            yield "<table:table-cell/></table:table-row>"
        yield (
            '<table:table-row table:visibility="filter">' if row in page.hidden_rows else "<table:table-row>"
        )
        next_row, next_column = row + 1, 0
        for column, value in cells.items():
            if column > next_column:
                yield f'<table:table-cell table:number-columns-repeated="{column - next_column}"/>'
            next_column = column + 1
            kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
            formula = ' table:formula="of:=1/0"' if value == "#DIV/0!" else ""
            yield f"<table:table-cell office:value-type={kind}{formula}{spans.get((row, column), '')}>"
            yield f"<text:p>{value}</text:p></table:table-cell>"
        yield "</table:table-row>"


def _record(kind, content=b""):
    def short(number):
        return bytes([number & 0x7F | 0x80]) + short(number >> 7) if number > 0x7F else bytes([number])

    return short(kind) + short(len(content)) + content


def _wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def _xlsb(path, pages):
    """The least that LibreOffice opens too."""
    texts = list(dict.fromkeys(v for page in pages for v in page.cells.values() if isinstance(v, str)))
    listed = b"".join(
        _record(156, struct.pack("<II", page.is_hidden, n + 1) + _wide(f"rId{n}") + _wide(page.name))
        for n, page in enumerate(pages)
    )
    items = b"".join(_record(19, b"\0" + _wide(text)) for text in texts)
    style = struct.pack("<HH12x", 0, 0) + struct.pack("<HH12x", 0, 14)
    targets = {f"rId{n}": ("worksheet", f"worksheets/sheet{n}.bin") for n in range(len(pages))}
    targets |= {"texts": ("sharedStrings", "sharedStrings.bin"), "styles": ("styles", "styles.bin")}
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="bin" ContentType="application/vnd.ms-excel.sheet.binary.macroEnabled.main"/>'
        "</Types>",
        "_rels/.rels": _links({"book": ("officeDocument", "xl/workbook.bin")}),
        "xl/_rels/workbook.bin.rels": _links(targets),
        "xl/workbook.bin": _record(131)
        + _record(143)
        + listed
        + _record(144)
        + _record(157, bytes(26))
        + _record(132),
        "xl/sharedStrings.bin": _record(159, struct.pack("<II", len(texts), len(texts)))
        + items
        + _record(160),
        "xl/styles.bin": _record(278)
        + _record(617, struct.pack("<I", 2))
        + _record(47, style[:16])
        + _record(47, style[16:])
        + _record(618)
        + _record(279),
    }
    for n, page in enumerate(pages):
        parts[f"xl/worksheets/sheet{n}.bin"] = b"".join(_xlsb_sheet(page, texts))
    _zip(path, parts)


def _links(targets):
    base = "http://schemas.openxmlformats.org"
    kinds = f"{base}/officeDocument/2006/relationships"
    links = "".join(
        f'<Relationship Id="{link}" Type="{kinds}/{kind}" Target="{target}"/>'
        for link, (kind, target) in targets.items()
    )
    return f'<Relationships xmlns="{base}/package/2006/relationships">{links}</Relationships>'


def _xlsb_sheet(page, texts):
    yield _record(129) + _record(148, bytes(16)) + _record(145)
    for row, cells in _by_row(page):
        yield _record(0, struct.pack("<IIHBBBI", row, 0, 300, 0, 0x10 * (row in page.hidden_rows), 0, 0))
        for column, value in cells.items():
            if value == "#DIV/0!":
                yield _record(3, struct.pack("<IIB", column, 0, 7))
            elif isinstance(value, str):
                yield _record(7, struct.pack("<III", column, 0, texts.index(value)))
            elif isinstance(value, datetime.date):
                yield _record(5, struct.pack("<IId", column, 1, (value - datetime.date(1899, 12, 30)).days))
            else:
                yield _record(5, struct.pack("<IId", column, 0, value))
    yield _record(146) + _record(177, struct.pack("<I", len(page.merged)))
    for top, left, bottom, right in page.merged:
        yield _record(176, struct.pack("<4I", top, bottom, left, right))
    yield _record(178) + _record(130)
