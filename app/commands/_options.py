"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from coes_pr22.spec.language import Lang, default_language, say


def help_text(key: str) -> str:
    return say(key, default_language())


class Format(StrEnum):
    text = "text"
    json = "json"


class Language(StrEnum):
    es = "es"
    en = "en"


def language(chosen: Language | None) -> Lang:
    return chosen.value if chosen else default_language()


Paths = Annotated[list[Path], typer.Argument(metavar="PATH", help=help_text("cli.paths"), show_default=False)]
FormatOption = Annotated[Format, typer.Option("--format", help=help_text("cli.format"))]
LangOption = Annotated[Language | None, typer.Option("--lang", help=help_text("cli.lang"))]
OutOption = Annotated[Path | None, typer.Option("--out", metavar="DIR", help=help_text("cli.out"))]
XlsxOption = Annotated[bool, typer.Option("--xlsx", help=help_text("cli.xlsx"))]
MonthOption = Annotated[str | None, typer.Option("--month", metavar="YYYY-MM", help=help_text("cli.month"))]
SetOption = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help=help_text("cli.set"))]
ReadingOption = Annotated[
    list[str] | None, typer.Option("--reading", metavar="NAME=CHOICE", help=help_text("cli.reading"))
]
DocsUrlOption = Annotated[
    str | None, typer.Option("--docs-url", metavar="URL", help=help_text("cli.docs_url"))
]
CompareOption = Annotated[bool, typer.Option("--compare-readings", help=help_text("cli.compare_readings"))]
CompanyOption = Annotated[
    str | None, typer.Option("--company", metavar="NAME", help=help_text("cli.company"))
]
OwnOption = Annotated[list[Path] | None, typer.Option("--own", metavar="PATH", help=help_text("cli.own"))]
LetterOption = Annotated[bool, typer.Option("--letter", help=help_text("cli.letter"))]
