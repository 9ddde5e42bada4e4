"""report.html: one offline page, drawn from the report alone so that a saved report.json gives the same."""

import base64
import hashlib
from collections.abc import Iterator
from functools import cache

from markupsafe import Markup

from coes_pr22.reports import overview
from coes_pr22.reports.comparison_totals import comparison_totals
from coes_pr22.reports.figures.chart import charts_of
from coes_pr22.reports.figures.drawing import WIDTH, draw
from coes_pr22.reports.finding_groups import grouped
from coes_pr22.reports.result_tables import result_tables, shown
from coes_pr22.reports.templating import TEMPLATES, render
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.loading import load_all, load_messages
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.report import Report

_MOST_ROWS = 300


@cache
def asset(name: str) -> Markup:
    return Markup((TEMPLATES / name).read_text(encoding="utf-8"))


def script_hash() -> str:
    """Lets the page's own script run, and no other."""
    return f"'sha256-{base64.b64encode(hashlib.sha256(asset('report.js').encode()).digest()).decode()}'"


class Citations:
    """Collects the clauses that the page cites, so that it can end with a summary of each."""

    def __init__(self, docs_url: str | None, lang: str) -> None:
        self._site = docs_url and f"{docs_url.strip().removesuffix('index.html').rstrip('/')}/{lang}"
        self._lang = lang
        self.cited: set[str] = set()

    def link(self, clause_id: str, *, to_site: bool = False) -> Markup:
        if (clause := clauses().get(clause_id)) is None:
            return Markup.escape(clause_id)
        self.cited.add(clause_id)
        link = Markup('<a class="cite" href="#clause-{}" title="{}">{}</a>').format(
            clause.slug, clause.title[self._lang], clause_id
        )
        if to_site and self._site:
            link += Markup(' <a class="site" href="{}">↗</a>').format(self.page(clause_id))
        return link

    def page(self, clause_id: str) -> str | None:
        return self._site and f"{self._site}/clauses/{clauses()[clause_id].slug}/index.html"


def _parameters(report: Report, areas: set[str]) -> Iterator[tuple[str, str, str]]:
    """All but the defaults of subjects that were not checked."""
    for name, value in report.parameters.items():
        entry = load_all("settings").get(name, {})
        if entry.get("area") in areas or value != entry.get("default"):
            yield name, value, entry.get(report.lang, "")


def report_html(report: Report, docs_url: str | None = None) -> str:
    tables = [table for table in result_tables(report, _MOST_ROWS) if table.key != "comparisons"]
    checked = {entry.clause for entry in report.checked}
    used = {entry.area for entry in report.checked} | {table.area for table in tables}
    sections = [
        (
            title[report.lang],
            [draw(chart) for chart in charts_of(report, area)],
            [t for t in tables if t.area == area],
        )
        for area, title in load_messages("area").items()
        if area in used
    ]
    return render(
        "report.html.jinja",
        report.lang,
        report=report,
        overview=overview,
        totals=comparison_totals(report),
        groups=grouped(report.findings),
        sections=[(title, drawings, tables) for title, drawings, tables in sections if drawings or tables],
        readings=[
            r for r in readings().values() if checked.intersection(r.clauses) or r.name == "text-status"
        ],
        parameters=list(_parameters(report, used)),
        clauses=clauses(),
        citations=Citations(docs_url, report.lang),
        shown=shown,
        asset=asset,
        script_hash=script_hash(),
        chart_width=WIDTH,
    )
