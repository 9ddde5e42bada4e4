"""Runs a command in this process. `support.pr22` starts one, for what only a process of its own can show."""

import gc
import sys
from functools import cache

from click.testing import CliRunner

from coes_pr22.cli import build

_app = cache(build)


def command(*arguments):
    """The result has `exit_code`, `stdout` and `stderr`. What would be a traceback is raised."""
    interval = sys.getswitchinterval()
    try:
        return CliRunner().invoke(
            _app(), list(map(str, arguments)), env={"PR22_LANG": "en"}, catch_exceptions=False
        )
    finally:
        # A command tunes the interpreter for a process that ends with it.
        gc.enable()
        sys.setswitchinterval(interval)
