"""The reserve that each URS had to hold in an hour (III.1.2)."""

from decimal import Decimal
from typing import NamedTuple

from coes_pr22.rules.anexo_iii_periods import Stretches, programme_of_urs
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIOD_MINUTES
from coes_pr22.rules.numeral_12 import normalised_reserve
from coes_pr22.validators.core.case import Case, once_for_all_readings
from coes_pr22.validators.realtime.clock import hour_of
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Reserve


class Programme(NamedTuple):
    """In one direction. `reserva` says how long each level lasted, but not when."""

    parts: list[Stretches]
    """What was programmed on each ground."""
    highest: Decimal
    is_steady: bool

    @property
    def mean(self) -> Decimal:
        return sum((normalised_reserve(*stretch) for part in self.parts for stretch in part), ZERO)


NOTHING = Programme([[(ZERO, PERIOD_MINUTES)]], ZERO, True)


@once_for_all_readings
def programmes(case: Case) -> dict[tuple[str, int], list[Programme]]:
    """Up and down, by URS and hour."""
    found: dict[tuple[str, int], list[Programme]] = {}
    hours = grouped(case.rows(Reserve), lambda row: (row.urs, row.date, row.period, row.direction))
    for (urs, day, period, direction), rows in hours.items():
        parts = [_filled(part) for part in grouped(rows, lambda row: row.market).values()]
        levels = programme_of_urs(parts, peaks_together=True)
        programme = Programme(parts, levels[-1][0], levels[0][0] == levels[-1][0])
        found.setdefault((urs, hour_of((day, period))), [NOTHING, NOTHING])[direction == "bajar"] = programme
    return found


def _filled(rows: list[Reserve]) -> Stretches:
    rest = PERIOD_MINUTES - sum(row.minutes for row in rows)
    return [
        (mw, minutes)
        for mw, minutes in [*((r.programmed_mw, r.minutes) for r in rows), (ZERO, rest)]
        if minutes > 0
    ]
