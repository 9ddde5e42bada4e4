from collections.abc import Sequence
from pathlib import Path

from coes_pr22.commands._options import (
    Format,
    argument,
    described,
    format_option,
    lang_option,
    option,
)
from coes_pr22.spec.language import Lang, say, show


@described("deadlines.help")
@argument("deadlines.help_date", "start", "DATE")
@option("deadlines.help_days", "--days", type=int, metavar="N", required=True)
@option("deadlines.help_day_off", "--non-working", metavar="DATE", multiple=True)
@option("deadlines.help_file", "--calendar", "paths", type=Path, metavar="PATH", multiple=True)
@format_option
@lang_option
def command(
    start: str, days: int, non_working: Sequence[str], paths: Sequence[Path], output: Format, lang: Lang
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.validators.deadlines.due_date import due_date

    with reporting_errors(lang, output):
        answer = due_date(start, days, non_working, paths)
    if output is Format.json:
        print_json(answer.content(lang))
        return
    print(say("deadlines.skipped" if answer.skipped else "deadlines.none_skipped", lang))
    for day, name in answer.skipped.items():
        print(f"  {show(day, lang)}  {show(name, lang)}")
    print(say("deadlines.answer", lang, days=days, start=answer.start))
    print(answer.due)
