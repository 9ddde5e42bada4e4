"""Blank workbooks to fill in, one for each area, generated from the schemas and the checks."""

import datetime
import io
import textwrap
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, get_args

from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.spec.loading import load_all, load_messages
from coes_pr22.validators.core.catalogue import attested_duties
from coes_pr22.validators.core.check import Job, checks
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.inputs import limits
from coes_pr22.validators.inputs.formats.workbook import TEMPLATE_PROPERTY
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.attestation import Attestation
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import Field, Schema, schemas

_COMMON, _SETTINGS = "common", "parametros"
_LAST_ROW = 1_048_575
_NOTE_WIDTH = 100
# Fixed, so that the same program writes the same bytes.
_CREATED = datetime.datetime(2026, 1, 1)
_FORMATS = {datetime.date: "yyyy-mm-dd", datetime.datetime: "yyyy-mm-dd hh:mm:ss", Month: "yyyy-mm", str: "@"}
_REQUIRED = {"bold": True, "bg_color": "#1F3864", "font_color": "#FFFFFF"}
_OPTIONAL = {"bg_color": "#DDE5F3"}
_AREAS = keys("area.{}", load_messages("area"))
_COMMANDS = keys("template.{}", get_args(Job))
_GUIDE_TITLES = ("template.table", "template.column", "template.unit", "template.meaning")


def workbook_names(lang: Lang) -> dict[str, str]:
    """The file name of each area that has a workbook."""
    return {area: f"{fold(say(key, lang))}.xlsx" for area, key in _AREAS.items() if tables_of(area)}


def blank_workbooks(lang: Lang) -> dict[str, bytes]:
    """By file name."""
    return {name: _workbook(area, tables_of(area), lang) for area, name in workbook_names(lang).items()}


def tables_of(area: str) -> list[Schema]:
    """The area's own tables, then the others that its checks read. Common data are not a job."""
    names = [name for name, entry in load_all("tables").items() if entry.get("area") == area]
    names += [name for check in checks() if check.area == area for name in check.tables]
    if area == _COMMON or not names:
        return []
    return [schemas()[name] for name in dict.fromkeys([*(n for n in names if n != _SETTINGS), _SETTINGS])]


def _settings_of(area: str) -> list[str]:
    needs = "|".join(need for check in checks() if check.area == area for need in (*check.needs, *check.uses))
    return [
        name
        for name, entry in load_all("settings").items()
        if entry["area"] in (area, _COMMON) or f"{_SETTINGS}.{name}" in needs.split("|")
    ]


def _workbook(area: str, tables: list[Schema], lang: Lang) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    title = say("template.title", lang, area=say(_AREAS[area], lang))
    with xlsxwriter.Workbook(content, {"in_memory": True, "strings_to_formulas": False}) as book:
        book.set_properties({"title": title, "created": _CREATED})
        book.set_custom_property(TEMPLATE_PROPERTY, area)
        key_cells = _write_guide(book, [title, *_advice(area, lang)], tables, _settings_of(area), lang)
        for schema in tables:
            sheet = _write_table(book, schema, lang)
            if schema.row is Attestation:
                _list_duties(sheet, schema, lang)
            if schema.name == _SETTINGS:
                rule = {"validate": "list", "source": key_cells, "error_type": "warning"}
                sheet.data_validation(1, 0, _LAST_ROW, 0, rule)
    return content.getvalue()


def _advice(area: str, lang: Lang) -> list[str]:
    jobs = sorted({job for check in checks() if check.area == area for job in check.jobs}) or ["audit"]
    commands = "; ".join(say(_COMMANDS[job], lang) for job in jobs)
    return [
        say("template.how", lang),
        say("template.untouched", lang),
        say("template.units", lang),
        say("template.run", lang, commands=commands),
    ]


def _write_guide(book: Any, opening: list[str], tables: list[Schema], settings: list[str], lang: Lang) -> str:
    """Returns the range of cells that lists the settings' keys."""
    sheet = book.add_worksheet(say("template.guide", lang))
    plain = book.add_format({"text_wrap": True, "valign": "top"})
    strong = book.add_format({"text_wrap": True, "valign": "top", **_OPTIONAL, "bold": True})
    sheet.hide_gridlines(2)
    for column, width in enumerate((28, 30, 12, _NOTE_WIDTH)):
        sheet.set_column(column, column, width)
    sheet.write(0, 0, opening[0], book.add_format({"bold": True, "font_size": 14}))
    sheet.write_column(1, 0, opening[1:])
    row = len(opening) + 1
    titles = [say(key, lang) for key in _GUIDE_TITLES]
    sheet.write_row(row, 0, titles, book.add_format(_REQUIRED))
    for schema in tables:
        row += 1
        _write_line(sheet, row, ["", "", "", " ".join(_table_note(schema, lang))], strong)
        sheet.write_url(row, 0, f"internal:'{schema.name}'!A2", strong, schema.name)
        for target in schema.fields.values():
            row += 1
            _write_line(
                sheet, row, ["", target.column.name, target.column.unit, _note(schema, target, lang)], plain
            )
    row += 1
    sheet.write_row(row, 0, [say("template.settings", lang), "", "", ""], strong)
    for number, name in enumerate(settings, row + 1):
        target = setting_fields()[name]
        note = " ".join([load_all("settings")[name][lang], *_allowed(target, lang)])
        _write_line(sheet, number, ["", name, target.column.unit, note], plain)
    return f"='{sheet.name}'!$B${row + 2}:$B${row + 1 + len(settings)}"


