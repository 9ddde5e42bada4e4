"""The rows of the results `reserve_tracking` and `deficits`."""

from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter

from coes_pr22.rules.anexo_iii import total_reserve_deficit
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.validators.core.log import Value
from coes_pr22.validators.realtime.clock import seconds, slot_of
from coes_pr22.validators.realtime.deficits import Side


def shown(mw: Decimal | None) -> Decimal | None:
    return None if mw is None else rounded(mw, 4)


def tracking_row(up: Side, down: Side) -> dict[str, Value]:
    day, period = slot_of(up.hour)
    row: dict[str, Value] = {"date": day, "period": period, "urs": up.urs}
    for name, one in (("up", up), ("down", down)):
        recognised = one.mean(attrgetter("recognised")) if one.programme.is_steady else None
        row[f"programmed_{name}_mw"] = shown(one.programme.mean)
        row[f"in_control_{name}_mw"] = shown(one.mean(attrgetter("in_control")))
        row[f"recognised_{name}_mw"] = shown(recognised)
        row[f"deficit_{name}_mw"] = shown(one.range.estimate)
    return row | {"seconds": seconds(up.recorded_ms)}


def deficit_rows(up: Side, down: Side) -> Iterator[dict[str, Value]]:
    """None, if the hour has no deficit."""
    drs, drb = up.range, down.range
    if drs.estimate or drb.estimate or drs.least or drb.least:
        day, period = slot_of(up.hour)
        row: dict[str, Value] = {"date": day, "period": period, "urs": up.urs}
        row |= {"DRS": shown(drs.estimate), "DRB": shown(drb.estimate), "total_mw": None}
        if drs.estimate is not None and drb.estimate is not None:
            row["total_mw"] = shown(total_reserve_deficit(drs.estimate, drb.estimate))
        for name, deficit in (("DRS", drs), ("DRB", drb)):
            row |= {f"{name}_least": shown(deficit.least), f"{name}_most": shown(deficit.most)}
        yield row
