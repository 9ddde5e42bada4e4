from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from coes_pr22.commands._options import (
    Format,
    FormatOption,
    LangOption,
    MonthOption,
    Paths,
    ReadingOption,
    SetOption,
    help_text,
    language,
)
from coes_pr22.spec.language import Lang, say

if TYPE_CHECKING:
    from coes_pr22.validators.liquidation.explanation import Explanation

HELP = help_text("explain.help")
_MOST_PARTS = 12


class Direction(StrEnum):
    subir = "subir"
    bajar = "bajar"


def command(
    paths: Paths,
    urs: Annotated[str, typer.Option("--urs", "--participant", help=help_text("explain.urs"))],
    term: Annotated[str, typer.Option("--term", help=help_text("explain.term"))],
    date: Annotated[str | None, typer.Option("--date", help=help_text("explain.date"))] = None,
    period: Annotated[
        int | None, typer.Option("--period", min=1, max=24, help=help_text("explain.period"))
    ] = None,
    direction: Annotated[
        Direction | None, typer.Option("--direction", help=help_text("explain.direction"))
    ] = None,
    every_part: Annotated[bool, typer.Option("--all", help=help_text("explain.all"))] = False,
    output: FormatOption = Format.text,
    month: MonthOption = None,
    lang: LangOption = None,
    parameters: SetOption = None,
    readings: ReadingOption = None,
) -> None:
    from coes_pr22 import api
    from coes_pr22.commands._console import pairs, reporting_errors
    from coes_pr22.validators.core.settings import read_date
    from coes_pr22.validators.liquidation.explanation import explain
    from coes_pr22.validators.liquidation.figure import Figure

    chosen = language(lang)
    with reporting_errors(chosen, output):
        day = read_date(date, "--date") if date else None
        options: api.Options = {
            "month": month or (f"{day:%Y-%m}" if day else None),
            "lang": chosen,
            "parameters": pairs("--set", parameters),
            "readings": pairs("--reading", readings),
        }
        with api.opened(paths, options) as case:
            figure = Figure(urs, term, day, period, direction.value if direction else None)
            explanation = explain(case, figure, chosen, None if every_part else _MOST_PARTS)
    if output is Format.json:
        _print_json(explanation)
    else:
        _print_text(explanation, chosen)
    raise typer.Exit(explanation.amount is None)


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
