from typing import Annotated

import typer

from coes_pr22.commands._options import Format, FormatOption, LangOption, help_text, language
from coes_pr22.spec.language import Message, say

HELP = help_text("rules.help")


def command(
    clause: Annotated[str | None, typer.Argument(metavar="ID", help=help_text("rules.id"))] = None,
    search: Annotated[
        str | None, typer.Option("--search", metavar="WORD", help=help_text("rules.search"))
    ] = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.reports.clause_text import clause_lines, clause_record
    from coes_pr22.reports.terminal import grid, print_lines
    from coes_pr22.validators.core.catalogue import catalogue, rules_under
    from coes_pr22.validators.tables.base.integrity import hint
    from coes_pr22.validators.tables.base.problems import InputError

    chosen = language(lang)
    rules = rules_under(clause) if clause else list(catalogue().values())
    with reporting_errors(chosen, output):
        if clause and not rules:
            raise InputError(Message("rules.unknown", id=clause, hint=hint(clause.upper(), catalogue())))
    rules = [rule for rule in rules if rule.mentions(search or "")]
    if output is Format.json:
        print_json({"clauses": [clause_record(rule, chosen) for rule in rules]})
    elif clause and len(rules) == 1:
        print_lines(list(clause_lines(rules[0], chosen)))
    elif rules:
        headers = [say(key, chosen) for key in ("report.clause", "report.status", "rules.title")]
        rows = [
            [rule.clause.id, say(f"rules.{rule.status}", chosen), rule.clause.title[chosen]] for rule in rules
        ]
        print_lines(list(grid(headers, rows, [False] * len(headers))))
    else:
        print_lines([(say("rules.no_match", chosen, words=search), "")])
