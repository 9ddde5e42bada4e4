"""How a command declares its parameters, and those that several share. Each help is a message's key."""

from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

import click

from coes_pr22.commands._usage import Command
from coes_pr22.spec.language import LANGUAGES, default_language, say

F = TypeVar("F", bound=Callable[..., None])


class Format(StrEnum):
    text = "text"
    json = "json"


def described(key: str) -> Callable[[Callable[..., None]], click.Command]:
    return click.command(cls=Command, help=say(key, default_language()))


def option(key: str, *names: str, **details: Any) -> Callable[[F], F]:
    return click.option(*names, help=say(key, default_language()), show_default=True, **details)


def argument(key: str, name: str, metavar: str, **details: Any) -> Callable[[F], F]:
    return click.argument(name, metavar=metavar, help=say(key, default_language()), **details)


def out_option(key: str, **details: Any) -> Callable[[F], F]:
    return option(key, "--out", type=Path, metavar="DIR", **details)


paths_argument = argument("cli.paths", "paths", "PATH...", type=Path, nargs=-1, required=True)
format_option = option("cli.format", "--format", "output", type=click.Choice(Format), default="text")
lang_option = option(
    "cli.lang",
    "--lang",
    type=click.Choice(LANGUAGES),
    callback=lambda _, __, lang: lang or default_language(),
)
xlsx_option = option("cli.xlsx", "--xlsx", is_flag=True)
month_option = option("cli.month", "--month", metavar="YYYY-MM")
set_option = option("cli.set", "--set", "parameters", metavar="KEY=VALUE", multiple=True)
reading_option = option("cli.reading", "--reading", "readings", metavar="NAME=CHOICE", multiple=True)
docs_url_option = option("cli.docs_url", "--docs-url", metavar="URL")
