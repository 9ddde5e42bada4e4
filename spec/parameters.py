"""Legal numbers. Each stands once, in a `parameters.yaml`, with its unit, clause and amendments."""

import datetime
from decimal import Decimal
from functools import cache
from typing import Any

from coes_pr22.spec.amendments import Amendment, text_date
from coes_pr22.spec.clauses import cite
from coes_pr22.spec.language import Text
from coes_pr22.spec.loading import SpecError, load_all


class Parameter(Decimal):
    """A number of the norm: a plain `Decimal` in sums, which also knows where it comes from.

    An amended one has no value of its own, so that arithmetic fails rather than use a stale one. Inside a
    rule it stands for the value in force; elsewhere, ask `in_force()`.
    """

    name: str
    symbol: str | None
    unit: str
    clause: str
    label: Text
    amendment: Amendment | None = None
    """What set this value, if not the original text."""
    history: tuple["Parameter", ...] = ()
    """Of an amended number: each of its values, from the original on."""

    @property
    def amendments(self) -> list[Amendment]:
        return [value.amendment for value in self.history if value.amendment]

    def on(self, day: datetime.date) -> "Parameter":
        begun = [value for value in self.history if not value.amendment or value.amendment.since <= day]
        return begun[-1] if begun else self

    def in_force(self) -> "Parameter":
        return self.on(text_date(self.amendments, self.clause)) if self.history else self


def _number(name: str, entry: dict[str, Any], value: str) -> Parameter:
    number = Parameter(value)
    number.name, number.symbol, number.unit = name, entry.get("symbol"), entry.get("unit", "")
    number.clause, number.label = cite(entry["clause"]), entry
    return number


def _with_history(name: str, entry: dict[str, Any]) -> Parameter:
    if "fixed" in entry:
        raise SpecError(f"{name} cannot take a dated value: {entry['fixed']}")
    values = [_number(name, entry, entry["value"])]
    for change in sorted(entry["amended"], key=lambda change: change["from"]):
        values.append(_number(name, entry, change["value"]))
        values[-1].amendment = Amendment(datetime.date.fromisoformat(change["from"]), change["resolution"])
    number = _number(name, entry, "sNaN")
    number.history = tuple(values)
    return number


@cache
def parameters() -> dict[str, Parameter]:
    return {
        name: _with_history(name, entry) if "amended" in entry else _number(name, entry, entry["value"])
        for name, entry in load_all("parameters").items()
    }


def parameter(name: str) -> Parameter:
    return parameters()[name]
