"""Unusable input: every cause, each with its place and its remedy."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.validators.tables.base.schema import Row, schema_of


@dataclass(frozen=True)
class Problem:
    message: Message
    file: str | None = None
    sheet: str | None = None
    row: int | None = None
    column: str | None = None

    @classmethod
    def at(cls, row: Row, field: str, message: Message) -> "Problem":
        column = schema_of(type(row)).fields[field].column.name
        return cls(message, row.origin.file, row.origin.sheet, row.line, column)

    def describe(self, lang: Lang) -> str:
        parts = {"sheet": self.sheet, "row": self.row, "column": self.column}
        place = [say(f"input.{name}", lang, value=value) for name, value in parts.items() if value]
        where = ", ".join(filter(None, [self.file, *place]))
        return f"{where}: {self.message.render(lang)}" if where else self.message.render(lang)


class InputError(Exception):
    """The input or the options cannot be used. `errors` lists every cause."""

    def __init__(self, problems: Iterable[Problem] | Message, lang: Lang = "en") -> None:
        super().__init__()
        self.problems = [Problem(problems)] if isinstance(problems, Message) else list(problems)
        self.lang = lang

    @property
    def errors(self) -> list[dict[str, Any]]:
        return [
            {
                "file": problem.file,
                "sheet": problem.sheet,
                "row": problem.row,
                "column": problem.column,
                "code": problem.message.key,
                "message": problem.message.render(self.lang),
            }
            for problem in self.problems
        ]

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.lang) for problem in self.problems)
