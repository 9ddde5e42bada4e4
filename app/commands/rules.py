from typing import Annotated

import typer

from coes_pr22.commands._options import Format, FormatOption, LangOption, help_text, language
from coes_pr22.spec.language import Message, say

HELP = help_text("rules.help")


def command(
    clause: Annotated[str | None, typer.Argument(metavar="ID", help=help_text("rules.id"))] = None,
    search: Annotated[
        str | None, typer.Option("--search", metavar="WORDS", help=help_text("rules.search"))
    ] = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.reports.clause_text import STATUSES, clause_lines, clause_record
    from coes_pr22.reports.terminal import grid, print_lines
    from coes_pr22.validators.core.catalogue import catalogue
    from coes_pr22.validators.core.clause_names import clauses_named
    from coes_pr22.validators.core.clause_search import search as find
    from coes_pr22.validators.tables.base.integrity import hint
    from coes_pr22.validators.tables.base.problems import InputError

    chosen = language(lang)
    entries = clauses_named(clause) if clause else list(catalogue().values())
    with reporting_errors(chosen, output):
        if clause and not entries:
            raise InputError(Message("rules.unknown", id=clause, hint=hint(clause.upper(), catalogue())))
    if search:
        entries = [entry for entry in find(search) if entry in entries]
    if output is Format.json:
        print_json({"clauses": [clause_record(entry, chosen) for entry in entries]})
    elif clause and len(entries) == 1:
        print_lines(list(clause_lines(entries[0], chosen)))
    elif entries:
        headers = [say(key, chosen) for key in ("rules.clause", "rules.status", "rules.title")]
        rows = [
            [entry.clause.id, say(STATUSES[entry.status], chosen), entry.clause.title[chosen]]
            for entry in entries
        ]
        print_lines(list(grid(headers, rows, [False] * len(headers))))
    else:
        print_lines([(say("rules.no_match", chosen, words=search), "")])
