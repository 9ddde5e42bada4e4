"""Unusable input: every cause, each with its place and its remedy."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.base.schema import Origin, Row, schema_of

_MORE_IN_COLUMN = "reading.more"
"""Stands for further cases of the problem before it."""
_SAME_SENTENCE, _SAME_KIND = 10, 30
_CANDIDATES = 1_000
_NAMED_FILES, _NAMED_SPANS = 40, 5


class Problem(NamedTuple):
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
        parts = {"input.sheet": self.sheet, "input.row": self.row, "input.column": self.column}
        place = [say(key, lang, value=value) for key, value in parts.items() if value]
        where = ", ".join(filter(None, [self.file, *place]))
        return f"{where}: {self.message.render(lang)}" if where else self.message.render(lang)


def _condensed(problems: Iterable[Problem]) -> list[Problem]:
    """Every kind of fault, with its first cases spread over the files, and one line for all the others."""
    given = list(problems)
    kinds: dict[str, list[int]] = {}
    for at, problem in enumerate(given):
        is_tail = problem.message.key == _MORE_IN_COLUMN and at > 0
        kinds.setdefault(given[at - is_tail].message.key, []).append(at)
    lines: dict[float, Problem] = {}
    for positions in kinds.values():
        listed = set(_worth_listing(given, positions))
        # A column's own summary is of use only under its last case.
        listed |= {at for at in positions if at - 1 in listed and given[at].message.key == _MORE_IN_COLUMN}
        lines |= {at: given[at] for at in listed}
        if rest := [given[at] for at in positions if at not in listed]:
            lines[max(listed, default=positions[0]) + 0.5] = _summary(rest)
    return list({problem.describe("en"): problem for _, problem in sorted(lines.items())}.values())


def _worth_listing(given: Sequence[Problem], positions: Iterable[int]) -> Iterator[int]:
    """The first case of each sheet, then that of each column, then the second of each, and so on."""
    seen: Counter[object] = Counter()
    ranked = []
    for at in positions:
        if (problem := given[at]).message.key != _MORE_IN_COLUMN:
            sheet = problem.file, problem.sheet
            ranked.append((seen[sheet, problem.column], seen[sheet], at))
            seen.update([sheet, (sheet, problem.column)])
    sentences: Counter[str] = Counter()
    for *_, at in sorted(ranked)[:_CANDIDATES]:
        sentence = given[at].message.render("en")
        if sentences[sentence] < _SAME_SENTENCE and sentences.total() < _SAME_KIND:
            sentences[sentence] += 1
            yield at


def _summary(rest: Sequence[Problem]) -> Problem:
    rows: dict[tuple[str | None, str | None], list[int]] = {}
    count = 0
    for problem in rest:
        rows.setdefault((problem.file, problem.sheet), []).extend([problem.row] if problem.row else [])
        more = problem.message.values.get("count") if problem.message.key == _MORE_IN_COLUMN else 1
        count += more if isinstance(more, int) else 1
    places: list[object] = [
        _place(file, sheet, lines) for (file, sheet), lines in list(rows.items())[:_NAMED_FILES]
    ]
    if len(rows) > _NAMED_FILES:
        places.append(Message("problems.other_places", count=len(rows) - _NAMED_FILES))
    file, sheet = next(iter(rows)) if len(rows) == 1 else (None, None)
    return Problem(Message("problems.more", count=count, places=places), file, sheet)


def _place(file: str | None, sheet: str | None, rows: list[int]) -> Message | str:
    name = Origin(file, sheet).name if file else Message("problems.options")
    if not rows:
        return name
    return Message("problems.rows", file=name, count=len(set(rows)), rows=spans(rows, _NAMED_SPANS))


class InputError(Exception):
    """The input or the options cannot be used. `errors` lists every cause, with repeats grouped."""

    def __init__(self, problems: Iterable[Problem] | Message, lang: Lang = "en") -> None:
        super().__init__()
        self.problems = [Problem(problems)] if isinstance(problems, Message) else _condensed(problems)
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