def _write_line(sheet: Any, row: int, cells: list[str], style: Any) -> None:
    """Not every spreadsheet fits a row to its wrapped text on opening."""
    sheet.set_row(row, 16 * len(textwrap.wrap(cells[-1], _NOTE_WIDTH)))
    sheet.write_row(row, 0, cells, style)


def _write_table(book: Any, schema: Schema, lang: Lang) -> Any:
    sheet = book.add_worksheet(schema.name)
    sheet.freeze_panes(1, 0)
    for column, target in enumerate(schema.fields.values()):
        label = _label(target)
        width = max(len(label) + 3, 22 if target.kind in (str, datetime.datetime) else 12)
        # Under a date's format, a time alone would show a day of 1900.
        shown = 0 if target.column.time_alone else _FORMATS.get(target.kind, 0)
        # Names are text, or Excel would turn the code 007 into 7.
        sheet.set_column(column, column, width, book.add_format({"num_format": shown}))
        sheet.write(0, column, label, book.add_format(_OPTIONAL if target.optional else _REQUIRED))
        sheet.write_comment(0, column, _note(schema, target, lang), {"width": 320, "height": 120})
        if rule := _validation(target, lang):
            sheet.data_validation(1, column, _LAST_ROW, column, rule)
    return sheet


def _list_duties(sheet: Any, schema: Schema, lang: Lang) -> None:
    columns = list(schema.fields)
    sheet.set_column(columns.index("duty"), columns.index("duty"), 60)
    for row, clause in enumerate(attested_duties(), 1):
        sheet.write_string(row, columns.index("clause"), clause.id)
        sheet.write_string(row, columns.index("duty"), clause.title[lang])
        sheet.write_comment(row, columns.index("duty"), clause.summary[lang], {"width": 420, "height": 160})


def _label(target: Field) -> str:
    name, unit = target.column.name, target.column.unit
    is_evident = not unit or unit.lower() == name.rpartition("_")[2] or name == "minutos"
    return name if is_evident else f"{name} ({unit})"


def _table_note(schema: Schema, lang: Lang) -> Iterator[str]:
    yield schema.description[lang]
    if schema.events:
        yield say("template.events", lang)
    if schema.streamed:
        yield say("template.streamed", lang)


def _note(schema: Schema, target: Field, lang: Lang) -> str:
    need = say("template.optional" if target.optional else "template.required", lang)
    return " ".join([schema.note(target.column.name)[lang], need, *_allowed(target, lang)])


def _allowed(target: Field, lang: Lang) -> Iterator[str]:
    if words := _words(target):
        yield say("template.choices", lang, known=words)
    if (default := target.default) is not None:
        shown = ("si" if default else "no") if isinstance(default, bool) else default
        yield say("template.default", lang, value=shown)


def _words(target: Field) -> list[str]:
    return ["si", "no"] if target.kind is bool else list(target.choices)


def _validation(target: Field, lang: Lang) -> dict[str, Any] | None:
    if words := _words(target):
        return {
            "validate": "list",
            "source": words,
            "error_message": say("template.choices", lang, known=words),
        }
    if target.kind is Month:  # Excel may keep a month as text or turn it into a date, and both are read.
        return {"validate": "any", "input_message": say("template.month", lang)}
    if target.column.time_alone:
        return {"validate": "any", "input_message": say("template.instant_or_time", lang)}
    if target.kind in (datetime.date, datetime.datetime):
        message = say("template.date" if target.kind is datetime.date else "template.instant", lang)
        earliest = datetime.date(limits.YEARS[1], 1, 1)
        return {"validate": "date", "criteria": ">=", "value": earliest, "error_message": message}
    if target.kind not in (int, Decimal):
        return None
    low, high, largest = target.column.low, target.column.high, 10**limits.WHOLE_DIGITS
    advice = "template.number" if low is None else "template.at_least" if high is None else "template.between"
    return {
        "validate": "integer" if target.kind is int else "decimal",
        "criteria": "between",
        "minimum": -largest if low is None else low,
        "maximum": largest if high is None else high,
        # Only a warning, since a header may be changed to another unit.
        "error_type": "warning",
        "error_message": say(advice, lang, low=low, high=high),
    }
