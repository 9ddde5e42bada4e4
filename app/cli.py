"""The `pr22` command."""

import gc
import glob
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Iterable, Iterator
from typing import Annotated

import typer

from coes_pr22 import commands
from coes_pr22.commands._options import help_text
from coes_pr22.spec.version import VERSION


def _print_version(asked: bool) -> None:
    if asked:
        print(f"pr22 {VERSION}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=help_text("cli.version"))
    ] = False,
) -> None:
    pass


def build() -> typer.Typer:
    app = typer.Typer(
        help=help_text("cli.about"),
        callback=_root,
        no_args_is_help=True,
        add_completion=False,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    for found in pkgutil.iter_modules(commands.__path__):
        if not found.name.startswith("_"):
            module = importlib.import_module(f"{commands.__name__}.{found.name}")
            app.command(found.name, help=module.HELP)(module.command)
    return app


def as_a_shell_would(arguments: Iterable[str]) -> Iterator[str]:
    """Windows leaves `*.xlsx` to the program. Brackets are never a pattern: browsers put `[1]` in names."""
    for argument in arguments:
        path = argument if os.path.lexists(argument) else os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
        is_pattern = ("*" in path or "?" in path) and not os.path.lexists(path)
        matches = glob.glob(path.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(matches) or [path]


def main() -> None:
    # Windows gives a redirected stream a code page that lacks α, ≤ and many users' names.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    try:
        arguments = list(as_a_shell_would(sys.argv[1:])) if sys.platform == "win32" else None
        build()(arguments, prog_name="pr22", windows_expand_args=False)
    finally:
        gc.freeze()  # Spares the interpreter from freeing every row and module on its way out.
