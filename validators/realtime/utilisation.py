"""α and β (IV.1.8) from the AGC records."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from coes_pr22.rules.anexo_iv_utilisation import utilisation_factor
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.validators.core.case import Case, once_per_case
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.realtime.clock import HOUR, MICRO, slot_of
from coes_pr22.validators.realtime.passes import audited_records
from coes_pr22.validators.realtime.recorded_hours import Hour, covered_hours
from coes_pr22.validators.tables.base.periods import Slot

FACTOR_DECIMALS = 8


@once_per_case
def audited_hours(case: Case) -> dict[int, Hour]:
    return covered_hours(case, audited_records(case))


@once_per_case
def measured_utilisation(case: Case) -> dict[Slot, tuple[Decimal | None, Decimal | None]]:
    """α and β of each period that the records span; empty without `agc` or `reserva`.

    A factor is `None` if its hour has a gap, or the AGC off, or no reserve in that direction.
    """
    if case.missing("agc", "reserva"):
        return {}
    groups = audited_records(case).groups.values()

    def factor(number: int, hour: Hour, side: int) -> Decimal | None:
        if not hour.is_whole or not hour.assigned[side]:
            return None
        used = sum(hours[number].used[side] for hours in groups if number in hours)
        return utilisation_factor(Decimal(used) / MICRO / HOUR, hour.assigned[side])

    return {
        slot_of(number): (factor(number, hour, 0), factor(number, hour, 1))
        for number, hour in audited_hours(case).items()
    }


def factor_rows(
    factors: Mapping[Slot, tuple[Decimal | None, Decimal | None]], *keys: str
) -> Iterator[dict[str, Value]]:
    for (day, period), pair in factors.items():
        shown = (None if factor is None else rounded(factor, FACTOR_DECIMALS) for factor in pair)
        yield {"date": day, "period": period, **dict(zip(keys, shown, strict=True))}
