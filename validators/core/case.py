"""A case: the user's tables and choices, as the checks see them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import wraps
from operator import attrgetter
from typing import Any, TypeVar

from coes_pr22.spec.language import Message
from coes_pr22.validators.core.needs import MONTH, OWN, SETTINGS, Need, Needed, either, need
from coes_pr22.validators.core.settings import Setting
from coes_pr22.validators.tables.base.loaded import Inputs
from coes_pr22.validators.tables.base.periods import Month
from coes_pr22.validators.tables.base.schema import RowT

T = TypeVar("T")
Progress = Callable[[Message, int, int], None]
"""Told what is being done, how many steps are done, and how many there are."""


def no_progress(task: Message, done: int, steps: int) -> None:
    pass


class Choices(dict[str, str]):
    """The choice of each switchable reading. Only those that were asked for can matter."""

    def __init__(self, choices: Mapping[str, str]) -> None:
        super().__init__(choices)
        self.consulted: set[str] = set()

    def __getitem__(self, name: str) -> str:
        self.consulted.add(name)
        return super().__getitem__(name)


@dataclass(eq=False)
class Case:
    inputs: Inputs
    settings: Mapping[str, Any]
    readings: Choices
    month: Month | None = None
    progress: Progress = no_progress
    company: str | None = None
    """From whose side the report is written, spelled as in the tables."""
    own: Inputs | None = None
    """The user's own record of tables that `inputs` gives as COES's."""
    given: frozenset[str] = frozenset()
    is_trial: bool = False
    """It is run only to see which findings another reading would remove."""
    of_all_months: "Case | None" = None
    """Under `--month all`, the case that this month was taken from."""
    computed: dict[object, Any] = field(default_factory=dict)
    computed_for_all_readings: dict[object, Any] = field(default_factory=dict)

    @property
    def all_inputs(self) -> list[Inputs]:
        return [self.inputs, self.own] if self.own else [self.inputs]

    def rows(self, row: type[RowT]) -> list[RowT]:
        return self.inputs.rows(row)

    def get(self, setting: Setting[T]) -> T | None:
        return self.settings.get(setting.key)

    def __getitem__(self, setting: Setting[T]) -> T:
        """A setting that has a default, or that the check needs."""
        value: T = self.settings[setting.key]
        return value

    def is_given(self, setting: Setting[Any]) -> bool:
        """Whether the user gave it, so that it is no default."""
        return setting.key in self.given

    def missing(self, *needs: Needed) -> list[Need]:
        """The needs that are not met."""
        unmet = (need(needed).ways for needed in needs if not self.has(needed))
        return list(dict.fromkeys(either(*dict.fromkeys(map(self._first_lack, ways))) for ways in unmet))

    def _first_lack(self, way: Need) -> Need:
        """The table, when a column is wanted of one that is not there."""
        return way if way.table == SETTINGS or self.has(way.table) else way.table

    def has(self, needed: Needed) -> bool:
        return any(map(self._meets, need(needed).ways))

    def _meets(self, way: Need) -> bool:
        if way in (MONTH, OWN):
            return (self.month if way == MONTH else self.own) is not None
        return way.key in self.settings if way.table == SETTINGS else self.inputs.has(way)

    def in_month(self, month: Month) -> "Case":
        return replace(self, month=month, of_all_months=self, computed={}, computed_for_all_readings={})

    def with_reading(self, name: str, choice: str) -> "Case":
        return replace(self, readings=Choices(self.readings | {name: choice}), computed={})


def once_per_case(compute: Callable[[Case], T]) -> Callable[[Case], T]:
    """For a result that several checks need."""
    return _remembered(compute, attrgetter("computed"))


def once_for_all_readings(compute: Callable[[Case], T]) -> Callable[[Case], T]:
    """For a result that no reading affects, so that trying another reading does not repeat it."""
    return _remembered(compute, attrgetter("computed_for_all_readings"))


def _remembered(
    compute: Callable[[Case], T], memory_of: Callable[[Case], dict[object, T]]
) -> Callable[[Case], T]:
    @wraps(compute)
    def remembered(case: Case) -> T:
        if compute not in (memory := memory_of(case)):
            memory[compute] = compute(case)
        return memory[compute]

    return remembered
