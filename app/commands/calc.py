from typing import Annotated

import typer

from coes_pr22.commands._options import Format, FormatOption, LangOption, help_text, language

HELP = help_text("calc.help")


def command(
    name: Annotated[str, typer.Argument(metavar="ID", help=help_text("calc.id"))],
    values: Annotated[
        list[str] | None, typer.Argument(metavar="NAME=VALUE", help=help_text("calc.values"))
    ] = None,
    date: Annotated[str | None, typer.Option("--date", metavar="DATE", help=help_text("calc.date"))] = None,
    output: FormatOption = Format.text,
    lang: LangOption = None,
) -> None:
    from coes_pr22.commands._console import pairs, print_json, reporting_errors
    from coes_pr22.reports.terminal import derivation_lines, print_lines
    from coes_pr22.rules.engine.rounding import cents, rounded
    from coes_pr22.validators.core.calculator import calculate

    chosen = language(lang)
    with reporting_errors(chosen, output):
        calculation = calculate(name, pairs(name, values), chosen, date)
    formula, value = calculation.formula, calculation.value
    if output is Format.text:
        print_lines(list(derivation_lines(calculation.derivation)))
        return
    shown = (
        value
        if isinstance(value, bool)
        else f"{cents(value) if formula.unit == 'S/' else rounded(value, 6):f}"
    )
    result = {"clause": formula.clause, "formula": formula.name, "value": shown, "unit": formula.unit}
    print_json({**result, "derivation": calculation.derivation.model_dump()})
