"""The generated pages of the site, in both languages: clauses, registers, tables and reports."""

import csv
import string
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

from markupsafe import Markup

from coes_pr22.reports import overview
from coes_pr22.reports.html import report_html
from coes_pr22.reports.site.mathml import mathml, symbol_markup
from coes_pr22.reports.templating import render
from coes_pr22.rules.engine.formula import formulas
from coes_pr22.rules.engine.notation import in_numbers, variable, with_unit
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import LANGUAGES, Lang, say
from coes_pr22.spec.loading import load_all, load_file, load_messages
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.catalogue import catalogue
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.tables.base.schema import schemas

REGISTERS = ("clauses/index", "readings", "glossary", "tables", "results", "reports")
_HERE = Path(__file__).parent
_MOST_FINDINGS = 25
_MARKDOWN_SAFE = {ord(sign): f"&#{ord(sign)};" for sign in "\\`*_{}[]<>&#|!\"'~"} | dict.fromkeys(
    map(ord, string.whitespace + "\x02\x03\x1c\x1d\x1e\x85\u2028\u2029"), " "
)


@dataclass(frozen=True)
class SiteReport:
    title: str
    report: Report


def inert(text: object) -> Markup:
    """Text that neither Markdown nor HTML can take for markup."""
    return Markup(str(text).translate(_MARKDOWN_SAFE))


def site_files(reports: Mapping[str, SiteReport], by_language: bool) -> Iterator[tuple[str, str]]:
    """Each file's path and content. With `by_language`, a report is listed only in its own language."""
    for asset in sorted((_HERE / "assets").iterdir()):
        yield f"assets/{asset.name}", asset.read_text(encoding="utf-8")
    for name, entry in reports.items():
        yield f"reports/{name}/report.html", report_html(entry.report, "../..")
    for lang in LANGUAGES:
        listed = {name: e for name, e in reports.items() if not by_language or e.report.lang == lang}
        yield from _pages(lang, listed)


def _pages(lang: Lang, reports: Mapping[str, SiteReport]) -> Iterator[tuple[str, str]]:
    page = partial(
        render, lang=lang, folder=_HERE / "templates", md=inert, clauses=clauses(), overview=overview
    )
    rules = list(catalogue().values())
    cited = {name: _by_clause(entry.report) for name, entry in reports.items()}
    for index, rule in enumerate(rules):
        yield (
            f"{lang}/clauses/{rule.clause.slug}/index.md",
            page(
                "clause.md.jinja",
                rule=rule,
                neighbours=[
                    rules[at].clause if 0 <= at < len(rules) else None for at in (index - 1, index + 1)
                ],
                cases=[_worked(case, lang) for case in rule.cases[:2]],
                cited=[
                    (n, reports[n], found[rule.clause.id])
                    for n, found in cited.items()
                    if rule.clause.id in found
                ],
                most_findings=_MOST_FINDINGS,
                mathml=mathml,
                symbol=symbol_markup,
                variable=variable,
                with_unit=with_unit,
            ),
        )
    registers: dict[str, Any] = {
        "rules": rules,
        "statuses": Counter(rule.status for rule in rules),
        "readings": readings(),
        "glossary": load_file("spec/glossary"),
        "areas": load_messages("area"),
        "schemas": schemas(),
        "settings": [(field, load_all("settings")[name]) for name, field in setting_fields().items()],
        "results": load_all("results"),
        "reports": reports,
    }
    for name in REGISTERS:
        yield f"{lang}/{name}.md", page(f"{name.removesuffix('/index')}.md.jinja", **registers)


def _by_clause(report: Report) -> dict[str, list[Finding]]:
    found: dict[str, list[Finding]] = {}
    for finding in report.findings:
        found.setdefault(finding.clause, []).append(finding)
    return found


def _worked(case: dict[str, Any], lang: Lang) -> dict[str, Any]:
    numbers = None
    if formula := formulas().get(case.get("formula", "")):
        gives = _typed(case["gives"])
        arguments = tuple(_typed(case["given"][name]) for name in formula.units)
        outcome = (
            f"{'=' if formula.symbol else say('site.holds', lang)} {with_unit(gives, formula.unit, lang)}"
        )
        numbers = f"{in_numbers(formula, arguments, lang)} {outcome}"
    tables = {
        name: list(csv.reader(text.strip().splitlines())) for name, text in case.get("tables", {}).items()
    }
    options = [f"--month {case['month']}"] if "month" in case else []
    for flag, key in (("--set", "set"), ("--reading", "readings")):
        options += [f"{flag} {name}={value}" for name, value in case.get(key, {}).items()]
    findings = [(found.get("severity"), found.get("clause")) for found in case.get("findings", ())]
    return {
        "text": case[lang],
        "numbers": numbers,
        "tables": tables,
        "options": options,
        "findings": findings,
    }


def _typed(text: str) -> Any:
    return text == "yes" if text in ("yes", "no") else Decimal(text)
