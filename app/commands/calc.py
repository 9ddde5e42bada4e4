from collections.abc import Sequence

from coes_pr22.commands._options import (
    Format,
    argument,
    described,
    format_option,
    lang_option,
    option,
)
from coes_pr22.spec.language import Lang


@described("calc.help")
@argument("calc.id", "name", "ID")
@argument("calc.values", "values", "[NAME=VALUE]...", nargs=-1)
@option("calc.date", "--date", metavar="DATE")
@format_option
@lang_option
def command(name: str, values: Sequence[str], date: str | None, output: Format, lang: Lang) -> None:
    from coes_pr22.commands._console import pairs, print_json, reporting_errors
    from coes_pr22.reports.terminal import derivation_lines, print_lines
    from coes_pr22.rules.engine.rounding import cents, rounded
    from coes_pr22.validators.core.calculator import calculate

    with reporting_errors(lang, output):
        calculation = calculate(name, pairs(name, values), lang, date)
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
