"""compare.html."""

from coes_pr22.reports.changes.revision import Revision
from coes_pr22.reports.changes.tables import amount_tables, conditions, entries_by_status, money_table
from coes_pr22.reports.page import page
from coes_pr22.reports.wording import scope_of


def revision_html(revision: Revision) -> str:
    return page(
        "changes.html.jinja",
        revision.lang,
        revision=revision,
        scope=scope_of(revision.company, revision.month, revision.lang),
        money=money_table(revision),
        statuses_found=entries_by_status(revision),
        amounts=amount_tables(revision),
        conditions=conditions(revision),
    )
