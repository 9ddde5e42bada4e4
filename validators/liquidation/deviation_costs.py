"""What a participant's deviations cost it, by plant and by day.

The norm charges the net error of all its plants. Each plant is given its own error with the sign of that net,
so the parts add up to DT_RER_i, and a plant that offsets the others has a negative part.
"""

import datetime
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.anexo_iv import error_net_of_equipment, interval_error
from coes_pr22.rules.engine.operations import ZERO
from coes_pr22.rules.engine.rounding import cents, rounded
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.core.lookups.renewables import renewable_rows
from coes_pr22.validators.liquidation.allocation import Allocation
from coes_pr22.validators.liquidation.deviations import Interval
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Renewable
from coes_pr22.validators.tables.storage import EquipmentEnergy

_Error = tuple[str, Renewable | EquipmentEnergy, Decimal]
"""A plant or an equipment, its row of one interval, and what that adds to the net error."""


def deviation_costs(allocation: Allocation, names: list[str], liq_tot: Decimal) -> Iterator[dict[str, Value]]:
    sums = allocation.sums
    if not sums or not sums.dt_rer_tot or sums.zero_denominator():
        return
    counted = set(allocation.deviations.counted)
    rows = (
        r
        for r in renewable_rows(allocation.case)
        if r.participant in names and (r.date, r.interval) in counted
    )
    for name, own in sorted(grouped(rows, attrgetter("participant")).items()):
        errors = list(_errors(allocation, name, own))
        net: dict[Interval, Decimal] = defaultdict(Decimal)
        for _, row, error in errors:
            net[row.date, row.interval] += error
        for (plant, day), of_day in sorted(grouped(errors, _plant_and_day).items()):
            energy = sum((error * net[day, row.interval].compare(0) for _, row, error in of_day), ZERO)
            with allocation.law():
                amount = allocation.for_deviation(energy, liq_tot, sums)
            lines = [row.line for _, row, _ in of_day]
            source = Message("payment.rows", file=of_day[0][1].origin.name, first=min(lines), last=max(lines))
            shares = {"deviation_mwh": rounded(energy, 3), "amount": cents(amount)}
            yield {"participant": name, "plant": plant, "date": day, **shares, "source": source}


def _plant_and_day(error: _Error) -> tuple[str, datetime.date]:
    return error[0], error[1].date


def _errors(allocation: Allocation, name: str, rows: list[Renewable]) -> Iterator[_Error]:
    for row in each_on_its_day(rows):
        if row.executed_mwh is not None and row.programmed_mwh is not None:
            yield row.plant, row, interval_error(row.executed_mwh, row.programmed_mwh)
    for used in each_on_its_day(each.row for each in allocation.deviations.netted if each.holder == name):
        yield used.equipment, used, error_net_of_equipment(ZERO, used.mwh)
