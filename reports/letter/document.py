"""Lays out as a Word document the lines that the letter's Jinja text gives.

Each line of that text is `style|words`. In the text itself, `**` encloses bold words, `[[` and `]]` a blank
to fill in, and `¦` parts the cells of a row. They become control characters before any value goes in, and no
value keeps one, so users' text stays text.
"""

import datetime
import io
import re
import zipfile
from itertools import groupby
from pathlib import Path
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_COLOR_INDEX
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor
from jinja2 import Environment, StrictUndefined

from coes_pr22.reports.plain import printable
from coes_pr22.spec.language import show

_BOLD, _BLANK, _CELL = "\x01", "\x02", "\x03"
_MARKS = {"**": _BOLD, "[[": f"{_BLANK}[", "]]": f"]{_BLANK}", "¦": _CELL}
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")
_FONT = "Arial"
_TEXT_WIDTH_CM = 16
# A fixed date, so that the same input gives the same bytes.
_WRITTEN = datetime.datetime(2000, 1, 1)


def document_of(text: Path, **context: Any) -> bytes:
    document = _blank_document(context["title"])
    lines = [
        line.strip().partition("|")[::2] for line in _rendered(text, context).split("\n") if line.strip()
    ]
    for is_table, run in groupby(lines, key=lambda line: line[0] in ("widths", "head", "row")):
        if is_table:
            _add_table(document, list(run))
            continue
        for style, words in run:
            _write(document.add_paragraph(style=style), words)
    document.save(file := io.BytesIO())
    return _undated(file)


def _rendered(text: Path, context: dict[str, Any]) -> str:
    source = re.sub(r"\\\n *", "", text.read_text(encoding="utf-8"))
    for mark, character in _MARKS.items():
        source = source.replace(mark, character)
    environment = Environment(
        undefined=StrictUndefined, finalize=lambda value: _NOT_XML.sub("", printable(show(value, "es")))
    )
    return environment.from_string(source).render(**context)


def _blank_document(title: str) -> Any:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Cm(21), Cm(29.7)
    page.left_margin = page.right_margin = Cm((21 - _TEXT_WIDTH_CM) / 2)
    page.top_margin = page.bottom_margin = Cm(2.2)
    properties = document.core_properties
    properties.title, properties.author, properties.comments, properties.language = title, "", "", "es-PE"
    properties.created = properties.modified = _WRITTEN
    for language in document.styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "es-PE")
    _style(document, "Normal", 10, after=6)
    _style(document, "Texto", 10, after=6).alignment = WD_ALIGN_PARAGRAPH.JUSTIFY
    _style(document, "Fecha", 10, after=8).alignment = WD_ALIGN_PARAGRAPH.RIGHT
    _style(document, "Señas", 10, after=0).keep_with_next = True
    _style(document, "Cierre", 10, after=30).keep_with_next = True
    _style(document, "Asunto", 10, after=4).space_before = Pt(6)
    _style(document, "Cálculo", 9, after=6).left_indent = Cm(0.8)
    _style(document, "Celda", 8, after=0)
    for name, size in (("Sección", 11), ("Anexo", 13)):
        heading = _style(document, name, size, after=4)
        heading.space_before, heading.keep_with_next = Pt(10), True
        heading.page_break_before = name == "Anexo"
        document.styles[name].font.bold = True
    return document


def _style(document: Any, name: str, size: float, after: int) -> Any:
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
    style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
    style.paragraph_format.space_after, style.paragraph_format.line_spacing = Pt(after), 1
    return style.paragraph_format


def _write(paragraph: Any, words: str, *, is_bold: bool = False) -> None:
    is_blank = False
    for piece in re.split(f"([{_BOLD}{_BLANK}])", words.replace("S/ ", "S/\u00a0")):
        is_bold, is_blank = is_bold != (piece == _BOLD), is_blank != (piece == _BLANK)
        if piece not in ("", _BOLD, _BLANK):
            run = paragraph.add_run(piece)
            run.bold = is_bold or None
            run.font.highlight_color = WD_COLOR_INDEX.YELLOW if is_blank else None


def _add_table(document: Any, lines: list[tuple[str, ...]]) -> None:
    """The first line gives each column's share of the width, negative for a column of numbers."""
    shares = [int(share) for share in lines[0][1].split(_CELL)]
    table = document.add_table(0, len(shares), "Table Grid")
    table.autofit = False
    for column, share in zip(table.columns, shares, strict=True):
        column.width = Cm(_TEXT_WIDTH_CM * abs(share) / sum(map(abs, shares)))
    for kind, words in lines[1:]:
        row = table.add_row()
        row._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader" if kind == "head" else "w:cantSplit"))
        for cell, share, text in zip(row.cells, shares, words.split(_CELL), strict=True):
            paragraph = cell.paragraphs[0]
            paragraph.style = "Celda"
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if share < 0 else None
            _write(paragraph, text.strip(), is_bold=kind == "head")


def _undated(file: io.BytesIO) -> bytes:
    with zipfile.ZipFile(file) as dated, zipfile.ZipFile(result := io.BytesIO(), "w") as undated:
        for name in dated.namelist():
            entry = zipfile.ZipInfo(name, _WRITTEN.timetuple()[:6])
            undated.writestr(entry, dated.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
