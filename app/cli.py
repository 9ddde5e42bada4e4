"""The `pr22` command."""

import gc
import glob
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise

import click

from coes_pr22 import commands
from coes_pr22.commands._usage import Group, error_in
from coes_pr22.reports.plain import printable
from coes_pr22.spec.language import LANGUAGES, default_language, say
from coes_pr22.spec.version import VERSION

# Loading makes many objects and little garbage.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
_INTERRUPTED = 130


def build(only: str = "") -> click.Group:
    """With every command, unless `only` names one."""
    lang = default_language()
    settings = {"help_option_names": ["-h", "--help"], "max_content_width": 110}
    app = Group(help=say("cli.about", lang), context_settings=settings)
    click.version_option(VERSION, message="pr22 %(version)s", help=say("cli.version", lang))(app)
    names = [
        found.name for found in pkgutil.iter_modules(commands.__path__) if not found.name.startswith("_")
    ]
    for name in [only] if only in names else names:
        app.add_command(importlib.import_module(f"{commands.__name__}.{name}").command, name)
    return app


def as_a_shell_would(arguments: Iterable[str]) -> Iterator[str]:
    """Windows leaves `*.xlsx` to the program. Brackets are never a pattern: browsers put `[1]` in names."""
    for argument in arguments:
        path = argument if os.path.lexists(argument) else os.path.expandvars(os.path.expanduser(argument))  # noqa: PTH111
        is_pattern = ("*" in path or "?" in path) and not os.path.lexists(path)
        matches = glob.glob(path.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        yield from sorted(matches) or [path]


def main() -> None:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Looking for them reads every installed package's metadata.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Windows gives a redirected stream a code page that lacks α, ≤ and many users' names.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace", newline="\n")
    arguments = list(as_a_shell_would(sys.argv[1:])) if sys.platform == "win32" else sys.argv[1:]
    # The help is worded as the commands are imported, before any option is read.
    for lang in LANGUAGES:
        if f"--lang={lang}" in arguments or ("--lang", lang) in pairwise(arguments):
            os.environ["PR22_LANG"] = lang
    try:
        sys.exit(build(*arguments[:1])(arguments, prog_name="pr22", standalone_mode=False))
    except click.ClickException as fault:
        print(_usage_error(fault) if arguments else fault.format_message(), file=sys.stderr)
        sys.exit(fault.exit_code)
    except click.Abort:
        sys.exit(_INTERRUPTED)
    finally:
        gc.freeze()  # Spares the interpreter from freeing every row and module on its way out.


def _usage_error(fault: click.ClickException) -> str:
    lang, context = default_language(), getattr(fault, "ctx", None)
    advice = say("usage.see_help", lang, command=context.command_path if context else "pr22")
    return f"Error: {printable(error_in(lang, fault.format_message()))}\n{advice}"
