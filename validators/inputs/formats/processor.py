"""Whether this processor can run polars, which reads the per-second records."""

import sys
import warnings
from importlib import import_module

from coes_pr22.spec.language import Message
from coes_pr22.validators.tables.base.problems import InputError


def require_polars() -> None:
    """Comes before polars is first imported: without AVX2 it only warns, and then kills the process."""
    if "polars" in sys.modules:
        return
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "Missing required CPU features", RuntimeWarning)
        try:
            import_module("polars")
        except RuntimeWarning:
            raise InputError(Message("formats.old_processor", python=sys.executable)) from None
