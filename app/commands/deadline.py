from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.commands._options import Format, FormatOption, LangOption, help_text, language
from coes_pr22.spec.language import say, show

HELP = help_text("deadlines.help")


def command(
    start: Annotated[str, typer.Argument(metavar="DATE", help=help_text("deadlines.help_date"))],
    days: Annotated[int, typer.Option("--days", metavar="N", help=help_text("deadlines.help_days"))],
    non_working: Annotated[
        list[str] | None,
        typer.Option("--non-working", metavar="DATE", help=help_text("deadlines.help_day_off")),
    ] = None,
    paths: Annotated[
        list[Path] | None, typer.Option("--calendar", metavar="PATH", help=help_text("deadlines.help_file"))
    ] = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.validators.deadlines.due_date import due_date

    chosen = language(lang)
    with reporting_errors(chosen, output):
        answer = due_date(start, days, non_working or (), paths or ())
    if output is Format.json:
        print_json(answer.content(chosen))
        return
    print(say("deadlines.skipped" if answer.skipped else "deadlines.none_skipped", chosen))
    for day, name in answer.skipped.items():
        print(f"  {show(day, chosen)}  {show(name, chosen)}")
    print(say("deadlines.answer", chosen, days=days, start=answer.start))
    print(answer.due)
