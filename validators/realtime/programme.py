"""The reserve that each URS had to hold in every cycle of an hour (III.1.2)."""

from decimal import Decimal

from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.numeral_03 import PERIOD_MINUTES
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.realtime.clock import hour_of
from coes_pr22.validators.tables.liquidation import Reserve


@once_per_case
def programmed_levels(case: Case) -> dict[tuple[str, int], list[Decimal | None]]:
    """MW up and down by URS and hour. `None` if they changed within it, as `reserva` does not say when."""
    stretches: dict[tuple[str, int, str, str], list[Reserve]] = {}
    for row in case.rows(Reserve):
        if row.minutes:
            key = row.urs, hour_of((row.date, row.period)), row.direction, row.market
            stretches.setdefault(key, []).append(row)
    levels: dict[tuple[str, int], list[Decimal | None]] = {}
    for (urs, hour, direction, _), rows in stretches.items():
        sides, side = levels.setdefault((urs, hour), [ZERO, ZERO]), direction == "bajar"
        values = {row.programmed_mw for row in rows}
        if sum(row.minutes for row in rows) < PERIOD_MINUTES:
            values.add(ZERO)
        so_far = sides[side]
        sides[side] = so_far + values.pop() if so_far is not None and len(values) == 1 else None
    return levels
