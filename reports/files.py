"""The files of a report."""

from pathlib import Path
from urllib.parse import urlsplit

from coes_pr22.reports.whole import write_whole
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.report import Report
from coes_pr22.validators.tables.base.problems import InputError, Problem


def check_options(out: Path | None, xlsx: bool, docs_url: str | None) -> None:
    if xlsx and not out:
        raise InputError(Message("cli.xlsx_needs_out"))
    try:
        is_address = urlsplit((docs_url or "").strip()).scheme in ("", "http", "https", "file")
    except ValueError:
        is_address = False
    if not is_address:
        raise InputError([Problem(Message("cli.bad_docs_url", url=docs_url), "--docs-url")])


def report_files(case: Case, report: Report, xlsx: bool, docs_url: str | None = None) -> dict[str, bytes]:
    from coes_pr22.reports.html import report_html

    files = {"report.html": report_html(report, docs_url).encode(), "report.json": report.to_json().encode()}
    if xlsx:
        from coes_pr22.reports.workbook.book import report_xlsx

        files["report.xlsx"] = report_xlsx(case, report)
    return files


def write_reports(
    case: Case, report: Report, out: Path, xlsx: bool, docs_url: str | None = None
) -> list[Path]:
    files = {out / name: content for name, content in report_files(case, report, xlsx, docs_url).items()}
    for path in files:
        if path.exists() and any(path.samefile(read.path) for read in case.inputs.files):
            raise InputError([Problem(Message("cli.would_overwrite"), str(path))])
    return write_whole(files)
