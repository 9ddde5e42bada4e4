"""The same deviations, interval by interval and down to their cells. Slow, so only for what is shown."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from decimal import Decimal
from operator import attrgetter, itemgetter

from coes_pr22.rules.anexo_iv import deviation, error_net_of_equipment, interval_error
from coes_pr22.rules.engine.trace import Stated, total
from coes_pr22.spec.amendments import each_on_its_day
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.derivation import traced
from coes_pr22.validators.core.lookups.renewables import renewable_rows
from coes_pr22.validators.liquidation.deviations import Deviations
from coes_pr22.validators.storage.unlinked import Consumption
from coes_pr22.validators.tables.base.grouping import grouped
from coes_pr22.validators.tables.liquidation import Demand, Renewable

_when = attrgetter("date", "interval")


def traced_deviations(case: Case, plain: Deviations, name: str, *, of_everyone: bool) -> Deviations:
    """Those of one participant and of demand; with `of_everyone`, the others' and the pools' too."""
    rows, netted = renewable_rows(case), plain.netted
    lacking = {gap.participant for gap in plain.gaps}
    names = [each for each in plain.by_participant if (of_everyone or each == name) and each not in lacking]
    owned = grouped((row for row in rows if row.participant in names), attrgetter("participant"))
    own = {n: _deviation(plain, owned[n], [each for each in netted if each.holder == n]) for n in names}
    if plain.gaps:
        return replace(plain, by_participant=plain.by_participant | own)
    pools = {
        technology: _deviation(
            plain,
            (row for row in rows if row.technology == technology),
            [each for each in netted if plain.technologies[each.holder or ""][:1] == [technology]],
        )
        for technology, energy in plain.by_technology.items()
        if of_everyone and energy
    }
    return replace(
        plain,
        demand=_deviation(plain, case.rows(Demand), ()),
        by_participant=plain.by_participant | own,
        by_technology=plain.by_technology | pools,
    )


def _deviation(
    plain: Deviations, rows: Iterable[Renewable | Demand], netted: Collection[Consumption]
) -> Decimal:
    by_interval, equipment = grouped(rows, _when), grouped((each.row for each in netted), _when)
    parts = []
    for interval in each_on_its_day(plain.counted, itemgetter(0)):
        found = by_interval[interval]
        plants = [row.plant for row in found if isinstance(row, Renewable)]
        error = total(map(_error, found), plants if len(plants) > 1 else ())
        for row in equipment.get(interval, ()):
            error = error_net_of_equipment(error, traced(row).mwh)
        parts.append(deviation(error))
    return total(parts, [Message("payment.interval", date=day, interval=n) for day, n in plain.counted])


def _error(row: Renewable | Demand) -> Decimal:
    cells = traced(row)
    executed, programmed = cells.executed_mwh, cells.programmed_mwh
    assert executed is not None
    assert programmed is not None
    if "executed_mwh" not in row.origin.letters:
        executed = Stated.of(executed, Message("payment.metered"))
    return interval_error(executed, programmed)
