"""A value that the records fix only between two bounds."""

from decimal import Decimal
from typing import NamedTuple

from coes_pr22.validators.realtime.clock import HOUR

UNBOUNDED = Decimal("Infinity")
_RECORDED_PERCENT = 99


class Range(NamedTuple):
    least: Decimal
    most: Decimal
    estimate: Decimal | None
    """With the last sample held through each gap. `None` if too little was recorded."""

    def nearest(self, value: Decimal) -> Decimal:
        return min(max(value, self.least), self.most)


def is_slight(missing_ms: int, whole_ms: int = HOUR) -> bool:
    """Whether enough is left for a best estimate."""
    return 100 * missing_ms <= (100 - _RECORDED_PERCENT) * whole_ms
