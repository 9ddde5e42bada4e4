"""Adds the generated pages and their navigation to a MkDocs build."""

from collections.abc import Mapping
from typing import Any

from jinja2 import ChoiceLoader, Environment, FileSystemLoader
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from coes_pr22.reports.site.navigation import menu
from coes_pr22.reports.site.pages import TEMPLATES, SiteReport, generated_files, tree_beside
from coes_pr22.spec.language import LANGUAGES, Lang, say


class ClausePages(BasePlugin):  # type: ignore[type-arg,no-untyped-call]
    def __init__(self, reports: Mapping[str, SiteReport], *, by_language: bool = False) -> None:
        self._reports, self._by_language = reports, by_language

    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> Files:
        written = sorted(file.src_uri for file in files.documentation_pages())
        config.nav = [{say("site.language", lang): _navigation(lang, written)} for lang in LANGUAGES]
        config.nav.append({"Development": [uri for uri in written if uri.startswith("development/")]})
        for uri, content in generated_files(self._reports, by_language=self._by_language).items():
            files.append(File.generated(config, uri, content=content()))
        return files

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> Environment:
        env.loader = ChoiceLoader([*filter(None, [env.loader]), FileSystemLoader(TEMPLATES)])
        return env

    def on_page_context(self, context: Any, /, *, page: Page, config: MkDocsConfig, nav: Any) -> Any:
        # The theme has one language for its own labels, so it is set again for each page.
        config.theme["language"] = "es" if page.file.src_uri.startswith(("es/", "index")) else "en"
        return context | {"tree": tree_beside(page.file.src_uri)}


def _navigation(lang: Lang, written: list[str]) -> list[dict[str, list[str]]]:
    return [{heading: pages} for heading, pages in menu(lang, written).items()]
