"""What every command needs from the terminal: errors without tracebacks, JSON, and progress."""

import json
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from click.exceptions import Exit

from coes_pr22.commands._options import Format
from coes_pr22.reports.plain import printable
from coes_pr22.spec.language import Lang, Message, say
from coes_pr22.spec.system_errors import reason_of
from coes_pr22.validators.tables.base.problems import InputError, Problem

UNUSABLE = 2


def print_json(content: dict[str, Any]) -> None:
    """ASCII in a pipe, which Windows PowerShell would decode with the console's code page."""
    print(json.dumps({"format": 1, **content}, ensure_ascii=not sys.stdout.isatty(), indent=1))


def pairs(option: str, given: Iterable[str]) -> dict[str, str]:
    """`KEY=VALUE` arguments."""
    split = [text.partition("=") for text in given]
    if faulty := [key for key, equals, _ in split if not equals]:
        raise InputError(Problem(Message("cli.not_a_pair", text=text), option) for text in faulty)
    return {key.strip(): value.strip() for key, _, value in split}


@contextmanager
def reporting_errors(lang: Lang, output: Format = Format.text) -> Iterator[None]:
    """Turns unusable input, or an output that cannot be written, into its causes and exit status 2."""
    try:
        yield
    except BrokenPipeError:
        raise
    except (InputError, OSError) as fault:
        error = fault if isinstance(fault, InputError) else InputError([_file_problem(fault)])
        error.lang = lang
        print(say("cli.unusable", lang), file=sys.stderr)
        for problem in error.problems:
            print(f"- {printable(problem.describe(lang))}", file=sys.stderr)
        if output is Format.json:
            print_json({"errors": error.errors})
        raise Exit(UNUSABLE) from None


def _file_problem(fault: OSError) -> Problem:
    path = fault.filename2 or fault.filename
    return Problem(Message("cli.cannot_write", reason=reason_of(fault)), path and str(path))


class ProgressLine:
    """One line on standard error, rewritten in a terminal and printed each tenth of the way in a log."""

    def __init__(self, lang: Lang) -> None:
        self._lang = lang
        self._last: tuple[str, int] | None = None

    def __call__(self, task: Message, done: int, steps: int) -> None:
        is_terminal = sys.stderr.isatty()
        percent = 100 * done // max(steps, 1)
        state = task.key, percent if is_terminal else percent // 10
        if state != self._last:
            self._last = state
            line = f"{printable(task.render(self._lang))} {percent} %"
            end = "\r" if is_terminal and done < steps else "\n"
            print(line.ljust(60) if is_terminal else line, end=end, file=sys.stderr, flush=True)
