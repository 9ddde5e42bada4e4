"""How the files were understood, for a terminal."""

from collections.abc import Iterator

from coes_pr22.reports.terminal import Line, grid, section
from coes_pr22.spec.language import Lang, keys, say
from coes_pr22.validators.inputs.inspection import Inspection
from coes_pr22.validators.inputs.sheet import letter
from coes_pr22.validators.inputs.survey import STATES, SeenBlock, SeenColumn
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.problems import InputError

_STATES = keys("inspect.{}", STATES)
_STYLES = {"read": "green", "faulty": "red", "unread": "yellow"}
_HEADER_WIDTH = 28
_RAW_ROWS, _RAW_COLUMNS, _KEYS, _ROWS = 6, 9, 4, 3


def inspection_lines(inspection: Inspection, lang: Lang) -> list[Line]:
    lines: list[Line] = []
    for first, *alike in grouped(inspection.blocks, _likeness).values():
        lines += [("", ""), *_block(first, lang)]
        if alike:
            lines.append((f"  {say('inspect.alike', lang, count=len(alike), last=_place(alike[-1]))}", "dim"))
    errors = str(InputError(inspection.problems, lang)).splitlines()
    lines += section(
        say("inspect.assumptions", lang), ((f"- {m.render(lang)}", "") for m in inspection.assumptions)
    )
    lines += section(
        say("inspect.doubts", lang), ((f"- {m.render(lang)}", "yellow") for m in inspection.doubts)
    )
    lines += section(say("inspect.errors", lang), ((f"- {error}", "red") for error in errors))
    return lines[1:] or [(say("inspect.nothing", lang), "")]


def _likeness(block: SeenBlock) -> object:
    """A month of daily files is shown once."""
    if block.state not in ("read", "ignored") or not block.where.sheet:
        return id(block)
    fields = frozenset((column.field, *column.keys) for column in block.columns)
    return (
        block.where.sheet,
        block.where.area,
        block.state,
        block.table,
        fields,
        tuple(block.constants.items()),
    )


def _place(block: SeenBlock) -> str:
    where = block.where
    return " ".join(filter(None, [where.file, where.sheet and f"[{where.sheet}]", str(where.area or "")]))


def _block(block: SeenBlock, lang: Lang) -> Iterator[Line]:
    state = say(_STATES[block.state], lang)
    if block.table and block.state != "copy":
        rows = say("inspect.streamed" if block.count is None else "inspect.rows", lang, count=block.count)
        state = f"{block.table}, {rows if block.state == 'read' else state}"
    yield f"{_place(block)}: {state}", _STYLES.get(block.state, "dim")
    if block.reason and block.state != "faulty" and not block.is_doubt:
        yield f"  {block.reason.render(lang)}", ""
    if block.state in ("read", "faulty") and block.table:
        yield from _columns(block, lang)
    if block.rows and block.state == "read":
        names = list(dict.fromkeys(name for row in block.rows for name in row))
        cells = [[row.get(name) or "" for name in names] for row in block.rows[:_ROWS]]
        yield from _indented(say("inspect.as_read", lang), grid(names, cells, [False] * len(names)))
    elif block.raw and block.state in ("unread", "faulty"):
        yield from _indented(say("inspect.as_found", lang), _raw(block))


def _indented(title: str, lines: Iterator[Line]) -> Iterator[Line]:
    yield f"  {title}", "dim"
    yield from ((f"  {text}", style) for text, style in lines)


def _columns(block: SeenBlock, lang: Lang) -> Iterator[Line]:
    runs = grouped(
        block.columns, lambda c: (c.field, c.unit, *c.keys) if c.keys else c.state == "ignored" or c.letter
    )
    rows = [
        [_letters(run), _some([_end_of(c.header) for c in run]), _meaning(run, lang)] for run in runs.values()
    ]
    rows += [["", "", f"{name} = {value}"] for name, value in block.constants.items()]
    rows += [["", "", say("inspect.missing", lang, name=name)] for name in block.missing]
    headers = [say(key, lang) for key in ("inspect.column", "inspect.header", "inspect.meaning")]
    yield from grid(headers, rows, [False] * 3)


def _letters(run: list[SeenColumn]) -> str:
    return run[0].letter if len(run) == 1 else f"{run[0].letter}…{run[-1].letter}"


def _end_of(header: str) -> str:
    """The lowest rows of a stacked header are those that tell its columns apart."""
    return header if len(header) <= _HEADER_WIDTH else f"…{header[-_HEADER_WIDTH:]}"


def _some(texts: list[str]) -> str:
    texts = list(dict.fromkeys(texts))
    return ", ".join(texts if len(texts) <= _KEYS else [*texts[:2], "…", texts[-1]])


def _meaning(run: list[SeenColumn], lang: Lang) -> str:
    first = run[0]
    if first.state != "read":
        return say("inspect.ignored" if first.state == "ignored" else "inspect.unread", lang)
    said = [f"{first.field} ({first.unit})" if first.unit else f"{first.field}"]
    return "; ".join(
        said + [f"{name} = {_some([column.keys[name] for column in run])}" for name in first.keys]
    )


def _raw(block: SeenBlock) -> Iterator[Line]:
    raw = list(block.raw.items())[:_RAW_ROWS]
    used = sorted({at for _, cells in raw for at, cell in enumerate(cells) if cell})
    shown, more = used[:_RAW_COLUMNS], ["…"] * (len(used) > _RAW_COLUMNS)
    rows = [[str(number), *("".join(cells[at : at + 1]) for at in shown), *more] for number, cells in raw]
    return grid(["", *map(letter, shown), *more], rows, [True] + [False] * len([*shown, *more]))
