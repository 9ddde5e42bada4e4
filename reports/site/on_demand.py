"""The site's pages one at a time, for the local page: the same addresses, with no build and no MkDocs."""

import re
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path, PurePosixPath

from markdown import markdown
from markupsafe import Markup

from coes_pr22.reports.site.navigation import MANUAL, REGISTERS, menu
from coes_pr22.reports.site.pages import TEMPLATES, generated_files, tree_beside
from coes_pr22.reports.templating import render
from coes_pr22.spec.language import Lang, say

_SHELL = Path(__file__).with_name("shell")
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".png": "image/png"}
_FRONT_MATTER = re.compile(r"\A\s*---\n.*?\n---\n", re.DOTALL)
_LINK_TO_MARKDOWN = re.compile(r'(href="[^":#]*)\.md(?=["#])')


def manual_file(path: str) -> tuple[bytes, str] | None:
    """The content and media type of an address such as `es/clauses/IV.1.8/index.html`, if the site has it."""
    make = _files().get(path)
    return (make(), _MEDIA_TYPES[PurePosixPath(path).suffix]) if make else None


@cache
def _files() -> dict[str, Callable[[], bytes]]:
    texts: dict[str, Callable[[], str]] = {
        uri: partial(path.read_text, "utf-8") for uri, path in _written(".md").items()
    }
    found: dict[str, Callable[[], bytes]] = {uri: path.read_bytes for uri, path in _written(".png").items()}
    for uri, text in (texts | generated_files({}, by_language=False)).items():
        found[_address(uri)] = partial(_content, uri, text)
    return found | {f"assets/{path.name}": path.read_bytes for path in _SHELL.iterdir()}


def _written(suffix: str) -> dict[str, Path]:
    paths = [*MANUAL.glob(f"*{suffix}"), *MANUAL.glob(f"*/*{suffix}")]
    return {path.relative_to(MANUAL).as_posix(): path for path in paths}


def _address(uri: str) -> str:
    return re.sub(r"\.md$", ".html", uri)


def _content(uri: str, text: Callable[[], str]) -> bytes:
    if not uri.endswith(".md"):
        return text().encode()
    lang: Lang = "es" if uri.startswith(("es/", "index")) else "en"
    source = _FRONT_MATTER.sub("", text())
    body = markdown(source, extensions=["tables", "attr_list", "admonition", "fenced_code", "toc"])
    return render(
        "shell.html.jinja",
        lang,
        TEMPLATES,
        title=Markup(_title(source)).unescape(),
        body=Markup(_LINK_TO_MARKDOWN.sub(r"\1.html", body)),
        root="../" * uri.count("/"),
        address=_address(uri),
        tree=Markup(tree_beside(uri)),
        menu=_menu(lang),
    ).encode()


@cache
def _menu(lang: Lang) -> dict[str, dict[str, str]]:
    """Under each heading, the title of each address."""
    titles = {uri: _title(path.read_text("utf-8")) for uri, path in _written(".md").items()}
    sections = menu(lang, titles)
    # The list of reports is always empty here.
    titles |= {f"{lang}/{name}.md": say(key, lang) for name, key in REGISTERS.items() if name != "reports"}
    return {head: {_address(u): titles[u] for u in uris if u in titles} for head, uris in sections.items()}


def _title(source: str) -> str:
    return next(line[2:] for line in source.splitlines() if line.startswith("# "))
