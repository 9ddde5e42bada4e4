"""The other kinds of value that formulas run on, and what they need to know of a formula."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Protocol

from coes_pr22.spec.amendments import Amendment


@dataclass(frozen=True, eq=False)
class Algebra:
    """Another kind of value to run formulas on."""

    constant: Callable[[Decimal], Any]
    operations: Mapping[str, Callable[..., Any]]
    """Stand-ins for the functions of `operations.py`, by name."""


class Evaluable(Protocol):
    name: str
    clause: str
    symbol: str
    applied: tuple[Amendment, ...]

    @property
    def units(self) -> dict[str, str]: ...
    @property
    def unit(self) -> str: ...
    def __hash__(self) -> int: ...
    def using(self, algebra: Algebra) -> Callable[..., Any]: ...
    def __call__(self, *args: Any, **kwargs: Any) -> Any: ...
