"""Peru's PR-22 as executable rules. The names in `__all__` are public; every module is internal."""

import importlib
from typing import TYPE_CHECKING, Any

from coes_pr22.spec.version import VERSION

if TYPE_CHECKING:
    from coes_pr22.api import Finding, InputError, MonthlyReports, Report, audit, award, size

__all__ = ["Finding", "InputError", "MonthlyReports", "Report", "__version__", "audit", "award", "size"]
__version__ = VERSION


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `pr22 --help` does not wait for the checks.
    if name in __all__:
        return getattr(importlib.import_module("coes_pr22.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
