"""The generated pages of the site, in both languages: clauses, registers, tables and reports."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, get_args

from coes_pr22.reports.clause_text import DUTY_PARTS, STATUSES
from coes_pr22.reports.dated_texts import values_of, versions_of
from coes_pr22.reports.html import report_html
from coes_pr22.reports.overview import overview_of
from coes_pr22.reports.site.clause_page import ClausePage
from coes_pr22.reports.site.diagrams import BOX_HEIGHT, BOX_WIDTH, diagrams
from coes_pr22.reports.site.escaping import inert, linked
from coes_pr22.reports.site.mathml import mathml, symbol_markup
from coes_pr22.reports.site.navigation import REGISTERS
from coes_pr22.reports.templating import render
from coes_pr22.reports.wording import SEVERITIES, place_of
from coes_pr22.rules.engine.notation import variable, with_unit
from coes_pr22.spec import analysis
from coes_pr22.spec.clauses import Clause, clauses
from coes_pr22.spec.guidance import above, guidance, outline
from coes_pr22.spec.language import LANGUAGES, Lang, keys, show
from coes_pr22.spec.loading import load_all, load_file, load_messages
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.catalogue import Status, catalogue
from coes_pr22.validators.core.clause_search import portable_index
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.core.report import Finding, Report
from coes_pr22.validators.core.settings import setting_fields
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.base.schema import schemas

TEMPLATES = Path(__file__).with_name("templates")
_ASSETS = Path(__file__).with_name("assets")
_MOST_FINDINGS = 25
_GLOSSARY_SECTION = "2.5"
_KEYS = {
    "STATUSES": STATUSES,
    "SEVERITIES": SEVERITIES,
    "DUTY_PARTS": DUTY_PARTS,
    "STANCES": analysis.STANCES,
    "MEANINGS": keys("site.means_{}", get_args(Status)),
    "HOW_CHECKED": keys("site.how_{}", get_args(Status)),
    "KINDS": keys("site.kind_{}", ("str", "int", "Decimal", "bool", "date", "datetime", "Month")),
}


@dataclass(frozen=True)
class SiteReport:
    title: str
    report: Report


def generated_files(reports: Mapping[str, SiteReport], *, by_language: bool) -> dict[str, Callable[[], str]]:
    """What writes each file. With `by_language`, a report is listed only in its own language."""
    files: dict[str, Callable[[], str]] = {"assets/clause-index.js": _index_script}
    files |= {f"assets/{asset.name}": partial(asset.read_text, "utf-8") for asset in _ASSETS.iterdir()}
    files |= {f"reports/{n}/report.html": partial(report_html, e.report, "../..") for n, e in reports.items()}
    for lang in LANGUAGES:
        listed = {name: e for name, e in reports.items() if not by_language or e.report.lang == lang}
        cited = {name: grouped(e.report.findings, lambda f: f.clause) for name, e in listed.items()}
        for clause in clauses().values():
            found = [(n, listed[n], by[clause.id]) for n, by in cited.items() if clause.id in by]
            files[_uri(clause, lang)] = partial(clause_markdown, clause.id, lang, found)
        files |= {f"{lang}/{name}.md": partial(_register, name, lang, listed) for name in REGISTERS}
    return files


def clause_markdown(clause_id: str, lang: Lang, cited: list[tuple[str, SiteReport, list[Finding]]]) -> str:
    order = [None, *clauses().values(), None]
    clause = clauses()[clause_id]
    at = list(clauses()).index(clause_id)
    return _page(lang)(
        "clause.md.jinja",
        clause=clause,
        page=ClausePage(catalogue()[clause_id], lang),
        guidance=guidance(clause_id),
        changes=analysis.changes_to(clause_id),
        answers=analysis.answers_on(clause_id),
        diagrams=[diagram for diagram in diagrams(lang) if diagram.shows(clause)],
        around=(order[at], order[at + 2]),
        cited=cited,
        most_findings=_MOST_FINDINGS,
    )


def tree_beside(uri: str) -> str:
    """The norm's tree, open at the clause whose page this is. Other pages have none."""
    if uri not in _clause_pages():
        return ""
    lang, clause = _clause_pages()[uri]
    return _page(lang)("tree.html.jinja", clause=clause, above=above(clause.id))


@cache
def _clause_pages() -> dict[str, tuple[Lang, Clause]]:
    return {_uri(clause, lang): (lang, clause) for lang in LANGUAGES for clause in clauses().values()}


def _uri(clause: Clause, lang: Lang) -> str:
    return f"{lang}/clauses/{clause.slug}/index.md"


def _register(name: str, lang: Lang, reports: Mapping[str, SiteReport]) -> str:
    contents: dict[str, Any] = {
        "catalogue": catalogue(),
        "changes": analysis.changes(),
        "diagrams": diagrams(lang),
        "box_width": BOX_WIDTH,
        "box_height": BOX_HEIGHT,
        "readings": readings(),
        "glossary": load_file("spec/glossary"),
        "glossary_source": analysis.source([_GLOSSARY_SECTION]),
        "areas": load_messages("area"),
        "settings": [(field, load_all("settings")[name]) for name, field in setting_fields().items()],
        "results": load_all("results"),
        "reports": reports,
    }
    return _page(lang)(f"{name.removesuffix('/index')}.md.jinja", **contents)


@cache
def _page(lang: Lang) -> partial[str]:
    """Renders a template with what every page may use."""
    helpers = (linked, mathml, reading_option, show, values_of, variable, versions_of, with_unit)
    return partial(
        render,
        lang=lang,
        folder=TEMPLATES,
        md=inert,
        symbol=symbol_markup,
        overview_of=overview_of,
        place_of=place_of,
        clauses=clauses(),
        outline=outline(),
        schemas=schemas(),
        stances=analysis.stances(),
        **{helper.__name__: helper for helper in helpers},
        **_KEYS,
    )


@cache
def _index_script() -> str:
    """A script rather than JSON, which a page opened from disk may not fetch."""
    listed = [
        {"id": c.id, "slug": c.slug, "title": c.title, "summary": c.summary} for c in clauses().values()
    ]
    return (
        f"const CLAUSE_INDEX = {json.dumps(portable_index() | {'clauses': listed}, separators=(',', ':'))};\n"
    )
