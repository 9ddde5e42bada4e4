"""A clause in plain text, for the terminal, the web page and `pr22 rules --format json`."""

from collections.abc import Iterator
from typing import Any

from coes_pr22.reports.terminal import Line
from coes_pr22.rules.engine.formula import Formula
from coes_pr22.rules.engine.notation import equation, variable, with_unit
from coes_pr22.spec.language import Lang, say
from coes_pr22.validators.core.catalogue import CatalogueEntry


def clause_record(rule: CatalogueEntry, lang: Lang) -> dict[str, Any]:
    clause = rule.clause
    return {
        "id": clause.id,
        "title": clause.title[lang],
        "summary": clause.summary[lang],
        "status": rule.status,
        "code": rule.code,
        "citation": clause.citation.render(lang),
        "formulas": [equation(formula, lang) for formula in rule.formulas],
        "readings": [reading.name for reading in rule.readings],
        "tables": rule.tables,
    }


def clause_lines(rule: CatalogueEntry, lang: Lang) -> Iterator[Line]:
    clause = rule.clause
    yield f"{clause.id} {clause.title[lang]}", "bold"
    yield f"{clause.citation.render(lang)} · {say(f'rules.{rule.status}', lang)}", "dim"
    yield from [("", ""), (clause.summary[lang], ""), (say("report.not_legal_text", lang), "dim")]
    sections = {
        "formulas": [line for formula in rule.formulas for line in _formula_lines(formula, lang)],
        "parameters": [
            f"{with_unit(p, p.unit, lang)}: {p.label[lang]} [{p.clause}]" for p in rule.parameters
        ],
        "readings": [f"{reading.name}: {reading.text[lang]}" for reading in rule.readings],
        "tables": [", ".join(rule.tables)] if rule.tables else [],
        "related": [", ".join(clause.related)] if clause.related else [],
        "code": rule.code,
    }
    for name, lines in sections.items():
        if lines:
            yield from [
                ("", ""),
                (say(f"rules.{name}", lang), "bold"),
                *((f"  {line}", "") for line in lines),
            ]


def _formula_lines(formula: Formula[..., Any], lang: Lang) -> Iterator[str]:
    yield f"{variable(formula.name)[lang]} ({formula.name})"
    yield f"  {equation(formula, lang)}"
    for name, unit in formula.units.items():
        yield f"    {name}: {variable(name)['symbol']}, {variable(name)[lang]}{f' ({unit})' if unit else ''}"
