"""The user's choices: values from `--set` or the table `parametros`, readings, and the month."""

import datetime
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache
from typing import Any, Generic, TypeVar

from coes_pr22.spec.language import Message
from coes_pr22.spec.loading import SpecError, load_all
from coes_pr22.spec.parameters import parameter
from coes_pr22.spec.readings import default_choices, readings
from coes_pr22.validators.core.needs import SETTINGS, Need
from coes_pr22.validators.inputs.remarks import UnreadableError
from coes_pr22.validators.inputs.values.cells import read_value
from coes_pr22.validators.inputs.words import fold
from coes_pr22.validators.tables.base.integrity import hint
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import Column, Field
from coes_pr22.validators.tables.common import SettingRow

T = TypeVar("T")
_KINDS = {"number": Decimal, "integer": int, "date": datetime.date, "flag": bool, "choice": str}


@cache
def setting_fields() -> dict[str, Field]:
    """Each key of a `settings.yaml`, described as a column so that it is read like one."""
    fields = {}
    for name, entry in load_all("settings").items():
        low, high = (_bound(entry.get(side)) for side in ("low", "high"))
        column = Column(name, entry.get("unit", ""), low, high)
        choices = tuple(entry.get("choices", ()))
        fields[name] = Field(name, column, _KINDS[entry["kind"]], choices, True, True, entry.get("default"))
    return fields


class Setting(Need, Generic[T]):
    """A key of `--set`, whose value is a `T`. A check may need it like a table."""

    __slots__ = ()


def setting(name: str, kind: type[T]) -> Setting[T]:
    if _KINDS[load_all("settings")[name]["kind"]] is not kind:
        raise SpecError(f"the setting {name} is not a {kind.__name__}")
    return Setting(f"{SETTINGS}.{name}")


TOLERANCE = setting("tolerancia", Decimal)
WHOLE_MARKET = setting("mercado_completo", bool)
CONFIRM_ALL = setting("verificar_todo", bool)
SIMULATION = setting("simulacion", bool)
APPROVAL = setting("fecha_aprobacion", datetime.date)
AS_OF = setting("fecha_corte", datetime.date)


def _bound(text: str | None) -> int | None:
    """A bound is a whole number, or the name of a legal one."""
    return None if text is None else int(parameter(text).on(datetime.date.min) if text[0].isalpha() else text)


def default_settings() -> dict[str, Any]:
    return {name: read_value(f, f.default) for name, f in setting_fields().items() if f.default is not None}


def given_settings(inputs: Inputs, given: Mapping[str, object]) -> dict[str, Any]:
    """Those of `parametros`, then of `--set`. Faults go to `inputs.problems`."""
    fields = setting_fields()
    values = {}
    stated: list[tuple[str, object, SettingRow | None]] = [
        *((row.name, row.value, row) for row in inputs.rows(SettingRow) if row.value is not None),
        *((name, value, None) for name, value in given.items()),
    ]
    for written, value, row in stated:
        name = fold(written)
        try:
            if name not in fields:
                raise UnreadableError(
                    Message(
                        "input.unknown_setting", name=written, hint=hint(name, fields), known=sorted(fields)
                    )
                )
            values[name] = read_value(fields[name], str(value))
        except UnreadableError as fault:
            inputs.problems.append(
                Problem.at(row, "value" if name in fields else "name", fault.message)
                if row
                else Problem(fault.message, f"--set {written}")
            )
    return values


def reading_problems(chosen: Mapping[str, str]) -> Iterator[Problem]:
    for name, choice in chosen.items():
        if name not in default_choices():
            message = Message("input.unknown_reading", known=list(default_choices()))
            yield Problem(message, f"--reading {name}")
        elif choice not in readings()[name].choices:
            message = Message("input.unknown_choice", choice=choice, known=list(readings()[name].choices))
            yield Problem(message, f"--reading {name}")


def read_date(text: str, option: str) -> datetime.date:
    """A date typed as an argument."""
    try:
        day: datetime.date = read_value(Field(option, Column(option), datetime.date), text)
    except UnreadableError as fault:
        raise InputError([Problem(fault.message, option)]) from None
    return day


def parse_month(text: str) -> Month | None:
    found = re.fullmatch(r"((?:19|2[01])[0-9]{2})-(0[1-9]|1[0-2])", text)
    return Month(int(found[1]), int(found[2])) if found else None
