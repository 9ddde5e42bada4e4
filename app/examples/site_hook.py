"""The MkDocs hook of the project's own site: the clause pages, with the demo's reports in both languages."""

import tempfile
from pathlib import Path
from typing import Any

from coes_pr22.examples.catalogue import examples
from coes_pr22.reports.site.pages import SiteReport
from coes_pr22.spec.language import LANGUAGES


def on_config(config: Any) -> None:
    from coes_pr22.reports.site.plugin import ClausePages

    reports = {}
    for example in examples().values():
        with tempfile.TemporaryDirectory() as folder:
            example.write(Path(folder))
            for lang in LANGUAGES:
                report = example.run(Path(folder), lang).report
                reports[f"{lang}-{example.name}"] = SiteReport(example.title[lang], report)
    config.plugins["clause-pages"] = ClausePages(reports, by_language=True)
