"""Files as people save them in, typed rows that remember their cell out."""

import csv
import datetime
import hashlib
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Any

from coes_pr22.spec.language import Message
from coes_pr22.validators.inputs import Inputs, Notice, ReadFile, StreamedFile, Table
from coes_pr22.validators.problems import Problem
from coes_pr22.validators.schema import Field, Origin, Schema, schemas


class UnreadableError(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message.key)
        self.message = message


def fold(text: str) -> str:
    return text.strip().lower()


def read_value(field: Field, text: str) -> Any:
    """One value on its own, such as that of a setting."""
    try:
        value = _parse(field, text.strip())
    except (ValueError, KeyError, ArithmeticError):
        raise UnreadableError(Message("reading.bad_value", value=text)) from None
    low, high = field.column.low, field.column.high
    if (low is not None and value < low) or (high is not None and value > high):
        raise UnreadableError(Message("reading.bad_value", value=text))
    return value


def _parse(field: Field, text: str) -> Any:
    if field.kind is datetime.date:
        return datetime.date.fromisoformat(text)
    if field.kind is datetime.datetime:
        return datetime.datetime.fromisoformat(text)
    if field.kind is bool:
        return {"si": True, "no": False}[text]
    if (field.choices and text not in field.choices) or (
        field.kind is Decimal and not Decimal(text).is_finite()
    ):
        raise ValueError(text)
    return field.kind(text)


def read_inputs(paths: Iterable[Path], settings: Mapping[str, str]) -> Inputs:
    inputs = Inputs()
    for path in paths:
        for file in sorted(path.iterdir()) if path.is_dir() else [path]:
            schema = schemas().get(re.sub(r"_\d+$", "", file.stem))
            if not file.exists():
                inputs.problems.append(Problem(Message("reading.no_file"), str(file)))
            elif schema is None:
                inputs.passed_over.append(Notice(Message("reading.no_table"), Origin(file.name)))
            else:
                table = inputs.tables.setdefault(schema.name, Table(schema))
                if schema.streamed:
                    table.streamed.append(StreamedFile(file, file.name))
                count = None if schema.streamed else _read_csv(file, schema, table, inputs.problems)
                digest = hashlib.sha256(file.read_bytes()).hexdigest()
                inputs.files.append(ReadFile(file, file.name, digest, {schema.name: count}))
    return inputs


def _read_csv(file: Path, schema: Schema, table: Table, problems: list[Problem]) -> int:
    header, *lines = csv.reader(file.read_text(encoding="utf-8").splitlines())
    fields = schema.fields.values()
    place = {f.attribute: header.index(f.column.name) for f in fields if f.column.name in header}
    origin = Origin(file.name, None, {name: chr(ord("A") + index) for name, index in place.items()})
    table.origins.append(origin)
    for number, line in enumerate(lines, 2):
        values = []
        for field in fields:
            text = line[place[field.attribute]] if field.attribute in place else ""
            try:
                if not text and not field.may_be_blank:
                    raise UnreadableError(Message("reading.bad_value", value=text))
                values.append(read_value(field, text) if text else field.default)
            except UnreadableError as fault:
                problems.append(Problem(fault.message, file.name, None, number, field.column.name))
                table.whole = False
        if len(values) == len(fields):
            table.rows.append(schema.row(origin, number, *values))
    return len(lines)
