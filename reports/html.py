"""report.html: one offline page, drawn from the report alone so that a saved report.json gives the same."""

from collections.abc import Iterator

from markupsafe import Markup

from coes_pr22.reports import checked, offer_day, wording
from coes_pr22.reports.causes import first_of_each
from coes_pr22.reports.comparison_totals import comparison_totals
from coes_pr22.reports.figures.chart import charts_of
from coes_pr22.reports.figures.drawing import draw
from coes_pr22.reports.overview import overview_of
from coes_pr22.reports.page import page
from coes_pr22.reports.result_tables import result_tables
from coes_pr22.reports.stakes import company_of, worth
from coes_pr22.spec.clauses import clauses
from coes_pr22.spec.language import say
from coes_pr22.spec.loading import load_all, load_messages
from coes_pr22.spec.readings import readings
from coes_pr22.validators.core.reading_names import reading_option
from coes_pr22.validators.core.report import Report

_MOST_ROWS = 300
_MOST_FINDINGS = 800
_MOST_LANES = 120
_TITLES = {"award": "report.title_award", "size": "report.title_size"}


class Citations:
    """Collects the clauses that the page cites, so that it can end with a summary of each."""

    def __init__(self, docs_url: str | None, lang: str) -> None:
        self._site = docs_url and f"{docs_url.strip().removesuffix('index.html').rstrip('/')}/{lang}"
        self._lang = lang
        self.cited: set[str] = set()

    def link(self, clause_id: str, *, to_site: bool = False) -> Markup:
        """To the clause's summary in this page or, if asked and there is a site, to its page there."""
        if (clause := clauses().get(clause_id)) is None:
            return Markup.escape(clause_id)
        self.cited.add(clause_id)
        address = (to_site and self.page(clause_id)) or f"#clause-{clause.slug}"
        return Markup('<a class="cite" href="{}" title="{}">{}</a>').format(
            address, clause.title[self._lang], clause_id
        )

    def page(self, clause_id: str) -> str | None:
        return self._site and f"{self._site}/clauses/{clauses()[clause_id].slug}/index.html"


def _parameters(report: Report, areas: set[str]) -> Iterator[tuple[str, str, str]]:
    """All but the defaults of subjects that were not checked."""
    for name, value in report.parameters.items():
        entry = load_all("settings").get(name, {})
        if entry.get("area") in areas or value != entry.get("default"):
            yield name, value, entry.get(report.lang, "")


def _derivations(report: Report, shown_ids: set[str]) -> dict[tuple[str | None, str | None], str]:
    """Where each term of a subject is derived: for the month or, failing that, for its dearest wrong part."""
    derived = [f for f in reversed(report.findings) if f.derivation and f.id in shown_ids]
    derived.sort(key=lambda finding: finding.date is None)
    return {(f.subject, f.term): f"{f.id}-derivation" for f in derived if f.severity != "dispute"}


def report_html(report: Report, docs_url: str | None = None) -> str:
    lang, overview = report.lang, overview_of(report)
    tables = [table for table in result_tables(report, _MOST_ROWS) if table.key != "comparisons"]
    ran = {entry.clause for entry in report.checked}
    used = {entry.area for entry in report.checked} | {table.area for table in tables}
    sections = [
        (
            title[lang],
            [draw(chart) for chart in charts_of(report, area)],
            [t for t in tables if t.area == area],
        )
        for area, title in load_messages("area").items()
        if area in used
    ]
    shown_ids = first_of_each(overview.causes, _MOST_FINDINGS)
    grids, lanes_left_out = offer_day.grids_of(report, _MOST_LANES)
    return page(
        "report.html.jinja",
        lang,
        title=say(_TITLES.get(report.job, "report.title_audit"), lang),
        scope=wording.scope_of(report.company, report.month, lang),
        version=report.version,
        report=report,
        overview=overview,
        shown_ids=shown_ids,
        derivations=_derivations(report, shown_ids),
        offer_grids=grids,
        lanes_left_out=lanes_left_out,
        totals=comparison_totals(report),
        sections=[(title, drawings, tables) for title, drawings, tables in sections if drawings or tables],
        readings=[r for r in readings().values() if ran.intersection(r.clauses) or r.name == "text-status"],
        parameters=list(_parameters(report, used)),
        clauses=clauses(),
        citations=Citations(docs_url, lang),
        check_marks=checked.MARKS,
        offer_marks=offer_day.MARKS,
        offer_outcomes=offer_day.OUTCOMES,
        company_of=company_of,
        worth=worth,
        reading_option=reading_option,
    )
