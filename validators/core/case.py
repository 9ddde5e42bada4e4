"""A case: the user's tables and choices, as the checks see them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

from coes_pr22.spec.language import Message
from coes_pr22.spec.readings import default_choices
from coes_pr22.validators.core.settings import Month, parse_month, reading_problems, resolve_settings
from coes_pr22.validators.inputs.reader import read_inputs
from coes_pr22.validators.tables.base.integrity import verify
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.problems import InputError, Problem
from coes_pr22.validators.tables.base.schema import RowT

T = TypeVar("T")
Progress = Callable[[Message, int, int], None]
"""Told what is being done, how many steps are done, and how many there are."""


def no_progress(task: Message, done: int, steps: int) -> None:
    pass


@dataclass(eq=False)
class Case:
    inputs: Inputs
    settings: Mapping[str, Any]
    readings: Mapping[str, str]
    month: Month | None = None
    progress: Progress = no_progress
    computed: dict[object, Any] = field(default_factory=dict)

    def rows(self, row: type[RowT]) -> list[RowT]:
        return self.inputs.rows(row)

    def missing(self, *needs: str) -> list[str]:
        """The needs that are not met.

        A need is a table (`cmg`), a column (`urs.barra`), a setting (`parametros.pnef`), `--month`,
        or alternatives (`grupos|rampas`).
        """
        unmet = (need.split("|") for need in needs if not any(map(self.has, need.split("|"))))
        return list(dict.fromkeys("|".join(dict.fromkeys(map(self._first_lack, ways))) for ways in unmet))

    def _first_lack(self, need: str) -> str:
        """The table, when a column is wanted of one that is not there."""
        table = need.partition(".")[0]
        return need if table == "parametros" or self.has(table) else table

    def has(self, need: str) -> bool:
        if need == "--month":
            return self.month is not None
        table, _, key = need.partition(".")
        return key in self.settings if table == "parametros" else self.inputs.has(need)

    def with_reading(self, name: str, choice: str) -> "Case":
        return replace(self, readings={**self.readings, name: choice}, computed={})


def once_per_case(compute: Callable[[Case], T]) -> Callable[[Case], T]:
    """For a result that several checks need."""

    @wraps(compute)
    def remembered(case: Case) -> T:
        if compute not in case.computed:
            case.computed[compute] = compute(case)
        result: T = case.computed[compute]
        return result

    return remembered


def load_case(
    paths: Iterable[Path],
    month: str | None,
    settings: Mapping[str, object],
    readings: Mapping[str, str],
    progress: Progress = no_progress,
) -> Case:
    """Raises `InputError` with every fault of the files and of the options."""
    inputs = read_inputs(paths, {name: str(value) for name, value in settings.items()})
    inputs.problems += verify(inputs)
    values = resolve_settings(inputs, settings)
    inputs.problems += reading_problems(readings)
    chosen_month = parse_month(month) if month else None
    if month and not chosen_month:
        inputs.problems.append(Problem(Message("input.bad_month", month=month), "--month"))
    if inputs.problems:
        inputs.close()
        raise InputError(inputs.problems)
    return Case(inputs, values, {**default_choices(), **readings}, chosen_month, progress)
