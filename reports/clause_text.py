"""A clause in plain text, for the terminal, the web page and `pr22 rules --format json`."""

from collections.abc import Iterator
from typing import Any, get_args

from coes_pr22.reports.dated_texts import Dated, values_of, versions_of
from coes_pr22.reports.terminal import Line
from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.notation import equation, variable, with_unit
from coes_pr22.rules.engine.rule import Rule
from coes_pr22.spec.analysis import answers_on, changes_to, stances
from coes_pr22.spec.guidance import LINK, guidance
from coes_pr22.spec.language import Lang, keys, say, show
from coes_pr22.spec.parameters import Parameter
from coes_pr22.spec.readings import Reading
from coes_pr22.validators.core.catalogue import CatalogueEntry, Status
from coes_pr22.validators.core.formula_names import argument_name, formula_name
from coes_pr22.validators.core.reading_names import reading_name

STATUSES = keys("rules.{}", get_args(Status))
DUTY_PARTS = keys("rules.{}", ("who", "when", "otherwise"))
CHANGE_PARTS = keys("rules.{}", ("before", "now", "why"))


def clause_record(entry: CatalogueEntry, lang: Lang) -> dict[str, Any]:
    clause = entry.clause
    return {
        "id": clause.id,
        "title": clause.title[lang],
        "summary": clause.summary[lang],
        "status": entry.status,
        "code": entry.code,
        "citation": clause.citation.render(lang),
        "formulas": [equation(formula.in_force(), lang) for formula in entry.formulas],
        "readings": [reading.name for reading in entry.readings],
        "tables": entry.tables,
        "duty": _duty(clause.id, lang) or None,
        "rules": [_rule_record(rule, lang) for rule in entry.rules],
        "parameters": [_number_record(number, lang) for number in entry.parameters],
        "unchecked": clause.unchecked and clause.unchecked[lang],
    }


def _duty(clause_id: str, lang: Lang) -> dict[str, str]:
    duty = guidance(clause_id).duty
    return {part: LINK.sub(r"\1", getattr(duty, part)[lang]) for part in DUTY_PARTS if duty}


def _rule_record(rule: Rule[..., Any], lang: Lang) -> dict[str, Any]:
    versions = [
        {"formula": equation(dated.text, lang) if isinstance(dated.text, Formula) else None, **_origin(dated)}
        for dated in versions_of(rule)
    ]
    return {
        "name": rule.name,
        "label": variable(rule.name)[lang],
        "clause": rule.clause,
        "versions": versions,
    }


def _number_record(number: Parameter, lang: Lang) -> dict[str, Any]:
    return {
        "name": number.name,
        "label": number.label[lang],
        "clause": number.clause,
        "unit": number.unit,
        "values": [{"value": str(dated.text), **_origin(dated)} for dated in values_of(number)],
    }


def _origin(dated: Dated[Any]) -> dict[str, str | None]:
    return {"since": dated.since.isoformat() if dated.since else None, "resolution": dated.resolution}


def clause_lines(entry: CatalogueEntry, lang: Lang) -> Iterator[Line]:
    clause = entry.clause
    yield f"{clause.id} {clause.title[lang]}", "bold"
    yield f"{clause.citation.render(lang)} · {say(STATUSES[entry.status], lang)}", "dim"
    yield from [("", ""), (clause.summary[lang], "")]
    if folds := guidance(clause.id).folds:
        yield say("rules.folds", lang, ids=folds), ""
    for amendment in entry.amendments:
        yield say("rules.amended", lang, since=amendment.since, resolution=amendment.resolution), "yellow"
    yield say("report.not_legal_text", lang), "dim"
    for heading, lines in _sections(entry, lang).items():
        if lines:
            yield from [("", ""), (say(heading, lang), "bold"), *((f"  {line}", "") for line in lines)]


def _sections(entry: CatalogueEntry, lang: Lang) -> dict[str, list[str]]:
    clause, main = entry.clause, guidance(entry.clause.id).main
    formulas = sorted(entry.formulas, key=lambda formula: formula.name not in main)
    plain = [rule for rule in entry.rules if not isinstance(rule, Formula)]
    return {
        "rules.duty": [f"{say(DUTY_PARTS[p], lang)}: {text}" for p, text in _duty(clause.id, lang).items()],
        "rules.formulas": [line for formula in formulas for line in _formula_lines(formula, lang)],
        "rules.rules": [line for rule in plain for line in _rule_lines(rule, lang)],
        "rules.parameters": [line for number in entry.parameters for line in _number_lines(number, lang)],
        "rules.tables": [", ".join(entry.tables)] if entry.tables else [],
        "rules.unchecked": [clause.unchecked[lang]] if clause.unchecked else [],
        "rules.readings": [line for reading in entry.readings for line in _reading_lines(reading, lang)],
        "rules.answers": [f"{a.text[lang]} ({a.source.render(lang)})" for a in answers_on(clause.id)],
        "rules.changes": list(_change_lines(clause.id, lang)),
        "rules.related": [", ".join(clause.related)] if clause.related else [],
        "rules.code": entry.code,
    }


def _formula_lines(formula: Formula[..., Any], lang: Lang) -> Iterator[str]:
    yield f"{variable(formula.name)[lang]} ({formula_name(formula, lang)})"
    versions = versions_of(formula)
    for dated in versions:
        yield f"  {equation(dated.text, lang)}{_days(dated, lang)}"
    for name, unit in {n: unit for dated in versions for n, unit in dated.text.units.items()}.items():
        typed, symbol = argument_name(name, lang), variable(name)["symbol"]
        meaning = f"{variable(name)[lang]}{f' ({unit})' if unit else ''}"
        yield f"    {typed}: {meaning}" if typed == symbol else f"    {typed}: {symbol}, {meaning}"


def _rule_lines(rule: Rule[..., Any], lang: Lang) -> Iterator[str]:
    yield variable(rule.name)[lang]
    yield from (f"  {dated.days.render(lang)}" for dated in versions_of(rule) if dated.days)


def _number_lines(number: Parameter, lang: Lang) -> Iterator[str]:
    for dated in values_of(number):
        value = with_unit(dated.text, number.unit, lang)
        yield f"{value}: {number.label[lang]} [{number.clause}]{_days(dated, lang)}"


def _days(dated: Dated[Any], lang: Lang) -> str:
    return f" · {dated.days.render(lang)}" if dated.days else ""


def _reading_lines(reading: Reading, lang: Lang) -> Iterator[str]:
    name = f" ({reading_name(reading.name, lang)})" if reading.choices or lang == "en" else ""
    yield f"{reading.title[lang]}{name}: {reading.text[lang]}"
    if stance := stances().get(reading.name):
        source = f" ({stance.source.render(lang)})" if stance.source else ""
        yield f"  {stance.label.render(lang)}. {show(stance.text, lang)}{source}"


def _change_lines(clause_id: str, lang: Lang) -> Iterator[str]:
    for change in changes_to(clause_id):
        yield f"{change.title[lang]} ({change.source.render(lang)})"
        yield from (f"  {say(key, lang)}: {getattr(change, p)[lang]}" for p, key in CHANGE_PARTS.items())
