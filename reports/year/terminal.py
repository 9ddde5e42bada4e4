"""What `--month all` prints."""

from collections.abc import Sequence
from pathlib import Path

from coes_pr22.reports.terminal import COLOURS, files_written, print_lines, section, table_section
from coes_pr22.reports.year.summary import Year
from coes_pr22.spec.language import say
from coes_pr22.validators.core.report import Report


def print_year(reports: Sequence[Report], written: Sequence[Path]) -> None:
    year = Year(reports)
    width = max(len(month.name) for month in year.months)
    months = [(f"  {m.name:{width}}  {m.overview.headline}", COLOURS[m.overview.tone]) for m in year.months]
    # The page and each month's folder say where everything is.
    places = dict.fromkeys(path if path.name == "index.html" else path.parent for path in written)
    print_lines(
        [
            (year.headline, f"bold {COLOURS[year.tone]}"),
            *((fact, "") for fact in year.facts),
            *table_section(year.money),
            *section(say("year.months", year.lang), months),
            *table_section(year.terms),
            *files_written(list(places), year.lang, "year.use_out"),
        ]
    )
