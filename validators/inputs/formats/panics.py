"""Keeps the text of a Rust panic off the user's screen. Rust writes it itself, before Python is told."""

import os
import threading
from contextlib import ExitStack, suppress

_STANDARD_ERROR = 2


class _Silence:
    """Lasts from the first thread that enters until the last one leaves."""

    def __init__(self) -> None:
        self._lock, self._inside, self._restore = threading.Lock(), 0, ExitStack()

    def __enter__(self) -> None:
        with self._lock:
            self._inside += 1
            if self._inside == 1:
                with suppress(OSError):  # A program with no console has nothing to silence.
                    self._restore.callback(os.close, screen := os.dup(_STANDARD_ERROR))
                    self._restore.callback(os.close, nowhere := os.open(os.devnull, os.O_WRONLY))
                    self._restore.callback(os.dup2, screen, _STANDARD_ERROR)
                    os.dup2(nowhere, _STANDARD_ERROR)

    def __exit__(self, *error: object) -> None:
        with self._lock:
            self._inside -= 1
            if not self._inside:
                self._restore.close()


SILENCE = _Silence()
