"""Rows held by column, while ranges and spans are being cut into them."""

from collections.abc import Sequence
from typing import Any

Run = dict[str, list[Any]]
"""By attribute, with each row's number under `line`."""


def taken(run: Run, positions: Sequence[int]) -> Run:
    """The rows at these positions, which may repeat."""
    return {name: list(map(values.__getitem__, positions)) for name, values in run.items()}
