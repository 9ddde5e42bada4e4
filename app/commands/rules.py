from coes_pr22.commands._options import Format, argument, described, format_option, lang_option, option
from coes_pr22.spec.language import Lang, Message, say


@described("rules.help")
@argument("rules.id", "clause", "[ID]", required=False)
@option("rules.search", "--search", metavar="WORDS")
@format_option
@lang_option
def command(clause: str | None, search: str | None, output: Format, lang: Lang) -> None:
    from coes_pr22.commands._console import print_json, reporting_errors
    from coes_pr22.reports.clause_text import STATUSES, clause_lines, clause_record
    from coes_pr22.reports.terminal import grid, print_lines
    from coes_pr22.validators.core.catalogue import catalogue
    from coes_pr22.validators.core.clause_names import clauses_named
    from coes_pr22.validators.core.clause_search import search as find
    from coes_pr22.validators.tables.base.integrity import hint
    from coes_pr22.validators.tables.base.problems import InputError

    entries = clauses_named(clause) if clause else list(catalogue().values())
    with reporting_errors(lang, output):
        if clause and not entries:
            raise InputError(Message("rules.unknown", id=clause, hint=hint(clause.upper(), catalogue())))
    if search:
        entries = [entry for entry in find(search) if entry in entries]
    if output is Format.json:
        print_json({"clauses": [clause_record(entry, lang) for entry in entries]})
    elif clause and len(entries) == 1:
        print_lines(list(clause_lines(entries[0], lang)))
    elif entries:
        headers = [say(key, lang) for key in ("rules.clause", "rules.status", "rules.title")]
        rows = [
            [entry.clause.id, say(STATUSES[entry.status], lang), entry.clause.title[lang]]
            for entry in entries
        ]
        print_lines(list(grid(headers, rows, [False] * len(headers))))
    else:
        print_lines([(say("rules.no_match", lang, words=search), "")])
