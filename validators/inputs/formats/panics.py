"""Keeps the text of a Rust panic off the user's screen. Rust writes it itself, before Python is told."""

import os
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

_STANDARD_ERROR = 2
_ONE_AT_A_TIME = threading.RLock()


@contextmanager
def silenced() -> Iterator[None]:
    with _ONE_AT_A_TIME, ExitStack() as restore:
        with suppress(OSError):  # A program with no console has nothing to silence.
            restore.callback(os.close, screen := os.dup(_STANDARD_ERROR))
            restore.callback(os.close, nowhere := os.open(os.devnull, os.O_WRONLY))
            restore.callback(os.dup2, screen, _STANDARD_ERROR)
            os.dup2(nowhere, _STANDARD_ERROR)
        yield
