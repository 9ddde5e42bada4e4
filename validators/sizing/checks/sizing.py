"""Anexo II: size the total reserve, say how far its data can be trusted, and compare it with COES's."""

from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from functools import partial
from itertools import groupby

from coes_pr22.rules import anexo_ii
from coes_pr22.rules.engine.rounding import rounded
from coes_pr22.rules.numeral_03 import PERIODS
from coes_pr22.spec.language import Message
from coes_pr22.validators.core.case import Case
from coes_pr22.validators.core.check import check
from coes_pr22.validators.core.log import Log, Value
from coes_pr22.validators.core.lookups.reserve import UpAndDown
from coes_pr22.validators.core.needs import MONTH, either, need
from coes_pr22.validators.sizing.cells import CELLS, THIN, Cell, confidence, sized_cells, window_hours
from coes_pr22.validators.sizing.comparison import compare_totals, published_minimum
from coes_pr22.validators.sizing.errors import DEMAND, history_of
from coes_pr22.validators.sizing.minimum import minimum_reserve
from coes_pr22.validators.sizing.names import kind_of_day, name_of
from coes_pr22.validators.sizing.plausibility import question_demand
from coes_pr22.validators.tables.base.periods import spans
from coes_pr22.validators.tables.common import Requirement
from coes_pr22.validators.tables.deadlines import Filing
from coes_pr22.validators.tables.liquidation import Demand, Exclusion, Meter, Renewable
from coes_pr22.validators.tables.realtime import AgcSample

_SIDES = ("up", "down")
_STEPS = ("II.1.4", "II.2.1", "II.2.2", "II.2.3", "II.2.5", "II.2.6", "II.2.8")


@check(
    *(*_STEPS, "II.1.5", "II.2.4", "II.2.7"),
    area="sizing",
    needs=(Demand, MONTH),
    uses=(Renewable, Meter, Exclusion, Requirement, Filing),
    jobs=("size",),
)
def size_total_reserve(case: Case, log: Log) -> None:
    history, floors = history_of(case), _floors(case)
    log.assume(
        Message(
            "sizing.method",
            first=history.days[0],
            last=history.days[-1],
            confidence=confidence(case),
            window=window_hours(case),
            excluded=sum(map(len, history.excluded.values())),
        )
    )
    required = {
        cell: (
            _floored(sized.reserve[0], floors.get((cell, 0))),
            _floored(sized.reserve[1], floors.get((cell, 1))),
        )
        for cell, sized in sized_cells(case).items()
        if sized.reserve
    }
    log.result("sizing", (_row(case, cell, required.get(cell), floors) for cell in CELLS))
    log.result("sizing_coverage", _coverage(case, required))
    if not floors:
        log.skip("II.1.5", [either(AgcSample, Requirement)])
    elif unfloored := sum((cell, 0) not in floors or (cell, 1) not in floors for cell in required):
        log.note("II.1.5", Message("sizing.no_floor", count=unfloored))
    if len(history.sources) == 1:
        log.warning("II.2.7", Message("sizing.demand_only"))
        log.skip("II.2.4", [Renewable])
        log.skip("II.2.7", [Renewable])
    steps = [*_STEPS, *["II.1.5"] * bool(floors), *["II.2.7"] * (len(history.sources) > 1)]
    for clause in steps if required else ():
        log.recomputed(clause)
    question_demand(case, log)
    _report_history(case, log)
    _report_samples(case, log)
    compare_totals(case, log)


def _floors(case: Case) -> dict[tuple[Cell, int], Decimal]:
    """The recomputed minimum where the AGC records give one, and otherwise COES's."""
    own = minimum_reserve(case)
    return published_minimum(case) | {(cell, side): own[cell][side] for cell in own for side in (0, 1)}


def _floored(reserve: Decimal, floor: Decimal | None) -> Decimal:
    return reserve if floor is None else anexo_ii.floored_reserve(reserve, floor)


def _row(
    case: Case, cell: Cell, required: UpAndDown | None, floors: Mapping[tuple[Cell, int], Decimal]
) -> dict[str, Value]:
    sized = sized_cells(case)[cell]
    figures = {
        "{}_mw": required or (None, None),
        "calculated_{}_mw": sized.reserve or (None, None),
        "minimum_{}_mw": (floors.get((cell, 0)), floors.get((cell, 1))),
    }
    shown = {
        key.format(side): None if mw is None else rounded(mw, 2)
        for key, pair in figures.items()
        for side, mw in zip(_SIDES, pair, strict=True)
    }
    return {**cell._asdict(), **shown, "samples": sized.samples}


def _kinds_of_day() -> Iterator[tuple[tuple[str, str], list[Cell]]]:
    return ((kind, list(cells)) for kind, cells in groupby(CELLS, lambda cell: (cell.season, cell.day_type)))


def _coverage(case: Case, required: Mapping[Cell, UpAndDown]) -> Iterator[dict[str, Value]]:
    for (season, day_type), cells in [*_kinds_of_day(), (("todas", "todos"), CELLS)]:
        covered = [
            -required[cell][1] <= variation <= required[cell][0]
            for cell in cells
            for variation in sized_cells(case)[cell].past
        ]
        yield {
            "season": season,
            "day_type": day_type,
            "hours": len(covered),
            "covered_hours": sum(covered),
            "covered_percent": rounded(Decimal(100 * sum(covered)) / len(covered), 2) if covered else None,
        }


def _report_history(case: Case, log: Log) -> None:
    history = history_of(case)
    for name, source in history.sources.items():
        if source.holes:
            day, period = source.holes[0]
            message = Message(
                "sizing.holes",
                source=name_of(name),
                table=need(Demand if name == DEMAND else Renewable),
                count=len(source.holes),
                hours=len(history.days) * len(PERIODS),
                date=day,
                period=period,
            )
            log.warning("II.2.1", message, date=day, period=period)
    for absence in history.absences:
        message = Message("sizing.absence", **absence._asdict())
        log.warning("II.2.4", message, subject=absence.plant, date=absence.first)


def _report_samples(case: Case, log: Log) -> None:
    for (season, day_type), cells in _kinds_of_day():
        sized = {cell.period: sized_cells(case)[cell] for cell in cells}
        where = partial(_in_periods, kind_of_day(season, day_type))
        if empty := [period for period, one in sized.items() if one.reserve is None]:
            log.incomplete("II.2.1", Message("sizing.no_samples", **where(empty)))
        if thin := {
            period: one.samples for period, one in sized.items() if one.reserve and one.samples < THIN
        }:
            log.warning(
                "II.2.6", Message("sizing.thin", samples=spans(thin.values()), enough=THIN, **where(thin))
            )
        for name in history_of(case).sources:
            if periods := [period for period, one in sized.items() if name in one.left_out]:
                log.warning("II.2.6", Message("sizing.left_out", source=name_of(name), **where(periods)))
            if periods := [period for period, one in sized.items() if name in one.screened]:
                log.note("II.2.7", Message("sizing.screened", source=name_of(name), **where(periods)))


def _in_periods(kind: Message, periods: Collection[int]) -> dict[str, object]:
    return {"kind": kind, "periods": spans(periods), "count": len(periods)}
