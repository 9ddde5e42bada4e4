from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.exceptions import Exit

from coes_pr22.commands._options import (
    Format,
    described,
    format_option,
    lang_option,
    month_option,
    option,
    paths_argument,
    reading_option,
    set_option,
)
from coes_pr22.spec.language import Lang, say

if TYPE_CHECKING:
    from coes_pr22.validators.liquidation.explanation import Explanation

_MOST_PARTS = 12


@described("explain.help")
@paths_argument
@option("explain.urs", "--urs", "--participant", metavar="NAME", required=True)
@option("explain.term", "--term", metavar="TERM", required=True)
@option("explain.date", "--date", metavar="DATE")
@option("explain.period", "--period", type=click.IntRange(1, 24), metavar="N")
@option("explain.direction", "--direction", type=click.Choice(["subir", "bajar"]))
@option("explain.all", "--all", "every_part", is_flag=True)
@format_option
@month_option
@lang_option
@set_option
@reading_option
def command(
    paths: Sequence[Path],
    urs: str,
    term: str,
    date: str | None,
    period: int | None,
    direction: str | None,
    every_part: bool,
    output: Format,
    month: str | None,
    lang: Lang,
    parameters: Sequence[str],
    readings: Sequence[str],
) -> None:
    from coes_pr22 import api
    from coes_pr22.commands._console import pairs, reporting_errors
    from coes_pr22.validators.core.settings import read_date
    from coes_pr22.validators.liquidation.explanation import explain
    from coes_pr22.validators.liquidation.figure import Figure

    with reporting_errors(lang, output):
        day = read_date(date, "--date") if date else None
        options: api.Options = {
            "month": month or (f"{day:%Y-%m}" if day else None),
            "lang": lang,
            "parameters": pairs("--set", parameters),
            "readings": pairs("--reading", readings),
        }
        with api.opened(paths, options) as case:
            figure = Figure(urs, term, day, period, direction)
            explanation = explain(case, figure, lang, None if every_part else _MOST_PARTS)
    if output is Format.json:
        _print_json(explanation)
    else:
        _print_text(explanation, lang)
    raise Exit(explanation.amount is None)


def _print_json(explanation: "Explanation") -> None:
    from coes_pr22.commands._console import print_json
    from coes_pr22.rules.anexo_iv_terms import CLAUSES
    from coes_pr22.rules.engine.rounding import cents

    figure, amounts = explanation.figure, {"amount": explanation.amount, "published": explanation.published}
    print_json(
        figure._asdict()
        | {"date": figure.date and figure.date.isoformat(), "clause": CLAUSES[figure.term]}
        | {name: None if amount is None else str(cents(amount)) for name, amount in amounts.items()}
        | {
            "missing": explanation.missing,
            "why_zero": explanation.why_zero,
            "derivation": explanation.derivation and explanation.derivation.model_dump(),
        }
    )


def _print_text(explanation: "Explanation", lang: Lang) -> None:
    from coes_pr22.reports.terminal import derivation_lines, print_lines
    from coes_pr22.rules.anexo_iv_terms import CLAUSES
    from coes_pr22.rules.engine.rounding import cents
    from coes_pr22.spec.clauses import clauses
    from coes_pr22.validators.liquidation.figure import describe

    clause = clauses()[CLAUSES[explanation.figure.term]]
    amount = (
        say("explain.unknown_amount", lang)
        if explanation.amount is None
        else f"S/ {cents(explanation.amount):,}"
    )
    lines = [(f"{describe(explanation.figure).render(lang)}: {amount}", "bold")]
    lines.append((f"{clause.id} {clause.title[lang]} · {clause.citation.render(lang)}", "dim"))
    if explanation.why_zero:
        lines.append((explanation.why_zero, ""))
    if explanation.published is not None:
        lines.append((say("explain.published", lang, amount=cents(explanation.published)), ""))
    lines += [("", ""), *((reason, "yellow") for reason in explanation.missing)]
    print_lines([*lines, *(derivation_lines(explanation.derivation) if explanation.derivation else ())])
